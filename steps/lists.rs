//! Steps about the lists that a selection has opened.
//!
//! Depth 0 is the whole selection, depth 1 each first list opened, and so on.

use super::common::choice;
use super::near_misses::NearMisses;
use super::values::is_among;
use crate::engine::{Args, Fault, Flow, Item, Member, Step, StepResult, Undecided, World, fault};
use crate::ifc::reach;
use crate::message::{Argument, all_of, say};
use crate::model::Instance;
use crate::step;

pub const STEPS: &[Step] = &[
    step!(
        element,
        "its {which=first|final|last} element( at depth {count})?",
        "Keeps one end of each list. Without a depth, the innermost lists are meant.",
        "Given an .IfcMaterialLayerSet.
         Given its attribute .MaterialLayers.
         Given its final element at depth 1
         Then .Material. ^is not^ empty"
    )
    .flow(Flow::Keeps),
    step!(
        pairwise,
        "the values grouped pairwise( at depth {count})?",
        "Replaces each list of instances by its pairs of neighbours. A list of one stays as it is.",
        "Given an .IfcCompositeCurve.
         Given its attribute .Segments.
         Given the values grouped pairwise at depth 1
         Then each segment must have geometric continuity in ^position^"
    ).flow(Flow::Moves),
    step!(
        identical,
        "the values must be identical( at depth {count})?",
        "The members of each list are all equal. A missing value differs from any other.",
        "Given an .IfcProductDefinitionShape.
         Given its attribute .Representations.
         Given its entity type
         Then the values must be identical at depth 1"
    ).seeing_absent()
    .flow(Flow::TestsLists),
    step!(
        unique,
        "the values must be unique( at depth {count})?",
        "No value comes twice in a list. At depth 0, each instance that repeats an earlier one's value gets the finding.",
        "Given an .IfcProduct.
         Given its attribute .Representation.
         Given its attribute .Representations.
         Given its attribute .RepresentationIdentifier.
         Then the values must be unique at depth 1"
    ).seeing_absent()
    .flow(Flow::TestsLists),
    step!(
        how_many,
        "{comparison} '?{wanted:count}'? values? must be {values}( at depth {count})?",
        "Counts the members of each list that have one of these values.",
        "Given an .IfcProduct.
         Given its attribute .Representation.
         Given its attribute .Representations.
         Given its attribute .RepresentationIdentifier.
         Then at least '1' value must be 'Body'"
    ).seeing_absent()
    .flow(Flow::TestsLists),
    step!(
        sum,
        "the values must add up to {number}( at depth {count})?",
        "The numbers in each list add up to this, to one part in a million. A list without any number passes.",
        "Given an .IfcMaterialConstituentSet.
         Given its attribute .MaterialConstituents.
         Given its attribute .Fraction.
         Then the values must add up to 1 at depth 1"
    ).seeing_absent()
    .flow(Flow::TestsLists),
];

/// The depth that a step gives, or else the innermost.
fn depth(world: &World, args: &Args) -> Result<usize, Undecided> {
    if args.has("count") { args.count("count") } else { Ok(world.depth()) }
}

fn element(world: &mut World, args: &Args) -> StepResult {
    world.regroup(depth(world, args)?, |members| {
        let end = if args.is("which", "first") { members.first() } else { members.last() };
        end.map(|&member| (member, member.item().into_owned())).into_iter().collect()
    })
}

/// A note that the selection has been paired, so that a member that is no pair was alone in its list.
pub struct Paired;

fn pairwise(world: &mut World, args: &Args) -> StepResult {
    world.leave_note(Paired);
    world.regroup(depth(world, args)?, |members| {
        if let &[only] = members {
            return vec![(only, only.item().into_owned())];
        }
        let pairs = members.iter().zip(members.iter().skip(1));
        pairs
            .filter_map(|(&first, second)| Some((first, Item::Pair(first.instance()?.id(), second.instance()?.id()))))
            .collect()
    })
}

/// A note that members stand for all the values of their instances, in a form that is only for comparing.
pub struct Contents {
    pub except: String,
}

fn holds_content(member: &Member) -> bool {
    member.label() == say!("the-values").into()
}

/// A member's value as a message shows it.
fn shown(member: &Member) -> Argument {
    match member.nearest_instance() {
        Some(instance) if holds_content(member) && !member.is_absent() => instance.into(),
        _ => member.value().into(),
    }
}

