//! Packs: sets of rules, from the binary, a YAML file, a feature or a folder of features.

mod elsewhere;
mod load;
mod manifest;
mod signers;
mod yaml_limits;

use std::path::PathBuf;
use std::sync::Arc;

use sha2::{Digest, Sha256};

pub use load::Loader;

use super::tables::Tables;
use super::{Diagnostic, LoadError, PackInfo, Place, Registry, Rule, Vocabulary, Waiver, suggest};
use crate::clauses;
use crate::material_table::MaterialTable;
use crate::message::{Message, say};
use crate::signature::Trust;

#[derive(Clone, Default)]
pub struct Pack {
    pub name: String,
    pub version: Option<String>,
    pub rules: Vec<Rule>,
    pub waivers: Vec<Waiver>,
    pub trust: Trust,
    pub materials: MaterialTable,
    /// What is amiss in files that loaded all the same.
    pub warnings: Vec<LoadError>,
    /// The files that the rules were loaded from, in that order, without their paths.
    content: Sha256,
}

impl Pack {
    /// Every rule of some packs, switched off or not; of the built-in packs if none is named.
    pub fn catalogue(names: &[PathBuf], vocabulary: &Vocabulary) -> Result<Pack, LoadError> {
        let registry = Registry::new(vocabulary)?;
        let (mut loader, mut all) = (Loader::new(&registry), Pack::default());
        for place in Place::built_in_packs().filter(|_| names.is_empty()) {
            all.absorb(loader.load_place(&place)?);
        }
        for name in names {
            all.absorb(loader.load(name)?);
        }
        Ok(all)
    }

    /// The rule with this whole code.
    pub fn rule(&self, code: &str) -> Result<&Rule, LoadError> {
        let found = self.rules.iter().find(|rule| rule.code.eq_ignore_ascii_case(code));
        found.ok_or_else(|| LoadError::of(Diagnostic::new(say!("no-whole-code", code)).hint(self.nearest_code(code))))
    }

    fn nearest_code(&self, code: &str) -> Option<Message> {
        suggest::did_you_mean(code, self.rules.iter().map(|rule| rule.code.as_str()))
    }

    /// Adds another pack's rules. A rule that both have counts once, as the later pack has it.
    pub fn absorb(&mut self, other: Pack) {
        self.content.update(other.content.finalize());
        self.waivers.extend(other.waivers);
        self.trust.absorb(other.trust);
        self.materials.absorb(other.materials);
        self.warnings.extend(other.warnings);
        for rule in other.rules {
            match self.rules.iter_mut().find(|own| own.code == rule.code && own.file == rule.file) {
                Some(own) => *own = rule,
                None => self.rules.push(rule),
            }
        }
    }

    fn record(&mut self, content: &[u8]) {
        self.content.update((content.len() as u64).to_le_bytes());
        self.content.update(content);
    }

    fn record_tables(&mut self, tables: &Arc<Tables>) {
        for (name, content) in tables.files() {
            self.record(name.as_bytes());
            self.record(content);
        }
    }

    pub fn info(&self) -> PackInfo {
        let digest: String = self.content.clone().finalize().iter().map(|byte| format!("{byte:02x}")).collect();
        PackInfo { name: self.name.clone(), version: self.version.clone(), digest: format!("sha256:{digest}") }
    }

    /// An error for each rule whose code an earlier rule has.
    pub fn duplicate_codes(&self) -> impl Iterator<Item = LoadError> {
        let mut first = rustc_hash::FxHashMap::default();
        self.rules.iter().filter_map(move |rule| {
            let earlier: &Rule = first.insert(rule.code.as_str(), rule)?;
            Some(LoadError::said(
                &rule.file,
                Some(rule.line),
                say!("code-used", code = &rule.code, file = &earlier.file),
            ))
        })
    }

    /// Keeps the rules that `select` names, if it names any, less those that `ignore` names, and
    /// switches on those selected by their whole code. `ignore` may also name clauses of the schemas.
    /// Fails with an entry that matches nothing.
    pub fn choose<'c>(&mut self, select: &'c [String], ignore: &'c [String]) -> Result<(), (&'c str, LoadError)> {
        select.iter().try_for_each(|code| self.expect_match(code).map_err(|cause| (code.as_str(), cause)))?;
        for entry in ignore {
            match self.expect_match(entry) {
                Err(_) if clauses::may_be_name(entry) => {
                    let clause = clause_named(entry).map_err(|cause| (entry.as_str(), cause))?;
                    self.rules.iter_mut().for_each(|rule| rule.ignored_clauses.push(clause.clone()));
                }
                matched => matched.map_err(|cause| (entry.as_str(), cause))?,
            }
        }
        let named = |codes: &[String], rule: &Rule| codes.iter().any(|code| rule.answers_to(code));
        self.rules.retain(|rule| (select.is_empty() || named(select, rule)) && !named(ignore, rule));
        for rule in self.rules.iter_mut().filter(|rule| select.iter().any(|code| rule.code.eq_ignore_ascii_case(code)))
        {
            rule.tags.retain(|tag| tag != "disabled");
        }
        Ok(())
    }

    fn expect_match(&self, code: &str) -> Result<(), LoadError> {
        if !code.is_empty() && self.rules.iter().any(|rule| rule.answers_to(code)) {
            return Ok(());
        } else if let Some(advice) = elsewhere::advice(code) {
            return Err(LoadError::of(advice));
        }
        Err(LoadError::of(Diagnostic::new(say!("no-such-code", code)).hint(self.nearest_code(code))))
    }
}

/// A clause's name as the schemas spell it.
pub fn clause_named(name: &str) -> Result<String, LoadError> {
    let names = clauses::all_names();
    let hint = || suggest::did_you_mean(name, names.iter().map(String::as_str));
    let known = names.iter().find(|known| known.eq_ignore_ascii_case(name));
    known.cloned().ok_or_else(|| LoadError::of(Diagnostic::new(say!("no-such-clause", name)).hint(hint())))
}
