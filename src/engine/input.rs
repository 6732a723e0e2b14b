//! Where a model comes from, and how text files are decoded.

use std::fs::File;
use std::io::{self, BufReader, Cursor, Read, Seek, SeekFrom};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use rayon::prelude::*;

use crate::gauge::{Gauge, Stage};
use crate::message::{Message, say};
use crate::model::archive::{self, Entry, Zip};
use crate::model::{Model, Unreadable};
use crate::stop::Stop;

/// A model to check.
pub struct Input {
    pub(crate) name: String,
    source: Source,
    /// The code page of its text, if the user has named one.
    pub(crate) encoding: Option<&'static encoding_rs::Encoding>,
}

enum Source {
    File(PathBuf),
    Bytes(Vec<u8>),
    StandardInput,
    Failed(io::Error),
    /// One of several models in a zip archive.
    Entry(Archive, Entry),
}

#[derive(Clone)]
enum Archive {
    File(PathBuf),
    Bytes(Arc<Vec<u8>>),
}

trait Seekable: Read + Seek {}

impl<T: Read + Seek> Seekable for T {}

impl Archive {
    fn open(&self) -> io::Result<Zip<Box<dyn Seekable + '_>>> {
        Zip::open(match self {
            Archive::File(path) => Box::new(BufReader::new(File::open(path)?)) as Box<dyn Seekable>,
            Archive::Bytes(bytes) => Box::new(Cursor::new(&bytes[..])),
        })
    }
}

impl Input {
    /// The file at a path.
    pub fn file(path: impl Into<PathBuf>) -> Input {
        let path = path.into();
        Input { name: path.display().to_string(), source: Source::File(path), encoding: None }
    }

    /// The content of a file, such as an upload. The report calls it `name`.
    pub fn bytes(name: impl Into<String>, bytes: impl Into<Vec<u8>>) -> Input {
        Input { name: name.into(), source: Source::Bytes(bytes.into()), encoding: None }
    }

    pub(crate) fn standard_input() -> Input {
        Input { name: "-".into(), source: Source::StandardInput, encoding: None }
    }

    pub(crate) fn path(&self) -> Option<&Path> {
        match &self.source {
            Source::File(path) => Some(path),
            _ => None,
        }
    }

    /// An input for each model of a zip archive that holds several, named as in `delivery.zip/walls.ifc`.
    /// Any other input comes back as the only one.
    pub fn into_models(self) -> Vec<Input> {
        let Input { name, mut source, encoding } = self;
        if let Source::StandardInput = source {
            source = read_to_end(io::stdin().lock(), Vec::new()).map_or_else(Source::Failed, Source::Bytes);
        }
        let models = source.models_in_zip().unwrap_or_default();
        let archive = match source {
            Source::File(path) if models.len() > 1 => Archive::File(path),
            Source::Bytes(bytes) if models.len() > 1 => Archive::Bytes(bytes.into()),
            source => return vec![Input { name, source, encoding }],
        };
        let input = |model: Entry| Input {
            name: format!("{name}/{}", model.name),
            source: Source::Entry(archive.clone(), model),
            encoding,
        };
        models.into_iter().map(input).collect()
    }

    pub(crate) fn read_with(self, gauge: &Gauge, stop: &Stop) -> Result<Model, Unreadable> {
        let unpack = |bytes: io::Result<Vec<u8>>| {
            archive::unpacked(bytes.map_err(|error| say!("file-unreadable", cause = Message::from(error)))?, stop)
        };
        let unpacked = match self.source {
            Source::File(path) => unpack(read_file(&path, gauge, stop)),
            Source::Bytes(bytes) => unpack(Ok(bytes)),
            Source::StandardInput => unpack(read_to_end(stop.watch(io::stdin().lock()), Vec::new())),
            Source::Failed(error) => unpack(Err(error)),
            Source::Entry(zip, model) => {
                zip.open().and_then(|mut zip| zip.unpack(&model, stop)).map_err(archive::describe)
            }
        };
        Model::read_with(unpacked.map_err(Unreadable::whole)?, self.encoding, gauge, stop)
    }
}

impl Source {
    /// `None` if it is no sound zip archive. What is wrong with one is told when it is read.
    fn models_in_zip(&self) -> Option<Vec<Entry>> {
        let mut reader: Box<dyn Seekable> = match self {
            // A pipe can be read only once.
            Source::File(path) if path.is_file() => Box::new(BufReader::new(File::open(path).ok()?)),
            Source::Bytes(bytes) => Box::new(Cursor::new(bytes)),
            _ => return None,
        };
        let mut start = [0; 4];
        reader.read_exact(&mut start).ok()?;
        if !archive::is_zip(&start) {
            return None;
        }
        Zip::open(reader).ok()?.models().ok()
    }
}

/// Reads rather than maps, so that another program may shorten the file meanwhile. Most of the
/// time goes on page faults, which threads can share.
fn read_file(path: &Path, gauge: &Gauge, stop: &Stop) -> io::Result<Vec<u8>> {
    const PART: usize = 8 << 20;
    let mut file = File::open(path)?;
    let metadata = file.metadata()?;
    archive::admit(metadata.len())?;
    let size = usize::try_from(metadata.len()).map_err(io::Error::other)?;
    if !metadata.is_file() || size <= PART {
        return read_to_end(stop.watch(file), Vec::with_capacity(size.min(PART)));
    }
    // A failed `vec!` would abort the process, so ask first.
    Vec::<u8>::new().try_reserve_exact(size).map_err(|_| io::Error::from(io::ErrorKind::OutOfMemory))?;
    let mut bytes = vec![0; size];
    gauge.begin(Stage::Loading, size);
    bytes.par_chunks_mut(PART).enumerate().try_for_each(|(number, part)| {
        stop.go_on()?;
        let mut file = File::open(path)?;
        file.seek(SeekFrom::Start((number * PART) as u64))?;
        file.read_exact(part).map(|()| gauge.advance(part.len()))
    })?;
    file.seek(SeekFrom::Start(metadata.len()))?;
    read_to_end(file, bytes)
}

fn read_to_end(reader: impl Read, mut bytes: Vec<u8>) -> io::Result<Vec<u8>> {
    reader.take(archive::LARGEST_MODEL + 1).read_to_end(&mut bytes)?;
    archive::admit(bytes.len() as u64)?;
    Ok(bytes)
}

/// The last part of a path, which may come from another system.
pub fn file_name(path: &str) -> &str {
    path.rsplit(['/', '\\']).next().unwrap_or(path)
}

/// The text of a feature, pack or table, however an editor saved it, with plain line ends.
pub fn read_text(bytes: &[u8]) -> String {
    let unmarked = match bytes {
        [first, 0, ..] if *first != 0 => Some((encoding_rs::UTF_16LE, 0)),
        [0, second, ..] if *second != 0 => Some((encoding_rs::UTF_16BE, 0)),
        _ => None,
    };
    let text = match encoding_rs::Encoding::for_bom(bytes).or(unmarked) {
        Some((encoding, mark)) => encoding.decode_without_bom_handling(&bytes[mark..]).0,
        None => crate::spf::plain_text(bytes),
    };
    if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n") } else { text.into_owned() }
}
