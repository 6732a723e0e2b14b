//! Indexes the records of a file, in parallel.

use std::ops::Range;
use std::sync::atomic::AtomicU64;
use std::sync::atomic::Ordering::Relaxed;

use rayon::prelude::*;

use super::resume::next_statement;
use super::section::{self, Part};
use super::{Header, NumberSet, Problem, ProblemKind, Ranks, Record, problem, token, wrapping};
use crate::gauge::{Gauge, Stage};
use crate::message::say;
use crate::stop::Stop;

const SMALLEST_PART: usize = 1 << 18;
/// Each part has bit sets over all numbers, so their count has a bound.
const MOST_PARTS: usize = 16;

/// A file and its records.
pub struct Index {
    pub bytes: Vec<u8>,
    /// The offsets of the letters that have been put in upper case.
    pub raised: Ranks,
    pub header: Header,
    /// In the order of their numbers.
    pub records: Vec<Record>,
    /// From a number to a place in `records`.
    pub places: Ranks,
    /// In the order of their offsets.
    pub problems: Vec<Problem>,
    /// The insides of the strings whose text depends on the code page, in file order and with few repeats.
    pub(super) strings: Vec<Range<usize>>,
    /// The offset after `END-ISO-10303-21;`.
    pub end: Option<usize>,
    /// Whether some reference may have no record.
    pub may_dangle: bool,
    /// The places of records that could have the lowest number in a cycle of references: they
    /// refer ahead, and are referred to from ahead.
    pub cycle_suspects: Vec<u32>,
}

/// Reads the data section. `kind_of` turns a keyword and a count of parameters into a number
/// below 1024, and tells whether the two disagree. `None` once `stop` is due.
pub fn index(
    bytes: Vec<u8>,
    header: Header,
    gauge: &Gauge,
    stop: &Stop,
    kind_of: impl Fn(&[u8], usize) -> (u16, bool) + Sync,
) -> Option<Index> {
    let count = (bytes.len() / SMALLEST_PART).clamp(1, MOST_PARTS.min(4 * rayon::current_num_threads()));
    gauge.begin(Stage::Reading, bytes.len());
    index_in_parts(bytes, header, count, gauge, stop, &kind_of)
}

fn index_in_parts(
    mut bytes: Vec<u8>,
    mut header: Header,
    count: usize,
    gauge: &Gauge,
    stop: &Stop,
    kind_of: &(impl Fn(&[u8], usize) -> (u16, bool) + Sync),
) -> Option<Index> {
    let mut parts = scan_parts(&bytes, header.end, count, gauge, stop, kind_of)?;
    if parts.iter().any(|part| part.splits_tokens) {
        parts.clear();
        wrapping::join(&mut bytes[header.end..]);
        parts = scan_parts(&bytes, header.end, count, gauge, stop, kind_of)?;
    }
    let mut problems = std::mem::take(&mut header.problems);
    let mut lower_case = std::mem::take(&mut header.lower_case);
    let mut strings = std::mem::take(&mut header.strings);
    let [mut defined, mut from_above, mut from_below] = [(); 3].map(|()| NumberSet::for_file(&bytes));
    for part in &mut parts {
        problems.append(&mut part.problems);
        lower_case.append(&mut part.lower_case);
        strings.append(&mut part.strings);
        defined.absorb(std::mem::take(&mut part.defined));
        from_above.absorb(std::mem::take(&mut part.cited_from_above));
        from_below.absorb(std::mem::take(&mut part.cited_from_below));
    }
    let mut raised = NumberSet::dense_below(bytes.len());
    for offset in lower_case.into_iter().flatten() {
        if bytes[offset].is_ascii_lowercase() {
            bytes[offset].make_ascii_uppercase();
            raised.insert(offset as u64);
        }
    }
    problems.extend(ending_problems(&bytes, &parts));
    let end = parts.last().and_then(|part| part.file_end.map(|_| part.span.end));

    let (places, from_above) = (defined.ranks(), from_above.ranks());
    let records = in_number_order(&bytes, parts, &places, &mut problems);
    let may_dangle = !places.covers(&from_above) || !places.covers(&from_below.ranks());
    let suspect = |record: Record| {
        let number = record.number(&bytes);
        from_above.get(number).is_some()
            || token::references(&bytes, record.start() + 1).any(|(_, cited)| cited == number)
    };
    let cycle_suspects = (0..records.len() as u32)
        .into_par_iter()
        .with_min_len(1 << 14)
        .filter(|&place| records[place as usize].refers_ahead() && suspect(records[place as usize]))
        .collect();

    problem::tidy(&mut problems);
    let raised = raised.ranks();
    Some(Index { bytes, raised, header, records, places, problems, strings, end, may_dangle, cycle_suspects })
}

