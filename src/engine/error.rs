//! Why rules could not be loaded.

use std::fmt;

use crate::message::{Lang, Message};

/// A pack, feature or IDS file that cannot be loaded, or a code that matches no rule.
#[derive(Clone, Debug, thiserror::Error)]
pub struct LoadError {
    pub(crate) file: Option<String>,
    pub(crate) line: Option<usize>,
    pub(crate) cause: Message,
    lang: Lang,
}

impl LoadError {
    pub(crate) fn usage(cause: impl Into<String>) -> LoadError {
        LoadError::of(cause.into().into())
    }

    pub(crate) fn of(cause: Message) -> LoadError {
        LoadError { file: None, line: None, cause, lang: Lang::ENGLISH }
    }

    pub(crate) fn in_file(file: impl fmt::Display, cause: impl fmt::Display) -> LoadError {
        LoadError { file: Some(file.to_string()), ..LoadError::usage(cause.to_string()) }
    }

    pub(crate) fn at(file: impl fmt::Display, line: usize, cause: impl fmt::Display) -> LoadError {
        LoadError { line: Some(line), ..LoadError::in_file(file, cause) }
    }

    /// With a cause that each language words.
    pub(crate) fn said(file: impl fmt::Display, line: Option<usize>, cause: Message) -> LoadError {
        LoadError { file: Some(file.to_string()), line, ..LoadError::of(cause) }
    }

    pub(crate) fn in_lang(self, lang: Lang) -> LoadError {
        LoadError { lang, ..self }
    }
}

/// `file:line: cause`, as far as they are known.
impl fmt::Display for LoadError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let cause = self.cause.words(self.lang);
        match (&self.file, self.line) {
            (Some(file), Some(line)) => write!(f, "{file}:{line}: {cause}"),
            (Some(file), None) => write!(f, "{file}: {cause}"),
            (None, _) => f.write_str(&cause),
        }
    }
}
