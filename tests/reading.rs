//! Files as people have them: saved, packed, damaged or mistaken, and past the limits.

mod common;

use std::io::{Cursor, Write};

use common::{BRICK_WALL, Folder, model};
use serde_json::{Value, json};

fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::default());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

fn bzip2(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = bzip2::write::BzEncoder::new(Vec::new(), bzip2::Compression::default());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

fn zip(entries: &[(&str, &[u8])]) -> Vec<u8> {
    zip_by(zip::CompressionMethod::Deflated, entries)
}

fn zip_by(method: zip::CompressionMethod, entries: &[(&str, &[u8])]) -> Vec<u8> {
    let mut writer = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in entries {
        writer.start_file(*name, zip::write::SimpleFileOptions::default().compression_method(method)).unwrap();
        writer.write_all(bytes).unwrap();
    }
    writer.finish().unwrap().into_inner()
}

/// The reports of some files, checked in one run.
fn check_each(files: impl IntoIterator<Item = Vec<u8>>, flags: &[&str]) -> Vec<Value> {
    let folder = files.into_iter().zip(10..).fold(Folder::new(), |all, (file, n)| all.with(&format!("{n}.ifc"), file));
    folder.check(&[&["."], flags].concat()).1["models"].as_array().unwrap().clone()
}

fn rules(report: &Value) -> impl Iterator<Item = (&str, &Value)> {
    report["rules"].as_array().unwrap().iter().map(|rule| (rule["code"].as_str().unwrap(), rule))
}

fn rule<'r>(report: &'r Value, code: &str) -> &'r Value {
    rules(report).find(|(own, _)| *own == code).unwrap().1
}

fn first_problem(report: &Value) -> &str {
    report["read_problems"][0]["message"].as_str().unwrap()
}

#[test]
fn every_form_of_a_file_gives_the_same_findings_and_one_note_if_it_is_forbidden() {
    let clean = model(&format!("{BRICK_WALL}\n#4=IFCSLAB('0000000000000000000004',$,'D\\X\\E9ck',$,$,$,$,$,.FLOOR.);"));
    let raw = clean.replace("\\X\\E9", "é");
    let utf_16 = |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>();
    let marked = format!("\u{FEFF}{clean}");
    let forms: Vec<(Vec<u8>, &[&str])> = vec![
        (clean.clone().into(), &[]),
        (clean.replace('\n', "\r\n").into(), &[]),
        (clean.replace('\n', "\r").into(), &[]),
        (clean.replace('\n', "").into(), &[]),
        (clean.replace("FILE_SCHEMA", "FILE_SCH\r\nEMA").replace("IFCSLAB", "IFCS\r\nLAB").into(), &[]),
        (format!("\n\n/* exported today */\n{clean}\n\n").into(), &[]),
        (gzip(clean.as_bytes()), &[]),
        (bzip2(clean.as_bytes()), &[]),
        (zip_by(zip::CompressionMethod::Bzip2, &[("a.ifc", clean.as_bytes())]), &[]),
        ([gzip(&clean.as_bytes()[..99]), gzip(&clean.as_bytes()[99..])].concat(), &[]),
        (zip(&[("brick.png", b"x"), ("a/Häus.IFC", clean.as_bytes()), ("__MACOSX/a/._Häus.IFC", b"x")]), &[]),
        (format!("{clean}\u{1A}\0\0").into(), &["SYN002"]),
        (clean.replace("IFC", "ifc").replace("FLOOR", "floor").replace("ENDSEC", "endsec").into(), &["SYN004"]),
        (marked.clone().into(), &["SYN005"]),
        (gzip(marked.as_bytes()), &["SYN005"]),
        (utf_16(&marked, u16::to_le_bytes), &["SYN005"]),
        (utf_16(&marked, u16::to_be_bytes), &["SYN005"]),
        (utf_16(&clean, u16::to_le_bytes), &["SYN005"]),
        (marked.chars().flat_map(|character| u32::from(character).to_le_bytes()).collect(), &["SYN005"]),
        (raw.clone().into(), &["SYN005"]),
        (raw.chars().map(|character| character as u8).collect(), &["SYN005"]),
    ];
    let flags = ["--rules", "standard", "--rules", "materials", "--select", "SYN,SCH,MAT,IFC101"];
    let reports = check_each(forms.iter().map(|(bytes, _)| bytes.clone()), &flags);
    let results = |report: &Value| {
        let others = rules(report).filter(|(code, _)| !code.starts_with("SYN"));
        Vec::from_iter(others.map(|(code, rule)| json!([code, rule["status"], rule["findings"][0]["name"]])))
    };
    assert!(results(&reports[0]).contains(&json!(["MAT501", "warning", "Déck"])));
    for (report, (_, expected)) in reports.iter().zip(&forms) {
        assert_eq!(results(report), results(&reports[0]), "{}", report["path"]);
        let notes = rules(report).filter(|(code, _)| code.starts_with("SYN"));
        let notes = notes.flat_map(|(code, rule)| rule["findings"].as_array().unwrap().iter().map(move |_| code));
        assert_eq!(Vec::from_iter(notes), *expected, "{}", report["path"]);
    }
}

