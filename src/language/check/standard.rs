//! What the standard property and quantity sets tell about a name.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::sort::{Enumeration, Sort, TextKind};
use crate::engine::{Diagnostic, Tables};
use crate::ifc::standard_sets::{MemberDefinition, SetDefinition, StandardSets};
use crate::language::eval::is_near;
use crate::language::units::Dimension;
use crate::message::{quoted, say};
use crate::schema::{Kinds, Release};

pub struct Standard(Arc<Tables>);

/// A property or a quantity of a standard set.
pub struct Member {
    pub name: String,
    pub is_quantity: bool,
    pub(super) sort: Sort,
}

impl Member {
    pub fn dimension(&self) -> Option<Dimension> {
        if let Sort::Number(dimension) = self.sort { dimension } else { None }
    }
}

impl Standard {
    pub fn new(tables: Arc<Tables>) -> Standard {
        Standard(Tables::built_in(tables))
    }

    /// A table is read only when a step needs it.
    fn tables<'s>(&'s self, releases: &'s [Release]) -> impl Iterator<Item = (Release, Arc<StandardSets>)> + 's {
        let read = |release, name| self.0.find(name, release).ok()??.read_as(StandardSets::from_cells).ok();
        releases.iter().flat_map(move |&release| {
            ["property_sets", "quantity_sets"].into_iter().filter_map(move |name| Some((release, read(release, name)?)))
        })
    }

    pub fn defines(&self, set: &str, releases: &[Release]) -> bool {
        is_reserved(set) && self.tables(releases).any(|(_, sets)| sets.named(set).is_some())
    }

    /// What is wrong with a name that looks like the standard's, but is not.
    pub fn misspelt_set(&self, set: &str, releases: &[Release]) -> Option<Diagnostic> {
        let tables = Vec::from_iter(self.tables(releases).take(if is_reserved(set) { usize::MAX } else { 0 }));
        let names: BTreeSet<&str> = tables.iter().flat_map(|(_, sets)| sets.names()).collect();
        let near = crate::engine::nearest(set, names)
            .filter(|near| *near != set && (is_near(set, near) || strsim::osa_distance(set, near) <= 2))?;
        Some(
            Diagnostic::new(say!("no-standard-set", set))
                .hint(say!("did-you-mean", name = quoted(near)))
                .allowed_by("standard-name"),
        )
    }

    pub fn members_of(&self, set: &str, releases: &[Release]) -> Vec<Member> {
        let mut members = Vec::new();
        for (release, sets) in self.tables(releases) {
            members.extend(
                sets.named(set).into_iter().flat_map(|set| &set.members).map(|definition| member(definition, release)),
            );
        }
        members
    }

    pub(super) fn members(&self, kinds: Option<&[Kinds]>, releases: &[Release]) -> Vec<Member> {
        self.members_named(|_| true, kinds, releases)
    }

    /// Those of the sets that are meant for some entities; none if the entities are not known.
    pub(super) fn members_named(
        &self,
        is_wanted: impl Fn(&str) -> bool,
        kinds: Option<&[Kinds]>,
        releases: &[Release],
    ) -> Vec<Member> {
        let mut members = Vec::new();
        for (release, sets) in self.tables(releases) {
            let kinds = Vec::from_iter(kinds.into_iter().flatten().filter(|kinds| kinds.schema.release == release));
            let is_meant = |set: &SetDefinition| {
                let mut entities = set.applies_to.iter().filter_map(|(name, _)| release.schema().entity(name));
                entities.any(|meant| kinds.iter().any(|kinds| kinds.entities().any(|entity| entity.is_a(meant))))
            };
            for set in sets.definitions() {
                let wanted = set.members.iter().filter(|definition| is_wanted(&definition.name) && is_meant(set));
                members.extend(wanted.map(|definition| member(definition, release)));
            }
        }
        members.sort_by(|one, other| one.name.cmp(&other.name));
        members
    }
}

fn is_reserved(set: &str) -> bool {
    ["pset", "qto"].iter().any(|prefix| set.get(..prefix.len()).is_some_and(|start| start.eq_ignore_ascii_case(prefix)))
}

fn member(definition: &MemberDefinition, release: Release) -> Member {
    let quantity = definition.entity.strip_prefix("IfcQuantity");
    let sort = match (quantity, definition.entity.as_str(), &definition.allowed[..]) {
        (Some(kind), ..) => {
            Sort::Number(Some(Dimension::of_type(&format!("Ifc{}Measure", kind.replace("Weight", "Mass")))))
        }
        (None, "IfcPropertySingleValue", [data_type]) => Sort::of_named_type(release.schema(), data_type),
        (None, "IfcPropertyEnumeratedValue", values @ [_, ..]) => {
            Sort::Text(TextKind::Listed(Enumeration { values: values.to_vec(), is_open: true }))
        }
        _ => Sort::Unknown,
    };
    Member { name: definition.name.clone(), is_quantity: quantity.is_some(), sort }
}
