//! How much of each material something holds, as the take-off counts it.

use std::collections::BTreeMap;
use std::sync::{Arc, PoisonError};

use rustc_hash::FxHashSet;

use super::item::{Gap, Item, Items, Scalar};
use super::{Evaluated, Evaluator, Scope, run};
use crate::engine::{StepResult, Undecided, World};
use crate::ifc::body;
use crate::ifc::materials::factors::Source;
use crate::ifc::materials::takeoff::{self, Kind, Share};
use crate::ifc::materials::{self, titled};
use crate::language::syntax::{Fact, Figure, Function, Measured, Part, Reading, Term, Value};
use crate::language::units::digits;
use crate::message::{Argument, Message, all_of, quoted, say};
use crate::model::Instance;

/// How many unknown parts a finding names.
const MOST_NAMED: usize = 6;

/// What a member of `its material amounts` has besides its material; or, of a missing value, what is unknown.
#[derive(Default)]
pub struct Amount {
    share: Option<f64>,
    volume: Option<f64>,
    layer_area: Option<f64>,
    mass: Option<f64>,
    carbon: Option<f64>,
    has_density_from_table: bool,
    /// Each with its volume, by which they are ordered.
    unknown: Vec<(f64, Message)>,
}

impl Amount {
    /// `shares` are those of one material. Where volumes are not asked for, they are of an element of 1 m³.
    fn of(shares: &[Share], whole: Option<f64>, has_volumes: bool) -> Amount {
        let sum = |figure: fn(&Share) -> Option<f64>| {
            shares.iter().map(figure).sum::<Option<f64>>().filter(|_| has_volumes).map(body::rounded)
        };
        let volume: f64 = shares.iter().map(|share| share.exact_volume).sum();
        Amount {
            share: whole.map(|whole| volume / whole),
            volume: sum(|share| Some(share.volume)),
            layer_area: sum(|share| share.layer_area),
            // A membrane without a thickness weighs nothing, whatever its density.
            mass: sum(|share| share.mass.or((share.volume == 0.0).then_some(0.0))),
            carbon: sum(|share| share.carbon.or((share.volume == 0.0).then_some(0.0))),
            has_density_from_table: shares.iter().any(|share| share.density_from == Some(Source::Table)),
            unknown: Vec::new(),
        }
    }

    fn unknown(volume: Option<f64>, what: Message) -> Option<Arc<Amount>> {
        Some(Arc::new(Amount { unknown: vec![(volume.unwrap_or(0.0), what)], ..Amount::default() }))
    }

    /// All that is unknown of some missing values.
    pub(super) fn joined<'i, 'm: 'i>(items: impl Iterator<Item = &'i Item<'m>>) -> Option<Arc<Amount>> {
        let mut unknown =
            Vec::from_iter(items.flat_map(|item| &item.amount).flat_map(|amount| amount.unknown.iter().cloned()));
        unknown.sort_by(|(one, _), (other, _)| other.total_cmp(one));
        (!unknown.is_empty()).then(|| Arc::new(Amount { unknown, ..Amount::default() }))
    }

    /// The largest first.
    pub(super) fn what_is_unknown(&self) -> Argument {
        let more = self.unknown.len().saturating_sub(MOST_NAMED);
        let named = self.unknown.iter().take(MOST_NAMED).map(|(_, what)| what.clone());
        let volume: f64 = self.unknown.iter().skip(MOST_NAMED).map(|(volume, _)| volume).sum();
        let rest = if volume > 0.0 {
            say!("amount-more", count = more, volume = digits(body::rounded(volume)))
        } else {
            say!("list-more", count = more)
        };
        all_of(named.chain((more > 0).then_some(rest)))
    }
}

fn is_figure(value: &Value, wanted: &[Figure]) -> bool {
    matches!(&value.node, Term::Read(Reading::Fact(Fact::Amount(figure)), _) if wanted.contains(figure))
}

impl<'m> Evaluator<'m> {
    /// Shares of one element need no shape.
    fn needs_volumes(&self) -> bool {
        let is_volume =
            |value: &Value| matches!(value.node, Term::Read(Reading::Fact(Fact::Measured(Measured::Volume)), _));
        *self.needs_volumes.get_or_init(|| {
            self.statement
                .root()
                .values()
                .any(|value| is_volume(value) || is_figure(value, &[Figure::LayerArea, Figure::Mass, Figure::Carbon]))
        })
    }

