//! Every element is judged, dropped for a value that it has, or counted as left out.

use ifc_rules::{Checker, Input, RuleStatus};
use serde_json::json;

use super::building::{PLAIN, building};
use super::common::{Folder, feature};
use super::{checker, run};

const EXTERNAL: &str = ".IfcWall.; And [property 'IsExternal'] is true; Then [Name] must be given";

#[test]
fn what_a_filter_an_if_or_a_where_cannot_tell_of_is_counted() {
    for (steps, count) in [
        (EXTERNAL, 1),
        (".IfcWall.; And [property 'IsExternal'] is not true; Then [Name] must be given", 1),
        (".IfcWall.; Then if [property 'IsExternal'] is true, then [Name] must be given", 1),
        (".IfcBuildingStorey.; Then [count of all .IfcWall. where property 'IsExternal' is true] must be 2", 1),
        (
            ".IfcBuildingStorey.; And [sum of quantity 'Width' of its contents] is more than 0; Then [Name] must be given",
            2,
        ),
        (".IfcWall.; And it has the material 'Brick'; Then [Name] must be given", 1),
        (
            ".IfcWall.; And [property 'IsExternal'] is given and [property 'IsExternal'] is true; Then [Name] must be given",
            0,
        ),
        (".IfcWall.; And [property 'IsExternal'] is true or [Name] is 'bare'; Then [Name] must be given", 0),
    ] {
        let rule = run(steps, building(PLAIN));
        assert_eq!(rule.left_out, count, "{steps}");
        assert_eq!(rule.remarks.iter().any(|remark| remark.contains("left out")), count > 0, "{steps}");
    }
}

#[test]
fn a_strict_rule_does_not_pass_while_it_leaves_something_out() {
    let status = |tags, steps| checker(tags, &[steps]).check(Input::bytes("a.ifc", building(PLAIN))).rules[0].status;
    assert_eq!(status("", EXTERNAL), RuleStatus::Passed);
    assert_eq!(status("@strict", EXTERNAL), RuleStatus::Undecided);
    assert_eq!(status("@strict", ".IfcWall.; And [Name] is 'north'; Then [Name] must be given"), RuleStatus::Passed);
}

#[test]
fn every_report_says_what_was_left_out() {
    let text = feature(&format!("Given an {}", EXTERNAL.replace("; ", "\n")));
    let folder = Folder::new().with("a.feature", text).with("a.ifc", building(PLAIN));
    for format in ["text", "json", "csv", "html", "junit", "sarif"] {
        let ran = folder.run(&["check", "a.ifc", "--rules", "a.feature", "--format", format, "-o", "-"]);
        assert_eq!(ran.code, 0);
        assert!(ran.out.contains("2 kept; 1 left out"), "{format}: {}", ran.out);
    }
    let (code, report) = folder.check(&["a.ifc", "--rules", "a.feature", "--strict"]);
    assert_eq!((code, &report["models"][0]["rules"][0]["left_out"]), (2, &json!(1)));
}

#[test]
fn an_applicability_that_asks_for_a_value_counts_those_that_lack_it() {
    let ids = r#"<ids xmlns="http://standards.buildingsmart.org/IDS"><info><title>Walls</title></info><specifications>
        <specification name="External walls" ifcVersion="IFC4"><applicability>
        <entity><name><simpleValue>IFCWALL</simpleValue></name></entity>
        <property dataType="IFCBOOLEAN"><propertySet><simpleValue>Pset_WallCommon</simpleValue></propertySet>
        <baseName><simpleValue>IsExternal</simpleValue></baseName><value><simpleValue>true</simpleValue></value></property>
        </applicability><requirements><attribute><name><simpleValue>Name</simpleValue></name></attribute></requirements>
        </specification></specifications></ids>"#;
    let folder = Folder::new().with("a.ids", ids);
    for (strict, status) in [(false, RuleStatus::Passed), (true, RuleStatus::Undecided)] {
        let checker = Checker::builder().ids(folder.path("a.ids")).strict(strict).build().unwrap();
        let rule = checker.check(Input::bytes("a.ifc", building(PLAIN))).rules.pop().unwrap();
        assert_eq!((rule.checked, rule.left_out, rule.status), (2, 1, status));
    }
}

#[test]
fn a_rule_that_judged_nothing_says_what_was_there() {
    let rule = run(".IfcDoor.; And [Name] is 'gate'; Then [Tag] must be given", building(PLAIN));
    assert_eq!(rule.status, RuleStatus::NotApplicable);
    let remark = &rule.remarks[0];
    assert!(remark.contains("[Name] is 'gate'") && remark.contains("'front' (1) and 'hatch' (1)"), "{remark}");
}
