//! Which solid of an element's body is of which material, where the file tells.

use std::borrow::Cow;

use rustc_hash::FxHashMap;

use crate::ifc::{body, materials};
use crate::model::{Id, Instance, Model};

/// The volume of each member of a set or a list, if every solid of the body is known to be of one.
pub(super) fn volumes_of_members(set: Instance, element: Instance) -> Option<Vec<f64>> {
    if !set.is_a("IfcMaterialList") && aspects(element.model()).is_empty() {
        return None;
    }
    let (members, items) = (Vec::from_iter(materials::members(set)), body::items_of(element));
    let places = by_name(&members, &items, aspect_names)
        .or_else(|| set.is_a("IfcMaterialList").then(|| in_list(&members, &items))?)?;
    let mut volumes = vec![0.0; members.len()];
    for (place, volume) in places.into_iter().zip(body::item_volumes(element)?.iter()) {
        volumes[place] += volume;
    }
    Some(volumes).filter(|volumes| volumes.iter().sum::<f64>() > 0.0)
}

/// A list has a material for each item in their order, as Archicad writes it, or the items' styles are named as its
/// materials. Styles may be shared by unlike materials, so they overrule the order only if they name each material once.
fn in_list(members: &[Instance], items: &[Instance]) -> Option<Vec<usize>> {
    let styled = by_name(members, items, style_names);
    if members.len() != items.len() {
        return styled;
    }
    let names_each = |places: &Vec<usize>| (0..members.len()).all(|place| places.contains(&place));
    styled.filter(names_each).or_else(|| Some((0..items.len()).collect()))
}

/// For each item, the place of the member that has one of its names, itself or in its material.
fn by_name<'m>(
    members: &[Instance],
    items: &[Instance<'m>],
    names: fn(Instance<'m>) -> Vec<Cow<'m, str>>,
) -> Option<Vec<usize>> {
    let mut places = FxHashMap::default();
    let of_materials = members.iter().map(|member| member.follow("Material").and_then(materials::name));
    let own = members.iter().map(|member| materials::name(*member));
    for (place, name) in own.enumerate().chain(of_materials.enumerate()) {
        places.entry(name.unwrap_or_default()).or_insert(place);
    }
    places.remove("");
    let place_of = |item: &Instance<'m>| names(*item).iter().find_map(|name| places.get(&**name).copied());
    items.iter().map(place_of).collect::<Option<Vec<usize>>>().filter(|places| !places.is_empty())
}

/// By the items that they stand for.
fn aspects(model: &Model) -> &FxHashMap<Id, Vec<Id>> {
    struct Aspects(FxHashMap<Id, Vec<Id>>);
    let index = || {
        let mut aspects = FxHashMap::<Id, Vec<Id>>::default();
        for aspect in model.instances_of("IfcShapeAspect") {
            let items = aspect.get("ShapeRepresentations").instances().flat_map(|shape| shape.get("Items").instances());
            items.for_each(|item| aspects.entry(item.id()).or_default().push(aspect.id()));
        }
        Aspects(aspects)
    };
    &model.memo(index).0
}

fn aspect_names(item: Instance<'_>) -> Vec<Cow<'_, str>> {
    let model = item.model();
    aspects(model).get(&item.id()).into_iter().flatten().filter_map(|&id| model.instance(id).text("Name")).collect()
}

/// IFC2X3 has an assignment between an item and its styles.
fn style_names(item: Instance<'_>) -> Vec<Cow<'_, str>> {
    let styles = item.inverse("StyledByItem").flat_map(|styled| styled.get("Styles").instances());
    let styles = styles.flat_map(|style| std::iter::once(style).chain(style.get("Styles").instances()));
    styles.filter(|style| style.is_a("IfcSurfaceStyle")).filter_map(|style| style.text("Name")).collect()
}
