//! The inventory for a terminal.

use std::collections::BTreeMap;
use std::io::{self, Write};

use super::{counts, joined, named, present, property, reference, roles, style};
use crate::ifc::materials::inventory::{Element, Inventory, Material, Member, Set, Users};
use crate::message::{Lang, Message, say};
use crate::report::{Plain, columns};

/// How many elements of each entity are named; JSON and CSV name all.
const LISTED: usize = 10;
/// Of the labels of details, and of the measures of members.
const WIDTH: usize = 11;

pub fn write(path: &str, inventory: &Inventory, lang: Lang, out: &mut impl Write) -> io::Result<()> {
    let Inventory { materials, sets, elements, without_material } = inventory;
    section(out, say!("inventory-materials"), materials, lang, write_material)?;
    section(out, say!("inventory-build-ups"), sets, lang, write_set)?;
    let mut by_entity = BTreeMap::<&str, Vec<&Element>>::new();
    for element in without_material {
        by_entity.entry(&element.entity).or_default().push(element);
    }
    let by_entity = Vec::from_iter(by_entity.into_values());
    section(out, say!("inventory-bare"), &by_entity, lang, |alike, lang, out| write_elements(alike, lang, out))?;
    let (materials, sets) =
        (say!("count-materials", count = materials.len()), say!("count-build-ups", count = sets.len()));
    let (elements, bare) = (say!("count-elements", count = *elements), without_material.len());
    writeln!(out, "{}: {}", Plain(path), say!("inventory-summary", materials, sets, bare, elements).words(lang))
}

fn section<T, W: Write>(
    out: &mut W,
    title: Message,
    items: &[T],
    lang: Lang,
    write: impl Fn(&T, Lang, &mut W) -> io::Result<()>,
) -> io::Result<()> {
    if items.is_empty() {
        return Ok(());
    }
    writeln!(out, "{}", title.words(lang))?;
    items.iter().try_for_each(|item| write(item, lang, out))?;
    writeln!(out)
}

fn write_material(material: &Material, lang: Lang, out: &mut impl Write) -> io::Result<()> {
    let category = material.category.as_ref().map(|category| format!(" ({category})")).unwrap_or_default();
    writeln!(out, "  #{} {}{}", material.instance, Plain(&quoted(material.name.as_deref())), Plain(&category))?;
    let mix = present([Some(&*joined(&material.constituents, ", ", named)), material.expression.as_deref()], "; ");
    let details = [
        (say!("inventory-description"), material.description.clone().unwrap_or_default()),
        (say!("inventory-used-by"), users(&material.users, lang)),
        (say!("inventory-used-as"), roles(material, lang)),
        (say!("inventory-made-of"), mix),
        (say!("inventory-part-of"), joined(&material.part_of, ", ", named)),
        (say!("inventory-style"), joined(&material.styles, ", ", style)),
    ];
    let references = material.references.iter().map(|one| (say!("inventory-reference"), reference(one)));
    let properties = material.properties.iter().map(|one| (say!("inventory-property"), property(one)));
    details
        .into_iter()
        .chain(references)
        .chain(properties)
        .try_for_each(|(label, text)| detail(out, &label.words(lang), &text))
}

fn write_set(set: &Set, lang: Lang, out: &mut impl Write) -> io::Result<()> {
    let name = set.name.as_ref().map(|name| format!(" \"{name}\"")).unwrap_or_default();
    let thickness = set.thickness.map(|thickness| format!("  {}", millimetres(thickness))).unwrap_or_default();
    writeln!(out, "  #{} {}{}{thickness}", set.instance, Plain(&set.entity), Plain(&name))?;
    detail(out, &say!("inventory-description").words(lang), set.description.as_deref().unwrap_or_default())?;
    detail(out, &say!("inventory-used-by").words(lang), &users(&set.users, lang))?;
    set.members.iter().try_for_each(|member| write_member(member, lang, out))
}

fn write_member(member: &Member, lang: Lang, out: &mut impl Write) -> io::Result<()> {
    let fraction = member.fraction.map(|fraction| format!("{} %", (fraction * 1e4).round() / 1e2));
    let share = member.thickness.map(millimetres).or(fraction).unwrap_or_else(|| "-".to_owned());
    let material = member.material.as_ref().map_or_else(|| say!("inventory-no-material").words(lang), named);
    let ventilated = (member.ventilated == Some(true)).then(|| say!("inventory-ventilated").words(lang));
    let notes = present(
        [member.name.as_deref(), member.category.as_deref(), member.profile.as_deref(), ventilated.as_deref()],
        ", ",
    );
    let notes = if notes.is_empty() { notes } else { format!(" ({notes})") };
    writeln!(out, "    {share:>WIDTH$}  {}{}", Plain(&material), Plain(&notes))
}

fn write_elements(alike: &[&Element], lang: Lang, out: &mut impl Write) -> io::Result<()> {
    for Element { instance, entity, global_id, name } in alike.iter().take(LISTED) {
        let global_id = global_id.as_deref().unwrap_or_default();
        writeln!(out, "  #{instance} {} {}  {}", Plain(entity), Plain(&quoted(name.as_deref())), Plain(global_id))?;
    }
    match alike.get(LISTED) {
        Some(next) => writeln!(
            out,
            "  {}",
            Plain(&say!("inventory-more", count = alike.len() - LISTED, entity = &next.entity).words(lang))
        ),
        None => Ok(()),
    }
}

fn detail(out: &mut impl Write, label: &str, text: &str) -> io::Result<()> {
    if text.is_empty() { Ok(()) } else { writeln!(out, "    {}  {}", columns::left(label, WIDTH), Plain(text)) }
}

fn users(users: &Users, lang: Lang) -> String {
    let elements =
        format!("{} ({})", say!("count-elements", count = users.elements).words(lang), counts(&users.classes));
    let types = say!("count-types", count = users.types);
    match (users.elements, users.types) {
        (0, 0) => say!("inventory-unused").words(lang),
        (0, _) => types.words(lang),
        (_, 0) => elements,
        _ => say!("list-and", first = elements, last = types).words(lang),
    }
}

fn quoted(name: Option<&str>) -> String {
    format!("\"{}\"", name.unwrap_or_default())
}

fn millimetres(metres: f64) -> String {
    format!("{} mm", (metres * 1e5).round() / 1e2)
}
