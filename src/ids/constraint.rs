//! What a facet accepts for one of its parameters: a simple value or an XSD restriction.

use std::cmp::Ordering;
use std::fmt;
use std::hash::Hasher;

use rustc_hash::{FxHashMap, FxHashSet, FxHasher};

use super::{Pattern, spelling};
use crate::ifc::time::Time;
use crate::message::{Argument, Message, all_of, either, quoted, say};

/// The relative and the absolute part of the tolerance on equal reals.
const TOLERANCE: f64 = 1e-6;

/// A value from a model, in the form that IDS compares. Measures are in SI units.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Scalar<'a> {
    Text(&'a str),
    Integer(i64),
    Real(f64),
    Boolean(bool),
}

impl Scalar<'_> {
    fn number(self) -> Option<f64> {
        match self {
            Self::Text(text) => double(text),
            Self::Integer(number) => Some(number as f64),
            Self::Real(number) => Some(number),
            Self::Boolean(_) => None,
        }
    }
}

impl fmt::Display for Scalar<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Text(text) => f.write_str(&quoted(text)),
            Self::Integer(number) => number.fmt(f),
            Self::Real(number) => number.fmt(f),
            Self::Boolean(truth) => truth.fmt(f),
        }
    }
}

/// Which side of a limit a value must lie on.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Side {
    AtLeast,
    Above,
    AtMost,
    Below,
}

#[derive(Debug, Clone, PartialEq)]
struct Bound {
    side: Side,
    written: String,
    limit: Limit,
}

#[derive(Debug, Clone, Copy, PartialEq)]
enum Limit {
    Number(f64),
    Time(Time),
}

impl Bound {
    fn admits(&self, value: Scalar) -> bool {
        let holds = |order: Ordering| match self.side {
            Side::AtLeast => order.is_ge(),
            Side::Above => order.is_gt(),
            Side::AtMost => order.is_le(),
            Side::Below => order.is_lt(),
        };
        match (self.limit, value) {
            (Limit::Number(limit), _) => {
                value.number().and_then(|number| number.partial_cmp(&limit)).is_some_and(holds)
            }
            (Limit::Time(limit), Scalar::Text(text)) => Time::parse(text).is_some_and(|time| time.surely(limit, holds)),
            (Limit::Time(_), _) => false,
        }
    }

    fn is_lower(&self) -> bool {
        matches!(self.side, Side::AtLeast | Side::Above)
    }
}

/// As in XSD, options are alternatives, patterns are alternatives, and everything else must all hold.
#[derive(Debug, Clone, Default, PartialEq)]
pub(crate) struct Constraint {
    options: Vec<String>,
    /// `options` again, since classification tables run to thousands.
    texts: FxHashSet<String>,
    /// From the [`likeness`] of an option to its place.
    alike: FxHashMap<u64, usize>,
    patterns: Vec<Pattern>,
    bounds: Vec<Bound>,
    min_length: Option<usize>,
    max_length: Option<usize>,
}

impl Constraint {
    pub(crate) fn one_of<S: Into<String>>(options: impl IntoIterator<Item = S>) -> Self {
        let mut constraint = Self::default();
        for option in options {
            constraint.add_option(option.into());
        }
        constraint
    }

    pub(crate) fn exactly(value: &str) -> Self {
        Self::one_of([value])
    }

    pub(crate) fn add_option(&mut self, option: String) {
        if self.texts.insert(option.clone()) {
            self.alike.entry(likeness(&option)).or_insert(self.options.len());
            self.options.push(option);
        }
    }

    pub(crate) fn add_pattern(&mut self, pattern: Pattern) {
        self.patterns.push(pattern);
    }

    pub(crate) fn add_bound(&mut self, side: Side, written: &str) -> Result<(), Message> {
        let limit = double(written).map(Limit::Number).or_else(|| Time::parse(written).map(Limit::Time));
        let limit = limit.ok_or_else(|| say!("ids-bound-form", written))?;
        self.bounds.push(Bound { side, written: written.to_owned(), limit });
        Ok(())
    }

