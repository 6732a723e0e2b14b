//! Help by meaning, for a step or a word that the language does not have.

use std::collections::BTreeSet;
use std::sync::LazyLock;

use regex::{Captures, Regex};

use super::eval::is_near;
use super::reprint;
use super::syntax::{Operator, Part, Reading, Term, Value, parse};
use super::ways::{WAYS, Way};
use crate::engine::{Undecided, expect_attribute, nearest};
use crate::message::{Message, say};

/// What people call things, and what the language does.
const SYNONYMS: &[(&str, &str)] = &[
    ("floor level", "its storey"),
    ("floors levels", "its storeys"),
    ("room", "its space"),
    ("rooms", "its spaces"),
    ("parent assembly", "its whole"),
    ("children components", "its parts"),
    ("wall", "its host"),
    ("doors windows fillings guests hosts", "its hosted elements"),
    ("neighbours neighbors connected", "its connections"),
    ("boundaries walls", "its bounding elements"),
    ("bounds", "its bounded spaces"),
    ("pset psets properties sets", "its property sets"),
    ("family", "Name of its type"),
    ("guid id", "GlobalId"),
    ("code", "classification in 'System'"),
    ("thickness", "sum of Thickness of its layers"),
    ("footprint", "plan area"),
    ("box size", "box length"),
    ("distance gap clearance", "distance to …"),
    ("total sum", "sum of …"),
    ("min lowest", "least of …"),
    ("max highest", "greatest of …"),
    ("count number", "count of …"),
    ("unit units", "length unit"),
    ("abs absolute", "absolute value of …"),
    ("author organisation organization", "header 'author'"),
    ("crs epsg", "map name"),
    ("above", "its storey above"),
    ("below", "its storey below"),
];

/// Words for what could be measured or worked out. A property of that name would be only what the exporter states.
const MEASUREMENTS: &str = "weight slope gradient angle length width depth area perimeter diameter radius span \
                            headroom orientation direction";

/// For a word that is no attribute of what it is asked of. `fields` are those that are, and `standard` gives the
/// property or quantity of that name in the standard sets.
pub(super) fn for_attribute(word: &str, fields: &BTreeSet<&str>, standard: impl Fn() -> Option<String>) -> Message {
    if MEASUREMENTS.split_whitespace().any(|listed| listed == word) {
        return match standard() {
            Some(text) => say!("not-measured-but-stated", word, text),
            None => say!("not-measured", word),
        };
    } else if let Some(name) = fields.iter().find(|field| is_near(word, field)) {
        return say!("did-you-mean", name);
    }
    let known = standard().map(|text| say!("write", text)).or_else(|| for_word(word, fields.iter().copied()));
    // A capital shows that a name is meant. Any other word may be meant as one of the language.
    known.unwrap_or_else(|| {
        if word.starts_with(char::is_lowercase) {
            say!("no-such-word", word)
        } else {
            say!("if-it-is-a-property", word)
        }
    })
}

