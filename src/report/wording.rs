//! The phrases that several formats use. None of them is escaped.

use std::borrow::Cow;
use std::fmt::{self, Display};

use crate::engine::{Finding, Fixer, ModelReport, PackInfo, Product, Report, RuleReport, RuleStatus, Waiver};
use crate::message::{Lang, say};

/// The worst first.
pub const STATUSES: [RuleStatus; 5] =
    [RuleStatus::Error, RuleStatus::Undecided, RuleStatus::Warning, RuleStatus::Passed, RuleStatus::NotApplicable];

/// `#231 IfcWall "Basic Wall"  2O2Fr$t4X7Zf8NOew3FLOH`
pub struct Named<'f> {
    number: u64,
    entity: &'f str,
    name: Option<&'f str>,
    global_id: Option<&'f str>,
}

impl<'f> Named<'f> {
    /// `None` for a finding about the whole model.
    pub fn subject(finding: &'f Finding) -> Option<Named<'f>> {
        let (name, global_id) = (finding.name.as_deref(), finding.global_id.as_deref());
        Some(Named { number: finding.instance?, entity: finding.entity.as_deref()?, name, global_id })
    }

    fn product(product: &'f Product) -> Named<'f> {
        let (name, global_id) = (product.name.as_deref(), product.global_id.as_deref());
        Named { number: product.instance, entity: &product.entity, name, global_id }
    }
}

impl Display for Named<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "#{} {}", self.number, self.entity)?;
        self.name.map_or(Ok(()), |name| write!(f, " \"{name}\""))?;
        self.global_id.map_or(Ok(()), |global_id| write!(f, "  {global_id}"))
    }
}

/// The first of the products that own a finding's instance, and how many others do.
pub fn owners(finding: &Finding, lang: Lang) -> Option<String> {
    let (first, others) = finding.products.split_first()?;
    let (first, others) = (Named::product(first).to_string(), others.len() + finding.more_products.unwrap_or(0));
    Some(match (others, finding.more_products.is_some()) {
        (0, true) => first,
        (0, false) => say!("owners-perhaps-more", first).words(lang),
        (_, true) => say!("owners-more", first, others).words(lang),
        (_, false) => say!("owners-at-least", first, others).words(lang),
    })
}

/// A finding on one line.
pub fn sentence(finding: &Finding, lang: Lang) -> String {
    use fmt::Write;
    let mut text = String::with_capacity(256);
    if let Some(subject) = Named::subject(finding) {
        _ = write!(text, "{subject}: ");
    }
    text.push_str(&finding.message);
    finding.clause.iter().for_each(|clause| text.extend([" [", clause, "]"]));
    match (owners(finding, lang), finding.storey.as_deref()) {
        (Some(owners), Some(storey)) => say!("finding-in-on", text, owners, storey).words(lang),
        (Some(owners), None) => say!("finding-in", text, owners).words(lang),
        (None, Some(storey)) => say!("finding-on", text, storey).words(lang),
        (None, None) => text,
    }
}

/// `house.ifc:240:7`, as far as it is known.
pub fn place(path: &str, line: Option<usize>, column: Option<usize>) -> String {
    line.iter().chain(&column).fold(path.to_owned(), |place, number| format!("{place}:{number}"))
}

/// A status as people read it. `word` is what programs read.
pub fn status(word: &str, lang: Lang) -> Cow<'_, str> {
    lang.label("status", word)
}

pub fn fixer(fixer: Fixer, lang: Lang) -> Cow<'static, str> {
    lang.label("fixer", fixer.words())
}

/// How many instances failed, of how many. There is no such share when the rule did not finish, or
/// when its findings are about the whole model or about other instances than it counted.
pub fn failed_share(rule: &RuleReport) -> Option<(usize, usize)> {
    let explains_findings = rule.failed <= rule.checked && (rule.failed > 0 || rule.finding_count == 0);
    (rule.status != RuleStatus::Undecided && rule.checked > 0 && explains_findings)
        .then_some((rule.failed, rule.checked))
}

/// `3 of 412`, or else `2 findings`.
pub fn extent(rule: &RuleReport, lang: Lang) -> String {
    match failed_share(rule) {
        Some((failed, checked)) => say!("failed-share", failed, checked).words(lang),
        None if rule.finding_count == 0 => String::new(),
        None => say!("count-findings", count = rule.finding_count).words(lang),
    }
}

pub fn left_out(count: usize, lang: Lang) -> String {
    say!("not-listed-findings", count).words(lang)
}

pub fn left_out_for_room(count: usize, lang: Lang) -> String {
    say!("left-out-for-room", count).words(lang)
}

pub fn pack(pack: &PackInfo) -> String {
    let version = pack.version.as_ref().map(|version| format!(" {version}")).unwrap_or_default();
    format!("{}{version} ({})", pack.name, pack.digest)
}

pub fn unused_waiver(Waiver { rule, clause, global_id, reason }: &Waiver, lang: Lang) -> String {
    let target = Vec::from_iter(clause.iter().chain([global_id]).filter(|part| !part.is_empty()).cloned()).join(" ");
    say!("waiver-unused", rule, target, reason).words(lang)
}

/// How many of a model's rules have a status.
pub fn count(model: &ModelReport, status: RuleStatus) -> usize {
    model.rules.iter().filter(|rule| rule.status == status).count()
}

/// A model's new, unchanged and fixed findings, if there is a baseline.
pub fn changes(model: &ModelReport) -> Option<[usize; 3]> {
    let changes = model.rules.iter().filter_map(|rule| rule.baseline.as_ref());
    changes
        .map(|changes| [changes.new_count, changes.unchanged_count, changes.fixed_count])
        .reduce(|sum, next| std::array::from_fn(|place| sum[place] + next[place]))
}

/// What there is to say about the rules themselves.
pub fn remarks(report: &Report) -> impl Iterator<Item = String> {
    report.warnings.iter().cloned().chain(report.unused_waivers.iter().map(|waiver| unused_waiver(waiver, report.lang)))
}
