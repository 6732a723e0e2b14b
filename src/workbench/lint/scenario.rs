//! Follows a scenario through each schema that it allows, with kinds of thing in place of instances.
//!
//! Scenarios often serve several schemas, so a remark counts only if every schema in which the
//! scenario gets that far has it.

use crate::engine::{Args, Binding, Diagnostic, Flow, Kind, Outlook, Scenario, Undecided, did_you_mean};
use crate::ifc::classes;
use crate::message::{Argument, Message, either, say};
use crate::schema::{Kinds, Schema};

pub(super) fn remarks(scenario: &Scenario) -> Vec<(usize, Diagnostic)> {
    let mut remarks = Vec::new();
    let bound = || scenario.steps.iter().filter_map(|step| Some((step.line, step.binding.as_deref().ok()?)));
    let allowed = Outlook::allowed(bound().map(|(_, binding)| binding));
    if let Some((line, _)) = bound().rfind(|(_, binding)| allowed.is_empty() && binding.flow() == Flow::Schema) {
        remarks.push((line, say!("no-schema-is-left").into()));
    }
    let scope = either(allowed.iter().map(|release| release.family()));
    let mut walks: Vec<Walk> = allowed.iter().rev().map(|release| Walk::new(release.schema(), &scope)).collect();
    for step in &scenario.steps {
        walks.retain(|walk| !walk.outlook.now().is_some_and(Kinds::is_empty));
        let found = match &step.binding {
            Ok(binding) => in_every(binding, walks.iter_mut().map(|walk| walk.inspect(binding))),
            Err(reason) => vec![reason.clone().into()],
        };
        walks.iter_mut().for_each(|walk| walk.outlook.take(step.binding.as_deref().ok()));
        remarks.extend(found.into_iter().map(|remark| (step.line, remark)));
    }
    if bound().count() == scenario.steps.len() && !bound().any(|(_, binding)| binding.judges()) {
        remarks.push((scenario.line, say!("no-then").into()));
    }
    remarks
}

/// A schema that lacks the step's attribute has no say on its values, unless all lack it.
fn in_every(binding: &Binding, lists: impl Iterator<Item = Vec<Diagnostic>>) -> Vec<Diagnostic> {
    let lacks = |list: &Vec<Diagnostic>| {
        list.iter().any(|remark| binding.names(Kind::Attribute).any(|name| name == word(remark)))
    };
    let (lacking, having): (Vec<_>, Vec<_>) = lists.partition(lacks);
    let shared = |mut ours: Vec<Diagnostic>, theirs: Vec<Diagnostic>| {
        ours.retain(|remark| theirs.iter().any(|other| other.span.spot == remark.span.spot));
        ours
    };
    if having.is_empty() { lacking } else { having }.into_iter().reduce(shared).unwrap_or_default()
}

/// What a remark points at.
fn word(remark: &Diagnostic) -> &str {
    remark.span.spot.as_ref().map_or("", |spot| &spot.text)
}

/// A scenario under one schema.
struct Walk<'s> {
    schema: &'static Schema,
    /// The schemas that the scenario allows, for messages.
    scope: &'s Argument,
    outlook: Outlook,
    stored: Vec<String>,
    remarks: Vec<Diagnostic>,
}

