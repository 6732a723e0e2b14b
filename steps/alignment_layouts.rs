//! Steps about an alignment's business logic, and whether its geometry says the same.

use super::common::Types;
use crate::engine::{Args, Fault, Flow, Member, Step, StepResult, Undecided, World, fault};
use crate::ifc::alignment::agreement::{self, Disagreement};
use crate::ifc::alignment::layout::{self, Layout, Mismatch};
use crate::message::{all_of, either, say};
use crate::step;

pub const STEPS: &[Step] = &[
    step!(
        with_logic_and_geometry,
        "an .IfcAlignment. [with business logic and geometric representation]",
        "Selects the alignments that nest a layout and have a representation.",
        "Given an .IfcAlignment. [with business logic and geometric representation]
         Then .Name. ^is not^ empty"
    ),
    step!(
        choices => layouts,
        "the alignment layouts must include [{choices:text}]",
        "The layouts that an alignment nests are exactly those of one of the choices. They are called `horiz`, `vert` and `cant`.",
        "Given an .IfcAlignment.
         Then the alignment layouts must include [1 horiz] or [1 horiz and 1 vert]"
    ).flow(Flow::Keeps),
    step!(
        curve_requires,
        "a representation by .{entity}( as {identifier:word})?. requires the ^{need=presence|absence}^ of .{entities}. in the business logic",
        "An alignment that has an item of exactly this entity nests these layouts, or none of them. A curve also needs the layouts of the curves that it is based on.",
        "Given an .IfcAlignment.
         Then a representation by .IfcGradientCurve. requires the ^presence^ of .IfcAlignmentVertical. in the business logic"
    ).flow(Flow::Keeps),
    step!(
        same_count,
        "the representation must have the correct number of segments indicated by the layout",
        "The curve that draws a layout has a segment for each of the layout's, and two for a Helmert curve.",
        "Given an .IfcAlignmentHorizontal.
         Then the representation must have the correct number of segments indicated by the layout"
    ).flow(Flow::Keeps),
    step!(
        same_types,
        "each segment must have the same geometry type as its corresponding \
         (alignment segment|segment in the (horizontal|vertical|cant|applicable IfcAlignment) layout)",
        "The parent curves of an item suit the design parameters of the alignment, layout or segment that it represents.",
        "Given an .IfcAlignmentSegment.
         Given its attribute .Representation.
         Given its attribute .Representations.
         Given its attribute .Items.
         Then each segment must have the same geometry type as its corresponding alignment segment"
    ).flow(Flow::Keeps),
    step!(
        item_count,
        "a representation must have {special:count} items? for PredefinedType of {design:word} and {usual:count} items? for all other values of PredefinedType",
        "Counts the items in each representation of an IfcAlignmentSegment, by the type of its design parameters.",
        "Given an .IfcAlignmentSegment.
         Then a representation must have 2 items for PredefinedType of HELMERTCURVE and 1 item for all other values of PredefinedType"
    ).flow(Flow::Keeps),
];

fn with_logic_and_geometry(world: &mut World, _: &Args) -> StepResult {
    world.select("IfcAlignment")?;
    world.keep(|member| {
        let alignment = member.expect_instance()?;
        Ok(layout::layouts(alignment).next().is_some() && layout::representations(alignment).next().is_some())
    })
}

/// How many horizontal, vertical and cant layouts a text such as `1 horiz and 1 vert` asks for.
fn counts_in(choice: &str) -> Result<[usize; 3], Undecided> {
    let mut counts = [0; 3];
    for term in choice.split(" and ") {
        let parsed = term.trim().split_once(' ').and_then(|(count, kind)| {
            let kind = Layout::ALL.iter().position(|layout| kind.len() >= 4 && layout.word().starts_with(kind))?;
            Some((kind, count.parse().ok()?))
        });
        let (kind, count) = parsed.ok_or_else(|| Undecided::of(say!("not-a-count-of-layouts", term)).at_word(term))?;
        counts[kind] = count;
    }
    Ok(counts)
}

