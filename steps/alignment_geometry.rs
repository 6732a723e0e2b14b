//! Steps about alignment curves, and about what is placed along them.

use super::common::Named;
use super::lists::Paired;
use crate::engine::{Args, Comparison, Fault, Flow, Step, StepResult, Undecided, World, fault};
use crate::ifc::alignment::continuity::{Break, Continuity, find_break};
use crate::ifc::alignment::placement;
use crate::message::{figure, say};
use crate::step;

pub const STEPS: &[Step] = &[
    step!(
        segment_length,
        "the {attribute} of the (segment|{entity}) must be {number}",
        "A length of a segment has exactly this value. Segments that have no such attribute are not judged.",
        "Given an .IfcCompositeCurve.
         Given its attribute .Segments.
         Given its final element at depth 1
         Then the SegmentLength of the segment must be 0"
    ).flow(Flow::Keeps),
    step!(
        continuity,
        "each segment must have geometric continuity in ^{what=position|tangency|vertical gradient|cant gradient}^",
        "In each pair of curve segments, the first ends where or as the second starts, if its Transition says so.",
        "Given an .IfcCompositeCurve.
         Given its attribute .Segments.
         Given the values grouped pairwise at depth 1
         Then each segment must have geometric continuity in ^tangency^"
    ).flow(Flow::Keeps),
    step!(
        fallback,
        ".{attribute}. must be (*|^)equal to(*|^) [the calculated linear placement]",
        "An axis placement lies within 0.1 mm, in each coordinate, of where the IfcLinearPlacement that holds it works out to be. Along a two-dimensional curve, its height is free.",
        "Given an .IfcLinearPlacement.
         Then .CartesianPosition. must be *equal to* [the calculated linear placement]"
    ).flow(Flow::Keeps),
];

fn segment_length(world: &mut World, args: &Args) -> StepResult {
    let (named, wanted) = (Named::new(world, args.text("attribute")), args.number("number")?);
    world.require(
        |member| !named.is_on(member) || named.of(member).value().number() == Some(wanted),
        |member| Fault::mismatch(named.name, named.of(member).value().untyped(), wanted),
    )
}

fn continuity(world: &mut World, args: &Args) -> StepResult {
    let (kind, what, unit) = if args.is("what", "position") {
        (Continuity::Position, "position", "")
    } else if args.is("what", "tangency") {
        (Continuity::Direction, "direction", " rad")
    } else {
        (Continuity::Gradient, "gradient", "")
    };
    if world.note::<Paired>().is_none() {
        return Err(Undecided::of(say!("needs-pairs")));
    }
    world.judge(|member| {
        let Some((before, after)) = member.pair() else { return Ok(None) };
        Ok(find_break(before, after, kind)?.map(|Break { size, allowed, at }| {
            let size = format!("{}{unit}", figure(size));
            let most = Comparison::AtMost.with(format!("{}{unit}", figure(allowed)));
            fault!("segments-break", what, size = &size, after, at).sides(most, size)
        }))
    })
}

fn fallback(world: &mut World, args: &Args) -> StepResult {
    let name = args.text("attribute");
    world.judge_instances(|linear| {
        let Some(stated) = linear.follow(name) else {
            return Ok(Some(fault!("no-attribute", attribute = name).sides(say!("not-empty"), say!("empty"))));
        };
        Ok(placement::disagreement(linear, stated)?.map(|(stated, calculated)| {
            let off = figure(stated.distance(calculated));
            fault!("off-its-curve", attribute = name, stated, off, calculated).sides(calculated, stated)
        }))
    })
}
