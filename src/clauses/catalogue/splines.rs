//! B-spline curves and surfaces.

use super::terms::*;

pub static CLAUSES: Topic = &[
    since4("IfcBSplineCurve.SameDim", Alike("ControlPointsList", InDimension)).was("WR41"),
    since4("IfcBSplineCurveWithKnots.CorrespondingKnotLists", AsMany("KnotMultiplicities", "Knots")),
    since4("IfcBSplineSurfaceWithKnots.CorrespondingULists", AsMany("UMultiplicities", "UKnots")),
    since4("IfcBSplineSurfaceWithKnots.CorrespondingVLists", AsMany("VMultiplicities", "VKnots")),
    since4(
        "IfcBSplineCurveWithKnots.ConsistentBSpline",
        Special(SOUND_KNOTS, |it| knot_fault(it, ["Degree", "Knots", "KnotMultiplicities"], it.list(POINTS)?.count())),
    ),
    since4(
        "IfcBSplineSurfaceWithKnots.UDirectionConstraints",
        Special(SOUND_KNOTS, |it| {
            let fault = knot_fault(it, ["UDegree", "UKnots", "UMultiplicities"], grid(it, POINTS)?.0)?;
            Some(say!("breach-along-u", fault))
        }),
    ),
    since4(
        "IfcBSplineSurfaceWithKnots.VDirectionConstraints",
        Special(SOUND_KNOTS, |it| {
            let fault = knot_fault(it, ["VDegree", "VKnots", "VMultiplicities"], grid(it, POINTS)?.1)?;
            Some(say!("breach-along-v", fault))
        }),
    ),
    ifc2x3("IfcRationalBezierCurve.WR1", A_WEIGHT_A_POINT),
    ifc2x3("IfcRationalBezierCurve.WR2", POSITIVE_WEIGHTS),
    since4("IfcRationalBSplineCurveWithKnots.SameNumOfWeightsAndPoints", A_WEIGHT_A_POINT),
    since4("IfcRationalBSplineCurveWithKnots.WeightsGreaterZero", POSITIVE_WEIGHTS),
    since4("IfcRationalBSplineSurfaceWithKnots.CorrespondingWeightsDataLists", A_GRID_OF_WEIGHTS),
    since4("IfcRationalBSplineSurfaceWithKnots.WeightValuesGreaterZero", POSITIVE_WEIGHTS),
];

const POINTS: &str = "ControlPointsList";
const A_WEIGHT_A_POINT: Constraint = AsMany("WeightsData", POINTS);
const POSITIVE_WEIGHTS: Constraint = Each("WeightsData", POSITIVE);

const A_GRID_OF_WEIGHTS: Constraint = Special(
    || say!("asks-weight-grid"),
    |it| {
        let (weights @ (rows, columns), points @ (along_u, along_v)) = (grid(it, "WeightsData")?, grid(it, POINTS)?);
        (weights != points).then(|| say!("breach-weight-grid", rows, columns, along_u, along_v))
    },
);

/// The rows of a list of lists, and the columns of its first row.
fn grid(it: Subject, attribute: &str) -> Option<(usize, usize)> {
    let mut rows = it.list(attribute)?;
    Some((rows.clone().count(), rows.next()?.members().count()))
}

const SOUND_KNOTS: Words = || say!("asks-knots");

fn knot_fault(it: Subject, [degree, knots, multiplicities]: [&str; 3], points: usize) -> Option<Message> {
    let (degree, knots, points) = (it.number(degree)?, it.numbers(knots)?, points as f64);
    if degree < 1.0 || degree >= points {
        return Some(say!("breach-degree", degree, most = points - 1.0));
    }
    if let Some(pair) = knots.windows(2).find(|pair| pair[1] <= pair[0]) {
        return Some(say!("breach-knot-order", knot = Number(pair[1]), before = Number(pair[0])));
    }
    let multiplicities = it.numbers(multiplicities)?;
    let multiplicities = multiplicities.get(..knots.len())?;
    for (position, (&count, &knot)) in multiplicities.iter().zip(&knots).enumerate() {
        let most = if position == 0 || position + 1 == knots.len() { degree + 1.0 } else { degree };
        if count < 1.0 || count > most {
            return Some(say!("breach-multiplicity", count, knot = Number(knot), most));
        }
    }
    let (total, needed) = (multiplicities.iter().sum::<f64>(), degree + points + 1.0);
    let say = || say!("breach-multiplicities", total, needed);
    (total != needed).then(say)
}
