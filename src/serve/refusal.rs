//! An error, as JSON with its cause.

use axum::Json;
use axum::http::{StatusCode, header};
use axum::response::{IntoResponse, Response};

use crate::message::{Lang, Message};

/// In seconds.
const RETRY_AFTER: &str = "5";

#[derive(Clone, Debug, thiserror::Error)]
#[error("{cause}")]
pub struct Refusal {
    status: StatusCode,
    cause: Message,
}

impl Refusal {
    pub fn new(status: StatusCode, cause: impl ToString) -> Refusal {
        Refusal::said(status, cause.to_string().into())
    }

    /// For what someone who uses the page can run into.
    pub fn said(status: StatusCode, cause: Message) -> Refusal {
        Refusal { status, cause }
    }

    pub fn in_lang(self, lang: Lang) -> Refusal {
        Refusal::new(self.status, self.cause.words(lang))
    }

    pub fn bad(cause: impl ToString) -> Refusal {
        Refusal::new(StatusCode::BAD_REQUEST, cause)
    }
}

impl IntoResponse for Refusal {
    fn into_response(self) -> Response {
        let advice = match self.status {
            StatusCode::SERVICE_UNAVAILABLE => Some([(header::RETRY_AFTER, RETRY_AFTER)]),
            StatusCode::UNAUTHORIZED => Some([(header::WWW_AUTHENTICATE, "Bearer")]),
            _ => None,
        };
        (self.status, advice, Json(serde_json::json!({"error": self.cause.to_string()}))).into_response()
    }
}
