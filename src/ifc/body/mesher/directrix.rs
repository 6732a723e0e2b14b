//! The stretch of its directrix that a solid is swept along.
//!
//! Exporters count StartParam and EndParam in several ways of their own. Each of those is told by its figures, and
//! always means the whole curve.

use super::curves::{Trim, first_parameter};
use super::{Made, Mesher, flawed};
use crate::geometry::brep::curve::{Basis, Curve};
use crate::ifc::shape::primitives::unit_stretch;
use crate::ifc::shape::{optional_number, part};
use crate::message::say;
use crate::model::{Instance, Model, Value};

const SWEEPS: [&str; 3] = ["IfcSweptDiskSolid", "IfcSurfaceCurveSweptAreaSolid", "IfcFixedReferenceSweptAreaSolid"];

fn is_near(one: f64, other: f64) -> bool {
    (one - other).abs() <= 1e-4 * other.abs()
}

impl Mesher<'_> {
    pub(super) fn directrix(&mut self, solid: Instance) -> Made<Curve> {
        let source = part(solid, "Directrix")?;
        let (start, end) = (optional_number(solid, "StartParam")?, optional_number(solid, "EndParam")?);
        let is_length =
            |attribute| matches!(solid.get(attribute), Value::Typed(typed) if typed.name().ends_with("LengthMeasure"));
        let in_lengths = is_length("StartParam") || is_length("EndParam");
        if let Some((start, end)) =
            start.zip(end).filter(|_| source.is_a("IfcLine") || source.is_a("IfcConic") && !in_lengths)
        {
            let speed = if in_lengths { unit_stretch(source)?.length() } else { 1.0 };
            return self.between(solid, source, [start, end].map(|value| Trim::Parameter(value / speed)), true);
        }
        let curve = self.curve(source)?;
        // An alignment is measured along its plan already.
        let is_alignment = curve.0.iter().all(|span| matches!(span.basis, Basis::Route(_)));
        let (curve, first) = match in_lengths && !is_alignment {
            true => (curve.by_length(self.fineness()), 0.0),
            false => (curve, first_parameter(source)?),
        };
        let last = curve.width();
        let (from, to) = (start.map_or(0.0, |start| start - first), end.map_or(last, |end| end - first));
        let doubtful =
            || flawed(solid, say!("body-sweep-range", from = from + first, to = to + first, last = last + first));
        let segments = source.get("Segments").members().count() as f64;
        let is_whole = if from.abs() > 1e-9 * last || in_lengths {
            // Those of the basis of a trimmed curve.
            is_near(to - from, last)
        } else if to == 1.0 && !is_near(to, last) && last > 1.0 && segments != 1.0 {
            return if means_all_by_one(self.model) { Ok(curve) } else { Err(doubtful()) };
        } else {
            to >= last * (1.0 - 1e-6) || to == segments || is_near(to, curve.length(self.fineness()))
        };
        if is_whole {
            Ok(curve)
        } else if from >= 0.0 && from < to && to <= last * (1.0 + 1e-4) {
            Ok(curve.part(from, to))
        } else {
            Err(doubtful())
        }
    }
}

/// Whether a file writes the parameters 0 to 1 for a whole directrix, as Allplan does. By the standard they would be
/// its first segment. It is borne out if no sweep counts further, and there are several or they are reinforcement.
fn means_all_by_one(model: &Model) -> bool {
    struct MeansAll(bool);
    let find = || {
        let is_of_segments =
            |sweep: &Instance| sweep.follow("Directrix").is_some_and(|curve| curve.is_a("IfcBoundedCurve"));
        let sweeps = SWEEPS.into_iter().flat_map(|entity| model.instances_of(entity)).filter(is_of_segments);
        let ends = Vec::from_iter(sweeps.filter_map(|sweep| sweep.get("EndParam").number()));
        let has_bars = model.instances_of("IfcReinforcingElement").len() > 0;
        MeansAll(ends.iter().all(|&end| end == 1.0) && (ends.len() > 1 || has_bars) || is_from_allplan(model))
    };
    model.memo(find).0
}

fn is_from_allplan(model: &Model) -> bool {
    let fields = ["preprocessor_version", "originating_system"].map(|name| model.header().field(model.bytes(), name));
    let in_header = fields.into_iter().flatten().filter_map(|offset| Value::at(model, offset).text());
    let applications =
        model.instances_of("IfcApplication").filter_map(|application| application.text("ApplicationFullName"));
    in_header.chain(applications).any(|name| name.to_ascii_lowercase().contains("allplan"))
}
