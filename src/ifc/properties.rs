//! Properties and quantities of objects, types, projects, materials and profiles, seen alike.

use std::borrow::Cow;

use rustc_hash::FxHashSet;

use super::relationships::{self, ITSELF, Route};
use super::{own_units, types, units};
use crate::model::{Id, Instance, Links, Model, Value};
use crate::schema::{Definition, NamedType, Type};

/// `IfcPhysicalSimpleQuantity` declares three attributes; each subtype's value comes next.
const QUANTITY_VALUE: usize = 3;
/// `IfcRoot` declares four attributes; a predefined property set's own come next.
const ROOT_ATTRIBUTES: usize = 4;

struct Attached(Links);

fn attached(model: &Model) -> &Links {
    const ROUTES: [Route; 4] = [
        ("IfcRelDefinesByProperties", "RelatedObjects", "RelatingPropertyDefinition"),
        ("IfcTypeObject", ITSELF, "HasPropertySets"),
        ("IfcMaterialProperties", "Material", ITSELF),
        ("IfcProfileProperties", "ProfileDefinition", ITSELF),
    ];
    &model.memo(|| Attached(relationships::links(model, &ROUTES))).0
}

/// From each object to the relationships by which IFC2X3 gives it other values for a set that it shares.
fn overrides(model: &Model) -> &Links {
    struct Overrides(Links);
    let route = ("IfcRelOverridesProperties", "RelatedObjects", ITSELF);
    &model.memo(|| Overrides(relationships::links(model, &[route]))).0
}

/// The sets attached to the instance itself.
pub(crate) fn own_sets(owner: Instance<'_>) -> impl Iterator<Item = PropertySet<'_>> {
    let model = owner.model();
    let overrides = overrides(model).of(owner.id()).iter().map(|&id| model.instance(id));
    attached(model).of(owner.id()).iter().map(move |&id| {
        let set = model.instance(id);
        let is_of_set = |relationship: &Instance| relationship.follow("RelatingPropertyDefinition") == Some(set);
        PropertySet { set, overridden_by: overrides.clone().find(is_of_set) }
    })
}

/// The sets that an occurrence gets from its type. Its own override them property by property.
pub(crate) fn inherited_sets(occurrence: Instance<'_>) -> impl Iterator<Item = PropertySet<'_>> {
    types::type_of(occurrence).into_iter().flat_map(own_sets)
}

/// A property set, a quantity set, or one of the entities whose attributes are its properties.
#[derive(Clone, Copy)]
pub(crate) struct PropertySet<'m> {
    set: Instance<'m>,
    overridden_by: Option<Instance<'m>>,
}

impl<'m> PropertySet<'m> {
    /// The same for sets that have the same properties.
    pub(crate) fn id(self) -> Id {
        self.overridden_by.unwrap_or(self.set).id()
    }

    pub(crate) fn instance(self) -> Instance<'m> {
        self.set
    }

    /// IFC2X3's material and profile properties have no name, and go by their entity's.
    pub(crate) fn name(self) -> Cow<'m, str> {
        match self.set.entity().position("Name") {
            Some(position) => self.set.at(position).text().unwrap_or_default(),
            None => Cow::Borrowed(self.set.entity_name()),
        }
    }

    pub(crate) fn properties(self) -> impl Iterator<Item = Property<'m>> {
        let (set, entity) = (self.set, self.set.entity());
        let list = ["HasProperties", "Quantities", "Properties", "ExtendedProperties"]
            .into_iter()
            .find_map(|attribute| entity.position(attribute));
        let first_attribute = match list {
            Some(_) => entity.attributes.len(),
            None if set.is_a("IfcRoot") => ROOT_ATTRIBUTES,
            None => entity.position("Material").or(entity.position("ProfileDefinition")).map_or(0, |owner| owner + 1),
        };
        let listed = list.map_or(Value::Null, |position| set.at(position)).instances().map(Property::Listed);
        let attributes = (first_attribute..entity.attributes.len()).map(move |place| Property::Attribute(set, place));
        let overriding =
            self.overridden_by.map_or(Value::Null, |relationship| relationship.get("OverridingProperties"));
        let overriding = overriding.instances().map(Property::Listed);
        let replaced: FxHashSet<Cow<str>> = overriding.clone().map(Property::name).collect();
        let stays = move |property: &Property| replaced.is_empty() || !replaced.contains(&property.name());
        listed.chain(attributes).filter(stays).chain(overriding)
    }
}

