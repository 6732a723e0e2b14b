//! What is said to people, as data: a kind with named arguments.
//!
//! Each kind is worded in the Fluent files of each language in `messages`. Make a message with [`say!`]:
//!
//! ```text
//! say!("layer-too-thin", layer, thickness = figure(found))
//! ```
//!
//! An argument is a text, a count, a flag, a [`list`] or another message; never a piece of an English
//! sentence. A flag selects `[yes]` or `[no]`, a count selects a plural, and `None` is no text at all.
//! A test holds each `say!` and `fault!` to the catalogue, so the kind must be a literal.

mod catalogue;
mod terms;
#[cfg(test)]
mod tests;

use std::borrow::Cow;
use std::sync::Arc;
use std::{fmt, io};

pub use catalogue::Lang;

/// How many members of a list are named.
const LISTED: usize = 12;

/// A [`Message`] of a kind. An argument is `name = value`, or a variable of that name.
macro_rules! say {
    ($kind:literal $(, $name:ident $(= $value:expr)?)* $(,)?) => {
        $crate::message::Message::new(
            $kind,
            [$((stringify!($name), $crate::message::Argument::from($crate::message::say!(@value $name $($value)?)))),*],
        )
    };
    (@value $name:ident) => { $name };
    (@value $name:ident $value:expr) => { $value };
}
pub(crate) use say;

/// A kind with its arguments. It is cheap to clone. It displays in English, so what a modeller reads takes [`Message::words`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Message {
    kind: &'static str,
    body: Body,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
enum Body {
    Arguments(Arc<[(&'static str, Argument)]>),
    Worded(Arc<str>),
    /// See [`Message::reworded`]. The first identifies it, and the second words it.
    Reworded(Arc<[Message; 2]>),
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Argument {
    Text(Cow<'static, str>),
    Count(u64),
    /// A count with its thousands set apart.
    Grouped(u64),
    /// See [`term`].
    Term(Box<str>),
    Message(Message),
    /// A message whose digest is that of its English words, as if it were a text.
    Phrase(Message),
    List(Box<List>),
}

/// The first members of a list, and the number of the others.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct List {
    joint: Joint,
    named: Vec<Argument>,
    others: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Joint {
    And,
    Or,
}

/// `a, b and c`. A long list ends in a count, and an empty one is "none".
pub fn list<T: Into<Argument>>(members: impl IntoIterator<Item = T>, joint: Joint) -> Argument {
    let mut members = members.into_iter();
    let named = members.by_ref().take(LISTED).map(Into::into).collect();
    Argument::List(Box::new(List { joint, named, others: members.count() }))
}

/// [`all_of`] for so many members, which works out only those that it names.
pub fn list_of(count: usize, members: impl Iterator<Item = Argument>) -> Argument {
    let named = Vec::from_iter(members.take(LISTED));
    Argument::List(Box::new(List { joint: Joint::And, others: count.saturating_sub(named.len()), named }))
}

/// `a, b or c`
pub fn either<T: Into<Argument>>(members: impl IntoIterator<Item = T>) -> Argument {
    list(members, Joint::Or)
}

/// `'a', 'b' and 3 more`, or `None` for no names.
pub fn first_of<'n>(names: impl ExactSizeIterator<Item = &'n str>) -> Option<Argument> {
    const MOST_NAMED: usize = 8;
    let (count, more) = (names.len(), names.len().saturating_sub(MOST_NAMED));
    let named = names.take(MOST_NAMED).map(|name| Argument::from(quoted(name)));
    (count > 0).then(|| all_of(named.chain((more > 0).then(|| say!("list-more", count = more).into()))))
}

/// `a, b and c`
pub fn all_of<T: Into<Argument>>(members: impl IntoIterator<Item = T>) -> Argument {
    list(members, Joint::And)
}

/// Words of a rule, such as `layers`, which another language looks up in its `terms.ftl`.
pub fn term(words: impl Into<Box<str>>) -> Argument {
    Argument::Term(words.into())
}

/// `134,000`
pub fn grouped(number: u64) -> String {
    match number / 1000 {
        0 => number.to_string(),
        thousands => format!("{},{:03}", grouped(thousands), number % 1000),
    }
}

/// `'text'`
pub fn quoted(text: impl AsRef<str>) -> String {
    ["'", text.as_ref(), "'"].concat()
}

/// A measured length or angle, to three significant digits: `0.0125`, `2.5e-7`.
pub fn figure(value: f64) -> String {
    let rounded: f64 = format!("{value:.2e}").parse().unwrap_or(value);
    if rounded == 0.0 || (1e-4..1e9).contains(&rounded.abs()) { rounded.to_string() } else { format!("{rounded:e}") }
}

impl Message {
    pub fn new<const N: usize>(kind: &'static str, arguments: [(&'static str, Argument); N]) -> Message {
        Message { kind, body: Body::Arguments(Arc::new(arguments)) }
    }

    /// A message that comes with its words, and so is in no catalogue.
    pub fn worded(kind: &'static str, text: impl Into<Arc<str>>) -> Message {
        Message { kind, body: Body::Worded(text.into()) }
    }

    /// The same fault in fuller words. It keeps its kind and its digest, which baselines have stored.
    #[must_use]
    pub fn reworded(self, words: Message) -> Message {
        Message { kind: self.kind, body: Body::Reworded(Arc::new([self, words])) }
    }

    pub fn kind(&self) -> &'static str {
        self.kind
    }

    pub fn argument_named(&self, name: &str) -> Option<&Argument> {
        match &self.body {
            Body::Arguments(arguments) => arguments.iter().find(|(key, _)| *key == name).map(|(_, value)| value),
            Body::Worded(_) => None,
            Body::Reworded(both) => both[0].argument_named(name),
        }
    }

    pub fn words(&self, lang: Lang) -> String {
        let mut words = String::new();
        _ = self.write(lang, &mut words);
        words
    }

    fn write(&self, lang: Lang, out: &mut impl fmt::Write) -> fmt::Result {
        match &self.body {
            Body::Arguments(arguments) => lang.write(self.kind, arguments, out),
            Body::Worded(text) => out.write_str(text),
            Body::Reworded(both) => both[1].write(lang, out),
        }
    }

    /// Equal for messages that say the same, in any language and however the instances are numbered.
    /// Reports store it, so it is the same on every system and in every release.
    pub fn digest(&self) -> u32 {
        let mut digest = Digest(0x811C_9DC5);
        digest.message(self);
        digest.0
    }
}

/// FNV-1a.
struct Digest(u32);

impl Digest {
    fn message(&mut self, message: &Message) {
        match &message.body {
            Body::Arguments(arguments) => {
                self.text(message.kind);
                arguments.iter().for_each(|(_, argument)| self.argument(argument));
            }
            Body::Worded(text) => [message.kind, text].into_iter().for_each(|text| self.text(text)),
            Body::Reworded(both) => self.message(&both[0]),
        }
    }

