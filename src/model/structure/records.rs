//! Walks each record once, beside the declaration of its entity.
//!
//! This touches every byte of the model, so it looks at values without decoding them, and each
//! function gives the offset after what it has checked.

use std::ops::Range;

use rayon::prelude::*;
use rustc_hash::FxHashSet;

use super::flaws::{Flaw, Flaws, Positions};
use super::keys::fingerprint;
use super::selects::Select;
use super::{Aspect, Comparison, Violation, bits, wording};
use crate::message::{Argument, Message, say};
use crate::model::{Id, Instance, List, Model, Value};
use crate::schema::{Aggregate, Attribute, Definition, Type};
use crate::spf::numeral_end;
use crate::spf::token::{self, Token};

const BATCH: usize = 8192;

pub fn compare(model: &Model) -> Comparison {
    let selects = Select::all(model.schema());
    let batch = |start: usize| {
        let mut walk = Walk {
            model,
            bytes: model.bytes(),
            selects: &selects,
            instance: Id::new(0),
            attribute: "",
            flagged_attribute: "",
            fingerprints: Vec::new(),
            cited: 0,
            found: Vec::new(),
            position: 0,
            flawed: Vec::new(),
        };
        (start..model.len().min(start + BATCH)).for_each(|place| walk.record(model.instance(Id::new(place as u32))));
        (walk.found, walk.flawed)
    };
    let starts = (0..model.len()).into_par_iter().step_by(BATCH).filter(|_| !model.stop().is_due());
    let (found, flawed): (Vec<_>, Vec<_>) = starts.map(batch).unzip();
    Comparison { violations: found.into_iter().flatten().collect(), flaws: Flaws::new(flawed.into_iter().flatten()) }
}

struct Walk<'m> {
    model: &'m Model,
    bytes: &'m [u8],
    selects: &'m [Select],
    instance: Id,
    attribute: &'static str,
    position: usize,
    /// The attribute of the latest violation.
    flagged_attribute: &'static str,
    /// Those of the members of each open aggregate that must be unique.
    fingerprints: Vec<u64>,
    /// The number in the latest reference.
    cited: u64,
    found: Vec<Violation>,
    flawed: Vec<(Id, Positions)>,
}

impl<'m> Walk<'m> {
    fn record(&mut self, instance: Instance) {
        let entity = instance.entity();
        if entity == self.model.schema().unknown() {
            return;
        }
        self.instance = instance.id();
        if entity.is_abstract {
            let needs = say!("structure-subtype-of", entity = entity.name);
            self.flag(Aspect::Abstract, None, say!("structure-abstract"), needs, entity.name);
        }
        let before = self.found.len();
        let mut next = token::first(self.bytes, instance.record().parameters(self.bytes));
        let mut declared = entity.attributes.iter().enumerate();
        while let Some(offset) = next {
            let Some((position, attribute)) = declared.next() else { break };
            self.position = position;
            let end = self.attribute(attribute, offset);
            next = self.after(end).ok();
        }
        if next.is_some() || declared.len() > 0 {
            // With one too many or too few, nobody knows which value was meant for which attribute.
            self.found.truncate(before);
            let (count, needs) = (instance.attributes().count(), entity.attributes.len());
            let message = say!("structure-attribute-count", count, needs, attributes = wording::attributes(entity));
            self.flaw(Flaw::OfMeaning, u64::MAX);
            self.flag(Aspect::AttributeCount, None, message, needs, count);
        }
    }

    /// The start of the next member, or else the offset after the list.
    #[inline(always)]
    fn after(&self, end: usize) -> Result<usize, usize> {
        let separator = if matches!(self.bytes[end], b',' | b')') { end } else { token::skip_blank(self.bytes, end) };
        match self.bytes[separator] {
            b',' => Ok(token::skip_blank(self.bytes, separator + 1)),
            _ => Err(separator + 1),
        }
    }

    #[inline(always)]
    fn attribute(&mut self, attribute: &Attribute, offset: usize) -> usize {
        self.attribute = attribute.name;
        match (self.bytes[offset], attribute.derived) {
            (b'*', true) => offset + 1,
            (b'$', false) if attribute.optional => offset + 1,
            (b'*' | b'$', _) | (_, true) => self.wrong_presence(attribute, offset),
            _ => self.value(attribute.ty, attribute.ty, offset),
        }
    }

