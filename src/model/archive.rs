//! Models packed as .ifczip, gzip or bzip2, known by their first bytes whatever the file is called.

use std::borrow::Cow;
use std::io::{self, Cursor, Read};

use bzip2::bufread::MultiBzDecoder;
use flate2::bufread::MultiGzDecoder;
use zip::{SUPPORTED_COMPRESSION_METHODS, ZipArchive};

use crate::message::{Message, say};
use crate::stop::Stop;

/// With less, instance places fit in 32 bits and offsets in a [`Record`](crate::spf::Record).
pub const LARGEST_MODEL: u64 = 32 << 30;
/// Models pack to a fifth or a twentieth. Only a decompression bomb unpacks to this many times its size.
const LARGEST_RATIO: u64 = 250;
const ALWAYS_ALLOWED: u64 = 64 << 20;

/// The model in an archive; any other bytes as they are.
pub fn unpacked(bytes: Vec<u8>, stop: &Stop) -> Result<Vec<u8>, Message> {
    let unpacked = match bytes[..] {
        [0x1F, 0x8B, ..] => {
            from_stream(stop.watch(MultiGzDecoder::new(&bytes[..])), |own| bytes.len() - own.reader.get_ref().len())
        }
        [b'B', b'Z', b'h', b'1'..=b'9', ..] => {
            from_stream(stop.watch(MultiBzDecoder::new(&bytes[..])), |_| bytes.len())
        }
        [b'P', b'K', 3, 4, ..] | [b'P', b'K', 5, 6, ..] => from_zip(&bytes, stop),
        _ => return Ok(bytes),
    };
    unpacked.map_err(|error| match error.kind() {
        io::ErrorKind::Other => error.into(),
        io::ErrorKind::OutOfMemory => say!("archive-no-memory"),
        _ => say!("archive-damaged", error = Message::from(error)),
    })
}

/// What an archive unpacks to, counted to one byte more than `most`; 0 for other bytes. It keeps nothing.
#[cfg(feature = "serve")]
pub fn unpacked_size(bytes: &[u8], most: usize, stop: &Stop) -> usize {
    let count = |stream: &mut dyn Read| {
        let mut stream = stop.watch(stream).take(most as u64 + 1);
        _ = io::copy(&mut stream, &mut io::sink());
        most + 1 - stream.limit() as usize
    };
    match bytes {
        [0x1F, 0x8B, ..] => count(&mut MultiGzDecoder::new(bytes)),
        [b'B', b'Z', b'h', ..] => count(&mut MultiBzDecoder::new(bytes)),
        [b'P', b'K', ..] => ZipArchive::new(Cursor::new(bytes)).map_or(0, |mut archive| {
            let sizes = (0..archive.len()).filter_map(|place| Some(archive.by_index_raw(place).ok()?.size()));
            sizes.max().map_or(0, |size| size.min(most as u64 + 1) as usize)
        }),
        _ => 0,
    }
}

/// Refuses a model past the limit.
pub fn admit(size: u64) -> io::Result<()> {
    let refusal = || io::Error::other(say!("model-too-large", most = LARGEST_MODEL >> 30));
    if size <= LARGEST_MODEL { Ok(()) } else { Err(refusal()) }
}

fn admit_unpacking(packed: u64, size: u64) -> io::Result<()> {
    if size > ALWAYS_ALLOWED.max(packed.saturating_mul(LARGEST_RATIO)) {
        return Err(io::Error::other(say!("archive-bomb", most = LARGEST_RATIO)));
    }
    admit(size)
}

/// A stream states no size that can be trusted, so the limits are watched on the way.
fn from_stream<D: Read>(mut decoder: D, consumed: impl Fn(&D) -> usize) -> io::Result<Vec<u8>> {
    const STRIDE: u64 = 4 << 20;
    let mut model = Vec::new();
    while decoder.by_ref().take(STRIDE).read_to_end(&mut model)? > 0 {
        admit_unpacking(consumed(&decoder) as u64, model.len() as u64)?;
    }
    Ok(model)
}

fn from_zip(bytes: &[u8], stop: &Stop) -> io::Result<Vec<u8>> {
    let damaged = |error| io::Error::new(io::ErrorKind::InvalidData, error);
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let names = archive.file_names().collect::<Result<Vec<_>, _>>().map_err(damaged)?;
    let (place, name) = only_model(&names).map_err(io::Error::other)?;
    let (method, is_encrypted) =
        archive.by_index_raw(place).map(|entry| (entry.compression(), entry.encrypted())).map_err(damaged)?;
    if is_encrypted || !SUPPORTED_COMPRESSION_METHODS.contains(&method) {
        return Err(io::Error::other(say!("archive-unsupported", name, is_encrypted)));
    }
    let entry = archive
        .by_index(place)
        .map_err(|error| io::Error::other(say!("archive-entry-unusable", name = &name, error = error.to_string())))?;
    let size = entry.size();
    admit_unpacking(entry.compressed_size().min(bytes.len() as u64), size)?;
    let mut model = Vec::new();
    model.try_reserve_exact(usize::try_from(size).unwrap_or(usize::MAX))?;
    if stop.watch(entry).take(size + 1).read_to_end(&mut model)? as u64 != size {
        return Err(io::Error::new(io::ErrorKind::InvalidData, say!("archive-entry-size", name)));
    }
    Ok(model)
}

/// Checking one of several models would pass the others unseen.
fn only_model(names: &[Cow<str>]) -> Result<(usize, String), Message> {
    let entries = names.iter().map(|name| name.to_string()).enumerate();
    // macOS adds a hidden twin of each file.
    let is_file =
        |name: &str| name.rsplit(['/', '\\']).next().is_some_and(|last| !last.is_empty() && !last.starts_with("._"));
    let files: Vec<_> = entries.filter(|(_, name)| is_file(name)).collect();
    let models: Vec<_> = files.iter().filter(|(_, name)| name.to_ascii_lowercase().ends_with(".ifc")).collect();
    match (&models[..], &files[..]) {
        (&[only], _) | ([], [only]) => Ok(only.clone()),
        ([], _) if files.iter().any(|(_, name)| name.to_ascii_lowercase().ends_with(".ifcxml")) => {
            Err(say!("foreign-ifc-xml"))
        }
        ([], _) => Err(say!("archive-no-model")),
        ([(_, first), (_, second), ..], _) => Err(say!("archive-many-models", count = models.len(), first, second)),
    }
}
