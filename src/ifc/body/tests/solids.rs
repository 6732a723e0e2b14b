//! Each kind of solid, held to arithmetic.

use std::f64::consts::PI;

use super::super::{Shape, of};
use super::{COMMON, opening, product};
use crate::model::fixture::model;

/// Directions, and a bent line of 2 by 1 as #54.
const MORE: &str = "#50=IFCDIRECTION((1.,0.,0.));#51=IFCDIRECTION((0.,1.,0.));#52=IFCCARTESIANPOINT((2.,0.,0.));
#53=IFCCARTESIANPOINT((2.,1.,0.));#54=IFCPOLYLINE((#1,#52,#53));#55=IFCCIRCLE(#2,1.);#56=IFCPLANE(#2);";

/// Of a wall whose body is #100.
fn shape(schema: &str, records: &str) -> Shape {
    let model = model(schema, &[COMMON, MORE, &product(12, "IFCWALL", "#7", "#100"), records].concat());
    of(model.by_number(12).unwrap())
}

#[track_caller]
fn assert_volume(records: &str, expected: f64, tolerance: f64) {
    let volume = shape("IFC4X3_ADD2", records).unwrap().unwrap().volume().unwrap();
    assert!((volume / expected - 1.0).abs() < tolerance, "{volume} is not {expected}: {records}");
}

#[track_caller]
fn assert_exact(records: &str, expected: f64) {
    assert_volume(records, expected, 1e-5);
}

#[track_caller]
fn assert_refused(records: &str, reason: &str) {
    let told = shape("IFC4X3_ADD2", records).err().unwrap().cause.to_string();
    assert!(told.contains(reason), "{told}");
}

/// What rounding a square corner takes off, for a radius of 1.
const FILLET: f64 = 1.0 - PI / 4.0;

#[test]
fn profiles_have_their_areas() {
    for (profile, area) in [
        ("IFCCIRCLEHOLLOWPROFILEDEF(.AREA.,$,$,2.,1.)", 3.0 * PI),
        ("IFCELLIPSEPROFILEDEF(.AREA.,$,$,3.,1.)", 3.0 * PI),
        ("IFCROUNDEDRECTANGLEPROFILEDEF(.AREA.,$,$,4.,2.,1.)", 8.0 - 4.0 * FILLET),
        ("IFCRECTANGLEHOLLOWPROFILEDEF(.AREA.,$,$,8.,6.,1.,1.,2.)", 24.0 - 12.0 * FILLET),
        ("IFCTRAPEZIUMPROFILEDEF(.AREA.,$,$,4.,2.,1.,3.)", 3.0),
        ("IFCISHAPEPROFILEDEF(.AREA.,$,$,8.,10.,1.,2.,1.,0.5,$)", 38.0 + 3.0 * FILLET),
        ("IFCASYMMETRICISHAPEPROFILEDEF(.AREA.,$,$,8.,10.,1.,2.,1.,4.,1.,$,$,$,$,$)", 27.0 + 2.0 * FILLET),
        ("IFCLSHAPEPROFILEDEF(.AREA.,$,$,6.,4.,1.,1.,$,$)", 9.0 + FILLET),
        ("IFCTSHAPEPROFILEDEF(.AREA.,$,$,6.,5.,1.,1.,1.,$,$,$,$)", 10.0 + 2.0 * FILLET),
        ("IFCUSHAPEPROFILEDEF(.AREA.,$,$,10.,4.,1.,1.,$,$,0.1)", 16.0 - 3.0 * 0.1_f64.tan()),
        ("IFCCSHAPEPROFILEDEF(.AREA.,$,$,12.,6.,1.,3.,1.)", 26.0 - 12.0 * FILLET),
        ("IFCZSHAPEPROFILEDEF(.AREA.,$,$,10.,4.,1.,1.,1.,0.5)", 16.0 + 1.5 * FILLET),
        ("IFCCENTERLINEPROFILEDEF(.AREA.,$,#54,0.1)", 0.3),
        ("IFCCOMPOSITEPROFILEDEF(.AREA.,$,(#5,#20),$)", 8.0),
        ("IFCARBITRARYPROFILEDEFWITHVOIDS(.AREA.,$,#102,(#55));#102=IFCCIRCLE(#2,2.)", 3.0 * PI),
    ] {
        assert_exact(&format!("#100=IFCEXTRUDEDAREASOLID(#101,$,#4,2.);#101={profile};"), 2.0 * area);
    }
    let rail = "#100=IFCEXTRUDEDAREASOLID(#101,#2,#4,1.);#101=IFCCRANERAILFSHAPEPROFILEDEF(.AREA.,$,#2,10.,4.,$,2.,1.,2.,1.,2.,$);";
    assert_eq!(shape("IFC2X3", rail).unwrap().unwrap().volume(), Some(26.0));
}

