//! Tests on single words.

use super::plain_text::plain;

/// Whether `word` is in `list`, in either case.
pub(crate) fn is_among(word: &str, list: &[&str]) -> bool {
    list.iter().any(|entry| entry.eq_ignore_ascii_case(word))
}

pub(crate) fn is_number(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

pub(crate) fn is_identity_name(text: &str) -> bool {
    is_among(text, &["e", "1", "id", "identity", "ε", "ι", "()"]) || text == "I"
}

/// What all spellings of `text` have in common.
pub(crate) fn skeleton(text: &str) -> String {
    plain(text).replace([' ', '\n', '_'], "").replace(['·', '∘'], "*").replace("**", "^")
}