/// A property or a quantity.
#[derive(Clone, Copy)]
pub(crate) enum Property<'m> {
    Listed(Instance<'m>),
    /// An attribute of a set such as `IfcDoorPanelProperties`, by position.
    Attribute(Instance<'m>, usize),
}

impl<'m> Property<'m> {
    pub(crate) fn name(self) -> Cow<'m, str> {
        match self {
            Self::Listed(property) => property.at(0).text().unwrap_or_default(),
            Self::Attribute(set, position) => Cow::Borrowed(set.entity().attributes[position].name),
        }
    }

    /// Most names differ in their first letter, which shows without decoding them.
    pub(crate) fn is_named(self, name: &str) -> bool {
        let starts_otherwise = |property: Instance| {
            let (bytes, record) = (property.model().bytes(), property.record());
            let first = bytes.get(record.parameters(bytes)..).and_then(|rest| rest.strip_prefix(b"('")?.first());
            !record.is_misfit()
                && first.is_some_and(|first| first.is_ascii_alphanumeric() && name.as_bytes().first() != Some(first))
        };
        !matches!(self, Self::Listed(property) if starts_otherwise(property)) && self.name() == name
    }

    /// Whether it refers to an object or nests other properties, and so has no plain value.
    pub(crate) fn is_composite(self) -> bool {
        let kinds = ["IfcComplexProperty", "IfcPhysicalComplexQuantity", "IfcPropertyReferenceValue"];
        matches!(self, Self::Listed(property) if kinds.iter().any(|kind| property.is_a(kind)))
    }

    /// Its values that are not null: one, or those of a list, an enumeration, a range or a table.
    pub(crate) fn values(self) -> Vec<Datum<'m>> {
        let property = match self {
            Self::Listed(property) => property,
            Self::Attribute(set, position) => return Datum::of_attribute(set, position).flattened(),
        };
        if property.is_a("IfcPhysicalSimpleQuantity") {
            return Datum::of_attribute(property, QUANTITY_VALUE).flattened();
        }
        let attributes: &[&str] = match property.entity().name {
            "IfcPropertySingleValue" => &["NominalValue"],
            "IfcPropertyListValue" => &["ListValues"],
            "IfcPropertyEnumeratedValue" => &["EnumerationValues"],
            "IfcPropertyBoundedValue" => &["LowerBoundValue", "UpperBoundValue", "SetPointValue"],
            "IfcPropertyTableValue" => &["DefiningValues", "DefinedValues"],
            _ => &[],
        };
        attributes.iter().filter_map(|attribute| Datum::named(property, attribute)).flat_map(Datum::flattened).collect()
    }

    /// The object that it refers to, if it is a reference.
    pub(crate) fn referenced(self) -> Option<Datum<'m>> {
        let Self::Listed(property) = self else { return None };
        Datum::named(property, "PropertyReference")
    }

    /// The lower and the upper end of a bounded value, each `None` where it is open. A set point is no end.
    pub(crate) fn range(self) -> Option<[Option<Datum<'m>>; 2]> {
        let Self::Listed(property) = self else { return None };
        let end = |attribute| Datum::named(property, attribute).filter(|end| !end.value.is_null());
        property.is_a("IfcPropertyBoundedValue").then(|| ["LowerBoundValue", "UpperBoundValue"].map(end))
    }
}

/// A value with what is needed to understand it.
#[derive(Clone)]
pub(crate) struct Datum<'m> {
    model: &'m Model,
    /// Never [`Value::Typed`].
    pub(crate) value: Value<'m>,
    pub(crate) data_type: Option<&'static NamedType>,
    unit: Option<Instance<'m>>,
}

