//! An alignment's business logic (its layouts and their segments) and the curves that represent it.

use crate::ifc::shape::MAX_NESTING;
use crate::model::Instance;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Layout {
    Horizontal,
    Vertical,
    Cant,
}

impl Layout {
    pub(crate) const ALL: [Self; 3] = [Self::Horizontal, Self::Vertical, Self::Cant];

    fn entity(self) -> &'static str {
        match self {
            Self::Horizontal => "IfcAlignmentHorizontal",
            Self::Vertical => "IfcAlignmentVertical",
            Self::Cant => "IfcAlignmentCant",
        }
    }

    pub(crate) fn word(self) -> &'static str {
        match self {
            Self::Horizontal => "horizontal",
            Self::Vertical => "vertical",
            Self::Cant => "cant",
        }
    }

    fn curve_entity(self) -> &'static str {
        match self {
            Self::Horizontal => "IfcCompositeCurve",
            Self::Vertical => "IfcGradientCurve",
            Self::Cant => "IfcSegmentedReferenceCurve",
        }
    }

    /// The kind of layout that an instance is.
    pub(crate) fn of(instance: Instance) -> Option<Self> {
        Self::ALL.into_iter().find(|kind| kind.entity() == instance.entity().name)
    }

    /// The kind of layout that a curve represents.
    pub(crate) fn of_curve(curve: Instance) -> Option<Self> {
        Self::ALL.into_iter().find(|kind| kind.curve_entity() == curve.entity().name)
    }
}

fn nested(host: Instance<'_>) -> impl Iterator<Item = Instance<'_>> {
    host.inverse("IsNestedBy").flat_map(|nesting| nesting.get("RelatedObjects").instances())
}

/// The layouts that an alignment nests.
pub(crate) fn layouts(alignment: Instance<'_>) -> impl Iterator<Item = Instance<'_>> {
    nested(alignment).filter(|&part| Layout::of(part).is_some())
}

pub(crate) fn layouts_of_kind(alignment: Instance<'_>, kind: Layout) -> impl Iterator<Item = Instance<'_>> {
    nested(alignment).filter(move |&part| Layout::of(part) == Some(kind))
}

/// The alignments that nest a layout.
pub(crate) fn alignments(layout: Instance<'_>) -> impl Iterator<Item = Instance<'_>> {
    let hosts = layout.inverse("Nests").filter_map(|nesting| nesting.follow("RelatingObject"));
    hosts.filter(|host| host.is_a("IfcAlignment"))
}

pub(crate) fn representations(product: Instance<'_>) -> impl Iterator<Item = Instance<'_>> {
    product.follow("Representation").into_iter().flat_map(|shape| shape.get("Representations").instances())
}

/// A curve, its base curve, and so on down.
pub(crate) fn with_bases(curve: Instance<'_>) -> impl Iterator<Item = Instance<'_>> {
    std::iter::successors(Some(curve), |curve| curve.follow("BaseCurve")).take(MAX_NESTING)
}

/// The curves, base curves included, by which a product's representations show one kind of layout.
pub(crate) fn curves(product: Instance<'_>, kind: Layout) -> impl Iterator<Item = Instance<'_>> {
    let items = representations(product).flat_map(|representation| representation.get("Items").instances());
    items.flat_map(with_bases).filter(move |&curve| Layout::of_curve(curve) == Some(kind))
}

/// The PredefinedType of an IfcAlignmentSegment's DesignParameters.
pub(crate) fn design_type(segment: Instance<'_>) -> Option<std::borrow::Cow<'_, str>> {
    segment.follow("DesignParameters")?.text("PredefinedType")
}

/// The layout's segments, each as often as it has curve segments: a Helmert curve is drawn in two halves.
pub(crate) fn segments_as_drawn(layout: Instance<'_>) -> impl Iterator<Item = Instance<'_>> {
    nested(layout).filter(|part| part.is_a("IfcAlignmentSegment")).flat_map(|segment| {
        std::iter::repeat_n(segment, 1 + usize::from(design_type(segment).as_deref() == Some("HELMERTCURVE")))
    })
}

/// The parent curves that may draw a type of segment. None does for a type that the standard does not have.
fn parent_curves(design_type: &str) -> &'static [&'static str] {
    match design_type {
        "LINE" | "CONSTANTGRADIENT" | "CONSTANTCANT" => &["IfcLine", "IfcPolyline"],
        "CIRCULARARC" => &["IfcCircle"],
        // Cant follows the curvature of its parent, and a clothoid's changes at a steady rate.
        "CLOTHOID" | "LINEARTRANSITION" => &["IfcClothoid"],
        "CUBIC" | "PARABOLICARC" => &["IfcPolynomialCurve"],
        "HELMERTCURVE" => &["IfcSecondOrderPolynomialSpiral"],
        "BLOSSCURVE" => &["IfcThirdOrderPolynomialSpiral"],
        "VIENNESEBEND" => &["IfcSeventhOrderPolynomialSpiral"],
        "COSINECURVE" => &["IfcCosineSpiral"],
        "SINECURVE" => &["IfcSineSpiral"],
        _ => &[],
    }
}

/// A segment of the business logic that its geometry does not match.
pub(crate) struct Mismatch<'m> {
    pub(crate) logic: Instance<'m>,
    pub(crate) expected: &'static [&'static str],
    /// The parent curve that draws it.
    pub(crate) drawn: Instance<'m>,
}

/// Compares an IfcAlignmentSegment with the curve segment that draws it.
pub(crate) fn mismatch<'m>(logic: Instance<'m>, geometry: Instance<'m>) -> Option<Mismatch<'m>> {
    let expected = parent_curves(&design_type(logic)?);
    let parent = geometry.follow("ParentCurve").unwrap_or(geometry);
    let drawn = parent.follow("BasisCurve").filter(|_| parent.is_a("IfcTrimmedCurve")).unwrap_or(parent);
    (!expected.contains(&drawn.entity().name)).then_some(Mismatch { logic, expected, drawn })
}
