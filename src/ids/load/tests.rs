use super::load;
use crate::ids::{Cardinality, Ids};

const WALLS: &str = "<entity><name><simpleValue>IFCWALL</simpleValue></name></entity>";

fn file(applicability: &str, requirements: &str) -> String {
    format!(
        "<ids xmlns:xs='x'>\n<info><title>T</title></info>\n<specifications>\n\
         <specification name='Wände' ifcVersion='IFC4'>\n<applicability>{applicability}</applicability>\n\
         <requirements>{requirements}</requirements>\n</specification></specifications></ids>"
    )
}

fn material(restriction: &str) -> String {
    format!("<material><value><xs:restriction>{restriction}</xs:restriction></value></material>")
}

fn loaded(text: &str) -> Ids {
    load(text.as_bytes()).unwrap()
}

#[test]
fn every_way_of_saving_reads_the_same() {
    let plain = file(WALLS, "<material/>");
    let declared = |encoding| format!("<?xml version='1.0' encoding='{encoding}'?>{plain}");
    let little_endian = |text: &str| text.encode_utf16().flat_map(u16::to_le_bytes).collect();
    let prefixed = plain.replace('<', "<i:").replace("<i:/", "</i:").replace("xmlns:xs", "xmlns:i");
    let saved: [Vec<u8>; 9] = [
        format!("\u{FEFF}{plain}").into(),
        plain.replace('\n', "\r\n").into(),
        plain.replace('\n', "\r").into(),
        prefixed.into(),
        little_endian(&format!("\u{FEFF}{}", declared("UTF-16"))),
        little_endian(&plain),
        plain.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        format!("  {}", declared("utf-16")).into(),
        encoding_rs::WINDOWS_1252.encode(&declared("ISO-8859-1")).0.into(),
    ];
    for bytes in saved {
        let ids = load(&bytes).unwrap();
        assert_eq!(ids.warnings, []);
        let specification = &ids.specifications[0];
        assert_eq!((specification.name.as_deref().unwrap(), specification.line), ("Wände", 4));
    }
}

#[test]
fn what_is_wrong_or_ambiguous_gets_its_line_and_cause() {
    let requiring = |requirement: &str| file(WALLS, requirement);
    for (text, line, cause) in [
        (String::new(), 1, "empty"),
        ("ISO-10303-21;".into(), 1, "not XML"),
        ("<html/>".into(), 1, "starts with <html>"),
        ("<ids/>".into(), 1, "no <specification>"),
        ("<ids>\n<info>".into(), 2, "not well-formed"),
        ("<a>".repeat(100_000), 1, "nested"),
        ("\n<!DOCTYPE ids [<!ENTITY e SYSTEM 'other.txt'>]><ids>&e;</ids>".into(), 2, "entities"),
        (requiring("<materal/>"), 6, "<materal> is not a facet"),
        (requiring("<material><vaule/></material>"), 6, "<vaule> does not belong"),
        (requiring("<material cardinalty='prohibited'/>"), 6, "did you mean 'cardinality'"),
        (requiring("<material cardinality='never'/>"), 6, "'never'"),
        (requiring("<material minOccurs='2'/>"), 6, "no meaning"),
        (requiring("<attribute/>"), 6, "has no <name>"),
        (requiring(&format!("<partOf relation='X'>{WALLS}</partOf>")), 6, "relation 'X'"),
        (requiring(&material("<xs:pattern value='(?!a).*'/>")), 6, "lookahead"),
        (requiring(&material("<xs:minInclusive value='1,5'/>")), 6, "'1,5' is not a number"),
        (requiring(&material("<xs:totalDigits value='3'/>")), 6, "not a restriction of IDS"),
        (file("<material cardinality='prohibited'/>", ""), 5, "cannot be prohibited"),
    ] {
        let problem = load(text.as_bytes()).map_or_else(Some, |ids| ids.specifications[0].doubt.clone()).unwrap();
        assert!(problem.message.to_string().contains(cause), "{problem:?} lacks {cause}");
        assert_eq!(problem.line, line, "{problem:?}");
    }
}

#[test]
fn an_undeclared_code_page_is_not_guessed() {
    let text = file(WALLS, "");
    let problem = load(&encoding_rs::WINDOWS_1252.encode(&text).0).unwrap_err();
    assert_eq!(problem.line, 4);
    assert!(problem.message.to_string().contains("not valid UTF-8"));
}

