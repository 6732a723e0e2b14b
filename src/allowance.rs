//! A bound on the memory that loading a stranger's rules may take, and so on the time.
//!
//! A few bytes of a pattern or of an outline can stand for many megabytes. Patterns are compiled deep inside the
//! parsers of steps, which also serve other crates, so the bound goes with the thread and not through their arguments.

use std::cell::Cell;

use regex::{Error, Regex, RegexBuilder};

use crate::message::{Message, say};

thread_local! {
    /// The bytes that are left, which are negative once too many were asked for; `None` if there is no bound.
    static LEFT: Cell<Option<i64>> = const { Cell::new(None) };
}

/// Holds on this thread until it is dropped.
#[cfg(feature = "serve")]
pub struct Bound(());

#[cfg(feature = "serve")]
impl Bound {
    pub fn of(bytes: i64) -> Bound {
        LEFT.set(Some(bytes));
        Bound(())
    }
}

#[cfg(feature = "serve")]
impl Drop for Bound {
    fn drop(&mut self) {
        LEFT.set(None);
    }
}

/// Takes so many bytes. Once that has failed, it always does.
pub fn spend(bytes: usize) -> Result<(), Message> {
    LEFT.set(LEFT.get().map(|left| left.saturating_sub_unsigned(bytes as u64)));
    if LEFT.get().is_none_or(|left| left >= 0) { Ok(()) } else { Err(say!("rules-too-costly")) }
}

/// Compiles a pattern of up to `most` bytes. A regex does not tell its size, so under a bound it is tried with ever
/// more room.
pub fn compile(builder: &mut RegexBuilder, most: usize) -> Result<Regex, Error> {
    let (mut paid, mut room) = (0, if LEFT.get().is_some() { most.min(8 << 10) } else { most });
    while spend(room - paid).is_ok() {
        match builder.size_limit(room).build() {
            Err(Error::CompiledTooBig(_)) if room < most => (paid, room) = (room, most.min(2 * room)),
            built => return built,
        }
    }
    Err(Error::CompiledTooBig(paid))
}
