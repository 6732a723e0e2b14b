//! What can be amiss with a model's materials. Each function says what is, or gives `None`.

use std::borrow::Cow;
use std::sync::LazyLock;

use regex::Regex;
use rustc_hash::FxHashMap;

use super::{behind_usage, composites, coverage, definitions, is_usage, members, name, own_definitions, titled};
use crate::ifc::classification::own_references;
use crate::ifc::types;
use crate::model::{Id, Instance};

/// Fractions are often rounded to whole per cent: three thirds make 0.99.
const FRACTION_TOLERANCE: f64 = 0.010_001;

pub(crate) fn lacks_material(object: Instance) -> Option<String> {
    if coverage::is_covered(object) {
        return None;
    }
    let own = match (definitions(object).next(), types::type_of(object)) {
        (Some(empty), _) => format!("has {}, which holds no material", titled(empty)),
        (None, Some(object_type)) => format!("has no material, and neither has its type {}", titled(object_type)),
        (None, None) => "has no material".to_owned(),
    };
    let mut bare = coverage::parts(object).filter(|&part| !coverage::is_covered(part));
    Some(match (bare.next(), bare.count()) {
        (None, _) => own,
        (Some(part), 0) => format!("{own}; nor has its part {}", titled(part)),
        (Some(part), more) => format!("{own}; nor have its parts {} and {more} more", titled(part)),
    })
}

/// A material without a category is in order, since the attribute is optional.
pub(crate) fn has_other_category(material: Instance, categories: &[&str]) -> Option<String> {
    let category = material.text("Category").filter(|category| !category.trim().is_empty())?;
    let is_listed = categories.iter().any(|listed| listed.to_lowercase() == category.to_lowercase());
    (!is_listed).then(|| format!("has the category '{category}', which is none of {}", categories.join(", ")))
}

pub(crate) fn has_placeholder_name(material: Instance, is_placeholder: impl Fn(&str) -> bool) -> Option<String> {
    match name(material).unwrap_or_default().trim() {
        "" => Some("has a blank name".to_owned()),
        name => is_placeholder(&name.to_lowercase()).then(|| format!("is named '{name}', which is a placeholder")),
    }
}

/// The first material of a name is in order. Blank names are another matter.
pub(crate) fn repeats_name(material: Instance) -> Option<String> {
    struct FirstByName(FxHashMap<String, Id>);
    let model = material.model();
    let first_by_name = model.memo(|| {
        let mut first = FxHashMap::default();
        for material in model.instances_of("IfcMaterial") {
            first.entry(name(material).unwrap_or_default().trim().to_owned()).or_insert(material.id());
        }
        FirstByName(first)
    });
    let name = name(material).filter(|name| !name.trim().is_empty())?;
    let first = *first_by_name.0.get(name.trim()).filter(|&&first| first != material.id())?;
    Some(format!("has the same name as {}", titled(model.instance(first))))
}

pub(crate) fn has_several_associations(object: Instance) -> Option<String> {
    let count =
        object.inverse("HasAssociations").filter(|association| association.is_a("IfcRelAssociatesMaterial")).count();
    (count > 1).then(|| {
        let named: Vec<String> = own_definitions(object).take(3).map(titled).collect();
        format!("has {count} material associations, among them {}", named.join(" and "))
    })
}

pub(crate) fn has_wrong_fractions(set: Instance) -> Option<String> {
    let fractions: Vec<Option<f64>> = members(set).map(|constituent| constituent.get("Fraction").number()).collect();
    let total: f64 = fractions.iter().flatten().sum();
    match fractions.iter().flatten().count() {
        0 => None,
        given if given < fractions.len() => {
            Some(format!("has a fraction for only {given} of its {} constituents", fractions.len()))
        }
        _ => ((total - 1.0).abs() > FRACTION_TOLERANCE)
            .then(|| format!("has fractions that add up to {}", (total * 1e6).round() / 1e6)),
    }
}

/// `IsVentilated` is true for a ventilated gap, unknown for a still one, and false for a solid layer.
pub(crate) fn is_unmarked_gap(layer: Instance) -> Option<String> {
    let marked = layer.text("IsVentilated").is_some_and(|value| value == "T" || value == "U");
    (layer.follow("Material").is_none() && !marked)
        .then(|| format!("has no material, yet IsVentilated is {}", layer.get("IsVentilated")))
}

