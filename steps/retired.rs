//! Phrases that each served one rule. Features that have them go on working; the reference leaves them out.

use rustc_hash::FxHashMap;

use crate::engine::{Args, Flow, Step, StepResult, Undecided, World, fault};
use crate::ifc::materials;
use crate::language::{Statement, Surroundings};
use crate::message::quoted;
use crate::step;

/// Each phrase with what it means in the language, where `VALUES` and `TABLE` stand for its argument.
macro_rules! meaning {
    ($($phrase:literal => $meaning:expr,)*) => {
        &[
            $(step!(|args| compile($meaning, args) => |world, statement| statement.run(world), $phrase, "", "").flow(Flow::Keeps),)*
            step!(first_of_its_name, "no earlier material (has|may have) the same name", "", "").flow(Flow::Keeps),
        ]
    };
}

pub const STEPS: &[Step] = meaning! {
    "it (is|must be) a physical element" => "[it] is physical",
    "it (has|must have) a material of its own, of its type or in all its parts" =>
        "[its materials] is given, itself or through each of [its parts where it is physical]",
    "its category, if it has one, (is|must be) {values}" => "if [Category] is given, then [Category] is VALUES in any case",
    "its name (is not|must not be) blank or a placeholder from {table}" =>
        "[Name] is given and (if [Name] is given, then [trimmed Name] does not match [column 1 of TABLE] in any case)",
    "it (has|must have) no second material association" => "[count of its material associations] is at most 1",
    "the fractions of its constituents, if it has any, (must )?add up to 1" =>
        "if some of [Fraction of its constituents] is given, then [sum of Fraction of its constituents] is 1 within 0.01",
    "the layer (has a material or is|must have a material or be) marked as an air gap" =>
        "[its material] is given, or [IsVentilated] is true or unknown",
    "a material usage (is|must be) on an occurrence and agrees? with the set of its type" =>
        "if some of [its material definitions] is IfcMaterialLayerSetUsage or IfcMaterialProfileSetUsage, then [it] is not IfcTypeObject \
         and (if some of [material definitions of its type] is IfcMaterialLayerSet or IfcMaterialProfileSet \
         and [first material set] is not one of [material sets of its type], \
         then [Thickness of its layers or else attributes of Profile of profiles of first material set] \
         is the same as [Thickness of layers of its type or else attributes of Profile of profiles of its type] \
         and [Name of material of (its layers or else profiles of first material set)] if it has one \
         is the same as [Name of material of (layers of its type or else profiles of its type)])",
    "the material (is|must be) in use" => "[its users] is given, itself or through some of [its composites]",
    "the material (is not|must not be) a constituent of itself" => "[its ingredients] does not lead back to it",
    "the URIs of its references (are|must be) well formed" =>
        "if some of [Location of its references] is given, then each of [Location of its references] is a URI if it has one",
};

fn compile(meaning: &str, args: &Args) -> Result<Statement, Undecided> {
    let values = if args.rows().is_empty() { args.text("values") } else { "one of:" };
    Statement::compile_unchecked(
        &meaning.replace("TABLE", &quoted(args.unquoted("table"))).replace("VALUES", values),
        &Surroundings::near(args),
    )
}

/// The language flags all namesakes; this spares the first.
fn first_of_its_name(world: &mut World, _: &Args) -> StepResult {
    let (model, mut first) = (world.model(), FxHashMap::default());
    let name = |material| materials::name(material).map(|name| name.trim().to_owned()).filter(|name| !name.is_empty());
    model.instances_of("IfcMaterial").for_each(|material| _ = first.entry(name(material)).or_insert(material));
    world.judge(|member| {
        let material = model.instance(member.expect_instance()?.id());
        let earlier = first.get(&name(material)).filter(|&&other| other != material && name(other).is_some());
        Ok(earlier.map(|other| fault!("value-shared", what = "Name", value = material.get("Name"), other)))
    })
}
