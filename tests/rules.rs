//! `cargo test --test rules [-- CODE]`: every rule against its examples.
//!
//! `IFC_RULES_PACK` names another pack, and `IFC_RULES_EXAMPLES` a folder that holds its examples
//! if they do not lie beside their features.

use std::path::PathBuf;
use std::process::ExitCode;

use ifc_rules::RuleTest;
use libtest_mimic::{Arguments, Trial};

fn main() -> ExitCode {
    let path_in = |variable| std::env::var_os(variable).map(PathBuf::from);
    let pack = path_in("IFC_RULES_PACK").unwrap_or_else(|| "features".into());
    let trials = match RuleTest::discover(&pack, path_in("IFC_RULES_EXAMPLES").as_deref(), &[]) {
        Ok(tests) => {
            tests.into_iter().map(|test| Trial::test(test.code().to_owned(), move || Ok(test.run()?))).collect()
        }
        Err(error) => vec![Trial::test("loading the pack", move || Err(error.into()))],
    };
    let mut arguments = Arguments::from_args();
    if let [only] = &trials[..]
        && only.name() == "loading the pack"
    {
        arguments.filter = None;
    } else {
        arguments.filter = arguments.filter.map(|code| code.to_uppercase());
    }
    libtest_mimic::run(&arguments, trials).exit_code()
}
