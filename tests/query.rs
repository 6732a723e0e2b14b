//! `ifc-rules query`, and the library's `Query`.

mod common;

use common::{Folder, feature, flagged, model, sample};
use ifc_rules::{Format, Input, Query, QueryValue};
use serde_json::{Value, json};

/// Four doors in millimetres. The type of #1 and #2 has a rating, which #2 overrides. #4 has neither width nor properties.
const DOORS: &str = "\
#1=IFCDOOR('0000000000000000000001',$,'=A',$,$,$,$,$,2100.,900.,$,$,$);
#2=IFCDOOR('0000000000000000000002',$,'B\\X\\1B',$,$,$,$,$,2100.,900.0001,$,$,$);
#3=IFCDOOR('0000000000000000000003',$,'C',$,$,$,$,$,2100.,700.,$,$,$);
#4=IFCDOOR('0000000000000000000004',$,'D',$,$,$,$,$,$,$,$,$,$);
#10=IFCPROPERTYSINGLEVALUE('FireRating',$,IFCLABEL('EI30'),$);
#11=IFCPROPERTYSINGLEVALUE('IsExternal',$,IFCBOOLEAN(.T.),$);
#12=IFCPROPERTYSET('0000000000000000000012',$,'Pset_DoorCommon',$,(#10,#11));
#13=IFCDOORTYPE('0000000000000000000013',$,'T',$,$,(#12),$,$,$,.DOOR.,.NOTDEFINED.,$,$);
#14=IFCRELDEFINESBYTYPE('0000000000000000000014',$,$,$,(#1,#2),#13);
#15=IFCPROPERTYSINGLEVALUE('FireRating',$,IFCLABEL('EI60'),$);
#16=IFCPROPERTYSET('0000000000000000000016',$,'Pset_DoorCommon',$,(#15));
#17=IFCRELDEFINESBYPROPERTIES('0000000000000000000017',$,$,$,(#2,#3),#16);
#20=IFCMATERIAL('Oak',$,$);
#21=IFCMATERIAL('Glass',$,$);
#22=IFCMATERIALLIST((#20,#21));
#23=IFCRELASSOCIATESMATERIAL('0000000000000000000023',$,$,$,(#1),#22);
#24=IFCRELASSOCIATESMATERIAL('0000000000000000000024',$,$,$,(#3),#20);
#30=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);
#31=IFCUNITASSIGNMENT((#30));
#32=IFCPROJECT('0000000000000000000032',$,'P',$,$,$,$,$,#31);";

fn doors() -> Folder {
    Folder::new().with("a.ifc", model(DOORS))
}

fn query(folder: &Folder, arguments: &[&str]) -> Value {
    let ran = folder.run(&[&["query", "--format", "json"], arguments].concat());
    assert_eq!((ran.code, ran.err.as_str()), (0, ""));
    serde_json::from_str(&ran.out).unwrap()
}

fn each(list: &Value, field: &str) -> Value {
    list.as_array().unwrap().iter().map(|member| member[field].clone()).collect()
}

#[test]
fn a_row_has_measures_in_si_instances_as_numbers_lists_as_arrays_and_null_for_what_is_missing() {
    let values =
        ["OverallHeight", "property 'FireRating'", "its type", "[Name of its materials]", "count of its materials"];
    let result = query(&doors(), &[&["a.ifc", "--class", "IfcDoor", "--show"][..], &values].concat());
    assert_eq!(
        (each(&result["rows"], "instance"), &result["rows"][0]["model"]),
        (json!([1, 2, 3, 4]), &json!("a.ifc"))
    );
    let expected = json!([
        [2.1, "EI30", 13, ["Oak", "Glass"], 2],
        [2.1, "EI60", 13, [], 0],
        [2.1, "EI60", null, ["Oak"], 1],
        [null, null, null, [], 0]
    ]);
    assert_eq!(each(&result["rows"], "values"), expected);
    assert_eq!(result["units"], json!(["m", null, null, null, ""]));
}

