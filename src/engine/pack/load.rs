//! Loads packs, each file once.

use std::path::Path;
use std::sync::Arc;

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::Pack;
use super::manifest::Manifest;
use crate::engine::rule::code_starts_with;
use crate::engine::tables::Tables;
use crate::engine::{Diagnostic, LoadError, Place, Registry, Rule, feature, ids};
use crate::material_table::{MaterialTable, Purpose};
use crate::message::say;
use crate::schema::Release;

/// buildingSMART keeps `resources` two folders above a feature's own.
const RESOURCES_REACH: usize = 3;
/// Includes that fan out could otherwise multiply without end.
const MOST_PACKS: usize = 1000;

pub struct Loader<'r> {
    registry: &'r Registry,
    tables: FxHashMap<Place, Arc<Tables>>,
    /// By canonical place, so that two paths to one feature give one rule.
    features: FxHashMap<Place, Rule>,
    /// The IDS files so far: the name in their codes, the canonical place, the place as first given.
    ids_files: Vec<(String, Place, Place)>,
    /// The YAML packs that are being loaded, outermost first.
    open: Vec<Place>,
    opened: usize,
    /// Every file that was read, so that no report is written over one.
    pub files: Vec<Place>,
    /// The codes of the only rules that will run, or their starts; none for all.
    pub select: &'r [String],
    /// If set, features that cannot be loaded are gathered here instead of ending the load.
    pub broken: Option<Vec<LoadError>>,
}

