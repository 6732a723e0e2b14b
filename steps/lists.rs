//! Steps about the lists that a selection has opened.
//!
//! Depth 0 is the whole selection, depth 1 each first list opened, and so on.

use super::common::{all_of, quoted};
use super::values::is_among;
use crate::engine::{Args, Fault, Flow, Item, Member, Step, StepResult, Undecided, World};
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
    ),
    step!(
        identical,
        "the values must be identical( at depth {count})?",
        "The members of each list are all equal. A missing value differs from any other.",
        "Given an .IfcProductDefinitionShape.
         Given its attribute .Representations.
         Given its entity type
         Then the values must be identical at depth 1"
    ).seeing_absent()
    .flow(Flow::Keeps),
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
    .flow(Flow::Keeps),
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
    .flow(Flow::TestsValue),
    step!(
        sum,
        "the values must add up to {number}( at depth {count})?",
        "The numbers in each list add up to this, to one part in a million. A list without any number passes.",
        "Given an .IfcMaterialConstituentSet.
         Given its attribute .MaterialConstituents.
         Given its attribute .Fraction.
         Then the values must add up to 1 at depth 1"
    ).seeing_absent()
    .flow(Flow::Keeps),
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

fn identical(world: &mut World, args: &Args) -> StepResult {
    world.judge_groups(depth(world, args)?, |members| {
        let (first, rest) = members.split_first()?;
        let differs = |member: &&Member| member.value().compare(&first.value()) != Some(std::cmp::Ordering::Equal);
        let other = rest.iter().find(differs)?;
        let shown = |member: &Member| match member.nearest_instance().filter(|_| member.instance().is_none()) {
            Some(holder) => format!("{} on {holder}", member.value()),
            None => member.value().to_string(),
        };
        let found = format!("{} and {}", shown(first), shown(other));
        Some(
            Fault::new(format!("mixes {found} in {}, which must be identical", first.label()))
                .expected("identical values")
                .observed(found),
        )
    })
}

fn unique(world: &mut World, args: &Args) -> StepResult {
    let fault = |member: &Member, place: String| {
        Fault::new(format!("has {} {}{place}", member.label(), member.value()))
            .expected("unique values")
            .observed(member.value())
    };
    let depth = depth(world, args)?;
    if depth == 0 {
        let mut first = rustc_hash::FxHashMap::default();
        for member in world.members() {
            first
                .entry(member.value().key())
                .or_insert((member.position(), member.nearest_instance().map(|holder| holder.to_string())));
        }
        return world.judge(|member| {
            let (_, holder) = first
                .get(&member.value().key())
                .filter(|(position, _)| *position != member.position())
                .cloned()
                .unzip();
            Ok(holder.map(|holder| fault(&member, format!(", as {} does", holder.as_deref().unwrap_or("another")))))
        });
    }
    world.judge_groups(depth, |members| {
        let mut seen = rustc_hash::FxHashSet::default();
        let mut present = members.iter().filter(|member| members.len() > 1 && !member.is_absent());
        present.find(|member| !seen.insert(member.value().key())).map(|repeat| fault(repeat, " more than once".into()))
    })
}

fn how_many(world: &mut World, args: &Args) -> StepResult {
    let (comparison, wanted, texts) = (args.comparison(), args.count("wanted")?, args.list("values"));
    world.judge_groups(depth(world, args)?, |members| {
        let found = members.iter().filter(|member| is_among(&member.value(), &texts)).count();
        let expected = || format!("{comparison} {wanted} that is {}", quoted(&texts, false));
        (!comparison.holds(found, wanted)).then(|| {
            Fault::mismatch(members[0].label(), all_of(members.iter().map(|member| member.value())), expected())
        })
    })
}

fn sum(world: &mut World, args: &Args) -> StepResult {
    let wanted = args.number("number")?;
    world.judge_groups(depth(world, args)?, |members| {
        let found = members.iter().filter_map(|member| member.value().number()).reduce(|a, b| a + b)?;
        ((found - wanted).abs() > (wanted.abs() + 1.0) * 1e-6)
            .then(|| Fault::mismatch(format!("a total {} of", members[0].label()), found, wanted))
    })
}
