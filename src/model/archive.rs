//! Models packed as .ifczip, gzip or bzip2, known by their first bytes whatever the file is called.

use std::io::{self, Cursor, Read, Seek, SeekFrom};

use bzip2::bufread::MultiBzDecoder;
use flate2::bufread::MultiGzDecoder;
use zip::result::ZipError;
use zip::{SUPPORTED_COMPRESSION_METHODS, ZipArchive};

use crate::message::{Message, all_of, quoted, say};
use crate::stop::Stop;

/// With less, instance places fit in 32 bits and offsets in a [`Record`](crate::spf::Record).
pub const LARGEST_MODEL: u64 = 32 << 30;
/// Models pack to a fifth or a twentieth. Only a decompression bomb unpacks to this many times its size.
const LARGEST_RATIO: u64 = 250;
const ALWAYS_ALLOWED: u64 = 64 << 20;
/// Each model of an archive has the archive's list of files read anew.
const MOST_MODELS: usize = 1000;

/// The bytes of one model.
pub struct Unpacked {
    pub bytes: Vec<u8>,
    /// Names the files beside it in its archive that nothing reads.
    pub unused: Vec<Message>,
}

impl From<Vec<u8>> for Unpacked {
    fn from(bytes: Vec<u8>) -> Unpacked {
        Unpacked { bytes, unused: Vec::new() }
    }
}

/// The one model in an archive; any other bytes as they are.
pub fn unpacked(bytes: Vec<u8>, stop: &Stop) -> Result<Unpacked, Message> {
    let unpacked = match bytes[..] {
        [0x1F, 0x8B, ..] => from_stream(stop.watch(MultiGzDecoder::new(&bytes[..])), |decoder| {
            bytes.len() - decoder.reader.get_ref().len()
        }),
        [b'B', b'Z', b'h', b'1'..=b'9', ..] => {
            from_stream(stop.watch(MultiBzDecoder::new(&bytes[..])), |_| bytes.len())
        }
        _ if is_zip(&bytes) => from_zip(&bytes, stop),
        _ => return Ok(bytes.into()),
    };
    unpacked.map_err(describe)
}

pub fn is_zip(start: &[u8]) -> bool {
    matches!(start, [b'P', b'K', 3, 4, ..] | [b'P', b'K', 5, 6, ..])
}

/// Why unpacking has failed.
pub fn describe(error: io::Error) -> Message {
    match error.kind() {
        io::ErrorKind::Other => error.into(),
        io::ErrorKind::OutOfMemory => say!("archive-no-memory"),
        _ => say!("archive-damaged", error = Message::from(error)),
    }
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
        _ if is_zip(bytes) => {
            Zip::open(Cursor::new(bytes)).map_or(0, |mut zip| zip.size_of_models().min(most as u64 + 1) as usize)
        }
        _ => 0,
    }
}

/// Refuses a model past the limit.
pub fn admit(size: u64) -> io::Result<()> {
    let refusal = || io::Error::other(say!("model-too-large", most = LARGEST_MODEL >> 30));
    if size <= LARGEST_MODEL { Ok(()) } else { Err(refusal()) }
}

fn admit_ratio(packed: u64, size: u64) -> io::Result<()> {
    if size > ALWAYS_ALLOWED.max(packed.saturating_mul(LARGEST_RATIO)) {
        return Err(io::Error::other(say!("archive-bomb", most = LARGEST_RATIO)));
    }
    Ok(())
}

/// A stream states no size that can be trusted, so the limits are watched on the way.
fn from_stream<D: Read>(mut decoder: D, consumed: impl Fn(&D) -> usize) -> io::Result<Unpacked> {
    const STRIDE: u64 = 4 << 20;
    let mut model = Vec::new();
    while decoder.by_ref().take(STRIDE).read_to_end(&mut model)? > 0 {
        admit_ratio(consumed(&decoder) as u64, model.len() as u64)?;
        admit(model.len() as u64)?;
    }
    Ok(model.into())
}

fn from_zip(bytes: &[u8], stop: &Stop) -> io::Result<Unpacked> {
    let mut zip = Zip::open(Cursor::new(bytes))?;
    match &zip.models()?[..] {
        [only] => zip.unpack(only, stop),
        // Checking one of several models would pass the others unseen.
        all => {
            let names = all_of(all.iter().map(|model| quoted(&model.name)));
            Err(io::Error::other(say!("archive-many-models", count = all.len(), names)))
        }
    }
}

/// A file in a zip archive.
#[derive(Clone)]
pub struct Entry {
    pub place: usize,
    pub name: String,
}

