//! From the bytes that editors really save to a tree of XML elements.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};
use roxmltree::{Document, ParsingOptions};

use super::Problem;
use crate::message::say;

/// An IDS file nests about a dozen deep. The XML parser recurses, so it must not see much more.
const MAX_DEPTH: usize = 200;

/// Decodes by the byte-order mark, else the declared encoding, else as UTF-8.
pub(super) fn decode(bytes: &[u8]) -> Result<String, Problem> {
    let (encoding, mark) = match (Encoding::for_bom(bytes), bytes) {
        (Some(marked), _) => marked,
        (None, [1..=127, 0, ..]) => (UTF_16LE, 0),
        (None, [0, 1..=127, ..]) => (UTF_16BE, 0),
        (None, _) => (declared_encoding(bytes)?, 0),
    };
    let (text, damaged) = encoding.decode_without_bom_handling(&bytes[mark..]);
    if damaged {
        let line = line_at(&text, text.find(char::REPLACEMENT_CHARACTER).unwrap_or(0));
        let message = say!("ids-file-bad-bytes", encoding = encoding.name());
        return Err(Problem { line, message });
    }
    // XML 1.0, 2.11: every kind of line break is a line feed.
    let text = text.trim_start_matches('\u{FEFF}').replace("\r\n", "\n").replace('\r', "\n");
    Ok(without_declaration(text.trim_end_matches(['\0', '\u{1A}'])))
}

fn declared_encoding(bytes: &[u8]) -> Result<&'static Encoding, Problem> {
    let start = String::from_utf8_lossy(&bytes[..bytes.len().min(256)]);
    let label = start
        .trim_start()
        .strip_prefix("<?xml")
        .and_then(|rest| rest.split("?>").next()?.split_once("encoding"))
        .and_then(|(_, rest)| rest.split(['"', '\'']).nth(1));
    let Some(label) = label else { return Ok(UTF_8) };
    let encoding = Encoding::for_label(label.as_bytes())
        .ok_or_else(|| Problem { line: 1, message: say!("ids-file-encoding", label) })?;
    // .NET declares UTF-16 in files that it then saves as UTF-8; real UTF-16 does not get here.
    Ok(encoding.output_encoding())
}

/// The declaration has done its job, and the parser refuses one that follows a blank line.
fn without_declaration(text: &str) -> String {
    let declared = text.trim_start().starts_with("<?xml");
    match text.split_once("?>").filter(|_| declared) {
        Some((declaration, rest)) => "\n".repeat(declaration.matches('\n').count()) + rest,
        None => text.to_owned(),
    }
}

pub(super) fn parse(text: &str) -> Result<Document<'_>, Problem> {
    let refuse = |offset, message| Err(Problem { line: line_at(text, offset), message });
    if text.trim().is_empty() {
        return refuse(0, say!("file-empty"));
    }
    if !text.trim_start().starts_with('<') {
        return refuse(0, say!("ids-file-not-xml"));
    }
    if let Some(offset) = text.find("<!ENTITY") {
        return refuse(offset, say!("ids-file-entities"));
    }
    if let Some(offset) = too_deep(text) {
        return refuse(offset, say!("ids-file-too-deep"));
    }
    let options = ParsingOptions { allow_dtd: true, ..ParsingOptions::default() };
    Document::parse_with_options(text, options).map_err(|error| {
        use roxmltree::Error::{UnclosedRootNode, UnexpectedEndOfStream};
        let line = match error {
            UnclosedRootNode | UnexpectedEndOfStream => line_at(text, text.trim_end().len()),
            _ => error.pos().row as usize,
        };
        Problem { line, message: say!("ids-file-ill-formed", error = error.to_string()) }
    })
}

/// The offset of the first tag that lies deeper than [`MAX_DEPTH`].
fn too_deep(text: &str) -> Option<usize> {
    let (mut depth, mut offset) = (0_usize, 0);
    loop {
        offset += text[offset..].find('<')?;
        let rest = &text[offset..];
        let skipped = [("<!--", "-->"), ("<![CDATA[", "]]>"), ("<?", "?>"), ("<!", ">")];
        if let Some((open, close)) = skipped.iter().find(|(open, _)| rest.starts_with(open)) {
            offset += open.len() + rest[open.len()..].find(close)?;
            continue;
        }
        let tag = &rest[..tag_end(rest)?];
        if tag.starts_with("</") {
            depth = depth.saturating_sub(1);
        } else if !tag.ends_with('/') {
            depth += 1;
        }
        if depth > MAX_DEPTH {
            return Some(offset);
        }
        offset += tag.len();
    }
}

/// The first `>` outside an attribute's quotes.
fn tag_end(tag: &str) -> Option<usize> {
    let mut quote = None;
    tag.bytes().position(|byte| {
        match quote {
            Some(open) if open == byte => quote = None,
            None if matches!(byte, b'"' | b'\'') => quote = Some(byte),
            _ => {}
        }
        quote.is_none() && byte == b'>'
    })
}

fn line_at(text: &str, offset: usize) -> usize {
    text[..offset].matches('\n').count() + 1
}
