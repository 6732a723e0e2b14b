//! The clauses of defined types.

use super::terms::*;
use crate::model::Value;

pub static CLAUSES: &[Clause<Quality>] = &[
    // Measures.
    always("IfcPositiveLengthMeasure.WR1", POSITIVE),
    always("IfcPositivePlaneAngleMeasure.WR1", POSITIVE),
    always("IfcPositiveRatioMeasure.WR1", POSITIVE),
    always("IfcHeatingValueMeasure.WR1", POSITIVE),
    since4("IfcPositiveInteger.WR1", POSITIVE),
    since4("IfcCardinalPointReference.GreaterThanZero", POSITIVE),
    since4("IfcNonNegativeLengthMeasure.NotNegative", NOT_NEGATIVE),
    always("IfcNormalisedRatioMeasure.WR1", Within(0.0, 1.0)),
    always("IfcSpecularRoughness.WR1", Within(0.0, 1.0)),
    always("IfcPHMeasure.WR21", Within(0.0, 14.0)),
    always("IfcDimensionCount.WR1", Within(1.0, 3.0)),
    // Latitudes and longitudes.
    ifc2x3(
        "IfcCompoundPlaneAngleMeasure.WR1",
        Must(|| say!("must-have-degrees"), |_, angle| part(angle, 0, -360, 359)),
    ),
    ifc2x3(
        "IfcCompoundPlaneAngleMeasure.WR2",
        Must(|| say!("must-have-minutes-ifc2x3"), |_, angle| part(angle, 1, -60, 59)),
    ),
    ifc2x3(
        "IfcCompoundPlaneAngleMeasure.WR3",
        Must(|| say!("must-have-seconds-ifc2x3"), |_, angle| part(angle, 2, -60, 59)),
    ),
    ifc2x3(
        "IfcCompoundPlaneAngleMeasure.WR4",
        Must(|| say!("must-have-one-sign-ifc2x3"), |_, angle| Some(has_one_sign(angle, 3))),
    ),
    since4(
        "IfcCompoundPlaneAngleMeasure.MinutesInRange",
        Must(|| say!("must-have-minutes"), |_, angle| part(angle, 1, -59, 59)),
    ),
    since4(
        "IfcCompoundPlaneAngleMeasure.SecondsInRange",
        Must(|| say!("must-have-seconds"), |_, angle| part(angle, 2, -59, 59)),
    ),
    since4(
        "IfcCompoundPlaneAngleMeasure.MicrosecondsInRange",
        Must(|| say!("must-have-microseconds"), |_, angle| part(angle, 3, -999_999, 999_999)),
    ),
    since4(
        "IfcCompoundPlaneAngleMeasure.ConsistentSign",
        Must(|| say!("must-have-one-sign"), |_, angle| Some(has_one_sign(angle, 4))),
    ),
    // Dates and times.
    since4("IfcMonthInYearNumber.ValidRange", Within(1.0, 12.0)).was("WR1"),
    since4("IfcDayInMonthNumber.ValidRange", Within(1.0, 31.0)),
    since4("IfcDayInWeekNumber.ValidRange", Within(1.0, 7.0)),
    ifc2x3("IfcHourInDay.WR1", Within(0.0, 23.0)),
    ifc2x3("IfcMinuteInHour.WR1", Within(0.0, 59.0)),
    ifc2x3(
        "IfcSecondInMinute.WR1",
        Must(|| say!("must-be-seconds"), |_, seconds| Some((0.0..60.0).contains(&seconds.number()?))),
    ),
    ifc2x3("IfcDaylightSavingHour.WR1", Within(0.0, 2.0)),
    // Text.
    always("IfcBoxAlignment.WR1", OneOf(BOX_ALIGNMENTS)),
    always("IfcFontStyle.WR1", OneOf(&["normal", "italic", "oblique"])),
    always("IfcFontVariant.WR1", OneOf(&["normal", "small-caps"])),
    always("IfcFontWeight.WR1", OneOf(FONT_WEIGHTS)),
    always("IfcTextAlignment.WR1", OneOf(&["left", "center", "right", "justify"])),
    always("IfcTextDecoration.WR1", OneOf(&["none", "underline", "overline", "line-through", "blink"])),
    always("IfcTextTransformation.WR1", OneOf(&["none", "capitalize", "uppercase", "lowercase"])),
];

#[rustfmt::skip]
const BOX_ALIGNMENTS: &[&str] = &[
    "top-left",    "top-middle",    "top-right",
    "middle-left", "center",        "middle-right",
    "bottom-left", "bottom-middle", "bottom-right",
];

const FONT_WEIGHTS: &[&str] = &["normal", "small-caps", "100", "200", "300", "400", "500", "600", "700", "800", "900"];

fn part(angle: &Value, position: usize, least: i64, most: i64) -> Option<bool> {
    Some((least..=most).contains(&angle.clone().members().nth(position)?.integer()?))
}

fn has_one_sign(angle: &Value, parts: usize) -> bool {
    let signs = angle.clone().members().take(parts).filter_map(|part| part.integer()).map(i64::signum);
    !(signs.clone().any(|sign| sign > 0) && signs.clone().any(|sign| sign < 0))
}
