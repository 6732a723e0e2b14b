//! What may come next in a step: the language's words, and the models' own classes, sets, properties and values.

use std::borrow::Cow;
use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};
use std::sync::LazyLock;

use regex::Regex;
use serde::{Deserialize, Serialize};

use super::preview::OpenModel;
use crate::engine::{Cancel, Rule, Stepper, World};
use crate::ifc::{classification, materials, properties};
use crate::language::{Statement, reference};
use crate::model::{Instance, Model};

const MOST_CHOICES: usize = 30;
/// How alike, from 0 to 1, a name must be to a typed one that it does not contain.
const LEAST_LIKENESS: f64 = 0.6;

/// The text around the cursor.
#[derive(Deserialize)]
pub struct Typed {
    /// The lines above the cursor's.
    pub above: String,
    pub before: String,
    pub after: String,
}

#[derive(Debug, Serialize)]
pub struct Choice {
    pub label: String,
    /// Takes the place of `before` and `after`, which stand on either side of the cursor.
    text: String,
    before: String,
    after: String,
    /// How many elements have it.
    count: Option<usize>,
}

/// Each name, with how many have it.
type Counts = BTreeMap<String, usize>;

pub struct Completer<'c> {
    pub models: &'c [OpenModel],
    /// Loads the text of a feature.
    pub load: &'c dyn Fn(&str) -> Option<Rule>,
    pub cancel: &'c Cancel,
}

fn pattern(text: &str) -> Regex {
    Regex::new(text).expect("a valid pattern")
}

