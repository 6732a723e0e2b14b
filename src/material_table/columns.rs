//! Reads a table of materials, by the titles of its columns.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::{Key, MaterialTable, Row};
use crate::engine::{LoadError, Place, Table};
use crate::ids::Pattern;
use crate::ids::spelling::folded;
use crate::ifc::materials::factors::{Carbon, Per};
use crate::language::table::{Cell, Column, Sheet, Title};
use crate::language::{Measure, Unit};
use crate::message::{Message, all_of, quoted, say};

const NAME: &[&str] = &[
    "material",
    "materials",
    "materialname",
    "name",
    "baustoff",
    "werkstoff",
    "bezeichnung",
    "materiaal",
    "naam",
    "matériau",
    "nom",
    "材料",
    "材料名",
    "名称",
    "名前",
];
const PATTERN: &[&str] = &["pattern", "muster", "patroon", "motif", "パターン"];
const CATEGORY: &[&str] = &["category", "kategorie", "categorie", "catégorie", "分類", "カテゴリ", "カテゴリー"];
const DENSITY: &[&str] = &[
    "density",
    "densities",
    "massdensity",
    "dichte",
    "rohdichte",
    "dichtheid",
    "volumiekemassa",
    "soortelijkemassa",
    "densité",
    "massevolumique",
    "密度",
    "rho",
    "ρ",
];
const CONDUCTIVITY: &[&str] = &[
    "conductivity",
    "thermalconductivity",
    "lambda",
    "λ",
    "wärmeleitfähigkeit",
    "warmtegeleidingscoëfficiënt",
    "conductivité",
    "conductivitéthermique",
    "熱伝導率",
];
const CARBON: &[&str] = &["carbon", "embodiedcarbon", "carbonfactor", "carbone", "炭素"];
const PRICE: &[&str] = &["price", "cost", "preis", "kosten", "prijs", "prix", "coût", "単価", "価格"];

const DENSITY_UNIT: &str = "kg/m3";

/// The flag or the key that a table was given by.
#[derive(Clone, Copy, PartialEq)]
pub enum Purpose {
    Materials,
    /// It must have densities, and may lack a header.
    Densities,
}

struct Columns<'s, 't> {
    sheet: &'s Sheet<'t>,
    name: Option<usize>,
    pattern: Option<usize>,
    category: Option<usize>,
    density: Option<Column<'s, 't>>,
    conductivity: Option<Column<'s, 't>>,
    /// One for each unit that the factors are given in.
    carbon: Vec<Column<'s, 't>>,
    /// A column of units, which may say what each carbon factor is declared for.
    units: Option<usize>,
    /// All that have a title, with that.
    properties: Vec<(Arc<str>, Column<'s, 't>)>,
}

impl MaterialTable {
    /// Without a path, a table that has no rows.
    pub fn open(
        path: Option<&std::path::Path>,
        purpose: Purpose,
    ) -> Result<(MaterialTable, Vec<LoadError>), LoadError> {
        let Some(file) = path.map(|path| Place::Disk(path.to_owned())) else { return Ok(Default::default()) };
        MaterialTable::read(&file, &file.read()?, purpose)
    }

    /// With warnings about what is probably a mistake.
    pub fn read(file: &Place, bytes: &[u8], purpose: Purpose) -> Result<(MaterialTable, Vec<LoadError>), LoadError> {
        let name = file.to_string();
        let table = Table::parse(&name, bytes).map_err(|cause| LoadError::of(cause.diagnostic.sentence()))?;
        let (rows, warnings) =
            rows(&Sheet::of_file(&name, table.cells()), &name.as_str().into(), purpose).map_err(LoadError::of)?;
        Ok((MaterialTable { rows }, warnings.into_iter().map(LoadError::of).collect()))
    }
}

