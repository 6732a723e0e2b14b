//! How features read: keywords, outlines, depths, and steps that cannot run.

mod common;

use common::{BRICK_WALL, Folder, feature, flagged, model};
use serde_json::Value;

/// Two layer sets: #10 of brick, air and brick, and #11 of one layer of steel.
const LAYERS: &str = "\
#1=IFCMATERIAL('Brick',$,$);#2=IFCMATERIAL('Steel',$,$);
#3=IFCMATERIALLAYER(#1,100.,$,$,$,$,$);#4=IFCMATERIALLAYER($,50.,.T.,$,$,$,$);
#5=IFCMATERIALLAYER(#1,90.,$,$,$,$,$);#6=IFCMATERIALLAYER(#2,5.,$,$,$,$,$);
#10=IFCMATERIALLAYERSET((#3,#4,#5),'Brick',$);#11=IFCMATERIALLAYERSET((#6),'Sheet',$);";

fn run(records: &str, text: impl AsRef<[u8]>) -> Value {
    let folder = Folder::new().with("a.ifc", model(records)).with("t.feature", text);
    folder.check(&["a.ifc", "--rules", "t.feature"]).1["models"][0]["rules"][0].take()
}

#[test]
fn a_finding_names_where_its_member_came_from_through_lists() {
    let layers = "And its attribute .MaterialLayers.";
    let names = "And its attribute .Material.\nAnd its attribute .Name.";
    for (steps, expected) in [
        (format!("{layers}\nThen .Material. ^is not^ empty"), &[10][..]),
        (
            format!(
                "{layers}\nThen the value of attribute .Material. must be ^not empty^ [and display entity instance]"
            ),
            &[4],
        ),
        (format!("{layers}\nAnd its final element at depth 1\nThen .LayerThickness. ^is^ 90"), &[11]),
        (format!("{layers}\n{names}\nThen the values must be unique at depth 1"), &[10]),
        (format!("{layers}\n{names}\nThen the values must be identical at depth 1"), &[10]),
        (
            format!("{layers}\nBut .Material. ^is not^ empty\n{names}\nThen the values must be identical at depth 1"),
            &[],
        ),
        (
            format!(
                "And its attribute .LayerSetName. [stored as 'Set']\nAnd the instances '2' steps up\n{layers}\n\
                 {names} [stored as 'Own']\nThen the value 'Own' must be ^equal to^ the value 'Set'"
            ),
            &[11],
        ),
    ] {
        let rule = run(LAYERS, feature(&format!("Given an .IfcMaterialLayerSet.\n{steps}")));
        assert_eq!((flagged(&rule).as_slice(), &rule["reason"]), (expected, &Value::Null), "{steps}");
    }
}

#[test]
fn backgrounds_outlines_and_any_keyword_work_in_any_letter_case() {
    let text = "Feature: TST001 - A test\nBackground:\nWhen AN .ifcmaterial.\n\
                Scenario Outline: Not <name>\nGiven the value of attribute .name. must be '<name>'\nThen .Category. ^IS NOT^ Empty\n\
                Examples:\n| name |\n| Steel |\n| Glass |\n@disabled\nScenario: Off\nThen .Name. ^is^ empty";
    let rule = run(LAYERS, text);
    assert_eq!((flagged(&rule), &rule["checked"]), (vec![2], &1.into()));
}

#[test]
fn a_rule_applies_only_when_a_then_meets_something() {
    let status = |tags: &str, steps| run(BRICK_WALL, format!("{tags}\n{}", feature(steps)))["status"].take();
    assert_eq!(status("", "Given an .IfcWall.\nThen .Name. ^is not^ empty"), "passed");
    assert_eq!(status("", "Given an .IfcWall.\nAnd its attribute .Tag.\nThen the value must be 'A'"), "not_applicable");
    assert_eq!(status("", "Given an .IfcWall.\nAnd its attribute .Tag.\nThen at least '1' value must be 'A'"), "error");
    assert_eq!(
        status("", "Given an .IfcBridge.\nThen there must be exactly 1 instance(s) of .IfcSite."),
        "not_applicable"
    );
    assert_eq!(
        status("", "Given a model with Schema 'IFC4'\nThen there must be exactly 1 instance(s) of .IfcSite."),
        "error"
    );
    assert_eq!(status("@no-activation", "Given an .IfcWall.\nThen .Name. ^is not^ empty"), "not_applicable");
    assert_eq!(status("@no-activation", "Given an .IfcWall.\nThen .Name. ^is^ empty"), "error");
}

