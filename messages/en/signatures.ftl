# Signatures. A $name is the subject of a certificate.

## Invalid

signature-damaged = the signature is damaged or cut short
signature-of-other-text = the file has been changed since it was signed
signature-wrong = the signature was not made for this file with the key of { $name }
signature-followed = text follows the last signature, and nobody has signed it
signature-of-other-records = from here on, control characters make the records other than those that were signed, so no signature vouches for the model
signature-missing = the file is not signed, and a trusted signer is required
no-trusted-signer = no valid signature is by a trusted signer, and one is required

## Why the rule is undecided

signature-unverifiable = the signature on line { $line } cannot be verified: { $cause }
signature-algorithm = it uses { $algorithm }; RSA with PKCS #1 padding and ECDSA on P-256 or P-384 can be, with SHA-256, SHA-384 or SHA-512
signature-key-short = its RSA key has fewer than { $least } bits, which proves nothing
signature-ber = it is encoded in BER, and only DER is read
signature-without-certificate = the signer's certificate is not in it; give that with --trust
signatures-too-many = there are more than { $most } signatures

## Valid

signer-trusted = signed by { $name }, whose certificate chains to the trusted { $anchor }
signer-untrusted = signed in the name of { $name }, whose certificate has no valid chain to one given with --trust
signer-unchecked = signed in the name of { $name }; anyone can claim a name, so give the issuer's certificate with --trust
signer-of-other-purpose = signed in the name of { $name }, whose certificate is not meant for signing files, and so is not trusted

## Mistakes in the setup

not-a-certificate = this is no certificate in PEM or DER form
required-signer-without-trust = a trusted signer is required, but no certificate is trusted; give one with --trust, or under `trust` in the pack
required-signer-unchecked = a trusted signer is required, but SIG001, which checks that, is left out of the rules
