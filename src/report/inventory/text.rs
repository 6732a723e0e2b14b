//! The inventory for a terminal.

use std::collections::BTreeMap;
use std::io::{self, Write};

use super::{counts, joined, named, present, property, reference, style};
use crate::ifc::materials::inventory::{Element, Inventory, Material, Member, Set, Users};
use crate::report::Plain;

/// How many elements of each entity are named; JSON and CSV name all.
const LISTED: usize = 10;

pub fn write(path: &str, inventory: &Inventory, out: &mut impl Write) -> io::Result<()> {
    let Inventory { materials, sets, elements, without_material } = inventory;
    section(out, "Materials", materials, write_material)?;
    section(out, "Build-ups", sets, write_set)?;
    let mut by_entity = BTreeMap::<&str, Vec<&Element>>::new();
    for element in without_material {
        by_entity.entry(&element.entity).or_default().push(element);
    }
    section(out, "Elements without material", &Vec::from_iter(by_entity.into_values()), |alike, out| {
        write_elements(alike, out)
    })?;
    let (materials, sets, elements) =
        (counted(materials.len(), "material"), counted(sets.len(), "build-up"), counted(*elements, "element"));
    writeln!(out, "{}: {materials}, {sets}, {} of {elements} without material", Plain(path), without_material.len())
}

fn section<T, W: Write>(
    out: &mut W,
    title: &str,
    items: &[T],
    write: impl Fn(&T, &mut W) -> io::Result<()>,
) -> io::Result<()> {
    if items.is_empty() {
        return Ok(());
    }
    writeln!(out, "{title}")?;
    items.iter().try_for_each(|item| write(item, out))?;
    writeln!(out)
}

fn write_material(material: &Material, out: &mut impl Write) -> io::Result<()> {
    let category = material.category.as_ref().map(|category| format!(" ({category})")).unwrap_or_default();
    writeln!(out, "  #{} {}{}", material.instance, Plain(&quoted(material.name.as_deref())), Plain(&category))?;
    let mix = present([Some(&*joined(&material.constituents, ", ", named)), material.expression.as_deref()], "; ");
    let details = [
        ("description", material.description.clone().unwrap_or_default()),
        ("used by", users(&material.users)),
        ("used as", counts(&material.used_as)),
        ("made of", mix),
        ("part of", joined(&material.part_of, ", ", named)),
        ("style", joined(&material.styles, ", ", style)),
    ];
    let references = material.references.iter().map(|one| ("reference", reference(one)));
    let properties = material.properties.iter().map(|one| ("property", property(one)));
    details.into_iter().chain(references).chain(properties).try_for_each(|(label, text)| detail(out, label, &text))
}

fn write_set(set: &Set, out: &mut impl Write) -> io::Result<()> {
    let name = set.name.as_ref().map(|name| format!(" \"{name}\"")).unwrap_or_default();
    let thickness = set.thickness.map(|thickness| format!("  {}", millimetres(thickness))).unwrap_or_default();
    writeln!(out, "  #{} {}{}{thickness}", set.instance, Plain(&set.entity), Plain(&name))?;
    detail(out, "description", set.description.as_deref().unwrap_or_default())?;
    detail(out, "used by", &users(&set.users))?;
    set.members.iter().try_for_each(|member| write_member(member, out))
}

fn write_member(member: &Member, out: &mut impl Write) -> io::Result<()> {
    let fraction = member.fraction.map(|fraction| format!("{} %", (fraction * 1e4).round() / 1e2));
    let share = member.thickness.map(millimetres).or(fraction).unwrap_or_else(|| "-".to_owned());
    let material = member.material.as_ref().map_or_else(|| "no material".to_owned(), named);
    let ventilated = (member.ventilated == Some(true)).then_some("ventilated");
    let notes =
        present([member.name.as_deref(), member.category.as_deref(), member.profile.as_deref(), ventilated], ", ");
    let notes = if notes.is_empty() { notes } else { format!(" ({notes})") };
    writeln!(out, "    {share:>11}  {}{}", Plain(&material), Plain(&notes))
}

fn write_elements(alike: &[&Element], out: &mut impl Write) -> io::Result<()> {
    for Element { instance, entity, global_id, name } in alike.iter().take(LISTED) {
        let global_id = global_id.as_deref().unwrap_or_default();
        writeln!(out, "  #{instance} {} {}  {}", Plain(entity), Plain(&quoted(name.as_deref())), Plain(global_id))?;
    }
    match alike.get(LISTED) {
        Some(next) => writeln!(out, "  and {} more {}", alike.len() - LISTED, Plain(&next.entity)),
        None => Ok(()),
    }
}

fn detail(out: &mut impl Write, label: &str, text: &str) -> io::Result<()> {
    if text.is_empty() { Ok(()) } else { writeln!(out, "    {label:<11}  {}", Plain(text)) }
}

fn users(users: &Users) -> String {
    let elements = format!("{} ({})", counted(users.elements, "element"), counts(&users.classes));
    match (users.elements, users.types) {
        (0, 0) => "nothing directly".to_owned(),
        (0, types) => counted(types, "type"),
        (_, 0) => elements,
        (_, types) => format!("{elements} and {}", counted(types, "type")),
    }
}

fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

fn quoted(name: Option<&str>) -> String {
    format!("\"{}\"", name.unwrap_or_default())
}

fn millimetres(metres: f64) -> String {
    format!("{} mm", (metres * 1e5).round() / 1e2)
}
