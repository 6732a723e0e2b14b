//! Signatures as buildingSMART's Validation Service has them: detached CMS (RFC 5652) in comments after the
//! end of a file, each over all the text before it but the control characters.
//!
//! All of the cryptography is RustCrypto's.

mod algorithm;
mod names;
mod signed_data;
mod trust;

use base64ct::{Base64, Encoding};
use memchr::memmem;

pub use trust::Trust;

use crate::message::{Message, say};

/// Each signature has the whole file hashed again, so their count has a bound. So has that of signers in one.
const MOST_SIGNATURES: usize = 16;

/// Why a signature does not count.
#[derive(Debug)]
pub enum Refusal {
    Invalid(Message),
    Unverifiable(Message),
}

/// Whose signature fits the text.
pub struct Signer {
    /// Names the signer, and says how far that name can be relied on.
    pub remark: Message,
    pub is_trusted: bool,
}

pub type Verdict = Result<Signer, Refusal>;

/// A verdict for each signer, with the offset of its comment. `end` follows `END-ISO-10303-21;`.
pub fn verify(text: &[u8], end: usize, trust: &Trust) -> Vec<(usize, Verdict)> {
    let (mut verdicts, mut signed_up_to) = (Vec::new(), None);
    for (count, Block { start, payload, end }) in blocks(text, end).enumerate() {
        if count == MOST_SIGNATURES {
            verdicts.push((start, Err(too_many())));
            return verdicts;
        }
        let signers = payload.ok_or_else(damaged).and_then(|der| signed_data::verify(&der, &text[..start], trust));
        verdicts.extend(signers.unwrap_or_else(|refusal| vec![Err(refusal)]).into_iter().map(|one| (start, one)));
        signed_up_to = Some(end);
    }
    let unsigned = signed_up_to.and_then(|end| (end..text.len()).find(|&at| text[at] != b' ' && is_signed(text[at])));
    verdicts.extend(unsigned.map(|offset| (offset, Err(Refusal::Invalid(say!("signature-followed"))))));
    verdicts
}

/// Whether the text has a signature after `end`.
pub fn is_present(text: &[u8], end: usize) -> bool {
    blocks(text, end).next().is_some()
}

/// Line ends may change on a file's way, so no control character is signed.
pub fn is_signed(byte: u8) -> bool {
    !byte.is_ascii_control()
}

fn damaged() -> Refusal {
    Refusal::Invalid(say!("signature-damaged"))
}

fn too_many() -> Refusal {
    Refusal::Unverifiable(say!("signatures-too-many", most = MOST_SIGNATURES))
}

/// `/*SIGNATURE; base64 ENDSEC;*/`
struct Block {
    start: usize,
    payload: Option<Vec<u8>>,
    end: usize,
}

fn blocks(text: &[u8], mut from: usize) -> impl Iterator<Item = Block> {
    let comments = std::iter::from_fn(move || {
        let start = from + memmem::find(&text[from..], b"/*")?;
        let length = memmem::find(&text[start + 2..], b"*/");
        from = length.map_or(text.len(), |length| start + length + 4);
        Some((start, &text[start + 2..length.map_or(from, |_| from - 2)], from))
    });
    comments.filter_map(|(start, inside, end)| {
        let visible = String::from_iter(inside.iter().filter(|&&byte| byte > b' ').map(|&byte| char::from(byte)));
        let digits = visible.strip_prefix("SIGNATURE;")?.strip_suffix("ENDSEC;");
        Some(Block { start, payload: digits.and_then(|digits| Base64::decode_vec(digits).ok()), end })
    })
}
