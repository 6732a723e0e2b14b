//! Lists, named values, dates, temperatures, units and ranges of keys.

use super::building::{PLAIN, building};
use super::common::{Folder, feature};
use super::{run, verdict, wall_with};

#[test]
fn what_applies_to_a_value_applies_to_each_member() {
    for (steps, flagged) in [
        (".IfcWall.; Then none of [first word of Name of its materials] may be 'Mineral'", "north, south"),
        (".IfcWall.; Then [sum of (Thickness * 2) of its layers] must be at least 650 mm", "bare, inner, south"),
        (".IfcBuildingStorey.; Then [sum of quantity 'Width' of its contents] must be 800 mm", "00 ground, 01 first"),
        (".IfcBuildingStorey.; Then [sum of known quantity 'Width' of its contents] must be 800 mm", "01 first"),
        (
            ".IfcWall.; And [sum of Thickness of its layers] is called 'depth'; Then [depth] must be 350 mm",
            "bare, inner, south",
        ),
        (".IfcDoor.; Then [absolute value of (OverallWidth - 800 mm)] must be at most 60 mm", "hatch"),
        (".IfcDoor.; Then ［OverallWidth］ must be at least ８.５ dm", "hatch"),
        (".IfcSpace.; Then [quantity 'NetFloorArea'] must be at least 9 ㎡", "00.2"),
        (
            ".IfcDoor.; Then [Name] must be [column 'name' of the table for OverallWidth]; | width | name |; \
             | up to 700 mm | hatch |; | over 700 mm | gate |",
            "front",
        ),
    ] {
        assert_eq!(verdict(&run(steps, building(PLAIN))), flagged, "{steps}");
    }
}

#[test]
fn differences_of_temperatures_and_dates_are_measures() {
    let property = |name: &str, value: &str| format!("IFCPROPERTYSINGLEVALUE('{name}',$,{value},$)");
    let properties = [
        property("In", "IFCTHERMODYNAMICTEMPERATUREMEASURE(303.15)"),
        property("Out", "IFCTHERMODYNAMICTEMPERATUREMEASURE(283.15)"),
        property("Start", "IFCDATE('2026-01-31')"),
        property("End", "IFCDATE('2026-03-02')"),
        property("Stone", r"IFCLABEL('Be\X2\0301\X0\ton')"),
    ];
    let model = wall_with(&properties.each_ref().map(String::as_str));
    for (condition, expected) in [
        ("[property 'In' - property 'Out'] must be at most 5 °C", "Wall"),
        ("[property 'In' - property 'Out'] must be 20 ℃", "Passed"),
        ("[property 'In'] must be 30 °C", "Passed"),
        ("[property 'End' - property 'Start'] must be 30 d", "Passed"),
        ("[property 'End'] must be before 2026-03-02", "Wall"),
        ("[property 'End'] must be after [property 'Start']", "Passed"),
        ("[property 'Stone'] must be 'Béton'", "Passed"),
    ] {
        assert_eq!(verdict(&run(&format!(".IfcWall.; Then {condition}"), model.clone())), expected, "{condition}");
    }
}

#[test]
fn lint_warns_of_what_is_probably_not_meant_in_both_languages() {
    for (steps, name) in [
        (".IfcWall.\nThen [Name] must not be 'Basic.*'", "pattern-syntax"),
        (
            ".IfcWall.\nThen [count of zones of its bounded spaces where ObjectType is 'Flat'] must be 1",
            "where-reading",
        ),
        (".IfcBuildingStorey.\nThen [Name of first of its contents] must be given", "list-order"),
        (".IfcWall.\nAnd its attribute .Name.\nThen the values must be unique at depth 1", "beyond-the-scenario"),
    ] {
        let folder = Folder::new().with("a.feature", feature(&format!("Given an {steps}")));
        let [english, japanese] = ["en", "ja"].map(|lang| {
            let ran = folder.run(&["lint", "a.feature", "--format", "json", "--lang", lang]);
            let report: serde_json::Value = serde_json::from_str(&ran.out).unwrap();
            let is_it = |lint: &&serde_json::Value| lint["allow"].as_str().is_some_and(|tag| tag.ends_with(name));
            report["lints"]
                .as_array()
                .unwrap()
                .iter()
                .find(is_it)
                .unwrap_or_else(|| panic!("{steps}: {report}"))
                .clone()
        });
        assert_eq!(english["kind"], japanese["kind"]);
        assert!(!japanese["message"].as_str().unwrap().is_ascii(), "{japanese}");
    }
}
