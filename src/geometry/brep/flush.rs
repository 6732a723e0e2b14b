//! Faces of two solids that are meant to be flush, and that rounding has parted.

use super::section::{Boxes, Operand};
use crate::geometry::Frame;

pub(super) struct Flush {
    /// Faces that are nearer than this are meant to be flush.
    pub(super) within: f64,
    /// A gap below this needs no mending.
    pub(super) negligible: f64,
}

impl Flush {
    /// Moves the faces of each operand onto those of earlier ones. Gives the widest gap that this could not close.
    ///
    /// `work` counts the faces and corners that were tried, and the search ends once it is past `most_work`.
    pub(super) fn snap(&self, operands: &mut [Operand], places: &Boxes, work: &mut usize, most_work: usize) -> f64 {
        let mut widest = 0.0_f64;
        for own in 1..operands.len() {
            let mut gaps = self.gaps(operands, places, own, work, most_work);
            if !gaps.is_empty() && *work <= most_work {
                let mut faces = std::mem::take(&mut operands[own].faces);
                for (plane, _) in &gaps {
                    *work += faces.points.len();
                    if *work > most_work {
                        break;
                    }
                    for point in &mut faces.points {
                        let height = (*point - plane.origin).dot(plane.z);
                        if height.abs() < self.within {
                            *point = *point - plane.z * height;
                        }
                    }
                }
                operands[own] = Operand::of(&faces, self.negligible);
                gaps = self.gaps(operands, places, own, work, most_work);
            }
            widest = gaps.iter().map(|&(_, gap)| gap).fold(widest, f64::max);
        }
        widest
    }

    /// The planes of the earlier faces that an operand's are nearly on, each with the gap. The host's come last.
    fn gaps(
        &self,
        operands: &[Operand],
        places: &Boxes,
        own: usize,
        work: &mut usize,
        most_work: usize,
    ) -> Vec<(Frame, f64)> {
        let (operand, mut gaps) = (&operands[own], Vec::new());
        let mut earlier = places.find(|bounds| bounds.meets(operand.bounds.grown(self.within)));
        earlier.retain(|other| *other < own);
        earlier.sort_unstable();
        for other in earlier.into_iter().rev().map(|other| &operands[other]) {
            for (place, plane) in operand.planes.iter().enumerate() {
                let (Some(plane), region) = (plane, operand.boxes.each[place].grown(self.within)) else { continue };
                if *work > most_work {
                    return gaps;
                }
                let near = other.boxes.find(|bounds| bounds.meets(region));
                *work += near.len() + other.faces.len().min(200) / 4;
                for theirs in near {
                    let Some(facing) = other.planes[theirs].filter(|facing| facing.z.dot(plane.z).abs() > 0.9999)
                    else {
                        continue;
                    };
                    // The plane of the larger face is the better known.
                    let (face, known) = match region.size().length() < other.boxes.each[theirs].size().length() {
                        true => (operand.faces.face(place), &facing),
                        false => (other.faces.face(theirs), plane),
                    };
                    let mut heights = face.points().map(|point| known.local(point).z.abs());
                    let gap = heights.try_fold(0.0, |most, height| (height < self.within).then(|| height.max(most)));
                    gaps.extend(gap.filter(|&gap| gap > self.negligible).map(|gap| (facing, gap)));
                }
            }
        }
        gaps
    }
}
