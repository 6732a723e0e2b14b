//! The triangles of a face on a curved surface.
//!
//! Its loops are laid out in the plane of the surface's parameters, and triangulated there together with a grid of
//! inner points. The loops keep their own points, so that neighbouring faces meet exactly.

use spade::handles::DirectedEdgeHandle;
use spade::{ConstrainedDelaunayTriangulation, HasPosition, Point2, Triangulation};

use super::Polyhedron;
use super::curve::STEP;
use super::overlay;
use super::parametric::{Parameters, Parametric, pair};
use crate::geometry::Vec3;
use crate::geometry::solid::Bounds;

/// Of inner points, in one face.
const MOST_POINTS: usize = 250_000;

/// How often the edges that stray from the surface are halved, as a twisted one needs.
const MOST_REFINEMENTS: usize = 30;

#[derive(Clone, Copy)]
struct Node {
    at: Parameters,
    point: Vec3,
}

impl HasPosition for Node {
    type Scalar = f64;

    fn position(&self) -> Point2<f64> {
        Point2::new(self.at[0], self.at[1])
    }
}

/// A loop in the plane of the parameters.
struct Outline {
    nodes: Vec<Node>,
    /// How far it has come when it is back at its start: a period if it goes around the surface, or else zero.
    drift: Parameters,
}

/// Adds a face whose loops have it on their left, as seen against the surface's normal if `agrees`. Without loops it
/// is the whole surface. `None` if the loops do not bound a part of the surface.
pub(crate) fn add(faces: &mut Polyhedron, surface: &Parametric, loops: &[Vec<Vec3>], agrees: bool) -> Option<()> {
    let outline = |points: &Vec<Vec3>| {
        let points = if agrees { points.clone() } else { points.iter().rev().copied().collect() };
        Outline::of(surface, &points)
    };
    let outlines = loops.iter().filter(|points| points.len() > 1).map(outline).collect::<Option<Vec<_>>>()?;
    let (around, mut flat): (Vec<_>, Vec<_>) = outlines.into_iter().partition(|outline| outline.drift != [0.0; 2]);
    flat.sort_by(|one, other| one.area().abs().total_cmp(&other.area().abs()));
    let outer = if around.is_empty() {
        flat.pop().unwrap_or_else(|| Outline::whole(surface))
    } else {
        opened(surface, around, &flat)?
    };
    flat.iter_mut().for_each(|hole| hole.move_into(&outer, surface));
    let is_turned = (outer.area() < 0.0) == agrees;
    flat.push(outer);
    for [a, b, c] in triangles(surface, &flat)? {
        faces.add_polygon([if is_turned { [a, c, b] } else { [a, b, c] }]);
    }
    Some(())
}

impl Outline {
    fn of(surface: &Parametric, points: &[Vec3]) -> Option<Outline> {
        let (mut located, size) = (Vec::<Node>::new(), Bounds::around(points.iter().copied()).size().length());
        for &point in points {
            let at = surface.locate(point, located.last().map(|node| node.at));
            if surface.miss(at, point) > 0.05 * size + 50.0 * surface.near {
                return None;
            }
            located.push(Node { at, point });
        }
        let pole = |node: &Node| [0, 1].into_iter().find(|&axis| surface.is_pole(node.at, axis));
        // From a pole, the loop is closed by the pole's own line however far around it has come.
        let start = located.iter().position(|node| pole(node).is_some());
        located.rotate_left(start.unwrap_or(0));
        let (mut nodes, mut passed) = (Vec::<Node>::new(), None::<(usize, Node)>);
        for mut node in located.iter().chain(&located[..1]).copied() {
            if let Some(axis) = pole(&node) {
                nodes
                    .extend(nodes.last().map(|last| Node { at: pair(axis, last.at[axis], node.at[1 - axis]), ..node }));
                passed = Some((axis, node));
                continue;
            }
            if let Some(last) = nodes.last() {
                node.at = [0, 1].map(|axis| near(node.at[axis], last.at[axis], surface.period(axis)));
            }
            if let Some((axis, pole)) = passed.take() {
                if let Some((last, period)) = nodes.last().zip(surface.period(axis)) {
                    // With the face on its left, a loop goes forwards along the lower edge and back along the upper.
                    let sense = if (pole.at[1 - axis] < node.at[1 - axis]) == (axis == 0) { 1.0 } else { -1.0 };
                    let run = ((node.at[axis] - last.at[axis]) * sense).rem_euclid(period);
                    node.at[axis] = last.at[axis] + sense * if run < 1e-6 * period { period } else { run };
                }
                nodes.push(Node { at: pair(axis, node.at[axis], pole.at[1 - axis]), ..pole });
            }
            nodes.push(node);
        }
        if start.is_some() {
            return Some(Outline { nodes, drift: [0.0; 2] });
        }
        let (end, first) = (nodes.pop()?, nodes.first()?);
        let drift = [0, 1].map(|axis| {
            surface.period(axis).map_or(0.0, |period| ((end.at[axis] - first.at[axis]) / period).round() * period + 0.0)
        });
        Some(Outline { nodes, drift })
    }

