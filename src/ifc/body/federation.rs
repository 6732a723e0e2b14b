//! Where the models of one run stand to each other, by their map conversions.

use crate::geometry::{Frame, Vec3};
use crate::ifc::map::{self, Coordinate};
use crate::ifc::units;
use crate::message::{Message, all_of, say};
use crate::model::Model;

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
    model.memo(|| Position(OnMap::of(model))).0.as_ref()
}

impl OnMap {
    /// Its model's axes in the coordinates of another's. `None` if they are the same.
    pub(crate) fn axes_in(&self, outer: &OnMap) -> Option<Frame> {
        let Vec3 { x, y, z } = outer.frame.local(self.frame.origin);
        let [along, across] = [self.frame.x, self.frame.y].map(|axis| outer.frame.local_direction(axis));
        let axes = Frame { origin: Vec3::new(x / outer.scale, y / outer.scale, z), x: along, y: across, z: Vec3::Z };
        (axes.origin.length() > SAME_ORIGIN || along.distance(Vec3::X) * 1e3 > SAME_ORIGIN).then_some(axes)
    }

    fn of(model: &Model) -> Option<OnMap> {
        let first = |coordinate| map::origin(model, coordinate).first().copied();
        let height = first(Coordinate::Height).unwrap_or(0.0);
        let mut origin = Vec3::new(first(Coordinate::Eastings)?, first(Coordinate::Northings)?, height);
        let conversion = model.instances_of("IfcMapConversion").next();
        let stated = conversion.and_then(|conversion| conversion.get("Scale").number()).unwrap_or(1.0);
        let (project_metres, is_near_one) =
            (units::project_factor(model, "LENGTHUNIT"), |ratio: f64| (ratio - 1.0).abs() < GRID_SCALE);
        // Without a MapUnit the map is in the project's unit, unless the Scale shows that it is in metres.
        let map_unit = conversion.and_then(|conversion| conversion.follow("TargetCRS")?.follow("MapUnit"));
        if conversion.is_some() && map_unit.is_none() && is_near_one(stated / project_metres) {
            origin = origin * project_metres.recip();
        }
        let scale = [stated, stated / project_metres].into_iter().find(|&ratio| is_near_one(ratio)).unwrap_or(1.0);
        let frame = Frame::new(origin, None, map::rotations(model).first().map(|&angle| Vec3::from_angle(angle)))?;
        let system = map::names(model).first().map(|name| name.to_string());
        (origin.length() < 1e12).then_some(OnMap { frame, scale, system })
    }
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
