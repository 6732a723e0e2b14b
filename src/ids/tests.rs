//! Specifications against small models, with the whole wording of each finding.

use super::load;
use crate::model::Model;
use crate::model::fixture::model;

fn simple(tag: &str, value: &str) -> String {
    format!("<{tag}><simpleValue>{value}</simpleValue></{tag}>")
}

fn restricted(tag: &str, kind: &str, value: &str) -> String {
    format!("<{tag}><restriction><{kind} value='{value}'/></restriction></{tag}>")
}

fn entity(name: &str) -> String {
    format!("<entity>{}</entity>", simple("name", name))
}

fn property(attributes: &str, name: &str, value: &str) -> String {
    format!("<property {attributes}>{}{}{value}</property>", simple("propertySet", "P"), simple("baseName", name))
}

/// The number of applicable instances, and the findings.
fn check(model: &Model, applicability: &str, requirements: &str) -> (usize, Vec<String>) {
    let text = format!(
        "<ids><specification name='S'><applicability>{applicability}</applicability>\
         <requirements>{requirements}</requirements></specification></ids>"
    );
    let specification = &load(text.as_bytes()).unwrap().specifications[0];
    let verdict = specification.check(model);
    let failures = verdict.of_applicability.into_iter().chain(verdict.of_requirements.into_iter().flatten());
    let findings = failures.map(|failure| match failure.instance {
        Some(id) => format!("#{} {}", model.instance(id).number(), failure.message),
        None => failure.message,
    });
    (verdict.applicable.len(), findings.collect())
}

fn of_walls(model: &Model, requirements: &str) -> Vec<String> {
    check(model, &entity("IFCWALL"), requirements).1
}

const NONE: [&str; 0] = [];

/// A wall whose type has the first properties in set `P`, and which has the second ones itself.
fn wall_with(of_type: &str, own: &str) -> Model {
    let records = format!(
        "#1=IFCWALL('',$,$,$,$,$,$,$,$);#2=IFCWALLTYPE('',$,$,$,$,(#4),$,$,$,.NOTDEFINED.);
         #3=IFCRELDEFINESBYTYPE('',$,$,$,(#1),#2);#4=IFCPROPERTYSET('',$,'P',$,({of_type}));
         #5=IFCPROPERTYSET('',$,'P',$,({own}));#6=IFCRELDEFINESBYPROPERTIES('',$,$,$,(#1),#5);
         #7=IFCPROJECT('',$,$,$,$,$,$,$,#8);#8=IFCUNITASSIGNMENT((#9));#9=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);
         #10=IFCPROPERTYSINGLEVALUE('Height',$,IFCLENGTHMEASURE(2300.),$);
         #11=IFCPROPERTYSINGLEVALUE('Height',$,IFCLENGTHMEASURE(3000.),$);
         #12=IFCPROPERTYSINGLEVALUE('Null',$,$,$);#13=IFCPROPERTYSINGLEVALUE('Blank',$,IFCLABEL(''),$);
         #14=IFCPROPERTYLISTVALUE('Sizes',$,(IFCINTEGER(1),IFCINTEGER(9)),$);
         #15=IFCBUILDINGSTOREY('',$,$,$,$,$,$,$,$,2300.);"
    );
    model("IFC4", &records)
}

#[test]
fn a_material_finding_says_what_was_found_instead() {
    let model = model(
        "IFC4",
        "#1=IFCWALL('',$,$,$,$,$,$,$,$);#2=IFCMATERIAL('C30/37',$,'Concrete');
         #3=IFCRELASSOCIATESMATERIAL('',$,$,$,(#1),#2);#4=IFCWALL('',$,$,$,$,$,$,$,$);",
    );
    let facet = format!("<material uri='urn:c' instructions='Ask.'>{}</material>", simple("value", "concrete"));
    assert_eq!(
        of_walls(&model, &facet),
        [
            "#1 has 'C30/37' (category Concrete), needs material 'concrete'; \
         'Concrete' differs from 'concrete' only in letter case; see urn:c; instructions: Ask.",
            "#4 has no material, needs material 'concrete'; see urn:c; instructions: Ask.",
        ]
    );
    assert_eq!(check(&model, "<material/>", "").0, 1);
    assert_eq!(
        of_walls(&model, "<material cardinality='prohibited'/>"),
        ["#1 has 'C30/37' (category Concrete), needs to be without a material"]
    );
}

#[test]
fn bounds_hold_exactly_after_conversion_to_si() {
    let at_most = restricted("value", "maxInclusive", "2.3");
    let facet = property("dataType='IFCLENGTHMEASURE'", "Height", &at_most);
    assert_eq!(of_walls(&wall_with("#11", "#10"), &facet), NONE);
    assert_eq!(
        of_walls(&wall_with("#11", "#12"), &facet),
        ["#1 has P.Height = 3, needs property 'Height' in 'P' as IFCLENGTHMEASURE with value <= 2.3; \
         IDS compares in SI units, and the model's 3000 is 3 in those"]
    );
    let elevation = format!("<attribute>{}{at_most}</attribute>", simple("name", "Elevation"));
    assert_eq!(check(&wall_with("", ""), &entity("IFCBUILDINGSTOREY"), &elevation), (1, vec![]));
}

