//! Takes the inventory of a model.

use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet};

use rustc_hash::FxHashMap;

use super::{Element, Inventory, Material, Member, Named, Property, Reference, Set, Style, Users};
use crate::ifc::materials::{self, composites, coverage};
use crate::ifc::properties::{self, Datum};
use crate::ifc::{classification, units};
use crate::model::{Id, Instance, Links, Model};

const SETS: [&str; 4] =
    ["IfcMaterialLayerSet", "IfcMaterialProfileSet", "IfcMaterialConstituentSet", "IfcMaterialList"];

impl Inventory {
    pub(crate) fn of(model: &Model) -> Inventory {
        let mut uses = Uses::of(model);
        let mut sets: BTreeSet<Id> =
            SETS.iter().flat_map(|entity| model.instances_of(entity)).map(Instance::id).collect();
        sets.extend(uses.users.keys().filter(|&&id| !materials::is_material(model.instance(id))));
        let mut physical: Vec<Instance> =
            model.instances_of("IfcElement").filter(|&element| coverage::is_physical(element)).collect();
        physical.sort_by_key(|element| element.id());
        Inventory {
            materials: model.instances_of("IfcMaterial").map(|instance| material(instance, &mut uses)).collect(),
            sets: sets.into_iter().map(|id| set(model.instance(id), &mut uses)).collect(),
            elements: physical.len(),
            without_material: physical
                .into_iter()
                .filter(|&instance| !coverage::is_covered(instance))
                .map(element)
                .collect(),
        }
    }
}

#[derive(Default)]
struct Uses {
    users: FxHashMap<Id, Users>,
    roles: FxHashMap<Id, BTreeMap<&'static str, usize>>,
}

impl Uses {
    /// Groups the objects that are made alike, so that each build-up is taken apart once.
    fn of(model: &Model) -> Uses {
        let mut alike = FxHashMap::<Vec<Id>, Users>::default();
        for object in model.instances_of("IfcObjectDefinition") {
            let key = materials::definitions(object).flat_map(materials::behind_usage).map(Instance::id).collect();
            let users = alike.entry(key).or_default();
            if object.is_a("IfcTypeObject") {
                users.types += 1;
            } else {
                users.elements += 1;
                *users.classes.entry(object.entity_name().to_owned()).or_default() += 1;
            }
        }
        let mut uses = Uses::default();
        for (definitions, users) in alike {
            let mut roles = BTreeSet::new();
            for definition in definitions.iter().map(|&id| model.instance(id)) {
                roles.extend(materials::materials_in(definition).map(|material| (material.id(), role(definition))));
            }
            let used: BTreeSet<Id> = roles.iter().map(|&(material, _)| material).chain(definitions).collect();
            for id in used {
                uses.users.entry(id).or_default().add(&users);
            }
            for (material, role) in roles {
                *uses.roles.entry(material).or_default().entry(role).or_default() += users.elements;
            }
        }
        uses
    }
}

impl Users {
    fn add(&mut self, other: &Users) {
        self.elements += other.elements;
        self.types += other.types;
        for (class, count) in &other.classes {
            *self.classes.entry(class.clone()).or_default() += count;
        }
    }
}

/// What a material is to the objects that have this definition.
fn role(definition: Instance) -> &'static str {
    let kinds = [("Layer", "layer"), ("Profile", "profile"), ("Constituent", "constituent"), ("List", "list")];
    kinds.into_iter().find(|(kind, _)| definition.entity_name().contains(kind)).map_or("single", |(_, role)| role)
}

fn material(instance: Instance, uses: &mut Uses) -> Material {
    let model = instance.model();
    let related = |links: &Links| links.of(instance.id()).iter().map(|&id| named(model.instance(id))).collect();
    Material {
        instance: instance.number(),
        name: text(instance, "Name"),
        description: text(instance, "Description"),
        category: text(instance, "Category"),
        properties: properties_of(instance),
        references: classification::own_references(instance).map(reference).collect(),
        styles: styles(instance),
        constituents: related(composites::constituents(model)),
        // IFC4X3 renames the attribute.
        expression: instance
            .inverse("RelatesTo")
            .find_map(|mix| text(mix, "Expression").or_else(|| text(mix, "MaterialExpression"))),
        part_of: related(composites::composites(model)),
        used_as: uses.roles.remove(&instance.id()).unwrap_or_default(),
        users: uses.users.remove(&instance.id()).unwrap_or_default(),
    }
}

