//! Steps about the model as a whole.

use std::borrow::Cow;

use crate::engine::{Args, Comparison, Fault, Flow, Step, StepResult, Undecided, World, fault};
use crate::message::{Argument, all_of, either, say};
use crate::model::{Id, Model};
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
    .flow(Flow::Model),
    step!(
        releases => schema,
        "a (model|file) with Schema {values}",
        "The model follows one of these schemas: 'IFC2X3', 'IFC4' or 'IFC4.3'.",
        "Given a model with Schema 'IFC4' or 'IFC4.3'
         Given an .IfcWall.
         Then .Name. ^is not^ empty"
    )
    .flow(Flow::Schema),
    step!(
        schema_identifier,
        "the Schema Identifier of the (model|file) must be {values}",
        "The header names exactly one of these schemas, addendum included.",
        "Given an IFC model
         Then the Schema Identifier of the model must be 'IFC4' or 'IFC4X3_ADD2'"
    )
    .flow(Flow::Model),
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
    .flow(Flow::Model)
    .never_failing(),
    step!(
        existence,
        "assert existence",
        "Something must be left in the selection.",
        "Given an .IfcProject.
         Given its attribute .RepresentationContexts.
         Then assert existence"
    )
    .flow(Flow::Exists),
];

fn releases(args: &Args) -> Result<Vec<Release>, Undecided> {
    let unknown = |name| Undecided::of(say!("not-a-schema", name)).at_word(name);
    args.list("values").into_iter().map(|name| Release::named(name).ok_or_else(|| unknown(name))).collect()
}

#[allow(clippy::ptr_arg, reason = "the type is the parser's")]
fn schema(world: &mut World, releases: &Vec<Release>) -> StepResult {
    let own = world.schema().release;
    let fault = || wrong_schema(own.identifier(), either(releases.iter().map(|release| release.family())));
    world.judge_model((!releases.contains(&own)).then(fault))
}

fn schema_identifier(world: &mut World, args: &Args) -> StepResult {
    let (model, names) = (world.model(), args.list("values"));
    let holds = names.iter().any(|name| name.eq_ignore_ascii_case(model.schema_identifier()));
    world.judge_model((!holds).then(|| wrong_schema(model.schema_identifier(), either(&names))))
}

fn wrong_schema(observed: &str, expected: Argument) -> Fault {
    fault!("wrong-schema", observed, expected = &expected).sides(expected, observed)
}

fn count(world: &mut World, args: &Args) -> StepResult {
    judge_count(world, args, args.comparison(), args.count("count")?)
}

fn none(world: &mut World, args: &Args) -> StepResult {
    judge_count(world, args, Comparison::Equal, 0)
}

/// The instances of the step's entity. One that this schema has dropped can still be in the file.
fn counted<'m>(model: &'m Model, args: &Args) -> Cow<'m, [Id]> {
    let name = args.text("entity");
    if let Some(entity) = model.schema().entity(name) {
        return model.ids()[model.range_of(entity, args.subtypes().unwrap_or(true))].into();
    }
    let strays = model.ids_of(model.schema().unknown()).iter().copied();
    strays.filter(|&id| model.instance(id).entity_name().eq_ignore_ascii_case(name)).collect()
}

fn judge_count(world: &mut World, args: &Args, comparison: Comparison, wanted: usize) -> StepResult {
    let (model, entity) = (world.model(), args.text("entity"));
    let ids = counted(&model, args);
    let count =
        *world.across_models(|worlds| worlds.iter().map(|one| counted(&one.model(), args).len()).sum::<usize>());
    let fault = || {
        let wants_none = comparison.holds(0, wanted) && !comparison.holds(1, wanted);
        let expected = if wants_none { say!("none") } else { comparison.with(wanted) };
        let numbers = ids.iter().take(3).map(|&id| format!("#{}", model.instance(id).number()));
        let examples = all_of(numbers);
        let fault = match count == ids.len() {
            true => fault!("instance-count", count, entity, examples, expected = &expected),
            false => fault!("instance-count-in-all", count, entity, expected = &expected),
        };
        fault.sides(say!("some-of", count = expected, names = entity), count).caused_by(ids.iter().copied())
    };
    world.judge_model((!comparison.holds(count, wanted)).then(fault))
}

fn presence(world: &mut World, _: &Args) -> StepResult {
    world.judge_model(None)
}

fn existence(world: &mut World, _: &Args) -> StepResult {
    let what = world.label();
    world.require_any(|| fault!("nothing-selected", what).sides(Comparison::AtLeast.with(1_usize), say!("none")))
}
