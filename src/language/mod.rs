//! The language of conditions on elements: `[sum of Thickness of its layers] must be [quantity 'Width']`.
//!
//! A step is read (`syntax`), given its patterns and tables (`resolve`) and held to the schemas (`check`) when
//! its rule loads. What is left for a model is to evaluate it (`eval`).

pub mod advice;
mod check;
mod eval;
mod facet;
pub mod reference;
mod resolve;
mod syntax;
mod table;
mod units;
mod ways;

use std::ops::Range;

pub use check::standard::Standard;
use resolve::Resolved;
pub use syntax::{Accepted, Having};
use syntax::{Part, Tree};
pub use table::measures;
pub use units::Dimension;

use crate::engine::{Args, Undecided};

/// A step, compiled.
pub struct Statement {
    text: String,
    tree: Tree,
    resolved: Resolved,
    /// What is probably a mistake, although the step can run.
    pub warnings: Vec<Undecided>,
}

impl Statement {
    /// `args` are those of the step that `text` stands for, which give its tables and its selection.
    pub fn compile(text: &str, args: &Args) -> Result<Statement, Undecided> {
        let mut statement = Statement::compile_unchecked(text, args)?;
        statement.warnings = check::statement(&statement, args)?;
        Ok(statement)
    }

    /// For a text of ours that stands for an older phrase, which ran on any selection.
    pub fn compile_unchecked(text: &str, args: &Args) -> Result<Statement, Undecided> {
        let tree = syntax::parse(text)?;
        let resolved = Resolved::of(text, &tree, args)?;
        Ok(Statement { text: text.to_owned(), tree, resolved, warnings: Vec::new() })
    }

    /// For a step that reads its facet by itself.
    pub fn of_facet(having: Having, negated: bool) -> Result<Statement, Undecided> {
        let text = having.to_string();
        let tree = syntax::of_facet(&text, having, negated);
        Ok(Statement { resolved: Resolved::of_facets(&tree)?, text, tree, warnings: Vec::new() })
    }

    pub(crate) fn facets(&self) -> impl Iterator<Item = &crate::ids::Facet> {
        self.resolved.facets.values()
    }

    fn root(&self) -> Part<'_> {
        Part::Condition(&self.tree.root)
    }

    /// Whether it speaks of no element, as `[count of all .IfcSite.] must be 1` does.
    pub fn is_about_model(&self) -> bool {
        self.root().is_constant() && !self.root().clauses().any(|(_, clause)| clause.spans_selection())
    }

    /// A part of the step as its author wrote it.
    fn source(&self, span: &Range<usize>) -> &str {
        self.text.get(span.clone()).unwrap_or_default()
    }
}

/// Reads a step, and gives it back as the language prints it.
pub fn reprint(text: &str) -> Result<String, Undecided> {
    syntax::parse(text).map(|tree| tree.root.to_string())
}

/// The `UnitType` that a word such as `length` stands for.
fn unit_type(kind: &str) -> String {
    match kind.to_ascii_uppercase().as_str() {
        "ANGLE" => "PLANEANGLEUNIT".into(),
        "TEMPERATURE" => "THERMODYNAMICTEMPERATUREUNIT".into(),
        other => format!("{other}UNIT"),
    }
}
