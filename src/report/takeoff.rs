//! A take-off as text, JSON, CSV and a workbook.

use std::io::{self, Write};

use serde::Serialize;

use super::table::{self, Book, Field, row};
use super::{Plain, columns};
use crate::ifc::materials::takeoff::{Element, Key, Kind, Place, Row, Source, Totals, Unknown};
use crate::message::{Lang, Message, first_of, say};

#[derive(Serialize)]
pub struct TakeOff<'t> {
    pub format_version: u32,
    pub models: Vec<Origin>,
    pub by: &'t [Key],
    #[serde(flatten)]
    pub totals: Totals,
    pub table: Option<TableMatch>,
    pub elements: Vec<Element>,
    #[serde(skip)]
    pub lang: Lang,
}

#[derive(Serialize)]
pub struct Origin {
    pub path: String,
    pub schema: Option<String>,
    /// Why the figures lack all or a part of the model.
    pub problem: Option<String>,
}

/// Where the table of materials and the models miss each other.
#[derive(Serialize)]
pub struct TableMatch {
    pub unused_rows: Vec<String>,
    /// The largest first.
    pub unmatched_materials: Vec<String>,
}

impl TakeOff<'_> {
    /// What the figures cover, and how the table fits.
    fn closing_lines(&self) -> Vec<String> {
        let names = |names: &[String]| first_of(names.iter().map(String::as_str));
        let mut lines = Vec::from_iter([coverage(&self.totals)].into_iter().chain(carbon(&self.totals)));
        if let Some(table) = &self.table {
            lines.extend(names(&table.unmatched_materials).map(|names| say!("table-misses-materials", names)));
            lines.extend(names(&table.unused_rows).map(|names| say!("table-has-unused-rows", names)));
        }
        lines.iter().map(|line| line.words(self.lang)).collect()
    }
}

pub fn write_json(takeoff: &TakeOff, out: &mut dyn Write) -> io::Result<()> {
    serde_json::to_writer_pretty(&mut *out, takeoff)?;
    writeln!(out)
}

const TITLES: &[&str] = &[
    "kind",
    "material",
    "class",
    "storey",
    "elements",
    "volume_m3",
    "measured_m3",
    "declared_m3",
    "layer_area_m2",
    "mass_kg",
    "density_from",
    "without_density_m3",
    "reason",
    "carbon_kgco2e",
    "without_carbon_m3",
];

fn rows(totals: &Totals) -> impl Iterator<Item = Vec<Field>> {
    let placed = |kind: &str, place: &Place, rest| {
        row![Field::word(kind), &place.material, &place.class, &place.storey].into_iter().chain(rest).collect()
    };
    let known = move |(kind, own): (&str, &Row)| {
        let sources = match [Source::Material, Source::Table].map(|source| own.density_from.contains(&source)) {
            [true, true] => "material table",
            [true, false] => "material",
            [false, true] => "table",
            [false, false] => "",
        };
        let Row { elements, volume, measured_volume, declared_volume, layer_area, mass, .. } = own;
        placed(
            kind,
            &own.place,
            row![
                *elements,
                *volume,
                *measured_volume,
                *declared_volume,
                *layer_area,
                *mass,
                Field::word(sources),
                own.volume_without_density,
                None::<f64>,
                own.carbon,
                own.carbon.map(|_| own.volume_without_carbon)
            ],
        )
    };
    let unknown = move |own: &Unknown| {
        let mut rest = row![own.elements, own.volume];
        rest.resize_with(8, Field::default);
        rest.extend(row![own.reason.clone(), None::<f64>, None::<f64>]);
        placed("unknown", &own.place, rest)
    };
    let all = totals.materials.iter().map(|row| ("material", row)).chain([("total", &totals.total)]);
    all.map(known).chain(totals.unknown.iter().map(unknown))
}

pub fn write_csv(takeoff: &TakeOff, out: &mut dyn Write) -> io::Result<()> {
    table::write_csv(TITLES, rows(&takeoff.totals), out)
}

/// With a second sheet that has a row for each share of each element that counts.
pub fn write_xlsx(
    takeoff @ TakeOff { totals, elements, models, lang, .. }: &TakeOff,
    out: &mut dyn Write,
) -> io::Result<()> {
    const OF_SHARES: &[&str] = &[
        "model",
        "instance",
        "class",
        "global_id",
        "name",
        "storey",
        "reason",
        "material",
        "volume_m3",
        "volume_from",
        "layer_area_m2",
        "mass_kg",
        "carbon_kgco2e",
    ];
    let mut book = Book::new(*lang);
    book.sheet("Take-off", TITLES, rows(totals))?;
    book.begin("Elements", OF_SHARES)?;
    for own in elements.iter().filter(|own| own.counted) {
        let identity = || {
            row![
                &*models[own.model].path,
                own.instance,
                &*own.entity,
                &own.global_id,
                &own.name,
                &own.storey,
                &own.problem
            ]
        };
        let source = if own.measured_volume.is_some() { "measured" } else { "declared" };
        let shares = own.shares.iter().filter(|share| share.kind != Kind::AirGap);
        let shares = shares.map(|share| {
            row![&share.material, share.volume, Field::word(source), share.layer_area, share.mass, share.carbon]
        });
        for rest in shares.chain(own.shares.is_empty().then(Vec::new)) {
            book.add(identity().into_iter().chain(rest).collect())?;
        }
    }
    let problems = models.iter().filter_map(|model| model.problem.clone());
    book.sheet("About", &["message"], takeoff.closing_lines().into_iter().chain(problems).map(|line| row![line]))?;
    book.write(out)
}

