//! Follows a scenario through each schema that it allows, with kinds of thing in place of instances.
//!
//! Scenarios often serve several schemas, so a remark counts only if every schema in which the
//! scenario gets that far has it.

use super::Remark;
use super::kinds::Kinds;
use crate::engine::{Args, Binding, Feature, Flow, Kind, Scenario, hint};
use crate::ifc::relationships::Side;
use crate::schema::{Release, Schema};

pub(super) fn remarks(feature: &Feature, scenario: &Scenario) -> Vec<(usize, Remark)> {
    let mut remarks = Vec::new();
    let mut allowed = Release::ALL.to_vec();
    let bound = || scenario.steps.iter().filter_map(|step| Some((step.line, step.binding.as_deref().ok()?)));
    for (line, binding) in bound().filter(|(_, binding)| binding.flow() == Flow::Schema && !binding.judges()) {
        let args = binding.args();
        let unknown = args.list("values").into_iter().filter(|name| Release::named(name).is_none());
        remarks.extend(unknown.map(|name| {
            (line, Remark::on(name, format!("'{name}' is not a schema; use 'IFC2X3', 'IFC4' or 'IFC4.3'")))
        }));
        allowed.retain(|&release| args.list("values").iter().any(|name| Release::named(name) == Some(release)));
        if allowed.is_empty() && remarks.is_empty() {
            remarks.push((
                line,
                Remark::on("", "no schema meets both this step and an earlier one, so the scenario never applies"),
            ));
        }
    }
    let scope = allowed.iter().map(|release| release.family()).collect::<Vec<_>>().join(" or ");
    let mut walks: Vec<Walk> = allowed.iter().rev().map(|release| Walk::new(release.schema(), &scope)).collect();
    for step in &scenario.steps {
        let found = match &step.binding {
            Ok(binding) => {
                let missing = binding
                    .arguments(Kind::Table)
                    .filter_map(|name| Some(Remark::on(name, feature.tables.missing(name.trim_matches(['\'', '"']))?)));
                missing
                    .chain(in_every(binding, walks.iter_mut().filter(|walk| walk.alive).map(|walk| walk.take(binding))))
                    .collect()
            }
            Err(reason) => {
                walks.iter_mut().for_each(|walk| walk.history.push(None));
                vec![Remark::on("", reason)]
            }
        };
        remarks.extend(found.into_iter().map(|remark| (step.line, remark)));
    }
    if bound().count() == scenario.steps.len() && !bound().any(|(_, binding)| binding.judges()) {
        remarks.push((scenario.line, Remark::on("", "the scenario has no `Then`, so it judges nothing")));
    }
    remarks
}

/// A schema that lacks the step's attribute has no say on its values, unless all lack it.
fn in_every(binding: &Binding, lists: impl Iterator<Item = Vec<Remark>>) -> Vec<Remark> {
    let lacks = |list: &Vec<Remark>| {
        list.iter().any(|remark| binding.arguments(Kind::Attribute).any(|name| name == remark.word))
    };
    let (lacking, having): (Vec<_>, Vec<_>) = lists.partition(lacks);
    let shared = |mut ours: Vec<Remark>, theirs: Vec<Remark>| {
        ours.retain(|remark| theirs.iter().any(|other| other.word == remark.word));
        ours
    };
    if having.is_empty() { lacking } else { having }.into_iter().reduce(shared).unwrap_or_default()
}

/// A scenario under one schema.
struct Walk<'s> {
    schema: &'static Schema,
    /// The schemas that the scenario allows, for messages.
    scope: &'s str,
    /// Each selection so far; `None` where nothing is known of it.
    history: Vec<Option<Kinds>>,
    stored: Vec<String>,
    /// Whether anything can still be selected.
    alive: bool,
    remarks: Vec<Remark>,
}

