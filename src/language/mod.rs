//! The language of conditions on elements: `[sum of Thickness of its layers] must be [quantity 'Width']`.
//!
//! A step is read (`syntax`), given its patterns and tables (`resolve`) and held to the schemas (`check`) when
//! its rule loads. What is left for a model is to evaluate it (`eval`).

pub mod advice;
mod check;
mod eval;
mod facet;
pub mod literal;
#[cfg(feature = "serve")]
mod parentheses;
pub mod reference;
mod resolve;
mod surroundings;
mod syntax;
pub mod table;
mod text;
mod units;
mod ways;

use std::ops::Range;

pub use check::standard::Standard;
pub use eval::query;
use resolve::Resolved;
pub use surroundings::{NamedValue, Surroundings};
pub use syntax::{Accepted, Having};
use syntax::{Clause, Part, Source, Tree, Value};
pub use units::{Dimension, digits};
pub use units::{Measure, Unit};

use crate::engine::{Diagnostic, Undecided};

/// The names of the language's warnings, for `@allow-` tags.
pub const WARNINGS: [&str; 7] =
    ["standard-name", literal::WARNING, "never-holds", "where-reading", "list-order", "several-values", "bare-number"];

/// A step, compiled.
pub struct Statement {
    /// That of the step, followed by those of the values that earlier steps have named.
    text: String,
    step_length: usize,
    /// Whether the step is a value alone. Its tree is then that of `[value] is given`.
    is_value: bool,
    tree: Tree,
    resolved: Resolved,
    /// What is probably a mistake, although the step can run.
    pub warnings: Vec<Diagnostic>,
}

impl Statement {
    /// A condition.
    pub fn compile(step: &str, surroundings: &Surroundings) -> Result<Statement, Undecided> {
        Statement::read(step, false, surroundings)?.checked(surroundings)
    }

    /// A value alone.
    pub fn compile_value(value: &str, surroundings: &Surroundings) -> Result<Statement, Undecided> {
        Statement::read(value, true, surroundings)?.checked(surroundings)
    }

    /// For a text of ours that stands for an older phrase, which ran on any selection.
    pub fn compile_unchecked(step: &str, surroundings: &Surroundings) -> Result<Statement, Undecided> {
        Statement::read(step, false, surroundings)
    }

    /// For a step that reads its facet by itself.
    pub fn of_facet(having: Having, negated: bool) -> Result<Statement, Undecided> {
        let text = having.to_string();
        let tree = syntax::of_facet(&text, having, negated);
        let resolved = Resolved::of_facets(&tree)?;
        let warnings = literal::in_step(Part::Condition(&tree.root), text.len());
        Ok(Statement { resolved, step_length: text.len(), is_value: false, text, tree, warnings })
    }

    fn read(step: &str, is_value: bool, surroundings: &Surroundings) -> Result<Statement, Undecided> {
        let (mut text, mut names) = (step.to_owned(), Vec::new());
        for named in &surroundings.names {
            names.push((named.name.clone(), text.len()..text.len() + named.value.len()));
            text.push_str(&named.value);
        }
        let source = Source { text: &text, names: &names };
        let tree = if is_value { syntax::parse_value(source)? } else { syntax::parse(source)? };
        let resolved = Resolved::of(source, &tree, surroundings)?;
        Ok(Statement { text, step_length: step.len(), is_value, tree, resolved, warnings: Vec::new() })
    }

    fn checked(self, surroundings: &Surroundings) -> Result<Statement, Undecided> {
        let mut warnings = check::statement(&self, surroundings)?;
        warnings.extend(literal::in_step(self.root(), self.step_length));
        Ok(Statement { warnings, ..self })
    }

    /// Another step of the same kind, not checked.
    fn with_step(&self, step: &str, surroundings: &Surroundings) -> Result<Statement, Undecided> {
        Statement::read(step, self.is_value, surroundings)
    }

    pub(crate) fn facets(&self) -> impl Iterator<Item = &crate::ids::Facet> {
        self.resolved.facets.values()
    }

    fn step(&self) -> &str {
        &self.text[..self.step_length]
    }

    fn root(&self) -> Part<'_> {
        Part::Condition(&self.tree.root)
    }

    /// Whether it speaks of no element, as `[count of all .IfcSite.] must be 1` does.
    pub fn is_about_model(&self) -> bool {
        self.root().is_constant() && !self.root().clauses().any(|(_, clause)| clause.spans_selection())
    }

    /// Whether `if it has one` stands anywhere in it.
    fn has_optional(&self) -> bool {
        self.root()
            .clauses()
            .any(|(_, clause)| clause.subject.optional || clause.operands.iter().any(|operand| operand.optional))
    }

    /// The values that it takes from the model, each with its clause.
    fn brackets(&self) -> impl Iterator<Item = (&Clause, &Value)> {
        let clauses = self.tree.root.outermost_clauses().into_iter();
        let values = clauses.flat_map(|clause| clause.values().map(move |value| (clause, value)));
        values.filter(|(_, value)| !value.node.is_literal() && !value.span.is_empty())
    }

    /// What stands in each pair of brackets.
    pub fn bracket_texts(&self) -> impl Iterator<Item = &str> {
        self.brackets().map(|(_, value)| self.source(&value.span))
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
