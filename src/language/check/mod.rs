//! Holds a step to the schemas and the standard sets, without a model.
//!
//! Each value gets a shape: one or a list, and of what sort. Where the sort cannot be known, as for a
//! client's own property, the same questions are asked again of each model.
//!
//! A step is checked twice. The first pass refuses what makes no sense. The second follows the classes more closely,
//! and finds parts that are never given or never hold. Such a part is an error only if it settles the whole step.

mod binding;
mod clauses;
mod readings;
mod sort;
pub mod standard;
mod values;

use std::cell::RefCell;
use std::ops::Range;

use sort::Sort;
use standard::Standard;

use super::syntax::{Condition, Logic, Operator, Part, Term, Value};
use super::{Statement, Surroundings};
use crate::engine::{Diagnostic, Undecided};
use crate::message::{Message, say};

type Checked<T> = Result<T, Undecided>;

/// Gives the warnings, or the first error.
pub fn statement(statement: &Statement, surroundings: &Surroundings) -> Checked<Vec<Diagnostic>> {
    if !surroundings.has_selection && !statement.is_about_model() {
        return Err(Undecided::nothing_selected());
    }
    let readings = binding::of(statement);
    let is_sound = |text: &&String| {
        let other = statement.with_step(text, surroundings);
        other
            .and_then(|other| both_passes(&other, surroundings))
            .is_ok_and(|warnings| warnings.iter().all(|warning| warning.allow != Some(NEVER)))
    };
    let meant =
        || readings.iter().flat_map(|reading| &reading.others).find(is_sound).map(|text| say!("perhaps-meant", text));
    let mut warnings = both_passes(statement, surroundings).map_err(|error| error.hint(meant()))?;
    if let Some(never) = warnings.iter_mut().find(|warning| warning.allow == Some(NEVER)) {
        never.hints.extend(meant());
        return Ok(warnings);
    }
    for reading in &readings {
        if let Some(other) = reading.others.iter().find(is_sound) {
            let warning = Diagnostic::new(say!("where-reads-as", text = &reading.actual))
                .hint(say!("other-reading", text = other));
            warnings.push(warning.at(&statement.text, reading.span.clone()).allowed_by("where-reading"));
        }
    }
    Ok(warnings)
}

/// The name of the warning about a part that is never given or never holds.
const NEVER: &str = "never-holds";

fn both_passes(statement: &Statement, surroundings: &Surroundings) -> Checked<Vec<Diagnostic>> {
    let selected =
        surroundings.selected.clone().filter(|kinds| kinds.iter().any(|kinds| kinds.entities().next().is_some()));
    let mut check = Check {
        statement,
        surroundings,
        element: RefCell::new(Sort::Instance(selected)),
        standard: Standard::new(surroundings.tables.clone()),
        is_close: false,
        warnings: RefCell::default(),
        last_error: RefCell::default(),
    };
    check.root()?;
    check.is_close = true;
    if let Err(error) = check.root() {
        if settles(statement.root(), &check.last_error.borrow()) && !statement.is_value {
            return Err(error);
        }
        check.warn(Diagnostic::from(error).allowed_by(NEVER));
    }
    Ok(check.warnings.into_inner())
}

/// Whether a part that is never given leaves the step one and the same verdict for every element.
fn settles(part: Part, span: &Range<usize>) -> bool {
    let holds_it = |inner: &Part| inner.span().start <= span.start && span.end <= inner.span().end;
    let has_other_way = match part {
        Part::Condition(condition) => match &condition.node {
            Logic::Clause(clause) => clause.operands.len() > 1 && !holds_it(&Part::Value(&clause.subject.value)),
            _ => true,
        },
        Part::Value(value) => match &value.node {
            Term::Where(_, condition) => {
                condition.outermost_clauses().iter().any(|clause| clause.forbids() || clause.subject.optional)
            }
            Term::Join(Operator::OrElse, ..) | Term::Named(..) => true,
            // A count of nothing is a number like any other, which the other side of a comparison may meet or not.
            Term::Apply(super::syntax::Function::Count, _) => true,
            _ => false,
        },
    };
    !has_other_way
        && holds_it(&part)
        && part.children().into_iter().find(holds_it).is_none_or(|inner| settles(inner, span))
}

struct Check<'s> {
    statement: &'s Statement,
    surroundings: &'s Surroundings,
    /// Within a named value, it is what the value is taken of.
    element: RefCell<Sort>,
    standard: Standard,
    /// Whether this is the second pass.
    is_close: bool,
    warnings: RefCell<Vec<Diagnostic>>,
    last_error: RefCell<Range<usize>>,
}

impl Check<'_> {
    fn root(&self) -> Checked<()> {
        let element = self.element.borrow().clone();
        match &self.statement.tree.root.node {
            Logic::Clause(clause) if self.statement.is_value => self.value(&clause.subject.value, &element).map(drop),
            _ => self.condition(&self.statement.tree.root, &element, true),
        }
    }

    fn error(&self, span: &Range<usize>, cause: Message) -> Undecided {
        self.last_error.replace(span.clone());
        Undecided::of(cause).at(&self.statement.text, span.clone())
    }

    fn warn(&self, warning: Diagnostic) {
        let mut warnings = self.warnings.borrow_mut();
        if !warnings.contains(&warning) {
            warnings.push(warning);
        }
    }

    /// What a named value has of this kind was said at its own step.
    fn warn_at(&self, span: &Range<usize>, name: &'static str, cause: Message, hint: impl Into<Option<Message>>) {
        if span.end <= self.statement.step().len() {
            self.warn(Diagnostic::new(cause).hint(hint).at(&self.statement.text, span.clone()).allowed_by(name));
        }
    }

    fn source(&self, value: &Value) -> &str {
        self.statement.source(&value.span)
    }

    /// `is_outermost` is false where `it` is something else than the selected element.
    fn condition(&self, condition: &Condition, it: &Sort, is_outermost: bool) -> Checked<()> {
        match &condition.node {
            Logic::Clause(clause) if clause.spans_selection() && !is_outermost => {
                Err(self.error(&condition.span, say!("unique-out-of-place")))
            }
            Logic::Clause(clause) => self.clause(clause, &condition.span, it),
            Logic::Not(inner) => self.condition(inner, it, is_outermost),
            Logic::And(parts) | Logic::Or(parts) => {
                parts.iter().try_for_each(|part| self.condition(part, it, is_outermost))
            }
            Logic::If(premise, demand) => {
                [premise, demand].iter().try_for_each(|part| self.condition(part, it, is_outermost))
            }
            Logic::Through(..) if Part::Condition(condition).uses_element() => {
                Err(self.error(&condition.span, say!("element-in-through")))
            }
            Logic::Through(inner, _, way) => self.condition(inner, &self.reached(way, it)?, false),
        }
    }

    /// All that `it` can be on a way that is followed again and again.
    fn reached(&self, way: &Value, it: &Sort) -> Checked<Sort> {
        let mut reached = it.clone();
        // No way leads to new classes after a few rounds.
        for _ in 0..3 {
            let next = self.value(way, &reached)?.sort;
            let stays = Part::Value(way).values().all(|value| !matches!(value.node, Term::All(_)))
                && !Part::Value(way).uses_element();
            if !(matches!(next, Sort::Instance(_) | Sort::Unknown) && stays) {
                return Err(self.error(&way.span, say!("not-a-way")));
            }
            reached = Sort::common([reached, next]).unwrap_or(Sort::Unknown);
        }
        Ok(reached)
    }
}