/// Each part starts at a guess. A guess that fell inside a string or a comment shows when the part
/// before runs past it, and that part is scanned again: the result never depends on the count.
fn scan_parts(
    bytes: &[u8],
    start: usize,
    count: usize,
    gauge: &Gauge,
    stop: &Stop,
    kind_of: &(impl Fn(&[u8], usize) -> (u16, bool) + Sync),
) -> Option<Vec<Part>> {
    let guess =
        |part| if part == 0 { start } else { next_statement(bytes, start + (bytes.len() - start) / count * part) };
    let cuts: Vec<usize> = (0..count).map(guess).chain([bytes.len()]).collect();
    let scanned = cuts.par_windows(2).with_max_len(1).map(|cut| section::scan(bytes, cut[0]..cut[1], stop, kind_of));
    let guessed: Vec<Part> = scanned.inspect(|part| gauge.advance(part.span.len())).collect();
    let mut parts: Vec<Part> = Vec::with_capacity(count);
    for (part, &end) in guessed.into_iter().zip(&cuts[1..]) {
        match parts.last() {
            Some(before) if before.file_end.is_some() => break,
            Some(before) if before.span.end != part.span.start => {
                parts.push(section::scan(bytes, before.span.end..end, stop, kind_of));
            }
            _ => parts.push(part),
        }
    }
    (!stop.is_due()).then_some(parts)
}

fn ending_problems(bytes: &[u8], parts: &[Part]) -> Vec<Problem> {
    let Some((end, after)) = parts.last().and_then(|part| Some((part.file_end?, part.span.end))) else {
        let message = say!("file-cut-short");
        return vec![Problem::new(bytes.trim_ascii_end().len(), ProblemKind::Truncated, message)];
    };
    let mut problems = Vec::new();
    let last_record = parts.iter().filter_map(|part| part.records.last()).map(|record| record.start()).max();
    if parts.iter().filter_map(|part| part.section_end).max() <= last_record {
        problems.push(Problem::new(end, ProblemKind::Structure, say!("mark-missing", mark = "ENDSEC")));
    }
    let (rest, statement) = (token::skip_blank(bytes, after), next_statement(bytes, token::skip_blank(bytes, after)));
    if bytes.get(statement) == Some(&b'#') {
        problems.push(Problem::new(statement, ProblemKind::Syntax, say!("records-after-end")));
    } else if rest < bytes.len() {
        problems.push(Problem::new(rest, ProblemKind::TrailingBytes, say!("bytes-after-end")));
    }
    problems
}