#[test]
fn a_filter_keeps_and_leaves_out_what_it_does_in_a_rule() {
    for condition in
        ["[property 'IsExternal'] is true", "[OverallWidth] is less than 800 mm", "it has the material 'Oak'"]
    {
        let rule = feature(&format!("Given an .IfcDoor.\nAnd {condition}\nThen [Tag] must be given"));
        let folder = doors().with("a.feature", rule);
        let (_, report) = folder.check(&["a.ifc", "--rules", "a.feature"]);
        let rule = &report["models"][0]["rules"][0];
        let result = query(&folder, &["a.ifc", "--class", "IfcDoor", "--where", condition, "--show", "Name"]);
        assert!(!flagged(rule).is_empty());
        assert_eq!((each(&result["rows"], "instance"), &result["left_out"]), (json!(flagged(rule)), &rule["left_out"]));
    }
    let text = doors().run(&["query", "a.ifc", "--class", "IfcDoor", "--where", "[property 'IsExternal'] is true"]).out;
    assert!(text.contains("a.ifc: 4 IfcDoor → 2 kept; 2 left out: 2 have no IsExternal"), "{text}");
}

#[test]
fn an_empty_answer_says_why() {
    let remarks = |arguments: &[&str]| query(&doors(), &[&["a.ifc"], arguments].concat())["remarks"].to_string();
    assert!(remarks(&["--class", "IfcPile"]).contains("the model has no IfcPile"));
    assert!(remarks(&["--class", "IfcDoor", "--show", "property 'Firerating'"]).contains("3 have 'FireRating'"));
    assert!(remarks(&["--where", "[property 'FireRating'] is '30'"]).contains("'EI60' (2) and 'EI30' (1)"));
}

#[test]
fn groups_use_the_equality_of_rules_and_count_what_their_totals_lack() {
    let folder = doors().with("b.ifc", model(DOORS));
    let result = query(&folder, &["a.ifc", "b.ifc", "--class", "IfcDoor", "--by", "OverallWidth"]);
    assert_eq!(each(&result["groups"], "count"), json!([2, 4, 2]));
    assert_eq!(result["groups"][2]["keys"], json!([null]));

    let show = ["--show", "OverallHeight", "property 'FireRating'"];
    let result =
        query(&folder, &[&["a.ifc", "--class", "IfcDoor", "--by", "Name of its materials"][..], &show].concat());
    let expected = json!([
        {"keys": ["Glass"], "count": 1, "totals": [2.1, ["EI30"]], "missing": [0, 0]},
        {"keys": ["Oak"], "count": 2, "totals": [4.2, ["EI30", "EI60"]], "missing": [0, 0]},
        {"keys": [null], "count": 2, "totals": [2.1, ["EI60"]], "missing": [1, 1]},
    ]);
    assert_eq!((&result["groups"], &result["total"]["count"]), (&expected, &json!(4)));
}

#[test]
fn each_row_of_the_overview_is_a_value_that_gives_those_counts() {
    let folder = doors();
    for path in ["a.ifc", &sample("house.ifc")] {
        let overview = query(&folder, &[path, "--class", "IfcElement"])["overview"].clone();
        let values = each(&overview, "value");
        assert!(values.as_array().unwrap().contains(&json!("Name of its materials")), "{values}");
        for row in overview.as_array().unwrap().iter().filter(|row| row["kind"] != "attribute") {
            let grouped = query(&folder, &[path, "--class", "IfcElement", "--by", row["value"].as_str().unwrap()]);
            let known = grouped["groups"].as_array().unwrap().iter().filter(|group| !group["keys"][0].is_null());
            let counts = Vec::from_iter(known.map(|group| json!({"value": group["keys"][0], "count": group["count"]})));
            assert_eq!(row["distinct"], counts.len(), "{row}");
            assert!(row["commonest"].as_array().unwrap().iter().all(|entry| counts.contains(entry)), "{row}");
        }
    }
    let text = folder.run(&["query", "a.ifc", "--class", "IfcDoor"]).out;
    let line = text.lines().find(|line| line.starts_with("property 'FireRating' in 'Pset_DoorCommon'")).unwrap();
    assert!(line.ends_with("3         'EI60' (2), 'EI30' (1)"), "{text}");
}

