//! A text that misses a ban or a filter only by its spelling lets an element pass, and so gets a remark.

mod common;

use common::{Folder, feature, model};

/// `Oak wood`, with a no-break space.
const NO_BREAK: &str = r"Oak\X\A0wood";

/// The status and the remarks of the one rule, on a wall of one material.
fn check(material: &str, rules: &str, content: &str) -> (String, String) {
    let records = common::BRICK_WALL.replace("Brick", material);
    let flag = if rules.ends_with(".ids") { "--ids" } else { "--rules" };
    let report = Folder::new().with("m.ifc", model(&records)).with(rules, content).check(&["m.ifc", flag, rules]).1;
    let rule = &report["models"][0]["rules"][0];
    (rule["status"].as_str().unwrap().into(), rule["remarks"].to_string())
}

#[test]
fn a_step_on_attributes_or_values_tells_of_it() {
    let name = "Given its attribute .Name.\n";
    for steps in [
        "Then .Name. ^is not^ 'Oak wood' or 'Ash'".into(),
        "Then the value of attribute .Name. must not be 'Oak wood'".into(),
        "Then its .Name. attribute ^does not start^ with 'Oak w'".into(),
        "Given .Name. ^is^ 'Oak wood'\nThen .Category. ^is not^ empty".into(),
        format!("{name}Then the value must not be 'Oak wood'"),
        format!("{name}Then its value ^does not end^ with 'k wood'"),
        format!("{name}Then its value must not conform to the expression /^Oak wood$/"),
        format!("{name}Then at most '0' values must be 'Oak wood' at depth 0"),
    ] {
        let said = |material| check(material, "r.feature", &feature(&format!("Given an .IfcMaterial.\n{steps}")));
        assert_eq!(said("Oak wood").0, "error", "{steps}");
        assert_eq!(said("Brick").1, "[]", "{steps}");
        for material in [NO_BREAK, "oak  wood"] {
            let (status, remarks) = said(material);
            assert!(status != "error" && remarks.contains("wood' (once)"), "{steps}: {status} {remarks}");
        }
    }
}

#[test]
fn a_prohibited_facet_tells_of_it() {
    for value in ["<simpleValue>Oak wood</simpleValue>", "<restriction><pattern value='Oak wood.*'/></restriction>"] {
        let ids = format!(
            "<ids><specification name='a'><applicability><entity><name><simpleValue>IFCWALL</simpleValue></name>\
             </entity></applicability><requirements><material cardinality='prohibited'><value>{value}</value>\
             </material></requirements></specification></ids>"
        );
        for material in [NO_BREAK, "oak wood", r"Oak\X2\200B\X0\ wood"] {
            let (status, remarks) = check(material, "r.ids", &ids);
            assert!(status == "passed" && remarks.contains("only in"), "{material}: {status} {remarks}");
        }
    }
}