fn in_number_order(bytes: &[u8], mut parts: Vec<Part>, places: &Ranks, problems: &mut Vec<Problem>) -> Vec<Record> {
    parts.retain(|part| !part.records.is_empty());
    let number = |record: Option<&Record>| record.map(|record| record.number(bytes));
    let joins = |pair: &[Part]| number(pair[0].records.last()) < number(pair[1].records.first());
    if parts.iter().all(|part| part.ascending) && parts.windows(2).all(joins) {
        // Most of the time goes on page faults, which threads can share.
        let mut records = Vec::with_capacity(places.len());
        for part in parts {
            records.par_extend(part.records.into_par_iter().with_min_len(1 << 16));
        }
        return records;
    }
    let place_of = |record: Record| places.get(record.number(bytes)).expect("every record's number is in the set");
    // The offset is in a record's highest bits, so of those with one number the first is the least.
    let slots: Vec<_> =
        (0..places.len()).into_par_iter().with_min_len(1 << 16).map(|_| AtomicU64::new(u64::MAX)).collect();
    let has_repeats = parts.iter().map(|part| part.records.len()).sum::<usize>() > places.len();
    parts.par_iter().with_max_len(1).flat_map_iter(|part| &part.records).for_each(|&record| {
        match &slots[place_of(record) as usize] {
            slot if has_repeats => _ = slot.fetch_min(record.0, Relaxed),
            slot => slot.store(record.0, Relaxed),
        }
    });
    let records = Vec::from_iter(slots.into_iter().map(|slot| Record(slot.into_inner())));
    let again = parts.iter().filter(|_| has_repeats).flat_map(|part| &part.records);
    for record in again.filter(|&&record| records[place_of(record) as usize] != record) {
        let number = record.number(bytes);
        let message = say!("record-repeated", number);
        problems.push(Problem::new(record.start(), ProblemKind::DuplicateNumber, message).in_record(number));
    }
    records
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(data: &str, parts: usize) -> Index {
        let mut bytes = crate::model::fixture::file("IFC4", data).into_bytes();
        let header = crate::spf::header(&mut bytes).unwrap();
        index_in_parts(bytes, header, parts, &Gauge::default(), &Stop::default(), &|_, _| (0, false)).unwrap()
    }

    fn numbers(index: &Index) -> Vec<u64> {
        index.records.iter().map(|record| record.number(&index.bytes)).collect()
    }

    #[test]
    fn records_inside_strings_and_comments_do_not_fool_any_split() {
        let data = "#9=A('x;\n#2=B(1);\n#3=B(''y'');');/* #4=C();\n#5=C(); */#4000000000=D(#9);#1=E(,);#7=F();#7=G();";
        let whole = read(data, 1);
        assert_eq!(numbers(&whole), [7, 9, 4_000_000_000]);
        assert_eq!(whole.problems.len(), 2);
        for parts in 2..40 {
            let split = read(data, parts);
            assert_eq!((&split.records, &split.problems), (&whole.records, &whole.problems), "{parts} parts");
        }
    }

    #[test]
    fn reading_resumes_after_a_string_that_is_not_closed() {
        let index = read("#1=A('open);\n#2=B('x');\n#3=C()\n#4=D();", 1);
        assert_eq!(numbers(&index), [2, 4]);
        let lost: Vec<_> = index.problems.iter().map(|problem| problem.instance).collect();
        assert_eq!(lost, [Some(1), Some(3)]);
    }

    #[test]
    fn an_unfinished_record_is_reported_on_its_own_line_and_leaves_the_next_intact() {
        for broken in ["#1=A('open);", "#1=A(1,", "#1=A('cut", "#1=A()", "#1=A((#4"] {
            let index = read(&format!("{broken}\n#2=B(',lower(');"), 1);
            assert_eq!(numbers(&index), [2], "{broken}");
            let [problem] = &index.problems[..] else { panic!("{broken}: {:?}", index.problems) };
            let (line, _) = crate::spf::Lines::new(&index.bytes).locate(&index.bytes, problem.offset);
            assert_eq!((line, problem.instance), (8, Some(1)), "{broken}");
            assert!(index.bytes[index.records[0].start()..].starts_with(b"#2=B(',lower(');"));
        }
    }

    #[test]
    fn two_mistakes_that_cancel_out_do_not_swallow_the_records_between() {
        let index = read("#1=A('open);\n#2=B();\n#3=C(closed');\n#4=D();", 1);
        assert_eq!(numbers(&index), [2, 4]);
        assert_eq!(index.problems.iter().map(|problem| problem.instance).collect::<Vec<_>>(), [Some(1), Some(3)]);

        let index = read("/* open\n#1=A();\n/* closed */\n#2=B();", 1);
        assert_eq!(numbers(&index), [2]);
        assert!(index.problems[0].message.to_string().contains("hides the records between"));
    }

    #[test]
    fn an_ordinary_fault_does_not_have_the_file_read_twice() {
        for (data, twice) in [("#1=A(1,,\n2);", false), ("#1=A(1\n#2=B();", false), ("#1=A(1\n2);", true)] {
            assert_eq!(
                section::scan(data.as_bytes(), 0..data.len(), &Stop::default(), &|_, _| (0, false)).splits_tokens,
                twice,
                "{data}"
            );
        }
    }

    #[test]
    fn complex_instances_and_user_defined_keywords_are_valid_syntax() {
        let index = read("#1=( A(1) /* and */ B('x',(#2))C() );#2=!OWN(3);", 1);
        assert_eq!((numbers(&index), &index.problems), (vec![1, 2], &Vec::new()));
        assert_eq!(read("#1=();#2=(A(),B());", 1).problems.len(), 2);
    }

    #[test]
    fn a_flood_of_problems_is_cut_short_at_the_same_place_in_any_split() {
        let data = "#1=A(,);;".repeat(problem::MOST_LISTED + 10) + &"#2=B(.5);;".repeat(problem::MOST_LISTED);
        let listed = |parts| read(&data, parts).problems;
        let whole = listed(1);
        assert_eq!(whole.iter().filter(|problem| problem.message.kind() == "problems-cut-short").count(), 2);
        assert!(whole == listed(5));
    }

    #[test]
    fn a_second_data_section_follows_the_end_of_the_first() {
        for (between, problems) in [("ENDSEC;DATA('b',('IFC4'));", 0), ("ENDSEC;", 1), ("DATA;", 1)] {
            for parts in 1..8 {
                let index = read(&format!("#1=A();{between}#2=B();"), parts);
                assert_eq!((numbers(&index), index.problems.len()), (vec![1, 2], problems), "{between}");
            }
        }
    }

    #[test]
    fn a_scan_ends_within_a_stride_of_its_stop() {
        let (data, stop) = ("#1=A();\n".repeat(crate::stop::STRIDE / 2), Stop::default());
        let part = section::scan(data.as_bytes(), 0..data.len(), &stop, &|_, _| {
            stop.throw();
            (0, false)
        });
        assert_eq!(part.span.end, crate::stop::STRIDE);
    }

    #[test]
    fn deep_nesting_loses_one_record() {
        let index = read(&format!("#1=A({}{});#2=B();", "(".repeat(100_000), ")".repeat(100_000)), 1);
        assert_eq!(numbers(&index), [2]);
        assert_eq!(index.problems[0].message.to_string(), "record #1 is lost: lists are nested more than 63 deep");
    }
}
