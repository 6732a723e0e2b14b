//! The values that are not in the project's unit, because the instance that holds them names another.

use crate::model::{Instance, Value};

/// The unit of an attribute, where the schema gives it one of its own and the model fills that in.
pub(super) fn of_attribute<'m>(instance: Instance<'m>, attribute: &str) -> Option<Instance<'m>> {
    let holder = |entity: &str| instance.referrers().find(|referrer| referrer.is_a(entity));
    match (instance.entity().name, attribute) {
        ("IfcMeasureWithUnit", "ValueComponent") => instance.follow("UnitComponent"),
        ("IfcPropertyTableValue", "DefiningValues") => instance.follow("DefiningUnit"),
        ("IfcPropertyTableValue", "DefinedValues") => instance.follow("DefinedUnit"),
        ("IfcPropertyEnumeratedValue", "EnumerationValues") => instance.follow("EnumerationReference")?.follow("Unit"),
        ("IfcTimeSeriesValue" | "IfcIrregularTimeSeriesValue", "ListValues") => holder("IfcTimeSeries")?.follow("Unit"),
        _ if instance.is_a("IfcCoordinateOperation") => on_the_map(instance, attribute),
        // Quantities, the other simple properties, and IfcPropertyEnumeration.
        _ if attribute.ends_with("Value") || attribute.ends_with("Values") => instance.follow("Unit"),
        _ => None,
    }
}

/// A coordinate operation gives its coordinates in the units of the system that it leads to.
fn on_the_map<'m>(operation: Instance<'m>, attribute: &str) -> Option<Instance<'m>> {
    let is_angle = matches!(operation.get(attribute), Value::Typed(typed) if typed.name() == "IfcPlaneAngleMeasure");
    let units: &[&str] = match attribute {
        "FirstCoordinate" | "SecondCoordinate" if is_angle => &["AngleUnit", "Unit"],
        "Eastings" | "Northings" | "FirstCoordinate" | "SecondCoordinate" => &["MapUnit"],
        "OrthogonalHeight" | "Height" => &["MapUnit", "HeightUnit"],
        _ => return None,
    };
    let target = operation.follow("TargetCRS")?;
    units.iter().find_map(|unit| target.follow(unit))
}

#[cfg(test)]
mod tests {
    use crate::ifc::properties::Datum;
    use crate::model::fixture::model;

    #[test]
    fn a_value_with_a_unit_of_its_own_is_not_in_the_projects() {
        let model = model(
            "IFC4X3_ADD2",
            "#1=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);#2=IFCUNITASSIGNMENT((#1));
             #3=IFCPROJECT('',$,$,$,$,$,$,$,#2);#4=IFCSIUNIT(*,.LENGTHUNIT.,.KILO.,.METRE.);
             #5=IFCPROJECTEDCRS('A',$,$,$,$,$,#4);#6=IFCPROJECTEDCRS('B',$,$,$,$,$,$);
             #7=IFCSIUNIT(*,.PLANEANGLEUNIT.,.MILLI.,.RADIAN.);#8=IFCGEOGRAPHICCRS('C',$,$,$,#7,#4);
             #10=IFCMAPCONVERSION($,#5,2.,2.,2.,2.,$,2.);#11=IFCMAPCONVERSION($,#6,2.,2.,2.,$,$,$);
             #12=IFCRIGIDOPERATION($,#8,IFCPLANEANGLEMEASURE(2.),IFCPLANEANGLEMEASURE(2.),2.);
             #13=IFCMEASUREWITHUNIT(IFCLENGTHMEASURE(2.),#4);#14=IFCQUANTITYLENGTH('Q',$,#4,2.,$);
             #15=IFCPROPERTYSINGLEVALUE('P',$,IFCREAL(2.),#4);
             #16=IFCTIMESERIESVALUE((IFCLENGTHMEASURE(2.)));
             #17=IFCREGULARTIMESERIES('T',$,'','',.DISCRETE.,.MEASURED.,$,#4,1.,(#16));",
        );
        for (number, attribute, si) in [
            (10, "Eastings", 2000.0),
            (10, "OrthogonalHeight", 2000.0),
            (10, "Scale", 2.0),
            (11, "Northings", 0.002),
            (12, "FirstCoordinate", 0.002),
            (12, "Height", 2000.0),
            (13, "ValueComponent", 2000.0),
            (14, "LengthValue", 2000.0),
            (15, "NominalValue", 2000.0),
            (16, "ListValues", 2000.0),
        ] {
            let instance = model.by_number(number).unwrap();
            let values = Datum::named(instance, attribute).unwrap().flattened();
            assert_eq!(values[0].in_si(), Some(si), "#{number} {attribute}");
        }
    }
}
