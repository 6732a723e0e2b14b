//! The rule author's commands.

mod common;

use common::{BRICK_WALL, Folder, feature, model, sample};

#[test]
fn a_new_rule_works_as_it_stands_and_is_never_overwritten() {
    let folder = Folder::new();
    assert_eq!(folder.run(&["new", "acm001", "pack"]).code, 0);
    assert_eq!(folder.run(&["test", "pack"]).out, "2/2 examples pass; rules: 1\n");
    assert_eq!(folder.run(&["lint", "pack"]).out, "errors: 0, warnings: 0\n");
    assert!(folder.run(&["new", "ACM001", "pack"]).err.contains("exists already"));
    assert_eq!(folder.run(&["new", "../x1"]).code, 2);
}

#[test]
fn a_broken_promise_shows_the_step_and_what_is_missing_or_extra() {
    let folder = Folder::new()
        .with("pack/t.feature", feature("Given an .IfcWall.\nThen .Tag. ^is not^ empty\nScenario: Named\nGiven an .IfcWall.\nThen .Name. ^is not^ empty"))
        .with("pack/u.feature", feature("Given an .IfcWall.\nThen .Tag. ^is^ empty").replace("TST001", "TST002"))
        .with("files/fail-tst001-a.ifc", model(&format!("/* flags: #2 */{BRICK_WALL}")));
    let ran = folder.run(&["test", "pack", "--examples", "files"]);
    assert_eq!(ran.code, 1);
    insta::assert_snapshot!(ran.out);
}

#[test]
fn lint_reasons_about_the_schemas_that_a_scenario_allows() {
    let scenarios = [
        "Given an .IfcWall.\nAnd its atribute .Name.\nThen the values must be in 'nowhere.csv'",
        "Given a model with Schema 'IFC4'\nAnd an .IfcBuiltElement.\nThen .Name. ^is not^ empty",
        "Given an .IfcWall.\nThen .PredefinedType. ^is^ 'SHEER'",
        "Given an .IfcProduct.\nAnd its attribute .Representation.\nAnd its attribute .Representations.\nThen .Item. ^is^ empty",
        "Given an .IfcWall.\nAnd [its entity type] ^is^ 'IfcSlab'\nThen .Name. ^is^ empty",
        "Given an .IfcProduct.\nThen [its entity type] ^is not^ 'IfcElement'",
        "Given an .IfcAlignmentVertical.\nThen a relationship .IfcRelNests. from .IfcAlignmentHorizontal. to .IfcAlignmentSegment.",
        "Given an .IfcWall.\nThen a relationship .IfcRelDefinesByType. from .IfcWall. to .IfcWall.",
        "Given an .IfcRigidOperation.\nThen the type of attribute .FirstCoordinate. must be 'IfcLengthMeasure' or 'IfcPlaneAngleUnit'",
        "Given an .IfcWall.",
    ];
    let folder = Folder::new()
        .with(
            "pack/a.feature",
            format!("@industry-practice @critical @no-activaton\n{}", feature(&scenarios.join("\nScenario: Next\n"))),
        )
        .with("pack/b.feature", feature("Given an .IfcWall.\nThen .Name. ^is^ empty"))
        .with("pack/c.feature", "Scenario: No feature\n");
    let ran = folder.run(&["lint", "pack"]);
    assert_eq!(ran.code, 1);
    insta::assert_snapshot!(ran.out);
}

#[test]
fn lint_finds_specifications_that_can_never_apply_or_pass() {
    let value = |text| format!("<name><simpleValue>{text}</simpleValue></name>");
    let specification = |entity, requirement: &str| {
        let entity = value(entity);
        format!(
            "<specification name='S' ifcVersion='IFC4'><applicability><entity>{entity}</entity></applicability><requirements>{requirement}</requirements></specification>\n"
        )
    };
    let bounds =
        "<value><restriction base='double'><minInclusive value='2'/><maxExclusive value='2'/></restriction></value>";
    let specifications = [
        specification("IFCWALL", &format!("<attribute>{}</attribute>", value("Tag"))),
        specification("IFCELEMENT", ""),
        specification("IFCWALL", &format!("<entity>{}</entity>", value("IFCSLAB"))),
        specification("IFCWALL", &format!("<attribute>{}</attribute>", value("OverallHeight"))),
        specification("IFCDOOR", &format!("<attribute>{}{bounds}</attribute>", value("OverallHeight"))),
        specification("IFCWALL", "<material/><material cardinality='prohibited'/>"),
    ];
    let text = format!(
        "<ids><info><title>T</title></info><specifications>\n{}</specifications></ids>",
        specifications.concat()
    );
    let out = Folder::new().with("a.ids", text).run(&["lint", "a.ids"]).out;
    let errors = out.split("error: ").skip(1).map(|error| error.split("a.ids:").nth(1).unwrap()[..1].to_owned());
    assert_eq!(errors.collect::<Vec<_>>(), ["3", "4", "5", "6", "7"], "{out}");
}