    /// `declared` is the type to name in a finding, and `ty` what it has come down to.
    #[inline(always)]
    fn value(&mut self, declared: &Type, ty: &Type, offset: usize) -> usize {
        let schema = self.model.schema();
        let end = match (schema.underlying(ty), self.bytes[offset]) {
            (Type::Entity(id), b'#') => self.reference(offset, schema.entity_by_id(*id).family()),
            (&Type::String { min, max }, b'\'') => Some(self.string(offset, min, max)),
            (&Type::Named(id), b'#') if matches!(schema.type_by_id(id).definition, Definition::Select(_)) => {
                self.selected_reference(offset, &self.selects[usize::from(id)])
            }
            (Type::Boolean | Type::Logical, b'.') if matches!(self.bytes[offset + 1..], [b'T' | b'F', b'.', ..]) => {
                Some(offset + 3)
            }
            (simple @ (Type::Real | Type::Integer | Type::Number), _) => {
                let fits = |is_real| !matches!((simple, is_real), (Type::Real, false) | (Type::Integer, true));
                numeral_end(self.bytes, offset).and_then(|(end, is_real)| fits(is_real).then_some(end))
            }
            (Type::Aggregate(aggregate), b'(') => Some(self.aggregate(aggregate, offset)),
            (other, _) => self.rarer_value(other, offset),
        };
        end.unwrap_or_else(|| self.wrong_type(declared, offset))
    }

    /// The end of the value, if it is of the type.
    fn rarer_value(&mut self, ty: &Type, offset: usize) -> Option<usize> {
        let (token, end) = token::read(self.bytes, offset);
        match (ty, token) {
            (&Type::Binary { max }, Token::Binary(digits)) => {
                if let Some(count) = bits(digits).filter(|&count| count > max) {
                    let needs = wording::bounds(0, max);
                    let message = say!("structure-binary-width", count, attribute = self.attribute, needs = &needs);
                    self.flag(Aspect::Width, Some(offset), message, needs, count);
                }
                end
            }
            (Type::Logical, Token::Enumeration("U")) => end,
            (&Type::Named(id), token) => {
                let select = &self.selects[usize::from(id)];
                match (&self.model.schema().type_by_id(id).definition, token) {
                    (Definition::Enumeration(values), Token::Enumeration(name)) => {
                        end.filter(|_| values.contains(&name))
                    }
                    (Definition::Select(_), Token::Typed(keyword, inside)) => {
                        let named = Type::Named(select.type_named(keyword)?);
                        let end = self.value(&named, &named, inside);
                        self.after(end).err()
                    }
                    _ => None,
                }
            }
            _ => None,
        }
    }

    #[inline(always)]
    fn string(&mut self, open: usize, min: usize, max: usize) -> usize {
        let (close, is_plain) = token::plain_closing_quote(self.bytes, open)
            .map_or_else(|| (token::closing_quote(self.bytes, open), false), |close| (close, true));
        let raw = &self.bytes[open + 1..close];
        // No escape is shorter than the text that it stands for.
        if raw.len() > max || min > 0 && (raw.len() < min || !is_plain) {
            self.width(self.model.code_page().decode(raw).chars().count(), min, max, open);
        }
        close + 1
    }

    #[inline(always)]
    fn reference(&mut self, offset: usize, family: Range<u16>) -> Option<usize> {
        self.reference_if(offset, |entity| family.contains(&entity))
    }

    fn selected_reference(&mut self, offset: usize, select: &Select) -> Option<usize> {
        self.reference_if(offset, |entity| select.admits(entity))
    }

    /// A reference to nothing, or to an unknown entity, has been reported once already.
    #[inline(always)]
    fn reference_if(&mut self, offset: usize, admits: impl Fn(u16) -> bool) -> Option<usize> {
        let (number, end) = token::digits(self.bytes, offset + 1);
        self.cited = number;
        match self.model.by_number(number).map(|instance| instance.record().kind()) {
            Some(entity) if admits(entity) => {}
            Some(entity) if entity != self.model.schema().unknown().id => return None,
            _ => self.flaw(Flaw::OfMeaning, 1 << self.position),
        }
        Some(end)
    }

    /// Most of a model is lists of references and of reals, so each has a loop of its own.
    fn aggregate(&mut self, aggregate: &Aggregate, open: usize) -> usize {
        let schema = self.model.schema();
        match schema.underlying(&aggregate.member) {
            &Type::Entity(id) => self.members(aggregate, &Type::Entity(id), open),
            Type::Real => self.members(aggregate, &Type::Real, open),
            other => self.members(aggregate, other, open),
        }
    }

    #[inline(always)]
    fn members(&mut self, aggregate: &Aggregate, member: &Type, open: usize) -> usize {
        let base = self.fingerprints.len();
        let mut next = token::first(self.bytes, open).ok_or_else(|| token::skip_blank(self.bytes, open + 1) + 1);
        let mut count = 0;
        let end = loop {
            let offset = match next {
                Ok(offset) => offset,
                Err(end) => break end,
            };
            let end = self.value(&aggregate.member, member, offset);
            next = self.after(end);
            count += 1;
            if aggregate.unique && (count > 1 || next.is_ok()) {
                self.fingerprints.push(match (member, self.bytes[offset]) {
                    (Type::Entity(_), b'#') => self.cited,
                    (_, b'#') => token::digits(self.bytes, offset + 1).0,
                    _ => fingerprint(Value::at(self.model, offset)),
                });
            }
        };
        if !(aggregate.min..=aggregate.max).contains(&count) {
            self.out_of_bounds(aggregate, open, count);
        }
        if self.fingerprints.len() > base {
            if has_repeat(&mut self.fingerprints[base..]) {
                self.repeats(open);
            }
            self.fingerprints.truncate(base);
        }
        end
    }

