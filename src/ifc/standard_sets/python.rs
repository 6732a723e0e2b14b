//! The Python literals in buildingSMART's tables.

/// Respells a literal as JSON, and parses that.
pub fn parse(literal: &str) -> Option<serde_json::Value> {
    let mut json = String::with_capacity(literal.len());
    let mut rest = literal;
    while let Some(open) = rest.find(['\'', '"']) {
        push_outside(&mut json, &rest[..open]);
        let quote = rest[open..].chars().next()?;
        let mut inside = rest[open + 1..].chars();
        json.push('"');
        loop {
            match inside.next()? {
                end if end == quote => break,
                '"' => json.push_str("\\\""),
                '\\' => match inside.next()? {
                    '\'' => json.push('\''),
                    'x' => json.push_str("\\u00"),
                    escaped => json.extend(['\\', escaped]),
                },
                other => json.push(other),
            }
        }
        json.push('"');
        rest = inside.as_str();
    }
    push_outside(&mut json, rest);
    serde_json::from_str(&json).ok()
}

fn push_outside(json: &mut String, text: &str) {
    if text.contains(['N', 'T', 'F']) {
        json.push_str(&text.replace("None", "null").replace("True", "true").replace("False", "false"));
    } else {
        json.push_str(text);
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn none_and_both_kinds_of_quote_are_read() {
        let parsed = super::parse(r#"[{'a': None, 'None': "it's", 'c': 'say \'"\''}]"#);
        assert_eq!(parsed, Some(serde_json::json!([{"a": null, "None": "it's", "c": "say '\"'"}])));
    }
}
