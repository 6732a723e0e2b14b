//! The floor area that carbon is divided by.

use serde::Serialize;

use crate::ifc::materials::factors::stated_measure;
use crate::ifc::{body, properties, types};
use crate::model::{Instance, Model};

#[derive(Clone, Copy, Default, Serialize)]
pub(crate) struct Floor {
    /// In m².
    pub area: f64,
    /// The spaces that it is the sum of, and those whose area is not known. There are none if the user gave the area.
    pub spaces: usize,
    pub spaces_without_area: usize,
}

impl Floor {
    pub(crate) fn given(area: f64) -> Floor {
        Floor { area, ..Floor::default() }
    }

    pub(crate) fn of(model: &Model) -> Floor {
        let mut floor = Floor::default();
        floor.add(model);
        floor
    }

    /// Spaces that stand for a storey's gross area lie over its rooms, so only one of the two kinds counts.
    pub(crate) fn add(&mut self, model: &Model) {
        let is_of_kind = |space: Instance, kind| types::predefined_type(space).is_some_and(|found| found.value == kind);
        let has_gross_spaces = model.instances_of("IfcSpace").any(|space| is_of_kind(space, "GFA"));
        let counts = |space: &Instance| {
            is_of_kind(*space, "GFA") == has_gross_spaces
                && !is_of_kind(*space, "EXTERNAL")
                && !crate::ifc::neighbours::down(*space, crate::ifc::part_of::Relation::Aggregates)
                    .any(|part| part.is_a("IfcSpace"))
        };
        for space in model.instances_of("IfcSpace").filter(counts) {
            let stated = |name| stated_measure(properties::own_sets(space), name, "IfcAreaMeasure");
            let measured = || Some(body::own(space).ok()??.plan_area());
            match stated("GrossFloorArea").or_else(|| stated("NetFloorArea")).or_else(measured) {
                Some(area) => (self.area, self.spaces) = (body::rounded(self.area + area), self.spaces + 1),
                None => self.spaces_without_area += 1,
            }
        }
    }
}
