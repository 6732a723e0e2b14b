//! Finds the definition of each step, and parses its arguments.

use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use cucumber::codegen::{StepConstructor, WorldInventory, inventory};
use cucumber::step::{Collection, Context, Location};
use gherkin::StepType;
use regex_lite::{CaptureLocations, Regex};
use rustc_hash::FxHashMap;

use super::args::Surroundings;
use super::binding::{Binding, Definition};
use super::phrase::{Kind, Phrase, is_table_marker, normalised};
use super::tables::Tables;
use super::{Args, LoadError, Step, Undecided, World, suggest};
use crate::message::{Message, say};
use crate::schema;

/// The step definitions that features may use, besides those of cucumber's attributes.
#[derive(Clone)]
pub struct Vocabulary {
    pub steps: Vec<Step>,
    /// The phrase that the author of an unknown step probably wants, judged by its meaning.
    pub advice: fn(&str) -> Option<Message>,
}

/// A definition that [`step!`](crate::step!) made, ready for matching.
struct Entry {
    definition: Arc<Definition>,
    /// Compiled only when a step contains the phrase's literal text. It meets a few short texts, so what counts is
    /// the time to compile it, which `regex` takes five times as much of.
    regex: OnceLock<Result<Regex, regex_lite::Error>>,
}

/// A definition that reads a step, and where in the step each of its groups is.
type Match<'e> = (&'e Entry, &'e Regex, CaptureLocations);

impl Entry {
    /// `text` is in lower case.
    fn read(&self, text: &str) -> Result<Option<Match<'_>>, Undecided> {
        let Definition { step, phrase } = &*self.definition;
        if !phrase.may_match(text) {
            return Ok(None);
        }
        let regex = self.regex.get_or_init(|| Regex::new(&phrase.pattern)).as_ref();
        let regex = regex.map_err(|error| {
            Undecided::of(say!("phrase-invalid", place = step.location.to_string(), error = error.to_string()))
        })?;
        let mut spans = regex.capture_locations();
        Ok(regex.captures_read(&mut spans, text).map(|_| (self, regex, spans)))
    }
}

/// All step definitions.
pub struct Registry {
    entries: Vec<Entry>,
    advice: fn(&str) -> Option<Message>,
    /// The steps that `#[given]`, `#[when]` and `#[then]` declare anywhere in the program.
    attributed: Collection<World>,
    /// Most steps recur from feature to feature.
    matches: Mutex<FxHashMap<(StepType, String), Bound>>,
}

type Bound = Result<Arc<Binding>, Undecided>;

impl Registry {
    pub fn new(vocabulary: &Vocabulary) -> Result<Registry, LoadError> {
        // Steps need it to load, and the pool is idle until their files have been listed.
        rayon::spawn(|| _ = schema::Release::Ifc4x3.schema());
        let enter = |&step: &Step| {
            let invalid =
                |cause| LoadError::said(step.location.path, Some(step.location.line as usize), Message::from(cause));
            let phrase = Phrase::parse(step.phrase).map_err(invalid)?;
            Ok(Entry { definition: Arc::new(Definition { step, phrase }), regex: OnceLock::new() })
        };
        Ok(Registry {
            entries: vocabulary.steps.iter().map(enter).collect::<Result<_, _>>()?,
            advice: vocabulary.advice,
            attributed: <World as cucumber::World>::collection(),
            matches: Mutex::default(),
        })
    }

