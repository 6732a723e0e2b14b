//! The title of an issue, which says what is wrong.

use rustc_hash::FxHashMap;

use super::Group;
use super::key::Subject;
use crate::engine::{Counterpart, Finding, ModelReport, Origin, file_name};
use crate::message::{Lang, Message, figure, quoted, say};

/// Issues of one model whose titles would be the same get the details of their first findings.
pub fn of_all(groups: &[Group], models: &[ModelReport], lang: Lang) -> Vec<String> {
    let short = Vec::from_iter(groups.iter().map(|group| of(group, models, group.findings.len() == 1, lang)));
    let mut uses: FxHashMap<(u32, &str), usize> = FxHashMap::default();
    for (group, title) in groups.iter().zip(&short) {
        *uses.entry((group.findings[0].model, title)).or_default() += 1;
    }
    let distinct = |(group, title): (&Group, &String)| match uses[&(group.findings[0].model, title.as_str())] {
        1 => title.clone(),
        _ => of(group, models, true, lang),
    };
    groups.iter().zip(&short).map(distinct).collect()
}

fn of(group: &Group, models: &[ModelReport], with_details: bool, lang: Lang) -> String {
    let findings = || group.findings.iter().map(|index| index.finding_in(models));
    let other_classes = || classes(findings().filter_map(|finding| Some(&*finding.other.as_deref()?.product.entity)));
    let first = group.findings[0].finding_in(models);
    if let Some(other) = first.other.as_deref()
        && let Some(at) = other.at
    {
        let subject = match first.origin.as_deref() {
            Some(Origin::System(name)) => say!("issue-system", name).words(lang),
            _ => classes(findings().filter_map(|finding| finding.entity.as_deref())),
        };
        let place = at.map(|millimetres| figure((millimetres as f64 / 100.0).round() / 10.0)).join(", ");
        return say!("issue-clash", subject, others = other_classes(), place).words(lang);
    }

    let is_uniform = findings().all(|finding| finding.digest == first.digest);
    let (fault, is_general) = match (&first.cause.finding, first.other.as_deref()) {
        (Some(general), _) if !with_details => (general.clone(), true),
        (None, Some(other)) if first.kind == "same-shape" => {
            let (class, file) = (other_classes(), file_name(&other.model));
            let is_alike = |next: &Counterpart| next.model == other.model;
            (
                say!("issue-duplicate", class, file).words(lang),
                findings().flat_map(|one| &one.other).all(|next| is_alike(next)),
            )
        }
        _ if group.findings.len() == 1 => (first.message.to_string(), true),
        _ => (without_instance_numbers(&first.message), is_uniform),
    };
    let title = match subject(group, first, findings(), lang) {
        Some(subject) => say!("issue-title", subject, fault),
        None => Message::from(fault),
    };
    if is_general { title.words(lang) } else { say!("issue-and-similar", title).words(lang) }
}

/// `#12 IfcWall` becomes `IfcWall`, since the number belongs to one finding of many.
fn without_instance_numbers(message: &str) -> String {
    let mut parts = message.split('#');
    let mut text = parts.next().unwrap_or_default().to_owned();
    for part in parts {
        match part.trim_start_matches(|character: char| character.is_ascii_digit()).strip_prefix(" Ifc") {
            Some(rest) => text.extend(["Ifc", rest]),
            None => text.extend(["#", part]),
        }
    }
    text
}

/// `None` for an issue about the whole model.
fn subject<'r>(group: &Group, first: &Finding, all: impl Iterator<Item = &'r Finding>, lang: Lang) -> Option<String> {
    let class = first.entity.as_deref()?;
    Some(match (&group.subject, first.name.as_deref()) {
        (Subject::Type(class, name), _) => say!("issue-type", class, name).words(lang),
        (Subject::Set(name), _) => format!("{class} {}", quoted(name)),
        (_, Some(name)) if group.findings.len() == 1 && !name.is_empty() => format!("{class} {}", quoted(name)),
        _ => classes(all.filter_map(|finding| finding.entity.as_deref())),
    })
}

/// The first two that differ, and a sign if there are more: `IfcBeam/IfcColumn/…`.
fn classes<'r>(all: impl Iterator<Item = &'r str>) -> String {
    let mut named: Vec<&str> = Vec::new();
    for class in all {
        if named.contains(&class) {
            continue;
        }
        if named.len() == 2 {
            named.push("…");
            break;
        }
        named.push(class);
    }
    named.join("/")
}
