//! The JSON report. docs/report.schema.json describes it.

use std::io::{self, Write};
use std::mem::take;
use std::sync::Arc;

use super::stream::Members;
use super::{Run, listed};
use crate::engine::{Finding, Product, RuleReport};

/// The keys of the lists that [`lists`] gives, in its order. A quote within a JSON string is escaped,
/// so these bytes stand nowhere else.
const LISTS: [&str; 3] = [r#""findings":["#, r#""waived":["#, r#""fixed":["#];

/// Writes what serde makes of the report. Findings are nearly all of it, so they are lifted out while
/// the rest is serialised, and then streamed into the gaps.
pub fn write(run: &mut Run, out: &mut dyn Write) -> io::Result<()> {
    let lifted: Vec<_> = all_lists(run).map(|(key, findings)| (key, take(findings))).collect();
    let frame = serde_json::to_string(&run.report).map_err(io::Error::from);
    let written = frame.and_then(|frame| fill(&frame, &lifted, run.most, out));
    all_lists(run).zip(lifted).for_each(|((_, gap), (_, findings))| *gap = findings);
    written
}

fn fill(mut frame: &str, lists: &[(&str, Vec<Finding>)], most: Option<usize>, out: &mut dyn Write) -> io::Result<()> {
    for (key, findings) in lists {
        let (before, after) =
            frame.split_once(key).ok_or_else(|| io::Error::other(format!("the report lacks {key}")))?;
        write!(out, "{before}{key}")?;
        Members::new(out).render(&listed(findings, most), write_finding)?;
        frame = after;
    }
    writeln!(out, "{frame}")
}

fn all_lists<'r>(run: &'r mut Run) -> impl Iterator<Item = (&'static str, &'r mut Vec<Finding>)> {
    let rules = run.report.models.iter_mut().flat_map(|model| &mut model.rules);
    rules.flat_map(|rule| LISTS.into_iter().zip(lists(rule)))
}

fn lists(rule: &mut RuleReport) -> impl Iterator<Item = &mut Vec<Finding>> {
    [&mut rule.findings, &mut rule.waived].into_iter().chain(rule.baseline.as_mut().map(|changes| &mut changes.fixed))
}

/// The bytes that serde would write, in a third of the time: it looks for escapes in every key, byte by byte.
fn write_finding(finding: &Finding, out: &mut Vec<u8>) -> io::Result<()> {
    let Finding { instance, entity, global_id, name, line, column, message, kind, clause, digest, .. } = finding;
    let Finding { expected, observed, storey, products, more_products, other, waiver, new, cause, .. } = finding;
    let mut out = Fields(out);
    out.number(r#"{"instance":"#, *instance).names(entity.as_deref(), global_id, name)?;
    out.number(r#","line":"#, *line).number(r#","column":"#, *column);
    out.text(r#","message":"#, Some(message))?.text(r#","kind":"#, Some(kind))?;
    if let Some(clause) = clause {
        out.text(r#","clause":"#, Some(clause))?;
    }
    out.number(r#","digest":"#, Some(*digest)).text(r#","expected":"#, expected.as_deref())?;
    out.text(r#","observed":"#, observed.as_deref())?.text(r#","storey":"#, storey.as_deref())?.raw(r#","products":["#);
    for (place, Product { instance, entity, global_id, name }) in products.iter().map(|own| &**own).enumerate() {
        out.raw(if place == 0 { "" } else { "," }).number(r#"{"instance":"#, Some(*instance));
        out.names(Some(entity), global_id, name)?.raw("}");
    }
    out.number(r#"],"more_products":"#, *more_products);
    if let Some(other) = other {
        serde_json::to_writer(&mut *out.raw(r#","other":"#).0, other)?;
    }
    let new = new.map_or("null", |new| if new { "true" } else { "false" });
    out.text(r#","waiver":"#, waiver.as_deref())?.raw(r#","new":"#).raw(new);
    out.text(r#","issue":"#, finding.issue())?;
    out.text(r#","scenario":"#, Some(cause.shown().0))?.raw("}");
    Ok(())
}

/// Each method takes what comes before the value.
struct Fields<'o>(&'o mut Vec<u8>);

impl Fields<'_> {
    #[inline(always)]
    fn raw(&mut self, json: &str) -> &mut Self {
        self.0.extend_from_slice(json.as_bytes());
        self
    }

    #[inline]
    fn number(&mut self, key: &str, number: Option<impl itoa::Integer>) -> &mut Self {
        let mut digits = itoa::Buffer::new();
        self.raw(key).raw(number.map_or("null", |number| digits.format(number)))
    }

    #[inline(always)]
    fn text(&mut self, key: &str, text: Option<&str>) -> io::Result<&mut Self> {
        match text {
            None => Ok(self.raw(key).raw("null")),
            Some(text) => self.raw(key).quoted(text),
        }
    }

    fn quoted(&mut self, text: &str) -> io::Result<&mut Self> {
        match is_plain(text) {
            true => Ok(self.raw("\"").raw(text).raw("\"")),
            false => Ok(serde_json::to_writer(&mut *self.0, text).map(|()| self)?),
        }
    }

    fn names(&mut self, entity: Option<&str>, id: &Option<Arc<str>>, name: &Option<Arc<str>>) -> io::Result<&mut Self> {
        self.text(r#","entity":"#, entity)?
            .text(r#","global_id":"#, id.as_deref())?
            .text(r#","name":"#, name.as_deref())
    }
}

/// Whether a text needs no escape. Blocks of a fixed size are tested at once.
fn is_plain(text: &str) -> bool {
    let escapes =
        |bytes: &[u8]| bytes.iter().fold(false, |any, &byte| any | (byte < b' ') | (byte == b'"') | (byte == b'\\'));
    match text.as_bytes().last_chunk::<16>() {
        Some(last) => !escapes(last) && !text.as_bytes().as_chunks::<16>().0.iter().any(|block| escapes(block)),
        None => !escapes(text.as_bytes()),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::engine::{Counterpart, IssueId};

    #[test]
    fn a_finding_is_written_as_serde_writes_it() {
        for text in ["", "plain", "a \"quote\"", "seventeen letters\\", "\u{1b}[2J at the start of a long text", "壁"]
        {
            let (own, some) = (|| Arc::<str>::from(text), || Some(Arc::<str>::from(text)));
            let product = || Product { instance: 7, entity: own(), global_id: some(), name: None };
            let full = Finding {
                instance: Some(u64::MAX),
                entity: some(),
                global_id: some(),
                name: some(),
                line: Some(1),
                column: Some(2),
                message: own(),
                kind: text.into(),
                clause: some(),
                digest: 3,
                expected: some(),
                observed: some(),
                storey: some(),
                products: [product().into(), product().into()].into(),
                more_products: Some(4),
                other: Some(Counterpart { model: own(), product: product(), at: Some([1, 2, 3]) }.into()),
                waiver: some(),
                new: Some(text.is_empty()),
                issue: Some(IssueId(text.into()).into()),
                origin: None,
                cause: Arc::default(),
            };
            for finding in [full, Finding::default()] {
                let mut written = Vec::new();
                write_finding(&finding, &mut written).unwrap();
                assert_eq!(String::from_utf8(written).unwrap(), serde_json::to_string(&finding).unwrap());
            }
        }
    }
}