    pub(crate) fn require_min_length(&mut self, length: usize) {
        self.min_length = self.min_length.max(Some(length));
    }

    pub(crate) fn require_max_length(&mut self, length: usize) {
        self.max_length = Some(self.max_length.map_or(length, |other| other.min(length)));
    }

    pub(crate) fn options(&self) -> &[String] {
        &self.options
    }

    /// Rewrites every option.
    pub(crate) fn map_options(&mut self, change: impl Fn(&str) -> String) {
        self.texts.clear();
        self.alike.clear();
        for option in std::mem::take(&mut self.options) {
            self.add_option(change(&option));
        }
    }

    pub(super) fn patterns(&self) -> &[Pattern] {
        &self.patterns
    }

    pub(crate) fn has_patterns(&self) -> bool {
        !self.patterns.is_empty()
    }

    /// Its bounds, as they are written.
    pub(super) fn limits(&self) -> impl Iterator<Item = &str> {
        self.bounds.iter().map(|bound| bound.written.as_str())
    }

    pub(crate) fn has_bounds(&self) -> bool {
        !self.bounds.is_empty()
    }

    /// Whether it bounds values from below, and from above.
    pub(crate) fn bounded_sides(&self) -> [bool; 2] {
        [true, false].map(|is_lower| self.bounds.iter().any(|bound| bound.is_lower() == is_lower))
    }

    /// Whether it has a bound that a text is neither within nor beyond, being no number or no time.
    pub(super) fn cannot_bound(&self, text: &str) -> bool {
        self.bounds.iter().any(|bound| match bound.limit {
            Limit::Number(_) => double(text).is_none(),
            Limit::Time(_) => Time::parse(text).is_none(),
        })
    }

    pub(crate) fn accepts_anything(&self) -> bool {
        self.options.is_empty() && !self.has_patterns() && !self.has_bounds() && !self.has_length()
    }

    fn has_length(&self) -> bool {
        self.min_length.is_some() || self.max_length.is_some()
    }

    /// Whether its bounds or its lengths leave no value.
    pub(crate) fn accepts_nothing(&self) -> bool {
        let excludes = |low: &Bound, high: &Bound| {
            let touch_is_enough = (low.side, high.side) == (Side::AtLeast, Side::AtMost);
            let is_past = |order: Ordering| order.is_gt() || (order.is_eq() && !touch_is_enough);
            match (low.limit, high.limit) {
                (Limit::Number(low), Limit::Number(high)) => low.partial_cmp(&high).is_some_and(is_past),
                (Limit::Time(low), Limit::Time(high)) => low.surely(high, is_past),
                _ => true,
            }
        };
        let (lower, upper): (Vec<&Bound>, Vec<&Bound>) = self.bounds.iter().partition(|bound| bound.is_lower());
        lower.iter().any(|low| upper.iter().any(|high| excludes(low, high)))
            || self.min_length.zip(self.max_length).is_some_and(|(min, max)| min > max)
    }

    pub(crate) fn accepts_text(&self, text: &str) -> bool {
        self.accepts(Scalar::Text(text))
    }

    pub(crate) fn accepts(&self, value: Scalar) -> bool {
        (self.options.is_empty() || self.is_option(value))
            && (self.patterns.is_empty() || self.fits_pattern(value))
            && self.bounds.iter().all(|bound| bound.admits(value))
            && (!self.has_length() || self.fits_length(value))
    }

    fn is_option(&self, value: Scalar) -> bool {
        let mut options = self.options.iter().map(|option| option.trim());
        match value {
            Scalar::Text(text) => self.texts.contains(text),
            Scalar::Integer(number) => options.any(|option| option.parse() == Ok(number)),
            Scalar::Real(number) => options.filter_map(double).any(|option| equal(number, option)),
            Scalar::Boolean(truth) => options.any(|option| boolean(option) == Some(truth)),
        }
    }

    fn fits_pattern(&self, value: Scalar) -> bool {
        matches!(value, Scalar::Text(text) if self.patterns.iter().any(|p| p.matches(text)))
    }

