//! `ifc-rules edit`

use std::io::{self, Write};
use std::net::{Ipv4Addr, TcpListener};
use std::path::PathBuf;
use std::sync::Arc;

use rayon::prelude::*;

use super::{CommandResult, Exit, materials};
use crate::engine::{Input, Place, Vocabulary};
use crate::material_table::Purpose;
use crate::message::{Lang, say};
use crate::serve::Editor;
use crate::workbench::preview::OpenModel;

/// Write a rule on a local page, and see what it does to some models as you type
#[derive(clap::Args)]
pub struct Edit {
    /// The feature file; it need not exist yet
    feature: PathBuf,
    /// IFC files, or folders of them
    #[arg(required = true, value_name = "MODEL")]
    models: Vec<PathBuf>,
    /// A table of materials, as CSV or a workbook, for what the models do not say of theirs
    #[arg(long, value_name = "TABLE")]
    materials: Option<PathBuf>,
    /// The port on 127.0.0.1 [default: any that is free]
    #[arg(long, value_name = "N")]
    port: Option<u16>,
    #[command(flatten)]
    encoding: super::encoding::Encoding,
}

impl Edit {
    pub fn run(self, vocabulary: &Vocabulary, lang: Lang) -> CommandResult {
        let (place, file) = (Place::Disk(self.feature.clone()), self.feature.display().to_string());
        // A model that is named first by mistake must not be written over.
        if !place.has_extension("feature") || place.is_folder() {
            return Err(say!("editor-needs-feature", file).words(lang).into());
        } else if !place.folder().is_folder() {
            return Err(say!("editor-needs-folder", file).words(lang).into());
        }
        let table = materials::table(self.materials.as_deref(), Purpose::Materials, lang)?;
        let open = |input: Input| {
            let name = input.name.clone();
            let model = materials::read(self.encoding.of(input), &Default::default(), lang)?;
            table.apply(&model);
            Ok(OpenModel { name, model: Arc::new(model) })
        };
        let models: Vec<OpenModel> =
            super::check::inputs(&self.models, lang)?.into_par_iter().map(open).collect::<Result<_, String>>()?;

        let port = self.port.unwrap_or(0);
        let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, port))
            .map_err(|error| format!("port {port}: cannot be listened on: {error}"))?;
        let address = listener.local_addr()?;
        let editor = Editor::new(self.feature, models, vocabulary, lang)?;
        editor.run(listener, |token| {
            _ = writeln!(
                io::stderr(),
                "{}",
                say!("editor-open", address = format!("http://{address}/#{token}")).words(lang)
            );
        })?;
        Ok(Exit::Success)
    }
}
