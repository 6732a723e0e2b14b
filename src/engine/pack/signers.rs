//! Whom a pack trusts, and whether it demands their signature.

use super::{Loader, Pack};
use crate::engine::{LoadError, Place};
use crate::message::say;

impl Loader<'_> {
    /// Has a pack trust the certificates of a file.
    pub fn trust(&mut self, pack: &mut Pack, file: Place) -> Result<(), LoadError> {
        let bytes = file.read()?;
        if !pack.trust.add(&bytes) {
            return Err(LoadError::said(&file, None, say!("not-a-certificate")));
        }
        pack.record(&bytes);
        self.files.push(file);
        Ok(())
    }

    /// Has a pack demand a trusted signer, and gives it the rule which checks that.
    pub fn require_trusted_signer(&mut self, pack: &mut Pack) -> Result<(), LoadError> {
        pack.trust.is_required = true;
        if !pack.checks_signatures() {
            pack.absorb(self.load_place(&Place::BuiltIn("features/SIG".into()))?);
        }
        Ok(())
    }
}

impl Pack {
    fn checks_signatures(&self) -> bool {
        self.rules.iter().any(|rule| rule.place.is_built_in() && rule.has_tag("sig"))
    }

    /// Refuses a demand for a trusted signer that nobody could meet, or that no rule would check.
    pub fn expect_sound_trust(&self) -> Result<(), LoadError> {
        if self.trust.is_required && self.trust.certificates().is_empty() {
            Err(LoadError::of(say!("required-signer-without-trust")))
        } else if self.trust.is_required && !self.checks_signatures() {
            Err(LoadError::of(say!("required-signer-unchecked")))
        } else {
            Ok(())
        }
    }
}
