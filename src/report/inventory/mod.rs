//! The material inventory as text, JSON and a table.

pub mod table;
pub mod text;

use std::collections::BTreeMap;
use std::fmt::Display;
use std::io::{self, Write};

use serde::Serialize;

use crate::ifc::materials::inventory::{Inventory, Material, Named, Property, Reference, Style};
use crate::message::Lang;

pub fn write_json(path: &str, schema: &str, inventory: &Inventory, out: &mut impl Write) -> io::Result<()> {
    #[derive(Serialize)]
    struct Document<'a> {
        format_version: u32,
        path: &'a str,
        schema: &'a str,
        #[serde(flatten)]
        inventory: &'a Inventory,
    }
    serde_json::to_writer_pretty(&mut *out, &Document { format_version: 1, path, schema, inventory })?;
    writeln!(out)
}

fn joined<T>(items: &[T], separator: &str, shown: impl Fn(&T) -> String) -> String {
    items.iter().map(shown).collect::<Vec<_>>().join(separator)
}

/// The parts that are there and not blank.
fn present<'a>(parts: impl IntoIterator<Item = Option<&'a str>>, separator: &str) -> String {
    parts.into_iter().flatten().filter(|part| !part.trim().is_empty()).collect::<Vec<_>>().join(separator)
}

/// `IfcWall 4, IfcSlab 1`, the most frequent first.
pub(super) fn counts<K: Display>(counts: &BTreeMap<K, usize>) -> String {
    let mut counts: Vec<(&K, &usize)> = counts.iter().collect();
    counts.sort_by_key(|&(_, count)| std::cmp::Reverse(count));
    joined(&counts, ", ", |(key, count)| format!("{key} {count}"))
}

/// `layer 2, alone 1`
fn roles(material: &Material, lang: Lang) -> String {
    counts(&material.used_as.iter().map(|(role, count)| (lang.label("role", role), *count)).collect())
}

fn named(named: &Named) -> String {
    present([Some(&*format!("#{}", named.instance)), named.name.as_deref()], " ")
}

pub(super) fn property(property: &Property) -> String {
    let value = |value: &serde_json::Value| match (value.as_str(), value.as_f64()) {
        (Some(text), _) => text.to_owned(),
        (_, Some(number)) => number.to_string(),
        _ => value.to_string(),
    };
    format!("{}.{} = {}", property.set, property.name, joined(&property.values, ", ", value))
}

fn reference(reference: &Reference) -> String {
    let Reference { entity, system, code, name, uri } = reference;
    let name = name.as_deref().filter(|_| name != system);
    present([system.as_deref().or(Some(entity)), code.as_deref(), name, uri.as_deref()], " / ")
}

fn style(style: &Style) -> String {
    present([style.name.as_deref().or(Some(&style.entity)), style.colour.as_deref()], " ")
}
