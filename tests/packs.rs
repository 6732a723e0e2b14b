//! YAML packs.

mod common;

use common::{BRICK_WALL, Folder, feature, model, sample};
use serde_json::json;

fn folder(pack: &str) -> Folder {
    Folder::new()
        .with("a.ifc", model(BRICK_WALL))
        .with("pack/p.yaml", format!("format_version: 1\n{pack}"))
        .with("pack/resources/names.csv", "Steel\n")
        .with(
            "pack/own/t.feature",
            feature("Given an .IfcMaterial.\nAnd its attribute .Name.\nThen the value must be in 'names.csv'"),
        )
}

const CHECK: [&str; 3] = ["a.ifc", "--rules", "pack/p.yaml"];

#[test]
fn a_pack_includes_chooses_and_overrides() {
    let pack = "name: Ours\nversion: 2.10\ninclude: [standard]\nfeatures: [own]\nselect: [MAT, TST, SYS001]\nseverity: {TST: warning}";
    let (code, report) = folder(pack).check(&CHECK);
    let rules: Vec<_> = report["models"][0]["rules"]
        .as_array()
        .unwrap()
        .iter()
        .map(|rule| json!([rule["code"], rule["status"]]))
        .collect();
    assert_eq!(
        (code, json!(rules)),
        (0, json!([["MAT000", "passed"], ["SYS001", "not_applicable"], ["TST001", "warning"]]))
    );
    assert_eq!((&report["packs"][0]["name"], &report["packs"][0]["version"]), (&json!("Ours"), &json!("2.10")));
}

#[test]
fn a_waived_finding_is_counted_and_a_waiver_that_matches_nothing_is_reported() {
    let folder = folder(
        "features: [own]\nwaivers:\n- {rule: TST001, global_id: '0000000000000000000001', reason: Listed wall}\n\
         - {rule: TST001, global_id: gone, reason: Demolished}",
    );
    let (code, report) = folder.check(&CHECK);
    let rule = &report["models"][0]["rules"][0];
    assert_eq!((code, &rule["finding_count"], &rule["waived_count"]), (0, &json!(0), &json!(1)));
    assert_eq!(rule["waived"][0]["waiver"], "Listed wall");
    assert_eq!(report["unused_waivers"], json!([{"rule": "TST001", "global_id": "gone", "reason": "Demolished"}]));
    let text = folder.run(&[&["check"], &CHECK[..]].concat()).out;
    assert!(text.contains("waived") && text.contains("Demolished"), "{text}");
}

#[test]
fn the_digest_follows_the_content_and_not_the_place() {
    let digest = |folder: Folder| folder.check(&CHECK).1["packs"][0]["digest"].take();
    let first = digest(folder("features: [own]"));
    assert_eq!(first, digest(folder("features: [own]")));
    assert_ne!(first, digest(folder("features: [own]").with("pack/resources/names.csv", "Brick\n")));
}

#[test]
fn mistakes_in_a_pack_name_their_line() {
    for (pack, message) in [
        ("name: x\nfeaturez: [own]", "p.yaml:3: unknown field `featurez`"),
        ("features:\n- own\n- lost", "p.yaml:4: 'lost' does not exist"),
        ("features: [own]\nignore:\n- TST002", "p.yaml:4: no rule has the code 'TST002'"),
        ("features: [own]\nseverity:\n  TST001: fatal", "p.yaml:4: severity.TST001: unknown variant `fatal`"),
        (
            "features: [own]\nwaivers:\n- {rule: TST, global_id: x, reason: y}",
            "p.yaml:4: no rule has the whole code 'TST'",
        ),
        ("include: [q.yaml]", "q.yaml:3: packs include each other: p -> q -> p"),
    ] {
        let folder = folder(pack).with("pack/q.yaml", "format_version: 1\ninclude:\n- ../pack/p.yaml");
        let ran = folder.run(&[&["check"], &CHECK[..]].concat());
        assert!(ran.code == 2 && ran.err.contains(message), "{}", ran.err);
    }
    let ran = folder("").with("pack/p.yaml", "format_version: 2\nnew_key: 1").run(&[&["check"], &CHECK[..]].concat());
    assert!(ran.err.contains("p.yaml:1: format_version 2 is not known"), "{}", ran.err);
}

#[test]
fn the_sample_client_pack_accepts_the_sample_house_with_one_waiver() {
    let (code, report) = Folder::new().check(&[&sample("house.ifc"), "--rules", &sample("client/pack.yaml")]);
    let waived: u64 = report["models"][0]["rules"]
        .as_array()
        .unwrap()
        .iter()
        .map(|rule| rule["waived_count"].as_u64().unwrap())
        .sum();
    assert_eq!((code, waived, &report["unused_waivers"]), (0, 1, &json!([])));
}

#[test]
fn a_key_that_comes_twice_is_an_error() {
    for keys in ["severity:\n  MAT501: error\n  MAT501: warning", "ignore: [MAT501]\nignore: [MAT502]"] {
        let folder = Folder::new().with("p.yaml", format!("format_version: 1\ninclude: [materials]\n{keys}\n"));
        let ran = folder.run(&["check", "a.ifc", "--rules", "p.yaml"]);
        assert!(ran.code == 2 && ran.err.starts_with("error: p.yaml:") && ran.err.contains("duplicate"), "{}", ran.err);
    }
}

#[test]
fn a_code_of_another_built_in_pack_is_answered_with_that_pack() {
    let said = |flags: &[&str]| Folder::new().run(&[&["check", "a.ifc"], flags].concat()).err;
    assert!(said(&["--select=MAT501"]).contains("add `--rules materials`"));
    assert!(said(&["--ignore=coo"]).contains("add `--rules coordination`"));
    assert!(said(&["--rules=materials", "--select=MAT000"]).contains("add `--rules standard`"));
    assert!(said(&["--select=MAT001"]).contains("did you mean MAT000"));
}
