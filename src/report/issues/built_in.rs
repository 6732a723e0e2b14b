//! What grouping and ranking need to know of particular built-in rules.

use crate::engine::Finding;

/// Whether the rule's findings mean that other rules saw less than the author wrote.
pub fn hides_data(code: &str) -> bool {
    ["SYN001", "SYN002", "SCH001", "SCH002", "SCH004", "SCH009"].contains(&code)
}

/// Findings of one rule that say again what another rule says of the same instance.
pub struct Overlap {
    code: &'static str,
    /// Their kinds or clauses. If there are none, it is all of the rule's findings.
    faults: &'static [&'static str],
    /// The code of the other rule.
    pub repeats: &'static str,
}

static OVERLAPS: [Overlap; 4] = [
    Overlap { code: "SPS005", faults: &[], repeats: "SPS007" },
    Overlap { code: "IFC106", faults: &[], repeats: "MAT509" },
    Overlap { code: "SCH005", faults: &["structure-repeat"], repeats: "GEM111" },
    Overlap {
        code: "SCH010",
        faults: &[
            "IfcBuildingElement.WR1",
            "IfcBuildingElement.MaxOneMaterialAssociation",
            "IfcBuiltElement.MaxOneMaterialAssociation",
        ],
        repeats: "MAT505",
    },
];

pub fn overlap(code: &str) -> Option<&'static Overlap> {
    OVERLAPS.iter().find(|overlap| overlap.code == code)
}

/// Whether another rule may repeat this one.
pub fn is_repeated(code: &str) -> bool {
    OVERLAPS.iter().any(|overlap| overlap.repeats == code)
}

impl Overlap {
    pub fn covers(&self, finding: &Finding) -> bool {
        self.faults.is_empty() || self.faults.contains(&finding.clause.as_deref().unwrap_or(&finding.kind))
    }
}
