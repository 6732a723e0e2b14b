//! One request for a check, from its upload to its reports.

use std::collections::HashMap;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError, Weak};

use axum::Json;
use axum::body::Body;
use axum::extract::rejection::QueryRejection;
use axum::extract::{Path, Query, State};
use axum::http::{HeaderMap, StatusCode, header};
use axum::response::{IntoResponse, Response};
use clap::ValueEnum;
use serde::Deserialize;
use sha2::{Digest, Sha256};

use super::room::Claim;
use super::upload::{self, Upload};
use super::{Refusal, Service};
use crate::engine::{Cancel, Input, ModelStatus};
use crate::gauge::{Gauge, Stage};
use crate::message::{Lang, say};
use crate::model::archive;
use crate::report::{self, Format, Options, bcf};

/// The gauges of the running checks, by the tickets that their clients chose.
#[derive(Default)]
pub struct Tickets(Mutex<HashMap<String, Weak<Gauge>>>);

impl Tickets {
    fn all(&self) -> MutexGuard<'_, HashMap<String, Weak<Gauge>>> {
        let mut all = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        all.retain(|_, gauge| gauge.strong_count() > 0);
        all
    }
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Wishes {
    format: Option<String>,
    packs: Option<String>,
    select: Option<String>,
    ignore: Option<String>,
    name: Option<String>,
    ticket: Option<String>,
    lang: Option<String>,
    max_findings: Option<usize>,
    bcf_version: Option<String>,
    #[serde(default)]
    no_pictures: bool,
    #[serde(default)]
    deny_warnings: bool,
    #[serde(default)]
    strict: bool,
}

/// A client that leaves has its request dropped, and with that this.
struct Abandon(Cancel);

impl Drop for Abandon {
    fn drop(&mut self) {
        self.0.cancel();
    }
}

pub async fn progress(State(service): State<Arc<Service>>, Path(ticket): Path<String>) -> Response {
    let gauge = service.tickets.all().get(&ticket).and_then(Weak::upgrade);
    let (stage, percent) = gauge.map_or(("waiting", 0), |gauge| (gauge.read().0.word(), gauge.read().1));
    Json(serde_json::json!({"stage": stage, "percent": percent})).into_response()
}

pub async fn check(
    State(service): State<Arc<Service>>,
    wishes: Result<Query<Wishes>, QueryRejection>,
    headers: HeaderMap,
    body: Body,
) -> Result<Response, Refusal> {
    let Query(wishes) = wishes.map_err(|rejection| Refusal::bad(rejection.body_text()))?;
    let lang = wishes.lang.as_deref().map_or(Ok(service.lang), str::parse).map_err(Refusal::bad)?;
    check_in(lang, service, wishes, headers, body).await.map_err(|refusal| refusal.in_lang(lang))
}

async fn check_in(
    lang: Lang,
    service: Arc<Service>,
    wishes: Wishes,
    headers: HeaderMap,
    body: Body,
) -> Result<Response, Refusal> {
    let (mut claim, limits) = (service.room.claim(), service.room.limits);
    let upload = upload::read(&headers, body, wishes.name.as_deref(), limits, &mut claim).await?;
    let formats = formats(wishes.format.as_deref().unwrap_or("json"))?;
    if upload.models.iter().all(|(_, bytes)| bytes.is_empty()) {
        return Err(Refusal::said(StatusCode::BAD_REQUEST, say!("upload-without-model")));
    }
    let turn = service.room.turn().await?;
    let abandon = Abandon(Cancel::after(limits.time));
    service.tickets.all().extend(wishes.ticket.clone().map(|ticket| (ticket, Arc::downgrade(&abandon.0.gauge))));
    let cancel = abandon.0.clone();
    let work = tokio::task::spawn_blocking(move || {
        let answer = run(&service, &wishes, lang, &formats, upload, claim, &cancel);
        drop(turn);
        answer
    });
    work.await.map_err(|_| Refusal::said(StatusCode::INTERNAL_SERVER_ERROR, say!("check-failed")))?
}

fn formats(list: &str) -> Result<Vec<Format>, Refusal> {
    let mut formats = Vec::new();
    for name in list.split(',') {
        let known = || Vec::from_iter(Format::value_variants().iter().map(|&own| described(own).0)).join(", ");
        let format = Format::from_str(name.trim(), true)
            .map_err(|_| Refusal::bad(format!("'{name}' is no format; there are {}", known())))?;
        formats.extend((!formats.contains(&format)).then_some(format));
    }
    Ok(formats)
}

