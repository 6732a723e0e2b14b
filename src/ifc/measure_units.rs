//! Which measures need a unit, and the properties whose measures have none.

use rustc_hash::{FxHashMap, FxHashSet};

use super::properties::{Datum, Property};
use super::units::project_unit;
use crate::message::{Message, say};
use crate::model::Instance;

/// Where sets and complex properties have their members.
const LISTS: [&str; 5] = ["HasProperties", "Properties", "ExtendedProperties", "Quantities", "HasQuantities"];

/// The `UnitType` of each measure type that needs a unit, by the type's name in lower case.
pub struct MeasureUnits(FxHashMap<String, String>);

/// A value that is in no stated unit.
pub struct Unitless<'m, 't> {
    pub property: Instance<'m>,
    pub measure: &'static str,
    pub unit_type: &'t str,
}

impl MeasureUnits {
    pub fn from_rows(rows: &[Vec<String>]) -> Result<MeasureUnits, Message> {
        let column = |name: &str| {
            let place = rows.first().and_then(|head| head.iter().position(|cell| cell.eq_ignore_ascii_case(name)));
            place.ok_or_else(|| say!("table-lacks-column", name))
        };
        let (measure, unit_type, mut units) = (column("measure_type")?, column("unit_type")?, FxHashMap::default());
        for row in &rows[1..] {
            let cell = |place: usize| row.get(place).filter(|cell| !cell.is_empty());
            let (measure, unit_type) =
                cell(measure).zip(cell(unit_type)).ok_or_else(|| say!("row-lacks-a-cell", row = row.join(",")))?;
            if !unit_type.eq_ignore_ascii_case("NO_UNIT") {
                units.insert(measure.to_ascii_lowercase(), unit_type.to_ascii_uppercase());
            }
        }
        if units.is_empty() { Err(say!("table-gives-no-unit")) } else { Ok(MeasureUnits(units)) }
    }

    /// Of the properties or quantities of a set, nested ones included; once for each type of measure that one has.
    pub fn unitless<'m>(&self, set: Instance<'m>) -> Vec<Unitless<'m, '_>> {
        let (mut found, mut seen, mut pending) = (Vec::new(), FxHashSet::default(), vec![set]);
        while let Some(holder) = pending.pop() {
            let members = LISTS.iter().flat_map(|&list| holder.get(list).instances());
            for property in members.filter(|property| seen.insert(property.id())) {
                if property.is_a("IfcComplexProperty") || property.is_a("IfcPhysicalComplexQuantity") {
                    pending.push(property);
                }
                let values = Property::Listed(property).values();
                let mut measures = Vec::from_iter(values.iter().filter_map(Datum::type_without_unit));
                measures.sort_unstable();
                measures.dedup();
                found.extend(measures.into_iter().filter_map(|measure| {
                    let unit_type = self.0.get(&measure.to_ascii_lowercase())?;
                    project_unit(set.model(), unit_type).is_none().then_some(Unitless { property, measure, unit_type })
                }));
            }
        }
        found
    }
}
