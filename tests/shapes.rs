//! Shapes as rules and the take-off see them.
#![cfg(feature = "shapes")]

mod common;

use std::fmt::Write as _;

use common::{Folder, feature, model};
use serde_json::{Value, json};

/// A model of blocks, in metres. A block's records take the ten numbers from its own.
#[derive(Default)]
struct Blocks(String);

impl Blocks {
    fn block(mut self, own: u64, entity: &str, [x, y, z]: [f64; 3], [length, width, height]: [f64; 3]) -> Blocks {
        let [a, b, c, d, e, f] = [1, 2, 3, 4, 5, 6].map(|step| own + step);
        let rest = if entity == "IFCSPACE" { ",$,$" } else { "" };
        _ = writeln!(
            self.0,
            "#{a}=IFCCARTESIANPOINT(({x:?},{y:?},{z:?}));#{b}=IFCAXIS2PLACEMENT3D(#{a},$,$);\
             #{c}=IFCBLOCK(#{b},{length:?},{width:?},{height:?});#{d}=IFCCSGSOLID(#{c});\
             #{e}=IFCSHAPEREPRESENTATION($,'Body','CSG',(#{d}));#{f}=IFCPRODUCTDEFINITIONSHAPE($,$,(#{e}));\
             #{own}={entity}('{own:022}',$,$,$,$,$,#{f},$,${rest});"
        );
        self
    }

    fn with(self, records: &str) -> Blocks {
        Blocks(self.0 + records)
    }

    fn file(&self) -> String {
        model(&self.0)
    }

    /// The status, and each finding or else the reason.
    fn judged(&self, steps: &str) -> String {
        let folder = Folder::new().with("m.ifc", self.file()).with("a.feature", feature(steps));
        let rule = &folder.check(&["m.ifc", "--rules", "a.feature"]).1["models"][0]["rules"][0];
        let findings = rule["findings"].as_array().unwrap().iter();
        let mut told =
            Vec::from_iter(findings.map(|own| format!("#{} {}", own["instance"], own["message"].as_str().unwrap())));
        told.extend(rule["reason"].as_str().map(String::from));
        format!("{}: {}", rule["status"].as_str().unwrap(), told.join(" | "))
    }
}

/// A wall of 5 by 0.2 by 3, #10.
fn wall() -> Blocks {
    Blocks::default().block(10, "IFCWALL", [0.0; 3], [5.0, 0.2, 3.0])
}

const NO_CLASH: &str = "Given an .IfcElement.\nAnd [it] is physical and [it] has a shape\nThen [it] must not run into [all .IfcElement. where it is physical]";
const UNSUPPORTED: &str = "#91=IFCHALFSPACESOLID(#94,.T.);#94=IFCPLANE(#12);#92=IFCSHAPEREPRESENTATION($,'Body','CSG',(#91));\
                           #93=IFCPRODUCTDEFINITIONSHAPE($,$,(#92));#90=IFCBEAM('',$,$,$,$,$,#93,$,$);";
const OPEN: &str = "#84=IFCCARTESIANPOINTLIST3D(((9.,0.,0.),(10.,0.,0.),(9.,1.,0.)));#81=IFCTRIANGULATEDFACESET(#84,$,$,((1,2,3)),$);\
                    #82=IFCSHAPEREPRESENTATION($,'Body','Tessellation',(#81));#83=IFCPRODUCTDEFINITIONSHAPE($,$,(#82));\
                    #80=IFCSLAB('',$,$,$,$,$,#83,$,$);";

#[test]
fn a_shape_is_measured() {
    let facts = "[volume] is 3 m3 and [surface area] is 33.2 m2 and [plan area] is 1 m2 and [top] is 3 m and [bottom] is 0 \
                 and [height] is 3 m and [box length] is 5 m and [box width] is 200 mm and [greatest x - least x] is 5 m \
                 and [distance to all .IfcElement.] is 1.5 m";
    let blocks =
        wall().block(20, "IFCCOLUMN", [6.5, 0.0, 0.0], [1.0; 3]).block(30, "IFCBEAM", [0.0, 4.0, 0.0], [1.0; 3]);
    assert_eq!(blocks.judged(&format!("Given an .IfcWall.\nThen {facts}")), "passed: ");
    assert_eq!(
        blocks.judged("Given an .IfcWall.\nThen [it] must not be nearer than 2 m to [all .IfcElement.]"),
        "error: #10 is 1.5 m from #20 IfcColumn, needs at least 2 m"
    );
    let count =
        "Given an .IfcWall.\nThen [count of all .IfcElement. where it is nearer than 4 m to the element] must be 2";
    assert_eq!(blocks.judged(count), "passed: ");
}

