//! Steps about the model as a whole.

use super::common::{all_of, either, quoted};
use crate::engine::{Args, Fault, Flow, Step, StepResult, Undecided, World};
use crate::schema::Release;
use crate::step;

pub const STEPS: &[Step] = &[
    step!(
        |_, _| Ok(()),
        "an IFC (model|file)",
        "Holds for every model. It opens a scenario that is about the model and not about some instances.",
        "Given an IFC model
         Then there must be exactly 1 instance(s) of .IfcProject."
    )
    .flow(Flow::Keeps)
    .for_any_schema(),
    step!(
        schema,
        "a (model|file) with Schema {values}",
        "The model follows one of these schemas: 'IFC2X3', 'IFC4' or 'IFC4.3'.",
        "Given a model with Schema 'IFC4' or 'IFC4.3'
         Given an .IfcWall.
         Then .Name. ^is not^ empty"
    )
    .flow(Flow::Schema)
    .for_any_schema(),
    step!(
        schema_identifier,
        "the Schema Identifier of the (model|file) must be {values}",
        "The header names exactly one of these schemas, addendum included.",
        "Given an IFC model
         Then the Schema Identifier of the model must be 'IFC4' or 'IFC4X3_ADD2'"
    )
    .flow(Flow::Keeps)
    .for_any_schema(),
    step!(
        model_view,
        "a (model|file) with Model View Definition {values}",
        "The header's `ViewDefinition [...]` lists one of these.",
        "Given a model with Model View Definition 'ReferenceView_V1.2'
         Then there must be at least 1 instance(s) of .IfcSite."
    )
    .flow(Flow::Keeps)
    .for_any_schema(),
    step!(
        count,
        r"there must be {comparison} {count} instance(s|\(s\))? of .{entity}.( ^{subtypes}^)?",
        "Counts the model's instances of an entity, with its subtypes unless told otherwise.",
        "Given an IFC model
         Then there must be less than 1 instance(s) of .IfcWallStandardCase. ^excluding subtypes^"
    )
    .flow(Flow::Counts),
    step!(
        none,
        "no .{entity}.( ^{subtypes}^)?",
        "The model has no instance of an entity.",
        "Given no .IfcSite.
         Given an .IfcBuilding.
         Then it must be assigned to the .IfcProject."
    )
    .flow(Flow::Counts),
    step!(
        presence,
        "the IFC model contains information on {text}",
        "Never fails. It makes a rule apply, and pass, when anything is selected.",
        "Given an .IfcSpace.
         Then the IFC model contains information on spaces"
    )
    .flow(Flow::Keeps),
    step!(
        existence,
        "assert existence",
        "Something must be left in the selection.",
        "Given an .IfcProject.
         Given its attribute .RepresentationContexts.
         Then assert existence"
    )
    .flow(Flow::Keeps),
];

fn schema(world: &mut World, args: &Args) -> StepResult {
    let names = args.list("values");
    let release = |name: &&str| {
        Release::named(name)
            .ok_or_else(|| Undecided::new(format!("'{name}' is not a schema; use 'IFC2X3', 'IFC4' or 'IFC4.3'")))
    };
    let own = world.schema().release;
    let holds = names.iter().map(release).collect::<Result<Vec<_>, _>>()?.contains(&own);
    world.judge_model((!holds).then(|| model_has("the schema", own.identifier(), either(&names))))
}

fn schema_identifier(world: &mut World, args: &Args) -> StepResult {
    let (model, names) = (world.model(), args.list("values"));
    let holds = names.iter().any(|name| name.eq_ignore_ascii_case(model.schema_identifier()));
    world.judge_model((!holds).then(|| model_has("the schema", model.schema_identifier(), either(&names))))
}

fn model_view(world: &mut World, args: &Args) -> StepResult {
    let (views, names) = (world.model().view_definitions(), args.list("values"));
    let holds = views.iter().any(|view| names.iter().any(|name| name.eq_ignore_ascii_case(view)));
    world.judge_model((!holds).then(|| model_has("the view definition", &all_of(&views), quoted(&names, false))))
}

fn model_has(what: &str, observed: &str, expected: String) -> Fault {
    Fault::new(format!("the model has {what} {observed}, needs {expected}")).expected(expected).observed(observed)
}

fn count(world: &mut World, args: &Args) -> StepResult {
    let (comparison, wanted) = (args.comparison(), args.count("count")?);
    let expected = if comparison.holds(0, wanted) && !comparison.holds(1, wanted) {
        "none".into()
    } else {
        format!("{comparison} {wanted}")
    };
    judge_count(world, args, |found| comparison.holds(found, wanted), expected)
}

fn none(world: &mut World, args: &Args) -> StepResult {
    judge_count(world, args, |found| found == 0, "none".into())
}

fn judge_count(world: &mut World, args: &Args, holds: impl Fn(usize) -> bool, expected: String) -> StepResult {
    let (model, name) = (world.model(), args.text("entity"));
    // An entity that this schema has dropped can still be in the file.
    let strays = model
        .ids_of(model.schema().unknown())
        .iter()
        .filter(|&&id| model.instance(id).entity_name().eq_ignore_ascii_case(name));
    let strays: Vec<_> = strays.copied().collect();
    let ids = if strays.is_empty() { &model.ids()[super::selection::range_of(&model, args)] } else { &strays };
    let fault = || {
        let examples: Vec<String> = ids.iter().take(3).map(|&id| format!("#{}", model.instance(id).number())).collect();
        let found = match ids.len() {
            0 => format!("no {name}"),
            1..=3 => format!("{} {name} ({})", ids.len(), examples.join(", ")),
            count => format!("{count} {name} ({}, …)", examples.join(", ")),
        };
        let fault =
            Fault::new(format!("the model has {found}, needs {expected}")).expected(format!("{expected} of {name}"));
        fault.observed(ids.len()).caused_by(ids.iter().copied())
    };
    world.judge_model((!holds(ids.len())).then(fault))
}

fn presence(world: &mut World, _: &Args) -> StepResult {
    world.judge_model(None)
}

fn existence(world: &mut World, _: &Args) -> StepResult {
    let label = world.label().to_owned();
    world.require_any(|| Fault::new(format!("has nothing in {label}")).expected("at least one").observed("none"))
}