fn properties_of(material: Instance) -> Vec<Property> {
    let mut found = Vec::new();
    for set in properties::own_sets(material) {
        for property in set.properties() {
            let values = property.values();
            // The attributes of IFC2X3's fixed sets are there whether or not anyone filled them in.
            if !values.is_empty() || matches!(property, properties::Property::Listed(_)) {
                found.push(Property {
                    set: set.name().into_owned(),
                    name: property.name().into_owned(),
                    data_type: values.last().and_then(|datum| Some(datum.data_type?.name)),
                    values: values.iter().map(json).collect(),
                });
            }
        }
    }
    found
}

fn json(datum: &Datum) -> serde_json::Value {
    let plain = datum.value.boolean().map(Into::into).or_else(|| datum.in_si().map(Into::into));
    plain.unwrap_or_else(|| datum.value.clone().text().map_or_else(|| datum.value.to_string(), Cow::into_owned).into())
}

fn reference(reference: classification::Reference) -> Reference {
    Reference {
        entity: reference.0.entity_name().to_owned(),
        system: reference.system().map(Cow::into_owned),
        code: reference.code().map(Cow::into_owned),
        name: text(reference.0, "Name"),
        uri: reference.uri().map(Cow::into_owned),
    }
}

fn styles(material: Instance) -> Vec<Style> {
    let mut found: Vec<Instance> = material.inverse("HasRepresentation").collect();
    for attribute in ["Representations", "Items", "Styles"] {
        found = found.into_iter().flat_map(|instance| instance.get(attribute).instances()).collect();
    }
    // Before IFC4X3, styles may be wrapped in an assignment.
    let styles = found.into_iter().flat_map(|style| match style.is_a("IfcPresentationStyleAssignment") {
        true => style.get("Styles").instances().collect(),
        false => vec![style],
    });
    styles
        .map(|style| Style { entity: style.entity_name().to_owned(), name: text(style, "Name"), colour: colour(style) })
        .collect()
}

fn colour(style: Instance) -> Option<String> {
    let rgb = style.get("Styles").instances().find_map(|shading| shading.follow("SurfaceColour"))?;
    let channel = |name| rgb.get(name).number().map(|share| (share * 255.0).round() as u8);
    Some(format!("#{:02x}{:02x}{:02x}", channel("Red")?, channel("Green")?, channel("Blue")?))
}

fn set(instance: Instance, uses: &mut Uses) -> Set {
    let is_set = SETS.iter().any(|entity| instance.is_a(entity));
    let members: Vec<Instance> = if is_set { materials::members(instance).collect() } else { vec![instance] };
    let thickness =
        members.iter().filter_map(|layer| layer.get("LayerThickness").number()).reduce(|sum, one| sum + one);
    Set {
        instance: instance.number(),
        entity: instance.entity_name().to_owned(),
        name: materials::name(instance).map(Cow::into_owned),
        description: text(instance, "Description"),
        thickness: thickness.map(|thickness| in_metres(instance.model(), thickness)),
        members: members.into_iter().map(member).collect(),
        users: uses.users.remove(&instance.id()).unwrap_or_default(),
    }
}

fn member(instance: Instance) -> Member {
    let is_listed_material = materials::is_material(instance);
    let own = |attribute| text(instance, attribute).filter(|_| !is_listed_material);
    let profile = instance.follow("Profile");
    Member {
        name: own("Name"),
        category: own("Category"),
        material: if is_listed_material { Some(named(instance)) } else { instance.follow("Material").map(named) },
        thickness: instance.get("LayerThickness").number().map(|thickness| in_metres(instance.model(), thickness)),
        ventilated: instance.get("IsVentilated").boolean(),
        profile: profile
            .map(|profile| text(profile, "ProfileName").unwrap_or_else(|| profile.entity_name().to_owned())),
        fraction: instance.get("Fraction").number(),
    }
}

/// To the nanometre, which hides the noise in exported thicknesses and their sums.
fn in_metres(model: &Model, length: f64) -> f64 {
    (length * units::project_factor(model, "LENGTHUNIT") * 1e9).round() / 1e9
}

fn element(instance: Instance) -> Element {
    Element {
        instance: instance.number(),
        entity: instance.entity_name().to_owned(),
        global_id: text(instance, "GlobalId"),
        name: text(instance, "Name"),
    }
}

fn named(instance: Instance) -> Named {
    Named { instance: instance.number(), name: text(instance, "Name") }
}

fn text(instance: Instance, attribute: &str) -> Option<String> {
    instance.text(attribute).map(Cow::into_owned)
}
