//! The library's front door: choosing the rules of a checker.

use std::path::PathBuf;

use super::pack::{self, Pack};
use super::{Checker, LoadError, Place, Registry, Rule, Step, Vocabulary};
use crate::message::{Lang, either, say};

/// Chooses the rules of a [`Checker`].
#[derive(Clone)]
#[must_use]
pub struct CheckerBuilder {
    packs: Vec<PathBuf>,
    ids: Vec<PathBuf>,
    materials: Option<PathBuf>,
    trusted: Vec<PathBuf>,
    requires_trusted_signer: bool,
    select: Vec<String>,
    ignore: Vec<String>,
    tags: Vec<&'static str>,
    is_strict: bool,
    pub(super) lang: Lang,
    pub(super) vocabulary: Vocabulary,
    lint: fn(&Rule) -> Vec<LoadError>,
}

impl CheckerBuilder {
    /// `lint` gives what is doubtful in a user's feature.
    pub(crate) fn new(vocabulary: Vocabulary, lint: fn(&Rule) -> Vec<LoadError>) -> CheckerBuilder {
        let (packs, ids, trusted, select, ignore, tags, lang) = Default::default();
        let (is_strict, requires_trusted_signer) = (false, false);
        CheckerBuilder {
            packs,
            ids,
            materials: None,
            trusted,
            select,
            ignore,
            tags,
            is_strict,
            lang,
            vocabulary,
            lint,
            requires_trusted_signer,
        }
    }

    /// Adds a pack: `standard`, `materials`, `coordination`, or the path of a YAML pack, a feature or a folder of
    /// features. If no pack and no IDS file is added, `standard` runs.
    pub fn rules(mut self, pack: impl Into<PathBuf>) -> Self {
        self.packs.push(pack.into());
        self
    }

    /// Adds an IDS file. Each of its specifications is one rule, such as `IDS-client-001` for the
    /// first in `client.ids`.
    pub fn ids(mut self, file: impl Into<PathBuf>) -> Self {
        self.ids.push(file.into());
        self
    }

    /// Sets a table of materials, as CSV or a workbook. Rules read it where a model is silent. It comes before the tables
    /// that packs name.
    pub fn materials(mut self, table: impl Into<PathBuf>) -> Self {
        self.materials = Some(table.into());
        self
    }

    /// Trusts the certificates in a PEM or DER file. SIG001 says whether a signer's chains to one of them.
    pub fn trust(mut self, file: impl Into<PathBuf>) -> Self {
        self.trusted.push(file.into());
        self
    }

    /// Fails a model unless a signer whose certificate chains to a trusted one has signed it. SIG001 then runs too.
    pub fn require_trusted_signer(mut self) -> Self {
        self.requires_trusted_signer = true;
        self
    }

    /// Runs only these rules: codes or their starts, such as `MAT,SPS007`. A rule tagged
    /// `@disabled` runs only when its whole code is given.
    pub fn select(mut self, codes: &str) -> Self {
        self.select.extend(split(codes));
        self
    }

    /// Leaves these rules out, or these clauses of the schemas, such as `IfcWallStandardCase.WR1`.
    pub fn ignore(mut self, codes: &str) -> Self {
        self.ignore.extend(split(codes));
        self
    }

    /// Runs only the features that have one of the tags given in this way. Specifications have no
    /// tags, and still run.
    pub(crate) fn tagged(mut self, tag: &'static str) -> Self {
        self.tags.push(tag);
        self
    }

    /// Leaves a rule undecided where it would pass, or not apply, with elements [left out](crate::RuleReport::left_out).
    pub fn strict(mut self, is_strict: bool) -> Self {
        self.is_strict = is_strict;
        self
    }

    /// Words the findings and the reports in this language. Codes, statuses and JSON keys are the same in all.
    pub fn lang(mut self, lang: Lang) -> Self {
        self.lang = lang;
        self
    }

    /// Lets features use steps of your own beside the built-in ones.
    pub fn steps(mut self, steps: &[Step]) -> Self {
        self.vocabulary.steps.extend(steps);
        self
    }

