//! Graph steps that run, but probably do not mean what their author does.
//!
//! buildingSMART's rules rely on each of these behaviours, so they stay. A warning gives the phrase to use,
//! and a tag such as `@allow-file-units` says that the behaviour is meant.

use super::Remark;
use crate::engine::{Binding, Feature, Flow, Kind, Outlook, Scenario};
use crate::ids::Facet;
use crate::language::{Dimension, Standard, Statement};
use crate::schema::{Definition, Kinds, Release, Type};

/// The name of a trap, and what to say of it.
pub(super) type Warning = (&'static str, Remark);

pub(super) const NAMES: [&str; 14] = [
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
    "standard-name",
    "si-units",
];

pub(super) fn warnings(feature: &Feature, scenario: &Scenario) -> Vec<(usize, Warning)> {
    let Ok(steps) = scenario.steps.iter().map(|step| step.binding.as_deref()).collect::<Result<Vec<&Binding>, _>>()
    else {
        return Vec::new();
    };
    let releases = Outlook::allowed(steps.iter().copied());
    let mut outlooks: Vec<Outlook> = releases.iter().map(|release| Outlook::new(release.schema())).collect();
    let (standard, mut stored, mut warnings) = (Standard::new(feature.tables.clone()), Vec::new(), Vec::new());
    let (mut start, mut lists) = (0, 0);
    for (place, (&step, written)) in steps.iter().zip(&scenario.steps).enumerate() {
        let selected = Vec::from_iter(outlooks.iter().filter_map(Outlook::now).filter(|kinds| !kinds.is_empty()));
        let at = At {
            step,
            earlier: &steps[start..place],
            later: &steps[place + 1..],
            selected,
            lists,
            stored: &stored,
            standard: &standard,
            releases: &releases,
        };
        warnings.extend(at.warnings().into_iter().map(|warning| (written.line, warning)));
        lists += usize::from(at.opens_list());
        if step.flow() == Flow::Starts {
            (start, lists) = (place, 0);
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

fn warn(name: &'static str, word: &str, message: String) -> Option<Warning> {
    Some((name, Remark::on(word, message)))
}

impl At<'_> {
    fn warnings(&self) -> Vec<Warning> {
        if let Some(statement) = self.step.parsed::<Statement>().filter(|_| self.step.definition.step.has_own_grammar) {
            return statement.warnings.iter().map(|warning| ("standard-name", warning.into())).collect();
        }
        let traps = [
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
        traps.into_iter().filter_map(|trap| trap(self)).collect()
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

    fn second_selection(&self) -> Option<Warning> {
        let first = self
            .first_selection()
            .filter(|_| self.step.flow() == Flow::Starts && !self.earlier.iter().any(|step| step.judges()))?;
        let second = self.step.args.list("entity")[0];
        let message = if self.earlier.iter().any(|step| filters(step)) {
            format!(
                "this starts a new selection, so the filters on {first} above have no effect; to depend on them, write \
                 `Given [all .{first}. where …] is given`, or give a measure its unit, as in `[OverallWidth] must be at least 850 mm`"
            )
        } else {
            format!(
                "this drops the {first} selected above, and only needs the model to have one; for both, write `Given an .{first}. or .{second}.`"
            )
        };
        warn("second-selection", second, message)
    }

    fn model_count(&self) -> Option<Warning> {
        let (holder, entity) =
            (self.first_selection().filter(|_| self.step.flow() == Flow::Counts)?, self.step.args.text("entity"));
        let list = if entity.eq_ignore_ascii_case("IfcSpace") {
            "its spaces".to_owned()
        } else {
            format!("its contents where class is {entity}")
        };
        let message = format!(
            "this counts in the whole model, not in each {holder}; for that, write `[count of {list}] must be at least 1`"
        );
        warn("model-count", entity, message).filter(|_| self.all_are("IfcObject"))
    }

    fn file_units(&self) -> Option<Warning> {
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
        warn(
            "file-units",
            number,
            format!(
                "this compares in whatever unit the file has; give the number its unit, as in `[{value}] must be at least {example}`"
            ),
        )
    }

    fn own_predefined_type(&self) -> Option<Warning> {
        let reads_it = self.step.args.is("attribute", "PredefinedType")
            && matches!(self.step.flow(), Flow::TestsAttribute | Flow::Follows);
        let has_types =
            |kinds: &&Kinds| kinds.entities().any(|entity| kinds.schema.declares(&format!("{}Type", entity.name)));
        let value = self.step.args.list("values").first().map_or("given".into(), |value| format!("'{value}'"));
        let message = format!(
            "this attribute is empty where the type gives the predefined type; write `[predefined type] is {value}`"
        );
        warn("own-predefined-type", self.step.args.text("attribute"), message)
            .filter(|_| reads_it && self.selected.iter().any(has_types))
    }

    fn text_order(&self) -> Option<Warning> {
        let args = &self.step.args;
        let mut names = ["left", "right"].into_iter().map(|name| args.unquoted(name));
        let name = names.find(|name| {
            self.step.flow() == Flow::ReadsStored
                && args.comparison().orders()
                && self.stored.contains(&name.to_lowercase())
        })?;
        let message = format!(
            "'{name}' may be a text, and as texts '90' comes after '120'; write \
             `[number in property 'FireRating'] must be at least [number in property 'FireRating' of its host]` or the like"
        );
        warn("text-order", name, message)
    }

    fn is_filtered(&self) -> bool {
        self.earlier
            .iter()
            .skip_while(|step| !moves(step) || step.flow() == Flow::Starts)
            .any(|step| filters(step) || step.flow() == Flow::Relates)
    }

    fn vanished_lists(&self) -> Option<Warning> {
        let args = &self.step.args;
        let needs_some = self.step.flow() == Flow::TestsLists
            && args.count("wanted").is_ok_and(|wanted| !args.comparison().holds(0, wanted));
        let is_existence = self.step.flow() == Flow::Exists && self.all_first_are_objects();
        let message = format!(
            "an {} of which the steps above leave nothing is not judged by itself; write \
             `[count of its spaces where LongName is 'Toilet'] must be at least 1` or the like",
            self.first_selection()?
        );
        warn("vanished-lists", "", message)
            .filter(|_| self.step.judges() && (needs_some && self.is_filtered() || is_existence))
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

    fn inner_lists(&self) -> Option<Warning> {
        let args = &self.step.args;
        let compares =
            self.step.flow() == Flow::TestsLists && !args.has("count") && !args.has("wanted") && !args.has("number");
        let message = "without a depth this compares only within each innermost list; across the selection, write \
                       `at depth 0`, or `[property 'Its name'] must be unique`";
        warn("inner-lists", "", message.into())
            .filter(|_| compares && (self.lists > 1 || self.lists == 1 && self.is_filtered()))
    }

    fn missing_values(&self) -> Option<Warning> {
        let name = self.step.args.text("attribute");
        let is_optional = |kinds: &&Kinds| {
            kinds.entities().any(|entity| entity.position(name).is_some_and(|place| entity.attributes[place].optional))
                && kinds.along(name).entities().next().is_none()
        };
        let is_first_move = self.step.flow() == Flow::Follows && !self.earlier.iter().skip(1).any(|step| moves(step));
        let is_demanded = self.earlier.iter().any(|step| step.args.is("attribute", name));
        let is_judged = self.later.first().is_some_and(|next| next.judges() && !next.definition.step.sees_absent);
        let message = format!(
            "an element without a {name} is not judged; to flag it, write `[{name}] must be …` and leave this step out"
        );
        warn("missing-values", name, message).filter(|_| {
            is_first_move
                && is_judged
                && !is_demanded
                && self.all_are("IfcObject")
                && self.selected.iter().any(is_optional)
        })
    }

    fn exact_entity(&self) -> Option<Warning> {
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
        warn(
            "exact-entity",
            name,
            format!(
                "this leaves out subtypes such as {subtype}; write `[class] is {name}`, or add `^excluding subtypes^`"
            ),
        )
    }

    fn aggregation(&self) -> Option<Warning> {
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
        warn(
            "aggregation",
            name,
            format!("`assigned to` means that it is aggregated into an {name}; write `[its {way}] must be given`"),
        )
    }

    fn facet(&self) -> Option<Warning> {
        let (args, facet) = (&self.step.args, self.step.parsed::<Statement>()?.facets().next()?);
        let is_object = |kinds: &&Kinds| kinds.entities().any(|entity| entity.is_named("IfcObjectDefinition"));
        if matches!(facet, Facet::Material(_) | Facet::PartOf(_))
            && !self.selected.is_empty()
            && !self.selected.iter().any(is_object)
        {
            let message = format!(
                "only objects and types have a material or are part of something, so for an {} this never holds; for its own name, write \
                 `[Name] must not contain 'asbestos' in any case` or the like",
                self.selected.last()?.describe()
            );
            return warn("facet-holder", "", message);
        }
        let (name, set) =
            Some((args.unquoted("name"), args.unquoted("set"))).filter(|_| matches!(facet, Facet::Property(_)))?;
        if !self.standard.defines(set, self.releases) {
            return warn("standard-name", set, self.standard.misspelt_set(set, self.releases)?);
        }
        let members = self.standard.members_of(set, self.releases);
        let Some(member) = members.iter().find(|member| member.name == name) else {
            let hint = crate::engine::hint(name, members.iter().map(|member| member.name.as_str()));
            return warn("standard-name", name, format!("the standard's {set} has no '{name}'{hint}"));
        };
        // Few lengths are 100 m, and no strength is 30 Pa.
        let (unit, number) = (member.dimension()?.si_unit().symbol, args.number("number").ok()?.abs());
        let is_unlikely =
            unit == "m" && number >= 50.0 || unit == "Pa" && name.contains("Str") && (1.0..1e4).contains(&number);
        let message = format!(
            "a bare number here is in {unit}; give it its unit, as in `with a value of at least 30 MPa` or `850 mm`"
        );
        warn("si-units", args.text("number"), message).filter(|_| is_unlikely)
    }

    fn no_judgement(&self) -> Option<Warning> {
        let only_moves = |step: &Binding| moves(step) && step.flow() != Flow::Relates;
        let is_last = self.step.judges() && only_moves(self.step) && self.later.iter().all(|step| only_moves(step));
        let value = Some(self.step.args.text("attribute")).filter(|name| !name.is_empty()).unwrap_or("Name");
        warn(
            "no-judgement",
            "",
            format!(
                "this step only moves the selection, and judges nothing; write `[{value}] must be given` or the like"
            ),
        )
        .filter(|_| is_last)
    }
}
