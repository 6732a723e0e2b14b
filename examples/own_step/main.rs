//! A crate adds a step of its own, which features then use beside the built-in ones.

use ifc_rules::{Args, Checker, Fault, Input, Member, Step, StepResult, World, step};

const STEPS: &[Step] = &[step!(
    total_thickness,
    "its layers must be at least {number} thick in total",
    "Adds up the thicknesses of a layer set's layers, in the model's length unit.",
    "Given an .IfcMaterialLayerSet.
     Then its layers must be at least 100 thick in total"
)];

fn total_thickness(world: &mut World, args: &Args) -> StepResult {
    let least = args.number("number")?;
    let total = |member: Member| -> f64 {
        let layers = member.instance().into_iter().flat_map(|set| set.get("MaterialLayers").instances());
        layers.filter_map(|layer| layer.get("LayerThickness").number()).sum()
    };
    let fault = |member: Member| Fault::new("is too thin").expected(least).observed(total(member));
    world.require(|member| total(member) >= least, fault)
}

fn main() -> Result<(), ifc_rules::LoadError> {
    let checker = Checker::builder().steps(STEPS).rules("examples/own_step/OWN001.feature").build()?;
    let rule = &checker.check(Input::file("samples/house.ifc")).rules[0];
    for finding in &rule.findings {
        println!("{}: {} ({:?})", rule.code, finding.message, finding.observed);
    }
    assert!(rule.finding_count > 0);
    Ok(())
}
