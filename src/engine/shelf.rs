//! Packs that are loaded once, for checkers that each take some of them and add rules of their own.

use super::builder::split;
use super::pack::{Loader, Pack};
use super::{Checker, CheckerBuilder, LoadError, PackInfo, Place, Registry, Rule};
use crate::allowance;
use crate::message::{Lang, say};

/// For the compiled patterns and expanded outlines of the rules that one checker adds, in bytes.
const ALLOWANCE: i64 = 128 << 20;

pub struct Shelf {
    builder: CheckerBuilder,
    packs: Vec<Pack>,
    /// The names that the codes of its IDS files have taken.
    ids_names: Vec<String>,
    settings: Pack,
}

impl Shelf {
    /// Loads the packs and IDS files of a builder.
    pub fn of(builder: CheckerBuilder) -> Result<Shelf, LoadError> {
        let registry = Registry::new(&builder.vocabulary)?;
        let mut loader = Loader::new(&registry);
        let mut packs = builder.load(&mut loader)?;
        for pack in &mut packs {
            let warnings = builder.lint_of(&pack.rules);
            pack.warnings.extend(warnings);
        }
        let has_namesake = |(place, pack): &(usize, &Pack)| packs[..*place].iter().any(|own| own.name == pack.name);
        if let Some((_, pack)) = packs.iter().enumerate().find(has_namesake) {
            return Err(LoadError::of(say!("packs-of-one-name", name = &pack.name)));
        }
        let shelf =
            Shelf { settings: builder.load_settings(&mut loader)?, ids_names: loader.ids_names(), builder, packs };
        shelf.checker(None, Vec::new(), None, None, shelf.lang()).map(drop).map(|()| shelf)
    }

    /// That of the builder.
    pub fn lang(&self) -> Lang {
        self.builder.lang
    }

    pub fn packs(&self) -> impl Iterator<Item = (PackInfo, &[Rule])> {
        self.packs.iter().map(|pack| (pack.info(), &pack.rules[..]))
    }

    pub fn warnings(&self) -> impl Iterator<Item = &LoadError> {
        self.packs.iter().flat_map(|pack| &pack.warnings)
    }

    /// With the packs of these names, or else all. `files` are features and IDS files, each with its name.
    pub fn checker(
        &self,
        names: Option<&[&str]>,
        files: Vec<(String, Vec<u8>)>,
        select: Option<&str>,
        ignore: Option<&str>,
        lang: Lang,
    ) -> Result<Checker, LoadError> {
        let named = |name: &&str| {
            let pack = self.packs.iter().find(|pack| pack.name == *name).cloned();
            pack.ok_or_else(|| LoadError::of(say!("no-such-pack-name", name)))
        };
        let mut packs = names.map_or_else(|| Ok(self.packs.clone()), |names| names.iter().map(named).collect())?;
        if !files.is_empty() {
            let registry = Registry::new(&self.builder.vocabulary)?;
            let mut loader = Loader::new(&registry);
            loader.reserve_ids_names(&self.ids_names);
            let _bound = allowance::Bound::of(ALLOWANCE);
            for (name, bytes) in files {
                let pack = loader.load_given(&Place::Given(name.clone().into(), bytes.into()));
                // A pattern without room only leaves its own rule undecided, and for a reason that misleads.
                allowance::spend(0).map_err(|cause| LoadError::said(name, None, cause))?;
                let mut pack = pack?;
                pack.warnings.extend(self.builder.lint_of(&pack.rules));
                packs.push(pack);
            }
        }
        let [select, ignore] = [select, ignore].map(|codes| codes.map(split).unwrap_or_default());
        super::builder::assemble(self.settings.clone(), packs, &select, &ignore, &[], lang, |_| Vec::new())
    }
}
