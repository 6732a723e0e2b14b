//! Whether a signer's certificate chains to one that the user trusts (RFC 5280, clause 6.1).
//!
//! Where the RFC leaves a choice, such as which purposes count, this makes that of `openssl cms -verify`.

use std::collections::VecDeque;
use std::time::SystemTime;

use x509_cert::Certificate;
use x509_cert::der::asn1::BitStringRef;
use x509_cert::der::oid::db::rfc5280::{ANY_POLICY, ID_CE_INHIBIT_ANY_POLICY, ID_KP_EMAIL_PROTECTION};
use x509_cert::der::oid::{AssociatedOid, ObjectIdentifier};
use x509_cert::der::{Decode, Encode};
use x509_cert::ext::pkix::{
    BasicConstraints, CertificatePolicies, CrlDistributionPoints, ExtendedKeyUsage, KeyUsage, NameConstraints,
    PolicyConstraints, PolicyMappings, SubjectAltName,
};

use super::algorithm::{self, Hash};
use super::names;

const NETSCAPE_TYPE: ObjectIdentifier = ObjectIdentifier::new_unwrap("2.16.840.1.113730.1.1");
/// Its bits for TLS clients and for S/MIME.
const NETSCAPE_SIGNERS: u8 = 0b1010_0000;

/// The extensions that may be critical. Any policy is acceptable, and revocation is not looked up.
const UNDERSTOOD: [ObjectIdentifier; 11] = [
    BasicConstraints::OID,
    CertificatePolicies::OID,
    CrlDistributionPoints::OID,
    ExtendedKeyUsage::OID,
    ID_CE_INHIBIT_ANY_POLICY,
    KeyUsage::OID,
    NameConstraints::OID,
    NETSCAPE_TYPE,
    PolicyConstraints::OID,
    PolicyMappings::OID,
    SubjectAltName::OID,
];

/// The certificates that the user trusts.
#[derive(Clone, Default)]
pub struct Trust {
    anchors: Vec<Certificate>,
    /// Whether a model fails unless a trusted signer has signed it.
    pub is_required: bool,
}

impl Trust {
    /// Adds the certificates of a PEM or DER file, and tells whether it is one.
    pub fn add(&mut self, file: &[u8]) -> bool {
        let read = Certificate::from_der(file).map(|one| vec![one]).or_else(|_| Certificate::load_pem_chain(file));
        let before = self.anchors.len();
        self.anchors.extend(read.into_iter().flatten());
        self.anchors.len() > before
    }

    pub fn absorb(&mut self, other: Trust) {
        self.anchors.extend(other.anchors);
        self.is_required |= other.is_required;
    }

    pub fn certificates(&self) -> &[Certificate] {
        &self.anchors
    }

    /// The trusted certificate that a signer's leads to, through any that came with the signature.
    pub(super) fn anchor_of<'c>(
        &'c self,
        signer: &'c Certificate,
        enclosed: &[&'c Certificate],
    ) -> Option<&'c Certificate> {
        let mut unused = Vec::from_iter(self.anchors.iter().chain(enclosed.iter().copied()));
        // Each runs from the signer upwards.
        let mut paths = VecDeque::from([vec![signer]]);
        while let Some(path) = paths.pop_front() {
            let &last = path.last()?;
            if !is_in_force(last) {
                continue;
            } else if self.anchors.contains(last) {
                return Some(last);
            }
            let issuers = unused.extract_if(.., |issuer| has_issued(issuer, last) && self.may_head(issuer, &path));
            paths.extend(issuers.map(|issuer| [&path[..], &[issuer]].concat()));
        }
        None
    }

    /// Whether a certificate is an authority whose constraints a path keeps to.
    fn may_head(&self, issuer: &Certificate, path: &[&Certificate]) -> bool {
        let fields = issuer.tbs_certificate();
        // An authority's certificate for its own new key is not counted, and not held to name constraints.
        let counted = path.iter().enumerate().filter(|&(place, below)| place == 0 || !is_self_issued(below));
        let counted = Vec::from_iter(counted.map(|(_, &below)| below));
        let is_authority = match fields.get_extension::<BasicConstraints>() {
            Ok(Some((_, limits))) => {
                limits.ca && limits.path_len_constraint.is_none_or(|most| counted.len() - 1 <= usize::from(most))
            }
            // An old root has no extensions to say what it is, or only its key usage.
            Ok(None) => {
                let has_usage = matches!(fields.get_extension::<KeyUsage>(), Ok(Some(_)));
                self.anchors.contains(issuer) && is_self_issued(issuer) && (has_usage || fields.extensions().is_none())
            }
            Err(_) => false,
        };
        is_authority
            && admits(issuer, KeyUsage::key_cert_sign)
            && is_for_messages(issuer)
            && admits(issuer, |constraints| counted.iter().all(|below| names::keeps_to(below, constraints)))
            && admits(issuer, |constraints| has_policy_if_needed(path, constraints))
    }
}

