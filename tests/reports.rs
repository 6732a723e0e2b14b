//! What each format of `ifc-rules check` says. tests/readers holds the formats to their schemas.

mod common;

use std::io::Read;

use common::{BRICK_WALL, Folder, feature, model};
use serde_json::{Value, json};

const FORMATS: [&str; 8] = ["text", "json", "junit", "sarif", "html", "bcf", "csv", "outcomes"];
const TAGGED: &str = "Given an .IfcWall.\nThen .Tag. ^is not^ empty";

fn walls(count: usize) -> String {
    model(&String::from_iter((1..=count).map(|n| format!("#{n}=IFCWALL('{n:022}',$,'Wall {n}',$,$,$,$,$,$);\n"))))
}

fn folder(model: &str, feature: &str) -> Folder {
    Folder::new().with("a.ifc", model).with("t.feature", feature)
}

fn bytes(folder: &Folder, format: &str, flags: &[&str]) -> Vec<u8> {
    let arguments = [&["check", "a.ifc", "--rules", "t.feature", "--format", format], flags].concat();
    let output = folder.command(&arguments).env_remove("SOURCE_DATE_EPOCH").output().unwrap();
    assert!(!output.stdout.is_empty(), "{}", String::from_utf8_lossy(&output.stderr));
    output.stdout
}

fn text(folder: &Folder, format: &str, flags: &[&str]) -> String {
    String::from_utf8(bytes(folder, format, flags)).unwrap()
}

fn parsed(folder: &Folder, format: &str, flags: &[&str]) -> Value {
    serde_json::from_slice(&bytes(folder, format, flags)).unwrap()
}

/// The name and the content of each file in a BCF archive whose name ends so.
fn bcf(folder: &Folder, ending: &str) -> Vec<(String, String)> {
    let mut archive = zip::ZipArchive::new(std::io::Cursor::new(bytes(folder, "bcf", &[]))).unwrap();
    let count = archive.len();
    let entry = |index| {
        let (mut file, mut content) = (archive.by_index(index).unwrap(), Vec::new());
        file.read_to_end(&mut content).unwrap();
        (String::from_utf8(file.name_raw().to_vec()).unwrap(), content)
    };
    let wanted = (0..count).map(entry).filter(|(name, _)| name.ends_with(ending) && !name.ends_with(".png"));
    wanted.map(|(name, content)| (name, String::from_utf8(content).unwrap())).collect()
}

fn rows(folder: &Folder, flags: &[&str]) -> Vec<csv::StringRecord> {
    csv::Reader::from_reader(&bytes(folder, "csv", flags)[..]).records().map(Result::unwrap).collect()
}

fn xml_text(xml: &str, element: &str) -> String {
    let document = roxmltree::Document::parse(xml).unwrap();
    document.descendants().find(|node| node.has_tag_name(element)).unwrap().text().unwrap().to_owned()
}

