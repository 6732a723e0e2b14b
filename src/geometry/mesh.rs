//! How the faces of a shell hang together.

use std::hash::BuildHasher;

use hashbrown::HashTable;
use rustc_hash::{FxBuildHasher, FxHashMap};
use smallvec::SmallVec;

use super::Vec3;

/// A corner of a [`Mesh`]. Corners with equal coordinates are one vertex, whichever instances hold them.
pub(crate) type Vertex = u32;

/// The edges of a shell, gathered loop by loop.
#[derive(Default)]
pub(crate) struct Mesh {
    points: Vec<Vec3>,
    /// Found by their points, which a map would have to hold a second time.
    vertices: HashTable<Vertex>,
    /// The lower vertex, the higher one, and in the last bit whether the edge runs downwards. Sorting thus brings
    /// the uses of an edge together, each direction by itself.
    edges: Vec<u64>,
    /// A forest in which connected vertices have one root.
    parents: Vec<Vertex>,
    weld: Option<Weld>,
}

/// Finds the vertex that a corner is within a tolerance of.
struct Weld {
    tolerance: f64,
    /// The vertices in each cell of a grid.
    cells: FxHashMap<[u64; 3], SmallVec<[Vertex; 2]>>,
    has_joined: bool,
}

impl Weld {
    /// Cells are so much wider than the tolerance that most corners need to look in only one.
    fn cell(&self, coordinate: f64) -> u64 {
        let bits = ((coordinate / (8.0 * self.tolerance)).round() + 0.0).to_bits();
        bits ^ (bits >> 32)
    }

    /// The first vertex within reach. Without one, the point is entered as the next.
    fn join(&mut self, point: Vec3, points: &[Vec3]) -> Option<Vertex> {
        let coordinates = [point.x, point.y, point.z];
        let [xs, ys, zs] = coordinates.map(|middle| {
            let [low, high] = [middle - self.tolerance, middle + self.tolerance].map(|end| self.cell(end));
            std::iter::once(low).chain((high != low).then_some(high))
        });
        let pairs = xs.flat_map(|x| ys.clone().map(move |y| (x, y)));
        let cells = pairs.flat_map(|(x, y)| zs.clone().map(move |z| [x, y, z]));
        let around = cells.filter_map(|cell| self.cells.get(&cell)).flatten().copied();
        let near = around.filter(|&vertex| points[vertex as usize].distance(point) <= self.tolerance).min();
        match near {
            Some(vertex) => self.has_joined |= points[vertex as usize] != point,
            None => {
                let cell = coordinates.map(|coordinate| self.cell(coordinate));
                self.cells.entry(cell).or_default().push(points.len() as Vertex);
            }
        }
        near
    }
}

/// All that the rules ask of a shell.
pub(crate) struct Topology {
    pub(crate) edge_uses: Vec<EdgeUse>,
    /// Here each direction counts as an edge of its own.
    pub(crate) oriented_edge_uses: Vec<EdgeUse>,
    /// A point from each connected part.
    pub(crate) components: Vec<Vec3>,
}

/// The edges that are used a given number of times.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct EdgeUse {
    pub(crate) times: usize,
    pub(crate) edges: usize,
    pub(crate) example: [Vec3; 2],
}

impl Topology {
    pub(crate) fn uses(&self, oriented: bool) -> &[EdgeUse] {
        if oriented { &self.oriented_edge_uses } else { &self.edge_uses }
    }
}

impl Mesh {
    /// A mesh in which corners within a tolerance of each other are one vertex.
    pub(crate) fn welding(tolerance: f64) -> Mesh {
        Mesh { weld: Some(Weld { tolerance, cells: FxHashMap::default(), has_joined: false }), ..Mesh::default() }
    }

    /// Makes room for so many vertices, and the edges that they usually have.
    pub(crate) fn reserve(&mut self, count: usize) {
        self.vertices.reserve(count, |&known| hash(self.points[known as usize]));
        self.points.reserve(count);
        self.parents.reserve(count);
        self.edges.reserve(4 * count);
    }

