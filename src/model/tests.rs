use super::fixture::{file, model};
use super::*;

const WALLS: &str = "\
#30=IFCRELASSOCIATESMATERIAL('c',$,$,$,(#20,#4000000000,#20),#7);
#4000000000 = /* (a comment) */ IFCWALLSTANDARDCASE ( 'b' , $ , 'W\\X\\E4nd; ''2''' ,$,$,$,$,$,.SHEAR.) ;
#20=IFCWALL('a',$,/* ',' */$,$,$,$,$,$,$);
#7=IFCMATERIAL('Brick',$,$);
#8=IFCPROPERTYSINGLEVALUE('Width',$,IFCLENGTHMEASURE(-2.5E-1),$);
#9=IFCCARTESIANPOINTLIST2D(((0.,1.),(2,3.)));";

fn numbers<'m>(instances: impl Iterator<Item = Instance<'m>>) -> Vec<u64> {
    instances.map(Instance::number).collect()
}

fn assert_walls(model: &Model) {
    assert_eq!(numbers(model.instances_of("IfcWall")), [20, 4_000_000_000]);
    let wall = model.by_number(4_000_000_000).unwrap();
    assert_eq!(wall.text("Name").unwrap(), "Wänd; '2'");
    assert_eq!(wall.text("PredefinedType").unwrap(), "SHEAR");
    assert_eq!(numbers(model.by_number(20).unwrap().inverse("HasAssociations")), [30]);
    assert_eq!(model.by_number(8).unwrap().get("NominalValue").to_string(), "IfcLengthMeasure(-0.25)");
    assert_eq!(model.by_number(9).unwrap().get("CoordList").to_string(), "((0.0, 1.0), (2, 3.0))");
}

fn problems(model: &Model) -> Vec<String> {
    model
        .problems()
        .iter()
        .map(|problem| format!("{}: {}", model.locate(problem.offset).0, model.describe(problem)))
        .collect()
}

#[test]
fn attributes_inverses_and_subtypes_are_found_in_any_order() {
    let model = model("IFC4", WALLS);
    assert_walls(&model);
    assert_eq!(problems(&model), [""; 0]);
    assert_eq!(model.by_number(20).unwrap().line(), 10);
    assert_eq!(model.by_number(20).unwrap().referrers().count(), 1);
}

#[test]
fn line_breaks_may_split_any_token() {
    let text = file("IFC4", WALLS);
    let (header, data) = text.split_at(text.find('#').unwrap());
    for width in 3..40 {
        let lines: Vec<_> = data.replace('\n', "").as_bytes().chunks(width).map(<[u8]>::to_vec).collect();
        let model = Model::read([header.as_bytes(), &lines.join(&b"\r\n"[..])].concat()).unwrap();
        assert_eq!(problems(&model), [""; 0], "width {width}");
        assert_walls(&model);
    }
}

#[test]
fn references_to_nothing_and_cycles_are_problems() {
    let model = model(
        "IFC4",
        "#1=IFCLOCALPLACEMENT(#2,#9);\n#2=IFCLOCALPLACEMENT(#1,$);\n#3=IFCLOCALPLACEMENT(#3,$);\n#4=IFCWAL();",
    );
    assert_eq!(
        problems(&model),
        [
            "8: #1 IfcLocalPlacement is part of a reference cycle: #2 IfcLocalPlacement refers back to it",
            "8: #1 IfcLocalPlacement refers to #9, which does not exist",
            "10: #3 IfcLocalPlacement is a reference cycle: it refers to itself",
            "11: #4 IFCWAL is not an entity of IFC4",
        ]
    );
}

#[test]
fn an_unknown_schema_is_named_with_its_line() {
    let error = Model::read(file("AP214", "").into_bytes()).err().unwrap();
    assert_eq!(error.place, Some((5, 1)));
    assert!(error.message.to_string().contains("'AP214' is unknown"));
}

#[test]
fn a_schema_name_without_a_number_is_read_as_the_release_that_fits() {
    let model = Model::read(file("IFC", "#1=IFCMATERIAL('Oak');").into_bytes()).unwrap();
    assert_eq!((model.schema().identifier, model.has_stand_in()), ("IFC2X3", true));
}

#[test]
fn instances_are_grouped_by_entity_in_the_order_of_their_numbers_across_the_threads_shares() {
    let records = ["IFCDIRECTION((1.,0.))", "IFCMATERIAL('a',$,$)", "IFCCARTESIANPOINT((0.,0.))"];
    let model =
        model("IFC4", &String::from_iter((1..140_000).map(|number| format!("#{number}={};", records[number % 3]))));
    for (entity, first) in [("IfcMaterial", 1), ("IfcCartesianPoint", 2), ("IfcDirection", 3)] {
        assert!(model.instances_of(entity).map(|own| own.number()).eq((first..140_000).step_by(3)), "{entity}");
    }
}

#[test]
fn space_boundaries_may_correspond_to_each_other_but_not_contain_each_other() {
    let cycles = |links: [&str; 2]| {
        let record = |(number, links)| format!("#{number}=IFCRELSPACEBOUNDARY2NDLEVEL('',$,$,$,$,$,$,$,$,{links});");
        let model = super::fixture::model("IFC4", &String::from_iter((1..).zip(links).map(record)));
        model.problems().iter().filter(|problem| problem.kind == crate::spf::ProblemKind::ReferenceCycle).count()
    };
    assert_eq!([["$,#2", "$,#1"], ["#2,$", "$,#1"]].map(cycles), [0, 0]);
    assert_eq!([["#2,$", "#1,$"], ["#2,#2", "#1,#1"], ["$,#1", "$,$"]].map(cycles), [1, 1, 1]);
}

#[test]
fn a_record_of_project_orders_may_be_related_by_its_own_relationships() {
    let records = "#1=IFCPROJECTORDERRECORD('',$,$,$,$,(#2,#3),.WORK.);\
                   #2=IFCRELASSIGNSTOPROJECTORDER('',$,$,$,(#1),$,$);#3=IFCRELASSIGNSTOPROJECTORDER('',$,$,$,$,$,#1);";
    assert_eq!(super::fixture::model("IFC2X3", records).problems(), []);
}

/// A new schema may bring another attribute that is meant to lead back. It then shows here.
#[test]
fn the_attributes_that_can_lead_back_are_known() {
    let mut found = std::collections::BTreeSet::new();
    for schema in crate::schema::all() {
        let held = |attribute: &crate::schema::Attribute| {
            Vec::from_iter(schema.entities().iter().filter(|entity| schema.may_hold(attribute.ty, entity)))
        };
        let targets =
            Vec::from_iter(schema.entities().iter().map(|entity| Vec::from_iter(entity.attributes.iter().map(held))));
        for (entity, own_targets) in schema.entities().iter().zip(&targets) {
            for (attribute, first) in entity.attributes.iter().zip(own_targets) {
                let (mut pending, mut is_reached) = (first.clone(), vec![false; targets.len()]);
                while let Some(next) = pending.pop() {
                    if !std::mem::replace(&mut is_reached[usize::from(next.id)], true) {
                        pending.extend(targets[usize::from(next.id)].iter().flatten());
                    }
                }
                if is_reached[usize::from(entity.id)] {
                    found.insert(attribute.name);
                }
            }
        }
    }
    insta::assert_snapshot!(Vec::from_iter(found).join("\n"));
}
