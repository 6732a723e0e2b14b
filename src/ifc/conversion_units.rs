//! Tables of units such as the inch, with their factors.

use crate::message::{Message, all_of, say};
use crate::model::Instance;

/// The relative error that a factor may have.
const TOLERANCE: f64 = 1e-6;

pub struct ConversionUnits(Vec<Row>);

struct Row {
    name: String,
    /// To the SI unit without a prefix.
    factor: f64,
}

impl ConversionUnits {
    /// Reads the columns `Name`, `ConversionFactor` and, if it is there, `SIUnitPrefix` with `SIUnitName`.
    pub fn from_rows(rows: &[Vec<String>]) -> Result<ConversionUnits, Message> {
        let (header, rows) = rows.split_first().ok_or_else(|| say!("table-needs-rows"))?;
        let row = |cells: &Vec<String>| {
            let cell = |name: &str| {
                header.iter().zip(cells).find(|(own, _)| own.eq_ignore_ascii_case(name)).map(|(_, cell)| cell.as_str())
            };
            let (Some(name), Some(factor)) = (cell("Name"), cell("ConversionFactor")) else {
                return Err(say!("table-needs-columns", columns = all_of(["Name", "ConversionFactor"])));
            };
            let factor: f64 = factor.replace(',', ".").parse().map_err(|_| say!("factor-not-a-number", name))?;
            Ok(Row { name: name.to_owned(), factor: factor * prefix_factor(cell("SIUnitPrefix"), cell("SIUnitName")) })
        };
        rows.iter().map(row).collect::<Result<_, _>>().map(ConversionUnits)
    }

    pub fn names(&self) -> impl Iterator<Item = &str> + Clone {
        self.0.iter().map(|row| row.name.as_str())
    }

    fn row(&self, unit: Instance) -> Option<&Row> {
        let name = unit.text("Name")?;
        self.0.iter().find(|row| row.name.eq_ignore_ascii_case(&name))
    }

    pub fn knows(&self, unit: Instance) -> bool {
        self.row(unit).is_some()
    }

    /// The factor that a unit has and the one that it needs, if they differ.
    pub fn wrong_factor(&self, unit: Instance) -> Option<(f64, f64)> {
        let measure = unit.follow("ConversionFactor")?;
        let base = measure.follow("UnitComponent").filter(|base| base.is_a("IfcSIUnit"))?;
        let needed =
            self.row(unit)?.factor / prefix_factor(base.text("Prefix").as_deref(), base.text("Name").as_deref());
        let found = measure.get("ValueComponent").number().unwrap_or(f64::NAN);
        let close = (found - needed).abs() <= TOLERANCE * found.abs().max(needed.abs());
        (!close).then_some((found, needed))
    }
}

/// A prefix applies to the metre before it is squared or cubed.
fn prefix_factor(prefix: Option<&str>, name: Option<&str>) -> f64 {
    let power = match name {
        Some("SQUARE_METRE") => 2,
        Some("CUBIC_METRE") => 3,
        _ => 1,
    };
    10_f64.powi(power * prefix.and_then(super::units::power_of_ten).unwrap_or(0))
}