#[test]
fn a_step_that_cannot_run_makes_its_rule_undecided_even_if_never_reached() {
    for (step, reason) in [
        ("And its atribute .Name.", "the nearest is `its attribute ."),
        ("And an .IfcWal.", "IfcWal is in no IFC schema; did you mean IfcWall?"),
        ("And its attribute .Nmae.", "has an attribute Nmae; did you mean Name?"),
        ("And [its entity type] ^is^ 'IfcSlap'", "did you mean IfcSlab?"),
        ("Then its value must conform to the expression /([/", "cannot be used: unclosed character class (column 48)"),
        ("Then the value of attribute .Name. must be ^at least^ the expression: [1 +]", "is not an expression"),
        ("Then the value of attribute .Name. must be ^at least^ the expression: [Nmae]", "did you mean Name?"),
        ("Then the value must be ^at least 1e999^", "'1e999' is not a number"),
        ("Then it must have a material matching '[a'", "pattern"),
        ("And a model with Schema 'IFC5'", "'IFC5' is not a schema"),
        ("Then .Name. ^is^ one of:", "needs a data table"),
        ("Then .Name. ^is^ 'a'\n| b |", "takes no data table"),
        ("Then the values must be in '../t.feature'", "is not in the pack's resources folder"),
    ] {
        let rule = run(BRICK_WALL, feature(&format!("Given an .IfcPile.\n{step}\nThen .Name. ^is^ empty")));
        let found = rule["reason"].as_str().unwrap_or_default();
        assert!(
            rule["status"] == "undecided" && found.starts_with("t.feature:4: ") && found.contains(reason),
            "{found}"
        );
    }
    assert_eq!(run(BRICK_WALL, feature("Then .Name. ^is^ empty"))["status"], "undecided");
}

#[test]
fn a_feature_that_gherkin_would_misread_is_refused_with_its_line() {
    for (steps, message) in [
        ("given an .IfcWall.\nGiven an .IfcSlab.", "t.feature:3: `given an .IfcWall.` is read as a description"),
        ("Given an .IfcWall.\nThn .Name. ^is^ empty", "t.feature:4: `Thn .Name. ^is^ empty` is not Gherkin here"),
        (
            "Given an .IfcWall.\nscenario: b\nThen .Name. ^is^ empty",
            "t.feature:4: `scenario: b` is not Gherkin here; did you mean `Scenario:`?",
        ),
        (
            "Given an .<a>.\nExamples:\n| a |\n| IfcWall | IfcSlab |",
            "t.feature:6: this row has 2 cells, and the first has 1",
        ),
        ("Given an .<entity>.\nExamples:\n| entity |", "t.feature:2: the scenario's Examples have no rows"),
    ] {
        let ran = Folder::new().with("t.feature", feature(steps)).run(&["check", "a.ifc", "--rules", "t.feature"]);
        assert!(ran.code == 2 && ran.err.contains(message), "{}", ran.err);
    }
}

#[test]
fn a_feature_saved_by_a_windows_editor_reads_as_a_clean_one() {
    let text = feature("Given an .IfcMaterial.\nThen\u{20}.Name.\u{a0}^is^  ‘Brick’").replace('\n', "\r\n");
    let utf_16: Vec<u8> = format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in [format!("\u{feff}{text}").into_bytes(), utf_16] {
        assert_eq!(flagged(&run(LAYERS, bytes)), [2]);
    }
}

#[test]
fn steps_under_a_misspelt_header_are_refused_at_their_line() {
    for (language, feature, header, step, cause) in [
        ("en", "Feature", "scenario: a", "Given an .IfcSlab.", "line 3 has `scenario:` for `Scenario:`"),
        ("en", "Feature", "Backround :", "Given it sings", "line 3 has `Backround :` for `Background:`"),
        ("en", "Feature", "rule: a", "And an .IfcSlab.", "line 3 has `rule:` for `Rule:`"),
        ("en", "Feature", "Scenario a", "Given an .IfcSlab.", "put a line `Scenario: …` above it"),
        ("de", "Funktionalität", "Szenaro: a", "Dann it sings", "line 3 has `Szenaro:` for `Szenario:`"),
    ] {
        let scenario = if language == "en" { "Scenario" } else { "Szenario" };
        let text =
            format!("# language: {language}\n{feature}: TST001 - T\n{header}\n{step}\n{scenario}: b\n* an .IfcWall.\n");
        let ran = Folder::new().with("t.feature", text).run(&["check", "a.ifc", "--rules", "t.feature"]);
        assert!(ran.code == 2 && ran.err.contains("t.feature:4: ") && ran.err.contains(cause), "{}", ran.err);
    }
}

