//! The fixed words of the grammar, each with its meaning for the reference. Of several for one thing, the
//! first is printed.

use super::{Fact, Figure, Function, Kind, Measured, Quantifier, Relation, Test, TextTest};
use crate::engine::Comparison;
use crate::ifc::map::Coordinate;

pub type Words<T> = &'static [(&'static [&'static str], T, &'static str)];

pub const FACTS: Words<Fact> = &[
    (&["class", "entity type", "entity"], Fact::Class, "Its entity. `class is IfcWall` holds for subtypes too."),
    (
        &["predefined type"],
        Fact::PredefinedType,
        "Its own, else its type's. A user-defined one also goes by its own name; `NOTDEFINED` is not `given`. A system without one has its `ObjectType`.",
    ),
    (
        &["mass"],
        Fact::Amount(Figure::Mass),
        "Of an element, a place, a group or a material amount, as the take-off has it. It is missing if a part is unknown.",
    ),
    (
        &["carbon", "embodied carbon"],
        Fact::Amount(Figure::Carbon),
        "In `kgCO2e`, by the factors in the table of materials. It is missing where the mass would be, or without a factor.",
    ),
    (
        &["share"],
        Fact::Amount(Figure::Share),
        "Of a material amount: its part of the whole volume, air gaps aside. For one element it needs no shape.",
    ),
    (&["layer area"], Fact::Amount(Figure::LayerArea), "Of a material amount: the area of its layers."),
    (
        &["elevation"],
        Fact::Elevation,
        "A storey's `Elevation`; without one, or for another product, the height of its placement.",
    ),
    (&["attributes"], Fact::Attributes, "The list of its attributes' texts and numbers."),
    (&["schema"], Fact::Schema, "`'IFC2X3'`, `'IFC4'` or `'IFC4X3'`."),
    (&["file name"], Fact::FileName, "The name of its model's file, without the folder."),
    (&["file path"], Fact::FilePath, "What the report calls its model, which tells the models of a run apart."),
    (
        &["map name"],
        Fact::MapName,
        "The name of the map's coordinate system, such as `'EPSG:25832'`. In IFC2X3 it comes from `ePSet_ProjectedCRS`.",
    ),
    (
        &["map eastings", "map easting"],
        Fact::MapOrigin(Coordinate::Eastings),
        "How far east on the map the project's origin is. In IFC2X3 it comes from `ePSet_MapConversion`.",
    ),
    (
        &["map northings", "map northing"],
        Fact::MapOrigin(Coordinate::Northings),
        "How far north on the map the project's origin is.",
    ),
    (&["map height"], Fact::MapOrigin(Coordinate::Height), "How high above the map's datum the project's origin is."),
    (
        &["map rotation"],
        Fact::MapRotation,
        "The angle from the map's east to the project's x axis, anticlockwise, from -180° to 180°.",
    ),
];

/// Of a product's shape, whatever its quantities say.
pub const MEASURES: Words<Measured> = &[
    (&["volume"], Measured::Volume, "Less its openings. A shape that is not closed leaves the rule undecided."),
    (&["surface area"], Measured::SurfaceArea, "Of all its faces."),
    (&["plan area"], Measured::PlanArea, "Of its shadow from straight above."),
    (&["top"], Measured::Top, "The level of its highest point. A storey's is the bottom of the next one up."),
    (&["bottom"], Measured::Bottom, "The level of its lowest point, or of a storey's floor."),
    (&["height"], Measured::Height, "From its bottom to its top."),
    (
        &["box length"],
        Measured::BoxLength,
        "The longer side of the narrowest rectangle around its plan. Of a stub wall, that is its thickness.",
    ),
    (&["box width"], Measured::BoxWidth, "The shorter side of that rectangle."),
    (
        &["steepest slope"],
        Measured::SteepestSlope,
        "The rise over the run of the steepest face of its top, such as `5%`. A face of more than 60° is a side.",
    ),
    (&["least x"], Measured::LeastX, "Where its box along the project's axes starts."),
    (&["greatest x"], Measured::GreatestX, "Where that box ends."),
    (&["least y"], Measured::LeastY, "Where its box along the project's axes starts, in y."),
    (&["greatest y"], Measured::GreatestY, "Where that box ends, in y."),
];

pub const FUNCTIONS: Words<Function> = &[
    (&["count of", "number of"], Function::Count, "How many values a list has. A count of nothing is 0."),
    (
        &["sum of", "total of"],
        Function::Sum,
        "The total. It is missing if the list is empty, or if a member is missing.",
    ),
    (
        &["least of", "minimum of", "smallest of"],
        Function::Least,
        "The least number, or the earliest date. It is missing where a sum would be.",
    ),
    (
        &["greatest of", "maximum of", "largest of"],
        Function::Greatest,
        "The greatest number, or the latest date. It is missing where a sum would be.",
    ),
    (&["average of", "mean of"], Function::Average, "The mean. It is missing where a sum would be."),
    (
        &["known"],
        Function::Known,
        "The list without its missing members: `sum of known …` is the total of what is known.",
    ),
    (&["absolute value of"], Function::Absolute, "A number without its sign."),
    (&["distinct"], Function::Distinct, "The list without repeats."),
    (&["sequence of"], Function::Sequence, "A whole list as one text, for `unique` and `identical`."),
    (&["number in"], Function::Number, "The one number in a text: 60 in `'EI60'`."),
    (&["numbers in"], Function::Numbers, "The list of the numbers in a text."),
    (&["words of"], Function::Words, "The list of what stands between a text's spaces."),
    (&["length of"], Function::Length, "The number of characters in a text."),
    (&["text of"], Function::Text, "A bare number, a boolean or a class as a text; a text as it is."),
    (&["trimmed"], Function::Trimmed, "A text without the spaces at its ends."),
    (&["data type of"], Function::DataType, "Such as `IfcLabel` or `IfcBoolean`."),
];

