//! A viewpoint that selects some products and looks at them, and its snapshot.

use std::io;

use super::Version;
use super::topics::{Kind, Topic};
use crate::engine::Severity;
use crate::geometry::Vec3;
use crate::geometry::solid::Bounds;
use crate::report::picture::{self, ASPECT, Camera, FIELD_OF_VIEW};
use crate::report::scene::{Scene, Thing};

/// A placement is only a point of its product, so the view takes in this many metres around it.
const MARGIN: f64 = 4.0;
/// In pixels.
const WIDTH: usize = 600;

pub struct Component<'r> {
    pub global_id: &'r str,
    pub things: Vec<std::borrow::Cow<'r, Thing>>,
    /// For a product without a shape, where it is placed. For the second element of a clash, where that is.
    pub place: Option<Vec3>,
    pub is_second: bool,
}

pub struct Viewpoint<'t, 'r> {
    pub topic: &'t Topic<'r>,
    pub components: &'t [Component<'r>],
}

impl Viewpoint<'_, '_> {
    fn camera(&self) -> Camera {
        let around = |own: &Component| match own.things.iter().map(|thing| thing.bounds).reduce(Bounds::join) {
            // A duct that meets a slab is better seen without all of the slab.
            Some(_) if own.is_second && own.place.is_some() => {
                own.place.map(|place| Bounds::around([place]).grown(1.0))
            }
            None => own.place.map(|place| Bounds::around([place]).grown(MARGIN)),
            bounds => bounds,
        };
        let has_shapes = self.components.iter().any(|own| !own.things.is_empty());
        let shown = self.components.iter().filter(|own| !has_shapes || !own.things.is_empty());
        let (own, whole) = (shown.filter_map(around).reduce(Bounds::join), self.topic.scene.and_then(Scene::overview));
        let subject = if has_shapes { own } else { own.into_iter().chain(whole).reduce(Bounds::join) };
        Camera::on(subject.unwrap_or(Bounds::around([Vec3::ZERO]).grown(MARGIN)))
    }

    pub fn xml(&self, version: Version, guid: &str) -> String {
        let selected = self.components.iter().flat_map(|own| ["<Component IfcGuid=\"", own.global_id, "\"/>\n"]);
        let selection = match self.components {
            [] => String::new(),
            _ => format!("<Selection>\n{}</Selection>\n", String::from_iter(selected)),
        };
        let aspect =
            if version == Version::Three { format!("<AspectRatio>{ASPECT}</AspectRatio>\n") } else { String::new() };
        let frame = self.camera().frame;
        let vectors = [("CameraViewPoint", frame.origin), ("CameraDirection", frame.z), ("CameraUpVector", frame.y)]
            .map(|(name, Vec3 { x, y, z })| format!("<{name}><X>{x:.4}</X><Y>{y:.4}</Y><Z>{z:.4}</Z></{name}>\n"))
            .concat();
        format!(
            "<VisualizationInfo Guid=\"{guid}\">\n<Components>\n{selection}<Visibility DefaultVisibility=\"true\"/>\n\
             </Components>\n<PerspectiveCamera>\n{vectors}<FieldOfView>{FIELD_OF_VIEW}</FieldOfView>\n{aspect}\
             </PerspectiveCamera>\n</VisualizationInfo>\n"
        )
    }

    /// Some tools show no viewpoint that lacks one. So where the products have no shapes it is of the building,
    /// and where that has none it is a sign.
    pub fn snapshot(&self) -> io::Result<Vec<u8>> {
        let colour = match self.topic.kind {
            Kind::Error => picture::colour_of(Severity::Error),
            Kind::Warning => picture::colour_of(Severity::Warning),
            Kind::Undecided | Kind::Remark => picture::UNDECIDED,
        };
        let context = self.topic.scene.map_or(&[][..], |scene| &scene.things);
        let coloured = self.components.iter().map(|own| (own, if own.is_second { picture::OTHER } else { colour }));
        let subjects =
            Vec::from_iter(coloured.flat_map(|(own, colour)| own.things.iter().map(move |thing| (&**thing, colour))));
        if context.is_empty() {
            picture::sign(WIDTH, colour)
        } else {
            picture::draw(WIDTH, self.camera(), &subjects, context)
        }
    }
}