#[test]
fn primitives_and_sweeps_have_their_volumes() {
    let off_axis = "#101=IFCAXIS1PLACEMENT(#102,#51);#102=IFCCARTESIANPOINT((3.,0.,0.));";
    assert_exact("#100=IFCSPHERE(#2,2.);", 32.0 / 3.0 * PI);
    assert_exact("#100=IFCRIGHTCIRCULARCONE(#2,3.,1.);", PI);
    assert_exact("#100=IFCRIGHTCIRCULARCYLINDER(#2,3.,1.);", 3.0 * PI);
    assert_exact("#100=IFCRECTANGULARPYRAMID(#2,1.,2.,3.);", 2.0);
    assert_exact("#100=IFCEXTRUDEDAREASOLIDTAPERED(#5,$,#4,6.,#20);", 8.0 + 4.0 * 2.25 * 1.25 + 0.25);
    assert_exact(&format!("#100=IFCREVOLVEDAREASOLID(#5,$,#101,1.5);{off_axis}"), 36.0);
    assert_volume(&format!("#100=IFCREVOLVEDAREASOLIDTAPERED(#5,$,#101,2.,#20);{off_axis}"), 19.5, 5e-3);
    assert_exact("#100=IFCSWEPTDISKSOLID(#54,0.1,0.05,$,$);", 0.0225 * PI);
    assert_exact("#100=IFCSWEPTDISKSOLID(#55,0.1,$,$,$);", 0.02 * PI * PI);
    assert_exact("#100=IFCSWEPTDISKSOLIDPOLYGONAL(#54,0.1,$,$,$,0.5);", 0.01 * PI * (2.0 + PI / 4.0));
    assert_exact("#100=IFCFIXEDREFERENCESWEPTAREASOLID(#20,$,#54,$,$,#4);", 0.75);
    assert_exact("#100=IFCSURFACECURVESWEPTAREASOLID(#20,$,#55,IFCPARAMETERVALUE(0.),IFCPARAMETERVALUE(2.),#56);", 0.5);
}

#[test]
fn sections_are_carried_along_their_curve() {
    let at = |number: u64, distance: f64| {
        let point = number + 1;
        format!(
            "#{number}=IFCAXIS2PLACEMENTLINEAR(#{point},$,$);#{point}=IFCPOINTBYDISTANCEEXPRESSION(IFCLENGTHMEASURE({distance:?}),$,$,$,#101);"
        )
    };
    let far_off = "#100=IFCSECTIONEDSOLIDHORIZONTAL(#101,(#5,#5),(#110,#112));#101=IFCCIRCLE(#31,300.);";
    assert_volume(&[far_off, &at(110, 10.0), &at(112, 110.0)].concat(), 800.0, 1e-4);
    // The circle heads along y at its start, and either way of saying so leaves the section square to it.
    for heading in ["#50", "#51"] {
        let first = at(110, 0.0).replace("(#111,$,$)", &format!("(#111,#4,{heading})"));
        assert_volume(&[far_off, &first, &at(112, 100.0)].concat(), 800.0, 1e-4);
    }
    let spine = "#100=IFCSECTIONEDSPINE(#101,(#20,#20),(#103,#104));#101=IFCCOMPOSITECURVE((#102),.F.);
        #102=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,#54);#103=IFCAXIS2PLACEMENT3D(#1,#50,#4);#104=IFCAXIS2PLACEMENT3D(#53,#51,#4);";
    assert_exact(spine, 0.75);
}

#[test]
fn a_sweep_s_parameters_are_read_as_they_are_meant_or_doubted() {
    let (swept, metre) = (|range| format!("#100=IFCSWEPTDISKSOLID(#54,0.1,$,{range});"), 0.01 * PI);
    for (range, length) in [("0.,2.", 3.0), ("0.,3.", 3.0), ("0.5,1.5", 1.5), ("0.,360.", 3.0)] {
        assert_exact(&swept(range), length * metre);
    }
    assert_exact(&(swept("0.,1.") + "#101=IFCSWEPTDISKSOLID(#54,0.2,$,0.,1.);"), 3.0 * metre);
    assert_exact(&(swept("0.,1.") + "#101=IFCAPPLICATION($,'1','Allplan','A');"), 3.0 * metre);
    assert_refused(&swept("0.,1."), "is doubtful: it is swept from 0 to 1");
    assert_refused(&(swept("0.,1.") + "#101=IFCSWEPTDISKSOLID(#54,0.2,$,0.,2.);"), "is doubtful");
    assert_refused(&swept("5.,9."), "is doubtful");
}