/// The counts that a step allows.
struct Choices(Vec<[usize; 3]>);

fn choices(args: &Args) -> Result<Choices, Undecided> {
    args.text("choices").to_ascii_lowercase().split("] or [").map(counts_in).collect::<Result<_, _>>().map(Choices)
}

fn layouts(world: &mut World, Choices(choices): &Choices) -> StepResult {
    let describe = |counts: &[usize; 3]| {
        let present = counts.iter().zip(Layout::ALL).filter(|(count, _)| **count > 0);
        say!("layouts", counts = all_of(present.map(|(&count, kind)| say!("layout-count", count, kind = kind.word()))))
    };
    world.judge_instances(|alignment| {
        let counts = Layout::ALL.map(|kind| layout::layouts_of_kind(alignment, kind).count());
        Ok((!choices.contains(&counts)).then(|| {
            let (found, expected) = (describe(&counts), either(choices.iter().map(describe)));
            fault!("wrong-layouts", found = &found, expected = &expected).sides(expected, found)
        }))
    })
}

fn curve_requires(world: &mut World, args: &Args) -> StepResult {
    let (curves, needed) = (Types::new(world, vec![args.text("entity")], false), args.is("need", "presence"));
    let identifier = Some(args.text("identifier")).filter(|identifier| !identifier.is_empty());
    world.judge_instances(|alignment| {
        let Some(curve) = agreement::drawing(alignment, identifier, needed).find(|&curve| curves.has(curve)) else {
            return Ok(None);
        };
        let is_nested = |name: &str| layout::layouts(alignment).any(|nested| nested.is_a(name));
        let wrong: Vec<_> = args.list("entities").into_iter().filter(|name| is_nested(name) != needed).collect();
        Ok((!wrong.is_empty()).then(|| match all_of(wrong) {
            missing if needed => fault!("layout-missing", curve, layouts = &missing).sides(missing, say!("none")),
            extra => fault!("layout-not-drawn", layouts = &extra, curve).sides(say!("none"), extra),
        }))
    })
}

fn as_fault(disagreement: Disagreement) -> Fault {
    match disagreement {
        Disagreement::Count { layout, curve, wanted, found } => {
            fault!("segment-count", curve, found, layout, wanted).sides(wanted, found)
        }
        Disagreement::Type(Mismatch { logic, expected, drawn }) => {
            let expected = if expected.is_empty() { say!("standard-segment-type").into() } else { either(expected) };
            fault!("segment-type", design = layout::design_type(logic), logic, drawn, expected = &expected)
                .sides(expected, drawn.entity_name())
        }
    }
}

fn same_count(world: &mut World, _: &Args) -> StepResult {
    world.judge_instances(|nested| {
        let kind = Layout::of(nested).ok_or_else(|| Undecided::of(say!("not-a-layout", instance = nested)))?;
        Ok(agreement::in_count(nested, kind).map(as_fault))
    })
}

fn same_types(world: &mut World, _: &Args) -> StepResult {
    world.judge(|member| {
        let item = member.expect_instance()?;
        let Some(owner) = member.lineage().filter_map(Member::instance).find(|earlier| earlier.is_a("IfcProduct"))
        else {
            return Err(Undecided::of(say!("needs-alignment-items")));
        };
        Ok(Vec::from_iter(agreement::in_types(owner, item).into_iter().map(as_fault)))
    })
}

fn item_count(world: &mut World, args: &Args) -> StepResult {
    let (special, usual) = (args.count("special")?, args.count("usual")?);
    world.judge_instances(|segment| {
        let is_special = layout::design_type(segment).is_some_and(|design| args.is("design", &design));
        let wanted = if is_special { special } else { usual };
        Ok(layout::representations(segment).find_map(|representation| {
            let found = representation.get("Items").members().count();
            (found != wanted).then(|| fault!("item-count", found, representation, wanted).sides(wanted, found))
        }))
    })
}
