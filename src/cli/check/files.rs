//! Report files are written whole or not at all, and never over an input.
//!
//! Each is drafted beside its place, and all are renamed once all are complete.

use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};

use same_file::Handle;
use signal_hook::consts::{SIGINT, SIGTERM};
use tempfile::NamedTempFile;

use super::format::Output;
use crate::report::Format;

const BUFFER: usize = 1 << 16;

/// Refuses what cannot be written before the check takes its time. `None` among `inputs` is standard input.
pub fn prepare(outputs: &mut [Output], inputs: &[Option<&Path>]) -> Result<(), String> {
    let standard_output = regular(Handle::stdout());
    let mut places = Vec::new();
    for output in outputs {
        let existing = output.path.as_deref().and_then(handle);
        // Such as /dev/stdout when that leads to a file, which the shell has opened and may append to.
        if existing.is_some() && existing == standard_output {
            output.path = None;
        }
        let name = output.path.as_ref().map_or("standard output".into(), |path| path.display().to_string());
        let target = if output.path.is_some() { &existing } else { &standard_output };
        let input = |path: &Option<&Path>| path.map_or_else(|| regular(Handle::stdin()), handle);
        if target.is_some() && inputs.iter().any(|path| input(path) == *target) {
            return Err(format!("{name}: is an input of this check, so no report is written to it"));
        }
        if output.path.as_deref().is_some_and(is_stream) {
            continue;
        }
        let probe = |path: &Path| draft(path).map(|(_, place)| place).map_err(|error| unwritable(path, &error));
        let place = output.path.as_deref().map(probe).transpose()?;
        if places.contains(&place) {
            return Err(format!("{name}: two reports would go there"));
        }
        places.push(place);
    }
    Ok(())
}

/// Writes the outputs that have a path.
pub fn write(
    outputs: &[Output],
    mut render: impl FnMut(Format, &mut dyn Write) -> io::Result<()>,
) -> Result<(), String> {
    let named = outputs.iter().filter_map(|output| Some((output.format, output.path.as_deref()?)));
    let (streams, files): (Vec<_>, Vec<_>) = named.partition(|(_, path)| is_stream(path));
    let mut fill = |format, out: &mut dyn Write| {
        let mut out = BufWriter::with_capacity(BUFFER, out);
        render(format, &mut out).and_then(|()| out.flush())
    };
    if !files.is_empty() {
        let signals = Signals::hold().map_err(|error| format!("interruptions cannot be watched for: {error}"))?;
        let mut drafts = Vec::new();
        for (format, path) in files {
            let (file, place) = draft(path).map_err(|error| unwritable(path, &error))?;
            let mut out = Watched { file: file.as_file(), signals: &signals };
            fill(format, &mut out).map_err(|error| unwritable(path, &error))?;
            drafts.push((file, place, path));
        }
        for (file, place, path) in drafts {
            file.persist(place).map_err(|failure| unwritable(path, &failure.error))?;
        }
    }
    for (format, path) in streams {
        match File::options().write(true).open(path).and_then(|mut stream| fill(format, &mut stream)) {
            Err(error) if error.kind() != io::ErrorKind::BrokenPipe => return Err(unwritable(path, &error)),
            _ => {}
        }
    }
    Ok(())
}

fn unwritable(path: &Path, error: &io::Error) -> String {
    format!("{}: cannot be written: {error}", path.display())
}

/// A device or a pipe, which must be written to and not replaced.
fn is_stream(path: &Path) -> bool {
    fs::metadata(path).is_ok_and(|metadata| !metadata.is_file() && !metadata.is_dir())
}

/// Equal for all links to one regular file. Opening a pipe would block.
fn handle(path: &Path) -> Option<Handle> {
    path.is_file().then(|| Handle::from_path(path).ok())?
}

fn regular(handle: io::Result<Handle>) -> Option<Handle> {
    handle.ok().filter(|handle| handle.as_file().metadata().is_ok_and(|metadata| metadata.is_file()))
}