impl<'m> Datum<'m> {
    fn new(
        model: &'m Model,
        value: Value<'m>,
        declared: Option<&'static NamedType>,
        unit: Option<Instance<'m>>,
    ) -> Self {
        let data_type = match value {
            Value::Typed(typed) => model.schema().named_type(typed.keyword()),
            // A select is not the type of a value that fails to name one.
            _ => declared.filter(|named| !matches!(named.definition, Definition::Select(_))),
        };
        Datum { model, value: value.untyped(), data_type, unit }
    }

    /// An attribute's value, with the type that the schema declares for it and the unit that it is in.
    pub(crate) fn of_attribute(instance: Instance<'m>, position: usize) -> Self {
        let model = instance.model();
        let attribute = instance.entity().attributes.get(position);
        let declared = match attribute.map(|attribute| attribute.ty) {
            Some(&Type::Named(id)) => Some(model.schema().type_by_id(id)),
            _ => None,
        };
        let value = instance.at(position);
        let may_be_measure = matches!(value, Value::Real(_) | Value::Integer(_) | Value::Typed(_) | Value::List(_));
        let unit = attribute.filter(|_| may_be_measure).and_then(|own| own_units::of_attribute(instance, own.name));
        Datum::new(model, value, declared, unit)
    }

    /// [`Datum::of_attribute`] by name; `None` if the entity has no such attribute.
    pub(crate) fn named(instance: Instance<'m>, attribute: &str) -> Option<Self> {
        Some(Self::of_attribute(instance, instance.entity().position(attribute)?))
    }

    /// The members of a plain list, else the datum itself, without nulls.
    pub(crate) fn flattened(self) -> Vec<Self> {
        let mut data = match self.value.clone() {
            Value::List(list) if self.data_type.is_none() => {
                list.map(|member| Datum::new(self.model, member, None, self.unit)).collect()
            }
            _ => vec![self],
        };
        data.retain(|datum| !datum.value.is_null());
        data
    }

    /// The members of a list of any depth, each with the type that the schema declares for it; else the datum itself.
    pub(crate) fn leaves(instance: Instance<'m>, position: usize) -> Vec<Self> {
        let (whole, schema) = (Datum::of_attribute(instance, position), instance.model().schema());
        let mut declared = instance.entity().attributes[position].ty;
        while let Type::Aggregate(aggregate) = schema.underlying(declared) {
            declared = &aggregate.member;
        }
        let member_type = if let &Type::Named(id) = declared { Some(schema.type_by_id(id)) } else { None };
        let (mut leaves, mut pending) = (Vec::new(), vec![whole]);
        while let Some(datum) = pending.pop() {
            match datum.value.clone() {
                Value::List(list) => {
                    let members =
                        Vec::from_iter(list.map(|member| Datum::new(datum.model, member, member_type, datum.unit)));
                    pending.extend(members.into_iter().rev());
                }
                _ => leaves.push(datum),
            }
        }
        leaves
    }

