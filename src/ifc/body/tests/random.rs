//! Random hosts and openings, held to a plain test of which points are in them.

use std::f64::consts::TAU;
use std::fmt::Write;

use proptest::prelude::*;

use super::super::of;
use crate::geometry::{Frame, Vec3, seeded};
use crate::model::fixture::model;

/// Figures are multiples of this, so that faces are often flush, which is the hard case.
const GRID: f64 = 0.25;

/// The host lies between the origin and this corner.
const HOST: Vec3 = Vec3::new(3.0, 1.0, 2.0);

#[derive(Clone, Copy, Debug)]
enum Section {
    Rectangle,
    Ellipse,
    /// A rectangle that lacks the quarter at its far corner.
    Angle,
}

/// A section that fills `size` in x and y, extruded along z.
#[derive(Clone, Copy, Debug)]
struct Prism {
    section: Section,
    size: Vec3,
    frame: Frame,
}

impl Prism {
    fn holds(&self, point: Vec3) -> bool {
        let Vec3 { x, y, z } = self.frame.local(point).zip(self.size, |coordinate, size| coordinate / size);
        [x, y, z].iter().all(|share| (0.0..1.0).contains(share))
            && match self.section {
                Section::Rectangle => true,
                Section::Ellipse => (x - 0.5).hypot(y - 0.5) < 0.5,
                Section::Angle => x < 0.5 || y < 0.5,
            }
    }
}

/// Writes records in a unit of length.
struct File {
    text: String,
    count: u64,
    metres: f64,
}

impl File {
    fn add(&mut self, record: &str) -> String {
        self.count += 1;
        _ = writeln!(self.text, "#{}={record};", self.count);
        format!("#{}", self.count)
    }

    fn vector(&mut self, entity: &str, coordinates: &[f64]) -> String {
        let listed = Vec::from_iter(coordinates.iter().map(|coordinate| format!("{coordinate:.15E}")));
        self.add(&format!("{entity}(({}))", listed.join(",")))
    }

    fn axes(&mut self, frame: &Frame) -> String {
        let origin = self.vector("IFCCARTESIANPOINT", &<[f64; 3]>::from(frame.origin * self.metres.recip()));
        let [z, x] = [frame.z, frame.x].map(|axis| self.vector("IFCDIRECTION", &<[f64; 3]>::from(axis)));
        self.add(&format!("IFCAXIS2PLACEMENT3D({origin},{z},{x})"))
    }

    fn product(&mut self, entity: &str, prism: &Prism, site: &Frame) -> String {
        let Vec3 { x, y, z } = prism.size * self.metres.recip();
        let mut polygon = |corners: &[[f64; 2]]| {
            let points = Vec::from_iter(corners.iter().map(|corner| self.vector("IFCCARTESIANPOINT", corner)));
            let outline = self.add(&format!("IFCPOLYLINE(({},{}))", points.join(","), points[0]));
            self.add(&format!("IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,{outline})"))
        };
        let profile = match prism.section {
            Section::Rectangle => polygon(&[[0.0, 0.0], [0.0, y], [x, y], [x, 0.0]]),
            Section::Angle => {
                polygon(&[[0.0, 0.0], [x, 0.0], [x, y / 2.0], [x / 2.0, y / 2.0], [x / 2.0, y], [0.0, y]])
            }
            Section::Ellipse => {
                let middle = self.vector("IFCCARTESIANPOINT", &[x / 2.0, y / 2.0]);
                let position = self.add(&format!("IFCAXIS2PLACEMENT2D({middle},$)"));
                self.add(&format!("IFCELLIPSEPROFILEDEF(.AREA.,$,{position},{:?},{:?})", x / 2.0, y / 2.0))
            }
        };
        let (up, axes) = (self.vector("IFCDIRECTION", &[0.0, 0.0, 1.0]), self.axes(&site.then(&prism.frame)));
        let solid = self.add(&format!("IFCEXTRUDEDAREASOLID({profile},$,{up},{z:?})"));
        let body = self.add(&format!("IFCSHAPEREPRESENTATION($,'Body','SweptSolid',({solid}))"));
        let shape = self.add(&format!("IFCPRODUCTDEFINITIONSHAPE($,$,({body}))"));
        let placement = self.add(&format!("IFCLOCALPLACEMENT($,{axes})"));
        self.add(&format!("{entity}('',$,$,$,$,{placement},{shape},$,$)"))
    }
}