#[test]
fn a_clash_is_one_finding_that_names_both() {
    let blocks = wall().block(20, "IFCSLAB", [-1.0, -1.0, -0.2], [9.0, 9.0, 0.22]).block(
        30,
        "IFCWALL",
        [5.0, 0.0, 0.02],
        [2.0, 0.2, 3.0],
    );
    let told = blocks.judged(NO_CLASH);
    assert!(
        told.starts_with("error: #10 runs into #20 IfcSlab, at least 20 mm deep, at (") && !told.contains('|'),
        "{told}"
    );
    let folder = Folder::new().with("m.ifc", blocks.file()).with("a.feature", feature(NO_CLASH));
    let other = &folder.check(&["m.ifc", "--rules", "a.feature"]).1["models"][0]["rules"][0]["findings"][0]["other"];
    assert_eq!([&other["model"], &other["instance"], &other["at"][2]], [&json!("m.ifc"), &json!(20), &json!(0.01)]);
    assert_eq!(blocks.judged(&format!("{NO_CLASH} by more than 25 mm")), "passed: ");
    assert!(
        blocks
            .judged("Given an .IfcSlab.\nThen [it] must not run into [all .IfcWall.]")
            .starts_with("error: #20 runs into #10")
    );
}

#[test]
fn a_host_and_the_parts_of_a_whole_are_left_alone_unless_asked() {
    let pair = || wall().block(20, "IFCPLATE", [1.0, 0.0, 0.0], [1.0, 0.2, 2.0]);
    let hosted = pair().with(
        "#1=IFCOPENINGELEMENT('',$,$,$,$,$,$,$,$);#2=IFCRELVOIDSELEMENT('',$,$,$,#10,#1);#3=IFCRELFILLSELEMENT('',$,$,$,#1,#20);",
    );
    let assembled = pair().with("#1=IFCCURTAINWALL('',$,$,$,$,$,$,$,$);#2=IFCRELAGGREGATES('',$,$,$,#1,(#10,#20));");
    for blocks in [&hosted, &assembled] {
        assert_eq!(blocks.judged(NO_CLASH), "passed: ");
        assert!(blocks.judged(&format!("{NO_CLASH} even if related")).contains("#10 runs into #20"));
    }
    assert!(hosted.judged("Given an .IfcPlate.\nThen [it] must not run into [its host]").contains("#20 runs into #10"));
    assert_eq!(assembled.judged("Given an .IfcCurtainWall.\nThen [height] must be 3 m"), "passed: ");
}

#[test]
fn what_lies_outside_its_space_is_told_how_far() {
    let blocks = wall().block(20, "IFCSPACE", [0.0, -1.0, 0.0], [4.7, 3.0, 3.0]);
    let within = |list: &str| blocks.judged(&format!("Given an .IfcWall.\nThen [it] must lie within {list}"));
    assert!(within("[all .IfcSpace.]").starts_with("error: #10 reaches 300 mm out of #20 IfcSpace"));
    assert_eq!(within("[all .IfcSpace.], give or take 0.3 m"), "passed: ");
    assert_eq!(within("[its space]"), "error: #10 has no space");
    assert_eq!(within("[all .IfcSlab.]"), "error: #10 lies within none of all .IfcSlab.");
}