fn rows(plain: &Sheet, table: &Arc<str>, purpose: Purpose) -> Result<(Vec<Arc<Row>>, Vec<Message>), Message> {
    let has_no_header = purpose == Purpose::Densities
        && plain.cell(0, plain.first_column() + 1).starts_with(|first: char| first.is_ascii_digit());
    let is_known =
        |title: &str| [NAME, PATTERN, CATEGORY, DENSITY].iter().any(|words| Title::of(title).is_one_of(words));
    let headed = plain.with_header(is_known);
    let sheet = if has_no_header && !headed.header().iter().any(|title| is_known(title)) { plain } else { &headed };
    sheet.expect_no_split_number()?;
    let columns = Columns::of(sheet, purpose)?;
    let (mut rows, mut warnings, mut seen) = (Vec::<Arc<Row>>::new(), Vec::new(), FxHashMap::<_, usize>::default());
    let candidates = carbon_like(sheet);
    if columns.carbon.is_empty() && !candidates.is_empty() {
        let titles = all_of(candidates.iter().map(|&place| quoted(&sheet.header()[place])));
        warnings.push(say!("table-carbon-not-chosen", table = &sheet.name, titles));
    }
    for place in sheet.body() {
        let Some(row) = columns.row(place, table)? else { continue };
        let is_same = |other: &Row| {
            let texts = |row: &Row| {
                Vec::from_iter(row.properties.iter().map(|(title, cell)| (title.clone(), cell.text.clone())))
            };
            (other.density, &other.category) == (row.density, &row.category)
                && (purpose == Purpose::Densities || texts(other) == texts(&row))
        };
        if seen
            .insert((std::mem::discriminant(&row.key), folded(row.key.text())), rows.len())
            .is_some_and(|earlier| !is_same(&rows[earlier]))
        {
            return Err(say!("table-rows-disagree", table = &sheet.name, key = row.key.text()));
        }
        // Air has 1.2 kg/m³, the lightest foam 5, and osmium 22,600.
        let is_unheard_of = |density: f64| !(1.0..=1.4).contains(&density) && !(5.0..=23_000.0).contains(&density);
        if let Some((density, column)) =
            row.density.filter(|density| is_unheard_of(*density)).zip(columns.density.as_ref())
        {
            warnings.push(sheet.about(place, column.place, say!("cell-odd-density", density = density.to_string())));
        }
        rows.push(Arc::new(row));
    }
    Ok((rows, warnings))
}

impl<'s, 't> Columns<'s, 't> {
    fn of(sheet: &'s Sheet<'t>, purpose: Purpose) -> Result<Self, Message> {
        let titles = Vec::from_iter(sheet.header().iter().map(|title| Title::of(title)));
        let titled = |words| Vec::from_iter((0..titles.len()).filter(|&place| titles[place].is_one_of(words)));
        let single = |places: Vec<usize>| match places[..] {
            [_, second, ..] => Err(say!("table-has-two-columns", table = &sheet.name, name = titles[second].name)),
            _ => Ok(places.first().copied()),
        };
        let (pattern, category, first) = (single(titled(PATTERN))?, single(titled(CATEGORY))?, sheet.first_column());
        let name = titled(NAME)
            .first()
            .copied()
            .or(Some(first).filter(|&first| Some(first) != pattern && Some(first) != category));
        let carbon = carbon_columns(sheet);
        let is_density = |place: &usize| {
            !carbon.contains(place)
                && sheet.column(*place).unit.is_some_and(|unit| !unit.contains("CO") && is_like(unit, DENSITY_UNIT))
        };
        let mut density = single(titled(DENSITY))?;
        if density.is_none() && purpose == Purpose::Densities {
            let is_other = |title: &Title| {
                title.unit.is_some() || PRICE.iter().any(|word| title.name.to_lowercase().contains(word))
            };
            let second =
                Some(first + 1).filter(|&second| second < sheet.width() && !titles.get(second).is_some_and(is_other));
            let lacking = || {
                say!(
                    "table-has-no-column",
                    table = &sheet.name,
                    name = "density",
                    names = all_of(titles.iter().map(|title| title.name))
                )
            };
            density = Some((0..titles.len()).find(is_density).or(second).ok_or_else(lacking)?);
        }
        // A column of units that stands apart is that of the carbon, or else of the density.
        let apart = (0..titles.len()).find(|&place| sheet.is_unit_column(place));
        let with_unit = |place: usize, takes_apart: bool| {
            let mut column = sheet.column(place);
            column.unit_column = column.unit_column.or(apart.filter(|_| takes_apart));
            column
        };
        let is_property = |place: &usize| {
            ![name, pattern, category].contains(&Some(*place))
                && !titles[*place].name.is_empty()
                && !sheet.is_unit_column(*place)
        };
        Ok(Columns {
            density: density.map(|place| {
                let mut column =
                    with_unit(place, carbon.is_empty() && sheet.column(place).unit.is_none() && titles.len() == 3);
                let is_its_own = carbon.is_empty()
                    || sheet.body().any(|row| {
                        column.unit_in(row).is_some_and(|unit| is_like(unit, DENSITY_UNIT) && !unit.contains("CO"))
                    });
                column.unit_column = column.unit_column.filter(|_| is_its_own);
                column
            }),
            units: apart,
            conductivity: single(titled(CONDUCTIVITY))?.map(|place| sheet.column(place)),
            carbon: carbon
                .iter()
                .map(|&place| with_unit(place, sheet.column(place).unit.is_none_or(|unit| !unit.contains('/'))))
                .collect(),
            properties: (0..titles.len())
                .filter(is_property)
                .map(|place| (titles[place].name.into(), sheet.column(place)))
                .collect(),
            sheet,
            name,
            pattern,
            category,
        })
    }

