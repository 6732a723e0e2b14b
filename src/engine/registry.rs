//! Finds the definition of each step, through cucumber's step collection.

use std::sync::{Arc, Mutex, OnceLock};

use cucumber::step::{Collection, Context};
use memchr::memmem::Finder;
use regex::Regex;
use rustc_hash::FxHashMap;

use super::args::{list_of, text_of};
use super::phrase::{Kind, Phrase, normalised};
use super::{Args, Flow, LoadError, Step, World, suggest};
use crate::schema;

/// A definition, ready for matching.
pub struct Definition {
    pub step: Step,
    pub phrase: Phrase,
    /// Compiled only when a step contains the phrase's anchor.
    regex: OnceLock<Result<Regex, regex::Error>>,
    anchor: Finder<'static>,
}

impl Definition {
    fn regex(&self) -> Result<&Regex, String> {
        let regex = self.regex.get_or_init(|| Regex::new(&self.phrase.pattern)).as_ref();
        regex.map_err(|error| format!("the phrase at {} is not valid: {error}", self.step.location))
    }

    /// A phrase that does not compile stays a candidate, so that its error is reported.
    fn may_match(&self, text: &str) -> bool {
        self.anchor.find(text.as_bytes()).is_some() && self.regex().map_or(true, |regex| regex.is_match(text))
    }
}

/// A step of a scenario, tied to its definition.
#[derive(Clone)]
pub struct Binding {
    pub definition: Arc<Definition>,
    pub context: Context,
}

impl Binding {
    pub fn text(&self, argument: &str) -> &str {
        text_of(&self.context, argument)
    }

    pub fn args(&self) -> Args {
        Args::from(self.context.clone())
    }

    pub fn flow(&self) -> Flow {
        self.definition.step.flow
    }

    /// Whether the step follows `Then`.
    pub fn judges(&self) -> bool {
        self.context.step.ty == gherkin::StepType::Then
    }

    /// The names in the arguments of one kind.
    pub fn names(&self, kind: Kind) -> impl Iterator<Item = &str> {
        self.arguments(kind).flat_map(list_of)
    }

    /// The arguments of one kind that the step gives.
    pub fn arguments(&self, kind: Kind) -> impl Iterator<Item = &str> {
        let names = self.definition.phrase.arguments.iter().filter(move |(_, own)| *own == kind);
        names.map(|(name, _)| self.text(name)).filter(|text| !text.is_empty())
    }
}

/// All step definitions.
pub struct Registry {
    definitions: Vec<Arc<Definition>>,
    /// For each set of definitions that some step matches, their collection. A collection copies its
    /// patterns, and one of them all would compile and try each for every step.
    collections: Known<Vec<usize>, Result<Arc<Collection<World>>, String>>,
    /// Most steps recur from feature to feature.
    bindings: Known<(gherkin::StepType, String), Result<Arc<Binding>, String>>,
}

/// Results by key, for features that load in parallel. No lock is held while one is made.
struct Known<K, V>(Mutex<FxHashMap<K, V>>);

impl<K: Eq + std::hash::Hash, V: Clone> Known<K, V> {
    fn new() -> Self {
        Known(Mutex::default())
    }

    fn get(&self, key: K, make: impl FnOnce() -> V) -> V {
        let map = || self.0.lock().unwrap_or_else(std::sync::PoisonError::into_inner);
        let known = map().get(&key).cloned();
        known.unwrap_or_else(|| {
            let value = make();
            map().entry(key).or_insert(value).clone()
        })
    }
}

impl Registry {
    /// The built-in steps, and some more.
    pub fn with(more: &[Step]) -> Result<Registry, LoadError> {
        let define = |&step: &Step| {
            let invalid = |cause| LoadError::at(step.location.path, step.location.line as usize, cause);
            let phrase = Phrase::parse(step.phrase).map_err(invalid)?;
            let anchor = Finder::new(&phrase.anchor).into_owned();
            Ok(Arc::new(Definition { step, phrase, anchor, regex: OnceLock::new() }))
        };
        let steps = crate::steps::TOPICS.iter().flat_map(|(_, steps)| *steps).chain(more);
        Ok(Registry {
            definitions: steps.map(define).collect::<Result<_, _>>()?,
            collections: Known::new(),
            bindings: Known::new(),
        })
    }

    /// Ties a step to its definition, or says why it cannot run.
    pub fn bind(&self, step: &gherkin::Step) -> Result<Arc<Binding>, String> {
        if step.table.is_some() || step.docstring.is_some() {
            return Err(
                "no step takes a data table or a doc string; the table of an outline needs `Examples:` above it".into(),
            );
        }
        self.bindings.get((step.ty, step.value.clone()), || self.find(step).map(Arc::new))
    }

