//! The symbols of units, as people type them.

use std::f64::consts::PI;
use std::sync::LazyLock;

use regex::Regex;
use rustc_hash::FxHashMap;
use unicode_normalization::UnicodeNormalization;

use super::dimension::{BASE_SYMBOLS, Dimension};

/// Each row defines symbols as a multiple of units in the rows above.
const SYMBOLS: &[(&str, f64, &str)] = &[
    ("metre metres meter meters", 1.0, "m"),
    ("mm millimetre millimetres millimeter millimeters", 1e-3, "m"),
    ("cm centimetre centimetres centimeter centimeters", 1e-2, "m"),
    ("in inch inches", 0.0254, "m"),
    ("ft foot feet", 0.3048, "m"),
    ("yd", 0.9144, "m"),
    ("sqm", 1.0, "m2"),
    ("sqft", 1.0, "ft2"),
    ("ha", 1e4, "m2"),
    ("l L litre litres liter liters", 1e-3, "m3"),
    ("gal", 3.785_411_784e-3, "m3"),
    ("g", 1e-3, "kg"),
    ("t tonne tonnes", 1e3, "kg"),
    ("lb", 0.453_592_37, "kg"),
    ("second seconds", 1.0, "s"),
    ("min minute minutes", 60.0, "s"),
    ("h hour hours", 3600.0, "s"),
    ("d day days", 86400.0, "s"),
    ("week weeks", 7.0, "d"),
    ("year years yr", 365.25, "d"),
    ("month months", 1.0 / 12.0, "year"),
    ("° deg degree degrees", PI / 180.0, "rad"),
    ("sr", 1.0, "rad2"),
    ("°C degC", 1.0, "K"),
    ("°F degF", 1.0 / 1.8, "K"),
    ("Hz", 1.0, "1/s"),
    ("N", 1.0, "kg.m/s2"),
    ("lbf", 4.448_221_615_260_5, "N"),
    ("kip", 1e3, "lbf"),
    ("Pa", 1.0, "N/m2"),
    ("bar", 1e5, "Pa"),
    ("psi", 1.0, "lbf/in2"),
    ("ksi", 1e3, "psi"),
    ("psf", 1.0, "lbf/ft2"),
    ("pcf", 1.0, "lb/ft3"),
    ("J", 1.0, "N.m"),
    ("cal", 4.1868, "J"),
    ("Btu BTU", 1_055.055_852_62, "J"),
    ("W", 1.0, "J/s"),
    ("cfm", 1.0, "ft3/min"),
    ("V", 1.0, "W/A"),
    ("Ω ohm", 1.0, "V/A"),
    ("lm", 1.0, "cd.sr"),
    ("lx lux", 1.0, "lm/m2"),
    ("Bq", 1.0, "1/s"),
    ("Sv Gy", 1.0, "J/kg"),
    ("%", 1e-2, "1"),
    ("‰", 1e-3, "1"),
    ("ppm", 1e-6, "1"),
    ("dBA", 1.0, "dB"),
];

#[rustfmt::skip]
const PREFIXES: [(&str, i32); 25] = [
    ("Q", 30), ("R", 27), ("Y", 24), ("Z", 21), ("E", 18), ("P", 15), ("T", 12), ("G", 9), ("M", 6), ("k", 3), ("h", 2),
    ("da", 1), ("d", -1), ("c", -2), ("m", -3), ("μ", -6), ("u", -6), ("n", -9), ("p", -12), ("f", -15), ("a", -18),
    ("z", -21), ("y", -24), ("r", -27), ("q", -30),
];

const TAKE_A_PREFIX: &str = "m g s A K mol cd rad l L t Hz N Pa bar J cal W V Ω lm lx Bq Sv Gy";

/// Alone these are a coulomb, a farad and so on, but whoever writes `20 C` means `°C`.
const NEED_A_PREFIX: [(&str, &str); 5] = [("C", "A.s"), ("F", "A.s/V"), ("S", "A/V"), ("H", "V.s/A"), ("T", "V.s/m2")];

/// Within a longer unit these are products: `W/mK` is per metre and kelvin, and `kJ/hm2` per hour and square metre.
const PRODUCTS: [&str; 3] = ["mK", "hK", "hm"];

/// The codes of ISO 4217 that a rule may write. A model may have any.
const CURRENCIES: &str = "AED ARS AUD BDT BGN BHD BRL CAD CHF CLP CNY COP CZK DKK DZD EGP EUR GBP HKD HUF IDR ILS INR \
    ISK JOD JPY KES KRW KWD KZT LKR MAD MXN MYR NGN NOK NZD OMR PEN PHP PKR PLN QAR RON RSD RUB SAR SEK SGD THB TND TRY \
    TWD UAH USD UYU VND ZAR";

/// `$` and `¥` each stand for several.
const CURRENCY_SIGNS: [(&str, &str); 3] = [("€", "EUR"), ("£", "GBP"), ("円", "JPY")];

/// A unit's size in SI, and its dimension.
pub(super) type Size = (f64, Dimension);

