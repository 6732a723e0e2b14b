//! Reads what a step says about its values.

use super::cursor::{Cursor, Parsed};
use super::tokens::Token;
use super::words::{QUANTIFIERS, STATES, VERBS};
use super::{Clause, Column, ColumnName, Condition, Logic, Operand, Quantifier, Relation, Term, Test};
use crate::engine::Comparison;
use crate::language::units::Measure;
use crate::message::say;

const SIGNS: [(&str, Comparison); 9] = [
    ("=", Comparison::Equal),
    ("!=", Comparison::Other),
    ("≠", Comparison::Other),
    ("<", Comparison::Less),
    ("<=", Comparison::AtMost),
    ("≤", Comparison::AtMost),
    (">", Comparison::More),
    (">=", Comparison::AtLeast),
    ("≥", Comparison::AtLeast),
];
const MODALS: [&str; 4] = ["must", "may", "shall", "should"];
const OPTIONAL: [&str; 3] = ["if it has one", "if it has any", "if given"];

impl Cursor<'_> {
    /// `and` binds more tightly than `or`.
    pub fn condition(&mut self) -> Parsed<Condition> {
        self.joined("or", Logic::Or, |cursor| cursor.joined("and", Logic::And, Cursor::single))
    }

    fn joined(
        &mut self,
        word: &str,
        join: fn(Vec<Condition>) -> Logic,
        part: fn(&mut Self) -> Parsed<Condition>,
    ) -> Parsed<Condition> {
        let (start, mut parts) = (self.at, vec![part(self)?]);
        while self.take_after_comma(word) {
            parts.push(part(self)?);
        }
        if parts.len() == 1 { Ok(parts.remove(0)) } else { self.condition_from(start, join(parts)) }
    }

    pub(super) fn take_after_comma(&mut self, phrase: &str) -> bool {
        self.take(phrase) || self.take(&format!(", {phrase}"))
    }

    fn single(&mut self) -> Parsed<Condition> {
        self.nested(|cursor| {
            let start = cursor.at;
            let logic = if cursor.take("not") {
                Logic::Not(Box::new(cursor.single()?))
            } else if cursor.take("if") {
                let premise = cursor.condition()?;
                cursor.take(",");
                cursor.expect("then")?;
                Logic::If(Box::new(premise), Box::new(cursor.condition()?))
            } else {
                return cursor.perhaps_through();
            };
            cursor.condition_from(start, logic)
        })
    }

    fn perhaps_through(&mut self) -> Parsed<Condition> {
        let start = self.at;
        let condition = if self.sees("(") && !self.continues_value(self.after_group(start)) {
            self.at += 1;
            let inner = self.condition()?;
            self.expect(")")?;
            Condition { is_grouped: true, ..inner }
        } else {
            let clause = self.clause()?;
            self.condition_from(start, Logic::Clause(Box::new(clause)))?
        };
        if !self.take_after_comma("itself or through") {
            return Ok(condition);
        }
        let quantifier = self.take_from(QUANTIFIERS).filter(|&quantifier| quantifier != Quantifier::None);
        let quantifier = quantifier.ok_or_else(|| self.expected(say!("each-or-some")))?;
        let way = self.value()?;
        self.condition_from(start, Logic::Through(Box::new(condition), quantifier, Box::new(way)))
    }

    /// Whether the token at a place shows that what stands before it is the subject of a clause, or a part of one.
    fn continues_value(&self, at: usize) -> bool {
        let verbs = VERBS
            .iter()
            .flat_map(|(names, ..)| *names)
            .chain(&MODALS)
            .chain(&["is", "are", "does", "do", "has", "where"]);
        let mut phrases = verbs.copied().chain(SIGNS.map(|(sign, _)| sign));
        self.has_operator_at(at) || phrases.any(|phrase| self.length_at(at, phrase).is_some())
    }

    fn clause(&mut self) -> Parsed<Clause> {
        let quantifier = self.take_from(QUANTIFIERS);
        let subject = self.operand()?;
        if subject.optional {
            self.take(",");
        }
        let mut clause = Clause { quantifier, ..Clause::about(subject) };
        self.verb(&mut clause)?;
        self.operands(&mut clause)?;
        self.modifiers(&mut clause)?;
        Ok(clause)
    }

    fn operand(&mut self) -> Parsed<Operand> {
        Ok(Operand { value: self.value()?, optional: self.optional() })
    }

    fn optional(&mut self) -> bool {
        OPTIONAL.iter().any(|phrase| self.take_after_comma(phrase))
    }

    fn verb(&mut self, clause: &mut Clause) -> Parsed<()> {
        let (start, is_may) = (self.at, self.sees("may"));
        if let Some(comparison) = self.take_longest(SIGNS.into_iter()) {
            clause.negated = comparison == Comparison::Other;
            clause.test = Test::Compare(if clause.negated { Comparison::Equal } else { comparison });
            return Ok(());
        }
        clause.demands = self.take_any(&MODALS);
        let is_state = !clause.demands && self.take_any(&["is", "are"]);
        clause.negated = (clause.demands || is_state || self.take_any(&["does", "do"])) && self.take("not");
        if let Some((having, says_no)) = self.having(is_state)? {
            if says_no && clause.negated {
                return Err(self.refuse(start, say!("not-and-no")));
            }
            (clause.test, clause.having, clause.negated) = (Test::Has, Some(having), clause.negated || says_no);
        }
        if is_may && !clause.negated && clause.quantifier != Some(Quantifier::None) {
            return Err(self.refuse(start, say!("may-alone")));
        }
        if clause.test == Test::Has {
            return Ok(());
        } else if is_state || clause.demands && self.take("be") {
            return self.state(clause);
        }
        clause.test = self.take_from(VERBS).ok_or_else(|| match self.peek() {
            _ if self.sees("where") => self.misplaced_where(),
            _ if self.sees("has") || self.sees("have") || self.sees("exist") || self.sees("exists") => {
                self.refuse(self.at, say!("say-what-it-has"))
            }
            _ => self.expected(say!("a-verb")),
        })?;
        Ok(())
    }

    /// What follows `is`. A value alone means equality.
    fn state(&mut self, clause: &mut Clause) -> Parsed<()> {
        if let Some(test) = self.take_from(STATES) {
            clause.test = test;
            if test == Test::Spatial(Relation::Nearer) {
                clause.tolerance = Some(self.amount()?);
                self.expect("to")?;
            }
        } else if let Some(comparison) =
            self.take_longest(SIGNS.into_iter().filter(|(_, sign)| *sign != Comparison::Other))
        {
            clause.test = Test::Compare(comparison);
        } else if self.take_any(&["empty", "missing"]) {
            (clause.test, clause.negated) = (Test::Given, !clause.negated);
        } else if self.take_any(&["other than", "different from"]) {
            clause.negated = !clause.negated;
        } else if self.take("within") {
            clause.tolerance = Some(self.amount()?);
            self.expect("of")?;
        } else {
            self.take_any(&["equal to", "exactly"]);
        }
        Ok(())
    }

    fn operands(&mut self, clause: &mut Clause) -> Parsed<()> {
        let start = self.at;
        clause.operands = match clause.test {
            Test::Given | Test::Kind(_) | Test::LeadsBack | Test::Has => Vec::new(),
            Test::Unique | Test::Identical if self.take("per") => self.alternatives("and")?,
            Test::Unique | Test::Identical => Vec::new(),
            Test::Between => vec![self.operand()?, self.expect("and").and_then(|()| self.operand())?],
            Test::Among | Test::Text(_) if self.take_any(&[":", "one of :"]) => {
                let cells = Term::Column(Column { name: ColumnName::All, table: None }, None);
                vec![Operand { value: self.value_from(start, cells)?, optional: false }]
            }
            Test::Among | Test::Text(_) | Test::Compare(Comparison::Equal) | Test::Spatial(_) => {
                let operands = self.alternatives("or")?;
                self.expect_no_conjunction(start, operands.len() > 1 && clause.test != Test::Among)?;
                operands
            }
            Test::Compare(_) | Test::MultipleOf | Test::SameAs => vec![self.operand()?],
        };
        Ok(())
    }

    /// `'a' and 'b'`, or `'a', 'b'`, reads as if both were asked for.
    pub(super) fn expect_no_conjunction(&mut self, start: usize, needs_or: bool) -> Parsed<()> {
        let (end, lacks_or) = (self.at, needs_or && (start..self.at).all(|at| self.length_at(at, "or").is_none()));
        let goes_on = self.take("and") && self.starts_literal(self.at) && self.is_alternative();
        self.at = end;
        let cause = say!("alternatives-need-or");
        if lacks_or || goes_on { Err(self.refuse(if goes_on { end } else { end - 1 }, cause)) } else { Ok(()) }
    }

    /// `'a', 'b' or [Name]`. What a verb follows is no alternative, but the subject of the next clause.
    fn alternatives(&mut self, joint: &str) -> Parsed<Vec<Operand>> {
        let mut operands = Vec::new();
        loop {
            if self.has_class_at(self.at + 1) {
                self.take_any(&["a", "an"]);
            }
            operands.push(self.operand()?);
            let before = self.at;
            if !((self.take_after_comma(joint) || self.take(",")) && self.is_alternative()) {
                self.at = before;
                return Ok(operands);
            }
        }
    }

    pub(super) fn is_alternative(&self) -> bool {
        let has_lead = self.sees("-") || (self.sees("a") || self.sees("an")) && self.has_class_at(self.at + 1);
        let mut end = match self.at + usize::from(has_lead) {
            start if self.starts_literal(start) => start + 1,
            start if self.sees("[") => self.after_group(start),
            _ => return false,
        };
        // `or [Tag], if it has one, must be …`
        let comma = |at| self.length_at(at, ",").unwrap_or(0);
        if let Some(length) = OPTIONAL.iter().find_map(|phrase| self.length_at(end + comma(end), phrase)) {
            end += comma(end) + length;
            end += comma(end);
        }
        !self.continues_value(end)
    }

    fn modifiers(&mut self, clause: &mut Clause) -> Parsed<()> {
        let mut is_optional = false;
        loop {
            let is_spatial = matches!(clause.test, Test::Spatial(_));
            let is_clash = clause.test == Test::Spatial(Relation::RunsInto);
            let mut tolerances = ["within", "give or take"].into_iter().chain(is_clash.then_some("by more than"));
            if clause.tolerance.is_none() && tolerances.any(|phrase| self.take_after_comma(phrase)) {
                clause.tolerance = Some(self.amount()?);
            } else if is_spatial && self.take_after_comma("even if related") {
                clause.even_if_related = true;
            } else if self.take_after_comma("in any case") {
                clause.any_case = true;
            } else if self.optional() {
                is_optional = true;
            } else {
                break;
            }
        }
        // `if it has one` is about the last value before it that the element could lack.
        let mut operands = clause.operands.iter_mut();
        let is_spatial = matches!(clause.test, Test::Spatial(_));
        let can_lack = |operand: &Operand| {
            let is_crowd = is_spatial && matches!(operand.value.node, Term::All(_) | Term::Where(..));
            !operand.value.node.is_literal() && !matches!(operand.value.node, Term::Column(_, None)) && !is_crowd
        };
        operands
            .by_ref()
            .filter(|operand| !can_lack(operand))
            .for_each(|fixed| is_optional |= std::mem::take(&mut fixed.optional));
        clause.operands.iter_mut().rfind(|operand| can_lack(operand)).unwrap_or(&mut clause.subject).optional |=
            is_optional;
        Ok(())
    }

    fn amount(&mut self) -> Parsed<Measure> {
        let Some(Token::Number(measure)) = self.peek().cloned() else {
            return Err(self.expected(say!("an-amount")));
        };
        self.at += 1;
        Ok(measure)
    }
}
