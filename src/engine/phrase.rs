//! The phrases of step definitions, as [`step!`](crate::step!) describes them.

/// What an argument may be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Entity,
    Entities,
    Attribute,
    Attributes,
    Types,
    Table,
    Number,
    Other,
}

const NAME: &str = "[a-z0-9_]+";
const QUOTED: &str = r#"(?:'[^']*'|"[^"]*")"#;
const QUOTED_LIST: &str = r#"(?:'[^']*'|"[^"]*")(?:(?:,? or |, ?)(?:'[^']*'|"[^"]*"))*|one of:"#;

/// Whether these words stand for a list whose members are in the step's data table.
pub fn is_table_marker(text: &str) -> bool {
    text.eq_ignore_ascii_case("one of:")
}

/// The kind and the pattern that a placeholder's kind stands for.
fn kind(name: &str) -> Option<(Kind, &'static str)> {
    Some(match name {
        "entity" => (Kind::Entity, NAME),
        "entities" => (Kind::Entities, "[a-z0-9_]+(?:(?:,? or |,? and |, ?)[a-z0-9_]+)*"),
        "classes" => (Kind::Entities, r"\.[a-z0-9_]+\.(?:(?:,? or |,? and |, ?)(?:an? )?\.[a-z0-9_]+\.)*"),
        "attribute" => (Kind::Attribute, NAME),
        "attributes" => (Kind::Attributes, QUOTED_LIST),
        "types" => (Kind::Types, QUOTED_LIST),
        "values" => (Kind::Other, QUOTED_LIST),
        "quoted" => (Kind::Other, QUOTED),
        "table" => (Kind::Table, r#"(?:'[^']+'|"[^"]+"|[!-~]+\.csv)"#),
        "number" => (Kind::Number, r"[-+]?[0-9]+(?:\.[0-9]*)?(?:e[-+]?[0-9]+)?"),
        "count" => (Kind::Other, "[0-9]{1,18}"),
        "word" => (Kind::Other, "[a-z0-9_-]+"),
        "condition" => (Kind::Other, r"[^\n]*\[[^\n]*|(?:if )?it [^\n]* (?:or|and|then) it [^\n]*"),
        "text" => (Kind::Other, r"[^\n]+"),
        "comparison" => {
            (Kind::Other, "exactly|at least|at most|(?:not )?equal to|(?:less|greater|more) than(?: or equal to)?")
        }
        "subtypes" => (Kind::Other, "(?:including|excluding|with|without) subtypes"),
        _ => return None,
    })
}

/// A phrase, translated.
pub struct Phrase {
    /// Matches the whole of a step in lower case.
    pub pattern: String,
    pub arguments: Vec<(&'static str, Kind)>,
    /// The arguments that `display` shows by name, each with the name of its kind.
    pub placeholders: Vec<(&'static str, &'static str)>,
    /// As a reader sees it: `its attribute .<attribute>.`
    pub display: String,
    /// The runs of text that every match contains. Every match starts with the first, which may be empty.
    runs: Vec<String>,
}

impl Phrase {
    /// For a step that cucumber matches by a pattern of its own.
    pub fn opaque(pattern: String) -> Phrase {
        Phrase { display: pattern.clone(), pattern, arguments: Vec::new(), placeholders: Vec::new(), runs: Vec::new() }
    }

    pub fn parse(template: &'static str) -> Result<Phrase, String> {
        let mut phrase = Phrase {
            pattern: "^(?:".into(),
            arguments: Vec::new(),
            placeholders: Vec::new(),
            display: String::new(),
            runs: Vec::new(),
        };
        let (mut rest, mut depth, mut run) = (template, 0, String::new());
        while let Some(mut first) = rest.chars().next() {
            rest = &rest[first.len_utf8()..];
            match first {
                '{' => {
                    let (inside, after) = rest.split_once('}').ok_or("a `{` is never closed")?;
                    phrase.add_argument(inside)?;
                    rest = after;
                }
                '|' if depth == 0 => return Err("a `|` needs parentheses around its alternatives".into()),
                '(' | ')' | '|' | '?' => {
                    depth += i32::from(first == '(') - i32::from(first == ')');
                    phrase.pattern.push(first);
                    phrase.pattern.push_str(if first == '(' { "?:" } else { "" });
                    phrase.display.push(first);
                }
                _ => {
                    if first == '\\' {
                        first = rest.chars().next().ok_or("the phrase ends in a backslash")?;
                        rest = &rest[first.len_utf8()..];
                    }
                    if first.is_ascii_punctuation() {
                        phrase.pattern.push_str(&regex_lite::escape(first.encode_utf8(&mut [0; 4])));
                    } else {
                        phrase.pattern.push(first.to_ascii_lowercase());
                    }
                    phrase.display.push(first);
                    if depth == 0 && !rest.starts_with('?') {
                        run.push(first.to_ascii_lowercase());
                        continue;
                    }
                }
            }
            if !run.is_empty() || phrase.runs.is_empty() {
                phrase.runs.push(std::mem::take(&mut run));
            }
        }
        phrase.runs.push(run);
        phrase.pattern.push_str(")$");
        Ok(phrase)
    }

    /// Rules out most steps, in lower case, without compiling the pattern.
    pub fn may_match(&self, text: &str) -> bool {
        let Some((first, others)) = self.runs.split_first() else { return true };
        text.strip_prefix(first.as_str()).is_some_and(|rest| others.iter().all(|run| rest.contains(run.as_str())))
    }

    fn add_argument(&mut self, inside: &'static str) -> Result<(), String> {
        let (name, kind, pattern) = if let Some((name, choices)) = inside.split_once('=') {
            self.display.push_str(&format!("({choices})"));
            let choices: Vec<String> =
                choices.split('|').map(|choice| regex_lite::escape(&choice.to_ascii_lowercase())).collect();
            (name, Kind::Other, choices.join("|"))
        } else {
            let (name, kind_name) = inside.split_once(':').unwrap_or((inside, inside));
            let (kind, pattern) = kind(kind_name).ok_or_else(|| format!("`{kind_name}` is no kind of argument"))?;
            self.display.push_str(&format!("<{name}>"));
            self.placeholders.push((name, kind_name));
            (name, kind, pattern.to_owned())
        };
        self.pattern.push_str(&format!("(?P<{name}>{pattern})"));
        self.arguments.push((name, kind));
        Ok(())
    }
}

/// The character that a full-width one, an odd space or a minus sign stands for.
pub fn plain(character: char) -> char {
    const FULL_WIDTH_OFFSET: u32 = '！' as u32 - '!' as u32;
    match character {
        '！'..='～' => char::from_u32(character as u32 - FULL_WIDTH_OFFSET).unwrap_or(character),
        '−' => '-',
        '、' => ',',
        '【' => '[',
        '】' => ']',
        '\u{200B}' | '\u{FEFF}' => ' ',
        space if space.is_whitespace() => ' ',
        other => other,
    }
}

/// A step's text with single spaces and plain characters outside its quotes, and straight quotes for a word
/// processor's.
pub fn normalised(text: &str) -> String {
    let mut result = String::with_capacity(text.len());
    let mut closers: Option<&[char]> = None;
    let mut is_regex = false;
    for character in text.trim().chars() {
        is_regex |= closers.is_none() && result.ends_with(" expression /");
        match (closers, character) {
            // A regular expression runs to the end of the step, and means each of its characters.
            (None, _) if is_regex => result.push(character),
            (Some(ends), _) if ends.contains(&character) => {
                result.push(ends[0]);
                closers = None;
            }
            (Some(_), _) => result.push(character),
            (None, '\'' | '"' | '‘' | '’' | '“' | '”' | '„' | '＇' | '＂' | '「') => {
                let ends: &[char] = match character {
                    '\'' => &['\''],
                    '"' => &['"'],
                    '‘' | '’' => &['\'', '’', '‘'],
                    '＇' => &['\'', '＇'],
                    '「' => &['\'', '」'],
                    _ => &['"', '”', '“', '＂'],
                };
                result.push(ends[0]);
                closers = Some(ends);
            }
            (None, _) if plain(character) == ' ' && (result.is_empty() || result.ends_with(' ')) => {}
            (None, _) => result.push(plain(character)),
        }
    }
    result
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_phrase_becomes_a_pattern_with_named_arguments() {
        let phrase = Phrase::parse(r"An? .{entity}. has {count} item\(s\)( ^{how=Well|badly}^)?").unwrap();
        let pattern = regex_lite::Regex::new(&phrase.pattern).unwrap();
        let found = pattern.captures("a .ifcwall. has 3 item(s) ^well^").unwrap();
        assert_eq!([&found["entity"], &found["count"], &found["how"]], ["ifcwall", "3", "well"]);
        assert!(!pattern.is_match("an xifcwallx has 3 item(s)"));
        assert!(phrase.may_match(&found[0]) && !phrase.may_match("the .ifcwall. has 3 item(s)"));
    }

    #[test]
    fn spaces_and_curly_quotes_are_mended_outside_values_only() {
        assert_eq!(normalised(" is\u{a0} ‘a  b’  or \"it’s\" "), "is 'a  b' or \"it’s\"");
    }
}