impl Completer<'_> {
    pub fn choices(&self, typed: &Typed) -> Vec<Choice> {
        static CLASS: LazyLock<Regex> = LazyLock::new(|| pattern(r"(?i)(?: \.\w*|\bIfc\w*)$"));
        let selection = selection_in(&typed.above);
        if typed.before.matches('\'').count() % 2 == 1 {
            self.texts(typed, &selection)
        } else if let Some(class) = CLASS.find(&typed.before) {
            self.classes(class.as_str().trim_start(), &typed.after)
        } else {
            self.words(typed, &selection)
        }
    }

    /// Within quotes.
    fn texts(&self, typed: &Typed, selection: &str) -> Vec<Choice> {
        static IN_SET: LazyLock<Regex> = LazyLock::new(|| pattern(r"(?:property|quantity) '([^']*)' in $"));
        static BRACKET: LazyLock<Regex> = LazyLock::new(|| pattern(r"\[([^\[\]]+)\][^\[\]]*$"));
        let (lead, start) = typed.before.rsplit_once('\'').unwrap_or_default();
        let counts = if lead.ends_with("property ") || lead.ends_with("quantity ") {
            let of_selection = self.count(selection, |element| property_names(element, lead.ends_with("quantity ")));
            // The step may read it from something else, such as the element's material.
            let has_it = of_selection
                .keys()
                .any(|name| name.to_lowercase().contains(&start.to_lowercase()) || is_like(name, start));
            if has_it {
                of_selection
            } else {
                self.count_all(&["IfcObjectDefinition", "IfcMaterial"], |owner| {
                    property_names(owner, lead.ends_with("quantity "))
                })
            }
        } else if let Some(found) = IN_SET.captures(lead) {
            self.count(selection, |element| set_names(element, &found[1]))
        } else if lead.ends_with("classification in ") || lead.ends_with("classifications in ") {
            self.count(selection, |element| {
                classification::classifications(element)
                    .into_iter()
                    .filter_map(|reference| reference.system())
                    .collect()
            })
        } else if let Some(found) = BRACKET.captures(lead) {
            self.values(selection, &found[1])
        } else if lead.contains("material") {
            self.count(selection, |element| materials::names_of(element).collect())
        } else {
            Counts::new()
        };
        // What follows is the rest of this text only if the line's quotes are paired.
        let is_closed = typed.after.matches('\'').count() % 2 == 1;
        let rest = if is_closed { typed.after.split_inclusive('\'').next().unwrap_or_default() } else { "" };
        let whole = format!("{start}{}", rest.trim_end_matches('\''));
        let choice = |(label, count): (String, usize)| {
            let quote = if label.contains('\'') { '"' } else { '\'' };
            Choice {
                text: format!("{quote}{label}{quote}"),
                label,
                before: format!("'{start}"),
                after: rest.into(),
                count: Some(count),
            }
        };
        ranked(counts, start, &whole).map(choice).collect()
    }

    /// `start` has a dot before it where the step needs one on either side.
    fn classes(&self, start: &str, after: &str) -> Vec<Choice> {
        let mut counts = Counts::new();
        for OpenModel { model, .. } in self.models {
            for entity in model.schema().entities().iter().filter(|entity| !model.ids_of(entity).is_empty()) {
                *counts.entry(entity.name.to_owned()).or_default() += model.ids_of(entity).len();
            }
        }
        let (dot, name) = start.strip_prefix('.').map_or(("", start), |name| (".", name));
        if name.len() <= "Ifc".len() {
            counts.retain(|name, _| self.models.iter().any(|open| is_object(&open.model, name)));
        }
        let length = after.find(|letter: char| !letter.is_alphanumeric()).unwrap_or(after.len());
        let rest = &after[..length + if after[length..].starts_with(dot) { dot.len() } else { 0 }];
        let choice = |(label, count): (String, usize)| Choice {
            text: format!("{label}{dot}"),
            label,
            before: name.into(),
            after: rest.into(),
            count: Some(count),
        };
        ranked(counts, name, name).map(choice).collect()
    }

    /// The phrases that start as the line ends, those that cover more of it first.
    fn words(&self, typed: &Typed, selection: &str) -> Vec<Choice> {
        let before = typed.before.as_str();
        let is_in_bracket = before.matches('[').count() > before.matches(']').count();
        let mut phrases = BTreeSet::from_iter(reference::words(is_in_bracket));
        if is_in_bracket {
            let selected = self.selected(selection);
            let entities = BTreeMap::from_iter(
                selected.iter().flat_map(instances).map(|element| (element.entity().name, element.entity())),
            );
            phrases.extend(entities.values().flat_map(|entity| entity.field_names()).map(str::to_owned));
        } else if !before.contains(']') {
            return Vec::new();
        }
        let starts = before.match_indices([' ', '[', '(']).map(|(place, _)| &before[place + 1..]);
        let mut choices: Vec<Choice> = Vec::new();
        for start in starts.filter(|start| !start.is_empty() || before.ends_with('[') || before.ends_with("] ")) {
            for phrase in phrases.iter().filter(|phrase| phrase.starts_with(start) && *phrase != start) {
                choices.push(Choice {
                    label: phrase.trim_end().into(),
                    text: phrase.clone(),
                    before: start.into(),
                    after: String::new(),
                    count: None,
                });
            }
            if !choices.is_empty() {
                break;
            }
        }
        choices
    }

    /// The worlds after a step that selects.
    fn selected(&self, selection: &str) -> Vec<World> {
        self.worlds_before(selection, "[it]").map(|(_, worlds)| worlds).unwrap_or_default()
    }

    /// A rule whose last step reads a value, and the worlds that this step meets.
    fn worlds_before(&self, selection: &str, subject: &str) -> Option<(Rule, Vec<World>)> {
        let rule = (self.load)(&format!(
            "Feature: Values\nScenario: Values\nGiven an {selection}\nThen {subject} is given\n"
        ))?;
        let feature = rule.feature()?;
        let select = |open: &OpenModel| {
            let mut stepper = Stepper::named(feature, &open.model, &open.name, self.cancel);
            stepper.run(&feature.scenarios.first()?.steps.first()?.binding).ok().map(|_| stepper.world)
        };
        let worlds = self.models.iter().filter_map(select).collect();
        Some((rule, worlds))
    }

    fn count(&self, selection: &str, names: impl Fn(Instance) -> Vec<Cow<str>>) -> Counts {
        counted(self.selected(selection).iter().flat_map(instances).map(names))
    }

    fn count_all(&self, entities: &[&str], names: impl Fn(Instance) -> Vec<Cow<str>>) -> Counts {
        let all =
            self.models.iter().flat_map(|open| entities.iter().flat_map(|entity| open.model.instances_of(entity)));
        counted(all.map(names))
    }

    /// The texts that a value comes to.
    fn values(&self, selection: &str, value: &str) -> Counts {
        let texts_of = |subject: String| {
            let (rule, worlds) = self.worlds_before(selection, &subject)?;
            let step = rule.feature()?.scenarios.first()?.steps.last()?;
            let statement = step.binding.as_ref().ok()?.parsed::<Statement>()?;
            Some(Vec::from_iter(worlds.iter().flat_map(|world| statement.texts(world))))
        };
        let texts =
            texts_of(format!("[{value}]")).or_else(|| texts_of(format!("some of [{value}]"))).into_iter().flatten();
        counted(texts.map(|texts| texts.into_iter().map(Cow::Owned).collect()))
    }
}

