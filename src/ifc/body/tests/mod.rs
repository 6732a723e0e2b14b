mod random;
mod solids;

use super::*;
use crate::model::fixture::model;

/// #6 is a block of 4 by 2 by 3 around the z axis, and #21 a post of 0.5 by 0.5 by 9.
const COMMON: &str = "\
#1=IFCCARTESIANPOINT((0.,0.,0.));#2=IFCAXIS2PLACEMENT3D(#1,$,$);#4=IFCDIRECTION((0.,0.,1.));
#5=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,4.,2.);#6=IFCEXTRUDEDAREASOLID(#5,#2,#4,3.);#7=IFCLOCALPLACEMENT($,#2);
#8=IFCCARTESIANTRANSFORMATIONOPERATOR3D($,$,#1,$,$);#9=IFCSHAPEREPRESENTATION($,'Body','SweptSolid',(#6));
#20=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,0.5,0.5);#21=IFCEXTRUDEDAREASOLID(#20,#2,#4,9.);
#30=IFCCARTESIANPOINT((2600000.001,5200000.002,400.));#31=IFCAXIS2PLACEMENT3D(#30,$,$);";

const BLOCK: Option<f64> = Some(24.0);

/// A product with this number, whose body takes the two numbers before it.
fn product(number: u64, entity: &str, placement: &str, items: &str) -> String {
    let (body, shape) = (number - 2, number - 1);
    format!(
        "#{body}=IFCSHAPEREPRESENTATION($,'Body','CSG',({items}));#{shape}=IFCPRODUCTDEFINITIONSHAPE($,$,(#{body}));\
         #{number}={entity}('',$,$,$,$,{placement},#{shape},$,$);"
    )
}

fn opening(host: u64, placement: &str, items: &str) -> String {
    product(42, "IFCOPENINGELEMENT", placement, items) + &format!("#43=IFCRELVOIDSELEMENT('',$,$,$,#{host},#42);")
}

/// The volume and the least corner of a wall #12.
fn measured(placement: &str, items: &str, records: &str) -> Result<(Option<f64>, [f64; 3]), String> {
    let model = model("IFC4", &format!("{COMMON}{}{records}", product(12, "IFCWALL", placement, items)));
    let solid = of(model.by_number(12).unwrap()).map_err(|unmade| unmade.cause.to_string())?.unwrap();
    Ok((solid.volume().map(rounded), <[f64; 3]>::from(solid.bounds.least).map(rounded_length)))
}

#[test]
fn openings_are_cut_from_a_host_and_from_its_parts() {
    assert_eq!(measured("#7", "#6", ""), Ok((BLOCK, [-2.0, -1.0, 0.0])));
    assert_eq!(measured("#7", "#6", &opening(12, "#7", "#21")).unwrap().0, Some(23.25));
    let whole = "#50=IFCWALL('',$,$,$,$,$,$,$,$);#51=IFCRELAGGREGATES('',$,$,$,#50,(#12));";
    assert_eq!(measured("#7", "#6", &(opening(50, "#7", "#21") + whole)).unwrap().0, Some(23.25));
    let only_a_reference = opening(12, "#7", "#21").replace("'Body'", "'Reference'");
    assert_eq!(measured("#7", "#6", &only_a_reference).unwrap().0, BLOCK);
}

#[test]
fn a_mapping_may_scale_and_mirror() {
    let mapping = "#100=IFCMAPPEDITEM(#101,#102);#101=IFCREPRESENTATIONMAP(#2,#9);#103=IFCDIRECTION((0.,-1.,0.));\
                   #104=IFCCARTESIANPOINT((10.,0.,0.));\
                   #102=IFCCARTESIANTRANSFORMATIONOPERATOR3DNONUNIFORM($,#103,#104,2.,$,1.,0.5);";
    assert_eq!(measured("#7", "#100", mapping), Ok((BLOCK, [6.0, -1.0, 0.0])));
}