#[test]
fn names_from_a_model_and_a_pack_stay_text_in_every_format() {
    let name = "=1+1 </script><!-- ]]> \"&\" \u{1b}[31m\u{0}\u{7}\u{9b}\r\n\u{202e}\u{ffff} 外壁 Стена Fundação";
    let spelt = r#"=1+1 </script><!-- ]]> "&" \u{1b}[31m\u{0}\u{7}\u{9b}\r\n\u{202e}\u{ffff} 外壁 Стена Fundação"#;
    let encoded = String::from_iter(name.encode_utf16().map(|unit| format!("{unit:04X}")));
    let wall = format!(r"#1=IFCWALL('0000000000000000000001',$,'\X2\{encoded}\X0\',$,$,$,$,$,$);");
    let (title, spelt_title) = ("@SUM(1) </script> ]]> \u{1b}[2J 規則", r"@SUM(1) </script> ]]> \u{1b}[2J 規則");
    let rule = format!("Feature: TST001 - {title}\nScenario: It holds\nGiven an .IfcWall.\nThen .Name. ^is^ 'x'");
    let folder = folder(&model(&wall), &rule);

    for format in ["text", "junit", "sarif", "html", "csv"] {
        let report = text(&folder, format, &[]);
        assert!(!report.contains(|c: char| c.is_control() && !matches!(c, '\r' | '\n') || c == '\u{202e}'), "{format}");
    }
    let terminal = text(&folder, "text", &[]);
    assert!(terminal.contains(spelt) && terminal.contains(spelt_title), "{terminal}");
    let json = &parsed(&folder, "json", &[])["models"][0]["rules"][0];
    assert_eq!((&json["findings"][0]["name"], &json["title"]), (&json!(name), &json!(title)));
    let outcome = &parsed(&folder, "outcomes", &[])[0];
    assert!(outcome["observed"]["value"].as_str().unwrap().starts_with("'=1+1 </script><!-- ]]>"));
    assert_eq!(outcome["feature"], format!("TST001 - {title}"));
    assert!(xml_text(&text(&folder, "junit", &[]), "failure").contains(spelt));
    let sarif = &parsed(&folder, "sarif", &[])["runs"][0]["results"][0]["message"]["text"];
    assert!(sarif.as_str().unwrap().replace("{{", "{").replace("}}", "}").contains(spelt), "{sarif}");
    let (_, topic) = &bcf(&folder, "markup.bcf")[0];
    assert!(xml_text(topic, "Description").contains(spelt) && xml_text(topic, "Title").contains(spelt_title));
    let row = &rows(&folder, &[])[0];
    assert_eq!((&row[3], &row[6]), (&*format!("'{spelt_title}"), &*format!("'{spelt}")));
    let page = text(&folder, "html", &[]);
    assert_eq!((page.matches("<script").count(), page.matches("</script").count()), (3, 3));
    assert!(!page.contains("<!--") && page.contains("外壁 Стена Fundação"));
}

