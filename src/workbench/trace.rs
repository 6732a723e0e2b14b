//! Shows what each step of a rule does to the selection.

use std::io::{self, Write};
use std::sync::Arc;

use crate::engine::{Feature, Judgement, Member, Raised, Scenario, ScenarioStep, Stepper, World};
use crate::language::Statement;
use crate::model::{Instance, Model};
use crate::report::Plain;

const SHOWN: usize = 3;

/// Tells whether every step could run. With `watched`, also tells what became of that instance.
pub fn write(
    feature: &Feature,
    model: &Arc<Model>,
    watched: Option<Instance>,
    out: &mut impl Write,
) -> io::Result<bool> {
    let mut finished = true;
    for scenario in &feature.scenarios {
        writeln!(out, "Scenario: {}", Plain(&scenario.title))?;
        let mut watch = Watch { instance: watched, selected: false, fate: None };
        finished &= write_steps(Stepper::new(feature, model), scenario, &mut watch, out)?;
        if let Some(instance) = watched {
            writeln!(out, "  => {instance} {}", Plain(watch.fate.as_deref().unwrap_or("is never selected")))?;
        }
        writeln!(out)?;
    }
    Ok(finished)
}

fn write_steps(mut stepper: Stepper, scenario: &Scenario, watch: &mut Watch, out: &mut impl Write) -> io::Result<bool> {
    for step in &scenario.steps {
        let (before, had_selection) = (stepper.world.members().count(), stepper.world.has_selection());
        writeln!(out, "{:4}  {}", step.line, Plain(&step.text))?;
        write_values(&stepper.world, step, watch.instance, out)?;
        let judgement = match stepper.run(&step.binding) {
            Ok(judgement) => judgement,
            Err(reason) => {
                watch.fate = Some(format!("is undecided at line {}", step.line));
                return writeln!(out, "        undecided: {}", Plain(&reason.to_string())).map(|()| false);
            }
        };
        let notes = stepper.world.take_notes();
        for remark in notes.remarks.iter().chain(&notes.found_instead) {
            writeln!(out, "        note: {}", Plain(&remark.to_string()))?;
        }
        let world = &stepper.world;
        if world.is_ruled_out() {
            watch.fate = Some(format!("is not judged: the scenario stops at line {}", step.line));
            return writeln!(out, "        does not hold for this model, so the scenario stops here").map(|()| true);
        }
        watch.observe(world, judgement.as_ref(), step.line);
        if watch.instance.is_some_and(|instance| notes.left_out.contains(&instance.identity())) && !watch.selected {
            watch.fate = Some(format!("is left out at line {}, for lack of a value", step.line));
        }
        match judgement {
            Some(judgement) => write_judgement(world, before, &judgement, out)?,
            None if world.has_selection() => {
                let after = world.members().count();
                let flow =
                    if had_selection { format!("{before} in, {after} out") } else { format!("{after} selected") };
                let few: Vec<String> = world.members().take(SHOWN).map(shown).collect();
                let rest = if after > SHOWN { ", …" } else { "" };
                writeln!(out, "        {flow}{}{}{rest}", if after > 0 { ": " } else { "" }, Plain(&few.join(", ")))?;
            }
            None => writeln!(out, "        holds")?,
        }
    }
    Ok(true)
}

/// What each bracket of a condition comes to: for the watched instance if it is selected, else for the first.
fn write_values(world: &World, step: &ScenarioStep, watched: Option<Instance>, out: &mut impl Write) -> io::Result<()> {
    let statement = step.binding.as_ref().ok().and_then(|binding| binding.parsed::<Statement>());
    let mut selected = world.members().filter_map(Member::instance);
    let Some((statement, element)) =
        statement.zip(selected.find(|own| watched.is_none_or(|watched| watched.id() == own.id())))
    else {
        return Ok(());
    };
    let mut values = statement.values_for(world, element.id());
    values.dedup();
    values.iter().try_for_each(|(source, value)| {
        writeln!(out, "        for #{}: [{}] is {}", element.number(), Plain(source), Plain(value))
    })
}

fn write_judgement(world: &World, members: usize, judgement: &Judgement, out: &mut impl Write) -> io::Result<()> {
    let subject = if world.has_selection() { format!("{members} in") } else { "the model".to_owned() };
    writeln!(out, "        {subject}, {} failed", judgement.raised.len())?;
    let model = world.model();
    judgement.raised.iter().take(SHOWN).try_for_each(|raised| {
        let instance = raised.subject.map(|id| format!("{} ", model.instance(id))).unwrap_or_default();
        writeln!(out, "          {instance}{}", Plain(&raised.fault.message.to_string()))
    })
}

fn shown(member: Member) -> String {
    let text = match (member.pair(), member.instance().and_then(|instance| instance.text("Name"))) {
        (Some((first, second)), _) => format!("{first} with {second}"),
        (None, Some(name)) => format!("{} \"{name}\"", member.value()),
        (None, None) => member.value().to_string(),
    };
    match text.char_indices().nth(60) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text,
    }
}

/// What has become of one instance so far.
struct Watch<'m> {
    instance: Option<Instance<'m>>,
    selected: bool,
    fate: Option<String>,
}

impl Watch<'_> {
    fn observe(&mut self, world: &World, judgement: Option<&Judgement>, line: usize) {
        let Some(id) = self.instance.map(Instance::id) else { return };
        let is_it = |member: Member| member.instance().is_some_and(|instance| instance.id() == id);
        let selected = world.members().any(|member| member.lineage().any(is_it));
        let own = |raised: &&Raised| raised.instance == Some(id) || raised.subject == Some(id);
        let has_failed = self.fate.as_ref().is_some_and(|fate| fate.starts_with("fails"));
        self.fate = match judgement.and_then(|judgement| judgement.raised.iter().find(own)) {
            _ if has_failed => self.fate.take(),
            Some(raised) => Some(format!("fails at line {line}: {}", raised.fault.message)),
            None if selected && judgement.is_some() => Some("passes".into()),
            None if selected => Some("is selected but not judged".into()),
            None if self.selected => Some(format!("drops out at line {line}")),
            None => self.fate.take(),
        };
        self.selected = selected;
    }
}
