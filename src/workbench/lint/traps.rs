//! Graph steps that run, but probably do not mean what their author does.
//!
//! buildingSMART's rules rely on each of these behaviours, so they stay. A warning gives the phrase to use,
//! and a tag such as `@allow-file-units` says that the behaviour is meant.

use crate::engine::{Binding, Diagnostic, Feature, Flow, Kind, Outlook, Scenario, did_you_mean};
use crate::ids::Facet;
use crate::ifc::classes::Class;
use crate::language::{self, Dimension, NamedValue, Standard, Statement};
use crate::message::{Message, say};
use crate::schema::{Definition, Kinds, Release, Type};

/// Those of all warnings, for `@allow-` tags.
pub(super) fn names() -> impl Iterator<Item = &'static str> {
    NAMES.into_iter().chain(language::WARNINGS)
}

const NAMES: [&str; 15] = [
    "second-selection",
    "model-count",
    "file-units",
    "own-predefined-type",
    "text-order",
    "vanished-lists",
    "inner-lists",
    "missing-values",
    "exact-entity",
    "aggregation",
    "facet-holder",
    "no-judgement",
    "beyond-the-scenario",
    "literal-entity",
    "si-units",
];

pub(super) fn warnings(feature: &Feature, scenario: &Scenario) -> Vec<(usize, Diagnostic)> {
    let Ok(steps) = scenario.steps.iter().map(|step| step.binding.as_deref()).collect::<Result<Vec<&Binding>, _>>()
    else {
        return Vec::new();
    };
    let releases = Outlook::allowed(steps.iter().copied());
    let mut outlooks: Vec<Outlook> = releases.iter().map(|release| Outlook::new(release.schema())).collect();
    let (standard, mut stored, mut warnings) = (Standard::new(feature.tables.clone()), Vec::new(), Vec::new());
    let (mut start, mut lists, mut most_lists) = (0, 0, 0);
    for (place, (&step, written)) in steps.iter().zip(&scenario.steps).enumerate() {
        let selected = Vec::from_iter(outlooks.iter().filter_map(Outlook::now).filter(|kinds| !kinds.is_empty()));
        let at = At {
            step,
            earlier: &steps[start..place],
            later: &steps[place + 1..],
            selected,
            lists,
            most_lists,
            stored: &stored,
            standard: &standard,
            releases: &releases,
        };
        warnings.extend(at.warnings().into_iter().map(|warning| (written.line, warning)));
        lists += usize::from(at.opens_list());
        most_lists += usize::from(at.may_open_list());
        if step.flow() == Flow::Starts {
            (start, lists, most_lists) = (place, 0, 0);
        }
        outlooks.iter_mut().for_each(|outlook| outlook.take(Some(step)));
        if step.flow() == Flow::Follows && outlooks.iter().filter_map(Outlook::now).any(holds_text) {
            stored.push(step.args.unquoted("name").to_lowercase());
        }
    }
    warnings
}

/// A step in its scenario.
struct At<'s> {
    step: &'s Binding,
    /// From the step that made the selection.
    earlier: &'s [&'s Binding],
    later: &'s [&'s Binding],
    /// In each schema that gets this far, as far as that is known.
    selected: Vec<&'s Kinds>,
    /// How many lists have been opened.
    lists: usize,
    /// How many may have been, where not all is known of the steps.
    most_lists: usize,
    /// The names under which a text may be stored.
    stored: &'s [String],
    standard: &'s Standard,
    releases: &'s [Release],
}

fn moves(step: &Binding) -> bool {
    let follows = step.flow() == Flow::Relates && step.args.has("follow");
    follows || matches!(step.flow(), Flow::Starts | Flow::Follows | Flow::Moves | Flow::Referenced | Flow::GoesBack)
}

fn filters(step: &Binding) -> bool {
    !step.judges() && !moves(step) && !matches!(step.flow(), Flow::Model | Flow::Schema | Flow::Counts)
}

