//! The keywords of a feature's language.
//!
//! The `gherkin` crate knows seventy languages but does not export their keywords, so for any but English
//! it is asked what it makes of a line.

use gherkin::{Feature, GherkinEnv, ParseError};

use crate::message::{Message, say};

/// What a header opens.
#[derive(Clone, Copy, PartialEq)]
pub enum Header {
    /// A feature or a rule.
    Feature,
    /// A background or a scenario.
    Steps,
    Examples,
}

const HEADERS: [(&str, Header); 9] = [
    ("Scenario", Header::Steps),
    ("Background", Header::Steps),
    ("Rule", Header::Feature),
    ("Scenario Outline", Header::Steps),
    ("Scenario Template", Header::Steps),
    ("Examples", Header::Examples),
    ("Example", Header::Steps),
    ("Scenarios", Header::Examples),
    ("Feature", Header::Feature),
];
const STEPS: [&str; 6] = ["Given ", "When ", "Then ", "And ", "But ", "* "];

pub struct Dialect<'t> {
    language: &'t str,
    /// For another language than English, the file's own first line, and the keywords of its scenarios.
    feature: &'t str,
    scenarios: Vec<&'t str>,
}

impl<'t> Dialect<'t> {
    /// The language that a comment above the feature names. Fails with a line and a cause.
    pub fn of(text: &'t str) -> Result<Dialect<'t>, (usize, Message)> {
        let lines = || (1..).zip(text.lines().map(str::trim)).filter(|(_, line)| !line.is_empty());
        let directive =
            |line: &'t str| line.strip_prefix('#')?.trim().strip_prefix("language")?.trim().strip_prefix(':');
        let mut comments = lines().take_while(|(_, line)| line.starts_with('#'));
        let (number, language) =
            comments.find_map(|(number, line)| Some((number, directive(line)?.trim()))).unwrap_or((1, "en"));
        if !gherkin::is_language_supported(language) {
            return Err((number, say!("no-gherkin-language", language)));
        }
        let feature = lines().map(|(_, line)| line).find(|line| !line.starts_with(['#', '@'])).unwrap_or_default();
        let mut dialect = Dialect { language, feature, scenarios: Vec::new() };
        if language != "en" {
            let headers = lines().filter_map(|(_, line)| Some((line.split_once(':')?.0, dialect.header(line)?)));
            dialect.scenarios = headers.filter(|(_, header)| *header == Header::Steps).map(|(word, _)| word).collect();
        }
        Ok(dialect)
    }

    pub fn parse(&self, text: &str) -> Result<Feature, ParseError> {
        Feature::parse(text, GherkinEnv::new(self.language).unwrap_or_default())
    }

    /// The line that should be the feature's header, if it is not. The crate would point some way past it.
    pub fn false_start(&self, text: &str) -> Option<usize> {
        let line = text.lines().position(|line| line.trim() == self.feature)? + 1;
        (!self.feature.is_empty() && self.parse(&format!("{}\n", self.feature)).is_err()).then_some(line)
    }

    pub fn header(&self, line: &str) -> Option<Header> {
        let (word, _) = line.split_once(':')?;
        if self.language == "en" {
            return HEADERS.iter().find(|(keyword, _)| *keyword == word).map(|(_, header)| *header);
        }
        match self.parse(&format!("{}\n{word}:\n", self.feature)) {
            Ok(feature) if feature.background.is_some() || !feature.scenarios.is_empty() => Some(Header::Steps),
            Ok(feature) if !feature.rules.is_empty() => Some(Header::Feature),
            _ => self
                .in_scenario(&format!("* step\n{word}:"))
                .filter(|own| !own.examples.is_empty())
                .and(Some(Header::Examples)),
        }
    }

    /// The keyword of a step, and the rest.
    pub fn step<'l>(&self, line: &'l str) -> Option<(&'l str, &'l str)> {
        let length = match self.language {
            "en" => STEPS.iter().find(|keyword| line.starts_with(*keyword))?.len(),
            _ => self.in_scenario(line)?.steps.first()?.keyword.len(),
        };
        line.split_at_checked(length)
    }

    /// The start of a line that is nearly a header, and the keyword that it is nearly.
    pub fn near_header<'l>(&self, line: &'l str) -> Option<(&'l str, String)> {
        let written = &line
            [..line.char_indices().find(|(_, own)| matches!(own, ':' | '：')).map(|(at, own)| at + own.len_utf8())?];
        let word = Some(written).filter(|word| word.len() < 64)?.trim_end_matches([':', '：', ' ']).to_lowercase();
        let keywords = HEADERS.iter().map(|(keyword, _)| *keyword).chain(self.scenarios.iter().copied());
        let keywords = keywords.filter(|keyword| {
            let length = keyword.chars().count();
            4 * length.abs_diff(word.chars().count()) <= length
        });
        let distances = keywords.map(|keyword| (strsim::osa_distance(&word, &keyword.to_lowercase()), keyword));
        let (_, meant) = distances
            .filter(|(distance, keyword)| 4 * distance <= keyword.chars().count())
            .min_by_key(|(distance, _)| *distance)?;
        Some((written, meant.to_owned()))
    }

    fn in_scenario(&self, lines: &str) -> Option<gherkin::Scenario> {
        let texts =
            self.scenarios.iter().rev().take(1).map(|scenario| format!("{}\n{scenario}:\n{lines}\n", self.feature));
        texts.filter_map(|text| self.parse(&text).ok()?.scenarios.pop()).next()
    }
}
