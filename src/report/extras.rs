//! What some formats need from a model besides its findings, taken while it is still in memory.

use std::collections::BTreeSet;
use std::ops::Range;

use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};
use serde::Serialize;

use super::Format;
use super::scene::Scene;
use crate::engine::{Brief, Draft, Finding};
use crate::gauge::Gauge;
use crate::geometry::Vec3;
use crate::ifc::materials::factors;
use crate::ifc::materials::inventory::Inventory;
use crate::ifc::materials::takeoff::{self, Floor, Key, Totals};
use crate::ifc::{body, placement};
use crate::message::Lang;
use crate::model::{Model, Value};
use crate::spf::{CodePage, token};

/// A record can be megabytes long.
const LONGEST_SOURCE: usize = 240;

/// The formats that need extras.
#[derive(Clone, Copy)]
pub struct Wanted {
    html: bool,
    bcf: bool,
    pictures: bool,
    /// How many the run has.
    models: usize,
    lang: Lang,
}

impl Wanted {
    pub fn by(formats: impl IntoIterator<Item = Format>, pictures: bool, models: usize, lang: Lang) -> Wanted {
        let formats = Vec::from_iter(formats);
        Wanted {
            html: formats.contains(&Format::Html),
            bcf: formats.contains(&Format::Bcf),
            pictures: pictures && cfg!(feature = "shapes"),
            models,
            lang,
        }
    }
}

#[derive(Default)]
pub struct Extras {
    pub(super) origin: Origin,
    pub(super) inventory: Option<Inventory>,
    /// Where a rule has used shapes.
    pub(super) takeoff: Option<Totals>,
    pub(super) scene: Option<Scene>,
    pub(super) sources: Sources,
    /// The products in findings by their numbers, each with its place in metres if it has one.
    pub(super) products: FxHashMap<u64, Option<Vec3>>,
}

/// What a model says about itself.
#[derive(Default, Serialize)]
pub(super) struct Origin {
    pub project: Option<String>,
    pub project_id: Option<String>,
    /// Such as `2024-05-31T09:30:00`.
    pub exported: Option<String>,
    pub application: Option<String>,
}

/// The text of the file where findings are. Each list is sorted by its keys.
#[derive(Default)]
pub(super) struct Sources {
    /// By number, with its place in `records`.
    of_instances: Vec<(u64, Range<usize>)>,
    records: String,
    /// By line and column.
    of_places: Vec<((usize, usize), Box<str>)>,
}

impl Extras {
    pub fn of(
        model: &Model,
        drafts: &[Draft],
        Wanted { html, bcf, pictures, models, lang }: Wanted,
        gauge: &Gauge,
    ) -> Extras {
        if !html && !bcf {
            return Extras::default();
        }
        let findings = Vec::from_iter(drafts.iter().flat_map(Draft::findings).map(|(brief, _)| brief));
        let (inventory, sources) = rayon::join(
            || html.then(|| Inventory::of(model)),
            || if html { Sources::of(model, &findings) } else { Sources::default() },
        );
        let products = if bcf { products(model, &findings) } else { FxHashMap::default() };
        let takeoff = (html && body::are_used(model)).then(|| {
            let elements = takeoff::measure(&takeoff::products(model), 0, lang, || {});
            Totals::of(&elements, &[Key::Material], factors::has_carbon(model).then(|| Floor::of(model)), lang)
        });
        let scene = pictures.then(|| Scene::of(model, drafts, models, gauge));
        Extras { origin: Origin::of(model), takeoff, scene, inventory, sources, products }
    }
}

impl Origin {
    fn of(model: &Model) -> Origin {
        let bytes = model.bytes();
        let stated =
            |text: Option<std::borrow::Cow<str>>| Some(text?.trim().to_owned()).filter(|text| !text.is_empty());
        let first = model.header().entity("FILE_NAME").and_then(|entity| token::first(bytes, entity.parameters));
        let field = |position| {
            let offset = std::iter::successors(first, |&field| token::next(bytes, field)).nth(position)?;
            stated(Value::at(model, offset).text())
        };
        let project = model.instances_of("IfcProject").next();
        let attribute = |name| stated(project?.text(name));
        let exported = field(1).and_then(|stamp| humantime::parse_rfc3339_weak(stamp.get(..19)?).ok());
        Origin {
            project: attribute("LongName").or_else(|| attribute("Name")),
            project_id: attribute("GlobalId"),
            exported: exported.map(|time| humantime::format_rfc3339_seconds(time).to_string().replace('Z', "")),
            application: field(5),
        }
    }
}

