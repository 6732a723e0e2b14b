//! Tells code pages of the Latin script apart by spelling.
//!
//! Hungarian read as Windows-1252 has only letters that Western languages have too, so a detector that weighs pairs
//! of letters misses it. But no one language has both the õ and the é of `Hõszigetelés`.

use encoding_rs::{Encoding, ISO_8859_2, MACINTOSH, WINDOWS_1250, WINDOWS_1252, WINDOWS_1254, WINDOWS_1257};

/// So many words are looked at, taken evenly from all.
const SAMPLE: usize = 400;

/// The letters beyond ASCII of each language, in lower case.
type Alphabets = &'static [&'static str];

const ESTONIAN: &str = "äõöüšž";

const WESTERN: Alphabets = &[
    "äöüßé",           // German
    "àâæçéèêëîïôœùûü", // French
    "áéíñóúü",         // Spanish
    "àçéèíïóòúü",      // Catalan
    "àéèìíóòù",        // Italian
    "àáâãçéêíóôõúü",   // Portuguese
    "áéèêëïóöü",       // Dutch
    "åæéèòóôø",        // Danish and Norwegian
    "åäéö",            // Swedish and Finnish
    "áæðéíóöøúýþ",     // Icelandic and Faroese
    ESTONIAN,
];

const CENTRAL: Alphabets = &[
    "áéíóöőúüű",         // Hungarian
    "áčďéěíňóřšťúůýž",   // Czech
    "áäčďéíĺľňóôŕšťúýž", // Slovak
    "ąćęłńóśźż",         // Polish
    "čćđšž",             // Slovene and Croatian
    "ăâîşţ",             // Romanian
];

const TURKISH: Alphabets = &["âçğıİîöşûü"];
/// Lithuanian and Latvian.
const BALTIC: Alphabets = &["ąčęėįšųūž", "āčēģīķļņšūž"];

/// Of two that fit equally well, the earlier is taken.
fn candidates() -> [(&'static Encoding, Alphabets); 5] {
    [
        (WINDOWS_1250, CENTRAL),
        (WINDOWS_1254, TURKISH),
        (WINDOWS_1257, BALTIC),
        (ISO_8859_2, CENTRAL),
        (MACINTOSH, WESTERN),
    ]
}

/// A code page in which more words are spelt as in one language than Windows-1252 has in all of its languages.
#[derive(Clone, Copy)]
pub struct BetterFit {
    pub page: &'static Encoding,
    /// How many more.
    pub lead: usize,
}

/// `words` are distinct, and each has a byte above 127. `favoured` wins a tie.
pub fn better_fit(words: &[&[u8]], favoured: Option<&'static Encoding>) -> Option<BetterFit> {
    let high_bytes = |word: &[u8]| word.iter().filter(|byte| !byte.is_ascii()).count();
    let is_latin = |word: &&[u8]| word.iter().filter(|byte| byte.is_ascii_alphabetic()).count() > high_bytes(word);
    let (latin, others): (Vec<&[u8]>, Vec<&[u8]>) =
        words.iter().copied().step_by(words.len() / SAMPLE + 1).partition(is_latin);
    // `Ø16` and `m²` say nothing, but the words of another script speak against every alphabet.
    let judged = latin.len() + others.iter().filter(|word| high_bytes(word) > 1).count();
    let read_as = |page: &'static Encoding| {
        Vec::from_iter(latin.iter().map(|word| Vec::from_iter(page.decode_without_bom_handling(word).0.chars())))
    };
    let western =
        read_as(WINDOWS_1252).iter().filter(|word| WESTERN.iter().any(|letters| is_spelt(word, letters))).count();
    if western == latin.len() {
        return None;
    }
    let fitting = |(page, alphabets): (&'static Encoding, Alphabets)| {
        let words = read_as(page);
        let counts = alphabets.iter().map(|letters| words.iter().filter(|word| is_spelt(word, letters)).count());
        (page, counts.max().unwrap_or(0))
    };
    // Mac Roman has its usual letters where the code pages of Windows have rare ones: `Tür` would be a Polish `Tźr`.
    let is_as_on_mac = latin.iter().copied().flatten().all(|&byte| byte < 0xA0);
    let favoured = if is_as_on_mac { Some(MACINTOSH) } else { favoured };
    let scored = candidates().map(fitting).into_iter().rev();
    let (page, count) = scored.max_by_key(|&(page, count)| (count, Some(page) == favoured))?;
    (count > western && count * 3 >= judged * 2).then(|| BetterFit { page, lead: count - western })
}

fn is_spelt(word: &[char], alphabet: &str) -> bool {
    let is_lower = |place: Option<usize>| place.and_then(|place| word.get(place)).is_some_and(|one| one.is_lowercase());
    word.iter().enumerate().filter(|(_, character)| !character.is_ascii()).all(|(place, &character)| {
        let (follows_lower, precedes_lower) = (is_lower(place.checked_sub(1)), is_lower(Some(place + 1)));
        if !character.is_alphabetic() || "ªºµ".contains(character) {
            return !character.is_control()
                && (!(follows_lower && precedes_lower) || "’´·\u{A0}\u{AD}".contains(character));
        }
        let follows_letter = word[..place].last().is_some_and(|before| before.is_alphabetic());
        // `WŠnde` and `fŸr`. A name may be run together, as in `TürÖffnung`.
        let is_stray_capital = character.is_uppercase() && follows_letter && follows_lower != precedes_lower;
        // Mac Roman has ä, ö, é and û where Windows-1252 has Š, š, Ž and ž, which Estonian writes only beside a vowel.
        let is_vowel = |place: Option<usize>| {
            place.and_then(|place| word.get(place)).is_some_and(|letter| "aeiouAEIOU".contains(*letter))
        };
        let is_beside_vowel = is_vowel(place.checked_sub(1)) || is_vowel(Some(place + 1));
        if alphabet == ESTONIAN
            && "ŠšŽž".contains(character)
            && (!is_beside_vowel || (follows_lower && character.is_uppercase()))
        {
            return false;
        }
        let lower = character.to_lowercase().next().unwrap_or(character);
        let next = word.get(place + 1).filter(|next| next.is_alphabetic()).map(char::to_ascii_lowercase);
        (alphabet.contains(lower) || alphabet.contains(character))
            && !is_stray_capital
            && may_precede(lower, next, alphabet)
    })
}

/// Where the letters may stand that Hungarian's ő and ű, and Czech's ě, are mistaken for.
fn may_precede(letter: char, next: Option<char>, alphabet: &str) -> bool {
    match letter {
        'õ' if alphabet.contains('ã') => next == Some('e'),
        'õ' => next.is_some(),
        'û' => next.is_some_and(|next| "clmnrt".contains(next)),
        'ì' => next.is_none(),
        _ => true,
    }
}