#[test]
fn the_lack_of_a_verdict_shows_in_every_format() {
    let passing = feature("Given an .IfcWall.\nThen .Name. ^is not^ empty");
    for (model, rule, cause) in [
        (model(BRICK_WALL), feature("Given an .IfcWall.\nThen it sings"), "it sings"),
        (model(&format!("{BRICK_WALL}#9=IFCWALL(;")), passing.clone(), "a.ifc"),
        ("Dear all,".to_owned(), passing, "not an IFC file"),
    ] {
        let (folder, flags) = (folder(&model, &rule), &["--max-findings", "0"]);
        let terminal = text(&folder, "text", flags);
        assert!(terminal.contains(cause) && terminal.contains("a.ifc: un"), "{terminal}");
        let junit = text(&folder, "junit", flags);
        assert!(junit.contains(r#"errors="1""#) && junit.contains("<error "), "{junit}");
        let sarif = &parsed(&folder, "sarif", flags)["runs"][0];
        assert_eq!(sarif["invocations"][0]["executionSuccessful"], false);
        assert_eq!(sarif["results"][0]["level"], "error");
        assert!(rows(&folder, flags)[0][1].starts_with("un"));
        assert!(bcf(&folder, "markup.bcf")[0].1.contains(r#"TopicType="Undecided""#));
        assert_eq!(parsed(&folder, "outcomes", flags)[0]["severity"], 4);
        assert!(text(&folder, "html", flags).contains(r#"class="verdict un"#));
    }
}

#[test]
fn a_syntax_error_is_told_once_and_the_page_has_its_text() {
    let padding = "/* a line of padding */\n".repeat(100);
    let folder = Folder::new().with("a.ifc", model(&format!("{BRICK_WALL}\n#8=IFCA(1 2);\n{padding}#9=IFCB(3 4);")));
    let report = |format| folder.run(&["check", "a.ifc", "--select", "SYN", "--format", format]).out;
    assert_eq!(report("text").matches("a.ifc:112:").count(), 1, "{}", report("text"));
    assert!(report("html").contains(r##"112,"#9=IFCB(3 4);""##));
}

#[test]
fn listing_no_findings_hides_no_failure() {
    let (folder, flags) = (folder(&walls(3), &feature(TAGGED)), &["--max-findings", "0"]);
    assert!(xml_text(&text(&folder, "junit", flags), "failure").contains("3 more findings not listed"));
    assert_eq!(parsed(&folder, "sarif", flags)["runs"][0]["results"][0]["level"], "error");
    assert_eq!(&rows(&folder, flags)[0][1], "error");
    assert_eq!(parsed(&folder, "outcomes", flags)[0]["severity"], 4);
    assert!(text(&folder, "html", flags).contains("leaves out 3 more findings"));
}

#[test]
fn every_format_is_the_same_at_any_thread_count() {
    let folder = folder(&walls(2500), &feature(TAGGED));
    for format in FORMATS {
        assert!(bytes(&folder, format, &["--jobs", "1"]) == bytes(&folder, format, &["--jobs", "3"]), "{format}");
    }
}

#[test]
fn text_puts_errors_first_and_groups_findings_by_cause() {
    let two_causes = "Feature: TST002 - Walls are labelled\nFix: Label them.\n\
        Scenario: A tag\nGiven an .IfcWall.\nThen .Tag. ^is not^ empty\n\
        Scenario: A description\nGiven an .IfcWall.\nThen .Description. ^is not^ empty";
    let whole_model = "@industry-practice\nFeature: TST001 - There is a site\n\
        Scenario: One\nGiven an IFC model\nThen there must be at least 1 instance(s) of .IfcSite.";
    let folder = Folder::new().with("a.ifc", walls(3)).with("p/1.feature", whole_model).with("p/2.feature", two_causes);
    insta::assert_snapshot!(folder.run(&["check", "a.ifc", "--rules", "p", "--max-findings", "3"]).out);
}

#[test]
fn many_models_end_in_a_table() {
    let folder = folder(&walls(1), &feature(TAGGED)).with("b.ifc", model("")).with("c.ifc", "");
    insta::assert_snapshot!(folder.run(&["check", "a.ifc", "b.ifc", "c.ifc", "--rules", "t.feature"]).out);
}

#[test]
fn colour_is_for_terminals_and_no_color_holds() {
    let folder = folder(&walls(1), &feature(TAGGED));
    let has_colour = |variables: &[&str]| {
        let mut command = folder.command(&["check", "a.ifc", "--rules", "t.feature"]);
        command.env_remove("NO_COLOR").env_remove("CLICOLOR_FORCE").envs(variables.iter().map(|name| (name, "1")));
        command.output().unwrap().stdout.contains(&0x1b)
    };
    assert!(!has_colour(&[]) && !has_colour(&["CLICOLOR_FORCE", "NO_COLOR"]));
    assert!(cfg!(windows) || has_colour(&["CLICOLOR_FORCE"]));
}

#[test]
fn junit_fails_on_warnings_only_when_they_are_denied() {
    let folder = folder(&walls(1), &format!("@industry-practice\n{}", feature(TAGGED)));
    assert!(xml_text(&text(&folder, "junit", &[]), "system-out").contains("Wall 1"));
    assert!(xml_text(&text(&folder, "junit", &["--deny-warnings"]), "failure").contains("Wall 1"));
}

#[test]
fn csv_is_marked_as_utf_8_and_may_have_semicolons() {
    let sheet = text(&folder(&walls(1), &feature(TAGGED)), "csv", &["--csv-semicolons"]);
    assert!(sheet.starts_with("\u{FEFF}model;status;") && sheet.contains("\r\n\"a.ifc\";\"error\";"), "{sheet}");
}

#[test]
fn bcf_selects_products_and_keeps_its_topics_through_a_new_export() {
    let export = |wall: u32, set: u32| {
        let records = format!(
            "#{wall}=IFCWALL('0000000000000000000001',$,$,$,$,#20,$,$,$);#2=IFCWALL('not a GlobalId',$,$,$,$,$,$,$,$);\
             #{set}=IFCPROPERTYSET('0000000000000000000005',$,'A',$,());\
             #9=IFCRELDEFINESBYPROPERTIES('0000000000000000000009',$,$,$,(#{wall},#2),#{set});\
             #20=IFCLOCALPLACEMENT(#21,#22);#21=IFCLOCALPLACEMENT($,#22);#22=IFCAXIS2PLACEMENT3D(#23,$,$);\
             #23=IFCCARTESIANPOINT((500.,0.,0.));"
        );
        folder(&model(&records), &feature("Given an .IfcPropertySet.\nThen .Name. ^is^ 'B'"))
    };
    let viewpoints = bcf(&export(1, 5), ".bcfv");
    assert_eq!(viewpoints, bcf(&export(71, 75), ".bcfv"));
    let [(_, viewpoint)] = &viewpoints[..] else { panic!("{viewpoints:?}") };
    assert_eq!(viewpoint.matches("<Component ").count(), 1);
    assert!(viewpoint.contains(r#"IfcGuid="0000000000000000000001""#));
    assert!((980.0..1000.0).contains(&xml_text(viewpoint, "X").parse::<f64>().unwrap()));
}

#[test]
fn bcf_spreads_many_products_over_viewpoints() {
    let viewpoints = bcf(&folder(&walls(1001), &feature(TAGGED)), ".bcfv");
    assert_eq!(Vec::from_iter(viewpoints.iter().map(|(_, xml)| xml.matches("<Component ").count())), [1000, 1]);
}

#[test]
fn outcomes_take_their_codes_and_versions_from_tags() {
    let rule = "@version3 @E00020\nFeature: TST001 - A test\n\
        @E00110\nScenario: A\nGiven an .IfcWall.\nThen .Name. ^is^ 'x'\nScenario: B\nGiven an .IfcWall.\nThen .Tag. ^is not^ empty";
    let folder = folder(&walls(2), rule);
    let rows = parsed(&folder, "outcomes", &[]);
    let first = json!({
        "model": "a.ifc", "inst": 1, "feature": "TST001 - A test", "feature_version": 3, "severity": 4,
        "outcome_code": "E00110", "expected": {"value": "'x'"}, "observed": {"value": "'Wall 1'"},
    });
    assert_eq!((&rows[0], &rows[1]["outcome_code"]), (&first, &json!("E00020")));
    let count = |most| parsed(&folder, "outcomes", &["--max-outcomes", most]).as_array().unwrap().len();
    assert_eq!((count("3"), count("0")), (3, 4));
}

#[test]
fn outcomes_have_one_row_for_a_rule_without_findings() {
    for (entity, severity, code) in [("IfcWall", 2, "P00010"), ("IfcSlab", 0, "N00010")] {
        let rule = feature(&format!("Given an .{entity}.\nThen .Name. ^is not^ empty"));
        let rows = parsed(&folder(&walls(2), &rule), "outcomes", &[]);
        assert_eq!(
            (&rows[0]["severity"], &rows[0]["outcome_code"], rows.get(1)),
            (&json!(severity), &json!(code), None)
        );
    }
}

#[test]
fn a_rule_type_chooses_features_by_their_tag() {
    let tagged = |tag, code| format!("@{tag}\n{}", feature(TAGGED).replace("TST001", code));
    let folder = Folder::new()
        .with("a.ifc", walls(1))
        .with("p/1.feature", tagged("critical", "TST001"))
        .with("p/2.feature", tagged("industry-practice", "TST002"));
    let codes = |types| {
        let (_, report) = folder.check(&["a.ifc", "--rules", "p", "--rule-type", types]);
        Vec::from_iter(report["models"][0]["rules"].as_array().unwrap().iter().map(|rule| rule["code"].clone()))
    };
    assert_eq!(codes("INDUSTRY_PRACTICE"), ["TST002"]);
    assert_eq!(codes("critical,INDUSTRY_PRACTICE"), codes("ALL"));
    let ran = folder.run(&["check", "a.ifc", "--rules", "p", "--rule-type", "INFORMAL_PROPOSITION"]);
    assert_eq!((ran.code, ran.err.as_str()), (2, "error: no chosen rule is tagged @informal-proposition\n"));
}
