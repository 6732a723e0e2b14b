//! The classification facet. One and the same reference must have both the system and the code.

use super::{EXAMINED, Judge, Match, Observation};
use crate::ids::Constraint;
use crate::ifc::classification::{self, Reference};
use crate::message::{Argument, Message, all_of, quoted, say};
use crate::model::{Instance, Model};

#[derive(Debug, Clone, Default, PartialEq)]
pub(crate) struct ClassificationFacet {
    pub(crate) system: Option<Constraint>,
    /// A reference also has the codes of the references above it.
    pub(crate) value: Option<Constraint>,
}

impl ClassificationFacet {
    pub(super) fn judge_in<'m>(&'m self, model: &Model) -> Judge<'m> {
        let coded = self.value.as_ref().map(|wanted| classification::within(model, |code| wanted.accepts_text(code)));
        Box::new(move |_, instance| {
            let is_coded = |reference: &Reference| coded.as_ref().is_none_or(|coded| coded.contains(&reference.0.id()));
            let is_in_system = |reference: &Reference| {
                let is_named = |wanted: &Constraint| reference.system().is_some_and(|name| wanted.accepts_text(&name));
                self.system.as_ref().is_none_or(is_named)
            };
            let references = classification::classifications(instance);
            // Another system says nothing about this one. One with an empty name might be this one.
            let is_nameless = |reference: &Reference| reference.system().is_some_and(|name| name.is_empty());
            let judged = references.iter().filter(|reference| is_in_system(reference) || is_nameless(reference));
            Match::any(judged.map(|reference| is_in_system(reference) && is_coded(reference)))
        })
    }

    pub(super) fn near_miss(&self, instance: Instance) -> Option<Message> {
        classification::classifications(instance).iter().take(EXAMINED).find_map(|reference| {
            let of_system = || self.system.as_ref()?.near_miss(&reference.system()?);
            of_system().or_else(|| self.value.as_ref()?.near_miss(&reference.code()?))
        })
    }

    pub(super) fn wording(&self) -> Message {
        let facet = match &self.value {
            Some(code) => say!("ids-classification", code = code.wording()),
            None => say!("ids-any-classification"),
        };
        self.system.iter().fold(facet, |facet, system| say!("ids-in-system", facet, system = system.wording()))
    }
}

pub(super) fn observe(instance: Instance) -> Observation {
    let references = classification::classifications(instance);
    if references.is_empty() {
        return Observation::new(say!("ids-no-classification"));
    }
    Observation::new(all_of(references.iter().map(|reference| {
        let code = reference.code().map_or_else(|| say!("ids-no-code").into(), |code| Argument::from(quoted(code)));
        let system =
            reference.system().map_or_else(|| say!("ids-no-system").into(), |name| Argument::from(quoted(name)));
        say!("ids-classified", code, system)
    })))
}
