//! `edit` and its guards, each on a server of its own on loopback.
#![cfg(feature = "serve")]

mod common;

use std::io::{BufRead, BufReader, Write};
use std::net::TcpStream;
use std::process::{Child, Stdio};

use common::http::Answer;
use common::{BRICK_WALL, Folder, feature, model};
use serde_json::{Value, json};

/// Wall #1 of brick is external, #4 is not, and #5 does not say.
const MORE_WALLS: &str = "
#4=IFCWALL('0000000000000000000004',$,'Inner',$,$,$,$,$,$);
#5=IFCWALL('0000000000000000000005',$,'Bob''s',$,$,$,$,$,$);
#10=IFCPROPERTYSINGLEVALUE('IsExternal',$,IFCBOOLEAN(.T.),$);
#11=IFCPROPERTYSET('0000000000000000000011',$,'Pset_WallCommon',$,(#10));
#12=IFCRELDEFINESBYPROPERTIES('0000000000000000000012',$,$,$,(#1),#11);
#20=IFCPROPERTYSINGLEVALUE('IsExternal',$,IFCBOOLEAN(.F.),$);
#21=IFCPROPERTYSET('0000000000000000000021',$,'Pset_WallCommon',$,(#20));
#22=IFCRELDEFINESBYPROPERTIES('0000000000000000000022',$,$,$,(#4),#21);";

const EXTERNAL: &str =
    "Given an .IfcWall.\nAnd [property 'IsExternal'] is true\nThen none of [Name of its materials] may be 'Brick'";

struct Editor {
    child: Child,
    address: String,
    token: String,
    folder: Folder,
}

impl Editor {
    fn start() -> Editor {
        Editor::on(Folder::new().with("a.ifc", model(&format!("{BRICK_WALL}{MORE_WALLS}"))), &["a.ifc"])
    }

    fn on(folder: Folder, models: &[&str]) -> Editor {
        let mut child =
            folder.command(&[&["edit", "a.feature"], models].concat()).stderr(Stdio::piped()).spawn().unwrap();
        let line = BufReader::new(child.stderr.take().unwrap()).lines().next().unwrap().unwrap();
        let url = line.split(' ').find_map(|word| word.strip_prefix("http://")).unwrap();
        let (address, token) = url.split_once("/#").unwrap();
        Editor { child, address: address.into(), token: token.into(), folder }
    }

    fn headers(&self) -> String {
        format!("Host: {}\r\nAuthorization: Bearer {}\r\n", self.address, self.token)
    }

    fn send(&self, line: &str, headers: &str, body: &Value) -> TcpStream {
        let (mut stream, body) = (TcpStream::connect(&self.address).unwrap(), body.to_string());
        let rest = format!("Content-Type: application/json\r\nConnection: close\r\nContent-Length: {}", body.len());
        write!(stream, "{line} HTTP/1.1\r\n{headers}{rest}\r\n\r\n{body}").unwrap();
        stream
    }

    fn ask(&self, line: &str, body: Value) -> Value {
        let answer = Answer::from(self.send(line, &self.headers(), &body));
        assert_eq!(answer.status, 200, "{}", answer.json());
        answer.json()
    }

    fn preview(&self, text: &str) -> Value {
        self.ask("POST /v1/preview", draft(text))
    }

    fn save(&self, text: &str, version: &Value) -> Value {
        self.ask("PUT /v1/feature", json!({"text": text, "version": version}))
    }

    fn file(&self) -> String {
        std::fs::read_to_string(self.folder.path("a.feature")).unwrap()
    }
}

impl Drop for Editor {
    fn drop(&mut self) {
        _ = self.child.kill();
        _ = self.child.wait();
    }
}

fn draft(text: &str) -> Value {
    json!({"text": text, "window": {"line": 1, "rows": 50, "first": []}})
}

fn column(rows: &Value, key: &str) -> Value {
    rows.as_array().unwrap().iter().map(|row| row[key].clone()).collect()
}

#[test]
fn only_this_machine_s_page_with_the_token_is_admitted() {
    let (editor, other) = (Editor::start(), Editor::start());
    assert!(editor.address.starts_with("127.0.0.1:") && editor.token.len() == 32 && editor.token != other.token);
    let (host, token) =
        (format!("Host: {}\r\n", editor.address), format!("Authorization: Bearer {}\r\n", editor.token));
    let paths = [
        "GET /v1/feature",
        "PUT /v1/feature",
        "POST /v1/preview",
        "POST /v1/completions",
        "POST /v1/examples",
        "GET /v1/buildings/0",
    ];
    for line in paths {
        for (headers, status) in [
            (host.clone(), 401),
            (format!("{host}Authorization: Bearer {}\r\n", other.token), 401),
            (format!("Host: models.example\r\n{token}"), 403),
            (format!("Host: models.example\r\nX-Forwarded-For: 127.0.0.1\r\n{token}"), 403),
            (format!("{host}Origin: http://models.example\r\n{token}"), 403),
        ] {
            let answer = Answer::from(editor.send(line, &headers, &json!({"text": "x", "version": ""})));
            assert_eq!(answer.status, status, "{line} {headers}");
        }
    }
    assert!(!editor.folder.path("a.feature").exists());
    let page = Answer::from(editor.send("GET /", &host, &Value::Null));
    assert!(page.head.contains("default-src 'none'") && !String::from_utf8(page.body).unwrap().contains(&editor.token));
    let long = Answer::from(editor.send("POST /v1/preview", &editor.headers(), &draft(&"x".repeat(1_000_001))));
    assert_eq!(long.status, 413);
}

