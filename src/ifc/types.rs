//! An occurrence's type, and what the two say about each other.

use std::borrow::Cow;

use super::relationships;
use crate::model::{Instance, Links, Model};

struct Types(Links);

fn types(model: &Model) -> &Links {
    let route = ("IfcRelDefinesByType", "RelatedObjects", "RelatingType");
    &model.memo(|| Types(relationships::links(model, &[route]))).0
}

/// The type object that defines an occurrence.
pub(crate) fn type_of(occurrence: Instance<'_>) -> Option<Instance<'_>> {
    let model = occurrence.model();
    types(model).of(occurrence.id()).first().map(|&id| model.instance(id))
}

/// A value of `PredefinedType`, with the user's own name for it where it is `USERDEFINED`.
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct PredefinedType<'m> {
    pub(crate) value: Cow<'m, str>,
    pub(crate) custom: Option<Cow<'m, str>>,
}

impl PredefinedType<'_> {
    /// Both names that it goes by, the more telling one first.
    pub(crate) fn names(&self) -> impl Iterator<Item = &str> {
        self.custom.as_deref().into_iter().chain([&*self.value])
    }
}

/// The type's predefined type, unless the type leaves it open; then the occurrence's own.
pub(crate) fn predefined_type(instance: Instance<'_>) -> Option<PredefinedType<'_>> {
    let own = own_predefined_type(instance);
    match type_of(instance).and_then(own_predefined_type) {
        Some(inherited) if inherited.value == "NOTDEFINED" => own.or(Some(inherited)),
        Some(PredefinedType { value, custom: None }) if value == "USERDEFINED" => {
            Some(PredefinedType { value, custom: custom_name(instance) })
        }
        inherited => inherited.or(own),
    }
}

pub(crate) fn own_predefined_type(instance: Instance<'_>) -> Option<PredefinedType<'_>> {
    let value = instance.text("PredefinedType")?;
    let custom = if value == "USERDEFINED" { custom_name(instance) } else { None };
    Some(PredefinedType { value, custom })
}

fn custom_name(instance: Instance<'_>) -> Option<Cow<'_, str>> {
    ["ObjectType", "ElementType", "ProcessType", "ResourceType"]
        .into_iter()
        .find_map(|attribute| instance.text(attribute))
        .filter(|name| !name.is_empty())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::fixture::model;

    #[test]
    fn the_type_decides_unless_it_leaves_the_matter_open() {
        for (of_type, of_occurrence, names) in [
            ("$,.SHEAR.", "$,$,$,$,.PARAPET.", "SHEAR"),
            ("$,.NOTDEFINED.", "$,$,$,$,.PARAPET.", "PARAPET"),
            ("$,.NOTDEFINED.", "'Ignored',$,$,$,$", "NOTDEFINED"),
            ("'Screen',.USERDEFINED.", "$,$,$,$,$", "Screen USERDEFINED"),
            ("$,.USERDEFINED.", "'Screen',$,$,$,.USERDEFINED.", "Screen USERDEFINED"),
        ] {
            let records = format!(
                "#1=IFCWALL('',$,$,$,{of_occurrence});#2=IFCWALLTYPE('',$,$,$,$,$,$,$,{of_type});\
                 #3=IFCRELDEFINESBYTYPE('',$,$,$,(#1),#2);"
            );
            let model = model("IFC4", &records);
            let found = predefined_type(model.by_number(1).unwrap()).unwrap();
            assert_eq!(found.names().collect::<Vec<_>>().join(" "), names);
        }
    }
}
