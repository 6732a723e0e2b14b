//! The page for rule authors: one feature beside some models. docs/editor.md describes it.

mod file;
mod starters;

use std::io;
use std::net::TcpListener;
use std::path::PathBuf;
use std::sync::{Arc, Mutex, PoisonError};
use std::time::Duration;

use axum::extract::rejection::JsonRejection;
use axum::extract::{DefaultBodyLimit, Path, State};
use axum::http::{HeaderMap, StatusCode, Uri};
use axum::response::Response;
use axum::routing::{get, post};
use axum::{Json, Router};
use file::Saving;
use serde::Deserialize;
use serde_json::{Value, json};

use super::guard::Guard;
use super::page::Page;
use super::{Limits, Refusal};
use crate::engine::pack::Loader;
use crate::engine::{Cancel, LoadError, Registry, Rule, Vocabulary};
use crate::message::{Lang, Message, say};
use crate::report::html;
use crate::workbench::completion::{Completer, Typed};
use crate::workbench::cut::{self, CutRequest};
use crate::workbench::lint;
use crate::workbench::preview::{OpenModel, Preview, Window};

const LIMITS: Limits = Limits {
    upload: 1_000_000,
    in_flight: 0,
    checks: 0,
    queue: 0,
    connections: 64,
    time: Duration::from_secs(300),
    patience: Duration::from_secs(30),
};

const PAGE: Page = Page {
    template: include_str!("page.html"),
    groups: &["view", "edit"],
    scripts: &[html::VIEW_SCRIPTS, include_str!("text.js"), include_str!("table.js"), include_str!("page.js")],
};

pub struct Editor {
    feature: PathBuf,
    models: Vec<OpenModel>,
    registry: Registry,
    /// What an example must keep as well as its source does.
    schema_rules: Vec<Rule>,
    lang: Lang,
    /// The latest preview and the latest completion. The next of its kind cancels each.
    previewing: Mutex<Cancel>,
    completing: Mutex<Cancel>,
    /// Held while a file is written.
    writing: Mutex<()>,
}

type Answer = Result<Json<Value>, Refusal>;
type Body<T> = Result<Json<T>, JsonRejection>;

impl Editor {
    pub fn new(
        feature: PathBuf,
        models: Vec<OpenModel>,
        vocabulary: &Vocabulary,
        lang: Lang,
    ) -> Result<Editor, LoadError> {
        let (registry, schema_rules) = (Registry::new(vocabulary)?, cut::schema_rules(vocabulary)?);
        let (previewing, completing, writing) = Default::default();
        Ok(Editor { feature, models, registry, schema_rules, lang, previewing, completing, writing })
    }

    /// Serves until it is told to end. `ready` gets the token.
    pub fn run(self, listener: TcpListener, ready: impl FnOnce(&str)) -> io::Result<()> {
        let mut secret = [0; 16];
        getrandom::fill(&mut secret).map_err(|error| io::Error::other(error.to_string()))?;
        let token = format!("{:032x}", u128::from_le_bytes(secret));
        let routes = Router::new()
            .route("/", get(page))
            .route("/v1/feature", get(open).put(save))
            .route("/v1/preview", post(preview))
            .route("/v1/completions", post(complete))
            .route("/v1/examples", post(keep_examples))
            .route("/v1/buildings/{model}", get(building))
            .layer(DefaultBodyLimit::max(LIMITS.upload))
            .with_state(Arc::new(self));
        let routes = Guard::for_this_machine(token.clone()).around(routes);
        super::listen(listener, routes, LIMITS, Duration::from_secs(1), || ready(&token))
    }

    fn load(&self, text: &str) -> Result<Rule, LoadError> {
        Loader::new(&self.registry).load_draft(&self.feature, text)
    }

    fn unusable(&self, error: io::Error) -> Refusal {
        let file = self.feature.display().to_string();
        Refusal::said(
            StatusCode::INTERNAL_SERVER_ERROR,
            say!("editor-file-unusable", file, cause = Message::from(error)),
        )
    }
}

/// Cancels the work that went before, and gives the means to cancel this.
fn take_over(latest: &Mutex<Cancel>) -> Cancel {
    let cancel = Cancel::after(LIMITS.time);
    std::mem::replace(&mut *latest.lock().unwrap_or_else(PoisonError::into_inner), cancel.clone()).cancel();
    cancel
}

/// Works off the server's threads, in the language that the request names.
async fn work(
    editor: Arc<Editor>,
    uri: &Uri,
    job: impl FnOnce(&Editor, Lang) -> Result<Value, Refusal> + Send + 'static,
) -> Answer {
    let lang = super::asked_lang(uri)?.unwrap_or(editor.lang);
    let done = tokio::task::spawn_blocking(move || job(&editor, lang)).await;
    done.map_err(|error| Refusal::new(StatusCode::INTERNAL_SERVER_ERROR, error))?
        .map(Json)
        .map_err(|refusal| refusal.in_lang(lang))
}

fn content<T>(body: Body<T>) -> Result<T, Refusal> {
    body.map(|Json(content)| content).map_err(|rejection| Refusal::new(rejection.status(), rejection.body_text()))
}

