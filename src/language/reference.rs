//! Every word of the language, with its meaning.

use super::syntax::words::{FACTS, FUNCTIONS, MEASURES, QUANTIFIERS, STATES, VERBS, Words};
use super::units::Unit;
use super::ways::WAYS;

pub struct Entry {
    /// Alternatives that mean the same.
    pub phrases: Vec<String>,
    pub meaning: String,
}

const VALUES: &[(&str, &str)] = &[
    (
        "Name; OverallWidth; HasOpenings",
        "Any attribute or inverse, with a capital. `Thickness` is a layer's `LayerThickness`.",
    ),
    (
        "property 'P'",
        "From the occurrence, else from its type; a standard set comes before others. A material has properties too.",
    ),
    (
        "property 'P' in 'Set'; property 'P' in sets matching 'Pset_.*Common'",
        "Only from that set, or from those that match a pattern.",
    ),
    (
        "quantity 'Q'; quantity 'Q' in 'Set'",
        "The same among quantity sets. A standard one is also found as `BaseQuantities`.",
    ),
    ("own property 'P'; own quantity 'Q'", "Not from its type. The type's alone is `property 'P' of its type`."),
    (
        "classification in 'System'; classifications in systems matching 'Uniclass.*'",
        "Its code, or the list of its codes, or else its type's. Without `in`, in any system.",
    ),
    (
        "header 'author'",
        "A field of the file's header: also `'organization'`, `'time_stamp'`, `'originating_system'`, `'description'` and the others.",
    ),
    ("length unit; area unit; angle unit", "The project's unit of a kind, as an amount: `[length unit] must be 1 mm`."),
    (
        "column 'C' of 'table.csv'",
        "The list of a column's cells below its header. `column 1` is by number, in a table without a header.",
    ),
    (
        "column 'C' of 'table.csv' for V",
        "The cell in the row whose first cell is V, or is the narrowest range that holds V, such as `up to 22 mm`. `of the table` means the data table below the step.",
    ),
    (
        "it; the element; the project",
        "`it` is the element, but within `where` the member of the list. `the element` is always the element.",
    ),
    ("all .IfcSpace.", "The list of all instances of a class in the model, or under `@all-models` in all of them."),
    (
        "'text'; 12; 100 mm; 5%; 2026-03-31; true; false; unknown; IfcWall",
        "A text, a bare number, a measure, a date, a boolean or a class.",
    ),
];

const DISTANCE: &[(&str, &str)] = &[(
    "distance to L; distance from A to L",
    "The width of the gap between its shape, or A's, and that of the nearest other member of a list.",
)];

const COMBINING: &[(&str, &str)] = &[
    (
        "V of W; (V) of W",
        "What W has: `Name of its type`, `(Thickness / 2) of its layers`. Of a list, it gives a list.",
    ),
    (
        "L where CONDITION",
        "The members for which the condition holds. It goes with the nearest list before it, and runs to the bracket.",
    ),
    ("first of L; last of L; 3rd of L", "One member of an ordered list, by its place."),
    (
        "its first layer; first layer of W; last word of T",
        "One layer, word or the like. Of a list, it gives one for each member.",
    ),
    ("parts of T split by '_'; 2nd part of T split by '_'", "A text cut at a separator."),
    ("first 3 characters of T; last 2 characters of T", "The start or the end of a text."),
    (
        "A + B; A - B; A * B; A / B",
        "Arithmetic, with parentheses. One side may be a list. `+` also joins two texts, and `-` gives the time between two dates.",
    ),
    ("A or else B", "B, where A is not given. A constant stands in for each member of a list that is not given."),
];

const FACETS: &[(&str, &str)] = &[(
    "has the material 'M'; has the property 'P' in 'Set'; has the classification 'C'; is part of an .IfcZone.",
    "A facet of IDS, in the words of its step, said of any element: `each of [its parts] must have a material`.",
)];

const JOINING: &[(&str, &str)] = &[
    (
        "is A; must be A, B or C",
        "Equal to one of some values. `is` and `must be` are the same; the keyword decides what a step does.",
    ),
    (
        "is not; must not be; does not contain; must not contain",
        "The opposite. A missing value meets neither, but within `where` it meets this.",
    ),
    ("within 1 mm; within 5%; give or take 1 mm", "A tolerance for a comparison. A percentage is of the right side."),
    ("in any case", "Letter case is ignored."),
    ("even if related", "A shape is also compared with its host, what it hosts, and the other parts of its whole."),
    ("if it has one", "A missing value is no finding. It is about the last value in brackets before it."),
    ("C and D; C, or D; not C; (C)", "`and` binds more tightly than `or`."),
    ("if C, then D", "D must hold where C does."),
    (
        "C, itself or through each of [W]",
        "C holds of it, or in the same way of each thing that W leads to, at any depth. Also `some of`.",
    ),
];

/// By topic.
pub fn entries() -> Vec<(&'static str, Vec<Entry>)> {
    fn listed<T>(words: Words<T>, before: &str, after: &str) -> impl Iterator<Item = Entry> {
        let entry = move |(names, _, meaning): &(&[&str], T, &str)| Entry {
            phrases: names.iter().map(|name| format!("{before}{name}{after}")).collect(),
            meaning: (*meaning).to_owned(),
        };
        words.iter().map(entry)
    }
    let written = |rows: &'static [(&str, &str)]| {
        rows.iter().map(|(phrases, meaning)| Entry {
            phrases: phrases.split("; ").map(str::to_owned).collect(),
            meaning: (*meaning).to_owned(),
        })
    };
    let ways = WAYS.iter().map(|way| Entry {
        phrases: way.words.iter().map(|words| format!("its {words}")).collect(),
        meaning: format!("{}{}", if way.is_list() { "A list. " } else { "" }, way.meaning),
    });
    let units = Entry {
        phrases: Unit::symbols().map(str::to_owned).collect(),
        meaning:
            "With SI prefixes, exponents and in products: `km`, `m2`, `m³/h`, `kWh`, `W/m2K`, `1/K`. All that follows a `/` divides. A currency goes by its code, such as `EUR`."
                .into(),
    };
    vec![
        ("Values", written(VALUES).chain(listed(FACTS, "", "")).collect()),
        ("Measured on a shape", listed(MEASURES, "", "").chain(written(DISTANCE)).collect()),
        ("Ways to other things", ways.collect()),
        ("Lists, texts and arithmetic", written(COMBINING).chain(listed(FUNCTIONS, "", " V")).collect()),
        ("Before a list", listed(QUANTIFIERS, "", " [L]").collect()),
        ("Comparisons", listed(STATES, "is ", "").chain(listed(VERBS, "", "")).chain(written(FACETS)).collect()),
        ("Equality, and joining conditions", written(JOINING).collect()),
        ("Units", vec![units]),
    ]
}
