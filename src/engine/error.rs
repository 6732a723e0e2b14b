//! Why rules could not be loaded.

use std::fmt;

use super::Diagnostic;
use crate::message::Lang;

/// A pack, feature or IDS file that cannot be loaded, or a code that matches no rule.
#[derive(Clone, Debug, thiserror::Error)]
pub struct LoadError {
    pub(crate) diagnostic: Box<Diagnostic>,
    lang: Lang,
}

impl LoadError {
    pub(crate) fn of(cause: impl Into<Diagnostic>) -> LoadError {
        LoadError { diagnostic: Box::new(cause.into()), lang: Lang::ENGLISH }
    }

    pub(crate) fn said(file: impl fmt::Display, line: Option<usize>, cause: impl Into<Diagnostic>) -> LoadError {
        LoadError::of(cause.into().in_file(file, line))
    }

    pub(crate) fn in_lang(self, lang: Lang) -> LoadError {
        LoadError { lang, ..self }
    }
}

/// `file:line: cause`, as far as they are known.
impl fmt::Display for LoadError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.diagnostic.words(self.lang))
    }
}

impl From<LoadError> for Diagnostic {
    fn from(error: LoadError) -> Diagnostic {
        *error.diagnostic
    }
}