    fn fits_length(&self, value: Scalar) -> bool {
        let length = match value {
            Scalar::Text(text) => text.chars().count(),
            Scalar::Integer(number) => number.to_string().len(),
            Scalar::Real(_) | Scalar::Boolean(_) => return false,
        };
        (self.min_length.unwrap_or(0)..=self.max_length.unwrap_or(usize::MAX)).contains(&length)
    }

    /// A remark on a refused `text` that would be accepted but for letter case, spaces or the form of a character.
    pub(crate) fn near_miss(&self, text: &str) -> Option<Message> {
        let alike = self.alike.get(&likeness(text)).map(|&place| &self.options[place]);
        if (alike.is_none() && !self.has_patterns()) || self.accepts_text(text) {
            return None;
        }
        if let Some(option) = alike.filter(|option| *option != text && spelling::are_alike(option, text)) {
            let difference = spelling::difference(option, text);
            return Some(say!("ids-differs", found = quoted(text), wanted = quoted(option), difference));
        }
        let tidied = spelling::tidied(text);
        let in_any_case = |pattern: &Pattern| {
            (pattern.matches_in_any_case(text) || pattern.matches_in_any_case(&tidied)) && !pattern.matches(text)
        };
        let difference = if self.accepts_text(text.trim()) {
            "spaces"
        } else if self.accepts_text(&tidied) {
            if spelling::difference(text, &tidied) == "spaces" { "spaces" } else { "form" }
        } else if self.patterns.iter().any(in_any_case) {
            "case"
        } else {
            return None;
        };
        Some(say!("ids-misses", found = quoted(text), difference))
    }

    /// Reads after a noun: "a material `matching 'CON[0-9]{2}'`".
    pub(crate) fn wording(&self) -> Argument {
        let mut parts = Vec::from_iter((!self.options.is_empty()).then(|| either(self.options.iter().map(quoted))));
        if self.has_patterns() {
            let patterns = either(self.patterns.iter().map(|pattern| quoted(pattern.source())));
            parts.push(say!("ids-matching", patterns).into());
        }
        for Bound { side, written, .. } in &self.bounds {
            let sign = match side {
                Side::AtLeast => ">=",
                Side::Above => ">",
                Side::AtMost => "<=",
                Side::Below => "<",
            };
            parts.push(format!("{sign} {written}").into());
        }
        let length = match (self.min_length, self.max_length) {
            (Some(min), Some(max)) if min == max => Some(say!("ids-length", count = min)),
            (Some(min), Some(max)) => Some(say!("ids-length-between", min, max)),
            (Some(min), None) => Some(say!("ids-length-at-least", min)),
            (None, Some(max)) => Some(say!("ids-length-at-most", max)),
            (None, None) => parts.is_empty().then(|| say!("ids-any-value")),
        };
        all_of(parts.into_iter().chain(length.map(Argument::from)))
    }
}

/// A hash of [`spelling::folded`].
fn likeness(text: &str) -> u64 {
    let mut hasher = FxHasher::default();
    if text.is_ascii() {
        let letters = text.bytes().filter(u8::is_ascii_graphic);
        letters.for_each(|byte| hasher.write_u32(byte.to_ascii_lowercase().into()));
    } else {
        spelling::folded(text).chars().for_each(|character| hasher.write_u32(character.into()));
    }
    hasher.finish()
}

impl From<Pattern> for Constraint {
    fn from(pattern: Pattern) -> Self {
        Self { patterns: vec![pattern], ..Self::default() }
    }
}

/// Reads an `xs:double`.
pub(super) fn double(text: &str) -> Option<f64> {
    match text {
        "INF" | "+INF" => Some(f64::INFINITY),
        "-INF" => Some(f64::NEG_INFINITY),
        _ => text.parse().ok().filter(|number: &f64| number.is_finite()),
    }
}

/// Reads an `xs:boolean`.
pub(super) fn boolean(text: &str) -> Option<bool> {
    match text {
        "true" | "1" => Some(true),
        "false" | "0" => Some(false),
        _ => None,
    }
}