#[test]
fn our_packs_have_no_lint_and_an_example_fails_each_scenario() {
    for pack in ["standard", "materials", &sample("client/features"), &sample("cookbook")] {
        assert_eq!(Folder::new().run(&["lint", pack]).out, "errors: 0, warnings: 0\n");
        let ran = Folder::new().run(&["test", pack]);
        assert!(ran.code == 0 && !ran.out.contains("makes this scenario fail"), "{}", ran.out);
    }
}

#[test]
fn trace_tells_where_an_instance_drops_out_or_fails() {
    let steps = "Given an .IfcRoot.\nAnd its attribute .Name.\nThen the value must be 'Slab'\nScenario: Other\nGiven a model with Schema 'IFC2X3'\nThen assert existence";
    let folder = Folder::new().with("a.ifc", model(BRICK_WALL)).with("t.feature", feature(steps));
    let trace = |instance| folder.run(&["trace", "t.feature", "a.ifc", "--instance", instance]).out;
    insta::assert_snapshot!(trace("1"));
    assert!(trace("#3").contains("#3 IfcRelAssociatesMaterial drops out at line 4"));
    assert!(trace("2").contains("#2 IfcMaterial is never selected"));
}

#[test]
fn steps_explain_and_completions_answer() {
    let folder = Folder::new();
    let steps = folder.run(&["steps", "PAIRWISE"]).out;
    assert!(steps.contains("the values grouped pairwise") && !steps.contains("Model View"), "{steps}");
    let explained = folder.run(&["explain", "mat501"]).out;
    assert!(["Why: ", "Fix: ", "Scenario", "fail-mat501"].iter().all(|part| explained.contains(part)), "{explained}");
    assert!(folder.run(&["explain", "MAT50"]).err.contains("did you mean MAT50"));
    assert!(folder.run(&["completions", "bash"]).out.contains("--deny-warnings"));
}

#[test]
fn steps_finds_the_words_of_the_language() {
    for (word, phrase) in
        [("sum", "sum of"), ("thickness", "its layers"), ("storey", "its storey"), ("at least", "is at least")]
    {
        assert!(Folder::new().run(&["steps", word]).out.contains(phrase), "{word}");
    }
    assert!(!Folder::new().run(&["steps"]).out.contains("no earlier material"));
}

#[test]
fn trace_shows_each_bracket_s_value() {
    let steps = "Given an .IfcWall.\nThen some of [Name of its materials] must be [Tag]";
    let folder = Folder::new().with("a.ifc", model(BRICK_WALL)).with("t.feature", feature(steps));
    let out = folder.run(&["trace", "t.feature", "a.ifc", "--instance", "1"]).out;
    let lines =
        ["for #1: [Name of its materials] is 'Brick' (#2 IfcMaterial)", "for #1: [Tag] is missing (has no Tag)"];
    assert!(lines.iter().all(|line| out.contains(line)), "{out}");
}

