//! What the user's table of materials says where the model is silent.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::sync::atomic::Ordering::Relaxed;

use super::Evaluator;
use super::item::{Item, Scalar};
use crate::ifc::materials;
use crate::language::syntax::Reading;
use crate::material_table::Matches;
use crate::message::{Message, all_of, first_of, quoted, say};
use crate::model::Instance;

impl<'m> Evaluator<'m> {
    /// A column stands for the property of its name in any set.
    pub(super) fn listed_value(&self, reading: &Reading, material: Instance<'m>) -> Option<Item<'m>> {
        let matches = materials::is_material(material)
            .then(|| Matches::of(material.model()))
            .filter(|matches| matches.has_table())?;
        let scalar = match reading {
            Reading::Attribute(name) if name.eq_ignore_ascii_case("Category") => {
                matches.category(material.id()).map(Scalar::text)
            }
            Reading::Property { name, is_quantity: false, is_own: false, .. } => {
                matches.property(material.id(), name).map(|cell| {
                    let number =
                        cell.measure.as_ref().map(|measure| Scalar::Number(measure.in_si(), measure.dimension()));
                    number.or(cell.truth().map(|truth| Scalar::Truth(Some(truth)))).unwrap_or(Scalar::text(&*cell.text))
                })
            }
            _ => return None,
        };
        self.note_table_use(true);
        scalar.map(|scalar| Item { is_from_table: true, ..scalar.into() })
    }

    pub(super) fn note_table_use(&self, is_used: bool) {
        self.uses_table.fetch_or(is_used, Relaxed);
    }

    /// That the step has turned to the table, and where the table and the model miss each other.
    pub(super) fn table_remarks(&self) -> Vec<Message> {
        let model = &self.own.0;
        let Some(matches) =
            self.uses_table.load(Relaxed).then(|| Matches::of(model)).filter(|matches| matches.has_table())
        else {
            return Vec::new();
        };
        let mut users = BTreeMap::<_, usize>::new();
        for element in model.instances_of("IfcElement") {
            let all = materials::definitions(element).flat_map(materials::materials_in);
            all.filter(|material| !matches.has_row_for(material.id()))
                .for_each(|material| *users.entry(materials::name(material).unwrap_or_default()).or_default() += 1);
        }
        let mut unmatched = Vec::from_iter(users);
        unmatched.sort_by_key(|(_, count)| Reverse(*count));
        let mut remarks = vec![say!("table-is-used", tables = all_of(matches.table_names().into_iter().map(quoted)))];
        remarks.extend(
            first_of(unmatched.iter().map(|(name, _)| &**name)).map(|names| say!("table-misses-materials", names)),
        );
        remarks.extend(
            first_of(matches.unused_keys().iter().map(String::as_str))
                .map(|names| say!("table-has-unused-rows", names)),
        );
        remarks
    }
}
