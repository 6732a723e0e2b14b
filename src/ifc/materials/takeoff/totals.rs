//! Adds the elements' shares up.

use std::collections::{BTreeMap, BTreeSet};

use serde::Serialize;

use super::{Element, Floor, Kind, Share, Source};
use crate::ifc::body::rounded;
use crate::message::{Lang, Message, say};

/// What rows are told apart by.
#[derive(Clone, Copy, PartialEq, Serialize, clap::ValueEnum)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Key {
    Material,
    Class,
    Storey,
}

/// A row's keys. One that is not asked for, or not known, is `None`.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord, Serialize)]
pub(crate) struct Place {
    pub material: Option<String>,
    pub class: Option<String>,
    pub storey: Option<String>,
}

#[derive(Default, Serialize)]
pub(crate) struct Row {
    #[serde(flatten)]
    pub place: Place,
    pub elements: usize,
    /// The sum of the next two.
    pub volume: f64,
    pub measured_volume: f64,
    pub declared_volume: f64,
    pub layer_area: Option<f64>,
    /// Of what has a density.
    pub mass: Option<f64>,
    pub density_from: BTreeSet<Source>,
    pub volume_without_density: f64,
    /// In kgCO2e, of what has a factor.
    pub carbon: Option<f64>,
    pub volume_without_carbon: f64,
    #[serde(skip)]
    last_element: Option<usize>,
}

/// What is in no figure, or in no mass.
#[derive(Serialize)]
pub(crate) struct Unknown {
    pub kind: &'static str,
    pub reason: String,
    #[serde(flatten)]
    pub place: Place,
    pub elements: usize,
    pub volume: Option<f64>,
}

#[derive(Serialize)]
pub(crate) struct Totals {
    pub materials: Vec<Row>,
    pub unknown: Vec<Unknown>,
    /// Of all rows of `materials`.
    pub total: Row,
    pub coverage: Coverage,
    /// These two are there only if some material has a carbon factor.
    pub floor: Option<Floor>,
    pub carbon_per_floor_area: Option<f64>,
}

/// How much of the model the figures stand for.
#[derive(Default, Serialize)]
pub(crate) struct Coverage {
    pub elements: usize,
    pub measured_elements: usize,
    pub declared_elements: usize,
    /// Of those two kinds of elements, less their air gaps.
    pub volume: f64,
    pub volume_with_material: f64,
    pub volume_with_mass: f64,
    pub volume_with_carbon: f64,
    pub air_gap_volume: f64,
}

impl Row {
    fn count(&mut self, number: usize) {
        self.elements += usize::from(self.last_element.replace(number) != Some(number));
    }

    fn add(&mut self, (number, element): (usize, &Element), share: &Share) {
        self.count(number);
        self.volume += share.volume;
        *if element.measured_volume.is_some() { &mut self.measured_volume } else { &mut self.declared_volume } +=
            share.volume;
        for (sum, more) in
            [(&mut self.layer_area, share.layer_area), (&mut self.mass, share.mass), (&mut self.carbon, share.carbon)]
        {
            *sum = more.map(|more| more + sum.unwrap_or(0.0)).or(*sum);
        }
        self.density_from.extend(share.density_from);
        self.volume_without_density += if share.mass.is_none() { share.volume } else { 0.0 };
        self.volume_without_carbon += if share.carbon.is_none() { share.volume } else { 0.0 };
    }

    fn finish(mut self, place: Place) -> Row {
        let volumes = [
            &mut self.volume,
            &mut self.measured_volume,
            &mut self.declared_volume,
            &mut self.volume_without_density,
            &mut self.volume_without_carbon,
        ];
        volumes
            .into_iter()
            .chain(&mut self.layer_area)
            .chain(&mut self.mass)
            .chain(&mut self.carbon)
            .for_each(|own| *own = rounded(*own));
        Row { place, ..self }
    }
}