impl Sources {
    fn of(model: &Model, findings: &[&Brief]) -> Sources {
        let mut numbers: Vec<u64> = findings.iter().filter_map(|finding| finding.instance).collect();
        numbers.par_sort();
        numbers.dedup();
        let (mut of_instances, mut records) = (Vec::with_capacity(numbers.len()), String::new());
        for instance in numbers.into_iter().filter_map(|number| model.by_number(number)) {
            let (written, start) = (model.as_written(instance.record().start(), LONGEST_SOURCE + 1), records.len());
            records.push_str(&statement(&written, model.code_page()));
            of_instances.push((instance.number(), start..records.len()));
        }

        let without_instance = findings.iter().filter(|finding| finding.instance.is_none());
        let places = without_instance.filter_map(|finding| Some((finding.line?.get(), finding.wording.column?)));
        let places = BTreeSet::from_iter(places);
        let around = |(line, column)| ((line, column), model.excerpt(model.line_start(line) + column - 1).into());
        Sources { of_instances, records, of_places: places.into_iter().map(around).collect() }
    }

    pub fn get(&self, finding: &Finding) -> Option<&str> {
        fn find<K: Ord, V>(list: &[(K, V)], key: K) -> Option<&V> {
            Some(&list[list.binary_search_by(|(other, _)| other.cmp(&key)).ok()?].1)
        }
        match finding.instance {
            Some(number) => self.records.get(find(&self.of_instances, number)?.clone()),
            None => find(&self.of_places, finding.line.zip(finding.column)?).map(|text| &**text),
        }
    }
}

/// The text up to the first semicolon outside a string, on one line.
fn statement(bytes: &[u8], page: CodePage) -> Box<str> {
    let mut window = &bytes[..bytes.len().min(LONGEST_SOURCE)];
    let mut in_string = false;
    let end = memchr::memchr2_iter(b'\'', b';', window).find(|&place| {
        in_string ^= window[place] == b'\'';
        !in_string && window[place] == b';'
    });
    let is_cut = end.is_none() && window.len() < bytes.len();
    window = end.map_or(window, |end| &window[..=end]);
    // Half a character at the end would make all of the text look like Latin-1.
    if is_cut && let Err(error) = std::str::from_utf8(window) {
        window = if error.error_len().is_none() { &window[..error.valid_up_to()] } else { window };
    }
    let text = page.characters(window);
    if !is_cut && memchr::memchr3(b'\r', b'\n', b'\t', window).is_none() {
        return text.into();
    }
    (text.replace('\r', "").replace(['\n', '\t'], " ") + if is_cut { "…" } else { "" }).into()
}

fn products(model: &Model, findings: &[&Brief]) -> FxHashMap<u64, Option<Vec3>> {
    let owners: FxHashSet<u64> =
        findings.iter().flat_map(|finding| &finding.setting.products).map(|product| product.instance).collect();
    let rooted =
        findings.par_iter().filter(|finding| finding.global_id.is_some()).filter_map(|finding| finding.instance);
    let mut numbers: Vec<u64> =
        rooted.filter(|&number| model.by_number(number).is_some_and(|one| one.is_a("IfcProduct"))).collect();
    numbers.extend(owners);
    numbers.sort_unstable();
    numbers.dedup();
    numbers.into_par_iter().map(|number| (number, model.by_number(number).and_then(placement::origin))).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_source_is_one_statement_on_one_line() {
        assert_eq!(&*statement(b"#1=IFCX('a;''b',\r\n$);#2=IFCY();", CodePage::default()), "#1=IFCX('a;''b', $);");
        let long = format!("#10=IFCX('{}');", "壁".repeat(100));
        assert_eq!(&*statement(long.as_bytes(), CodePage::default()), format!("#10=IFCX('{}…", "壁".repeat(76)));
    }
}
