//! The name of an uploaded file, as clients really write it in `Content-Disposition`. multer reads only UTF-8, and
//! no `filename*`.

use encoding_rs::Encoding;
use percent_encoding::percent_decode;

use crate::spf::plain_text;

/// `filename*` comes first (RFC 6266, clause 4.3). A plain `filename` may be in the code page of the client's system.
pub fn file_name(header: &[u8]) -> Option<String> {
    let named = |wanted: &str| parameters(header).find(|(name, _)| name.eq_ignore_ascii_case(wanted.as_bytes()));
    let extended = named("filename*").and_then(|(_, value)| extended_value(value));
    extended.or_else(|| Some(plain_text(named("filename")?.1).replace("\\\"", "\"")))
}

/// `UTF-8'ja'%E5%A3%81.ifc` (RFC 8187).
fn extended_value(value: &[u8]) -> Option<String> {
    let mut parts = value.splitn(3, |&byte| byte == b'\'');
    let (encoding, encoded) = (Encoding::for_label(parts.next()?)?, parts.nth(1)?);
    Some(encoding.decode_without_bom_handling(&Vec::from_iter(percent_decode(encoded))).0.into_owned())
}

/// Each name and value, without the quotes. Backslashes stay, since browsers do not escape those of a path.
fn parameters(mut rest: &[u8]) -> impl Iterator<Item = (&[u8], &[u8])> {
    std::iter::from_fn(move || {
        let equals = memchr::memchr(b'=', rest)?;
        let name = rest[..equals].rsplit(|&byte| byte == b';').next()?.trim_ascii();
        let value;
        (value, rest) = match rest[equals + 1..].trim_ascii_start() {
            [b'"', quoted @ ..] => {
                let ends_value = |&quote: &usize| matches!(quoted[quote + 1..].trim_ascii_start(), [] | [b';', ..]);
                quoted.split_at(memchr::memchr_iter(b'"', quoted).find(ends_value)?)
            }
            bare => {
                let (value, after) = bare.split_at(memchr::memchr(b';', bare).unwrap_or(bare.len()));
                (value.trim_ascii_end(), after)
            }
        };
        Some((name, value))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_form_of_a_name_is_read() {
        let cases: [(&[u8], _); 9] = [
            (br#"form-data; name="a"; filename="b;c=d.ifc""#, Some("b;c=d.ifc")),
            (b"Form-Data;NAME=a;FileName=b.ifc ; size=3", Some("b.ifc")),
            (br#"form-data; filename="C:\models\6\" wall.ifc""#, Some(r#"C:\models\6" wall.ifc"#)),
            (b"form-data; filename=\"Geb\xE4ude.ifc\"", Some("Gebäude.ifc")),
            (b"form-data; filename=\"\x83\x82\x83\x66\x83\x8B.ids\"", Some("モデル.ids")),
            (b"form-data; name=a; filename*=UTF-8''%E5%A3%81.ifc", Some("壁.ifc")),
            (b"form-data; filename=\"_.ifc\"; filename*=iso-8859-1'de'%E4.ifc", Some("ä.ifc")),
            (b"form-data; filename*=unknown''a.ifc; filename=b.ifc", Some("b.ifc")),
            (br#"form-data; name="a; filename=b""#, None),
        ];
        for (header, name) in cases {
            assert_eq!(file_name(header).as_deref(), name, "{}", header.escape_ascii());
        }
    }
}
