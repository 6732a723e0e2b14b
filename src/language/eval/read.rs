//! What an instance has: attributes, properties, classifications and the things that ways lead to.

use std::borrow::Cow;

use rustc_hash::FxHashSet;
use smallvec::SmallVec;

use super::item::{Item, Items, Scalar};
use super::{Evaluated, Evaluator, Scope, is_near};
use crate::engine::Undecided;
use crate::ifc::properties::{self, Datum, Property, PropertySet};
use crate::ifc::{classification, placement, types, units};
use crate::language::syntax::{Fact, Reading, Selector, Value as Syntax};
use crate::language::unit_type;
use crate::language::units::Dimension;
use crate::message::say;
use crate::model::{Instance, Value};
use crate::schema::{Entity, Slot, Type};

/// What the schemas also call an attribute, in some entity or in some release.
const ALIASES: [(&str, &str); 7] = [
    ("Thickness", "LayerThickness"),
    ("Name", "LayerSetName"),
    ("Location", "Specification"),
    ("Identification", "ItemReference"),
    ("ItemReference", "Identification"),
    ("NumberOfRisers", "NumberOfRiser"),
    ("NumberOfRiser", "NumberOfRisers"),
];

pub fn attribute_slot(entity: &Entity, name: &str) -> Option<Slot> {
    let aliases = || ALIASES.iter().filter(|(own, _)| own.eq_ignore_ascii_case(name));
    entity.slot(name).or_else(|| aliases().find_map(|(_, alias)| entity.slot(alias)))
}

