//! What buildingSMART's policy for the file header asks beyond ISO 10303-21.

use std::sync::LazyLock;

use regex::Regex;
use rustc_hash::FxHashSet;

use super::time::Time;
use crate::message::{Message, either, say};
use crate::model::{Model, Value};

/// A field of the header, or a part of one, that is not as the policy has it.
pub struct Departure {
    /// As the Validation Service names it.
    pub field: &'static str,
    pub offset: Option<usize>,
    pub message: Message,
}

struct Field<'m> {
    name: &'static str,
    offset: Option<usize>,
    value: Value<'m>,
}

impl<'m> Field<'m> {
    fn of(model: &'m Model, name: &'static str) -> Field<'m> {
        let offset = model.header().field(model.bytes(), name);
        Field { name, offset, value: offset.map_or(Value::Null, |offset| Value::at(model, offset)) }
    }

    fn text(&self) -> Option<&str> {
        if let Value::Text(text) = &self.value { Some(text) } else { None }
    }

    /// Its text, unless that is empty.
    fn stated(&self) -> Option<&str> {
        self.text().filter(|text| !text.is_empty())
    }

    fn departure(&self, message: Message) -> Departure {
        Departure { field: self.name, offset: self.offset, message }
    }

    fn missing(&self) -> Departure {
        self.departure(say!("header-field-missing", field = self.name))
    }
}

/// The model views that the header lists, each once.
pub struct Views {
    pub base: Vec<String>,
    /// Those that only extend a base view.
    pub add_ons: Vec<String>,
}

impl Views {
    pub fn of(model: &Model) -> Views {
        let (mut views, mut seen) = (model.view_definitions(), FxHashSet::default());
        views.retain(|view| !view.is_empty() && seen.insert(view.to_ascii_lowercase()));
        // Exporters also write `AddonView`.
        let (add_ons, base) = views.into_iter().partition(|view| view.to_ascii_lowercase().contains("addonview"));
        Views { base, add_ons }
    }
}

pub fn model_views(model: &Model, allowed: &[&str]) -> Vec<Departure> {
    let (field, mut views) = (Field::of(model, "description"), model.view_definitions());
    views.retain(|view| !view.is_empty());
    if views.is_empty() {
        return vec![field.departure(say!("header-view-missing", allowed = either(allowed)))];
    }
    let takes_add_ons = views.iter().any(|view| view.starts_with("CoordinationView"));
    let flaw = |view: &String| match view.contains("AddOnView") {
        _ if allowed.contains(&view.as_str()) => None,
        true => (!takes_add_ons).then(|| say!("header-view-add-on", view)),
        false => Some(say!("header-view-other", view, allowed = either(allowed))),
    };
    views.iter().filter_map(flaw).map(|message| field.departure(message)).collect()
}

pub fn time_stamp(model: &Model) -> Vec<Departure> {
    let field = Field::of(model, "time_stamp");
    match field.stated() {
        Some(stamp) if is_time_stamp(stamp) => Vec::new(),
        Some(stamp) => vec![field.departure(say!("header-time-stamp", stamp))],
        None => vec![field.missing()],
    }
}

/// Narrower than ISO 8601: it has seconds, no hour 24, no leap second and no decimal comma.
fn is_time_stamp(text: &str) -> bool {
    let time = text.as_bytes().get(10..).unwrap_or_default();
    matches!(time, [b'T', _, _, b':', _, _, b':', b'0'..=b'5', ..])
        && !time.starts_with(b"T24")
        && !time.contains(&b',')
        && matches!(Time::parse(text), Some(Time::Instant(_)))
}

/// The fields of which the policy asks only that they are there.
pub fn other_fields(model: &Model) -> Vec<Departure> {
    let is_given = |field: &Field| match (field.name, &field.value) {
        ("author" | "organization", Value::List(list)) => {
            !list.is_empty() && list.clone().all(|member| matches!(member, Value::Text(_)))
        }
        ("author" | "organization", _) => false,
        _ => field.text().is_some(),
    };
    let names = ["implementation_level", "name", "author", "organization", "preprocessor_version", "authorization"];
    let fields = names.into_iter().map(|name| Field::of(model, name));
    fields.filter(|field| !is_given(field)).map(|field| field.missing()).collect()
}

