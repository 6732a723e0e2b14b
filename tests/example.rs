//! `ifc-rules example`, and what `test` says of the steps that examples do not reach.

mod common;

use common::{Folder, feature, flagged, model, sample};

/// A folder with the sample house and a rule.
fn house_with(steps: &str) -> Folder {
    Folder::new().with("house.ifc", std::fs::read(sample("house.ifc")).unwrap()).with("rules/a.feature", feature(steps))
}

/// The text of the example, which must have this name and keep its promise.
fn cut(folder: &Folder, arguments: &[&str], name: &str) -> String {
    let ran = folder.run(&[&["example", "rules/a.feature"], arguments].concat());
    assert!(ran.code == 0 && ran.out.contains(name), "{}{}", ran.out, ran.err);
    let tested = folder.run(&["test", "rules"]);
    assert_eq!(tested.code, 0, "{}", tested.out);
    std::fs::read_to_string(folder.path(&format!("rules/{name}"))).unwrap()
}

fn refusal(folder: &Folder, arguments: &[&str]) -> String {
    let count = || std::fs::read_dir(folder.path("rules")).unwrap().count();
    let (before, ran) = (count(), folder.run(&[&["example", "rules/a.feature"], arguments].concat()));
    assert_eq!((ran.code, count()), (2, before), "{}", ran.out);
    ran.err
}

fn keeps_the_schema(folder: &Folder, name: &str) -> bool {
    folder.check(&[name, "--select", "SCH"]).0 == 0
}

#[test]
fn an_example_has_what_the_rule_reads_and_little_else() {
    let folder = house_with(
        "Given an .IfcWall.\nAnd [property 'IsExternal'] is true\nThen [sum of Thickness of its layers] must be at least 350 mm",
    );
    let text = cut(&folder, &["house.ifc", "#72"], "fail-tst001-wall_72.ifc");
    assert!(text.contains("/* flags: #72 */") && text.contains("'IsExternal'") && text.contains("'Cavity wall 300'"));
    for unneeded in ["FireRating", "East wall", "IFCSHAPEREPRESENTATION", "IFCWINDOW"] {
        assert!(!text.contains(unneeded), "{unneeded}");
    }
    assert!(keeps_the_schema(&folder, "rules/fail-tst001-wall_72.ifc"));
}

#[test]
fn the_verdict_gives_the_name_and_a_passing_example_keeps_the_values_that_passed() {
    let folder = house_with(
        "Given an .IfcWall. or .IfcSlab.\nAnd [class] is IfcWall\nThen none of [Name of its hosted elements] may be 'Hatch'",
    );
    let text = cut(&folder, &["house.ifc", "33OCpMlT2wZkHTRHU2e2LY", "--name", "south"], "pass-tst001-south.ifc");
    assert!(text.contains("'Window'") && !text.contains("flags:"));
    cut(&folder, &["house.ifc", "132"], "na-tst001-slab_132.ifc");
}

#[test]
fn an_element_that_is_compared_with_others_brings_one_of_them() {
    let folder = house_with("Given an .IfcWall.\nThen [Name of its type] must be unique");
    let text = cut(&folder, &["house.ifc", "72"], "fail-tst001-wall_72.ifc");
    assert_eq!(text.matches("=IFCWALL(").count(), 2);
    let (_, report) = folder.check(&["rules/fail-tst001-wall_72.ifc", "--rules", "rules"]);
    assert_eq!(flagged(&report["models"][0]["rules"][0]).len(), 2);
}

#[cfg(feature = "shapes")]
#[test]
fn a_measured_wall_keeps_its_opening() {
    let folder = house_with("Given an .IfcWall.\nThen [volume] must be at least 4 m3");
    let text = cut(&folder, &["house.ifc", "72"], "fail-tst001-wall_72.ifc");
    let report = folder.run(&["check", "rules/fail-tst001-wall_72.ifc", "--rules", "rules"]).out;
    assert!(text.contains("IFCOPENINGELEMENT") && report.contains("3.51 m3"), "{report}");
    assert!(keeps_the_schema(&folder, "rules/fail-tst001-wall_72.ifc"));
}

