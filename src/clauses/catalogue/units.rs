//! Units.

use super::terms::*;

pub static CLAUSES: Topic = &[
    always("IfcNamedUnit.WR1", MEASURES_ITS_QUANTITY),
    always("IfcDerivedUnit.WR1", IS_DERIVED),
    always("IfcDerivedUnit.WR2", UserDefined(&["UnitType"], "UserDefinedType")),
    always("IfcUnitAssignment.WR01", ONE_UNIT_A_QUANTITY),
];

/// The powers of length, mass, time, current, temperature, amount of substance and luminous intensity.
type Powers = [i64; 7];

/// Each type of unit, the SI units that measure it, and their dimension as the SI defines it. IFC2X3 misprints the
/// farad's.
#[rustfmt::skip]
const QUANTITIES: &[(&str, &[&str], Powers)] = &[
    ("ABSORBEDDOSEUNIT",             &["GRAY"],                     [ 2,  0, -2,  0, 0, 0, 0]),
    ("AMOUNTOFSUBSTANCEUNIT",        &["MOLE"],                     [ 0,  0,  0,  0, 0, 1, 0]),
    ("AREAUNIT",                     &["SQUARE_METRE"],             [ 2,  0,  0,  0, 0, 0, 0]),
    ("DOSEEQUIVALENTUNIT",           &["SIEVERT"],                  [ 2,  0, -2,  0, 0, 0, 0]),
    ("ELECTRICCAPACITANCEUNIT",      &["FARAD"],                    [-2, -1,  4,  2, 0, 0, 0]),
    ("ELECTRICCHARGEUNIT",           &["COULOMB"],                  [ 0,  0,  1,  1, 0, 0, 0]),
    ("ELECTRICCONDUCTANCEUNIT",      &["SIEMENS"],                  [-2, -1,  3,  2, 0, 0, 0]),
    ("ELECTRICCURRENTUNIT",          &["AMPERE"],                   [ 0,  0,  0,  1, 0, 0, 0]),
    ("ELECTRICRESISTANCEUNIT",       &["OHM"],                      [ 2,  1, -3, -2, 0, 0, 0]),
    ("ELECTRICVOLTAGEUNIT",          &["VOLT"],                     [ 2,  1, -3, -1, 0, 0, 0]),
    ("ENERGYUNIT",                   &["JOULE"],                    [ 2,  1, -2,  0, 0, 0, 0]),
    ("FORCEUNIT",                    &["NEWTON"],                   [ 1,  1, -2,  0, 0, 0, 0]),
    ("FREQUENCYUNIT",                &["HERTZ"],                    [ 0,  0, -1,  0, 0, 0, 0]),
    ("ILLUMINANCEUNIT",              &["LUX"],                      [-2,  0,  0,  0, 0, 0, 1]),
    ("INDUCTANCEUNIT",               &["HENRY"],                    [ 2,  1, -2, -2, 0, 0, 0]),
    ("LENGTHUNIT",                   &["METRE"],                    [ 1,  0,  0,  0, 0, 0, 0]),
    ("LUMINOUSFLUXUNIT",             &["LUMEN"],                    [ 0,  0,  0,  0, 0, 0, 1]),
    ("LUMINOUSINTENSITYUNIT",        &["CANDELA"],                  [ 0,  0,  0,  0, 0, 0, 1]),
    ("MAGNETICFLUXDENSITYUNIT",      &["TESLA"],                    [ 0,  1, -2, -1, 0, 0, 0]),
    ("MAGNETICFLUXUNIT",             &["WEBER"],                    [ 2,  1, -2, -1, 0, 0, 0]),
    ("MASSUNIT",                     &["GRAM"],                     [ 0,  1,  0,  0, 0, 0, 0]),
    ("PLANEANGLEUNIT",               &["RADIAN"],                   [ 0,  0,  0,  0, 0, 0, 0]),
    ("POWERUNIT",                    &["WATT"],                     [ 2,  1, -3,  0, 0, 0, 0]),
    ("PRESSUREUNIT",                 &["PASCAL"],                   [-1,  1, -2,  0, 0, 0, 0]),
    ("RADIOACTIVITYUNIT",            &["BECQUEREL"],                [ 0,  0, -1,  0, 0, 0, 0]),
    ("SOLIDANGLEUNIT",               &["STERADIAN"],                [ 0,  0,  0,  0, 0, 0, 0]),
    ("THERMODYNAMICTEMPERATUREUNIT", &["KELVIN", "DEGREE_CELSIUS"], [ 0,  0,  0,  0, 1, 0, 0]),
    ("TIMEUNIT",                     &["SECOND"],                   [ 0,  0,  1,  0, 0, 0, 0]),
    ("VOLUMEUNIT",                   &["CUBIC_METRE"],              [ 3,  0,  0,  0, 0, 0, 0]),
];

const MEASURES_ITS_QUANTITY: Constraint = Special(
    || say!("asks-unit-dimensions"),
    |it| {
        let unit_type = it.choice("UnitType")?;
        let (_, fitting, needed) = QUANTITIES.iter().find(|(own, ..)| *own == unit_type)?;
        if it.is_a("IfcSIUnit") {
            let name = it.choice("Name")?;
            let (.., powers) = QUANTITIES.iter().find(|(_, names, _)| names.contains(&name))?;
            let say = || say!("breach-unit-name", unit_type, name, fitting = wording::either(fitting));
            return (powers != needed).then(say);
        }
        let exponents = it.follow("Dimensions")?;
        let powers: Vec<i64> =
            (0..needed.len()).map(|base| Some(exponents.at(base)?.number()? as i64)).collect::<Option<_>>()?;
        let say = || {
            let (found, wanted) = (format!("{powers:?}"), format!("{needed:?}"));
            say!("breach-unit-dimensions", found, unit_type, wanted)
        };
        (powers != needed).then(say)
    },
);

const IS_DERIVED: Constraint = Special(
    || say!("asks-derived-unit"),
    |it| {
        let mut elements = it.all("Elements");
        let only = elements.next().filter(|_| elements.next().is_none())?;
        (only.number("Exponent")? == 1.0).then(|| say!("breach-not-derived"))
    },
);

const ONE_UNIT_A_QUANTITY: Constraint = Special(
    || say!("asks-one-unit"),
    |it| {
        let kind = |unit: Subject<'_>| match unit.is_a("IfcMonetaryUnit") {
            true => Some("money".to_owned()),
            false => unit.choice("UnitType").filter(|&kind| kind != "USERDEFINED").map(str::to_owned),
        };
        let mut units = Vec::from_iter(it.all("Units").filter_map(|unit| Some((kind(unit)?, unit.instance))));
        units.sort_by(|a, b| a.0.cmp(&b.0));
        let same = units.chunk_by(|a, b| a.0 == b.0).find(|same| same.len() > 1)?;
        let which = wording::numbers(&Vec::from_iter(same.iter().map(|&(_, unit)| unit)));
        Some(say!("breach-units", count = same.len(), kind = &same[0].0, which))
    },
);
