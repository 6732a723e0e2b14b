//! Divides an element's volume among its materials.

use super::{Kind, Share, counting, solids};
use crate::ifc::body;
use crate::ifc::materials::factors::{self, Carbon, Factors, Per};
use crate::ifc::materials::{self, is_material};
use crate::ifc::neighbours::distinct;
use crate::ifc::properties::{self, Datum, Property};
use crate::message::{Message, say};
use crate::model::Instance;

/// What a member of a set has of the whole.
struct Portion<'m> {
    material: Result<Instance<'m>, Kind>,
    fraction: f64,
    /// For a layer, its area for each m³ of the element.
    area: Option<f64>,
}

/// `whole` is the element's volume.
pub(crate) fn of(element: Instance, whole: f64) -> Vec<Share> {
    let share = |Portion { material, fraction, area }: Portion| {
        let (volume, layer_area) = (whole * fraction, area.map(|area| whole * area));
        let Factors { density, carbon } = material.map(factors::of).unwrap_or_default();
        let mass = density.map(|(density, _)| volume * density);
        let carbon = carbon.and_then(|Carbon { factor, per }| match per {
            Per::Mass => Some(factor * mass?),
            Per::Volume => Some(factor * volume),
            Per::Area => Some(factor * layer_area?),
        });
        Share {
            material: material.ok().map(|material| materials::name(material).unwrap_or_default().into_owned()),
            volume: body::rounded(volume),
            layer_area: layer_area.map(body::rounded),
            mass: mass.map(body::rounded),
            density_from: density.map(|(_, source)| source),
            carbon: carbon.map(body::rounded),
            exact_volume: volume,
            id: material.ok().map(Instance::id),
            kind: material.err().unwrap_or(Kind::Material),
        }
    };
    portions(element).into_iter().map(share).collect()
}

/// For a material whose carbon is not known.
pub(crate) fn what_carbon_lacks(material: Instance) -> Message {
    match factors::of(material).carbon.map(|carbon| carbon.per) {
        Some(Per::Mass) => say!("amount-density"),
        Some(Per::Area) => say!("amount-layer"),
        Some(Per::Volume) | None => say!("amount-factor"),
    }
}

/// The material that an element has most of, or else its first.
pub(crate) fn main_material(element: Instance<'_>) -> Option<Instance<'_>> {
    let known = portions(element).into_iter().filter_map(|own| Some((own.fraction, own.material.ok()?)));
    let most = known.max_by(|one, other| one.0.total_cmp(&other.0)).map(|(_, material)| material);
    most.or_else(|| materials::definitions(element).flat_map(materials::materials_in).next())
}

fn portions(element: Instance<'_>) -> Vec<Portion<'_>> {
    let all = |material| vec![Portion { material, fraction: 1.0, area: None }];
    // A part or a projection without a material is of its whole's, if that has only one. A bar in concrete is not.
    let wholes = body::wholes(element).filter(|whole| !counting::is_addition(element) || !counting::is_counted(*whole));
    let holder = std::iter::once(element)
        .chain(counting::base_of(element))
        .chain(wholes)
        .find(|&own| materials::holder(own).is_some());
    let sets =
        Vec::from_iter(distinct(holder.into_iter().flat_map(materials::definitions).flat_map(materials::behind_usage)));
    let divided = match sets[..] {
        [set] if holder == Some(element) => {
            by_solids(set, element).or_else(|| by_thickness(set, element)).or_else(|| by_fraction(set))
        }
        _ => None,
    };
    divided.unwrap_or_else(|| {
        match Vec::from_iter(distinct(sets.into_iter().flat_map(materials::materials_in)).take(2))[..] {
            [] => all(Err(Kind::NoMaterial)),
            [only] => all(Ok(only)),
            _ => all(Err(Kind::NoShare)),
        }
    })
}

fn material_of(member: Instance<'_>) -> Result<Instance<'_>, Kind> {
    match (member.follow("Material").filter(|&own| is_material(own)), member.get("IsVentilated").boolean()) {
        (_, Some(true)) => Err(Kind::AirGap),
        (Some(material), _) => Ok(material),
        (None, None) if member.is_a("IfcMaterialLayer") => Err(Kind::AirGap),
        (None, _) => Err(Kind::NoMaterial),
    }
}

fn by_solids<'m>(set: Instance<'m>, element: Instance) -> Option<Vec<Portion<'m>>> {
    distinct(materials::members(set)).nth(1)?;
    let volumes = solids::volumes_of_members(set, element)?;
    let total: f64 = volumes.iter().sum();
    let portion = |(member, volume): (Instance<'m>, f64)| {
        let thickness = Datum::named(member, "LayerThickness").and_then(|thickness| thickness.in_si());
        Portion {
            material: if is_material(member) { Ok(member) } else { material_of(member) },
            fraction: volume / total,
            area: thickness.filter(|thickness| *thickness > 0.0).map(|thickness| volume / total / thickness),
        }
    };
    // A layer without a solid of its own is in one of the others, or is a membrane. The thicknesses then say more.
    let lacks_a_layer = set.is_a("IfcMaterialLayerSet")
        && materials::members(set).zip(&volumes).any(|(layer, volume)| *volume == 0.0 && material_of(layer).is_ok());
    (!lacks_a_layer).then(|| materials::members(set).zip(volumes).map(portion).collect())
}

/// A membrane has no thickness, and so no volume, but the area of the other layers.
fn by_thickness<'m>(set: Instance<'m>, element: Instance) -> Option<Vec<Portion<'m>>> {
    let widths = if set.is_a("IfcMaterialConstituentSet") { stated_widths(element) } else { Vec::new() };
    let mut widths = widths.into_iter();
    let layer = |member: Instance<'m>| {
        let thickness = match Datum::named(member, "LayerThickness") {
            Some(own) => own.in_si(),
            None => widths.next().filter(|(name, _)| member.text("Name").is_some_and(|own| own == *name))?.1,
        };
        Some((member, thickness.filter(|own| *own >= 0.0)?))
    };
    let layers = materials::members(set).map(layer).collect::<Option<Vec<_>>>()?;
    let total = Some(layers.iter().map(|(_, own)| own).sum::<f64>()).filter(|total| total.is_normal())?;
    let portion = |(member, own): (Instance<'m>, f64)| Portion {
        material: material_of(member),
        fraction: own / total,
        area: Some(total.recip()),
    };
    Some(layers.into_iter().map(portion).collect())
}

/// The Reference View has no layers. It gives constituents, and their widths as quantities under their names.
fn stated_widths(element: Instance) -> Vec<(String, Option<f64>)> {
    let layer = |property| match property {
        Property::Listed(layer)
            if layer.text("Discrimination").is_some_and(|own| own.eq_ignore_ascii_case("layer")) =>
        {
            let width = layer.get("HasQuantities").instances().find(|own| own.is_a("IfcQuantityLength"));
            Some((layer.text("Name")?.into_owned(), width.and_then(|own| Datum::named(own, "LengthValue")?.in_si())))
        }
        _ => None,
    };
    properties::own_sets(element).flat_map(|set| set.properties()).filter_map(layer).collect()
}

fn by_fraction(set: Instance<'_>) -> Option<Vec<Portion<'_>>> {
    let fraction = |member: Instance| member.get("Fraction").number().filter(|own| *own >= 0.0);
    let total =
        materials::members(set).map(fraction).sum::<Option<f64>>().filter(|total| (total - 1.0).abs() <= 0.01)?;
    let portion =
        |member| Some(Portion { material: material_of(member), fraction: fraction(member)? / total, area: None });
    materials::members(set).map(portion).collect()
}
