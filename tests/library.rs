//! The library as a crate with its own steps uses it.

mod common;

use std::io::Write;

use common::{BRICK_WALL, Folder, feature, model};
use ifc_rules::{Cancel, Checker, Input, ModelStatus, RuleStatus, Step, step};

const STEPS: &[Step] = &[
    step!(|world, _| world.require(|_| panic!("a bug"), |_| ifc_rules::Fault::new("")), "it panics", "", ""),
    step!(|_, _| Ok(()), "its attribute .Tag.", "", ""),
];

#[test]
fn a_panic_or_an_ambiguous_step_costs_one_rule() {
    let folder = Folder::new()
        .with("a.feature", feature("Given an .IfcWall.\nThen it panics"))
        .with("b.feature", feature("Given an .IfcWall.\nThen its attribute .Tag.").replace("TST001", "TST002"))
        .with("c.feature", feature("Given an .IfcWall.\nThen .Name. ^is^ 'Wall'").replace("TST001", "TST003"));
    let checker = Checker::builder().steps(STEPS).rules(folder.path("")).build().unwrap();
    let report = checker.check(Input::bytes("upload", model(BRICK_WALL)));
    let reason = |place: usize| report.rules[place].reason.as_deref().unwrap();
    assert!(reason(0).ends_with("a.feature:4: the check panicked: a bug"), "{}", reason(0));
    assert!(reason(1).contains("ambiguous") && reason(1).contains("`its attribute .Tag.`"), "{}", reason(1));
    assert_eq!((report.rules[2].status, report.status), (RuleStatus::Passed, ModelStatus::Undecided));
}

#[test]
fn a_check_that_is_stopped_does_not_read_on() {
    let text = model(&String::from_iter((1..40_000).map(|own| format!("#{own}=IFCCARTESIANPOINT((0.,0.,0.));\n"))));
    let mut gzip = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    gzip.write_all(text.as_bytes()).unwrap();
    let mut zip = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    zip.start_file("m.ifc", zip::write::SimpleFileOptions::default()).unwrap();
    zip.write_all(text.as_bytes()).unwrap();
    let folder = Folder::new().with("m.ifc", &text);
    let checker = Checker::builder().select("SYN").build().unwrap();
    let contents = [text.into_bytes(), gzip.finish().unwrap(), zip.finish().unwrap().into_inner()];
    let inputs = contents.map(|bytes| Input::bytes("m", bytes)).into_iter().chain([Input::file(folder.path("m.ifc"))]);
    for report in checker.check_all(inputs, &Cancel::after(std::time::Duration::ZERO)) {
        assert_eq!((report.status, report.schema, report.rules.len()), (ModelStatus::Undecided, None, 5));
        assert!(report.rules.iter().all(|rule| rule.reason.as_ref().unwrap().ends_with("past its deadline")));
    }
}
