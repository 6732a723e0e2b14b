//! A page, in the browser's language.

use std::sync::Arc;

use axum::extract::State;
use axum::http::{HeaderMap, StatusCode, Uri, header};
use axum::response::{Html, IntoResponse, Response};

use super::{Refusal, Service};
use crate::message::Lang;
use crate::report::template;

pub struct Page {
    /// Up to the end of what is visible.
    pub template: &'static str,
    /// Of the messages that its scripts say.
    pub groups: &'static [&'static str],
    pub scripts: &'static [&'static str],
}

pub async fn show(State(service): State<Arc<Service>>, uri: Uri, headers: HeaderMap) -> Result<Response, Refusal> {
    let page = Page { template: include_str!("page.html"), groups: &["drop"], scripts: &[include_str!("page.js")] };
    page.answer(&uri, &headers, service.lang)
}

impl Page {
    /// `lang` is for a request that names no language of ours.
    pub fn answer(&self, uri: &Uri, headers: &HeaderMap, lang: Lang) -> Result<Response, Refusal> {
        let accepted = headers.get(header::ACCEPT_LANGUAGE).and_then(|value| preferred(value.to_str().ok()?));
        let lang = super::asked_lang(uri)?.or(accepted).unwrap_or(lang);
        let page = template::environment(lang).render_str(self.template, ());
        let page = page.map_err(|error| Refusal::new(StatusCode::INTERNAL_SERVER_ERROR, error))?;
        let (start, script) = (template::script_start(lang, self.groups), self.scripts.concat());
        let page = format!("{page}\n{start}{script}</script>\n</body>\n</html>\n");
        Ok(([(header::VARY, "Accept-Language")], Html(page)).into_response())
    }
}

/// The first of our languages with the highest weight in `Accept-Language`: RFC 9110, 12.5.4.
fn preferred(accepted: &str) -> Option<Lang> {
    let weighed = accepted.split(',').filter_map(|range| {
        let (tag, weight) = range.split_once(';').unwrap_or((range, "q=1"));
        let weight: f32 = weight.trim().strip_prefix(['q', 'Q'])?.strip_prefix('=')?.parse().ok()?;
        Some((Lang::named(tag)?, weight)).filter(|_| weight > 0.0)
    });
    weighed.min_by(|one, other| other.1.total_cmp(&one.1)).map(|(lang, _)| lang)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_browser_s_weights_choose_the_language() {
        let chosen = |accepted| preferred(accepted).map(|lang| lang.to_string()).unwrap_or_default();
        let accepted = ["ja-JP,en", "en-US,en;q=0.9,ja;q=0.8", "xx, en; q=0.1, ja;q=0.5", "ja;q=0", "*", ""];
        assert_eq!(accepted.map(chosen), ["ja", "en", "ja", "", "", ""]);
    }
}
