//! Turns the triangles that a file has the wrong way round.

use std::f64::consts::TAU;

use rustc_hash::FxHashSet;

use super::edges::Edges;
use super::triangle::Triangle;
use super::{Bounds, Index};
use crate::geometry::Vec3;

/// Leaves one of the triangles that have the same corners and look the same way. Tells whether there were any.
pub(super) fn remove_repeats(triangles: &mut Vec<[u32; 3]>) -> bool {
    let (count, mut seen) = (triangles.len(), FxHashSet::default());
    triangles.retain(|&[a, b, c]| seen.insert([a, b, c].min([b, c, a]).min([c, a, b])));
    triangles.len() < count
}

/// Triangles that hang together by edges which no third one shares.
struct Shell {
    members: Vec<u32>,
    /// As the larger part of its area looks.
    volume: f64,
    bounds: Bounds,
    is_closed: bool,
}

/// Has neighbours agree, and closed shells look outwards unless they are hollows in others. Tells whether it turned any.
pub(super) fn turn_outwards(points: &[Vec3], triangles: &mut [[u32; 3]], edges: &Edges) -> bool {
    let triangle = |place: u32| Triangle(triangles[place as usize].map(|corner| points[corner as usize]));
    let (mut shells, mut is_turned) = shells(edges, triangles.len(), triangle);
    shells.retain(|shell| shell.is_closed);
    if shells.iter().any(|shell| shell.volume < 0.0) {
        let wrong = looking_the_wrong_way(&mut shells, |place| {
            let Triangle([a, b, c]) = triangle(place);
            Triangle(if is_turned[place as usize] { [a, c, b] } else { [a, b, c] })
        });
        wrong.iter().flat_map(|&shell| &shells[shell].members).for_each(|&place| is_turned[place as usize] ^= true);
    }
    triangles
        .iter_mut()
        .zip(&is_turned)
        .filter(|(_, is_turned)| **is_turned)
        .for_each(|(corners, _)| corners.swap(1, 2));
    is_turned.contains(&true)
}

/// The shells, and for each triangle whether it must be turned to agree with its shell.
fn shells(edges: &Edges, count: usize, triangle: impl Fn(u32) -> Triangle) -> (Vec<Shell>, Vec<bool>) {
    // Each neighbour, and whether it disagrees.
    let mut neighbours = vec![[None::<(u32, bool)>; 3]; count];
    for sides in edges.each() {
        let [one, other] = sides else { continue };
        for (from, to) in [(one, other), (other, one)] {
            if let Some(free) = neighbours[from.triangle as usize].iter_mut().find(|slot| slot.is_none()) {
                *free = Some((to.triangle, one.is_forward == other.is_forward));
            }
        }
    }
    let (mut shells, mut is_turned, mut shell_of) = (Vec::new(), vec![false; count], vec![u32::MAX; count]);
    for first in 0..count as u32 {
        if shell_of[first as usize] != u32::MAX {
            continue;
        }
        let (mut members, mut next, hub) = (vec![first], 0, triangle(first).0[0]);
        let (mut volume, mut agreeing, mut bounds) = (0.0, 0.0, Bounds::around([]));
        shell_of[first as usize] = shells.len() as u32;
        while let Some(&member) = members.get(next) {
            next += 1;
            let (face, sense) = (triangle(member), if is_turned[member as usize] { -1.0 } else { 1.0 });
            volume += sense * face.volume_from(hub);
            agreeing += sense * face.area().length();
            bounds = bounds.join(face.bounds());
            for (neighbour, disagrees) in neighbours[member as usize].into_iter().flatten() {
                if shell_of[neighbour as usize] == u32::MAX {
                    shell_of[neighbour as usize] = shells.len() as u32;
                    is_turned[neighbour as usize] = is_turned[member as usize] != disagrees;
                    members.push(neighbour);
                }
            }
        }
        if agreeing < 0.0 {
            members.iter().for_each(|&member| is_turned[member as usize] ^= true);
            volume = -volume;
        }
        shells.push(Shell { members, volume, bounds, is_closed: true });
    }
    for sides in edges.each().filter(|sides| sides.len() != 2) {
        let mut owners = Vec::from_iter(sides.iter().map(|side| shell_of[side.triangle as usize]));
        owners.sort_unstable();
        for uses in owners.chunk_by(|one, other| one == other).filter(|uses| uses.len() % 2 == 1) {
            shells[uses[0] as usize].is_closed = false;
        }
    }
    // A shell that looks inwards may be a hollow in one that has a crack, so those stay as they are.
    let open = shells.iter().filter(|shell| !shell.is_closed).map(|shell| shell.bounds).reduce(Bounds::join);
    for shell in &mut shells {
        shell.is_closed &= open.is_none_or(|open| !open.holds(shell.bounds));
    }
    (shells, is_turned)
}

/// A shell is a hollow if it lies in a solid one, and looks the other way than that does.
fn looking_the_wrong_way(shells: &mut [Shell], triangle: impl Fn(u32) -> Triangle) -> Vec<usize> {
    shells.sort_by(|one, other| other.volume.abs().total_cmp(&one.volume.abs()));
    let index = Index::of(shells.iter().map(|shell| shell.bounds).enumerate());
    let mut is_hollow = vec![false; shells.len()];
    for (place, shell) in shells.iter().enumerate() {
        let probe = triangle(shell.members[0]).centre();
        let surrounds = |&outer: &usize| {
            shells[outer].members.iter().map(|&member| triangle(member).solid_angle(probe)).sum::<f64>().abs()
                > 1.5 * TAU
        };
        let mut larger =
            Vec::from_iter(index.filter(|bounds| bounds.holds(shell.bounds)).filter(|&outer| outer < place));
        larger.sort_unstable();
        let innermost = larger.into_iter().rev().take(4).find(surrounds);
        is_hollow[place] =
            innermost.is_some_and(|outer| !is_hollow[outer] && shells[outer].volume * shell.volume < 0.0);
    }
    (0..shells.len()).filter(|&place| (shells[place].volume < 0.0) != is_hollow[place]).collect()
}
