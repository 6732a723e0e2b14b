//! Reads an earlier JSON report. It stays in memory beside the model, so its findings share what they can.

use std::borrow::Cow;
use std::num::NonZeroUsize;
use std::sync::Arc;

use serde::Deserialize;
use serde::de::{Deserializer, SeqAccess, Visitor};

use crate::engine::{Brief, Cause, Product, Setting, Sharing, Wording};
use crate::ifc::ownership::MOST_PRODUCTS;

/// What is needed of an earlier report.
#[derive(Deserialize)]
#[serde(expecting = "a report that `ifc-rules check --format json` wrote")]
pub struct Baseline {
    format_version: u32,
    pub(super) models: Vec<OldModel>,
}

#[derive(Deserialize)]
pub(super) struct OldModel {
    pub path: String,
    pub rules: Vec<OldRule>,
}

#[derive(Deserialize)]
pub(super) struct OldRule {
    pub code: String,
    finding_count: usize,
    #[serde(deserialize_with = "briefs")]
    pub findings: Vec<Brief>,
}

/// Borrowed from the report, unless it has an escape.
#[derive(Default, Deserialize)]
struct Text<'t>(#[serde(borrow)] Cow<'t, str>);

#[derive(Deserialize)]
#[serde(bound = "'de: 't")]
struct OldFinding<'t> {
    instance: Option<u64>,
    entity: Option<Text<'t>>,
    global_id: Option<Arc<str>>,
    name: Option<Text<'t>>,
    line: Option<usize>,
    column: Option<usize>,
    message: Text<'t>,
    #[serde(default)]
    kind: String,
    clause: Option<Text<'t>>,
    #[serde(default)]
    digest: u32,
    expected: Option<Text<'t>>,
    observed: Option<Text<'t>>,
    storey: Option<Text<'t>>,
    #[serde(default)]
    products: Vec<OldProduct<'t>>,
    more_products: Option<usize>,
    #[serde(default)]
    scenario: String,
}

#[derive(Deserialize)]
#[serde(bound = "'de: 't")]
struct OldProduct<'t> {
    instance: u64,
    entity: Text<'t>,
    global_id: Option<Text<'t>>,
    name: Option<Text<'t>>,
}

impl Baseline {
    /// Fails with the cause, and its place where it has one.
    pub fn parse(text: &str) -> Result<Baseline, String> {
        let baseline: Baseline =
            serde_json::from_str(text).map_err(|error| format!("is not a JSON report of ifc-rules: {error}"))?;
        if baseline.format_version != 1 {
            return Err(format!("has format_version {}; this ifc-rules reads version 1", baseline.format_version));
        }
        let mut rules = baseline.models.iter().flat_map(|model| &model.rules);
        if let Some(OldRule { code, finding_count, findings }) =
            rules.find(|rule| rule.findings.len() < rule.finding_count)
        {
            let listed = findings.len();
            return Err(format!(
                "lists {listed} of {code}'s {finding_count} findings; write it without --max-findings"
            ));
        }
        Ok(baseline)
    }
}

fn briefs<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Vec<Brief>, D::Error> {
    deserializer.deserialize_seq(Reader::default())
}

/// What the findings of one rule have in common.
#[derive(Default)]
struct Reader {
    texts: Sharing<str>,
    products: Sharing<Product>,
    causes: Sharing<Cause>,
    settings: Sharing<Setting>,
    wordings: Sharing<Wording>,
}

impl<'de> Visitor<'de> for Reader {
    type Value = Vec<Brief>;

    fn expecting(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.write_str("a list of findings")
    }

    fn visit_seq<A: SeqAccess<'de>>(mut self, mut findings: A) -> Result<Vec<Brief>, A::Error> {
        std::iter::from_fn(|| findings.next_element().transpose()).map(|old| Ok(self.brief(old?))).collect()
    }
}

impl Reader {
    fn brief(&mut self, old: OldFinding) -> Brief {
        let mut share = |Text(text)| self.texts.share(text);
        let more_products = old.more_products.or((old.products.len() < MOST_PRODUCTS).then_some(0));
        let products = old.products.into_iter().map(|OldProduct { instance, entity, global_id, name }| {
            let (global_id, name) = (global_id.map(&mut share), name.map(&mut share));
            self.products.share(Product { instance, entity: share(entity), global_id, name })
        });
        let products = products.collect();
        let [entity, storey, name, clause, expected, observed] =
            [old.entity, old.storey, old.name, old.clause, old.expected, old.observed].map(|text| text.map(&mut share));
        let wording = Wording {
            column: old.column,
            message: share(old.message),
            kind: old.kind.into(),
            clause,
            digest: old.digest,
            expected,
            observed,
            other: None,
            cause: self.causes.share(Cause { scenario: old.scenario, ..Cause::default() }),
        };
        Brief {
            instance: old.instance,
            line: old.line.and_then(NonZeroUsize::new),
            global_id: old.global_id,
            name,
            setting: self.settings.share(Setting { entity, storey, products, more_products, origin: None }),
            wording: self.wordings.share(wording),
        }
    }
}