#[test]
fn a_shape_that_is_missing_open_or_unusable_never_passes() {
    let told = wall().with(UNSUPPORTED).judged("Given an .IfcWall.\nThen [it] must not run into [all .IfcBeam.]");
    assert!(
        told.starts_with("undecided") && told.contains("#90 IfcBeam has a shape that cannot be made: #91"),
        "{told}"
    );
    for steps in ["Then [volume] must be at most 9 m3", "And [volume] is more than 9 m3\nThen [Name] must be given"] {
        let told = wall().with(OPEN).judged(&format!("Given an .IfcElement.\n{steps}"));
        assert!(told.starts_with("undecided") && told.contains("#80 IfcSlab has a shape that is not closed"), "{told}");
    }
    let bare = wall().with("#1=IFCBEAM('',$,$,$,$,$,$,$,$);");
    for condition in
        ["[height] must be at most 9 m", "[it] must not run into [all .IfcWall.]", "[it] must have a shape"]
    {
        assert!(bare.judged(&format!("Given an .IfcBeam.\nThen {condition}")).starts_with("error: #1 has no shape"));
    }
    assert!(wall().judged("Given an .IfcMaterial.\nThen [height] must be given").contains("has no shape"));
}

#[test]
fn a_shape_that_cannot_be_made_costs_no_verdict_when_it_is_out_of_reach() {
    let spoilt = |x: f64| {
        let blocks =
            wall().block(20, "IFCBEAM", [x, 0.0, 0.0], [1.0; 3]).with("#30=IFCBOOLEANRESULT(.DIFFERENCE.,#23,#11);");
        Blocks(blocks.0.replace("IFCCSGSOLID(#23)", "IFCCSGSOLID(#30)"))
    };
    for steps in [
        "Given an .IfcWall.\nThen [it] must not run into [all .IfcBeam.]",
        "Given an .IfcBeam.\nThen [it] must not run into [all .IfcWall.]",
    ] {
        assert_eq!(spoilt(9.0).judged(steps), "passed: ");
        assert!(spoilt(1.0).judged(steps).starts_with("undecided"));
    }
    let column = |x| spoilt(9.0).block(40, "IFCCOLUMN", [x, 0.0, 0.0], [1.0; 3]);
    let distance = "Given an .IfcWall.\nThen [distance to all .IfcElement.] must be at least 1 m";
    assert_eq!(column(6.0).judged(distance), "passed: ");
    assert!(column(20.0).judged(distance).starts_with("undecided"));
}

#[test]
fn only_a_fault_of_the_file_is_a_finding_of_an_unusable_shape() {
    let steps = "Given an .IfcBeam.\nThen [it] must have a closed shape";
    assert!(wall().with(UNSUPPORTED).judged(steps).starts_with("error: #90 has a shape that cannot be made"));
    let beyond = UNSUPPORTED.replace("IFCHALFSPACESOLID(#94,.T.)", "IFCLIGHTSOURCEAMBIENT($,$,$,$)");
    assert!(wall().with(&beyond).judged(steps).starts_with("undecided"));
}

#[test]
fn what_its_opening_removes_has_no_shape_and_a_heap_is_counted_in_part() {
    let steps =
        "Given an .IfcWall.\nAnd [it] has a shape\nThen [it] must not have the same shape and place as [all .IfcWall.]";
    let removed =
        wall().block(20, "IFCOPENINGELEMENT", [0.0; 3], [5.0; 3]).with("#1=IFCRELVOIDSELEMENT('',$,$,$,#10,#20);");
    assert_eq!(removed.judged(steps), "not_applicable: ");
    let heap =
        (1..=60).fold(Blocks::default(), |blocks, count| blocks.block(10 * count, "IFCWALL", [0.0; 3], [1.0; 3]));
    assert!(
        heap.judged(steps)
            .starts_with("error: #10 has the same shape and place as #20 IfcWall, and likewise with over 50 more")
    );
}

