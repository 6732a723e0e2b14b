//! The files that `new` starts a rule with.

/// The name and the text of a feature, and of a passing and a failing example.
pub fn files(code: &str) -> [(String, String); 3] {
    let example = |flags: &str, category: &str| {
        include_str!("example.ifc").replace("FLAGS\n", flags).replace("CATEGORY", category)
    };
    let lower = code.to_lowercase();
    [
        (format!("{code}.feature"), include_str!("rule.feature.txt").replace("CODE", code)),
        (format!("pass-{lower}-with_category.ifc"), example("", "'concrete'")),
        (format!("fail-{lower}-without_category.ifc"), example("/* flags: #2 */\n", "$")),
    ]
}
