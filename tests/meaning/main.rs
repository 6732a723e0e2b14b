//! Holds the evaluator, with all its indexes and caches, to a plain one: on random conditions and models, with gaps,
//! near-equal numbers, shuffled records and all three schemas.
//!
//! `MEANING_CASES=100000 cargo test --test meaning` runs more cases.

#[path = "../common/mod.rs"]
mod common;
mod dice;
mod plain;
mod rule;
mod world;

use std::collections::BTreeSet;

use common::Folder;
use dice::Dice;
use ifc_rules::{Checker, Input, RuleReport, RuleStatus};
use plain::{Evaluator, Scope, Truth, Undecided};
use rule::Condition;
use world::{Class, World};

const RULES_IN_A_ROUND: usize = 50;
const MODELS_IN_A_ROUND: usize = 10;

/// A condition after `Given`, where all that it keeps is then flagged, or after `Then`.
struct Case {
    class: Class,
    condition: Condition,
    filters: bool,
}

#[derive(Debug, PartialEq)]
struct Verdict {
    flagged: BTreeSet<u64>,
    /// `None` where it is not compared.
    left_out: Option<usize>,
}

impl Case {
    fn random(dice: &mut Dice) -> Case {
        let class = dice.pick(&[Class::Wall, Class::Wall, Class::Storey, Class::Space]);
        loop {
            let condition = Condition::random(dice, rule::Scope { it: class, element: Some(class), depth: 3 }, true);
            // One that says nothing of the element is about the model.
            let text = condition.to_string();
            let is_about_element = text.contains("the element") || text.contains("(it)") && !text.contains("all .");
            if is_about_element && text.len() < 1500 {
                return Case { class, condition, filters: dice.half() };
            }
        }
    }

    fn feature(&self, number: usize) -> String {
        let steps = if self.filters {
            format!("And {}\nThen [GlobalId] must not be given", self.condition)
        } else {
            format!("Then {}", self.condition)
        };
        format!("Feature: TST{number:03} - A case\nScenario: S\nGiven an .{}.\n{steps}\n", self.class.entity())
    }

    /// A shortcut, or the wording of a finding, may skip or add a list that leaves things out.
    fn has_exact_count(&self, flagged: &BTreeSet<u64>) -> bool {
        let text = self.condition.to_string();
        let nested = text.matches("where").count() + text.matches("if (").count() + text.matches("through").count();
        (self.filters || flagged.is_empty())
            && nested <= 1
            && !(text.contains("where") && (text.contains("material") || text.contains("layers")))
    }

    fn plainly(&self, world: &World, numbers: &[u64]) -> Result<Verdict, Undecided> {
        let evaluator = Evaluator { world, selected: world.all(self.class), left_out: Default::default() };
        prepare(&evaluator, &self.condition)?;
        let mut flagged = BTreeSet::new();
        for &element in &evaluator.selected {
            let scope = Scope::of(element, self.filters);
            let truth = if self.filters {
                evaluator.as_filter(&self.condition, scope)
            } else {
                evaluator.condition(&self.condition, scope)
            }?;
            flagged.extend((truth.passes() == self.filters).then_some(numbers[element]));
            evaluator.left_out.borrow_mut().extend((self.filters && truth == Truth::CannotTell).then_some(element));
        }
        Ok(Verdict { left_out: self.has_exact_count(&flagged).then(|| evaluator.left_out.borrow().len()), flagged })
    }

    fn verdict(&self, rule: &RuleReport) -> Result<Verdict, Undecided> {
        let flagged = rule.findings.iter().filter_map(|finding| finding.instance).collect();
        match rule.status {
            RuleStatus::Undecided => Err(Undecided),
            _ => Ok(Verdict { left_out: self.has_exact_count(&flagged).then_some(rule.left_out), flagged }),
        }
    }
}

/// `unique` and `identical` need the values of all elements, whether or not an element gets as far as that clause.
fn prepare(evaluator: &Evaluator, condition: &Condition) -> Result<(), Undecided> {
    match condition {
        Condition::Clause(clause) if ["unique", "identical"].contains(&clause.test) => {
            evaluator.entries(clause).map(drop)
        }
        Condition::Clause(_) | Condition::Through(..) => Ok(()),
        Condition::Not(inner) => prepare(evaluator, inner),
        Condition::And(one, other) | Condition::Or(one, other) | Condition::If(one, other) => {
            prepare(evaluator, one).and(prepare(evaluator, other))
        }
    }
}

#[test]
fn the_evaluator_agrees_with_a_plain_one() {
    let wanted: usize = std::env::var("MEANING_CASES").map_or(3000, |cases| cases.parse().unwrap());
    let (mut differences, mut compared, mut with_findings, mut with_left_out) = (Vec::new(), 0, 0, 0);
    for round in (0..).take(wanted.div_ceil(RULES_IN_A_ROUND * MODELS_IN_A_ROUND)) {
        let dice = &mut Dice::new(round);
        let cases = Vec::from_iter((0..RULES_IN_A_ROUND).map(|_| Case::random(dice)));
        let add = |folder: Folder, (number, case): (usize, &Case)| {
            folder.with(&format!("{number:03}.feature"), case.feature(number))
        };
        let folder = cases.iter().enumerate().fold(Folder::new(), add);
        let checker = Checker::builder().rules(folder.path("")).build().unwrap();
        for _ in 0..MODELS_IN_A_ROUND {
            let world = World::random(dice);
            let (text, numbers) = world.write(dice);
            for (case, rule) in cases.iter().zip(checker.check(Input::bytes("a.ifc", text)).rules) {
                let (found, meant) = (case.verdict(&rule), case.plainly(&world, &numbers));
                compared += 1;
                with_findings += usize::from(found.is_ok() && rule.finding_count > 0);
                with_left_out += usize::from(found.as_ref().is_ok_and(|verdict| verdict.left_out > Some(0)));
                if found != meant {
                    let (feature, reason, remarks) = (case.feature(0), &rule.reason, &rule.remarks);
                    differences.push(format!(
                        "round {round}: {feature}found {found:?}, meant {meant:?}\n{reason:?} {remarks:?}"
                    ));
                }
            }
        }
    }
    differences.sort_by_key(String::len);
    let shortest = differences[..differences.len().min(8)].join("\n\n");
    assert!(differences.is_empty(), "{} of {compared} differ, such as\n\n{shortest}", differences.len());
    println!("{compared} cases, {with_findings} with findings, {with_left_out} with elements left out");
    assert!(with_findings > compared / 4 && with_left_out > compared / 20, "the cases say too little");
}
