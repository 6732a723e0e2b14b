//! Curves, other than splines.

use rustc_hash::{FxHashMap, FxHashSet};

use super::terms::*;
use crate::model::{Id, Value};

pub static CLAUSES: Topic = &[
    since4("IfcLine.SameDim", Match("Pnt", "Dir", InDimension)).was("WR1"),
    since4("IfcPolyline.SameDim", Alike("Points", InDimension)).was("WR41"),
    since4("IfcIndexedPolyCurve.Consecutive", SEGMENTS_JOIN),
    since4("IfcTrimmedCurve.Trim1ValuesConsistent", Special(TRIMS_DIFFER, |it| same_trims(it, "Trim1", "start")))
        .was("WR41"),
    since4("IfcTrimmedCurve.Trim2ValuesConsistent", Special(TRIMS_DIFFER, |it| same_trims(it, "Trim2", "end")))
        .was("WR42"),
    since4("IfcTrimmedCurve.NoTrimOfBoundedCurves", Its("BasisCurve", NotA(&["IfcBoundedCurve"]))).was("WR43"),
    since4("IfcOffsetCurve2D.DimIs2D", Its("BasisCurve", IN_2D)).was("WR1"),
    since4("IfcOffsetCurve3D.DimIs2D", Its("BasisCurve", IN_3D)).was("WR1"),
    ifc4x3("IfcPolynomialCurve.CorrectPositionDim", Z_NEEDS_SPACE),
    ifc4x3("IfcPolynomialCurve.ValidCoefficients", TWO_POLYNOMIALS),
    // Composite curves.
    since4("IfcCompositeCurve.CurveContinuous", NO_BREAK_INSIDE).was("WR41"),
    since4("IfcCompositeCurve.SameDim", Alike("Segments", InDimension)).was("WR42"),
    since4("IfcCompositeCurveSegment.ParentIsBoundedCurve", Its("ParentCurve", A(&["IfcBoundedCurve"]))).was("WR1"),
    since4("IfcReparametrisedCompositeCurveSegment.PositiveLengthParameter", Its("ParamLength", POSITIVE)),
    ifc2x3("Ifc2DCompositeCurve.WR1", CLOSED),
    ifc2x3(
        "Ifc2DCompositeCurve.WR2",
        Special(
            || say!("asks-2d"),
            |it| {
                let dimension = usize::from(it.dimension()?);
                (dimension != 2).then(|| say!("breach-not-2d", dimension))
            },
        ),
    ),
    since4("IfcBoundaryCurve.IsClosed", CLOSED),
    // Curves on surfaces.
    since4("IfcPcurve.DimIs2D", Its("ReferenceCurve", IN_2D)),
    since4("IfcSurfaceCurve.CurveIs3D", Its("Curve3D", IN_3D)),
    since4("IfcSurfaceCurve.CurveIsNotPcurve", Its("Curve3D", NotA(&["IfcPcurve"]))),
    since4("TwoPCurves", Count("AssociatedGeometry", 2, 2)).on(&["IfcIntersectionCurve", "IfcSeamCurve"]),
    since4("IfcIntersectionCurve.DistinctSurfaces", BETWEEN_TWO_SURFACES),
    since4("IfcSeamCurve.SameSurface", WITHIN_ONE_SURFACE),
    since4("IfcCompositeCurveOnSurface.SameSurface", ON_A_COMMON_SURFACE),
];

const SEGMENTS_JOIN: Constraint = Special(
    || say!("asks-segments-join"),
    |it| {
        let mut end = None;
        for (segment, position) in it.list("Segments")?.zip(1_usize..) {
            let mut points = segment.members().filter_map(|index| index.integer());
            let start = points.next()?;
            if let Some(end) = end.filter(|&end| end != start) {
                return Some(say!("breach-segment-gap", position, start, end));
            }
            end = points.last();
        }
        None
    },
);

const TRIMS_DIFFER: Words = || say!("asks-trims-differ");

fn same_trims(it: Subject, trim: &str, end: &str) -> Option<Message> {
    let mut is_point = it.list(trim)?.map(|value| value.instance().is_some());
    let (first, second) = (is_point.next()?, is_point.next()?);
    let kind = if first { "points" } else { "parameters" };
    (first == second).then(|| say!("breach-same-trims", end, kind))
}

const Z_NEEDS_SPACE: Constraint = Special(
    || say!("asks-3d-position"),
    |it| {
        let position = it.follow("Position")?;
        let say = || say!("breach-2d-position", position);
        (it.has("CoefficientsZ")? && position.dimension()? == 2).then(say)
    },
);

const TWO_POLYNOMIALS: Constraint = Special(
    || say!("asks-two-polynomials"),
    |it| {
        let missing =
            ["CoefficientsX", "CoefficientsY", "CoefficientsZ"].iter().filter(|axis| it.lacks(&[axis])).count();
        (missing > 1).then(|| say!("breach-few-polynomials"))
    },
);

