//! A step with the parentheses that it was read with.

use super::Statement;
use super::syntax::{Logic, Part, Term};

impl Statement {
    /// `None` if there is nothing to add.
    pub fn with_parentheses(&self) -> Option<String> {
        let step = self.step();
        let mut marks = Vec::new();
        for part in self.root().all() {
            let span = match part {
                Part::Value(value) if matches!(value.node, Term::Where(..) | Term::Join(..)) => &value.span,
                Part::Value(value) if matches!(value.node, Term::Apply(..)) && self.is_operand(value.id) => &value.span,
                Part::Condition(condition)
                    if matches!(condition.node, Logic::And(_) | Logic::Or(_) | Logic::Not(_)) =>
                {
                    &condition.span
                }
                _ => continue,
            };
            // A named value stands beyond the step.
            let Some((before, after)) = step.get(..span.start).zip(step.get(span.end..)) else { continue };
            let (before, after) = (before.trim_end(), after.trim_start());
            let is_enclosed = before.ends_with(['(', '[']) && after.starts_with([')', ']']);
            let is_whole_step = before.is_empty() && after.is_empty();
            if !is_enclosed && !is_whole_step {
                marks.extend([(span.start, '('), (span.end, ')')]);
            }
        }
        marks.sort_unstable();
        let mut text = step.to_owned();
        marks.iter().rev().for_each(|&(place, mark)| text.insert(place, mark));
        (!marks.is_empty()).then_some(text)
    }

    /// Whether a value is one side of a sum, a product or the like.
    fn is_operand(&self, id: usize) -> bool {
        self.root()
            .values()
            .any(|value| matches!(&value.node, Term::Join(_, left, right) if left.id == id || right.id == id))
    }
}