#[test]
fn map_coordinates_keep_their_millimetres_wherever_they_are_given() {
    let (block, corner) = ([2_599_998.001, 5_199_999.002, 400.0], [2_600_000.001, 5_200_000.002, 0.0]);
    assert_eq!(measured("#100", "#6", "#100=IFCLOCALPLACEMENT($,#31);"), Ok((BLOCK, block)));
    let positioned = "#100=IFCEXTRUDEDAREASOLID(#5,#31,#4,3.);#101=IFCEXTRUDEDAREASOLID(#20,#31,#4,9.);";
    assert_eq!(measured("#7", "#100", positioned), Ok((BLOCK, block)));
    assert_eq!(measured("#7", "#100", &(opening(12, "#7", "#101") + positioned)), Ok((Some(23.25), block)));
    let cut = "#102=IFCBOOLEANRESULT(.DIFFERENCE.,#100,#101);".to_owned();
    assert_eq!(measured("#7", "#102", &(cut + positioned)), Ok((Some(23.25), block)));
    for position in ["#2", "$"] {
        let profile = format!(
            "#101=IFCCARTESIANPOINTLIST2D(((2600000.001,5200000.002),(2600000.011,5200000.002),(2600000.001,5200000.012)));\
             #102=IFCINDEXEDPOLYCURVE(#101,(IFCLINEINDEX((1,2,3,1))),$);#103=IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#102);\
             #100=IFCEXTRUDEDAREASOLID(#103,{position},#4,2.);"
        );
        assert_eq!(measured("#7", "#100", &profile), Ok((Some(1e-4), corner)));
    }
    let faces = "#101=IFCCARTESIANPOINTLIST3D(((2600000.001,5200000.002,0.),(2600003.001,5200000.002,0.),\
                 (2600000.001,5200001.002,0.),(2600000.001,5200000.002,1.)));\
                 #100=IFCTRIANGULATEDFACESET(#101,$,$,((1,3,2),(1,2,4),(2,3,4),(3,1,4)),$);";
    assert_eq!(measured("#7", "#100", faces), Ok((Some(0.5), corner)));
}

#[test]
fn a_grid_places_a_product_where_its_axes_cross() {
    let grid = "#101=IFCCARTESIANPOINT((0.,5.));#102=IFCCARTESIANPOINT((9.,5.));#103=IFCPOLYLINE((#101,#102));\
                #104=IFCCARTESIANPOINT((7.,0.));#105=IFCCARTESIANPOINT((7.,9.));#106=IFCPOLYLINE((#104,#105));\
                #107=IFCGRIDAXIS('A',#103,.T.);#108=IFCGRIDAXIS('1',#106,.T.);\
                #109=IFCVIRTUALGRIDINTERSECTION((#107,#108),(0.5,0.,3.));#100=IFCGRIDPLACEMENT(#109,$);\
                #110=IFCGRID('',$,$,$,$,#111,$,(#107),(#108),$,$);#111=IFCLOCALPLACEMENT($,#31);";
    assert_eq!(measured("#100", "#6", grid), Ok((BLOCK, [2_600_005.001, 5_200_004.502, 403.0])));
}

#[test]
fn a_product_along_a_curve_follows_its_heading() {
    let placement = "#100=IFCLINEARPLACEMENT($,#101,$);#102=IFCPOINTBYDISTANCEEXPRESSION(IFCLENGTHMEASURE(0.),$,$,$,#103);\
                     #103=IFCCIRCLE(#2,10.);#104=IFCDIRECTION((1.,0.,0.));#105=IFCDIRECTION((0.,1.,0.));";
    for axes in ["$,$", "#4,#104", "#4,#105"] {
        let records = format!(
            "{COMMON}{}{placement}#101=IFCAXIS2PLACEMENTLINEAR(#102,{axes});",
            product(12, "IFCWALL", "#100", "#6")
        );
        let solid = of(model("IFC4X3_ADD2", &records).by_number(12).unwrap()).unwrap().unwrap();
        assert_eq!(<[f64; 3]>::from(solid.bounds.least).map(rounded_length), [9.0, -2.0, 0.0]);
    }
}

