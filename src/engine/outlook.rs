//! What a scenario can have selected after each step, worked out from a schema and without a model.

use super::{Args, Binding, Flow};
use crate::ifc::classes;
use crate::ifc::relationships::Side;
use crate::schema::{Kinds, Release, Schema};

pub struct Outlook {
    pub schema: &'static Schema,
    /// Each selection so far; `None` where nothing is known of it.
    history: Vec<Option<Kinds>>,
}

impl Outlook {
    pub fn new(schema: &'static Schema) -> Outlook {
        Outlook { schema, history: Vec::new() }
    }

    pub fn after<'b>(schema: &'static Schema, steps: impl IntoIterator<Item = Option<&'b Binding>>) -> Outlook {
        let mut outlook = Outlook::new(schema);
        steps.into_iter().for_each(|step| outlook.take(step));
        outlook
    }

    /// The releases that no `Given` rules out.
    pub fn allowed<'b>(steps: impl IntoIterator<Item = &'b Binding>) -> Vec<Release> {
        let mut allowed = Release::ALL.to_vec();
        for step in steps.into_iter().filter(|step| step.flow() == Flow::Schema && !step.judges()) {
            allowed
                .retain(|&release| step.args.list("values").iter().any(|name| Release::named(name) == Some(release)));
        }
        allowed
    }

    pub fn has_selection(&self) -> bool {
        !self.history.is_empty()
    }

    pub fn now(&self) -> Option<&Kinds> {
        self.history.last()?.as_ref()
    }

    /// Goes past a step; `None` is one that has no definition.
    pub fn take(&mut self, step: Option<&Binding>) {
        let Some(step) = step else { return self.history.push(None) };
        let (args, now) = (&step.args, self.now().cloned());
        let next = match step.flow() {
            Flow::Schema | Flow::Counts | Flow::Model => return,
            Flow::Keeps if !self.has_selection() => return,
            Flow::Unknown | Flow::Moves => None,
            Flow::Keeps | Flow::TestsAttribute | Flow::TestsValue | Flow::ReadsStored => now,
            Flow::TestsLists | Flow::TestsWhole | Flow::Exists => now,
            Flow::Starts if step.means_classes => Some(classes::kinds(self.schema, &args.list("entity"))),
            Flow::Starts => Some(Kinds::named(self.schema, &args.list("entity"), args.subtypes().unwrap_or(true))),
            Flow::Follows => now.map(|kinds| kinds.along(args.text("attribute"))),
            Flow::Referenced => now.map(|kinds| kinds.referenced()),
            Flow::GoesBack => {
                self.history.iter().rev().nth(args.count("count").unwrap_or(1).saturating_sub(1)).cloned().flatten()
            }
            Flow::TestsType if step.judges() => now,
            Flow::TestsType => self.of_type(now, args),
            Flow::Relates if args.has("follow") && !args.negates("exists") => Some(self.end(args, "other").1),
            Flow::Relates => now,
        };
        self.history.push(next);
    }

    fn of_type(&self, now: Option<Kinds>, args: &Args) -> Option<Kinds> {
        let named = Kinds::named(self.schema, &args.list("types"), args.subtypes().unwrap_or(false));
        match now {
            Some(kinds) if args.negates("is") => Some(kinds.without(&named)),
            Some(kinds) => Some(kinds.and(&named)),
            None => (!args.negates("is")).then_some(named),
        }
    }

    /// The `own` or the `other` end of a relationship: all that can be there, and those of them that the step names.
    pub fn end(&self, args: &Args, argument: &str) -> (Kinds, Kinds) {
        let side = if args.is("side", "from") == (argument == "own") { Side::Relating } else { Side::Related };
        let mut possible = Kinds::none(self.schema);
        for entity in Kinds::named(self.schema, &[args.text("relationship")], true).entities() {
            side.position(self.schema, entity).into_iter().for_each(|place| possible.add(entity.attributes[place].ty));
        }
        let named = Kinds::named(self.schema, &args.list(argument), true).and(&possible);
        (possible, named)
    }
}
