//! The language of conditions on elements: what it means, and what it refuses.

mod accounting;
mod building;
#[path = "../common/mod.rs"]
mod common;
mod values;

use building::{PLAIN, Variant, building};
use common::{BRICK_WALL, Folder, feature, model};
use ifc_rules::{Cancel, Checker, Input, ModelReport, RuleReport, RuleStatus};
use proptest::prelude::*;

/// One rule for each of some scenarios, whose steps are joined by `;`.
fn checker(tags: &str, scenarios: &[&str]) -> Checker {
    let mut folder = Folder::new().with("resources/rooms.csv", "use;least [m²];note\nOffice;9,5;1,500\n");
    for (number, steps) in scenarios.iter().enumerate() {
        let text =
            feature(&format!("Given an {}", steps.replace("; ", "\n"))).replace("TST001", &format!("TST{number:03}"));
        folder = folder.with(&format!("{number:03}.feature"), format!("{tags}\n{text}"));
    }
    Checker::builder().rules(folder.path("")).build().unwrap()
}

fn run(steps: &str, text: String) -> RuleReport {
    checker("", &[steps]).check(Input::bytes("a.ifc", text)).rules.remove(0)
}

/// The names of the flagged instances, or else the status.
fn verdict(rule: &RuleReport) -> String {
    let mut names = Vec::from_iter(rule.findings.iter().filter_map(|finding| finding.name.as_deref()));
    names.sort_unstable();
    names.dedup();
    match &rule.reason {
        Some(reason) => reason.clone(),
        None if names.is_empty() => format!("{:?}", rule.status),
        None => names.join(", "),
    }
}

