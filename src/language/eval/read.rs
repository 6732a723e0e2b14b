//! What an instance has: attributes, properties, classifications and the things that ways lead to.

use std::borrow::Cow;

use rustc_hash::FxHashSet;
use smallvec::{SmallVec, smallvec};

use super::equality::{Leeway, are_same_lists};
use super::item::{Gap, Item, Items, Scalar};
use super::{Evaluated, Evaluator, Scope, is_near};
use crate::engine::Undecided;
use crate::ifc::materials::is_material;
use crate::ifc::properties::{self, Datum, Property, PropertySet};
use crate::ifc::{classification, map, placement, types, units};
use crate::language::syntax::{Fact, Figure, Measured, Reading, Selector, Value as Syntax};
use crate::language::text::canonical;
use crate::language::unit_type;
use crate::language::units::{Dimension, stated};
use crate::message::say;
use crate::model::{Instance, Model, Value};
use crate::schema::{Entity, Slot, Type};

/// What the schemas also call an attribute, in some entity or in some release.
const ALIASES: [(&str, &str); 8] = [
    ("Thickness", "LayerThickness"),
    ("Name", "LayerSetName"),
    ("Name", "ProfileName"),
    ("Location", "Specification"),
    ("Identification", "ItemReference"),
    ("ItemReference", "Identification"),
    ("NumberOfRisers", "NumberOfRiser"),
    ("NumberOfRiser", "NumberOfRisers"),
];

