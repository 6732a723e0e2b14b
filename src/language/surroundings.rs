//! What a step may know of the scenario around it, and the values that a scenario names.

use std::sync::Arc;

use super::Statement;
use super::syntax;
use crate::engine::{Args, Diagnostic, Tables, Undecided};
use crate::message::say;
use crate::schema::{Kinds, Release};

#[derive(Clone, Default)]
pub struct Surroundings {
    pub tables: Arc<Tables>,
    /// The data table below the step.
    pub rows: Vec<Vec<String>>,
    pub has_doc_string: bool,
    /// Those that the scenario allows.
    pub releases: Vec<Release>,
    pub has_selection: bool,
    /// What may be selected in each schema that gets this far, if that is known.
    pub selected: Option<Vec<Kinds>>,
    pub names: Vec<NamedValue>,
}

/// What `[…] is called 'name'` has named.
#[derive(Clone)]
pub struct NamedValue {
    pub(super) name: String,
    pub(super) value: String,
    pub(super) rows: Vec<Vec<String>>,
    pub warnings: Vec<Diagnostic>,
}

impl Surroundings {
    /// Without what is selected, which takes every schema to work out.
    pub fn near(args: &Args) -> Surroundings {
        Surroundings {
            tables: args.tables(),
            rows: args.rows().to_vec(),
            has_doc_string: args.doc_string().is_some(),
            releases: args.releases(),
            has_selection: args.has_selection(),
            selected: None,
            names: args.earlier().flatten().filter_map(|step| step.parsed::<NamedValue>()).cloned().collect(),
        }
    }

    pub fn of(args: &Args) -> Surroundings {
        Surroundings { selected: args.selected(), ..Surroundings::near(args) }
    }
}

impl NamedValue {
    pub fn new(name: &str, value: &str, surroundings: &Surroundings) -> Result<NamedValue, Undecided> {
        let name = name.trim();
        if !syntax::is_name(name) {
            return Err(Undecided::of(say!("not-a-name", name)).at_word(name));
        } else if surroundings.names.iter().any(|named| named.name == name) {
            return Err(Undecided::of(say!("name-taken", name)).at_word(name));
        }
        let warnings = Statement::compile_value(value, surroundings)?.warnings;
        Ok(NamedValue { name: name.to_owned(), value: value.to_owned(), rows: surroundings.rows.clone(), warnings })
    }
}
