mod cases;
mod sketch;

use super::{Scope, broken, describe, names};
use crate::model::fixture::model;
use crate::model::structure;
use crate::schema::Release;

/// The clause, the instance's number and the message of each finding.
fn found(schema: &str, records: &str) -> Vec<(String, u64, String)> {
    let model = model(schema, records);
    let flaws = structure::compare(&model).flaws;
    let mut found = Vec::new();
    for clause in [Scope::Entity, Scope::Type, Scope::Model].into_iter().flat_map(|scope| broken(&model, &flaws, scope))
    {
        let numbered = clause.breaches.into_iter().map(|(id, message)| (model.instance(id).number(), message));
        found.extend(numbered.map(|(number, message)| (clause.name.clone(), number, message.to_string())));
    }
    found
}

fn clauses(schema: &str, records: &str) -> Vec<String> {
    found(schema, records).into_iter().map(|(clause, number, _)| format!("#{number} {clause}")).collect()
}

/// The lists have the names in buildingSMART's EXPRESS schemas. A line has an entity or a type with its labels, or a global rule.
#[test]
fn the_catalogue_has_exactly_the_clauses_of_each_schema() {
    let lists = [include_str!("IFC2X3.txt"), include_str!("IFC4.txt"), include_str!("IFC4X3_ADD2.txt")];
    for ((release, list), count) in Release::ALL.into_iter().zip(lists).zip([365, 679, 779]) {
        let on_line = |line: &str| match line.split_once(' ') {
            Some((owner, labels)) => labels.split(' ').map(|label| format!("{owner}.{label}")).collect(),
            None => vec![line.to_owned()],
        };
        let (listed, known) = (Vec::from_iter(list.lines().flat_map(on_line)), names(release));
        let without =
            |these: &[String], those: &[String]| these.iter().filter(|name| !those.contains(name)).cloned().collect();
        let (missing, extra): (Vec<String>, Vec<String>) = (without(&listed, &known), without(&known, &listed));
        assert_eq!((missing, extra, known.len()), (vec![], vec![], count), "{release:?}");
    }
}

#[test]
fn a_clause_knows_its_names_in_the_other_releases() {
    let [description] = &describe("ifcwallstandardcase.wr1")[..] else { panic!("only IFC2X3 has that name") };
    let names = Vec::from_iter(description.names.iter().map(|(_, name)| name.as_str()));
    let later = "IfcWallStandardCase.HasMaterialLayerSetUsage";
    assert_eq!(names, ["IfcWallStandardCase.WR1", later, later]);
    assert_eq!(describe("IfcDoor.CorrectTypeAssigned")[0].names.len(), 1);
    assert_eq!(describe("IfcSingleProjectInstance")[0].scope, Scope::Model);
    assert!(describe("IfcWall.WR9").is_empty());
}

#[test]
fn a_value_that_fails_the_structural_check_gets_no_second_finding() {
    for record in [
        "IFCCIRCLEPROFILEDEF(.AREA.,$,$,-1)",
        "IFCCIRCLEPROFILEDEF(.AREA.,$,$,-1.,$)",
        "IFCCARTESIANPOINT(())",
        "IFCPERSON(7,$,$,$,$,$,$,$)",
        "IFCPERSON('id',$,$,(),$,$,$,$)",
        "IFCPERSON($,$)",
        "IFCACTORROLE(.USERDEFINED.,*,$)",
        "IFCAXIS2PLACEMENT3D(#8,#9,$);#8=IFCCARTESIANPOINT((0.,0.,0.,0.))",
        "IFCPRODUCTDEFINITIONSHAPE($,$,(#2));#2=IFCNOTHING()",
        "IFCPRODUCTDEFINITIONSHAPE($,$,(#2));#2=IFCCARTESIANPOINT((0.,0.))",
        "IFCPROPERTYSET('0000000000000000000001',$,'S',$,(#2,#2));#2=IFCPROPERTYSINGLEVALUE('P',$,$,$)",
    ] {
        assert_eq!(clauses("IFC4", &format!("#1={record};")), [""; 0], "{record}");
    }
}

