//! Signatures, on the files that tools/sign_examples.sh makes.

mod common;

use common::Folder;

const SIGNED: &str = include_str!("../features/SIG/pass-sig001-signed.ifc");

fn fixture(name: &str) -> String {
    std::fs::read_to_string(format!("tests/signatures/{name}")).unwrap()
}

/// The status of SIG001, and all that it says.
fn check(model: &str, flags: &[&str]) -> (String, String) {
    let folder = Folder::new().with("m.ifc", model).with("root.pem", fixture("root.pem"));
    let rule = &folder.check(&[&["m.ifc", "--select=SIG"], flags].concat()).1["models"][0]["rules"][0];
    (rule["status"].as_str().unwrap().into(), format!("{} {} {}", rule["findings"], rule["reason"], rule["remarks"]))
}

#[track_caller]
fn expect(model: &str, status: &str, words: &str) {
    let (found, said) = check(model, &["--trust=root.pem"]);
    assert!(found == status && said.contains(words), "{found}: {said}");
}

#[test]
fn a_valid_signature_names_its_signer_and_its_chain() {
    let chain =
        |signer| format!("signed by O=Example {signer}, whose certificate chains to the trusted O=Example root");
    expect(SIGNED, "passed", &chain("architect"));
    expect(&SIGNED.replace('\n', "\r\n"), "passed", &chain("architect"));
    expect(&fixture("twice.ifc"), "passed", &chain("architect"));
    expect(&fixture("twice.ifc"), "passed", &chain("engineer"));
    expect(&fixture("no_attributes.ifc"), "passed", &chain("engineer"));
    assert!(check(SIGNED, &[]).1.contains("O=Example architect; anyone can claim a name"));
}

#[test]
fn a_chain_has_only_authorities_that_are_in_force_and_have_signed() {
    for name in ["expired.ifc", "no_authority.ifc", "too_deep.ifc", "forged.ifc"] {
        expect(&fixture(name), "passed", "has no valid chain");
    }
}

#[test]
fn any_change_is_an_error() {
    expect(&SIGNED.replace("Oak", "Oak "), "error", "has been changed");
    expect(&SIGNED.replace("IFCMATERIAL", "IfcMaterial"), "error", "has been changed");
    expect(&fixture("no_attributes.ifc").replace("Oak", "Ash"), "error", "was not made for this file");
    expect(&format!("{SIGNED}/* approved */"), "error", "text follows the last signature");
    expect(&SIGNED[..SIGNED.len() - 100], "error", "damaged or cut short");

    // The last lines are those of the RSA signature itself.
    let (mut forged, place) = (SIGNED.to_owned(), SIGNED.rfind("ENDSEC").unwrap() - 100);
    let place = place + SIGNED[place..].find(char::is_alphabetic).unwrap();
    forged.replace_range(place..=place, if SIGNED[place..].starts_with('A') { "B" } else { "A" });
    expect(&forged, "error", "with the key of O=Example architect");
}

#[test]
fn what_cannot_be_verified_is_undecided() {
    expect(&fixture("sha1.ifc"), "undecided", "line 11 cannot be verified: it uses");
    expect(&fixture("pss.ifc"), "undecided", "PSS");
    expect(&fixture("weak.ifc"), "undecided", "fewer than 2048 bits");
    expect(&fixture("no_certificate.ifc"), "undecided", "certificate is not in it");
    expect(&format!("{SIGNED}{}", "/*SIGNATURE;ENDSEC;*/".repeat(100)), "undecided", "more than 16");
}

#[test]
fn a_signature_in_a_string_is_only_text() {
    let plain = include_str!("../features/SIG/na-sig001-not_signed.ifc");
    expect(&plain.replace("Oak", "END-ISO-10303-21;/*SIGNATURE;AAAA ENDSEC;*/"), "not_applicable", "");
}

#[test]
fn a_file_that_holds_no_certificate_is_refused() {
    for content in ["", "no certificate"] {
        let ran = Folder::new().with("m.ifc", SIGNED).with("a.pem", content).run(&["check", "m.ifc", "--trust=a.pem"]);
        assert!(ran.code == 2 && ran.err.contains("a.pem: this is no certificate"), "{}", ran.err);
    }
}

/// The script that makes these files holds `openssl cms -verify` to the same verdicts.
#[test]
fn purposes_and_name_constraints_decide_as_in_openssl() {
    for name in ["mailer.ifc", "inside.ifc"] {
        expect(&fixture(name), "passed", "chains to the trusted");
    }
    for name in ["server.ifc", "anything.ifc"] {
        expect(&fixture(name), "passed", "is not meant for signing files");
    }
    for name in ["strange.ifc", "outside.ifc", "barred.ifc", "below_web.ifc"] {
        expect(&fixture(name), "passed", "has no valid chain");
    }
}

#[test]
fn a_control_character_that_changes_the_records_voids_the_signature() {
    let signed = fixture("comments.ifc");
    for (plain, altered) in
        [("one */", "one *\u{1}/"), ("one */", "one *\t/"), ("Asbestos", "Asbe\tstos"), ("one */", "one *\u{7F}/")]
    {
        let (status, said) = check(&signed.replace(plain, altered), &["--trust=root.pem"]);
        assert!(
            status == "error" && said.contains("control characters") && !said.contains("signed by"),
            "{altered:?}: {said}"
        );
    }
    for (plain, altered) in [
        ("\n", "\r\n"),
        ("\n", ""),
        ("\n#", "\n\t#"),
        ("one", "o\u{1}ne"),
        ("one */", "one *\n/"),
        ("Asbestos", "Asbe\nstos"),
        ("IFCMATERIAL", "IFCMAT\nERIAL"),
    ] {
        expect(&signed.replace(plain, altered), "passed", "chains to the trusted");
    }
}

#[test]
fn a_flag_or_a_pack_requires_a_trusted_signer_whichever_rules_run() {
    let pack = "format_version: 1\nfeatures: [r.feature]\ntrust: [root.pem]\nrequire_trusted_signer: true";
    let folder = Folder::new()
        .with("own/root.pem", fixture("root.pem"))
        .with("own/pack.yaml", pack)
        .with("own/r.feature", common::feature("Given an .IfcMaterial.\nThen [Name] must be given"))
        .with("signed.ifc", SIGNED)
        .with("plain.ifc", include_str!("../features/SIG/na-sig001-not_signed.ifc"))
        .with("forged.ifc", fixture("forged.ifc"))
        .with("sha1.ifc", fixture("sha1.ifc"));
    let by_flag = ["--rules=own/r.feature", "--trust=own/root.pem", "--require-trusted-signer"];
    for flags in [&by_flag[..], &["--rules=own/pack.yaml"]] {
        let run = |arguments: &[&str]| folder.run(&[&["check"], arguments, flags].concat());
        let codes = ["signed.ifc", "plain.ifc", "forged.ifc", "sha1.ifc"].map(|model| run(&[model]).code);
        assert_eq!(codes, [0, 1, 1, 2], "{flags:?}");
        for evasion in ["--ignore=SIG", "--select=TST"] {
            assert!(run(&["plain.ifc", evasion]).err.contains("SIG001, which checks that, is left out"));
        }
    }
    assert!(folder.run(&["check", "signed.ifc", "--require-trusted-signer"]).err.contains("no certificate is trusted"));
}