#[test]
fn a_folder_and_standard_input_give_packed_models_too() {
    let clean = model(BRICK_WALL).into_bytes();
    let folder = Folder::new()
        .with("Häuser/A.IFC", &clean)
        .with("Häuser/b.ifcZIP", zip(&[("b.ifc", &clean)]))
        .with("Häuser/c.ifc.gz", gzip(&clean))
        .with("Häuser/log.gz", gzip(b"no model"));
    let (code, report) = folder.check(&["Häuser", "--select", "SYN,SCH"]);
    assert_eq!((code, report["models"].as_array().unwrap().len()), (0, 3));
    let packed = std::fs::File::open(folder.path("Häuser/c.ifc.gz")).unwrap();
    assert!(folder.command(&["check", "-", "--select", "SYN,SCH"]).stdin(packed).output().unwrap().status.success());
}

#[test]
fn a_syntax_finding_has_its_line_column_and_text_and_the_rest_is_checked() {
    let damaged = model(&format!("#7=IFCMATERIAL('Oak',,$);\n{BRICK_WALL}"));
    let report = &check_each([damaged.into()], &["--select", "SYN001,MAT000"])[0];
    let finding = &rule(report, "SYN001")["findings"][0];
    assert_eq!(
        json!([finding["line"], finding["column"], finding["observed"]]),
        json!([8, 22, "#7=IFCMATERIAL('Oak',,$);"])
    );
    assert_eq!(json!([report["status"], rule(report, "MAT000")["status"]]), json!(["error", "passed"]));
}

#[test]
fn the_text_report_shows_the_text_at_fault() {
    let folder = Folder::new().with("m.ifc", model(r"#1=IFCMATERIAL('C:\Oak',$,$);"));
    let out = folder.run(&["check", "m.ifc", "--select", "SYN"]).out;
    assert!(out.contains("m.ifc:8:16") && out.contains(r"| #1=IFCMATERIAL('C:\Oak',$,$);"), "{out}");
}

#[test]
fn what_an_editor_did_to_a_pack_is_named() {
    let cases: [(&[u8], &str); 4] = [
        (b"format_version: 1\nseverity:\n\tMAT000: error", "p.yaml:3: YAML is indented with spaces"),
        (b"format_version:\xA01\nname: x", "p.yaml:1: this line has a no-break space"),
        (b"```yaml\nformat_version: 1\n```", "p.yaml:1: this line is a Markdown fence"),
        (b"format_version: 1\nname: \x81\x40", "p.yaml:2: this line is neither UTF-8"),
    ];
    for (pack, cause) in cases {
        let ran = Folder::new().with("p.yaml", pack).run(&["check", "m.ifc", "--rules", "p.yaml"]);
        assert!(ran.code == 2 && ran.err.contains(cause), "{}", ran.err);
    }
}

#[test]
fn each_flaw_of_a_header_is_named() {
    let clean = model(BRICK_WALL);
    let name = "FILE_NAME('','',(''),(''),'','','');\n";
    let cases = [
        (clean.replace(",'2;1'", ""), "FILE_DESCRIPTION has 1 field, needs 2"),
        (clean.replace("'2;1'", "2"), "the implementation_level of FILE_DESCRIPTION must be a string"),
        (clean.replace("((''),'2", "('','2"), "the description of FILE_DESCRIPTION must be a list"),
        (clean.replace("((''),'2", "(($),'2"), "each member is a string"),
        (clean.replace("NAME(''", &format!("NAME('{}'", "x".repeat(257))), "at most 256 characters"),
        (clean.replace(name, ""), "the header has no FILE_NAME"),
        (clean.replace(name, &name.repeat(2)), "FILE_NAME is out of place"),
        (clean.replacen("ENDSEC", "FILE_INFO('x');ENDSEC", 1), "FILE_INFO is no header entity"),
    ];
    let reports = check_each(cases.iter().map(|(text, _)| text.clone().into()), &["--select", "SYN003"]);
    for (report, (_, message)) in reports.iter().zip(cases) {
        assert_eq!(rule(report, "SYN003")["finding_count"], 1, "{message}");
        assert!(first_problem(report).contains(message), "{}", first_problem(report));
    }
}

