//! What a model means: materials, properties, units, types, placement.

pub(crate) mod alignment;
pub(crate) mod classification;
pub(crate) mod epsg;
pub(crate) mod georeferencing;
pub(crate) mod materials;
pub(crate) mod part_of;
pub(crate) mod properties;
pub(crate) mod relationships;
pub(crate) mod shape;
pub(crate) mod types;
pub(crate) mod units;