    fn whole(surface: &Parametric) -> Outline {
        let ([left, right], [low, high]) = (surface.domain(0), surface.domain(1));
        let corners = [[left, low], [right, low], [right, high], [left, high]].map(|at| node(surface, at));
        let side = |place: usize| {
            std::iter::once(corners[place]).chain(seam(surface, corners[place], corners[(place + 1) % 4]))
        };
        Outline { nodes: (0..4).flat_map(side).collect(), drift: [0.0; 2] }
    }

    fn area(&self) -> f64 {
        overlay::area(&Vec::from_iter(self.nodes.iter().map(|node| node.at)))
    }

    fn middle(&self, axis: usize) -> f64 {
        let [low, high] = self.range(axis);
        f64::midpoint(low, high)
    }

    fn range(&self, axis: usize) -> [f64; 2] {
        let bounds = Bounds::around(self.nodes.iter().map(|node| node.at.into()));
        [bounds.least.xy()[axis], bounds.most.xy()[axis]]
    }

    fn shift(&mut self, axis: usize, by: f64) {
        self.nodes.iter_mut().for_each(|node| node.at[axis] += by);
    }

    fn move_into(&mut self, outer: &Outline, surface: &Parametric) {
        for axis in [0, 1] {
            let middle = self.middle(axis);
            self.shift(axis, near(middle, outer.middle(axis), surface.period(axis)) - middle);
        }
    }

    /// Has a loop around the surface run forwards along `axis`, from its node of least `cost` to that node again.
    fn unrolled(mut self, axis: usize, cost: impl Fn(f64) -> f64) -> Outline {
        if self.drift[axis] < 0.0 {
            self.nodes.reverse();
        }
        let period = self.drift[axis].abs();
        let costs = self.nodes.iter().map(|node| cost(node.at[axis])).enumerate();
        let start = costs.min_by(|one, other| one.1.total_cmp(&other.1)).map_or(0, |(place, _)| place);
        self.nodes.extend_from_within(..=start);
        let count = self.nodes.len();
        self.nodes[count - start - 1..].iter_mut().for_each(|node| node.at[axis] += period);
        self.nodes.drain(..start);
        self
    }
}

fn node(surface: &Parametric, at: Parameters) -> Node {
    Node { at, point: surface.point(at) }
}

/// The value that differs from `value` by whole periods, and is nearest to `target`.
fn near(value: f64, target: f64, period: Option<f64>) -> f64 {
    period.map_or(value, |period| value - ((value - target) / period).round() * period)
}

/// The nodes between two, on a straight line in the plane of the parameters.
fn seam(surface: &Parametric, from: Node, to: Node) -> Vec<Node> {
    let cells =
        |axis: usize| (to.at[axis] - from.at[axis]).abs() / surface.size(axis) * (surface.grid[axis].len() - 1) as f64;
    let steps = (cells(0).max(cells(1)) - 1e-6).ceil();
    let between = |step| Vec3::from(from.at).lerp(to.at.into(), f64::from(step) / steps).xy();
    (1..steps as u32).map(|step| node(surface, between(step))).collect()
}

/// Cuts open a face that goes around its surface, between two loops or between one and a pole.
fn opened(surface: &Parametric, mut around: Vec<Outline>, holes: &[Outline]) -> Option<Outline> {
    let (first, second) = (around.pop()?, around.pop());
    let axis = usize::from(first.drift[0] == 0.0);
    let (across, period, is_forwards) = (1 - axis, surface.period(axis)?, first.drift[axis] > 0.0);
    let goes_once_around = |outline: &Outline| outline.drift.map(f64::abs) == pair(axis, period, 0.0);
    if !around.is_empty() || !goes_once_around(&first) || !second.iter().all(goes_once_around) {
        return None;
    }
    let off = |value: f64, target: f64| (near(value, target, Some(period)) - target).abs();
    let ranges = Vec::from_iter(holes.iter().map(|hole| hole.range(axis)));
    let in_holes = |value| {
        ranges
            .iter()
            .map(|&[low, high]| (high - low) / 2.0 - off(value, f64::midpoint(low, high)))
            .fold(-period, f64::max)
    };
    let first = first.unrolled(axis, in_holes);
    let (start, is_above) = (first.nodes[0].at[axis], is_forwards == (axis == 0));
    let mut second = match second {
        Some(second) => second.unrolled(axis, |value| off(value, start)),
        None => {
            let edge = surface.domain(across)[usize::from(is_above)];
            let ends = [start, start + period].map(|along| node(surface, pair(axis, along, edge)));
            surface.is_pole(ends[0].at, axis).then(|| Outline { nodes: ends.to_vec(), drift: [0.0; 2] })?
        }
    };
    let from = second.nodes[0].at[axis];
    second.shift(axis, near(from, start, Some(period)) - from);
    if let Some(period) = surface.period(across) {
        let (middle, target) =
            (second.middle(across), first.middle(across) + if is_above { period } else { -period } / 2.0);
        second.shift(across, near(middle, target, Some(period)) - middle);
    }
    let back = seam(surface, second.nodes[0], first.nodes[0]);
    let there = back.iter().rev().map(|node| Node { at: pair(axis, node.at[axis] + period, node.at[across]), ..*node });
    let mut nodes = Vec::from_iter(
        first.nodes.into_iter().chain(there).chain(second.nodes.into_iter().rev()).chain(back.iter().copied()),
    );
    if !is_forwards {
        nodes.reverse();
    }
    Some(Outline { nodes, drift: [0.0; 2] })
}

