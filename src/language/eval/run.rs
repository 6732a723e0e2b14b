//! Runs a statement as a step: filters or judges the selection, and tells what bears on the verdict.

use rustc_hash::FxHashSet;

use super::groups::Groups;
use super::item::{Item, Scalar};
use super::left_out::{Funnel, Site};
use super::truth::Truth;
use super::{Evaluated, Evaluator, NamedModel, Scope, explain};
use crate::engine::{Fault, Member, StepResult, Undecided, World};
use crate::language::Statement;
use crate::language::syntax::Term;
use crate::message::{Argument, say};
use crate::model::{Id, Instance};

/// The world's own model, and all that its rule sees.
pub(super) fn models(world: &World) -> (NamedModel, Vec<NamedModel>) {
    let own = (world.model(), world.model_name().clone());
    let named = |other: &World| match other.model() {
        model if model.is(&own.0) => own.clone(),
        model => (model, other.model_name().clone()),
    };
    let all = world.all_worlds().iter().map(named).collect();
    (own, all)
}

pub(super) fn selected(world: &World) -> Vec<Id> {
    world.members().filter_map(Member::instance).map(Instance::id).collect()
}

impl Statement {
    /// Filters the selection after `Given`, and judges it after `Then`.
    pub fn run(&self, world: &mut World) -> StepResult {
        for value in self.root().values() {
            if let Term::Column(column, _) = &value.node
                && let Some(name) = &column.table
                && world.table(name)?.is_none()
            {
                return Ok(());
            }
        }
        let (own, models) = models(world);
        let groups = world.across_models(|worlds| Groups::of(self, worlds, &models));
        let evaluator = Evaluator::new(self, &own, &models, (*groups).as_ref().map_err(Clone::clone)?);
        let (before, entity) = (selected(world), common_entity(world));
        evaluator.run(world)?;
        evaluator.count_left_out_of_groups(&before)?;
        for near in evaluator.near_facets()? {
            // It could not have matched, so that finding nothing proves nothing.
            if near.is_blind && !world.has_raised() {
                return Err(Undecided::of(near.message));
            }
            world.remark(near.message);
        }
        let funnel = Funnel {
            entity: entity.unwrap_or("IfcProject"),
            before: before.len().max(1),
            kept: world.members().count(),
        };
        let (left_out, remarks) = evaluator.take_left_out(&funnel);
        remarks.into_iter().chain(evaluator.remarks(entity)).for_each(|remark| world.remark(remark));
        let has_emptied = if world.judges() { !world.has_judged() } else { funnel.kept == 0 };
        if has_emptied
            && left_out.len() < before.len()
            && let Some(found) = evaluator.tally(&before)
        {
            world.found_instead(found);
        }
        world.leave_out(left_out);
        Ok(())
    }

    /// For each of some elements, the members of each of the step's brackets, as an author is shown them.
    pub fn bracket_values(&self, world: &World, elements: &[Id]) -> Vec<Vec<Vec<Argument>>> {
        let ((own, models), groups) = (models(world), Groups::default());
        let evaluator = Evaluator::new(self, &own, &models, &groups);
        let of_element = |&id: &Id| {
            let element = evaluator.element(id);
            let scope = Scope::of(&element, false);
            let show = |(clause, value)| match evaluator.members(value, scope) {
                Ok(items) => evaluator.traced(&items, clause, scope),
                Err(reason) => vec![say!("value-undecided", reason = reason.diagnostic.sentence()).into()],
            };
            self.brackets().map(show).collect()
        };
        let parts = world.in_parts(elements.len(), |part| Ok(Vec::from_iter(elements[part].iter().map(of_element))));
        parts.unwrap_or_default().into_iter().flatten().collect()
    }

    /// For each selected element, the texts among the members of the step's first bracket.
    #[cfg(feature = "serve")]
    pub fn texts(&self, world: &World) -> Vec<Vec<String>> {
        let ((own, models), groups, elements) = (models(world), Groups::default(), selected(world));
        let evaluator = Evaluator::new(self, &own, &models, &groups);
        let of_element = |&id: &Id| {
            let element = evaluator.element(id);
            let items =
                self.brackets().next().and_then(|(_, value)| evaluator.members(value, Scope::of(&element, false)).ok());
            items.iter().flat_map(|items| items.iter()).filter_map(|item| item.text().map(str::to_owned)).collect()
        };
        let parts = world.in_parts(elements.len(), |part| Ok(Vec::from_iter(elements[part].iter().map(of_element))));
        parts.unwrap_or_default().into_iter().flatten().collect()
    }
}

impl<'m> Evaluator<'m> {
    fn run(&self, world: &mut World) -> StepResult {
        let (filters, is_about_model) = (!world.judges(), self.statement.is_about_model());
        let nothing = Item::from(Scalar::Truth(None));
        if is_about_model || world.members().next().is_some() {
            self.make_shapes(world, Scope::of(&nothing, filters))?;
            self.remark_on_origins(world);
        }
        if is_about_model && (filters || !world.has_selection()) {
            let truth = self.truth(&nothing, filters)?;
            if let (Truth::Unknown(doubt), true) = (truth, filters) {
                let mut ids = selected(world);
                ids.extend(self.own.0.instances_of("IfcProject").map(Instance::id).take(usize::from(ids.is_empty())));
                ids.into_iter().for_each(|id| self.leave_out(Site::Filter, &self.element(id), doubt));
            }
            let fault = if truth.passes() { None } else { Some(self.fault(Scope::of(&nothing, filters))?) };
            world.judge_model(fault.map(explain::of_model))
        } else if filters {
            world.keep(|member| self.keeps(&self.member(member)?))
        } else if self.statement.has_optional() {
            // A rule that `if it has one` lets everything past has judged nothing.
            let is_excused = |member: Member| {
                self.member(member).and_then(|element| self.truth(&element, false)) == Ok(Truth::Excused)
            };
            world.among(|member| !is_excused(member), |world| self.judge(world))
        } else {
            self.judge(world)
        }
    }

    fn keeps(&self, element: &Item<'m>) -> Evaluated<bool> {
        let truth = self.truth(element, true)?;
        if let Truth::Unknown(doubt) = truth {
            self.leave_out(Site::Filter, element, doubt);
        }
        Ok(truth.passes())
    }

    fn judge(&self, world: &mut World) -> StepResult {
        let pairs = self.forbidden_pairs().map(|asked| (asked, FxHashSet::from_iter(selected(world))));
        world.judge(|member| -> Evaluated<Vec<Fault>> {
            let element = self.member(member)?;
            match &pairs {
                _ if self.truth(&element, false)?.passes() => Ok(Vec::new()),
                Some((asked, selected)) => self.pair_faults(*asked, &element, selected),
                None => Ok(vec![self.fault(Scope::of(&element, false))?]),
            }
        })
    }

    fn member(&self, member: Member) -> Evaluated<Item<'m>> {
        Ok(self.element(member.expect_instance()?.id()))
    }
}

/// The nearest entity that all members are of, if they are instances.
pub(super) fn common_entity(world: &World) -> Option<&'static str> {
    let mut entities = world.members().filter_map(Member::instance).map(Instance::entity);
    let first = entities.next()?;
    let mut lineage = &first.lineage[..];
    for entity in entities.filter(|&entity| entity != first) {
        lineage = &lineage[lineage.iter().take_while(|name| !entity.is_named(name)).count()..];
    }
    Some(lineage.first().copied().unwrap_or("instance"))
}
