//! "Did you mean …?"

/// The candidate that is most like `wanted`, if any is like it at all.
pub fn nearest<'a>(wanted: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let wanted = wanted.to_lowercase();
    let likeness = |candidate: &str| {
        1.0 - strsim::osa_distance(&wanted, &candidate.to_lowercase()) as f64 / wanted.len().max(candidate.len()) as f64
    };
    // Lengths alone rule most candidates out, and this runs for each finding.
    let near_in_length = |candidate: &&str| 2 * candidate.len().min(wanted.len()) >= candidate.len().max(wanted.len());
    let scored = candidates.into_iter().filter(near_in_length).map(|candidate| (likeness(candidate), candidate));
    scored.filter(|&(score, _)| score >= 0.5).min_by(|a, b| b.0.total_cmp(&a.0)).map(|(_, candidate)| candidate)
}

/// `; did you mean X?`, or nothing.
pub fn hint<'a>(wanted: &str, candidates: impl IntoIterator<Item = &'a str>) -> String {
    nearest(wanted, candidates).map(|name| format!("; did you mean {name}?")).unwrap_or_default()
}
