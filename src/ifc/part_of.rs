//! The six relationships that make one object part of another.

use std::sync::OnceLock;

use super::relationships::{self, Route};
use crate::model::{Links, Model};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Relation {
    Aggregates,
    Groups,
    Contains,
    Nests,
    Voids,
    Fills,
}

#[derive(Default)]
struct Index {
    wholes: [OnceLock<Links>; Relation::ALL.len()],
    parts: [OnceLock<Links>; Relation::ALL.len()],
}

impl Relation {
    pub(crate) const ALL: [Relation; 6] =
        [Self::Aggregates, Self::Groups, Self::Contains, Self::Nests, Self::Voids, Self::Fills];

    /// From part to whole.
    fn route(self) -> Route {
        match self {
            Self::Aggregates => ("IfcRelAggregates", "RelatedObjects", "RelatingObject"),
            Self::Groups => ("IfcRelAssignsToGroup", "RelatedObjects", "RelatingGroup"),
            Self::Contains => ("IfcRelContainedInSpatialStructure", "RelatedElements", "RelatingStructure"),
            Self::Nests => ("IfcRelNests", "RelatedObjects", "RelatingObject"),
            Self::Voids => ("IfcRelVoidsElement", "RelatedOpeningElement", "RelatingBuildingElement"),
            Self::Fills => ("IfcRelFillsElement", "RelatedBuildingElement", "RelatingOpeningElement"),
        }
    }

    pub(crate) fn entity(self) -> &'static str {
        self.route().0
    }

    pub(crate) fn named(entity: &str) -> Option<Relation> {
        Self::ALL.into_iter().find(|relation| relation.entity().eq_ignore_ascii_case(entity))
    }

    /// From each part to the wholes that it is directly part of.
    pub(crate) fn wholes(self, model: &Model) -> &Links {
        model.memo(Index::default).wholes[self as usize].get_or_init(|| relationships::links(model, &[self.route()]))
    }

    /// From each whole to its direct parts.
    pub(crate) fn parts(self, model: &Model) -> &Links {
        let (entity, part, whole) = self.route();
        model.memo(Index::default).parts[self as usize]
            .get_or_init(|| relationships::links(model, &[(entity, whole, part)]))
    }
}
