//! The six facets. IDS specifications and the language of conditions both ask their questions here.
//!
//! A facet is made ready for a model, so that names are resolved once. It describes an instance only
//! when there is a finding to word.

mod attribute;
mod classification;
mod datum;
mod entity;
mod material;
mod part_of;
mod property;

use rayon::prelude::*;
use rustc_hash::FxHashMap;

pub(crate) use attribute::AttributeFacet;
pub(crate) use classification::ClassificationFacet;
pub(crate) use entity::{EntityFacet, is_entity_name};
pub(crate) use material::MaterialFacet;
pub(crate) use part_of::PartOfFacet;
pub(crate) use property::PropertyFacet;

use super::{Cardinality, Constraint};
use crate::message::{Argument, Message, say};
use crate::model::{Id, Instance, Model};

/// Fewer instances than this are not worth another thread, or another cache.
const BATCH: usize = 1024;
/// How many of an instance's materials, properties or wholes a message looks through.
const EXAMINED: usize = 200;

#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Facet {
    Entity(EntityFacet),
    Attribute(AttributeFacet),
    Classification(ClassificationFacet),
    Property(PropertyFacet),
    Material(MaterialFacet),
    PartOf(PartOfFacet),
}

/// How an instance stands to a facet. A pattern may name several properties or attributes, and
/// they need not agree.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct Match {
    /// It has something that the facet accepts.
    some: bool,
    /// It has something of the kind that the facet does not accept.
    wrong: bool,
    /// It has something that is there in name only, or a set that lacks the property.
    lacking: bool,
    /// It has something that is there in name only, and the facet asks for no more than the name.
    in_name: bool,
}

impl Match {
    const ABSENT: Match = Match { some: false, wrong: false, lacking: false, in_name: false };
    const LACKING: Match = Match { lacking: true, ..Match::ABSENT };

    /// For something that is there, and is accepted or not.
    fn present(accepted: bool) -> Match {
        Match { some: accepted, wrong: !accepted, ..Match::ABSENT }
    }

    /// Where one accepted candidate is enough.
    fn any(mut accepted: impl Iterator<Item = bool>) -> Match {
        match accepted.next() {
            Some(first) => Match::present(first || accepted.any(|accepted| accepted)),
            None => Match::ABSENT,
        }
    }

    fn and(self, other: Match) -> Match {
        Match {
            some: self.some | other.some,
            wrong: self.wrong | other.wrong,
            lacking: self.lacking | other.lacking,
            in_name: self.in_name | other.in_name,
        }
    }

    /// Whether an applicability with this facet takes the instance in.
    pub(crate) fn selects(self) -> bool {
        self.some
    }

    /// Whether the instance has nothing where the facet looks, so that no value is accepted or refused.
    pub(crate) fn has_no_value(self) -> bool {
        !self.some && !self.wrong
    }

    pub(crate) fn satisfies(self, cardinality: Cardinality) -> bool {
        match cardinality {
            Cardinality::Required => self.some && !self.wrong && !self.lacking,
            Cardinality::Optional => !self.wrong,
            Cardinality::Prohibited => !self.some && !self.in_name,
        }
    }
}

/// What one facet has made of the things that instances share.
#[derive(Default)]
pub(crate) struct Cache<'m> {
    /// Whether the facet names an entity, or accepts a material definition.
    entities: FxHashMap<&'m str, bool>,
    accepted: FxHashMap<Id, bool>,
    /// Those of the named attributes, by entity.
    positions: FxHashMap<u16, Vec<usize>>,
    property_sets: property::Cache<'m>,
    materials: FxHashMap<Vec<Id>, Observation>,
    /// By property set or material definition.
    near_misses: NearMisses,
}

/// A facet that is ready for the instances of one model.
pub(crate) type Judge<'m> = Box<dyn Fn(&mut Cache<'m>, Instance<'m>) -> Match + Send + Sync + 'm>;