fn run(
    service: &Service,
    wishes: &Wishes,
    lang: Lang,
    formats: &[Format],
    upload: Upload,
    mut claim: Claim,
    cancel: &Cancel,
) -> Result<Response, Refusal> {
    for (_, bytes) in &upload.models {
        claim.add(archive::unpacked_size(bytes, claim.left(), &cancel.stop))?;
    }
    let version = wishes.bcf_version.as_deref().map(|version| bcf::Version::from_str(version, true));
    let bcf_version =
        version.transpose().map_err(|_| Refusal::bad("the BCF version is 2.1 or 3.0"))?.unwrap_or_default();
    let packs = wishes.packs.as_deref().map(|list| Vec::from_iter(list.split(',').filter(|name| !name.is_empty())));
    let checker =
        service.shelf.checker(packs.as_deref(), upload.rules, wishes.select.as_deref(), wishes.ignore.as_deref(), lang);
    let mut checker = checker.map_err(|error| Refusal::new(StatusCode::UNPROCESSABLE_ENTITY, error.in_lang(lang)))?;
    if wishes.strict {
        checker.make_strict();
    }
    let inputs = upload.models.into_iter().flat_map(|(name, bytes)| Input::bytes(name, bytes).into_models()).collect();
    let mut run = checker.run(inputs, formats, !wishes.no_pictures, cancel, &());
    (run.most, run.deny_warnings) = (wishes.max_findings, wishes.deny_warnings);
    cancel.gauge.begin(Stage::Writing, formats.len());
    let mut reports = Vec::new();
    for &format in formats.iter().take_while(|_| !cancel.stop.is_thrown()) {
        let mut bytes = Vec::new();
        let written = report::write(format, &mut run, &Options { bcf_version, ..Options::default() }, &mut bytes);
        written.map_err(|error| {
            Refusal::new(StatusCode::INTERNAL_SERVER_ERROR, format!("the report cannot be written: {error}"))
        })?;
        reports.push((format, bytes));
        cancel.gauge.advance(1);
    }
    let worst = run.report.models.iter().map(|model| model.status).fold(ModelStatus::Passed, Ord::max);
    tracing::info!(status = worst.word(), is_abandoned = cancel.stop.is_thrown(), "answered");
    Ok(([("ifc-rules-status", worst.word())], answer(reports, claim)).into_response())
}

/// Nothing is kept to be fetched later, so several reports come at once, as a form that a browser can take apart.
fn answer(mut reports: Vec<(Format, Vec<u8>)>, claim: Claim) -> Response {
    if let [(format, bytes)] = &mut reports[..] {
        let (_, ending, kind) = described(*format);
        let name = format!("attachment; filename=\"report.{ending}\"");
        return (
            [(header::CONTENT_TYPE, kind), (header::CONTENT_DISPOSITION, &name)],
            claim.carry(std::mem::take(bytes)),
        )
            .into_response();
    }
    // No text can hold its own digest.
    let digest = reports.iter().fold(Sha256::new(), |digest, (_, bytes)| digest.chain_update(bytes)).finalize();
    let (boundary, mut body) = (String::from_iter(digest.iter().map(|byte| format!("{byte:02x}"))), Vec::new());
    for (format, bytes) in reports {
        let (name, ending, kind) = described(format);
        let disposition = format!("form-data; name=\"{name}\"; filename=\"report.{ending}\"");
        body.extend(
            format!("--{boundary}\r\nContent-Disposition: {disposition}\r\nContent-Type: {kind}\r\n\r\n").bytes(),
        );
        body.extend(bytes.into_iter().chain(*b"\r\n"));
    }
    body.extend(format!("--{boundary}--\r\n").bytes());
    ([(header::CONTENT_TYPE, format!("multipart/form-data; boundary={boundary}"))], claim.carry(body)).into_response()
}

/// Its name, its file's ending and its media type.
fn described(format: Format) -> (&'static str, &'static str, &'static str) {
    match format {
        Format::Text => ("text", "txt", "text/plain; charset=utf-8"),
        Format::Json => ("json", "json", "application/json"),
        Format::Junit => ("junit", "xml", "application/xml"),
        Format::Sarif => ("sarif", "sarif", "application/sarif+json"),
        Format::Html => ("html", "html", "text/html; charset=utf-8"),
        Format::Bcf => ("bcf", "bcf", "application/zip"),
        Format::Csv => ("csv", "csv", "text/csv; charset=utf-8"),
        Format::Outcomes => ("outcomes", "outcomes.json", "application/json"),
        Format::Xlsx => ("xlsx", "xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
    }
}