#[test]
fn valid_gherkin_loads_and_means_what_it_says() {
    for text in [
        feature("Given an .IfcMaterial.\nThen .Name. ^is not^ empty\n* .Category. ^is^ empty\nAnd .Name. ^is^ 'Brick'"),
        feature("Given an .IfcMaterial.\nThen .Name. ^is^ one of:\n| Brick | a\\d | # why\n| a\\|b | |"),
        feature("Given an .IfcMaterial.\nAnd its attribute .Name.\nThen its value must conform to the expression /<e>/\nExamples:\n| e |\n| ^B\\w+$ |"),
        "# Ours\n# language: de\nFunktionalität: TST001 - T\nBeispiele folgen.\nSzenario: a\nAngenommen an .IfcMaterial.\n\
         Dann .Name. ^is not^ empty\n* .Name. ^is^ 'Brick'".to_owned(),
        "Feature: TST001 - T\nExamples are below.\nRules: two.\nWhen in doubt, ask.\nExamples: brick\nScenario: a\n\
         Background matters.\nGiven an .IfcMaterial.\nThen .Name. ^is^ 'Brick'".to_owned(),
    ] {
        assert_eq!(flagged(&run(LAYERS, &text)), [2], "{text}");
    }
}

#[test]
fn the_schema_says_what_is_a_list_whatever_else_the_model_has() {
    let polylines = "#1=IFCCARTESIANPOINT((0.,0.));#2=IFCCARTESIANPOINT((1.,0.));\
                     #3=IFCPOLYLINE((#1,#2));#4=IFCPOLYLINE((#2,#1,#2));";
    let indexed = "#5=IFCCARTESIANPOINTLIST2D(((0.,0.),(1.,0.)));#6=IFCINDEXEDPOLYCURVE(#5,$,$);";
    let text = feature("Given an .IfcBoundedCurve.\nAnd its attribute .Points.\nThen the values must be unique");
    for records in [polylines.to_owned(), format!("{polylines}{indexed}")] {
        assert_eq!(flagged(&run(&records, &text)), [4]);
    }
}

#[test]
fn a_comparison_that_meets_no_numbers_has_judged_nothing() {
    let steps = "Given an .IfcDoor.\nThen the value of attribute .OverallWidth. must be ^at least^ the expression: [OverallHeight / 3]";
    assert_eq!(run("#1=IFCDOOR('a',$,$,$,$,$,$,$,$,9.,$,$,$);", feature(steps))["status"], "not_applicable");
}

#[test]
fn a_description_is_kept_whatever_stands_around_it() {
    let scenario = "@own\nScenario: S\nFinding: is plain\nGiven an .IfcWall.\nThen .Tag. ^is not^ empty";
    for head in [
        "@tag\n\nFeature: TST001 - A\nWhy: because\n# a comment\n\nFix: so",
        "@tag Feature: TST001 - A\nWhy: because\nFix: so",
        "Feature: TST001 - A\nFeature: walls\nWhy: because\nFix: so",
    ] {
        let rule = run(BRICK_WALL, format!("{head}\n{scenario}"));
        assert_eq!([&rule["why"], &rule["fix"]], ["because", "so"], "{head}");
        assert!(rule["findings"][0]["message"].as_str().unwrap().starts_with("is plain"), "{head}");
    }
}

#[test]
fn a_large_selection_keeps_its_trail_when_its_last_members_are_of_another_sort() {
    let trim = |number| if number > 39_997 { "IFCPARAMETERVALUE(1.)" } else { "#1,#2" };
    let curve = |number| format!("#{number}=IFCTRIMMEDCURVE($,({}),(#1),.T.,.CARTESIAN.);", trim(number));
    let points = "#1=IFCCARTESIANPOINT((0.,0.));#2=IFCCARTESIANPOINT((1.,0.));".to_owned();
    let steps = "Given an .IfcTrimmedCurve.\nAnd its attribute .Trim1.\nThen the type must be 'IfcCartesianPoint'";
    let rule = run(&(points + &String::from_iter((3..40_000).map(curve))), feature(steps));
    assert_eq!((flagged(&rule), &rule["checked"]), (vec![39_998, 39_999], &39_997.into()));
}
