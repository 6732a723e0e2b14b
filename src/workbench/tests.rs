//! Every built-in rule on its examples: what people read, and what cucumber's own runner finds.

use std::cell::RefCell;
use std::collections::BTreeSet;
use std::path::Path;
use std::rc::Rc;
use std::sync::Arc;

use cucumber::step::{Collection, Context};
use cucumber::writer::Stats as _;
use cucumber::{World as _, WriterExt as _, writer};
use futures::FutureExt as _;
use futures::future::LocalBoxFuture;

use super::RuleTest;
use crate::engine::{Input, Phrase, Registry, Rule, Stepper, World};
use crate::report::{self, Run};

fn built_in_tests() -> Vec<RuleTest> {
    RuleTest::discover(Path::new("features"), None, &[]).unwrap()
}

#[test]
fn each_failing_example_reads_as_its_snapshot() {
    for test in built_in_tests() {
        let (checker, mut text) = (test.checker(), Vec::new());
        for example in test.examples.iter().filter(|example| example.must_fail()) {
            let mut models = example.try_on(&checker).reports;
            models.iter_mut().for_each(|model| model.path = crate::engine::file_name(&model.path).to_owned());
            let findings = models.iter_mut().flat_map(|model| &mut model.rules).flat_map(|rule| &mut rule.findings);
            for other in findings.filter_map(|finding| finding.other.as_mut()) {
                let model = crate::engine::file_name(&other.model).into();
                *other = crate::engine::Counterpart { model, product: other.product.clone(), at: other.at }.into();
            }
            let report = checker.report(models);
            let run = Run {
                report,
                rules: checker.rules(),
                extras: Vec::new(),
                most: Some(usize::MAX),
                deny_warnings: false,
            };
            report::text::write(&run, false, &mut text).unwrap();
            text.push(b'\n');
        }
        if !text.is_empty() {
            let (code, text) = (test.code(), String::from_utf8(text).unwrap());
            insta::with_settings!({ snapshot_path => "../../tests/snapshots/findings", prepend_module_to_snapshot => false, omit_expression => true }, {
                insta::assert_snapshot!(code, text);
            });
        }
    }
}

/// The steps, the rule, and the instances flagged so far.
type Running = (Rc<Registry>, Rule, BTreeSet<u64>);

thread_local! {
    /// The stock runner has one thread, and its step functions capture nothing.
    static SCENARIO: RefCell<Option<Running>> = const { RefCell::new(None) };
}

/// Binds the step that cucumber has matched, with no plan, and notes the instances that it flags.
fn run_step(world: &mut World, context: Context) -> LocalBoxFuture<'_, ()> {
    SCENARIO.with_borrow_mut(|state| {
        let (registry, rule, flagged) = state.as_mut().unwrap();
        let feature = rule.feature().unwrap();
        let binding = registry.bind(&context.step, &feature.tables, &world.earlier_steps(), false);
        let mut stepper = Stepper::resume(feature, world.clone());
        if !world.is_ruled_out() {
            let raised = stepper.run(&binding).unwrap().into_iter().flat_map(|judgement| judgement.raised);
            flagged.extend(raised.filter_map(|one| Some(world.model().instance(one.instance?).number())));
        }
        *world = stepper.world;
    });
    async {}.boxed_local()
}

#[tokio::test]
async fn cucumber_s_own_parser_and_runner_find_the_same_instances() {
    let vocabulary = crate::steps::vocabulary(&[]);
    let registry = Rc::new(Registry::new(&vocabulary).unwrap());
    let pattern = |step: &crate::Step| Phrase::parse(step.phrase).unwrap().pattern;
    let regexes = Vec::from_iter(
        vocabulary
            .steps
            .iter()
            .map(|step| (step.location, regex::Regex::new(&format!("(?i){}", pattern(step))).unwrap())),
    );
    let mut compared = 0;
    for test in built_in_tests() {
        let steps = test.rule.feature().unwrap().scenarios.iter().flat_map(|scenario| &scenario.steps);
        let used: BTreeSet<_> = steps.map(|step| step.binding.as_ref().unwrap().definition.step.location).collect();
        let mut collection = Collection::new();
        for (location, regex) in regexes.iter().filter(|(location, _)| used.contains(location)) {
            collection = collection.given(Some(*location), regex.clone(), run_step).then(
                Some(*location),
                regex.clone(),
                run_step,
            );
        }
        for example in test.examples.iter().filter(|example| example.models.len() == 1) {
            let model = Arc::new(
                Input::file(example.place.path()).read_with(&Default::default(), &Default::default()).unwrap(),
            );
            SCENARIO.set(Some((registry.clone(), test.rule.clone(), BTreeSet::new())));
            let writer = writer::Basic::new::<World>(std::io::sink(), writer::Coloring::Never, 0).summarized();
            let cucumber = World::cucumber().steps(collection.clone()).with_writer(writer).fail_on_skipped();
            let cucumber = cucumber.before(move |_, _, _, world| {
                *world = World::on(model.clone(), "example.ifc", crate::Cancel::new());
                async {}.boxed_local()
            });
            let ran = cucumber.with_default_cli().run(test.rule.place.path()).await;
            assert!(!ran.execution_has_failed() && ran.passed_steps() > 0, "{}", example.place);

            let planned = &example.try_on(&test.checker()).reports[0].rules[0];
            let planned: BTreeSet<u64> = planned.findings.iter().filter_map(|finding| finding.instance).collect();
            assert_eq!(SCENARIO.take().unwrap().2, planned, "{}", example.place);
            compared += planned.len();
        }
    }
    assert!(compared > 200);
}
