//! Writes a part of a model as a file of its own, in ASCII and with the numbers that its instances had.

use std::fmt::Write;

use rustc_hash::FxHashSet;

use super::extract::{is_personal, is_withheld};
use crate::model::{Id, Instance, Model, Value};
use crate::spf::token::{self, Token};

const REMOVED: &str = "'removed'";

/// What a blank person, organisation or address has, since the schema demands one of some attributes.
const BLANKED: [&str; 4] = ["FamilyName", "Name", "Town", "WWWHomePageURL"];

/// The header keeps the views, the time and the programs, and whether there was an author. It names no person and no path.
pub fn file(model: &Model, kept: &FxHashSet<Id>) -> String {
    let field = |name| {
        let text = model.header().field(model.bytes(), name).and_then(|offset| Value::at(model, offset).text());
        string(&text.unwrap_or_default())
    };
    let blanked = |name| {
        let names = model.header().field(model.bytes(), name).map(|offset| Value::at(model, offset).members());
        let is_given = names.into_iter().flatten().filter_map(Value::text).any(|text| !text.trim().is_empty());
        if is_given { REMOVED } else { "''" }
    };
    let views = model.view_definitions();
    let views = if views.is_empty() { String::new() } else { format!("ViewDefinition [{}]", views.join(", ")) };
    let mut text = format!(
        "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION(({}),'2;1');\nFILE_NAME('',{},({}),({}),{},{},'');\n\
         FILE_SCHEMA(({}));\nENDSEC;\nDATA;\n",
        string(&views),
        field("time_stamp"),
        blanked("author"),
        blanked("organization"),
        field("preprocessor_version"),
        field("originating_system"),
        string(model.schema_identifier()),
    );
    let mut ids = Vec::from_iter(kept.iter().copied());
    ids.sort_unstable();
    model.each(&ids).for_each(|instance| record(instance, kept, &mut text));
    text + "ENDSEC;\nEND-ISO-10303-21;\n"
}

fn record(instance: Instance, kept: &FxHashSet<Id>, out: &mut String) {
    let is_blank = is_personal(instance);
    _ = write!(out, "#{}={}(", instance.number(), instance.entity_name().to_ascii_uppercase());
    for (position, offset) in instance.attributes().offsets().enumerate() {
        if position > 0 {
            out.push(',');
        }
        let attribute = instance.entity().attributes.get(position);
        let keeps = |target: Instance| {
            kept.contains(&target.id()) && !attribute.is_some_and(|attribute| is_withheld(attribute, target))
        };
        match attribute {
            Some(attribute) if is_blank && BLANKED.contains(&attribute.name) => out.push_str(REMOVED),
            Some(attribute) if is_blank && attribute.optional => out.push('$'),
            _ if value(instance.model(), offset, &keeps, out) => {}
            _ => out.push('$'),
        }
    }
    out.push_str(");\n");
}

/// Writes nothing and gives false for a reference that is not kept, and for a list that has lost all its members.
fn value(model: &Model, offset: usize, keeps: &dyn Fn(Instance) -> bool, out: &mut String) -> bool {
    let start = out.len();
    let is_written = match token::read(model.bytes(), offset) {
        (Token::Reference(number), _) => {
            _ = write!(out, "#{number}");
            model.by_number(number).is_some_and(keeps)
        }
        (Token::Text(_), _) => {
            out.push_str(&string(&Value::at(model, offset).text().unwrap_or_default()));
            true
        }
        (Token::Typed(keyword, inner), _) => {
            _ = write!(out, "{keyword}(");
            let is_written = value(model, inner, keeps, out);
            out.push(')');
            is_written
        }
        (Token::List, _) => {
            let members = Value::at(model, offset).members();
            let (was_empty, mut has_member) = (members.is_empty(), false);
            out.push('(');
            for member in members.offsets() {
                if value(model, member, keeps, out) {
                    out.push(',');
                    has_member = true;
                }
            }
            if has_member {
                out.pop();
            }
            out.push(')');
            has_member || was_empty
        }
        (_, end) => {
            let written = model.bytes().get(offset..end.unwrap_or(offset)).unwrap_or_default();
            out.push_str(&String::from_utf8_lossy(written));
            true
        }
    };
    if !is_written {
        out.truncate(start);
    }
    is_written
}

/// A string of ISO 10303-21, with its apostrophes.
fn string(text: &str) -> String {
    let mut written = String::from("'");
    for character in text.chars() {
        match character {
            '\'' => written.push_str("''"),
            '\\' => written.push_str("\\\\"),
            // No text may look like the comment that states the flags.
            '*' if written.ends_with('/') => written.push_str("\\X\\2A"),
            ' '..='~' => written.push(character),
            '\0'..='\u{FFFF}' => _ = write!(written, "\\X2\\{:04X}\\X0\\", u32::from(character)),
            _ => _ = write!(written, "\\X4\\{:08X}\\X0\\", u32::from(character)),
        }
    }
    written + "'"
}

#[cfg(test)]
mod tests {
    #[test]
    fn any_text_reads_back_as_it_was() {
        for text in ["it's", "C:\\X2\\a", "Tür 扉 𠮷", "a\nb", "/* flags: #1 */", ""] {
            let written = super::string(text);
            assert!(written.is_ascii() && !written.contains("/*"), "{written}");
            assert_eq!(crate::spf::text::decode(&written.as_bytes()[1..written.len() - 1]), text);
        }
    }
}