#[test]
fn one_value_of_a_list_may_be_equal_but_all_must_be_within_bounds() {
    let model = wall_with("", "#14");
    assert_eq!(of_walls(&model, &property("", "Sizes", &simple("value", "9"))), NONE);
    assert_eq!(of_walls(&model, &property("", "Sizes", &restricted("value", "maxInclusive", "5"))).len(), 1);
}

#[test]
fn an_optional_property_may_be_absent_or_null_but_not_wrong() {
    let model = wall_with("", "#10,#12,#13");
    let fails = |name| !of_walls(&model, &property("cardinality='optional'", name, &simple("value", "x"))).is_empty();
    assert_eq!(["Absent", "Null", "Blank", "Height"].map(fails), [false, false, true, true]);
}

#[test]
fn one_match_is_enough_to_be_prohibited() {
    let any = restricted("baseName", "pattern", ".*");
    let facet = format!("<property cardinality='prohibited'>{}{any}</property>", simple("propertySet", "P"));
    assert_eq!(of_walls(&wall_with("", "#10,#12"), &facet).len(), 1);
}

#[test]
fn a_required_specification_says_which_facet_emptied_it() {
    let model = wall_with("", "#10");
    assert_eq!(
        check(&model, &(property("", "height", "") + &entity("IFCWALL")), "").1,
        ["the specification is required but applies to nothing: the one instance with entity 'IFCWALL' lacks \
         property 'height' in 'P' (#1 IfcWall: 'Height' differs from 'height' only in letter case)"]
    );
    assert!(check(&model, &entity("IFCELEMENT"), "").1[0].ends_with("IDS does not count a subtype as IFCELEMENT)"));
}

#[test]
fn ifc2x3_occurrences_answer_to_their_types_entity() {
    let model = model(
        "IFC2X3",
        "#1=IFCFLOWTERMINAL('',$,$,$,$,$,$,$);#2=IFCFLOWTERMINAL('',$,$,$,$,$,$,$);
         #3=IFCAIRTERMINALTYPE('',$,$,$,$,$,$,$,$,.GRILLE.);#4=IFCRELDEFINESBYTYPE('',$,$,$,(#1),#3);",
    );
    let applicable = |name| check(&model, &entity(name), "").0;
    assert_eq!(["IFCAIRTERMINAL", "IFCFLOWTERMINAL", "IFCLAMP"].map(applicable), [1, 2, 0]);
}

#[test]
fn one_reference_must_have_both_the_system_and_the_code() {
    let model = model(
        "IFC4",
        "#1=IFCWALL('',$,$,$,$,$,$,$,$);#2=IFCCLASSIFICATION($,$,$,'A',$,$,$);#3=IFCCLASSIFICATION($,$,$,'B',$,$,$);
         #4=IFCCLASSIFICATIONREFERENCE($,'1',$,#2,$,$);#5=IFCCLASSIFICATIONREFERENCE($,'1.1',$,#4,$,$);
         #6=IFCCLASSIFICATIONREFERENCE($,'2',$,#3,$,$);#7=IFCCLASSIFICATIONREFERENCE($,'3',$,#7,$,$);
         #8=IFCRELASSOCIATESCLASSIFICATION('',$,$,$,(#1),#5);#9=IFCRELASSOCIATESCLASSIFICATION('',$,$,$,(#1),#6);
         #10=IFCRELASSOCIATESCLASSIFICATION('',$,$,$,(#1),#7);",
    );
    let facet = |code| format!("<classification>{}{}</classification>", simple("value", code), simple("system", "A"));
    assert_eq!(of_walls(&model, &facet("1")), NONE);
    assert_eq!(
        of_walls(&model, &facet("2")),
        ["#1 has '1.1' in 'A', '2' in 'B' and '3' in no system, needs classification '2' in system 'A'"]
    );
}

#[test]
fn part_of_follows_only_the_named_relations() {
    let model = model(
        "IFC4",
        "#1=IFCWALL('',$,$,$,$,$,$,$,$);#2=IFCOPENINGELEMENT('',$,$,$,$,$,$,$,$);#3=IFCDOOR('',$,$,$,$,$,$,$,$,$,$,$,$);
         #4=IFCRELVOIDSELEMENT('',$,$,$,#1,#2);#5=IFCRELFILLSELEMENT('',$,$,$,#2,#3);",
    );
    let findings =
        |relation| check(&model, &entity("IFCDOOR"), &format!("<partOf {relation}>{}</partOf>", entity("IFCWALL"))).1;
    assert_eq!(findings(""), NONE);
    assert_eq!(findings("relation='IFCRELVOIDSELEMENT IFCRELFILLSELEMENT'"), NONE);
    assert_eq!(
        findings("relation='IFCRELNESTS'"),
        ["#3 has no such whole, needs a place as part of 'IFCWALL' by IfcRelNests; \
         it is part of #1 IfcWall, but by way of other relations"]
    );
}

#[test]
fn part_of_survives_a_very_long_cycle() {
    const WALLS: usize = 50_000;
    let link = |n: usize| {
        let (relationship, next) = (WALLS + n, n % WALLS + 1);
        format!("#{n}=IFCWALL('',$,$,$,$,$,$,$,$);#{relationship}=IFCRELAGGREGATES('',$,$,$,#{n},(#{next}));\n")
    };
    let model = model("IFC4", &(1..=WALLS).map(link).collect::<String>());
    assert_eq!(check(&model, &entity("IFCWALL"), &format!("<partOf>{}</partOf>", entity("IFCWALL"))), (WALLS, vec![]));
}
