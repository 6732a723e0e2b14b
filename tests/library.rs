//! The library as a crate with its own steps uses it.

mod common;

use common::{BRICK_WALL, Folder, feature, model};
use ifc_rules::{Checker, Input, ModelStatus, RuleStatus, Step, step};

const STEPS: &[Step] = &[
    step!(|world, _| world.require(|_| panic!("a slip"), |_| ifc_rules::Fault::new("")), "it slips", "", ""),
    step!(|_, _| Ok(()), "its attribute .Tag.", "", ""),
];

#[test]
fn a_panic_or_an_ambiguous_step_costs_one_rule() {
    let folder = Folder::new()
        .with("a.feature", feature("Given an .IfcWall.\nThen it slips"))
        .with("b.feature", feature("Given an .IfcWall.\nThen its attribute .Tag.").replace("TST001", "TST002"))
        .with("c.feature", feature("Given an .IfcWall.\nThen .Name. ^is^ 'Wall'").replace("TST001", "TST003"));
    let checker = Checker::builder().steps(STEPS).rules(folder.path("")).build().unwrap();
    let report = checker.check(Input::bytes("upload", model(BRICK_WALL)));
    let reason = |place: usize| report.rules[place].reason.as_deref().unwrap();
    assert!(reason(0).ends_with("a.feature:4: the check panicked: a slip"), "{}", reason(0));
    assert!(reason(1).contains("ambiguous") && reason(1).contains("`its attribute .Tag.`"), "{}", reason(1));
    assert_eq!((report.rules[2].status, report.status), (RuleStatus::Passed, ModelStatus::Undecided));
}
