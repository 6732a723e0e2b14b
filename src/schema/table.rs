//! Parses the generated tables. They are part of the binary, so a fault in one is a panic.
//!
//! A line is a declaration (`type`, `enum`, `select`, `entity`, `abstract`) or, indented, a part
//! of the entity above it. An aggregate reads `kind:min:max[:unique]`, followed by its member.

use std::str::SplitAsciiWhitespace as Words;

use rustc_hash::FxHashMap;

use super::{Aggregate, Attribute, Declaration, Definition, Entity, Inverse, NamedType, Release, Schema, Type};

type Names = FxHashMap<&'static str, Declaration>;

fn rows(text: &'static str) -> impl Iterator<Item = (&'static str, &'static str, Words<'static>)> {
    text.lines().filter(|line| !line.starts_with('#')).filter_map(|line| {
        let mut words = line.split_ascii_whitespace();
        Some((words.next()?, words.next()?, words))
    })
}

pub fn parse(release: Release, identifier: &'static str, text: &'static str) -> Schema {
    let names = declare(text);
    let mut schema = Schema {
        release,
        identifier,
        entities: Vec::new(),
        types: Vec::new(),
        by_keyword: names.iter().map(|(name, id)| (name.as_bytes().to_ascii_uppercase().into(), *id)).collect(),
        fields: FxHashMap::default(),
        inverse_count: 0,
    };
    for (kind, name, mut words) in rows(text) {
        let definition = match kind {
            "type" => Definition::Defined(parse_type(&mut words, &names)),
            "enum" => Definition::Enumeration(words.collect()),
            "select" => Definition::Select(words.map(|word| reference(word, &names)).collect()),
            "entity" | "abstract" => {
                add_entity(&mut schema.entities, name, words.next(), kind == "abstract", &names);
                continue;
            }
            _ => {
                add_part(&mut schema, kind, name, words, &names);
                continue;
            }
        };
        schema.types.push(NamedType { name, definition });
    }
    add_entity(&mut schema.entities, "unknown entity", None, false, &names);
    schema
}

fn declare(text: &'static str) -> Names {
    let (mut entities, mut types) = (0.., 0..);
    rows(text)
        .filter_map(|(kind, name, _)| match kind {
            "entity" | "abstract" => Some((name, Declaration::Entity(entities.next()?))),
            "type" | "enum" | "select" => Some((name, Declaration::Type(types.next()?))),
            _ => None,
        })
        .collect()
}

fn add_entity(entities: &mut Vec<Entity>, name: &'static str, parent: Option<&str>, is_abstract: bool, names: &Names) {
    let id = entities.len() as u16;
    let mut entity = Entity {
        name,
        id,
        end: id + 1,
        is_abstract,
        lineage: vec![name],
        attributes: Vec::new(),
        inverses: Vec::new(),
        keys: Vec::new(),
    };
    if let Some(parent) = parent {
        let parent = &entities[usize::from(entity_id(parent, names))];
        entity.lineage.extend(&parent.lineage);
        entity.attributes.clone_from(&parent.attributes);
        entity.inverses.clone_from(&parent.inverses);
    }
    for ancestor in &entity.lineage[1..] {
        entities[usize::from(entity_id(ancestor, names))].end = id + 1;
    }
    entities.push(entity);
}

/// Subtypes share a part by reference, and a schema lives as long as the process: hence the leaks.
fn add_part(schema: &mut Schema, kind: &str, name: &'static str, mut words: Words<'static>, names: &Names) {
    schema.fields.entry(name.to_ascii_uppercase()).or_default().owners.push(schema.entities.len() as u16 - 1);
    let attribute = matches!(kind, "optional" | "required").then(|| {
        let ty = Box::leak(Box::new(parse_type(&mut words, names)));
        Attribute { name, ty, form: schema.form(ty), optional: kind == "optional", derived: false }
    });
    let entity = schema.entities.last_mut().expect("a part follows its entity");
    let position = |name| entity.position(name).expect("a declared attribute");
    match kind {
        "derived" => {
            let position = position(name);
            entity.attributes[position].derived = true;
        }
        "unique" => {
            let key = std::iter::once(name).chain(words).map(position).collect();
            entity.keys.push(key);
        }
        "inverse" => {
            let mut word = || words.next().expect("a whole inverse");
            let ((min, max), source, attribute) = (bounds(word()), entity_id(word(), names), word());
            let (id, single) = (schema.inverse_count, words.next().is_some());
            entity.inverses.push(Box::leak(Box::new(Inverse { name, id, source, attribute, min, max, single })));
            schema.inverse_count += 1;
        }
        _ => entity.attributes.extend(attribute),
    }
}

fn parse_type(words: &mut Words<'static>, names: &Names) -> Type {
    match words.next().expect("a type") {
        "integer" => Type::Integer,
        "real" => Type::Real,
        "number" => Type::Number,
        "boolean" => Type::Boolean,
        "logical" => Type::Logical,
        "binary" => Type::Binary { max: words.next().and_then(|width| width[1..].parse().ok()).unwrap_or(usize::MAX) },
        "string" => {
            let (relation, width) = words.next().unwrap_or("<?").split_at(1);
            let max = width.parse().unwrap_or(usize::MAX);
            Type::String { min: if relation == "=" { max } else { 0 }, max }
        }
        word if word.contains(':') => {
            let (min, max) = bounds(word);
            let unique = word.starts_with("set") || word.ends_with("unique");
            Type::Aggregate(Box::new(Aggregate { min, max, unique, member: parse_type(words, names) }))
        }
        word => reference(word, names),
    }
}

fn bounds(word: &str) -> (usize, usize) {
    let mut numbers = word.split(':').skip(1).map(|number| number.parse().ok());
    (numbers.next().flatten().unwrap_or(0), numbers.next().flatten().unwrap_or(usize::MAX))
}

fn reference(name: &str, names: &Names) -> Type {
    match names[name] {
        Declaration::Entity(id) => Type::Entity(id),
        Declaration::Type(id) => Type::Named(id),
    }
}

fn entity_id(name: &str, names: &Names) -> u16 {
    match names[name] {
        Declaration::Entity(id) => id,
        Declaration::Type(_) => panic!("{name} is not an entity"),
    }
}
