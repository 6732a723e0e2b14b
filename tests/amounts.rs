//! Amounts of materials in rules, in queries and in the take-off, and the tables that they rest on.
#![cfg(feature = "shapes")]

mod common;

use std::io::Write;

use common::{Folder, feature, flagged, model};
use serde_json::{Value, json};

/// Writes a model in metres whose elements are stacks of boxes, all on storey #3 of building #2.
#[derive(Default)]
struct House {
    records: Vec<String>,
    contained: Vec<String>,
}

impl House {
    fn add(&mut self, record: String) -> String {
        self.records.push(format!("#{}={record};", self.records.len() + 100));
        format!("#{}", self.records.len() + 99)
    }

    fn rooted(&mut self, entity: &str, name: &str, rest: &str) -> String {
        self.add(format!("{entity}('{:022}',$,'{name}',$,{rest})", self.records.len() + 100))
    }

    fn material(&mut self, name: &str) -> String {
        self.add(format!("IFCMATERIAL('{name}',$,$)"))
    }

    /// A solid for each volume. Gives the element, its shape and the solids.
    fn shaped(&mut self, entity: &str, name: &str, volumes: &[f64]) -> (String, String, Vec<String>) {
        let solid = |(place, volume): (usize, &f64)| {
            let corner = self.add(format!("IFCCARTESIANPOINT(({}.,0.,0.))", 2 * place));
            let axes = self.add(format!("IFCAXIS2PLACEMENT3D({corner},$,$)"));
            self.add(format!("IFCEXTRUDEDAREASOLID(#20,{axes},#21,{volume:?})"))
        };
        let solids = Vec::from_iter(volumes.iter().enumerate().map(solid));
        let body = self.add(format!("IFCSHAPEREPRESENTATION(#24,'Body','SweptSolid',({}))", solids.join(",")));
        let shape = self.add(format!("IFCPRODUCTDEFINITIONSHAPE($,$,({body}))"));
        let rest = if entity == "IFCREINFORCINGBAR" { ",$,$,$,$,$" } else { "" };
        (self.rooted(entity, name, &format!("$,#25,{shape},$,${rest}")), shape, solids)
    }

    fn element(&mut self, entity: &str, name: &str, volumes: &[f64], material: Option<&str>) -> String {
        let (element, ..) = self.shaped(entity, name, volumes);
        material.inspect(|material| self.give(&element, material));
        self.contained.push(element.clone());
        element
    }

    fn give(&mut self, element: &str, material: &str) {
        self.rooted("IFCRELASSOCIATESMATERIAL", "", &format!("({element}),{material}"));
    }

    /// With the table `t.csv`.
    fn folder(mut self) -> Folder {
        self.rooted("IFCRELCONTAINEDINSPATIALSTRUCTURE", "", &format!("({}),#3", self.contained.join(",")));
        Folder::new().with("m.ifc", model(&format!("{FRAME}{}", self.records.join("\n")))).with("t.csv", TABLE)
    }
}

const FRAME: &str = "\
#1=IFCPROJECT('0000000000000000000001',$,'P',$,$,$,$,(#24),#11);
#2=IFCBUILDING('0000000000000000000002',$,'House',$,$,$,$,$,.ELEMENT.,$,$,$);
#3=IFCBUILDINGSTOREY('0000000000000000000003',$,'Ground',$,$,$,$,$,.ELEMENT.,0.);
#4=IFCRELAGGREGATES('0000000000000000000004',$,$,$,#1,(#2));
#5=IFCRELAGGREGATES('0000000000000000000005',$,$,$,#2,(#3));
#10=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);
#11=IFCUNITASSIGNMENT((#10));
#20=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,1.,1.);
#21=IFCDIRECTION((0.,0.,1.));
#22=IFCCARTESIANPOINT((0.,0.,0.));
#23=IFCAXIS2PLACEMENT3D(#22,$,$);
#24=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-5,#23,$);
#25=IFCLOCALPLACEMENT($,#23);
";

const TABLE: &str = "\
material,pattern,category,density,carbon (kgCO2e/kg),carbon (kgCO2e/m3),carbon (kgCO2e/m2),Certified
Concrete,,,2400,,300,,false
Wool,,,50,,,4,true
,STEEL/.*,steel,,,,,
,,steel,7850,2,,,
Glass,,,2500,,,,
";

