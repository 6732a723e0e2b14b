//! How findings are grouped into issues, ranked and named.

mod common;

use std::collections::BTreeMap;

use common::{Folder, feature, model};
use serde_json::Value;

const TAGGED: &str = "Given an .IfcWall.\nThen .Tag. ^is not^ empty";

/// Doors without a material, each type with its count. Instances are numbered from `start`.
fn doors(start: usize, types: &[(&str, usize)]) -> String {
    let mut records = String::new();
    for (index, (name, count)) in types.iter().enumerate() {
        let (kind, relation) = (start + index * 100, start + index * 100 + 1);
        let numbers = Vec::from_iter((0..*count).map(|n| kind + 2 + n));
        for number in &numbers {
            records += &format!("#{number}=IFCDOOR('{number:022}',$,'Door {number}',$,$,$,$,$,$,$,$,$,$);\n");
        }
        let related = Vec::from_iter(numbers.iter().map(|number| format!("#{number}"))).join(",");
        records += &format!(
            "#{kind}=IFCDOORTYPE('{kind:022}',$,'{name}',$,$,$,$,$,$,.DOOR.,.NOTDEFINED.,$,$);\n\
             #{relation}=IFCRELDEFINESBYTYPE('{relation:022}',$,$,$,({related}),#{kind});\n"
        );
    }
    model(&records)
}

/// A box of 1 m at `x`, whose instances are numbered from `n`.
#[cfg(feature = "shapes")]
fn cube(n: usize, entity: &str, x: f64) -> String {
    let [a, b, c, d, e, f] = [1, 2, 3, 4, 5, 6].map(|offset| n + offset);
    format!(
        "#{n}={entity}('{n:022}',$,$,$,$,#93,#{a},$,$);#{a}=IFCPRODUCTDEFINITIONSHAPE($,$,(#{b}));\
         #{b}=IFCSHAPEREPRESENTATION(#92,'Body','SweptSolid',(#{c}));#{c}=IFCEXTRUDEDAREASOLID(#{d},#{e},#94,1.);\
         #{d}=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,1.,1.);#{e}=IFCAXIS2PLACEMENT3D(#{f},$,$);\
         #{f}=IFCCARTESIANPOINT(({x:.2},0.,0.));\n"
    )
}

/// The issues of a check, after making sure that each finding is in exactly one.
fn issues(folder: &Folder, arguments: &[&str]) -> Vec<Value> {
    let (_, report) = folder.check(arguments);
    let list = |value: &Value| value.as_array().unwrap().clone();
    let mut counts = BTreeMap::new();
    for rule in list(&report["models"]).iter().flat_map(|model| list(&model["rules"])) {
        list(&rule["findings"]).iter().for_each(|one| *counts.entry(one["issue"].to_string()).or_insert(0) += 1);
    }
    let issues = list(&report["issues"]);
    let stated = issues.iter().map(|issue| (issue["id"].to_string(), issue["finding_count"].as_u64().unwrap()));
    assert_eq!((BTreeMap::from_iter(stated), issues.len()), (counts.clone(), counts.len()));
    issues
}

fn field(issues: &[Value], name: &str) -> Vec<Value> {
    issues.iter().map(|issue| issue[name].clone()).collect()
}

#[test]
fn an_id_survives_renumbering_another_language_and_the_fix_of_another_issue() {
    let folder = Folder::new().with("a.ifc", doors(1, &[("D1", 2), ("D2", 3)])).with("b.ifc", doors(700, &[("D1", 2)]));
    let check = |more: &[&str]| issues(&folder, &[&["--rules=materials", "--select=MAT501"], more].concat());
    let before = check(&["a.ifc"]);
    assert_eq!(field(&before, "finding_count"), [3, 2]);
    assert_eq!(before[1]["title"], "IfcDoor of type 'D1' has no materials");
    assert_eq!(field(&check(&["b.ifc", "--lang=ja"]), "id"), [before[1]["id"].clone()]);
    assert_eq!(field(&check(&["a.ifc", "b.ifc"]), "model"), ["a.ifc", "a.ifc", "b.ifc"]);
    assert_eq!(check(&["b.ifc", "b.ifc"]).len(), 2);
}