#[test]
fn open_items_that_close_each_other_have_a_volume() {
    let faces = "#102=IFCCARTESIANPOINTLIST3D(((0.,0.,0.),(3.,0.,0.),(0.,1.,0.),(0.,0.,1.)));\
                 #100=IFCTRIANGULATEDFACESET(#102,$,$,((1,3,2),(1,2,4)),$);#101=IFCTRIANGULATEDFACESET(#102,$,$,((2,3,4),(3,1,4)),$);";
    assert_eq!(["#100", "#100,#101"].map(|items| measured("#7", items, faces).unwrap().0), [None, Some(0.5)]);
}

#[test]
fn equal_shapes_are_meshed_once() {
    let again = "#100=IfcExtrudedAreaSolid( #101, /* again */ #2,#4,3.);#101=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,4.,2.);";
    let model = model(
        "IFC4",
        &[COMMON, again, &product(12, "IFCWALL", "#7", "#6"), &product(15, "IFCSLAB", "$", "#100")].concat(),
    );
    let [one, other] = [12, 15].map(|number| of(model.by_number(number).unwrap()).unwrap().unwrap());
    assert!(Arc::ptr_eq(&one.pieces[0].surface, &other.pieces[0].surface));
}

#[test]
fn what_could_do_harm_or_mislead_is_refused_with_its_reason() {
    let chain = |count: u64, second: fn(u64) -> u64| {
        let link = |own| format!("#{own}=IFCBOOLEANRESULT(.UNION.,#{},#{});", own + 1, second(own + 1));
        (100..100 + count).map(link).collect::<String>() + &format!("#{}=IFCSPHERE(#2,1.);", 100 + count)
    };
    let level = |own: u64| {
        let (items, (map, body)) = (vec![format!("#{}", own + 3); 10].join(","), (own + 1, own + 2));
        format!(
            "#{own}=IFCMAPPEDITEM(#{map},#8);#{map}=IFCREPRESENTATIONMAP(#2,#{body});#{body}=IFCSHAPEREPRESENTATION($,$,$,({items}));"
        )
    };
    let mappings = (100..130).step_by(3).map(level).collect::<String>() + "#130=IFCSPHERE(#2,1.);";
    for (records, reason) in [
        (chain(10_001, |_| 6), "more than 10000 booleans"),
        (chain(60, |next| next), "more than 10000 booleans"),
        ("#100=IFCCSGSOLID(#100);".into(), "nested more than 48 deep"),
        (mappings, "more than 100000 items"),
        ("#100=IFCBOOLEANRESULT(.DIFFERENCE.,#100,#6);".into(), "is built on itself"),
        ("#100=IFCBOOLEANRESULT(.DIFFERENCE.,#6,#100);".into(), "is built on itself"),
        ("#100=IFCMAPPEDITEM(#101,#8);#101=IFCREPRESENTATIONMAP(#2,#10);".into(), "is built on itself"),
        ("#100=IFCEXTRUDEDAREASOLID(#999,#2,#4,3.);".into(), "#999"),
        ("#100=IFCEXTRUDEDAREASOLID(#5,#4,3.);".into(), "does not fit IFC4"),
        ("#100=IFCEXTRUDEDAREASOLID(#5,#2,#4,1.E20);".into(), "million kilometres"),
        ("#100=IFCEXTRUDEDAREASOLID(#5,#2,#4,0.);".into(), "encloses no volume"),
        ("#100=IFCHALFSPACESOLID(#101,.T.);#101=IFCPLANE(#2);".into(), "IfcHalfSpaceSolid on line"),
        ("#100=IFCLIGHTSOURCEAMBIENT($,$,$,$);".into(), "is of a kind that cannot be meshed"),
    ] {
        for refusal in [
            measured("#7", "#6,#100", &records),
            measured("#7", "#6", &(opening(12, "#7", "#100") + &records).replace("#2,#10)", "#2,#40)")),
        ] {
            assert!(refusal.as_ref().is_err_and(|refusal| refusal.contains(reason)), "{reason}: {refusal:?}");
        }
    }
    assert!(measured("#100", "#6", "#100=IFCLOCALPLACEMENT(#100,#2);").unwrap_err().contains("built on itself"));
}
