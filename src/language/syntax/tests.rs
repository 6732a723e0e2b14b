use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed};

use super::words::{FACTS, FUNCTIONS, MEASURES, QUANTIFIERS, STATES, VERBS, Words};
use super::*;
use crate::language::ways::WAYS;

fn printed(text: &str) -> String {
    parse(text).unwrap_or_else(|error| panic!("{text}: {error}")).root.to_string()
}

#[test]
fn words_bind_as_people_read_them() {
    for (text, meaning) in [
        (
            "[2 * property 'R' + property 'T'] is between 1m and 2 m",
            "[(2 * property 'R') + property 'T'] is between 1 m and 2 m",
        ),
        (
            "[count of contents of its storey where class is IfcDoor] >= 1",
            "[count of ((contents of its storey) where [class] is IfcDoor)] is at least 1",
        ),
        (
            "some of [Name of material of its layers where Thickness is 1 in] is 'a'",
            "some of [Name of material of (its layers where [Thickness] is 1 in)] is 'a'",
        ),
        (
            "[Name] is 'a', 'b' or [Tag] or [Tag] is 'c' and it is physical",
            "[Name] is 'a' or 'b' or [Tag], or ([Tag] is 'c' and [it] is physical)",
        ),
        ("[Name], if it has one, must be 60 in any case", "[Name] if it has one must be 60 in any case"),
        ("[Name] must be 'a' or 'b' if it has one", "[Name] if it has one must be 'a' or 'b'"),
        ("[Name] must be [Tag] within 5%, if it has one.", "[Name] must be [Tag] if it has one within 5%"),
        (
            "[2nd part of Name of its type split by '_'] is empty",
            "[second part of (Name of its type) split by '_'] is not given",
        ),
        ("([Tag] + 'x') is [Name] and ([Tag] is given)", "[Tag + 'x'] is [Name] and [Tag] is given"),
        (
            "[sum of (Thickness / 2) of its layers] is 2026-03-31",
            "[sum of (Thickness / 2) of its layers] is '2026-03-31'",
        ),
        ("[header organisation] is 12e-6 1/K or 3/h", "[header 'organization'] is 0.000012 1/K or 3 /h"),
        ("[its host] ^must be^ an .IfcWall. or an .IfcSlab.", "[its host] must be IfcWall or IfcSlab"),
    ] {
        assert_eq!(printed(text), meaning);
    }
}

#[test]
fn an_error_points_at_its_place() {
    for (text, spot, repeat, cause) in [
        ("[Name] is 30 mpa", "mpa", 0, "did you mean MPa?"),
        ("[Name] is 1,5 m", "1,5", 0, "decimal point"),
        ("[Name] is [Name] Name", "Name", 2, "expected `and`"),
        ("the .IfcWall. must be Name", ".IfcWall.", 0, "expected a value"),
        ("some of [Name of its spaces] must be 'a', 'b'", "'b'", 0, "put `or` before the last"),
        ("some of [Name of its spaces] must be 'a' and 'b'", "and", 0, "a condition of its own"),
        ("[Name] may be 'a'", "may", 0, "demands nothing"),
        ("[Name] is given where [Tag] is given", "where", 0, "follows a list"),
        ("[property FireRating] is given", "FireRating", 0, "a name in quotes"),
        ("[sum Thickness of its layers] is 1 m", "Thickness", 0, "write `sum of …`"),
    ] {
        let error = parse(text).unwrap_err();
        let found = error.diagnostic.span.spot.as_ref().unwrap();
        assert!(
            (found.text.as_str(), found.repeat) == (spot, repeat) && error.to_string().contains(cause),
            "{text}: {error:?}"
        );
    }
}

#[test]
fn a_step_past_the_limits_is_refused() {
    let nested = |open: &str, close: &str| format!("{}Name{} is given", open.repeat(150), close.repeat(150));
    for text in [
        nested("(", ")"),
        nested("[", "]"),
        nested("not ", ""),
        nested("whole of ", ""),
        nested("", " + 1"),
        nested("- ", ""),
    ] {
        assert!(parse(text.as_str()).unwrap_err().to_string().contains("more than 32 deep"), "{text}");
    }
    assert!(
        parse(&*format!("[Name] is '{}'", "a".repeat(LONGEST))).unwrap_err().to_string().contains("longer than 2000")
    );
}

fn words<T>(words: Words<T>) -> impl Strategy<Value = &'static str> {
    select(Vec::from_iter(words.iter().flat_map(|(names, ..)| names.iter().copied())))
}

