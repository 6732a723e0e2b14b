//! The languages, and the words of each kind of message in them.

use std::borrow::Cow;
use std::fmt::{self, Write};
use std::str::FromStr;
use std::sync::{LazyLock, OnceLock};

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::types::{FluentNumber, FluentNumberOptions};
use fluent_bundle::{FluentArgs, FluentResource, FluentValue};
use include_dir::{Dir, include_dir};

use super::{Argument, all_of, say};

/// A folder for each language, named by its tag.
static FOLDERS: Dir = include_dir!("$CARGO_MANIFEST_DIR/messages");

/// Marks a number whose thousands are set apart. Fluent's own option for that is on in every number.
const GROUPED: Option<usize> = Some(4);

/// English comes first. A folder is parsed when its language is first used.
static CATALOGUES: LazyLock<Vec<Catalogue>> = LazyLock::new(|| {
    let catalogue = |folder: &'static Dir| {
        Some(Catalogue { tag: folder.path().to_str()?, folder, bundle: OnceLock::new(), comma: OnceLock::new() })
    };
    let mut all = Vec::from_iter(FOLDERS.dirs().filter_map(catalogue));
    all.sort_by_key(|own| own.tag != "en");
    all
});

struct Catalogue {
    tag: &'static str,
    folder: &'static Dir<'static>,
    bundle: OnceLock<FluentBundle<FluentResource>>,
    comma: OnceLock<String>,
}

/// The language of a report. It is English by default, and is parsed from a tag such as `ja` or `ja-JP`.
///
/// ```
/// use ifc_rules::{Checker, Input};
///
/// let checker = Checker::builder().select("MAT000").lang("ja".parse()?).build()?;
/// assert_eq!(checker.check(Input::file("samples/house.ifc")).rules[0].code, "MAT000");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Lang(u8);

impl Lang {
    pub(crate) const ENGLISH: Lang = Lang(0);

    pub(crate) fn all() -> impl Iterator<Item = Lang> {
        (0..).take(CATALOGUES.len()).map(Lang)
    }

    /// The language of a tag or a locale's name, or else of its first part.
    pub(crate) fn named(name: &str) -> Option<Lang> {
        let whole = name.trim().split('.').next()?.replace('_', "-");
        let find = |tag: &str| Lang::all().find(|own| own.catalogue().tag.eq_ignore_ascii_case(tag));
        find(&whole).or_else(|| find(whole.split('-').next()?))
    }

    fn catalogue(self) -> &'static Catalogue {
        &CATALOGUES[usize::from(self.0)]
    }

    /// The names and texts of its files.
    pub(super) fn files(self) -> impl Iterator<Item = (&'static str, &'static str)> {
        let files = self.catalogue().folder.files();
        files.filter_map(|file| Some((file.path().file_name()?.to_str()?.strip_suffix(".ftl")?, file.contents_utf8()?)))
    }

    /// The tests hold the files to be free of errors.
    fn bundle(self) -> &'static FluentBundle<FluentResource> {
        self.catalogue().bundle.get_or_init(|| {
            let mut bundle = FluentBundle::new_concurrent(self.catalogue().tag.parse().into_iter().collect());
            // Isolation marks would end up in terminals and spreadsheets.
            bundle.set_use_isolating(false);
            bundle.set_formatter(Some(|value, _| match value {
                FluentValue::Number(number) if number.options.minimum_integer_digits == GROUPED => {
                    Some(super::grouped(number.value as u64))
                }
                _ => None,
            }));
            for (_, text) in self.files() {
                let resource = FluentResource::try_new(text.to_owned()).unwrap_or_else(|(usable, _)| usable);
                bundle.add_resource_overriding(resource);
            }
            bundle
        })
    }

    /// What stands between the members of a list.
    pub(crate) fn comma(self) -> &'static str {
        self.catalogue().comma.get_or_init(|| say!("list-comma").words(self))
    }

    /// The words of a kind. Where this language has none, they are the English ones.
    pub(crate) fn write(self, kind: &str, arguments: &[(&str, Argument)], out: &mut impl Write) -> fmt::Result {
        let Some(pattern) = self.bundle().get_message(kind).and_then(|message| message.value()) else {
            return if self == Lang::ENGLISH { out.write_str(kind) } else { Lang::ENGLISH.write(kind, arguments, out) };
        };
        let mut values = FluentArgs::with_capacity(arguments.len());
        for (name, argument) in arguments {
            let value = match argument {
                Argument::Text(text) => FluentValue::from(&**text),
                Argument::Count(count) => FluentValue::from(*count),
                Argument::Grouped(count @ ..1000) => FluentValue::from(*count),
                Argument::Grouped(count) => FluentNumber::new(
                    *count as f64,
                    FluentNumberOptions { minimum_integer_digits: GROUPED, ..Default::default() },
                )
                .into(),
                nested => FluentValue::from(nested.words(self)),
            };
            values.set(*name, value);
        }
        self.bundle().write_pattern(out, pattern, Some(&values), &mut Vec::new())
    }

    /// Each kind that starts so, with its words. An argument stands in those as `{$name}`.
    pub(crate) fn patterns(self, start: &str) -> impl Iterator<Item = (&'static str, String)> {
        let lines =
            Lang::ENGLISH.files().flat_map(|(_, text)| text.lines()).filter(move |line| line.starts_with(start));
        lines.filter_map(move |line| {
            let (kind, mut words) = (line.split_once(" =")?.0, String::new());
            self.write(kind, &[], &mut words).ok().map(|()| (kind, words))
        })
    }

    /// Its words for a text whose English stands elsewhere, such as in a feature: a message, or an attribute of it.
    pub(crate) fn entry(self, name: &str, attribute: Option<&str>) -> Option<String> {
        let bundle = (self != Lang::ENGLISH).then(|| self.bundle())?;
        let message = bundle.get_message(name)?;
        let pattern = attribute.map_or(message.value(), |name| Some(message.get_attribute(name)?.value()))?;
        Some(bundle.format_pattern(pattern, None, &mut Vec::new()).into_owned())
    }

    /// Its word for an English one that programs read too, such as a status: `status_not_applicable` in `terms.ftl`.
    pub(crate) fn label<'w>(self, group: &str, english: &'w str) -> Cow<'w, str> {
        self.term(group, english).map_or(english.into(), Cow::Owned)
    }

    pub(crate) fn term(self, group: &str, english: &str) -> Option<String> {
        (self != Lang::ENGLISH)
            .then(|| self.entry(&format!("{group}_{}", english.replace([' ', '\'', '/'], "_")), None))?
    }
}

impl FromStr for Lang {
    type Err = String;

    fn from_str(name: &str) -> Result<Lang, String> {
        let known = || all_of(Lang::all().map(|own| own.catalogue().tag));
        Lang::named(name).ok_or_else(|| format!("'{name}' is no language of ifc-rules; there are {}", known()))
    }
}

/// Its tag.
impl fmt::Display for Lang {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(self.catalogue().tag)
    }
}

impl fmt::Debug for Lang {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
