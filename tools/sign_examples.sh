#!/usr/bin/env bash
# Makes the signed examples of SIG001 and of tests/signatures.rs with OpenSSL, from keys that are then thrown away.
# Keys are random, so --check writes nothing and compares only the names of the files and the text that they sign.
set -euo pipefail

root=$(cd "$(dirname "$0")/.." && pwd) keys=$(mktemp -d)
trap 'rm -r "$keys"' EXIT
cd "$keys"
examples=features/SIG tests=tests/signatures
mkdir -p $examples $tests

rsa=(-algorithm RSA -pkeyopt rsa_keygen_bits:2048)
p256=(-algorithm EC -pkeyopt ec_paramgen_curve:P-256)
p384=(-algorithm EC -pkeyopt ec_paramgen_curve:P-384)
authority=basicConstraints=critical,CA:true
person=basicConstraints=critical,CA:false

# `openssl ca` takes any dates, so that the tests do not depend on the day that this is run.
printf '%s\n' '[ca]' default_ca=own '[own]' database=issued new_certs_dir=. rand_serial=yes default_md=sha256 \
    unique_subject=no policy=names '[names]' organizationName=supplied >ca.cnf
touch issued

# certify FILE NAME ISSUER LAST-YEAR EXTENSION KEY-OPTIONS...
certify() {
    local issuer=(-cert "$3.pem")
    [[ $1 == "$3" ]] && issuer=(-selfsign)
    openssl genpkey -quiet "${@:6}" -out "$1.key"
    openssl req -new -key "$1.key" -subj "/O=$2" -out request
    openssl ca -batch -notext -config ca.cnf "${issuer[@]}" -keyfile "$3.key" -in request -extfile <(echo "$5") \
        -startdate 20200101000000Z -enddate "${4}0101000000Z" -out "$1.pem" 2>/dev/null
}

# sign SIGNER CMS-OPTIONS..., from standard input to standard output
sign() {
    local text
    text=$(cat)
    printf '%s\n/*SIGNATURE;\n' "$text"
    tr -d '\000-\037\177' <<<"$text" |
        openssl cms -sign -binary -nosmimecap -outform DER -signer "$1.pem" -inkey "$1.key" "${@:2}" | openssl base64
    echo 'ENDSEC;*/'
}

certify root "Example root" root 2120 $authority "${rsa[@]}"
certify office "Example office" root 2120 $authority,pathlen:0 "${p384[@]}"
certify architect "Example architect" root 2120 $person "${rsa[@]}"
certify engineer "Example engineer" office 2120 $person "${p256[@]}"
certify expired "Expired" root 2021 $person "${p256[@]}"
certify weak "Weak" root 2120 $person -algorithm RSA -pkeyopt rsa_keygen_bits:1024
certify friend "Issued by no authority" architect 2120 $person "${p256[@]}"
certify branch "Example branch" office 2120 $authority "${p256[@]}"
certify deep "Too far down" branch 2120 $person "${p256[@]}"
certify namesake "Example root" namesake 2120 $authority "${p256[@]}"
certify forger "Example architect" namesake 2120 $person "${p256[@]}"
certify server "TLS server" root 2120 extendedKeyUsage=serverAuth "${p256[@]}"
certify anything "Any purpose" root 2120 extendedKeyUsage=anyExtendedKeyUsage "${p256[@]}"
certify mailer "Mailer" root 2120 $'extendedKeyUsage=critical,emailProtection\ncertificatePolicies=critical,1.2.3' "${p256[@]}"
certify strange "Unknown condition" root 2120 1.2.3.4=critical,ASN1:NULL "${p256[@]}"
certify web "TLS authority" root 2120 $authority$'\nextendedKeyUsage=serverAuth' "${p256[@]}"
certify below_web "Below a TLS authority" web 2120 $person "${p256[@]}"
limits=$'\nnameConstraints=critical,permitted;email:example.org,excluded;dirName:barred\n[barred]\nO=barred'
certify limited "Limited authority" root 2120 "$authority$limits" "${p256[@]}"
certify inside "Inside" limited 2120 subjectAltName=email:a@example.org "${p256[@]}"
certify outside "Outside" limited 2120 subjectAltName=email:a@not-example.org "${p256[@]}"
certify barred "Barred" limited 2120 $person "${p256[@]}"
cat office.pem branch.pem >both.pem
cp root.pem "$tests"

plain=$root/$examples/na-sig001-not_signed.ifc signed=$examples/pass-sig001-signed.ifc
sign architect <"$plain" >"$signed"
sed s/Oak/Ash/ "$signed" >"$examples/fail-sig001-changed.ifc"
sed 20d "$signed" >"$examples/fail-sig001-line_lost.ifc"
sign engineer -certfile office.pem -md sha512 -keyid <"$signed" >"$tests/twice.ifc"
sign engineer -certfile office.pem -noattr <"$plain" >"$tests/no_attributes.ifc"
sign architect -md sha1 <"$plain" >"$tests/sha1.ifc"
sign architect -keyopt rsa_padding_mode:pss <"$plain" >"$tests/pss.ifc"
sign architect -nocerts <"$plain" >"$tests/no_certificate.ifc"
sign weak <"$plain" >"$tests/weak.ifc"
sign expired <"$plain" >"$tests/expired.ifc"
sign friend -certfile architect.pem <"$plain" >"$tests/no_authority.ifc"
sign deep -certfile both.pem <"$plain" >"$tests/too_deep.ifc"
sign forger -certfile namesake.pem <"$plain" >"$tests/forged.ifc"
for signer in server anything mailer strange; do sign $signer <"$plain" >"$tests/$signer.ifc"; done
for signer in inside outside barred; do sign $signer -certfile limited.pem <"$plain" >"$tests/$signer.ifc"; done
sign below_web -certfile web.pem <"$plain" >"$tests/below_web.ifc"
sed "s|^DATA;|&\n/* one */\n#90=IFCMATERIAL('Asbestos',\$,\$);\n/* two */|" "$plain" | sign architect >"$tests/comments.ifc"

# OpenSSL must trust just those signers that the tests expect to be trusted.
verifies() {
    sed '/^\/\*SIGNATURE;/,$d' "$tests/$1.ifc" | tr -d '\000-\037\177' >content
    sed '1,/^\/\*SIGNATURE;/d; $d' "$tests/$1.ifc" | openssl base64 -d |
        openssl cms -verify -binary -inform DER -content content -CAfile root.pem -no-CApath -no-CAstore &>/dev/null
}
for name in mailer inside comments no_attributes; do
    verifies $name || { echo "OpenSSL refuses $name" >&2 && exit 1; }
done
for name in server anything strange outside barred below_web expired no_authority too_deep forged; do
    ! verifies $name || { echo "OpenSSL trusts $name" >&2 && exit 1; }
done

signed_text() { sed '/^\/\*SIGNATURE;/,$d; /BEGIN CERTIFICATE/,$d' "$1"; }
for file in "$examples"/* "$tests"/*; do
    if [[ ${1-} != --check ]]; then
        cp "$file" "$root/$file"
    elif [[ ! -f $root/$file || $(signed_text "$file") != "$(signed_text "$root/$file")" ]]; then
        echo "stale: $file" >&2
        exit 1
    fi
done
