//! Cartesian points, directions, and lists of points with the indices into them.

use std::sync::Arc;

use super::{Parts, Result, first_parts, is_safe, list, misfit, once_per_instance, part, parts, unusable};
use crate::geometry::Vec3;
use crate::geometry::boundary::Points;
use crate::message::say;
use crate::model::{Instance, Recent, Value};

/// Point lists that are kept decoded. Those that share a list stand close together in a file, and keeping every
/// list would take as much memory as the file does.
const KEPT_LISTS: usize = 32;

/// A list of up to this many points is decoded again sooner than it is looked up.
const SHORT_LIST: usize = 64;

#[inline]
fn triple(value: Value) -> Option<Vec3> {
    let (mut members, mut coordinates) = (Some(value.members()).filter(|all| !all.is_empty())?, [0.0; 3]);
    for coordinate in &mut coordinates {
        if !members.is_empty() {
            *coordinate = members.next_number().or_else(|| members.next()?.number()).filter(is_safe)?;
        }
    }
    Some(Vec3::new(coordinates[0], coordinates[1], coordinates[2]))
}

thread_local! {
    /// Neighbouring faces share their corners.
    static RECENT: Recent<Vec3> = Recent::new(2048);
}

pub(crate) fn point(instance: Instance) -> Result<Vec3> {
    RECENT.with(|recent| recent.get(instance, decode_point))
}

#[inline(never)]
fn decode_point(instance: Instance) -> Result<Vec3> {
    if instance.entity().name != "IfcCartesianPoint" {
        return Err(unusable(instance, say!("shape-other-entity", entity = "IfcCartesianPoint")));
    }
    triple(instance.at(0)).ok_or_else(|| misfit(instance, "Coordinates", &instance.at(0), "numbers"))
}

/// The unit vector of an optional IfcDirection attribute.
pub(crate) fn direction(owner: Instance, attribute: &str) -> Result<Option<Vec3>> {
    let read = |direction: Instance| {
        let ratios = || direction.get("DirectionRatios");
        triple(ratios())
            .and_then(Vec3::unit)
            .ok_or_else(|| misfit(direction, "DirectionRatios", &ratios(), "direction"))
    };
    super::optional_part(owner, attribute)?.map(read).transpose()
}

/// The points of a polyline or a poly loop, which its one attribute lists.
pub(crate) fn listed(owner: Instance, attribute: &'static str) -> Result<Points> {
    each_point(first_parts(owner, attribute)?)
}

pub(crate) fn control_points(spline: Instance) -> Result<Points> {
    each_point(parts(spline, "ControlPointsList")?)
}

fn each_point(members: Parts) -> Result<Points> {
    let mut points = Points::new();
    RECENT.with(|recent| {
        for member in members {
            points.push(recent.get(member?, decode_point)?);
        }
        Ok(())
    })?;
    Ok(points)
}

/// The first and the last point instance of a polyline or a poly loop.
pub(crate) fn ends(curve: Instance<'_>) -> Result<(Instance<'_>, Instance<'_>)> {
    let mut points = parts(curve, if curve.entity().name == "IfcPolyLoop" { "Polygon" } else { "Points" })?;
    let first = points.next().ok_or_else(|| unusable(curve, say!("shape-no-points")))??;
    Ok((first, points.last().unwrap_or(Ok(first))?))
}

/// The coordinates that the indices of a face set or an indexed curve refer to.
pub(crate) struct Indexed(Vec<Vec3>);

impl Indexed {
    /// Of an IfcTessellatedFaceSet, whose indices may go through PnIndex, or of an IfcIndexedPolyCurve.
    pub(crate) fn of(owner: Instance) -> Result<Arc<Self>> {
        let coordinates = part(owner, if owner.is_a("IfcCurve") { "Points" } else { "Coordinates" })?;
        let detour = owner.get("PnIndex").members();
        if detour.is_empty() {
            return Self::of_list(coordinates);
        }
        // Not shared with other face sets, but TAS001 asks once for each face.
        struct Reordered(Arc<Indexed>);
        let reordered = once_per_instance(owner, KEPT_LISTS, || {
            let points = Self::of_list(coordinates)?.resolve(owner, Value::List(detour))?;
            Ok(Reordered(Arc::new(Self(points.into_vec()))))
        });
        Ok(Arc::clone(&reordered?.0))
    }