/// What an instance has where a facet looks.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct Observation {
    /// Reads after "has".
    pub(crate) found: Argument,
    /// A near miss, or another thing that helps to see why.
    pub(crate) remark: Option<Message>,
}

impl Observation {
    fn new(found: impl Into<Argument>) -> Self {
        Observation { found: found.into(), remark: None }
    }

    fn remarking(self, remark: Option<Message>) -> Self {
        Observation { remark, ..self }
    }
}

/// Why a facet does not match what its author may have meant it to.
#[derive(Debug, Clone)]
pub(crate) struct NearMiss {
    pub(crate) message: Message,
    /// The facet could not match there whatever the value was, so that finding nothing proves nothing.
    pub(crate) is_blind: bool,
}

type NearMisses = FxHashMap<Id, Option<NearMiss>>;

impl NearMiss {
    fn close(message: Message) -> NearMiss {
        NearMiss { message, is_blind: false }
    }

    pub(super) fn blind(message: Message) -> NearMiss {
        NearMiss { message, is_blind: true }
    }

    /// The first that is blind, or else the first.
    fn gravest(all: impl IntoIterator<Item = NearMiss>) -> Option<NearMiss> {
        all.into_iter().min_by_key(|near| !near.is_blind)
    }
}

impl Facet {
    /// One match for each of `ids`.
    pub(crate) fn judge(&self, model: &Model, ids: &[Id]) -> Vec<Match> {
        if ids.is_empty() { Vec::new() } else { each(model, ids, self.judge_in(model)) }
    }

    /// It uses no other thread, so it may be made while others wait for it.
    pub(crate) fn judge_in<'m>(&'m self, model: &'m Model) -> Judge<'m> {
        match self {
            Self::Entity(facet) => facet.judge_in(model),
            Self::Attribute(facet) => facet.judge(),
            Self::Classification(facet) => facet.judge_in(model),
            Self::Property(facet) => facet.judge(),
            Self::Material(facet) => facet.judge(),
            Self::PartOf(facet) => facet.judge_in(model),
        }
    }

    /// The instances that the facet could select, in no order.
    pub(crate) fn candidates(&self, model: &Model) -> Vec<Id> {
        let entities: &[&str] = match self {
            Self::Entity(facet) => return facet.candidates(model),
            Self::Attribute(facet) => return facet.candidates(model),
            Self::Material(_) | Self::PartOf(_) => &["IfcObjectDefinition"],
            Self::Property(_) | Self::Classification(_) => &["IfcObjectDefinition", "IfcProfileDef", MATERIALS],
        };
        let known =
            |name| if name == MATERIALS && model.schema().entity(name).is_none() { "IfcMaterial" } else { name };
        entities.iter().flat_map(|&entity| model.instances_of(known(entity))).map(Instance::id).collect()
    }

    /// Tells an author who expected subtypes to count that the model has some.
    pub(super) fn subtypes_left_out(&self, model: &Model) -> Option<NearMiss> {
        let Self::Entity(facet) = self else { return None };
        facet.subtypes_left_out(model).map(NearMiss::close)
    }

    /// The gravest near miss among instances that the facet does not match, with their count.
    pub(crate) fn nearest_miss(&self, model: &Model, unmatched: &[Id]) -> Option<NearMiss> {
        // This looks at more than the verdict rests on.
        let model = &model.fresh_view();
        let stop = model.stop();
        let batches = unmatched.par_iter().with_min_len(BATCH).filter(|_| !stop.is_due());
        let found =
            batches.map_init(Cache::default, |cache, &id| Some((id, self.near_miss(model.instance(id), cache)?)));
        let found: Vec<(Id, NearMiss)> = found.flatten_iter().collect();
        let (id, near) = found.iter().min_by_key(|(id, near)| (!near.is_blind, *id))?;
        let count = found.iter().filter(|(_, other)| other.message.kind() == near.message.kind()).count();
        let (instance, facet, remark) = (model.instance(*id), self.wording(), &near.message);
        Some(NearMiss { message: say!("ids-passed-over", instance, count, facet, remark), is_blind: near.is_blind })
    }

