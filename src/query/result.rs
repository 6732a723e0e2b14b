//! What a query gives. These types serialise to its JSON.

use std::sync::Arc;

use serde::Serialize;

use super::OverviewRow;
use crate::language::query::QueryValue;
use crate::message::Lang;

/// The answer to a [`Query`](super::Query), as `ifc-rules query --format json` writes it.
#[derive(Clone, Debug, Default, Serialize)]
#[non_exhaustive]
pub struct QueryResult {
    pub(crate) format_version: u32,
    pub(crate) models: Vec<Arc<str>>,
    pub(crate) show: Vec<String>,
    /// For each column of `show`, the unit that all its numbers have.
    pub(crate) units: Vec<Option<String>>,
    pub(crate) by: Vec<String>,
    /// One for each selected element, by model and then by number.
    pub rows: Vec<QueryRow>,
    /// In the order of their keys, if the query groups.
    pub groups: Vec<QueryGroup>,
    /// All elements as one group, if the query groups.
    pub(crate) total: Option<QueryGroup>,
    pub(crate) overview: Vec<OverviewRow>,
    /// The number of elements of which a filter could not tell, because they lack a value. A remark names it.
    pub left_out: usize,
    /// What a reader should know before trusting the answer, such as a name that a model nearly has.
    pub remarks: Vec<String>,
    /// Why the answer may be incomplete: a model that could not be read, or a value that could not be worked out.
    pub problems: Vec<String>,
    #[serde(skip)]
    pub(crate) lang: Lang,
}

/// One element with its values.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct QueryRow {
    /// The model's path, or the name given with its bytes.
    pub model: Arc<str>,
    /// The number after its `#`.
    pub instance: u64,
    /// Its entity.
    pub entity: String,
    /// Its GlobalId.
    pub global_id: Option<String>,
    /// Its Name.
    pub name: Option<String>,
    /// One for each column.
    pub values: Vec<QueryValue>,
}

/// The elements that agree in the values that the query groups by.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct QueryGroup {
    /// Those values.
    pub keys: Vec<QueryValue>,
    /// The number of its elements.
    pub count: usize,
    /// For each column, the sum of its numbers if they have one unit, or else the list of its different values.
    pub totals: Vec<QueryValue>,
    /// For each column, the number of elements that lack the value, or a member of it.
    pub missing: Vec<usize>,
}