#[test]
fn a_model_is_not_taken_for_the_feature() {
    let ran = Folder::new().with("a.ifc", model(BRICK_WALL)).run(&["edit", "a.ifc", "a.ifc"]);
    assert!(ran.code == 2 && ran.err.contains("a.ifc: the feature comes first"), "{}", ran.err);
}

#[test]
fn a_save_keeps_what_another_editor_has_written_and_leaves_no_other_file() {
    let editor = Editor::start();
    let first = editor.save("one\n", &json!(""));
    assert_eq!((&first["is_saved"], editor.file()), (&json!(true), "one\n".into()));
    std::fs::write(editor.folder.path("a.feature"), "theirs\r\n").unwrap();
    let refused = editor.save("two\n", &first["saved"]["version"]);
    assert_eq!((&refused["is_saved"], &refused["saved"]["text"]), (&json!(false), &json!("theirs\n")));
    assert_eq!(editor.file(), "theirs\r\n");
    editor.save("two\n", &refused["saved"]["version"]);
    assert_eq!(editor.file(), "two\r\n");
    assert_eq!(std::fs::read_dir(editor.folder.path("")).unwrap().count(), 2);
}

#[test]
fn each_element_is_kept_dropped_or_left_out() {
    let preview = &Editor::start().preview(&feature(EXTERNAL))["preview"];
    let counts = ["kept", "dropped", "left_out"].map(|count| preview["steps"]["4"][count].clone());
    assert_eq!(counts, [1, 1, 1]);
    let table = &preview["table"];
    assert_eq!(table["columns"], json!(["property 'IsExternal'", "Name of its materials"]));
    assert_eq!(column(&table["rows"], "instance"), json!([1, 5, 4]));
    assert_eq!(column(&table["rows"], "verdict"), json!(["fails", "left_out", "dropped"]));
    assert!(table["rows"][0]["cells"][1][0][0].as_str().unwrap().starts_with("'Brick'"), "{table}");
}

#[test]
fn nothing_passes_while_a_step_cannot_run() {
    let answer =
        Editor::start().preview(&feature("Given an .IfcWall.\nThen [Name] must be given\nAnd [Nmae] must be given"));
    assert_eq!(["line", "column", "length"].map(|key| answer["lints"][0][key].clone()), [5, 6, 4]);
    assert_eq!(answer["preview"]["table"]["counts"], json!({"undecided": 3}));
}

#[test]
fn a_step_is_shown_with_the_parentheses_that_it_was_read_with() {
    let steps = "Given an .IfcWall.\nThen [count of its materials where Name is 'a' or Name is 'b' and Category is 'c'] must be 1";
    assert_eq!(
        Editor::start().preview(&feature(steps))["preview"]["steps"]["4"]["reading"],
        "[count of (its materials where (Name is 'a' or (Name is 'b' and Category is 'c')))] must be 1"
    );
}

#[test]
fn a_rule_about_all_models_sees_them_all() {
    let folder = Folder::new().with("a.ifc", model(BRICK_WALL)).with("b.ifc", model(BRICK_WALL));
    let editor = Editor::on(folder, &["a.ifc", "b.ifc"]);
    let text = feature("Given an .IfcWall.\nThen [count of all .IfcWall.] must be 1");
    for (tags, verdict, count) in [("", "passes", "1"), ("@all-models", "fails", "2")] {
        let table = &editor.preview(&format!("{tags}\n{text}"))["preview"]["table"];
        assert_eq!((&table["counts"], &table["rows"][1]["cells"][0][0]), (&json!({verdict: 2}), &json!([count])));
    }
}

#[test]
fn the_model_s_own_names_are_offered() {
    let editor = Editor::start();
    for (before, after, text) in [
        ("Given an .IfcWa", "", "IfcWall."),
        ("And [property 'ext", "", "'IsExternal'"),
        ("And [property 'IsExtrnal", "'] is true", "'IsExternal'"),
        ("And [property 'IsExternal' in '", "", "'Pset_WallCommon'"),
        ("And some of [Name of its materials] is '", "", "'Brick'"),
        ("And [Name] is 'Bo", "", "\"Bob's\""),
        ("And [Name of its stor", "", "its storey"),
        ("And [Descr", "", "Description"),
        ("Then [Name] must be uni", "", "must be unique"),
    ] {
        let choices = editor
            .ask("POST /v1/completions", json!({"above": "Given an .IfcWall.\n", "before": before, "after": after}));
        assert_eq!(choices[0]["text"], text, "{before}: {choices}");
    }
}

#[test]
fn the_next_edit_cancels_a_slow_rule() {
    let walls = String::from_iter((1..30_000).map(|number| format!("#{number}=IFCWALL('',$,'{number}',$,$,$,$,$,$);")));
    let editor = Editor::on(Folder::new().with("a.ifc", model(&walls)), &["a.ifc"]);
    let steps =
        "Given an .IfcWall.\nThen [count of all .IfcWall. where Name is not Name of the element] must be at least 1";
    let slow = editor.send("POST /v1/preview", &editor.headers(), &draft(&feature(steps)));
    let slow = std::thread::spawn(|| Answer::from(slow));
    while !slow.is_finished() {
        Answer::from(editor.send("POST /v1/preview", &editor.headers(), &draft("Feat")));
    }
    assert_eq!(slow.join().unwrap().status, 409);
}

#[test]
fn every_rule_to_start_from_loads_without_a_mistake() {
    let editor = Editor::start();
    let starters = column(&editor.ask("GET /v1/feature", Value::Null)["starters"], "text");
    assert!(starters.as_array().unwrap().len() > 40);
    for text in starters.as_array().unwrap().iter().map(|text| text.as_str().unwrap()) {
        assert!(text.contains("Feature: OWN001 - "), "{text}");
        assert_eq!(editor.preview(text)["lints"], json!([]), "{text}");
    }
}
