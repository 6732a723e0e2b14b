//! A viewpoint that selects some products and looks at them.

use super::Version;
use crate::geometry::Vec3;

/// In degrees; the most that version 2.1 allows.
const FIELD_OF_VIEW: f64 = 60.0;
/// A placement is only a point of its product, so the view takes in this many metres around it.
const MARGIN: f64 = 6.0;

pub struct Component<'r> {
    pub global_id: &'r str,
    pub place: Option<Vec3>,
}

pub fn xml(version: Version, guid: &str, components: &[Component]) -> String {
    let selection = components.iter().flat_map(|component| ["<Component IfcGuid=\"", component.global_id, "\"/>\n"]);
    let content = format!(
        "<Selection>\n{}</Selection>\n<Visibility DefaultVisibility=\"true\"/>\n",
        String::from_iter(selection)
    );
    let aspect = if version == Version::Three { "<AspectRatio>1.5</AspectRatio>\n" } else { "" };
    let (eye, direction, up) = camera(components.iter().filter_map(|component| component.place));
    let vectors = [("CameraViewPoint", eye), ("CameraDirection", direction), ("CameraUpVector", up)]
        .map(|(name, Vec3 { x, y, z })| format!("<{name}><X>{x:.4}</X><Y>{y:.4}</Y><Z>{z:.4}</Z></{name}>\n"))
        .concat();
    format!(
        "<VisualizationInfo Guid=\"{guid}\">\n<Components>\n{content}</Components>\n<PerspectiveCamera>\n{vectors}\
         <FieldOfView>{FIELD_OF_VIEW}</FieldOfView>\n{aspect}</PerspectiveCamera>\n</VisualizationInfo>\n"
    )
}

/// The eye, its direction and its up: from above the south-west, far enough to see every place.
fn camera(places: impl Iterator<Item = Vec3>) -> (Vec3, Vec3, Vec3) {
    let each = |a: Vec3, b: Vec3, pick: fn(f64, f64) -> f64| Vec3::new(pick(a.x, b.x), pick(a.y, b.y), pick(a.z, b.z));
    let bounds = places.map(|place| (place, place));
    let (low, high) = bounds.reduce(|a, b| (each(a.0, b.0, f64::min), each(a.1, b.1, f64::max))).unwrap_or_default();
    let distance = (low.distance(high) / 2.0 + MARGIN) / (FIELD_OF_VIEW / 2.0).to_radians().sin();
    let direction = Vec3::new(1.0, 1.0, -1.0) * 3f64.sqrt().recip();
    (low.lerp(high, 0.5) - direction * distance, direction, Vec3::new(1.0, 1.0, 2.0) * 6f64.sqrt().recip())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_place_is_in_view() {
        let places =
            [Vec3::new(5e5, 6e6, 0.0), Vec3::new(5e5 + 80.0, 6e6 - 3.0, 9.0), Vec3::new(5e5, 6e6 + 40.0, 30.0)];
        let (eye, direction, up) = camera(places.into_iter());
        assert!(direction.dot(up).abs() < 1e-12 && up.z > 0.0);
        for place in places {
            assert!((place - eye).angle_to(direction).to_degrees() < FIELD_OF_VIEW / 2.0);
        }
    }
}
