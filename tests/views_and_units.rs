//! The steps about a header's model views, and about the units of properties.

mod common;

use common::{Folder, feature, flagged, model};
use serde_json::Value;

fn run(model: String, steps: &str) -> Value {
    let folder = Folder::new().with("a.ifc", model).with("t.feature", feature(steps));
    folder.check(&["a.ifc", "--rules", "t.feature"]).1["models"][0]["rules"][0].take()
}

#[test]
fn base_views_and_add_on_views_are_told_apart() {
    let steps = [
        "Exactly one base Model View Definition must be declared",
        "The Model View Definition of the model must be 'One' or 'Two'",
        "Add-on views must only be declared together with 'One'",
        "Add-on views must not be declared",
    ];
    for (description, statuses) in [
        ("'ViewDefinition [One]','ViewDefinition [one]','Comment [Two]'", "pppp"),
        ("'ViewDefinition [One, Two]'", "eppp"),
        ("'ViewDefinition [One]','ViewDefinition [Three]'", "eepp"),
        ("'ViewDefinition [One, CostAddOnView]'", "pppe"),
        ("'ViewDefinition [Two]','ViewDefinition [CostAddonView]'", "ppee"),
        ("'ViewDefinition [CostAddOnView]'", "eeee"),
        ("'ViewDefinition []'", "eepp"),
    ] {
        let status = |step| {
            let model = model("").replace("((''),'2;1')", &format!("(({description}),'2;1')"));
            run(model, &format!("Given an IFC model\nThen {step}"))["status"].as_str().unwrap()[..1].to_owned()
        };
        assert_eq!(steps.map(status).concat(), statuses, "{description}");
    }
}

#[test]
fn a_measure_needs_a_unit_of_its_own_or_of_the_project() {
    let project = "#1=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);#2=IFCUNITASSIGNMENT((#1));
        #3=IFCPROJECT('',$,$,$,$,$,$,$,#2);#4=IFCSIUNIT(*,.MASSUNIT.,$,.GRAM.);#5=IFCPROPERTYSET('',$,'P',$,(#6));
        #7=IFCPROPERTYSINGLEVALUE('Inner',$,IFCMASSMEASURE(1.),$);#8=IFCPROPERTYENUMERATION('E',(IFCMASSMEASURE(1.)),#4);";
    let steps = "Given an .IfcPropertySet.\nThen each associated .IfcProperty. value must have units defined directly \
        or in the project context [according to the table] 'measure_units'";
    for (property, count) in [
        ("IFCPROPERTYSINGLEVALUE('A',$,IFCPOSITIVELENGTHMEASURE(1.),$)", 0),
        ("IFCPROPERTYSINGLEVALUE('A',$,IFCMASSMEASURE(1.),#4)", 0),
        ("IFCPROPERTYSINGLEVALUE('A',$,IFCLABEL('heavy'),$)", 0),
        ("IFCPROPERTYSINGLEVALUE('A',$,IFCRATIOMEASURE(1.),$)", 0),
        ("IFCPROPERTYENUMERATEDVALUE('A',$,(IFCMASSMEASURE(1.)),#8)", 0),
        ("IFCPROPERTYSINGLEVALUE('A',$,IFCMASSMEASURE(0.),$)", 1),
        ("IFCPROPERTYBOUNDEDVALUE('A',$,IFCMASSMEASURE(2.),IFCMASSMEASURE(1.),$,$)", 1),
        ("IFCPROPERTYTABLEVALUE('A',$,(IFCMASSMEASURE(1.)),(IFCTIMEMEASURE(1.)),$,#4,$,$)", 1),
        ("IFCPROPERTYTABLEVALUE('A',$,(IFCMASSMEASURE(1.)),(IFCTIMEMEASURE(1.)),$,$,$,$)", 2),
        ("IFCCOMPLEXPROPERTY('A',$,'U',(#7))", 1),
    ] {
        let rule = run(model(&format!("{project}#6={property};")), steps);
        assert_eq!((flagged(&rule), rule["status"] == "passed"), (vec![5; count], count == 0), "{property}");
    }
}

#[test]
fn a_table_that_asks_for_no_unit_cannot_let_a_model_pass() {
    let steps = "Given an .IfcPropertySet.\nThen each associated .IfcProperty. value must have units defined directly \
        or in the project context [according to the table] 'own'";
    for table in ["measure_type,unit_type\n", "measure_type,unit_type\nIfcMassMeasure,\n", "IfcMassMeasure,MASSUNIT\n"]
    {
        let folder = Folder::new().with("t.feature", feature(steps)).with("resources/own.csv", table);
        assert!(folder.run(&["lint", "t.feature"]).out.contains("'own.csv' cannot be used"), "{table}");
    }
}