#[test]
fn angles_in_the_wrong_unit_and_crossed_outlines_are_refused() {
    let extruded = |curve: &str| {
        format!(
            "#100=IFCEXTRUDEDAREASOLID(#101,$,#4,1.);#101=IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#102);#102={curve};"
        )
    };
    let arc = |end| {
        extruded(&format!("IFCTRIMMEDCURVE(#55,(IFCPARAMETERVALUE(0.)),(IFCPARAMETERVALUE({end})),.T.,.PARAMETER.)"))
    };
    assert_refused(&arc("180."), "may be in degrees");
    assert_refused(&arc("3."), "has a gap beside an arc");
    assert_refused(&extruded("IFCPOLYLINE((#1,#53,#52,#103,#1));#103=IFCCARTESIANPOINT((0.,3.))"), "crosses itself");
}

#[test]
fn an_opening_takes_its_own_volume_and_nothing_else() {
    let block = |[x, y, z]: [f64; 3], size: &str| {
        let cutter = format!(
            "#101=IFCBLOCK(#102,{size});#102=IFCAXIS2PLACEMENT3D(#103,$,$);#103=IFCCARTESIANPOINT(({x:?},{y:?},{z:?}));"
        );
        shape("IFC4", &["#100=IFCCSGSOLID(#6);", &cutter, &opening(12, "#7", "#101")].concat()).unwrap()
    };
    let recessed = block([0.0, -1.0, 1.0], "1.,0.1,1.").unwrap();
    assert!((recessed.volume().unwrap() - 23.9).abs() < 1e-5 && recessed.bounds.most.z == 3.0);
    assert!((block([0.0; 3], "0.5,0.5,0.5").unwrap().volume().unwrap() - 24.0 + 0.125).abs() < 1e-5);
    let rounded = block([1.0, -0.99999, 0.00001], "0.99999,1.99998,2.99998").unwrap();
    assert!((rounded.bounds.most.x - 1.0).abs() < 1e-3, "no skin is left of its end: {:?}", rounded.bounds);
    assert!(block([-2.0, -1.0, 0.0], "4.,2.,3.").is_none());
}

#[test]
fn booleans_and_half_spaces() {
    for (operator, volume) in [("UNION", 25.5), ("DIFFERENCE", 23.25), ("INTERSECTION", 0.75)] {
        assert_exact(&format!("#100=IFCBOOLEANRESULT(.{operator}.,#6,#21);"), volume);
    }
    let clipped = "#100=IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,#6,#101);#102=IFCPLANE(#103);#103=IFCAXIS2PLACEMENT3D(#104,$,$);#104=IFCCARTESIANPOINT((0.,0.,1.));";
    assert_exact(&format!("{clipped}#101=IFCHALFSPACESOLID(#102,.T.);"), 16.0);
    assert_exact(&format!("{clipped}#101=IFCPOLYGONALBOUNDEDHALFSPACE(#102,.F.,#2,#54);"), 22.0);
    let link = |number| format!("#{number}=IFCBOOLEANRESULT(.DIFFERENCE.,#{},#21);", number + 1);
    assert_exact(&((100..400).map(link).collect::<String>() + "#400=IFCCSGSOLID(#6);"), 23.25);
}

/// A face on a surface, with one loop for each list of oriented edges.
fn advanced(faces: &[(&str, &str, &[&str])]) -> String {
    let (mut records, mut listed, mut next) = (String::new(), Vec::new(), 200..);
    let mut add = |record: String| {
        let number = next.next().unwrap();
        records += &format!("#{number}={record};");
        format!("#{number}")
    };
    for (surface, sense, loops) in faces {
        let mut bounds = Vec::new();
        for edges in *loops {
            let oriented = |edge: &str| {
                format!("IFCORIENTEDEDGE(*,*,#{},.{}.)", &edge[1..], if edge.starts_with('+') { "T" } else { "F" })
            };
            let edges = Vec::from_iter(edges.split(' ').map(|edge| add(oriented(edge))));
            let edge_loop = add(format!("IFCEDGELOOP(({}))", edges.join(",")));
            bounds.push(add(format!("IFCFACEBOUND({edge_loop},.T.)")));
        }
        let surface = add((*surface).to_owned());
        listed.push(add(format!("IFCADVANCEDFACE(({}),{surface},.{sense}.)", bounds.join(","))));
    }
    // Unit circles at the heights 0 and 2 as #110 and #111, a line between them, and a meridian down from the pole.
    format!(
        "{records}#100=IFCADVANCEDBREP(#101);#101=IFCCLOSEDSHELL(({}));
        #102=IFCCARTESIANPOINT((1.,0.,0.));#103=IFCVERTEXPOINT(#102);#104=IFCCARTESIANPOINT((1.,0.,2.));#105=IFCVERTEXPOINT(#104);
        #106=IFCCARTESIANPOINT((0.,0.,2.));#107=IFCAXIS2PLACEMENT3D(#106,$,$);#108=IFCCIRCLE(#107,1.);#109=IFCPOLYLINE((#102,#104));
        #110=IFCEDGECURVE(#103,#103,#55,.T.);#111=IFCEDGECURVE(#105,#105,#108,.T.);#112=IFCEDGECURVE(#103,#105,#109,.T.);
        #113=IFCCARTESIANPOINT((0.,0.,1.));#114=IFCVERTEXPOINT(#113);#115=IFCAXIS2PLACEMENT3D(#1,#51,$);#116=IFCCIRCLE(#115,1.);
        #117=IFCEDGECURVE(#114,#103,#116,.T.);",
        listed.join(",")
    )
}

