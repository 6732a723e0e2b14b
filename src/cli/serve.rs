//! `ifc-rules serve`

use std::io::{self, Write};
use std::net::{SocketAddr, TcpListener};
use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::time::Duration;

use super::{CommandResult, Exit};
use crate::engine::{Checker, Shelf, Step};
use crate::message::Lang;
use crate::report::Plain;
use crate::serve::{self, Limits};

const TOKEN: &str = "IFC_RULES_TOKEN";
const SHORTEST_TOKEN: usize = 16;

/// Check models that are dropped on a page, or sent over HTTP
#[derive(clap::Args)]
#[command(
    after_help = "Any address but loopback needs a token in IFC_RULES_TOKEN, which clients send as a bearer token."
)]
pub struct Serve {
    /// A pack to offer; may be repeated [default: standard]
    #[arg(long, value_name = "PACK")]
    rules: Vec<PathBuf>,
    /// An IDS file to offer; may be repeated
    #[arg(long, value_name = "FILE")]
    ids: Vec<PathBuf>,
    /// A table of materials, as CSV or a workbook, for what the models do not say of theirs
    #[arg(long, value_name = "TABLE")]
    materials: Option<PathBuf>,
    /// A certificate that signatures may chain to; may be repeated
    #[arg(long, value_name = "FILE")]
    trust: Vec<PathBuf>,
    /// Fail a model that no trusted signer has signed
    #[arg(long)]
    require_trusted_signer: bool,
    /// Port 0 takes any that is free
    #[arg(long, value_name = "ADDRESS", default_value = "127.0.0.1:8080")]
    listen: SocketAddr,
    /// The size of one request, unpacked
    #[arg(long, value_name = "MB", default_value = "500")]
    max_upload: u32,
    /// The size of all requests that are being uploaded or checked, and answers that are being sent
    #[arg(long, value_name = "MB", default_value = "1000")]
    max_in_flight: u32,
    /// The checks that run at once [default: one for each core]
    #[arg(long, value_name = "N")]
    max_checks: Option<NonZeroUsize>,
    /// The checks that may wait for their turn
    #[arg(long, value_name = "N", default_value = "64")]
    max_waiting: usize,
    /// The connections that are open at once; further ones wait
    #[arg(long, value_name = "N", default_value = "512")]
    max_connections: NonZeroUsize,
    /// The time for one check, after which its unfinished rules are undecided
    #[arg(long, value_name = "SECONDS", default_value = "300")]
    time_limit: u32,
    /// How long a client may keep the service waiting for its headers, its upload or its download
    #[arg(long, value_name = "SECONDS", default_value = "30")]
    upload_timeout: u32,
}

impl Serve {
    pub fn run(self, steps: &[Step], lang: Lang) -> CommandResult {
        let token = std::env::var(TOKEN).ok().filter(|token| !token.is_empty());
        if token.as_ref().map_or(!self.listen.ip().is_loopback(), |token| token.len() < SHORTEST_TOKEN) {
            let cause = format!(
                "set {TOKEN} to a secret of at least {SHORTEST_TOKEN} characters; only loopback can do without"
            );
            return Err(cause.into());
        } else if self.max_upload > self.max_in_flight {
            return Err("--max-upload is larger than --max-in-flight, so there would never be room".into());
        }
        let builder =
            self.rules.iter().fold(Checker::builder().steps(steps).lang(lang), |builder, pack| builder.rules(pack));
        let builder = self.materials.iter().fold(builder, |builder, table| builder.materials(table));
        let builder = self.trust.iter().fold(builder, |builder, file| builder.trust(file));
        let builder = if self.require_trusted_signer { builder.require_trusted_signer() } else { builder };
        let shelf = Shelf::of(self.ids.iter().fold(builder, |builder, file| builder.ids(file)))
            .map_err(|error| error.in_lang(lang))?;
        shelf.warnings().for_each(|warning| {
            _ = writeln!(io::stderr(), "warning: {}", Plain(&warning.clone().in_lang(lang).to_string()))
        });
        let [upload, in_flight] =
            [self.max_upload, self.max_in_flight].map(|size| (size as usize).saturating_mul(1_000_000));
        let [time, patience] =
            [self.time_limit, self.upload_timeout].map(|seconds| Duration::from_secs(seconds.into()));
        let checks = self.max_checks.map_or_else(rayon::current_num_threads, NonZeroUsize::get);
        let (queue, connections) = (self.max_waiting, self.max_connections.get());
        let limits = Limits { upload, in_flight, checks, queue, connections, time, patience };
        let listener = TcpListener::bind(self.listen)
            .map_err(|error| format!("{}: cannot be listened on: {error}", self.listen))?;
        let address = listener.local_addr()?;
        serve::run(listener, shelf, limits, token, || _ = writeln!(io::stderr(), "listening on http://{address}"))?;
        Ok(Exit::Success)
    }
}
