//! Numbers and labels as people read them. Every crate that writes text shares these.
//!
//! Internal to the app: see "What stays stable" in `docs/architecture.md`.

mod script;

use std::fmt::Display;

pub use script::Script;

/// A whole number with its thousands separated: "1,455".
pub fn with_commas(number: impl Display) -> String {
    let digits = number.to_string();
    let mut text = String::new();
    for (i, digit) in digits.chars().enumerate() {
        if text.ends_with(|c: char| c.is_ascii_digit()) && (digits.len() - i).is_multiple_of(3) {
            text.push(',');
        }
        text.push(digit);
    }
    text
}

/// A number with its noun: "1 class", "1,593 classes".
pub fn counted(number: impl Display, noun: &str) -> String {
    let number = with_commas(number);
    let ending = if number == "1" {
        ""
    } else if noun.ends_with('s') {
        "es"
    } else {
        "s"
    };
    format!("{number} {noun}{ending}")
}

/// At most `limit` characters of `text`, and an ellipsis if there was more.
pub fn shortened(text: &str, limit: usize) -> String {
    match text.char_indices().nth(limit) {
        Some((cut, _)) => format!("{}…", text[..cut].trim_end()),
        None => text.to_owned(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn thousands_are_separated() {
        let texts = [0, 999, 1000, -100, -123_456, 29_594_446].map(with_commas);
        assert_eq!(texts, ["0", "999", "1,000", "-100", "-123,456", "29,594,446"]);
    }

    #[test]
    fn nouns_agree_with_their_numbers() {
        assert_eq!(counted(1, "class"), "1 class");
        assert_eq!(counted(1593, "class"), "1,593 classes");
        assert_eq!(counted(0, "subgroup"), "0 subgroups");
    }

    #[test]
    fn long_text_is_cut_between_characters() {
        assert_eq!(shortened("C₂ × C₂", 3), "C₂…");
        assert_eq!(shortened("C₂", 2), "C₂");
    }
}
