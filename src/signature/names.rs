//! The names in certificates: when two are equal (RFC 5280, clause 7.1), and which an authority may certify (4.2.1.10).

use std::mem::discriminant;

use x509_cert::Certificate;
use x509_cert::der::asn1::Ia5String;
use x509_cert::der::oid::db::rfc3280::EMAIL_ADDRESS;
use x509_cert::ext::pkix::name::GeneralName;
use x509_cert::ext::pkix::{NameConstraints, SubjectAltName};
use x509_cert::name::Name;

/// Letter case, runs of spaces and the type of string do not count.
fn normalised(name: &Name) -> Vec<String> {
    let lower = name.iter_rdn().map(|part| part.to_string().to_lowercase());
    lower.map(|part| Vec::from_iter(part.split_whitespace()).join(" ")).collect()
}

pub fn are_equal(one: &Name, other: &Name) -> bool {
    one == other || normalised(one) == normalised(other)
}

/// A constraint on a form of name that is not compared here refuses every name of that form.
pub fn keeps_to(certificate: &Certificate, constraints: &NameConstraints) -> bool {
    let is_allowed = |name: &GeneralName| {
        let [permitted, excluded] = [&constraints.permitted_subtrees, &constraints.excluded_subtrees].map(|subtrees| {
            let of_its_form =
                subtrees.iter().flatten().filter(|subtree| discriminant(&subtree.base) == discriminant(name));
            Vec::from_iter(of_its_form.map(|subtree| is_within(name, &subtree.base)))
        });
        (permitted.is_empty() || permitted.contains(&Some(true)))
            && excluded.iter().all(|&within| within == Some(false))
    };
    all_names(certificate).is_some_and(|names| names.iter().all(is_allowed))
}

/// `None` if they cannot be read.
fn all_names(certificate: &Certificate) -> Option<Vec<GeneralName>> {
    let fields = certificate.tbs_certificate();
    let mut names = fields.get_extension::<SubjectAltName>().ok()?.map(|(_, names)| names.0).unwrap_or_default();
    if !fields.subject().is_empty() {
        names.push(GeneralName::DirectoryName(fields.subject().clone()));
    }
    for address in fields.subject().iter().filter(|attribute| attribute.oid == EMAIL_ADDRESS) {
        names.push(GeneralName::Rfc822Name(address.value.decode_as::<Ia5String>().ok()?));
    }
    Some(names)
}

fn is_within(name: &GeneralName, base: &GeneralName) -> Option<bool> {
    let lower = |text: &Ia5String| text.as_str().to_ascii_lowercase();
    Some(match (name, base) {
        (GeneralName::DirectoryName(name), GeneralName::DirectoryName(base)) => {
            normalised(name).starts_with(&normalised(base))
        }
        (GeneralName::DnsName(name), GeneralName::DnsName(base)) => {
            let (name, base) = (lower(name), lower(base));
            name.strip_suffix(&base).is_some_and(|start| {
                start.is_empty() || start.ends_with('.') || base.is_empty() || base.starts_with('.')
            })
        }
        // A base is one mailbox, all those at a host, or after a full stop all those below a domain.
        (GeneralName::Rfc822Name(name), GeneralName::Rfc822Name(base)) => {
            let (address, base) = (lower(name), lower(base));
            let (_, host) = address.rsplit_once('@')?;
            address == base || host == base || (base.starts_with('.') && host.ends_with(&base))
        }
        _ => return None,
    })
}
