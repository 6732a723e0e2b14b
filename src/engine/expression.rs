//! Arithmetic over an instance's attributes, as in `HorizontalLength / (EndGradient - StartGradient)`.

use super::Undecided;
use crate::message::say;

const DEEPEST: usize = 32;

/// An expression in postfix order.
pub struct Expression(Vec<Term>);

enum Term {
    Number(f64),
    Attribute(String),
    Operator(char),
}

impl Expression {
    pub fn parse(text: &str) -> Result<Expression, Undecided> {
        let mut parser = Parser { rest: text.trim(), terms: Vec::new() };
        match parser.sum(0) {
            Some(()) if parser.rest.is_empty() => Ok(Expression(parser.terms)),
            _ => Err(Undecided::of(say!("not-an-expression", text))),
        }
    }

    pub fn attributes(&self) -> impl Iterator<Item = &str> {
        self.0.iter().filter_map(|term| if let Term::Attribute(name) = term { Some(name.as_str()) } else { None })
    }

    /// Whether a number is added to something, or is all there is, and so must be in the same unit.
    pub fn adds_a_constant(&self) -> bool {
        let (mut constants, mut adds) = (Vec::new(), false);
        for term in &self.0 {
            let is_constant = match term {
                Term::Number(number) => *number != 0.0,
                Term::Attribute(_) => false,
                Term::Operator(operator) => {
                    let both = [constants.pop(), constants.pop()].map(|own| own == Some(true));
                    adds |= "+-".contains(*operator) && both[0] != both[1];
                    both[0] && both[1]
                }
            };
            constants.push(is_constant);
        }
        adds || constants == [true]
    }

    /// `None` if an attribute has no number.
    pub fn evaluate(&self, attribute: impl Fn(&str) -> Option<f64>) -> Option<f64> {
        let mut stack: Vec<f64> = Vec::new();
        for term in &self.0 {
            let value = match term {
                Term::Number(number) => *number,
                Term::Attribute(name) => attribute(name)?,
                Term::Operator(operator) => {
                    let (right, left) = (stack.pop()?, stack.pop()?);
                    match operator {
                        '+' => left + right,
                        '-' => left - right,
                        '*' => left * right,
                        '/' => left / right,
                        _ => left.powf(right),
                    }
                }
            };
            stack.push(value);
        }
        stack.pop()
    }
}

struct Parser<'t> {
    rest: &'t str,
    terms: Vec<Term>,
}

impl Parser<'_> {
    fn take(&mut self, symbol: &str) -> bool {
        self.rest.strip_prefix(symbol).map(|rest| self.rest = rest.trim_start()).is_some()
    }

    fn chain(&mut self, operators: [&str; 2], operand: impl Fn(&mut Self) -> Option<()>) -> Option<()> {
        operand(self)?;
        while let Some(operator) = operators.into_iter().find(|operator| self.take(operator)) {
            operand(self)?;
            self.terms.extend(operator.chars().map(Term::Operator));
        }
        Some(())
    }

    fn sum(&mut self, depth: usize) -> Option<()> {
        self.chain(["+", "-"], |parser| parser.chain(["*", "/"], |parser| parser.factor(depth)))
    }

    fn factor(&mut self, depth: usize) -> Option<()> {
        if depth > DEEPEST {
            return None;
        } else if self.take("-") {
            self.factor(depth + 1)?;
            self.terms.extend([Term::Number(-1.0), Term::Operator('*')]);
            return Some(());
        } else if self.take("(") {
            self.sum(depth + 1).filter(|()| self.take(")"))?;
        } else {
            let (term, length) = if self.rest.starts_with(char::is_alphabetic) {
                let name = self.rest.split(|character: char| !character.is_alphanumeric()).next()?;
                (Term::Attribute(name.to_owned()), name.len())
            } else {
                fast_float2::parse_partial(self.rest).ok().map(|(number, length)| (Term::Number(number), length))?
            };
            self.terms.push(term);
            self.rest = self.rest[length..].trim_start();
        }
        if self.take("**") {
            self.factor(depth + 1)?;
            self.terms.push(Term::Operator('^'));
        }
        Some(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn operators_bind_as_in_arithmetic() {
        let value = |text| Expression::parse(text).unwrap().evaluate(|name| (name == "Depth").then_some(3.0));
        assert_eq!(value("1 + Depth * ( 4 - 2 ) / 2 - -Depth ** 2"), Some(13.0));
        assert_eq!(value("8 - 2 - 1E0"), Some(5.0));
        assert_eq!(value("Width * 2"), None);
        assert!(Expression::parse("(1 + ").is_err());
    }
}
