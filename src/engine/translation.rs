//! A rule's own texts in other languages: from its feature, or for a built-in rule from `rules.ftl`.

use super::rule::{Cause, Heading, Rule, Scenario, ScenarioStep};
use crate::message::{Lang, say};

/// What starts a paragraph of a description.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Label {
    Title,
    Why,
    Fix,
    Finding,
}

/// `Why (ja): …` as its label, its language's tag and its text. The signs may be the full-width ones.
pub fn labelled(line: &str) -> Option<(Label, &str, &str)> {
    let labels = [("Title", Label::Title), ("Why", Label::Why), ("Fix", Label::Fix), ("Finding", Label::Finding)];
    let (label, rest) = labels.into_iter().find_map(|(word, label)| Some((label, line.strip_prefix(word)?)))?;
    let (tag, rest) = rest.trim_start().strip_prefix(['(', '（'])?.split_once([')', '）'])?;
    let first = tag.split(['-', '_']).next()?;
    let is_tag = first.len() == 2 && first.bytes().all(|byte| byte.is_ascii_alphabetic());
    Some((label, tag, rest.trim_start().strip_prefix([':', '：'])?.trim())).filter(|_| is_tag)
}

/// Whether a line of a description ends the paragraph before it.
pub fn starts_paragraph(line: &str) -> bool {
    ["Why:", "Fix:", "Finding:"].iter().any(|label| line.starts_with(label)) || labelled(line).is_some()
}

/// The paragraphs of a description that name their language.
#[derive(Default)]
pub struct Translations(Vec<(Label, Lang, String)>);

impl Translations {
    pub fn of(description: &str) -> Translations {
        let mut lines = description.lines().map(str::trim).filter(|line| !line.is_empty()).peekable();
        let mut found = Vec::new();
        while let Some((label, tag, first)) = lines.find_map(labelled) {
            let rest = std::iter::from_fn(|| lines.next_if(|line| !starts_paragraph(line)));
            let text = rest.fold(first.to_owned(), |text, line| {
                // Japanese and Chinese go on without a space.
                let gap = if text.is_empty() || text.ends_with(is_unspaced) { "" } else { " " };
                text + gap + line
            });
            found.extend(Lang::named(tag).filter(|_| !text.is_empty()).map(|lang| (label, lang, text)));
        }
        Translations(found)
    }

    fn get(&self, label: Label, lang: Lang) -> Option<String> {
        self.0.iter().find(|own| (own.0, own.1) == (label, lang)).map(|own| own.2.clone())
    }
}

fn is_unspaced(character: char) -> bool {
    matches!(character, '\u{3000}'..='\u{30FF}' | '\u{4E00}'..='\u{9FFF}' | '\u{FF00}'..='\u{FFEF}')
}

/// The attribute of `rules.ftl` that has a scenario's title or finding: the English, in lower case and with hyphens.
/// So a text that is reworded loses its translation, and a test tells of that.
pub fn key(text: &str) -> String {
    let words = text.split(|own: char| !own.is_ascii_alphanumeric()).filter(|word| !word.is_empty());
    Vec::from_iter(words).join("-").to_ascii_lowercase()
}

impl Rule {
    /// The rule as it reports in a language. A text without a translation stays as it is written.
    pub fn in_lang(mut self, lang: Lang) -> Rule {
        self.lang = lang;
        let Some(feature) = self.feature() else { return super::ids::in_lang(self) };
        let text = |label, attribute| feature.translations.get(label, lang).or_else(|| self.entry(attribute));
        let (title, why, fix) =
            (text(Label::Title, None), text(Label::Why, Some("why")), text(Label::Fix, Some("fix")));
        Rule { title: title.unwrap_or(self.title), why: why.or(self.why), fix: fix.or(self.fix), ..self }
    }

    fn is_in_catalogue(&self) -> bool {
        self.lang != Lang::ENGLISH && self.place.is_built_in()
    }

    fn entry(&self, attribute: Option<&str>) -> Option<String> {
        self.is_in_catalogue().then(|| self.lang.entry(&self.code, attribute))?
    }

    fn entry_for(&self, english: &str) -> Option<String> {
        self.is_in_catalogue().then(|| self.entry(Some(&key(english))))?
    }

    /// What findings say of the step that raised them.
    pub fn cause(&self, scenario: &Scenario, step: &ScenarioStep) -> Cause {
        let written = Cause::of(scenario, step);
        let own = |label| scenario.translations.get(label, self.lang);
        let of_feature = self.feature().filter(|_| !scenario.has_own_finding).map(|feature| &feature.translations);
        let finding = own(Label::Finding)
            .or_else(|| of_feature?.get(Label::Finding, self.lang))
            .or_else(|| self.entry_for(scenario.finding.as_ref()?));
        let title = own(Label::Title).or_else(|| self.entry_for(&scenario.outline_title));
        let heading = title.map(|title| {
            let filled = |title: String, (name, value): &(String, String)| title.replace(&format!("<{name}>"), value);
            let judges = |own: &&ScenarioStep| own.binding.as_ref().is_ok_and(|binding| binding.judges());
            let number = scenario.steps.iter().filter(judges).take_while(|own| own.line <= step.line).count();
            // The steps of a built-in rule are English that its reader has not chosen.
            let step = self.is_in_catalogue().then(|| say!("rule-condition", number).words(self.lang));
            let scenario = scenario.row.iter().fold(title, filled);
            Box::new(Heading { scenario, step: step.unwrap_or_else(|| written.step.clone()) })
        });
        Cause { finding: finding.or(written.finding), heading, ..written }
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;

    #[test]
    fn a_label_names_a_language_by_its_tag() {
        assert_eq!(labelled("Why (ja): 理由"), Some((Label::Why, "ja", "理由")));
        assert_eq!(labelled("Fix（pt-BR）：texto"), Some((Label::Fix, "pt-BR", "texto")));
        assert_eq!([labelled("Fix (optional): a"), labelled("Why (ja) not"), labelled("Why: a")], [None; 3]);
    }

    #[test]
    fn every_language_has_each_text_of_each_built_in_rule_and_no_other() {
        let pack = crate::engine::pack::Pack::catalogue(&[], &crate::steps::vocabulary(&[])).unwrap();
        let mut wanted = BTreeSet::new();
        for rule in &pack.rules {
            let scenarios = rule.feature().unwrap().scenarios.iter();
            let texts = scenarios.flat_map(|own| own.finding.as_deref().into_iter().chain([&*own.outline_title]));
            let keys = ["", "why", "fix"].map(String::from).into_iter().chain(texts.map(key));
            wanted.extend(keys.map(|key| format!("{}.{key}", rule.code)));
        }
        for lang in Lang::all().skip(1) {
            let (text, mut code) = (std::fs::read_to_string(format!("messages/{lang}/rules.ftl")).unwrap(), "");
            let given = BTreeSet::from_iter(text.lines().filter_map(|line| line.split_once(" = ")).map(|(name, _)| {
                code = if name.starts_with(' ') { code } else { name };
                format!("{code}.{}", name.trim().strip_prefix('.').unwrap_or_default())
            }));
            let [missing, unused] = [wanted.difference(&given), given.difference(&wanted)].map(Vec::from_iter);
            assert!(missing.is_empty() && unused.is_empty(), "{lang} lacks {missing:?}, and has {unused:?} in vain");
        }
    }
}
