//! The words that lead from one thing to others. Each hides the routes that files and schemas take.

use crate::ifc::alignment::layout::Layout;
use crate::ifc::materials::{self, composites};
use crate::ifc::neighbours::{self, Instances, Place, along, distinct, down, up};
use crate::ifc::part_of::Relation;
use crate::ifc::sequence::{self, Side};
use crate::ifc::{classification, profile, properties, types};
use crate::model::Instance;

pub struct Way {
    /// The first is its name.
    pub words: &'static [&'static str],
    /// What `first`, `last` and `2nd` call one of them. A way that leads to one thing has none.
    pub singular: Option<&'static str>,
    /// The entities that it starts from and leads to.
    pub from: &'static [&'static str],
    pub to: &'static [&'static str],
    pub meaning: &'static str,
    pub follow: for<'m> fn(Instance<'m>) -> Instances<'m>,
}

impl Way {
    pub fn name(&self) -> &'static str {
        self.words[0]
    }

    pub fn is_list(&self) -> bool {
        self.singular.is_some()
    }

    /// Whether the model gives its list an order. Otherwise the order is only that of the file's records.
    pub fn is_ordered(&self) -> bool {
        ORDERED.contains(&self.name())
    }

    /// Whether the evaluator follows it, since it takes shapes and other models. Its `follow` is then not used.
    pub fn needs_shapes(&self) -> bool {
        matches!(self.name(), "rooms" | "room elements" | "adjacent rooms")
    }

    /// Whether an element that it leads nowhere from lacks information, as against simply having none.
    pub fn is_expected(&self) -> bool {
        EXPECTED.contains(&self.name())
    }
}

impl PartialEq for Way {
    fn eq(&self, other: &Way) -> bool {
        self.name() == other.name()
    }
}

impl std::fmt::Debug for Way {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.write_str(self.name())
    }
}

const ORDERED: [&str; 12] = [
    "materials",
    "layers",
    "profiles",
    "material sets",
    "material definitions",
    "storeys",
    "ports",
    "layouts",
    "segments",
    "horizontal segments",
    "vertical segments",
    "cant segments",
];
const EXPECTED: [&str; 6] =
    ["materials", "layers", "constituents", "profiles", "material sets", "material definitions"];

const ALIGNMENT: &[&str] = &["IfcAlignment", "IfcAlignmentHorizontal", "IfcAlignmentVertical", "IfcAlignmentCant"];
const SEGMENT: &[&str] = &["IfcAlignmentSegment"];
const STOREY: &[&str] = &["IfcBuildingStorey"];
const IN_A_ROW: &[&str] =
    &["IfcObjectDefinition", "IfcMaterialLayer", "IfcMaterialProfile", "IfcCompositeCurveSegment", "IfcSegment"];
const OBJECT: &[&str] = &["IfcObjectDefinition"];
const PRODUCT: &[&str] = &["IfcProduct"];
const ELEMENT: &[&str] = &["IfcElement"];
const MATERIAL: &[&str] = &["IfcMaterial"];
const SPATIAL: &[&str] = &["IfcSpatialElement", "IfcSpatialStructureElement"];
const SPATIAL_OR_GROUP: &[&str] = &["IfcProject", "IfcSpatialElement", "IfcSpatialStructureElement", "IfcGroup"];
const SETS: &[&str] = &["IfcMaterialLayerSet", "IfcMaterialProfileSet", "IfcMaterialConstituentSet", "IfcMaterialList"];
const DEFINITIONS: &[&str] = &[
    "IfcMaterialDefinition",
    "IfcMaterialUsageDefinition",
    "IfcMaterial",
    "IfcMaterialLayer",
    "IfcMaterialLayerSet",
    "IfcMaterialLayerSetUsage",
    "IfcMaterialList",
];
const MADE: &[&str] = &[
    "IfcObjectDefinition",
    "IfcMaterialUsageDefinition",
    "IfcMaterialLayerSetUsage",
    "IfcMaterialLayerSet",
    "IfcMaterialProfileSet",
    "IfcMaterialConstituentSet",
    "IfcMaterialList",
    "IfcMaterialLayer",
    "IfcMaterialProfile",
    "IfcMaterialConstituent",
];

