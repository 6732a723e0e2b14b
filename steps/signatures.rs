//! Steps about a file's signatures.

use crate::engine::{Args, Fault, Flow, Raised, Step, StepResult, Undecided, World};
use crate::message::say;
use crate::signature::{self, Refusal};
use crate::step;

pub const STEPS: &[Step] = &[step!(
    valid,
    "every signature must be valid",
    "Each signature after the end of the file fits the text before it. A remark names each signer, and says whether \
     the certificate chains to one given with `--trust`. It does not apply to a file that has none.",
    "Given an IFC file
     Then every signature must be valid"
)
.flow(Flow::Model)];

fn valid(world: &mut World, _: &Args) -> StepResult {
    let model = world.model();
    let Some(end) = model.end().filter(|&end| signature::is_present(model.bytes(), end)) else { return Ok(()) };
    let (mut raised, mut doubt) = (Vec::new(), None);
    for (offset, verdict) in signature::verify(&model.as_written(0, model.bytes().len()), end, &world.trust) {
        match verdict {
            Ok(signer) => world.remark(signer),
            Err(Refusal::Invalid(cause)) => raised.push(Raised::on(None, Fault::of(cause).at(Some(offset)))),
            Err(Refusal::Unverifiable(cause)) => {
                doubt.get_or_insert(say!("signature-unverifiable", line = model.locate(offset).0, cause));
            }
        }
    }
    world.judge_whole(Default::default(), raised)?;
    world.doubt(doubt.map(Undecided::of));
    Ok(())
}
