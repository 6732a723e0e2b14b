//! The title of an issue, which says what is wrong.

use super::Group;
use super::key::Subject;
use crate::engine::{Finding, ModelReport, Origin, file_name};
use crate::message::{Lang, Message, figure, quoted, say};

pub fn of(group: &Group, models: &[ModelReport], lang: Lang) -> String {
    let findings = || group.findings.iter().map(|index| index.finding_in(models));
    let first = group.findings[0].finding_in(models);
    if let Some(other) = first.other.as_deref()
        && let Some(at) = other.at
    {
        let subject = match first.origin.as_deref() {
            Some(Origin::System(name)) => say!("issue-system", name).words(lang),
            _ => classes(findings().filter_map(|finding| finding.entity.as_deref())),
        };
        let others = classes(findings().filter_map(|finding| Some(&*finding.other.as_deref()?.product.entity)));
        let place = at.map(|millimetres| figure((millimetres as f64 / 100.0).round() / 10.0)).join(", ");
        return say!("issue-clash", subject, others, place).words(lang);
    }

    let is_uniform = findings().all(|finding| finding.digest == first.digest);
    let (fault, is_general) = match (&first.cause.finding, first.other.as_deref()) {
        (Some(general), _) => (general.clone(), true),
        (None, Some(other)) if first.kind == "same-shape" => {
            let (class, file) = (&*other.product.entity, file_name(&other.model));
            let is_alike = |next: &crate::engine::Counterpart| next.model == other.model;
            (say!("issue-duplicate", class, file).words(lang), findings().flat_map(|one| &one.other).all(|next| is_alike(next)))
        }
        _ => (first.message.to_string(), is_uniform),
    };
    let title = match subject(group, first, findings(), lang) {
        Some(subject) => say!("issue-title", subject, fault),
        None => Message::from(fault),
    };
    if is_general { title.words(lang) } else { say!("issue-and-similar", title).words(lang) }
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
