//! How much of a record with too few or too many attributes can still be read.
//!
//! Nobody knows which attribute was left out, or which value is extra. But the values rule places
//! out: had a wall lost its `Name`, its placement would stand where a text belongs.

use super::misread::has_form;
use super::{Instance, Value};
use crate::schema::{Attribute, Definition, Type};

/// No entity has half as many attributes, so a longer record is not worth the search.
const MOST_VALUES: usize = 64;

/// Whether an attribute of a misfit has the same value wherever the mistake is.
#[cold]
pub(super) fn is_certain(instance: Instance, position: usize) -> bool {
    let values: Vec<usize> = (0..=MOST_VALUES).map_while(|position| instance.written_at(position)).collect();
    let is_empty = |&offset: &usize| instance.model().bytes()[offset] == b'$';
    let is_empty_anyway = |surplus| values.iter().skip(position).take(surplus + 1).all(is_empty);
    let surplus = values.len().checked_sub(instance.entity().attributes.len());
    values.len() <= MOST_VALUES
        && position < instance.entity().attributes.len()
        && (surplus.is_some_and(is_empty_anyway) || position < first_doubt(instance, &values))
}

/// The first place at which an attribute may be missing, or a value may be extra.
fn first_doubt(instance: Instance, values: &[usize]) -> usize {
    let (declared, bytes) = (&instance.entity().attributes[..], instance.model().bytes());
    let fits = |offset: usize, attribute: &Attribute| fits(instance, offset, attribute);
    let could_be_at = |place: usize| {
        let (value, attribute) = (values[place], &declared[place]);
        if is_global_id(instance, value, attribute) {
            false
        } else if values.len() < declared.len() {
            let mut later = declared[place + 1..].iter();
            values[place..].iter().all(|&value| later.any(|attribute| fits(value, attribute)))
        } else {
            // Any text or number may be a stray. A reference, a list or an enumeration value that fits
            // is none, unless the next value vies for its place.
            let (is_telling, next) = (matches!(bytes[value], b'#' | b'(' | b'.'), values[place + 1]);
            let mut later = values[place + 1..].iter();
            (!is_telling || (bytes[next] != b'$' && fits(next, attribute)))
                && declared[place..].iter().all(|attribute| later.any(|&value| fits(value, attribute)))
        }
    };
    let shared = values.len().min(declared.len());
    (0..shared).find(|&place| !fits(values[place], &declared[place]) || could_be_at(place)).unwrap_or(shared)
}

/// No other string has a fixed width.
fn is_global_id(instance: Instance, offset: usize, attribute: &Attribute) -> bool {
    let model = instance.model();
    matches!(
        (model.schema().underlying(attribute.ty), Value::at(model, offset)),
        (&Type::String { min, max }, Value::Text(text)) if min == max && text.len() == max
    )
}

fn fits(instance: Instance, offset: usize, attribute: &Attribute) -> bool {
    let model = instance.model();
    has_form(model.bytes(), offset, attribute.form)
        && match (Value::at(model, offset), attribute.ty) {
            (Value::Instance(target), &Type::Entity(id)) => target.entity().is_a(model.schema().entity_by_id(id)),
            (Value::Enum(name), _) => enumeration(instance, attribute).is_none_or(|names| names.contains(&name)),
            _ => true,
        }
}

fn enumeration(instance: Instance, attribute: &Attribute) -> Option<&'static [&'static str]> {
    let &Type::Named(id) = attribute.ty else { return None };
    match &instance.model().schema().type_by_id(id).definition {
        Definition::Enumeration(names) => Some(names),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::fixture::model;

    #[test]
    fn an_attribute_is_certain_if_it_is_the_same_wherever_the_mistake_could_be() {
        for (record, certain) in [
            ("IFCWALL(G,$,'name or description',$,$,$,$,$)", "+--------"),
            ("IFCWALL(G,$,'name',$,$,$,#2,$)", "+++++++--"),
            ("IFCWALL(G,$,'stray','name',$,$,$,$,$,$)", "++--+++++"),
            ("IFCWALL(G,$,$,'name',$,$,$,$,$,$)", "++--+++++"),
            ("IFCWALL(G,$,'name')", "+--------"),
            ("IFCSPACE(G,$,$,$,'Den',$,$,$,$,.USERDEFINED.,$,$)", "+++++++++++"),
            ("IFCRELASSOCIATESMATERIAL(G,$,$,(#2),#2)", "+-----"),
            ("IFCMAPCONVERSION($,$,1.,2.,3.,$,$,$,$,$)", "++---+++"),
        ] {
            let record = record.replacen("(G", "('0000000000000000000001'", 1);
            let model = model("IFC4", &format!("#1={record};#2=IFCPRODUCTDEFINITIONSHAPE($,$,());"));
            let sign = |position| if is_certain(model.by_number(1).unwrap(), position) { '+' } else { '-' };
            assert_eq!(String::from_iter((0..certain.len()).map(sign)), certain, "{record}");
        }
    }
}
