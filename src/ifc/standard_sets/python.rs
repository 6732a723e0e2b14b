//! The Python literals in buildingSMART's tables.

/// Respells a literal as JSON, and parses that.
pub fn parse(literal: &str) -> Option<serde_json::Value> {
    let mut json = String::with_capacity(literal.len());
    let mut rest = literal;
    while let Some(start) = rest.find(|first: char| first.is_ascii_alphabetic() || matches!(first, '\'' | '"')) {
        json.push_str(&rest[..start]);
        rest = match rest[start..].split_at(1) {
            (quote @ ("'" | "\""), inside) => string(inside, quote.chars().next()?, &mut json)?,
            _ => name(&rest[start..], &mut json),
        };
    }
    json.push_str(rest);
    serde_json::from_str(&json).ok()
}

fn string<'t>(inside: &'t str, quote: char, json: &mut String) -> Option<&'t str> {
    let mut characters = inside.chars();
    json.push('"');
    loop {
        match characters.next()? {
            end if end == quote => break,
            '"' => json.push_str("\\\""),
            '\\' => match characters.next()? {
                '\'' => json.push('\''),
                'x' => json.push_str("\\u00"),
                escaped => json.extend(['\\', escaped]),
            },
            other => json.push(other),
        }
    }
    json.push('"');
    Some(characters.as_str())
}

/// The IFC2X3 table has strings that lack one quote or both.
fn name<'t>(text: &'t str, json: &mut String) -> &'t str {
    let rest = text.trim_start_matches(|character: char| character.is_ascii_alphanumeric() || character == '_');
    match &text[..text.len() - rest.len()] {
        "None" => json.push_str("null"),
        "True" => json.push_str("true"),
        "False" => json.push_str("false"),
        bare => json.extend(["\"", bare, "\""]),
    }
    rest.strip_prefix('\'').unwrap_or(rest)
}

#[cfg(test)]
mod tests {
    #[test]
    fn none_and_both_kinds_of_quote_are_read() {
        let parsed = super::parse(r#"[{'a': None, 'None': "it's", 'c': 'say \'"\''}]"#);
        assert_eq!(parsed, Some(serde_json::json!([{"a": null, "None": "it's", "c": "say '\"'"}])));
        assert_eq!(super::parse("['a', IfcReal', 'b']"), Some(serde_json::json!(["a", "IfcReal", "b"])));
    }
}
