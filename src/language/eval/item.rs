//! What a value comes to for one element.

use std::borrow::Cow;
use std::sync::Arc;

use smallvec::SmallVec;

use crate::language::syntax::Value;
use crate::language::table::Cell;
use crate::language::text::canonical;
use crate::language::units::{Dimension, Measure};
use crate::model::Instance;

/// A list, or what is meant to be one value. That is never empty, but the model may make it several.
pub type Items<'m> = SmallVec<[Item<'m>; 1]>;

#[derive(Clone)]
pub struct Item<'m> {
    pub scalar: Scalar<'m>,
    /// The instance that it was read from. What the rule itself writes has none.
    pub holder: Option<Instance<'m>>,
    pub data_type: Option<&'static str>,
    /// Of a member of `its material amounts`, and of a value that is missing because a part of them is unknown.
    pub amount: Option<Arc<super::amounts::Amount>>,
    /// Whether it rests on the user's table of materials.
    pub is_from_table: bool,
}

#[derive(Clone)]
pub enum Scalar<'m> {
    Missing(Lack<'m>),
    /// See [`Scalar::text`].
    Text(Cow<'m, str>),
    /// A predefined type, and the name that a user gave it.
    Predefined(Cow<'m, str>, Option<Cow<'m, str>>),
    /// `None` is unknown.
    Truth(Option<bool>),
    /// In SI.
    Number(f64, Dimension),
    /// A number as the step writes it.
    Written(&'m Measure),
    /// From one date to another, in seconds and by the calendar in months.
    Period(f64, Option<f64>),
    /// A whole list as one value, and as one text.
    Sequence(Arc<(Vec<Item<'m>>, String)>),
    Instance(Instance<'m>),
    /// The class of an instance.
    Class(Instance<'m>),
    /// An entity or a data type.
    Named(&'m str),
    /// A cell, and its row.
    Cell(&'m Cell, usize),
}

/// What is missing, and in what way.
#[derive(Clone, Copy)]
pub struct Lack<'m> {
    /// The part of the step that found nothing.
    pub what: &'m Value,
    pub gap: Gap,
    /// What `it` was there, if that is a member of a list.
    pub within: Option<Instance<'m>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Gap {
    Absent,
    /// One member of a list has none of what the others have. Only `each of` is shown such a gap.
    DeadEnd,
    /// A total of which some members are known, and others are not.
    Partial,
    /// It is there, but gives nothing: a text without a number in it.
    Unusable,
    /// It is there, but cannot be compared: a text beside a number.
    OtherKind,
    /// What a facet asks about.
    NoFacet,
    NoShape,
}

impl<'m> Scalar<'m> {
    /// Every text is in Unicode's canonical form, so that those which look the same are equal.
    pub fn text(text: impl Into<Cow<'m, str>>) -> Scalar<'m> {
        Scalar::Text(canonical(text))
    }

    pub fn missing(what: &'m Value, gap: Gap) -> Scalar<'m> {
        Scalar::Missing(Lack { what, gap, within: None })
    }

    pub fn bare(number: f64) -> Scalar<'m> {
        Scalar::Number(number, Dimension::NONE)
    }
}

impl<'m> From<Scalar<'m>> for Item<'m> {
    fn from(scalar: Scalar<'m>) -> Item<'m> {
        Item { scalar, holder: None, data_type: None, amount: None, is_from_table: false }
    }
}

impl<'m> From<Instance<'m>> for Item<'m> {
    fn from(instance: Instance<'m>) -> Item<'m> {
        Scalar::Instance(instance).into()
    }
}

impl<'m> Item<'m> {
    pub fn missing(what: &'m Value, holder: Option<Instance<'m>>) -> Item<'m> {
        Item { holder, ..Scalar::missing(what, Gap::Absent).into() }
    }

    /// Something that is made of this item.
    pub fn becomes(&self, scalar: Scalar<'m>) -> Item<'m> {
        Item { holder: self.holder, is_from_table: self.is_from_table, ..scalar.into() }
    }

    pub fn lack(&self) -> Option<Lack<'m>> {
        if let Scalar::Missing(lack) = self.scalar { Some(lack) } else { None }
    }

    pub fn gap(&self) -> Option<Gap> {
        self.lack().map(|lack| lack.gap)
    }

    pub fn is_missing(&self) -> bool {
        matches!(self.scalar, Scalar::Missing(_))
    }

    /// Whether `if it has one` lets it pass.
    pub fn is_absent(&self) -> bool {
        matches!(self.gap(), Some(Gap::Absent | Gap::DeadEnd))
    }

    pub fn is_dead_end(&self) -> bool {
        self.gap() == Some(Gap::DeadEnd)
    }

    pub fn is_given(&self) -> bool {
        match &self.scalar {
            Scalar::Missing(_) | Scalar::Truth(None) => false,
            Scalar::Predefined(name, _) => name != "NOTDEFINED",
            _ => true,
        }
    }

    pub fn instance(&self) -> Option<Instance<'m>> {
        if let Scalar::Instance(instance) = self.scalar { Some(instance) } else { None }
    }

    pub fn text(&self) -> Option<&str> {
        match &self.scalar {
            Scalar::Text(text) | Scalar::Predefined(_, Some(text)) | Scalar::Predefined(text, None) => Some(text),
            Scalar::Cell(cell, _) => Some(&cell.text),
            Scalar::Sequence(sequence) => Some(&sequence.1),
            _ => None,
        }
    }

    /// In SI.
    pub fn number(&self) -> Option<(f64, Dimension)> {
        self.quantity().map(|quantity| (quantity.value, quantity.dimension))
    }
}