    /// Ties a step to its definition and parses its arguments, or says why it cannot run.
    ///
    /// The tests check the names in a step that `is_built_in`. Doing so at every start would read every schema.
    pub fn bind(
        &self,
        step: &gherkin::Step,
        tables: &Arc<Tables>,
        earlier: &[Option<Arc<Binding>>],
        is_built_in: bool,
    ) -> Bound {
        let found = self.find_once(step)?;
        if !is_built_in {
            check_names(&found)?;
        }
        found.placeholders(Kind::Table).try_for_each(|name| tables.check(found.args.unquoted(name), |_| Ok(())))?;
        let Some(parse) = found.definition.step.parse else { return Ok(found) };
        let mut binding = Arc::unwrap_or_clone(found);
        binding.args.surroundings = Some(Surroundings { tables: tables.clone(), earlier: earlier.to_vec() });
        let parsed = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| parse(&binding.args)));
        let parsed = parsed.map_err(|panic| Undecided::from_panic(&*panic))?;
        binding.parsed = Some(parsed.map_err(|reason| self.with_nearest(reason, &binding))?);
        binding.args.surroundings = None;
        Ok(Arc::new(binding))
    }

    /// Whether some definition reads this text.
    pub fn knows(&self, text: &str) -> bool {
        let lower = normalised(text).to_ascii_lowercase();
        // A sentence of a description may well have a bracket somewhere.
        let has_grammar = ["[", "some of [", "each of [", "none of ["].iter().any(|start| lower.starts_with(start));
        let reads = |entry: &Entry| !entry.definition.step.has_own_grammar && !matches!(entry.read(&lower), Ok(None));
        has_grammar || self.entries.iter().any(reads)
    }

    /// Features load in parallel, so no lock is held during the search.
    fn find_once(&self, step: &gherkin::Step) -> Bound {
        let find = || self.find(step).and_then(checked).map(Arc::new);
        if step.table.is_some() || step.docstring.is_some() {
            return find();
        }
        let (key, all) =
            ((step.ty, step.value.clone()), || self.matches.lock().unwrap_or_else(PoisonError::into_inner));
        let known = all().get(&key).cloned();
        known.unwrap_or_else(|| {
            let found = find();
            all().entry(key).or_insert(found).clone()
        })
    }

    fn find(&self, step: &gherkin::Step) -> Result<Binding, Undecided> {
        let step = gherkin::Step { value: normalised(&step.value), ..step.clone() };
        let attributed = self.find_attributed(&step)?;
        match (self.find_declared(&step, attributed.is_none())?, attributed) {
            (Some(only), None) | (None, Some(only)) => Ok(only),
            (Some(one), Some(other)) => {
                Err(ambiguous(&step, [one, other].iter().map(|found| found.definition.phrase.display.as_str())))
            }
            (None, None) => Err(self.unknown(&step.value)),
        }
    }

    fn find_attributed(&self, step: &gherkin::Step) -> Result<Option<Binding>, Undecided> {
        let found = self.attributed.find(step);
        let found =
            found.map_err(|all| ambiguous(step, all.possible_matches.iter().map(|(regex, _)| regex.as_str())))?;
        Ok(found.map(|(&function, _, location, context)| {
            let location = location.unwrap_or(Location { path: "", line: 0, column: 0 });
            let step = Step::define(function, None, (location.path, location.line, location.column), ["", "", ""]);
            let phrase = Phrase::opaque(attributed_pattern(location).unwrap_or_default());
            Binding {
                definition: Arc::new(Definition { step, phrase }),
                args: context.into(),
                parsed: None,
                means_classes: false,
            }
        }))
    }

    fn find_declared(&self, step: &gherkin::Step, is_last_chance: bool) -> Result<Option<Binding>, Undecided> {
        let text = step.value.to_ascii_lowercase();
        let reading = |last_resort: bool| {
            let entries = self.entries.iter().filter(move |entry| entry.definition.step.has_own_grammar == last_resort);
            entries.filter_map(|entry| entry.read(&text).transpose())
        };
        let mut found = reading(false).collect::<Result<Vec<Match>, _>>()?;
        if found.is_empty() && is_last_chance {
            found.extend(reading(true).next().transpose()?);
        } else if found.len() > 1 {
            return Err(ambiguous(step, found.iter().map(|(entry, ..)| entry.definition.phrase.display.as_str())));
        }
        Ok(found.pop().map(|(entry, regex, spans)| {
            let as_written = |group| spans.get(group).map_or("", |(start, end)| &step.value[start..end]).to_owned();
            let names = regex.capture_names().map(|name| name.map(str::to_owned));
            let context = Context { step: step.clone(), matches: names.zip((0..).map(as_written)).collect() };
            Binding { definition: entry.definition.clone(), args: context.into(), parsed: None, means_classes: false }
        }))
    }

    fn nearest(&self, text: &str) -> Option<&'static str> {
        let steps = self.entries.iter().map(|entry| &entry.definition.step).filter(|step| !step.has_own_grammar);
        let lines = steps.flat_map(|step| step.example.lines()).filter_map(|line| line.trim().split_once(' '));
        suggest::nearest_step(text, lines.map(|(_, example)| example))
    }

    fn unknown(&self, text: &str) -> Undecided {
        let hint = (self.advice)(text).or_else(|| Some(say!("nearest-step", example = self.nearest(text)?)));
        Undecided::of(say!("unknown-step", text)).hint(hint.unwrap_or_else(|| say!("see-the-steps")))
    }

    /// A mistyped phrase that has a bracket in it comes to the language, whose error would be beside the point.
    fn with_nearest(&self, reason: Undecided, binding: &Binding) -> Undecided {
        let text = &binding.args.context.step.value;
        let nearest =
            (binding.definition.step.has_own_grammar && text.contains('[')).then(|| self.nearest(text)).flatten();
        reason.hint(nearest.map(|example| say!("nearest-graph-step", example)))
    }
}

