//! A first line as an XSD pattern, and the rest as the text to match.
#![no_main]

use ifc_rules::fuzzing::pattern;

libfuzzer_sys::fuzz_target!(|input: &str| {
    let (source, text) = input.split_once('\n').unwrap_or((input, ""));
    // A pattern that escaped from its anchors would match otherwise inside a group.
    if let (Some(bare), Some(grouped)) = (pattern(source, text), pattern(&format!("({source})"), text)) {
        assert_eq!(bare, grouped);
    }
    if !source.contains(['.', '\\', '?', '*', '+', '{', '}', '(', ')', '[', ']', '|']) {
        assert_eq!(pattern(source, text), Some(source == text));
    }
});
