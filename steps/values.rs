//! Steps that test the value that each member holds.

use std::sync::OnceLock;

use super::common::{Types, choice, equals};
use super::near_misses::NearMisses;
use crate::engine::{Args, Fault, Flow, Member, Step, StepResult, Undecided, World, fault, nearest};
use crate::ids::spelling;
use crate::message::{Argument, Message, either, say};
use crate::model::Value;
use crate::{allowance, step};

pub const STEPS: &[Step] = &[
    step!(
        one_of,
        "(the|its) values? {is=must be|must not be|is|is not} {values}",
        "The value is one of these, in any letter case. For an instance, its entity's name counts.",
        "Given an .IfcGeometricRepresentationSubContext.
         Given its attribute .ContextIdentifier.
         Then the value must be 'Body' or 'Axis'"
    )
    .flow(Flow::TestsValue),
    step!(
        in_table,
        "the (value|type)s? must be in {table}",
        "The value is in the first column of a table. An instance may be of a subtype of an entity there.",
        "Given an .IfcShapeRepresentation.
         Given its attribute .RepresentationType.
         Then the values must be in 'shape_types.csv'"
    )
    .flow(Flow::Keeps),
    step!(
        starts_or_ends,
        "its value ^{how=starts|does not start|ends|does not end}^ with {values}",
        "The text starts or ends with one of these.",
        "Given an .IfcRoot.
         Given its attribute .GlobalId.
         Then its value ^starts^ with '0' or '1' or '2' or '3'"
    )
    .flow(Flow::Keeps),
    step!(
        Conformance::parse => conforms,
        "its value {is=must conform|must not conform|conforms|does not conform} to the expression /{pattern:text}/",
        "A regular expression matches somewhere in the text; anchor it with `^` and `$`.",
        "Given an .IfcBuildingStorey.
         Given its attribute .GlobalId.
         Then its value must conform to the expression /^[0-3]/"
    )
    .flow(Flow::Keeps),
    step!(
        length,
        "the string length must be {comparison} '?{count}'? characters",
        "Counts the characters of the text.",
        "Given an .IfcRoot.
         Given its attribute .GlobalId.
         Then the string length must be exactly '22' characters"
    )
    .flow(Flow::Keeps),
    step!(
        global_id_characters,
        "the characters must be within the official encoding character set",
        "The text has only the 64 characters of a GlobalId: digits, letters, `_` and `$`.",
        "Given an .IfcRoot.
         Given its attribute .GlobalId.
         Then the characters must be within the official encoding character set"
    )
    .flow(Flow::Keeps),
    step!(
        compare,
        "(the|its) (resulting )?value must be ^{comparison}^? {number}^?",
        "Compares a number with a constant.",
        "Given an .IfcMaterialLayer.
         Given its attribute .LayerThickness.
         Then the resulting value must be ^greater than 0^"
    )
    .flow(Flow::TestsValue),
    step!(
        compare_stored,
        "the value {left:quoted} must be ^{comparison}^ the value {right:quoted}",
        "Compares two values that earlier steps stored.",
        "Given an .IfcWall.
         Given its attribute .Name. [stored as 'Name']
         Given the instances '2' steps up
         Given its attribute .GlobalId. [stored as 'Id']
         Then the value 'Name' must be ^not equal to^ the value 'Id'"
    )
    .flow(Flow::ReadsStored),
];

fn mismatch(member: Member, expected: impl Into<Argument>) -> Fault {
    Fault::mismatch(member.label(), member.value(), expected)
}

/// Requires something of each member's text; any other value fails.
fn require_text(world: &mut World, holds: impl Fn(Member, &str) -> bool + Sync, expected: &Message) -> StepResult {
    world.require(
        |member| member.value().text().is_some_and(|text| holds(member, &text)),
        |member| mismatch(member, expected),
    )
}

/// Whether a value, or an instance's entity, is one of some texts in any letter case.
pub fn is_among(value: &Value, texts: &[&str]) -> bool {
    let name = value.instance().map(|instance| instance.entity_name().into()).or_else(|| value.clone().text());
    texts.iter().any(|text| name.as_ref().is_some_and(|name| name.eq_ignore_ascii_case(text)) || equals(value, text))
}

fn one_of(world: &mut World, args: &Args) -> StepResult {
    let (texts, negated) = (args.list("values"), args.negates("is"));
    let near = NearMisses::new(world, negated);
    let holds = |member: Member| {
        let value = member.value();
        near.watch_among(member, &value, is_among(&value, &texts), &texts) != negated
    };
    world.require(holds, |member| mismatch(member, choice(&texts, negated)))?;
    near.tell(world, || choice(&texts, false));
    Ok(())
}

fn in_table(world: &mut World, args: &Args) -> StepResult {
    let Some(table) = world.table(args.unquoted("table"))? else { return Ok(()) };
    let texts: Vec<&str> = table.rows().iter().map(|row| row[0].as_str()).collect();
    let types = Types::new(world, texts.clone(), true);
    let near = NearMisses::new(world, false);
    let holds = |member: Member| match member.value() {
        Value::Text(text) if text.is_empty() => true,
        value => near.watch_among(
            member,
            &value,
            types.admit(&value) || texts.iter().any(|text| equals(&value, text)),
            &texts,
        ),
    };
    let fault = |member: Member| {
        let (value, expected) = (member.value(), either(&texts));
        let hint = value.clone().text().and_then(|text| nearest(&text, texts.iter().copied()));
        let fault = match &value {
            Value::Instance(_) => fault!("wrong-entity", expected = &expected),
            _ => {
                let hint = hint.map(|name| say!("nearest-is", name));
                fault!("not-listed", what = member.label(), value = &value, hint)
            }
        };
        fault.sides(expected, value)
    };
    world.require(holds, fault)?;
    near.tell(world, || either(&texts));
    Ok(())
}