fn attributed_pattern(location: Location) -> Option<String> {
    fn among<S: inventory::Collect + StepConstructor<World>>(location: Location) -> Option<String> {
        let mut steps = inventory::iter::<S>.into_iter().map(StepConstructor::inner);
        steps.find(|(own, ..)| *own == location).map(|(_, regex, _)| regex().to_string())
    }
    let given = among::<<World as WorldInventory>::Given>(location);
    given
        .or_else(|| among::<<World as WorldInventory>::When>(location))
        .or_else(|| among::<<World as WorldInventory>::Then>(location))
}

fn ambiguous<'p>(step: &gherkin::Step, phrases: impl Iterator<Item = &'p str>) -> Undecided {
    let phrases = crate::message::all_of(phrases.map(|phrase| format!("`{phrase}`")));
    Undecided::of(say!("ambiguous-step", text = &step.value, phrases))
}

/// Refuses what the kinds of the placeholders show to be wrong.
fn checked(binding: Binding) -> Result<Binding, Undecided> {
    binding.placeholders(Kind::Number).try_for_each(|name| binding.args.number(name).map(drop))?;
    check_attachments(&binding.definition, &binding.args)?;
    Ok(binding)
}

/// A table that a step ignores would be a demand that is never made.
fn check_attachments(definition: &Definition, args: &Args) -> Result<(), Undecided> {
    let wants_table = definition.phrase.arguments.iter().any(|(name, _)| is_table_marker(args.text(name)));
    let cause = if wants_table && args.cells().next().is_none() {
        say!("needs-data-table")
    } else if definition.step.reads_attachments || definition.step.has_own_grammar {
        return Ok(());
    } else if args.doc_string().is_some() {
        say!("takes-no-doc-string")
    } else if !wants_table && !args.rows().is_empty() {
        return Err(Undecided::of(say!("takes-no-data-table")).hint(say!("where-tables-go")));
    } else {
        return Ok(());
    };
    Err(Undecided::of(cause))
}

/// A misspelt name would select nothing, and the rule would never fail.
fn check_names(binding: &Binding) -> Result<(), Undecided> {
    let names = |kinds: [Kind; 2]| kinds.into_iter().flat_map(|kind| binding.names(kind));
    // Among alternatives one wrong type leaves the step its meaning, so that is left to `lint`.
    let is_declared = |name: &&str| schema::all().any(|schema| schema.declares(name));
    let mut types = binding.placeholders(Kind::Types).map(|name| binding.args.list(name));
    let no_type = types.find(|types| !types.iter().any(is_declared)).and_then(|types| types.first().copied());
    names([Kind::Entity, Kind::Entities]).chain(no_type).try_for_each(suggest::expect_declared)?;
    names([Kind::Attribute, Kind::Attributes]).try_for_each(suggest::expect_attribute)
}