impl Entry {
    fn ends_with(&self, endings: &[&str]) -> bool {
        let name = self.name.to_ascii_lowercase();
        endings.iter().any(|ending| name.ends_with(ending))
    }

    /// A folder, or what macOS and Windows add to one without being asked.
    fn is_clutter(&self) -> bool {
        let last = self.name.rsplit(['/', '\\']).next().unwrap_or_default();
        last.starts_with("._") || ["", ".DS_Store", "Thumbs.db", "desktop.ini"].contains(&last)
    }
}

/// A zip archive, with its files sorted into models and others.
pub struct Zip<R> {
    archive: ZipArchive<R>,
    size: u64,
    models: Vec<Entry>,
    others: Vec<Entry>,
}

impl<R: Read + Seek> Zip<R> {
    pub fn open(mut reader: R) -> io::Result<Zip<R>> {
        let size = reader.seek(SeekFrom::End(0))?;
        let archive = ZipArchive::new(reader).map_err(damaged)?;
        let names = archive.file_names().collect::<Result<Vec<_>, _>>().map_err(damaged)?;
        let entries = names.into_iter().enumerate().map(|(place, name)| Entry { place, name: name.into_owned() });
        let files = Vec::from_iter(entries.filter(|entry| !entry.is_clutter()));
        let is_alone = files.len() == 1;
        let (models, others) = files.into_iter().partition(|file| is_alone || file.ends_with(&[".ifc"]));
        Ok(Zip { archive, size, models, others })
    }

    /// At least one, and together within the limits.
    pub fn models(&mut self) -> io::Result<Vec<Entry>> {
        if self.models.is_empty() {
            let has_xml = self.others.iter().any(|file| file.ends_with(&[".ifcxml"]));
            return Err(io::Error::other(if has_xml { say!("foreign-ifc-xml") } else { say!("archive-no-model") }));
        } else if self.models.len() > MOST_MODELS {
            return Err(io::Error::other(say!("archive-too-many-models", most = MOST_MODELS)));
        }
        admit_ratio(self.size, self.size_of_models())?;
        Ok(self.models.clone())
    }

    fn size_of_models(&mut self) -> u64 {
        let sizes = self.models.iter().filter_map(|model| Some(self.archive.by_index_raw(model.place).ok()?.size()));
        sizes.fold(0, u64::saturating_add)
    }

    pub fn unpack(&mut self, model: &Entry, stop: &Stop) -> io::Result<Unpacked> {
        let (name, unused) = (&model.name, self.unused());
        let raw = self.archive.by_index_raw(model.place);
        let (method, is_encrypted) = raw.map(|entry| (entry.compression(), entry.encrypted())).map_err(damaged)?;
        if is_encrypted || !SUPPORTED_COMPRESSION_METHODS.contains(&method) {
            return Err(io::Error::other(say!("archive-unsupported", name, is_encrypted)));
        }
        let unusable =
            |error: ZipError| io::Error::other(say!("archive-entry-unusable", name, error = error.to_string()));
        let entry = self.archive.by_index(model.place).map_err(unusable)?;
        let size = entry.size();
        admit_ratio(entry.compressed_size().min(self.size), size)?;
        admit(size)?;
        let mut bytes = Vec::new();
        bytes.try_reserve_exact(usize::try_from(size).unwrap_or(usize::MAX))?;
        if stop.watch(entry).take(size + 1).read_to_end(&mut bytes)? as u64 != size {
            return Err(io::Error::new(io::ErrorKind::InvalidData, say!("archive-entry-size", name)));
        }
        Ok(Unpacked { bytes, unused })
    }

    /// Rules and further models are named apart from the rest, so that no list of textures hides them.
    fn unused(&self) -> Vec<Message> {
        let kind = |file: &Entry| match file {
            _ if file.ends_with(&[".ids", ".feature"]) => "rules",
            _ if file.ends_with(&[".ifczip", ".ifcxml", ".ifcx", ".zip", ".gz", ".bz2"]) => "models",
            _ => "other",
        };
        let of_kind = |what: &str| {
            let names =
                Vec::from_iter(self.others.iter().filter(|file| kind(file) == what).map(|file| quoted(&file.name)));
            (!names.is_empty()).then(|| say!("archive-unused", what, names = all_of(names)))
        };
        ["rules", "models", "other"].into_iter().filter_map(of_kind).collect()
    }
}

fn damaged(error: ZipError) -> io::Error {
    io::Error::new(io::ErrorKind::InvalidData, error)
}
