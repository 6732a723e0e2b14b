//! ISO 10303-21, the "STEP physical file": bytes to records and read problems. Knows nothing of IFC.
//!
//! [`header`] and [`index`] check the syntax of every record once. A record is kept as an offset
//! into the bytes, and [`token`] decodes its parameters on demand, trusting that check.

mod alphabet;
mod code_page;
mod guess;
mod header;
mod header_schema;
mod index;
mod lines;
mod numbers;
mod problem;
mod recent;
mod record;
mod resume;
mod scan;
mod search;
mod section;
mod strings;
pub mod text;
pub mod token;
mod wrapping;

pub use code_page::{CodePage, plain_text};
pub use header::{Header, header};
pub use index::index;
pub use lines::{Lines, as_written, excerpt};
pub use numbers::{NumberSet, Ranks};
pub use problem::{Problem, ProblemKind};
pub use record::Record;
pub use scan::numeral_end;

/// The byte at `offset`, or NUL past the end, which no token contains.
#[inline(always)]
fn at(bytes: &[u8], offset: usize) -> u8 {
    bytes.get(offset).copied().unwrap_or(0)
}