impl<'s> Walk<'s> {
    fn new(schema: &'static Schema, scope: &'s Argument) -> Walk<'s> {
        Walk { schema, scope, outlook: Outlook::new(schema), stored: Vec::new(), remarks: Vec::new() }
    }

    /// What is wrong with the next step.
    fn inspect(&mut self, binding: &Binding) -> Vec<Diagnostic> {
        let (flow, args) = (binding.flow(), &binding.args);
        let demands_none =
            flow == Flow::Counts && args.count("count").ok().is_none_or(|count| args.comparison().holds(0, count));
        if !demands_none {
            let names = [Kind::Entity, Kind::Entities].into_iter().flat_map(|kind| binding.names(kind));
            let is_class = |name: &&str| binding.means_classes && !classes::kinds(self.schema, &[name]).is_empty();
            let names = Vec::from_iter(names.filter(|name| !is_class(name)));
            names
                .into_iter()
                .for_each(|name| self.expect_declared(name, self.schema.entities().iter().map(|entity| entity.name)));
        }
        let stands_alone = [Flow::Unknown, Flow::Model, Flow::Schema, Flow::Counts, Flow::Starts];
        if !stands_alone.contains(&flow) && !binding.definition.step.has_own_grammar && !self.outlook.has_selection() {
            self.remarks.push(Undecided::nothing_selected().into());
        }
        self.stored.extend((flow == Flow::Follows).then(|| args.unquoted("name").to_lowercase()));
        match (flow, self.outlook.now().cloned()) {
            (Flow::Starts, _) if !binding.means_classes => self.start(args),
            (Flow::Follows, Some(kinds)) => _ = self.along(&kinds, args.text("attribute")),
            (Flow::TestsType, now) => self.test_type(now, args, binding.judges()),
            (Flow::TestsAttribute, Some(kinds)) => self.test_attribute(&kinds, args),
            (Flow::TestsValue | Flow::TestsLists, Some(kinds)) => self.expect_values(&kinds, args),
            (Flow::ReadsStored, _) => self.expect_stored(args),
            (Flow::Relates, now) => self.relate(now, args),
            _ => {}
        }
        std::mem::take(&mut self.remarks)
    }

    fn remark(&mut self, at: &str, message: Message) {
        self.remark_with_hint(at, message, None);
    }

    fn remark_with_hint(&mut self, at: &str, message: Message, hint: Option<Message>) {
        if !self.remarks.iter().any(|remark| word(remark) == at) {
            self.remarks.push(Diagnostic::new(message).hint(hint).at_word(at));
        }
    }

    fn expect_declared(&mut self, name: &str, candidates: impl IntoIterator<Item = &'static str>) {
        if !self.schema.declares(name) {
            self.remark_with_hint(
                name,
                say!("not-in-schemas", name, scope = self.scope),
                did_you_mean(name, candidates),
            );
        }
    }

    fn start(&mut self, args: &Args) {
        for name in args.list("entity") {
            if Kinds::named(self.schema, &[name], args.subtypes().unwrap_or(true)).entities().next().is_none() {
                self.remark(name, say!("selects-nothing", name));
            }
        }
    }

    fn along(&mut self, kinds: &Kinds, name: &str) -> Kinds {
        let next = kinds.along(name);
        if next.is_empty() {
            let hint = did_you_mean(
                name,
                kinds.entities().flat_map(|entity| entity.field_names()).collect::<std::collections::BTreeSet<_>>(),
            );
            self.remark_with_hint(
                name,
                say!("no-attribute-in-schemas", entity = kinds.describe(), name, scope = self.scope),
                hint,
            );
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
        for value in args
            .list("values")
            .into_iter()
            .filter(|value| !values.iter().any(|listed| listed.eq_ignore_ascii_case(value)))
        {
            let message = say!("no-value-in-schemas", value, what = kinds.describe(), scope = self.scope);
            self.remark_with_hint(value, message, did_you_mean(value, values.clone()));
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
                self.remark(name, say!("is-abstract", name));
            } else if let Some(kinds) = kinds.filter(|kinds| kinds.and(&named).is_empty()) {
                self.remark(name, say!("always-and-never", always = kinds.describe(), name));
            }
        }
    }

    fn test_type(&mut self, now: Option<Kinds>, args: &Args, judges: bool) {
        self.expect_types(now.as_ref(), args);
        let named = Kinds::named(self.schema, &args.list("types"), args.subtypes().unwrap_or(false));
        if let Some(kinds) = now.filter(|kinds| !judges && args.negates("is") && kinds.without(&named).is_empty()) {
            self.remark("", say!("always-so-nothing-left", always = kinds.describe()));
        }
    }

    fn expect_stored(&mut self, args: &Args) {
        for name in ["left", "right"].map(|argument| args.unquoted(argument)) {
            if !self.stored.contains(&name.to_lowercase()) {
                self.remark(name, say!("not-stored", name));
            }
        }
    }

    fn relate(&mut self, now: Option<Kinds>, args: &Args) {
        let relationship = args.text("relationship");
        let [own, _] = [("own", "side"), ("other", "other_side")].map(|(argument, side)| {
            let (name, direction, (possible, named)) =
                (args.text(argument), args.text(side), self.outlook.end(args, argument));
            if named.is_empty() && self.schema.declares(relationship) {
                self.remark(
                    name,
                    say!("relationship-never-runs", relationship, direction, possible = possible.describe(), name),
                );
            }
            named
        });
        if let Some(kinds) = now.as_ref().filter(|kinds| !own.is_empty() && kinds.and(&own).is_empty()) {
            let name = args.text("own");
            self.remark(name, say!("selection-never-holds", always = kinds.describe(), name));
        }
    }
}
