//! What turns a material's volume into a mass and into carbon.

use rustc_hash::FxHashMap;
use serde::Serialize;

use crate::ifc::properties::{self, PropertySet};
use crate::model::{Id, Instance, Model};

/// In kgCO2e for each kg, m³ or m².
#[derive(Clone, Copy)]
pub(crate) struct Carbon {
    pub factor: f64,
    pub per: Per,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Per {
    Mass,
    Volume,
    /// Of a layer.
    Area,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Source {
    Material,
    Table,
}

/// What the user's table says of a material.
#[derive(Clone, Copy, Default)]
pub(crate) struct Listed {
    pub density: Option<f64>,
    pub carbon: Option<Carbon>,
}

#[derive(Clone, Copy, Default)]
pub(crate) struct Factors {
    /// In kg/m³.
    pub density: Option<(f64, Source)>,
    pub carbon: Option<Carbon>,
}

struct OfMaterials(FxHashMap<Id, Factors>);

/// Has effect only before the model's factors are first asked for.
pub(crate) fn give(model: &Model, listed: FxHashMap<Id, Listed>) {
    all(model, &listed);
}

/// The model's own density comes before the table's.
fn all<'m>(model: &'m Model, listed: &FxHashMap<Id, Listed>) -> &'m FxHashMap<Id, Factors> {
    let factors = |material: Instance| {
        let Listed { density, carbon } = listed.get(&material.id()).copied().unwrap_or_default();
        let stated = stated_measure(properties::own_sets(material), "MassDensity", "IfcMassDensityMeasure");
        let density =
            stated.map(|density| (density, Source::Material)).or(density.map(|density| (density, Source::Table)));
        (material.id(), Factors { density, carbon })
    };
    &model.memo(|| OfMaterials(model.instances_of("IfcMaterial").map(factors).collect())).0
}

pub(crate) fn of(material: Instance) -> Factors {
    all(material.model(), &FxHashMap::default()).get(&material.id()).copied().unwrap_or_default()
}

/// Whether the user's table gives any material of a model a carbon factor.
pub(crate) fn has_carbon(model: &Model) -> bool {
    all(model, &FxHashMap::default()).values().any(|factors| factors.carbon.is_some())
}

/// The first measure of a type, above zero, that some sets have under a name.
pub(crate) fn stated_measure<'m>(
    sets: impl Iterator<Item = PropertySet<'m>>,
    name: &str,
    measure: &str,
) -> Option<f64> {
    let named = sets.flat_map(|set| set.properties()).filter(|property| property.is_named(name));
    let data = named.flat_map(|property| property.values());
    let measures = data.filter(|datum| datum.data_type.is_some_and(|data_type| data_type.name == measure));
    measures.filter_map(|datum| datum.in_si()).find(|number| *number > 0.0 && number.is_finite())
}