fn holds_text(kinds: &Kinds) -> bool {
    let is_text = |name| matches!(kinds.schema.named_type(name).map(|own| &own.definition), Some(Definition::Defined(inner)) if matches!(kinds.schema.underlying(inner), Type::String { .. }));
    kinds.type_names().any(is_text)
}

fn warn(name: &'static str, word: &str, message: Message, hint: impl Into<Option<Message>>) -> Diagnostic {
    Diagnostic::new(message).hint(hint).at_word(word).allowed_by(name)
}

fn write(text: String) -> Message {
    say!("write", text)
}

impl At<'_> {
    fn warnings(&self) -> Vec<Diagnostic> {
        let statement = self.step.parsed::<Statement>();
        let of_language = statement
            .map(|statement| &statement.warnings)
            .or(self.step.parsed::<NamedValue>().map(|named| &named.warnings));
        let mut warnings = of_language.cloned().unwrap_or_else(|| self.pattern_syntax());
        if self.step.definition.step.has_own_grammar {
            return warnings;
        }
        let traps = [
            Self::beyond_the_scenario,
            Self::literal_entity,
            Self::second_selection,
            Self::model_count,
            Self::file_units,
            Self::own_predefined_type,
            Self::text_order,
            Self::vanished_lists,
            Self::inner_lists,
            Self::missing_values,
            Self::exact_entity,
            Self::aggregation,
            Self::facet,
            Self::no_judgement,
        ];
        warnings.extend(traps.into_iter().filter_map(|trap| trap(self)));
        warnings
    }

    fn pattern_syntax(&self) -> Vec<Diagnostic> {
        self.step.args.list("values").into_iter().filter_map(language::literal::taken_literally).collect()
    }

    fn may_open_list(&self) -> bool {
        self.opens_list()
            || self.step.flow() == Flow::Unknown
            || self.step.flow() == Flow::Follows && self.selected.is_empty()
    }

    /// An argument that asks for more lists, steps or attributes than there are.
    fn beyond_the_scenario(&self) -> Option<Diagnostic> {
        let (args, asked) = (&self.step.args, self.step.args.count("count").ok()?);
        let steps = self
            .earlier
            .iter()
            .filter(|step| !matches!(step.flow(), Flow::Model | Flow::Schema | Flow::Counts))
            .count();
        let attributes = self.step.names(Kind::Attributes).count();
        let message = if self.step.definition.phrase.display.contains("at depth") && asked > self.most_lists {
            say!("depth-not-opened", asked, opened = self.most_lists)
        } else if self.step.flow() == Flow::GoesBack && asked > steps {
            say!("steps-not-made", asked, steps)
        } else if attributes > 0
            && (0..=attributes).all(|count| args.comparison().holds(count, asked) == args.comparison().holds(0, asked))
        {
            say!("count-always-the-same", asked, attributes)
        } else {
            return None;
        };
        Some(warn("beyond-the-scenario", args.text("count"), message, None))
    }

    /// In a rule whose type makes entities literal, a condition in brackets expects a class.
    fn literal_entity(&self) -> Option<Diagnostic> {
        let has_condition = self.later.iter().any(|step| step.definition.step.has_own_grammar);
        if self.step.flow() != Flow::Starts
            || self.step.means_classes
            || self.step.args.subtypes() == Some(false)
            || !has_condition
        {
            return None;
        }
        let is_named_otherwise = |release: &Release, name: &str| {
            let class = Class::named(release.schema(), name);
            release.schema().entity(name).is_none() && (class.entity.is_some() || class.type_entity.is_some())
        };
        let mut pairs = self
            .step
            .args
            .list("entity")
            .into_iter()
            .flat_map(|name| self.releases.iter().map(move |release| (release, name)));
        let (release, name) = pairs.find(|(release, name)| is_named_otherwise(release, name))?;
        Some(warn("literal-entity", name, say!("literal-entity", name, schema = release.family()), None))
    }

    fn all_are(&self, entity: &str) -> bool {
        !self.selected.is_empty() && self.selected.iter().all(|kinds| kinds.entities().all(|own| own.is_named(entity)))
    }

    fn first_selection(&self) -> Option<&str> {
        self.earlier.first().filter(|first| first.flow() == Flow::Starts).map(|first| first.args.list("entity")[0])
    }

    fn opens_list(&self) -> bool {
        let has_list = |kinds: &&Kinds| {
            kinds.entities().any(|entity| {
                entity.slot(self.step.args.text("attribute")).is_some_and(|slot| kinds.schema.is_list(entity, slot))
            })
        };
        match self.step.flow() {
            Flow::Follows => self.selected.iter().any(has_list),
            Flow::Relates | Flow::Referenced => moves(self.step),
            _ => false,
        }
    }

    fn second_selection(&self) -> Option<Diagnostic> {
        let first = self
            .first_selection()
            .filter(|_| self.step.flow() == Flow::Starts && !self.earlier.iter().any(|step| step.judges()))?;
        let second = self.step.args.list("entity")[0];
        Some(if self.earlier.iter().any(|step| filters(step)) {
            warn("second-selection", second, say!("filters-are-dropped", first), say!("depend-on-filters", first))
        } else {
            warn("second-selection", second, say!("selection-is-dropped", first), say!("select-both", first, second))
        })
    }

    fn model_count(&self) -> Option<Diagnostic> {
        let (holder, entity) =
            (self.first_selection().filter(|_| self.step.flow() == Flow::Counts)?, self.step.args.text("entity"));
        let list = if entity.eq_ignore_ascii_case("IfcSpace") {
            "its spaces".to_owned()
        } else {
            format!("its contents where class is {entity}")
        };
        let hint = say!("for-that-write", text = format!("[count of {list}] must be at least 1"));
        self.all_are("IfcObject").then(|| warn("model-count", entity, say!("counts-in-whole-model", holder), hint))
    }

    fn file_units(&self) -> Option<Diagnostic> {
        let args = &self.step.args;
        let attribute = Some(args.text("attribute")).filter(|_| self.step.flow() == Flow::TestsAttribute);
        let mut numbers = ["number", "values"]
            .into_iter()
            .flat_map(|name| args.list(name))
            .filter(|text| text.parse().is_ok_and(|number: f64| number != 0.0));
        let constant = || {
            crate::engine::expression::Expression::parse(args.text("expression"))
                .ok()
                .filter(|own| own.adds_a_constant())
                .map(|_| args.text("expression"))
        };
        let number = numbers
            .next()
            .filter(|_| attribute.is_some() || matches!(self.step.flow(), Flow::TestsValue | Flow::TestsLists))
            .or_else(constant)?;
        let held = |kinds: &&Kinds| attribute.map_or((*kinds).clone(), |name| kinds.along(name));
        let dimensions =
            self.selected.iter().map(held).flat_map(|kinds| Vec::from_iter(kinds.type_names().map(Dimension::of_type)));
        let dimensions = Vec::from_iter(dimensions.filter(|&own| own != Dimension::NONE));
        let unit = dimensions.iter().find(|&&own| own == Dimension::LENGTH).or(dimensions.first())?.si_unit().symbol;
        let value = attribute
            .filter(|&name| name != "NominalValue")
            .or_else(|| self.earlier.last().map(|step| step.args.text("attribute")));
        let value = value.filter(|name| !name.is_empty() && !name.ends_with("Value")).unwrap_or("property 'Its name'");
        let example = if args.has("expression") { format!("1 {unit}") } else { format!("{number} {unit}") };
        let hint = say!("give-the-number-its-unit", text = format!("[{value}] must be at least {example}"));
        Some(warn("file-units", number, say!("compares-in-file-units"), hint))
    }

    fn own_predefined_type(&self) -> Option<Diagnostic> {
        let reads_it = self.step.args.is("attribute", "PredefinedType")
            && matches!(self.step.flow(), Flow::TestsAttribute | Flow::Follows);
        let has_types =
            |kinds: &&Kinds| kinds.entities().any(|entity| kinds.schema.declares(&format!("{}Type", entity.name)));
        let value = self.step.args.list("values").first().map_or("given".into(), |value| format!("'{value}'"));
        let hint = write(format!("[predefined type] is {value}"));
        (reads_it && self.selected.iter().any(has_types)).then(|| {
            warn("own-predefined-type", self.step.args.text("attribute"), say!("empty-where-type-gives-it"), hint)
        })
    }

    fn text_order(&self) -> Option<Diagnostic> {
        let args = &self.step.args;
        let mut names = ["left", "right"].into_iter().map(|name| args.unquoted(name));
        let name = names.find(|name| {
            self.step.flow() == Flow::ReadsStored
                && args.comparison().orders()
                && self.stored.contains(&name.to_lowercase())
        })?;
        let text = "[number in property 'FireRating'] must be at least [number in property 'FireRating' of its host]";
        Some(warn("text-order", name, say!("may-be-a-text", name), say!("write-or-the-like", text)))
    }

    fn is_filtered(&self) -> bool {
        self.earlier
            .iter()
            .skip_while(|step| !moves(step) || step.flow() == Flow::Starts)
            .any(|step| filters(step) || step.flow() == Flow::Relates)
    }

    fn vanished_lists(&self) -> Option<Diagnostic> {
        let args = &self.step.args;
        let needs_some = self.step.flow() == Flow::TestsLists
            && args.count("wanted").is_ok_and(|wanted| !args.comparison().holds(0, wanted));
        let is_existence = self.step.flow() == Flow::Exists && self.all_first_are_objects();
        let (entity, text) =
            (self.first_selection()?, "[count of its spaces where LongName is 'Toilet'] must be at least 1");
        (self.step.judges() && (needs_some && self.is_filtered() || is_existence)).then(|| {
            warn("vanished-lists", "", say!("nothing-left-is-not-judged", entity), say!("write-or-the-like", text))
        })
    }

    /// Whether the scenario started from things that a model has many of.
    fn all_first_are_objects(&self) -> bool {
        let is_object = |name: &str| {
            crate::schema::all()
                .filter_map(|schema| schema.entity(name))
                .next()
                .is_some_and(|own| own.is_named("IfcObject"))
        };
        self.first_selection().is_some_and(is_object) && self.earlier.iter().skip(1).any(|step| moves(step))
    }

    fn inner_lists(&self) -> Option<Diagnostic> {
        let args = &self.step.args;
        let compares =
            self.step.flow() == Flow::TestsLists && !args.has("count") && !args.has("wanted") && !args.has("number");
        (compares && (self.lists > 1 || self.lists == 1 && self.is_filtered()))
            .then(|| warn("inner-lists", "", say!("compares-innermost-lists"), say!("across-the-selection")))
    }

    fn missing_values(&self) -> Option<Diagnostic> {
        let name = self.step.args.text("attribute");
        let is_optional = |kinds: &&Kinds| {
            kinds.entities().any(|entity| entity.position(name).is_some_and(|place| entity.attributes[place].optional))
                && kinds.along(name).entities().next().is_none()
        };
        let is_first_move = self.step.flow() == Flow::Follows && !self.earlier.iter().skip(1).any(|step| moves(step));
        let is_demanded = self.earlier.iter().any(|step| step.args.is("attribute", name));
        let is_judged = self.later.first().is_some_and(|next| next.judges() && !next.definition.step.sees_absent);
        (is_first_move
            && is_judged
            && !is_demanded
            && self.all_are("IfcObject")
            && self.selected.iter().any(is_optional))
        .then(|| warn("missing-values", name, say!("without-it-not-judged", name), say!("to-flag-it", name)))
    }

    fn exact_entity(&self) -> Option<Diagnostic> {
        let args = &self.step.args;
        let lets_pass = self.step.flow() == Flow::TestsType
            && args.subtypes().is_none()
            && self.step.judges() == args.negates("is");
        let subtype = |name: &str| {
            let mut entities = self.selected.iter().flat_map(|kinds| kinds.entities());
            entities.find(|own| {
                own.is_named("IfcElement")
                    && own.is_named(name)
                    && !self.step.names(Kind::Types).any(|named| own.name.eq_ignore_ascii_case(named))
            })
        };
        let (name, subtype) =
            self.step.names(Kind::Types).filter(|_| lets_pass).find_map(|name| Some((name, subtype(name)?.name)))?;
        Some(warn("exact-entity", name, say!("leaves-out-subtypes", subtype), say!("class-or-excluding", name)))
    }

    fn aggregation(&self) -> Option<Diagnostic> {
        let name = Some(self.step.args.text("entity")).filter(|_| self.step.flow() == Flow::TestsWhole)?;
        let whole = crate::schema::all().find_map(|schema| schema.entity(name))?;
        let way = match () {
            () if whole.is_named("IfcZone") => "zones",
            () if whole.is_named("IfcSystem") => "systems",
            () if whole.is_named("IfcGroup") => "groups",
            () if whole.is_named("IfcSpace") && self.all_are("IfcElement") => "space",
            () if whole.is_named("IfcSpatialStructureElement") && self.all_are("IfcElement") => "storey",
            () => return None,
        };
        Some(warn(
            "aggregation",
            name,
            say!("assigned-means-aggregated", name),
            write(format!("[its {way}] must be given")),
        ))
    }

    fn facet(&self) -> Option<Diagnostic> {
        let (args, facet) = (&self.step.args, self.step.parsed::<Statement>()?.facets().next()?);
        let is_object = |kinds: &&Kinds| kinds.entities().any(|entity| entity.is_named("IfcObjectDefinition"));
        if matches!(facet, Facet::Material(_) | Facet::PartOf(_))
            && !self.selected.is_empty()
            && !self.selected.iter().any(is_object)
        {
            let message = say!("facet-never-holds", entity = self.selected.last()?.describe());
            return Some(warn("facet-holder", "", message, say!("for-its-own-name")));
        }
        let (name, set) =
            Some((args.unquoted("name"), args.unquoted("set"))).filter(|_| matches!(facet, Facet::Property(_)))?;
        if !self.standard.defines(set, self.releases) {
            return Some(self.standard.misspelt_set(set, self.releases)?.at_word(set));
        }
        let members = self.standard.members_of(set, self.releases);
        let Some(member) = members.iter().find(|member| member.name == name) else {
            let hint = did_you_mean(name, members.iter().map(|member| member.name.as_str()));
            return Some(warn("standard-name", name, say!("standard-set-lacks", set, name), hint));
        };
        // Few lengths are 100 m, and no strength is 30 Pa.
        let (unit, number) = (member.dimension()?.si_unit().symbol, args.number("number").ok()?.abs());
        let is_unlikely =
            unit == "m" && number >= 50.0 || unit == "Pa" && name.contains("Str") && (1.0..1e4).contains(&number);
        is_unlikely.then(|| {
            warn("si-units", args.text("number"), say!("bare-number-is-si", unit), say!("give-the-bound-its-unit"))
        })
    }

    fn no_judgement(&self) -> Option<Diagnostic> {
        let only_moves = |step: &Binding| moves(step) && step.flow() != Flow::Relates;
        let is_last = self.step.judges() && only_moves(self.step) && self.later.iter().all(|step| only_moves(step));
        let value = Some(self.step.args.text("attribute")).filter(|name| !name.is_empty()).unwrap_or("Name");
        let hint = say!("write-or-the-like", text = format!("[{value}] must be given"));
        is_last.then(|| warn("no-judgement", "", say!("only-moves"), hint))
    }
}