/// The volume of a host less its openings, on a site and in a unit.
fn measured(host: &Prism, openings: &[Prism], site: &Frame, (prefix, metres): (&str, f64)) -> f64 {
    let mut file = File { text: String::new(), count: 0, metres };
    let unit = file.add(&format!("IFCSIUNIT(*,.LENGTHUNIT.,{prefix},.METRE.)"));
    let units = file.add(&format!("IFCUNITASSIGNMENT(({unit}))"));
    file.add(&format!("IFCPROJECT('',$,$,$,$,$,$,$,{units})"));
    let (wall, number) = (file.product("IFCWALL", host, site), file.count);
    for opening in openings {
        let opening = file.product("IFCOPENINGELEMENT", opening, site);
        file.add(&format!("IFCRELVOIDSELEMENT('',$,$,$,{wall},{opening})"));
    }
    let model = model("IFC4", &file.text);
    of(model.by_number(number).unwrap()).unwrap().map_or(0.0, |solid| solid.volume().unwrap())
}

/// By one point in each small cell of the host's box, at a place in it that never falls into step with the grid.
fn sampled(host: &Prism, openings: &[Prism]) -> f64 {
    let (side, step) = (GRID / 4.0, Vec3::new(0.819_172_513_396, 0.671_043_606_704, 0.549_700_477_902));
    let [along, across, up] = <[f64; 3]>::from(HOST).map(|size| (size / side) as u32);
    let point = |count: u32| {
        let cell = Vec3::from([count % along, count / along % across, count / along / across].map(f64::from));
        cell.zip(step * f64::from(count + 1), |cell, way| (cell + way.fract()) * side)
    };
    let is_inside = |&point: &Vec3| host.holds(point) && !openings.iter().any(|opening| opening.holds(point));
    (0..along * across * up).map(point).filter(is_inside).count() as f64 * side.powi(3)
}

fn sections() -> impl Strategy<Value = Section> {
    prop_oneof![3 => Just(Section::Rectangle), 1 => Just(Section::Ellipse), 1 => Just(Section::Angle)]
}

fn turns() -> impl Strategy<Value = Frame> {
    (0.0..TAU, -1.0..1.0_f64, 0.0..TAU).prop_map(|(heading, height, roll)| {
        let frame =
            Frame::around(Vec3::ZERO, Vec3::from_angle(heading) * (1.0 - height * height).sqrt() + Vec3::Z * height);
        let x = Vec3::from_angle(roll);
        frame.then(&Frame { x, y: x.left(), ..Frame::WORLD })
    })
}

fn openings() -> impl Strategy<Value = Prism> {
    let square = prop::sample::select(vec![(Vec3::Z, Vec3::X), (Vec3::Y, Vec3::Z), (Vec3::X, Vec3::Y)]);
    let square = square.prop_map(|(axis, reference)| Frame::new(Vec3::ZERO, Some(axis), Some(reference)).unwrap());
    let (corner, size) = ((-1..12, -1..4, -1..8), prop::array::uniform3(1..7));
    (sections(), corner, size, prop_oneof![3 => square, 1 => turns()]).prop_map(|(section, (x, y, z), size, frame)| {
        let [origin, size] = [[x, y, z], size].map(|steps| Vec3::from(steps.map(f64::from)) * GRID);
        Prism { section, size, frame: Frame { origin, ..frame } }
    })
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn a_cut_volume_agrees_with_sampling_wherever_it_stands(
        section in sections(),
        openings in prop::collection::vec(openings(), 1..6),
        turn in turns(),
    ) {
        let host = Prism { section, size: HOST, frame: Frame::WORLD };
        let volume = measured(&host, &openings, &Frame::WORLD, ("$", 1.0));
        prop_assert!((volume - sampled(&host, &openings)).abs() < 0.015, "{volume} and {}", sampled(&host, &openings));
        let on_map = Frame { origin: Vec3::new(2.6e6, 5.4e6, 400.0), ..turn };
        for (site, unit) in [(turn, ("$", 1.0)), (on_map, ("$", 1.0)), (turn, (".MILLI.", 1e-3))] {
            let elsewhere = measured(&host, &openings, &site, unit);
            prop_assert!((elsewhere - volume).abs() < 2e-5, "{volume} and {elsewhere}");
        }
    }

    /// Exporters round their figures, so that what is meant to be flush is a little off.
    #[test]
    fn rounding_leaves_no_skin_and_changes_no_volume(
        openings in prop::collection::vec((openings(), prop::array::uniform3(-1e-5..1e-5_f64), -2e-6..2e-6_f64), 1..6),
    ) {
        let host = Prism { section: Section::Rectangle, size: HOST, frame: Frame::WORLD };
        let nudged = |&(prism, shift, angle): &(Prism, [f64; 3], f64)| {
            let x = Vec3::from_angle(angle);
            Prism { frame: Frame { origin: shift.into(), x, y: x.left(), z: Vec3::Z }.then(&prism.frame), ..prism }
        };
        let (exact, rounded): (Vec<_>, Vec<_>) = openings.iter().map(|opening| (opening.0, nudged(opening))).unzip();
        let [exact, rounded] = [exact, rounded].map(|openings| measured(&host, &openings, &Frame::WORLD, ("$", 1.0)));
        prop_assert!((exact - rounded).abs() < 1e-3, "{exact} and {rounded}");
    }
}