#[test]
fn models_stand_where_their_map_conversions_put_them() {
    let on_map =
        |figures: &str| format!("#1=IFCPROJECTEDCRS('EPSG:25832',$,$,$,$,$,$);#2=IFCMAPCONVERSION($,#1,{figures},$);");
    let steps = feature("Given an .IfcWall.\nThen [it] must not run into [all .IfcBeam.]");
    let judged = |conversion: &str| {
        // Turned by a quarter and moved, it reaches from (1, -0.5, 2) to (2, 0.5, 3).
        let beam = Blocks::default().block(20, "IFCBEAM", [-0.5, 98.0, -8.0], [1.0; 3]).with(conversion);
        let folder = Folder::new().with("a.feature", format!("@all-models\n{steps}"));
        let folder = folder.with("a.ifc", wall().with(&on_map("5.E5,54.E5,0.,$,$")).file()).with("b.ifc", beam.file());
        folder.check(&["a.ifc", "b.ifc", "--rules", "a.feature"]).1["models"][0]["rules"][0].clone()
    };
    let moved = judged(&on_map("500100.,54.E5,10.,0.,1."));
    assert_eq!(moved["status"], "error");
    assert!(
        moved["remarks"]
            .to_string()
            .contains("the origin of b.ifc is 100.499 m from this model's and turned by 90.000°")
    );
    let unplaced = judged("");
    assert_eq!(unplaced["status"], "passed");
    assert!(unplaced["remarks"].to_string().contains("This model has a map conversion, unlike b.ifc"));
    assert_eq!(judged(&on_map("5.E5,54.E5,0.,1.,0."))["remarks"], json!([]));
}

#[test]
fn a_provision_for_a_void_is_not_physical_in_any_schema() {
    let proxies = "#1=IFCBUILDINGELEMENTPROXY('',$,$,$,'ProvisionForVoid',$,$,$,$);#2=IFCBUILDINGELEMENTPROXY('',$,$,$,'Provisional',$,$,$,$);";
    let told = Blocks(proxies.into()).judged("Given an .IfcElement.\nAnd [it] is physical\nThen [Name] must be given");
    assert!(told.starts_with("error: #2 ") && !told.contains('|'), "{told}");
}

#[test]
fn a_space_stands_on_the_slab_below_it_and_not_on_the_next() {
    let blocks = wall().block(20, "IFCSLAB", [0.0, 0.0, -0.2], [5.0, 4.0, 0.2]);
    let blocks =
        blocks.block(30, "IFCSPACE", [0.0, 0.2, 0.0], [5.0, 3.0, 3.0]).block(40, "IFCSPACE", [5.0, 0.0, 0.0], [3.0; 3]);
    assert_eq!(
        blocks.judged("Given an .IfcSpace.\nThen [it] must stand on [all .IfcSlab.]"),
        "error: #40 stands on none of all .IfcSlab."
    );
}

#[test]
fn whole_build_ups_are_compared_as_sequences() {
    let layers = |own: u64, inner: f64| {
        let [a, b, set, link] = [1, 2, 3, 4].map(|step| own + step);
        format!(
            "#{own}=IFCWALL('',$,'A',$,$,$,$,$,$);#{a}=IFCMATERIALLAYER($,0.1,$,$,$,$,$);#{b}=IFCMATERIALLAYER($,{inner},$,$,$,$,$);\
             #{set}=IFCMATERIALLAYERSET((#{a},#{b}),$,$);#{link}=IFCRELASSOCIATESMATERIAL('',$,$,$,(#{own}),#{set});"
        )
    };
    let steps = "Given an .IfcWall.\nThen [sequence of Thickness of its layers] must be identical per [Name]";
    let judged = |inner| Blocks(layers(10, 0.2) + &layers(20, inner)).judged(steps);
    assert_eq!(judged(0.2), "passed: ");
    assert!(judged(0.3).starts_with("error: #10 has Thickness '0.1 m | 0.2 m', but #20"), "{}", judged(0.3));
}

#[test]
fn a_folder_that_is_called_coordination_is_still_the_user_s_pack() {
    let own = feature("Given an .IfcWall.\nThen [Name] must be given");
    let folder = Folder::new().with("m.ifc", wall().file());
    let first_rule = |folder: &Folder| {
        folder.check(&["m.ifc", "--rules", "coordination"]).1["models"][0]["rules"][0]["code"].clone()
    };
    assert_eq!(first_rule(&folder), "COO001");
    assert_eq!(first_rule(&folder.with("coordination/a.feature", own)), "TST001");
}