    /// Whether corners that are not equal have become one vertex.
    pub(crate) fn has_welded(&self) -> bool {
        self.weld.as_ref().is_some_and(|weld| weld.has_joined)
    }

    pub(crate) fn vertex(&mut self, point: Vec3) -> Vertex {
        if let Some(near) = self.weld.as_mut().and_then(|weld| weld.join(point, &self.points)) {
            return near;
        }
        let Self { points, vertices, parents, .. } = self;
        let next = points.len() as Vertex;
        let entry = vertices.entry(
            hash(point),
            |&known| points[known as usize] == point,
            |&known| hash(points[known as usize]),
        );
        let vertex = *entry.or_insert(next).get();
        if vertex == next {
            points.push(point);
            parents.push(next);
        }
        vertex
    }

    pub(crate) fn add_edge(&mut self, from: Vertex, to: Vertex) {
        self.edges.push(edge(from, to));
        self.connect(from, to);
    }

    pub(crate) fn add_loop(&mut self, corners: &[Vertex]) {
        let Some((&first, others)) = corners.split_first() else { return };
        others.iter().fold(root(&mut self.parents, first), |part, &corner| {
            let other = root(&mut self.parents, corner);
            self.parents[part.max(other) as usize] = part.min(other);
            part.min(other)
        });
        let reduced = self.weld.is_some().then(|| without_slivers(corners));
        if let corners @ &[first, ..] = reduced.as_deref().unwrap_or(corners) {
            self.edges.extend(corners.windows(2).map(|pair| edge(pair[0], pair[1])));
            self.edges.push(edge(corners[corners.len() - 1], first));
        }
    }

    /// Puts two vertices in one part, as a face does with its outer loop and a hole.
    pub(crate) fn connect(&mut self, first: Vertex, second: Vertex) {
        let [a, b] = [first, second].map(|vertex| root(&mut self.parents, vertex));
        self.parents[a.max(b) as usize] = a.min(b);
    }

    pub(crate) fn topology(mut self) -> Topology {
        self.edges.sort_unstable();
        let roots = self.points.iter().zip(&self.parents).zip(0..).filter(|((_, parent), vertex)| **parent == *vertex);
        Topology {
            edge_uses: self.tally(|a, b| a >> 1 == b >> 1),
            oriented_edge_uses: self.tally(|a, b| a == b),
            components: roots.map(|((point, _), _)| *point).collect(),
        }
    }

    /// How often the sorted edges are used, in rising order.
    fn tally(&self, same: impl Fn(&u64, &u64) -> bool) -> Vec<EdgeUse> {
        let mut uses: Vec<EdgeUse> = Vec::with_capacity(1);
        for run in self.edges.chunk_by(same) {
            match uses.binary_search_by_key(&run.len(), |known| known.times) {
                Ok(index) => uses[index].edges += 1,
                Err(index) => {
                    let [low, high] =
                        [run[0] >> 32, (run[0] & 0xffff_ffff) >> 1].map(|vertex| self.points[vertex as usize]);
                    let example = if run[0] & 1 == 0 { [low, high] } else { [high, low] };
                    uses.insert(index, EdgeUse { times: run.len(), edges: 1, example });
                }
            }
        }
        uses
    }
}

fn edge(from: Vertex, to: Vertex) -> u64 {
    u64::from(from.min(to)) << 32 | u64::from(from.max(to)) << 1 | u64::from(from > to)
}

/// Welding shrinks a short edge to a corner, and a sliver to an edge that runs there and back. Neither bounds anything.
fn without_slivers(corners: &[Vertex]) -> Vec<Vertex> {
    let mut kept: Vec<Vertex> = Vec::with_capacity(corners.len());
    for &corner in corners {
        match kept[..] {
            [.., last] if last == corner => {}
            [.., before, _] if before == corner => _ = kept.pop(),
            _ => kept.push(corner),
        }
    }
    // The same again where the loop closes.
    let mut rest = &kept[..];
    loop {
        rest = match *rest {
            [] | [_] | [_, _] => return Vec::new(),
            [first, .., last] if first == last => &rest[1..],
            [_, second, .., last] if second == last => &rest[2..],
            [first, .., before, _] if first == before => &rest[..rest.len() - 2],
            _ => return rest.to_vec(),
        };
    }
}