const VERDICTS: &[(&str, &str)] = &[
    (
        ".IfcWall.; Then [sum of Thickness of its layers] must be [quantity 'Width' in 'Qto_WallBaseQuantities'] within 1 mm",
        "bare, south",
    ),
    (".IfcWall.; Then [sum of Thickness of its layers] if it has one must be [quantity 'Width'] within 15%", "Passed"),
    (
        ".IfcWall.; Then some of [Thickness of its layers where Name of its material is 'Mineral wool'] must be at least 100 mm",
        "bare, inner, south",
    ),
    (".IfcWall.; Then each of [Thickness of its layers] must be a multiple of 5 cm", "bare, south"),
    (".IfcWall.; Then none of [Name of its materials] may contain 'WOOL' in any case", "north, south"),
    (
        ".IfcWall.; Then [Name of material of its last layer] must be [Name of material of its first layer]",
        "bare, north, south",
    ),
    (
        ".IfcWall.; Then [greatest of Thickness of its layers / least of Thickness of its layers] must be at most 2.5",
        "bare, south",
    ),
    (".IfcWall.; And [property 'IsExternal'] is not true; Then [Name] must be 'x'", "inner"),
    (".IfcWall.; And not [property 'IsExternal'] is true; Then [Name] must be 'x'", "inner"),
    (
        ".IfcWall.; Then [count of its materials where property 'Banned' is not true] must be [count of its materials]",
        "Passed",
    ),
    (".IfcWall.; Then it must have the material 'Mineral wool', or [Name] must be 'inner'", "bare"),
    (".IfcWall.; Then it must have no material or it must not have the material matching 'Min.*'", "north, south"),
    (".IfcWall.; Then not (it has the material 'Mineral wool') and [Name] is given", "north, south"),
    (".IfcDoor.; Then [its host] must be part of an .IfcBuildingStorey.", "Passed"),
    (".IfcBuildingStorey.; Then [count of all .IfcWall. where it has the material 'Mineral wool'] must be 2", "Passed"),
    (".IfcWall.; Then [property 'LoadBearing'] must not be true", "bare, north, south"),
    (".IfcWall.; Then [property 'FireRating' in sets matching 'Pset_.*'] must be given", "bare, south"),
    (".IfcWall.; Then [data type of property 'LoadBearing'] must be IfcBoolean", "bare, north, south"),
    (".IfcWall.; Then [property 'Absent'], if it has one, must be 'x'", "NotApplicable"),
    (".IfcWall.; Then [property 'FireRating' or else Name] must match '[a-z]+'", "inner, north"),
    (".IfcWall.; Then if [property 'IsExternal'] is true, then [count of its hosted elements] must be 1", "south"),
    (".IfcWall.; Then [its connections] must not be given", "bare, north"),
    (".IfcWall.; Then [quantity 'Width'] must be unique if it has one", "north, south"),
    (".IfcWall.; Then [quantity 'Width'] must be identical per [property 'IsExternal']", "bare"),
    (".IfcWall. or .IfcDoor.; Then [Name of its storey] must start with '00'", "bare, hatch"),
    (".IfcDoor.; Then [OverallWidth] must be at least 850 mm", "hatch"),
    (".IfcDoor.; Then [OverallWidth] must be between 2 ft and 33 in", "front"),
    (
        ".IfcDoor.; Then [number in property 'FireRating'] must be at least [number in property 'FireRating' of its host]",
        "front",
    ),
    (".IfcDoor.; Then [its storey] must be [storey of its host]", "hatch"),
    (".IfcDoor.; Then [count of its bounded spaces] must be 1", "hatch"),
    (".IfcSpace.; Then [LongName] must be unique per [its storey] in any case", "00.1, 00.2"),
    (".IfcSpace.; Then [LongName] must be unique per [its storey]", "Passed"),
    (
        ".IfcSpace.; Then [quantity 'NetFloorArea'] must be at least [column 'least' of 'rooms.csv' for LongName]",
        "00.2, 01.1",
    ),
    (".IfcSpace.; Then [LongName] must be one of:; | office | Hall |", "00.1, 01.1"),
    (".IfcSpace.; Then [count of its contents where class is IfcAirTerminal] must be 1", "00.2, 01.1"),
    (
        ".IfcSpace.; Then [quantity 'NetFloorArea' / sum of quantity 'NetFloorArea' of spaces of its storey] must be at least 50%",
        "00.2",
    ),
    (".IfcSpace.; Then [count of all .IfcSpace. where LongName is LongName of the element] must be 1", "00.1, 01.1"),
    (
        ".IfcSpace.; Then [first part of Name split by '.' + ' ground'] must be in [Name of all .IfcBuildingStorey.]",
        "01.1",
    ),
    (".IfcAirTerminal.; Then [Name of its space] must end with '2'", "grille"),
    (".IfcBuiltElement.; And [it] is an .IfcDoor.; Then [length of Name] must be 4", "front, hatch"),
    (".IfcBuildingStorey.; Then [elevation] must be 0", "01 first"),
    (".IfcBuildingStorey.; Then [count of its contents] must be at least 5", "01 first"),
    (".IfcMaterial.; Then some of [Name of its users] must be 'inner'", "Mineral wool"),
    ("IFC model; Then [count of all .IfcSpace. where quantity 'NetFloorArea' is more than 8 m2] must be 2", "Passed"),
    ("IFC model; Then [count of all .IfcSpace.] must be 2", "Error"),
];

#[test]
fn a_verdict_does_not_depend_on_the_schema_the_unit_the_numbering_or_where_a_value_is() {
    let checker = checker("", &Vec::from_iter(VERDICTS.iter().map(|(steps, _)| *steps)));
    let units = prop_oneof![prop::sample::select(vec![0.001, 1.0, 0.3048, 0.0254]), 1e-4..10.0];
    let variants = (prop::sample::select(vec!["IFC2X3", "IFC4", "IFC4X3_ADD2"]), units, any::<bool>(), 1..10007_usize);
    let config = ProptestConfig {
        cases: 48,
        rng_seed: prop::test_runner::RngSeed::Fixed(14),
        failure_persistence: None,
        ..ProptestConfig::default()
    };
    let test = |(schema, unit, on_types, stride)| {
        let report = checker.check(Input::bytes("a.ifc", building(Variant { schema, unit, on_types, stride })));
        for (rule, (steps, expected)) in report.rules.iter().zip(VERDICTS) {
            prop_assert_eq!(&verdict(rule), expected, "{}", steps);
        }
        Ok(())
    };
    prop::test_runner::TestRunner::new(config).run(&variants, test).unwrap();
}

