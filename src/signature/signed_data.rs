//! One CMS structure (RFC 5652, clause 5.6).

use cms::cert::CertificateChoices;
use cms::content_info::ContentInfo;
use cms::signed_data::{SignedAttributes, SignedData, SignerIdentifier, SignerInfo};
use x509_cert::Certificate;
use x509_cert::der::asn1::OctetString;
use x509_cert::der::oid::ObjectIdentifier;
use x509_cert::der::oid::db::rfc5911::{ID_CONTENT_TYPE, ID_DATA, ID_MESSAGE_DIGEST, ID_SIGNED_DATA};
use x509_cert::der::{Any, Decode, Encode};
use x509_cert::ext::pkix::SubjectKeyIdentifier;

use super::algorithm::{self, Hash};
use super::trust::is_for_signing;
use super::{MOST_SIGNATURES, Refusal, Signer, Trust, Verdict, damaged, is_signed, too_many};
use crate::message::say;

/// The search for a chain tries each against each.
const MOST_CERTIFICATES: usize = 16;

/// A verdict for each signer.
pub fn verify(der: &[u8], text: &[u8], trust: &Trust) -> Result<Vec<Verdict>, Refusal> {
    let content = ContentInfo::from_der(der).ok().filter(|content| content.content_type == ID_SIGNED_DATA);
    let Some(data) = content.and_then(|content| content.content.decode_as::<SignedData>().ok()) else {
        // A sequence of indefinite length is valid BER, which CMS allows.
        return Err(if der.starts_with(&[0x30, 0x80]) {
            Refusal::Unverifiable(say!("signature-ber"))
        } else {
            damaged()
        });
    };
    let signers = &data.signer_infos.0;
    if signers.is_empty() || data.encap_content_info.econtent_type != ID_DATA {
        return Err(damaged());
    } else if signers.len() > MOST_SIGNATURES {
        return Err(too_many());
    }
    let enclosed = data.certificates.iter().flat_map(|set| set.0.iter()).filter_map(|choice| match choice {
        CertificateChoices::Certificate(certificate) => Some(certificate),
        CertificateChoices::Other(_) => None,
    });
    let enclosed = Vec::from_iter(enclosed.take(MOST_CERTIFICATES));
    Ok(signers.iter().map(|signer| verdict(signer, &enclosed, text, trust)).collect())
}

fn verdict(signer: &SignerInfo, enclosed: &[&Certificate], text: &[u8], trust: &Trust) -> Verdict {
    let hash = Hash::named(signer.digest_alg.oid)?;
    let mut digest = hash.of(text.split(|&byte| !is_signed(byte)));
    if let Some(attributes) = &signer.signed_attrs {
        let stated = value(attributes, ID_MESSAGE_DIGEST).and_then(|value| value.decode_as::<OctetString>().ok());
        if value(attributes, ID_CONTENT_TYPE).and_then(|value| value.decode_as().ok()) != Some(ID_DATA) {
            return Err(damaged());
        } else if stated.ok_or_else(damaged)?.as_bytes() != digest {
            return Err(Refusal::Invalid(say!("signature-of-other-text")));
        }
        digest = hash.of([&attributes.to_der().map_err(|_| damaged())?[..]]);
    }
    algorithm::admit(signer.signature_algorithm.oid)?;
    let holder = enclosed.iter().copied().chain(trust.certificates()).find(|one| identifies(&signer.sid, one));
    let holder = holder.ok_or_else(|| Refusal::Unverifiable(say!("signature-without-certificate")))?;
    let name = holder.tbs_certificate().subject().to_string();
    if !algorithm::has_signed(holder, hash, &digest, signer.signature.as_bytes())? {
        return Err(Refusal::Invalid(say!("signature-wrong", name)));
    }
    let untrusted = |remark| Signer { remark, is_trusted: false };
    if trust.certificates().is_empty() {
        return Ok(untrusted(say!("signer-unchecked", name)));
    } else if !is_for_signing(holder) {
        return Ok(untrusted(say!("signer-of-other-purpose", name)));
    }
    let Some(anchor) = trust.anchor_of(holder, enclosed) else { return Ok(untrusted(say!("signer-untrusted", name))) };
    let anchor = anchor.tbs_certificate().subject().to_string();
    Ok(Signer { remark: say!("signer-trusted", name, anchor), is_trusted: true })
}

/// The one value of a signed attribute.
fn value(attributes: &SignedAttributes, name: ObjectIdentifier) -> Option<&Any> {
    let mut values = attributes.iter().filter(|one| one.oid == name).flat_map(|one| one.values.iter());
    values.next().filter(|_| values.next().is_none())
}

fn identifies(identifier: &SignerIdentifier, certificate: &Certificate) -> bool {
    let fields = certificate.tbs_certificate();
    match identifier {
        SignerIdentifier::IssuerAndSerialNumber(both) => {
            both.issuer == *fields.issuer() && both.serial_number == *fields.serial_number()
        }
        SignerIdentifier::SubjectKeyIdentifier(key) => {
            matches!(fields.get_extension::<SubjectKeyIdentifier>(), Ok(Some((_, own))) if own == *key)
        }
    }
}
