//! Who may ask.
//!
//! Any page that a user opens can send requests to loopback, also under a name that its author points there. So on
//! loopback the Host must be loopback's own, and a request from a page must come from ours. A reverse proxy passes
//! on other names. Anyone can claim to be one, so that claim counts only where a token guards the service.

use std::net::IpAddr;
use std::sync::Arc;

use axum::extract::{Request, State};
use axum::http::uri::Authority;
use axum::http::{HeaderValue, StatusCode, header};
use axum::middleware::Next;
use axum::response::{IntoResponse, Response};
use sha2::{Digest, Sha256};
use subtle::ConstantTimeEq;

use super::{Refusal, Service};

/// The page shows a report in a frame, which inherits this.
const POLICY: &str = "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:; \
                      connect-src 'self'; frame-src blob:; form-action 'none'; frame-ancestors 'none'";

pub async fn admit(State(service): State<Arc<Service>>, request: Request, next: Next) -> Response {
    let mut response = match refusal(&service, &request) {
        Some(refusal) => refusal.into_response(),
        None => next.run(request).await,
    };
    let headers = [
        (header::CONTENT_SECURITY_POLICY, POLICY),
        (header::X_CONTENT_TYPE_OPTIONS, "nosniff"),
        (header::CACHE_CONTROL, "no-store"),
    ];
    response.headers_mut().extend(headers.map(|(name, value)| (name, HeaderValue::from_static(value))));
    response
}

fn refusal(service: &Service, request: &Request) -> Option<Refusal> {
    let text = |name| request.headers().get(name).map(|value| value.to_str().unwrap_or_default());
    let host = text(header::HOST).unwrap_or_default();
    let forbidden = |cause| {
        let advice = "a proxy must send X-Forwarded-For, and the service then needs a token";
        Some(Refusal::new(StatusCode::FORBIDDEN, format!("{cause}; {advice}")))
    };
    let is_forwarded = ["forwarded", "x-forwarded-for"].iter().any(|name| request.headers().contains_key(*name));
    if service.is_on_loopback && !(is_forwarded && service.token.is_some()) {
        if !is_loopback(host) {
            return forbidden("the Host is not this machine's");
        } else if text(header::ORIGIN).is_some_and(|origin| !origin.eq_ignore_ascii_case(&format!("http://{host}"))) {
            return forbidden("the request comes from another site's page");
        }
    }
    let token = service.token.as_ref()?;
    let is_open = matches!(request.uri().path(), "/" | "/healthz" | "/v1/openapi.json");
    let given = text(header::AUTHORIZATION).and_then(bearer_token).unwrap_or_default();
    // Digests are of one length, so the time taken tells nothing of the token.
    let has_token = bool::from(Sha256::digest(given)[..].ct_eq(&Sha256::digest(token)[..]));
    (!is_open && !has_token)
        .then(|| Refusal::new(StatusCode::UNAUTHORIZED, "send the token as `Authorization: Bearer …`"))
}

/// A scheme's name has any letter case (RFC 9110, clause 11.1).
fn bearer_token(authorization: &str) -> Option<&str> {
    let (scheme, token) = authorization.split_once(' ')?;
    scheme.eq_ignore_ascii_case("Bearer").then(|| token.trim_start())
}

fn is_loopback(host: &str) -> bool {
    host.parse::<Authority>().is_ok_and(|authority| {
        let name = authority.host().trim_matches(['[', ']']);
        !host.contains('@')
            && (name.eq_ignore_ascii_case("localhost") || name.parse::<IpAddr>().is_ok_and(|own| own.is_loopback()))
    })
}
