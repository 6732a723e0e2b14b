//! Reads the files of a request into memory. Their names are only labels.

use std::time::Duration;

use axum::body::{Body, BodyDataStream, Bytes};
use axum::http::{HeaderMap, StatusCode, header};
use futures::{Stream, StreamExt, TryStreamExt};
use tokio::time::{Instant, timeout_at};

use super::room::{Claim, Limits, SLOWEST};
use super::{Refusal, disposition};
use crate::message::say;

const MOST_FILES: usize = 200;
/// Of the features and IDS files of one request, in bytes.
const MOST_RULES: usize = 8_000_000;
/// In characters.
const LONGEST_NAME: usize = 200;

pub type File = (String, Vec<u8>);

#[derive(Default)]
pub struct Upload {
    pub models: Vec<File>,
    pub rules: Vec<File>,
}

/// `name` is that of a model which is the whole body.
pub async fn read(
    headers: &HeaderMap,
    body: Body,
    name: Option<&str>,
    limits: Limits,
    claim: &mut Claim,
) -> Result<Upload, Refusal> {
    let (mut body, text) = (body.into_data_stream(), |name| headers.get(name).and_then(|value| value.to_str().ok()));
    claim.allows(text(header::CONTENT_LENGTH).and_then(|length| length.parse().ok()).unwrap_or(0))?;
    let chunks = counted(&mut body, limits.patience, claim);
    match text(header::CONTENT_TYPE).filter(|kind| kind.to_ascii_lowercase().starts_with("multipart/")) {
        Some(kind) => in_parts(chunks, kind).await,
        None => Ok(Upload { models: vec![(label(name), whole(chunks).await?)], rules: Vec::new() }),
    }
}

fn counted(
    body: &mut BodyDataStream,
    patience: Duration,
    claim: &mut Claim,
) -> impl Stream<Item = Result<Bytes, Refusal>> + Send {
    futures::stream::try_unfold((body, claim, Instant::now() + patience), move |(body, claim, due)| async move {
        let next = timeout_at(due.min(Instant::now() + patience), body.next()).await;
        let next = next.map_err(|_| Refusal::said(StatusCode::REQUEST_TIMEOUT, say!("upload-too-slow")))?;
        let Some(chunk) =
            next.transpose().map_err(|_| Refusal::said(StatusCode::BAD_REQUEST, say!("upload-broke-off")))?
        else {
            return Ok(None);
        };
        claim.add(chunk.len())?;
        let due = due + Duration::from_secs_f64(chunk.len() as f64 / SLOWEST);
        Ok(Some((chunk, (body, claim, due))))
    })
}

async fn whole<E>(chunks: impl Stream<Item = Result<Bytes, E>>) -> Result<Vec<u8>, E> {
    let add = |mut all: Vec<u8>, chunk: Bytes| {
        all.extend_from_slice(&chunk);
        std::future::ready(Ok(all))
    };
    chunks.try_fold(Vec::new(), add).await
}

/// A file's ending tells what it is, whatever its field is called.
async fn in_parts(chunks: impl Stream<Item = Result<Bytes, Refusal>> + Send, kind: &str) -> Result<Upload, Refusal> {
    let refusal = |error: multer::Error| match error {
        multer::Error::StreamReadFailed(cause) => cause.downcast().map_or_else(Refusal::bad, |own| *own),
        other => Refusal::bad(format!("the multipart body cannot be read: {other}")),
    };
    let (mut parts, mut upload) =
        (multer::Multipart::new(chunks, multer::parse_boundary(kind).map_err(refusal)?), Upload::default());
    while let Some(field) = parts.next_field().await.map_err(refusal)? {
        let name =
            field.headers().get(header::CONTENT_DISPOSITION).and_then(|value| disposition::file_name(value.as_bytes()));
        let name =
            label(Some(&name.ok_or_else(|| Refusal::said(StatusCode::BAD_REQUEST, say!("upload-without-name")))?));
        let is_rule = [".ids", ".feature"].iter().any(|ending| name.to_lowercase().ends_with(ending));
        let bytes = whole(field).await.map_err(refusal)?;
        if is_rule { &mut upload.rules } else { &mut upload.models }.push((name, bytes));
        let size: usize = upload.rules.iter().map(|(_, bytes)| bytes.len()).sum();
        if upload.models.len() + upload.rules.len() > MOST_FILES || size > MOST_RULES {
            let cause = say!("upload-too-many", files = MOST_FILES, size = MOST_RULES / 1_000_000);
            return Err(Refusal::said(StatusCode::PAYLOAD_TOO_LARGE, cause));
        }
    }
    Ok(upload)
}

/// Without folders, and of a length that reports can show.
fn label(name: Option<&str>) -> String {
    let name = name.map(crate::engine::file_name).filter(|name| !name.trim().is_empty()).unwrap_or("model.ifc");
    name.chars().skip(name.chars().count().saturating_sub(LONGEST_NAME)).filter(|own| !own.is_control()).collect()
}
