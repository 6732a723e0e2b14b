//! Steps about curves, loops and profiles. Their tolerance is the Precision of the item's own context.

use crate::engine::{Args, Comparison, Fault, Flow, Item, Member, Step, StepResult, Undecided, World, fault};
use crate::geometry::Vec3;
use crate::geometry::boundary::{coincident_points, polygon, self_intersection};
use crate::geometry::edge::least_height;
use crate::ifc::shape::points::{self, IndexedSegment};
use crate::ifc::shape::{Unusable, curves, faces, frames, precision};
use crate::message::{figure, say};
use crate::model::Instance;
use crate::step;

pub const STEPS: &[Step] = &[
    step!(
        closed_or_open,
        "it (forms|must form) {how=a closed|an open} curve",
        "A curve is closed when its first and last point are nearer to each other than the Precision.",
        "Given an .IfcArbitraryClosedProfileDef.
         Given its attribute .OuterCurve.
         Then it must form a closed curve"
    ).flow(Flow::Keeps),
    step!(
        no_duplicates,
        "it must have no duplicate points {ends=including|excluding} first and last point",
        "No two points of a polyline, poly loop or indexed curve are nearer to each other than the Precision. `excluding` lets the last point repeat the first.",
        "Given an .IfcPolyLoop.
         Then it must have no duplicate points including first and last point"
    ).flow(Flow::Keeps),
    step!(
        closed_by_reference,
        "its first and last point must be identical by reference",
        "A polyline ends on the very IfcCartesianPoint that it starts on.",
        "Given an .IfcPolyline.
         Given it forms a closed curve
         Then its first and last point must be identical by reference"
    ).flow(Flow::Keeps),
    step!(
        no_repeats,
        "it must have no consecutive points that are coincident after taking the Precision factor into account",
        "No point of a curve is nearer to the one before it than the Precision.",
        "Given an .IfcIndexedPolyCurve.
         Then it must have no consecutive points that are coincident after taking the Precision factor into account"
    ).flow(Flow::Keeps),
    step!(
        no_straight_arcs,
        "it must have no arc segments that use coll?inear points after taking the Precision factor into account",
        "The three points of each IfcArcIndex are further from lying on one line than the Precision.",
        "Given an .IfcIndexedPolyCurve.
         Then it must have no arc segments that use colinear points after taking the Precision factor into account"
    ).flow(Flow::Keeps),
    step!(
        simple_curve,
        "there must be no self-intersections",
        "A bounded curve or a poly loop does not cross itself, double back, or come within the Precision of another part of itself.",
        "Given an .IfcArbitraryClosedProfileDef.
         Given its attribute .OuterCurve.
         Then there must be no self-intersections"
    ).flow(Flow::Keeps),
    step!(
        simple_loops,
        "there must be no self-intersections for attribute .?{attribute}.?",
        "The same for each loop of indices in an attribute of an IfcIndexedPolygonalFace.",
        "Given an .IfcPolygonalFaceSet.
         Given its attribute .Faces.
         Then there must be no self-intersections for attribute CoordIndex"
    ).flow(Flow::Keeps),
    step!(
        determinant,
        "the determinant of the placement matrix",
        "Replaces a transformation operator by its determinant, which is negative if it mirrors. The derived Operator of an IfcMirroredProfileDef gives -1.",
        "Given an .IfcDerivedProfileDef.
         Given its attribute .Operator.
         Given the determinant of the placement matrix
         Then the resulting value must be ^greater than 0^"
    ).seeing_absent().flow(Flow::Moves),
];

impl From<Unusable> for Undecided {
    fn from(reason: Unusable) -> Undecided {
        Undecided::of(*reason.0)
    }
}

fn closed_or_open(world: &mut World, args: &Args) -> StepResult {
    let wanted = args.is("how", "a closed");
    world.judge(|member| {
        let curve = member.expect_instance()?;
        let gap = curves::gap_between_ends(curve)?;
        Ok((precision::judge(curve, |limit| gap < limit) != wanted)
            .then(|| if wanted { fault!("curve-open") } else { fault!("curve-closed") }))
    })
}

