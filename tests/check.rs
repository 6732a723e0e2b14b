//! `ifc-rules check`: its report, its exit codes and its answers to bad input.

mod common;

use common::{BRICK_WALL, Folder, feature, model, sample};
use serde_json::json;

const TAGGED: &str = "Given an .IfcWall.\nThen .Tag. ^is not^ empty";

#[test]
fn the_built_in_rules_run_from_an_empty_folder() {
    let (code, report) = Folder::new().check(&[&sample("house.ifc"), "--select", "MAT000"]);
    let model = &report["models"][0];
    assert_eq!(
        (code, &report["format_version"], &model["schema"], &model["status"]),
        (0, &json!(1), &json!("IFC4"), &json!("passed"))
    );
    assert_eq!(model["rules"].as_array().unwrap().len(), 1);
    assert_eq!((&model["rules"][0]["code"], &model["rules"][0]["status"]), (&json!("MAT000"), &json!("passed")));
}

#[test]
fn a_finding_on_a_resource_names_its_product_and_storey() {
    let storey =
        "#4=IFCBUILDINGSTOREY('s',$,'Level 1',$,$,$,$,$,$,$);#5=IFCRELCONTAINEDINSPATIALSTRUCTURE('c',$,$,$,(#1),#4);";
    let folder = Folder::new()
        .with("a.ifc", model(&format!("{BRICK_WALL}{storey}")))
        .with("t.feature", feature("Given an .IfcMaterial.\nThen .Name. ^is^ 'Steel'"));
    let (code, report) = folder.check(&["a.ifc", "--rules", "t.feature"]);
    let finding = &report["models"][0]["rules"][0]["findings"][0];
    assert_eq!(code, 1);
    let expected = json!({
        "instance": 2, "entity": "IfcMaterial", "global_id": null, "name": "Brick", "line": 9, "storey": "Level 1",
        "message": "has Name 'Brick', needs 'Steel'", "expected": "'Steel'", "observed": "'Brick'",
        "products": [{"instance": 1, "entity": "IfcWall", "global_id": "0000000000000000000001", "name": "Wall"}],
    });
    for (key, value) in expected.as_object().unwrap() {
        assert_eq!(&finding[key], value, "{key}");
    }
}

#[test]
fn warnings_fail_only_when_denied_and_listing_fewer_findings_changes_no_count() {
    let folder = Folder::new()
        .with("a.ifc", model(BRICK_WALL))
        .with("t.feature", format!("@industry-practice\n{}", feature(TAGGED)));
    let (code, report) = folder.check(&["a.ifc", "--rules", "t.feature", "--max-findings", "0"]);
    let rule = &report["models"][0]["rules"][0];
    assert_eq!(
        (code, &rule["status"], &rule["finding_count"], &rule["findings"]),
        (0, &json!("warning"), &json!(1), &json!([]))
    );
    assert_eq!(folder.check(&["a.ifc", "--rules", "t.feature", "--deny-warnings"]).0, 1);
}

#[test]
fn bad_models_get_a_line_and_a_cause_and_never_pass() {
    let whole = model(BRICK_WALL);
    let beside_wall = |records: &str| model(&format!("{BRICK_WALL}\n{records}"));
    let deep = format!("#4=IFCCARTESIANPOINT({}{});", "(".repeat(100_000), ")".repeat(100_000));
    for (content, status, line, cause) in [
        (String::new(), "unreadable", 1, "empty"),
        ("Dear all,\n".into(), "unreadable", 1, "not an IFC file"),
        (whole.replace("'IFC4'", "'AP214'"), "unreadable", 5, "'AP214'"),
        (whole[..whole.rfind("ENDSEC").unwrap()].into(), "undecided", 10, "cut short"),
        (beside_wall("#4=IFCLOCALPLACEMENT($,#9);"), "undecided", 11, "#9, which does not exist"),
        (beside_wall("#4=IFCLOCALPLACEMENT(#5,$);#5=IFCLOCALPLACEMENT(#4,$);"), "undecided", 11, "reference cycle"),
        (beside_wall(&deep), "undecided", 11, "nested more than"),
    ] {
        let folder = Folder::new().with("bad.ifc", content).with("good.ifc", &whole);
        let (code, report) = folder.check(&["bad.ifc", "good.ifc", "--select", "MAT000"]);
        let (bad, good) = (&report["models"][0], &report["models"][1]);
        assert_eq!((code, &bad["status"], &good["status"]), (2, &json!(status), &json!("passed")), "{cause}");
        assert_eq!(bad["read_problems"][0]["line"], line, "{cause}");
        let text = folder.run(&["check", "bad.ifc", "--select", "MAT000"]).out;
        assert!(text.contains(&format!("bad.ifc:{line}:")) && text.contains(cause), "{text}");
    }
}

#[test]
fn a_missing_file_is_unreadable() {
    let ran = Folder::new().run(&["check", "nowhere.ifc"]);
    assert_eq!(ran.code, 2);
    assert!(ran.out.contains("nowhere.ifc: the file cannot be read"), "{}", ran.out);
}

#[test]
fn a_code_that_matches_nothing_is_a_usage_error() {
    for flag in ["--select", "--ignore"] {
        let ran = Folder::new().run(&["check", &sample("house.ifc"), flag, "SPS007,MAT00O"]);
        assert_eq!((ran.code, ran.out.as_str()), (2, ""));
        assert_eq!(ran.err, "error: no rule has the code 'MAT00O'; did you mean MAT000?\n");
    }
}

#[test]
fn a_disabled_rule_runs_only_by_its_whole_code() {
    let codes = |select| {
        let (_, report) = Folder::new().check(&[&sample("house.ifc"), "--select", select, "--ignore", "ifc101"]);
        report["models"][0]["rules"]
            .as_array()
            .unwrap()
            .iter()
            .map(|rule| rule["code"].as_str().unwrap().to_owned())
            .collect::<Vec<_>>()
    };
    assert_eq!(codes("IFC"), ["IFC102", "IFC106"]);
    assert_eq!(codes("IFC,ifc105"), ["IFC102", "IFC105", "IFC106"]);
}

#[test]
fn the_report_is_the_same_at_any_thread_count() {
    let walls: String = (1..20_000).map(|number| format!("#{number}=IFCWALL('{number}',$,$,$,$,$,$,$,$);\n")).collect();
    let folder = Folder::new().with("models/a.ifc", model(&walls)).with("models/B.IFC", model(BRICK_WALL));
    let report = |jobs| folder.run(&["check", "models", "--format", "json", "--select", "PJS,SPS", "--jobs", jobs]).out;
    let alone = report("1");
    assert!(alone.contains("B.IFC") && alone.contains(r#""failed":19999"#));
    assert!(alone == report("5"));
}
