//! Stopping a check early.

use std::sync::Arc;
use std::time::{Duration, Instant};

use super::Undecided;
use crate::gauge::Gauge;
use crate::message::say;
use crate::stop::Stop;

/// Stops the checks that it is given to. Rules that did not finish are `undecided`.
///
/// Clones share one switch, so any thread can cancel.
#[derive(Clone, Debug, Default)]
pub struct Cancel {
    pub(crate) stop: Stop,
    /// It goes wherever a check goes, so it also carries how far that has come.
    pub(crate) gauge: Arc<Gauge>,
}

impl Cancel {
    /// Stops when [`Cancel::cancel`] is called.
    pub fn new() -> Cancel {
        Cancel::default()
    }

    /// Also stops once `time` has passed.
    pub fn after(time: Duration) -> Cancel {
        Cancel { stop: Stop::at(Instant::now().checked_add(time)), ..Cancel::default() }
    }

    /// Stops now.
    pub fn cancel(&self) {
        self.stop.throw();
    }

    #[inline]
    pub(crate) fn go_on(&self) -> Result<(), Undecided> {
        if self.stop.is_due() { Err(self.reason()) } else { Ok(()) }
    }

    #[cold]
    fn reason(&self) -> Undecided {
        Undecided::of(if self.stop.is_thrown() { say!("check-cancelled") } else { say!("check-overdue") })
    }
}
