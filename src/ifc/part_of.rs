//! The relationships that make one object part of another.

use rustc_hash::FxHashSet;

use super::relationships::{self, Route};
use crate::model::{Derived, Id, Instance, Links, Model};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Relation {
    Aggregates,
    Groups,
    Contains,
    Nests,
    Voids,
    Fills,
    Projects,
    Adheres,
    Positions,
}

const RELATIONS: usize = Relation::Positions as usize + 1;

#[derive(Default)]
struct Index {
    wholes: [Derived<Links>; RELATIONS],
    parts: [Derived<Links>; RELATIONS],
}

impl Relation {
    /// The six that IDS knows.
    pub(crate) const ALL: [Relation; 6] =
        [Self::Aggregates, Self::Groups, Self::Contains, Self::Nests, Self::Voids, Self::Fills];

    /// Those by which an object has its place in the building from another.
    pub(crate) const PLACING: [Relation; 7] =
        [Self::Contains, Self::Aggregates, Self::Nests, Self::Voids, Self::Fills, Self::Projects, Self::Adheres];

    /// From part to whole.
    pub(crate) fn route(self) -> Route {
        match self {
            Self::Aggregates => ("IfcRelAggregates", "RelatedObjects", "RelatingObject"),
            Self::Groups => ("IfcRelAssignsToGroup", "RelatedObjects", "RelatingGroup"),
            Self::Contains => ("IfcRelContainedInSpatialStructure", "RelatedElements", "RelatingStructure"),
            Self::Nests => ("IfcRelNests", "RelatedObjects", "RelatingObject"),
            Self::Voids => ("IfcRelVoidsElement", "RelatedOpeningElement", "RelatingBuildingElement"),
            Self::Fills => ("IfcRelFillsElement", "RelatedBuildingElement", "RelatingOpeningElement"),
            Self::Projects => ("IfcRelProjectsElement", "RelatedFeatureElement", "RelatingElement"),
            Self::Adheres => ("IfcRelAdheresToElement", "RelatedSurfaceFeatures", "RelatingElement"),
            Self::Positions => ("IfcRelPositions", "RelatedProducts", "RelatingPositioningElement"),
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
        model.memo(Index::default).wholes[self as usize].get(model, || relationships::links(model, &[self.route()]))
    }

    /// From each whole to its direct parts.
    pub(crate) fn parts(self, model: &Model) -> &Links {
        let (entity, part, whole) = self.route();
        model.memo(Index::default).parts[self as usize]
            .get(model, || relationships::links(model, &[(entity, whole, part)]))
    }
}

/// What an object is part of, at any distance along the relations, the nearest first.
pub(crate) fn wholes_of<'m>(
    part: Instance<'m>,
    relations: &[Relation],
) -> impl Iterator<Item = Instance<'m>> + use<'m> {
    let model = part.model();
    let up: Vec<&Links> = relations.iter().map(|relation| relation.wholes(model)).collect();
    relationships::walk([part.id()], up).map(|id| model.instance(id)).filter(move |&whole| whole != part)
}

/// All that is part of any of the wholes, at any distance. To ask about many objects, this one walk
/// down is quicker than a walk up from each.
pub(crate) fn parts_of(model: &Model, wholes: impl IntoIterator<Item = Id>, relations: &[Relation]) -> FxHashSet<Id> {
    let down: Vec<&Links> = relations.iter().map(|relation| relation.parts(model)).collect();
    relationships::walk(wholes, down).collect()
}
