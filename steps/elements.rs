//! The steps of the language of conditions on elements, which docs/language.md describes.

use crate::engine::{Args, Flow, Step, Undecided};
use crate::language::{NamedValue, Statement, Surroundings};
use crate::step;

pub const STEPS: &[Step] = &[
    step!(
        |args| NamedValue::new(args.unquoted("name"), args.text("value"), &Surroundings::of(args)) => |_, _| Ok(()),
        "[{value:text}] is called {name:text}",
        "Names a value of the element. The later steps of the scenario, and their findings, call it by that name.",
        "Given an .IfcStairFlight.
         And [2 * property 'RiserHeight' + property 'TreadLength'] is called 'stride'
         Then [stride] must be between 590 mm and 650 mm"
    )
    .flow(Flow::Model)
    .with_own_grammar(),
    step!(
        |args| Statement::compile(args.text("condition"), &Surroundings::of(args)) => |world, statement| statement.run(world),
        "{condition}",
        "A condition on each selected element. What stands in brackets is a value of the element, in the words listed here.",
        "Given an .IfcWall. or .IfcSlab.
         And [property 'IsExternal'] is true
         Then some of [Thickness of its layers where Category of its material is 'insulation'] must be at least 100 mm"
    )
    .flow(Flow::Keeps)
    .with_own_grammar(),
    step!(
        bounded_property => |world, statement| statement.run(world),
        "it {verb=has|must have} (a |the )?property {name:quoted}( in {set:quoted})? with a value( of)? {bound:text}",
        "The same as `[property <name> in <set>] is <bound>`, so the bound may have a unit, or be `between` two.",
        "Given an .IfcMaterial.
         Then it must have the property 'MassDensity' in 'Pset_MaterialCommon' with a value between 10 kg/m3 and 9 t/m3"
    )
    .flow(Flow::Keeps)
    .with_own_grammar(),
];

fn bounded_property(args: &Args) -> Result<Statement, Undecided> {
    let set = if args.has("set") { format!(" in {}", args.text("set")) } else { String::new() };
    Statement::compile(
        &format!("[property {}{set}] is {}", args.text("name"), args.text("bound")),
        &Surroundings::of(args),
    )
}
