//! IDS files, facet steps, the materials pack and the inventory, through the binary on the sample house.

use std::path::Path;
use std::process::{Command, Output};

use serde_json::{Value, json};

const HOUSE: &str = "samples/house.ifc";

fn run(arguments: &[&str]) -> Output {
    Command::new(env!("CARGO_BIN_EXE_ifc-rules")).args(arguments).output().unwrap()
}

fn write(folder: &Path, name: &str, text: &str) -> String {
    let path = folder.join(name);
    std::fs::create_dir_all(path.parent().unwrap()).unwrap();
    std::fs::write(&path, text).unwrap();
    path.display().to_string()
}

/// Each rule as `code status checked: the names of what it flags`.
fn check(options: &[&str]) -> Vec<String> {
    let output = run(&[&["check", HOUSE, "--format", "json"], options].concat());
    let report: Value = serde_json::from_slice(&output.stdout).expect("a JSON report");
    let summary = |rule: &Value| {
        let names = rule["findings"].as_array().unwrap().iter().map(|finding| finding["name"].as_str().unwrap_or("-"));
        let (code, status) = (rule["code"].as_str().unwrap(), rule["status"].as_str().unwrap());
        format!("{code} {status} {}: {}", rule["checked"], names.collect::<Vec<_>>().join(", ")).trim_end().to_owned()
    };
    report["models"][0]["rules"].as_array().unwrap().iter().map(summary).collect()
}

fn specification(occurs: &str, entity: &str) -> String {
    format!(
        "<ids><info><title/></info><specifications>\n<specification name='S' ifcVersion='IFC2X3'><applicability {occurs}>\n\
         <entity><name><simpleValue>{entity}</simpleValue></name></entity></applicability></specification></specifications></ids>"
    )
}

#[test]
fn each_specification_is_one_rule() {
    assert_eq!(
        check(&["--ids", "samples/house.ids"]),
        ["IDS-house-001 error 4: Roof deck", "IDS-house-002 passed 4:", "IDS-house-003 passed 1:"]
    );
}

#[test]
fn a_specifications_cardinality_decides_what_finding_nothing_means() {
    let folder = tempfile::tempdir().unwrap();
    let (optional, prohibited) = ("minOccurs='0' maxOccurs='unbounded'", "minOccurs='0' maxOccurs='0'");
    for (occurs, entity, expected) in [
        ("", "IFCPILE", "error 0: -"),
        (optional, "IFCPILE", "not_applicable 0:"),
        (prohibited, "IFCPILE", "passed 0:"),
        (prohibited, "IFCDOOR", "error 1: Front door"),
        (optional, "IFCDOR", "undecided 0:"),
        (prohibited, "IFCELEMENT", "undecided 0:"),
    ] {
        let file = write(folder.path(), "a.ids", &specification(occurs, entity));
        assert_eq!(check(&["--ids", &file]), [format!("IDS-a-001 {expected}")], "{occurs} {entity}");
    }
}

#[test]
fn files_of_one_name_get_codes_of_their_own_and_one_file_runs_once() {
    let folder = tempfile::tempdir().unwrap();
    let doors = write(folder.path(), "one/a.ids", &specification("", "IFCDOOR"));
    let walls = write(folder.path(), "two/a.ids", &specification("", "IFCWALL"));
    let pack = write(folder.path(), "pack.yaml", "format_version: 1\nids: [one/a.ids]\n");
    assert_eq!(
        check(&["--rules", &pack, "--ids", &walls, "--ids", &doors]),
        ["IDS-a-001 passed 1:", "IDS-a.2-001 passed 4:"]
    );
}

#[test]
fn problems_in_an_ids_file_name_the_file_and_the_line() {
    let folder = tempfile::tempdir().unwrap();
    for (text, code, start, cause) in [
        (specification("minOccurs='2'", "IFCWALL"), 2, "warning", ":2: minOccurs"),
        (specification("", "IfcWall"), 0, "warning", ":3: entity names are upper case"),
    ] {
        let file = write(folder.path(), "a.ids", &text);
        let output = run(&["check", HOUSE, "--ids", &file]);
        let errors = String::from_utf8(output.stderr).unwrap();
        assert!(errors.starts_with(&format!("{start}: {file}{cause}")), "{errors}");
        assert_eq!(output.status.code(), Some(code));
    }
}

