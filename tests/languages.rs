//! Reports in another language than English.

mod common;

use std::collections::BTreeSet;
use std::io::Read;

use common::{BRICK_WALL, Folder, model, sample};
use regex::Regex;
use serde_json::Value;
use unicode_width::UnicodeWidthStr;

const PACKS: [&str; 3] = ["--rules=standard", "--rules=materials", "--rules=coordination"];

/// The keys of a JSON report whose values are words for people.
const WORDED: [&str; 10] =
    ["title", "why", "fix", "reason", "remarks", "message", "expected", "observed", "scenario", "warnings"];

/// Takes the words out of a report.
fn take_words(report: &mut Value, words: &mut BTreeSet<String>) {
    match report {
        Value::Array(members) => members.iter_mut().for_each(|member| take_words(member, words)),
        Value::Object(fields) => {
            for value in WORDED.iter().filter_map(|key| fields.remove(*key)) {
                let texts = value.as_array().map_or(std::slice::from_ref(&value), Vec::as_slice);
                words.extend(texts.iter().filter_map(Value::as_str).map(String::from));
            }
            fields.values_mut().for_each(|value| take_words(value, words));
        }
        _ => {}
    }
}

/// The texts that have two English words in a row, outside what they quote and the lines of the model.
fn english<'t>(texts: impl IntoIterator<Item = &'t str>, of_model: &str) -> Vec<&'t str> {
    let quoted = Regex::new(r#"`[^`]*`|'[^']*'|"[^"]*"|\S+\.(feature|ifc)|ifc-rules \w+|^#\d+=.*"#).unwrap();
    let pair = Regex::new(r"(?-u:\b)[A-Za-z][a-z]*[:;]? [a-z]{2,}(?-u:\b)").unwrap();
    let is_ours =
        |text: &&str| pair.find_iter(&quoted.replace_all(text, "・")).any(|own| !of_model.contains(own.as_str()));
    texts.into_iter().filter(is_ours).collect()
}

fn entries(folder: &Folder, archive: &str, ending: &str) -> String {
    let mut archive = zip::ZipArchive::new(std::fs::File::open(folder.path(archive)).unwrap()).unwrap();
    let mut text = String::new();
    for place in 0..archive.len() {
        let mut entry = archive.by_index(place).unwrap();
        if entry.name().unwrap().ends_with(ending) {
            entry.read_to_string(&mut text).unwrap();
        }
    }
    text
}

#[test]
fn every_failing_example_has_the_same_results_in_japanese_and_no_english() {
    let groups = std::fs::read_dir("features").unwrap().map(|group| group.unwrap().path().canonicalize().unwrap());
    let mut models =
        Vec::from_iter(groups.flat_map(|group| std::fs::read_dir(group).unwrap()).map(|own| own.unwrap().path()));
    models.retain(|path| path.file_name().unwrap().to_string_lossy().starts_with("fail-") && path.is_file());
    let arguments = Vec::from_iter(models.iter().map(|path| path.to_str().unwrap()).chain(PACKS[..2].iter().copied()));
    let [(en, _), (ja, words)] = ["--lang=en", "--lang=ja"].map(|lang| {
        let ((_, mut report), mut words) = (Folder::new().check(&[&arguments[..], &[lang]].concat()), BTreeSet::new());
        take_words(&mut report, &mut words);
        (report, words)
    });
    assert!(en == ja, "codes, statuses, counts, kinds or digests differ");
    assert!(words.len() > 700, "{}", words.len());
    let names = "complex instance, spring release, Example architect, Export finished, survey foot, cubic foot, cubic inch, cubic yard, fluid ounce";
    assert_eq!(english(words.iter().map(String::as_str), names), [""; 0]);
}

