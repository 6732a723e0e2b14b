//! Which topics a run gives, and what they say.

use rustc_hash::{FxHashMap, FxHashSet};

use super::viewpoint::Component;
use super::{guid, is_ifc_guid};
use crate::engine::{Finding, ModelReport, RuleReport, Severity};
use crate::message::{Message, say};
use crate::report::extras::Origin;
use crate::report::scene::Scene;
use crate::report::{Extras, Run, causes, wording};

/// A description is read by people, and servers limit its length. Viewpoints select every product.
const LISTED: usize = 20;

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Error,
    Warning,
    Undecided,
    Remark,
}

pub struct Topic<'r> {
    pub guid: String,
    pub kind: Kind,
    pub title: String,
    /// The rule's code.
    pub label: Option<&'r str>,
    pub description: Vec<String>,
    pub components: Vec<Component<'r>>,
    pub file: &'r str,
    pub origin: &'r Origin,
    pub scene: Option<&'r Scene>,
}

pub fn of<'r>(run: &'r Run) -> Vec<Topic<'r>> {
    let mut topics = Vec::new();
    let mut namesakes = FxHashMap::default();
    for (place, (model, extras)) in run.report.models.iter().zip(&run.extras).enumerate() {
        // The models of one project share its GlobalId, and a model's folder changes from run to run.
        let file = model.path.rsplit(std::path::is_separator).next().unwrap_or_default();
        let project = extras.origin.project_id.as_deref().unwrap_or_default();
        let number: &mut usize = namesakes.entry((project, file)).or_default();
        *number += 1;
        let source = Source {
            key: format!("{project}/{file}/{number}"),
            run,
            place,
            file,
            extras,
            most: run.most.unwrap_or(LISTED),
        };
        topics.extend(source.reading(model));
        for rule in &model.rules {
            topics.extend(source.undecided(rule));
            topics.extend(source.remarks(rule));
            let groups = causes::of(rule);
            topics.extend(groups.iter().map(|group| source.findings(rule, group, groups.len() > 1)));
        }
    }
    topics
}

/// One model, as the source of topics.
struct Source<'r> {
    key: String,
    run: &'r Run<'r>,
    place: usize,
    file: &'r str,
    extras: &'r Extras,
    most: usize,
}

impl<'r> Source<'r> {
    fn words(&self, message: Message) -> String {
        message.words(self.run.lang())
    }

