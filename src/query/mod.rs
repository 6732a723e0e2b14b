//! Tables of what rules see: values of the language for a selection of elements.

mod compiled;
mod groups;
mod overview;
mod result;

use std::path::PathBuf;
use std::sync::Arc;

pub(crate) use compiled::{Collector, CompiledQuery};
pub(crate) use overview::OverviewRow;
pub use result::{QueryGroup, QueryResult, QueryRow};

use crate::engine::{Cancel, Input, LoadError, Vocabulary};
use crate::material_table::{MaterialTable, Purpose};
use crate::message::Lang;

/// Asks some models for values of their elements, as `ifc-rules query` does.
///
/// ```
/// use ifc_rules::{Input, Query, QueryValue};
///
/// let query = Query::new().class("IfcWall").filter("[property 'IsExternal'] is true").show("property 'FireRating'");
/// let result = query.run([Input::file("samples/house.ifc")])?;
/// assert_eq!(result.rows[0].values, [QueryValue::Text("REI 60".into())]);
/// # Ok::<(), ifc_rules::LoadError>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Query {
    pub(crate) classes: Vec<String>,
    pub(crate) filters: Vec<String>,
    pub(crate) show: Vec<String>,
    pub(crate) by: Vec<String>,
    pub(crate) resources: Option<PathBuf>,
    pub(crate) materials: Option<PathBuf>,
    pub(crate) lang: Lang,
}

impl Query {
    /// Without a class it selects every product. With nothing to show or to group by, it gives an overview.
    pub fn new() -> Query {
        Query::default()
    }

    /// Adds the elements of a class and its subtypes.
    #[must_use]
    pub fn class(mut self, name: impl Into<String>) -> Query {
        self.classes.push(name.into());
        self
    }

    /// Keeps the elements that meet a condition, which is written as after `Given`.
    #[must_use]
    pub fn filter(mut self, condition: impl Into<String>) -> Query {
        self.filters.push(condition.into());
        self
    }

    /// Adds a column. The value is written without its brackets.
    #[must_use]
    pub fn show(mut self, value: impl Into<String>) -> Query {
        self.show.push(value.into());
        self
    }

    /// Groups the elements by a value, and adds up the columns of each group.
    #[must_use]
    pub fn by(mut self, value: impl Into<String>) -> Query {
        self.by.push(value.into());
        self
    }

    /// The folder of the CSV tables that the values name.
    #[must_use]
    pub fn resources(self, folder: impl Into<PathBuf>) -> Query {
        Query { resources: Some(folder.into()), ..self }
    }

    /// A table of materials, which values are taken from where a model is silent.
    #[must_use]
    pub fn materials(self, table: impl Into<PathBuf>) -> Query {
        Query { materials: Some(table.into()), ..self }
    }

    /// The language of remarks, errors and headings.
    #[must_use]
    pub fn lang(self, lang: Lang) -> Query {
        Query { lang, ..self }
    }

    /// The error is a mistake in the query. A model that cannot be read is among the result's `problems`.
    pub fn run(&self, inputs: impl IntoIterator<Item = Input>) -> Result<QueryResult, LoadError> {
        self.run_with(inputs.into_iter().collect(), &crate::steps::vocabulary(&[]))
    }

    /// Only one model is in memory at a time.
    pub(crate) fn run_with(&self, inputs: Vec<Input>, vocabulary: &Vocabulary) -> Result<QueryResult, LoadError> {
        let compiled = CompiledQuery::new(self, vocabulary).map_err(|error| error.in_lang(self.lang))?;
        let (table, warnings) = MaterialTable::open(self.materials.as_deref(), Purpose::Materials)
            .map_err(|error| error.in_lang(self.lang))?;
        let (mut collector, cancel) = (Collector::new(&compiled), Cancel::new());
        for input in inputs.into_iter().flat_map(Input::into_models) {
            let path = input.name.clone();
            match input.read_with(&cancel.gauge, &cancel.stop) {
                Ok(model) => {
                    table.apply(&model);
                    collector.add(&Arc::new(model), &path, &cancel);
                }
                Err(error) => collector.add_unreadable(&path, &error),
            }
        }
        let mut result = collector.finish();
        result.remarks.extend(warnings.into_iter().map(|warning| warning.in_lang(self.lang).to_string()));
        Ok(result)
    }
}
