//! Reads the definitions from a table in our form or in buildingSMART's.

use std::sync::{Arc, LazyLock};

use serde_json::Value as Json;

use super::{Driven, Entry, MemberDefinition, SetDefinition, StandardSets, misprints, python};
use crate::cells::Cells;
use crate::message::{Message, say};

impl StandardSets {
    pub fn from_cells(cells: &Arc<Cells>) -> Result<StandardSets, Message> {
        let header = Vec::from_iter(cells.row(0));
        if header.contains(&"property_definitions") {
            let set = |row: &Vec<String>| building_smart_row(&header, row).map(|(name, own)| entry(name, || own));
            cells.rows()[1..].iter().map(set).collect::<Result<_, _>>().map(StandardSets)
        } else if header.first().is_some_and(|name| name.eq_ignore_ascii_case("set")) {
            let set = |first| {
                let cells = cells.clone();
                entry(cells.get(first, 0).to_owned(), move || our_rows(&cells, first))
            };
            Ok(StandardSets((1..cells.height()).filter(|&row| !cells.get(row, 0).is_empty()).map(set).collect()))
        } else {
            Err(say!("table-of-sets-header"))
        }
    }
}

fn entry(name: String, read: impl FnOnce() -> SetDefinition + Send + 'static) -> (String, Entry) {
    (name.clone(), LazyLock::new(Box::new(move || misprints::corrected(&name, read()))))
}

/// The columns are `set, on, applies to, member, entity, allowed`, with `|` between alternatives.
/// A row without a set adds a member to the set above.
fn our_rows(cells: &Cells, first: usize) -> SetDefinition {
    let alternatives = |row, column| cells.get(row, column).split('|').filter(|text| !text.is_empty());
    let driven = match cells.get(first, 1) {
        "types" => Driven::TypeOnly,
        "occurrences" => Driven::OccurrenceOnly,
        _ => Driven::Either,
    };
    let member = |row| MemberDefinition {
        name: cells.get(row, 3).to_owned(),
        entity: format!("Ifc{}", cells.get(row, 4)),
        allowed: alternatives(row, 5).map(str::to_owned).collect(),
    };
    let rows = (first..cells.height()).take_while(|&row| row == first || cells.get(row, 0).is_empty());
    let members = rows.filter(|&row| !cells.get(row, 3).is_empty()).map(member).collect();
    SetDefinition { driven, applies_to: alternatives(first, 2).map(entity_and_predefined_type).collect(), members }
}

fn entity_and_predefined_type(text: &str) -> (String, Option<String>) {
    let (entity, predefined) =
        text.split_once('/').map_or((text, None), |(entity, predefined)| (entity, Some(predefined)));
    (entity.trim().to_owned(), predefined.map(|predefined| predefined.trim().to_owned()))
}

fn building_smart_row(header: &[&str], row: &[String]) -> Result<(String, SetDefinition), Message> {
    let cell = |name: &str| header.iter().zip(row).find(|(own, _)| **own == name).map_or("", |(_, cell)| cell.as_str());
    let name = row.first().cloned().unwrap_or_default();
    let list = |column: &str| match python::parse(cell(column)) {
        Some(Json::Array(members)) => Ok(members),
        _ if cell(column).is_empty() => Ok(Vec::new()),
        _ => Err(say!("not-a-python-list", column, name = &name)),
    };
    let driven = match cell("template_type").split_once('_').unzip().1 {
        Some("TYPEDRIVENONLY") => Driven::TypeOnly,
        Some("OCCURRENCEDRIVEN" | "PERFORMANCEDRIVEN") => Driven::OccurrenceOnly,
        _ => Driven::Either,
    };
    let mut applies_to: Vec<_> = list("applicable_entities")?
        .iter()
        .filter_map(Json::as_str)
        .filter(|name| !name.is_empty())
        .map(entity_and_predefined_type)
        .collect();
    // IFC2X3 has the predefined type in a column of its own.
    if let Some((_, rest)) = cell("applicable_type_value").split_once(".PredefinedType=") {
        let predefined = rest.split([',', '|']).next().unwrap_or(rest).trim();
        applies_to.iter_mut().for_each(|(_, own)| *own = Some(predefined.to_owned()));
    }
    let members = list("property_definitions")?.iter().map(building_smart_member).collect();
    Ok((name, SetDefinition { driven, applies_to, members }))
}

fn building_smart_member(member: &Json) -> MemberDefinition {
    let text = |json: &Json| json.as_str().map(|text| text.trim().to_owned());
    let entity = text(&member["property_type"]).unwrap_or_default();
    let allowed = match entity.as_str() {
        "IfcPropertySingleValue" => {
            text(&member["data_type"]["instance"]).into_iter().filter(|name| name.starts_with("Ifc")).collect()
        }
        "IfcPropertyEnumeratedValue" => {
            member["data_type"]["values"].as_array().into_iter().flatten().filter_map(text).collect()
        }
        _ => Vec::new(),
    };
    MemberDefinition { name: text(&member["property_name"]).unwrap_or_default(), entity, allowed }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_set_has_the_members_down_to_the_next_set_whatever_the_case_of_the_header() {
        let mut cells = Cells::default();
        for row in ["Set,On,Applies to,Member", "A,types,IfcWall,a", ",,, b ", " ,,", "B,,IfcSlab", ",,,c"] {
            cells.push(&row.split(',').collect(), cells.height() + 1);
        }
        let sets = StandardSets::from_cells(&cells.into()).unwrap();
        let members = |set| Vec::from_iter(sets.named(set).unwrap().members.iter().map(|own| own.name.as_str()));
        assert_eq!((members("A"), members("B")), (vec!["a", "b"], vec!["c"]));
    }
}
