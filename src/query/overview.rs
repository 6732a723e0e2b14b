//! What the selected elements have: which values there are to ask for, how many have each, and the commonest.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use rustc_hash::FxHashMap;
use serde::Serialize;

use super::groups::flat_keys;
use crate::engine::{Undecided, World};
use crate::ifc::classification;
use crate::language::Surroundings;
use crate::language::query::{Expression, Key, Members, PropertyName, QueryValue, equal_rows, visit_properties};
use crate::model::{Id, Model};
use crate::schema::Type;

/// How many values of each row are kept.
const COMMONEST: usize = 10;

/// The values that are tried on any selection.
const GENERAL: [(Topic, &str); 8] = [
    (Topic::Class, "class"),
    (Topic::Class, "predefined type"),
    (Topic::Relation, "Name of its type"),
    (Topic::Relation, "Name of its storey"),
    (Topic::Relation, "Name of its systems"),
    (Topic::Relation, "Name of its zones"),
    (Topic::Material, "Name of its materials"),
    (Topic::Material, "Category of its materials"),
];

/// In the order of the rows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Topic {
    Class,
    Attribute,
    Relation,
    Material,
    Classification,
    Property,
    Quantity,
}

#[derive(Clone, Debug, Serialize)]
pub struct OverviewRow {
    pub kind: Topic,
    /// As a rule or `--show` writes it.
    pub value: String,
    /// How many elements have it.
    pub count: usize,
    /// How many different values they have.
    pub distinct: usize,
    pub commonest: Vec<ValueCount>,
}

#[derive(Clone, Debug, Serialize)]
pub struct ValueCount {
    pub value: QueryValue,
    pub count: usize,
}

/// By the topic, the name of the set if there is one, and the text of the value.
#[derive(Default)]
pub struct Overview(BTreeMap<(Topic, String, String), Counts>);

#[derive(Default)]
struct Counts {
    elements: usize,
    values: FxHashMap<Key, ValueCount>,
}

impl Counts {
    fn add_element(&mut self, mut members: Members) {
        members.retain(|member| member.is_known() && !matches!(member.value, QueryValue::Instance { .. }));
        members.sort_by(|one, other| one.key.cmp(&other.key));
        members.dedup_by(|one, other| one.key == other.key);
        self.elements += usize::from(!members.is_empty());
        for member in members {
            self.values.entry(member.key).or_insert(ValueCount { value: member.value, count: 0 }).count += 1;
        }
    }

    fn absorb(&mut self, other: Counts) {
        self.elements += other.elements;
        for (key, ValueCount { value, count }) in other.values {
            self.values.entry(key).or_insert(ValueCount { value, count: 0 }).count += count;
        }
    }

    /// The commonest first. Numbers that the language holds to be equal are one value.
    fn ranked(self) -> Vec<ValueCount> {
        let mut values = Vec::from_iter(self.values);
        values.sort_by(|(one, _), (other, _)| one.cmp(other));
        let mut classes = equal_rows(&Vec::from_iter(values.iter().map(|(key, _)| flat_keys([key]))));
        let count = |class: &[usize]| class.iter().map(|&place| values[place].1.count).sum::<usize>();
        classes.sort_by_cached_key(|class| (Reverse(count(class)), class[0]));
        let merged = |class: &Vec<usize>| ValueCount { value: values[class[0]].1.value.clone(), count: count(class) };
        classes.iter().map(merged).collect()
    }
}

impl Overview {
    /// The error is that the work was cancelled.
    pub fn add(&mut self, world: &World, elements: &[Id], surroundings: &Surroundings) -> Result<(), Undecided> {
        let model = world.model();
        let general = GENERAL.map(|(topic, text)| (topic, text.to_owned()));
        let attributes = attribute_names(&model, elements).into_iter().map(|name| (Topic::Attribute, name.to_owned()));
        let codes = classification_values(&model, elements).into_iter().map(|text| (Topic::Classification, text));
        for (topic, text) in general.into_iter().chain(attributes).chain(codes) {
            // A material has no storey, and the language refuses to ask for it.
            let Ok(expression) = Expression::compile(&text, surroundings) else { continue };
            let counts = self.0.entry((topic, String::new(), text)).or_default();
            expression.column(world, elements)?.cells.into_iter().for_each(|cell| counts.add_element(cell));
        }
        let parts = world.in_parts(elements.len(), |range| {
            let mut found = FxHashMap::<PropertyName, Counts>::default();
            for element in model.each(&elements[range]) {
                visit_properties(element, |name, members| found.entry(name).or_default().add_element(members));
            }
            Ok(found)
        })?;
        for (PropertyName { set, name, is_quantity }, counts) in parts.into_iter().flatten() {
            let (topic, word) = if is_quantity { (Topic::Quantity, "quantity") } else { (Topic::Property, "property") };
            let text = match &*set {
                "" => format!("{word} {}", literal(&name)),
                _ => format!("{word} {} in {}", literal(&name), literal(&set)),
            };
            self.0.entry((topic, set.into_owned(), text)).or_default().absorb(counts);
        }
        Ok(())
    }

    pub fn into_rows(self) -> Vec<OverviewRow> {
        let row = |((kind, _, value), counts): ((Topic, String, String), Counts)| {
            let (count, mut commonest) = (counts.elements, counts.ranked());
            let distinct = commonest.len();
            commonest.truncate(COMMONEST);
            OverviewRow { kind, value, count, distinct, commonest }
        };
        self.0.into_iter().filter(|(_, counts)| counts.elements > 0).map(row).collect()
    }
}

/// Those that may hold a plain value.
fn attribute_names(model: &Model, elements: &[Id]) -> BTreeSet<&'static str> {
    let entities = BTreeSet::from_iter(elements.iter().map(|&id| model.instance(id).entity().id));
    let attributes = entities.into_iter().flat_map(|id| &model.schema().entity_by_id(id).attributes);
    let plain = attributes.filter(|attribute| !matches!(attribute.ty, Type::Entity(_)));
    plain.map(|attribute| attribute.name).filter(|name| !["GlobalId", "PredefinedType"].contains(name)).collect()
}

fn classification_values(model: &Model, elements: &[Id]) -> BTreeSet<String> {
    let references = model.each(elements).flat_map(classification::classifications);
    let systems = BTreeSet::from_iter(references.map(|reference| reference.system().unwrap_or_default()));
    let value = |system: &str| match system {
        "" => "classifications".to_owned(),
        _ => format!("classifications in {}", literal(system)),
    };
    systems.iter().map(|system| value(system)).collect()
}

/// A text as the language writes it.
fn literal(text: &str) -> String {
    if text.contains('\'') { format!("\"{text}\"") } else { format!("'{text}'") }
}