#[test]
fn facets_filter_after_given_and_judge_after_then() {
    let cases = [
        ("IfcSlab", "Then it must have the material 'concrete' or 'steel'", "error 2: Roof deck"),
        ("IfcDoor", "Then it must have a material", "error 1: Front door"),
        ("IfcDoor", "Then it must have no material", "passed 1:"),
        ("IfcWall", "Then it must have the material 'Cavity'", "passed 4:"),
        (
            "IfcElement",
            "Given it has the material 'wood'\nThen it must not have a material matching 'Steel S[0-9]{3}'",
            "error 2: Porch bench",
        ),
        (
            "IfcSlab",
            "Given it does not have the material 'timber'\nThen it must have a material with the URI 'urn:x'",
            "error 1: Floor slab",
        ),
        ("IfcSlab", "Then it must not have a material matching '^timber$'", "undecided 0:"),
        (
            "IfcWall",
            "Then it must have the property 'FireRating' in 'Pset_WallCommon' as IfcLabel matching 'REI .*'",
            "passed 4:",
        ),
        (
            "IfcWall",
            "Then it must not have the property 'IsExternal' in 'Pset_WallCommon' with the value 'false'",
            "passed 4:",
        ),
        (
            "IfcWall",
            "Then it must not have the property 'IsExternal' in 'Pset_WallCommon' with the value 'TRUE'",
            "undecided 0:",
        ),
        (
            "IfcSlab",
            "Then it must have the property 'Width' in 'Qto_SlabBaseQuantities' with a value of at most 0.2",
            "error 2: Roof deck",
        ),
        (
            "IfcMaterial",
            "Given it has the classification 'CON30' in 'Garden house codes'\nThen it must have the property 'MassDensity' in 'Pset_MaterialCommon' with a value greater than 2400",
            "error 1: Concrete C30/37",
        ),
        ("IfcWall", "Then it must have a classification matching 'W.*'", "passed 4:"),
        ("IfcWindow", "Then it must be part of an .IfcWall.", "passed 1:"),
        (
            "IfcWindow",
            "Then it must not be part of an .IfcSpatialElement. by .IfcRelContainedInSpatialStructure.",
            "error 1: Window",
        ),
        ("IfcWindow", "Then it must be part of an .IfcWall. by .IfcRelAggregates.", "error 1: Window"),
    ];
    let folder = tempfile::tempdir().unwrap();
    let mut expected = Vec::new();
    for (number, (entity, steps, result)) in (10..).zip(cases) {
        let feature = format!("Feature: OWN{number} - Own\nScenario: S\nGiven an .{entity}.\n{steps}\n");
        write(folder.path(), &format!("OWN{number}.feature"), &feature);
        expected.push(format!("OWN{number} {result}"));
    }
    assert_eq!(check(&["--rules", &folder.path().display().to_string()]), expected);
}

#[test]
fn a_step_finds_a_material_by_the_uri_of_a_reference() {
    let folder = tempfile::tempdir().unwrap();
    let house = std::fs::read_to_string(HOUSE).unwrap();
    // The reference moves from the concrete to the reinforced concrete, which the floor slab has.
    let model = write(folder.path(), "m.ifc", &house.replace(",(#29));", ",(#31));"));
    let feature = "Feature: OWN1 - Own\nScenario: S\nGiven an .IfcSlab.\n\
                   Then it must have a material with the URI 'https://example.org/materials/CON30'\n";
    let output = run(&["check", &model, "--rules", &write(folder.path(), "a.feature", feature), "--format", "json"]);
    let rule = &serde_json::from_slice::<Value>(&output.stdout).unwrap()["models"][0]["rules"][0];
    assert_eq!(
        json!([rule["checked"], rule["finding_count"], rule["findings"][0]["name"]]),
        json!([2, 1, "Roof deck"])
    );
}

#[test]
fn the_materials_pack_finds_the_two_mistakes_of_the_sample() {
    let mut rules = check(&["--rules", "materials"]);
    rules.retain(|rule| !rule.contains(" passed ") && !rule.contains(" not_applicable "));
    assert_eq!(rules, ["MAT501 warning 13: Front door", "MAT502 warning 10: Cross-laminated spruce"]);
}

#[test]
fn the_inventory_reads_the_same_in_every_format() {
    let listed = |format| String::from_utf8(run(&["materials", HOUSE, "--format", format]).stdout).unwrap();
    insta::assert_snapshot!("inventory_text", listed("text"));
    insta::assert_snapshot!("inventory_csv", listed("csv"));
    let inventory: Value = serde_json::from_str(&listed("json")).unwrap();
    let concrete = &inventory["materials"][0];
    assert_eq!(concrete["properties"][0]["values"], json!([2400.0]));
    assert_eq!(concrete["part_of"], json!([{"instance": 31, "name": "Reinforced concrete"}]));
    assert_eq!(inventory["sets"][0]["thickness"], 0.3);
    assert_eq!(inventory["sets"][0]["classes"], json!({"IfcWall": 4}));
    assert_eq!(inventory["without_material"][0]["name"], "Front door");
}

#[test]
fn names_in_the_inventory_stay_text() {
    let folder = tempfile::tempdir().unwrap();
    let house = std::fs::read_to_string(HOUSE).unwrap();
    let model = write(folder.path(), "m.ifc", &house.replace("'Oak'", r"'=1+1\X\1B[2J'"));
    let listed = |format| String::from_utf8(run(&["materials", &model, "--format", format]).stdout).unwrap();
    assert!(listed("csv").contains(r",'=1+1\u{1b}[2J,"));
    assert!(!listed("text").contains('\u{1b}'));
}

#[test]
fn an_inventory_of_a_damaged_model_says_that_it_is_incomplete() {
    let folder = tempfile::tempdir().unwrap();
    let house = std::fs::read_to_string(HOUSE).unwrap();
    let output = run(&["materials", &write(folder.path(), "m.ifc", &house[..house.len() / 2])]);
    assert!(String::from_utf8(output.stderr).unwrap().contains("may be incomplete"));
    assert_eq!(output.status.code(), Some(2));
}
