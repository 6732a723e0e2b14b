//! The schemas' clauses as users meet them: in reports, packs and `explain`.

mod common;

use common::{Folder, model};
use serde_json::{Value, json};

const LAYERS: &str = "IfcWallStandardCase.HasMaterialLayerSetUsage";
const KIND: &str = "IfcWall.CorrectPredefinedType";

/// Both walls lack their layers, and the second does not say what kind it is.
const WALLS: &str = "\
#1=IFCWALLSTANDARDCASE('0000000000000000000001',$,'A',$,$,$,$,$,$);
#2=IFCWALLSTANDARDCASE('0000000000000000000002',$,'B',$,$,$,$,$,.USERDEFINED.);";

const CHECK: [&str; 3] = ["a.ifc", "--rules", "p.yaml"];

fn folder(pack: &str) -> Folder {
    let pack = format!("format_version: 1\ninclude: [standard]\nselect: [SCH010]\n{pack}");
    Folder::new().with("a.ifc", model(WALLS)).with("p.yaml", pack)
}

/// The instance and the clause of each of the first rule's `findings` or `waived`.
fn listed(report: &Value, list: &str) -> Value {
    let findings = report["models"][0]["rules"][0][list].as_array().unwrap();
    findings.iter().map(|finding| json!([finding["instance"], finding["clause"]])).collect()
}

#[test]
fn reports_group_findings_by_clause() {
    let run = |more: &[&str]| folder("").run(&[&["check"], &CHECK[..], more].concat()).out;
    let text = run(&["--max-findings", "1"]);
    let headings = Vec::from_iter(text.lines().filter(|line| line.starts_with("error SCH010")));
    assert_eq!(headings.len(), 2, "{text}");
    assert!(headings[0].contains("needs material layers") && headings[0].ends_with("2 findings"), "{text}");
    assert!(headings[1].contains("USERDEFINED") && headings[1].ends_with("1 finding"), "{text}");
    assert!(text.contains(&format!("[{KIND}]")) && text.contains(&format!("[{LAYERS}]")), "{text}");
    for format in ["json", "csv", "junit", "sarif", "html"] {
        assert!(run(&["--format", format]).contains(KIND), "{format}");
    }
}

#[test]
fn a_pack_or_a_flag_ignores_a_clause() {
    let left = json!([[2, KIND]]);
    assert_eq!(listed(&folder(&format!("ignore: [{LAYERS}]")).check(&CHECK).1, "findings"), left);
    let flag = ["--ignore", &LAYERS.to_lowercase()];
    assert_eq!(listed(&folder("").check(&[&CHECK[..], &flag].concat()).1, "findings"), left);
    assert_eq!(folder(&format!("ignore: [{LAYERS}, {KIND}]")).check(&CHECK).0, 0);
}

#[test]
fn a_waiver_accepts_a_clause_for_one_instance_or_for_all() {
    let check =
        |waiver: &str| folder(&format!("waivers:\n- {{rule: SCH010, reason: Known, {waiver}}}")).check(&CHECK).1;
    let report = check(&format!("clause: {LAYERS}"));
    assert_eq!(listed(&report, "waived"), json!([[1, LAYERS], [2, LAYERS]]));
    assert_eq!((listed(&report, "findings"), &report["unused_waivers"]), (json!([[2, KIND]]), &json!([])));

    let report = check(&format!("clause: {LAYERS}, global_id: '0000000000000000000002'"));
    assert_eq!(listed(&report, "waived"), json!([[2, LAYERS]]));
    assert_eq!(listed(&check("global_id: '0000000000000000000002'"), "findings"), json!([[1, LAYERS]]));

    let unused = json!([{"rule": "SCH010", "clause": "IfcWall.WR1", "global_id": "", "reason": "Known"}]);
    assert_eq!(check("clause: ifcwall.wr1")["unused_waivers"], unused);
}

#[test]
fn a_clause_that_no_schema_has_is_a_mistake_in_the_pack() {
    for (pack, message) in [
        ("ignore:\n- IfcWal.WR1", "p.yaml:5: no schema has a clause 'IfcWal.WR1'; did you mean IfcWall.WR1?"),
        (
            "waivers:\n- {rule: SCH010, clause: IfcWall.WR7, reason: x}",
            "p.yaml:5: no schema has a clause 'IfcWall.WR7'",
        ),
        ("waivers:\n- {rule: SCH010, reason: x}", "a waiver needs a `global_id`, a `clause` or both"),
    ] {
        let ran = folder(pack).run(&[&["check"], &CHECK[..]].concat());
        assert!(ran.code == 2 && ran.err.contains(message), "{}", ran.err);
    }
}

#[test]
fn explain_says_what_a_clause_asks_for_in_each_release() {
    let explain = |name| Folder::new().run(&["explain", name]).out;
    let all = ["IfcWallStandardCase.WR1", "IfcZone.WR1", "IfcPositiveLengthMeasure.WR1", "IfcSingleProjectInstance"];
    insta::assert_snapshot!(all.map(explain).join("\n---\n"));
}

#[test]
fn a_draft_is_held_to_the_clauses_of_its_release_and_stays_undecided() {
    for (records, findings) in [(WALLS, 3), ("#1=IFCCARTESIANPOINT((0.,0.));", 0)] {
        let (_, report) = folder("").with("a.ifc", model(records).replace("'IFC4'", "'IFC4X1'")).check(&CHECK);
        let rule = &report["models"][0]["rules"][0];
        assert_eq!((&rule["status"], &rule["finding_count"]), (&json!("undecided"), &json!(findings)));
    }
}

/// As the first release with clauses wrote them, when their findings were no messages yet.
#[test]
fn stored_kinds_and_digests_hold_in_every_language() {
    for lang in ["--lang=en", "--lang=ja"] {
        let report = folder("").check(&[&CHECK[..], &[lang]].concat()).1;
        let findings = report["models"][0]["rules"][0]["findings"].as_array().unwrap();
        let stored = Value::from_iter(findings.iter().map(|finding| json!([finding["kind"], finding["digest"]])));
        assert_eq!(
            stored,
            json!([["clause", 1_179_223_246_u32], ["clause", 2_309_604_543_u32], ["clause", 1_179_223_246_u32]])
        );
    }
}
