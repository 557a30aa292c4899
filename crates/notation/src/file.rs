//! From the bytes of a file to its text.

use crate::limits::check_file_size;
use crate::refusal::Refusal;

/// What Windows-1252 has at 0x80 to 0x9F. Elsewhere it agrees with Unicode.
const WINDOWS_1252: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

/// Decodes UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark, for
/// [`read`](crate::read).
pub fn decode_file(bytes: &[u8]) -> Result<String, Refusal> {
    check_file_size(bytes.len())?;
    let text = match bytes {
        [b'P', b'K', 3, 4, ..] | [0xd0, 0xcf, 0x11, 0xe0, ..] => {
            return Err(Refusal::new(
                "This is a workbook or an archive. Save the table as CSV, or paste its cells.",
            ));
        }
        [0xff, 0xfe, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xfe, 0xff, rest @ ..] => utf16(rest, u16::from_be_bytes),
        _ if has_zeros_from(bytes, 1) => utf16(bytes, u16::from_le_bytes),
        _ if has_zeros_from(bytes, 0) => utf16(bytes, u16::from_be_bytes),
        _ => {
            let bytes = bytes.strip_prefix(b"\xef\xbb\xbf").unwrap_or(bytes);
            match str::from_utf8(bytes) {
                Ok(text) => Some(text.to_owned()),
                Err(_) => Some(bytes.iter().map(windows_1252).collect()),
            }
        }
    };
    // Old programs end a file with padding or with Ctrl-Z.
    match text.as_deref().map(|text| text.trim_end_matches(['\0', '\x1a'])) {
        Some(text) if !text.contains('\0') => Ok(text.to_owned()),
        _ => Err(Refusal::new(
            "This is not a text file. Save the table as CSV or as plain text, in UTF-8.",
        )),
    }
}

/// UTF-16 without a mark shows itself by a zero in every other byte.
fn has_zeros_from(bytes: &[u8], first: usize) -> bool {
    bytes.iter().skip(first).step_by(2).filter(|&&byte| byte == 0).count() * 4 > bytes.len()
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Option<String> {
    let (pairs, []) = bytes.as_chunks() else { return None };
    char::decode_utf16(pairs.iter().map(|&pair| unit(pair))).map(Result::ok).collect()
}

fn windows_1252(&byte: &u8) -> char {
    WINDOWS_1252.chars().nth(byte.wrapping_sub(0x80).into()).unwrap_or(byte.into())
}