/// Anticlockwise in the plane of the parameters. The last outline is the outer one.
fn triangles(surface: &Parametric, outlines: &[Outline]) -> Option<Vec<[Vec3; 3]>> {
    // With the cells of the grid as squares, Delaunay's triangles are short in the direction in which the surface bends.
    let scales = [0, 1].map(|axis| (surface.grid[axis].len() - 1) as f64 / surface.size(axis));
    let scaled =
        |node: Node| Node { at: [0, 1].map(|axis| (node.at[axis] * scales[axis] * 1e8).round() / 1e8), ..node };
    let mut mesh = ConstrainedDelaunayTriangulation::<Node>::new();
    for outline in outlines {
        let corners = outline.nodes.iter().map(|&node| mesh.insert(scaled(node)).ok()).collect::<Option<Vec<_>>>()?;
        for (&from, &to) in corners.iter().zip(corners.iter().cycle().skip(1)).filter(|(from, to)| from != to) {
            if mesh.try_add_constraint(from, to).is_empty() {
                return None;
            }
        }
    }
    let outer = outlines.last()?;
    let inner = |axis: usize| {
        let ([low, high], period) = (outer.range(axis), surface.period(axis));
        let cells = surface.grid[axis].windows(2).map(|cell| cell[0] + (cell[1] - cell[0]) * 0.4871);
        let cells = cells.map(|value| near(value, f64::midpoint(low, high), period));
        Vec::from_iter(cells.filter(|value| (low..high).contains(value)))
    };
    // Where the surface is straight one way, the loops' own points are enough.
    if surface.grid.iter().all(|values| values.len() > 2) {
        let (us, vs) = (inner(0), inner(1));
        if us.len() * vs.len() > MOST_POINTS {
            return None;
        }
        for at in us.iter().flat_map(|&u| vs.iter().map(move |&v| [u, v])) {
            mesh.insert(scaled(node(surface, at))).ok()?;
        }
    }
    for _ in 0..MOST_REFINEMENTS {
        let is_inside = inside(&mesh);
        let between_faces =
            mesh.undirected_edges().filter(|edge| !edge.is_constraint_edge()).map(|edge| edge.as_directed());
        let stray = |edge: DirectedEdgeHandle<Node, _, _, _>| {
            let face = edge.face().as_inner().filter(|face| is_inside[face.index()])?;
            let ([from, to], [a, b, c]) =
                (edge.vertices().map(|end| *end.data()), face.vertices().map(|corner| corner.data().point));
            let middle = node(surface, [0, 1].map(|axis| f64::midpoint(from.at[axis], to.at[axis]) / scales[axis]));
            let (off, sag) = (middle.point - from.point.lerp(to.point, 0.5), surface.fineness.sag);
            let allowed = (from.point.distance(to.point) * STEP / 2.0).clamp(sag / 2.0, 4.0 * sag);
            (off.dot((b - a).cross(c - a).unit()?).abs() > allowed).then_some(middle)
        };
        let strays = if surface.is_extruded() { Vec::new() } else { Vec::from_iter(between_faces.filter_map(stray)) };
        if strays.is_empty() {
            let kept = mesh.inner_faces().filter(|face| is_inside[face.index()]);
            return Some(kept.map(|face| face.vertices().map(|corner| corner.data().point)).collect());
        } else if mesh.num_vertices() + strays.len() > MOST_POINTS {
            break;
        }
        for stray in strays {
            mesh.insert(scaled(stray)).ok()?;
        }
    }
    None
}

/// For each face of a triangulation, whether an odd number of its constraints part it from the outside.
fn inside(mesh: &ConstrainedDelaunayTriangulation<Node>) -> Vec<bool> {
    let mut is_inside = vec![None; mesh.num_all_faces()];
    let mut pending = Vec::from_iter(mesh.convex_hull().map(|edge| (edge, false)));
    while let Some((edge, comes_from_inside)) = pending.pop() {
        let Some(face) = edge.rev().face().as_inner().filter(|face| is_inside[face.index()].is_none()) else {
            continue;
        };
        let inside = *is_inside[face.index()].insert(comes_from_inside != edge.is_constraint_edge());
        pending.extend(face.adjacent_edges().map(|edge| (edge, inside)));
    }
    is_inside.into_iter().map(|inside| inside == Some(true)).collect()
}
