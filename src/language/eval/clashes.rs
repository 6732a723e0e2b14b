//! Says how a shape stands to others, where a rule wants it otherwise.

use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::item::Item;
use super::spatial::{Hit, Search, amount};
use super::{Evaluated, Evaluator, Scope};
use crate::engine::{Counterpart, Fault, Product, fault};
use crate::geometry::Vec3;
use crate::ifc::body;
use crate::ifc::materials::titled;
use crate::language::syntax::{Clause, Logic, Operand, Quantifier, Relation, Term, Test};
use crate::language::units::Dimension;
use crate::message::{Argument, say};
use crate::model::{Id, Instance};

/// Of the further things that one finding tells of. Counting a whole heap for each member would be quadratic.
const MOST_COUNTED: usize = 50;

type Asked<'m> = (&'m Clause, Relation);

impl<'m> Evaluator<'m> {
    /// The clause of a step such as `[it] must not run into […]`, which gives a finding for each pair.
    pub(super) fn forbidden_pairs(&self) -> Option<Asked<'m>> {
        let Logic::Clause(clause) = &self.statement.tree.root.node else { return None };
        // A heap of duplicates would give a finding for every two of them.
        let Test::Spatial(relation @ (Relation::RunsInto | Relation::Nearer)) = clause.test else { return None };
        (clause.negated && clause.quantifier.is_none() && clause.subject.value.node == Term::It)
            .then_some((clause, relation))
    }

    /// A fault for each thing that an element must keep clear of. Where two `selected` elements clash with each
    /// other, the one with the lesser GlobalId has the finding.
    pub(super) fn pair_faults(
        &self,
        asked: Asked<'m>,
        element: &Item<'m>,
        selected: &FxHashSet<Id>,
    ) -> Evaluated<Vec<Fault>> {
        let (scope, mut faults) = (Scope::of(element, false), Vec::new());
        for operand in &asked.0.operands {
            let (Some(own), Some(search)) = (element.instance(), self.search(asked, element, operand, scope)?) else {
                return Ok(vec![self.fault(scope)?]);
            };
            if search.lack().is_some() && !operand.optional {
                return Ok(vec![self.fault(scope)?]);
            }
            let has_it = |other: Instance<'m>| {
                let (item, order) = (Item::from(other), |one: Instance<'m>| (one.text("GlobalId"), one.id()));
                own.model().is(other.model())
                    && selected.contains(&other.id())
                    && order(other) < order(own)
                    && body::has_own(own)
                    && body::has_own(other)
                    && self.search(asked, &item, operand, Scope::of(&item, false)).is_ok_and(|back| {
                        back.is_some_and(|back| back.lack().is_none() && back.finds(own, &search.solid))
                    })
            };
            let hits = most_exact(search.hits().collect::<Evaluated<_>>()?);
            faults.extend(hits.into_iter().filter(|&(other, _)| !has_it(other)).map(|hit| self.hit_fault(asked, hit)));
        }
        Ok(faults)
    }

    pub(super) fn explain_spatial(&self, asked: Asked<'m>, item: &Item<'m>, scope: Scope<'_, 'm>) -> Evaluated<Fault> {
        let (clause, mut faults, mut unnamed, mut is_heap) = (asked.0, Vec::new(), 0, false);
        let is_forbidden = clause.negated != (clause.quantifier == Some(Quantifier::None));
        for operand in &clause.operands {
            let Some(search) = self.search(asked, item, operand, scope)? else {
                faults = vec![fault!("lacks", what = say!("the-shape"))];
                break;
            };
            match (search.beyond_storey(), search.lack()) {
                (Some((storey, _)), _) if is_forbidden => {
                    faults.push(fault!("lies-within", other = self.named(storey)))
                }
                (Some((storey, excess)), _) => {
                    let (other, depth) = (self.named(storey), self.length(excess.abs(), clause));
                    faults.push(if excess > 0.0 {
                        fault!("reaches-above", other, depth)
                    } else {
                        fault!("reaches-below", other, depth)
                    });
                }
                (_, Some(lack)) => faults.push(match lack.instance() {
                    Some(other) => fault!("member-lacks", what = say!("the-shape"), members = self.named(other)),
                    None => Fault::of(self.lack(&operand.value, &[lack], scope)?),
                }),
                _ if is_forbidden => {
                    let hits: Vec<Hit> = search.hits().take(MOST_COUNTED + 2).collect::<Evaluated<_>>()?;
                    is_heap |= hits.len() > MOST_COUNTED + 1;
                    let hits = most_exact(hits);
                    unnamed += hits.len().saturating_sub(1);
                    faults.extend(hits.first().map(|&hit| self.hit_fault(asked, hit)));
                }
                _ => faults.push(self.miss_fault(asked, operand, &search)),
            }
        }
        let count = faults.len().saturating_sub(1) + unnamed;
        let mut fault = faults.into_iter().next().unwrap_or_else(|| self.unmet(&self.statement.tree.root));
        if is_heap {
            fault.message = say!("and-many-others", fault = fault.message, count = MOST_COUNTED);
        } else if is_forbidden && count > 0 {
            fault.message = say!("and-others", fault = fault.message, count);
        }
        Ok(self.of_member(item, fault, scope))
    }

    /// Names the part or other thing that a fault is of, unless that is the element.
    pub(super) fn of_member(&self, item: &Item<'m>, fault: Fault, scope: Scope<'_, 'm>) -> Fault {
        match item.instance().filter(|_| item.key(false) != scope.it.key(false)) {
            Some(part) => {
                Fault { message: say!("fault-of-part", part = self.named(part), fault = fault.message), ..fault }
            }
            None => fault,
        }
    }

    fn hit_fault(&self, (clause, relation): Asked<'m>, (instance, spot): Hit<'m>) -> Fault {
        let (other, depth) = (self.named(instance), self.length(spot.depth, clause));
        let limit = self.length(amount(clause), clause);
        let fault = match relation {
            Relation::RunsInto => fault!("runs-into", other, depth = &depth, at = place(spot.at)).sides(limit, depth),
            Relation::Nearer => fault!("too-near", other, distance = &depth, least = &limit).sides(limit, depth),
            Relation::LiesWithin => fault!("lies-within", other),
            Relation::SameShape => fault!("same-shape", other),
            Relation::StandsOn => fault!("stands-on", other),
        };
        let text = |attribute| instance.text(attribute).map(Arc::from);
        let product = Product {
            instance: instance.number(),
            entity: instance.entity_name().into(),
            global_id: text("GlobalId"),
            name: text("Name"),
        };
        let at =
            (relation == Relation::RunsInto).then(|| <[f64; 3]>::from(spot.at).map(|own| (own * 1e3).round() as i64));
        Fault { other: Some(Arc::new(Counterpart { model: self.home(instance).1.clone(), product, at })), ..fault }
    }

    fn miss_fault(&self, (clause, relation): Asked<'m>, operand: &Operand, search: &Search<'_, 'm>) -> Fault {
        let others = self.statement.source(&operand.value.span);
        let protrusion = match &search.crowd.placed[..] {
            [(only, theirs)] if relation == Relation::LiesWithin => {
                search.solid.protrusion(theirs, amount(clause)).ok().flatten().map(|out| (*only, out))
            }
            _ => None,
        };
        match (relation, protrusion) {
            (_, Some((only, out))) => {
                fault!(
                    "reaches-out",
                    other = self.named(only),
                    depth = self.length(out.depth, clause),
                    at = place(out.at)
                )
            }
            (Relation::LiesWithin, _) => fault!("within-none", others),
            (Relation::RunsInto, _) => fault!("runs-into-none", others),
            (Relation::Nearer, _) => fault!("near-none", others, most = self.length(amount(clause), clause)),
            (Relation::StandsOn, _) => fault!("stands-on-none", others),
            (Relation::SameShape, _) => fault!("same-shape-none", others),
        }
    }

    pub(super) fn named(&self, instance: Instance) -> Argument {
        match self.home(instance) {
            (model, _) if model.is(&self.own.0) => titled(instance).into(),
            (_, name) => say!("in-model", instance = titled(instance), model = &**name).into(),
        }
    }

    /// To a tenth of a millimetre, in the step's unit or else in millimetres.
    fn length(&self, metres: f64, clause: &'m Clause) -> String {
        let millimetres = (metres * 1e4).round() / 10.0;
        self.unit(Dimension::LENGTH, Some(clause))
            .map_or_else(|| format!("{millimetres} mm"), |unit| unit.show(millimetres / 1e3))
    }
}

/// Without a whole that is hit only because its part is.
fn most_exact(mut hits: Vec<Hit<'_>>) -> Vec<Hit<'_>> {
    let wholes = FxHashSet::from_iter(hits.iter().flat_map(|&(part, _)| body::wholes(part)).map(Instance::identity));
    hits.retain(|&(other, _)| !wholes.contains(&other.identity()) || body::has_own(other));
    hits
}

/// To the millimetre.
fn place(at: Vec3) -> Vec3 {
    <[f64; 3]>::from(at).map(|own| (own * 1e3).round() / 1e3).into()
}
