//! SARIF 2.1.0, for code scanning and editors.

use std::fmt::Write as _;
use std::io::{self, Write};

use serde::Serialize;
use serde_json::{Value, json};
use sha2::{Digest, Sha256};

use super::stream::Members;
use super::{Plain, Run, listed, room, untold_problems, wording};
use crate::engine::{Finding, ModelReport, ReadProblem, Rule, RuleReport, RuleStatus};
use crate::message::{Lang, say};

/// Stands for a rule in the results about the file itself. No rule can have this code.
const READING: &str = "reading";

/// GitHub refuses a run with more.
const MOST_RESULTS: usize = 25_000;

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Result<'r> {
    rule_id: &'r str,
    level: &'static str,
    message: Message,
    locations: [Location<'r>; 1],
    #[serde(skip_serializing_if = "Option::is_none")]
    baseline_state: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    suppressions: Option<Value>,
    #[serde(skip_serializing_if = "Option::is_none")]
    partial_fingerprints: Option<Fingerprints>,
}

/// GitHub knows a result from run to run by this key alone. Left to itself it would hash the line, whose
/// numbers change with each export.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Fingerprints {
    primary_location_line_hash: String,
}

#[derive(Serialize)]
struct Message {
    text: String,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Location<'r> {
    physical_location: Physical<'r>,
    #[serde(skip_serializing_if = "Option::is_none")]
    logical_locations: Option<[Logical<'r>; 1]>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Physical<'r> {
    artifact_location: Artifact<'r>,
    region: Region,
}

#[derive(Serialize)]
struct Artifact<'r> {
    uri: &'r str,
}

/// No column: ours count bytes, and SARIF's count characters.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Region {
    start_line: usize,
}

#[derive(Serialize)]
struct Logical<'r> {
    name: &'r str,
}

