//! Small models for unit tests.

use super::Model;

/// A whole file around some records; the first of them is on line 8.
pub fn file(schema: &str, records: &str) -> String {
    format!(
        "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\nFILE_NAME('','',(''),(''),'','','');\n\
         FILE_SCHEMA(('{schema}'));\nENDSEC;\nDATA;\n{records}\nENDSEC;\nEND-ISO-10303-21;\n"
    )
}

/// The model that some records make.
pub fn model(schema: &str, records: &str) -> Model {
    Model::read(file(schema, records).into_bytes()).expect("a readable model")
}
