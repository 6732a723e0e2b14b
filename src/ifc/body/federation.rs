//! Where the models of one run stand to each other, by their map conversions.

use crate::geometry::{Frame, Vec3};
use crate::ifc::{georeferencing, properties, units};
use crate::message::{Message, all_of, say};
use crate::model::{Instance, Model};

/// Origins nearer than this many metres are one. So are directions that part by as much over a kilometre.
const SAME_ORIGIN: f64 = 1e-5;

/// A grid's scale factor is this near to 1. A Scale that is further off only converts units, rightly or not.
const GRID_SCALE: f64 = 0.01;

/// Where a model stands on its map.
#[derive(Clone)]
pub(crate) struct OnMap {
    /// The project's axes on the map, in metres.
    frame: Frame,
    /// The metres on the map for one on the ground.
    scale: f64,
    /// The name of the reference system.
    system: Option<String>,
}

pub(crate) fn on_map(model: &Model) -> Option<&OnMap> {
    struct Position(Option<OnMap>);
    model.memo(|| Position(by_operation(model).or_else(|| by_property_set(model)))).0.as_ref()
}

impl OnMap {
    /// Its model's axes in the coordinates of another's. `None` if they are the same.
    pub(crate) fn axes_in(&self, outer: &OnMap) -> Option<Frame> {
        let Vec3 { x, y, z } = outer.frame.local(self.frame.origin);
        let [along, across] = [self.frame.x, self.frame.y].map(|axis| outer.frame.local_direction(axis));
        let axes = Frame { origin: Vec3::new(x / outer.scale, y / outer.scale, z), x: along, y: across, z: Vec3::Z };
        (axes.origin.length() > SAME_ORIGIN || along.distance(Vec3::X) * 1e3 > SAME_ORIGIN).then_some(axes)
    }

    /// `number` reads an attribute of an IfcMapConversion.
    fn of(
        model: &Model,
        number: impl Fn(&str) -> Option<f64>,
        map_metres: f64,
        system: Option<String>,
    ) -> Option<OnMap> {
        let origin = Vec3::new(number("Eastings")?, number("Northings")?, number("OrthogonalHeight").unwrap_or(0.0));
        let x = Vec3::flat(number("XAxisAbscissa").unwrap_or(0.0), number("XAxisOrdinate").unwrap_or(0.0)).unit();
        let scale = number("Scale").unwrap_or(1.0) * map_metres / units::project_factor(model, "LENGTHUNIT");
        let scale = if (scale - 1.0).abs() < GRID_SCALE { scale } else { 1.0 };
        let frame = Frame::new(origin * map_metres, None, x)?;
        (frame.origin.length() < 1e12).then_some(OnMap { frame, scale, system })
    }
}

fn by_operation(model: &Model) -> Option<OnMap> {
    let dimensions = |operation: &Instance| operation.follow("SourceCRS")?.get("CoordinateSpaceDimension").integer();
    let operation =
        model.instances_of("IfcCoordinateOperation").min_by_key(|operation| dimensions(operation) != Some(3))?;
    let (system, project_metres) = (operation.follow("TargetCRS")?, units::project_factor(model, "LENGTHUNIT"));
    // The figures are in the unit that the file states, even where the system has another.
    let stated = system.follow("MapUnit").and_then(units::to_si).map(|unit| unit.factor);
    let map_metres = stated.or_else(|| georeferencing::map_unit(system, project_metres))?;
    let number = |attribute: &str| {
        let of_rigid_operation = match attribute {
            "Eastings" => "FirstCoordinate",
            "Northings" => "SecondCoordinate",
            "OrthogonalHeight" => "Height",
            other => other,
        };
        operation.get(attribute).number().or_else(|| operation.get(of_rigid_operation).number())
    };
    OnMap::of(model, number, map_metres, system.text("Name").map(String::from))
}

/// IFC2X3 has no map conversion, and buildingSMART's guide puts one in a property set of the project or the site.
fn by_property_set(model: &Model) -> Option<OnMap> {
    let holders = model.instances_of("IfcProject").chain(model.instances_of("IfcSite"));
    let is_conversion = |set: &properties::PropertySet| {
        set.instance().text("Name").is_some_and(|name| name.eq_ignore_ascii_case("ePSet_MapConversion"))
    };
    let set = holders.flat_map(properties::own_sets).find(is_conversion)?;
    let number = |name: &str| {
        let properties = set.instance().get("HasProperties").instances();
        properties
            .filter(|property| property.text("Name").as_deref() == Some(name))
            .find_map(|found| found.get("NominalValue").number())
    };
    let project_metres = units::project_factor(model, "LENGTHUNIT");
    // A Scale such as 0.001 shows that the map is in metres.
    let is_in_metres = number("Scale").is_some_and(|scale| (scale / project_metres - 1.0).abs() < GRID_SCALE);
    OnMap::of(model, number, if is_in_metres { 1.0 } else { project_metres }, None)
}

/// The axes of one model in the coordinates of another, in metres. `None` if they are the same, or if either has no
/// map conversion and so is taken to share the other's.
pub(crate) fn axes_of(model: &Model, within: &Model) -> Option<Frame> {
    if model.is(within) {
        return None;
    }
    on_map(model)?.axes_in(on_map(within)?)
}

/// What a reader must know to trust a comparison of one model's shapes with those of others, which have names.
pub(crate) fn remarks<'m>(model: &Model, others: impl Iterator<Item = (&'m Model, &'m str)>) -> Vec<Message> {
    let (mut remarks, mut unlike) = (Vec::new(), Vec::new());
    for (other, name) in others.filter(|(other, _)| !other.is(model)) {
        if on_map(model).is_some() != on_map(other).is_some() {
            unlike.push(name.to_owned());
        }
        let systems = [model, other].map(|model| on_map(model).and_then(|position| position.system.as_deref()));
        if let [Some(own), Some(theirs)] = systems
            && !own.trim().eq_ignore_ascii_case(theirs.trim())
        {
            remarks.push(say!("map-systems-differ", model = name, own, theirs));
        }
        if let Some(axes) = axes_of(other, model) {
            let (distance, angle) =
                (format!("{:.3}", axes.origin.length()), format!("{:.3}", axes.x.angle().to_degrees() + 0.0));
            remarks.push(say!("map-origins-differ", model = name, distance, angle));
        }
    }
    if !unlike.is_empty() {
        remarks.push(match on_map(model) {
            Some(_) => say!("map-only-here", models = all_of(unlike)),
            None => say!("map-only-there", models = all_of(unlike)),
        });
    }
    remarks
}