fn for_word<'f>(word: &str, fields: impl Iterator<Item = &'f str>) -> Option<Message> {
    let is_meant = |words: &str| words.split(' ').any(|listed| listed.eq_ignore_ascii_case(word));
    if let Some((_, text)) = SYNONYMS.iter().find(|(words, _)| is_meant(words)) {
        return Some(say!("write", text));
    } else if let Some(way) =
        WAYS.iter().find(|way| way.singular.is_some_and(|singular| singular.eq_ignore_ascii_case(word)))
    {
        return Some(say!("write-list-or-first", plural = way.name(), singular = way.singular));
    }
    let words = WAYS.iter().map(Way::name).chain(["property", "quantity", "classification", "class"]);
    let name = nearest(word, words.map(|word| -> &'f str { word }).chain(fields))?;
    (3 * strsim::osa_distance(&word.to_lowercase(), &name.to_lowercase()) <= word.len())
        .then(|| say!("did-you-mean", name))
}

/// For a way that does not start from what it is asked of.
pub(super) fn instead_of_way(name: &str) -> Option<Message> {
    Some(match name {
        "spaces" => say!("instead-of-spaces"),
        "rooms" => say!("write", text = "its spaces"),
        "storeys" => say!("write", text = "its storey"),
        "materials" | "material" => say!("instead-of-materials"),
        "members" => say!("instead-of-members"),
        "contents" => say!("instead-of-contents"),
        "bounded spaces" => say!("instead-of-bounded-spaces"),
        "storey" | "space" | "building" | "site" | "type" => say!("instead-of-place"),
        _ => return None,
    })
}

/// For a word after a value that is complete, as in `[Fire Rating]` or `[sum Thickness]`.
pub(super) fn stray_word(error: Undecided, mut value: &Value) -> Undecided {
    while let Term::Apply(_, inner) | Term::Join(_, _, inner) | Term::Read(_, inner) = &value.node
        && inner.node != Term::It
    {
        value = inner;
    }
    let hint = match &value.node {
        Term::Read(Reading::Attribute(word), _) if expect_attribute(word).is_err() => {
            for_word(word, std::iter::empty())
        }
        Term::Read(Reading::Attribute(_) | Reading::Way(_), _) => None,
        _ => return error,
    };
    error.hint(hint.unwrap_or_else(|| say!("the-thing-comes-last")))
}

/// `A of L / B of L` as `(A / B) of L`, and `sum of A of L / B of L` as `sum of (A / B) of L`, if both sides are taken
/// of one list. The materials of an element count as those of its layers.
pub(super) fn for_each_member(joined: &Value) -> Option<String> {
    let Term::Join(operator, left, right) = &joined.node else { return None };
    let (total, left) = match &left.node {
        Term::Apply(function, inner) if function.is_total() => (format!("{function} "), &**inner),
        _ => (String::new(), &**left),
    };
    let bases = |value| std::iter::successors(Value::base(value), |base| base.base());
    let is_list = |value: &&Value| {
        matches!(&value.without_where().0.node, Term::Read(Reading::Way(way), _) if way.is_list())
            || matches!(value.node, Term::All(_))
    };
    let list = bases(left).find(is_list)?;
    let of_member = |side: &Value| {
        let (whole, list) = (side.to_string(), list.to_string());
        let without_list = [format!(" of {list}"), format!(" of ({list})")]
            .into_iter()
            .find_map(|end| Some(whole.strip_suffix(&end)?.to_owned()));
        let of_layer = || Some(format!("{} of its material", whole.strip_suffix(" of its materials")?));
        without_list.or_else(|| if list == "its layers" && *operator != Operator::OrElse { of_layer() } else { None })
    };
    let (one, other) = (of_member(left)?, of_member(right)?);
    Some(format!("{total}({one} {operator} {other}) of {list}").replace(" of material)", " of its material)"))
}

type Rewrite = fn(&Captures) -> Option<String>;

/// Each pattern may use `must` for the verb's first word and `not` for its negation.
static REWRITES: LazyLock<Vec<(Regex, Rewrite)>> = LazyLock::new(|| {
    const HAS: &str = r"it (?<must>must |should )?(?<not>not |does not )?(?:have|has|contains?)(?<no> no)?";
    const COUNT: &str = "(?<count>(?:at least|at most|exactly|more than|less than) [0-9]+|[0-9]+)";
    let rewrites: [(String, Rewrite); 6] = [
        (format!(r"{HAS}(?: a| an| the| any)? (?<value>(?:property|quantity) '[^']*'(?: in '[^']*')?)(?: with (?:the |a )?value(?: of)? (?<rest>.+))?"), |found| {
            Some(format!("[{}] {} {}", &found["value"], verb(found), found.name("rest").map_or("given", |rest| rest.as_str())))
        }),
        (format!(r"{HAS} {COUNT} (?<things>.+)"), |found| {
            Some(format!("[count of {}] {} {}", things(&found["things"], true)?, verb(found), &found["count"]))
        }),
        (format!(r"{HAS}(?: a| an| the| any| some)? (?<things>.+)"), |found| Some(format!("[{}] {} given", things(&found["things"], false)?, verb(found)))),
        (r"it (?<must>must |should )?(?:is )?(?<not>not )?(?:be )?(?:belongs? to|assigned to|contained in|part of|hosted by|in|on) (?:a |an |the )?(?<things>.+)".into(), |found| {
            let way = holder(&found["things"])?;
            Some(format!("[its {way}] {} given", verb(found)))
        }),
        (r"(?:the value of |its |the )?(?:attribute )?\.(?<name>\w+)\. (?<rest>.+)".into(), |found| Some(format!("[{}] {}", &found["name"], &found["rest"]))),
        ("(?<whole>.+)".into(), |found| Some(found["whole"].to_owned())),
    ];
    rewrites
        .into_iter()
        .filter_map(|(pattern, rewrite)| Some((Regex::new(&format!("(?i)^{pattern}$")).ok()?, rewrite)))
        .collect()
});

/// For a step that no definition reads: the same in the language, if it can be told what is meant.
pub fn for_step(text: &str) -> Option<Message> {
    let text = text.replace('^', "");
    let rewritten = REWRITES.iter().filter_map(|(pattern, rewrite)| reprint(&rewrite(&pattern.captures(&text)?)?).ok());
    // A phrase that names what no schema has would only lead to the next error.
    let is_unknown = |value: &Value| matches!(&value.node, Term::Read(Reading::Attribute(name), _) if expect_attribute(name).is_err());
    let is_sound =
        |step: &String| parse(step.as_str()).is_ok_and(|tree| !Part::Condition(&tree.root).values().any(is_unknown));
    if let Some(step) = rewritten.into_iter().find(is_sound) {
        return Some(say!("write", text = step));
    }
    let lower = text.to_lowercase();
    if let Some(way) = lower.strip_prefix("its ").and_then(way_named) {
        let (name, quantifier) = (way.name(), if way.is_list() { "each of " } else { "" });
        return Some(say!("say-it-in-brackets", name, quantifier));
    }
    let about_value = ["the value ", "its value ", "the values ", "the resulting value "]
        .iter()
        .find_map(|start| text.get(start.len()..).filter(|_| lower.starts_with(start)));
    let step = about_value.and_then(|rest| reprint(&format!("[Elevation] {rest}")).ok())?;
    Some(say!("name-the-value", step))
}

fn verb(found: &Captures) -> &'static str {
    match (found.name("must").is_some(), found.name("not").or(found.name("no")).is_some()) {
        (true, false) => "must be",
        (true, true) => "must not be",
        (false, false) => "is",
        (false, true) => "is not",
    }
}

fn way_named(words: &str) -> Option<&'static Way> {
    let synonym = SYNONYMS
        .iter()
        .find(|(listed, _)| listed.split(' ').any(|word| word == words))
        .and_then(|(_, phrase)| phrase.strip_prefix("its "));
    let words = synonym.unwrap_or(words);
    WAYS.iter().find(|way| way.words.contains(&words)).or_else(|| WAYS.iter().find(|way| way.singular == Some(words)))
}

