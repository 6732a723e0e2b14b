//! People, addresses, history, dates, documents, constraints and tables.

use super::terms::*;

pub static CLAUSES: Topic = &[
    always("IfcActorRole.WR1", UserDefined(&["Role"], "UserDefinedRole")),
    always("IfcAddress.WR1", UserDefined(&["Purpose"], "UserDefinedPurpose")),
    always(
        "IfcPostalAddress.WR1",
        Given(&["InternalLocation", "AddressLines", "PostalBox", "Town", "Region", "PostalCode", "Country"]),
    ),
    ifc2x3("IfcTelecomAddress.WR1", Given(WAYS_TO_REACH.split_at(5).0)),
    since4("IfcTelecomAddress.MinimumDataProvided", Given(WAYS_TO_REACH)),
    ifc2x3("IfcPerson.WR1", Given(&["FamilyName", "GivenName"])),
    since4("IfcPerson.IdentifiablePerson", Given(&["Identification", "FamilyName", "GivenName"])),
    since4("IfcPerson.ValidSetOfNames", Needs("MiddleNames", &["FamilyName", "GivenName"])),
    since4("IfcOwnerHistory.CorrectChangeAction", CHANGE_IS_DATED),
    since4("IfcApproval.HasIdentifierOrName", Given(&["Identifier", "Name"])),
    ifc2x3("IfcCalendarDate.WR21", DAY_EXISTS),
    ifc2x3("IfcLocalTime.WR21", Needs("SecondComponent", &["MinuteComponent"])),
    ifc2x3("IfcExternalReference.WR1", Given(&["ItemReference", "Location", "Name"])),
    since4("IfcExternalReference.WR1", Given(&["Identification", "Location", "Name"])),
    always("IfcDocumentReference.WR1", NAME_OR_DOCUMENT),
    ifc2x3("IfcDocumentElectronicFormat.WR1", Given(&["FileExtension", "MimeContentType"])),
    always("IfcConstraint.WR11", UserDefined(&["ConstraintGrade"], "UserDefinedGrade")),
    always("IfcObjective.WR21", UserDefined(&["ObjectiveQualifier"], "UserDefinedQualifier")),
    ifc2x3("WR11", Apart("RelatingConstraint", "RelatedConstraints"))
        .on(&["IfcConstraintRelationship", "IfcConstraintAggregationRelationship"]),
    ifc2x3("IfcAppliedValue.WR1", CannotFail(|| say!("cannot-fail-applied-value"))),
    ifc2x3("IfcEnvironmentalImpactValue.WR1", UserDefined(&["Category"], "UserDefinedCategory")),
    always("IfcTable.WR1", EVEN_ROWS),
    // IFC2X3 states this one twice.
    ifc2x3("IfcTable.WR2", EVEN_ROWS),
    since4("IfcTable.WR2", ONE_HEADING).was("WR3"),
];

/// The last came with IFC4.
const WAYS_TO_REACH: &[&str] = &[
    "TelephoneNumbers",
    "FacsimileNumbers",
    "PagerNumber",
    "ElectronicMailAddresses",
    "WWWHomePageURL",
    "MessagingIDs",
];

const CHANGE_IS_DATED: Constraint = Special(
    || say!("asks-change-date"),
    |it| {
        let change = it.choice("ChangeAction").filter(|change| !matches!(*change, "NOCHANGE" | "NOTDEFINED"))?;
        let say = || say!("breach-change-date", change = change.to_ascii_lowercase());
        it.lacks(&["LastModifiedDate"]).then(say)
    },
);

const DAY_EXISTS: Constraint = Special(
    || say!("asks-day"),
    |it| {
        let part = |name| it.get(name)?.integer();
        let (day, month, year) = (part("DayComponent")?, part("MonthComponent")?, part("YearComponent")?);
        let is_leap = if year % 100 == 0 { year % 400 == 0 } else { year % 4 == 0 };
        let days = match month {
            2 => 28 + i64::from(is_leap),
            4 | 6 | 9 | 11 => 30,
            _ => 31,
        };
        (!(1..=days).contains(&day)).then(|| say!("breach-day", day, month, year, days))
    },
);

const NAME_OR_DOCUMENT: Constraint = Special(
    || say!("asks-name-or-document"),
    |it| {
        let has_document = it.has("ReferencedDocument").or_else(|| it.has("ReferenceToDocument"))?;
        match (it.has("Name")?, has_document) {
            (true, true) => Some(say!("breach-name-and-document")),
            (false, false) => Some(say!("breach-no-name-or-document")),
            _ => None,
        }
    },
);

const EVEN_ROWS: Constraint = Alike("Rows", InCellCount);

const ONE_HEADING: Constraint = Special(
    || say!("asks-one-heading"),
    |it| {
        let headings = it.all("Rows").filter(|row| row.choice("IsHeading") == Some("T")).count();
        (headings > 1).then(|| say!("breach-headings", headings))
    },
);