impl<'m> Evaluator<'m> {
    /// Reads from each instance of `base`. Where one value is expected and there is none, the item says so.
    pub(super) fn read_all(
        &self,
        value: &'m Syntax,
        reading: &'m Reading,
        base: &'m Syntax,
        scope: Scope<'_, 'm>,
    ) -> Evaluated<Items<'m>> {
        let (holders, mut items) = (self.value(base, scope)?, Items::new());
        for holder in &holders {
            let (before, instance) = (items.len(), holder.instance());
            let is_list = match instance {
                _ if matches!(reading, Reading::Fact(Fact::Schema | Fact::FileName | Fact::FilePath)) => {
                    self.of_model(reading, instance, &mut items)
                }
                Some(instance) => self.read(value, reading, instance, scope, &mut items)?,
                None if holder.is_missing() => {
                    items.push(holder.clone());
                    continue;
                }
                None => false,
            };
            items[before..].iter_mut().for_each(|item| item.holder = instance);
            if !is_list && items.len() == before {
                items.push(Item::missing(value, instance));
            }
        }
        // Two spaces of a zone are in one storey, but the zone has that storey once.
        if holders.len() > 1 && matches!(reading, Reading::Way(way) if way.is_list()) {
            let mut seen = FxHashSet::default();
            items.retain(|item| {
                item.instance().is_some_and(is_counted_each_time) || item.key(false).is_none_or(|key| seen.insert(key))
            });
        }
        Ok(items)
    }

    fn of_model(&self, reading: &Reading, instance: Option<Instance>, items: &mut Items<'m>) -> bool {
        let (model, path) = instance.map_or(self.own, |instance| self.home(instance));
        let text = match reading {
            Reading::Fact(Fact::Schema) => model.release().family(),
            Reading::Fact(Fact::FilePath) => path,
            _ => crate::engine::file_name(path),
        };
        items.push(Scalar::Text(text.into()).into());
        false
    }

    /// Tells whether it has read a list, which may be empty.
    fn read(
        &self,
        value: &'m Syntax,
        reading: &'m Reading,
        instance: Instance<'m>,
        scope: Scope,
        items: &mut Items<'m>,
    ) -> Evaluated<bool> {
        match reading {
            Reading::Attribute(name) => return attribute(instance, name, items),
            Reading::Way(way) => {
                items.extend((way.follow)(instance).map(Item::from));
                return Ok(way.is_list());
            }
            Reading::Property { name, set, is_quantity, is_own } => {
                let wanted =
                    Wanted { id: value.id, name, set: set.as_ref(), is_quantity: *is_quantity, is_own: *is_own };
                let found = self.property(&wanted, instance)?;
                if found.is_empty() && !scope.is_repeat && self.near.is_looking(value.id) {
                    self.note_near_properties(&wanted, instance);
                }
                items.extend(found);
            }
            Reading::Classification { system, is_list } => {
                self.classifications(value.id, system.as_ref(), instance, items);
                return Ok(*is_list);
            }
            Reading::Fact(Fact::Class) => items.push(Scalar::Class(instance).into()),
            Reading::Fact(Fact::PredefinedType) => {
                let own = types::own_predefined_type(instance)
                    .filter(|own| own.value != "NOTDEFINED" && (own.value != "USERDEFINED" || own.custom.is_some()));
                items.extend(
                    own.or_else(|| types::predefined_type(instance))
                        .map(|own| Scalar::Predefined(own.value, own.custom).into()),
                );
            }
            Reading::Fact(Fact::Elevation) => {
                let stated = Datum::named(instance, "Elevation").and_then(|datum| datum.in_si());
                let height = stated.or_else(|| Some(placement::origin(instance)?.z));
                items.extend(height.map(|height| Scalar::Number(height, Dimension::LENGTH).into()));
            }
            &Reading::Fact(Fact::Measured(measured)) => {
                let number = super::shapes::measure(&self.own.0, instance, measured)?;
                items.extend(number.map(|number| Scalar::Number(number, measured.dimension()).into()));
            }
            Reading::Fact(_) => {
                for position in 0..instance.entity().attributes.len() {
                    let datum = Datum::of_attribute(instance, position);
                    items.extend(item_of(&datum)?.filter(|item| item.instance().is_none()));
                }
                return Ok(true);
            }
            Reading::Unit(kind) => {
                let kind = unit_type(kind);
                let factor = units::project_unit(instance.model(), &kind)
                    .and_then(units::to_si)
                    .map(|conversion| conversion.factor);
                items.extend(
                    factor
                        .zip(Dimension::of_unit_type(&kind))
                        .map(|(factor, dimension)| Scalar::Number(factor, dimension).into()),
                );
            }
        }
        Ok(false)
    }

    fn selects(&self, id: usize, selector: Option<&Selector>, name: &str) -> bool {
        match selector {
            None => true,
            Some(Selector::Named(wanted)) => wanted == name,
            Some(Selector::Matching(_)) => {
                self.statement.resolved.patterns.get(&id).is_some_and(|pattern| pattern.matches(name))
            }
        }
    }

    /// The occurrence comes before its type, and a standard set before another.
    fn property(&self, wanted: &Wanted, owner: Instance<'m>) -> Evaluated<Items<'m>> {
        let own = properties::own_sets(owner).map(|set| (false, set));
        let sets = own.chain(properties::inherited_sets(owner).filter(|_| !wanted.is_own).map(|set| (true, set)));
        let (mut best, mut values, mut overridden) = (None, Items::new(), SmallVec::<[Cow<str>; 2]>::new());
        for (is_inherited, set) in sets {
            if is_inherited && best.is_some_and(|(inherited, _): (bool, _)| !inherited) {
                break;
            }
            let name = set.name();
            if !self.is_wanted_set(wanted, set, &name) || is_inherited && overridden.contains(&name) {
                continue;
            }
            let rank = Some((is_inherited, standing(set, &name, wanted.is_quantity)));
            for property in set.properties().filter(|property| property.is_named(wanted.name)) {
                self.near.hit(wanted.id);
                overridden.extend((!is_inherited).then(|| name.clone()));
                let found = items_of(property)?;
                if !found.is_empty() && (best.is_none() || rank < best) {
                    (best, values) = (rank, found);
                } else if rank == best && !self.are_same(&values, &found) {
                    values.extend(found);
                }
            }
        }
        Ok(values)
    }

    fn are_same(&self, one: &[Item<'m>], other: &[Item<'m>]) -> bool {
        one.len() == other.len() && one.iter().zip(other).all(|(one, other)| super::compare::is_same(one, other))
    }

    fn is_wanted_set(&self, wanted: &Wanted, set: PropertySet, name: &str) -> bool {
        let is_base_quantities =
            |name: &str| name == "BaseQuantities" || name.starts_with("Qto_") && name.ends_with("BaseQuantities");
        let stands_for = |named: &str| {
            let is_either_plain = name == "BaseQuantities" || named == "BaseQuantities";
            // IFC2X3 keeps a material's standard properties in entities of their own.
            is_either_plain && is_base_quantities(name) && is_base_quantities(named)
                || named.starts_with("Pset_Material") && name == set.instance().entity_name()
        };
        (!wanted.is_quantity || set.instance().is_a("IfcElementQuantity"))
            && (self.selects(wanted.id, wanted.set, name)
                || matches!(wanted.set, Some(Selector::Named(named)) if stands_for(named)))
    }

    fn note_near_properties(&self, wanted: &Wanted, owner: Instance<'m>) {
        for set in properties::own_sets(owner).chain(properties::inherited_sets(owner)) {
            for name in set.properties().map(Property::name).filter(|name| is_near(wanted.name, name)) {
                let is_elsewhere = !self.is_wanted_set(wanted, set, &set.name());
                self.near.miss(wanted.id, &name, is_elsewhere.then(|| set.name()).as_deref(), owner);
            }
        }
    }

    fn classifications(&self, id: usize, system: Option<&Selector>, owner: Instance<'m>, items: &mut Items<'m>) {
        let mut codes: SmallVec<[Cow<str>; 2]> = SmallVec::new();
        for reference in classification::classifications(owner) {
            let name = reference.system().unwrap_or_default();
            if self.selects(id, system, &name) {
                self.near.hit(id);
                codes.extend(reference.code().filter(|code| !code.trim().is_empty() && !codes.contains(code)));
            } else if self.near.is_looking(id) && !name.is_empty() {
                self.near.miss(id, &name, None, owner);
            }
        }
        items.extend(codes.into_iter().map(|code| Scalar::Text(code).into()));
    }
}

