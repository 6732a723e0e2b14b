//! Step definitions.

use std::any::Any;
use std::sync::Arc;

use cucumber::step::Location;

use super::{Args, Flow, Undecided, World};
use crate::message::say;

/// What a step function returns.
pub type StepResult = Result<(), Undecided>;

/// What a step's parser made of its arguments.
pub(crate) type Parsed = Arc<dyn Any + Send + Sync>;
type Parser = fn(&Args) -> Result<Parsed, Undecided>;

/// A cucumber step definition with its documentation. Make one with [`step!`](crate::step!).
#[derive(Clone, Copy)]
pub struct Step {
    pub(crate) function: cucumber::Step<World>,
    pub(crate) parse: Option<Parser>,
    pub(crate) location: Location,
    pub(crate) phrase: &'static str,
    pub(crate) meaning: &'static str,
    pub(crate) example: &'static str,
    pub(crate) flow: Flow,
    pub(crate) sees_absent: bool,
    /// Whether it may have a data table or a doc string that its phrase does not ask for.
    pub(crate) reads_attachments: bool,
    pub(crate) has_own_grammar: bool,
    pub(crate) can_fail: bool,
}

impl Step {
    #[doc(hidden)]
    pub const fn define(
        function: cucumber::Step<World>,
        parse: Option<Parser>,
        (path, line, column): (&'static str, u32, u32),
        [phrase, meaning, example]: [&'static str; 3],
    ) -> Step {
        Step {
            function,
            parse,
            location: Location { path, line, column },
            phrase,
            meaning,
            example,
            flow: Flow::Unknown,
            sees_absent: false,
            reads_attachments: true,
            has_own_grammar: false,
            can_fail: true,
        }
    }

    /// Has the steps before it keep the members whose attribute has no value. Otherwise those are
    /// dropped at once, which for some inverses is nearly all.
    pub(crate) const fn seeing_absent(self) -> Step {
        Step { sees_absent: true, ..self }
    }

    /// Says what the step does to the selection.
    pub(crate) const fn flow(self, flow: Flow) -> Step {
        Step { flow, ..self }
    }

    /// For a phrase of the language of conditions. It gets the steps that no other phrase reads, and sees to
    /// its own data table.
    pub(crate) const fn with_own_grammar(self) -> Step {
        Step { has_own_grammar: true, ..self }
    }

    /// No example can make it fail.
    pub(crate) const fn never_failing(self) -> Step {
        Step { can_fail: false, ..self }
    }
}

/// Defines a step from a `fn(&mut World, &Args) -> StepResult`, a phrase, its meaning in a
/// sentence, and an example: the steps of a small scenario, one to a line.
///
/// In place of the function, `parse => run` names two: a `fn(&Args) -> Result<T, Undecided>`, which is
/// called once when the rule loads, and a `fn(&mut World, &T) -> StepResult`. What `parse` refuses is
/// an error whether or not a model reaches the step.
///
/// A phrase is literal text that ignores letter case, except for:
///
/// | form | matches |
/// |---|---|
/// | `(a\|b)`, `(a)?`, `an?` | either text, optional text, an optional letter; `\(` is a parenthesis |
/// | `{name=a\|b}` | either text, as the argument `name` |
/// | `{name:kind}`, or `{kind}` | an argument of one of the kinds below |
///
/// | kind | matches |
/// |---|---|
/// | `entity`, `attribute` | a name that some schema has; any other makes the rule undecided |
/// | `entities` | entities joined by commas, `and` or `or` |
/// | `classes` | entities between dots, joined by commas, `and` or `or` |
/// | `values`, `types`, `attributes` | quoted texts joined by commas or `or`; or `one of:` and a data table |
/// | `quoted` | one quoted text |
/// | `table` | the name of a table in the pack |
/// | `number`, `count`, `word`, `text` | a real, a whole number, one word, anything |
/// | `condition` | anything with a `[` in it |
/// | `comparison` | `at least`, `less than`, `equal to` and the like |
/// | `subtypes` | `including subtypes`, `without subtypes` and the like |
#[macro_export]
macro_rules! step {
    ($parse:expr => $function:expr, $phrase:expr, $meaning:expr, $example:expr $(,)?) => {
        $crate::Step::define(
            |world, _| Box::pin(async move { world.perform_parsed($parse, $function) }),
            Some(|args| $crate::World::parse_with($parse, args)),
            (file!(), line!(), column!()),
            [$phrase, $meaning, $example],
        )
    };
    ($function:expr, $phrase:expr, $meaning:expr, $example:expr $(,)?) => {
        $crate::Step::define(
            |world, context| Box::pin(async move { world.perform($function, context) }),
            None,
            (file!(), line!(), column!()),
            [$phrase, $meaning, $example],
        )
    };
}

/// What [`step!`](crate::step!) expands to.
#[doc(hidden)]
impl World {
    pub fn perform(&mut self, function: fn(&mut World, &Args) -> StepResult, context: cucumber::step::Context) {
        let result = function(self, &context.into());
        self.conclude(result);
    }

    pub fn parse_with<T: Any + Send + Sync>(
        parse: fn(&Args) -> Result<T, Undecided>,
        args: &Args,
    ) -> Result<Parsed, Undecided> {
        Ok(Arc::new(parse(args)?))
    }

    /// The parser is here to fix the type.
    pub fn perform_parsed<T: Any>(
        &mut self,
        _: fn(&Args) -> Result<T, Undecided>,
        function: fn(&mut World, &T) -> StepResult,
    ) {
        let binding = self.binding();
        let parsed = binding.as_deref().and_then(|binding| binding.parsed());
        let result =
            parsed.ok_or_else(|| Undecided::of(say!("step-not-prepared"))).and_then(|parsed| function(self, parsed));
        self.conclude(result);
    }
}
