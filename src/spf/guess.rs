//! Tells the code page from a file's strings.
//!
//! `chardetng` proposes one. It is made for whole web pages and always has an answer, so Latin-1 stays
//! unless the text also speaks against it. Among the code pages of the Latin script, [`alphabet`] has the last word.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{
    BIG5, EUC_JP, EUC_KR, Encoding, GBK, ISO_8859_2, ISO_8859_7, ISO_8859_8, ISO_8859_13, KOI8_U, MACINTOSH, SHIFT_JIS,
    UTF_8, WINDOWS_1250, WINDOWS_1251, WINDOWS_1252, WINDOWS_1253, WINDOWS_1254, WINDOWS_1255, WINDOWS_1257,
    WINDOWS_1258,
};
use rustc_hash::FxHashSet;

use super::{CodePage, alphabet};

/// The detector is slow, and gets about so many bytes, taken evenly from all words.
const SAMPLE: usize = 16 << 10;

/// How much must speak for a code page for it to be taken, and for it to be beyond doubt.
struct Needed {
    to_take: usize,
    to_be_sure: usize,
}

/// Words that read otherwise in another code page of the Latin alphabet.
const LATIN_WORDS: Needed = Needed { to_take: 3, to_be_sure: 10 };
/// Bytes that Latin-1 would not have, for another script.
const ODD_BYTES: Needed = Needed { to_take: 4, to_be_sure: 24 };
/// The same where the file is valid as it stands.
const ODD_BYTES_IN_VALID_ESCAPES: Needed = Needed { to_take: 12, to_be_sure: 48 };

/// Decides from the bytes of the strings that have only raw bytes above 127, and of those with escaped ones.
pub fn code_page(raw: &[Vec<u8>], escaped: &[Vec<u8>]) -> CodePage {
    let page = best_guess(raw, escaped);
    // Escapes that are valid keep their meaning, even where they give a control character or no word of any language.
    let is_odd = || escaped.iter().flatten().any(is_control) || alphabet::better_fit(&words(escaped), None).is_some();
    let is_unassigned = |byte: &u8| [0x81, 0x8D, 0x8F, 0x90, 0x9D].contains(byte);
    let is_no_windows_1252 = || raw.iter().any(|string| !is_utf_8(string) && string.iter().any(is_unassigned));
    let is_doubtful =
        page.is_doubtful || (!page.is_behind_escapes && is_odd()) || (page.national.is_none() && is_no_windows_1252());
    CodePage { is_doubtful, ..page }
}

fn best_guess(raw: &[Vec<u8>], escaped: &[Vec<u8>]) -> CodePage {
    let is_behind_escapes = belie_latin_1(escaped);
    let strings = Vec::from_iter(raw.iter().chain(escaped.iter().filter(|_| is_behind_escapes)));
    let others = Vec::from_iter(strings.iter().copied().filter(|string| !is_utf_8(string)));
    if others.len() * 2 < strings.len() || others.is_empty() {
        let is_behind_escapes = is_behind_escapes && escaped.iter().all(|string| is_utf_8(string));
        return CodePage { national: is_behind_escapes.then_some(UTF_8), is_behind_escapes, is_doubtful: false };
    }
    let words = words(others);
    let proposed = propose(&words);
    let detected = weigh(proposed, &words, !raw.is_empty(), is_behind_escapes);
    // The detector takes Hungarian for ISO 8859-2, which has its letters where Windows-1250 has them.
    match alphabet::better_fit(&words, Some(proposed).filter(|&proposed| proposed != ISO_8859_2)) {
        Some(fit) => {
            let is_confirmed = detected.national == Some(fit.page) && !detected.is_doubtful;
            let is_doubtful = fit.lead < LATIN_WORDS.to_be_sure && !is_confirmed;
            CodePage { national: Some(fit.page), is_behind_escapes, is_doubtful }
        }
        None => detected,
    }
}

/// Takes what the detector proposes if enough speaks for it.
fn weigh(proposed: &'static Encoding, words: &[&[u8]], has_raw_text: bool, is_behind_escapes: bool) -> CodePage {
    let oddness = Oddness::of(words);
    let Some(national) = as_on_windows(proposed).filter(|&national| national != WINDOWS_1252) else {
        return CodePage { is_doubtful: oddness.is_mostly(oddness.in_long_runs), ..CodePage::default() };
    };
    let (found, needed) = if [WINDOWS_1250, WINDOWS_1254, WINDOWS_1257, WINDOWS_1258, ISO_8859_2].contains(&national) {
        (words.iter().filter(|word| is_latin_word(word) && reads_otherwise(word, national)).count(), LATIN_WORDS)
    } else {
        let odd = Some(oddness.in_long_runs + oddness.by_controls).filter(|&odd| oddness.is_mostly(odd));
        let is_valid = !has_raw_text && !words.iter().any(|word| word.iter().any(is_control));
        (odd.unwrap_or(0), if is_valid { ODD_BYTES_IN_VALID_ESCAPES } else { ODD_BYTES })
    };
    if found < needed.to_take {
        return CodePage { is_doubtful: found > 1, ..CodePage::default() };
    }
    let is_doubtful = found < needed.to_be_sure || national != proposed;
    CodePage { national: Some(national), is_behind_escapes, is_doubtful }
}

