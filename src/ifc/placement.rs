//! Where a product stands in the project's coordinates.

use super::shape::frames::frame;
use super::units;
use crate::geometry::Vec3;
use crate::model::Instance;

/// It also ends a chain of placements that returns to itself.
const MOST_LEVELS: usize = 64;

/// The origin of a product's placement, in metres. A linear placement counts if it states its
/// Cartesian position, and a grid placement does not.
pub(crate) fn origin(product: Instance) -> Option<Vec3> {
    let (mut placement, mut point) = (product.follow("ObjectPlacement")?, Vec3::ZERO);
    for _ in 0..MOST_LEVELS {
        let axes = if placement.is_a("IfcLinearPlacement") { "CartesianPosition" } else { "RelativePlacement" };
        point = frame(placement.follow(axes)?).ok()?.point(point);
        match placement.follow("PlacementRelTo") {
            Some(outer) => placement = outer,
            None => {
                return Some(point * units::project_factor(product.model(), "LENGTHUNIT")).filter(|at| at.is_finite());
            }
        }
    }
    None
}
