//! What is measured on a shape.

use std::sync::Arc;

use super::Evaluated;
use crate::engine::{Fault, Undecided, fault};
use crate::geometry::solid::Solid;
use crate::ifc::body::{self, levels};
use crate::ifc::shape::Unusable;
use crate::language::syntax::Measured;
use crate::message::say;
use crate::model::Instance;

/// `None` for a product without a shape. One whose shape cannot be made leaves its rule undecided.
pub(super) fn solid(product: Instance) -> Evaluated<Option<Arc<Solid>>> {
    body::of(product).map_err(|Unusable(cause)| doubt(product, fault!("no-mesh", cause = *cause)))
}

pub(super) fn doubt(instance: Instance, fault: Fault) -> Undecided {
    Undecided::of(say!("about-instance", instance, fault = fault.message)).naming_its_subject()
}

pub(super) fn has_shape(product: Instance) -> bool {
    body::has_own(product) || !matches!(body::of(product), Ok(None))
}

/// What keeps a product from having a closed shape.
pub(super) fn openness(product: Instance) -> Option<Fault> {
    match body::of(product) {
        Ok(Some(solid)) => solid.volume().is_none().then(|| fault!("open-shape")),
        Ok(None) => Some(fault!("lacks", what = say!("the-shape"))),
        Err(Unusable(cause)) => Some(fault!("no-mesh", cause = *cause)),
    }
}

/// In SI.
pub(super) fn measure(product: Instance, measured: Measured) -> Evaluated<Option<f64>> {
    if let Some(level) = Some(product).filter(|own| own.is_a("IfcBuildingStorey")).and_then(levels::of) {
        match measured {
            Measured::Bottom => return Ok(Some(level.bottom)),
            Measured::Top => return Ok(level.top),
            Measured::Height => return Ok(level.top.map(|top| top - level.bottom)),
            _ => {}
        }
    }
    let Some(solid) = solid(product)? else { return Ok(None) };
    let (least, most) = (solid.bounds.least, solid.bounds.most);
    let length = match measured {
        Measured::Volume => {
            return solid
                .volume()
                .map(|own| Some(body::rounded(own)))
                .ok_or_else(|| doubt(product, fault!("open-shape")));
        }
        Measured::SurfaceArea => return Ok(Some(body::rounded(solid.surface_area()))),
        Measured::PlanArea => return Ok(Some(body::rounded(solid.plan_area()))),
        Measured::Top => most.z,
        Measured::Bottom => least.z,
        Measured::Height => most.z - least.z,
        Measured::BoxLength => solid.plan_sides()[0],
        Measured::BoxWidth => solid.plan_sides()[1],
        Measured::LeastX => least.x,
        Measured::GreatestX => most.x,
        Measured::LeastY => least.y,
        Measured::GreatestY => most.y,
    };
    Ok(Some(body::rounded_length(length)))
}
