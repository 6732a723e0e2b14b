//! A file or folder, on disk or inside the binary.

use std::borrow::Cow;
use std::fmt;
use std::path::{Component, Path, PathBuf};

use include_dir::{Dir, DirEntry, include_dir};

use super::LoadError;
use crate::message::{Message, say};

static FEATURES: DirEntry = DirEntry::Dir(include_dir!("$CARGO_MANIFEST_DIR/features"));
static RULES: DirEntry = DirEntry::Dir(include_dir!("$CARGO_MANIFEST_DIR/rules"));

/// Deeper than any real pack, and the end of any loop of links.
const DEEPEST_FOLDER: usize = 16;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Place {
    /// Relative to the root of the crate.
    BuiltIn(PathBuf),
    Disk(PathBuf),
    /// A file that came with its bytes. Its name leads nowhere.
    #[cfg_attr(not(feature = "serve"), expect(dead_code))]
    Given(PathBuf, std::sync::Arc<[u8]>),
}

impl Place {
    /// The built-in pack of this name, if there is one. `own` is where a pack of the user's would be.
    pub fn built_in_pack(name: &Path, own: &Place) -> Option<Place> {
        // Only these two names are reserved. A pack that is added must not displace one that users have.
        if !["standard", "materials"].map(Path::new).contains(&name) && own.exists() {
            return None;
        }
        let place = Place::BuiltIn(Path::new("rules").join(format!("{}.yaml", name.to_str()?)));
        (name.components().count() == 1 && place.exists()).then_some(place)
    }

    pub fn built_in_packs() -> impl Iterator<Item = Place> {
        Place::built_in_pack_names().map(|name| Place::BuiltIn(Path::new("rules").join(format!("{name}.yaml"))))
    }

