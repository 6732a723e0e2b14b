//! Steps about the file's text, as ISO 10303-21 demands it. The reader has found the problems.

use crate::engine::{Fault, Flow, Raised, Step, StepResult, Undecided, World};
use crate::message::say;
use crate::model::Model;
use crate::spf::{Problem, ProblemKind};
use crate::step;

macro_rules! absence_of {
    ($kind:ident, $phrase:literal, $meaning:literal) => {
        step!(
            |world, _| no_problem(world, ProblemKind::$kind),
            $phrase,
            $meaning,
            concat!("Given an IFC file\nThen ", $phrase)
        )
        .flow(Flow::Model)
    };
}

pub const STEPS: &[Step] = &[
    absence_of!(Syntax, "every statement must be well formed", "No record or header entity is lost to a syntax error."),
    absence_of!(DuplicateNumber, "no instance number may be defined twice", "Each `#number=` occurs once."),
    absence_of!(Truncated, "the file must reach its closing keyword", "`END-ISO-10303-21;` is there."),
    absence_of!(
        Structure,
        "the sections must open and close in order",
        "`ISO-10303-21;`, `HEADER;`, `DATA;` and each `ENDSEC;` are in their places."
    ),
    absence_of!(TrailingBytes, "nothing may follow the closing keyword", "Only blanks and comments end the file."),
    absence_of!(
        Header,
        "the header entities must have their standard fields",
        "FILE_DESCRIPTION, FILE_NAME and FILE_SCHEMA come first, with fields of the right number, type and width."
    ),
    absence_of!(
        Token,
        "every token must have its standard form",
        "Reals have a digit and a point, instance numbers start at 1, and no `;` stands alone."
    ),
    absence_of!(Escape, "every backslash must start a valid escape", "Strings use only the standard's escapes."),
    absence_of!(LowerCase, "keywords must be in upper case", "Only the first in lower case gets a finding."),
    absence_of!(Encoding, "the file must have no Unicode signature", "It has no byte-order mark, and is not UTF-16."),
    absence_of!(
        RawText,
        "strings must hold only printable ASCII",
        "Other characters are escaped. Only the first that is not gets a finding."
    ),
    absence_of!(
        CodePage,
        "escapes must not hide another code page",
        r"`\S\` and `\X\` stand for letters of ISO 8859, not for the bytes of Shift_JIS or the like."
    ),
];

/// Raises a fault for each of the reader's problems of one kind.
pub(super) fn no_problem(world: &mut World, kind: ProblemKind) -> StepResult {
    let model = world.model();
    let raised = model.problems().iter().filter(|problem| problem.kind == kind).map(|problem| raise(&model, problem));
    let raised: Vec<Raised> = raised.collect();
    let doubt = doubt_of_stand_in(&model).filter(|_| kind == ProblemKind::UnknownEntity && !raised.is_empty());
    world.judge_whole(model.shared_ids(), raised)?;
    world.doubt(doubt);
    Ok(())
}

/// Why a departure from the schema may be none, if the model is read by another than it names.
pub(super) fn doubt_of_stand_in(model: &Model) -> Option<Undecided> {
    let (own, used) = (model.schema_identifier(), model.schema().identifier);
    (!model.has_own_schema()).then(|| Undecided::of(say!("draft-may-allow", own, used)))
}

fn raise(model: &Model, problem: &Problem) -> Raised {
    let instance = problem.instance.and_then(|number| model.by_number(number));
    let fault = Fault::of(problem.message.clone()).observed(model.excerpt(problem.offset));
    Raised::on(instance.map(|instance| instance.id()), fault.at(Some(problem.offset)))
}