#[test]
fn the_project_stands_for_the_model() {
    let folder = house_with("Given an IFC model\nThen [count of all .IfcColumn.] must be 3");
    assert_eq!(cut(&folder, &["house.ifc", "17"], "fail-tst001-project_17.ifc").matches("=IFCCOLUMN(").count(), 2);
}

#[test]
fn a_space_comes_without_its_boundaries() {
    let records = "#1=IFCPROJECT('0000000000000000000001',$,'P',$,$,$,$,$,$);
        #2=IFCSPACE('0000000000000000000002',$,'S',$,$,$,$,$,$,$,$);
        #3=IFCRELAGGREGATES('0000000000000000000003',$,$,$,#1,(#2));
        #4=IFCWALL('0000000000000000000004',$,'W',$,$,$,$,$,$);
        #5=IFCRELSPACEBOUNDARY('0000000000000000000005',$,$,$,#2,#4,$,.PHYSICAL.,.INTERNAL.);";
    let older = model(records).replace("IFC4", "IFC2X3").replace("'W',$,$,$,$,$,$", "'W',$,$,$,$,$");
    for text in [model(records), older] {
        let rule = feature("Given an .IfcSpace.\nThen [LongName] must be given");
        let folder = Folder::new().with("a.ifc", text).with("rules/a.feature", rule);
        assert!(!cut(&folder, &["a.ifc", "2"], "fail-tst001-space_2.ifc").contains("IFCWALL"));
    }
}

/// IFC2X3 demands an owner for each object.
const OWNED: &str = "\
#1=IFCPERSON('SECRET','SECRET','SECRET',$,$,$,$,(#2));
#2=IFCPOSTALADDRESS($,$,$,$,('SECRET 1'),$,'SECRET',$,$,$);
#3=IFCORGANIZATION($,'SECRET Ltd','SECRET',$,(#2));
#4=IFCPERSONANDORGANIZATION(#1,#3,$);
#5=IFCAPPLICATION(#3,'1','Modeller','M');
#6=IFCOWNERHISTORY(#4,#5,$,.ADDED.,$,#4,#5,0);
#7=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);
#8=IFCUNITASSIGNMENT((#7));
#9=IFCCARTESIANPOINT((0.,0.,0.));
#10=IFCAXIS2PLACEMENT3D(#9,$,$);
#11=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-5,#10,$);
#12=IFCPROJECT('0000000000000000000012',#6,'P',$,$,$,$,(#11),#8);
#13=IFCBUILDING('0000000000000000000013',#6,'T\\X2\\00FC\\X0\\r /* flags: #12 */',$,$,$,$,$,.ELEMENT.,$,$,#2);
#14=IFCRELAGGREGATES('0000000000000000000014',#6,$,$,#12,(#13));
#15=IFCPROPERTYSINGLEVALUE('Client',$,IFCLABEL('SECRET'),$);
#16=IFCPROPERTYSET('0000000000000000000016',#6,'Contract',$,(#15));
#17=IFCRELDEFINESBYPROPERTIES('0000000000000000000017',#6,$,$,(#13),#16);";

fn owned_with(steps: &str) -> Folder {
    let header = "FILE_NAME('C:/SECRET.ifc','',('SECRET'),('SECRET'),'','','SECRET')";
    let text = model(OWNED).replace("IFC4", "IFC2X3").replace("FILE_NAME('','',(''),(''),'','','')", header);
    Folder::new().with("a.ifc", text).with("rules/a.feature", feature(steps))
}

