//! What an attribute, a way or a property gives, and whether the things that it is asked of can have it.

use std::collections::BTreeSet;

use super::sort::{Enumeration, Shape, Size, Sort, TextKind};
use super::{Check, Checked, NEVER};
use crate::engine::{Undecided, nearest};
use crate::language::eval::{attribute_slot, is_near};
use crate::language::syntax::{Fact, Figure, Measured, Reading, Selector, Term, Value};
use crate::language::units::Dimension;
use crate::language::ways::Way;
use crate::language::{advice, unit_type};
use crate::message::{quoted, say};
use crate::schema::{Entity, Kinds};

impl Check<'_> {
    pub(super) fn reading(&self, reading: &Reading, value: &Value, base: &Value, from: &Sort) -> Checked<Shape> {
        let kinds = match from {
            Sort::Instance(kinds) => kinds.as_deref(),
            Sort::Unknown => None,
            other => {
                let holder = match self.source(base) {
                    "" => say!("each-member"),
                    source => say!("in-backticks", text = source),
                };
                let cause = say!("value-has-no", holder, sort = other.describe(), reading = reading.to_string());
                return Err(self.error(&value.span, cause).hint(say!("it-is-the-value")));
            }
        };
        Ok(match reading {
            Reading::Attribute(name) => self.attribute(name, value, kinds)?,
            Reading::Way(way) => self.way(way, value, kinds)?,
            Reading::Property { name, set, is_quantity, .. } => {
                self.property(name, set.as_ref(), *is_quantity, value, kinds)?.one()
            }
            Reading::Classification { is_list, .. } => Shape { size: size(*is_list), sort: Sort::TEXT },
            Reading::Fact(Fact::Class) => Sort::Class.one(),
            Reading::Fact(Fact::PredefinedType) => self.predefined_type(value, kinds)?.one(),
            Reading::Fact(Fact::Elevation) => Sort::Number(Some(Dimension::LENGTH)).one(),
            Reading::Fact(Fact::Measured(Measured::Volume)) if is_material(kinds) => {
                self.figure(Figure::Volume, value, kinds)?
            }
            Reading::Fact(Fact::Amount(figure)) => self.figure(*figure, value, kinds)?,
            Reading::Fact(Fact::Measured(measured)) => {
                self.expect_product(&value.span, from)?;
                Sort::Number(Some(measured.dimension())).one()
            }
            Reading::Fact(Fact::Attributes) => Sort::Unknown.list(),
            Reading::Fact(Fact::Schema) => Sort::Text(TextKind::Listed(Enumeration {
                values: crate::schema::Release::ALL.map(|release| release.family().to_owned()).into(),
                is_open: false,
            }))
            .one(),
            Reading::Header("time_stamp") => Sort::Text(TextKind::Time).one(),
            Reading::Fact(Fact::FileName | Fact::FilePath | Fact::MapName) | Reading::Header(_) => Sort::TEXT.one(),
            Reading::Fact(Fact::MapOrigin(_)) => Sort::Number(Some(Dimension::LENGTH)).one(),
            Reading::Fact(Fact::MapRotation) => Sort::Number(Some(Dimension::ANGLE)).one(),
            Reading::Unit(kind) => Sort::Number(Dimension::of_unit_type(&unit_type(kind))).one(),
        })
    }

    /// A material has figures only as a member of `its material amounts`.
    fn figure(&self, figure: Figure, value: &Value, kinds: Option<&[Kinds]>) -> Checked<Shape> {
        let has_amounts = self
            .statement
            .root()
            .values()
            .any(|part| matches!(&part.node, Term::Read(reading, _) if reading.is_amounts()));
        let holds_materials =
            |entity: &Entity| ["IfcProduct", "IfcProject", "IfcGroup"].iter().any(|name| entity.is_named(name));
        let is_total = matches!(figure, Figure::Mass | Figure::Carbon)
            && kinds.is_none_or(|kinds| kinds.iter().flat_map(Kinds::entities).any(holds_materials));
        if is_total || has_amounts && (kinds.is_none() || is_material(kinds)) {
            return Ok(Sort::Number(Some(figure.dimension())).one());
        }
        Err(self
            .error(&value.span, say!("figure-needs-amount", source = self.source(value)))
            .hint(say!("write-material-amounts")))
    }

    /// Only a product has a shape.
    pub(super) fn expect_product(&self, span: &std::ops::Range<usize>, sort: &Sort) -> Checked<()> {
        match sort {
            Sort::Unknown | Sort::Instance(None) => Ok(()),
            Sort::Instance(Some(kinds))
                if kinds.iter().flat_map(Kinds::entities).any(|entity| entity.is_named("IfcProduct")) =>
            {
                Ok(())
            }
            Sort::Class => {
                Err(self.error(span, say!("has-no-shape", sort = sort.describe())).hint(say!("instances-of-a-class")))
            }
            other => Err(self.error(span, say!("has-no-shape", sort = other.describe()))),
        }
    }

    fn predefined_type(&self, value: &Value, kinds: Option<&[Kinds]>) -> Checked<Sort> {
        let Some(kinds @ [.., last]) = kinds else { return Ok(Sort::TEXT) };
        let enumeration = predefined_types(&with_design_parameters(kinds));
        // A plain system goes by its `ObjectType`, and any product may have a type that has one.
        let has_other = |entity: &Entity| {
            entity.is_named("IfcProduct") || entity.is_named("IfcSystem") && !entity.is_named("IfcZone")
        };
        if self.is_close && enumeration.values.is_empty() && !kinds.iter().flat_map(Kinds::entities).any(has_other) {
            let is_object = kinds.iter().flat_map(Kinds::entities).any(|entity| entity.is_named("IfcObject"));
            let cause = say!("entity-has-no", entity = last.describe(), what = "predefined type");
            return Err(self.error(&value.span, cause).hint(is_object.then(|| say!("kind-is-object-type"))));
        }
        Ok(Sort::Text(TextKind::Listed(enumeration)))
    }

    fn attribute(&self, name: &str, value: &Value, kinds: Option<&[Kinds]>) -> Checked<Shape> {
        let everything = || self.surroundings.releases.iter().map(|release| Kinds::all(release.schema())).collect();
        let (mut is_list, mut sorts) = (Vec::new(), Vec::new());
        for holders in kinds.map_or_else(everything, with_design_parameters) {
            let (schema, mut held) = (holders.schema, Kinds::none(holders.schema));
            for (entity, slot) in holders.entities().filter_map(|entity| Some((entity, attribute_slot(entity, name)?)))
            {
                is_list.push(schema.is_list(entity, slot));
                held.add_slot(entity, slot);
            }
            sorts.extend(held.type_names().map(|name| Sort::of_named_type(schema, name)));
            sorts.extend(held.has_plain_values().then_some(Sort::Unknown));
            let has_instances = held.entities().next().is_some();
            sorts.extend(has_instances.then(|| Sort::Instance(Some(vec![held]))));
        }
        let sort = Sort::common(sorts).ok_or_else(|| self.unknown_attribute(name, value, kinds))?;
        // Of an unknown holder, only what is a list everywhere is surely one.
        Ok(Shape {
            size: size(if kinds.is_some() { is_list.contains(&true) } else { !is_list.contains(&false) }),
            sort,
        })
    }

    fn unknown_attribute(&self, name: &str, value: &Value, kinds: Option<&[Kinds]>) -> Undecided {
        let cause = match kinds.and_then(<[_]>::last) {
            Some(kinds) => say!("no-such-attribute", entity = kinds.describe(), name),
            None => say!("attribute-in-no-schema", name),
        };
        let holders = with_design_parameters(kinds.unwrap_or_default());
        let fields: BTreeSet<&str> = holders.iter().flat_map(Kinds::entities).flat_map(Entity::field_names).collect();
        let standard = || {
            let mut members = self.standard.members(kinds, &self.surroundings.releases).into_iter();
            let member = members.find(|member| member.name.eq_ignore_ascii_case(name))?;
            Some(format!("{} '{}'", if member.is_quantity { "quantity" } else { "property" }, member.name))
        };
        let start = value.span.start + self.source(value).find(name).unwrap_or(0);
        self.error(&(start..start + name.len()), cause).hint(advice::for_attribute(name, &fields, standard))
    }

    fn way(&self, way: &Way, value: &Value, kinds: Option<&[Kinds]>) -> Checked<Shape> {
        let Some(kinds @ [.., last]) = kinds else {
            return Ok(Shape { size: size(way.is_list()), sort: self.instances(way.to) });
        };
        let (entities, what) = (|| kinds.iter().flat_map(Kinds::entities), way.name());
        if !entities().any(|entity| way.from.is_empty() || way.from.iter().any(|name| entity.is_named(name))) {
            let cause = say!("entity-has-no", entity = last.describe(), what);
            return Err(self.error(&value.span, cause).hint(advice::instead_of_way(what)));
        } else if what.starts_with("parts") && entities().all(|entity| entity.name.starts_with("IfcAlignment")) {
            self.warn_at(&value.span, NEVER, say!("alignment-has-no-parts"), say!("alignment-has-layouts"));
        }
        let sort = match what {
            "next" | "previous"
                if !entities()
                    .any(|entity| entity.is_named("IfcObjectDefinition") && entity.name != "IfcAlignmentSegment") =>
            {
                Sort::Instance(Some(kinds.to_vec()))
            }
            "segments" if entities().all(|entity| entity.is_named("IfcProduct")) => {
                self.instances(&["IfcAlignmentSegment"])
            }
            _ => self.instances(way.to),
        };
        Ok(Shape { size: size(way.is_list()), sort })
    }

    fn property(
        &self,
        name: &str,
        set: Option<&Selector>,
        is_quantity: bool,
        value: &Value,
        kinds: Option<&[Kinds]>,
    ) -> Checked<Sort> {
        let candidates = match set {
            Some(Selector::Named(set)) if self.standard.defines(set, &self.surroundings.releases) => {
                self.standard.members_of(set, &self.surroundings.releases)
            }
            Some(Selector::Named(set)) if set != "BaseQuantities" => {
                if let Some(warning) = self.standard.misspelt_set(set, &self.surroundings.releases) {
                    self.warn_at(&value.span, "standard-name", warning.message, warning.hints.into_iter().next());
                }
                return Ok(if is_quantity { Sort::Number(None) } else { Sort::Unknown });
            }
            _ => self.standard.members_named(|member| is_near(name, member), kinds, &self.surroundings.releases),
        };
        let candidates = Vec::from_iter(candidates.into_iter().filter(|member| member.is_quantity || !is_quantity));
        let sorts = candidates.iter().filter(|member| member.name == name).map(|member| member.sort.clone());
        if let Some(sort) = Sort::common(sorts) {
            return Ok(sort);
        }
        let near = nearest(name, candidates.iter().map(|member| member.name.as_str()));
        match (set, near.map(|near| say!("did-you-mean", name = quoted(near))), name.split_once('.')) {
            (Some(Selector::Named(set)), hint, _) if set != "BaseQuantities" => {
                let cause = say!("not-in-standard-set", set, is_quantity, name);
                // Some clients do ask for names of their own in the standard's sets.
                if hint.is_some() {
                    return Err(self.error(&value.span, cause).hint(hint));
                }
                self.warn_at(&value.span, "standard-name", cause, None);
            }
            (_, Some(hint), _) => self.warn_at(&value.span, "standard-name", say!("in-no-standard-set", name), hint),
            (None, _, Some((set, name))) if self.standard.defines(set, &self.surroundings.releases) => {
                return Err(self.error(&value.span, say!("name-the-set-apart", name, set)));
            }
            _ => {}
        }
        Ok(if is_quantity { Sort::Number(None) } else { Sort::Unknown })
    }
}

