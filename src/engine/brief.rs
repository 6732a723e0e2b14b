//! Findings in a quarter of the room, for as long as a model is in memory beside them.

use std::borrow::Cow;
use std::num::NonZeroUsize;
use std::sync::Arc;

use super::{Cause, Counterpart, Finding, Origin, Product};

/// A [`Finding`], less what it has in common with many others.
pub(crate) struct Brief {
    pub instance: Option<u64>,
    pub line: Option<NonZeroUsize>,
    pub global_id: Option<Arc<str>>,
    pub name: Option<Arc<str>>,
    pub setting: Arc<Setting>,
    pub wording: Arc<Wording>,
}

/// Where a finding is. The walls of one storey share it, and so do the faces of one shape.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) struct Setting {
    pub entity: Option<Arc<str>>,
    pub storey: Option<Arc<str>>,
    pub products: Box<[Arc<Product>]>,
    pub more_products: Option<usize>,
    pub origin: Option<Arc<Origin>>,
}

/// What a finding says.
#[derive(PartialEq, Eq, Hash)]
pub(crate) struct Wording {
    pub column: Option<usize>,
    pub message: Arc<str>,
    pub kind: Cow<'static, str>,
    pub clause: Option<Arc<str>>,
    pub digest: u32,
    pub expected: Option<Arc<str>>,
    pub observed: Option<Arc<str>>,
    pub other: Option<Arc<Counterpart>>,
    pub cause: Arc<Cause>,
}

impl From<&Brief> for Finding {
    fn from(Brief { instance, line, global_id, name, setting, wording }: &Brief) -> Finding {
        Finding {
            instance: *instance,
            entity: setting.entity.clone(),
            global_id: global_id.clone(),
            name: name.clone(),
            line: line.map(NonZeroUsize::get),
            column: wording.column,
            message: wording.message.clone(),
            kind: wording.kind.clone(),
            clause: wording.clause.clone(),
            digest: wording.digest,
            expected: wording.expected.clone(),
            observed: wording.observed.clone(),
            storey: setting.storey.clone(),
            products: setting.products.clone(),
            more_products: setting.more_products,
            other: wording.other.clone(),
            waiver: None,
            new: None,
            issue: None,
            origin: setting.origin.clone(),
            cause: wording.cause.clone(),
        }
    }
}