    pub(crate) fn of_list(coordinates: Instance) -> Result<Arc<Self>> {
        let members = list(coordinates, "CoordList")?;
        let read =
            |value: Value| triple(value.clone()).ok_or_else(|| misfit(coordinates, "CoordList", &value, "numbers"));
        let decode = || members.clone().map(read).collect::<Result<_>>().map(Self);
        match members.clone().offsets().nth(SHORT_LIST) {
            Some(_) => once_per_instance(coordinates, KEPT_LISTS, decode),
            None => decode().map(Arc::new),
        }
    }

    pub(crate) fn all(&self) -> &[Vec3] {
        &self.0
    }

    /// The points for a list of indices, which count from 1. `user` is the instance that holds the list.
    pub(crate) fn resolve(&self, user: Instance, indices: Value) -> Result<Points> {
        let members = indices.clone().members();
        if members.is_empty() {
            return Err(unusable(user, say!("shape-no-indices", indices)));
        }
        let mut points = Points::new();
        for index in members {
            let position = index.integer().and_then(|index| usize::try_from(index).ok()?.checked_sub(1));
            points.push(
                *position
                    .and_then(|position| self.0.get(position))
                    .ok_or_else(|| unusable(user, say!("shape-index-outside", index = &index, count = self.0.len())))?,
            );
        }
        Ok(points)
    }
}

/// One of the Segments of an IfcIndexedPolyCurve.
pub(crate) struct IndexedSegment {
    pub(crate) points: Points,
    is_arc: bool,
}

impl IndexedSegment {
    /// The start, a middle point and the end, if it is an IfcArcIndex.
    pub(crate) fn arc(&self) -> Option<[Vec3; 3]> {
        self.points[..].try_into().ok().filter(|_| self.is_arc)
    }
}

/// A curve without Segments is one line through all its points.
pub(crate) fn indexed_segments(curve: Instance) -> Result<Vec<IndexedSegment>> {
    let indexed = Indexed::of(curve)?;
    if curve.get("Segments").members().is_empty() {
        return Ok(vec![IndexedSegment { points: indexed.all().into(), is_arc: false }]);
    }
    let read = |segment: Value| {
        let points = indexed.resolve(curve, segment.clone())?;
        match &segment {
            Value::Typed(typed) if typed.name() == "IfcArcIndex" && points.len() == 3 => {
                Ok(IndexedSegment { points, is_arc: true })
            }
            Value::Typed(typed) if typed.name() == "IfcLineIndex" => Ok(IndexedSegment { points, is_arc: false }),
            _ => Err(misfit(curve, "Segments", &segment, "segments")),
        }
    };
    list(curve, "Segments")?.map(read).collect()
}

/// The points that define a polyline, a poly loop, an indexed curve or a point list, in order.
pub(crate) fn defining(item: Instance) -> Result<Points> {
    match item.entity().name {
        "IfcPolyLoop" => listed(item, "Polygon"),
        "IfcPolyline" => listed(item, "Points"),
        "IfcCartesianPointList2D" | "IfcCartesianPointList3D" => Ok(Indexed::of_list(item)?.all().into()),
        "IfcIndexedPolyCurve" => {
            let mut points = Points::new();
            for segment in indexed_segments(item)? {
                // A segment starts on the point that the one before it ended on.
                let shared = usize::from(points.last() == segment.points.first());
                points.extend_from_slice(&segment.points[shared..]);
            }
            Ok(points)
        }
        _ => Err(unusable(item, say!("shape-not-of-points"))),
    }
}
