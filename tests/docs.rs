//! The documentation keeps up with the product.

mod common;

use common::{BINARY, Folder};

fn read(path: &str) -> String {
    std::fs::read_to_string(path).unwrap().replace("\r\n", "\n")
}

#[test]
fn the_generated_pages_are_fresh() {
    for (command, page) in [
        ("steps --markdown", "docs/steps.md"),
        ("list --markdown", "docs/rules.md"),
        ("list --scenarios --rules samples/cookbook", "docs/cookbook.md"),
    ] {
        let fresh = std::process::Command::new(BINARY).args(command.split(' ')).output().unwrap().stdout;
        assert!(fresh == read(page).as_bytes(), "stale: cargo run -- {command} > {page}");
    }
}

#[test]
fn every_built_in_rule_is_in_a_pack_and_has_a_why_a_fix_and_both_kinds_of_example() {
    let catalogue = read("docs/rules.md");
    for group in std::fs::read_dir("features").unwrap() {
        let paths: Vec<_> =
            std::fs::read_dir(group.unwrap().path()).unwrap().map(|entry| entry.unwrap().path()).collect();
        let names: Vec<&str> = paths.iter().map(|path| path.file_name().unwrap().to_str().unwrap()).collect();
        for (path, name) in paths.iter().zip(&names).filter(|(_, name)| name.ends_with(".feature")) {
            let (code, text) = (&name[..6], read(path.to_str().unwrap()));
            assert!(text.contains("Why: ") && text.contains("Fix: "), "{code} needs a Why: and a Fix:");
            assert!(catalogue.contains(&format!("| {code} |")), "{code} is in no built-in pack");
            let good = if text.contains("@no-activation") { "na" } else { "pass" };
            let other = if text.contains("Then the IFC model contains information on") { "na" } else { "fail" };
            for start in [good, other].map(|promise| format!("{promise}-{}", code.to_lowercase())) {
                assert!(names.iter().any(|name| name.starts_with(&start)), "{code} needs an example {start}-….ifc");
            }
        }
    }
}

#[test]
fn the_scenarios_in_the_manual_have_no_lint() {
    for page in ["README.md", "docs/language.md", "docs/languages.md", "docs/shapes.md", "docs/writing-rules.md"] {
        let text = read(page);
        let blocks = Vec::from_iter(text.split("```gherkin\n").skip(1).filter_map(|rest| rest.split("```").next()));
        assert!(!blocks.is_empty(), "{page}");
        for block in blocks {
            let scenarios = block.split("\n\n").map(|steps| format!("Scenario: S\n{steps}\n")).collect::<String>();
            let feature =
                if block.contains("Feature:") { block.to_owned() } else { format!("Feature: DOC001 - D\n{scenarios}") };
            let folder =
                Folder::new().with("a.feature", feature).with("resources/rooms.csv", "name,min_area (m2)\nOffice,10\n");
            assert_eq!(folder.run(&["lint", "a.feature"]).out, "errors: 0, warnings: 0\n", "{page}");
        }
    }
}

#[test]
fn the_readme_opens_with_a_sample_and_what_it_finds() {
    let readme = read("README.md");
    let block = |language: &str| readme.split(&format!("```{language}\n")).nth(1).unwrap().split("```").next().unwrap();
    assert_eq!(block("gherkin"), read("samples/doors.feature"));
    let arguments = block("sh").lines().last().unwrap().split(' ').skip(1);
    let printed = std::process::Command::new(BINARY).args(arguments).arg("--lang=en").output().unwrap().stdout;
    assert!(String::from_utf8(printed).unwrap().starts_with(block("text")));
}

#[test]
fn each_built_in_table_has_its_source_stated() {
    let (sources, mut pending) = (read("rules/resources/README.md"), vec![std::path::PathBuf::from("rules/resources")]);
    while let Some(path) = pending.pop() {
        pending.extend(std::fs::read_dir(&path).into_iter().flatten().map(|entry| entry.unwrap().path()));
        let name = path.file_name().unwrap().to_str().unwrap();
        assert!(!name.ends_with(".csv") || sources.contains(&format!("`{name}`")), "{name}");
    }
}

/// Runs each `sh` block, and holds it to the `text` block that follows it.
#[cfg(all(unix, feature = "shapes"))]
#[test]
fn the_tutorial_s_commands_give_what_it_shows() {
    let (folder, page) = (Folder::new().with("house.ifc", read("samples/house.ifc")), read("docs/tutorial.md"));
    let path =
        format!("{}:{}", std::path::Path::new(BINARY).parent().unwrap().display(), std::env::var("PATH").unwrap());
    let (mut output, mut shown) = (String::new(), 0);
    for (language, block) in page.split("```").skip(1).step_by(2).filter_map(|block| block.split_once('\n')) {
        if language == "sh" {
            let ran = std::process::Command::new("sh")
                .args(["-c", block])
                .env("PATH", &path)
                .current_dir(folder.path(""))
                .output()
                .unwrap();
            assert_eq!(String::from_utf8_lossy(&ran.stderr), "", "{block}");
            output = String::from_utf8(ran.stdout).unwrap();
        } else if language == "text" {
            assert!(output.contains(block), "the tutorial shows\n{block}\nbut the command gave\n{output}");
            shown += 1;
        }
    }
    assert!(shown >= 4);
}