pub const QUANTIFIERS: Words<Quantifier> = &[
    (&["some of", "any of", "at least one of"], Quantifier::Some, "At least one member."),
    (
        &["each of", "every one of", "all of", "every", "each"],
        Quantifier::Each,
        "All members, of which there must be one at least.",
    ),
    (&["none of"], Quantifier::None, "No member. It holds of an empty list, but not of a member that is missing."),
];

const ORDERED: &str = "For numbers, dates, times and durations.";

/// What follows `is` or `must be`.
pub const STATES: Words<Test> = &[
    (&["given"], Test::Given, "It has a value that is not blank, unknown or `NOTDEFINED`; a list has such a member."),
    (
        &["at least", "greater than or equal to", "no less than", "on or after", "no earlier than"],
        Test::Compare(Comparison::AtLeast),
        ORDERED,
    ),
    (
        &["at most", "less than or equal to", "no more than", "on or before", "no later than"],
        Test::Compare(Comparison::AtMost),
        ORDERED,
    ),
    (&["more than", "greater than", "above", "over", "after", "later than"], Test::Compare(Comparison::More), ORDERED),
    (&["less than", "below", "under", "before", "earlier than"], Test::Compare(Comparison::Less), ORDERED),
    (&["between"], Test::Between, "`between A and B` includes both ends."),
    (&["a multiple of"], Test::MultipleOf, "A whole number of times as much."),
    (
        &["one of", "in", "among"],
        Test::Among,
        "Equal to one of some values, or to a member of a list. `one of:` takes a data table.",
    ),
    (&["the same as"], Test::SameAs, "Two lists have equal members, in the same order if they have one."),
    (
        &["unique"],
        Test::Unique,
        "No other selected element has the value. `unique per [key]` compares only those with the same key.",
    ),
    (&["identical"], Test::Identical, "All selected elements have one value; also `per [key]`."),
    (&["a boolean"], Test::Kind(Kind::Boolean), "True or false, and not a text that says so."),
    (&["a number"], Test::Kind(Kind::Number), "With or without a unit."),
    (&["a whole number", "an integer"], Test::Kind(Kind::WholeNumber), "A bare number without a fraction."),
    (&["a text"], Test::Kind(Kind::Text), "A label, an identifier and the like."),
    (&["a date"], Test::Kind(Kind::Date), "A text such as `2026-03-31`, perhaps with a time."),
    (&["a URI"], Test::Kind(Kind::Uri), "An absolute URI (RFC 3986)."),
    (
        &["physical"],
        Test::Kind(Kind::Physical),
        "An element that is made of something: no opening or other feature, virtual element or provision.",
    ),
    (
        &["nearer than", "closer than"],
        Test::Spatial(Relation::Nearer),
        "`nearer than 1 m to [L]`: the gap between its shape and that of some other member of L is narrower.",
    ),
];

/// Verbs, as they follow `must` and as they stand alone.
pub const VERBS: Words<Test> = &[
    (&["contain", "contains"], Test::Text(TextTest::Contains), "For texts."),
    (&["start with", "starts with", "begin with", "begins with"], Test::Text(TextTest::Starts), "For texts."),
    (&["end with", "ends with"], Test::Text(TextTest::Ends), "For texts."),
    (&["match", "matches"], Test::Text(TextTest::Matches), "An XSD pattern, as in IDS, matches the whole text."),
    (&["equal", "equals"], Test::Compare(Comparison::Equal), "The same as `is`."),
    (
        &["lead back to it", "leads back to it"],
        Test::LeadsBack,
        "Following the way again and again returns to the element.",
    ),
    (
        &["have a shape", "has a shape"],
        Test::Kind(Kind::Shaped),
        "It has a body with faces, of which its openings leave something, or its parts have.",
    ),
    (
        &["have a closed shape", "has a closed shape"],
        Test::Kind(Kind::Closed),
        "Its shape can be made, and has a volume.",
    ),
    (
        &["run into", "runs into", "clash with", "clashes with"],
        Test::Spatial(Relation::RunsInto),
        "Its shape overlaps that of some other member of a list by more than 1 mm, or `by more than 10 mm`.",
    ),
    (
        &["lie within", "lies within"],
        Test::Spatial(Relation::LiesWithin),
        "All of it is inside some member of a list, or between a storey's bottom and top, `give or take` 1 mm or more.",
    ),
    (
        &["stand on", "stands on"],
        Test::Spatial(Relation::StandsOn),
        "Some of it is right above some other member of a list, with a gap of at most 1 mm or the tolerance.",
    ),
    (
        &["have the same shape and place as", "has the same shape and place as"],
        Test::Spatial(Relation::SameShape),
        "Its surface is within 1 mm, or the tolerance, of that of some other member of a list.",
    ),
];

/// The fields of a file's header, as ISO 10303-21 calls them.
pub const HEADER_FIELDS: [&str; 10] = [
    "description",
    "implementation_level",
    "name",
    "time_stamp",
    "author",
    "organization",
    "preprocessor_version",
    "originating_system",
    "authorization",
    "schema_identifiers",
];

pub const ORDINALS: [&str; 10] =
    ["first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth"];

pub fn name_of<T: PartialEq>(words: Words<T>, meant: &T) -> Option<&'static [&'static str]> {
    words.iter().find(|(_, listed, _)| listed == meant).map(|(names, ..)| *names)
}