#[test]
fn findings_show_both_sides_in_the_rule_s_units() {
    let report = checker("", &Vec::from_iter(VERDICTS.iter().map(|(steps, _)| *steps)))
        .check(Input::bytes("a.ifc", building(PLAIN)));
    let told = |(rule, (steps, _)): (&RuleReport, &(&str, &str))| {
        let findings = rule
            .findings
            .iter()
            .map(|finding| format!("  {} {}\n", finding.name.as_deref().unwrap_or("-"), finding.message));
        format!(
            "{steps}\n{}",
            String::from_iter(findings.chain(rule.remarks.iter().map(|remark| format!("  remark: {remark}\n"))))
        )
    };
    insta::assert_snapshot!(String::from_iter(report.rules.iter().zip(VERDICTS).map(told)));
}

#[test]
fn mistakes_are_found_when_the_rule_loads() {
    let steps = [
        "[OverallWidth] must be at least 0.85",
        "[OverallWidth] must be at least 1 m2",
        "[OverallWidth] must be [OverallHeight] within 1",
        "[OverallWidth + 2] must be at least 1 m",
        "[property 'ThermalTransmittance'] must be at most 1.2",
        "[quantity 'Area'] must be at least [column 'note' of 'rooms.csv' for Name]",
        "[OverallWidth] must be at least [column 'least' of 'rooms.csv' for Name]",
        "[OverallWidth] must be between 2 m and 1 m",
        "[property 'FireRating'] must be at least '60'",
        "[property 'FireRating'] must be 30 or 60",
        "[property 'IsExternal'] must be 'true'",
        "[property 'Firerating' in 'Pset_DoorCommon'] must be given",
        "[property 'Pset_DoorCommon.FireRating'] must be given",
        "[FireRating] must be given",
        "[Nmae] must be given",
        "[Name] must have the material 'Oak'",
        "[its type] must have the material 'Oak' in any case",
        "[its host] must have the property 'FireRating'",
        "[its host] must have the property 'Rw' in 'Client' with a value of at least 30",
        "[its host] must not have no material",
        "[its host] must be part of an .IfcStory.",
        "[floor] must be given",
        "[OperationType] must be 'SLIDING_LEFT'",
        "[Name of its materials] must be 'Oak'",
        "[property 'EPD' of its materials] must be given",
        "[Thickness of its layers + 1 mm] must be 2 mm",
        "[Name] must be [Name of its materials]",
        "none of [Name of its materials] must not be 'PVC'",
        "[its spaces] must be given",
        "[Width of its storey] must be 1 m",
        "[its storey] must be 'Level 1'",
        "[its host] must be an .IfcSpace.",
        "[class] must be IfcDor",
        "[Name] must match '^D[0-9]+$'",
        "[Name] must match '[a'",
        "[Name] must be in [column 'Use' of 'rooms.csv']",
        "[Name] must be in [column 'use' of 'room.csv']",
        "[Name] must be one of:",
        "[count of its parts where Name is unique] must be 1",
    ];
    let scenarios = steps.map(|step| format!(".IfcDoor.; Then {step}"));
    let report =
        checker("", &scenarios.each_ref().map(String::as_str)).check(Input::bytes("no doors", model(BRICK_WALL)));
    let told = |(rule, step): (&RuleReport, &str)| {
        assert_eq!(rule.status, RuleStatus::Undecided, "{step}");
        format!("{step}\n  {}\n", rule.reason.as_deref().unwrap().split_once(".feature:5: ").unwrap().1)
    };
    insta::assert_snapshot!(String::from_iter(report.rules.iter().zip(steps).map(told)));
}

fn wall_with(properties: &[&str]) -> String {
    let set = |(number, property): (usize, &&str)| {
        let (own, set) = (10 * number + 10, 10 * number + 11);
        format!(
            "#{own}={property};#{set}=IFCPROPERTYSET('s',$,'Set {number}',$,(#{own}));#{}=IFCRELDEFINESBYPROPERTIES('r',$,$,$,(#1),#{set});",
            set + 1
        )
    };
    model(&format!("{BRICK_WALL}{}", String::from_iter(properties.iter().enumerate().map(set))))
}