#[test]
fn the_other_values_of_such_an_instance_are_still_judged() {
    let expected = ("IfcPositiveLengthMeasure.WR1".into(), 1, "has the size in y -1, which must be above 0".into());
    assert_eq!(found("IFC4", "#1=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,'wide',-1.);"), [expected]);
}

#[test]
fn a_number_of_the_wrong_kind_still_counts_for_the_instances_that_use_it() {
    let records = "#1=IFCAXIS2PLACEMENT3D(#2,$,$);#2=IFCCARTESIANPOINT((0,0));";
    assert_eq!(clauses("IFC4", records), ["#1 IfcAxis2Placement3D.LocationIs3D"]);
}

#[test]
fn a_wall_whose_material_is_lost_may_have_had_the_right_one() {
    let wall = "#1=IFCWALLSTANDARDCASE('0000000000000000000001',$,$,$,$,$,$,$,$);";
    assert_eq!(clauses("IFC4", wall), ["#1 IfcWallStandardCase.HasMaterialLayerSetUsage"]);
    let link = "#2=IFCRELASSOCIATESMATERIAL('0000000000000000000002',$,$,$,(#1),#3);";
    assert_eq!(clauses("IFC4", &format!("{wall}{link}")), [""; 0]);
}

#[test]
fn a_list_gets_one_finding_for_all_its_members() {
    let mesh = "#1=IFCTRIANGULATEDFACESET(#2,$,$,((0,1,2),(2,0,-1)),$);#2=IFCCARTESIANPOINTLIST3D(((0.,0.,0.)));";
    let message = "has 0 and 2 more in its point indices, which must be above 0";
    assert_eq!(found("IFC4", mesh), [("IfcPositiveInteger.WR1".into(), 1, message.into())]);
}

/// Composite curves within one another, from #2 down to `last`.
fn nested_curves(entity: &str, depth: u64, last: u64) -> String {
    let level = |level| {
        let (curve, inner) = (2 * level, if level == depth { last } else { 2 * level + 2 });
        let segment = curve + 1;
        format!("#{curve}={entity}((#{segment}),.F.);#{segment}=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,#{inner});\n")
    };
    (1..=depth).map(level).collect()
}

#[test]
fn a_dimension_is_found_at_the_end_of_a_deep_chain_and_is_unknown_in_a_cycle() {
    let ends = "#1=IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#2);\
                #90001=IFCPOLYLINE((#90002,#90002));#90002=IFCCARTESIANPOINT((0.,0.,0.));";
    let chain = |depth, last| clauses("IFC4", &(nested_curves("IFCCOMPOSITECURVE", depth, last) + ends));
    assert_eq!(chain(20_000, 90_001), ["#1 IfcArbitraryClosedProfileDef.WR1"]);
    for (depth, last) in [(1, 2), (5, 6), (20_000, 2)] {
        assert_eq!(chain(depth, last), [""; 0]);
    }
}

#[test]
fn curves_on_a_surface_nest_to_any_depth_and_may_form_a_cycle() {
    let off_the_surface = "#90001=IFCPOLYLINE((#90002,#90002));#90002=IFCCARTESIANPOINT((0.,0.,0.));";
    let chain = |last| clauses("IFC4", &(nested_curves("IFCCOMPOSITECURVEONSURFACE", 10_000, last) + off_the_surface));
    assert_eq!((chain(90_001).len(), chain(2).len()), (10_000, 0));
}

#[test]
fn cycles_of_edges_and_of_contexts_end() {
    let edges = "#1=IFCEDGELOOP((#2));#2=IFCORIENTEDEDGE(*,*,#2,.T.);";
    assert_eq!(clauses("IFC4", edges), ["#2 IfcOrientedEdge.EdgeElementNotOriented"]);
    let context = "#1=IFCGEOMETRICREPRESENTATIONSUBCONTEXT($,$,*,*,*,*,#1,$,.MODEL_VIEW.,$);";
    assert_eq!(clauses("IFC4", context), ["#1 IfcGeometricRepresentationSubContext.ParentNoSub"]);
}
