//! Any bytes as an IDS file.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| ifc_rules::fuzzing::ids(bytes));