fn ends_in_a_break(segment: &Subject) -> bool {
    segment.choice("Transition") == Some("DISCONTINUOUS")
}

const NO_BREAK_INSIDE: Constraint = Special(
    || say!("asks-no-break"),
    |it| {
        let mut segments = it.all("Segments");
        let broken = segments.find(ends_in_a_break)?;
        segments.next().map(|_| say!("breach-break", broken))
    },
);

const CLOSED: Constraint = Special(
    || say!("asks-closed"),
    |it| {
        let last = it.all("Segments").last().filter(ends_in_a_break)?;
        Some(say!("breach-not-closed", last))
    },
);

const BETWEEN_TWO_SURFACES: Constraint = Special(
    || say!("asks-two-surfaces"),
    |it| {
        let (one, other) = two_surfaces(it)?;
        are_equal(one, other)?.then(|| say!("breach-one-surface", one))
    },
);

const WITHIN_ONE_SURFACE: Constraint = Special(
    || say!("asks-one-surface"),
    |it| {
        let (one, other) = two_surfaces(it)?;
        (!are_equal(one, other)?).then(|| say!("breach-two-surfaces", one, other))
    },
);

fn two_surfaces(it: Subject) -> Option<(Subject, Subject)> {
    let mut surfaces = it.all("AssociatedGeometry").map(|curve| curve.follow("BasisSurface"));
    Some((surfaces.next()??, surfaces.next()??))
}

/// Whether two instances are equal in value, down to all that they refer to (ISO 10303-11, clause 12.2.1.7).
fn are_equal(one: Subject, other: Subject) -> Option<bool> {
    let mut pending = vec![(Value::Instance(one.instance), Value::Instance(other.instance))];
    let mut compared = FxHashSet::default();
    while let Some(pair) = pending.pop() {
        match pair {
            (Value::Instance(a), Value::Instance(b)) if a.entity() == b.entity() => {
                if a != b && compared.insert((a.id(), b.id())) {
                    let (these, those) = (one.context.subject(a), one.context.subject(b));
                    for position in 0..a.entity().attributes.len() {
                        pending.push((these.at(position)?, those.at(position)?));
                    }
                }
            }
            (Value::List(a), Value::List(b)) if a.clone().count() == b.clone().count() => pending.extend(a.zip(b)),
            (a, b) if a.key() == b.key() => {}
            _ => return Some(false),
        }
    }
    Some(true)
}

const ON_A_COMMON_SURFACE: Constraint = Special(
    || say!("asks-common-surface"),
    |it| {
        let shared = it.context.memo(|| CommonSurfaces::of_all(it));
        shared.0.get(&it.instance.id())?.as_ref()?.is_empty().then(|| say!("breach-no-common-surface"))
    },
);

/// The surfaces that each composite curve lies on, if they are known. Such curves nest to any depth.
struct CommonSurfaces(FxHashMap<Id, Option<Vec<Id>>>);

impl CommonSurfaces {
    const COMPOSITE: &str = "IfcCompositeCurveOnSurface";

    fn of_all(any: Subject) -> CommonSurfaces {
        let mut all = CommonSurfaces(FxHashMap::default());
        let curves = any.context.model.instances_of(Self::COMPOSITE);
        let mut pending = Vec::from_iter(curves.map(|curve| (any.context.subject(curve), false)));
        while let Some((curve, parts_are_done)) = pending.pop() {
            let parts = curve.all("Segments").map(|segment| segment.follow("ParentCurve"));
            if parts_are_done {
                let common = parts.map(|part| all.under(part?)).reduce(|these, those| {
                    let (mut these, those) = (these?, those?);
                    these.retain(|surface| those.contains(surface));
                    Some(these)
                });
                all.0.insert(curve.instance.id(), common.flatten());
            } else if let std::collections::hash_map::Entry::Vacant(entry) = all.0.entry(curve.instance.id()) {
                // It is unknown until its parts are done, and so it stays if it is one of them.
                entry.insert(None);
                pending.push((curve, true));
                pending.extend(parts.flatten().filter(|part| part.is_a(Self::COMPOSITE)).map(|part| (part, false)));
            }
        }
        all
    }

    fn under(&self, curve: Subject) -> Option<Vec<Id>> {
        let path = match curve {
            _ if curve.is_a(Self::COMPOSITE) => return self.0.get(&curve.instance.id())?.clone(),
            _ if curve.is_a("IfcPcurve") => "BasisSurface",
            _ if curve.is_a("IfcSurfaceCurve") => "AssociatedGeometry.BasisSurface",
            _ => return Some(Vec::new()),
        };
        let mut surfaces = Vec::new();
        curve.walk(path, &mut |_, surface| surfaces.extend(surface.instance().map(|one| one.id()))).then_some(surfaces)
    }
}
