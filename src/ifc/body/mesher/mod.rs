//! Reads representation items into solids. docs/shapes.md lists what it reads.

mod advanced;
mod csg;
mod curves;
mod directrix;
mod profiles;
mod sectioned;
mod shells;
mod standard_profiles;
mod surfaces;
mod swept;

use super::items::Placed;
use super::{FARTHEST, Made, Unmade};
use crate::geometry::brep::Brep;
use crate::geometry::brep::boolean::{Boolean, Failure, Operation};
use crate::geometry::brep::curve::Fineness;
use crate::geometry::solid::{Bounds, Surface};
use crate::geometry::{Frame, Vec3};
use crate::ifc::shape::{part, radians_per_unit, unusable};
use crate::message::{Message, say};
use crate::model::{Instance, Model};

/// In metres: the farthest that a chord may be from its curve. It is half the tolerance of a rule that names none.
const SAG: f64 = 5e-4;

/// Of one item or one cut body, with each part counted as often as it is used.
const MOST_CORNERS: usize = 12_000_000;

/// How deep solids, profiles and curves may be built on each other. The first operands of booleans do not count.
const DEEPEST: usize = 48;

/// A surface, and where its origin is. Both are in metres.
pub(super) type Located = (Surface, Vec3);

/// The surfaces of an item whose coordinates are in units of `unit` metres.
pub(super) fn item(item: Instance, unit: f64) -> Made<Vec<Located>> {
    let solids = Mesher::new(item.model(), unit).solids(item)?;
    solids.into_iter().map(|solid| located(solid.moved(&Frame::scaling(unit)), item)).collect()
}

/// The surfaces of a body's items less those of its openings. The axes of both lead to metres.
pub(super) fn cut(body: Instance, items: &[Placed], openings: &[(Instance, Vec<Placed>)]) -> Made<Vec<Located>> {
    let mut mesher = Mesher::new(body.model(), 1.0);
    let hosts = mesher.placed(items)?;
    let reach = hosts.iter().map(|host| host.faces.bounds()).fold(Bounds::around([]), Bounds::join);
    let mut cutters = Vec::new();
    for (opening, items) in openings {
        let near = mesher.placed(items)?.into_iter().filter(|cutter| cutter.faces.bounds().meets(reach));
        for cutter in near {
            cutters.push(cutter.volume.and(Some(cutter)).ok_or_else(|| flawed(*opening, say!("body-open-operand")))?);
        }
    }
    let cutters = Vec::from_iter(&cutters);
    hosts.into_iter().map(|host| located(mesher.combine(body, Operation::Difference, host, &cutters)?, body)).collect()
}

/// Starting from one of its points, and to the nanometre, so that equal shapes in different places come out equal.
fn located(mut solid: Brep, source: Instance) -> Made<Located> {
    expect_near(&solid, 1.0, source)?;
    let origin = solid.faces.faces().next().map_or(Vec3::ZERO, |face| face.first_point());
    for point in &mut solid.faces.points {
        *point = point.zip(origin, |coordinate, origin| ((coordinate - origin) * 1e9).round() / 1e9);
    }
    // Seven digits hide the rounding that a place leaves in a volume.
    solid.volume = solid.volume.map(|volume| f64::from(volume as f32));
    let surface = solid.surface();
    // The gap is then in our triangles, and not in the file.
    if surface.volume.is_none() && solid.faces.has_paired_edges() && solid.faces.measures().holds_room() {
        return Err(beyond_us(source, say!("body-gaps")));
    }
    Ok((surface, origin))
}

fn expect_near(solid: &Brep, unit: f64, source: Instance) -> Made<()> {
    let is_near = solid.faces.points.iter().all(|point| point.length() * unit < FARTHEST);
    if is_near { Ok(()) } else { Err(flawed(source, say!("body-too-far"))) }
}

/// The file is at fault.
fn flawed(instance: Instance, problem: Message) -> Unmade {
    unusable(instance, problem).into()
}

/// The file may well be right.
fn beyond_us(instance: Instance, problem: Message) -> Unmade {
    Unmade::limit(unusable(instance, problem))
}

fn unsupported(instance: Instance) -> Unmade {
    beyond_us(instance, say!("body-unsupported"))
}

struct Mesher<'m> {
    model: &'m Model,
    /// The metres in one unit of the coordinates that are being read.
    unit: f64,
    /// The radians in one unit of an angle.
    radians: f64,
    corners: usize,
    depth: usize,
    /// That of its booleans.
    work: usize,
}