#[test]
fn what_is_sloppy_but_plain_loads_with_a_warning() {
    let info = |content| file(WALLS, "").replace("<title>T</title>", content);
    for (text, cause) in [
        (info(""), "no <title>"),
        (info("<title/><author>Me</author>"), "not an e-mail address"),
        (info("<title/><date>31.01.2030</date>"), "not of the form"),
        (info("<version/><title/>"), "out of place"),
        (file(WALLS, &material("<xs:pattern value='^a$'/>")), "ordinary characters"),
        (file(&WALLS.replace("IFCWALL", "IfcWall"), ""), "write IFCWALL"),
        (file(WALLS, "<material><value>steel</value></material>"), "belongs in a <simpleValue>"),
    ] {
        let warnings = loaded(&text).warnings;
        assert!(matches!(&warnings[..], [only] if only.message.to_string().contains(cause)), "{warnings:?}");
    }
}

#[test]
fn a_draft_is_read_as_its_equivalent() {
    let property = "<property measure='IfcLengthMeasure' minOccurs='0' maxOccurs='0'>\
        <propertySet><simpleValue>P</simpleValue></propertySet><name><simpleValue>N</simpleValue></name></property>";
    let draft = file(&WALLS.replace("IFCWALL", "IfcWall"), property)
        .replace("ifcVersion", "minOccurs='0' maxOccurs='unbounded' ifcVersion");
    let ids = loaded(&draft);
    let specification = &ids.specifications[0];
    assert_eq!(specification.cardinality, Cardinality::Optional);
    assert_eq!(specification.applicability[0].wording().to_string(), "entity 'IFCWALL'");
    let requirement = &specification.requirements[0];
    assert_eq!(requirement.cardinality, Cardinality::Prohibited);
    assert_eq!(requirement.facet.wording().to_string(), "property 'N' in 'P' as IFCLENGTHMEASURE");
    assert_eq!(ids.warnings.len(), 1);
}

#[test]
fn a_facet_that_would_hide_findings_casts_doubt() {
    let misspelt = WALLS.replace("IFCWALL", "IFCWAL");
    let doubt = |text: String| loaded(&text).specifications[0].doubt.clone();
    assert!(doubt(file(&misspelt, "")).unwrap().message.to_string().contains("IFCWAL"));
    assert!(doubt(file("", "")).is_some());
    assert_eq!(doubt(file(WALLS, &misspelt)), None);
    let optional = "<attribute cardinality='optional'><name><simpleValue>name</simpleValue></name></attribute>";
    assert!(doubt(file(WALLS, optional)).unwrap().message.to_string().contains("is spelt Name"));
}

#[test]
fn a_broken_specification_is_kept_as_a_doubt_beside_the_others() {
    let sound = format!("<specification name='B'><applicability>{WALLS}</applicability></specification>");
    let ids = loaded(&file(WALLS, "<materal/>").replace("</specifications>", &(sound + "</specifications>")));
    let [broken, sound] = &ids.specifications[..] else { panic!("{ids:?}") };
    assert_eq!((broken.doubt.as_ref().unwrap().line, broken.applicability.len()), (6, 0));
    assert_eq!((&sound.doubt, sound.applicability.len()), (&None, 1));
}

#[test]
fn a_draft_may_have_its_description_as_an_element() {
    let text = file(WALLS, "<material><instructions>Ask.</instructions></material>")
        .replace("<applicability>", "<description> Why. </description><applicability>");
    let specification = &loaded(&text).specifications[0];
    assert_eq!(specification.description.as_deref(), Some("Why."));
    assert_eq!(specification.requirements[0].instructions.as_deref(), Some("Ask."));
}

#[test]
fn what_can_never_match_casts_doubt_where_nothing_would_show_it() {
    let doubt = |text: String| loaded(&text).specifications[0].doubt.clone().map(|doubt| doubt.message.to_string());
    let prohibited = |facet: &str| file(WALLS, &facet.replacen('>', " cardinality='prohibited'>", 1));
    let height = "<attribute><name><simpleValue>OverallHeight</simpleValue></name></attribute>";
    for (facet, cause) in [
        (material("<xs:pattern value='^a$'/>"), "ordinary characters"),
        (material("<xs:minInclusive value='P2Y'/><xs:maxExclusive value='P24M'/>"), "no value can be"),
        (height.to_owned(), "has an attribute 'OverallHeight'"),
    ] {
        assert!(doubt(file(&format!("{WALLS}{facet}"), "")).unwrap().contains(cause));
        assert!(doubt(prohibited(&facet)).unwrap().contains(cause));
        assert_eq!(doubt(file(WALLS, &facet)), None);
    }
}