fn size(is_list: bool) -> Size {
    if is_list { Size::List } else { Size::One }
}

/// A segment of an alignment has the attributes of its design parameters.
fn with_design_parameters(kinds: &[Kinds]) -> Vec<Kinds> {
    let segments = kinds.iter().map(|kinds| kinds.and(&Kinds::named(kinds.schema, &["IfcAlignmentSegment"], false)));
    let parameters =
        segments.filter(|segments| !segments.is_empty()).map(|segments| segments.along("DesignParameters"));
    kinds.iter().cloned().chain(parameters).collect()
}

/// Those of the entities and of their types.
fn predefined_types(kinds: &[Kinds]) -> Enumeration {
    let mut values = BTreeSet::new();
    for holders in kinds {
        let types = Vec::from_iter(holders.entities().map(|entity| format!("{}Type", entity.name)));
        let types = Kinds::named(holders.schema, &Vec::from_iter(types.iter().map(String::as_str)), false);
        values.extend(
            [holders, &types]
                .into_iter()
                .filter_map(|kinds| kinds.along("PredefinedType").enumeration_values())
                .flatten(),
        );
    }
    Enumeration { values: values.into_iter().map(str::to_owned).collect(), is_open: true }
}

fn is_material(kinds: Option<&[Kinds]>) -> bool {
    kinds.is_some_and(|kinds| kinds.iter().flat_map(Kinds::entities).all(|entity| entity.name == "IfcMaterial"))
}