impl<'m> Mesher<'m> {
    fn new(model: &'m Model, unit: f64) -> Mesher<'m> {
        Mesher { model, unit, radians: radians_per_unit(model), corners: 0, depth: 0, work: 0 }
    }

    fn fineness(&self) -> Fineness {
        Fineness { sag: SAG / self.unit }
    }

    /// Called before corners are made, so that what is too large is refused before it takes memory.
    fn spend(&mut self, source: Instance, corners: usize) -> Made<()> {
        self.corners = self.corners.saturating_add(corners);
        if self.corners > MOST_CORNERS {
            return Err(beyond_us(source, say!("body-too-many-corners", most = MOST_CORNERS)));
        }
        Ok(())
    }

    /// Reads something that may be built on others of its kind, and so on itself.
    fn nested<T>(&mut self, instance: Instance, read: impl FnOnce(&mut Self) -> Made<T>) -> Made<T> {
        if instance.record().is_misfit() {
            return Err(flawed(instance, say!("body-misfit", schema = self.model.schema().identifier)));
        } else if self.depth == DEEPEST {
            return Err(beyond_us(instance, say!("body-nested-too-deep", most = DEEPEST)));
        } else if self.model.stop().is_due() {
            return Err(beyond_us(instance, say!("body-stopped")));
        }
        self.spend(instance, 4)?;
        self.depth += 1;
        let result = read(self);
        self.depth -= 1;
        result
    }

    /// Some items in metres, examined. Some exporters write each side of a solid as an item of its own.
    fn placed(&mut self, items: &[Placed]) -> Made<Vec<Brep>> {
        let mut solids = Vec::new();
        for Placed { item, axes } in items {
            self.unit = axes.largest_scale();
            for solid in self.solids(*item)? {
                let solid = solid.moved(axes);
                expect_near(&solid, 1.0, *item)?;
                solids.push(solid.examined());
            }
        }
        self.unit = 1.0;
        let (mut closed, open): (Vec<Brep>, Vec<Brep>) = solids.into_iter().partition(|solid| solid.volume.is_some());
        let joined = Some(Brep::all(&open).examined()).filter(|joined| joined.volume.is_some());
        closed.extend(joined.map_or(open, |joined| vec![joined]));
        Ok(closed)
    }

    /// A surface model has several.
    fn solids(&mut self, item: Instance) -> Made<Vec<Brep>> {
        match item.entity().name {
            "IfcShellBasedSurfaceModel" => self.shells(item, "SbsmBoundary"),
            "IfcFaceBasedSurfaceModel" => self.shells(item, "FbsmFaces"),
            _ => Ok(vec![self.solid(item)?]),
        }
    }

    fn solid(&mut self, item: Instance) -> Made<Brep> {
        self.nested(item, |mesher| match item.entity().name {
            "IfcExtrudedAreaSolid" | "IfcExtrudedAreaSolidTapered" => mesher.extruded(item),
            "IfcRevolvedAreaSolid" | "IfcRevolvedAreaSolidTapered" => mesher.revolved(item),
            "IfcSweptDiskSolid" | "IfcSweptDiskSolidPolygonal" => mesher.swept_disk(item),
            "IfcSurfaceCurveSweptAreaSolid"
            | "IfcFixedReferenceSweptAreaSolid"
            | "IfcDirectrixDerivedReferenceSweptAreaSolid" => mesher.swept_area(item),
            "IfcSectionedSolidHorizontal" => mesher.sectioned_solid(item),
            "IfcSectionedSurface" => mesher.sectioned_surface(item),
            "IfcSectionedSpine" => mesher.sectioned_spine(item),
            "IfcCsgSolid" => mesher.solid(part(item, "TreeRootExpression")?),
            "IfcBooleanResult" | "IfcBooleanClippingResult" => mesher.boolean_result(item),
            "IfcShellBasedSurfaceModel" | "IfcFaceBasedSurfaceModel" => Ok(Brep::all(&mesher.solids(item)?)),
            _ if item.is_a("IfcManifoldSolidBrep") => mesher.brep(item),
            _ if item.is_a("IfcTessellatedFaceSet") => mesher.face_set(item),
            _ if item.is_a("IfcConnectedFaceSet") || item.is_a("IfcFace") => mesher.shell(item),
            _ if item.is_a("IfcCsgPrimitive3D") => mesher.primitive(item),
            _ if item.is_a("IfcHalfSpaceSolid") => Err(flawed(item, say!("body-unbounded"))),
            _ if item.is_a("IfcSurface") => mesher.bounded_surface(item),
            _ => Err(unsupported(item)),
        })
    }

    fn combine(&mut self, source: Instance, operation: Operation, first: Brep, others: &[&Brep]) -> Made<Brep> {
        std::iter::once(&first)
            .chain(others.iter().copied())
            .try_for_each(|solid| expect_near(solid, self.unit, source))?;
        let is_stopped = || self.model.stop().is_due();
        let mut boolean = Boolean { unit: self.unit, is_stopped: &is_stopped, work: self.work };
        let result = boolean.apply(operation, first, others);
        self.work = boolean.work;
        result.map_err(|failure| match failure {
            Failure::Open => flawed(source, say!("body-open-operand")),
            Failure::Unsound => beyond_us(source, say!("body-cut-failed")),
            Failure::TooIntricate => beyond_us(source, say!("body-cut-too-intricate")),
            Failure::Stopped => beyond_us(source, say!("body-stopped")),
        })
    }
}

/// Holds a mesh to the volume that arithmetic gives its solid. That is then the figure, since chords lose a little.
fn confirmed(source: Instance, solid: Brep, calculated: f64) -> Made<Brep> {
    let meshed = solid.volume.unwrap_or(0.0);
    if !calculated.is_finite() || !meshed.is_finite() {
        Err(flawed(source, say!("body-too-far")))
    } else if calculated <= 0.0 {
        Err(flawed(source, say!("body-no-volume")))
    } else if (meshed / calculated - 1.0).abs() > 0.02 {
        Err(beyond_us(source, say!("body-disagrees", percent = format!("{:.0}", 100.0 * meshed / calculated))))
    } else {
        Ok(Brep { volume: Some(calculated), ..solid })
    }
}