pub fn attribute_slot(entity: &Entity, name: &str) -> Option<Slot> {
    let aliases = || ALIASES.iter().filter(|(written, _)| written.eq_ignore_ascii_case(name));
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
        let (holders, mut items) = (self.members(base, scope)?, Items::new());
        if reading.is_amounts() {
            return Ok(self.amounts(value, &holders));
        }
        for holder in &holders {
            let mut found = self.read_from(value, reading, holder, scope)?;
            if found.is_empty() && holders.len() > 1 {
                found.push(Item { holder: holder.instance(), ..Scalar::missing(value, Gap::DeadEnd).into() });
            }
            if holders.len() == 1 {
                return Ok(found);
            }
            items.extend(found);
        }
        // Two spaces of a zone are in one storey, but the zone has that storey once.
        if matches!(reading, Reading::Way(way) if way.is_list()) {
            let mut seen = FxHashSet::default();
            items.retain(|item| {
                item.instance().is_some_and(is_counted_each_time) || item.key(false).is_none_or(|key| seen.insert(key))
            });
        }
        Ok(items)
    }

    /// What one member of a list has. Only a list may come out empty.
    pub(super) fn read_from(
        &self,
        value: &'m Syntax,
        reading: &'m Reading,
        holder: &Item<'m>,
        scope: Scope,
    ) -> Evaluated<Items<'m>> {
        let (mut items, instance) = (Items::new(), holder.instance());
        let is_list = match instance {
            // A model without a project still has a name and a header.
            _ if reading.is_of_model() && !holder.is_dead_end() => {
                items.extend(self.of_model(reading, instance).into_iter().map(Item::from));
                false
            }
            Some(_) if let Some(figure) = figure_of(reading, holder) => {
                items.push(self.amount_figure(value, figure, holder)?);
                false
            }
            Some(instance) => self.read(value, reading, instance, scope, &mut items)?,
            None if holder.is_missing() => return Ok(Items::from_buf([holder.clone()])),
            None => false,
        };
        if !is_list && items.is_empty() {
            let listed = instance.and_then(|instance| self.listed_value(reading, instance));
            let amount = holder.amount.as_ref().and_then(|_| super::amounts::lack_in(holder, self.label(value)));
            items.push(listed.unwrap_or_else(|| Item { amount, ..Item::missing(value, instance) }));
        }
        items.iter_mut().for_each(|item| item.holder = instance);
        Ok(items)
    }

    fn of_model(&self, reading: &Reading, instance: Option<Instance>) -> Vec<Scalar<'m>> {
        let (model, path) = instance.map_or(self.own, |instance| self.home(instance));
        let texts = |texts: Vec<Cow<'m, str>>| {
            texts.into_iter().filter(|text| !text.trim().is_empty()).map(Scalar::text).collect()
        };
        let numbers = |numbers: Vec<f64>, dimension| {
            numbers.into_iter().map(|number| Scalar::Number(number, dimension)).collect()
        };
        match reading {
            Reading::Fact(Fact::Schema) => texts(vec![model.release().family().into()]),
            Reading::Fact(Fact::FilePath) => texts(vec![Cow::Borrowed(path)]),
            Reading::Fact(Fact::MapName) => texts(map::names(model)),
            Reading::Fact(Fact::MapOrigin(coordinate)) => numbers(map::origin(model, *coordinate), Dimension::LENGTH),
            Reading::Fact(Fact::MapRotation) => numbers(map::rotations(model), Dimension::ANGLE),
            Reading::Header(field) => texts(header_texts(model, field)),
            Reading::Unit(kind) => {
                let kind = unit_type(kind);
                let factor =
                    units::project_unit(model, &kind).and_then(units::to_si).map(|conversion| conversion.factor);
                numbers(Vec::from_iter(factor), Dimension::of_unit_type(&kind).unwrap_or_default())
            }
            _ => texts(vec![crate::engine::file_name(path).into()]),
        }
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
            Reading::Way(way) if way.needs_shapes() => {
                items.extend(self.follow_by_shapes(way, instance)?.into_iter().map(Item::from));
                return Ok(true);
            }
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
                items.extend(predefined_type(instance).map(Item::from));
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
            Reading::Fact(Fact::Attributes) => {
                for position in 0..instance.entity().attributes.len() {
                    let datum = Datum::of_attribute(instance, position);
                    items.extend(item_of(&datum)?.filter(|item| item.instance().is_none()));
                }
                return Ok(true);
            }
            Reading::Fact(_) | Reading::Unit(_) | Reading::Header(_) => {}
        }
        Ok(false)
    }

    fn selects(&self, id: usize, selector: Option<&Selector>, name: &str) -> bool {
        match selector {
            None => true,
            Some(Selector::Named(wanted)) => canonical(wanted) == canonical(name),
            Some(Selector::Matching(_)) => {
                self.statement.resolved.patterns.get(&id).is_some_and(|pattern| pattern.matches(name))
            }
        }
    }

    /// The occurrence comes before its type, and a standard set before another.
    fn property(&self, wanted: &Wanted, owner: Instance<'m>) -> Evaluated<Items<'m>> {
        let own = properties::own_sets(owner).map(|set| (false, set));
        let sets = own.chain(properties::inherited_sets(owner).filter(|_| !wanted.is_own).map(|set| (true, set)));
        let (mut best, mut values, mut overridden) =
            (None, SmallVec::<[Items; 1]>::new(), SmallVec::<[Cow<str>; 2]>::new());
        for (is_inherited, set) in sets {
            if is_inherited && best.is_some_and(|(inherited, _): (bool, _)| !inherited) {
                break;
            }
            let name = set.name();
            if !self.is_wanted_set(wanted, set, &name) || is_inherited && overridden.contains(&name) {
                continue;
            }
            let rank = Some((is_inherited, standing(set, &name, wanted.is_quantity)));
            for property in set.properties().filter(|property| is_named(*property, wanted.name)) {
                self.near.hit(wanted.id);
                overridden.extend((!is_inherited).then(|| name.clone()));
                let found = items_of(property)?;
                if !found.is_empty() && (best.is_none() || rank < best) {
                    (best, values) = (rank, smallvec![found]);
                } else if rank == best && !values.iter().any(|known| are_same_lists(known, &found, Leeway::default())) {
                    values.push(found);
                }
            }
        }
        Ok(values.into_iter().flatten().collect())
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
        items.extend(codes.into_iter().map(|code| Scalar::text(code).into()));
    }
}

