use std::collections::{BTreeMap, BTreeSet};
use std::path::PathBuf;

use proc_macro2::{TokenStream, TokenTree};
use regex::Regex;

use super::*;

type Names = BTreeSet<String>;

/// The files that only other languages have, since their English is in the features and the code.
const WITHOUT_ENGLISH: [&str; 2] = ["rules", "terms"];

/// Each message of a language, with its text.
fn texts(lang: Lang) -> BTreeMap<String, String> {
    let (start, mut messages) = (Regex::new(r"^([a-z][\w-]*) *=").unwrap(), BTreeMap::<String, String>::new());
    for (file, text) in lang.files() {
        if let Err((_, errors)) = fluent_bundle::FluentResource::try_new(text.to_owned()) {
            panic!("{lang}/{file}: {errors:?}");
        }
        let mut kind = String::new();
        for line in text.lines().filter(|line| !line.starts_with('#') && !WITHOUT_ENGLISH.contains(&file)) {
            if let Some(found) = start.captures(line) {
                kind = found[1].to_owned();
                assert!(messages.insert(kind.clone(), String::new()).is_none(), "{lang} words {kind} twice");
            }
            messages.get_mut(&kind).into_iter().for_each(|text| text.push_str(line));
        }
    }
    messages
}

/// Each message of a language, with what a pattern's group finds in it.
fn found_in(lang: Lang, pattern: &str) -> BTreeMap<String, Names> {
    let pattern = Regex::new(pattern).unwrap();
    let names = |text: &str| pattern.captures_iter(text).map(|found| found[1].to_owned()).collect();
    texts(lang).into_iter().map(|(kind, text)| (kind, names(&text))).collect()
}

/// Each `t("kind", name=…)` of a template and `say("kind", { name })` of a script.
fn gather_in_page(text: &str, said: &mut Vec<(String, Names)>) {
    let inner = Regex::new(r"\([^()]*\)").unwrap();
    let name = Regex::new(r"[,{] (\w+)").unwrap();
    for call in Regex::new(r#"\b(?:t|say)\("([a-z-]+)""#).unwrap().captures_iter(text) {
        let (rest, mut depth) = (&text[call.get(0).unwrap().end()..], 1);
        let end = rest.find(|own| {
            depth += i32::from(own == '(') - i32::from(own == ')');
            depth == 0
        });
        let arguments = inner.replace_all(&rest[..end.unwrap()], "");
        said.push((call[1].to_owned(), name.captures_iter(&arguments).map(|found| found[1].to_owned()).collect()));
    }
}

/// Each `say!` and `fault!` in some tokens, with the names of its arguments.
fn gather(tokens: TokenStream, said: &mut Vec<(String, Names)>) {
    let tokens: Vec<TokenTree> = tokens.into_iter().collect();
    for (place, token) in tokens.iter().enumerate() {
        let TokenTree::Group(group) = token else { continue };
        let call: String = tokens[place.saturating_sub(2)..place].iter().map(ToString::to_string).collect();
        let inside: Vec<String> = group.stream().into_iter().map(|token| token.to_string()).collect();
        if let ("say!" | "fault!", Some(kind)) = (call.as_str(), inside.first().filter(|first| first.starts_with('"')))
        {
            let is_named = |part: &&[String]| part.len() == 1 || part.get(1).is_some_and(|sign| sign == "=");
            let names = inside.split(|token| token == ",").skip(1).filter(is_named).map(|part| part[0].clone());
            said.push((kind.trim_matches('"').to_owned(), names.collect()));
        }
        gather(group.stream(), said);
    }
}

/// The extension and the text of each file of the code.
fn sources() -> Vec<(String, String)> {
    let (mut pending, mut files) = (vec![PathBuf::from("src"), "steps".into()], Vec::new());
    while let Some(path) = pending.pop() {
        if path.is_dir() {
            pending.extend(std::fs::read_dir(path).unwrap().map(|entry| entry.unwrap().path()));
        } else if let Some(extension @ ("rs" | "html" | "js")) = path.extension().and_then(|own| own.to_str()) {
            files.push((extension.to_owned(), std::fs::read_to_string(&path).unwrap()));
        }
    }
    files
}