/// The test that the arguments `how` and `values` describe.
pub struct Affix<'a> {
    parts: Vec<&'a str>,
    folded_parts: Vec<String>,
    at_start: bool,
    pub negated: bool,
}

impl Affix<'_> {
    pub fn of(args: &Args) -> Affix<'_> {
        let (parts, at_start) = (args.list("values"), args.text("how").to_ascii_lowercase().contains("start"));
        let folded_parts = parts.iter().copied().map(spelling::folded).filter(|part| !part.is_empty()).collect();
        Affix { parts, folded_parts, at_start, negated: args.negates("how") }
    }

    pub fn holds(&self, member: Member, text: &str, near: &NearMisses) -> bool {
        let has = |text: &str, part: &str| if self.at_start { text.starts_with(part) } else { text.ends_with(part) };
        let is_near = |text: &str| {
            let folded = spelling::folded(text);
            self.folded_parts.iter().any(|part| has(&folded, part))
        };
        near.watch(member, text, self.parts.iter().any(|part| has(text, part)), is_near) != self.negated
    }

    pub fn wording(&self, negated: bool) -> Message {
        match choice(&self.parts, false) {
            values if self.at_start => say!("text-starting", negated, values),
            values => say!("text-ending", negated, values),
        }
    }
}

fn starts_or_ends(world: &mut World, args: &Args) -> StepResult {
    let affix = Affix::of(args);
    let near = NearMisses::new(world, affix.negated);
    require_text(world, |member, text| affix.holds(member, text, &near), &affix.wording(affix.negated))?;
    near.tell(world, || affix.wording(false));
    Ok(())
}

/// In bytes, once compiled.
const LARGEST_REGEX: usize = 10 << 20;

struct Conformance {
    regex: regex::Regex,
    negated: bool,
}

impl Conformance {
    fn parse(args: &Args) -> Result<Conformance, Undecided> {
        let pattern = args.text("pattern");
        let regex = allowance::compile(&mut regex::RegexBuilder::new(pattern), LARGEST_REGEX).map_err(|error| {
            let cause = error.to_string();
            let cause = cause.lines().last().unwrap_or_default().trim_start_matches("error: ");
            Undecided::of(say!("regex-unusable", pattern, cause)).at_word(pattern)
        })?;
        Ok(Conformance { regex, negated: args.negates("is") })
    }
}

fn conforms(world: &mut World, &Conformance { ref regex, negated }: &Conformance) -> StepResult {
    let wording = |negated| say!("text-matching", negated, pattern = format!("/{regex}/"));
    let (near, in_any_case) = (NearMisses::new(world, negated), OnceLock::new());
    let is_near = |text: &str| {
        let compile =
            || regex::RegexBuilder::new(regex.as_str()).case_insensitive(true).size_limit(LARGEST_REGEX).build().ok();
        in_any_case.get_or_init(compile).as_ref().is_some_and(|regex| regex.is_match(&spelling::tidied(text)))
    };
    require_text(
        world,
        |member, text| near.watch(member, text, regex.is_match(text), is_near) != negated,
        &wording(negated),
    )?;
    near.tell(world, || wording(false));
    Ok(())
}

fn length(world: &mut World, args: &Args) -> StepResult {
    let (comparison, wanted) = (args.comparison(), args.count("count")?);
    let count = |member: Member| member.value().text().map(|text| text.chars().count());
    let fault = |member: Member| {
        let (found, expected) = (count(member).unwrap_or(0), comparison.with(say!("characters", count = wanted)));
        let fault = fault!("text-length", what = member.label(), value = member.value(), found, expected = &expected);
        fault.sides(expected, say!("characters", count = found))
    };
    world.require(|member| count(member).is_some_and(|found| comparison.holds(found, wanted)), fault)
}

fn global_id_characters(world: &mut World, _: &Args) -> StepResult {
    let holds =
        |_: Member, text: &str| text.bytes().all(|byte| byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'$'));
    require_text(world, holds, &say!("global-id-characters"))
}

fn compare(world: &mut World, args: &Args) -> StepResult {
    let (comparison, wanted) = (args.comparison(), args.number("number")?);
    let holds = |member: Member| member.value().number().is_some_and(|found| comparison.holds(found, wanted));
    world.require(holds, |member| mismatch(member, comparison.with(wanted)))
}

fn compare_stored(world: &mut World, args: &Args) -> StepResult {
    let comparison = args.comparison();
    world.judge(|member| {
        let stored = |argument| {
            let name = args.unquoted(argument);
            member.stored(name).ok_or_else(|| Undecided::of(say!("not-stored", name)))
        };
        let (left, right) = (stored("left")?, stored("right")?);
        let fault = || {
            let (what, value, expected) = (left.label(), left.value(), comparison.with(right.value()));
            let (other, holder) = (right.label(), right.nearest_instance());
            fault!("differs-from-stored", what, value = &value, expected = &expected, other, holder)
                .sides(expected, value)
        };
        Ok((!comparison.accepts(left.value().compare(&right.value()))).then(fault))
    })
}