#[test]
fn a_draft_schema_fails_ifc101_and_is_read_by_its_own_schema_or_else_the_nearest() {
    let draft = |schema: &str, more: &str| model(&format!("{BRICK_WALL}{more}")).replace("IFC4", schema).into_bytes();
    let drafts = [
        draft("IFC4X1", ""),
        draft("IFC4X3", "#4=IFCMATERIAL($,$,$);"),
        draft("IFC4X3_RC1", "#4=IFCDISTANCEEXPRESSION(0.,$,$,$,$);"),
        draft("IFC2X2_FINAL", ""),
    ];
    let reports = check_each(drafts, &["--select", "IFC101,SYN001,SCH003,MAT000"]);
    let expected = [
        (["error", "passed", "passed", "passed"], "under the rules for IFC4"),
        (["error", "passed", "error", "passed"], "under the rules for IFC4X3_ADD2"),
        (["error", "passed", "passed", "passed"], "read by that schema"),
        (["error", "passed", "undecided", "passed"], "read as IFC2X3"),
    ];
    for (report, (statuses, note)) in reports.iter().zip(expected) {
        assert_eq!(["IFC101", "SYN001", "SCH003", "MAT000"].map(|code| rule(report, code)["status"].clone()), statuses);
        assert!(first_problem(report).contains(note), "{}", first_problem(report));
    }
}

