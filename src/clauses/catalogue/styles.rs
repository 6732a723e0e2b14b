//! Styles, colours, fonts and textures.

use super::terms::*;
use crate::clauses::quality::{bits, is_of_type};

pub static CLAUSES: Topic = &[
    ifc2x3("IfcStyledItem.WR11", Count("Styles", 1, 1)),
    since4("IfcStyledItem.ApplicableItem", Its("Item", NotA(&["IfcStyledItem"]))).was("WR12"),
    // Curves and text.
    since4("IfcCurveStyle.MeasureOfWidth", Its("CurveWidth", LINE_WIDTH)).was("WR11"),
    since4("IfcCurveStyle.IdentifiableCurveStyle", Given(&["CurveFont", "CurveWidth", "CurveColour"])),
    since4("IfcCurveStyleFontPattern.VisibleLengthGreaterEqualZero", Its("VisibleSegmentLength", NOT_NEGATIVE))
        .was("WR01"),
    since4("IfcTextStyleFontModel.MeasureOfFontSize", Its("FontSize", FONT_SIZE)).was("WR31"),
    since4("IfcDraughtingPreDefinedColour.PreDefinedColourNames", Its("Name", OneOf(COLOUR_NAMES))).was("WR31"),
    since4("IfcDraughtingPreDefinedCurveFont.PreDefinedCurveFontNames", Its("Name", OneOf(LINE_NAMES))).was("WR31"),
    ifc2x3("IfcDraughtingPreDefinedTextFont.WR31", Its("Name", OneOf(&["ISO 3098-1 font A", "ISO 3098-1 font B"]))),
    // Fills.
    since4("IfcFillAreaStyle.MaxOneColour", Among("FillStyles", COLOURS, 0, 1)).was("WR11"),
    since4("IfcFillAreaStyle.MaxOneExtHatchStyle", Among("FillStyles", EXTERNAL_HATCHES, 0, 1)).was("WR12"),
    since4("IfcFillAreaStyle.ConsistentHatchStyleDef", FILLS_GO_TOGETHER).was("WR13"),
    ifc2x3("IfcFillAreaStyleHatching.WR21", Its("StartOfNextHatchLine", NotA(&["IfcTwoDirectionRepeatFactor"]))),
    since4("IfcFillAreaStyleHatching.PatternStart2D", Its("PatternStart", IN_2D)).was("WR22"),
    since4("IfcFillAreaStyleHatching.RefHatchLine2D", Its("PointOfReferenceHatchLine", IN_2D)).was("WR23"),
    // Surfaces.
    since4("IfcSurfaceStyle.MaxOneShading", Among("Styles", &["IfcSurfaceStyleShading"], 0, 1)).was("WR11"),
    since4("IfcSurfaceStyle.MaxOneLighting", Among("Styles", &["IfcSurfaceStyleLighting"], 0, 1)).was("WR12"),
    since4("IfcSurfaceStyle.MaxOneRefraction", Among("Styles", &["IfcSurfaceStyleRefraction"], 0, 1)).was("WR13"),
    since4("IfcSurfaceStyle.MaxOneTextures", Among("Styles", &["IfcSurfaceStyleWithTextures"], 0, 1)).was("WR14"),
    since4("IfcSurfaceStyle.MaxOneExtDefined", Among("Styles", &["IfcExternallyDefinedSurfaceStyle"], 0, 1))
        .was("WR15"),
    // Textures.
    since4("IfcBlobTexture.SupportedRasterFormat", Its("RasterFormat", OneOf(&["BMP", "GIF", "JPG", "PNG"])))
        .was("WR11"),
    since4(
        "IfcBlobTexture.RasterCodeByteStream",
        Its("RasterCode", Must(|| say!("must-be-bytes"), |_, code| Some(bits(code)? % 8 == 0))),
    ),
    since4("IfcPixelTexture.MinPixelInS", Its("Width", AtLeast(1.0))).was("WR21"),
    since4("IfcPixelTexture.MinPixelInT", Its("Height", AtLeast(1.0))).was("WR22"),
    since4("IfcPixelTexture.NumberOfColours", Its("ColourComponents", Within(1.0, 4.0))).was("WR23"),
    since4("IfcPixelTexture.SizeOfPixelList", FILLS_ITS_SIZE).was("WR24"),
    since4("IfcPixelTexture.PixelAsByteAndSameLength", EVEN_PIXELS),
];

const COLOUR_NAMES: &[&str] = &["black", "blue", "cyan", "green", "magenta", "red", "white", "yellow", "by layer"];
const LINE_NAMES: &[&str] = &["continuous", "dashed", "dotted", "chain", "chain double dash", "by layer"];
const COLOURS: &[&str] = &["IfcColourSpecification", "IfcPreDefinedColour"];
const EXTERNAL_HATCHES: &[&str] = &["IfcExternallyDefinedHatchStyle"];

const LINE_WIDTH: Quality = Must(
    || say!("must-be-line-width"),
    |it, width| {
        let is_by_layer = || width.clone().text().is_some_and(|text| text.eq_ignore_ascii_case("by layer"));
        Some(is_of_type(it, width, "IfcPositiveLengthMeasure") || is_by_layer())
    },
);

const FONT_SIZE: Quality = Must(
    || say!("must-be-font-size"),
    |it, size| Some(is_of_type(it, size, "IfcLengthMeasure") && size.number()? > 0.0),
);

const FILLS_GO_TOGETHER: Constraint = Special(
    || say!("asks-fills"),
    |it| {
        let count = |entities| it.all("FillStyles").filter(|fill| fill.is_any(entities)).count();
        if count(EXTERNAL_HATCHES) > 0 && it.all("FillStyles").count() > 1 {
            Some(say!("breach-external-hatch"))
        } else if count(COLOURS) > 1 {
            Some(say!("breach-colours"))
        } else if count(&["IfcFillAreaStyleHatching"]) > 0 && count(&["IfcFillAreaStyleTiles"]) > 0 {
            Some(say!("breach-hatching-and-tiles"))
        } else {
            None
        }
    },
);

const FILLS_ITS_SIZE: Constraint = Special(
    || say!("asks-pixel-count"),
    |it| {
        let (width, height, pixels) = (it.number("Width")?, it.number("Height")?, it.list("Pixel")?.count());
        (width * height != pixels as f64).then(|| say!("breach-pixel-count", width, height, pixels))
    },
);

const EVEN_PIXELS: Constraint = Special(
    || say!("asks-pixel-length"),
    |it| {
        let mut lengths = it.list("Pixel")?.filter_map(|pixel| bits(&pixel));
        match lengths.next()? {
            first if first % 8 != 0 => Some(say!("breach-pixel-bits", first)),
            first => lengths.find(|&other| other != first).map(|other| say!("breach-pixel-lengths", first, other)),
        }
    },
);
