//! Edges, loops, faces and boundary representations.

use super::terms::*;

pub static CLAUSES: Topic = &[
    since4("IfcOrientedEdge.EdgeElementNotOriented", Its("EdgeElement", NotA(&["IfcOrientedEdge"]))).was("WR1"),
    since4("IfcPath.IsContinuous", EDGES_JOIN).was("WR1"),
    since4("IfcEdgeLoop.IsClosed", ENDS_WHERE_IT_STARTS).was("WR1"),
    since4("IfcEdgeLoop.IsContinuous", EDGES_JOIN).was("WR2"),
    since4("IfcPolyLoop.AllPointsSameDim", Alike("Polygon", InDimension)).was("WR21"),
    since4("IfcFace.HasOuterBound", Among("Bounds", &["IfcFaceOuterBound"], 0, 1)).was("WR1"),
    since4(
        "IfcAdvancedFace.ApplicableSurface",
        Its("FaceSurface", A(&["IfcElementarySurface", "IfcSweptSurface", "IfcBSplineSurface"])),
    ),
    since4("IfcAdvancedFace.RequiresEdgeCurve", Each(EDGES, A(&["IfcEdgeCurve"]))),
    since4("IfcAdvancedFace.ApplicableEdgeCurves", Each(EDGES, ON_A_PLAIN_CURVE)),
    since4("IfcAdvancedBrep.HasAdvancedFaces", Each("Outer.CfsFaces", A(&["IfcAdvancedFace"]))),
    // The schemas have this one the wrong way round, and refuse a void whose faces are all advanced.
    since4("IfcAdvancedBrepWithVoids.VoidsHaveAdvancedFaces", Each("Voids.CfsFaces", A(&["IfcAdvancedFace"]))),
];

const EDGES: &str = "Bounds.Bound.EdgeList.EdgeElement";

const ON_A_PLAIN_CURVE: Quality = Must(
    || say!("must-lie-on-plain-curve"),
    |it, edge| {
        let edge = it.referent(edge)?;
        let curves = ["IfcLine", "IfcConic", "IfcPolyline", "IfcBSplineCurve"];
        Some(edge.is_a("IfcEdgeCurve") && edge.follow("EdgeGeometry")?.is_any(&curves))
    },
);

/// The vertices that an edge runs from and to.
fn ends(mut edge: Subject) -> Option<(Subject, Subject)> {
    /// Each oriented edge within another has a finding of its own, so a deeper chain can be left unknown.
    const DEEPEST: usize = 16;
    let mut is_forward = true;
    for _ in 0..DEEPEST {
        if !edge.is_a("IfcOrientedEdge") {
            let (start, end) = (edge.follow("EdgeStart")?, edge.follow("EdgeEnd")?);
            return Some(if is_forward { (start, end) } else { (end, start) });
        }
        is_forward = is_forward == edge.get("Orientation")?.boolean()?;
        edge = edge.follow("EdgeElement")?;
    }
    None
}

const EDGES_JOIN: Constraint = Special(
    || say!("asks-edges-join"),
    |it| {
        let mut reached = None;
        for edge in it.all("EdgeList") {
            let ends = ends(edge);
            if let Some((end, (start, _))) = reached.zip(ends).filter(|(end, (start, _))| end != start) {
                return Some(say!("breach-edge-gap", edge, start, end));
            }
            reached = ends.map(|(_, end)| end);
        }
        None
    },
);

const ENDS_WHERE_IT_STARTS: Constraint = Special(
    || say!("asks-closed-loop"),
    |it| {
        let ((start, _), (_, end)) = (ends(it.all("EdgeList").next()?)?, ends(it.all("EdgeList").last()?)?);
        (start != end).then(|| say!("breach-open-loop", start, end))
    },
);
