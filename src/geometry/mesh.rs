//! How the faces of a shell hang together.

use rustc_hash::FxHashMap;

use super::Vec3;

/// A corner of a [`Mesh`]. Corners with equal coordinates are one vertex, whichever instances hold them.
pub(crate) type Vertex = u32;

/// The edges of a shell, gathered loop by loop.
#[derive(Default)]
pub(crate) struct Mesh {
    vertices: FxHashMap<[u64; 3], Vertex>,
    points: Vec<Vec3>,
    edges: Vec<[Vertex; 2]>,
    /// Pairs of vertices that a face connects without an edge: from its outer loop to a hole.
    bridges: Vec<[Vertex; 2]>,
}

/// The edges that are used a given number of times.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct EdgeUse {
    pub(crate) times: usize,
    pub(crate) edges: usize,
    pub(crate) example: [Vec3; 2],
}

impl Mesh {
    pub(crate) fn vertex(&mut self, point: Vec3) -> Vertex {
        // Adding zero turns -0.0 into 0.0. Round numbers differ only in their high bits, which hash poorly.
        let key = [point.x, point.y, point.z].map(|value| (value + 0.0).to_bits()).map(|bits| bits ^ (bits >> 32));
        *self.vertices.entry(key).or_insert_with(|| {
            self.points.push(point);
            (self.points.len() - 1) as Vertex
        })
    }

    pub(crate) fn add_edge(&mut self, from: Vertex, to: Vertex) {
        self.edges.push([from, to]);
    }

    pub(crate) fn add_loop(&mut self, corners: &[Vertex]) {
        let following = corners.iter().cycle().skip(1);
        self.edges.extend(corners.iter().zip(following).map(|(&from, &to)| [from, to]));
    }

    /// Records that two vertices are on loops of the same face.
    pub(crate) fn add_bridge(&mut self, from: Vertex, to: Vertex) {
        self.bridges.push([from, to]);
    }

    /// How often the edges are used, in rising order. With `oriented`, each direction counts as its own edge.
    pub(crate) fn edge_uses(&self, oriented: bool) -> Vec<EdgeUse> {
        let key = |&[from, to]: &[Vertex; 2]| {
            let (first, second) = if oriented || from < to { (from, to) } else { (to, from) };
            u64::from(first) << 32 | u64::from(second)
        };
        let mut keys: Vec<u64> = self.edges.iter().map(key).collect();
        keys.sort_unstable();
        let mut uses: Vec<EdgeUse> = Vec::new();
        for run in keys.chunk_by(|a, b| a == b) {
            match uses.binary_search_by_key(&run.len(), |known| known.times) {
                Ok(index) => uses[index].edges += 1,
                Err(index) => {
                    let example = [run[0] >> 32, run[0]].map(|vertex| self.points[vertex as Vertex as usize]);
                    uses.insert(index, EdgeUse { times: run.len(), edges: 1, example });
                }
            }
        }
        uses
    }

    /// One point from each connected part.
    pub(crate) fn components(&self) -> Vec<Vec3> {
        let mut parents: Vec<usize> = (0..self.points.len()).collect();
        let mut used = vec![false; self.points.len()];
        for pair in self.edges.iter().chain(&self.bridges) {
            let [a, b] = pair.map(|vertex| root(&mut parents, vertex as usize));
            parents[a.max(b)] = a.min(b);
            used[a.min(b)] = true;
        }
        let roots = (0..parents.len()).filter(|&vertex| used[vertex] && parents[vertex] == vertex);
        roots.map(|vertex| self.points[vertex]).collect()
    }
}

/// Union-find, with path halving.
fn root(parents: &mut [usize], mut vertex: usize) -> usize {
    while parents[vertex] != vertex {
        parents[vertex] = parents[parents[vertex]];
        vertex = parents[vertex];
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
        mesh.edge_uses(oriented).iter().map(|found| (found.times, found.edges)).collect()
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
    fn parts_are_joined_by_a_shared_vertex_or_a_shared_face() {
        let mut mesh = Mesh::default();
        for offset in [Vec3::ZERO, Vec3::X, Vec3::X * 5.0] {
            add(&mut mesh, offset, &FACES);
        }
        assert_eq!(mesh.components(), [Vec3::ZERO, Vec3::X * 5.0]);
        let [from, to] = [-Vec3::ZERO, Vec3::X * 5.0].map(|point| mesh.vertex(point));
        mesh.add_bridge(from, to);
        assert_eq!(mesh.components(), [Vec3::ZERO]);
    }
}
