//! Text in national code pages, raw and behind escapes.

mod common;

use common::{Folder, feature, model};
use encoding_rs::{
    BIG5, EUC_KR, Encoding, GBK, MACINTOSH, SHIFT_JIS, UTF_8, WINDOWS_1250, WINDOWS_1251, WINDOWS_1252, WINDOWS_1253,
    WINDOWS_1254,
};
use serde_json::Value;

const JAPANESE: &[&str] = &["普通コンクリート構造", "構造用合板", "ガラス-透明", "表", r"ソ\表\S", "アルミニウム"];
const RUSSIAN: &[&str] = &["Бетон тяжелый", "Кирпич керамический", "Минеральная вата"];

type Writing = fn(&'static Encoding, &str) -> Vec<u8>;

fn raw(page: &'static Encoding, name: &str) -> Vec<u8> {
    page.encode(&name.replace('\\', r"\\")).0.into()
}

/// As an exporter that escapes backslashes byte by byte.
fn doubled(page: &'static Encoding, name: &str) -> Vec<u8> {
    page.encode(name).0.iter().flat_map(|&byte| vec![byte; 1 + usize::from(byte == b'\\')]).collect()
}

fn escaped(page: &'static Encoding, name: &str) -> Vec<u8> {
    let escape = |byte: u8| match byte {
        0..128 => char::from(byte).to_string(),
        0xA1..=0xFE => format!(r"\S\{}", char::from(byte - 128)),
        _ => format!(r"\X\{byte:02X}"),
    };
    doubled(page, name).into_iter().map(escape).collect::<String>().into()
}

fn materials(names: impl IntoIterator<Item = Vec<u8>>) -> Folder {
    let record =
        |(name, number): (Vec<u8>, u32)| [format!("#{number}=IFCMATERIAL('").into(), name, b"',$,$);\n".into()];
    let (frame, records) = (model("@"), Vec::from_iter(names.into_iter().zip(1..).flat_map(record)).concat());
    let (start, end) = frame.split_once('@').unwrap();
    Folder::new().with("m.ifc", [start.as_bytes(), &records, end.as_bytes()].concat())
}

fn names(folder: &Folder, flags: &[&str]) -> Vec<String> {
    let listed: Value =
        serde_json::from_str(&folder.run(&[&["materials", "m.ifc", "--format=json"], flags].concat()).out).unwrap();
    let mut materials = listed["materials"].as_array().unwrap().clone();
    materials.sort_by_key(|material| material["instance"].as_u64());
    materials.iter().map(|material| material["name"].as_str().unwrap().to_owned()).collect()
}

/// The rule's code and the message of each finding about the syntax.
fn syntax(folder: &Folder) -> Vec<String> {
    let report = folder.check(&["m.ifc", "--select=SYN"]).1;
    let of_rule = |rule: &Value| {
        let findings = rule["findings"].as_array().unwrap().iter();
        Vec::from_iter(findings.map(|finding| format!("{} {}", rule["code"], finding["message"])))
    };
    report["models"][0]["rules"].as_array().unwrap().iter().flat_map(of_rule).collect()
}

#[test]
fn each_code_page_is_read_in_each_form_and_named() {
    let languages: [(_, &[&str]); 7] = [
        (SHIFT_JIS, JAPANESE),
        (GBK, &["钢筋混凝土", "木", "砖", "保温材料", "水泥砂浆"]),
        (BIG5, &["鋼筋混凝土", "多功能隔間牆", "屋頂蓋板", "玻璃"]),
        (EUC_KR, &["철근 콘크리트", "단열재", "시멘트 벽돌"]),
        (WINDOWS_1251, RUSSIAN),
        (WINDOWS_1253, &["Οπλισμένο σκυρόδεμα", "Θερμομόνωση", "Τούβλο"]),
        (WINDOWS_1250, &["Wełna mineralna", "Płyta gipsowa", "Cegła pełna", "Ściana zewnętrzna", "Żelbet"]),
    ];
    for (page, written) in languages {
        for write in [raw as Writing, doubled, escaped] {
            let folder = materials(written.iter().map(|name| write(page, name)));
            assert_eq!(names(&folder, &[]), written);
            let [finding] = &syntax(&folder)[..] else { panic!("{:?}", syntax(&folder)) };
            assert!(finding.contains("SYN005") && finding.to_lowercase().contains(&page.name().to_lowercase()));
        }
    }
}

#[test]
fn latin_1_stays_what_it_is() {
    let files: [&[&str]; 12] = [
        &["Ø16", "Ø20", "Ø25", "kg/m³", "W/m²K", "90°"],
        &["Ø½"],
        &["ÄÖÜäöüß"],
        &["Größe", "Maße", "Wärmedämmung"],
        &["Béton armé", "Plâtre", "Fenêtre", "Chêne", "Intérieur à créer"],
        &["Densità", "Unità", "La base è associata", "Più"],
        &["Hormigón", "Baño", "Albañilería", "Señal"],
        &["Betão", "Fundação", "Aço", "Divisões"],
        &["Træ", "Dør", "Stål", "Ydervæg", "Rør"],
        &["Sisäseinä", "Ääneneriste", "Päätyseinä"],
        &["Þak", "Burðarveggur", "Gólf", "Hurð"],
        &["Geïsoleerd", "Één", "Financiële"],
    ];
    for written in files {
        let valid = materials(written.iter().map(|name| escaped(WINDOWS_1252, name)));
        assert_eq!((names(&valid, &[]), syntax(&valid)), (written.iter().map(|&name| name.into()).collect(), vec![]));
        // The two bytes of that one are valid UTF-8.
        for page in [UTF_8, WINDOWS_1252].into_iter().filter(|&page| page == UTF_8 || written != ["Ø½"]) {
            assert_eq!(names(&materials(written.iter().map(|name| raw(page, name))), &[]), written);
        }
    }
}

#[test]
fn a_name_that_is_cut_or_in_utf_8_does_not_spoil_the_rest() {
    let numbered = (0..12).map(|number| escaped(SHIFT_JIS, &format!("コンクリート{number}")));
    let odd = [escaped(UTF_8, "文字コード"), br"\X\95\S\G\X\83".to_vec()];
    let read = names(&materials(odd.into_iter().chain(numbered)), &[]);
    assert_eq!(read[..3], ["文字コード", "壁\u{FFFD}", "コンクリート0"]);
}

#[test]
fn utf_8_behind_escapes_is_read() {
    assert_eq!(names(&materials([escaped(UTF_8, "Wärmedämmung")]), &[]), ["Wärmedämmung"]);
}

#[test]
fn standard_escapes_keep_their_meaning_beside_raw_text() {
    let folder = materials(RUSSIAN.iter().map(|name| raw(WINDOWS_1251, name)).chain([br"m\X\B2 \X2\58C1\X0\".into()]));
    assert_eq!(names(&folder, &[])[2..], ["Минеральная вата", "m² 壁"]);
}

#[test]
fn the_flag_overrides_the_guess() {
    let turkish = materials([escaped(WINDOWS_1254, "Yalıtım")]);
    assert_eq!(names(&turkish, &[]), ["Yalýtým"]);
    assert_eq!(names(&turkish, &["--encoding=cp1254"]), ["Yalıtım"]);

    let russian = materials(RUSSIAN.iter().map(|name| escaped(WINDOWS_1251, name)));
    assert_eq!(russian.check(&["m.ifc", "--select=SYN"]).0, 1);
    assert_eq!(russian.check(&["m.ifc", "--select=SYN", "--encoding=latin1"]).0, 0);
    for name in ["klingon", "utf-16"] {
        let refused = russian.run(&["check", "m.ifc", "--encoding", name]);
        assert!(refused.code == 2 && refused.err.contains("give shift_jis"), "{}", refused.err);
    }
}

#[test]
fn only_a_rule_that_reads_doubtful_text_remarks_on_it() {
    let remarks = |written: &[&str], attribute: &str, flags: &[&str]| {
        let rule = feature(&format!("Given an .IfcMaterial.\nThen [{attribute}] must not be 'x'"));
        let folder = materials(written.iter().map(|name| raw(SHIFT_JIS, name))).with("r.feature", rule);
        folder.check(&[&["m.ifc", "--rules=r.feature"], flags].concat()).1["models"][0]["rules"][0]["remarks"]
            .to_string()
    };
    let is_remarked = |remarks: String| remarks.contains("taken for Shift_JIS, which is a guess");
    assert!(is_remarked(remarks(&["ガラス戸"], "Name", &[])));
    assert!(!is_remarked(remarks(&["ガラス戸"], "Category", &[])));
    assert!(!is_remarked(remarks(&["ガラス戸"], "Name", &["--encoding=sjis"])));
    assert!(!is_remarked(remarks(JAPANESE, "Name", &[])));
}

#[test]
fn a_feature_may_be_in_a_code_page() {
    let rule = feature("Given an .IfcMaterial.\nThen [Name] must be '構造用合板' or 'コンクリート'");
    let folder =
        materials(["構造用合板", "ガラス"].map(|name| raw(UTF_8, name))).with("r.feature", SHIFT_JIS.encode(&rule).0);
    assert_eq!(common::flagged(&folder.check(&["m.ifc", "--rules=r.feature"]).1["models"][0]["rules"][0]), [2]);
}

#[test]
fn wide_and_no_break_spaces_around_an_example_do_not_count() {
    let steps = "Given an .IfcMaterial.\nThen [Name] must be '<name>'\nExamples:\n| name | |\n|\u{3000}Oak\u{A0}| |";
    let folder = materials([b"Oak".into()]).with("r.feature", feature(steps).replace("Scenario", "Scenario Outline"));
    assert_eq!(folder.check(&["m.ifc", "--rules=r.feature"]).1["models"][0]["rules"][0]["status"], "passed");
}

#[test]
fn a_few_words_tell_hungarian_and_mac_roman() {
    let hungarian: [&[&str]; 4] =
        [&["Hőszigetelés"], &["Tető", "Tégla"], &["Tűzgátló ajtó", "Födém", "m°"], &["Külső fal", "Belső fal"]];
    for written in hungarian {
        let folder = materials(written.iter().map(|name| raw(WINDOWS_1250, name)));
        assert_eq!(names(&folder, &[]), written);
        assert!(syntax(&folder)[0].contains("Windows-1250"));
    }
    let western: [&[&str]; 6] = [
        &["Tür"],
        &["Förzinkade", "allmän"],
        &["Wärmedämmung", "Stütze", "Größe", "Außenwand"],
        &["Béton armé", "Plâtre"],
        &["Hormigón", "Baño"],
        &["Dør", "Stål", "Ydervæg"],
    ];
    for (written, write) in
        western.into_iter().flat_map(|written| [raw as Writing, escaped].map(|write| (written, write)))
    {
        let folder = materials(written.iter().map(|name| write(MACINTOSH, name)));
        assert_eq!(names(&folder, &[]), written);
        assert!(syntax(&folder)[0].contains("Mac Roman"));
    }
}

#[test]
fn valid_escapes_that_spell_no_language_get_a_remark_and_no_finding() {
    let is_remarked = |page, name| {
        let folder = materials([escaped(page, name)])
            .with("r.feature", feature("Given an .IfcMaterial.\nThen [Name] must not be 'x'"));
        assert_eq!(syntax(&folder), [""; 0]);
        folder.run(&["check", "m.ifc", "--rules=r.feature", "--format=json"]).out.contains("which is a guess")
    };
    assert!(
        is_remarked(WINDOWS_1250, "Hőszigetelés")
            && is_remarked(WINDOWS_1250, "Stěna")
            && is_remarked(WINDOWS_1252, "A – B")
    );
    assert!(
        !is_remarked(WINDOWS_1252, "Divisões")
            && !is_remarked(WINDOWS_1252, "Kõrgus")
            && !is_remarked(WINDOWS_1252, "Voûte")
    );
}