    /// Each material of some things once, and a missing member for each part whose material or volume is not known.
    pub(super) fn amounts(&self, value: &'m Value, holders: &[Item<'m>]) -> Items<'m> {
        // Many elements may ask about one storey or building.
        let shared = match holders {
            [only] if only.instance().is_some_and(|holder| !holder.is_a("IfcElement")) => only.key(false),
            _ => None,
        };
        let known = || self.memos[value.id].shared.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(items) = shared.as_ref().and_then(|key| known().get(key).cloned()) {
            return items;
        }
        let mut items = self.amounts_of(value, Vec::from_iter(holders.iter().filter_map(Item::instance)));
        items.extend(holders.iter().filter(|holder| holder.is_missing() && !holder.is_dead_end()).cloned());
        known().extend(shared.map(|key| (key, items.clone())));
        items
    }

    fn amounts_of(&self, value: &'m Value, holders: Vec<Instance<'m>>) -> Items<'m> {
        let mut seen = FxHashSet::default();
        let mut elements = Vec::from_iter(holders.iter().flat_map(|holder| takeoff::elements_of(*holder)));
        elements.retain(|element| seen.insert(element.identity()));
        let has_volumes = elements.len() > 1 || self.needs_volumes();
        let mut by_material = BTreeMap::<_, (Instance, Vec<Share>)>::new();
        let (mut unassigned, mut unmeasured) = (BTreeMap::<_, (Instance, f64)>::new(), Vec::new());
        for element in elements {
            let Some(volume) = (if has_volumes { takeoff::volume(element) } else { Some(1.0) }) else {
                unmeasured.push(element);
                continue;
            };
            for share in takeoff::shares(element, volume) {
                match share.id.map(|id| element.model().instance(id)) {
                    Some(material) => by_material
                        .entry((&self.home(material).1, material.number()))
                        .or_insert((material, Vec::new()))
                        .1
                        .push(share),
                    None if share.kind == Kind::AirGap => {}
                    None => {
                        unassigned.entry(share.kind == Kind::NoShare).or_insert((element, 0.0)).1 += share.exact_volume
                    }
                }
            }
        }
        let assigned = by_material.values().flat_map(|(_, shares)| shares).map(|share| share.exact_volume);
        let whole = Some(assigned.chain(unassigned.values().map(|(_, volume)| *volume)).sum())
            .filter(|whole| *whole > 0.0 && unmeasured.is_empty());
        let member = |(material, shares): (Instance<'m>, Vec<Share>)| Item {
            amount: Some(Arc::new(Amount::of(&shares, whole, has_volumes))),
            ..material.into()
        };
        let mut items: Items = by_material.into_values().map(member).collect();

        let mut unknown = Vec::new();
        for (has_several, (example, volume)) in unassigned {
            let volume = Some(volume).filter(|_| has_volumes);
            let part = volume.map_or_else(
                || say!("amount-part-of", element = titled(example)),
                |volume| say!("amount-volume-in", volume = digits(body::rounded(volume)), example = titled(example)),
            );
            unknown.push(Amount::unknown(
                volume,
                if has_several { say!("amount-not-divided", part) } else { say!("amount-without-material", part) },
            ));
        }
        if let Some(&example) = unmeasured.first() {
            unknown.push(Amount::unknown(
                None,
                say!("amount-without-volume", count = unmeasured.len(), example = titled(example)),
            ));
        }
        let unplaced = Vec::from_iter(
            holders
                .iter()
                .flat_map(|holder| takeoff::unplaced_for(*holder))
                .filter(|element| seen.insert(element.identity())),
        );
        if let Some(&example) = unplaced.first() {
            unknown.push(Amount::unknown(
                None,
                say!("amount-unplaced", count = unplaced.len(), example = titled(example)),
            ));
        }
        items.extend(unknown.into_iter().map(|amount| Item { amount, ..Scalar::missing(value, Gap::Partial).into() }));
        items
    }

    /// A figure of a material amount, or the total of all that an element or a place holds.
    pub(super) fn amount_figure(&self, value: &'m Value, figure: Figure, holder: &Item<'m>) -> Evaluated<Item<'m>> {
        let Some(amount) = &holder.amount else {
            if !matches!(figure, Figure::Mass | Figure::Carbon) || holder.instance().is_some_and(materials::is_material)
            {
                return Err(Undecided::of(say!("figure-needs-amount", source = self.statement.source(&value.span)))
                    .hint(say!("write-material-amounts")));
            }
            let of_member = |member: &Item<'m>| {
                if member.is_missing() { Ok(member.clone()) } else { self.amount_figure(value, figure, member) }
            };
            let figures: Items =
                self.amounts(value, std::slice::from_ref(holder)).iter().map(of_member).collect::<Evaluated<_>>()?;
            let total = self.total(value, &Function::Sum, value, &figures)?;
            return Ok(total.number().map_or(total.clone(), |(sum, dimension)| {
                total.becomes(Scalar::Number(body::rounded(sum), dimension))
            }));
        };
        let (number, lacking) = match figure {
            Figure::Share => (amount.share, say!("amount-share")),
            Figure::Volume => (amount.volume, say!("the-shape")),
            Figure::LayerArea => (amount.layer_area, say!("amount-layer")),
            Figure::Mass => (amount.mass, say!("amount-density")),
            Figure::Carbon => {
                (amount.carbon, holder.instance().map_or(say!("amount-factor"), takeoff::what_carbon_lacks))
            }
        };
        if matches!(figure, Figure::Mass | Figure::Carbon) {
            self.note_table_use(figure == Figure::Carbon || number.is_none() || amount.has_density_from_table);
        }
        Ok(match number {
            Some(number) => Item {
                is_from_table: figure == Figure::Carbon || figure == Figure::Mass && amount.has_density_from_table,
                ..Scalar::Number(number, figure.dimension()).into()
            },
            None => Item { amount: lack_in(holder, lacking.into()), ..Scalar::missing(value, Gap::Partial).into() },
        })
    }

    /// Makes the shapes for the amounts of a storey or a building on all threads, since it is judged on one.
    pub(super) fn measure_amounts(&self, world: &World) -> StepResult {
        let bases = self.statement.root().values().filter_map(|value| match &value.node {
            Term::Read(reading, base) if reading.is_amounts() || is_figure(value, &[Figure::Mass, Figure::Carbon]) => {
                Some(self.peeled(base).0)
            }
            _ => None,
        });
        let is_plain = |base: &&Value| {
            Part::Value(base).values().all(|part| match &part.node {
                Term::Read(reading, _) => matches!(reading, Reading::Way(_)) && !reading.is_amounts(),
                other => matches!(other, Term::It | Term::Element | Term::Project | Term::All(_)),
            })
        };
        let (mut seen, mut elements) = (FxHashSet::default(), Vec::new());
        for base in bases.filter(is_plain) {
            let mut selected = run::selected(world).into_iter().map(|id| self.element(id)).collect::<Vec<_>>();
            if self.memos[base.id].is_constant {
                selected = vec![Scalar::Truth(None).into()];
            }
            for element in &selected {
                let holders =
                    self.value(base, Scope { is_repeat: true, ..Scope::of(element, false) }).unwrap_or_default();
                let is_single =
                    holders.len() == 1 && holders[0].instance().is_some_and(|holder| holder.is_a("IfcElement"));
                let new = holders
                    .iter()
                    .filter_map(Item::instance)
                    .filter(|holder| !is_single && seen.insert(holder.identity()));
                elements.extend(new.flat_map(takeoff::elements_of));
            }
        }
        let measure =
            |element: &Instance| _ = takeoff::volume(*element).map(|volume| takeoff::shares(*element, volume));
        world.in_parts(elements.len(), |range| {
            elements[range].iter().for_each(measure);
            Ok(())
        })?;
        Ok(())
    }
}

/// `12 m³ of 'Brick' has no density`, if the holder is a material amount.
pub(super) fn lack_in(holder: &Item, what: Argument) -> Option<Arc<Amount>> {
    let (amount, name) = (holder.amount.as_ref()?, quoted(materials::name(holder.instance()?).unwrap_or_default()));
    let part = match (amount.volume, amount.share) {
        (Some(volume), _) => say!("amount-volume-of", volume = digits(volume), name),
        (None, Some(share)) => say!("amount-share-of", percent = digits((share * 1000.0).round() / 10.0), name),
        (None, None) => name.into(),
    };
    Amount::unknown(amount.volume, say!("amount-lacks", part, what))
}

/// The mass of a whole includes its parts', so a sum over a list that has both takes the whole alone.
pub(super) fn without_parts_of_members<'m>(list: &Value, mut items: Items<'m>) -> Items<'m> {
    if Part::Value(list).values().any(|value| is_figure(value, &[Figure::Mass, Figure::Carbon])) {
        let holders = FxHashSet::from_iter(items.iter().filter_map(|item| item.holder).map(Instance::identity));
        items.retain(|item| {
            !item.holder.is_some_and(|part| body::wholes(part).any(|whole| holders.contains(&whole.identity())))
        });
    }
    items
}