    pub(crate) fn model(&self) -> &'m Model {
        self.model
    }

    /// The unit that is named beside it.
    pub(crate) fn unit(&self) -> Option<Instance<'m>> {
        self.unit
    }

    /// The unit that is named beside a number whose type has none of its own.
    pub(crate) fn unit_of_plain_number(&self) -> Option<Instance<'m>> {
        self.unit.filter(|_| self.data_type.is_some_and(|named| units::PLAIN_NUMBERS.contains(&named.name)))
    }

    /// The name of its type, unless a unit is named beside it.
    pub(crate) fn type_without_unit(&self) -> Option<&'static str> {
        self.data_type.filter(|_| self.unit.is_none()).map(|named| named.name)
    }

    /// What its type comes down to in EXPRESS: a real, a boolean, a string and so on.
    pub(crate) fn base_type(&self) -> Option<&'static Type> {
        match &self.data_type?.definition {
            Definition::Defined(inner) => Some(self.model.schema().underlying(inner)),
            _ => None,
        }
    }

    /// A number in its SI unit. None for other values, and where the unit has no relation to SI.
    pub(crate) fn in_si(&self) -> Option<f64> {
        let number = self.value.number()?;
        match self.data_type {
            Some(measure) => Some(units::of_measure(self.model, measure, self.unit)?.apply(number)),
            None => Some(number),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::fixture::model;

    fn described<'m>(sets: impl Iterator<Item = PropertySet<'m>>) -> Vec<String> {
        let mut lines = Vec::new();
        for set in sets {
            for property in set.properties() {
                for datum in property.values() {
                    let value = datum.in_si().map_or(datum.value.to_string(), |number| number.to_string());
                    lines.push(format!("{}.{} {} {value}", set.name(), property.name(), datum.data_type.unwrap().name));
                }
            }
        }
        lines
    }

    #[test]
    fn every_kind_of_set_gives_typed_values_in_si() {
        let model = model(
            "IFC4",
            "#1=IFCDOOR('',$,$,$,$,$,$,$,$,$,$,$,$);
             #2=IFCRELDEFINESBYPROPERTIES('',$,$,$,(#1),IFCPROPERTYSETDEFINITIONSET((#3,#6)));
             #3=IFCPROPERTYSET('',$,'P',$,(#4));
             #4=IFCPROPERTYBOUNDEDVALUE('Gap',$,IFCLENGTHMEASURE(5.),$,#5,$);
             #5=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);
             #6=IFCELEMENTQUANTITY('',$,'Q',$,$,(#7));
             #7=IFCQUANTITYLENGTH('Width',$,#5,900.,$);
             #8=IFCDOORTYPE('',$,$,$,$,(#9),$,$,$,.DOOR.,.NOTDEFINED.,$,$);
             #9=IFCDOORPANELPROPERTIES('',$,'Panel',$,$,.SLIDING.,$,$,$);
             #10=IFCRELDEFINESBYTYPE('',$,$,$,(#1),#8);",
        );
        let door = model.by_number(1).unwrap();
        assert_eq!(described(own_sets(door)), ["P.Gap IfcLengthMeasure 0.005", "Q.Width IfcLengthMeasure 0.9"]);
        assert_eq!(described(inherited_sets(door)), ["Panel.PanelOperation IfcDoorPanelOperationEnum SLIDING"]);
    }

    #[test]
    fn ifc2x3_overrides_a_shared_set_for_one_object() {
        let model = model(
            "IFC2X3",
            "#1=IFCWALL('',$,$,$,$,$,$,$);#2=IFCWALL('',$,$,$,$,$,$,$);#3=IFCPROPERTYSET('',$,'P',$,(#4,#5));
             #4=IFCPROPERTYSINGLEVALUE('A',$,IFCLABEL('shared'),$);#5=IFCPROPERTYSINGLEVALUE('B',$,IFCLABEL('b'),$);
             #6=IFCPROPERTYSINGLEVALUE('A',$,IFCLABEL('own'),$);#7=IFCRELDEFINESBYPROPERTIES('',$,$,$,(#1,#2),#3);
             #8=IFCRELOVERRIDESPROPERTIES('',$,$,$,(#2),#3,(#6));",
        );
        let [first, second] = [1, 2].map(|number| described(own_sets(model.by_number(number).unwrap())));
        assert_eq!(first, ["P.A IfcLabel 'shared'", "P.B IfcLabel 'b'"]);
        assert_eq!(second, ["P.B IfcLabel 'b'", "P.A IfcLabel 'own'"]);
    }

    #[test]
    fn ifc2x3_materials_have_both_kinds_of_properties() {
        let model = model(
            "IFC2X3",
            "#1=IFCMATERIAL('Oak');
             #2=IFCGENERALMATERIALPROPERTIES(#1,$,$,700.);
             #3=IFCEXTENDEDMATERIALPROPERTIES(#1,(#4),$,'Timber');
             #4=IFCPROPERTYSINGLEVALUE('Grade',$,IFCLABEL('D30'),$);",
        );
        assert_eq!(
            described(own_sets(model.by_number(1).unwrap())),
            ["IfcGeneralMaterialProperties.MassDensity IfcMassDensityMeasure 700", "Timber.Grade IfcLabel 'D30'"]
        );
    }
}
