//! The property facet. Every set and every property that it names must comply.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::{EXAMINED, Judge, Match, NearMiss, NearMisses, Observation, datum};
use crate::ids::{Cardinality, Constraint};
use crate::ifc::properties::{self, Datum, Property, PropertySet};
use crate::message::{Argument, Message, all_of, quoted, say};
use crate::model::{Id, Instance};

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct PropertyFacet {
    pub(crate) set: Constraint,
    pub(crate) name: Constraint,
    /// In upper case.
    pub(crate) data_type: Option<String>,
    pub(crate) value: Option<Constraint>,
}

/// A property that the facet names.
#[derive(Clone)]
pub(super) struct Judged<'m> {
    name: Cow<'m, str>,
    property: Property<'m>,
    verdict: Match,
}

/// What the facet makes of each set that it has met, since types and exporters share sets.
pub(super) type Cache<'m> = FxHashMap<Id, Arc<[Judged<'m>]>>;

impl PropertyFacet {
    pub(super) fn judge(&self) -> Judge<'_> {
        Box::new(move |cache, instance| {
            let sets = self.in_force(instance, &mut cache.property_sets).into_values();
            let verdicts =
                sets.map(|set| set.iter().map(|judged| judged.verdict).reduce(Match::and).unwrap_or(Match::LACKING));
            verdicts.fold(Match::ABSENT, Match::and)
        })
    }

    /// The named properties by the name of their set, without those of the type that are overridden.
    fn in_force<'m>(&self, instance: Instance<'m>, cache: &mut Cache<'m>) -> BTreeMap<Cow<'m, str>, Vec<Judged<'m>>> {
        let named = |set: PropertySet<'m>| Some((set.name(), set)).filter(|(name, _)| self.set.accepts_text(name));
        let mut judged = |set: PropertySet<'m>| cache.entry(set.id()).or_insert_with(|| self.judge_set(set)).clone();
        let mut sets = BTreeMap::<_, Vec<Judged>>::new();
        for (name, set) in properties::own_sets(instance).filter_map(named) {
            sets.entry(name).or_default().extend_from_slice(&judged(set));
        }
        let mut inherited = Vec::new();
        for (name, set) in properties::inherited_sets(instance).filter_map(named) {
            let own: FxHashSet<&str> = sets.get(&name).into_iter().flatten().map(|own| &*own.name).collect();
            let kept: Vec<Judged> = judged(set).iter().filter(|judged| !own.contains(&*judged.name)).cloned().collect();
            inherited.push((name, kept));
        }
        for (name, kept) in inherited {
            sets.entry(name).or_default().extend(kept);
        }
        sets
    }

    fn judge_set<'m>(&self, set: PropertySet<'m>) -> Arc<[Judged<'m>]> {
        let named = set
            .properties()
            .map(|property| (property.name(), property))
            .filter(|(name, _)| self.name.accepts_text(name));
        named.map(|(name, property)| Judged { name, property, verdict: self.judge_property(property) }).collect()
    }

    fn judge_property(&self, property: Property) -> Match {
        if property.is_composite() {
            return Match { in_name: self.value.is_none() && self.data_type.is_none(), ..Match::present(false) };
        }
        let mut values = property.values();
        if let Some((ends, wanted)) = property.range().zip(self.value.as_ref().filter(|wanted| wanted.has_bounds())) {
            // A range must lie wholly within the bounds, which it does not if it is open towards one.
            if !values.is_empty()
                && ends.iter().zip(wanted.bounded_sides()).any(|(end, bounded)| bounded && end.is_none())
            {
                return Match::present(false);
            }
            values = ends.into_iter().flatten().collect();
        }
        if values.iter().all(datum::is_empty) {
            // Null is as good as absent. An empty string is there, and is not the wanted value.
            let is_wrong = values.iter().any(|value| self.value.is_some() || !self.has_data_type(value));
            let found = if is_wrong { Match::present(false) } else { Match::LACKING };
            return Match { in_name: self.value.is_none(), ..found };
        }
        values.retain(|value| !datum::is_empty(value) && self.has_data_type(value));
        let mut accepted =
            values.iter().map(|value| self.value.as_ref().is_none_or(|wanted| datum::is_accepted(value, wanted)));
        // One value of a list, a range or a table may equal the wanted one, but all must keep within bounds.
        Match::present(match &self.value {
            Some(wanted) if wanted.has_bounds() => !values.is_empty() && accepted.all(|accepted| accepted),
            _ => accepted.any(|accepted| accepted),
        })
    }

    fn has_data_type(&self, value: &Datum) -> bool {
        self.data_type
            .as_ref()
            .is_none_or(|wanted| value.data_type.is_some_and(|found| found.name.eq_ignore_ascii_case(wanted)))
    }

    pub(super) fn near_miss(&self, instance: Instance, known: &mut NearMisses) -> Option<NearMiss> {
        let sets = properties::own_sets(instance).chain(properties::inherited_sets(instance)).take(EXAMINED);
        NearMiss::gravest(sets.filter_map(|set| {
            let name = set.name();
            if !self.set.accepts_text(&name) {
                return self.set.near_miss(&name).map(NearMiss::close);
            }
            let search = || NearMiss::gravest(set.properties().filter_map(|property| self.nearly(property)));
            known.entry(set.id()).or_insert_with(search).clone()
        }))
    }

    fn nearly(&self, property: Property) -> Option<NearMiss> {
        let (name, is_aimed) = (property.name(), !self.name.has_patterns());
        if !self.name.accepts_text(&name) {
            return self.name.near_miss(&name).map(NearMiss::close);
        } else if self.judge_property(property).selects() {
            return None;
        } else if property.is_composite() {
            return is_aimed.then(|| NearMiss::blind(say!("ids-not-plain")));
        }
        NearMiss::gravest(property.values().iter().filter(|value| !datum::is_empty(value)).filter_map(|value| {
            if self.has_data_type(value) {
                return datum::near_miss(value, self.value.as_ref()?, is_aimed);
            }
            let (found, wanted) = (value.data_type?.name.to_ascii_uppercase(), self.data_type.as_ref());
            let would_match = self.value.as_ref().map_or(is_aimed, |wanted| datum::is_accepted(value, wanted));
            would_match.then(|| NearMiss::close(say!("ids-other-data-type", name = &name, found, wanted)))
        }))
    }

    pub(super) fn observe<'m>(&self, instance: Instance<'m>, cache: &mut Cache<'m>) -> Observation {
        let sets = self.in_force(instance, cache);
        if sets.is_empty() {
            return Observation::new(say!("ids-no-set", set = self.set.wording()));
        }
        let is_wrong = |judged: &&Judged| !judged.verdict.satisfies(Cardinality::Required);
        let (mut shown, mut remark) = (Vec::new(), None);
        for (set, found) in &sets {
            if found.is_empty() {
                shown.push(say!("ids-no-property", name = self.name.wording(), set = quoted(set)));
            }
            // The wrong ones explain a failure; where there are none, the facet is a prohibited one.
            let any_wrong = found.iter().any(|judged| is_wrong(&judged));
            for judged in found.iter().filter(|judged| !any_wrong || is_wrong(judged)) {
                let values = judged.property.values();
                shown.push(self.shown(set, judged, &values));
                remark = remark.or_else(|| values.iter().find_map(|value| datum::remark(value, self.value.as_ref()?)));
            }
        }
        Observation::new(all_of(shown)).remarking(remark)
    }

    fn shown(&self, set: &str, Judged { name, property, .. }: &Judged, values: &[Datum]) -> Message {
        let shown = |value: &Datum| match value.data_type {
            Some(found) if !self.has_data_type(value) => {
                say!("ids-as-type", subject = datum::shown(value), data_type = found.name.to_ascii_uppercase()).into()
            }
            _ => datum::shown(value),
        };
        let end = |end: Option<Datum>| end.as_ref().map_or_else(|| Argument::from(say!("ids-open-end")), shown);
        match property.range().filter(|_| self.value.as_ref().is_some_and(Constraint::has_bounds)) {
            _ if property.is_composite() => say!("ids-property-composite", set, name),
            _ if values.iter().all(datum::is_empty) => say!("ids-property-empty", set, name),
            Some([low, high]) => {
                say!("ids-property-is", set, name, values = say!("ids-range", low = end(low), high = end(high)))
            }
            None => say!("ids-property-is", set, name, values = all_of(values.iter().map(shown))),
        }
    }

    /// Without its value.
    pub(super) fn wording(&self) -> Message {
        let facet = say!("ids-property", name = self.name.wording(), set = self.set.wording());
        self.data_type.iter().fold(facet, |subject, data_type| say!("ids-as-type", subject, data_type))
    }
}
