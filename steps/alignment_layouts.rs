//! Steps about an alignment's business logic, and whether its geometry says the same.

use super::common::{Types, all_of, either};
use crate::engine::{Args, Fault, Member, Step, StepResult, Undecided, World};
use crate::ifc::alignment::layout::{self, Layout, Mismatch};
use crate::model::Instance;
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
        layouts,
        "the alignment layouts must include [{choices:text}]",
        "The layouts that an alignment nests are exactly those of one of the choices. They are called `horiz`, `vert` and `cant`.",
        "Given an .IfcAlignment.
         Then the alignment layouts must include [1 horiz] or [1 horiz and 1 vert]"
    ),
    step!(
        curve_requires,
        "a representation by .{entity}( as {identifier:word})?. requires the ^{need=presence|absence}^ of .{entities}. in the business logic",
        "An alignment that has an item of exactly this entity nests these layouts, or none of them. A curve also needs the layouts of the curves that it is based on.",
        "Given an .IfcAlignment.
         Then a representation by .IfcGradientCurve. requires the ^presence^ of .IfcAlignmentVertical. in the business logic"
    ),
    step!(
        same_count,
        "the representation must have the correct number of segments indicated by the layout",
        "The curve that draws a layout has a segment for each of the layout's, and two for a Helmert curve.",
        "Given an .IfcAlignmentHorizontal.
         Then the representation must have the correct number of segments indicated by the layout"
    ),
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
    ),
    step!(
        item_count,
        "a representation must have {special:count} items? for PredefinedType of {design:word} and {usual:count} items? for all other values of PredefinedType",
        "Counts the items in each representation of an IfcAlignmentSegment, by the type of its design parameters.",
        "Given an .IfcAlignmentSegment.
         Then a representation must have 2 items for PredefinedType of HELMERTCURVE and 1 item for all other values of PredefinedType"
    ),
];

fn with_logic_and_geometry(world: &mut World, _: &Args) -> StepResult {
    let model = world.model();
    world.start(model.schema().entity("IfcAlignment").map_or(0..0, |entity| model.range_of(entity, true)));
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
        let (kind, count) =
            parsed.ok_or_else(|| Undecided::new(format!("'{term}' is not a count of horiz, vert or cant")))?;
        counts[kind] = count;
    }
    Ok(counts)
}

fn layouts(world: &mut World, args: &Args) -> StepResult {
    let text = args.text("choices").to_ascii_lowercase();
    let choices = text.split("] or [").map(counts_in).collect::<Result<Vec<_>, _>>()?;
    let describe = |counts: &[usize; 3]| {
        let present = counts.iter().zip(Layout::ALL).filter(|(count, _)| **count > 0);
        format!("[{}]", all_of(present.map(|(count, kind)| format!("{count} {}", kind.word()))))
    };
    world.judge_instances(|alignment| {
        let found = Layout::ALL.map(|kind| layout::layouts_of_kind(alignment, kind).count());
        let fault = || Fault::mismatch("the layouts", describe(&found), either(choices.iter().map(describe)));
        Ok((!choices.contains(&found)).then(fault))
    })
}

fn curve_requires(world: &mut World, args: &Args) -> StepResult {
    let (curves, needed) = (Types::new(world, vec![args.text("entity")], false), args.is("need", "presence"));
    world.judge_instances(|alignment| {
        let identified = |representation: &Instance| {
            let identifier = representation.text("RepresentationIdentifier").unwrap_or_default();
            !args.has("identifier") || args.is("identifier", &identifier)
        };
        let items =
            layout::representations(alignment).filter(identified).flat_map(|shape| shape.get("Items").instances());
        let mut drawn = items.flat_map(|item| layout::with_bases(item).take(if needed { usize::MAX } else { 1 }));
        let Some(curve) = drawn.find(|&curve| curves.has(curve)) else { return Ok(None) };
        let is_nested = |name: &str| layout::layouts(alignment).any(|nested| nested.is_a(name));
        let wrong: Vec<_> = args.list("entities").into_iter().filter(|name| is_nested(name) != needed).collect();
        Ok((!wrong.is_empty()).then(|| match all_of(wrong) {
            missing if needed => {
                Fault::new(format!("is drawn by {curve} but nests no {missing}")).expected(missing).observed("none")
            }
            extra => {
                Fault::new(format!("nests {extra}, which its {curve} does not draw")).expected("none").observed(extra)
            }
        }))
    })
}

