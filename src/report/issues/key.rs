//! What the findings of one issue have in common, and the id that comes of it.

use sha2::{Digest, Sha256};

use crate::engine::{Finding, Fixer, Origin, RuleReport};

/// It holds no instance number, no path and no translated text, so an id is the same in each export and language.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct GroupKey<'r> {
    pub code: &'r str,
    /// The scenario, the step, and the clause or the kind of fault. For a clash, what identifies its elements.
    pub cause: [&'r str; 3],
    pub subject: Subject<&'r str>,
}

/// The part of the model in which the fix is made.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Subject<T> {
    /// Wherever the fault is.
    Any,
    Class(T),
    /// A class, and the name of a type.
    Type(T, T),
    /// The property sets or quantity sets of a name.
    Set(T),
    /// The properties of a name, in any set.
    Property(T),
    /// Elements that clash near one place.
    Clash,
    /// Elements of a class that each have a second element, such as a duplicate.
    Pairs(T),
}

pub type OwnedSubject = Subject<String>;

impl Subject<&str> {
    pub fn owned(self) -> OwnedSubject {
        match self {
            Subject::Any => Subject::Any,
            Subject::Class(class) => Subject::Class(class.into()),
            Subject::Type(class, name) => Subject::Type(class.into(), name.into()),
            Subject::Set(name) => Subject::Set(name.into()),
            Subject::Property(name) => Subject::Property(name.into()),
            Subject::Clash => Subject::Clash,
            Subject::Pairs(class) => Subject::Pairs(class.into()),
        }
    }
}

impl<'r> GroupKey<'r> {
    pub fn of(rule: &'r RuleReport, finding: &'r Finding) -> GroupKey<'r> {
        let fault = finding.clause.as_deref().unwrap_or(&finding.kind);
        let cause = [finding.cause.scenario.as_str(), finding.cause.step.as_str(), fault];
        GroupKey { code: &rule.code, cause, subject: subject(rule, finding) }
    }

    /// The rule's code and 12 hexadecimal digits.
    pub fn id(&self) -> String {
        let subject = match self.subject {
            Subject::Any => ["any", "", ""],
            Subject::Class(class) => ["class", class, ""],
            Subject::Type(class, name) => ["type", class, name],
            Subject::Set(name) => ["set", name, ""],
            Subject::Property(name) => ["property", name, ""],
            Subject::Clash => ["clash", "", ""],
            Subject::Pairs(class) => ["pairs", class, ""],
        };
        let mut hasher = Sha256::new();
        for part in self.cause.into_iter().chain(subject) {
            hasher.update(part.as_bytes());
            hasher.update([0]);
        }
        let digits = hasher.finalize().iter().take(6).fold(0, |number, &byte| number << 8 | u64::from(byte));
        format!("{}-{digits:012x}", self.code)
    }
}

fn subject<'r>(rule: &RuleReport, finding: &'r Finding) -> Subject<&'r str> {
    let Some(class) = finding.entity.as_deref() else { return Subject::Any };
    // One change to an exporter fixes every class, but each class has its own attributes in the schema.
    if rule.fixed_by == Some(Fixer::Exporter) && !finding.kind.starts_with("structure-") {
        return Subject::Any;
    }
    match (finding.origin.as_deref(), finding.name.as_deref()) {
        (Some(Origin::Type(name)), _) => Subject::Type(class, name),
        (Some(Origin::Property(name)), _) => Subject::Property(name),
        (_, Some(name)) if matches!(class, "IfcPropertySet" | "IfcElementQuantity") => Subject::Set(name),
        _ => Subject::Class(class),
    }
}