/// A cavity wall, a column of two materials, a stair in two parts, and four things of which something is unknown.
fn stock() -> Folder {
    let cube = |blocks: Blocks, (own, entity): (u64, &str)| blocks.block(own, entity, [own as f64, 0.0, 0.0], [1.0; 3]);
    let cubes =
        [(20, "IFCCOLUMN"), (30, "IFCMEMBER"), (40, "IFCMEMBER"), (50, "IFCBEAM"), (60, "IFCBEAM"), (70, "IFCSPACE")];
    let blocks = cubes.into_iter().fold(wall(), cube).with(OPEN).with(UNSUPPORTED).with(
        "#101=IFCMATERIAL('Brick',$,$);#102=IFCMATERIAL('=Steel',$,'steel');#103=IFCMATERIAL('Oak',$,$);
#104=IFCPROPERTYSINGLEVALUE('MassDensity',$,IFCMASSDENSITYMEASURE(1800.),$);#105=IFCMATERIALPROPERTIES('Pset_MaterialCommon',$,(#104),#101);
#110=IFCMATERIALLAYER(#101,0.1,$,$,$,$,$);#111=IFCMATERIALLAYER($,0.04,.T.,$,$,$,$);#112=IFCMATERIALLAYER(#103,0.06,.U.,$,$,$,$);
#113=IFCMATERIALLAYERSET((#110,#111,#112),$,$);#114=IFCRELASSOCIATESMATERIAL('',$,$,$,(#10),#113);
#120=IFCMATERIALCONSTITUENT($,$,#101,0.9,$);#121=IFCMATERIALCONSTITUENT($,$,#102,0.1,$);
#122=IFCMATERIALCONSTITUENTSET($,$,(#120,#121));#123=IFCRELASSOCIATESMATERIAL('',$,$,$,(#20),#122);
#130=IFCSTAIR('',$,$,$,$,$,$,$,$);#131=IFCRELAGGREGATES('',$,$,$,#130,(#30,#40));#132=IFCRELASSOCIATESMATERIAL('',$,$,$,(#130,#80),#103);
#140=IFCMATERIALLIST((#101,#103));#141=IFCRELASSOCIATESMATERIAL('',$,$,$,(#50),#140);
#150=IFCQUANTITYVOLUME('NetVolume',$,$,0.25,$);#151=IFCELEMENTQUANTITY('',$,'BaseQuantities',$,$,(#150));
#152=IFCRELDEFINESBYPROPERTIES('',$,$,$,(#80,#130),#151);",
    );
    Folder::new().with("m.ifc", blocks.file()).with("densities.csv", "material;density (t/m3)\nSTEEL;7,85\nBrick;1\n")
}

#[test]
fn a_take_off_shares_volumes_and_guesses_nothing() {
    let folder = stock();
    let run = |more: &[&str]| folder.run(&[&["takeoff", "m.ifc", "--densities", "densities.csv"], more].concat()).out;
    let takeoff: Value = serde_json::from_str(&run(&["--format", "json"])).unwrap();
    let columns = |list: &str, keys: &[&str]| {
        Value::from_iter(
            takeoff[list]
                .as_array()
                .unwrap()
                .iter()
                .map(|row| Value::from_iter(keys.iter().map(|&key| row[key].clone()))),
        )
    };
    assert_eq!(
        columns("materials", &["material", "volume", "declared_volume", "layer_area", "mass"]),
        json!([["Oak", 3.15, 0.25, 15.0, null], ["Brick", 2.4, 0.0, 15.0, 4320.0], ["=Steel", 0.1, 0.0, null, 785.0]])
    );
    assert_eq!(
        columns("unknown", &["kind", "volume"]),
        json!([
            ["takeoff-no-density", 3.15],
            ["takeoff-no-material", 1.0],
            ["takeoff-no-mesh", null],
            ["takeoff-no-share", 1.0]
        ])
    );
    assert_eq!(takeoff["coverage"]["air_gap_volume"], 0.6);
    assert_eq!(run(&["--format", "json", "--jobs", "1"]), run(&["--format", "json", "--jobs", "5"]));
    insta::assert_snapshot!("takeoff_text", run(&[]));
    insta::assert_snapshot!("takeoff_csv", run(&["--format", "csv", "--by", "class,material"]));
}

