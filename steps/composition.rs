//! Steps about what an object is part of, contained in or positioned on.

use super::common::{Types, in_schema};
use super::relationships::linked;
use crate::engine::{Args, Fault, Flow, Member, Step, StepResult, TableOf, World, fault};
use crate::ifc::composition::Composition;
use crate::ifc::part_of::{Relation, parts_of};
use crate::ifc::relationships::{Side, across};
use crate::message::{Argument, all_of, either, say};
use crate::model::Instance;
use crate::step;

pub const STEPS: &[Step] = &[
    step!(
        above,
        "it {must=must|must not} be {how=aggregated|contained|positioned|nested} (to|in|on) .?{entity}.? \
         {reach=directly or indirectly|indirectly or directly|directly|indirectly}",
        "What holds the member is of an entity: the holder itself (`directly`), or something further up (`indirectly`). A part is contained indirectly where its whole is.",
        "Given an .IfcWall.
         Then it must be contained in IfcBuilding directly or indirectly"
    )
    .flow(Flow::Keeps),
    step!(
        assigned,
        "it must be assigned to the .{entity}.",
        "The member is a part of an instance of this entity, and of nothing else.",
        "Given an .IfcBuilding.
         Then it must be assigned to the .IfcSite."
    )
    .flow(Flow::TestsWhole),
    step!(
        |args| args.table(|cells| Composition::from_rows(cells.rows())) => as_per_table,
        "it must be aggregated as per {table}",
        "The member's whole and its parts are of the entities that a table of `part,whole` rows allows. A row holds for subtypes too.",
        "Given an .IfcSpatialElement.
         Then it must be aggregated as per spatial_parts.csv"
    )
    .flow(Flow::Keeps),
];

fn above(world: &mut World, args: &Args) -> StepResult {
    let (model, wanted, how) = (world.model(), Types::named(world, args, "entity"), args.text("how").to_lowercase());
    let (first, further) = match how.as_str() {
        "aggregated" => (Relation::Aggregates, Relation::Aggregates),
        "contained" => (Relation::Contains, Relation::Aggregates),
        "nested" => (Relation::Nests, Relation::Nests),
        _ => (Relation::Positions, Relation::Positions),
    };
    let holders = first.wholes(&model);
    let below = parts_of(&model, model.instances_of(args.text("entity")).map(Instance::id), &[further]);
    let (direct, indirect) = (!args.is("reach", "indirectly"), !args.is("reach", "directly"));
    let reaches = |holder: Instance| (direct && wanted.has(holder)) || (indirect && below.contains(&holder.id()));
    // A part is contained where its whole is.
    let through_wholes = if indirect && how == "contained" {
        let places = model.instances_of(args.text("entity")).map(Instance::id).chain(below.iter().copied());
        let contained = places.flat_map(|place| Relation::Contains.parts(&model).of(place)).copied();
        parts_of(&model, contained, &[Relation::Aggregates])
    } else {
        Default::default()
    };
    let is_part = |member: Member| member.instance().is_some_and(|part| through_wholes.contains(&part.id()));
    let negated = args.negates("must");
    let fault = |member: Member| {
        let (place, found) = (say!("held", how = &how, entity = &wanted), all_of(linked(holders, member)));
        let reach = if direct == indirect { "either".into() } else { args.text("reach").to_lowercase() };
        let expected = if negated { say!("anything-but", values = &place) } else { place.clone() };
        fault!("wrong-holder", negated, place, reach, found = &found).sides(expected, found)
    };
    world.require(|member| (linked(holders, member).any(reaches) || is_part(member)) != negated, fault)
}

fn wrong_whole<'m>(wholes: impl Iterator<Item = Instance<'m>> + Clone, expected: Argument) -> Fault {
    let (count, found) = (wholes.clone().count(), all_of(wholes));
    fault!("wrong-whole", count, found = &found, expected = &expected).sides(expected, found)
}

fn assigned(world: &mut World, args: &Args) -> StepResult {
    let (wanted, wholes) =
        (Types::named(world, args, "entity"), across(&world.model(), &["IfcRelAggregates"], Side::Related, |_| true));
    let holds = |member: Member| {
        linked(&wholes, member).next().is_some() && linked(&wholes, member).all(|whole| wanted.has(whole))
    };
    world.require(holds, |member| wrong_whole(linked(&wholes, member), (&wanted).into()))
}

fn as_per_table(world: &mut World, table: &TableOf<Composition>) -> StepResult {
    let Some(composition) = world.read(table)? else { return Ok(()) };
    let [wholes, parts] =
        [Side::Related, Side::Relating].map(|side| across(&world.model(), &["IfcRelAggregates"], side, |_| true));
    world.judge(|member| {
        let instance = member.expect_instance()?;
        let outside = |allowed: &[&str], other: &Instance| {
            !allowed.is_empty() && !allowed.iter().any(|entity| other.is_a(entity))
        };
        let (allowed_wholes, allowed_parts) = (composition.wholes_of(instance), composition.parts_of(instance));
        let offered = |names: &[&str]| either(in_schema(names, |name| instance.model().schema().declares(name)));
        let mut faults = Vec::new();
        let own = linked(&wholes, member);
        if own.clone().any(|whole| outside(&allowed_wholes, &whole))
            || (!allowed_wholes.is_empty() && own.clone().next().is_none())
        {
            faults.push(wrong_whole(own, offered(&allowed_wholes)));
        }
        let strangers = linked(&parts, member).filter(|part| outside(&allowed_parts, part));
        faults.extend(strangers.map(|part| {
            fault!("wrong-part", part, expected = offered(&allowed_parts)).sides(offered(&allowed_parts), part)
        }));
        Ok(faults)
    })
}
