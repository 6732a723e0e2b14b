//! What a material probably is, by the words in its name.

use std::sync::LazyLock;

use serde::Deserialize;
use unicode_normalization::UnicodeNormalization;

/// A Latin word up to this length must stand alone, since it also occurs inside others.
const SHORT: usize = 4;

/// A row of suggestions.csv.
#[derive(Deserialize)]
pub struct Suggestion {
    pub kind: String,
    pub category: String,
    /// In kg/m³ and W/mK.
    pub density: Option<f64>,
    pub conductivity: Option<f64>,
    /// Without one, the figures are only usual for such products.
    pub source: Option<String>,
    /// With `|` between them.
    words: String,
}

/// The first row that has a word of the name. The rows go from the particular to the general.
pub fn for_name(name: &str) -> Option<&'static Suggestion> {
    static ALL: LazyLock<Vec<Suggestion>> = LazyLock::new(|| {
        let mut reader = csv::Reader::from_reader(include_str!("suggestions.csv").as_bytes());
        reader.deserialize().collect::<Result<_, _>>().expect("the tests read this table")
    });
    let letters =
        name.nfkc().flat_map(char::to_lowercase).map(|letter| if letter.is_alphabetic() { letter } else { ' ' });
    let name = Vec::from_iter(String::from_iter(letters).split_whitespace().map(str::to_owned)).join(" ");
    // Japanese has no spaces, so a Latin word also ends where its letters do.
    let is_latin = |letter: char| letter.is_alphabetic() && letter < '\u{3000}';
    let stands_alone = |word: &str| name.split(|letter| !is_latin(letter)).any(|part| part == word);
    let has =
        |word: &str| if word.is_ascii() && word.len() <= SHORT { stands_alone(word) } else { name.contains(word) };
    ALL.iter().find(|suggestion| suggestion.words.split('|').any(has))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_particular_word_decides_in_each_language() {
        for (name, kind) in [
            ("STEEL/S355JR", Some("steel")),
            ("Stahlbeton 2747937872", Some("reinforced concrete")),
            ("Steinwolle (Rockwool)", Some("mineral wool")),
            ("Stone - brick", Some("brick")),
            ("Gypsum plaster", Some("plaster")),
            ("Gypsum plasterboard", Some("plasterboard")),
            ("Glaswol", Some("mineral wool")),
            ("NLRS_f2_kalkzandsteen", Some("calcium silicate block")),
            ("Béton armé", Some("reinforced concrete")),
            ("Laine de verre", Some("mineral wool")),
            ("鉄筋コンクリート", Some("reinforced concrete")),
            ("ｸﾞﾗｽｳｰﾙ", Some("mineral wool")),
            ("ALCパネル", Some("aerated concrete")),
            ("Air handling", None),
            ("Stair finish", None),
            ("Steps", None),
        ] {
            assert_eq!(for_name(name).map(|found| found.kind.as_str()).filter(|kind| !kind.is_empty()), kind, "{name}");
        }
    }
}
