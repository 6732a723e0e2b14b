//! Other ways in which a `where` could be read.
//!
//! It goes with the nearest list before it, and its condition runs to the bracket. Authors often mean a list further
//! out, or mean the last operator to apply to the whole.

use std::ops::Range;

use crate::language::Statement;
use crate::language::syntax::{Condition, Function, Logic, Reading, Term, Value};

/// One `where`, with the step as it is read and as it could be, each with the parentheses that say so.
pub struct Readings {
    pub span: Range<usize>,
    pub actual: String,
    pub others: Vec<String>,
}

pub fn of(statement: &Statement) -> Vec<Readings> {
    let step = statement.step();
    let grouped = |span: Range<usize>| format!("{}({}){}", &step[..span.start], &step[span.clone()], &step[span.end..]);
    let mut all = Vec::new();
    let values = Vec::from_iter(statement.root().values().filter(|value| value.span.end <= step.len()));
    for filter in values.iter().filter(|value| !value.is_grouped) {
        let Term::Where(list, condition) = &filter.node else { continue };
        let around = enclosing(&values, filter);
        // The spans leave out the parentheses around a value, so the words before `where` are found from behind.
        let Some(list_end) =
            step[..condition.span.start].to_ascii_lowercase().rfind("where").map(|at| step[..at].trim_end().len())
        else {
            continue;
        };
        let outer_lists =
            around.iter().filter(|outer| matches!(outer.node, Term::Read(Reading::Way(_) | Reading::Attribute(_), _)));
        let others = Vec::from_iter(outer_lists.map(|outer| grouped(outer.span.start..list_end)));
        if !others.is_empty() && !list.is_grouped {
            all.push(Readings { span: filter.span.clone(), actual: grouped(filter.span.clone()), others });
        }
        let is_total = |outer: &&&Value| matches!(&outer.node, Term::Apply(function, _) if function.is_total() || *function == Function::Count);
        if let (Some(total), Some(last)) = (around.iter().find(is_total), last_operand(condition))
            && let Some(first) = first_term(last)
        {
            all.push(Readings {
                span: last.span.clone(),
                actual: grouped(last.span.clone()),
                others: vec![grouped(total.span.start..first.span.end)],
            });
        }
    }
    all
}

/// What is taken of a list, from the inside out, as far as no parentheses come between.
fn enclosing<'t>(values: &[&'t Value], inner: &'t Value) -> Vec<&'t Value> {
    let outer = |inner: &&'t Value| match inner.is_grouped {
        true => None,
        false => values.iter().copied().find(|value| value.base().is_some_and(|base| base.id == inner.id)),
    };
    std::iter::successors(Some(inner), outer).skip(1).collect()
}

fn last_operand(condition: &Condition) -> Option<&Value> {
    match &condition.node {
        _ if condition.is_grouped => None,
        Logic::Clause(clause) => {
            clause.operands.last().map(|operand| &operand.value).filter(|last| last.span.end == condition.span.end)
        }
        Logic::And(parts) | Logic::Or(parts) => last_operand(parts.last()?),
        Logic::Not(inner) | Logic::If(_, inner) => last_operand(inner),
        Logic::Through(..) => None,
    }
}

/// What stands before the first operator of some arithmetic.
fn first_term(value: &Value) -> Option<&Value> {
    match &value.node {
        Term::Join(_, left, _) if !value.is_grouped && !left.is_grouped && left.span.start < left.span.end => {
            first_term(left).or(Some(left))
        }
        _ => None,
    }
}