#[test]
fn text_from_a_model_stays_text() {
    let (folder, arguments) = (doors(), ["query", "a.ifc", "--class", "IfcDoor", "--show", "Name", "OverallHeight"]);
    let text = folder.run(&arguments).out;
    assert!(text.contains(r"'B\u{1b}'") && !text.contains('\x1b'), "{text}");
    let csv = folder.run(&[&arguments[..], &["--format", "csv"]].concat()).out;
    let start = "\u{FEFF}model,instance,entity,global_id,name,Name,OverallHeight (m)\r\na.ifc,1,IfcDoor,0000000000000000000001,'=A,'=A,2.1\r\n";
    assert!(csv.starts_with(start), "{csv}");
    assert_eq!(folder.run(&[&arguments[..], &["--output", "a.xlsx"]].concat()).code, 0);
    let mut book = zip::ZipArchive::new(std::fs::File::open(folder.path("a.xlsx")).unwrap()).unwrap();
    let sheet = std::io::read_to_string(book.by_name("xl/worksheets/sheet1.xml").unwrap()).unwrap();
    assert!(sheet.contains("<t>=A</t>") && sheet.contains("<v>2.1</v>") && !sheet.contains("<f>"), "{sheet}");
}

#[test]
fn a_value_may_be_named_or_come_from_a_table() {
    let folder = doors().with("tables/widths.csv", "rating,width (mm)\nEI30,500\nEI60,1000\n");
    let named = "[column 'width' of 'widths.csv' for property 'FireRating'] is called 'least'";
    let result =
        query(&folder, &["a.ifc", "--class", "IfcDoor", "--resources", "tables", "--where", named, "--show", "least"]);
    assert_eq!(each(&result["rows"], "values"), json!([[0.5], [1.0], [1.0], [null]]));
}

#[test]
fn a_mistake_names_its_place_and_an_unreadable_model_does_not_cost_the_others() {
    let folder = doors().with("cut.ifc", model(DOORS).replace("#4=IFCDOOR(", "#4=IFCDOOR(("));
    for (arguments, expected) in [
        (&["--class", "IfcDor"][..], "did you mean IfcDoor?"),
        (&["--show", "Nme"], "`Nme`: "),
        (&["--where", "Name is 'x'"], "write `[Name] is 'x'`"),
        (&["--by", "its materials", "its layers"], "`its layers` is a second list"),
        (&["--resources", "nowhere"], "nowhere"),
        (&["--output", "a.ifc", "--format", "csv"], "a.ifc"),
    ] {
        let ran = folder.run(&[&["query", "a.ifc"], arguments].concat());
        assert!(ran.code == 2 && ran.out.is_empty() && ran.err.contains(expected), "{}", ran.err);
    }
    let ran = folder.run(&["query", "none.ifc", "cut.ifc", "a.ifc", "--class", "IfcDoor", "--by", "class"]);
    assert!(
        ran.code == 2 && ran.err.contains("error: none.ifc: ") && ran.err.contains("error: cut.ifc:11:"),
        "{}",
        ran.err
    );
    assert!(ran.out.contains("7 elements"), "{}", ran.out);
}

#[cfg(feature = "shapes")]
#[test]
fn a_value_that_cannot_be_worked_out_is_told_apart_from_a_missing_one() {
    let shape = "#1=IFCWALL('0000000000000000000001',$,$,$,$,$,#2,$,$);#2=IFCPRODUCTDEFINITIONSHAPE($,$,(#3));
        #3=IFCSHAPEREPRESENTATION($,'Body','CSG',(#4));#4=IFCBOOLEANRESULT(.UNION.,#4,#4);
        #5=IFCWALL('0000000000000000000005',$,$,$,$,$,$,$,$);";
    let result = Query::new().class("IfcWall").show("volume").run([Input::bytes("a.ifc", model(shape))]).unwrap();
    let values = Vec::from_iter(result.rows.iter().map(|row| row.values[0].clone()));
    assert_eq!(values, [QueryValue::Undecided, QueryValue::Missing]);
    assert!(result.problems.iter().any(|problem| problem.contains("`volume` could not be worked out for 1 element")));
}

#[test]
fn the_library_writes_what_the_command_does_in_either_language() {
    let query = Query::new().class("IfcDoor").by("class").show("OverallHeight").lang("ja".parse().unwrap());
    let (result, mut text) = (query.run([Input::bytes("a.ifc", model(DOORS))]).unwrap(), Vec::new());
    result.write(Format::Text, &mut text).unwrap();
    let arguments =
        ["query", "a.ifc", "--class", "IfcDoor", "--by", "class", "--show", "OverallHeight", "--lang", "ja"];
    assert_eq!(String::from_utf8(text).unwrap(), doors().run(&arguments).out);
    assert!(doors().run(&arguments).out.contains("6.3 m（値なし1個）"));
    assert_eq!(result.groups[0].keys, [QueryValue::Text("IfcDoor".into())]);
    assert!(result.write(Format::Html, Vec::new()).is_err());
}