    fn near_miss<'m>(&self, instance: Instance<'m>, cache: &mut Cache<'m>) -> Option<NearMiss> {
        match self {
            Self::Entity(facet) => facet.near_miss(instance).map(NearMiss::close),
            Self::Attribute(facet) => facet.near_miss(instance),
            Self::Classification(facet) => facet.near_miss(instance).map(NearMiss::close),
            Self::Property(facet) => facet.near_miss(instance, &mut cache.near_misses),
            Self::Material(facet) => facet.near_miss(instance, &mut cache.near_misses),
            Self::PartOf(facet) => facet.near_miss(instance).map(NearMiss::close),
        }
    }

    /// `cache` must have served no other facet.
    pub(super) fn observe<'m>(&self, instance: Instance<'m>, cache: &mut Cache<'m>) -> Observation {
        let Observation { found, remark } = match self {
            Self::Entity(facet) => facet.observe(instance),
            Self::Attribute(facet) => facet.observe(instance),
            Self::Classification(_) => classification::observe(instance),
            Self::Property(facet) => facet.observe(instance, &mut cache.property_sets),
            Self::Material(facet) => facet.observe(instance, &mut cache.materials),
            Self::PartOf(facet) => facet.observe(instance),
        };
        Observation { found, remark: remark.or_else(|| Some(self.near_miss(instance, cache)?.message)) }
    }

    /// Names the facet and what it asks for; reads after "needs".
    pub(crate) fn wording(&self) -> Message {
        match self {
            Self::Entity(facet) => say!("ids-entity", entity = facet.wording()),
            Self::Attribute(facet) => with_value(say!("ids-attribute", name = facet.name.wording()), &facet.value),
            Self::Classification(facet) => facet.wording(),
            Self::Property(facet) => with_value(facet.wording(), &facet.value),
            Self::Material(facet) => facet.wording(),
            Self::PartOf(facet) => facet.wording(),
        }
    }

    /// Its parameters, each with whether it says where to look, as against what must be found there.
    pub(super) fn constraints(&self) -> impl Iterator<Item = (&Constraint, bool)> {
        let (places, values) = match self {
            Self::Entity(facet) | Self::PartOf(PartOfFacet { whole: facet, .. }) => {
                ([None, None], [Some(&facet.name), facet.predefined_type.as_ref()])
            }
            Self::Attribute(facet) => ([Some(&facet.name), None], [facet.value.as_ref(), None]),
            Self::Classification(facet) => ([facet.system.as_ref(), None], [facet.value.as_ref(), None]),
            Self::Property(facet) => ([Some(&facet.set), Some(&facet.name)], [facet.value.as_ref(), None]),
            Self::Material(facet) => ([None, None], [facet.value.as_ref(), facet.reference.as_ref()]),
        };
        let places = places.into_iter().flatten().map(|place| (place, true));
        places.chain(values.into_iter().flatten().map(|value| (value, false)))
    }
}

fn with_value(facet: Message, value: &Option<Constraint>) -> Message {
    match value {
        Some(value) => say!("ids-with-value", facet, value = value.wording()),
        None => facet,
    }
}

/// The supertype of materials, their sets and their members, from IFC4 on.
const MATERIALS: &str = "IfcMaterialDefinition";

/// Judges instances in parallel, each batch with a cache of its own.
fn each<'m>(model: &'m Model, ids: &[Id], judge: Judge<'m>) -> Vec<Match> {
    let (batches, stop) = (ids.par_iter().with_min_len(BATCH), model.stop());
    let in_time =
        |cache: &mut Cache<'m>, &id: &Id| if stop.is_due() { Match::ABSENT } else { judge(cache, model.instance(id)) };
    batches.map_init(Cache::default, in_time).collect()
}