fn hash(point: Vec3) -> u64 {
    // Adding zero turns -0.0 into 0.0. Round numbers differ only in their high bits, which would hash poorly.
    let [x, y, z] = [point.x, point.y, point.z].map(|value| (value + 0.0).to_bits()).map(|bits| bits ^ (bits >> 32));
    FxBuildHasher.hash_one((x, y, z))
}

/// Union-find, with path halving.
pub(super) fn root(parents: &mut [Vertex], mut vertex: Vertex) -> Vertex {
    while parents[vertex as usize] != vertex {
        let grandparent = parents[parents[vertex as usize] as usize];
        parents[vertex as usize] = grandparent;
        vertex = grandparent;
    }
    vertex
}

#[cfg(test)]
mod tests {
    use super::*;

    const FACES: [[usize; 3]; 4] = [[0, 2, 1], [0, 1, 3], [1, 2, 3], [2, 0, 3]];

    fn add(mesh: &mut Mesh, offset: Vec3, faces: &[[usize; 3]]) {
        let corners = [Vec3::ZERO, Vec3::X, Vec3::Y, Vec3::Z].map(|corner| mesh.vertex(corner + offset));
        faces.iter().for_each(|face| mesh.add_loop(&face.map(|corner| corners[corner])));
    }

    fn uses(faces: &[[usize; 3]], oriented: bool) -> Vec<(usize, usize)> {
        let mut mesh = Mesh::default();
        add(&mut mesh, Vec3::ZERO, faces);
        let topology = mesh.topology();
        topology.uses(oriented).iter().map(|found| (found.times, found.edges)).collect()
    }

    #[test]
    fn a_closed_shell_uses_each_edge_once_in_each_direction() {
        assert_eq!((uses(&FACES, false), uses(&FACES, true)), (vec![(2, 6)], vec![(1, 12)]));
    }

    #[test]
    fn a_missing_face_and_a_flipped_face_show_differently() {
        assert_eq!(uses(&FACES[1..], false), [(1, 3), (2, 3)]);
        let flipped = [[0, 1, 2], FACES[1], FACES[2], FACES[3]];
        assert_eq!((uses(&flipped, false), uses(&flipped, true)), (vec![(2, 6)], vec![(1, 6), (2, 3)]));
    }

    #[test]
    fn welding_closes_a_seam_and_drops_the_sliver_in_it() {
        let twin = Vec3::new(1.0, -2.4e-16, 0.0);
        for (tolerance, is_closed) in [(1e-5, true), (1e-20, false)] {
            let mut mesh = Mesh::welding(tolerance);
            let corners = [Vec3::ZERO, Vec3::X, Vec3::Y, Vec3::Z, twin].map(|corner| mesh.vertex(corner));
            for face in [FACES[0], [0, 4, 3], FACES[2], FACES[3], [0, 1, 4]] {
                mesh.add_loop(&face.map(|corner| corners[corner]));
            }
            let uses = mesh.topology().edge_uses;
            assert_eq!(uses.iter().all(|found| found.times == 2), is_closed, "{tolerance}: {uses:?}");
        }
    }

    #[test]
    fn parts_are_joined_by_a_shared_vertex_or_a_shared_face() {
        let components = |connected: bool| {
            let mut mesh = Mesh::default();
            for offset in [Vec3::ZERO, Vec3::X, Vec3::X * 5.0] {
                add(&mut mesh, offset, &FACES);
            }
            if connected {
                let [from, to] = [-Vec3::ZERO, Vec3::X * 5.0].map(|point| mesh.vertex(point));
                mesh.connect(from, to);
            }
            mesh.topology().components
        };
        assert_eq!(components(false), [Vec3::ZERO, Vec3::X * 5.0]);
        assert_eq!(components(true), [Vec3::ZERO]);
    }
}