#[test]
fn a_take_off_refuses_a_bad_table_and_tells_of_a_lost_model() {
    let folder = stock().with("bad.csv", "Oak,700 mm\n");
    let ran = folder.run(&["takeoff", "m.ifc", "--densities", "bad.csv"]);
    assert!(ran.code == 2 && ran.err.contains("'bad.csv' has '700 mm' in cell B1"), "{}", ran.err);
    let folder = folder.with("mixed.csv", "Oak;700,5\nBrick;1.800\n");
    assert!(folder.run(&["takeoff", "m.ifc", "--densities", "mixed.csv"]).err.contains("has '1.800' in cell B2"));
    let ran = folder.run(&["takeoff", "m.ifc", "gone.ifc"]);
    assert!(ran.code == 2 && ran.out.contains("Oak") && ran.err.contains("gone.ifc"), "{}", ran.err);
}

#[test]
fn the_page_has_a_take_off_only_when_shapes_were_used() {
    let page = |pack| stock().run(&["check", "m.ifc", "--rules", pack, "--format", "html"]).out;
    assert_eq!(
        ["standard", "materials", "coordination"].map(|pack| page(pack).contains("<h2>Take-off")),
        [false, false, true]
    );
}

/// The rooms #10 and #20 with the door #40 between them, the room #30 at a corner of #20, and the table #50 in #10.
fn rooms() -> Blocks {
    let blocks = Blocks::default()
        .block(10, "IFCSPACE", [0.0; 3], [4.0, 4.0, 3.0])
        .block(20, "IFCSPACE", [4.2, 0.0, 0.0], [4.0, 4.0, 3.0])
        .block(30, "IFCSPACE", [8.4, 4.2, 0.0], [4.0, 4.0, 3.0])
        .block(40, "IFCDOOR", [4.05, 1.0, 0.0], [0.1, 1.0, 2.0])
        .block(50, "IFCFURNITURE", [3.0, 3.0, 0.0], [1.0; 3])
        .block(60, "IFCWALL", [0.0, -0.2, 0.0], [8.2, 0.2, 3.0]);
    Blocks(blocks.0.replace("#46,$,$);", "#46,$,$,$,$,$,$);"))
}

#[test]
fn rooms_are_found_by_their_shapes() {
    for steps in [
        "Given an .IfcDoor.\nThen [count of its rooms] must be 2\nAnd [its rooms] must be given",
        "Given an .IfcWall.\nThen [count of its rooms] must be 2",
        "Given an .IfcFurniture.\nThen [count of its rooms] must be 1",
        "Given an .IfcSpace.\nAnd [least x] is 0\nThen [count of its room elements] must be 3",
    ] {
        assert_eq!(rooms().judged(steps), "passed: ", "{steps}");
    }
    let alone = rooms().judged("Given an .IfcSpace.\nThen [count of its adjacent rooms] must be 1");
    assert!(alone.starts_with("error: #30 ") && !alone.contains('|'), "{alone}");
}

#[test]
fn rooms_that_cannot_be_told_are_no_pass() {
    for (record, steps) in [
        ("#90=IFCBEAM('',$,$,$,$,$,$,$,$);", "Given an .IfcBeam.\nThen [count of its rooms] must be 0"),
        ("#90=IFCSPACE('',$,$,$,$,$,$,$,$,$,$);", "Given an .IfcWall.\nThen [count of its rooms] must be 2"),
        (
            "#90=IFCSPACE('',$,$,$,$,$,$,$,$,$,$);",
            "Given an .IfcSpace.\nThen [count of its room elements] must be at most 9",
        ),
    ] {
        let verdict = rooms().with(record).judged(steps);
        assert!(verdict.starts_with("undecided") && verdict.contains("shape"), "{verdict}");
    }
}

#[test]
fn a_duct_finds_the_room_of_another_model() {
    let duct = Blocks::default().block(10, "IFCDUCTSEGMENT", [1.0, 1.0, 2.5], [5.0, 0.2, 0.2]);
    let rule = format!("@all-models\n{}", feature("Given an .IfcDuctSegment.\nThen [count of its rooms] must be 2"));
    let folder = Folder::new().with("a.ifc", duct.file()).with("b.ifc", rooms().file()).with("a.feature", rule);
    let report = folder.check(&["a.ifc", "b.ifc", "--rules", "a.feature"]).1;
    assert_eq!(report["models"][0]["rules"][0]["status"], "passed");
}