/// Whether a signer's certificate is meant for signing files (clauses 4.2.1.3 and 4.2.1.12).
pub(super) fn is_for_signing(signer: &Certificate) -> bool {
    let extensions = signer.tbs_certificate().extensions().into_iter().flatten();
    let mut netscape_types = extensions.filter(|extension| extension.extn_id == NETSCAPE_TYPE);
    let is_signer = |bits: BitStringRef| bits.raw_bytes().first().is_some_and(|first| first & NETSCAPE_SIGNERS != 0);
    admits(signer, |usage: &KeyUsage| usage.digital_signature() || usage.non_repudiation())
        && is_for_messages(signer)
        && netscape_types.all(|extension| BitStringRef::from_der(extension.extn_value.as_bytes()).is_ok_and(is_signer))
}

/// CMS has no purpose of its own, and goes by that of S/MIME.
fn is_for_messages(certificate: &Certificate) -> bool {
    admits(certificate, |purposes: &ExtendedKeyUsage| purposes.0.contains(&ID_KP_EMAIL_PROTECTION))
}

/// An extension that is absent restricts nothing, and one that cannot be read admits nothing.
fn admits<'c, E: Decode<'c> + AssociatedOid>(certificate: &'c Certificate, test: impl Fn(&E) -> bool) -> bool {
    let extension = certificate.tbs_certificate().get_extension::<E>();
    extension.is_ok_and(|extension| extension.is_none_or(|(_, extension)| test(&extension)))
}

/// Clause 4.2.1.11. Policies are not mapped, so a path that needs a mapping is refused.
fn has_policy_if_needed(path: &[&Certificate], constraints: &PolicyConstraints) -> bool {
    if constraints.require_explicit_policy.is_none_or(|skipped| skipped as usize > path.len()) {
        return true;
    }
    let policies =
        |certificate: &Certificate| match certificate.tbs_certificate().get_extension::<CertificatePolicies>() {
            Ok(Some((_, policies))) => Vec::from_iter(policies.0.iter().map(|policy| policy.policy_identifier)),
            _ => Vec::new(),
        };
    let all = Vec::from_iter(path.iter().copied().map(policies));
    let is_shared = |policy| all.iter().all(|listed| listed.contains(policy) || listed.contains(&ANY_POLICY));
    all.iter().flatten().any(is_shared)
}

/// Whether it is valid today, and sets no condition that goes unchecked here.
fn is_in_force(certificate: &Certificate) -> bool {
    let fields = certificate.tbs_certificate();
    let mut critical = fields.extensions().into_iter().flatten().filter(|extension| extension.critical);
    let period = fields.validity().not_before.to_system_time()..=fields.validity().not_after.to_system_time();
    period.contains(&SystemTime::now()) && critical.all(|extension| UNDERSTOOD.contains(&extension.extn_id))
}

fn is_self_issued(certificate: &Certificate) -> bool {
    names::are_equal(certificate.tbs_certificate().issuer(), certificate.tbs_certificate().subject())
}

fn has_issued(issuer: &Certificate, certificate: &Certificate) -> bool {
    let fields = certificate.tbs_certificate();
    let verifies = || {
        let hash = Hash::named(fields.signature().oid).ok()?;
        let digest = hash.of([&fields.to_der().ok()?[..]]);
        algorithm::has_signed(issuer, hash, &digest, certificate.signature().as_bytes()?).ok()
    };
    names::are_equal(fields.issuer(), issuer.tbs_certificate().subject())
        && fields.signature() == certificate.signature_algorithm()
        && verifies() == Some(true)
}