impl<'s> Walk<'s> {
    fn new(schema: &'static Schema, scope: &'s str) -> Walk<'s> {
        Walk { schema, scope, history: Vec::new(), stored: Vec::new(), alive: true, remarks: Vec::new() }
    }

    fn take(&mut self, binding: &Binding) -> Vec<Remark> {
        let (flow, args, judges) = (binding.flow(), binding.args(), binding.judges());
        let demands_none =
            flow == Flow::Counts && args.count("count").ok().is_none_or(|count| args.comparison().holds(0, count));
        if !demands_none {
            let names = [Kind::Entity, Kind::Entities].into_iter().flat_map(|kind| binding.names(kind));
            names.for_each(|name| self.expect_declared(name, self.schema.entities().iter().map(|entity| entity.name)));
        }
        let now = self.history.last().cloned().flatten();
        if !matches!(flow, Flow::Unknown | Flow::Keeps | Flow::Schema | Flow::Counts | Flow::Starts)
            && self.history.is_empty()
        {
            self.remark("", "nothing is selected yet; start with a step such as `Given an .IfcWall.`".into());
        }
        let next = match flow {
            Flow::Schema | Flow::Counts => return std::mem::take(&mut self.remarks),
            Flow::Keeps if self.history.is_empty() => return std::mem::take(&mut self.remarks),
            Flow::Unknown => None,
            Flow::Keeps => now,
            Flow::Starts => Some(self.start(&args)),
            Flow::Follows => self.follow(now, &args),
            Flow::Referenced => now.map(|kinds| kinds.referenced()),
            Flow::GoesBack => {
                self.history.iter().rev().nth(args.count("count").unwrap_or(1).saturating_sub(1)).cloned().flatten()
            }
            Flow::TestsType => self.test_type(now, &args, judges),
            Flow::TestsAttribute => now.inspect(|kinds| self.test_attribute(kinds, &args)),
            Flow::TestsValue => now.inspect(|kinds| self.expect_values(kinds, &args)),
            Flow::ReadsStored => {
                self.expect_stored(&args);
                now
            }
            Flow::Relates => self.relate(now, &args),
        };
        self.alive = !next.as_ref().is_some_and(Kinds::is_empty);
        self.history.push(next);
        std::mem::take(&mut self.remarks)
    }

    fn remark(&mut self, word: &str, message: String) {
        if !self.remarks.iter().any(|remark| remark.word == word) {
            self.remarks.push(Remark::on(word, message));
        }
    }

    fn expect_declared(&mut self, name: &str, candidates: impl IntoIterator<Item = &'static str>) {
        if !self.schema.declares(name) {
            self.remark(name, format!("{name} is not in {}{}", self.scope, hint(name, candidates)));
        }
    }

    fn start(&mut self, args: &Args) -> Kinds {
        let name = args.text("entity");
        let kinds = Kinds::named(self.schema, &[name], args.subtypes().unwrap_or(true));
        if kinds.entities().next().is_none() {
            self.remark(name, format!("{name} has no instances of its own, so this selects nothing"));
        }
        kinds
    }

    fn follow(&mut self, now: Option<Kinds>, args: &Args) -> Option<Kinds> {
        self.stored.push(args.unquoted("name").to_lowercase());
        now.map(|kinds| self.along(&kinds, args.text("attribute")))
    }

    fn along(&mut self, kinds: &Kinds, name: &str) -> Kinds {
        let next = kinds.along(name);
        if next.is_empty() {
            let hint = hint(
                name,
                kinds.entities().flat_map(|entity| entity.field_names()).collect::<std::collections::BTreeSet<_>>(),
            );
            self.remark(name, format!("{} has no attribute {name} in {}{hint}", kinds.describe(), self.scope));
        }
        next
    }

    fn test_attribute(&mut self, kinds: &Kinds, args: &Args) {
        let held = self.along(kinds, args.text("attribute"));
        if !held.is_empty() {
            self.expect_values(&held, args);
            self.expect_types(Some(&held), args);
        }
    }

    fn expect_values(&mut self, kinds: &Kinds, args: &Args) {
        let Some(values) = kinds.enumeration_values() else { return };
        for value in
            args.list("values").into_iter().filter(|value| !values.iter().any(|own| own.eq_ignore_ascii_case(value)))
        {
            self.remark(
                value,
                format!(
                    "'{value}' is not a value of {} in {}{}",
                    kinds.describe(),
                    self.scope,
                    hint(value, values.clone())
                ),
            );
        }
    }

    fn expect_types(&mut self, kinds: Option<&Kinds>, args: &Args) {
        for name in args.list("types") {
            match kinds {
                Some(kinds) => self.expect_declared(name, kinds.names()),
                None => self.expect_declared(name, self.schema.entities().iter().map(|entity| entity.name)),
            }
            let named = Kinds::named(self.schema, &[name], args.subtypes().unwrap_or(false));
            if named.is_empty() {
                self.remark(name, format!("{name} is abstract, so nothing is exactly that; add ^including subtypes^"));
            } else if let Some(kinds) = kinds.filter(|kinds| kinds.and(&named).is_empty()) {
                self.remark(name, format!("this is always {}, and never {name}", kinds.describe()));
            }
        }
    }

    fn test_type(&mut self, now: Option<Kinds>, args: &Args, judges: bool) -> Option<Kinds> {
        self.expect_types(now.as_ref(), args);
        let named = Kinds::named(self.schema, &args.list("types"), args.subtypes().unwrap_or(false));
        match now {
            _ if judges => now,
            Some(kinds) if args.negates("is") => Some(kinds.without(&named)).inspect(|rest| {
                if rest.is_empty() {
                    self.remark("", format!("this is always {}, so nothing is left", kinds.describe()));
                }
            }),
            Some(kinds) => Some(kinds.and(&named)),
            None => (!args.negates("is")).then_some(named),
        }
    }

    fn expect_stored(&mut self, args: &Args) {
        for name in ["left", "right"].map(|argument| args.unquoted(argument)) {
            if !self.stored.contains(&name.to_lowercase()) {
                self.remark(name, format!("no earlier step has `[stored as '{name}']`"));
            }
        }
    }

    fn relate(&mut self, now: Option<Kinds>, args: &Args) -> Option<Kinds> {
        let (schema, relationship) = (self.schema, args.text("relationship"));
        let own_side = if args.is("side", "from") { Side::Relating } else { Side::Related };
        let [own, other] = [("own", own_side), ("other", own_side.other())].map(|(argument, side)| {
            let mut possible = Kinds::none(schema);
            for entity in Kinds::named(schema, &[relationship], true).entities() {
                side.position(schema, entity)
                    .into_iter()
                    .for_each(|position| possible.add(entity.attributes[position].ty));
            }
            let (name, named) = (args.text(argument), Kinds::named(schema, &args.list(argument), true).and(&possible));
            if named.is_empty() && schema.declares(relationship) {
                let direction = if side == Side::Relating { "from" } else { "to" };
                self.remark(
                    name,
                    format!("{relationship} runs {direction} {}, and never {direction} {name}", possible.describe()),
                );
            }
            named
        });
        if let Some(kinds) = now.as_ref().filter(|kinds| !own.is_empty() && kinds.and(&own).is_empty()) {
            let name = args.text("own");
            self.remark(
                name,
                format!(
                    "the selection holds {}, never {name}, so the path as written selects nothing",
                    kinds.describe()
                ),
            );
        }
        if args.has("follow") && !args.negates("exists") { Some(other) } else { now }
    }
}
