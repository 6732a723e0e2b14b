//! What EPSG codes stand for. The table is read when the first code is looked up.

use std::ops::RangeInclusive;
use std::sync::LazyLock;

use crate::message::{Message, say};

/// Written by tools/epsg_table.py.
const TABLE: &str = include_str!("epsg.tsv");

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Kind {
    Projected,
    /// Geographic or geocentric.
    Geodetic,
    Vertical,
    /// A horizontal system together with a vertical one.
    Compound,
    GeodeticDatum,
    VerticalDatum,
}

impl Kind {
    pub(crate) fn is_system(self) -> bool {
        !matches!(self, Self::GeodeticDatum | Self::VerticalDatum)
    }

    pub(crate) fn description(self) -> Message {
        match self {
            Self::Projected => say!("projected-system"),
            Self::Geodetic => say!("geodetic-system"),
            Self::Vertical => say!("vertical-system"),
            Self::Compound => say!("compound-system"),
            Self::GeodeticDatum => say!("geodetic-datum"),
            Self::VerticalDatum => say!("vertical-datum"),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Entry {
    pub(crate) kind: Kind,
    pub(crate) deprecated: bool,
    /// The unit of eastings and northings, for a system that has them.
    pub(crate) metres: Option<f64>,
}

/// What a name of the form `EPSG:25832` stands for. A system and a datum can have the same number; the system
/// comes first.
pub(crate) fn entries(name: &str) -> Vec<Entry> {
    let digits = name.strip_prefix("EPSG:").filter(|digits| !digits.starts_with(['+', '0']));
    let Some(code) = digits.and_then(|digits| digits.parse().ok()) else { return Vec::new() };
    static ROWS: LazyLock<Vec<(RangeInclusive<u32>, &str)>> =
        LazyLock::new(|| TABLE.lines().filter_map(codes).collect());
    let rows = ROWS.iter().filter(|(codes, _)| codes.contains(&code));
    let mut entries = Vec::from_iter(rows.filter_map(|(_, facts)| entry(facts)));
    entries.sort_by_key(|entry| !entry.kind.is_system());
    entries
}

/// The coordinate reference system of that name, deprecated or not.
pub(crate) fn system(name: &str) -> Option<Entry> {
    entries(name).into_iter().find(|entry| entry.kind.is_system())
}

/// The codes of a row, and the rest of it.
fn codes(row: &str) -> Option<(RangeInclusive<u32>, &str)> {
    let mut columns = row.splitn(3, '\t');
    Some((columns.next()?.parse().ok()?..=columns.next()?.parse().ok()?, columns.next()?))
}

fn entry(facts: &str) -> Option<Entry> {
    let mut columns = facts.split('\t');
    let kind = match columns.next()? {
        "projected" => Kind::Projected,
        "geodetic" => Kind::Geodetic,
        "vertical" => Kind::Vertical,
        "compound" => Kind::Compound,
        "geodetic-datum" => Kind::GeodeticDatum,
        "vertical-datum" => Kind::VerticalDatum,
        _ => return None,
    };
    Some(Entry { kind, deprecated: columns.next()? == "deprecated", metres: columns.next()?.parse().ok() })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn systems_have_a_kind_and_a_unit() {
        let facts = |name| system(name).map(|entry| (entry.kind, entry.deprecated, entry.metres));
        assert_eq!(facts("EPSG:25832"), Some((Kind::Projected, false, Some(1.0))));
        assert_eq!(facts("EPSG:2222"), Some((Kind::Projected, false, Some(0.3048))));
        assert_eq!(facts("EPSG:7415"), Some((Kind::Compound, false, Some(1.0))));
        assert_eq!(facts("EPSG:4326"), Some((Kind::Geodetic, false, None)));
        assert_eq!(facts("EPSG:6358"), Some((Kind::Vertical, false, None)));
        assert_eq!(facts("EPSG:5704"), Some((Kind::Vertical, true, None)));
    }

    #[test]
    fn a_datum_is_no_system_although_one_may_share_its_number() {
        let kinds = |name| entries(name).iter().map(|entry| entry.kind).collect::<Vec<_>>();
        assert_eq!(kinds("EPSG:5109"), [Kind::Projected, Kind::VerticalDatum]);
        assert_eq!((system("EPSG:1178"), kinds("EPSG:1178")), (None, vec![Kind::GeodeticDatum]));
    }

    #[test]
    fn only_the_plain_form_is_a_code() {
        for name in ["25832", "EPSG:", "EPSG: 25832", "EPSG:+25832", "EPSG:025832", "EPSG:99999999999", "EPSG:1"] {
            assert_eq!(entries(name), [], "{name}");
        }
    }

    #[test]
    fn every_row_is_understood() {
        for row in TABLE.lines().filter(|row| !row.starts_with('#')) {
            assert!(codes(row).and_then(|(_, facts)| entry(facts)).is_some(), "{row}");
        }
    }
}