#[test]
fn what_only_the_model_can_show_to_be_wrong_is_never_passed() {
    let single = |value: &str| format!("IFCPROPERTYSINGLEVALUE('P',$,{value},$)");
    let (length, real, label) = (single("IFCLENGTHMEASURE(2.)"), single("IFCREAL(2.)"), single("IFCLABEL('2')"));
    let from_two = "IFCPROPERTYBOUNDEDVALUE('P',$,$,IFCREAL(2.),$,$)";
    for (properties, steps, expected) in [
        (&[&*length][..], "Then [property 'P'] must be at least 1", "sets a length (2 m) against a bare number (1)"),
        (&[&real], "Then [property 'P'] must be at least 1 mm", "sets a bare number (2) against a length"),
        (&[&length], "Then [property 'P'] must be more than 0", "Passed"),
        (&[&label], "Then [property 'P'] must be at least 1", "Wall"),
        (&[&label], "Then [property 'P'] must not be 3", "Wall"),
        (&[&label], "And [property 'P'] is at least 1; Then [Name] is given", "cannot be put in order"),
        (&[&label], "Then [property 'P' + 1] must be 3 if it has one", "Wall"),
        (&[&real, &real], "Then [property 'P'] must be 2", "Passed"),
        (
            &[&real, &single("IFCREAL(3.)")],
            "Then [property 'P'] must be 2",
            "is not one value but 2 and 3; name the set",
        ),
        (&[&real, &single("IFCREAL(3.)")], "Then each of [property 'P'] must be 2", "Wall"),
        (&[from_two], "Then each of [property 'P'] must be at least 1", "Passed"),
        (&[from_two], "Then each of [property 'P'] must be at most 9 within 5%", "Wall"),
        (&[&single("IFCLENGTHMEASURE(5000000.2)")], "Then [property 'P'] must be 5000 km", "Wall"),
    ] {
        let found = verdict(&run(&format!(".IfcWall.; {steps}"), wall_with(properties)));
        assert!(found.contains(expected), "{steps}: {found}");
    }
}

#[test]
fn a_filter_says_what_the_model_nearly_has() {
    for (filter, remark) in [
        (".IfcWall.; And [property 'Isexternal'] is true", "no IfcWall has 'Isexternal'; 3 have 'IsExternal'"),
        (".IfcWall.; And [property 'IsExternal' in 'Common'] is true", "3 have 'IsExternal' in 'Pset_WallCommon'"),
        (".IfcWall.; And [property 'LoadBearing'] is true", "nothing has LoadBearing true; 1 has 'Yes'"),
        (".IfcWall.; And [property 'IsExternal'] is not true", "1 left out: #51 IfcWall 'bare' has no IsExternal"),
        (".IfcWall.; And not it has the material 'mineral wool' and [Name] is given", "'Mineral wool'"),
        (".IfcSpace.; And [LongName] is 'Offize'", "nothing has LongName 'Offize'; 2 have 'Office'"),
        (".IfcSpace.; And [LongName] is 'Office'", "1 has 'office' for LongName, which is not 'Office'"),
    ] {
        let remarks = run(&format!("{filter}; Then [Name] must be given"), building(PLAIN)).remarks;
        assert!(remarks.iter().any(|own| own.contains(remark)), "{remarks:?}");
    }
    let remarks =
        run(".IfcDoor.; And [property 'FireRating'] is 'EI60'; Then [Name] is given", building(PLAIN)).remarks;
    assert!(remarks.len() == 1 && remarks[0].starts_with("nothing was judged"), "{remarks:?}");
}