    fn topic(&self, identity: &[&str], kind: Kind, title: String, description: Vec<String>) -> Topic<'r> {
        let guid = guid(&[&[self.key.as_str()], identity].concat());
        let (file, origin) = (self.file, &self.extras.origin);
        Topic {
            guid,
            kind,
            title,
            label: None,
            description,
            components: Vec::new(),
            file,
            origin,
            scene: self.extras.scene.as_ref(),
        }
    }

    fn reading(&self, model: &ModelReport) -> Option<Topic<'r>> {
        let losses = Vec::from_iter(model.read_problems.iter().filter(|problem| problem.loses_data));
        let listed = losses.iter().take(self.most.max(1));
        let mut lines = Vec::from_iter(listed.map(|problem| {
            format!("{}: {}", wording::place(self.file, problem.line, problem.column), problem.message)
        }));
        lines.extend(
            (losses.len() > lines.len()).then(|| self.words(say!("and-more", count = losses.len() - lines.len()))),
        );
        let title = self.words(say!("topic-unreadable", file = self.file, in_part = model.schema.is_some()));
        (!losses.is_empty()).then(|| self.topic(&[], Kind::Undecided, title, lines))
    }

    fn undecided(&self, rule: &'r RuleReport) -> Option<Topic<'r>> {
        let (title, reason) =
            (self.words(say!("topic-undecided", code = &rule.code, title = &rule.title)), rule.reason.clone()?);
        Some(Topic { label: Some(&rule.code), ..self.topic(&[&rule.code], Kind::Undecided, title, vec![reason]) })
    }

    fn remarks(&self, rule: &'r RuleReport) -> Option<Topic<'r>> {
        let title = self.words(say!("topic-remark", code = &rule.code, title = &rule.title));
        let topic = || self.topic(&[&rule.code, "remark"], Kind::Remark, title, rule.remarks.clone());
        (!rule.remarks.is_empty()).then(|| Topic { label: Some(&rule.code), ..topic() })
    }

    fn findings(&self, rule: &'r RuleReport, group: &causes::Group<'r>, is_one_of_many: bool) -> Topic<'r> {
        let cause = if is_one_of_many || group.clause.is_some() { format!(": {}", group.label) } else { String::new() };
        let title = format!("{} {}{cause}", rule.code, rule.title);
        let kind = if rule.severity == Severity::Warning { Kind::Warning } else { Kind::Error };
        let topic = self.topic(
            &[&rule.code, group.scenario, group.clause.unwrap_or(group.step)],
            kind,
            title,
            self.description(rule, group),
        );
        Topic { label: Some(&rule.code), components: self.components(&group.findings), ..topic }
    }

    fn description(&self, rule: &RuleReport, group: &causes::Group) -> Vec<String> {
        let (old, new): (Vec<&Finding>, Vec<&Finding>) = group.findings.iter().partition(|finding| finding.is_old());
        let (lang, count, file) = (self.run.lang(), group.findings.len(), self.file);
        let findings = say!("count-findings", count);
        let mut head = vec![match rule.baseline {
            Some(_) => say!("topic-extent-new", findings, file, new = new.len()),
            None => say!("topic-extent", findings, file),
        }];
        head.extend(rule.why.iter().map(|why| say!("topic-why", why)));
        head.extend(rule.fix.iter().map(|fix| say!("topic-fix", fix)));
        head.extend(rule.fixed_by.map(|fixer| say!("topic-for", fixer = wording::fixer(fixer, lang))));
        let mut lines = Vec::from_iter(head.into_iter().map(|line| self.words(line)).chain([String::new()]));
        lines.extend(new.into_iter().chain(old).take(self.most).map(|finding| wording::sentence(finding, lang)));
        lines.extend((count > self.most).then(|| wording::left_out(count - self.most, lang)));
        lines
    }

    /// A property set or a type has a GlobalId too, but only a product can be selected.
    fn components(&self, findings: &[&'r Finding]) -> Vec<Component<'r>> {
        let candidates = findings.iter().flat_map(|finding| {
            let owners = finding.products.iter().map(|product| (product.instance, &product.global_id));
            finding.instance.map(|number| (number, &finding.global_id)).into_iter().chain(owners)
        });
        let mut seen = FxHashSet::default();
        let component = |(number, global_id): (u64, &'r Option<std::sync::Arc<str>>)| {
            let place = *self.extras.products.get(&number).filter(|_| seen.insert(number))?;
            let (global_id, things) = (
                global_id.as_deref().filter(|id| is_ifc_guid(id))?,
                self.run.things_of(self.place, number, self.place),
            );
            Some(Component { global_id, things: things.collect(), place, is_second: false })
        };
        let mut components = Vec::from_iter(candidates.filter_map(component));
        // The second element of a clash may be of another model, which a viewer has open too.
        let mut named = FxHashSet::from_iter(components.iter().map(|own| own.global_id));
        for (finding, other) in findings.iter().filter_map(|finding| Some((finding, finding.other.as_deref()?))) {
            let global_id = other.product.global_id.as_deref().filter(|id| is_ifc_guid(id) && named.insert(id));
            let place = other.at.map(|at| at.map(|own| own as f64 / 1e3).into());
            let things = self
                .run
                .other_of(finding, self.place)
                .into_iter()
                .flat_map(|(home, number)| self.run.things_of(home, number, self.place));
            components.extend(global_id.map(|global_id| Component {
                global_id,
                things: things.collect(),
                place,
                is_second: true,
            }));
        }
        components
    }
}
