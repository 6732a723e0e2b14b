//! The inventory as the page shows it.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use rustc_hash::FxHashMap;
use serde::Serialize;

use crate::ifc::materials::inventory::{self, Inventory};
use crate::report::inventory::{counts, property};

/// Of materials, and of build-ups; the most used come first.
const MOST_SHOWN: usize = 300;
/// In metres. One bed of soil should not shrink every wall to a line.
const WIDEST_SCALE: f64 = 1.0;
/// For materials that have no colour of their own.
const PALETTE: [&str; 8] = ["#c9b79c", "#9db4c0", "#d4a5a5", "#a8c3a0", "#b8a9c9", "#e0c97f", "#a3a9b1", "#d9a877"];

#[derive(Serialize)]
pub struct Materials<'i> {
    material_count: usize,
    materials: Vec<Material<'i>>,
    build_up_count: usize,
    build_ups: Vec<BuildUp<'i>>,
    /// The thickness that fills a drawing's width, in tenths of a metre.
    ticks: u32,
    elements: usize,
    without_material: usize,
    without_material_by_class: String,
}

#[derive(Serialize)]
struct Material<'i> {
    name: &'i str,
    category: Option<&'i str>,
    colour: &'i str,
    elements: usize,
    classes: String,
    properties: Vec<String>,
}

#[derive(Serialize)]
struct BuildUp<'i> {
    name: &'i str,
    thickness: Option<String>,
    /// It is too thick for the scale, and is drawn smaller.
    is_reduced: bool,
    elements: usize,
    classes: String,
    members: Vec<Member<'i>>,
}

#[derive(Serialize)]
struct Member<'i> {
    /// `None` where neither it nor a material has one.
    name: Option<&'i str>,
    /// `None` where there is no material.
    colour: Option<&'i str>,
    measure: String,
    /// In percent of the drawing.
    width: f64,
}

/// Sets that look the same, as tools write that give each element its own.
struct Alike<'i> {
    set: &'i inventory::Set,
    elements: usize,
    classes: BTreeMap<&'i str, usize>,
}

impl<'i> Materials<'i> {
    pub fn of(inventory: &'i Inventory) -> Materials<'i> {
        let colours: FxHashMap<u64, &str> = inventory.materials.iter().map(|one| (one.instance, colour(one))).collect();
        let mut materials: Vec<_> = inventory.materials.iter().collect();
        materials.sort_by_key(|material| Reverse(material.users.elements));
        let mut sets = merge(&inventory.sets);
        sets.sort_by_key(|alike| (alike.set.thickness.is_none(), Reverse(alike.elements)));
        let thicknesses = sets.iter().take(MOST_SHOWN).filter_map(|alike| alike.set.thickness);
        let scale = (thicknesses.fold(0.1, f64::max).min(WIDEST_SCALE) * 10.0).ceil() / 10.0;
        let mut bare = BTreeMap::<&str, usize>::new();
        inventory.without_material.iter().for_each(|element| *bare.entry(&element.entity).or_default() += 1);
        Materials {
            material_count: materials.len(),
            materials: materials.into_iter().take(MOST_SHOWN).map(Material::of).collect(),
            build_up_count: sets.len(),
            build_ups: sets.iter().take(MOST_SHOWN).map(|alike| BuildUp::of(alike, scale, &colours)).collect(),
            ticks: (scale * 10.0).round() as u32,
            elements: inventory.elements,
            without_material: inventory.without_material.len(),
            without_material_by_class: counts(&bare),
        }
    }
}

impl<'i> Material<'i> {
    fn of(material: &'i inventory::Material) -> Material<'i> {
        Material {
            name: material.name.as_deref().unwrap_or_default(),
            category: material.category.as_deref(),
            colour: colour(material),
            elements: material.users.elements,
            classes: counts(&material.users.classes),
            properties: material.properties.iter().map(property).collect(),
        }
    }
}

impl<'i> BuildUp<'i> {
    fn of(Alike { set, elements, classes }: &Alike<'i>, scale: f64, colours: &FxHashMap<u64, &'i str>) -> BuildUp<'i> {
        let drawn = |member: &inventory::Member| {
            member.thickness.filter(|thickness| thickness.is_finite()).unwrap_or(0.0).max(0.0)
        };
        let total: f64 = set.members.iter().map(drawn).sum();
        let member = |member: &'i inventory::Member| {
            let material = member.material.as_ref();
            let fraction = member.fraction.map(|fraction| format!("{}%", (fraction * 1e4).round() / 1e2));
            Member {
                name: material.and_then(|material| material.name.as_deref()).or(member.name.as_deref()),
                colour: material.and_then(|material| colours.get(&material.instance).copied()),
                measure: member.thickness.map(millimetres).or(fraction).or(member.profile.clone()).unwrap_or_default(),
                width: (drawn(member) / total.max(scale) * 1e5).round() / 1e3,
            }
        };
        BuildUp {
            name: set.name.as_deref().filter(|name| !name.trim().is_empty()).unwrap_or(&set.entity),
            thickness: set.thickness.map(millimetres),
            is_reduced: total > scale * (1.0 + 1e-9),
            elements: *elements,
            classes: counts(classes),
            members: set.members.iter().map(member).collect(),
        }
    }
}

fn merge(sets: &[inventory::Set]) -> Vec<Alike<'_>> {
    let (mut merged, mut places) = (Vec::new(), FxHashMap::default());
    for set in sets {
        let looks = set.members.iter().map(|member| {
            let measures = [member.thickness, member.fraction].map(|measure| measure.map(f64::to_bits));
            (member.material.as_ref().map(|material| &material.name), &member.name, &member.profile, measures)
        });
        let place = *places.entry((&set.entity, &set.name, Vec::from_iter(looks))).or_insert_with(|| {
            merged.push(Alike { set, elements: 0, classes: BTreeMap::new() });
            merged.len() - 1
        });
        let alike = &mut merged[place];
        alike.elements += set.users.elements;
        set.users.classes.iter().for_each(|(class, count)| *alike.classes.entry(class).or_default() += count);
    }
    merged
}

pub(super) fn colour(material: &inventory::Material) -> &str {
    let own = material.styles.iter().find_map(|style| style.colour.as_deref());
    let name = material.name.iter().flat_map(|name| name.bytes());
    own.unwrap_or_else(|| PALETTE[name.map(usize::from).sum::<usize>() % PALETTE.len()])
}

fn millimetres(metres: f64) -> String {
    format!("{} mm", (metres * 1e4).round() / 1e1)
}