macro_rules! ways {
    ($([$($word:literal),+] $(/ $singular:literal)?, $from:expr => $to:expr, $meaning:literal, |$start:ident| $follow:expr;)*) => {
        &[$(Way {
            words: &[$($word),+],
            singular: ways!(@singular $($singular)?),
            from: $from,
            to: $to,
            meaning: $meaning,
            follow: |$start| Box::new($follow),
        }),*]
    };
    (@singular) => { None };
    (@singular $singular:literal) => { Some($singular) };
}

pub static WAYS: &[Way] = ways! {
    ["type"], &["IfcObject"] => &["IfcTypeObject"], "The type of an occurrence.", |start| types::type_of(start).into_iter();
    ["occurrences"] / "occurrence", &["IfcTypeObject"] => &["IfcObject"], "The occurrences of a type.", |start| neighbours::occurrences(start);

    ["materials"] / "material", MADE => MATERIAL,
        "Each material once: its own or else its type's, whether alone, in a list or in any kind of set.", |start| all_materials(start);
    ["material"], MADE => MATERIAL, "The one material, as of a layer. An air gap has none.", |start| all_materials(start);
    ["material amounts", "amounts"] / "material amount", &["IfcProduct", "IfcProject", "IfcGroup"] => MATERIAL,
        "Each material in it and its parts, or in a whole list, once. Each has a `share`, a `volume`, a `layer area`, a `mass` and `carbon`.",
        |start| distinct(materials::takeoff::elements_of(start).into_iter().flat_map(all_materials));
    ["layers"] / "layer", MADE => &["IfcMaterialLayer"],
        "In their order, through a usage, a bare set or the type. Each has a `Thickness` and a `material`.", |start| pieces(start, "IfcMaterialLayer");
    ["constituents"] / "constituent", MADE => &["IfcMaterialConstituent"],
        "Those of its constituent set. Each has a `Name`, a `Fraction` and a `material`.", |start| pieces(start, "IfcMaterialConstituent");
    ["profiles"] / "profile", MADE => &["IfcMaterialProfile"],
        "Those of its profile set, in their order. Each has a `profile` and a `material`.", |start| pieces(start, "IfcMaterialProfile");
    ["profile"], &["IfcElement", "IfcTypeProduct", "IfcMaterialProfile", "IfcMaterialProfileSet"] => &["IfcProfileDef"],
        "Its cross-section: that of its material's profile, or else what its body is swept from. It has a `Name`.",
        |start| profile::of(start).into_iter();
    ["material sets"] / "material set", MADE => SETS, "Its layer, profile or constituent sets, or material lists.",
        |start| definitions(start).filter(|set| SETS.iter().any(|entity| set.is_a(entity)));
    ["material definitions"] / "material definition", OBJECT => DEFINITIONS,
        "What is associated with it, else with its type, as the file has it: a material, a set or a usage.", |start| materials::definitions(start);
    ["material associations"] / "material association", OBJECT => &["IfcRelAssociatesMaterial"],
        "The relationships that give it, and not its type, a material.",
        |start| start.inverse("HasAssociations").filter(|association| association.is_a("IfcRelAssociatesMaterial"));
    ["users"] / "user", DEFINITIONS => &["IfcObjectDefinition", "IfcPropertyReferenceValue"],
        "The objects, types and properties that have a material or a set.", |start| neighbours::users(start);
    ["ingredients"] / "ingredient", MATERIAL => MATERIAL, "The materials that a composite material is made of.",
        |start| along(start, composites::constituents(start.model()));
    ["composites"] / "composite", MATERIAL => MATERIAL, "The composite materials that a material goes into.",
        |start| along(start, composites::composites(start.model()));

    ["storey", "story"], PRODUCT => &["IfcBuildingStorey"],
        "The nearest storey that holds it, also through a space or a whole. What is contained nowhere is on its host's.",
        |start| neighbours::place(start, Place::Storey).into_iter();
    ["space"], PRODUCT => &["IfcSpace"], "The space that holds it.", |start| neighbours::place(start, Place::Space).into_iter();
    ["building"], PRODUCT => &["IfcBuilding"], "The building that holds it.", |start| neighbours::place(start, Place::Building).into_iter();
    ["site"], PRODUCT => &["IfcSite"], "The site that holds it.", |start| neighbours::place(start, Place::Site).into_iter();
    ["container"], PRODUCT => SPATIAL, "The spatial element that it is directly contained in.", |start| up(start, Relation::Contains);
    ["contents", "elements"] / "element", SPATIAL => ELEMENT,
        "The elements in a spatial element, with those in its spaces and their parts.", |start| neighbours::contents(start);
    ["spaces"] / "space", SPATIAL_OR_GROUP => &["IfcSpace"], "The spaces of a storey, a building or a zone, at any depth.",
        |start| neighbours::spatial_parts(start, "IfcSpace");
    ["storeys", "stories"] / "storey", SPATIAL_OR_GROUP => &["IfcBuildingStorey"], "The storeys of a building, a site or the project, from the bottom up.",
        |start| sequence::from_the_bottom(neighbours::spatial_parts(start, "IfcBuildingStorey").collect()).into_iter();
    ["storey above", "story above"], PRODUCT => STOREY, "The next storey up in the same building. The top one has none.",
        |start| sequence::storey_beside(start, Side::After).into_iter();
    ["storey below", "story below"], PRODUCT => STOREY, "The next storey down in the same building. The lowest has none.",
        |start| sequence::storey_beside(start, Side::Before).into_iter();

    ["host"], &["IfcElement", "IfcPort"] => ELEMENT,
        "What a door or a window sits in, an opening cuts, a covering covers, or a port or a nested element is fixed to.", |start| neighbours::hosts(start);
    ["hosted elements"] / "hosted element", ELEMENT => ELEMENT, "The elements that it is the host of, but for openings.", |start| neighbours::hosted(start);
    ["openings"] / "opening", ELEMENT => &["IfcFeatureElementSubtraction"], "The openings that cut it.", |start| down(start, Relation::Voids);
    ["coverings"] / "covering", PRODUCT => &["IfcCovering"], "The coverings of an element or a space.", |start| neighbours::coverings(start);
    ["whole"], OBJECT => OBJECT, "What it is a part of, by aggregation.", |start| up(start, Relation::Aggregates);
    ["parts"] / "part", OBJECT => OBJECT, "What it is aggregated from.", |start| down(start, Relation::Aggregates);
    ["parts at any depth"] / "part at any depth", OBJECT => OBJECT, "Its parts, their parts, and so on.",
        |start| neighbours::below(start, &[Relation::Aggregates]);

    ["groups"] / "group", OBJECT => &["IfcGroup"], "The groups that it is in, and those that they are in.", |start| neighbours::groups(start);
    ["zones"] / "zone", OBJECT => &["IfcZone"], "Those of its groups that are zones.", |start| zones(start);
    ["zone"], OBJECT => &["IfcZone"], "Its one zone.", |start| zones(start);
    ["systems"] / "system", OBJECT => &["IfcSystem"], "Those of its groups that are systems, but for zones.", |start| systems(start);
    ["system"], OBJECT => &["IfcSystem"], "Its one system.", |start| systems(start);
    ["members"] / "member", &["IfcGroup"] => OBJECT, "What is assigned to a group, a zone or a system.", |start| down(start, Relation::Groups);

    ["bounded spaces"] / "bounded space", ELEMENT => &["IfcSpace"], "The spaces that an element bounds, each once.", |start| neighbours::bounded_spaces(start);
    ["bounding elements"] / "bounding element", SPATIAL => ELEMENT, "The elements that bound a space, each once.", |start| neighbours::boundaries(start);
    ["rooms"] / "room", ELEMENT => &["IfcSpace"],
        "The spaces that an element stands in, borders or opens onto: by its relationships if it has any, else by the shapes.", |_start| std::iter::empty();
    ["room elements"] / "room element", &["IfcSpace"] => ELEMENT, "The elements that have a space among their `rooms`, but for openings.", |_start| std::iter::empty();
    ["adjacent rooms"] / "adjacent room", &["IfcSpace"] => &["IfcSpace"],
        "The spaces of the same model whose sides face those of a space, at most 500 mm away.", |_start| std::iter::empty();
    ["connections", "connected elements"] / "connection", &["IfcElement", "IfcPort"] => &["IfcElement", "IfcPort"],
        "The elements that it is joined to, directly or port to port. For a port, the other port.", |start| neighbours::connections(start);
    ["ports"] / "port", OBJECT => &["IfcPort"], "Nested in it or attached to it.", |start| neighbours::ports(start);

    ["layouts"] / "layout", &["IfcAlignment"] => &["IfcAlignmentHorizontal", "IfcAlignmentVertical", "IfcAlignmentCant"],
        "The horizontal, vertical and cant layouts of an alignment.", |start| sequence::layouts(start).into_iter();
    ["segments"] / "segment", &["IfcAlignment", "IfcAlignmentHorizontal", "IfcAlignmentVertical", "IfcAlignmentCant", "IfcCompositeCurve"]
        => &["IfcAlignmentSegment", "IfcCompositeCurveSegment", "IfcSegment"],
        "Those of an alignment, a layout or a curve. One of an alignment has its design parameters as attributes.",
        |start| sequence::segments(start, None).into_iter();
    ["horizontal segments"] / "horizontal segment", ALIGNMENT => SEGMENT,
        "The straights, arcs and transitions of an alignment. Each has a `predefined type` and a `StartRadiusOfCurvature`.",
        |start| sequence::segments(start, Some(Layout::Horizontal)).into_iter();
    ["vertical segments"] / "vertical segment", ALIGNMENT => SEGMENT,
        "The segments of an alignment's heights. Each has a `StartGradient` and an `EndGradient`.",
        |start| sequence::segments(start, Some(Layout::Vertical)).into_iter();
    ["cant segments"] / "cant segment", ALIGNMENT => SEGMENT, "The segments of a railway's cant.",
        |start| sequence::segments(start, Some(Layout::Cant)).into_iter();
    ["next", "next layer", "next segment"], IN_A_ROW => IN_A_ROW,
        "The one after it in its ordered list: of layers, of segments, or of what is nested. The last has none.",
        |start| sequence::beside(start, Side::After).into_iter();
    ["previous", "previous layer", "previous segment"], IN_A_ROW => IN_A_ROW,
        "The one before it in its ordered list. The first has none.", |start| sequence::beside(start, Side::Before).into_iter();

    ["property sets"] / "property set", &[] => &["IfcPropertySetDefinition", "IfcMaterialProperties", "IfcProfileProperties"],
        "Its property and quantity sets, and its type's.", |start| neighbours::with_type(start).flat_map(properties::own_sets).map(|set| set.instance());
    ["references"] / "reference", &[] => &["IfcExternalReference", "IfcClassification", "IfcClassificationNotation"],
        "Its classification references, and a material's library and document references.", |start| references(start);
    ["documents"] / "document", OBJECT => &["IfcDocumentReference", "IfcDocumentInformation"], "Its documents, and its type's.",
        |start| neighbours::with_type(start).flat_map(neighbours::documents);
};

