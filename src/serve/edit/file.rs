//! The feature on disk, which another editor may change too.

use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use serde::Serialize;
use sha2::{Digest, Sha256};

use crate::engine::read_text;

/// What the file holds at one time.
#[derive(Default, Serialize)]
pub struct Saved {
    /// With `\n` between its lines.
    pub text: String,
    /// A digest of its bytes. It is empty if there is no file.
    pub version: String,
    #[serde(skip)]
    has_windows_line_ends: bool,
}

pub enum Saving {
    Done(Saved),
    /// The file is no longer the version that was edited.
    Changed(Saved),
}

pub fn read(path: &Path) -> io::Result<Saved> {
    match fs::read(path) {
        Ok(bytes) => Ok(saved(&bytes)),
        Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(Saved::default()),
        Err(error) => Err(error),
    }
}

fn saved(bytes: &[u8]) -> Saved {
    Saved {
        text: read_text(bytes).replace("\r\n", "\n"),
        version: Sha256::digest(bytes).iter().map(|byte| format!("{byte:02x}")).collect(),
        has_windows_line_ends: bytes.windows(2).any(|pair| pair == b"\r\n"),
    }
}

/// A reader sees the old file or the new one, and never a part. It keeps its line ends and its permissions.
pub fn save(path: &Path, text: &str, version: &str) -> io::Result<Saving> {
    // A link stays a link.
    let path = path.canonicalize().unwrap_or_else(|_| path.to_owned());
    let text = if read(&path)?.has_windows_line_ends { text.replace('\n', "\r\n") } else { text.to_owned() };
    let folder =
        path.parent().filter(|folder| !folder.as_os_str().is_empty()).map_or(PathBuf::from("."), Path::to_owned);
    let create = |name: &Path| fs::File::create_new(name);
    let mut new = tempfile::Builder::new().prefix(".").make_in(folder, create)?;
    new.write_all(text.as_bytes())?;
    new.as_file().sync_all()?;
    if let Ok(old) = fs::metadata(&path) {
        if old.permissions().readonly() {
            return Err(io::ErrorKind::PermissionDenied.into());
        }
        new.as_file().set_permissions(old.permissions())?;
    }
    // As late as can be, since no lock holds other editors off.
    let current = read(&path)?;
    if current.version != version {
        return Ok(Saving::Changed(current));
    }
    new.persist(&path)?;
    Ok(Saving::Done(saved(text.as_bytes())))
}
