//! The facets of IDS as steps: material, property, classification and partOf. Each is a condition of the language.

use crate::engine::{Args, Flow, Step, StepResult, Undecided, World};
use crate::language::{Accepted, Having, Statement};
use crate::step;

/// A phrase that reads well after `Given` and after `Then`, and can be negated.
macro_rules! it_has {
    ($rest:literal) => {
        concat!("it {verb=has|has no|does not have|must have|must have no|must not have} (a |any |the )?", $rest)
    };
}

pub const STEPS: &[Step] = &[
    step!(
        material => require,
        it_has!("material( {values})?( matching {pattern:quoted})?( with the URI {uri:values})?"),
        "The object, or else its type, has a material. A value or an XSD pattern must match the name or category of a \
         material, set, layer, profile or constituent; a URI, the location of one of its references.",
        "Given an .IfcPile.\nThen it must have the material 'concrete' or 'steel'",
    )
    .flow(Flow::Keeps),
    step!(
        property => require,
        it_has!(
            "property {name:quoted} in {set:quoted}( as {type:word})?\
             ( with the value {values}| matching {pattern:quoted}| with a value( of)? {comparison} {number})?"
        ),
        "The object, its type or the material has a property or quantity with a value. Measures are compared in SI units.",
        "Given an .IfcWall.\nGiven it has the property 'IsExternal' in 'Pset_WallCommon' with the value 'true'\n\
         Then it must have the property 'ThermalTransmittance' in 'Pset_WallCommon' with a value of at most 0.3",
    )
    .flow(Flow::Keeps),
    step!(
        classification => require,
        it_has!("classification( {values})?( matching {pattern:quoted})?( in {system:values})?"),
        "The object, its type or the material is classified: with one of the codes or below it, in one of the systems.",
        "Given an .IfcWall.\nThen it must have a classification matching 'EF_25_.*' in 'Uniclass 2015'",
    )
    .flow(Flow::Keeps),
    step!(
        part_of => require,
        "it {verb=is|is not|must be|must not be} part of an? .{entities}.( {subtypes})?\
         ( of predefined type {values})?( by .{relations:entities}.)?",
        "The object is, at any distance, part of such a whole: by the named relationships, or else by aggregation, \
         grouping, containment, nesting, voiding and filling.",
        "Given an .IfcDoor.\nThen it must be part of an .IfcBuildingStorey. by .IfcRelContainedInSpatialStructure.",
    )
    .flow(Flow::Keeps),
];

fn material(args: &Args) -> Result<Statement, Undecided> {
    statement(args, Having::Material { value: accepted(args), uris: texts(args, "uri") })
}

fn property(args: &Args) -> Result<Statement, Undecided> {
    let (name, set) = (args.unquoted("name").to_owned(), args.unquoted("set").to_owned());
    let data_type = args.has("type").then(|| args.text("type").to_owned());
    let bound = args.has("comparison").then(|| (args.comparison(), args.text("number").to_owned()));
    statement(args, Having::Property { name, set, data_type, value: accepted(args), bound })
}

fn classification(args: &Args) -> Result<Statement, Undecided> {
    statement(args, Having::Classification { value: accepted(args), systems: texts(args, "system") })
}

fn part_of(args: &Args) -> Result<Statement, Undecided> {
    let [entities, predefined_types, relations] = ["entities", "values", "relations"].map(|name| texts(args, name));
    statement(args, Having::Whole { entities, subtypes: args.subtypes().unwrap_or(true), predefined_types, relations })
}

fn texts(args: &Args, name: &str) -> Vec<String> {
    args.list(name).into_iter().map(str::to_owned).collect()
}

fn accepted(args: &Args) -> Accepted {
    let pattern = args.has("pattern").then(|| args.unquoted("pattern").to_owned());
    Accepted { options: texts(args, "values"), pattern }
}

fn statement(args: &Args, having: Having) -> Result<Statement, Undecided> {
    Statement::of_facet(having, args.negates("verb"))
}

fn require(world: &mut World, statement: &Statement) -> StepResult {
    statement.run(world)
}
