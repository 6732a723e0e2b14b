//! Steps that test an attribute of each member, without moving to it.

use super::common::{Held, Named, choice, equals, in_schema};
use super::near_misses::NearMisses;
use super::values::Affix;
use crate::engine::expression::Expression;
use crate::engine::{
    Args, Comparison, Fault, Flow, Member, Step, StepResult, Undecided, World, expect_attribute, fault,
};
use crate::message::{Argument, all_of, say};
use crate::model::Value;
use crate::step;

pub const STEPS: &[Step] = &[
    step!(
        is_empty,
        ".{attribute}. ^{is=is|is not|=|!=}^ {empty=empty|not empty}",
        "An attribute or inverse has no value: it is `$`, an empty list or an empty string, or the entity lacks it.",
        "Given an .IfcElement.
         Given .Decomposes. ^is not^ empty
         Then .ContainedInStructure. ^is^ empty"
    )
    .flow(Flow::TestsAttribute),
    step!(
        is_one_of,
        ".{attribute}. ^{is=is|is not|=|!=}^ ({values}|{truth=True|False}|{number})",
        "An attribute has one of these values. Strings mind letter case; enumeration values do not.",
        "Given an .IfcBuildingStorey.
         Then .CompositionType. ^is^ 'ELEMENT' or 'PARTIAL'"
    )
    .flow(Flow::TestsAttribute),
    step!(
        starts_or_ends,
        "its .{attribute}. attribute ^{how=starts|does not start|ends|does not end}^ with {values}",
        "An attribute's text starts or ends with one of these. An empty attribute starts with nothing; entities that lack it are left out.",
        "Given an .IfcPropertySet.
         Given its .Name. attribute ^starts^ with 'Pset_'
         Then .HasProperties. ^is not^ empty"
    )
    .flow(Flow::TestsAttribute),
    step!(
        must_be_empty,
        "the value of attribute .{attribute}. must be ^{empty=empty|not empty}^( [{display=and display entity instance}])?",
        "Like `is empty`, but entities that lack the attribute are not judged. With `and display entity instance`, findings name the member and not the instance first selected.",
        "Given an .IfcElement.
         Then the value of attribute .Tag. must be ^not empty^"
    )
    .flow(Flow::TestsAttribute),
    step!(
        must_be_one_of,
        "the value of attribute .{attribute}. {is=must be|must not be} {values}( [{display=and display entity instance}])?",
        "Like `is`, but entities that lack the attribute are not judged.",
        "Given an .IfcElementQuantity.
         Then the value of attribute .MethodOfMeasurement. must be 'BaseQuantities'"
    )
    .flow(Flow::TestsAttribute),
    step!(
        Compared::parse => compare,
        "the value of attribute .{attribute}. must be ^{comparison}^ (the expression: [{expression:text}]|{number})( [within a tolerance of] {tolerance:number})?",
        "Compares a number with a constant, or with arithmetic on the member's attributes. The numbers are in the file's own units. Members that lack one of them are not judged.",
        "Given an .IfcRectangleProfileDef.
         Then the value of attribute .XDim. must be ^at least^ the expression: [YDim / 100] [within a tolerance of] 1E-3"
    )
    .flow(Flow::TestsAttribute),
    step!(
        count_non_empty,
        "^{comparison}^ {count} of the following (relationships|attributes) must be non-empty: {attributes}",
        "Counts how many of these attributes and inverses have a value.",
        "Given an .IfcWall.
         Then ^exactly^ 1 of the following relationships must be non-empty: 'Decomposes', 'ContainedInStructure'"
    )
    .flow(Flow::Keeps),
];

fn is_empty(world: &mut World, args: &Args) -> StepResult {
    let named = Named::new(world, args.text("attribute"));
    let wanted = args.negates("is") == args.negates("empty");
    let fault = |member: Member| match named.of(member) {
        held if wanted => {
            let value = Argument::from(held);
            fault!("attribute-not-empty", attribute = named.name, value = &value).sides(say!("empty"), value)
        }
        _ => fault!("no-attribute", attribute = named.name).sides(say!("not-empty"), say!("empty")),
    };
    world.reads_records(named.is_written());
    world.require(|member| named.is_empty(member) == wanted, fault)
}

