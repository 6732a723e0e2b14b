//! What a model means: materials, properties, units, types, placement.

pub(crate) mod classification;
pub(crate) mod materials;
pub(crate) mod part_of;
pub(crate) mod properties;
pub(crate) mod relationships;
pub(crate) mod types;
pub(crate) mod units;