    fn argument(&mut self, argument: &Argument) {
        match argument {
            Argument::Text(text) => self.text(text),
            Argument::Term(text) => self.text(text),
            Argument::Count(count) | Argument::Grouped(count) => self.text(itoa::Buffer::new().format(*count)),
            Argument::Message(message) => self.message(message),
            Argument::Phrase(message) => self.text(&message.to_string()),
            Argument::List(list) => list.named.iter().for_each(|member| self.argument(member)),
        }
    }

    /// Leaves out the digits after each `#`.
    fn text(&mut self, text: &str) {
        let mut in_number = false;
        for byte in text.bytes().chain([0]) {
            in_number = byte == b'#' || (in_number && byte.is_ascii_digit());
            if !in_number {
                self.0 = (self.0 ^ u32::from(byte)).wrapping_mul(0x0100_0193);
            }
        }
    }
}

impl fmt::Display for Message {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.write(Lang::ENGLISH, f)
    }
}

impl std::error::Error for Message {}

impl fmt::Display for Argument {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.words(Lang::ENGLISH))
    }
}

impl Argument {
    pub fn words(&self, lang: Lang) -> String {
        match self {
            Argument::Text(text) => text.to_string(),
            Argument::Count(count) => count.to_string(),
            Argument::Grouped(count) => grouped(*count),
            Argument::Term(text) if lang == Lang::ENGLISH => text.to_string(),
            Argument::Term(text) => terms::words(text, lang),
            Argument::Message(message) | Argument::Phrase(message) => message.words(lang),
            Argument::List(list) => list.words(lang),
        }
    }
}

impl List {
    fn words(&self, lang: Lang) -> String {
        let mut members: Vec<String> = self.named.iter().map(|member| member.words(lang)).collect();
        members.extend((self.others > 0).then(|| say!("list-more", count = self.others).words(lang)));
        let Some(last) = members.pop() else { return say!("list-none").words(lang) };
        match (members.join(lang.comma()), self.joint) {
            _ if members.is_empty() => last,
            (first, Joint::And) => say!("list-and", first, last).words(lang),
            (first, Joint::Or) => say!("list-or", first, last).words(lang),
        }
    }
}

/// A text that comes with its words, such as from a step of a library's user.
impl From<String> for Message {
    fn from(text: String) -> Message {
        Message::worded("text", text)
    }
}

/// Lets types stand as arguments for the text that they display as.
macro_rules! shown_as_text {
    ($($shown:ty),*) => {$(
        impl From<$shown> for $crate::message::Argument {
            fn from(shown: $shown) -> Self {
                Self::Text(shown.to_string().into())
            }
        }
    )*};
}
pub(crate) use shown_as_text;

shown_as_text!(&str, &&str, &String, Cow<'_, str>, &Cow<'_, str>, f64, i64, char);

impl From<String> for Argument {
    fn from(text: String) -> Argument {
        Argument::Text(text.into())
    }
}

/// The message in an error, if it was made of one.
impl From<io::Error> for Message {
    fn from(error: io::Error) -> Message {
        error.downcast().unwrap_or_else(|error| {
            say!("system-error", kind = format!("{:?}", error.kind()), error = error.to_string())
        })
    }
}

impl From<bool> for Argument {
    fn from(flag: bool) -> Argument {
        Argument::Text(if flag { "yes" } else { "no" }.into())
    }
}

impl From<u64> for Argument {
    fn from(count: u64) -> Argument {
        Argument::Count(count)
    }
}

impl From<usize> for Argument {
    fn from(count: usize) -> Argument {
        Argument::Count(count as u64)
    }
}

impl From<Message> for Argument {
    fn from(message: Message) -> Argument {
        Argument::Message(message)
    }
}

impl From<&Message> for Argument {
    fn from(message: &Message) -> Argument {
        Argument::Message(message.clone())
    }
}

impl From<&Argument> for Argument {
    fn from(argument: &Argument) -> Argument {
        argument.clone()
    }
}

impl<T: Into<Argument>> From<Option<T>> for Argument {
    fn from(argument: Option<T>) -> Argument {
        argument.map_or(Argument::Text("".into()), Into::into)
    }
}