    /// Loads the rules.
    pub fn build(self) -> Result<Checker, LoadError> {
        let registry = Registry::new(&self.vocabulary)?;
        let mut loader = pack::Loader::new(&registry);
        loader.select = &self.select;
        let packs = self.load(&mut loader).map_err(|error| error.in_lang(self.lang))?;
        let settings = self.load_settings(&mut loader).map_err(|error| error.in_lang(self.lang))?;
        let mut checker =
            assemble(settings, packs, &self.select, &self.ignore, &self.tags, self.lang, |rules| self.lint_of(rules))
                .map_err(|error| error.in_lang(self.lang))?;
        checker.files = loader.files;
        if self.is_strict {
            checker.make_strict();
        }
        Ok(checker)
    }

    /// The table of materials, the trusted certificates, and the rule for signatures if a trusted signer is required. It is
    /// no pack of the report.
    pub(super) fn load_settings(&self, loader: &mut pack::Loader) -> Result<Pack, LoadError> {
        let mut settings = Pack::default();
        if let Some(table) = &self.materials {
            loader.add_materials(&mut settings, Place::Disk(table.clone()))?;
        }
        for file in &self.trusted {
            loader.trust(&mut settings, Place::Disk(file.clone()))?;
        }
        if self.requires_trusted_signer {
            loader.require_trusted_signer(&mut settings)?;
        }
        Ok(settings)
    }

    pub(super) fn load(&self, loader: &mut pack::Loader) -> Result<Vec<Pack>, LoadError> {
        let standard = [PathBuf::from("standard")];
        let names = if self.packs.is_empty() && self.ids.is_empty() { &standard[..] } else { &self.packs };
        let mut loaded = names.iter().map(|name| loader.load(name)).collect::<Result<Vec<_>, _>>()?;
        for file in &self.ids {
            loaded.push(loader.load_ids(&Place::Disk(file.clone()))?);
        }
        Ok(loaded)
    }

    /// What is doubtful in those of some rules that are the user's.
    pub(super) fn lint_of(&self, rules: &[Rule]) -> Vec<LoadError> {
        rules.iter().filter(|rule| !rule.place.is_built_in()).flat_map(self.lint).collect()
    }
}

/// The checker of the chosen rules of some packs. `lint` is asked about those that are left.
pub(super) fn assemble(
    settings: Pack,
    loaded: Vec<Pack>,
    select: &[String],
    ignore: &[String],
    tags: &[&str],
    lang: Lang,
    lint: impl Fn(&[Rule]) -> Vec<LoadError>,
) -> Result<Checker, LoadError> {
    let (mut all, packs) = (settings, loaded.iter().map(Pack::info).collect());
    loaded.into_iter().for_each(|pack| all.absorb(pack));
    if let Some(duplicate) = all.duplicate_codes().next() {
        return Err(duplicate);
    }
    all.choose(select, ignore).map_err(|(_, error)| error)?;
    all.rules.retain(|rule| !rule.is_disabled());
    if all.rules.is_empty() {
        return Err(LoadError::of(say!("no-rule-left")));
    }
    if !tags.is_empty() {
        all.rules.retain(|rule| rule.feature().is_none() || tags.iter().any(|tag| rule.has_tag(tag)));
        if all.rules.is_empty() {
            return Err(LoadError::of(say!("no-rule-tagged", tags = either(tags.iter().map(|tag| format!("@{tag}"))))));
        }
    }
    all.expect_sound_trust()?;
    all.warnings.extend(lint(&all.rules));
    let mut checker = Checker::of(all.rules, all.waivers, packs, lang);
    checker.trust = all.trust.into();
    checker.materials = all.materials;
    checker.warnings = all.warnings.into_iter().map(|warning| warning.in_lang(lang)).collect();
    Ok(checker)
}

/// An empty list stays as one empty code, which is an error and not "everything".
pub(super) fn split(codes: &str) -> Vec<String> {
    let codes: Vec<String> =
        codes.split(',').map(str::trim).filter(|code| !code.is_empty()).map(str::to_owned).collect();
    if codes.is_empty() { vec![String::new()] } else { codes }
}
