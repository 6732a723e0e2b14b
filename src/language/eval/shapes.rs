//! What is measured on a shape.

use std::sync::Arc;

use super::Evaluated;
use crate::engine::{Fault, Undecided, fault};
use crate::geometry::solid::Solid;
use crate::ifc::body::{self, Unmade, federation, levels};
use crate::language::syntax::Measured;
use crate::message::say;
use crate::model::{Instance, Model};

/// A product's shape in the coordinates of a model, which may be another than its own.
pub(super) fn seen_from(model: &Model, product: Instance) -> body::Shape {
    let Some(axes) = federation::axes_of(product.model(), model) else { return body::of(product) };
    match body::of(product) {
        Ok(solid) => Ok(solid.map(|solid| Arc::new(solid.moved(&axes)))),
        Err(unmade) => Err(Unmade { bounds: unmade.bounds.map(|bounds| bounds.moved(&axes)), ..unmade }),
    }
}

/// `None` for a product without a shape. One whose shape cannot be made leaves its rule undecided.
pub(super) fn solid(model: &Model, product: Instance) -> Evaluated<Option<Arc<Solid>>> {
    seen_from(model, product).map_err(|unmade| not_made(product, unmade))
}

pub(super) fn not_made(product: Instance, unmade: Unmade) -> Undecided {
    doubt(product, fault!("no-mesh", cause = *unmade.cause))
}

pub(super) fn doubt(instance: Instance, fault: Fault) -> Undecided {
    Undecided::of(say!("about-instance", instance, fault = fault.message)).naming_its_subject()
}

/// A body has none if it is only lines, or if openings leave nothing of it.
pub(super) fn has_shape(product: Instance) -> bool {
    body::is_sure_to_have_one(product) || !matches!(body::of(product), Ok(None))
}

pub(super) fn is_closed(product: Instance) -> bool {
    body::of(product).is_ok_and(|solid| solid.is_some_and(|solid| solid.volume().is_some()))
}

/// What keeps a product from having a closed shape. The limits of the mesher are no fault of the model.
pub(super) fn openness(product: Instance) -> Evaluated<Option<Fault>> {
    Ok(match body::of(product) {
        Ok(Some(solid)) => solid.volume().is_none().then(|| fault!("open-shape")),
        Ok(None) => Some(fault!("lacks", what = say!("the-shape"))),
        Err(unmade) if unmade.is_limit => return Err(not_made(product, unmade)),
        Err(unmade) => Some(fault!("no-mesh", cause = *unmade.cause)),
    })
}

/// The level of a storey in the coordinates of a model.
pub(super) fn level(model: &Model, storey: Instance) -> Option<levels::Level> {
    let (level, axes) = (levels::of(storey)?, federation::axes_of(storey.model(), model));
    let rise = axes.map_or(0.0, |axes| axes.origin.z);
    Some(levels::Level { bottom: level.bottom + rise, top: level.top.map(|top| top + rise) })
}

/// In SI, and in the coordinates of `model`.
pub(super) fn measure(model: &Model, product: Instance, measured: Measured) -> Evaluated<Option<f64>> {
    if product.is_a("IfcBuildingStorey")
        && let Some(level) = level(model, product)
    {
        match measured {
            Measured::Bottom => return Ok(Some(level.bottom)),
            Measured::Top => return Ok(level.top),
            Measured::Height => return Ok(level.top.map(|top| top - level.bottom)),
            _ => {}
        }
    }
    let Some(solid) = solid(model, product)? else { return Ok(None) };
    let (least, most) = (solid.bounds.least, solid.bounds.most);
    let length = match measured {
        Measured::Volume => {
            return solid
                .volume()
                .map(|volume| Some(body::rounded(volume)))
                .ok_or_else(|| doubt(product, fault!("open-shape")));
        }
        Measured::SurfaceArea => return Ok(Some(body::rounded(solid.surface_area()))),
        Measured::PlanArea => return Ok(Some(body::rounded(solid.plan_area()))),
        Measured::SteepestSlope => {
            let slope = solid.steepest_slope().ok_or_else(|| doubt(product, fault!("no-top-face")))?;
            return Ok(Some(body::rounded((slope * 1e9).round() / 1e9)));
        }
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