/// A wall of 2 m³ of concrete and 10 m² of wool, and a beam of 1 m³ of concrete with 0.01 m³ of bars.
fn house() -> House {
    let mut house = House::default();
    let [concrete, wool, steel] = ["Concrete", "Wool", "STEEL/B500"].map(|name| house.material(name));
    let layers = [(concrete.as_str(), 0.2), ("$", 0.05), (&wool, 0.1)];
    let layers =
        layers.map(|(material, thickness)| house.add(format!("IFCMATERIALLAYER({material},{thickness},$,$,$,$,$)")));
    let set = house.add(format!("IFCMATERIALLAYERSET(({}),$,$)", layers.join(",")));
    house.element("IFCWALL", "wall", &[3.5], Some(&set));
    let beam = house.element("IFCBEAM", "beam", &[1.0], Some(&concrete));
    let (bar, ..) = house.shaped("IFCREINFORCINGBAR", "bar", &[0.01]);
    house.give(&bar, &steel);
    house.rooted("IFCRELAGGREGATES", "", &format!("{beam},({bar})"));
    house
}

fn json(folder: &Folder, arguments: &[&str]) -> Value {
    let ran = folder.run(&[arguments, &["--format", "json"]].concat());
    serde_json::from_str(&ran.out).unwrap_or_else(|_| panic!("{}", ran.err))
}

fn shown(folder: &Folder, class: &str, value: &str) -> Value {
    json(folder, &["query", "m.ifc", "--materials", "t.csv", "--class", class, "--show", value])["rows"][0]["values"][0]
        .clone()
}

fn rule(folder: Folder, steps: &str) -> Value {
    let folder = folder.with("r.feature", feature(steps));
    folder.check(&["m.ifc", "--rules", "r.feature", "--materials", "t.csv"]).1["models"][0]["rules"][0].clone()
}

fn volumes(folder: &Folder) -> Value {
    let takeoff = json(folder, &["takeoff", "m.ifc"]);
    takeoff["materials"].as_array().unwrap().iter().map(|row| json!([row["material"], row["volume"]])).collect()
}

#[test]
fn rules_queries_and_the_take_off_give_the_same_figures() {
    let folder = house().folder();
    let (mass, carbon) = (3.0 * 2400.0 + 50.0 + 78.5, 3.0 * 300.0 + 10.0 * 4.0 + 2.0 * 78.5);
    let takeoff = json(&folder, &["takeoff", "m.ifc", "--materials", "t.csv", "--floor-area", "10"]);
    assert_eq!(
        [&takeoff["total"]["mass"], &takeoff["total"]["carbon"], &takeoff["carbon_per_floor_area"]],
        [mass, carbon, 109.7]
    );
    assert_eq!(takeoff["table"], json!({"unused_rows": ["Glass"], "unmatched_materials": []}));
    for (class, value, expected) in [
        ("IfcBuilding", "mass", mass),
        ("IfcProject", "carbon", carbon),
        ("IfcBuildingStorey", "sum of mass of its contents", mass),
        ("IfcBuildingStorey", "sum of volume of its material amounts where Name is 'Concrete'", 3.0),
        ("IfcBuilding", "sum of mass of (material amounts of all .IfcElement.) where Category is 'steel'", 78.5),
        ("IfcBeam", "mass", 2478.5),
        ("IfcWall", "sum of layer area of its material amounts where Name is 'Wool'", 10.0),
        ("IfcWall", "sum of share of its material amounts where property 'Certified' is true", 1.0 / 3.0),
    ] {
        let found = shown(&folder, class, value);
        assert!(found.as_f64().is_some_and(|found| (found / expected - 1.0).abs() < 1e-6), "{value}: {found}");
    }
    let rule = rule(folder, "Given an .IfcBuilding.\nThen [carbon] must be at most 1 tCO2e");
    assert!(
        rule["findings"][0]["message"].as_str().unwrap().contains("1.097 tCO2e by the table of materials"),
        "{rule}"
    );
    assert!(rule["remarks"].to_string().contains("rows for 'Glass'"), "{rule}");
}