fn clause(value: BoxedStrategy<String>) -> BoxedStrategy<String> {
    let verb = prop_oneof![
        words(VERBS),
        select(vec!["is", "is not", "is nearer than 1 m to", "<=", "must be at least", "does not match"])
    ];
    let operand = prop_oneof![value.clone().prop_map(|value| format!("[{value}]")), Just("'a'".to_owned())];
    let test = prop_oneof![
        words(STATES).prop_map(|state| format!("must be {state}")),
        select(vec![
            "has no material",
            "must have the material 'a', 'b' or 'c' matching 'd' with the URI 'e'",
            "does not have the property 'P' in 'S' as IfcLabel with the value 'a'",
            "has a classification matching 'a' in 'S'",
            "must not be part of an .IfcZone. or .IfcSystem. without subtypes of predefined type 'a' by .IfcRelNests.",
        ])
        .prop_map(str::to_owned),
        (verb, operand).prop_map(|(verb, operand)| format!("{verb} {operand}"))
    ];
    let quantifier = prop_oneof![Just(""), words(QUANTIFIERS)];
    let endings = vec![
        " in any case",
        " within 2%",
        " even if related",
        " if it has one",
        " or 'z'",
        " and -3 mm",
        " per [its storey]",
    ];
    let ending = prop_oneof![4 => Just(""), 1 => select(endings)];
    (quantifier, value, test, ending).prop_map(|(all, one, test, end)| format!("{all} [{one}] {test}{end}")).boxed()
}

/// Mostly well formed.
fn step() -> impl Strategy<Value = String> {
    let ways = || select(Vec::from_iter(WAYS.iter().map(|way| way.name())));
    let leaves = vec![
        "Name",
        "tag",
        "it",
        "the element",
        "'a'",
        "\"it's\"",
        "-1.5e3 kg/m3",
        "5%",
        "true",
        "IfcWall",
        "all .IfcDoor. or .IfcWindow.",
        "length unit",
        "own property 'P' in sets matching 'a.*'",
        "classifications in 'S'",
        "column 2 of the table",
        "its last layer",
        "first 2 characters of Tag",
    ];
    let value = prop_oneof![select(leaves), ways(), words(FACTS), words(MEASURES)]
        .prop_map(str::to_owned)
        .prop_recursive(3, 12, 3, move |inner| {
            prop_oneof![
                (words(FUNCTIONS), inner.clone()).prop_map(|(function, value)| format!("{function} {value}")),
                (ways(), inner.clone()).prop_map(|(way, value)| format!("{way} of {value}")),
                (inner.clone(), select(vec!["+", "-", "*", "/", "or else"]), inner.clone())
                    .prop_map(|(a, sign, b)| format!("{a} {sign} {b}")),
                (inner.clone(), clause(inner.clone()))
                    .prop_map(|(list, condition)| format!("({list}) where {condition}")),
                (inner.clone(), inner.clone()).prop_map(|(each, list)| format!("({each}) of {list}")),
                inner.clone().prop_map(|value| format!("last layer of {value}")),
                inner.clone().prop_map(|value| format!("distance to {value}")),
                inner.clone().prop_map(|value| format!("12th part of ({value}) split by '-'")),
                inner.prop_map(|value| format!("column 'c' of 't.csv' for {value}")),
            ]
        });
    clause(value.boxed()).prop_recursive(2, 4, 2, |inner| {
        let shapes = select(vec![
            "A and B",
            "A, or B",
            "not (A) or B",
            "if A, then B",
            "(A or B), itself or through some of [its parts]",
        ]);
        (shapes, inner.clone(), inner).prop_map(|(shape, a, b)| {
            shape
                .chars()
                .map(|own| match own {
                    'A' => a.clone(),
                    'B' => b.clone(),
                    other => other.to_string(),
                })
                .collect()
        })
    })
}

fn reads_back(text: &str) -> Result<bool, TestCaseError> {
    let Ok(tree) = parse(text) else { return Ok(false) };
    let printed = tree.root.to_string();
    prop_assert_eq!(
        parse(printed.as_str()).map(|again| again.root),
        Ok(tree.root),
        "{} was printed as {}",
        text,
        printed
    );
    Ok(true)
}

#[test]
fn what_is_read_is_printed_so_that_it_reads_the_same() {
    let config = Config { cases: 1500, rng_seed: RngSeed::Fixed(14), failure_persistence: None, ..Config::default() };
    let read = std::cell::Cell::new(0);
    let test = |text: String| reads_back(&text).map(|is_read| read.set(read.get() + usize::from(is_read)));
    proptest::test_runner::TestRunner::new(config).run(&step(), test).unwrap();
    assert!(read.get() > 300, "only {} steps were well formed", read.get());
}

proptest! {
    #![proptest_config(Config { cases: 1000, rng_seed: RngSeed::Fixed(14), failure_persistence: None, ..Config::default() })]

    #[test]
    fn a_damaged_step_never_panics(text in step(), cut in any::<prop::sample::Index>(), length in 0..9_usize, noise in "[\\[\\]()'\".,:^°/ aé0-9-]{0,3}") {
        let mut characters: Vec<char> = text.chars().collect();
        let start = cut.index(characters.len());
        characters.splice(start..characters.len().min(start + length), noise.chars());
        reads_back(&String::from_iter(characters))?;
    }
}