/// Whether escaped bytes seem to be something else than the Latin-1 that the standard makes them.
pub fn belie_latin_1(escaped: &[Vec<u8>]) -> bool {
    let oddness = Oddness::of(escaped);
    // `Ã¤` is UTF-8 for ä, whereas `Ø½` is valid UTF-8 by chance.
    let is_western_utf_8 =
        escaped.iter().all(|string| is_utf_8(string)) && escaped.iter().flatten().any(|&b| b == 0xC3);
    let is_mac_roman = || alphabet::better_fit(&words(escaped), None).is_some_and(|fit| fit.page == MACINTOSH);
    oddness.by_controls + oddness.signs_in_words > 1
        || (oddness.by_controls > 0 && is_mac_roman())
        || oddness.is_mostly(oddness.in_long_runs)
        || is_western_utf_8
}

/// Counts of the bytes above 127, and of those that make no sense in Latin-1.
#[derive(Default)]
struct Oddness {
    all: usize,
    /// In runs of three or more, as the words of other scripts are.
    in_long_runs: usize,
    /// In shorter runs that have a control character.
    by_controls: usize,
    /// Such as the `³` of `materia³y`.
    signs_in_words: usize,
}

impl Oddness {
    fn of(strings: &[impl AsRef<[u8]>]) -> Oddness {
        let is_often_in_runs = |&byte: &u8| "ÄÖÜäöüßÅåÆæØøÉé°±²³µ×§\u{A0}".contains(char::from(byte));
        let is_sign_in_word = |four: &&[u8]| matches!(four, [b'A'..=b'z', b'a'..=b'z', 0xA1..=0xBF, b'a'..=b'z']);
        let mut oddness = Oddness::default();
        for string in strings.iter().map(AsRef::as_ref) {
            oddness.signs_in_words += string.windows(4).filter(is_sign_in_word).count();
            for run in string.split(u8::is_ascii) {
                oddness.all += run.len();
                if run.len() >= 3 && !run.iter().all(is_often_in_runs) {
                    oddness.in_long_runs += run.len();
                } else if run.iter().any(is_control) {
                    oddness.by_controls += run.len();
                }
            }
        }
        oddness
    }

    /// A third is much, since the second byte of many Chinese and Japanese characters is ASCII.
    fn is_mostly(&self, odd: usize) -> bool {
        odd > 0 && odd * 3 >= self.all
    }
}

fn is_control(byte: &u8) -> bool {
    (0x80..0xA0).contains(byte)
}

fn is_utf_8(bytes: &[u8]) -> bool {
    std::str::from_utf8(bytes).is_ok()
}

/// `Ø16` and `m³` are no words, although they would be `Ř16` and `mł` in Windows-1250.
fn is_latin_word(word: &[u8]) -> bool {
    word.iter().filter(|byte| byte.is_ascii_alphabetic()).count() >= 3
        && !word.iter().any(u8::is_ascii_digit)
        && !word.ends_with(b"m\xB2")
        && !word.ends_with(b"m\xB3")
}

fn reads_otherwise(word: &[u8], national: &'static Encoding) -> bool {
    national.decode_without_bom_handling(word).0 != WINDOWS_1252.decode_without_bom_handling(word).0
}

/// Each word with a byte above 127, once. No byte below the digits is part of a wider character.
fn words<'s>(strings: impl IntoIterator<Item = &'s Vec<u8>>) -> Vec<&'s [u8]> {
    let mut seen = FxHashSet::default();
    let all = strings.into_iter().flat_map(|string| string.split(|&byte| byte < b'0' || (b':'..b'@').contains(&byte)));
    all.filter(|word| !word.is_ascii() && seen.insert(*word)).collect()
}

fn propose(words: &[&[u8]]) -> &'static Encoding {
    let step = words.iter().map(|word| word.len()).sum::<usize>() / SAMPLE + 1;
    let sample = Vec::from_iter(words.iter().copied().step_by(step));
    // One malformed word rules a code page out for the detector, and exporters cut names in mid-character.
    let nearly_fits = |&wide: &&'static Encoding| {
        let fits = |word: &&[u8]| wide.decode_without_bom_handling_and_without_replacement(word).is_some();
        let fitting = Vec::from_iter(sample.iter().copied().filter(fits));
        fitting.len() < sample.len() && fitting.len() * 10 >= sample.len() * 9 && detect(&fitting) == wide
    };
    [SHIFT_JIS, EUC_KR, BIG5, GBK].into_iter().find(nearly_fits).unwrap_or_else(|| detect(&sample))
}

fn detect(words: &[&[u8]]) -> &'static Encoding {
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&[b" ", &words.join(&b' ')[..], b" "].concat(), true);
    detector.guess(None, Utf8Detection::Deny)
}

/// Authoring tools write the code pages of Windows, so another is a near miss for one of those.
fn as_on_windows(proposed: &'static Encoding) -> Option<&'static Encoding> {
    let near_misses = [
        (EUC_JP, GBK),
        (KOI8_U, WINDOWS_1251),
        (ISO_8859_7, WINDOWS_1253),
        (ISO_8859_8, WINDOWS_1255),
        (ISO_8859_13, WINDOWS_1257),
    ];
    let is_used = !proposed.is_single_byte() || proposed.name().starts_with("windows") || proposed == ISO_8859_2;
    near_misses.into_iter().find(|&(miss, _)| miss == proposed).map(|(_, meant)| meant).or(is_used.then_some(proposed))
}