/// The classes of the nearest step above that selects some, as in `.IfcWall. or .IfcSlab.`.
fn selection_in(above: &str) -> String {
    static SELECTION: LazyLock<Regex> =
        LazyLock::new(|| pattern(r"(?im)^\s*\S+ an? (\.Ifc\w+\.(?:(?:,| or|, or) \.Ifc\w+\.)*)"));
    SELECTION.captures_iter(above).last().map_or(".IfcObject.".into(), |found| found[1].to_owned())
}

fn is_object(model: &Model, class: &str) -> bool {
    model
        .schema()
        .entity(class)
        .is_some_and(|entity| entity.is_named("IfcObjectDefinition") || entity.is_named("IfcMaterial"))
}

fn instances(world: &World) -> impl Iterator<Item = Instance<'_>> {
    world.members().filter_map(|member| member.instance())
}

fn sets(owner: Instance<'_>) -> impl Iterator<Item = properties::PropertySet<'_>> {
    properties::own_sets(owner).chain(properties::inherited_sets(owner))
}

fn property_names(owner: Instance<'_>, only_quantities: bool) -> Vec<Cow<'_, str>> {
    let sets = sets(owner).filter(|set| !only_quantities || set.instance().is_a("IfcElementQuantity"));
    sets.flat_map(|set| set.properties()).map(|property| property.name()).collect()
}

fn set_names<'m>(owner: Instance<'m>, property: &str) -> Vec<Cow<'m, str>> {
    sets(owner).filter(|set| set.properties().any(|own| own.is_named(property))).map(|set| set.name()).collect()
}

/// Of each element's names.
fn counted<'m>(all: impl Iterator<Item = Vec<Cow<'m, str>>>) -> Counts {
    let mut counts = BTreeMap::<Cow<str>, usize>::new();
    for name in all.flat_map(BTreeSet::from_iter) {
        *counts.entry(name).or_default() += 1;
    }
    let can_be_written = |name: &str| !name.trim().is_empty() && !name.contains(char::is_control);
    counts
        .into_iter()
        .filter(|(name, _)| can_be_written(name))
        .map(|(name, count)| (name.into_owned(), count))
        .collect()
}

fn is_like(name: &str, typed: &str) -> bool {
    strsim::normalized_damerau_levenshtein(&name.to_lowercase(), &typed.to_lowercase()) >= LEAST_LIKENESS
}

/// Those that begin with `start`, those that contain it, and those that are like the `whole` word; the commonest first.
fn ranked(counts: Counts, start: &str, whole: &str) -> impl Iterator<Item = (String, usize)> + use<> {
    let start = start.to_lowercase();
    let rank = |name: &str| match name.to_lowercase().find(&start) {
        _ if name == whole => Some(0),
        Some(0) => Some(1),
        Some(_) => Some(2),
        None => is_like(name, whole).then_some(3),
    };
    let mut found =
        Vec::from_iter(counts.into_iter().filter_map(|(name, count)| Some((rank(&name)?, Reverse(count), name))));
    found.sort_unstable();
    found.into_iter().take(MOST_CHOICES).map(|(_, Reverse(count), name)| (name, count))
}
