//! The validation service: a page and an HTTP API over packs that are loaded once. docs/service.md describes it.

mod checking;
mod connection;
mod disposition;
mod guard;
mod page;
mod refusal;
mod room;
mod upload;

use std::io;
use std::net::TcpListener;
use std::sync::Arc;
use std::time::Duration;

use axum::extract::{Query, State};
use axum::http::{StatusCode, Uri, header};
use axum::response::IntoResponse;
use axum::routing::{get, post};
use axum::{Json, Router, middleware};
use refusal::Refusal;
pub use room::Limits;
use room::Room;
use serde_json::{Value, json};

use crate::engine::{Rule, Shelf};
use crate::message::Lang;

/// On top of a check's time limit, for its upload and its answer.
const GRACE: Duration = Duration::from_secs(10);

struct Service {
    shelf: Shelf,
    room: Room,
    token: Option<String>,
    is_on_loopback: bool,
    /// For a request that names no language.
    lang: Lang,
    tickets: checking::Tickets,
}

/// Serves until it is told to end, and then lets the running checks finish.
pub fn run(
    listener: TcpListener,
    shelf: Shelf,
    limits: Limits,
    token: Option<String>,
    ready: impl FnOnce(),
) -> io::Result<()> {
    let (is_on_loopback, lang) = (listener.local_addr()?.ip().is_loopback(), shelf.lang());
    let service =
        Arc::new(Service { shelf, room: Room::new(limits), token, is_on_loopback, lang, tickets: Default::default() });
    let runtime = tokio::runtime::Builder::new_multi_thread().worker_threads(2).enable_all().build()?;
    listener.set_nonblocking(true)?;
    let served = runtime.block_on(async {
        let (listener, told, overdue) = (tokio::net::TcpListener::from_std(listener)?, ending()?, ending()?);
        ready();
        tokio::select! {
            () = connection::serve(listener, routes(service), limits, told) => Ok(()),
            () = async { overdue.await; tokio::time::sleep(limits.time + GRACE).await } => Ok(()),
        }
    });
    runtime.shutdown_background();
    served
}

#[cfg(unix)]
fn ending() -> io::Result<impl Future<Output = ()>> {
    use tokio::signal::unix::{SignalKind, signal};
    let (mut terminate, mut interrupt) = (signal(SignalKind::terminate())?, signal(SignalKind::interrupt())?);
    Ok(async move { _ = tokio::select! { told = terminate.recv() => told, told = interrupt.recv() => told } })
}

#[cfg(not(unix))]
fn ending() -> io::Result<impl Future<Output = ()>> {
    Ok(async { _ = tokio::signal::ctrl_c().await })
}

fn routes(service: Arc<Service>) -> Router {
    let description = || async { ([(header::CONTENT_TYPE, "application/json")], include_str!("openapi.json")) };
    Router::new()
        .route("/", get(page::show))
        .route("/healthz", get(|| async { Json(json!({"status": "ok"})) }))
        .route("/v1/openapi.json", get(description))
        .route("/v1/rules", get(rules))
        .route("/v1/check", post(checking::check))
        .route("/v1/progress/{ticket}", get(checking::progress))
        .fallback(|| async {
            Refusal::new(StatusCode::NOT_FOUND, "there is no such path; /v1/openapi.json lists them")
        })
        .method_not_allowed_fallback(|| async {
            Refusal::new(StatusCode::METHOD_NOT_ALLOWED, "this path takes another method")
        })
        .layer(middleware::from_fn_with_state(service.clone(), guard::admit))
        .with_state(service)
}

/// The language that `lang` in the query names.
fn asked_lang(uri: &Uri) -> Result<Option<Lang>, Refusal> {
    #[derive(serde::Deserialize)]
    struct Asked {
        lang: Option<String>,
    }
    let Query(Asked { lang }) = Query::try_from_uri(uri).map_err(|rejection| Refusal::bad(rejection.body_text()))?;
    lang.map(|name| name.parse().map_err(Refusal::bad)).transpose()
}

async fn rules(State(service): State<Arc<Service>>, uri: Uri) -> Result<impl IntoResponse, Refusal> {
    let lang = asked_lang(&uri)?.unwrap_or(service.lang);
    let rule = |rule: &Rule| {
        let Rule { code, title, severity, why, fix, .. } = rule.clone().in_lang(lang);
        json!({"code": code, "title": title, "severity": severity, "why": why, "fix": fix})
    };
    let packs = service.shelf.packs().map(|(info, rules)| {
        let rules = Value::from_iter(rules.iter().filter(|rule| !rule.is_disabled()).map(rule));
        json!({"name": info.name, "version": info.version, "digest": info.digest, "rules": rules})
    });
    Ok(Json(json!({"packs": Value::from_iter(packs), "largest_upload": service.room.limits.upload})))
}
