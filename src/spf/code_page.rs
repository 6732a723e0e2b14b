//! Text in a national code page, which exporters write raw or as if its bytes were Latin-1 letters.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_8};

use super::text::{self, Piece};

/// How the bytes above 127 in a file's strings are read. By default raw ones are UTF-8 or else
/// Windows-1252, and escaped ones are what the standard says.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct CodePage {
    pub(super) national: Option<&'static Encoding>,
    /// Whether `\S\` and `\X\` stand for bytes of the national code page too.
    pub(super) is_behind_escapes: bool,
    /// Whether the file has too little text to be sure.
    pub is_doubtful: bool,
}

impl CodePage {
    /// The code page of a name such as `shift_jis` or `cp1251`, if an exchange file can be in it.
    pub fn named(name: &str) -> Option<&'static Encoding> {
        let label = match &*name.to_ascii_lowercase() {
            "cp932" => "shift_jis",
            "cp936" => "gbk",
            "cp949" => "euc-kr",
            "cp950" => "big5",
            "macroman" | "mac-roman" | "mac_roman" | "mac roman" => "macintosh",
            _ => name,
        };
        Encoding::for_label(label.as_bytes()).filter(|encoding| encoding.is_ascii_compatible())
    }

    pub fn name(self) -> String {
        self.national
            .map_or("Windows-1252", Encoding::name)
            .replace("windows", "Windows")
            .replace("macintosh", "Mac Roman")
    }

    /// The text of a string, given the bytes between its apostrophes.
    #[inline]
    pub fn decode(self, raw: &[u8]) -> Cow<'_, str> {
        if self.national.is_some() { self.decode_national(raw) } else { text::decode(raw) }
    }

    fn decode_national(self, raw: &[u8]) -> Cow<'_, str> {
        if !text::has_high_bytes(raw) {
            return text::decode(raw);
        }
        let (mut decoded, mut bytes) = (String::new(), Vec::new());
        text::unescape(raw, self.national, |piece| {
            let character = match piece {
                Piece::Plain(byte) => return bytes.push(byte),
                Piece::Escaped(byte) if self.is_behind_escapes => return bytes.push(byte),
                Piece::Escaped(byte) => char::from(byte),
                Piece::Character(character) => character,
            };
            decoded.push_str(&self.characters(&std::mem::take(&mut bytes)));
            decoded.push(character);
        });
        Cow::Owned(decoded + &self.characters(&bytes))
    }

    /// Bytes as text, with any escapes left as they are.
    pub fn characters(self, bytes: &[u8]) -> Cow<'_, str> {
        /// So many characters are not valid UTF-8 by chance.
        const TELLING: usize = 4;
        let Some(national) = self.national.filter(|&national| national != UTF_8) else {
            return text::characters(bytes);
        };
        let (decoded, is_malformed) = national.decode_without_bom_handling(bytes);
        // Exporters take the file's own path from the system, which may give it in UTF-8.
        match std::str::from_utf8(bytes) {
            Ok(text) if is_malformed || text.chars().filter(|one| !one.is_ascii()).count() >= TELLING => text.into(),
            _ => decoded,
        }
    }
}

/// The text of a table or another file that an editor saved in UTF-8 or in its system's code page.
pub fn plain_text(bytes: &[u8]) -> Cow<'_, str> {
    if let Ok(text) = std::str::from_utf8(bytes) {
        return text.into();
    }
    let lines = bytes.split(|byte| matches!(byte, b'\n' | b'\r')).filter(|line| !line.is_ascii());
    super::guess::code_page(&Vec::from_iter(lines.map(<[u8]>::to_vec)), &[]).characters(bytes)
}