    #[cold]
    fn out_of_bounds(&mut self, aggregate: &Aggregate, open: usize, count: usize) {
        let needs = wording::bounds(aggregate.min, aggregate.max);
        let message = say!("structure-list-size", count, attribute = self.attribute, needs = &needs);
        self.flag(Aspect::Bounds, Some(open), message, needs, count);
    }

    /// Equal fingerprints are only a suspicion.
    #[cold]
    fn repeats(&mut self, open: usize) {
        let mut seen = FxHashSet::default();
        let offsets = List::opening_at(self.model, open).offsets();
        let mut repeated = offsets.filter(|&offset| !seen.insert(Value::at(self.model, offset).key()));
        if let Some(offset) = repeated.next() {
            let value = self.shown(offset);
            let message = say!("structure-repeat", value = &value, attribute = self.attribute, more = repeated.count());
            self.flag(Aspect::Repeats, Some(offset), message, say!("structure-each-once"), value);
        }
    }

    fn width(&mut self, length: usize, min: usize, max: usize, offset: usize) {
        if !(min..=max).contains(&length) {
            let needs = wording::bounds(min, max);
            let message = say!("structure-text-width", count = length, attribute = self.attribute, needs = &needs);
            self.flag(Aspect::Width, Some(offset), message, needs, length);
        }
    }

    #[cold]
    fn wrong_presence(&mut self, attribute: &Attribute, offset: usize) -> usize {
        let (name, value) = (attribute.name, self.shown(offset));
        let needs = wording::type_name(self.model.schema(), attribute.ty);
        let (aspect, message, needs) = match self.bytes[offset] {
            _ if attribute.derived => {
                (Aspect::Derived, say!("structure-needs-asterisk", value = &value, attribute = name), "*".into())
            }
            b'*' => (Aspect::Derived, say!("structure-not-derived", attribute = name), needs),
            _ => (Aspect::Required, say!("structure-required", attribute = name), needs),
        };
        self.flag(aspect, Some(offset), message, needs, value);
        token::separator(self.bytes, offset)
    }

    #[cold]
    fn wrong_type(&mut self, ty: &Type, offset: usize) -> usize {
        let (value, needs) = (self.shown(offset), wording::type_name(self.model.schema(), ty));
        let message = say!("structure-wrong-type", value = &value, attribute = self.attribute, needs = &needs);
        self.flag(Aspect::Type, Some(offset), message, needs, value);
        let is_number = matches!(self.model.schema().underlying(ty), Type::Real | Type::Integer)
            && numeral_end(self.bytes, offset).is_some();
        self.flaw(if is_number { Flaw::OfForm } else { Flaw::OfMeaning }, 1 << self.position);
        token::separator(self.bytes, offset)
    }

    fn shown(&self, offset: usize) -> String {
        wording::value(self.model, offset)
    }

    #[cold]
    fn flaw(&mut self, flaw: Flaw, positions: u64) {
        let earlier = self.flawed.pop_if(|(instance, _)| *instance == self.instance);
        let mut all = earlier.map_or(Positions::default(), |(_, all)| all);
        all[flaw as usize] |= positions;
        self.flawed.push((self.instance, all));
    }

    #[cold]
    fn flag(
        &mut self,
        aspect: Aspect,
        offset: Option<usize>,
        message: Message,
        needs: impl Into<Argument>,
        has: impl Into<Argument>,
    ) {
        let (instance, expected, observed) = (self.instance, needs.into(), has.into());
        match aspect {
            Aspect::Required | Aspect::Derived | Aspect::Bounds => self.flaw(Flaw::OfMeaning, 1 << self.position),
            Aspect::Repeats | Aspect::Width => self.flaw(Flaw::OfForm, 1 << self.position),
            _ => {}
        }
        // A list of a million values of the wrong type is one mistake.
        let is_same = |last: &Violation| (last.instance, last.aspect, &last.expected) == (instance, aspect, &expected);
        if self.flagged_attribute != self.attribute || !self.found.last().is_some_and(is_same) {
            self.found.push(Violation { aspect, instance, offset, message, expected, observed });
        }
        self.flagged_attribute = self.attribute;
    }
}

#[inline]
fn has_repeat(numbers: &mut [u64]) -> bool {
    match *numbers {
        [a, b, c] => a == b || a == c || b == c,
        [a, b, c, d] => a == b || a == c || a == d || b == c || b == d || c == d,
        _ => {
            numbers.sort_unstable();
            numbers.windows(2).any(|pair| pair[0] == pair[1])
        }
    }
}
