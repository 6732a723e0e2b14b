//! The facets of IDS as steps: material, property, classification and partOf.

use std::collections::BTreeSet;

use crate::engine::{Args, Fault, Flow, Step, StepResult, Undecided, World};
use crate::ids::facets::{ClassificationFacet, EntityFacet, MaterialFacet, PartOfFacet, PropertyFacet};
use crate::ids::{Cardinality, Constraint, Facet, Pattern, Requirement, Side, audit};
use crate::ifc::part_of::Relation;
use crate::model::Id;
use crate::schema::{self, Kinds};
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

fn material(args: &Args) -> Result<Requirement, Undecided> {
    requirement(args, Facet::Material(MaterialFacet { value: value(args)?, reference: one_of(args, "uri") }))
}

fn property(args: &Args) -> Result<Requirement, Undecided> {
    // With no data type to go by, 'TRUE' could be a label, but far more often means a boolean that it would never match.
    let is_capitalised = |value: &&str| ["TRUE", "True", "FALSE", "False"].contains(value);
    if let Some(value) = args.list("values").into_iter().find(is_capitalised).filter(|_| !args.has("type")) {
        let lower = value.to_lowercase();
        return Err(Undecided::new(format!(
            "write '{lower}' for a boolean, or add `as IfcLabel` if '{value}' is a text"
        )));
    }
    let facet = PropertyFacet {
        set: Constraint::exactly(args.unquoted("set")),
        name: Constraint::exactly(args.unquoted("name")),
        data_type: args.has("type").then(|| args.text("type").to_ascii_uppercase()),
        value: if args.has("comparison") { Some(compared(args)?) } else { value(args)? },
    };
    requirement(args, Facet::Property(facet))
}

fn classification(args: &Args) -> Result<Requirement, Undecided> {
    requirement(
        args,
        Facet::Classification(ClassificationFacet { system: one_of(args, "system"), value: value(args)? }),
    )
}

fn part_of(args: &Args) -> Result<Requirement, Undecided> {
    let mut names = BTreeSet::new();
    for name in args.list("entities") {
        names.insert(name);
        // Unlike IDS, a step that names an entity means its subtypes too.
        for schema in schema::all().filter(|_| args.subtypes().unwrap_or(true)) {
            Kinds::named(schema, &[name], true).names().for_each(|name| _ = names.insert(name));
        }
    }
    let name = Constraint::one_of(names.into_iter().map(str::to_ascii_uppercase));
    let relation = |name| {
        Relation::named(name).ok_or_else(|| Undecided::new(format!("{name} does not make one object part of another")))
    };
    let relations = args.list("relations").into_iter().map(relation).collect::<Result<_, _>>()?;
    let whole = EntityFacet { name, predefined_type: one_of(args, "values") };
    requirement(args, Facet::PartOf(PartOfFacet { whole, relations }))
}

fn one_of(args: &Args, name: &str) -> Option<Constraint> {
    args.has(name).then(|| Constraint::one_of(args.list(name)))
}

fn value(args: &Args) -> Result<Option<Constraint>, Undecided> {
    let mut constraint = one_of(args, "values");
    if args.has("pattern") {
        let pattern = Pattern::new(args.unquoted("pattern")).map_err(Undecided::of)?;
        if let Some(warning) = pattern.warning() {
            return Err(Undecided::of(warning));
        }
        constraint.get_or_insert_default().add_pattern(pattern);
    }
    Ok(constraint)
}

fn compared(args: &Args) -> Result<Constraint, Undecided> {
    let (comparison, limit) = (args.comparison(), args.text("number"));
    let side = match [-1, 0, 1].map(|found| comparison.holds(found, 0)) {
        [false, true, false] => return Ok(Constraint::exactly(limit)),
        [false, true, true] => Side::AtLeast,
        [false, false, true] => Side::Above,
        [true, true, false] => Side::AtMost,
        [true, false, false] => Side::Below,
        _ => {
            return Err(Undecided::new(
                "to rule a value out, write `it must not have the property ... with the value ...`",
            ));
        }
    };
    let mut constraint = Constraint::default();
    constraint.add_bound(side, limit).map_err(Undecided::of)?;
    Ok(constraint)
}

fn requirement(args: &Args, facet: Facet) -> Result<Requirement, Undecided> {
    if let Some(flaw) = audit::flaws(&facet).into_iter().find(|flaw| flaw.matches_nothing) {
        return Err(Undecided::of(flaw.message));
    }
    Ok(Requirement::new(facet, if args.negates("verb") { Cardinality::Prohibited } else { Cardinality::Required }))
}

fn require(world: &mut World, requirement: &Requirement) -> StepResult {
    let model = world.model();
    let ids =
        world.members().map(|member| Ok(member.expect_instance()?.id())).collect::<Result<Vec<Id>, Undecided>>()?;
    let (failing, near_miss) = match requirement.cardinality {
        _ if world.judges() => requirement.judge(&model, &ids),
        cardinality => requirement.facet.filter(&model, &ids, cardinality == Cardinality::Required),
    };
    match near_miss {
        Some(near) if near.is_blind && (failing.is_empty() || !world.judges()) => {
            return Err(Undecided::of(near.message));
        }
        near => near.into_iter().for_each(|near| world.remark(near.message)),
    }
    world.require_not(&failing, || {
        requirement.failures(&model, &failing).iter().map(|failure| Fault::from(&*failure.wording)).collect()
    })
}
