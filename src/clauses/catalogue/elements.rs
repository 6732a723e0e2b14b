//! Building elements and their materials, openings, grids, and the parts of doors and windows.

use super::terms::*;

pub static CLAUSES: Topic = &[
    // Materials.
    ifc2x3("IfcWall.WR1", ONE_MATERIAL),
    ifc4("IfcBuildingElement.MaxOneMaterialAssociation", ONE_MATERIAL),
    ifc4x3("IfcBuiltElement.MaxOneMaterialAssociation", ONE_MATERIAL),
    since4("IfcWallStandardCase.HasMaterialLayerSetUsage", LAYERED).was("WR1"),
    ifc4("IfcPlateStandardCase.HasMaterialLayerSetUsage", LAYERED),
    ifc4("IfcSlabStandardCase.HasMaterialLayerSetusage", LAYERED),
    ifc4("HasMaterialProfileSetUsage", PROFILED).on(&[
        "IfcBeamStandardCase",
        "IfcColumnStandardCase",
        "IfcMemberStandardCase",
    ]),
    since4("NormalizedPriority", Its("Priority", Within(0.0, 100.0))).on(&["IfcMaterialLayer", "IfcMaterialProfile"]),
    // Parts.
    ifc4("HasDecomposition", Is("IsDecomposedBy", || say!("state-decomposed")))
        .on(&["IfcSlabElementedCase", "IfcWallElementedCase"]),
    ifc2x3("WR1", SHAPE_OR_PARTS).on(&["IfcRamp", "IfcRoof", "IfcStair"]),
    since4("BendingShapeCodeProvided", Needs("BendingParameters", &["BendingShapeCode"]))
        .on(&["IfcReinforcingBarType", "IfcReinforcingMeshType"]),
    // Openings.
    ifc4x3("IfcFeatureElement.NotContained", IsNot("ContainedInStructure", || say!("state-contained"))),
    since4("IfcFeatureElementSubtraction.HasNoSubtraction", IsNot("HasOpenings", || say!("state-cut"))),
    since4("IfcFeatureElementSubtraction.IsNotFilling", IsNot("FillsVoids", || say!("state-filling"))),
    // Grids.
    ifc4("IfcGrid.HasPlacement", PLACED).was("WR41"),
    ifc4x3("IfcPositioningElement.HasPlacement", PLACED),
    always("IfcGridAxis.WR1", Its("AxisCurve", IN_2D)),
    always("IfcGridAxis.WR2", IN_ONE_GRID),
    // Doors and windows. IFC4 has turned around which of two sizes needs the other.
    ifc2x3("WR31", Needs("LiningThickness", &["LiningDepth"])).on(LININGS),
    since4("WR31", Needs("LiningDepth", &["LiningThickness"])).on(LININGS),
    ifc2x3("IfcDoorLiningProperties.WR32", Needs("ThresholdThickness", &["ThresholdDepth"])),
    since4("IfcDoorLiningProperties.WR32", Needs("ThresholdDepth", &["ThresholdThickness"])),
    always("IfcDoorLiningProperties.WR33", Together("TransomOffset", "TransomThickness")),
    always("IfcDoorLiningProperties.WR34", Together("CasingDepth", "CasingThickness")),
    always("IfcDoorLiningProperties.WR35", OF_A_DOOR_TYPE),
    since4("IfcDoorPanelProperties.ApplicableToType", OF_A_DOOR_TYPE).was("WR31"),
    always("IfcWindowLiningProperties.WR32", Needs("SecondTransomOffset", &["FirstTransomOffset"])),
    always("IfcWindowLiningProperties.WR33", Needs("SecondMullionOffset", &["FirstMullionOffset"])),
    always("IfcWindowLiningProperties.WR34", OF_A_WINDOW_TYPE),
    since4("IfcWindowPanelProperties.ApplicableToType", OF_A_WINDOW_TYPE),
];

const LININGS: &[&str] = &["IfcDoorLiningProperties", "IfcWindowLiningProperties"];
const PLACED: Constraint = Given(&["ObjectPlacement"]);

fn material_links(it: Subject) -> impl Iterator<Item = Subject> + Clone {
    it.all("HasAssociations").filter(|link| link.is_a("IfcRelAssociatesMaterial"))
}

const ONE_MATERIAL: Constraint = Special(
    || say!("asks-one-material"),
    |it| {
        material_links(it).nth(1)?;
        let links = Vec::from_iter(material_links(it).map(|link| link.instance));
        Some(say!("breach-materials", count = links.len(), links = wording::numbers(&links)))
    },
);

const LAYERED: Constraint =
    Special(|| say!("asks-layer-usage"), |it| usage_fault(it, "IfcMaterialLayerSetUsage", "layers"));

const PROFILED: Constraint =
    Special(|| say!("asks-profile-usage"), |it| usage_fault(it, "IfcMaterialProfileSetUsage", "profiles"));

fn usage_fault(it: Subject, usage: &str, parts: &str) -> Option<Message> {
    let (mut count, mut other) = (0_usize, None);
    for link in material_links(it) {
        match link.follow("RelatingMaterial")? {
            material if material.is_a(usage) => count += 1,
            material => other = other.or(Some(material)),
        }
    }
    Some(match (count, other) {
        (1, _) => return None,
        (0, None) => say!("breach-usage-missing", parts, usage),
        (0, Some(other)) => say!("breach-usage-other", parts, usage, other),
        _ => say!("breach-usages", count, parts, usage),
    })
}

const SHAPE_OR_PARTS: Constraint = Special(
    || say!("asks-shape-or-parts"),
    |it| match it.all("IsDecomposedBy").count() {
        0 => None,
        1 => it.has("Representation")?.then(|| say!("breach-shape-and-parts")),
        count => Some(say!("breach-parts-split", count)),
    },
);

const IN_ONE_GRID: Constraint = Special(
    || say!("asks-one-grid"),
    |it| match ["PartOfU", "PartOfV", "PartOfW"].iter().map(|list| it.all(list).count()).sum::<usize>() {
        0 => Some(say!("breach-no-grid")),
        1 => None,
        count => Some(say!("breach-grids", count)),
    },
);

// Each release has only some of these entities.
const OF_A_DOOR_TYPE: Constraint =
    Special(|| say!("asks-door-type"), |it| owner_fault(it, &["IfcDoorType", "IfcDoorStyle"], "door"));

const OF_A_WINDOW_TYPE: Constraint =
    Special(|| say!("asks-window-type"), |it| owner_fault(it, &["IfcWindowType", "IfcWindowStyle"], "window"));

fn owner_fault(it: Subject, owners: &[&str], kind: &str) -> Option<Message> {
    match it.all("DefinesType").find(|owner| !owner.is_any(owners)) {
        Some(other) => Some(say!("breach-other-owner", other, kind)),
        None => it.lacks(&["DefinesType"]).then(|| say!("breach-no-owner", kind)),
    }
}