#[test]
fn every_language_words_every_kind_once_with_its_arguments_and_every_wording_is_used() {
    let (mut said, mut mistakes) = (Vec::new(), BTreeSet::new());
    for (extension, text) in sources() {
        if extension == "rs" { gather(text.parse().unwrap(), &mut said) } else { gather_in_page(&text, &mut said) }
    }
    for lang in Lang::all() {
        let worded = found_in(lang, r"\{ *\$(\w+)");
        let wrong = said.iter().filter(|(kind, names)| worded.get(kind) != Some(names));
        mistakes.extend(
            wrong.map(|(kind, names)| {
                format!("{lang}: {kind} is said with {names:?}, worded with {:?}", worded.get(kind))
            }),
        );
        let unused = worded.keys().filter(|kind| !said.iter().any(|(own, _)| own == *kind));
        mistakes.extend(unused.map(|kind| format!("{lang}: {kind} is never said")));
    }
    assert!(mistakes.is_empty(), "{}", Vec::from_iter(mistakes).join("\n"));
}

#[test]
fn every_language_tells_apart_the_cases_that_english_does() {
    let cases = |lang| found_in(lang, r"  \*?\[([A-Za-z][\w-]*)\]");
    let english = cases(Lang::ENGLISH);
    for (lang, own) in Lang::all().map(|lang| (lang, cases(lang))) {
        for (kind, own) in own {
            let lost = english[&kind].difference(&own).filter(|case| !["one", "other"].contains(&case.as_str()));
            assert_eq!(Vec::from_iter(lost), [""; 0], "{lang}: {kind}");
        }
    }
}

#[test]
fn every_term_is_a_word_of_the_code() {
    let code = String::from_iter(sources().into_iter().map(|(_, text)| text.replace([' ', '\'', '/'], "_")));
    for lang in Lang::all().skip(1) {
        let (_, terms) = lang.files().find(|(file, _)| *file == "terms").unwrap();
        for (name, _) in terms.lines().filter_map(|line| line.split_once(" = ")) {
            assert!(code.contains(name.split_once('_').unwrap().1), "{lang}: {name} is never said");
        }
    }
}

/// Pairs of a message that negates, forbids or finds a lack, and its opposite.
fn opposites() -> Vec<[Message; 2]> {
    let (x, values, pattern, other, others) = ("X", "X", "X", "X", "X");
    let held = |negated| say!("wrong-holder", negated, place = x, reach = "directly", found = x);
    vec![
        [true, false].map(|negated| say!("text-containing", negated, values)),
        [true, false].map(|negated| say!("text-starting", negated, values)),
        [true, false].map(|negated| say!("text-ending", negated, values)),
        [true, false].map(|negated| say!("text-matching", negated, pattern)),
        [true, false].map(|wanted| say!("used-in", wanted, entity = x)),
        [true, false].map(held),
        [say!("anything-but", values), say!("exactly", value = x)],
        [say!("other-than", value = x), say!("exactly", value = x)],
        [say!("not-empty"), say!("empty")],
        [say!("curve-open"), say!("curve-closed")],
        [say!("condition-met", condition = x), say!("condition-unmet", condition = x)],
        [say!("prohibited-relationship", link = x), say!("no-relationship", link = x)],
        [say!("prohibited-value", what = x, found = x), say!("lacks", what = x)],
        [say!("prohibited-entity", found = x), say!("wrong-entity", expected = x)],
        [say!("attribute-not-empty", attribute = x, value = x), say!("no-attribute", attribute = x)],
        [say!("ids-without", facet = x), say!("ids-with-value", facet = x, value = x)],
        [say!("ids-no-instance", scope = x), say!("ids-an-instance", scope = x)],
        [say!("ids-prohibited", scope = x), say!("ids-none-has", facet = x)],
        [say!("stands-on-none", others), say!("stands-on", other)],
        [say!("within-none", others), say!("lies-within", other)],
        [say!("same-shape-none", others), say!("same-shape", other)],
        [say!("runs-into-none", others), say!("runs-into", other, depth = x, at = x)],
    ]
}

