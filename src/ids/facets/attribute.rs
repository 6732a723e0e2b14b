//! The attribute facet: an instance's own explicit attributes. Nothing comes from its type.

use super::{Cache, Judge, Match, NearMiss, Observation, datum};
use crate::ids::Constraint;
use crate::ifc::properties::Datum;
use crate::message::{all_of, say};
use crate::model::{Id, Instance, Model, Value};
use crate::schema::Entity;

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct AttributeFacet {
    pub(crate) name: Constraint,
    pub(crate) value: Option<Constraint>,
}

impl AttributeFacet {
    fn positions(&self, entity: &Entity) -> Vec<usize> {
        let attributes = entity.attributes.iter().enumerate();
        attributes
            .filter(|(_, attribute)| self.name.accepts_text(attribute.name))
            .map(|(position, _)| position)
            .collect()
    }

    pub(super) fn candidates(&self, model: &Model) -> Vec<Id> {
        let entities = model.schema().entities().iter().filter(|entity| !self.positions(entity).is_empty());
        entities.flat_map(|entity| &model.ids()[model.range_of(entity, false)]).copied().collect()
    }

    pub(super) fn judge(&self) -> Judge<'_> {
        Box::new(move |Cache { positions, .. }, instance| {
            let entity = instance.entity();
            let (mut filled, mut has_empty) = (Match::ABSENT, false);
            for &position in positions.entry(entity.id).or_insert_with(|| self.positions(entity)).iter() {
                let datum = Datum::of_attribute(instance, position);
                if datum::is_empty(&datum) {
                    has_empty |= !datum.value.is_null();
                } else {
                    filled = filled.and(Match::present(self.accepts(instance, position, &datum)));
                }
            }
            // Of several named attributes one is enough. An empty string is there, but is no value.
            if filled == Match::ABSENT && has_empty { Match::present(false) } else { filled }
        })
    }

    fn accepts(&self, instance: Instance, position: usize, datum: &Datum) -> bool {
        self.value.as_ref().is_none_or(|wanted| !is_select(instance, position) && datum::is_accepted(datum, wanted))
    }

    pub(super) fn near_miss(&self, instance: Instance) -> Option<NearMiss> {
        let (wanted, is_aimed) = (self.value.as_ref()?, !self.name.has_patterns());
        NearMiss::gravest(self.positions(instance.entity()).into_iter().filter_map(|position| {
            match is_select(instance, position) {
                true => is_aimed.then(|| NearMiss::blind(say!("ids-select"))),
                false => datum::near_miss(&Datum::of_attribute(instance, position), wanted, is_aimed),
            }
        }))
    }

    pub(super) fn observe(&self, instance: Instance) -> Observation {
        let entity = instance.entity();
        let positions = self.positions(entity);
        if positions.is_empty() {
            let remark =
                entity.attributes.iter().find_map(|attribute| self.name.near_miss(attribute.name)).or_else(|| {
                    let inverse = entity.inverses.iter().find(|inverse| self.name.accepts_text(inverse.name))?;
                    Some(say!("ids-inverse", name = inverse.name))
                });
            return Observation::new(say!("ids-no-such-attribute", entity = instance.entity_name())).remarking(remark);
        }
        let shown = positions.iter().map(|&position| {
            let (name, datum) = (entity.attributes[position].name, Datum::of_attribute(instance, position));
            match datum.value.is_null() {
                true => say!("ids-attribute-empty", name),
                false => say!("ids-attribute-is", name, value = datum::shown(&datum)),
            }
        });
        let mut compared = positions.iter().filter(|&&position| !is_select(instance, position));
        let remark = compared
            .find_map(|&position| datum::remark(&Datum::of_attribute(instance, position), self.value.as_ref()?));
        Observation::new(all_of(shown)).remarking(remark)
    }
}

fn is_select(instance: Instance, position: usize) -> bool {
    matches!(instance.at(position), Value::Typed(_))
}