/// What something has or contains: `spaces`, `type`, `.IfcDoor.`, `Name`.
fn things(words: &str, is_counted: bool) -> Option<String> {
    let bare = words.trim_start_matches("instance(s) of ").trim_start_matches("instances of ").trim_matches('.');
    let lower = bare.to_lowercase();
    Some(match lower.as_str() {
        "ifcspace" => "its spaces".into(),
        "ifcbuildingstorey" => "its storeys".into(),
        entity if entity.starts_with("ifc") => format!("its contents where class is {bare}"),
        "door" | "doors" | "window" | "windows" => {
            format!(
                "its bounding elements where class is {}",
                if lower.starts_with('d') { "IfcDoor" } else { "IfcWindow" }
            )
        }
        _ => match WAYS.iter().find(|way| is_counted && way.singular == Some(&lower)).or_else(|| way_named(&lower)) {
            Some(way) => format!("its {}", way.name()),
            None => bare.get(..1)?.to_uppercase() + bare.get(1..)?,
        },
    })
}

/// The way to what something is in or belongs to.
fn holder(words: &str) -> Option<&'static str> {
    let lower = words.trim_matches('.').to_lowercase();
    Some(match lower.strip_prefix("ifc").unwrap_or(&lower) {
        "system" | "distributionsystem" => "systems",
        "zone" => "zones",
        "group" => "groups",
        "buildingstorey" => "storey",
        other => way_named(other)?.name(),
    })
}
