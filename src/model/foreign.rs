//! Names the files that get mistaken for an IFC model.

use crate::message::{Message, say};

/// What bytes that do not start as ISO 10303-21 are, and what to do about it.
pub fn describe(bytes: &[u8]) -> Message {
    let start = bytes.trim_ascii_start();
    let head = start[..start.len().min(4096)].to_ascii_lowercase();
    let mentions = |word: &str| memchr::memmem::find(&head, word.as_bytes()).is_some();
    match start {
        [] => say!("file-empty"),
        _ if head.starts_with(b"version https://git-lfs") => {
            say!("foreign-lfs")
        }
        [b'<', ..] if mentions("<html") || mentions("<!doctype html") => {
            say!("foreign-web-page")
        }
        [b'<', ..] if mentions("<ids") => say!("foreign-ids"),
        [b'<', ..] if mentions("ifcxml") || mentions("iso_10303_28") || mentions("<ifc") => say!("foreign-ifc-xml"),
        [b'<', ..] => say!("foreign-xml"),
        [b'{' | b'[', ..] if mentions("ifcx") || mentions("ifc5") || mentions("bsi::ifc") => say!("foreign-ifc5"),
        [b'{' | b'[', ..] => {
            say!("foreign-json")
        }
        [0xD0, 0xCF, 0x11, 0xE0, ..] => {
            say!("foreign-ole")
        }
        [b'A', b'C', b'1', b'0', ..] => say!("foreign-dwg"),
        [b'%', b'P', b'D', b'F', ..] => say!("foreign-pdf"),
        [0x1F, 0x8B, ..] | [b'B', b'Z', b'h', ..] | [b'P', b'K', 3, 4, ..] => {
            say!("foreign-nested-archive")
        }
        _ if is_other_archive(bytes) => say!("foreign-archive"),
        _ => say!("foreign-other"),
    }
}

/// 7-Zip, RAR, xz, Zstandard or tar.
fn is_other_archive(bytes: &[u8]) -> bool {
    let marks: [&[u8]; 4] = [b"7z\xBC\xAF", b"Rar!", b"\xFD7zXZ", b"\x28\xB5\x2F\xFD"];
    marks.iter().any(|mark| bytes.starts_with(mark)) || bytes.get(257..262) == Some(b"ustar")
}