    /// `None` for a row without a key, such as a total or a note.
    fn row(&self, row: usize, table: &Arc<str>) -> Result<Option<Row>, Message> {
        let text = |place: Option<usize>| {
            place.map(|place| without_guard(self.sheet.cell(row, place))).filter(|text| !text.is_empty())
        };
        let key = match (text(self.name), text(self.pattern).zip(self.pattern), text(self.category)) {
            (_, Some((source, place)), _) => {
                let pattern =
                    Pattern::with_case(source, true).and_then(|pattern| pattern.warning().map_or(Ok(pattern), Err));
                Key::Pattern(pattern.map_err(|cause| self.sheet.about(row, place, cause))?)
            }
            (Some(name), ..) => Key::Name(name.into()),
            (.., Some(category)) => Key::Category(category.into()),
            _ => return Ok(None),
        };
        let mut properties = Vec::new();
        let mut standard = |name: &str, column: &Option<Column>, unit| {
            let measure = column.as_ref().map(|column| self.amount(column, row, unit)).transpose()?.flatten();
            properties.extend(
                measure
                    .clone()
                    .map(|measure| (name.into(), Cell { text: measure.to_string(), measure: Some(measure) })),
            );
            Ok::<_, Message>(measure.map(|measure| measure.in_si()))
        };
        let density = standard("MassDensity", &self.density, DENSITY_UNIT)?;
        standard("ThermalConductivity", &self.conductivity, "W/mK")?;
        for (title, column) in self.properties.iter().filter(|(_, column)| !column.text(row).is_empty()) {
            properties.push((title.clone(), Cell::of(column, row)?));
        }
        let category = text(self.category).map(str::to_owned);
        properties.extend(category.clone().map(|text| ("Category".into(), Cell { text, measure: None })));
        Ok(Some(Row {
            table: table.clone(),
            line: self.sheet.line(row),
            key,
            category,
            density,
            carbon: self.carbon(row)?,
            properties,
        }))
    }

    /// A measure above zero, which is in `unit` unless the table says otherwise.
    fn amount(&self, column: &Column, row: usize, unit: &str) -> Result<Option<Measure>, Message> {
        let Some(measure) = self.number(column, row)? else { return Ok(None) };
        let measure = Measure { unit: measure.unit.or_else(|| Unit::parse(unit)), ..measure };
        let is_right = measure.number > 0.0 && measure.unit.as_ref().is_some_and(|found| is_like(&found.symbol, unit));
        if is_right {
            Ok(Some(measure))
        } else {
            Err(self.sheet.about(row, column.place, say!("cell-needs-amount", unit)))
        }
    }