fn count_fault(layout: Instance, curve: Instance) -> Option<Fault> {
    let (wanted, found) = (layout::segments_as_drawn(layout).count(), curve.get("Segments").members().count());
    let message =
        || format!("does not match its geometry: {curve} has {found} segments where {layout} calls for {wanted}");
    (found != wanted).then(|| Fault::new(message()).expected(wanted).observed(found))
}

/// The faults against the first candidate, unless some candidate has none. An alignment that nests two layouts of
/// a kind does not say which curve draws which.
fn unless_one_fits(candidates: impl Iterator<Item = Vec<Fault>>) -> Vec<Fault> {
    candidates.min_by_key(|faults| !faults.is_empty()).unwrap_or_default()
}

fn same_count(world: &mut World, _: &Args) -> StepResult {
    world.judge_instances(|nested| {
        let kind = Layout::of(nested).ok_or_else(|| Undecided::new(format!("{nested} is not an alignment layout")))?;
        let faults_in = |product| {
            unless_one_fits(layout::curves(product, kind).map(|curve| Vec::from_iter(count_fault(nested, curve))))
        };
        Ok(layout::alignments(nested).chain([nested]).flat_map(faults_in).next())
    })
}

fn type_fault(Mismatch { logic, expected, drawn }: Mismatch) -> Fault {
    let design = layout::design_type(logic).unwrap_or_default();
    let expected = if expected.is_empty() { "a segment type of the standard".to_owned() } else { either(expected) };
    Fault::new(format!("draws the {design} segment {logic} with {drawn}, needs {expected}"))
        .expected(expected)
        .observed(drawn.entity_name())
}

fn type_faults(nested: Instance, curve: Instance) -> Vec<Fault> {
    if let Some(fault) = count_fault(nested, curve) {
        return vec![fault];
    }
    let pairs = layout::segments_as_drawn(nested).zip(curve.get("Segments").instances());
    pairs.filter_map(|(logic, geometry)| layout::mismatch(logic, geometry)).map(type_fault).collect()
}

fn same_types(world: &mut World, _: &Args) -> StepResult {
    world.judge(|member| {
        let item = member.expect_instance()?;
        let Some(owner) = member.lineage().filter_map(Member::instance).find(|earlier| earlier.is_a("IfcProduct"))
        else {
            return Err(Undecided::new("this step needs the items of an alignment, a layout or an alignment segment"));
        };
        if owner.is_a("IfcAlignmentSegment") {
            return Ok(Vec::from_iter(layout::mismatch(owner, item).map(type_fault)));
        }
        let faults = |curve: Instance| match Layout::of_curve(curve) {
            Some(kind) if Layout::of(owner) == Some(kind) => type_faults(owner, curve),
            Some(kind) => {
                unless_one_fits(layout::layouts_of_kind(owner, kind).map(|nested| type_faults(nested, curve)))
            }
            None => Vec::new(),
        };
        Ok(layout::with_bases(item).flat_map(faults).collect())
    })
}

fn item_count(world: &mut World, args: &Args) -> StepResult {
    let (special, usual) = (args.count("special")?, args.count("usual")?);
    world.judge_instances(|segment| {
        let is_special = layout::design_type(segment).is_some_and(|design| args.is("design", &design));
        let wanted = if is_special { special } else { usual };
        Ok(layout::representations(segment).find_map(|representation| {
            let found = representation.get("Items").members().count();
            let message = || format!("has {found} items in {representation}, needs {wanted}");
            (found != wanted).then(|| Fault::new(message()).expected(wanted).observed(found))
        }))
    })
}