pub fn write_text(takeoff @ TakeOff { totals, by, lang, .. }: &TakeOff, out: &mut dyn Write) -> io::Result<()> {
    let titles = |figures: &[Message]| {
        let title = |key: &Key| match key {
            Key::Material => say!("takeoff-material"),
            Key::Class => say!("takeoff-class"),
            Key::Storey => say!("takeoff-storey"),
        };
        Vec::from_iter(by.iter().map(title).chain(figures.iter().cloned()).map(|title| title.words(*lang)))
    };
    let keys = |place: &Place| {
        let (material, class, storey) = (&place.material, &place.class, &place.storey);
        Vec::from_iter(
            by.iter().map(|&key| Plain([material, class, storey][key as usize].as_deref().unwrap_or("-")).to_string()),
        )
    };
    let figures = |row: &Row| {
        let amount = |amount: Option<f64>, decimals| amount.map_or("-".into(), |own| format!("{own:.decimals$}"));
        let mark = |is_so, mark| if is_so { mark } else { " " };
        let mass = amount(row.mass, 0) + mark(row.mass.is_some() && row.volume_without_density > 0.0, "+");
        let declared = Some(row.declared_volume).filter(|own| *own > 0.0);
        let carbon = amount(row.carbon, 0) + mark(row.carbon.is_some() && row.volume_without_carbon > 0.0, "+");
        let figures = [
            row.elements.to_string(),
            amount(Some(row.volume), 3),
            amount(declared, 3),
            amount(row.layer_area, 2),
            mass,
        ];
        Vec::from_iter(figures.into_iter().chain(totals.floor.map(|_| carbon)))
    };
    let mut heads = vec![
        say!("takeoff-elements"),
        say!("takeoff-volume"),
        say!("takeoff-declared"),
        say!("takeoff-layer-area"),
        say!("takeoff-mass"),
    ];
    heads.extend(totals.floor.map(|_| say!("takeoff-carbon")));
    let mut lines = vec![titles(&heads)];
    lines.extend(totals.materials.iter().map(|row| [keys(&row.place), figures(row)].concat()));
    let mut last = vec![String::new(); by.len()];
    last[0] = say!("takeoff-total").words(*lang);
    lines.push([last, figures(&totals.total)].concat());
    columns::write(&lines, by.len(), out)?;
    if !totals.unknown.is_empty() {
        let line = |own: &Unknown| {
            let figures = vec![own.elements.to_string(), own.volume.map_or("-".into(), |own| format!("{own:.3}"))];
            [vec![own.reason.clone()], keys(&own.place), figures].concat()
        };
        let titles = [vec![say!("takeoff-unknown").words(*lang)], titles(&heads[..2])].concat();
        writeln!(out)?;
        columns::write(
            &Vec::from_iter([titles].into_iter().chain(totals.unknown.iter().map(line))),
            by.len() + 1,
            out,
        )?;
    }
    writeln!(out)?;
    takeoff.closing_lines().iter().try_for_each(|line| writeln!(out, "{}", Plain(line)))
}

/// How much of the model the figures stand for.
pub(super) fn coverage(Totals { coverage, .. }: &Totals) -> Message {
    let percent = |part| percent(part, coverage.volume);
    say!(
        "takeoff-coverage",
        elements = coverage.elements,
        measured = coverage.measured_elements,
        declared = coverage.declared_elements,
        volume = format!("{:.3}", coverage.volume),
        with_material = percent(coverage.volume_with_material),
        with_mass = percent(coverage.volume_with_mass),
    )
}

/// The total, what it covers, and the total for each m² of floor.
pub(super) fn carbon(totals: &Totals) -> Option<Message> {
    let (carbon, floor) = (format!("{:.0}", totals.total.carbon?), totals.floor?);
    let covered = percent(totals.coverage.volume_with_carbon, totals.coverage.volume);
    let (per_area, area) =
        (totals.carbon_per_floor_area.map(|carbon| format!("{carbon:.1}")), format!("{:.1}", floor.area));
    let on_floor = match per_area {
        Some(carbon) if floor.spaces == 0 => say!("takeoff-carbon-on-given-floor", carbon, area),
        Some(carbon) => say!("takeoff-carbon-on-floor", carbon, area, spaces = floor.spaces),
        None => say!("takeoff-floor-unknown"),
    };
    Some(say!("takeoff-carbon-total", carbon, covered, on_floor))
}

/// Rounded down, so that 100% means all.
fn percent(part: f64, whole: f64) -> u64 {
    if whole > 0.0 { (part / whole * 100.0 + 1e-3) as u64 } else { 0 }
}
