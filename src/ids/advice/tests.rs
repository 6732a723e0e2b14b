use crate::engine::standard_sets;

fn value(name: &str, text: &str) -> String {
    if text.is_empty() { String::new() } else { format!("<{name}><simpleValue>{text}</simpleValue></{name}>") }
}

fn entity(name: &str, predefined: &str) -> String {
    format!("<entity>{}{}</entity>", value("name", name), value("predefinedType", predefined))
}

fn attribute(name: &str, text: &str) -> String {
    format!("<attribute>{}{}</attribute>", value("name", name), value("value", text))
}

fn property(set: &str, name: &str, data_type: &str, text: &str) -> String {
    let parameters = [value("propertySet", set), value("baseName", name), value("value", text)].concat();
    format!("<property dataType='{data_type}'>{parameters}</property>")
}

fn part_of(relation: &str, whole: &str) -> String {
    format!("<partOf relation='{relation}'>{}</partOf>", entity(whole, ""))
}

fn advice(versions: &str, applies_to: &str, requirement: &str) -> String {
    let text = format!(
        "<ids><specification name='a' ifcVersion='{versions}'><applicability minOccurs='0'>{}</applicability>\
         <requirements>{requirement}</requirements></specification></ids>",
        entity(applies_to, "")
    );
    let problems = super::advice(&crate::ids::load(text.as_bytes()).unwrap().specifications[0], standard_sets);
    Vec::from_iter(problems.iter().map(|problem| problem.message.to_string())).join(" | ")
}

#[test]
fn each_departure_from_a_schema_or_a_standard_set_is_named() {
    let (common, optional) = ("Pset_WallCommon", |facet: String| facet.replacen('>', " cardinality='optional'>", 1));
    let cases = [
        ("IFC4", "IFCWALL", property(common, "Firerating", "IFCLABEL", "")),
        ("IFC2X3 IFC4", "IFCWALL", property(common, "IsExternal", "IFCTEXT", "")),
        ("IFC4", "IFCWALL", property(common, "Status", "IFCLABEL", "New")),
        ("IFC4", "IFCWALL", property("Qto_WallBaseQuantities", "Width", "IFCREAL", "")),
        ("IFC4", "IFCWALL", property("Pset_WalCommon", "Reference", "IFCIDENTIFIER", "")),
        ("IFC4", "IFCSLAB", property(common, "Reference", "IFCIDENTIFIER", "")),
        ("IFC2X3 IFC4", "IFCWALL", property("Own", "Poured", "IFCDATE", "31.1.2030")),
        ("IFC4", "IFCWALL", property("Own", "Grade", "", "C30")),
        ("IFC4", "IFCWALL", property("Own", "Grade", "IFCLABEL", "").replacen('>', " cardinality='prohibited'>", 1)),
        ("IFC4 IFC4X3_ADD2", "IFCROAD", attribute("Name", "")),
        ("IFC2X3 IFC4", "IFCWALL", attribute("PredefinedType", "WALL")),
        ("IFC4", "IFCDOOR", attribute("OverallWidth", "0,9")),
        ("IFC4", "IFCTASK", attribute("TaskTime", "soon")),
        ("IFC4", "IFCWALL", optional(attribute("Tag", ""))),
        ("IFC4", "IFCWALL", entity("IFCWALL", "Shear")),
        ("IFC4X3_ADD2", "IFCALIGNMENTVERTICALSEGMENT", entity("IFCALIGNMENTVERTICALSEGMENT", "RAMP")),
        ("IFC4", "IFCDOOR", part_of("IFCRELCONTAINEDINSPATIALSTRUCTURE", "IFCWALL")),
        ("IFC4", "IFCWALLTYPE", part_of("IFCRELCONTAINEDINSPATIALSTRUCTURE", "IFCSPACE")),
        ("IFC4", "IFCPOLYLINE", format!("<classification>{}</classification>", value("system", "Uniclass"))),
        ("IFC4", "IFCWALL", "<material><value><simpleValue/></value></material>".into()),
        ("IFC4", "IFCWALL", String::new()),
    ];
    let all = cases.map(|(versions, applies_to, requirement)| advice(versions, applies_to, &requirement));
    assert!(all.iter().all(|said| !said.is_empty()), "{all:#?}");
    insta::assert_snapshot!(all.join("\n"));
}

#[test]
fn what_the_standard_allows_gets_no_advice() {
    let all = "IFC2X3 IFC4 IFC4X3_ADD2";
    for (versions, applies_to, requirement) in [
        (all, "IFCWALLSTANDARDCASE", property("Pset_WallCommon", "IsExternal", "IFCBOOLEAN", "true")),
        (all, "IFCWALLTYPE", property("Pset_WallCommon", "FireRating", "IFCLABEL", "EI 60")),
        (all, "IFCSLAB", property("Qto_SlabBaseQuantities", "NetWeight", "IFCMASSMEASURE", "")),
        (all, "IFCAIRTERMINAL", property("Pset_AirTerminalTypeCommon", "HasSoundAttenuator", "IFCBOOLEAN", "")),
        (all, "IFCWALL", entity("IFCWALL", "Screen")),
        (all, "IFCDOOR", part_of("IFCRELVOIDSELEMENT IFCRELFILLSELEMENT", "IFCWALL")),
        (all, "IFCMATERIAL", format!("<classification>{}</classification>", value("system", "Uniclass"))),
        ("IFC4", "IFCDOOR", attribute("OverallWidth", "9e-1")),
    ] {
        assert_eq!(advice(versions, applies_to, &requirement), "", "{requirement}");
    }
}