#[test]
fn curved_faces_close_their_solid_with_or_without_a_seam() {
    let (floor, lid) = (("IFCPLANE(#2)", "F", &["-110"][..]), ("IFCPLANE(#107)", "T", &["+111"][..]));
    for loops in [&["+110", "-111"][..], &["+110 +112 -111 -112"]] {
        assert_volume(&advanced(&[floor, lid, ("IFCCYLINDRICALSURFACE(#2,1.)", "T", loops)]), 2.0 * PI, 4e-3);
    }
    for loops in [&["+110"], &["+110 -117 +117"]] {
        assert_volume(&advanced(&[floor, ("IFCSPHERICALSURFACE(#2,1.)", "T", loops)]), 2.0 / 3.0 * PI, 5e-3);
    }
    assert_volume(&advanced(&[("IFCTOROIDALSURFACE(#2,2.,0.5)", "T", &[])]), PI * PI, 5e-3);
    let open = advanced(&[floor, ("IFCCYLINDRICALSURFACE(#2,1.)", "T", &["+110", "-111"])]);
    assert_eq!(shape("IFC4", &open).unwrap().unwrap().volume(), None);
}

#[test]
fn a_twisted_face_is_followed_between_its_straight_edges() {
    let saddle = "#100=IFCBSPLINESURFACEWITHKNOTS(1,1,((#1,#101),(#52,#102)),.UNSPECIFIED.,.F.,.F.,.F.,(2,2),(2,2),(0.,1.),(0.,1.),.UNSPECIFIED.);
        #101=IFCCARTESIANPOINT((0.,1.,0.));#102=IFCCARTESIANPOINT((2.,1.,1.));";
    let solid = shape("IFC4", saddle).unwrap().unwrap();
    let piece = &solid.pieces[0];
    for [a, b, c] in piece.surface.faces() {
        let middle = piece.frame.point((a + b + c) * (1.0 / 3.0));
        assert!((middle.z - middle.x * middle.y / 2.0).abs() < 0.01, "{middle}");
    }
}

#[test]
fn faces_that_look_the_wrong_way_are_turned_and_hollows_stay() {
    let set = |triangles: &str| {
        format!(
            "#100=IFCTRIANGULATEDFACESET(#101,$,$,({triangles}),$);#101=IFCCARTESIANPOINTLIST3D(((0.,0.,0.),(6.,0.,0.),(0.,6.,0.),(0.,0.,6.),
            (1.,1.,1.),(2.,1.,1.),(1.,2.,1.),(1.,1.,2.),(9.,0.,0.),(12.,0.,0.),(9.,2.,0.),(9.,0.,1.)),$);"
        )
    };
    let outer = "(1,3,2),(1,2,4),(2,3,4),(3,1,4)";
    assert_exact(&set("(1,2,3),(1,2,4),(2,3,4),(3,1,4)"), 36.0);
    assert_exact(&set(&format!("{outer},{outer}")), 36.0);
    assert_exact(&set(&format!("{outer},(5,6,7),(5,8,6),(6,8,7),(7,8,5)")), 36.0 - 1.0 / 6.0);
    assert_exact(&set(&format!("{outer},(9,10,11),(9,12,10),(10,12,11),(11,12,9)")), 37.0);
}

#[test]
fn a_shape_that_cannot_be_made_may_still_have_a_box() {
    let bounds = |records| shape("IFC4", records).err().unwrap().bounds.map(|bounds| bounds.most.x);
    assert_eq!(bounds("#100=IFCBOOLEANRESULT(.DIFFERENCE.,#6,#999);"), Some(2.0));
    assert!(bounds("#100=IFCSWEPTDISKSOLID(#54,0.1,$,5.,9.);").is_some_and(|reach| (2.1..3.0).contains(&reach)));
    assert_eq!(bounds("#100=IFCEXTRUDEDAREASOLID(#999,#2,#4,3.);"), None);
    assert_eq!(bounds("#100=IFCEXTRUDEDAREASOLID(#5,#2,#4,$);"), None);
}
