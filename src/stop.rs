//! The switch that ends a check early, for the layers below the engine.

use std::io::{self, Read};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Instant;

/// How many bytes may be read between two looks at the switch: a few milliseconds' work.
pub const STRIDE: usize = 1 << 20;

/// Clones share one switch.
#[derive(Clone, Debug, Default)]
pub struct Stop {
    is_thrown: Arc<AtomicBool>,
    deadline: Option<Instant>,
}

impl Stop {
    pub fn at(deadline: Option<Instant>) -> Stop {
        Stop { deadline, ..Stop::default() }
    }

    pub fn throw(&self) {
        self.is_thrown.store(true, Ordering::Relaxed);
    }

    #[inline]
    pub fn is_thrown(&self) -> bool {
        self.is_thrown.load(Ordering::Relaxed)
    }

    #[inline]
    pub fn is_due(&self) -> bool {
        self.is_thrown() || self.deadline.is_some_and(|deadline| Instant::now() >= deadline)
    }

    pub fn go_on(&self) -> io::Result<()> {
        if self.is_due() { Err(io::ErrorKind::TimedOut.into()) } else { Ok(()) }
    }

    /// The same bytes, and an error once the switch is due.
    pub fn watch<R: Read>(&self, reader: R) -> Watched<'_, R> {
        Watched { reader, stop: self, left: STRIDE }
    }
}

pub struct Watched<'s, R> {
    pub reader: R,
    stop: &'s Stop,
    /// Bytes until the next look.
    left: usize,
}

impl<R: Read> Read for Watched<'_, R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.left == 0 {
            self.stop.go_on()?;
            self.left = STRIDE;
        }
        let most = buffer.len().min(self.left);
        self.reader.read(&mut buffer[..most]).inspect(|count| self.left -= count)
    }
}