pub fn write(run: &Run, out: &mut dyn Write) -> io::Result<()> {
    let reading = json!({"id": READING, "shortDescription": message(say!("file-can-be-read").words(run.lang()))});
    let rules = Vec::from_iter(run.rules.iter().map(descriptor).chain([reading]));
    let tool = json!({"driver": {"name": "ifc-rules", "version": run.report.tool_version, "rules": rules}});
    let (invocation, properties) = (invocation(run), json!({"packs": run.report.packs}));
    write!(out, r#"{{"$schema":"https://json.schemastore.org/sarif-2.1.0.json","version":"2.1.0","runs":[{{"#)?;
    write!(out, r#""tool":{tool},"invocations":[{invocation}],"properties":{properties},"results":["#)?;
    let mut results = Members::new(out);
    write_results(run, &mut results)?;
    writeln!(out, "]}}]}}")
}

fn descriptor(rule: &Rule) -> Value {
    let mut descriptor = json!({
        "id": rule.code,
        "shortDescription": message(rule.title.clone()),
        "defaultConfiguration": {"level": rule.severity.word()},
    });
    for (key, text) in [("fullDescription", &rule.why), ("help", &rule.fix)] {
        if let Some(text) = text {
            descriptor[key] = json!(message(text.clone()));
        }
    }
    descriptor
}

fn invocation(run: &Run) -> Value {
    let is_decided = |model: &ModelReport| {
        model.rules.iter().all(|rule| rule.status != RuleStatus::Undecided)
            && model.read_problems.iter().all(|problem| !problem.loses_data)
    };
    let notification = |remark| json!({"level": "warning", "message": message(remark)});
    json!({
        "executionSuccessful": run.report.models.iter().all(is_decided),
        "toolConfigurationNotifications": Vec::from_iter(wording::remarks(&run.report).map(notification)),
    })
}

/// Few viewers show notifications, so whatever stands in the way of a verdict is a result.
///
/// Unless `--max-findings` says otherwise, the rules share [`MOST_RESULTS`], and reading counts as the first rule. A
/// last result for each says what was left out.
fn write_results(run: &Run, results: &mut Members) -> io::Result<()> {
    let claim = |own: &RuleReport| own.reason.iter().len() + own.remarks.len() + own.findings.len() + own.waived.len();
    let claims_of =
        |model: &ModelReport| [untold_problems(model).len()].into_iter().chain(model.rules.iter().map(claim)).collect();
    let claims = Vec::from_iter(run.report.models.iter().map(claims_of));
    let room = if run.most.is_some() { usize::MAX } else { MOST_RESULTS.saturating_sub(run.rules.len() + 1) };
    // For each rule: how many results are left out, the level of the first, and its model.
    let mut left_out = vec![(0, "", String::new()); run.rules.len() + 1];
    for (model, shares) in run.report.models.iter().zip(room::by_rule(&claims, room)) {
        let (uri, problems) = (uri(&model.path), untold_problems(model));
        let level = |problem: &ReadProblem| if problem.loses_data { "error" } else { "note" };
        results.extend(&problems[..shares[0]], |problem| {
            Result::new(READING, level(problem), problem.message.clone(), &uri, problem.line)
        })?;
        let mut omitted = vec![(problems.len() - shares[0], problems.get(shares[0]).map_or("note", |own| level(own)))];
        for (rule, &share) in model.rules.iter().zip(&shares[1..]) {
            let level = match rule.findings[..] {
                _ if rule.reason.is_some() => "error",
                [] => "note",
                _ => rule.severity.word(),
            };
            write_rule(rule, run, share, &uri, results)?;
            omitted.push((claim(rule) - share, level));
        }
        for (total, (count, level)) in left_out.iter_mut().zip(omitted).filter(|(_, (count, _))| *count > 0) {
            *total = if total.0 == 0 || total.1 == "note" {
                (total.0 + count, level, uri.clone())
            } else {
                (total.0 + count, total.1, total.2.clone())
            };
        }
    }
    let codes = [READING].into_iter().chain(run.rules.iter().map(|rule| &*rule.code));
    for (code, (count, level, uri)) in codes.zip(left_out).filter(|(_, (count, ..))| *count > 0) {
        results.push(&Result::new(code, level, wording::left_out_for_room(count, run.lang()), &uri, None))?;
    }
    Ok(())
}

/// At most `--max-findings` findings, and `share` results.
fn write_rule(rule: &RuleReport, run: &Run, mut share: usize, uri: &str, results: &mut Members) -> io::Result<()> {
    let (most, lang) = (run.most.unwrap_or(usize::MAX), run.lang());
    let reason = rule.reason.iter().map(|reason| ("error", say!("undecided-for", reason).words(lang)));
    for (level, text) in reason.chain(rule.remarks.iter().map(|remark| ("note", remark.clone()))).take(share) {
        results.push(&Result::new(&rule.code, level, text, uri, None))?;
        share -= 1;
    }
    let (open, waived) = (listed(&rule.findings, Some(most.min(share))), share.saturating_sub(rule.findings.len()));
    if most < rule.findings.len() {
        let text = wording::left_out(rule.findings.len() - most, lang);
        results.push(&Result::new(&rule.code, rule.severity.word(), text, uri, None))?;
    }
    let findings = fingerprinted([open, listed(&rule.waived, Some(most.min(waived)))].concat());
    results.extend(&Vec::from_iter(&findings), |finding| Result::of(rule, finding, uri, lang))
}

/// A finding is known by its element and its fault, and by its place among those that are alike in both.
fn fingerprinted(findings: Vec<&Finding>) -> Vec<(&Finding, String)> {
    let mut counts = rustc_hash::FxHashMap::<u64, usize>::default();
    let with_print = |finding| {
        let Finding { global_id, entity, name, products, digest, .. } = finding as &Finding;
        let owner = products.iter().map(|own| &own.global_id).min().unwrap_or(&None);
        let parts = if global_id.is_some() { [global_id, &None, &None] } else { [entity, name, owner] };
        let hash = parts
            .iter()
            .fold(Sha256::new(), |hash, part| hash.chain_update(part.as_deref().unwrap_or("")).chain_update([0xFF]));
        let hash = hash.chain_update(digest.to_le_bytes()).finalize()[..8]
            .iter()
            .fold(0, |all, &byte| all << 8 | u64::from(byte));
        (finding, format!("{hash:016x}:{}", *counts.entry(hash).and_modify(|count| *count += 1).or_insert(1)))
    };
    findings.into_iter().map(with_print).collect()
}

impl<'r> Result<'r> {
    /// Code scanning needs a line, so what is about the whole file stands on its first.
    fn new(rule_id: &'r str, level: &'static str, text: String, uri: &'r str, line: Option<usize>) -> Result<'r> {
        let physical_location =
            Physical { artifact_location: Artifact { uri }, region: Region { start_line: line.unwrap_or(1) } };
        let locations = [Location { physical_location, logical_locations: None }];
        Result {
            rule_id,
            level,
            message: message(text),
            locations,
            baseline_state: None,
            suppressions: None,
            partial_fingerprints: None,
        }
    }

    /// GitHub ignores suppressions, so a waived finding is also a mere note that says so.
    fn of(rule: &'r RuleReport, (finding, print): &(&'r Finding, String), uri: &'r str, lang: Lang) -> Result<'r> {
        let text = wording::sentence(finding, lang);
        let (level, text) = match finding.waiver.as_deref() {
            Some(reason) => ("note", say!("waiver-then-finding", reason, text).words(lang)),
            None => (rule.severity.word(), text),
        };
        let mut result = Result::new(&rule.code, level, text, uri, finding.line);
        result.partial_fingerprints = Some(Fingerprints { primary_location_line_hash: print.clone() });
        result.locations[0].logical_locations = finding.global_id.as_deref().map(|name| [Logical { name }]);
        result.baseline_state = finding.new.map(|new| if new { "new" } else { "unchanged" });
        result.suppressions =
            finding.waiver.as_ref().map(|reason| json!([{"kind": "external", "justification": reason}]));
        result
    }
}

/// In a message `[text](target)` is a link and `{0}` a placeholder.
fn message(mut text: String) -> Message {
    if let std::borrow::Cow::Owned(spelt) = Plain(&text).text() {
        text = spelt;
    }
    if text.contains(']') && text.contains("](") {
        text = text.replace('\\', r"\\").replace('[', r"\[").replace(']', r"\]");
    }
    if text.split('{').skip(1).any(|rest| rest.starts_with(|next: char| next.is_ascii_digit())) {
        text = text.replace('{', "{{").replace('}', "}}");
    }
    Message { text }
}

/// A relative path stays relative, which is how code scanning finds a file in its repository.
fn uri(path: &str) -> String {
    let is_absolute = std::path::Path::new(path).is_absolute();
    let path = path.replace(std::path::MAIN_SEPARATOR, "/");
    let mut uri = String::from(match (is_absolute, path.starts_with('/')) {
        (false, _) => "",
        (true, true) => "file://",
        (true, false) => "file:///",
    });
    for byte in path.trim_start_matches("./").bytes() {
        if byte.is_ascii_alphanumeric() || b"/-._~".contains(&byte) || (byte == b':' && is_absolute) {
            uri.push(byte.into());
        } else {
            _ = write!(uri, "%{byte:02X}");
        }
    }
    uri
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_path_becomes_a_uri() {
        assert_eq!(uri("./models/a b#1:é.ifc"), "models/a%20b%231%3A%C3%A9.ifc");
        #[cfg(unix)]
        assert_eq!(uri("/models/a.ifc"), "file:///models/a.ifc");
    }

    #[test]
    fn a_name_becomes_neither_a_link_nor_a_placeholder() {
        assert_eq!(message("[a](b) {0}".into()).text, r"\[a\](b) {{0}}");
        assert_eq!(message("/^[Pp]{a}/".into()).text, "/^[Pp]{a}/");
    }
}