impl Totals {
    /// `floor` is there if some material has a carbon factor.
    pub(crate) fn of(elements: &[Element], keys: &[Key], floor: Option<Floor>, lang: Lang) -> Totals {
        let (mut rows, mut total, mut coverage) = (BTreeMap::<Place, Row>::new(), Row::default(), Coverage::default());
        let mut unknown = BTreeMap::<(&str, Place), (Message, Row)>::new();
        for own @ (number, element) in elements.iter().filter(|own| own.counted || own.is_replaced).enumerate() {
            let place = |material: &Option<String>| Place {
                material: material.clone().filter(|_| keys.contains(&Key::Material)),
                class: keys.contains(&Key::Class).then(|| element.entity.clone()),
                storey: element.storey.clone().filter(|_| keys.contains(&Key::Storey)),
            };
            if element.is_replaced {
                let reason = say!("takeoff-replaced");
                let (_, row) = unknown.entry((reason.kind(), place(&None))).or_insert_with(|| (reason, Row::default()));
                row.count(number);
                continue;
            }
            coverage.elements += 1;
            coverage.measured_elements += usize::from(element.measured_volume.is_some());
            coverage.declared_elements += usize::from(element.measured_volume.is_none() && element.lack.is_none());
            if let Some(lack) = &element.lack {
                unknown
                    .entry((lack.kind(), place(&None)))
                    .or_insert_with(|| (lack.clone(), Row::default()))
                    .1
                    .count(number);
            }
            for share in &element.shares {
                *if share.kind == Kind::AirGap { &mut coverage.air_gap_volume } else { &mut coverage.volume } +=
                    share.volume;
                if share.kind == Kind::Material {
                    rows.entry(place(&share.material)).or_default().add(own, share);
                    total.add(own, share);
                }
                if let Some(lack) = lack_of(share, floor.is_some()) {
                    unknown
                        .entry((lack.kind(), place(&share.material)))
                        .or_insert_with(|| (lack, Row::default()))
                        .1
                        .add(own, share);
                }
            }
        }
        (coverage.volume, coverage.air_gap_volume) = (rounded(coverage.volume), rounded(coverage.air_gap_volume));
        coverage.volume_with_material = rounded(total.volume);
        coverage.volume_with_mass =
            rounded(rows.values().map(|row| row.volume - row.volume_without_density).sum::<f64>() + 0.0);
        coverage.volume_with_carbon =
            rounded(rows.values().map(|row| row.volume - row.volume_without_carbon).sum::<f64>() + 0.0);
        let listed = |((kind, place), (reason, row)): ((&'static str, Place), (Message, Row))| {
            let volume = Some(rounded(row.volume)).filter(|own| *own > 0.0);
            Unknown { kind, reason: reason.words(lang), place, elements: row.elements, volume }
        };
        let mut materials = Vec::from_iter(rows.into_iter().map(|(place, row)| row.finish(place)));
        if keys == [Key::Material] {
            materials.sort_by(|one, other| other.volume.total_cmp(&one.volume));
        }
        let total = Row { layer_area: None, ..total.finish(Place::default()) };
        let area = floor.filter(|floor| floor.area > 0.0 && floor.spaces_without_area == 0).map(|floor| floor.area);
        let carbon_per_floor_area = total.carbon.zip(area).map(|(carbon, area)| rounded(carbon / area));
        Totals {
            materials,
            unknown: unknown.into_iter().map(listed).collect(),
            total,
            coverage,
            floor,
            carbon_per_floor_area,
        }
    }
}

fn lack_of(share: &Share, counts_carbon: bool) -> Option<Message> {
    match share.kind {
        Kind::NoMaterial => Some(say!("takeoff-no-material")),
        Kind::NoShare => Some(say!("takeoff-no-share")),
        Kind::Material if share.mass.is_none() && share.volume > 0.0 => Some(say!("takeoff-no-density")),
        Kind::Material if counts_carbon && share.carbon.is_none() && share.volume > 0.0 => {
            Some(say!("takeoff-no-carbon"))
        }
        Kind::Material | Kind::AirGap => None,
    }
}