    pub fn built_in_pack_names() -> impl Iterator<Item = &'static str> {
        RULES.children().iter().filter_map(|file| file.path().to_str()?.strip_suffix(".yaml"))
    }

    pub fn is_built_in(&self) -> bool {
        matches!(self, Place::BuiltIn(_))
    }

    pub fn path(&self) -> &Path {
        let (Place::BuiltIn(path) | Place::Disk(path) | Place::Given(path, _)) = self;
        path
    }

    /// The name without its extension.
    pub fn stem(&self) -> String {
        self.path().file_stem().unwrap_or(self.path().as_os_str()).to_string_lossy().into_owned()
    }

    /// `extension` is in lower case, and may have two parts, as `ifc.gz` has.
    pub fn has_extension(&self, extension: &str) -> bool {
        let name = self.name();
        let parts = name.len().checked_sub(extension.len()).map(|start| name.split_at(start));
        parts.is_some_and(|(rest, end)| matches!(rest, [_, .., b'.']) && end.eq_ignore_ascii_case(extension.as_bytes()))
    }

    fn is_hidden(&self) -> bool {
        self.name().starts_with(b".")
    }

    fn name(&self) -> &[u8] {
        self.path().file_name().unwrap_or_default().as_encoded_bytes()
    }

    /// A path relative to this folder. Packs written on Windows use backslashes.
    pub fn join(&self, relative: &str) -> Place {
        let mut path: PathBuf = self.path().components().filter(|part| *part != Component::CurDir).collect();
        for component in Path::new(&relative.replace('\\', "/")).components() {
            match component {
                Component::CurDir => {}
                Component::ParentDir if path.file_name().is_some() && !path.is_symlink() => _ = path.pop(),
                other => path.push(other),
            }
        }
        match self {
            Place::BuiltIn(_) | Place::Given(..) => Place::BuiltIn(path),
            Place::Disk(_) if path.as_os_str().is_empty() => Place::Disk(".".into()),
            Place::Disk(_) => Place::Disk(path),
        }
    }

    /// The folder that holds this file.
    pub fn folder(&self) -> Place {
        let parent = self.path().parent().unwrap_or(self.path());
        let parent = if parent.as_os_str().is_empty() { ".".into() } else { parent.to_owned() };
        match self {
            Place::BuiltIn(_) | Place::Given(..) => Place::BuiltIn(parent),
            Place::Disk(_) => Place::Disk(parent),
        }
    }

    /// The same for every path to one file.
    pub fn canonical(&self) -> Place {
        match self {
            Place::Disk(path) => Place::Disk(path.canonicalize().unwrap_or_else(|_| path.clone())),
            other => other.clone(),
        }
    }

    pub fn exists(&self) -> bool {
        match self {
            Place::BuiltIn(path) => embedded(path).is_some(),
            Place::Disk(path) => path.exists(),
            Place::Given(..) => true,
        }
    }

    pub fn is_folder(&self) -> bool {
        match self {
            Place::BuiltIn(path) => matches!(embedded(path), Some(DirEntry::Dir(_))),
            Place::Disk(path) => path.is_dir(),
            Place::Given(..) => false,
        }
    }

    pub fn read(&self) -> Result<Cow<'static, [u8]>, LoadError> {
        match self {
            Place::BuiltIn(path) => match embedded(path) {
                Some(DirEntry::File(file)) => Ok(Cow::Borrowed(file.contents())),
                _ => Err(LoadError::said(self, None, say!("no-built-in-file"))),
            },
            Place::Given(_, bytes) => Ok(Cow::Owned(bytes.to_vec())),
            Place::Disk(path) => std::fs::read(path).map(Cow::Owned).map_err(|error| self.unreadable(error)),
        }
    }

    /// The files below this folder that have one of some extensions, in the order of their paths.
    /// Hidden files and folders are left out.
    pub fn files(&self, extensions: &[&str]) -> Result<Vec<Place>, LoadError> {
        let (mut files, mut folders) = (Vec::new(), vec![(self.clone(), 0)]);
        let mut visited = rustc_hash::FxHashSet::default();
        while let Some((folder, depth)) = folders.pop() {
            if depth > DEEPEST_FOLDER {
                return Err(LoadError::said(&folder, None, say!("folders-too-deep", most = DEEPEST_FOLDER)));
            }
            for (entry, is_folder) in folder.entries()?.into_iter().filter(|(entry, _)| !entry.is_hidden()) {
                if is_folder {
                    folders.extend(visited.insert(entry.canonical()).then_some((entry, depth + 1)));
                } else if extensions.iter().any(|extension| entry.has_extension(extension)) {
                    files.push(entry);
                }
            }
        }
        files.sort();
        Ok(files)
    }

    /// Each with whether it is a folder.
    fn entries(&self) -> Result<Vec<(Place, bool)>, LoadError> {
        match self {
            Place::BuiltIn(path) => {
                let entries = embedded(path).and_then(DirEntry::as_dir).map_or(&[][..], Dir::entries).iter();
                let place = |entry: &DirEntry| Some(Place::BuiltIn(path.join(entry.path().file_name()?)));
                Ok(entries.filter_map(|entry| Some((place(entry)?, entry.as_dir().is_some()))).collect())
            }
            Place::Given(..) => Ok(Vec::new()),
            Place::Disk(path) => {
                let entries =
                    std::fs::read_dir(path).and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect());
                let mut entries: Vec<PathBuf> = entries.map_err(|error| self.unreadable(error))?;
                entries.sort();
                Ok(entries.iter().map(|path| (Place::Disk(path.clone()), path.is_dir())).collect())
            }
        }
    }

    fn unreadable(&self, error: std::io::Error) -> LoadError {
        LoadError::said(self, None, say!("place-unreadable", cause = Message::from(error)))
    }
}

fn embedded(path: &Path) -> Option<&'static DirEntry<'static>> {
    let (root, rest) = [("features", &FEATURES), ("rules", &RULES)]
        .into_iter()
        .find_map(|(name, root)| Some((root, path.strip_prefix(name).ok()?)))?;
    rest.iter().try_fold(root, |folder, name| {
        // Taking a path apart is slow, and few end alike.
        let ends_so =
            |entry: &&DirEntry| entry.path().as_os_str().as_encoded_bytes().ends_with(name.as_encoded_bytes());
        folder.as_dir()?.entries().iter().filter(ends_so).find(|entry| entry.path().file_name() == Some(name))
    })
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.path().display().fmt(f)
    }
}