impl<'r> Loader<'r> {
    pub fn new(registry: &'r Registry) -> Loader<'r> {
        Loader {
            registry,
            tables: FxHashMap::default(),
            features: FxHashMap::default(),
            ids_files: Vec::new(),
            open: Vec::new(),
            opened: 0,
            files: Vec::new(),
            select: &[],
            broken: None,
        }
    }

    /// Loads a pack by its built-in name or its path.
    pub fn load(&mut self, name: &Path) -> Result<Pack, LoadError> {
        let own = Place::Disk(name.to_owned());
        let place = Place::built_in_pack(name, &own).unwrap_or(own);
        if name != Path::new("standard") {
            // Other rules need the older schemas too.
            [Release::Ifc4, Release::Ifc2x3].into_iter().for_each(|release| rayon::spawn(move || _ = release.schema()));
        }
        if !place.exists() {
            let names = Place::built_in_pack_names().collect::<Vec<_>>().join(", ");
            return Err(LoadError::said(place, None, say!("no-such-pack", names)));
        }
        self.load_place(&place)
    }

    /// Gives a pack a table of materials, which comes before those that it has.
    pub fn add_materials(&mut self, pack: &mut Pack, file: Place) -> Result<(), LoadError> {
        let bytes = file.read()?;
        let (table, warnings) = MaterialTable::read(&file, &bytes, Purpose::Materials)?;
        let earlier = std::mem::replace(&mut pack.materials, table);
        pack.materials.absorb(earlier);
        pack.warnings.extend(warnings);
        pack.record(&bytes);
        self.files.push(file);
        Ok(())
    }

    /// Loads an IDS file as a pack of its specifications.
    pub fn load_ids(&mut self, place: &Place) -> Result<Pack, LoadError> {
        let (bytes, canonical) = (place.read()?, place.canonical());
        self.files.push(place.clone());
        let earlier = self.ids_files.iter().find(|(_, known, _)| *known == canonical).cloned();
        let (name, _, first_place) =
            earlier.clone().unwrap_or_else(|| (self.unused_name(place), canonical.clone(), place.clone()));
        let (rules, mut warnings) = ids::load(&first_place, &name, &bytes)?;
        match earlier {
            Some(_) => warnings.clear(),
            None => self.ids_files.push((name, canonical, first_place)),
        }
        let mut pack = Pack { name: place.stem(), rules, warnings, ..Pack::default() };
        pack.record(&bytes);
        Ok(pack)
    }

    /// Loads a feature or an IDS file that came with its bytes. Such a feature has only the built-in tables.
    #[cfg(feature = "serve")]
    pub fn load_given(&mut self, place: &Place) -> Result<Pack, LoadError> {
        if place.has_extension("ids") {
            return self.load_ids(place);
        }
        let rule = feature::load(place, self.tables_in(None)?, self.registry, &|_| true)?;
        let mut pack = Pack { name: place.stem(), rules: vec![rule], ..Pack::default() };
        pack.record(&place.read()?);
        Ok(pack)
    }

    /// Loads the text that a feature on disk may come to have, with the tables that it would have there.
    #[cfg(feature = "serve")]
    pub fn load_draft(&mut self, path: &Path, text: &str) -> Result<Rule, LoadError> {
        let tables = self.tables_in(resources_near(&Place::Disk(path.to_owned())))?;
        feature::load(&Place::Given(path.to_owned(), text.as_bytes().into()), tables, self.registry, &|_| true)
    }

    #[cfg(feature = "serve")]
    pub fn ids_names(&self) -> Vec<String> {
        self.ids_files.iter().map(|(name, ..)| name.clone()).collect()
    }

    /// Keeps the codes of IDS files apart from those that another loader has given.
    #[cfg(feature = "serve")]
    pub fn reserve_ids_names(&mut self, names: &[String]) {
        let nowhere = || Place::BuiltIn("".into());
        self.ids_files.extend(names.iter().map(|name| (name.clone(), nowhere(), nowhere())));
    }

    /// The file's name as it can stand in a code. Files of one name in two folders get `a` and `a.2`.
    fn unused_name(&self, place: &Place) -> String {
        let stem = place.stem();
        let words: Vec<&str> = stem.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
        let name = words.join("-");
        let same = |(known, ..): &&(String, _, _)| {
            known.split('.').next().is_some_and(|known| known.eq_ignore_ascii_case(&name))
        };
        match self.ids_files.iter().filter(same).count() {
            0 => name,
            earlier => format!("{name}.{}", earlier + 1),
        }
    }

    pub(super) fn load_place(&mut self, place: &Place) -> Result<Pack, LoadError> {
        if place.has_extension("yaml") || place.has_extension("yml") {
            self.open.push(place.canonical());
            let pack = self.load_manifest(place);
            self.open.pop();
            pack
        } else if place.is_folder() || place.has_extension("feature") {
            self.load_features(place, None)
        } else {
            Err(LoadError::said(place, None, say!("not-a-pack")))
        }
    }

    fn load_manifest(&mut self, place: &Place) -> Result<Pack, LoadError> {
        let manifest = Manifest::read(place)?;
        self.files.push(place.clone());
        let existing = |key: &str, entry: &str| {
            let found = Some(place.folder().join(entry)).filter(Place::exists);
            found.ok_or_else(|| {
                manifest.error(
                    key,
                    entry,
                    Diagnostic::new(say!("entry-does-not-exist", entry)).hint(say!("paths-are-relative")),
                )
            })
        };
        let name = manifest.name.clone().unwrap_or_else(|| place.stem());
        let mut pack = Pack { name, version: manifest.version.clone(), ..Pack::default() };
        pack.record(manifest.text.as_bytes());
        for entry in &manifest.include {
            let included = Place::built_in_pack(Path::new(entry), &place.folder().join(entry))
                .map_or_else(|| existing("include", entry), Ok)?;
            self.opened += 1;
            if let Some(start) = self.open.iter().position(|open| *open == included.canonical()) {
                let cycle: Vec<String> = self.open[start..].iter().chain([&included]).map(Place::stem).collect();
                return Err(manifest.error("include", entry, say!("packs-in-a-cycle", cycle = cycle.join(" -> "))));
            } else if self.opened > MOST_PACKS || self.open.len() > 32 {
                return Err(manifest.error("include", entry, say!("too-many-packs", most = MOST_PACKS)));
            }
            pack.absorb(self.load_place(&included)?);
        }
        let beside = Some(place.folder().join("resources")).filter(Place::is_folder);
        let resources = manifest.resources.as_ref().map(|entry| existing("resources", entry)).transpose()?.or(beside);
        let entries: Vec<Place> =
            manifest.features.iter().map(|entry| existing("features", entry)).collect::<Result<_, _>>()?;
        let files: Vec<Vec<Place>> = entries.iter().map(feature_files).collect::<Result<_, _>>()?;
        pack.absorb(self.load_files(files.concat(), resources.as_ref())?);
        for entry in &manifest.ids {
            pack.absorb(self.load_ids(&existing("ids", entry)?)?);
        }
        if let Some(entry) = &manifest.materials {
            self.add_materials(&mut pack, existing("materials", entry)?)?;
        }
        for entry in &manifest.trust {
            self.trust(&mut pack, existing("trust", entry)?)?;
        }
        if manifest.require_trusted_signer {
            self.require_trusted_signer(&mut pack)?;
        }
        self.adjust(&mut pack, &manifest)?;
        Ok(pack)
    }

    /// Applies a manifest's severities, waivers and choice of rules.
    fn adjust(&self, pack: &mut Pack, manifest: &Manifest) -> Result<(), LoadError> {
        // A longer code sorts after its own start, and so has the last word.
        for (code, &severity) in &manifest.severity {
            pack.expect_match(code).map_err(|cause| manifest.error("severity", code, cause))?;
            pack.rules.iter_mut().filter(|rule| rule.answers_to(code)).for_each(|rule| rule.severity = severity);
        }
        for mut waiver in manifest.waivers.iter().cloned() {
            pack.rule(&waiver.rule).map_err(|error| manifest.error("waivers", &waiver.rule, error))?;
            if waiver.reason.trim().is_empty() {
                let entry = waiver.clause.as_ref().filter(|_| waiver.global_id.is_empty()).unwrap_or(&waiver.global_id);
                return Err(manifest.error("waivers", entry, say!("waiver-needs-reason")));
            }
            if let Some(clause) = waiver.clause.as_mut().filter(|clause| crate::clauses::may_be_name(clause)) {
                *clause = super::clause_named(clause).map_err(|cause| manifest.error("waivers", clause, cause))?;
            }
            pack.waivers.push(waiver);
        }
        pack.choose(&manifest.select, &manifest.ignore).map_err(|(code, cause)| {
            manifest.error(if manifest.select.iter().any(|own| own == code) { "select" } else { "ignore" }, code, cause)
        })
    }

    fn load_features(&mut self, place: &Place, resources: Option<&Place>) -> Result<Pack, LoadError> {
        Ok(Pack { name: place.canonical().stem(), ..self.load_files(feature_files(place)?, resources)? })
    }

    fn load_files(&mut self, files: Vec<Place>, resources: Option<&Place>) -> Result<Pack, LoadError> {
        let mut pack = Pack::default();
        let mut jobs: Vec<(Place, Arc<Tables>)> = Vec::new();
        self.files.extend_from_slice(&files);
        for file in files {
            let tables = self.tables_in(resources.cloned().or_else(|| resources_near(&file)))?;
            if !jobs.iter().any(|(_, earlier)| Arc::ptr_eq(earlier, &tables)) {
                pack.record_tables(&tables);
            }
            jobs.push((file, tables));
        }
        let wanted =
            |code: &str| self.select.is_empty() || self.select.iter().any(|start| code_starts_with(code, start));
        let load = |(file, tables): &(Place, Arc<Tables>)| match self.features.get(&file.canonical()) {
            Some(rule) => Ok(rule.clone()),
            None => feature::load(file, tables.clone(), self.registry, &wanted),
        };
        let loaded: Vec<Result<Rule, LoadError>> = jobs.par_iter().map(load).collect();
        for ((file, _), rule) in jobs.iter().zip(loaded) {
            match (rule, &mut self.broken) {
                (Ok(rule), _) => {
                    pack.record(rule.feature().map_or(&[], |feature| feature.text.as_bytes()));
                    pack.rules.push(self.features.entry(file.canonical()).or_insert(rule).clone());
                }
                (Err(error), Some(broken)) => broken.push(error),
                (Err(error), None) => return Err(error),
            }
        }
        Ok(pack)
    }

    /// The tables of a folder. Every feature may also use the built-in ones.
    pub fn tables_in(&mut self, folder: Option<Place>) -> Result<Arc<Tables>, LoadError> {
        let built_in = Place::BuiltIn("rules/resources".into());
        let folder = folder.map_or_else(|| built_in.clone(), |folder| folder.canonical());
        if let Some(tables) = self.tables.get(&folder) {
            return Ok(tables.clone());
        }
        let mut tables = Tables::falling_back_on((folder != built_in).then(|| self.tables_in(None)).transpose()?);
        for file in folder.files(&["csv", "xlsx"])?.into_iter().filter(|file| !file.stem().starts_with("~$")) {
            // A link that leads out of the folder is not one of its tables.
            if let (Ok(name), true) =
                (file.path().strip_prefix(folder.path()), file.canonical().path().starts_with(folder.path()))
            {
                tables.add(name.to_string_lossy().replace('\\', "/"), file.read()?);
                self.files.push(file);
            }
        }
        Ok(self.tables.entry(folder).or_insert(Arc::new(tables)).clone())
    }
}

fn feature_files(place: &Place) -> Result<Vec<Place>, LoadError> {
    let files = if place.is_folder() { place.files(&["feature"])? } else { vec![place.clone()] };
    if files.is_empty() { Err(LoadError::said(place, None, say!("folder-without-features"))) } else { Ok(files) }
}

fn resources_near(file: &Place) -> Option<Place> {
    let folders = std::iter::successors(Some(file.canonical().folder()), |folder| Some(folder.folder()));
    folders.take(RESOURCES_REACH).map(|folder| folder.join("resources")).find(Place::is_folder)
}
