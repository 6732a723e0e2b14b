//! The instances in an attribute or an inverse.

use super::subject::{Context, Subject};
use crate::model::Id;
use crate::spf::token::{self, Token};

/// Every face and every loop of a model goes through this, so it reads references without making values of them.
#[derive(Clone)]
pub struct Referents<'m> {
    context: &'m Context<'m>,
    source: Source<'m>,
}

#[derive(Clone)]
enum Source<'m> {
    /// The offset of a reference.
    One(usize),
    /// The offset of the next member of a list.
    Members(usize),
    Inverse(&'m [Id]),
}

const NOTHING: Source = Source::Inverse(&[]);

impl<'m> Referents<'m> {
    pub fn of_inverse(context: &'m Context<'m>, ids: &'m [Id]) -> Referents<'m> {
        Referents { context, source: Source::Inverse(ids) }
    }

    /// Those of the value at an offset: a reference, or a list, typed or not.
    #[inline]
    pub fn of_value(context: &'m Context<'m>, offset: Option<usize>) -> Referents<'m> {
        let bytes = context.model.bytes();
        let members = |open| token::first(bytes, open).map(Source::Members);
        let source = offset.and_then(|offset| match bytes[offset] {
            b'#' => Some(Source::One(offset)),
            b'(' => members(offset),
            _ => match token::read(bytes, offset).0 {
                Token::Typed(_, inside) if bytes[inside] == b'(' => members(inside),
                _ => None,
            },
        });
        Referents { context, source: source.unwrap_or(NOTHING) }
    }
}

impl<'m> Iterator for Referents<'m> {
    type Item = Subject<'m>;

    #[inline(always)]
    fn next(&mut self) -> Option<Subject<'m>> {
        let (model, bytes) = (self.context.model, self.context.model.bytes());
        loop {
            let offset = match &mut self.source {
                Source::One(offset) | Source::Members(offset) => *offset,
                Source::Inverse(ids) => return Some(self.context.subject(model.instance(*ids.split_off_first()?))),
            };
            let reference = (bytes[offset] == b'#').then(|| token::digits(bytes, offset + 1));
            self.source = match self.source {
                Source::Members(_) => {
                    token::next(bytes, reference.map_or(offset, |(_, end)| end)).map_or(NOTHING, Source::Members)
                }
                _ => NOTHING,
            };
            if let Some(instance) = reference.and_then(|(number, _)| model.by_number(number)) {
                return Some(self.context.subject(instance));
            }
        }
    }
}