/// The definitions that an object has, or the definition that this is; a usage stands for its set.
fn definitions(start: Instance<'_>) -> impl Iterator<Item = Instance<'_>> {
    let itself = Some(start).filter(|start| !start.is_a("IfcRoot"));
    materials::definitions(start).chain(itself).flat_map(materials::behind_usage)
}

/// Each definition, or its members if it is a set.
fn members(start: Instance<'_>) -> impl Iterator<Item = Instance<'_>> {
    definitions(start).flat_map(|definition| std::iter::once(definition).chain(materials::members(definition)))
}

fn pieces<'m>(start: Instance<'m>, entity: &'static str) -> impl Iterator<Item = Instance<'m>> {
    // An object that is associated twice with one set does not have its layers twice.
    let sets = distinct(definitions(start));
    sets.flat_map(|set| std::iter::once(set).chain(materials::members(set))).filter(move |piece| piece.is_a(entity))
}

fn all_materials(start: Instance<'_>) -> Instances<'_> {
    distinct(
        members(start)
            .filter_map(|piece| if materials::is_material(piece) { Some(piece) } else { piece.follow("Material") }),
    )
}

fn zones(start: Instance<'_>) -> impl Iterator<Item = Instance<'_>> {
    neighbours::groups(start).filter(|group| group.is_a("IfcZone"))
}

fn systems(start: Instance<'_>) -> impl Iterator<Item = Instance<'_>> {
    neighbours::groups(start).filter(|group| group.is_a("IfcSystem") && !group.is_a("IfcZone"))
}

fn references(start: Instance<'_>) -> Instances<'_> {
    let all = classification::own_references(start).chain(classification::classifications(start));
    distinct(all.map(|reference| reference.0))
}
