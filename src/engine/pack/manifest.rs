//! The YAML form of a pack.

use std::collections::BTreeMap;

use serde::Deserialize;

use super::yaml_limits;
use crate::engine::{Diagnostic, LoadError, Place, Severity, Waiver, did_you_mean, read_text};
use crate::message::{Message, either, say};

const FORMAT_VERSION: u32 = 1;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Manifest {
    #[serde(rename = "format_version")]
    _format_version: u32,
    pub name: Option<String>,
    pub version: Option<String>,
    #[serde(default, rename = "description")]
    _description: Option<String>,
    #[serde(default)]
    pub include: Vec<String>,
    #[serde(default)]
    pub features: Vec<String>,
    #[serde(default)]
    pub ids: Vec<String>,
    pub resources: Option<String>,
    #[serde(default)]
    pub select: Vec<String>,
    #[serde(default)]
    pub ignore: Vec<String>,
    #[serde(default, deserialize_with = "without_repeats")]
    pub severity: BTreeMap<String, Severity>,
    #[serde(default)]
    pub waivers: Vec<Waiver>,
    pub materials: Option<String>,
    #[serde(default)]
    pub trust: Vec<String>,
    #[serde(default)]
    pub require_trusted_signer: bool,
    #[serde(skip)]
    pub text: String,
    #[serde(skip)]
    file: String,
}

impl Manifest {
    pub fn read(place: &Place) -> Result<Manifest, LoadError> {
        #[derive(Deserialize)]
        #[serde(expecting = "a pack, which starts with `format_version: 1`")]
        struct Versioned {
            format_version: u32,
        }
        let text = read_text(&place.read()?);
        let invalid = |error: serde_yaml::Error| {
            let message = error.to_string();
            let cause = message.split_once(" at line ").map_or(message.as_str(), |(cause, _)| cause);
            let line = error.location().map_or(1, |location| location.line());
            match editor_mistake(&text, line) {
                Some((line, mistake)) => LoadError::said(
                    place,
                    Some(line),
                    say!("pack-mistake", mistake, cause = in_our_words(cause).message),
                ),
                None => LoadError::said(place, Some(line), in_our_words(cause)),
            }
        };
        yaml_limits::admit(&text).map_err(invalid)?;
        // The version comes first, since a later format may have keys that this one refuses.
        let Versioned { format_version } = serde_yaml::from_str(&text).map_err(invalid)?;
        if format_version != FORMAT_VERSION {
            let cause = say!("pack-version", found = u64::from(format_version), known = u64::from(FORMAT_VERSION));
            return Err(LoadError::said(place, Some(line_of(&text, "format_version", "")), cause));
        }
        let manifest: Manifest = serde_yaml::from_str(&text).map_err(invalid)?;
        Ok(Manifest { text, file: place.to_string(), ..manifest })
    }

    /// An error about an entry under a key.
    pub fn error(&self, key: &str, entry: &str, cause: impl Into<Diagnostic>) -> LoadError {
        LoadError::said(&self.file, Some(line_of(&self.text, key, entry)), cause.into().at_word(entry))
    }
}

/// The parser gives only English sentences. The commonest become kinds, and the others are quoted.
fn in_our_words(cause: &str) -> Diagnostic {
    let mut quoted = cause.split('`').skip(1).step_by(2);
    let Some(name) = quoted.next() else { return say!("pack-syntax", cause).into() };
    let known = Vec::from_iter(quoted);
    let message = if cause.contains("unknown field `") {
        say!("pack-unknown-key", name, known = either(&known))
    } else if cause.contains("unknown variant `") {
        say!("pack-unknown-value", name, known = either(&known))
    } else if cause.contains("missing field `") {
        say!("pack-missing-key", name)
    } else if cause.contains("duplicate field `") || cause.contains("duplicate key `") {
        say!("pack-repeated-key", name)
    } else {
        return say!("pack-syntax", cause).into();
    };
    // The parser starts with the keys that lead to the place, if there are any.
    let key = cause.split_once(": ").map(|(key, _)| key).filter(|key| !key.contains('`'));
    let message = key.map_or(message.clone(), |key| say!("pack-under-key", key, cause = message));
    Diagnostic::new(message).hint(did_you_mean(name, known)).at_word(name)
}

/// A map would keep the last of two equal keys, and lose the first in silence.
fn without_repeats<'de, D: serde::Deserializer<'de>>(deserializer: D) -> Result<BTreeMap<String, Severity>, D::Error> {
    struct Entries;
    impl<'de> serde::de::Visitor<'de> for Entries {
        type Value = BTreeMap<String, Severity>;

        fn expecting(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
            f.write_str("a map from codes to `error` or `warning`")
        }

        fn visit_map<A: serde::de::MapAccess<'de>>(self, mut entries: A) -> Result<Self::Value, A::Error> {
            let mut map = Self::Value::new();
            while let Some((code, severity)) = entries.next_entry::<String, _>()? {
                if map.insert(code.clone(), severity).is_some() {
                    return Err(serde::de::Error::custom(format!("duplicate key `{code}`")));
                }
            }
            Ok(map)
        }
    }
    deserializer.deserialize_map(Entries)
}

/// The parser's words seldom name what an editor or a paste has done to the line that it stops at.
fn editor_mistake(text: &str, line: usize) -> Option<(usize, Message)> {
    let is_garbled = |line: &str| line.contains(|character: char| character.is_control() && character != '\t');
    if let Some(index) = text.lines().position(is_garbled) {
        return Some((index + 1, say!("pack-garbled")));
    }
    let mistake = match text.lines().nth(line - 1)? {
        text if text.trim_start_matches(' ').starts_with('\t') => {
            say!("pack-tab")
        }
        text if text.contains('\u{A0}') => say!("pack-no-break-space"),
        text if text.starts_with("```") => say!("pack-fence"),
        _ => return None,
    };
    Some((line, mistake))
}

/// serde keeps no positions, so the entry is looked for in the text, from its key on.
fn line_of(text: &str, key: &str, entry: &str) -> usize {
    let lines = (1..).zip(text.lines().map(|line| line.split('#').next().unwrap_or_default()));
    let mut from_key = lines.skip_while(|(_, line)| !line.trim_start().starts_with(key)).peekable();
    let key_line = from_key.peek().map_or(1, |(number, _)| *number);
    from_key.find(|(_, line)| line.contains(entry)).map_or(key_line, |(number, _)| number)
}
