//! A service loads its pack once, and checks uploads from many threads.

use ifc_rules::{Checker, Input};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let checker = Checker::builder().rules("samples/client/pack.yaml").build()?;
    let upload = std::fs::read("samples/house.ifc")?;

    let models = std::thread::scope(|scope| {
        let check = |number| {
            let (checker, input) = (&checker, Input::bytes(format!("upload-{number}.ifc"), upload.clone()));
            scope.spawn(move || checker.check(input))
        };
        let requests: Vec<_> = (1..=4).map(check).collect();
        requests.into_iter().map(|request| request.join().expect("a check never panics")).collect()
    });

    // The digest names the rules exactly, so that a result can be reproduced later.
    let report = checker.report(models);
    println!("{} {}", report.packs[0].name, report.packs[0].digest);
    for model in &report.models {
        println!("{}: {:?}", model.path, model.status);
        assert_eq!(model.status, report.models[0].status);
    }
    Ok(())
}