#[test]
fn reading_comes_first_then_own_rules_then_the_modeller_then_the_exporter() {
    let walls =
        "#1=IFCWALL('bad',$,$,$,$,$,$,$,$);#2=IFCWALL('0000000000000000000002',$,$,$,$,$,$,$,$);#3=IFCNOTHING();";
    let folder = Folder::new().with("a.ifc", model(walls)).with("t.feature", feature(TAGGED));
    let packs = ["--rules=standard", "--rules=materials", "--rules=t.feature"];
    let found = issues(&folder, &[&["a.ifc", "--select=PJS003,MAT501,TST001,SCH001"], &packs[..]].concat());
    let mut codes = field(&found, "code");
    codes.dedup();
    assert_eq!(codes, ["SCH001", "TST001", "MAT501", "PJS003"]);
}

#[test]
fn two_rules_that_report_one_mistake_make_one_issue() {
    let folder = Folder::new().with("a.ifc", model("#1=IFCWALL('0000000000000000000001',$,$,$,$,$,$,$,$);"));
    let found = issues(&folder, &["a.ifc", "--select=SPS005,SPS007"]);
    assert_eq!((field(&found, "code"), &found[0]["finding_count"]), (vec!["SPS007".into()], &2.into()));
    let text = folder.run(&["check", "a.ifc", "--select=SPS005,SPS007"]).out;
    assert!(text.matches("#1 IfcWall").count() == 1 && text.contains("[SPS005]"), "{text}");
}

#[cfg(feature = "shapes")]
#[test]
fn clashes_far_apart_are_separate_issues_and_keep_their_ids() {
    let frame = "#91=IFCAXIS2PLACEMENT3D(#90,$,$);#90=IFCCARTESIANPOINT((0.,0.,0.));#93=IFCLOCALPLACEMENT($,#91);\
        #92=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-5,#91,$);#94=IFCDIRECTION((0.,0.,1.));\
        #95=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);#96=IFCUNITASSIGNMENT((#95));\
        #97=IFCPROJECT('0000000000000000000097',$,'P',$,$,$,$,(#92),#96);\n";
    let clash =
        |&x: &usize| cube(100 + x * 20, "IFCBEAM", x as f64) + &cube(110 + x * 20, "IFCPIPESEGMENT", x as f64 + 0.5);
    let check = |places: &[usize]| {
        let folder = Folder::new().with("a.ifc", model(&(String::from_iter(places.iter().map(clash)) + frame)));
        issues(&folder, &["a.ifc", "--rules=coordination", "--select=COO002"])
    };
    let before = check(&[0, 2, 30]);
    assert_eq!(field(&before, "finding_count"), [2, 1]);
    assert_eq!(field(&check(&[30]), "id"), [before[1]["id"].clone()]);
}

#[test]
fn text_is_short_until_a_limit_is_given() {
    let names = Vec::from_iter((0..40).map(|n| format!("D{n}")));
    let folder = Folder::new().with("a.ifc", doors(1, &Vec::from_iter(names.iter().map(|name| (name.as_str(), 3)))));
    let text =
        |more: &[&str]| folder.run(&[&["check", "a.ifc", "--rules=materials", "--select=MAT501"], more].concat()).out;
    let short = text(&[]);
    assert!(short.lines().count() <= 80 && short.contains("and 23 more issues"), "{short}");
    assert_eq!(text(&["--max-findings=3"]).matches("IfcDoor \"Door").count(), 120);
}

#[test]
fn standard_error_says_why_there_is_no_verdict() {
    let folder = Folder::new().with("a.ifc", "").with("b.ifc", model("")).with("t.feature", feature("Given it sings"));
    let ran = folder.run(&["check", "a.ifc", "b.ifc", "--rules=t.feature", "-o", "r.json"]);
    assert!(ran.code == 2 && ran.err.contains("no verdict: a.ifc:1:1: the file is empty"), "{}", ran.err);
    assert!(ran.err.contains("no verdict: b.ifc: TST001 is undecided"), "{}", ran.err);
    assert_eq!(folder.run(&["check", "b.ifc", "--select=MAT000", "-o", "r.json"]).err, "");
}