struct Wanted<'m> {
    id: usize,
    name: &'m str,
    set: Option<&'m Selector>,
    is_quantity: bool,
    is_own: bool,
}

/// Two walls that share a layer set still have two walls' worth of layers.
fn is_counted_each_time(instance: Instance) -> bool {
    ["IfcMaterialLayer", "IfcMaterialProfile", "IfcMaterialConstituent"].iter().any(|entity| instance.is_a(entity))
}

/// Less is better: sets of the kind asked for, and among those the standard ones.
fn standing(set: PropertySet, name: &str, wants_quantity: bool) -> (bool, bool) {
    let is_standard = name.starts_with("Pset_") || name.starts_with("Qto_") || name == "BaseQuantities";
    (set.instance().is_a("IfcElementQuantity") != wants_quantity, !is_standard)
}

fn attribute<'m>(instance: Instance<'m>, name: &str, items: &mut Items<'m>) -> Evaluated<bool> {
    let (model, entity) = (instance.model(), instance.entity());
    let Some(slot) = attribute_slot(entity, name) else { return Ok(false) };
    match slot {
        Slot::Inverse(position) => {
            items.extend(instance.inverse_at(position.into()).iter().map(|&id| model.instance(id).into()))
        }
        Slot::Attribute(position) => {
            for datum in Datum::leaves(instance, position.into()) {
                items.extend(item_of(&datum)?);
            }
        }
    }
    Ok(model.schema().is_list(entity, slot))
}

/// The ends of a range are its values, and an open end lies beyond any bound.
fn items_of(property: Property<'_>) -> Evaluated<Items<'_>> {
    let Some(ends) = property.range() else {
        let values = property.values().into_iter().chain(property.referenced());
        return values.filter_map(|datum| item_of(&datum).transpose()).collect();
    };
    let stated = ends.iter().flatten().next().cloned().or_else(|| property.values().pop());
    let Some(dimension) = stated.as_ref().map(dimension) else { return Ok(Items::new()) };
    let end = |(end, open): (&Option<Datum<'_>>, f64)| end.as_ref().and_then(Datum::in_si).unwrap_or(open);
    let numbers = ends.iter().zip([f64::NEG_INFINITY, f64::INFINITY]).map(end);
    let data_type = stated.and_then(|datum| datum.data_type).map(|named| named.name);
    Ok(numbers.map(|number| Item { scalar: Scalar::Number(number, dimension), holder: None, data_type }).collect())
}

fn dimension(datum: &Datum) -> Dimension {
    let of_type = datum.data_type.map_or(Dimension::NONE, |named| Dimension::of_type(named.name));
    let of_unit = || Dimension::of_unit_type(&datum.unit_of_plain_number()?.text("UnitType")?);
    if of_type == Dimension::NONE { of_unit().unwrap_or(of_type) } else { of_type }
}

/// `None` for what is as good as no value.
fn item_of<'m>(datum: &Datum<'m>) -> Evaluated<Option<Item<'m>>> {
    let is_logical = datum.data_type.is_none() || matches!(datum.base_type(), Some(Type::Boolean | Type::Logical));
    let scalar = match &datum.value {
        Value::Text(text) if text.trim().is_empty() => return Ok(None),
        Value::Text(text) => Scalar::Text(text.clone()),
        Value::Enum("T" | "F" | "U") if is_logical => Scalar::Truth(datum.value.boolean()),
        Value::Enum(name) | Value::Binary(name) => Scalar::Text((*name).into()),
        Value::Instance(instance) => Scalar::Instance(*instance),
        Value::Integer(_) | Value::Real(_) => {
            let unconvertible = || Undecided::of(say!("unit-not-si", number = &datum.value));
            Scalar::Number(datum.in_si().ok_or_else(unconvertible)?, dimension(datum))
        }
        _ => return Ok(None),
    };
    Ok(Some(Item { scalar, holder: None, data_type: datum.data_type.map(|named| named.name) }))
}