async fn page(State(editor): State<Arc<Editor>>, uri: Uri, headers: HeaderMap) -> Result<Response, Refusal> {
    // `--lang` says more than the browser does.
    let headers = if editor.lang == Lang::ENGLISH { headers } else { HeaderMap::new() };
    PAGE.answer(&uri, &headers, editor.lang)
}

async fn open(State(editor): State<Arc<Editor>>, uri: Uri) -> Answer {
    work(editor, &uri, |editor, lang| {
        Ok(json!({
        "name": editor.feature.display().to_string(),
                   "saved": file::read(&editor.feature).map_err(|error| editor.unusable(error))?,
                   "models": Vec::from_iter(editor.models.iter().map(|open| &open.name)),
                   "losses": Vec::from_iter(editor.models.iter().filter_map(|open| open.model.loss(&open.name, lang))),
                   "starters": starters::all(&editor.feature),
               }))
    })
    .await
}

#[derive(Deserialize)]
struct Edited {
    text: String,
    /// Of the file that the text was made from.
    version: String,
}

async fn save(State(editor): State<Arc<Editor>>, uri: Uri, body: Body<Edited>) -> Answer {
    let Edited { text, version } = content(body)?;
    work(editor, &uri, move |editor, _| {
        let _writing = editor.writing.lock();
        Ok(match file::save(&editor.feature, &text, &version).map_err(|error| editor.unusable(error))? {
            Saving::Done(saved) => json!({"is_saved": true, "saved": saved}),
            Saving::Changed(saved) => json!({"is_saved": false, "saved": saved}),
        })
    })
    .await
}

#[derive(Deserialize)]
struct Draft {
    text: String,
    window: Window,
}

async fn preview(State(editor): State<Arc<Editor>>, uri: Uri, body: Body<Draft>) -> Answer {
    let (Draft { text, window }, cancel) = (content(body)?, take_over(&editor.previewing));
    work(editor, &uri, move |editor, lang| {
        let loaded = editor.load(&text).map(|rule| rule.in_lang(lang));
        let lints = Vec::from_iter(lint::draft(&loaded, &text).iter().map(|lint| lint.to_json(lang)));
        let preview = loaded.ok().map(|rule| Preview::of(&rule, &editor.models, &window, &cancel)).transpose();
        let preview = preview.map_err(|reason| Refusal::said(StatusCode::CONFLICT, reason.diagnostic.sentence()))?;
        Ok(json!({"lints": lints, "preview": preview}))
    })
    .await
}

async fn complete(State(editor): State<Arc<Editor>>, uri: Uri, body: Body<Typed>) -> Answer {
    let (typed, cancel) = (content(body)?, take_over(&editor.completing));
    work(editor, &uri, move |editor, _| {
        let completer = Completer { models: &editor.models, load: &|text| editor.load(text).ok(), cancel: &cancel };
        Ok(json!(completer.choices(&typed)))
    })
    .await
}

#[derive(Deserialize)]
struct Ticked {
    /// Each as the place of its model and its number.
    instances: Vec<(usize, u64)>,
}

/// One for each model that has ticked elements, or none if any is refused.
async fn keep_examples(State(editor): State<Arc<Editor>>, uri: Uri, body: Body<Ticked>) -> Answer {
    let Ticked { instances } = content(body)?;
    work(editor, &uri, move |editor, lang| {
        let refused = |cause| Refusal::said(StatusCode::UNPROCESSABLE_ENTITY, cause);
        let _writing = editor.writing.lock();
        let saved = file::read(&editor.feature).map_err(|error| editor.unusable(error))?;
        let rule = editor.load(&saved.text).map_err(|error| refused(error.diagnostic.sentence()))?.in_lang(lang);
        let (mut examples, cancel) = (Vec::new(), Cancel::after(LIMITS.time));
        for (place, OpenModel { name, model }) in editor.models.iter().enumerate() {
            let numbers = instances.iter().filter(|(home, _)| *home == place).map(|(_, number)| *number);
            let find = |number| {
                model.by_number(number).ok_or_else(|| refused(say!("example-no-instance", name = format!("#{number}"))))
            };
            let instances: Vec<_> = numbers.map(find).collect::<Result<_, _>>()?;
            if !instances.is_empty() {
                let request = CutRequest {
                    rule: &rule,
                    schema_rules: &editor.schema_rules,
                    model,
                    path: name,
                    instances: &instances,
                    label: None,
                    cancel: &cancel,
                };
                examples.push(request.cut().map_err(refused)?);
            }
        }
        let folder = editor.feature.parent().unwrap_or(&editor.feature);
        let paths: Vec<PathBuf> =
            examples.iter().map(|example| example.save(folder)).collect::<Result<_, _>>().map_err(refused)?;
        Ok(json!({"files": Vec::from_iter(paths.iter().map(|path| path.display().to_string()))}))
    })
    .await
}

async fn building(State(editor): State<Arc<Editor>>, Path(place): Path<usize>, uri: Uri) -> Answer {
    work(editor, &uri, move |editor, _| {
        let open =
            editor.models.get(place).ok_or_else(|| Refusal::new(StatusCode::NOT_FOUND, "there is no such model"))?;
        html::view_of(place, &open.model).map_err(|error| Refusal::new(StatusCode::INTERNAL_SERVER_ERROR, error))
    })
    .await
}