type Symbols = FxHashMap<&'static str, Size>;

static KNOWN: LazyLock<Symbols> = LazyLock::new(|| {
    let mut known: Symbols =
        (0..).zip(BASE_SYMBOLS).map(|(place, symbol)| (symbol, (1.0, Dimension::base(place)))).collect();
    for &(symbols, multiple, of) in SYMBOLS {
        let defined = compound(of, &known).map(|(factor, dimension)| (multiple * factor, dimension));
        known.extend(symbols.split(' ').zip(defined.into_iter().cycle()));
    }
    let currencies = CURRENCIES.split_whitespace().map(|code| (code, code)).chain(CURRENCY_SIGNS);
    known.extend(currencies.filter_map(|(symbol, code)| Some((symbol, (1.0, Dimension::money(code)?)))));
    known
});

/// The first symbol of each row.
pub(super) fn listed() -> impl Iterator<Item = &'static str> {
    BASE_SYMBOLS.into_iter().chain(SYMBOLS.iter().filter_map(|(symbols, ..)| symbols.split(' ').next()))
}

/// In plain characters: `㎡` is `m2`, and `℃` is `°C`.
pub(super) fn plain(written: &str) -> String {
    let text = String::from_iter(written.replace(['º', '˚'], "°").nfkc());
    // Carbon is a mass: `kgCO2e`, `kg CO2-eq.`, `t-CO2`.
    static CARBON: LazyLock<Regex> =
        LazyLock::new(|| Regex::new(r"[ -]?CO2(?:[ -]?(?:equiv|[eÄä]q|e)\.?)?").expect("a valid pattern"));
    let text = if text.contains("CO2") { CARBON.replace(&text, "").into_owned() } else { text };
    text.trim()
        .replace(" / ", "/")
        .replace("° ", "°")
        .replace([' ', '·', '⋅', '・', '*'], ".")
        .replace('−', "-")
        .replace("dB(A)", "dB")
}

/// `text` is [`plain`].
pub(super) fn size(text: &str) -> Option<Size> {
    single(text, &KNOWN).or_else(|| compound(text, &KNOWN)).filter(|(factor, _)| factor.is_normal())
}

/// One symbol, perhaps with a prefix.
fn single(text: &str, known: &Symbols) -> Option<Size> {
    let with_prefix = |&(prefix, power): &(&str, i32)| {
        let symbol = text.strip_prefix(prefix)?;
        let (factor, dimension) = if TAKE_A_PREFIX.split(' ').any(|listed| listed == symbol) {
            *known.get(symbol)?
        } else {
            compound(NEED_A_PREFIX.iter().find(|(listed, _)| *listed == symbol)?.1, known)?
        };
        Some((factor * 10_f64.powi(power), dimension))
    };
    known.get(text).copied().or_else(|| PREFIXES.iter().find_map(with_prefix))
}

/// Symbols with exponents, side by side or joined by `.`. All that follows a `/` divides.
fn compound(text: &str, known: &Symbols) -> Option<Size> {
    if text.is_empty() || text.len() > 40 || text.ends_with(['/', '.', '(']) {
        return None;
    }
    let (mut rest, mut sign, mut factor, mut dimension) =
        (text.strip_prefix('1').unwrap_or(text), 1, 1.0, Dimension::NONE);
    while !rest.is_empty() {
        if let Some(after) = rest.strip_prefix(['/', '.', '(', ')']) {
            sign = if rest.starts_with('/') { -1 } else { sign };
            rest = after;
            continue;
        }
        let at_start = |length: usize| match rest.get(..length)? {
            symbol if PRODUCTS.contains(&symbol) => None,
            // A year, as in `kWh/m2a`.
            "a" if sign < 0 => Some((length, *known.get("year")?)),
            symbol => Some((length, single(symbol, known)?)),
        };
        let (length, (size, kind)) = (1..=rest.len()).rev().find_map(at_start)?;
        let (power, after) = exponent(&rest[length..]);
        if dimension.currency().zip(kind.currency()).is_some_and(|(one, other)| one != other) {
            return None;
        }
        (rest, factor, dimension) =
            (after, factor * size.powi((sign * power).into()), dimension.times(kind, sign * power));
    }
    Some((factor, dimension))
}

/// `2`, `^2` or `-1` at the start of a text, and what follows it.
fn exponent(text: &str) -> (i8, &str) {
    let bare = text.strip_prefix('^').unwrap_or(text);
    let (sign, unsigned) = bare.strip_prefix('-').map_or((1, bare), |unsigned| (-1, unsigned));
    match unsigned.as_bytes() {
        [digit @ b'0'..=b'9', ..] => (sign * (digit - b'0') as i8, &unsigned[1..]),
        _ => (1, text),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_row_of_the_table_is_understood() {
        assert!(SYMBOLS.iter().flat_map(|(symbols, ..)| symbols.split(' ')).all(|symbol| KNOWN.contains_key(symbol)));
        assert!(TAKE_A_PREFIX.split(' ').all(|symbol| KNOWN.contains_key(symbol)));
    }
}