/// Each trap of the graph steps, and a scenario beside it that is sound.
#[test]
fn lint_warns_of_graph_steps_that_would_quietly_pass() {
    let marks = "And its attribute .IsDefinedBy.\nAnd its attribute .RelatingPropertyDefinition.\nAnd its attribute .HasProperties.";
    let stored = "And its attribute .Name. [stored as 'a']\nAnd the instances '2' steps up\nAnd its attribute .Tag. [stored as 'b']";
    for (trap, trapped, sound) in [
        (
            "second-selection",
            "And an .IfcSlab.\nThen .Name. ^is^ empty",
            "Then .Tag. ^is^ empty\nGiven an .IfcSlab.\nThen .Name. ^is^ empty",
        ),
        (
            "model-count",
            "Then there must be at least 1 instance of .IfcSpace.",
            "Then [count of its bounded spaces] must be 2",
        ),
        (
            "file-units",
            "Then .OverallWidth. ^is^ 900",
            "Then the value of attribute .OverallWidth. must be ^greater than^ 0",
        ),
        (
            "file-units",
            "Then the value of attribute .OverallWidth. must be ^at most^ the expression: [OverallHeight - 2 * 5]",
            "Then the value of attribute .OverallWidth. must be ^at most^ the expression: [OverallHeight / 2]",
        ),
        ("own-predefined-type", "Then .PredefinedType. ^is^ 'GATE'", "Then [PredefinedType] must be 'GATE'"),
        (
            "text-order",
            &format!("{stored}\nThen the value 'a' must be ^at least^ the value 'b'"),
            &format!("{stored}\nThen the value 'a' must be ^equal to^ the value 'b'"),
        ),
        (
            "vanished-lists",
            &format!("{marks}\nAnd .Name. ^is^ 'Mark'\nThen at least '1' value must be 'IfcProperty' at depth 1"),
            &format!("{marks}\nThen at least '1' value must be 'IfcProperty' at depth 1"),
        ),
        (
            "inner-lists",
            &format!("{marks}\nThen the values must be unique"),
            &format!("{marks}\nThen the values must be unique at depth 0"),
        ),
        (
            "missing-values",
            "And its attribute .Tag.\nThen the value must be 'A'",
            "And .Tag. ^is not^ empty\nAnd its attribute .Tag.\nThen the value must be 'A'",
        ),
        (
            "exact-entity",
            "And [its entity type] ^is^ 'IfcDoor'\nThen .Name. ^is^ empty",
            "And [its entity type] ^is^ 'IfcDoor' ^including subtypes^\nThen .Name. ^is^ empty",
        ),
        (
            "aggregation",
            "Then it must be assigned to the .IfcSystem.",
            "Then it must be assigned to the .IfcCurtainWall.",
        ),
        (
            "facet-holder",
            "And its attribute .OwnerHistory.\nThen it must have no material",
            "Then it must have no material",
        ),
        ("no-judgement", "Then its attribute .Name.", "Then its attribute .Name.\nAnd at least '1' value must be 'A'"),
        (
            "standard-name",
            "Then it must have the property 'Firerating' in 'Pset_DoorCommon'",
            "Then it must have the property 'Firerating' in 'Ours'",
        ),
        ("standard-name", "Then [property 'Firerating'] must be given", "Then [property 'FireRating'] must be given"),
        (
            "si-units",
            "Then it must have the property 'Width' in 'Qto_DoorBaseQuantities' with a value of at most 900",
            "Then it must have the property 'Width' in 'Qto_DoorBaseQuantities' with a value of at most 900 mm",
        ),
    ] {
        let lints = |tags: &str, steps: &str| {
            let folder = Folder::new()
                .with("t.feature", format!("{tags}\n{}", feature(&format!("Given an .IfcDoor.\n{steps}"))));
            let ran = folder.run(&["lint", "t.feature", "--format", "json"]);
            assert_eq!(ran.code, 0, "{}", ran.out);
            let report: serde_json::Value = serde_json::from_str(&ran.out).unwrap();
            Vec::from_iter(
                report["lints"].as_array().unwrap().iter().map(|lint| lint["allow"].as_str().unwrap().to_owned()),
            )
        };
        let tag = format!("@allow-{trap}");
        assert_eq!(lints("", trapped), [tag.as_str()], "{trapped}");
        assert!(lints(&tag, trapped).is_empty() && lints("", sound).is_empty(), "{sound}");
    }
}

#[test]
fn check_shows_the_warnings_of_a_user_s_pack() {
    let folder = Folder::new()
        .with("a.ifc", model(BRICK_WALL))
        .with("t.feature", feature("Given an .IfcWall.\nThen its attribute .Name."));
    let ran = folder.run(&["check", "a.ifc", "--rules", "t.feature", "--format", "json"]);
    assert!(
        ran.err.starts_with("warning: t.feature:4: this step only moves") && ran.out.contains("this step only moves"),
        "{}",
        ran.err
    );
}

#[test]
fn a_refused_step_gets_the_phrase_that_was_meant_or_none() {
    for (step, help) in [
        ("its spaces", "`[its spaces] must be given`"),
        ("it must have a type", "write `[its type] must be given`"),
        ("it must contain at least 1 .IfcSpace.", "write `[count of its spaces] must be at least 1`"),
        (
            "it must contain at most 2 .IfcDoor.",
            "write `[count of (its contents where [class] is IfcDoor)] must be at most 2`",
        ),
        ("it must have 3 layers", "write `[count of its layers] must be 3`"),
        ("it must belong to an .IfcSystem.", "write `[its systems] must be given`"),
        ("it must not have the property 'Demolish'", "write `[property 'Demolish'] must not be given`"),
        (
            "the value of attribute .Elevation. must be ^between^ 1 m and 2 m",
            "write `[Elevation] must be between 1 m and 2 m`",
        ),
        ("the value must be at least 30 MPa", "must be at least 30 MPa`"),
        ("Name must be unique", "write `[Name] must be unique`"),
        ("it must be beautiful", "`ifc-rules steps WORD`"),
    ] {
        let folder = Folder::new().with("t.feature", feature(&format!("Given an .IfcBuildingStorey.\nThen {step}")));
        let out = folder.run(&["lint", "t.feature"]).out;
        assert!(out.lines().next().unwrap().contains(help), "{out}");
    }
}
