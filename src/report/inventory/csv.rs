//! The inventory as one table, whose first column says what each row is.

use std::io::{self, Write};

use serde::Serialize;

use super::{counts, joined, named, property, reference, style};
use crate::ifc::materials::inventory::{Element, Inventory, Material, Member, Set, Users};
use crate::report::Cell;

#[derive(Default, Serialize)]
struct Row {
    kind: &'static str,
    /// For a member, its set's.
    instance: u64,
    entity: Cell,
    global_id: Cell,
    name: Cell,
    category: Cell,
    description: Cell,
    elements: Option<usize>,
    classes: Cell,
    types: Option<usize>,
    used_as: Cell,
    material_instance: Option<u64>,
    material: Cell,
    thickness_m: Option<f64>,
    ventilated: Option<bool>,
    profile: Cell,
    fraction: Option<f64>,
    constituents: Cell,
    expression: Cell,
    part_of: Cell,
    styles: Cell,
    references: Cell,
    properties: Cell,
}

pub fn write(inventory: &Inventory, out: &mut impl Write) -> io::Result<()> {
    let sets =
        inventory.sets.iter().flat_map(|of| [set(of)].into_iter().chain(of.members.iter().map(|one| member(of, one))));
    let rows =
        inventory.materials.iter().map(material).chain(sets).chain(inventory.without_material.iter().map(element));
    // The writer takes the header from a row's fields, and there may be no row.
    let mut sample = csv::Writer::from_writer(Vec::new());
    sample.serialize(Row::default())?;
    let sample = sample.into_inner().map_err(|error| error.into_error())?;
    let header = sample.split_inclusive(|&byte| byte == b'\n').next().unwrap_or_default();
    let mut table = csv::WriterBuilder::new().has_headers(false).from_writer(header.to_vec());
    for row in rows {
        table.serialize(row)?;
    }
    out.write_all(&table.into_inner().map_err(|error| error.into_error())?)
}

fn used_by(users: &Users) -> Row {
    Row {
        elements: Some(users.elements),
        classes: counts(&users.classes).into(),
        types: Some(users.types),
        ..Row::default()
    }
}

fn material(material: &Material) -> Row {
    Row {
        kind: "material",
        instance: material.instance,
        entity: "IfcMaterial".to_owned().into(),
        name: (&material.name).into(),
        category: (&material.category).into(),
        description: (&material.description).into(),
        used_as: counts(&material.used_as).into(),
        constituents: joined(&material.constituents, "; ", named).into(),
        expression: (&material.expression).into(),
        part_of: joined(&material.part_of, "; ", named).into(),
        styles: joined(&material.styles, "; ", style).into(),
        references: joined(&material.references, "; ", reference).into(),
        properties: joined(&material.properties, "; ", property).into(),
        ..used_by(&material.users)
    }
}

fn set(set: &Set) -> Row {
    Row {
        kind: "set",
        instance: set.instance,
        entity: set.entity.clone().into(),
        name: (&set.name).into(),
        description: (&set.description).into(),
        thickness_m: set.thickness,
        ..used_by(&set.users)
    }
}

fn member(set: &Set, member: &Member) -> Row {
    Row {
        kind: "member",
        instance: set.instance,
        name: (&member.name).into(),
        category: (&member.category).into(),
        material_instance: member.material.as_ref().map(|material| material.instance),
        material: member.material.as_ref().map(|material| (&material.name).into()).unwrap_or_default(),
        thickness_m: member.thickness,
        ventilated: member.ventilated,
        profile: (&member.profile).into(),
        fraction: member.fraction,
        ..Row::default()
    }
}

fn element(element: &Element) -> Row {
    Row {
        kind: "without_material",
        instance: element.instance,
        entity: element.entity.clone().into(),
        global_id: (&element.global_id).into(),
        name: (&element.name).into(),
        ..Row::default()
    }
}