#[test]
fn no_format_has_an_english_frame() {
    let (folder, house, ids) = (Folder::new(), sample("house.ifc"), sample("house.ids"));
    let outputs = ["-or.txt", "-or.html", "-or.bcf", "-or.xlsx", "-or.xml"];
    folder.run(&[&["check", &house, "--ids", &ids, "--lang=ja"][..], &PACKS, &outputs].concat());
    for command in ["materials", "takeoff"] {
        for ending in ["txt", "xlsx"] {
            folder.run(&[command, &house, "--lang=ja", &format!("-o{command}.{ending}")]);
        }
    }
    let read = |name| std::fs::read_to_string(folder.path(name)).unwrap_or_default();
    let of_model = read(&house) + &read(&ids);
    let tags = Regex::new(r"(?s)<style>.*?</style>|<script.*|<[^>]*>").unwrap();
    let page = read("r.html");
    assert!(page.contains(r#"<html lang="ja">"#) && page.contains("指摘"));
    let books = ["r.xlsx", "materials.xlsx", "takeoff.xlsx"].into_iter().filter(|name| folder.path(name).exists());
    let sheets = String::from_iter(books.map(|book| entries(&folder, book, ".xml")));
    let marked = [page, read("r.xml"), entries(&folder, "r.bcf", "markup.bcf"), sheets.clone()].concat();
    let texts = marked.split_inclusive("</html>").map(|part| tags.replace_all(part, "\n").replace("&quot;", "\""));
    let all = String::from_iter(texts.chain(["r.txt", "materials.txt", "takeoff.txt"].map(read)));
    assert_eq!(english(all.lines(), &of_model), [""; 0]);

    let first_rows = Regex::new(r#"(?s)<row r="1".*?</row>|<sheet name="[^"]*"#).unwrap();
    let english_title = Regex::new(r#"<t>[a-z_0-9]+</t>|name="[A-Za-z-]+$"#).unwrap();
    assert!(first_rows.find_iter(&sheets).count() >= 8);
    assert_eq!(first_rows.find_iter(&sheets).find_map(|row| english_title.find(row.as_str())), None);
}

#[test]
fn csv_keeps_its_header_and_statuses_and_bcf_its_guids() {
    let [en, ja] = ["--lang=en", "--lang=ja"].map(|lang| {
        let (folder, ids) = (Folder::new(), sample("house.ids"));
        folder.run(&["check", &sample("house.ifc"), PACKS[1], "--ids", &ids, lang, "-or.bcf", "-or.csv"]);
        let (topics, rows) =
            (entries(&folder, "r.bcf", "markup.bcf"), std::fs::read_to_string(folder.path("r.csv")).unwrap());
        let starts = rows.lines().map(|row| row.split("\",\"").take(3).collect());
        Vec::from_iter(topics.lines().filter(|line| line.starts_with("<Topic ")).map(String::from).chain(starts))
    });
    assert!(en == ja && en.len() >= 7, "{en:?}\n{ja:?}");
}

#[test]
fn a_baseline_matches_across_languages() {
    let house = sample("house.ifc");
    for (first, second) in [("--lang=en", "--lang=ja"), ("--lang=ja", "--lang=en")] {
        let (folder, arguments) = (Folder::new(), [&house, PACKS[0], PACKS[1], "--ids", &sample("house.ids")]);
        folder.run(&[&["check", first, "-oold.json"][..], &arguments].concat());
        let (code, report) =
            folder.check(&[&[second, "--baseline=old.json", "--deny-warnings"][..], &arguments].concat());
        let total = |count: &str| -> u64 {
            report["models"][0]["rules"]
                .as_array()
                .unwrap()
                .iter()
                .map(|rule| rule["baseline"][count].as_u64().unwrap())
                .sum()
        };
        assert_eq!((code, total("new_count"), total("fixed_count")), (0, 0, 0));
        assert!(total("unchanged_count") >= 3);
    }
}

/// The first reports have neither kinds nor digests.
#[test]
fn an_english_baseline_without_kinds_tells_which_of_two_faults_is_new() {
    let folder = Folder::new()
        .with("old.ifc", model("#1=IFCRELAGGREGATES('0000000000000000000001',$,$,$,#2,$);\n#2=IFCWALL('0000000000000000000002',$,$,$,$,$,$,$,$);"))
        .with("new.ifc", model("#1=IFCRELAGGREGATES('0000000000000000000001',$,$,$,$,$);"));
    let old = folder.check(&["old.ifc", "--select=SCH003"]).1.to_string();
    let folder = folder.with("old.json", Regex::new(r#""kind":"[^"]*","#).unwrap().replace_all(&old, "").as_bytes());
    let (_, report) = folder.check(&["new.ifc", "--select=SCH003", "--baseline=old.json", "--lang=ja"]);
    let findings = report["models"][0]["rules"][0]["findings"].as_array().unwrap();
    let new =
        Vec::from_iter(findings.iter().filter(|own| own["new"] == true).map(|own| own["message"].as_str().unwrap()));
    assert_eq!((findings.len(), new), (2, vec!["必須のRelatingObjectがありません"]));
}

#[test]
fn the_flag_overrides_the_variable_and_the_locale_has_no_say() {
    let folder = Folder::new().with("a.ifc", model(BRICK_WALL));
    let run = |variable: &str, flags: &[&str]| {
        let mut command = folder.command(&[&["check", "a.ifc", "--select=MAT000"], flags].concat());
        let ran = command.env("IFC_RULES_LANG", variable).env("LC_ALL", "ja_JP.UTF-8").output().unwrap();
        String::from_utf8([ran.stdout, ran.stderr].concat()).unwrap()
    };
    assert!(run("", &[]).contains("a.ifc: passed") && run("ja", &["--lang=en"]).contains("a.ifc: passed"));
    assert!(run("ja", &[]).contains("a.ifc: 合格") && run("xx", &["--lang=ja"]).contains("a.ifc: 合格"));
    assert!(run("xx", &[]).starts_with("error: IFC_RULES_LANG: 'xx' is no language"));
}

#[test]
fn what_cannot_be_read_is_told_in_japanese() {
    let ids = std::fs::read_to_string(sample("house.ids")).unwrap();
    let folder = Folder::new()
        .with("a.ifc", model(BRICK_WALL))
        .with("drawing.ifc", "AC1032")
        .with("empty.ifc.zip", b"PK\x05\x06\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0")
        .with("text.ids", "no XML")
        .with("stray.ids", ids.replace("<requirements>", "<requirements><colour/>"));
    let ran =
        folder.run(&["check", "drawing.ifc", "missing.ifc", "empty.ifc.zip", "a.ifc", "--ids=stray.ids", "--lang=ja"]);
    for cause in ["DWG図面", "見つかりません", ".ifcファイルがありません", "<colour>はファセットではありません"]
    {
        assert!(ran.out.contains(cause), "{cause} is not in {}", ran.out);
    }
    assert!(ran.err.starts_with("warning: stray.ids:") && ran.err.contains("ファセットではありません"), "{}", ran.err);
    let refusal = folder.run(&["check", "a.ifc", "--ids=text.ids", "--lang=ja"]).err;
    assert!(refusal.starts_with("error: text.ids:1: IDSファイルではありません"), "{refusal}");
}

#[test]
fn a_feature_gives_its_texts_in_several_languages() {
    let feature = "Feature: OWN001 - 壁の情報\nWhy: 理由です。\nTitle (en): Walls are described\nWhy (de): Grund.\n\
        Why (en): It is\nneeded.\nFix: Fill it in.\nFix（ja）：入力して\nください。\nFinding: is bare\nFinding (ja): 空です\n\
        Scenario Outline: <name> is given\nTitle (ja): <name>がある\nGiven an .IfcWall.\nThen [<name>] must be given\n\
        Examples:\n| name |\n| Tag |\n\
        Scenario: Described\nFinding: says nothing\nGiven an .IfcWall.\nThen [Description] must be given\n";
    let folder = Folder::new().with("a.ifc", model(BRICK_WALL)).with("a.feature", feature);
    let texts = |lang| {
        let rule = &folder.check(&["a.ifc", "--rules=a.feature", lang]).1["models"][0]["rules"][0];
        let of_findings =
            rule["findings"].as_array().unwrap().iter().flat_map(|own| [&own["scenario"], &own["message"]]);
        let all = [&rule["title"], &rule["why"], &rule["fix"]].into_iter().chain(of_findings);
        Vec::from_iter(all.map(|text| text.as_str().unwrap())).join("|")
    };
    assert_eq!(
        texts("--lang=en"),
        "Walls are described|It is needed.|Fill it in.|Tag is given|is bare (has no Tag)|Described|says nothing (has no Description)"
    );
    assert_eq!(
        texts("--lang=ja"),
        "壁の情報|理由です。|入力してください。|Tagがある|空です。Tagがありません|Described|says nothing。Descriptionがありません"
    );
}

#[test]
fn columns_line_up_with_wide_characters() {
    let (folder, house) = (Folder::new().with("a.ifc", "").with("b.ifc", model(BRICK_WALL)), sample("house.ifc"));
    let text = folder.run(&["check", "a.ifc", "b.ifc", &house, PACKS[1], "--lang=ja"]).out;
    let headings = text.lines().filter(|line| line.starts_with("警告 MAT") && line.contains("   指摘"));
    let headings = BTreeSet::from_iter(headings.map(str::width));
    assert_eq!(headings, BTreeSet::from([88]));
    let table = text.lines().skip_while(|line| !line.starts_with("判定")).take(4);
    let before_paths = Vec::from_iter(table.map(|line| line.rsplit_once("  ").unwrap().0.width()));
    assert_eq!(before_paths, [before_paths[0]; 4], "{text}");
}

#[test]
fn a_lint_points_at_its_word_behind_wide_characters() {
    let steps = "Given an .IfcWall.\nThen [property '耐火等級'] must be given and [Nmae] must be given";
    let text = Folder::new().with("a.feature", common::feature(steps)).run(&["lint", "a.feature"]).out;
    let start = |word| text.lines().rev().find_map(|line| Some(line.split_once(word)?.0.width())).unwrap();
    assert_eq!(start("^"), start("Nmae"), "{text}");
}

#[test]
fn the_japanese_readme_shows_what_its_command_prints() {
    let page = std::fs::read_to_string("README.ja.md").unwrap().replace("\r\n", "\n");
    let command = page.lines().find_map(|line| line.strip_prefix("ifc-rules ")).unwrap();
    let shown = page.split_once("```text\n").unwrap().1.split("```").next().unwrap();
    let printed = std::process::Command::new(common::BINARY).args(command.split(' ')).output().unwrap().stdout;
    assert!(String::from_utf8(printed).unwrap().starts_with(shown));
}

#[test]
fn no_built_in_rule_quotes_its_expression() {
    for (group, pack) in [("MAT", PACKS[1]), ("COO", PACKS[2])] {
        let examples = std::fs::canonicalize("features").unwrap().join(group);
        let (mut report, mut words) =
            (Folder::new().check(&[examples.to_str().unwrap(), pack, "--lang=ja"]).1, BTreeSet::new());
        take_words(&mut report, &mut words);
        assert_eq!(Vec::from_iter(words.iter().filter(|text| text.contains('`'))), [""; 0]);
    }
}
