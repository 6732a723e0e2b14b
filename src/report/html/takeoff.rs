//! The take-off as a chart.

use serde::Serialize;

use crate::ifc::materials::takeoff::{Row, Totals, Unknown};
use crate::message::{Lang, grouped};

const MOST_BARS: usize = 20;

#[derive(Serialize)]
pub struct Chart<'t> {
    coverage: String,
    bars: Vec<Bar<'t>>,
    is_cut: bool,
    /// If the user's table has factors.
    carbon: Option<String>,
    carbon_bars: Vec<CarbonBar<'t>>,
}

#[derive(Serialize)]
struct CarbonBar<'t> {
    name: &'t str,
    carbon: String,
    /// In percent of the longest bar.
    length: f64,
    /// Timber may store more than it emits.
    is_negative: bool,
}

#[derive(Serialize)]
struct Bar<'t> {
    name: &'t str,
    volume: String,
    mass: String,
    /// In percent of the longest bar.
    solid: f64,
    hatched: f64,
}

impl<'t> Chart<'t> {
    pub fn of(totals: &'t Totals, lang: Lang) -> Chart<'t> {
        let unknown = || totals.unknown.iter().filter(|own| own.place.material.is_none() && own.volume.is_some());
        let most = totals
            .materials
            .iter()
            .map(|row| row.volume)
            .chain(unknown().filter_map(|own| own.volume))
            .fold(1e-9, f64::max);
        let bar = |name, solid: f64, hatched: f64, mass: Option<f64>| Bar {
            name,
            volume: format!("{:.2}", solid + hatched),
            mass: mass.map(|own| grouped(own.round() as u64)).unwrap_or_default(),
            solid: (solid / most * 1e3).round() / 10.0,
            hatched: (hatched / most * 1e3).round() / 10.0,
        };
        let known = |row: &'t Row| {
            let mass = row.mass.filter(|_| row.volume_without_density == 0.0);
            bar(row.place.material.as_deref().unwrap_or_default(), row.measured_volume, row.declared_volume, mass)
        };
        let rest = |own: &'t Unknown| bar(&own.reason, 0.0, own.volume.unwrap_or(0.0), None);
        Chart {
            coverage: crate::report::takeoff::coverage(totals).words(lang),
            bars: totals.materials.iter().take(MOST_BARS).map(known).chain(unknown().map(rest)).collect(),
            is_cut: totals.materials.len() > MOST_BARS,
            carbon: crate::report::takeoff::carbon(totals).map(|total| total.words(lang)),
            carbon_bars: carbon_bars(totals),
        }
    }
}

fn carbon_bars(totals: &Totals) -> Vec<CarbonBar<'_>> {
    let mut rows =
        Vec::from_iter(totals.materials.iter().filter_map(|row| Some((row.place.material.as_deref()?, row.carbon?))));
    rows.sort_by(|(_, one), (_, other)| other.abs().total_cmp(&one.abs()));
    let most = rows.first().map_or(1.0, |(_, carbon)| carbon.abs().max(1e-9));
    let bar = |(name, carbon): (_, f64)| CarbonBar {
        name,
        carbon: format!("{}{}", if carbon <= -0.5 { "−" } else { "" }, grouped(carbon.abs().round() as u64)),
        length: (carbon.abs() / most * 1e3).round() / 10.0,
        is_negative: carbon < 0.0,
    };
    rows.into_iter().take(MOST_BARS).map(bar).collect()
}
