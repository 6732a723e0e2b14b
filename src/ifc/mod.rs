//! What a model means: materials, properties, units, types, placement.

pub(crate) mod alignment;
pub(crate) mod body;
pub(crate) mod classes;
pub(crate) mod classification;
pub(crate) mod composition;
pub(crate) mod conversion_units;
pub(crate) mod cycles;
pub(crate) mod epsg;
pub(crate) mod georeferencing;
pub(crate) mod header_policy;
pub(crate) mod materials;
pub(crate) mod measure_units;
pub(crate) mod neighbours;
mod own_units;
pub(crate) mod ownership;
pub(crate) mod part_of;
pub(crate) mod placement;
pub(crate) mod properties;
pub(crate) mod reach;
pub(crate) mod relationships;
pub(crate) mod shape;
pub(crate) mod standard_sets;
pub(crate) mod time;
pub(crate) mod types;
pub(crate) mod units;
pub(crate) mod uri;