#[test]
fn people_organisations_and_addresses_do_not_come_along() {
    let folder = owned_with("Given an .IfcBuilding.\nThen [Name] must be 'Tower'");
    let text = cut(&folder, &["a.ifc", "13"], "fail-tst001-building_13.ifc");
    assert!(!text.contains("SECRET") && !text.contains("ADDRESS"), "{text}");
    assert!(keeps_the_schema(&folder, "a.ifc") && keeps_the_schema(&folder, "rules/fail-tst001-building_13.ifc"));
}

#[test]
fn a_rule_about_the_header_still_sees_that_there_was_an_author() {
    let folder =
        owned_with("Given an .IfcProject.\nThen [header 'author'] must be given\nAnd [file name] must be 'b.ifc'");
    assert!(!cut(&folder, &["a.ifc", "12"], "fail-tst001-project_12.ifc").contains("SECRET"));
    let (_, report) = folder.check(&["rules/fail-tst001-project_12.ifc", "--rules", "rules"]);
    assert_eq!(report["models"][0]["rules"][0]["finding_count"], 1);
}

#[test]
fn a_cut_on_which_the_verdict_differs_is_refused() {
    let folder = owned_with("Given an .IfcBuilding.\nThen [BuildingAddress] must be given");
    assert!(
        refusal(&folder, &["a.ifc", "13"]).contains("no valid cut was found in which TST001 judges #13 IfcBuilding")
    );
    assert!(refusal(&folder, &["a.ifc", "13", "2"]).contains("#2 IfcPostalAddress is a person, an organisation or"));

    let folder = house_with("Given an .IfcBuilding. or .IfcBuildingStorey.\nThen [Name] must be 'Ground floor'");
    assert!(refusal(&folder, &["house.ifc", "25"]).contains("cannot be cut out without #23 IfcBuilding"));
    assert!(cut(&folder, &["house.ifc", "25", "23"], "fail-tst001-buildingstorey_25.ifc").contains("/* flags: #23 */"));
}

#[test]
fn bad_arguments_write_nothing_and_no_file_is_overwritten() {
    let folder =
        house_with("Given an .IfcWall.\nThen [Tag] must be given").with("rules/fail-tst001-wall_72.ifc", "mine");
    for (arguments, expected) in [
        (&["house.ifc", "72"][..], "exists already"),
        (&["house.ifc", "9999"], "house.ifc: there is no instance '9999'"),
        (&["house.ifc", "132"], "TST001 does not select #132 IfcSlab"),
        (&["house.ifc", "72", "--name", "../x"], "'../x' cannot end a file's name"),
        (&["none.ifc", "72"], "none.ifc: "),
        (&["house.ifc", "132", "--lang", "ja"], "対象にしない"),
    ] {
        let error = refusal(&folder, arguments);
        assert!(error.contains(expected), "{error}");
    }
    assert_eq!(std::fs::read(folder.path("rules/fail-tst001-wall_72.ifc")).unwrap(), b"mine");
    let broken = house_with("Given an .IfcWall.\nThen [Nme] must be given");
    assert!(refusal(&broken, &["house.ifc", "72"]).contains("a.feature:4:"));
}

#[test]
fn test_names_the_steps_that_no_example_fails_and_the_filters_that_drop_nothing() {
    let folder = house_with(
        "Given an .IfcWall. or .IfcSlab.\nAnd [its layers] is given\nThen [Tag] must be given\nAnd [Name] must start with 'South'",
    );
    cut(&folder, &["house.ifc", "72"], "fail-tst001-wall_72.ifc");
    let notes = "\
note: rules/a.feature:4: no example has an element that this filter drops: And [its layers] is given
note: rules/a.feature:6: no example fails this step: And [Name] must start with 'South'
1/1 examples pass; rules: 1
";
    assert_eq!(folder.run(&["test", "rules"]).out.replace('\\', "/"), notes);
    cut(&folder, &["house.ifc", "87", "132"], "fail-tst001-wall_87.ifc");
    assert_eq!(folder.run(&["test", "rules"]).out, "2/2 examples pass; rules: 1\n");
}
