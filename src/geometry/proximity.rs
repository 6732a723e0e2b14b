//! Finds the pairs of edges that come near each other, without trying every pair.
//!
//! The index is a tree of capsules. Boxes would not do: those of long slanted edges, as in a star or a turned
//! comb, all overlap.

use std::ops::Range;

use super::Vec3;
use super::edge::{Edge, distance_to_line, nearest_on_lines};

/// Up to this many edges, trying every pair is quicker than building the tree.
const FEW: usize = 48;
const LEAF: usize = 8;
/// A node of more edges than this is not worth a pass over them all.
const MANY: usize = 2048;

/// Calls `test(i, j)` with `i < j`, at least for every two of the `count` edges that are within `reach` of each
/// other, and returns its first answer.
pub(super) fn find_pair<T>(
    count: usize,
    edge: impl Fn(usize) -> Edge,
    reach: f64,
    mut test: impl FnMut(usize, usize) -> Option<T>,
) -> Option<T> {
    if count <= FEW {
        return (1..count).find_map(|j| (0..j).find_map(|i| test(i, j)));
    }
    let mut items: Vec<_> = (0..count).map(|index| (index, Capsule::of(&edge(index)))).collect();
    let mut nodes = Vec::new();
    let root = build(&mut items, 0, &mut nodes);
    let mut pending = vec![(root, root)];
    while let Some((a, b)) = pending.pop() {
        let (first, second) = (&nodes[a], &nodes[b]);
        if a != b && first.bounds.is_clear_of(&second.bounds, reach) {
            continue;
        }
        match (first.children, second.children) {
            (Some([left, right]), _) if a == b => pending.extend([(left, right), (right, right), (left, left)]),
            (Some([left, right]), None) => pending.extend([(right, b), (left, b)]),
            (Some([left, right]), _) if first.items.len() >= second.items.len() => {
                pending.extend([(right, b), (left, b)]);
            }
            (_, Some([left, right])) => pending.extend([(a, right), (a, left)]),
            (None, None) => {
                for m in first.items.clone() {
                    for n in second.items.clone().filter(|&n| a != b || m < n) {
                        let (i, j) = (items[m].0, items[n].0);
                        if let Some(found) = test(i.min(j), i.max(j)) {
                            return Some(found);
                        }
                    }
                }
            }
        }
    }
    None
}

/// Everything within `radius` of a straight axis.
#[derive(Clone, Copy)]
struct Capsule {
    axis: [Vec3; 2],
    radius: f64,
}

impl Capsule {
    fn of(edge: &Edge) -> Self {
        Self { axis: [edge.start, edge.end], radius: edge.bulge() }
    }

    fn around(items: &[(usize, Self)]) -> Self {
        let ends = || items.iter().flat_map(|(_, item)| item.axis.map(|end| (end, item.radius)));
        let farthest_from = |from: Vec3| {
            let spans = ends().map(|(end, _)| ((end - from).dot(end - from), end));
            spans.max_by(|a, b| a.0.total_cmp(&b.0)).map_or(from, |(_, end)| end)
        };
        let start = farthest_from(items[0].1.axis[0]);
        let end = farthest_from(start);
        let radius = ends().map(|(point, radius)| distance_to_line(point, start, end) + radius).fold(0.0, f64::max);
        Self { axis: [start, end], radius }
    }

    fn is_clear_of(&self, other: &Self, reach: f64) -> bool {
        // The margin covers rounding, so that a pair at the very limit is still tried.
        nearest_on_lines(self.axis, other.axis).0 > (self.radius + other.radius) * 1.000_001 + 2.0 * reach
    }

    /// Twice the middle of the axis.
    fn position(&self) -> [f64; 3] {
        let sum = self.axis[0] + self.axis[1];
        [sum.x, sum.y, sum.z]
    }
}

struct Node {
    bounds: Capsule,
    items: Range<usize>,
    children: Option<[usize; 2]>,
}

/// Halves the items across their widest spread, so the recursion is only as deep as their logarithm.
fn build(items: &mut [(usize, Capsule)], offset: usize, nodes: &mut Vec<Node>) -> usize {
    let children = (items.len() > LEAF).then(|| {
        let spreads = [0, 1, 2].map(|axis| {
            let values = items.iter().step_by(1 + items.len() / MANY).map(|(_, item)| item.position()[axis]);
            let (low, high) = values.fold((f64::MAX, f64::MIN), |(low, high), value| (low.min(value), high.max(value)));
            high - low
        });
        let axis = (0..3).max_by(|&a, &b| spreads[a].total_cmp(&spreads[b])).unwrap_or(0);
        let half = items.len() / 2;
        items.select_nth_unstable_by(half, |a, b| a.1.position()[axis].total_cmp(&b.1.position()[axis]));
        let (left, right) = items.split_at_mut(half);
        [build(left, offset, nodes), build(right, offset + half, nodes)]
    });
    let bounds = match children.filter(|_| items.len() > MANY) {
        Some(children) => Capsule::around(&children.map(|child| (child, nodes[child].bounds))),
        None => Capsule::around(items),
    };
    nodes.push(Node { bounds, items: offset..offset + items.len(), children });
    nodes.len() - 1
}

#[cfg(test)]
mod tests {
    use std::f64::consts::TAU;

    use proptest::prelude::*;

    use super::*;

    fn pairs_tried(count: usize, corner: impl Fn(f64) -> Vec3) -> usize {
        let mut tried = 0;
        let edge = |index: usize| Edge::line(corner(index as f64), corner(index as f64 + 1.0));
        find_pair(count, edge, 1e-5, |_, _| {
            tried += 1;
            None::<()>
        });
        tried
    }

    #[test]
    fn the_pairs_tried_grow_in_step_with_the_boundary() {
        const COUNT: usize = 8_000;
        let round = |i: f64| Vec3::from_angle(TAU * i / COUNT as f64);
        let slant = Vec3::from_angle(0.7);
        let circle = pairs_tried(COUNT, |i| round(i) * 1e3);
        let star = pairs_tried(COUNT, |i| round(i) * (1e3 + 2e3 * (i % 2.0)));
        let comb = pairs_tried(COUNT, |i| Vec3::flat(i, 1e5 * (i % 2.0)).turned(slant));
        let spiral = pairs_tried(COUNT, |i| Vec3::from_angle(0.3 + i * TAU / 4.0) * (10.0 + i));
        for tried in [circle, star, comb, spiral] {
            assert!(tried < 80 * COUNT, "{circle} {star} {comb} {spiral}");
        }
    }

    proptest! {
        #![proptest_config(crate::geometry::seeded(20))]

        #[test]
        fn no_near_pair_is_missed(
            drawn in prop::collection::vec((0.0..40.0, 0.0..40.0, -3.0..3.0, prop::option::of(-6.0..6.0)), 60..120),
        ) {
            let edges: Vec<_> = drawn.into_iter().map(|(x, y, run, sweep)| {
                let (a, b) = (Vec3::flat(x, y), Vec3::flat(x + run, y + 1.0));
                sweep.map_or(Edge::line(a, b), |sweep| Edge::arc(a, b, sweep))
            }).collect();
            let mut tried = std::collections::BTreeSet::new();
            find_pair(edges.len(), |index| edges[index], 0.5, |i, j| (!tried.insert((i, j))).then_some(()));
            for j in 0..edges.len() {
                for i in 0..j {
                    prop_assert!(edges[i].nearest(&edges[j]).0 > 0.5 || tried.contains(&(i, j)));
                }
            }
        }
    }
}
