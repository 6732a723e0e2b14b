//! What every page has: escaping, and messages for its templates and its scripts.

use std::collections::BTreeMap;

use minijinja::value::Kwargs;
use minijinja::{Environment, Error, UndefinedBehavior, Value};

use super::escape::Markup;
use crate::message::{Argument, Lang, grouped};

/// Its templates say `t(kind, name=value)`, and have the language's tag as `lang`.
pub fn environment(lang: Lang) -> Environment<'static> {
    let mut environment = Environment::new();
    environment.set_undefined_behavior(UndefinedBehavior::Strict);
    environment.set_formatter(|out, _, value| Ok(out.write_str(&escaped(value))?));
    environment.add_filter("grouped", grouped);
    environment.add_global("lang", lang.to_string());
    environment.add_function("t", move |kind: &str, given: Kwargs| {
        let argument = |name| {
            let value: Value = given.get(name)?;
            let count = value.as_usize().filter(|_| value.is_integer());
            Ok((name, count.map_or_else(|| escaped(&value).into(), |count| Argument::Grouped(count as u64))))
        };
        let (arguments, mut words) = (given.args().map(argument).collect::<Result<Vec<_>, Error>>()?, String::new());
        lang.write(kind, &arguments, &mut words)?;
        Ok(Value::from_safe_string(words))
    });
    environment
}

fn escaped(value: &Value) -> String {
    match value.as_str() {
        Some(text) if !value.is_safe() => Markup(text).to_string(),
        _ => value.to_string(),
    }
}

/// Opens a page's script, which may then use the messages of some groups: `say(kind, { name })`.
pub fn script_start(lang: Lang, groups: &[&str]) -> String {
    let prefixes = Vec::from_iter(groups.iter().map(|group| format!("{group}-")));
    let words = serde_json::json!(BTreeMap::from_iter(prefixes.iter().flat_map(|prefix| lang.patterns(prefix))));
    let (words, say) = (words.to_string().replace('<', r"\u003c"), include_str!("say.js"));
    format!("<script type=\"application/json\" data-kind=\"words\">{words}</script>\n<script>\n{say}")
}