fn figure_of(reading: &Reading, holder: &Item) -> Option<Figure> {
    match reading {
        Reading::Fact(Fact::Amount(figure)) => Some(*figure),
        Reading::Fact(Fact::Measured(Measured::Volume)) => {
            holder.instance().filter(|instance| is_material(*instance)).map(|_| Figure::Volume)
        }
        _ => None,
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

fn is_named(property: Property, name: &str) -> bool {
    if name.is_ascii() { property.is_named(name) } else { canonical(property.name()) == canonical(name) }
}

fn header_texts<'m>(model: &'m Model, field: &str) -> Vec<Cow<'m, str>> {
    match model.header().field(model.bytes(), field).map(|offset| Value::at(model, offset)) {
        Some(Value::List(members)) => members.filter_map(Value::text).collect(),
        value => value.and_then(Value::text).into_iter().collect(),
    }
}

/// IFC2X3 has only plain systems, and says their kind in `ObjectType`.
fn predefined_type(instance: Instance<'_>) -> Option<Scalar<'_>> {
    let instance = design_parameters(instance).unwrap_or(instance);
    let own = types::own_predefined_type(instance)
        .filter(|own| own.value != "NOTDEFINED" && (own.value != "USERDEFINED" || own.custom.is_some()));
    let stated = own.or_else(|| types::predefined_type(instance));
    if instance.is_a("IfcSystem")
        && !instance.is_a("IfcZone")
        && stated.as_ref().is_none_or(|stated| stated.value == "NOTDEFINED")
        && let Some(kind) = instance.text("ObjectType").filter(|kind| !kind.trim().is_empty())
    {
        return Some(Scalar::Predefined(canonical(kind), None));
    }
    stated.map(|stated| Scalar::Predefined(stated.value, stated.custom.map(canonical)))
}

/// A segment of an alignment keeps its radii and gradients in another instance.
fn design_parameters(segment: Instance<'_>) -> Option<Instance<'_>> {
    if segment.entity().name == "IfcAlignmentSegment" { segment.follow("DesignParameters") } else { None }
}

fn attribute<'m>(instance: Instance<'m>, name: &str, items: &mut Items<'m>) -> Evaluated<bool> {
    let (model, entity) = (instance.model(), instance.entity());
    let Some(slot) = attribute_slot(entity, name) else {
        let design = design_parameters(instance).filter(|design| design.entity() != entity);
        return design.map_or(Ok(false), |design| attribute(design, name, items));
    };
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
pub(super) fn items_of(property: Property<'_>) -> Evaluated<Items<'_>> {
    let Some(ends) = property.range() else {
        let values = property.values().into_iter().chain(property.referenced());
        return values.filter_map(|datum| item_of(&datum).transpose()).collect();
    };
    let stated = ends.iter().flatten().next().cloned().or_else(|| property.values().pop());
    let Some(stated) = stated else { return Ok(Items::new()) };
    let dimension = stated::of(&stated).map_or(Dimension::NONE, |(_, dimension)| dimension);
    let end =
        |(end, open): (&Option<Datum<'_>>, f64)| end.as_ref().and_then(stated::of).map_or(open, |(number, _)| number);
    let numbers = ends.iter().zip([f64::NEG_INFINITY, f64::INFINITY]).map(end);
    let data_type = stated.data_type.map(|named| named.name);
    Ok(numbers.map(|number| Item { data_type, ..Scalar::Number(number, dimension).into() }).collect())
}

/// `None` for what is as good as no value.
fn item_of<'m>(datum: &Datum<'m>) -> Evaluated<Option<Item<'m>>> {
    let is_logical = datum.data_type.is_none() || matches!(datum.base_type(), Some(Type::Boolean | Type::Logical));
    let scalar = match &datum.value {
        Value::Text(text) if text.trim().is_empty() => return Ok(None),
        Value::Text(text) => Scalar::text(text.clone()),
        Value::Enum("T" | "F" | "U") if is_logical => Scalar::Truth(datum.value.boolean()),
        Value::Enum(name) | Value::Binary(name) => Scalar::Text((*name).into()),
        Value::Instance(instance) => Scalar::Instance(*instance),
        Value::Integer(_) | Value::Real(_) => {
            let unconvertible = || Undecided::of(say!("unit-not-si", number = &datum.value));
            let (number, dimension) = stated::of(datum).ok_or_else(unconvertible)?;
            Scalar::Number(number, dimension)
        }
        _ => return Ok(None),
    };
    Ok(Some(Item { data_type: datum.data_type.map(|named| named.name), ..scalar.into() }))
}