fn too_near(curve: Instance, points: &[Vec3], (first, second): (usize, usize)) -> Fault {
    let apart = |distance| say!("apart", distance = figure(distance));
    fault!("points-coincide", first = first + 1, second = second + 1, at = points[first])
        .sides(Comparison::AtLeast.with(apart(precision::of(curve))), apart(points[first].distance(points[second])))
}

fn no_duplicates(world: &mut World, args: &Args) -> StepResult {
    let ends_may_meet = args.is("ends", "excluding");
    world.judge_instances(|curve| {
        let points = points::defining(curve)?;
        let pair = precision::find(curve, |limit| coincident_points(&points, limit, ends_may_meet));
        Ok(pair.map(|pair| too_near(curve, &points, pair)))
    })
}

fn no_repeats(world: &mut World, _: &Args) -> StepResult {
    world.judge_instances(|curve| {
        let points = points::defining(curve)?;
        let first =
            precision::judge(curve, |limit| points.windows(2).position(|pair| pair[0].distance(pair[1]) < limit));
        Ok(first.map(|first| too_near(curve, &points, (first, first + 1))))
    })
}

fn closed_by_reference(world: &mut World, _: &Args) -> StepResult {
    world.judge_instances(|curve| {
        let (first, last) = points::ends(curve)?;
        Ok((first != last).then(|| {
            let [first, last] = [first, last].map(|point| format!("#{}", point.number()));
            fault!("closed-by-copy", last = &last, first = &first).sides(first, last)
        }))
    })
}

fn no_straight_arcs(world: &mut World, _: &Args) -> StepResult {
    world.judge_instances(|curve| {
        let straight = |(position, segment): (usize, IndexedSegment)| {
            let points @ [start, middle, end] = segment.arc()?;
            let height = least_height(points);
            precision::judge(curve, |limit| height < limit).then(|| {
                let least = Comparison::AtLeast.with(say!("off-the-line", distance = figure(precision::of(curve))));
                fault!("straight-arc", segment = position + 1, start, middle, end).sides(least, figure(height))
            })
        };
        Ok(points::indexed_segments(curve)?.into_iter().enumerate().find_map(straight))
    })
}

fn meets_itself(at: Vec3) -> Fault {
    fault!("self-intersection", at).sides(say!("no-self-intersection"), at)
}

fn simple_curve(world: &mut World, _: &Args) -> StepResult {
    world.judge_instances(|curve| {
        let edges = curves::edges(curve)?;
        Ok(precision::judge(curve, |limit| self_intersection(edges.iter().copied(), limit)).map(meets_itself))
    })
}

fn simple_loops(world: &mut World, args: &Args) -> StepResult {
    world.judge(|member| {
        let face = member.expect_instance()?;
        let set = member.lineage().filter_map(Member::instance).find(|earlier| earlier.is_a("IfcPolygonalFaceSet"));
        let Some(set) = set.or_else(|| face.inverse("ToFaceSet").next()) else {
            return Err(Undecided::of(say!("face-in-no-set", face)));
        };
        let loops = faces::indexed_loops(set, face, args.text("attribute"))?;
        let at =
            precision::judge(set, |limit| loops.iter().find_map(|corners| self_intersection(polygon(corners), limit)));
        Ok(at.map(meets_itself))
    })
}

fn determinant(world: &mut World, _: &Args) -> StepResult {
    world.map_even_absent(say!("the-determinant"), |member| {
        if member.is_absent() {
            let mirrors = member.nearest_instance().is_some_and(|holder| holder.is_a("IfcMirroredProfileDef"));
            return Ok(if mirrors && member.came_by("Operator") { Item::Number(-1.0) } else { Item::Absent });
        }
        Ok(Item::Number(frames::determinant(member.expect_instance()?)?))
    })
}
