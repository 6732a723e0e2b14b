//! The small pieces that messages are made of.

/// How many members of a list a message names.
const LISTED: usize = 8;

pub(crate) fn quoted(text: &str) -> String {
    ["'", text, "'"].concat()
}

/// "a, b or c". A long list ends in a count.
pub(crate) fn list(items: impl IntoIterator<Item = String>, conjunction: &str) -> String {
    let mut items = items.into_iter();
    let mut named: Vec<String> = items.by_ref().take(LISTED).collect();
    match items.count() {
        0 => {}
        rest => named.push(format!("{rest} more")),
    }
    match named.pop() {
        Some(last) if named.is_empty() => last,
        Some(last) => format!("{} {conjunction} {last}", named.join(", ")),
        None => String::new(),
    }
}