#[test]
fn a_rule_about_all_models_sees_them_all_or_is_undecided() {
    let scenarios = [
        ".IfcWall.; Then [GlobalId] must be unique",
        ".IfcWall.; And its attribute .GlobalId.; Then the values must be unique at depth 0",
        ".IfcWall.; Then [count of all .IfcMaterial.] must be 2",
        ".IfcWall.; Then there must be exactly 1 instance of .IfcMaterial.",
        ".IfcWall.; And its attribute .Name.; Then the values must be identical at depth 0",
    ];
    let statuses = |tags, second: &str| {
        let inputs = [Input::bytes("a", model(BRICK_WALL)), Input::bytes("b", second)];
        let initials = |report: &ModelReport| {
            String::from_iter(report.rules.iter().map(|rule| format!("{:?}", rule.status).remove(0)))
        };
        Vec::from_iter(checker(tags, &scenarios).check_all(inputs, &Cancel::new()).iter().map(initials))
    };
    assert_eq!(statuses("", &model(BRICK_WALL)), ["PPEPP", "PPEPP"]);
    assert_eq!(statuses("@all-models", &model(BRICK_WALL)), ["EPPEU", "EEPEU"]);
    assert_eq!(statuses("@all-models", &model("#1=IFCMATERIAL('Oak',$,$);")), ["PPPEU", "NNNNN"]);
    assert_eq!(statuses("@all-models", "not a model"), ["UUUUU", ""]);
}

#[test]
fn long_chains_take_no_recursion() {
    const LAST: usize = 20_000;
    let link = |number: usize| {
        let next = if number == LAST { LAST - 1 } else { number + 1 };
        format!(
            "#{number}=IFCMATERIAL('m{number}',$,$);#{}=IFCMATERIALRELATIONSHIP($,$,#{number},(#{next}),$);\n",
            LAST + number
        )
    };
    let text = model(&String::from_iter((1..=LAST).map(link)));
    assert_eq!(
        verdict(&run(".IfcMaterial.; Then [its ingredients] must not lead back to it", text.clone())),
        "m19999, m20000"
    );
    let steps = ".IfcMaterial.; Then [Name] must be 'm3', itself or through some of [its composites]";
    assert_eq!(verdict(&run(steps, text)), "m1, m2");
}

#[test]
fn the_retired_phrases_find_what_their_rules_do() {
    for (code, steps) in [
        (
            "501",
            ".IfcElement.; And it is a physical element; Then it must have a material of its own, of its type or in all its parts",
        ),
        ("502", ".IfcMaterial.; Then its category, if it has one, must be 'concrete', 'steel', 'wood' or 'glass'"),
        (
            "503",
            ".IfcMaterial.; Then its name must not be blank or a placeholder from 'placeholder_material_names.csv'",
        ),
        ("504", ".IfcMaterial.; Then no earlier material may have the same name"),
        ("505", ".IfcObjectDefinition.; Then it must have no second material association"),
        ("506", ".IfcMaterialConstituentSet.; Then the fractions of its constituents, if it has any, must add up to 1"),
        ("507", ".IfcMaterialLayer.; Then the layer must have a material or be marked as an air gap"),
        (
            "508",
            ".IfcObjectDefinition.; Then a material usage must be on an occurrence and agree with the set of its type",
        ),
        ("509", ".IfcMaterial.; Then the material must be in use"),
        ("510", ".IfcMaterial.; Then the material must not be a constituent of itself"),
        ("511", ".IfcMaterial. or .IfcMaterialDefinition.; Then the URIs of its references must be well formed"),
    ] {
        let (retired, current) = (
            checker("", &[steps]),
            Checker::builder().rules("materials").select(&format!("MAT{code}")).build().unwrap(),
        );
        let paths = std::fs::read_dir("features/MAT").unwrap().map(|entry| entry.unwrap().path());
        for path in paths.filter(|path| path.to_string_lossy().contains(&format!("-mat{code}"))) {
            let flagged = |checker: &Checker| {
                let rule = checker.check(Input::file(&path)).rules.remove(0);
                assert_eq!(rule.reason, None);
                std::collections::BTreeSet::from_iter(rule.findings.iter().filter_map(|finding| finding.instance))
            };
            let mut expected = flagged(&current);
            // The old phrase spares the first of some namesakes.
            _ = (code == "504").then(|| expected.pop_first());
            assert_eq!(flagged(&retired), expected, "{}", path.display());
        }
    }
}