pub fn originating_system(model: &Model) -> Vec<Departure> {
    let field = Field::of(model, "originating_system");
    let Some(system) = field.stated() else { return vec![field.missing()] };
    let [version, application, company] = Vec::from_iter(system.rsplitn(3, " - "))[..] else {
        return vec![field.departure(say!("header-system-form", system))];
    };
    let name_flaw = |part: &'static str, name: &str| match name.trim() {
        "" => Some(say!("header-name-blank", part)),
        trimmed if trimmed != name => Some(say!("header-name-spaces", part, name)),
        _ => name.contains('-').then(|| say!("header-name-dash", part, name)),
    };
    let flaws = [
        ("company_name", name_flaw("company", company)),
        ("application_name", name_flaw("application", application)),
        ("version", (!is_version(version)).then(|| say!("header-version", version))),
    ];
    flaws.into_iter().filter_map(|(part, flaw)| Some(Departure { field: part, ..field.departure(flaw?) })).collect()
}

/// The policy takes its versions from PEP 440.
fn is_version(text: &str) -> bool {
    static FULL_FORM: LazyLock<Regex> = LazyLock::new(|| {
        let release = r"v?(\d+!)?\d+(\.\d+)*";
        let before = r"[-_.]?(a|alpha|b|beta|c|rc|pre|preview)[-_.]?\d*";
        let after = r"-\d+|[-_.]?(post|rev|r)[-_.]?\d*";
        let (development, local) = (r"[-_.]?dev[-_.]?\d*", r"\+[a-z\d]+([-_.][a-z\d]+)*");
        Regex::new(&format!("(?i-u)^{release}({before})?({after})?({development})?({local})?$"))
            .expect("a valid pattern")
    });
    // Most are plain, and compiling the pattern would slow every start.
    text.split('.').all(|part| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit()))
        || FULL_FORM.is_match(text)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::fixture::file;

    fn with(old: &str, new: &str) -> Model {
        Model::read(file("IFC2X3", "").replace(old, new).into_bytes()).unwrap()
    }

    fn fields(departures: Vec<Departure>) -> Vec<&'static str> {
        departures.iter().map(|departure| departure.field).collect()
    }

    #[test]
    fn a_time_stamp_is_a_real_day_and_a_time_with_seconds() {
        for stamp in ["2024-02-29T23:59:59", "2026-03-15T16:45:40.356Z", "2026-03-15T16:45:40-05:00"] {
            assert!(is_time_stamp(stamp), "{stamp}");
        }
        let times =
            ["", " 16:45:40", "T16:45", "T16:45+01:00", "T24:00:00", "T16:45:60", "T16:45:40,5", "T16:45:40+0100"];
        for stamp in times.map(|time| format!("2026-03-15{time}")).into_iter().chain(["2026-02-29T12:00:00".into()]) {
            assert!(!is_time_stamp(&stamp), "{stamp}");
        }
    }

    #[test]
    fn each_part_of_the_originating_system_is_judged_alone() {
        for (system, wrong) in [
            ("Acme Inc. - Modeller 26 (ENU) - 26.0.1", &[][..]),
            ("Acme - Modeller - v0.8.1-alpha250101+7f3a", &[]),
            ("Acme - Modeller", &["originating_system"]),
            ("", &["originating_system"]),
            ("Acme - Tools - Modeller - 1", &["company_name"]),
            (" Acme - Modeller-64 - 1,0", &["company_name", "application_name", "version"]),
            ("Acme -   - 1.0 ", &["application_name", "version"]),
        ] {
            let model = with("'','','');", &format!("'','{system}','');"));
            assert_eq!(fields(originating_system(&model)), wrong, "{system}");
        }
    }

    #[test]
    fn an_add_on_view_needs_a_coordination_view() {
        for (description, count) in [
            ("'ViewDefinition [CoordinationView_V2.0]','ViewDefinition[QuantityTakeOffAddOnView]'", 0),
            ("'ViewDefinition [QuantityTakeOffAddOnView]'", 1),
            ("'ViewDefinition [CoordinationView, Own]'", 2),
            ("'ViewDefinition []'", 1),
        ] {
            let model = with("((''),'2;1')", &format!("(({description}),'2;1')"));
            assert_eq!(model_views(&model, &["CoordinationView_V2.0"]).len(), count, "{description}");
        }
    }

    #[test]
    fn a_field_may_be_empty_but_not_left_out() {
        assert!(other_fields(&with("HEADER", "HEADER")).is_empty());
        let model = with("(''),(''),'','','');", "(),'Acme',$,'');");
        assert_eq!(fields(other_fields(&model)), ["author", "organization", "preprocessor_version", "authorization"]);
    }
}
