//! The inventory as one table, whose first column says what each row is.

use std::io::{self, Write};

use super::{counts, joined, named, property, reference, roles, style};
use crate::ifc::materials::inventory::{Element, Inventory, Material, Member, Set, Users};
use crate::message::Lang;
use crate::report::table::{self, Book, Field};

/// A row with these fields, and their names as the titles of its columns.
macro_rules! columns {
    ($($name:ident)*) => {
        const TITLES: &[&str] = &[$(stringify!($name)),*];

        #[derive(Default)]
        struct Row {
            $($name: Field),*
        }

        impl From<Row> for Vec<Field> {
            fn from(row: Row) -> Vec<Field> {
                vec![$(row.$name),*]
            }
        }
    };
}

// A member has the instance of its set.
columns! {
    kind instance entity global_id name category description elements classes types used_as material_instance
    material thickness_m ventilated profile fraction constituents expression part_of styles references properties
}

fn rows(inventory: &Inventory, lang: Lang) -> impl Iterator<Item = Vec<Field>> {
    let sets =
        inventory.sets.iter().flat_map(|of| [set(of)].into_iter().chain(of.members.iter().map(|one| member(of, one))));
    let rows = inventory
        .materials
        .iter()
        .map(move |own| material(own, lang))
        .chain(sets)
        .chain(inventory.without_material.iter().map(element));
    rows.map(Vec::from)
}

pub fn write_csv(inventory: &Inventory, out: &mut dyn Write) -> io::Result<()> {
    table::write_csv(TITLES, rows(inventory, Lang::ENGLISH), out)
}

pub fn write_xlsx(inventory: &Inventory, lang: Lang, out: &mut dyn Write) -> io::Result<()> {
    let mut book = Book::new(lang);
    book.sheet("Materials", TITLES, rows(inventory, lang))?;
    book.write(out)
}

fn used_by(users: &Users) -> Row {
    Row {
        elements: users.elements.into(),
        classes: counts(&users.classes).into(),
        types: users.types.into(),
        ..Row::default()
    }
}

fn material(material: &Material, lang: Lang) -> Row {
    Row {
        kind: Field::word("material"),
        instance: material.instance.into(),
        entity: "IfcMaterial".into(),
        name: (&material.name).into(),
        category: (&material.category).into(),
        description: (&material.description).into(),
        used_as: roles(material, lang).into(),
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
        kind: Field::word("set"),
        instance: set.instance.into(),
        entity: set.entity.clone().into(),
        name: (&set.name).into(),
        description: (&set.description).into(),
        thickness_m: set.thickness.into(),
        ..used_by(&set.users)
    }
}

fn member(set: &Set, member: &Member) -> Row {
    Row {
        kind: Field::word("member"),
        instance: set.instance.into(),
        name: (&member.name).into(),
        category: (&member.category).into(),
        material_instance: member.material.as_ref().map(|material| material.instance).into(),
        material: member.material.as_ref().map(|material| (&material.name).into()).unwrap_or_default(),
        thickness_m: member.thickness.into(),
        ventilated: member.ventilated.into(),
        profile: (&member.profile).into(),
        fraction: member.fraction.into(),
        ..Row::default()
    }
}

fn element(element: &Element) -> Row {
    Row {
        kind: Field::word("without_material"),
        instance: element.instance.into(),
        entity: element.entity.clone().into(),
        global_id: (&element.global_id).into(),
        name: (&element.name).into(),
        ..Row::default()
    }
}