    /// `None` for an empty cell.
    fn number(&self, column: &Column, row: usize) -> Result<Option<Measure>, Message> {
        let refusal = |cause| Err(self.sheet.about(row, column.place, cause));
        match (column.measure(row)?, column.unit_in(row)) {
            _ if ["", "-", "–"].contains(&column.text(row)) => Ok(None),
            (None, _) => refusal(say!("cell-needs-number")),
            (Some(Measure { unit: None, .. }), Some(symbol)) => refusal(say!("is-no-unit", symbol)),
            (measure, _) => Ok(measure),
        }
    }

    fn carbon(&self, row: usize) -> Result<Option<Carbon>, Message> {
        let mut found = None;
        for column in &self.carbon {
            let Some(measure) = self.number(column, row)? else { continue };
            // A unit such as `m3` alone is what the factor is declared for.
            let unit = match (&measure.unit, column.unit.filter(|unit| !unit.contains('/')).unwrap_or("kg")) {
                (Some(unit), mass) if !unit.symbol.contains(['/', '-', '⁻']) && !unit.symbol.contains("CO") => {
                    Unit::parse(&format!("{mass}/{}", unit.symbol))
                }
                (unit, _) => unit.clone(),
            };
            let kinds = [("kg/kg", Per::Mass), ("kg/m3", Per::Volume), ("kg/m2", Per::Area)];
            let per = unit.as_ref().and_then(|unit| kinds.into_iter().find(|(kind, _)| is_like(&unit.symbol, kind)));
            let carbon = per.map(|(_, per)| Carbon { factor: Measure { unit, ..measure }.in_si(), per });
            let carbon = carbon.ok_or_else(|| self.sheet.about(row, column.place, say!("cell-needs-carbon-unit")))?;
            let declared = self.units.map(|place| self.sheet.cell(row, place).to_lowercase());
            let declared =
                declared.and_then(|unit| kinds.into_iter().find(|(kind, _)| is_like(&format!("kg/{unit}"), kind)));
            if declared.is_some_and(|(_, per)| per != carbon.per) {
                return Err(self.sheet.about(row, column.place, say!("cell-units-disagree")));
            } else if found.replace(carbon).is_some() {
                return Err(self.sheet.about(row, column.place, say!("cell-second-carbon")));
            }
        }
        Ok(found)
    }
}

/// The columns that may hold a carbon factor, by their titles or their units.
fn carbon_like(sheet: &Sheet) -> Vec<usize> {
    let is_like_carbon = |place: &usize| {
        let column = sheet.column(*place);
        names_carbon(&sheet.header()[*place])
            || sheet.body().any(|row| column.unit_in(row).is_some_and(|unit| unit.contains("CO")))
    };
    (0..sheet.header().len()).filter(|&place| !sheet.is_unit_column(place)).filter(is_like_carbon).collect()
}

fn names_carbon(title: &str) -> bool {
    let name = Title::of(title).name.to_lowercase();
    ["carbon", "gwp", "co2", "co₂"].iter().any(|word| name.contains(word))
}

/// Those titled `carbon`, or else the only one that could be. Several are the stages of a life, and none is chosen.
fn carbon_columns(sheet: &Sheet) -> Vec<usize> {
    let titled =
        Vec::from_iter((0..sheet.header().len()).filter(|&place| Title::of(&sheet.header()[place]).is_one_of(CARBON)));
    let has_unit = |place| {
        sheet.column(place).unit.is_some() || (0..sheet.header().len()).any(|other| sheet.is_unit_column(other))
    };
    match carbon_like(sheet)[..] {
        [only] if titled.is_empty() && names_carbon(&sheet.header()[only]) && has_unit(only) => vec![only],
        _ => titled,
    }
}

/// Whether two units measure the same thing.
fn is_like(one: &str, other: &str) -> bool {
    Unit::parse(one).zip(Unit::parse(other)).is_some_and(|(one, other)| one.dimension == other.dimension)
}

/// Our own CSV files have an apostrophe before what a spreadsheet would take for a formula.
fn without_guard(text: &str) -> &str {
    text.strip_prefix('\'').filter(|rest| rest.starts_with(['=', '+', '-', '@'])).unwrap_or(text)
}
