//! Any bytes as a model, through the syntax and schema rules.
#![no_main]

use std::sync::LazyLock;

use ifc_rules::{Checker, Input, ModelStatus};

static CHECKER: LazyLock<Checker> = LazyLock::new(|| Checker::builder().select("SYN,SCH").build().unwrap());

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let report = CHECKER.check(Input::bytes("fuzz.ifc", bytes));
    let is_official = matches!(report.schema.as_deref(), Some("IFC2X3" | "IFC4" | "IFC4X3_ADD2"));
    if is_official && !report.read_problems.is_empty() {
        assert!(report.status >= ModelStatus::Undecided, "no rule reports {:?}", report.read_problems);
    }
});
