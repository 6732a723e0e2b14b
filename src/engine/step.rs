//! Step definitions.

use cucumber::step::Location;

use super::{Flow, Undecided, World};

/// What a step function returns.
pub type StepResult = Result<(), Undecided>;

/// A cucumber step definition with its documentation. Make one with [`step!`](crate::step!).
#[derive(Clone, Copy)]
pub struct Step {
    pub(crate) function: cucumber::Step<World>,
    pub(crate) location: Location,
    pub(crate) phrase: &'static str,
    pub(crate) meaning: &'static str,
    pub(crate) example: &'static str,
    pub(crate) flow: Flow,
    pub(crate) sees_absent: bool,
    pub(crate) reads_instances: bool,
}

impl Step {
    #[doc(hidden)]
    pub const fn define(
        function: cucumber::Step<World>,
        (path, line, column): (&'static str, u32, u32),
        [phrase, meaning, example]: [&'static str; 3],
    ) -> Step {
        Step {
            function,
            location: Location { path, line, column },
            phrase,
            meaning,
            example,
            flow: Flow::Unknown,
            sees_absent: false,
            reads_instances: true,
        }
    }

    /// Has the steps before it keep the members whose attribute has no value. Otherwise those are
    /// dropped at once, which for some inverses is nearly all.
    pub(crate) const fn seeing_absent(self) -> Step {
        Step { sees_absent: true, ..self }
    }

    /// Lets the step run on a model whose records no known schema explains: it reads only the
    /// header or the file's text.
    pub(crate) const fn for_any_schema(self) -> Step {
        Step { reads_instances: false, ..self }
    }

    /// Tells `lint` what the step does.
    pub(crate) const fn flow(self, flow: Flow) -> Step {
        Step { flow, ..self }
    }
}

/// Defines a step from a `fn(&mut World, &Args) -> StepResult`, a phrase, its meaning in a
/// sentence, and an example: the steps of a small scenario, one to a line.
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
/// | `values`, `types`, `attributes` | quoted texts joined by commas or `or` |
/// | `quoted` | one quoted text |
/// | `table` | the name of a table in the pack |
/// | `number`, `count`, `word`, `text` | a real, a whole number, one word, anything |
/// | `comparison` | `at least`, `less than`, `equal to` and the like |
/// | `subtypes` | `including subtypes`, `without subtypes` and the like |
#[macro_export]
macro_rules! step {
    ($function:expr, $phrase:expr, $meaning:expr, $example:expr $(,)?) => {
        $crate::Step::define(
            |world, context| {
                Box::pin(async move {
                    let function: fn(&mut $crate::World, &$crate::Args) -> $crate::StepResult = $function;
                    let result = function(world, &$crate::Args::from(context));
                    world.conclude(result);
                })
            },
            (file!(), line!(), column!()),
            [$phrase, $meaning, $example],
        )
    };
}