/// An empty file that is removed when dropped, and the place to rename it to. A link keeps leading to
/// the report, and a report keeps its permissions.
fn draft(path: &Path) -> io::Result<(NamedTempFile, PathBuf)> {
    let existing = fs::metadata(path).ok();
    if path.is_dir() || path.to_string_lossy().ends_with(std::path::is_separator) {
        return Err(io::Error::other("it is a folder"));
    } else if existing.as_ref().is_some_and(|metadata| metadata.permissions().readonly()) {
        return Err(io::Error::other("it is read-only"));
    }
    let place = if existing.is_some() { path.canonicalize()? } else { std::path::absolute(path)? };
    let (folder, name) = place.parent().zip(place.file_name()).ok_or(io::ErrorKind::NotFound)?;
    let folder = folder.canonicalize()?;
    // The crate's own way to open makes a private file, and names it in errors.
    let mut failure = None;
    let create = |draft: &Path| File::create_new(draft).inspect_err(|error| failure = error.raw_os_error());
    let made = tempfile::Builder::new().prefix(".ifc-rules-").suffix(".part").make_in(&folder, create);
    let file = made.map_err(|error| failure.map_or(error, io::Error::from_raw_os_error))?;
    if let Some(metadata) = existing {
        // Some network drives refuse this, which should not cost the report.
        _ = file.as_file().set_permissions(metadata.permissions());
    }
    Ok((file, folder.join(name)))
}

/// Holds back Ctrl-C and termination until it is dropped, which is after the drafts are.
struct Signals {
    caught: Arc<AtomicUsize>,
    is_over: Arc<AtomicBool>,
}

impl Signals {
    fn hold() -> io::Result<Signals> {
        let signals = Signals { caught: Arc::default(), is_over: Arc::default() };
        for signal in [SIGINT, SIGTERM] {
            signal_hook::flag::register_conditional_default(signal, signals.is_over.clone())?;
            signal_hook::flag::register_usize(signal, signals.caught.clone(), signal as usize)?;
            // A report may be long in the making before its first byte, so a second signal is not held back.
            signal_hook::flag::register(signal, signals.is_over.clone())?;
        }
        // With a handler, passing a limit on file size is an error like a full disk, and does not kill.
        #[cfg(unix)]
        signal_hook::flag::register(signal_hook::consts::SIGXFSZ, Arc::default())?;
        Ok(signals)
    }

    fn caught(&self) -> Option<i32> {
        i32::try_from(self.caught.load(Ordering::SeqCst)).ok().filter(|&signal| signal != 0)
    }
}

impl Drop for Signals {
    fn drop(&mut self) {
        self.is_over.store(true, Ordering::SeqCst);
        if let Some(signal) = self.caught() {
            _ = signal_hook::low_level::emulate_default_handler(signal);
        }
    }
}

/// A draft that takes no more once a signal has come.
struct Watched<'w> {
    file: &'w File,
    signals: &'w Signals,
}

impl Write for Watched<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if self.signals.caught().is_some() { Err(io::Error::other("interrupted")) } else { self.file.write(bytes) }
    }

    fn flush(&mut self) -> io::Result<()> {
        self.file.flush()
    }
}

#[cfg(all(test, unix))]
mod tests {
    use std::os::unix::process::ExitStatusExt;
    use std::process::Command;

    use super::*;

    /// It starts itself again, to have a process that may end.
    #[test]
    fn the_first_signal_is_held_back_and_the_second_ends_the_run() {
        const IS_CHILD: &str = "IFC_RULES_TEST_SIGNALS";
        if std::env::var_os(IS_CHILD).is_some() {
            let _held = Signals::hold().unwrap();
            for said in ["after one", "after two"] {
                signal_hook::low_level::raise(SIGTERM).unwrap();
                println!("{said}");
            }
            return;
        }
        let mut itself = Command::new(std::env::current_exe().unwrap());
        let output = itself.args(["the_first_signal_is_held_back", "--nocapture"]).env(IS_CHILD, "1").output().unwrap();
        let said = String::from_utf8(output.stdout).unwrap();
        assert_eq!(output.status.signal(), Some(SIGTERM));
        assert!(said.contains("after one") && !said.contains("after two"), "{said}");
    }
}
