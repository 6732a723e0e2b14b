//! The limits on what is in flight.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::Duration;

use axum::body::Bytes;
use axum::http::StatusCode;
use tokio::sync::{OwnedSemaphorePermit, Semaphore};

use super::Refusal;
use crate::message::say;

/// In bytes a second, on average. A trickle must not hold its bytes for ever.
pub const SLOWEST: f64 = 10_000.0;

/// Sizes are in bytes.
#[derive(Clone, Copy)]
pub struct Limits {
    /// Of one request, unpacked.
    pub upload: usize,
    /// Of all requests together.
    pub in_flight: usize,
    /// Those that run, and those that wait.
    pub checks: usize,
    pub queue: usize,
    pub connections: usize,
    pub time: Duration,
    /// How long a client may keep us waiting: for its headers, its upload or its download.
    pub patience: Duration,
}

pub struct Room {
    pub limits: Limits,
    bytes: Arc<AtomicUsize>,
    running: Arc<Semaphore>,
    admitted: Arc<Semaphore>,
}

/// The bytes that one request holds, until it is dropped. They count as they arrive, so a client cannot take the
/// room by promising much and sending little.
pub struct Claim {
    limits: Limits,
    own: usize,
    all: Arc<AtomicUsize>,
}

/// Leave to run a check, until it is dropped.
pub struct Turn {
    _permits: [OwnedSemaphorePermit; 2],
}

fn busy(what: &str) -> Refusal {
    Refusal::said(StatusCode::SERVICE_UNAVAILABLE, say!("service-busy", what))
}

impl Room {
    pub fn new(limits: Limits) -> Room {
        let permits = |count: usize| Arc::new(Semaphore::new(count.min(Semaphore::MAX_PERMITS)));
        Room {
            limits,
            bytes: Arc::default(),
            running: permits(limits.checks),
            admitted: permits(limits.checks.saturating_add(limits.queue)),
        }
    }

    pub fn claim(&self) -> Claim {
        Claim { limits: self.limits, own: 0, all: self.bytes.clone() }
    }

    pub async fn turn(&self) -> Result<Turn, Refusal> {
        let admitted = self.admitted.clone().try_acquire_owned().map_err(|_| busy("checks"))?;
        let running = self.running.clone().acquire_owned().await.map_err(|_| busy("checks"))?;
        Ok(Turn { _permits: [admitted, running] })
    }
}

impl Claim {
    /// How many more bytes this request may have.
    pub fn left(&self) -> usize {
        self.limits.upload - self.own
    }

    pub fn allows(&self, more: usize) -> Result<(), Refusal> {
        let cause = || say!("upload-too-large", most = self.limits.upload / 1_000_000);
        if more <= self.left() { Ok(()) } else { Err(Refusal::said(StatusCode::PAYLOAD_TOO_LARGE, cause())) }
    }

    pub fn add(&mut self, more: usize) -> Result<(), Refusal> {
        self.allows(more)?;
        let within = |all: usize| Some(all + more).filter(|&all| all <= self.limits.in_flight);
        self.all.fetch_update(Ordering::Relaxed, Ordering::Relaxed, within).map_err(|_| busy("bytes"))?;
        self.own += more;
        Ok(())
    }

    /// Counts an answer instead of its upload, until it has been sent. It is there already, so it needs no room.
    pub fn carry(mut self, mut answer: Vec<u8>) -> Bytes {
        struct Carried(Vec<u8>, #[expect(dead_code, reason = "held for its drop")] Claim);
        impl AsRef<[u8]> for Carried {
            fn as_ref(&self) -> &[u8] {
                &self.0
            }
        }
        answer.shrink_to_fit();
        self.all.fetch_add(answer.len(), Ordering::Relaxed);
        self.all.fetch_sub(std::mem::replace(&mut self.own, answer.len()), Ordering::Relaxed);
        Bytes::from_owner(Carried(answer, self))
    }
}

impl Drop for Claim {
    fn drop(&mut self) {
        self.all.fetch_sub(self.own, Ordering::Relaxed);
    }
}
