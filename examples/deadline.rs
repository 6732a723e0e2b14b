//! A check that runs out of time, or is cancelled, is `undecided`: never passed.

use std::time::Duration;

use ifc_rules::{Cancel, Checker, Input, ModelStatus};

fn main() -> Result<(), ifc_rules::LoadError> {
    let checker = Checker::builder().select("MAT").build()?;
    let check = |cancel: &Cancel| checker.check_until(Input::file("samples/house.ifc"), cancel);

    assert_eq!(check(&Cancel::after(Duration::from_secs(3600))).status, ModelStatus::Passed);

    // Clones share one switch: hand one to whatever notices that the user has gone.
    let cancelled = Cancel::new();
    cancelled.clone().cancel();

    for cancel in [Cancel::after(Duration::ZERO), cancelled] {
        let report = check(&cancel);
        println!("{}", report.rules[0].reason.as_deref().unwrap_or_default());
        assert_eq!(report.status, ModelStatus::Undecided);
    }
    Ok(())
}
