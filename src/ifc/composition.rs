//! Tables that say what may be a part of what.

use crate::message::{Message, quoted, say};
use crate::model::Instance;

/// Pairs of a part's entity and its whole's.
pub struct Composition(Vec<(String, String)>);

impl Composition {
    /// Under a header, each row names a part and then a whole. If the second column is headed
    /// `RelatedObjects`, it is the other way round.
    pub fn from_rows(rows: &[Vec<String>]) -> Result<Composition, Message> {
        let (header, rows) =
            rows.split_first().filter(|(_, rows)| !rows.is_empty()).ok_or_else(|| say!("table-needs-rows"))?;
        let whole_first = header.get(1).is_some_and(|name| name.eq_ignore_ascii_case("RelatedObjects"));
        let pair = |row: &Vec<String>| match &row[..] {
            [first, second, ..] => {
                match [first, second].into_iter().find(|name| !crate::schema::all().any(|schema| schema.declares(name)))
                {
                    Some(name) => Err(say!("in-no-schema", name = quoted(name))),
                    None if whole_first => Ok((second.clone(), first.clone())),
                    None => Ok((first.clone(), second.clone())),
                }
            }
            _ => Err(say!("row-needs-two-entities", row = row.join(","))),
        };
        rows.iter().map(pair).collect::<Result<_, _>>().map(Composition)
    }

    /// The entities that an instance may be part of; none if the table does not say.
    pub fn wholes_of(&self, part: Instance) -> Vec<&str> {
        rows_for(part, self.0.iter().map(|(part, whole)| (part.as_str(), whole.as_str())))
    }

    /// The entities that may be parts of an instance; none if the table does not say.
    pub fn parts_of(&self, whole: Instance) -> Vec<&str> {
        rows_for(whole, self.0.iter().map(|(part, whole)| (whole.as_str(), part.as_str())))
    }
}

/// The rows of an entity hold for its subtypes too: a road may have the parts of any facility.
fn rows_for<'t>(instance: Instance, rows: impl Iterator<Item = (&'t str, &'t str)>) -> Vec<&'t str> {
    let mut others: Vec<&str> = rows.filter(|(entity, _)| instance.is_a(entity)).map(|(_, other)| other).collect();
    others.sort_unstable();
    others.dedup();
    others
}