#[test]
fn a_total_over_what_is_partly_unknown_is_missing_and_says_how_much() {
    let mut house = house();
    let brick = house.material("Brick");
    house.element("IFCWALL", "brick", &[4.0], Some(&brick));
    house.element("IFCSLAB", "bare", &[5.0], None);
    let folder = house.folder();
    assert_eq!(
        shown(&folder, "IfcBuilding", "sum of volume of its material amounts where Name is 'Brick'"),
        Value::Null
    );
    assert_eq!(shown(&folder, "IfcSlab", "count of its material amounts where Name is 'Brick'"), Value::Null);
    let grouped = json(&folder, &["query", "m.ifc", "--class", "IfcElement", "--by", "class", "--show", "mass"]);
    assert!(grouped["remarks"].to_string().contains("count them twice"), "{grouped}");
    assert_eq!(shown(&folder, "IfcBuilding", "sum of known mass of its material amounts"), 7328.5);
    let rule = rule(folder, "Given an .IfcBuilding.\nThen [mass], if it has one, must be at most 100 t");
    let message = rule["findings"][0]["message"].as_str().unwrap();
    assert_eq!(flagged(&rule), [2]);
    assert!(message.contains("5 m³, such as in") && message.contains("4 m³ of 'Brick' has no density"), "{message}");
}

#[test]
fn the_model_comes_before_the_table_and_facets_ignore_it() {
    let mut house = house();
    let density = house.add("IFCPROPERTYSINGLEVALUE('MassDensity',$,IFCMASSDENSITYMEASURE(2000.),$)".into());
    house.add(format!("IFCMATERIALPROPERTIES('Pset_MaterialCommon',$,({density}),#100)"));
    let folder = house.folder();
    assert_eq!(shown(&folder, "IfcBeam", "mass"), 2078.5);
    assert_eq!(shown(&folder, "IfcReinforcingBar", "property 'MassDensity' of its material"), 7850.0);
    assert_eq!(rule(folder, "Given an .IfcReinforcingBar.\nThen it must have the material 'steel'")["status"], "error");
}

#[test]
fn solids_go_to_their_materials_and_nothing_vanishes() {
    let mut house = House::default();
    let [stone, foam, wood, glass] = ["Stone", "Foam", "Wood", "Glass"].map(|name| house.material(name));
    let list = house.add(format!("IFCMATERIALLIST(({stone},{foam},{stone}))"));
    house.element("IFCWALL", "listed", &[4.0, 3.0, 2.0], Some(&list));
    let (railing, _, solids) = house.shaped("IFCRAILING", "styled", &[1.0, 0.5, 0.25]);
    let short_list = house.add(format!("IFCMATERIALLIST(({stone},{foam}))"));
    house.give(&railing, &short_list);
    for (name, solid) in ["Foam", "Stone", "Foam"].into_iter().zip(solids) {
        let style = house.add(format!("IFCSURFACESTYLE('{name}',.BOTH.,())"));
        house.add(format!("IFCSTYLEDITEM({solid},({style}),$)"));
    }
    let (plate, shape, solids) = house.shaped("IFCPLATE", "aspects", &[0.25, 0.5]);
    let parts = [("Pane", &glass), ("Frame", &wood)]
        .map(|(name, material)| house.add(format!("IFCMATERIALCONSTITUENT('{name}',$,{material},$,$)")));
    let set = house.add(format!("IFCMATERIALCONSTITUENTSET($,$,({}))", parts.join(",")));
    house.give(&plate, &set);
    for (name, solid) in ["Frame", "Pane"].into_iter().zip(solids) {
        let part = house.add(format!("IFCSHAPEREPRESENTATION(#24,'Body','SweptSolid',({solid}))"));
        house.add(format!("IFCSHAPEASPECT(({part}),'{name}',$,.T.,{shape})"));
    }
    let (column, (corbel, ..)) = (
        house.element("IFCCOLUMN", "column", &[1.0], Some(&stone)),
        house.shaped("IFCPROJECTIONELEMENT", "corbel", &[0.5]),
    );
    house.rooted("IFCRELPROJECTSELEMENT", "", &format!("{column},{corbel}"));
    let (beam, (bar, ..)) =
        (house.element("IFCBEAM", "no material", &[2.0], None), house.shaped("IFCREINFORCINGBAR", "bar", &[0.125]));
    house.rooted("IFCRELAGGREGATES", "", &format!("{beam},({bar})"));
    let folder = house.folder();
    assert_eq!(volumes(&folder), json!([["Stone", 8.0], ["Foam", 4.25], ["Glass", 0.5], ["Wood", 0.25]]));
    let unknown = json(&folder, &["takeoff", "m.ifc"])["unknown"].clone();
    assert!(
        unknown.as_array().unwrap().iter().any(|row| row["kind"] == "takeoff-no-material" && row["volume"] == 2.125),
        "{unknown}"
    );
}