fn equal(value: f64, wanted: f64) -> bool {
    // The boundary counts as equal, and is rarely a binary fraction: allow for its rounding.
    let rounding = 2.0 * f64::EPSILON * value.abs().max(wanted.abs());
    let allowed = wanted.abs() * TOLERANCE + TOLERANCE + rounding;
    value == wanted || (allowed.is_finite() && (value - wanted).abs() <= allowed)
}

#[cfg(test)]
mod tests {
    use super::Scalar::{Boolean, Integer, Real, Text};
    use super::*;

    fn bounded(side: Side, limit: &str) -> Constraint {
        let mut constraint = Constraint::default();
        constraint.add_bound(side, limit).unwrap();
        constraint
    }

    #[test]
    fn reals_are_equal_up_to_and_on_the_boundary() {
        for (wanted, inside, outside) in [
            ("0", 0.000_001, 0.000_001_1),
            ("1", 1.000_002, 1.000_002_1),
            ("1", 0.999_998, 0.999_997_9),
            ("-1e5", -100_000.100_001, -100_000.100_001_1),
            ("INF", f64::INFINITY, 1.0),
        ] {
            let constraint = Constraint::exactly(wanted);
            assert!(constraint.accepts(Real(inside)), "{inside} is {wanted}");
            assert!(!constraint.accepts(Real(outside)), "{outside} is not {wanted}");
        }
    }

    #[test]
    fn bounds_have_no_tolerance() {
        assert!(bounded(Side::AtLeast, "0").accepts(Real(0.0)));
        assert!(!bounded(Side::AtLeast, "0").accepts(Real(-1e-9)));
        assert!(bounded(Side::Above, "0").accepts(Real(1e-9)));
        assert!(!bounded(Side::Above, "0").accepts(Integer(0)));
        assert!(!bounded(Side::Below, "9").accepts(Text("low")));
    }

    #[test]
    fn dates_are_bounded_in_time() {
        let deadline = bounded(Side::AtMost, "2028-03-01T00:00:00Z");
        assert!(deadline.accepts(Text("2028-02-29")));
        assert!(deadline.accepts(Text("2028-03-01T01:00:00+02:00")));
        assert!(!deadline.accepts(Text("2028-02-29T23:00:00-02:00")));
        assert!(!deadline.accepts(Text("soon")));
    }

    #[test]
    fn an_option_is_read_as_the_type_of_the_value() {
        assert!(Constraint::exactly("42").accepts(Real(42.0)));
        assert!(Constraint::exactly("42").accepts(Integer(42)));
        assert!(!Constraint::exactly("42.0").accepts(Integer(42)));
        assert!(!Constraint::exactly("42").accepts(Text("42.0")));
        assert!(Constraint::exactly("0").accepts(Boolean(false)));
        assert!(!Constraint::exactly("FALSE").accepts(Boolean(false)));
        assert!(!Constraint::from(Pattern::new(".*").unwrap()).accepts(Real(1.0)));
    }

    #[test]
    fn near_misses_are_named() {
        let steel = Constraint::exactly("steel S355");
        let remark = |text| steel.near_miss(text).map(|remark| remark.to_string()).unwrap_or_default();
        assert!(remark("Steel S355").ends_with("only in letter case"));
        assert!(remark("steel S 355 ").ends_with("only in spaces"));
        assert_eq!(remark("steel S235"), "");
        let code = Constraint::from(Pattern::new("CON[0-9]{2}").unwrap());
        let oak = Constraint::from(Pattern::new("Oak wood.*").unwrap());
        assert!(oak.near_miss("Oak\u{A0}wood 20").unwrap().to_string().ends_with("only in spaces"));
        assert!(["Ｏak wood", "oak\u{A0} wood"].iter().all(|text| oak.near_miss(text).is_some()));
        assert!(remark("steel S\u{200B}355").ends_with("invisible or look-alike characters"));
        assert_eq!(code.near_miss("con01").unwrap().to_string(), "'con01' misses only in letter case");
    }
}
