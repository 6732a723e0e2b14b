//! Steps about the model views (MVDs) that the header declares.

use super::common::choice;
use crate::engine::{Args, Fault, Flow, Step, StepResult, World, fault};
use crate::ifc::header_policy::Views;
use crate::message::{Argument, all_of, say};
use crate::step;

pub const STEPS: &[Step] = &[
    step!(
        any_view,
        "a (model|file) with Model View Definition {values}",
        "The header's `ViewDefinition [...]` lists one of these.",
        "Given a model with Model View Definition 'ReferenceView_V1.2'
         Then there must be at least 1 instance(s) of .IfcSite."
    )
    .flow(Flow::Model),
    step!(
        base_view,
        "the Model View Definition of the (model|file) must be {values}",
        "The header lists a base view, and only these. A view with `AddOnView` in its name is no base view.",
        "Given an IFC model
         Then the Model View Definition of the model must be 'ReferenceView' or 'Alignment-basedView'"
    )
    .flow(Flow::Model),
    step!(
        one_base_view,
        "exactly one base Model View Definition must be declared",
        "A view that is listed twice counts once.",
        "Given an IFC model
         Then exactly one base Model View Definition must be declared"
    )
    .flow(Flow::Model),
    step!(
        add_ons,
        "add-on views must (not be declared|only be declared together with {values})",
        "The header lists no add-on view, or lists one of these beside it.",
        "Given an IFC model
         Then add-on views must only be declared together with 'CoordinationView_V2.0'"
    )
    .flow(Flow::Model),
];

fn is_among(view: &str, names: &[&str]) -> bool {
    names.iter().any(|name| name.eq_ignore_ascii_case(view))
}

fn wrong_view(views: &[String], expected: impl Into<Argument>) -> Fault {
    let (observed, expected) = (all_of(views), expected.into());
    fault!("wrong-view", observed = &observed, expected = &expected).sides(expected, observed)
}

fn any_view(world: &mut World, args: &Args) -> StepResult {
    let (views, names) = (world.model().view_definitions(), args.list("values"));
    let holds = views.iter().any(|view| is_among(view, &names));
    world.judge_model((!holds).then(|| wrong_view(&views, choice(&names, false))))
}

fn base_view(world: &mut World, args: &Args) -> StepResult {
    let (views, names) = (Views::of(&world.model()).base, args.list("values"));
    let holds = !views.is_empty() && views.iter().all(|view| is_among(view, &names));
    world.judge_model((!holds).then(|| wrong_view(&views, choice(&names, false))))
}

fn one_base_view(world: &mut World, _: &Args) -> StepResult {
    let views = Views::of(&world.model()).base;
    world.judge_model((views.len() != 1).then(|| wrong_view(&views, say!("one-base-view"))))
}

fn add_ons(world: &mut World, args: &Args) -> StepResult {
    let Views { base, add_ons } = Views::of(&world.model());
    let names = if args.has("values") { args.list("values") } else { Vec::new() };
    let holds = add_ons.is_empty() || base.iter().any(|view| is_among(view, &names));
    let expected = || match names[..] {
        [] => say!("no-add-on-view"),
        _ => say!("add-on-view-beside", views = choice(&names, false)),
    };
    world.judge_model((!holds).then(|| wrong_view(&[base, add_ons].concat(), expected())))
}
