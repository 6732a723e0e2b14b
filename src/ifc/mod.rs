//! What a model means: materials, properties, units, types, placement.