fn is_one_of(world: &mut World, args: &Args) -> StepResult {
    let (named, negated) = (Named::new(world, args.text("attribute")), args.negates("is"));
    let texts: Vec<&str> = ["values", "truth", "number"].iter().flat_map(|name| args.list(name)).collect();
    let near = NearMisses::new(world, negated);
    let holds = |member: Member| {
        let value = named.of(member).value();
        near.watch_among(member, &value, texts.iter().any(|text| equals(&value, text)), &texts) != negated
    };
    world.require(holds, |member| match (named.of(member), choice(&texts, negated)) {
        (Held::Value(Value::Null), expected) => {
            fault!("no-value", what = named.name, expected = &expected).sides(expected, say!("empty"))
        }
        (held, expected) => Fault::mismatch(named.name, held, expected),
    })?;
    near.tell(world, || choice(&texts, false));
    Ok(())
}

fn starts_or_ends(world: &mut World, args: &Args) -> StepResult {
    let named = Named::new(world, args.text("attribute"));
    let affix = Affix::of(args);
    let (near, expected) = (NearMisses::new(world, affix.negated), affix.wording(affix.negated));
    let fault = |member: Member| Fault::mismatch(named.name, named.of(member), &expected);
    let holds = |member: Member| affix.holds(member, &named.of(member).value().text().unwrap_or_default(), &near);
    world.among(|member| named.is_on(member), |world| world.require(holds, fault))?;
    near.tell(world, || affix.wording(false));
    Ok(())
}

/// Runs a test on only the members whose entity has the attribute.
fn where_it_exists(world: &mut World, args: &Args, test: fn(&mut World, &Args) -> StepResult) -> StepResult {
    let named = Named::new(world, args.text("attribute"));
    if args.has("display") {
        world.name_subject();
    }
    world.among(|member| named.is_on(member), |world| test(world, args))
}

fn must_be_empty(world: &mut World, args: &Args) -> StepResult {
    where_it_exists(world, args, is_empty)
}

fn must_be_one_of(world: &mut World, args: &Args) -> StepResult {
    where_it_exists(world, args, is_one_of)
}

struct Compared {
    attribute: String,
    comparison: Comparison,
    expression: Expression,
    tolerance: f64,
}

impl Compared {
    fn parse(args: &Args) -> Result<Compared, Undecided> {
        let text = args.text(if args.has("number") { "number" } else { "expression" });
        let expression = Expression::parse(text).map_err(|reason| reason.at_word(text))?;
        expression.attributes().try_for_each(expect_attribute)?;
        let tolerance = if args.has("tolerance") { args.number("tolerance")? } else { 0.0 };
        Ok(Compared { attribute: args.text("attribute").into(), comparison: args.comparison(), expression, tolerance })
    }
}

fn compare(world: &mut World, Compared { attribute, comparison, expression, tolerance }: &Compared) -> StepResult {
    let (named, judges) = (Named::new(world, attribute), world.judges());
    let numbers = |member: Member| {
        let instance = member.instance()?;
        Some((named.of(member).value().number()?, expression.evaluate(|name| instance.get(name).number())?))
    };
    let fault = |member: Member| {
        let (found, wanted) = numbers(member)?;
        let ordering = if (found - wanted).abs() <= *tolerance {
            Some(std::cmp::Ordering::Equal)
        } else {
            found.partial_cmp(&wanted)
        };
        (!comparison.accepts(ordering)).then(|| Fault::mismatch(named.name, found, comparison.with(wanted)))
    };
    let applies = |member: Member| if judges { numbers(member).is_some() } else { named.is_on(member) };
    world.among(applies, |world| world.judge(|member| Ok(fault(member))))
}

fn count_non_empty(world: &mut World, args: &Args) -> StepResult {
    let (comparison, wanted, names) = (args.comparison(), args.count("count")?, args.list("attributes"));
    let all: Vec<Named> = names.iter().map(|name| Named::new(world, name)).collect();
    let schema = world.schema();
    let fault = |member: Member| {
        let found = all_of(all.iter().filter(|named| !named.is_empty(member)).map(|named| named.name));
        let expected = say!(
            "some-of",
            count = comparison.with(wanted),
            names = all_of(in_schema(&names, |name| schema.has_field(name)))
        );
        fault!("filled-count", expected = &expected, found = &found).sides(expected, found)
    };
    world.reads_records(all.iter().any(|named| named.is_written()));
    world.require(|member| comparison.holds(all.iter().filter(|named| !named.is_empty(member)).count(), wanted), fault)
}