pub(crate) fn misplaces_usage(object: Instance) -> Option<String> {
    own_definitions(object).filter(|&definition| is_usage(definition)).find_map(|usage| {
        if object.is_a("IfcTypeObject") {
            return Some(format!("is a type but has {usage}, which places a set on one occurrence"));
        }
        let object_type = types::type_of(object)?;
        let used = behind_usage(usage).next()?;
        let is_set = |set: &Instance| set.is_a("IfcMaterialLayerSet") || set.is_a("IfcMaterialProfileSet");
        let declared: Vec<Instance> = own_definitions(object_type).filter(is_set).collect();
        let first = *declared.first()?;
        let agrees = declared.iter().any(|&set| set == used || is_same_build_up(set, used));
        (!agrees).then(|| format!("uses {}, but its type {} has {}", titled(used), titled(object_type), titled(first)))
    })
}

/// Exporters often copy the type's set for each occurrence, which is no disagreement.
fn is_same_build_up(one: Instance, other: Instance) -> bool {
    fn essence(member: Instance<'_>) -> (Option<Cow<'_, str>>, Option<f32>, Option<String>) {
        // Single precision, because copies differ in their last digits.
        let thickness = member.get("LayerThickness").number().map(|thickness| thickness as f32);
        let profile = member.follow("Profile").map(|profile| {
            let values = profile.attributes().filter(|value| value.instance().is_none());
            values.fold(profile.entity_name().to_owned(), |text, value| format!("{text} {value}"))
        });
        (member.follow("Material").and_then(name), thickness, profile)
    }
    one.entity() == other.entity() && members(one).map(essence).eq(members(other).map(essence))
}

pub(crate) fn is_unused(material: Instance) -> Option<String> {
    (!coverage::is_used(material)).then(|| "is not used by any object or type".to_owned())
}

pub(crate) fn contains_itself(material: Instance) -> Option<String> {
    composites::cyclic_constituent(material).map(|constituent| match constituent == material {
        true => "lists itself as a constituent".to_owned(),
        false => format!("is made of {}, which in turn is made of it", titled(constituent)),
    })
}

pub(crate) fn has_malformed_uri(definition: Instance) -> Option<String> {
    own_references(definition).find_map(|reference| {
        let uri = reference.uri().filter(|uri| !uri.is_empty())?;
        Some(format!("refers by {} to '{uri}', which {}", reference.0, uri_fault(&uri)?))
    })
}

/// RFC 3986, with letters beyond ASCII allowed as RFC 3987 does.
fn uri_fault(uri: &str) -> Option<&'static str> {
    static FAULTS: LazyLock<[(Regex, &str); 6]> = LazyLock::new(|| {
        [
            (r"\s", "contains a space"),
            (r#"[\\<>"{}|^`\p{Cc}]"#, "contains a character that a URI must escape"),
            (r"%(.?$|[^[:xdigit:]]|.[^[:xdigit:]])", "has a % without two hexadecimal digits"),
            (r"^([^A-Za-z]|[A-Za-z0-9+.-]*([^A-Za-z0-9+.:-]|:?$))", "does not start with a scheme such as https:"),
            (r"(?i)^https?:([^/]|/[^/]|/{1,2}$|//[/?#:])", "names no host"),
            (r"#.*#", "has more than one #"),
        ]
        .map(|(pattern, fault)| (Regex::new(pattern).expect("a valid pattern"), fault))
    });
    FAULTS.iter().find(|(pattern, _)| pattern.is_match(uri)).map(|&(_, fault)| fault)
}

#[cfg(test)]
mod tests {
    use super::uri_fault;

    #[test]
    fn uris_are_absolute_and_escaped() {
        for good in ["https://example.org/a%20b?c=d#e", "urn:isbn:1", "https://example.org/béton", "file:///a.ifc"] {
            assert_eq!(uri_fault(good), None, "{good}");
        }
        for bad in
            ["a b:c", "www.example.org/a", "steel", r"C:\a.ifc", "https:/a", "http://", "x:50%", "x:%zz", "x:a#b#c"]
        {
            assert!(uri_fault(bad).is_some(), "{bad}");
        }
    }
}
