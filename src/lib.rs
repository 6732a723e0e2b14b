//! Checks IFC building models against Gherkin rules and IDS files.
