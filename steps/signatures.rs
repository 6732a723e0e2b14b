//! Steps about a file's signatures.

use crate::engine::{Args, Fault, Flow, Raised, Step, StepResult, Undecided, World, fault};
use crate::message::say;
use crate::signature::{self, Refusal};
use crate::step;

pub const STEPS: &[Step] = &[step!(
    valid,
    "every signature must be valid",
    "Each signature after the end of the file fits the text before it. A remark names each signer, and says whether \
     the certificate chains to one given with `--trust`. It does not apply to a file that has none, unless \
     `--require-trusted-signer` or a pack demands a trusted signer.",
    "Given an IFC file
     Then every signature must be valid"
)
.flow(Flow::Model)];

fn valid(world: &mut World, _: &Args) -> StepResult {
    let (model, is_required) = (world.model(), world.trust.is_required);
    let Some(end) = model.end().filter(|&end| signature::is_present(model.bytes(), end)) else {
        let missing = Raised::on(None, fault!("signature-missing"));
        return if is_required { world.judge_whole(Default::default(), vec![missing]) } else { Ok(()) };
    };
    let (mut signers, mut raised, mut doubt) = (Vec::new(), Vec::new(), None);
    for (offset, verdict) in signature::verify(&model.as_written(0, model.bytes().len()), end, &world.trust) {
        match verdict {
            Ok(signer) => signers.push(signer),
            Err(Refusal::Invalid(cause)) => raised.push(Raised::on(None, Fault::of(cause).at(Some(offset)))),
            Err(Refusal::Unverifiable(cause)) => {
                doubt.get_or_insert(say!("signature-unverifiable", line = model.locate(offset).0, cause));
            }
        }
    }
    if !signers.is_empty()
        && let Some(offset) = model.departure_from_signed_text()
    {
        signers.clear();
        raised.push(Raised::on(None, fault!("signature-of-other-records").at(Some(offset))));
    }
    // A signature that cannot be verified may be a trusted signer's.
    if is_required && doubt.is_none() && !signers.iter().any(|signer| signer.is_trusted) {
        raised.push(Raised::on(None, fault!("no-trusted-signer")));
    }
    signers.into_iter().for_each(|signer| world.remark(signer.remark));
    world.judge_whole(Default::default(), raised)?;
    world.doubt(doubt.map(Undecided::of));
    Ok(())
}
