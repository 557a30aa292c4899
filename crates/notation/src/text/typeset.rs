//! Writing mathematics in Unicode.

use super::Source;
use super::characters::{SCRIPTED, SUBSCRIPTS, SUPERSCRIPTS, translate};

/// A name with a number below it, such as S₄.
pub(crate) fn subscript(name: &str, n: u64) -> String {
    scripted(&format!("{name}_{n}"))
}

/// `name` to a power, which is left out if it is 1. The zeroth power is empty.
pub(crate) fn power(name: &str, exponent: u64) -> String {
    match exponent {
        0 => String::new(),
        1 => name.into(),
        _ => [name, &scripted(&format!("^{exponent}"))].concat(),
    }
}

/// Sets text in any spelling as it would be printed: `a^{-1}\sigma_2` as a⁻¹σ₂.
pub(crate) fn prettify(text: &str) -> String {
    scripted(Source::new(text).text())
        .replace('<', "⟨")
        .replace('>', "⟩")
        .replace('-', "−")
        .replace('\n', " ")
}

/// Raises the numbers that follow `^`, and lowers those that follow `_`.
fn scripted(text: &str) -> String {
    let mut result = String::new();
    let mut scripts = "";
    for (at, c) in text.char_indices() {
        let is_before_number =
            || text[at + 1..].trim_start_matches('-').starts_with(|c: char| c.is_ascii_digit());
        if matches!(c, '^' | '_') && is_before_number() {
            scripts = if c == '^' { SUPERSCRIPTS } else { SUBSCRIPTS };
            continue;
        }
        if !c.is_ascii_digit() && !text[..at].ends_with(['^', '_']) {
            scripts = "";
        }
        result.push(translate(c, SCRIPTED, scripts).unwrap_or(c));
    }
    result
}

/// `text` cut down to `length` characters, with an ellipsis for its middle.
pub(crate) fn elide(text: &str, length: usize) -> String {
    let count = text.chars().count();
    if count <= length {
        return text.into();
    }
    text.chars().take(length - 6).chain(['…']).chain(text.chars().skip(count - 5)).collect()
}

/// "1 point", "4 points".
pub(crate) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// 12,000,000.
pub(crate) fn with_commas(n: usize) -> String {
    if n < 1000 { n.to_string() } else { format!("{},{:03}", with_commas(n / 1000), n % 1000) }
}

pub(crate) fn join(
    items: impl IntoIterator<Item = impl std::fmt::Display>,
    separator: &str,
) -> String {
    // The items' type is erased, so that the download has one copy of the loop.
    fn append(text: &mut String, separator: &str, item: &dyn std::fmt::Display) {
        *text += &format!("{separator}{item}");
    }
    let mut text = String::new();
    for (i, item) in items.into_iter().enumerate() {
        append(&mut text, if i == 0 { "" } else { separator }, &item);
    }
    text
}