#[test]
fn a_table_gives_the_same_however_it_is_saved_or_names_the_cause() {
    let mut house = House::default();
    let concrete = house.material("Concrete");
    house.element("IFCWALL", "wall", &[1.0], Some(&concrete));
    let mut folder = house.folder();
    for (table, expected) in [
        ("concrete,2400", Ok(())),
        ("price,density t/m3,material\n140,2.4,CONCRETE", Ok(())),
        ("Densities, 2026\n\n;Baustoff;Rohdichte in t/m³\n;Concrete;2,4", Ok(())),
        ("material\tdensity\n\t(t/m3)\nConcrete\t2.4", Ok(())),
        ("material,unit,density\nConcrete,T/M3,2.4", Ok(())),
        ("材料,密度（ｔ／㎥）\nConcrete,２．４", Ok(())),
        ("material;density\nConcrete;2 400", Ok(())),
        ("material;density\n\nConcrete;2.400", Err("'2.400' in cell B3")),
        ("material,density (t/m3)\nConcrete,2,4", Err("row 2")),
        ("material,density (stones)\nConcrete,2400", Err("`stones` is no unit")),
        ("material,density (kg/m2)\nConcrete,2400", Err("in kg/m3")),
        ("material,price\nConcrete,140", Err("no column 'density'")),
        ("material,density,carbon\nConcrete,2400,0.1", Err("needs its unit")),
        ("material,density,declared unit,carbon (kgCO2e)\nConcrete,2400,m3,240", Ok(())),
        ("material,category,density\nConcrete,,2400\n,concrete,2300", Ok(())),
        ("material,density,carbon (kgCO2e/kg),unit\nConcrete,2400,240,m3", Err("disagree")),
        ("material,density\nConcrete,2400\nconcrete,2300", Err("two rows")),
    ] {
        folder = folder.with("d.csv", table);
        let ran = folder.run(&["takeoff", "m.ifc", "--densities", "d.csv", "--format", "json"]);
        match expected {
            Ok(()) => assert!(ran.out.contains("\"mass\": 2400.0") && ran.err.is_empty(), "{table}: {}", ran.err),
            Err(cause) => {
                assert!(ran.code == 2 && ran.err.contains("d.csv") && ran.err.contains(cause), "{table}: {}", ran.err)
            }
        }
    }
    let folder = folder.with("stages.csv", "material,density,GWP A1-A3,GWP D (kgCO2e/kg)\nConcrete,2400,0.1,-0.01");
    let ran = folder.run(&["takeoff", "m.ifc", "--materials", "stages.csv"]);
    assert!(!ran.out.contains("Carbon") && ran.err.contains("title it `carbon`"), "{}", ran.err);
    let ran = folder.with("d.csv", "material,density\nConcrete,2.4").run(&["takeoff", "m.ifc", "--materials", "d.csv"]);
    assert!(ran.code == 0 && ran.err.contains("is the unit right?"), "{}", ran.err);
}

#[test]
fn a_draft_is_read_back_and_is_never_written_over() {
    let folder = house().folder().with("p.yaml", "format_version: 1\nfeatures: [r.feature]\nmaterials: d.xlsx");
    for name in ["d.csv", "d.xlsx"] {
        assert_eq!(folder.run(&["materials", "m.ifc", "--draft", name]).code, 0);
        let takeoff = json(&folder, &["takeoff", "m.ifc", "--materials", name]);
        assert_eq!([&takeoff["total"]["mass"], &takeoff["total"]["carbon"]], [&json!(7278.0), &Value::Null]);
        assert!(folder.run(&["materials", "m.ifc", "--draft", name]).err.contains("exists already"));
    }
    let folder = folder.with("r.feature", feature("Given an .IfcBeam.\nThen [mass] must be 2478 kg"));
    assert_eq!(folder.check(&["m.ifc", "--rules", "p.yaml"]).0, 0);
}

#[test]
fn a_workbook_that_is_too_large_or_damaged_is_refused() {
    let mut archive = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    archive.start_file("xl/worksheets/sheet1.xml", zip::write::SimpleFileOptions::default()).unwrap();
    archive.write_all(&vec![b' '; 51_000_000]).unwrap();
    let large = archive.finish().unwrap().into_inner();
    let folder = house().folder().with("large.xlsx", &large).with("cut.xlsx", &large[..100]);
    for (name, cause) in [("large.xlsx", "50 MB"), ("cut.xlsx", "damaged")] {
        let ran = folder.run(&["takeoff", "m.ifc", "--materials", name]);
        assert!(ran.code == 2 && ran.err.contains(name) && ran.err.contains(cause), "{}", ran.err);
    }
}