#[test]
fn a_negated_message_is_apart_from_its_positive_in_every_language() {
    for (lang, [negated, positive]) in Lang::all().flat_map(|lang| opposites().into_iter().map(move |own| (lang, own)))
    {
        assert_ne!(negated.words(lang), positive.words(lang));
    }
}

/// To differ is not enough: the two could have changed places.
#[test]
fn the_negated_one_of_two_messages_is_the_one_that_negates() {
    let marks = [
        ("en", r"\bnot\b|\bno(ne)?\b|but|other than|without|prohibited|must be empty"),
        ("ja", "ない|なし|ません|以外"),
    ];
    // "Meets it, which it must not" and "does not meet it" both negate, and only the first forbids.
    let bans = [("en", "must not|not allowed|must be empty|prohibited"), ("ja", "いけません|使えません|空でなければ")];
    for ((tag, mark), (_, ban)) in marks.into_iter().zip(bans) {
        let (lang, mark, ban) = (tag.parse().unwrap(), Regex::new(mark).unwrap(), Regex::new(ban).unwrap());
        for pair in opposites() {
            let [negated, positive] = pair.each_ref().map(|message| message.words(lang));
            // The English of this one says what is the case, and leaves the ban to the rule.
            let is_plain = tag == "en" && pair[0].kind == "wrong-holder";
            let test = if ban.is_match(&negated) { &ban } else { &mark };
            assert_eq!(
                [&negated, &positive].map(|own| test.is_match(own)),
                [!is_plain, is_plain],
                "{negated} / {positive}"
            );
        }
    }
}

#[test]
fn a_language_is_named_by_its_tag_or_a_locale() {
    for name in ["ja", "JA", "ja-JP", "ja_JP.UTF-8"] {
        assert_eq!(name.parse::<Lang>().unwrap().to_string(), "ja");
    }
    assert_eq!("en-GB".parse(), Ok(Lang::default()));
    assert!("jp".parse::<Lang>().unwrap_err().contains("there are en"));
}

#[test]
fn a_rule_s_word_is_translated_and_has_the_digest_of_its_english() {
    let (lacks, ja) = (|what: Argument| say!("lacks", what), "ja".parse().unwrap());
    assert_eq!(lacks(term("layers")).digest(), lacks("layers".into()).digest());
    assert_eq!(lacks(term("layers")).words(ja), "レイヤーがありません");
    assert_eq!(lacks(term("last of its layers")).words(ja), "`last of its layers`がありません");
    let expressions = ["bottom of its storey - 2 m", "2 * volume", "column 1 of 'a.csv'", "Name of its type + top"];
    assert_eq!(
        expressions.map(|text| term(text).words(ja)),
        ["階の下端 - 2 m", "2 * 体積", "'a.csv'の1列目", "タイプのName + 上端"]
    );
}

#[test]
fn a_list_names_its_first_members_and_counts_the_rest() {
    assert_eq!(either(["a", "b", "c"]).to_string(), "a, b or c");
    assert_eq!(all_of(["a"]).to_string(), "a");
    assert_eq!(all_of([""; 0]).to_string(), "none");
    assert!(all_of(1..=14_usize).to_string().ends_with("11, 12 and 2 more"));
}

#[test]
fn the_digest_is_fixed_and_minds_the_arguments_but_not_instance_numbers() {
    let digest = |first: &str| say!("list-or", first, last = "b").digest();
    assert_eq!(digest("#1 IfcWall"), digest("#207 IfcWall"));
    assert_ne!(digest("#1 IfcWall"), digest("#1 IfcSlab"));
    // FNV-1a of "a", a zero and another zero.
    assert_eq!(Message::worded("a", "").digest(), 0x2EF3_DB0C);
}