#[test]
fn what_is_no_model_is_named_for_what_it_is() {
    let clean = model(BRICK_WALL).into_bytes();
    let xml = b"<?xml version=\"1.0\"?>\n<ifcXML xmlns=\"x\"/>";
    let mut flipped = gzip(&clean);
    *flipped.iter_mut().nth_back(5).unwrap() ^= 1;
    let cases: Vec<(Vec<u8>, &str)> = vec![
        (xml.into(), "this is ifcXML"),
        (zip(&[("a.ifcXML", xml), ("b.png", b"")]), "this is ifcXML"),
        (br#"{"header": {"ifcxVersion": "alpha"}, "data": []}"#.into(), "this is IFC5"),
        (model("").replace("IFC4", "IFC5").into(), "this is IFC5"),
        (b"version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 9\n".into(), "Git LFS pointer"),
        (b"\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1\0\0".into(), "Revit file"),
        (b"<!DOCTYPE html><title>Sign in</title>".into(), "web page"),
        (b"\xEF\xBB\xBF \r\n".into(), "the file is empty"),
        (zip(&[]), "holds no .ifc file"),
        (zip(&[("a.ifc", &clean)])[..150].into(), "damaged or cut short"),
        (gzip(&clean)[..99].into(), "damaged or cut short"),
        (flipped, "damaged or cut short"),
        (gzip(&gzip(&clean)), "archive inside an archive"),
    ];
    let reports = check_each(cases.iter().map(|(bytes, _)| bytes.clone()), &["--select", "SYN"]);
    for (report, (_, cause)) in reports.iter().zip(cases) {
        assert_eq!(report["status"], "unreadable");
        assert!(first_problem(report).contains(cause), "{cause}: {}", first_problem(report));
    }
}

/// The binary, with half a gigabyte of data and a minute of CPU time.
#[cfg(target_os = "linux")]
fn run_capped(folder: &Folder, arguments: &str) -> (Option<i32>, String) {
    let script = format!("ulimit -d 500000 && ulimit -t 60 && exec \"$0\" check --jobs 2 {arguments} 2>&1");
    let mut shell = std::process::Command::new("sh");
    let output = shell.args(["-c", &script, common::BINARY]).current_dir(folder.path("")).output().unwrap();
    (output.status.code(), String::from_utf8(output.stdout).unwrap())
}

#[cfg(target_os = "linux")]
#[test]
fn past_a_limit_the_refusal_is_clear_and_needs_little_memory() {
    let mut overstated = zip(&[("a.ifc", b"x")]);
    let directory = overstated.windows(4).position(|mark| mark == b"PK\x01\x02").unwrap();
    overstated[directory + 24..directory + 28].copy_from_slice(&4_000_000_000u32.to_le_bytes());
    let aliases = format!("format_version: 1\nname: &a {}\nselect: [{}]", "x".repeat(100_000), "*a,".repeat(100_000));
    let pattern = "<ids><specification name='x'><applicability><entity><name><restriction>\
                   <pattern value='((\\w{999}){999}){999}'/></restriction></name></entity></applicability></specification></ids>";
    let folder = Folder::new()
        .with("m.ifc", model(&BRICK_WALL.replace("#2", "#4000000000").replace("#1", "#18000000000000000000")))
        .with("bomb.ifc.gz", gzip(&[b' '; 1 << 20]).repeat(4000))
        .with("bomb.ifczip", overstated)
        .with("deep.ifc", model(&format!("#1=IFCMATERIAL({});", "(".repeat(1 << 20))))
        .with("flood.ifc", model(&";".repeat(8 << 20)))
        .with("aliases.yaml", aliases)
        .with("deep.yaml", "[".repeat(1 << 20))
        .with("pattern.ids", pattern)
        .with("huge.ifc", "");
    std::fs::File::create(folder.path("huge.ifc")).unwrap().set_len(33 << 30).unwrap();
    for (arguments, code, message) in [
        ("m.ifc --select SYN,SCH", 0, "passed"),
        ("bomb.ifc.gz --select SYN", 2, "more than 250 times its size"),
        ("bomb.ifczip --select SYN", 2, "more than 250 times its size"),
        ("huge.ifc --select SYN", 2, "larger than 32 GiB"),
        ("deep.ifc --select SYN", 1, "nested more than 63 deep"),
        ("flood.ifc --select SYN", 1, "ends no record"),
        ("m.ifc --rules aliases.yaml", 2, "over 64 MiB"),
        ("m.ifc --rules deep.yaml", 2, "nested more than 1000 deep"),
        ("m.ifc --ids pattern.ids", 2, "size limit"),
    ] {
        let (status, output) = run_capped(&folder, arguments);
        assert!(status == Some(code) && output.contains(message), "{arguments}: {status:?} {output:.500}");
    }
}

#[cfg(unix)]
#[test]
fn a_table_name_cannot_reach_outside_the_pack() {
    let folder =
        Folder::new().with("m.ifc", model(BRICK_WALL)).with("out.csv", "Wall\n").with("p/resources/in.csv", "Wall\n");
    std::os::unix::fs::symlink(folder.path("out.csv"), folder.path("p/resources/link.csv")).unwrap();
    let absolute = folder.path("out.csv").display().to_string();
    for name in ["in.csv", "../../out.csv", "..\\..\\out.csv", &absolute, "link.csv"] {
        let steps = format!("Given an .IfcWall.\nGiven its attribute .Name.\nThen the values must be in '{name}'");
        std::fs::write(folder.path("p/TST001.feature"), common::feature(&steps)).unwrap();
        let status = &folder.check(&["m.ifc", "--rules", "p"]).1["models"][0]["status"];
        assert_eq!(status, if name == "in.csv" { "passed" } else { "undecided" }, "{name}");
    }
}

#[test]
fn a_zip_of_several_models_is_checked_as_a_folder_is() {
    let (clean, broken) = (model(BRICK_WALL).into_bytes(), model("#1=IFCWALL();").into_bytes());
    let folder =
        Folder::new().with("all.zip", zip(&[("a.ifc", &clean), ("x/", b""), ("x/b.IFC", &broken), ("c.ifc", b"")]));
    let results = |report: &Value| {
        let models = report["models"].as_array().unwrap().iter();
        Value::from_iter(models.map(|model| json!([model["path"], model["status"]])))
    };
    let expected = |name| {
        json!([
            [format!("{name}/a.ifc"), "passed"],
            [format!("{name}/x/b.IFC"), "error"],
            [format!("{name}/c.ifc"), "unreadable"]
        ])
    };
    let (code, report) = folder.check(&["all.zip", "--select=SCH002"]);
    assert_eq!((code, results(&report)), (2, expected("all.zip")));

    let mut piped = folder.command(&["check", "-", "--select=SCH002", "--format=json"]);
    let piped = piped.stdin(std::fs::File::open(folder.path("all.zip")).unwrap()).output().unwrap();
    assert_eq!(results(&serde_json::from_slice(&piped.stdout).unwrap()), expected("-"));

    assert!(
        folder.run(&["materials", "all.zip"]).err.contains("holds 3 models, 'a.ifc', 'x/b.IFC' and 'c.ifc', where one")
    );
    assert!(folder.run(&["check", "all.zip", "--format=json", "-o", "all.zip"]).err.contains("is an input"));
}

#[test]
fn what_an_archive_holds_besides_its_models_is_named() {
    let clean = model(BRICK_WALL).into_bytes();
    let files: [(_, &[u8]); 6] = [
        ("a.ifc", &clean),
        ("client.IDS", b"x"),
        ("b.ifczip", b"x"),
        ("brick.png", b"x"),
        (".DS_Store", b"x"),
        ("__MACOSX/._a.ifc", b"x"),
    ];
    let folder = Folder::new().with("a.zip", zip(&files));
    let (checked, listed) = (folder.run(&["check", "a.zip", "--select=SYN"]), folder.run(&["materials", "a.zip"]));
    assert_eq!((checked.code, listed.code), (0, 0));
    for said in [checked.out, listed.err] {
        let named = ["'client.IDS', and rules in an archive are not applied", "'b.ifczip', and", "'brick.png', and"];
        assert!(
            named.iter().all(|text| said.contains(text)) && !said.contains("DS_Store") && !said.contains("._a"),
            "{said}"
        );
    }
}
