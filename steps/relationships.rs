//! Steps that follow or test objectified relationships.

use super::common::Types;
use crate::engine::{Args, Flow, Item, Member, Move, Step, StepResult, Undecided, World, fault};
use crate::ifc::relationships::{self, Side};
use crate::message::{Argument, all_of, say};
use crate::model::{Instance, Links};
use crate::step;

pub const STEPS: &[Step] = &[
    step!(
        with_two_sides => relationship,
        "a (*required* )?relationship .{relationship:entity}.( ^{exists=exists|must exist|does not exist|must not exist}^)? \
         {side=from|to} .{own:entities}. {other_side=from|to} .{other:entities}.( {follow=and following that})?",
        "The member is on one side of a relationship, and an instance of the last entity is on the other. `from` is the relating side, `to` the related side; the member is on the side named first, whose entity is only there for the reader. `and following that` moves to the other side, as a list.",
        "Given an .IfcWall.
         Given a relationship .IfcRelDefinesByType. to .IfcWall. from .IfcWallType. and following that
         Then .Name. ^is not^ empty"
    )
    .flow(Flow::Relates),
    step!(
        nested_only_by,
        "it [must be nested by only the following entities]: .{entities}.",
        "Whatever is nested in the member is of these entities.",
        "Given an .IfcDistributionElement.
         Then it [must be nested by only the following entities]: .IfcDistributionPort."
    )
    .flow(Flow::Keeps),
    step!(
        nested_count,
        r"it [must be nested by] ^{comparison}^ [{count}] instance(s|\(s\))? of .{entities}.",
        "Counts the instances of an entity that are nested in the member.",
        "Given an .IfcPipeSegment.
         Then it [must be nested by] ^exactly^ [2] instance(s) of .IfcDistributionPort."
    )
    .flow(Flow::Keeps),
    step!(
        not_its_own_member,
        "it must not be referenced by itself directly or indirectly",
        "A group is not among its own members, and no other object is among its own parts, at any depth.",
        "Given an .IfcGroup.
         Then it must not be referenced by itself directly or indirectly"
    )
    .flow(Flow::Keeps),
];

/// The instances that the links give for a member.
pub fn linked<'w>(links: &'w Links, member: Member<'w>) -> impl Iterator<Item = Instance<'w>> + Clone {
    let ids = member.instance().map_or(&[][..], |instance| links.of(instance.id()));
    ids.iter().map(move |&id| member.model().instance(id))
}

fn with_two_sides(args: &Args) -> Result<Args, Undecided> {
    let name = args.text("relationship");
    if args.is("side", args.text("other_side")) {
        return Err(Undecided::of(say!("relationship-sides")));
    }
    let has_sides = |schema: &'static crate::schema::Schema| {
        schema.entity(name).is_some_and(|entity| {
            schema.family_of(entity).iter().any(|own| Side::Relating.position(schema, own).is_some())
        })
    };
    if !crate::schema::all().any(has_sides) {
        return Err(Undecided::of(say!("not-a-relationship", name)).at_word(name));
    }
    Ok(args.clone())
}

fn relationship(world: &mut World, args: &Args) -> StepResult {
    let (name, others) = (args.text("relationship"), Types::named(world, args, "other"));
    let side = if args.is("side", "from") { Side::Relating } else { Side::Related };
    let links = relationships::across(&world.model(), &[name], side, |other| others.has(other));
    let (wanted, towards) = (!args.negates("exists"), args.text("other_side").to_lowercase());
    let fault = |member: Member| {
        let link = |other: Argument| say!("link", relationship = name, side = &towards, other);
        let (any, found) = (link(say!("an", entity = &others).into()), all_of(linked(&links, member)));
        match wanted {
            true => fault!("no-relationship", link = &any).sides(any, found),
            false => fault!("prohibited-relationship", link = link(found.clone())).sides(say!("none"), found),
        }
    };
    world.reads_records(false);
    let follows = wanted && args.has("follow");
    if !follows || world.judges() {
        world.require(|member| linked(&links, member).next().is_some() == wanted, fault)?;
    }
    if !follows {
        return Ok(());
    }
    world.expand(Move::INTO_LISTS, |member, items| {
        items.extend(linked(&links, member).map(Item::from));
        Ok(())
    })
}

fn nested_only_by(world: &mut World, args: &Args) -> StepResult {
    let allowed = Types::named(world, args, "entities");
    let strangers =
        relationships::across(&world.model(), &["IfcRelNests"], Side::Relating, |nested| !allowed.has(nested));
    let fault = |member: Member| {
        let found = all_of(linked(&strangers, member));
        fault!("nested-strangers", found = &found, allowed = &allowed).sides(&allowed, found)
    };
    world.require(|member| linked(&strangers, member).next().is_none(), fault)
}

fn nested_count(world: &mut World, args: &Args) -> StepResult {
    let (comparison, wanted, counted) =
        (args.comparison(), args.count("count")?, Types::named(world, args, "entities"));
    let nested = relationships::across(&world.model(), &["IfcRelNests"], Side::Relating, |nested| counted.has(nested));
    let fault = |member: Member| {
        let (found, expected) = (linked(&nested, member).count(), comparison.with(wanted));
        fault!("nested-count", found, entities = &counted, expected = &expected).sides(expected, found)
    };
    world.require(|member| comparison.holds(linked(&nested, member).count(), wanted), fault)
}

fn not_its_own_member(world: &mut World, _: &Args) -> StepResult {
    let model = world.model();
    let cycles = |entities: &[&str]| {
        let links = relationships::across(&model, entities, Side::Relating, |_| true);
        crate::ifc::cycles::on_cycles(&links, world.members().filter_map(|member| Some(member.instance()?.id())))
    };
    let mut cyclic = cycles(&["IfcRelAssignsToGroup"]);
    cyclic.extend(
        cycles(&["IfcRelAggregates", "IfcRelNests"])
            .into_iter()
            .filter(|(id, _)| !model.instance(*id).is_a("IfcGroup")),
    );
    world.judge(|member| {
        let instance = member.expect_instance()?;
        Ok(cyclic.get(&instance.id()).map(|&next| model.instance(next)).map(|next| {
            let fault =
                if next == instance { fault!("contains-itself") } else { fault!("contains-itself-through", next) };
            fault.sides(say!("no-cycle"), next)
        }))
    })
}