    fn find(&self, step: &gherkin::Step) -> Result<Binding, String> {
        let text = normalised(&step.value);
        // Any step may follow any keyword, so all are filed, and looked up, under `Given`.
        let probe = gherkin::Step { value: text.to_ascii_lowercase(), ty: gherkin::StepType::Given, ..step.clone() };
        let collection = self.collection_for(&probe.value)?;
        let (_, spans, location, mut context) = match collection.find(&probe) {
            Ok(Some(found)) => found,
            Ok(None) => return Err(format!("no step reads `{text}`; the nearest is `{}`", self.nearest(&probe.value))),
            Err(ambiguous) => {
                let phrases = ambiguous.possible_matches.iter().map(|(_, location)| &self.at(*location).phrase.display);
                let phrases: Vec<String> = phrases.map(|phrase| format!("`{phrase}`")).collect();
                return Err(format!("`{text}` is ambiguous: it matches {}", phrases.join(" and ")));
            }
        };
        for (group, (_, matched)) in context.matches.iter_mut().enumerate() {
            *matched = spans.get(group).map_or("", |(start, end)| &text[start..end]).to_owned();
        }
        context.step = gherkin::Step { value: text, ..step.clone() };
        let binding = Binding { definition: self.at(location).clone(), context };
        unknown_name(&binding).map_or(Ok(binding), Err)
    }

    fn collection_for(&self, text: &str) -> Result<Arc<Collection<World>>, String> {
        let candidates = (0..self.definitions.len()).filter(|&index| self.definitions[index].may_match(text));
        let candidates: Vec<usize> = candidates.collect();
        self.collections.get(candidates.clone(), || self.collect(&candidates))
    }

    fn collect(&self, candidates: &[usize]) -> Result<Arc<Collection<World>>, String> {
        let mut collection = Collection::new();
        for definition in candidates.iter().map(|&index| &*self.definitions[index]) {
            collection =
                collection.given(Some(definition.step.location), definition.regex()?.clone(), definition.step.function);
        }
        Ok(Arc::new(collection))
    }

    fn at(&self, location: Option<cucumber::step::Location>) -> &Arc<Definition> {
        let found = self.definitions.iter().find(|definition| Some(definition.step.location) == location);
        found.expect("the collection holds only these definitions")
    }

    /// The line of an example that is most like a step, since an example shows a phrase in use.
    fn nearest(&self, text: &str) -> &'static str {
        let outline = |text: &str| {
            let words = text.split(' ').map(|word| match word.as_bytes() {
                [b'.', .., b'.'] => "._.",
                [b'\'', .., b'\''] => "'_'",
                _ => word,
            });
            words.collect::<Vec<_>>().join(" ").to_ascii_lowercase()
        };
        let wanted = outline(text);
        let lines = self.definitions.iter().flat_map(|definition| definition.step.example.lines());
        let scored = lines.filter_map(|line| line.trim().split_once(' ')).map(|(_, example)| {
            let example_outline = outline(example);
            (
                strsim::sorensen_dice(&wanted, &example_outline)
                    + strsim::normalized_levenshtein(&wanted, &example_outline),
                example,
            )
        });
        scored.min_by(|a, b| b.0.total_cmp(&a.0)).map_or("", |(_, example)| example)
    }
}

/// A misspelt name would select nothing, and the rule would never fail.
fn unknown_name(binding: &Binding) -> Option<String> {
    let names = |kinds: [Kind; 2]| kinds.into_iter().flat_map(|kind| binding.names(kind));
    let undeclared = |name: &&str| !schema::all().any(|schema| schema.declares(name));
    let entities = || schema::all().flat_map(|schema| schema.entities());
    // Among alternatives one wrong type leaves the step its meaning, so that is left to `lint`.
    let no_type = binding.arguments(Kind::Types).map(list_of).find(|types| types.iter().all(undeclared));
    if let Some(name) = names([Kind::Entity, Kind::Entities]).find(undeclared).or(no_type.map(|types| types[0])) {
        return Some(format!(
            "{name} is in no IFC schema{}",
            suggest::hint(name, entities().map(|entity| entity.name))
        ));
    }
    let name =
        names([Kind::Attribute, Kind::Attributes]).find(|name| !schema::all().any(|schema| schema.has_field(name)))?;
    let fields: std::collections::BTreeSet<&str> = entities().flat_map(|entity| entity.field_names()).collect();
    Some(format!("no entity of any IFC schema has an attribute {name}{}", suggest::hint(name, fields)))
}
