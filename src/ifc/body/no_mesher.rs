//! Stands in for the mesher in a build without the feature `shapes`.

use super::items::Placed;
use super::{Made, Unmade};
use crate::geometry::Vec3;
use crate::geometry::solid::Surface;
use crate::ifc::shape::unusable;
use crate::message::say;
use crate::model::Instance;

pub(super) type Located = (Surface, Vec3);

pub(super) fn item(item: Instance, _: f64) -> Made<Vec<Located>> {
    Err(Unmade::limit(unusable(item, say!("body-no-mesher"))))
}

pub(super) fn cut(body: Instance, _: &[Placed], _: &[(Instance, Vec<Placed>)]) -> Made<Vec<Located>> {
    item(body, 1.0)
}