fn identical(world: &mut World, args: &Args) -> StepResult {
    let contents = world.note::<Contents>();
    world.judge_groups(depth(world, args)?, |members| {
        let (first, rest) = members.split_first()?;
        let differs = |member: &&Member| member.value().compare(&first.value()) != Some(std::cmp::Ordering::Equal);
        let pair = [first, rest.iter().find(differs)?];
        let contents = contents.as_ref().filter(|_| pair.iter().all(|one| holds_content(one) && !one.is_absent()));
        let holders = pair.map(|member| member.nearest_instance().filter(|_| member.instance().is_none()));
        let difference = contents.and_then(|contents| reach::difference([holders[0]?, holders[1]?], &contents.except));
        let (what, values) = match difference {
            Some((attribute, values)) => (attribute.into(), values.map(Argument::from)),
            None => (first.label(), pair.map(shown)),
        };
        let found = all_of(values.into_iter().zip(holders).map(|(value, holder)| match holder {
            Some(holder) if value != holder.into() => say!("value-on", value, holder).into(),
            _ => value,
        }));
        Some(fault!("values-differ", found = &found, what).sides(say!("identical-values"), found))
    })
}

fn unique(world: &mut World, args: &Args) -> StepResult {
    let depth = depth(world, args)?;
    if depth == 0 {
        return unique_in_all(world);
    }
    world.judge_groups(depth, |members| {
        let mut seen = rustc_hash::FxHashSet::default();
        let mut present = members.iter().filter(|member| members.len() > 1 && !member.is_absent());
        let repeat = present.find(|member| !seen.insert(member.value().key()))?;
        let fault = fault!("value-repeated", what = repeat.label(), value = shown(repeat));
        Some(fault.sides(say!("unique-values"), shown(repeat)))
    })
}

fn unique_in_all(world: &mut World) -> StepResult {
    let first_holders = world.across_models(|worlds| {
        let mut first = rustc_hash::FxHashMap::default();
        for world in worlds {
            for member in world.members() {
                let holder = || {
                    (
                        world.model(),
                        world.model_name().clone(),
                        member.position(),
                        member.nearest_instance().map(Instance::id),
                    )
                };
                first.entry(member.value().key()).or_insert_with(holder);
            }
        }
        first
    });
    let own = world.model();
    world.judge(|member| {
        let Some((model, name, position, holder)) = first_holders.get(&member.value().key()) else { return Ok(None) };
        let instance = holder.map(|id| model.instance(id));
        let other: Argument = match own.is(model) {
            true if *position == member.position() => return Ok(None),
            true => instance.into(),
            false => say!("in-model", instance, model = &**name).into(),
        };
        let fault = fault!("value-shared", what = member.label(), value = shown(&member), other);
        Ok(Some(fault.sides(say!("unique-values"), shown(&member))))
    })
}

fn how_many(world: &mut World, args: &Args) -> StepResult {
    let (comparison, wanted, texts) = (args.comparison(), args.count("wanted")?, args.list("values"));
    // A count that has an upper limit is a ban on the values above it.
    let near = NearMisses::new(world, !comparison.holds(usize::MAX, wanted));
    let is_counted = |&&member: &&Member| {
        let value = member.value();
        near.watch_among(member, &value, is_among(&value, &texts), &texts)
    };
    world.judge_groups(depth(world, args)?, |members| {
        let found = members.iter().filter(is_counted).count();
        let expected = || say!("count-that-is", count = comparison.with(wanted), values = choice(&texts, false));
        (!comparison.holds(found, wanted))
            .then(|| Fault::mismatch(members[0].label(), all_of(members.iter().map(shown)), expected()))
    })?;
    near.tell(world, || choice(&texts, false));
    Ok(())
}

fn sum(world: &mut World, args: &Args) -> StepResult {
    let wanted = args.number("number")?;
    world.judge_groups(depth(world, args)?, |members| {
        let found = members.iter().filter_map(|member| member.value().number()).reduce(|a, b| a + b)?;
        ((found - wanted).abs() > (wanted.abs() + 1.0) * 1e-6)
            .then(|| fault!("wrong-total", what = members[0].label(), found, expected = wanted).sides(wanted, found))
    })
}
