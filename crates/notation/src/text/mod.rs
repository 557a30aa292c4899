//! Text in its many spellings, brought to one.
//!
//! The parsers work on slices of that one spelling. A slice's address tells where it came from, so
//! any of them can be pointed at or replaced in what the user wrote.

mod brackets;
mod characters;
mod latex;
mod look_alikes;
mod normalise;
mod plain_text;
mod typeset;

use std::ops::Range;

pub(crate) use brackets::{bracketed, inside, split, top_level};
pub(crate) use look_alikes::is_letter;
pub(crate) use normalise::TABLE_MARK;
pub(crate) use plain_text::{Character, Markup, plain_text};
pub(crate) use typeset::{counted, elide, join, power, prettify, subscript, with_commas};

use crate::limits::{MAX_TEXT_BYTES, check_size};
use crate::{Refusal, Suggestion};

pub(crate) struct Source<'a> {
    original: &'a str,
    normal: String,
    /// For each byte of `normal`, the bytes of `original` that it stands for.
    origins: Vec<Range<u32>>,
}

impl<'a> Source<'a> {
    pub(crate) fn new(original: &'a str) -> Self {
        let (normal, origins) = normalise::normalise(original);
        Self { original, normal, origins }
    }

    /// A source that is short and shallow enough for the parsers, and whose brackets match.
    pub(crate) fn checked(original: &'a str) -> Result<Self, Refusal> {
        check_size("text", original.len(), MAX_TEXT_BYTES)?;
        let source = Self::new(original);
        brackets::check(&source)?;
        Ok(source)
    }

    pub(crate) fn text(&self) -> &str {
        self.normal.trim_ascii()
    }

    /// The original bytes of `part`, if it is a slice of [`Self::text`].
    fn span(&self, part: &str) -> Option<Range<usize>> {
        let start = part.as_ptr().addr().checked_sub(self.normal.as_ptr().addr())?;
        let origins = self.origins.get(start..start.checked_add(part.len())?)?;
        let first =
            self.origins.get(start).map_or(self.original.len(), |origin| origin.start as usize);
        Some(first..origins.last().map_or(first, |origin| origin.end as usize))
    }

    /// What stands before `part`, `part` itself and what follows it, as the user wrote them.
    pub(crate) fn around(&self, part: &str) -> [&'a str; 3] {
        let span = self.span(part).unwrap_or(0..self.original.len());
        [&self.original[..span.start], &self.original[span.clone()], &self.original[span.end..]]
    }

    pub(crate) fn original(&self, part: &str) -> &'a str {
        self.around(part)[1]
    }

    /// `part` as the user wrote it, short enough for a message.
    pub(crate) fn quote(&self, part: &str) -> String {
        elide(self.original(part), 40)
    }

    pub(crate) fn refuse(&self, part: &str, message: impl Into<String>) -> Refusal {
        Refusal { span: self.span(part), ..Refusal::new(message) }
    }

    /// Refuses the first character of `rest`.
    pub(crate) fn unexpected(&self, rest: &str, expected: &str) -> Refusal {
        match first_character(rest) {
            "" => self.refuse(rest, format!("Expected {expected} here.")),
            found => self
                .refuse(found, format!("Expected {expected}, but found “{}”.", self.quote(found))),
        }
    }

    /// The whole input, with `new` in place of `part`.
    pub(crate) fn replacing(&self, part: &str, new: &str) -> String {
        let [before, _, after] = self.around(part);
        [before, new, after].concat()
    }

    /// Offers `new` in place of `part`, with a remark on it if there is one.
    pub(crate) fn offer(&self, part: &str, new: &str, remark: &str) -> Suggestion {
        let label =
            [elide(new, 60).as_str(), if remark.is_empty() { "" } else { ", " }, remark].concat();
        Suggestion { label, text: self.replacing(part, new) }
    }

    /// The value of a run of digits.
    pub(crate) fn number(&self, digits: &str) -> Result<u64, Refusal> {
        // Leaves room for the small multiples that orders are made of.
        const LARGEST: u64 = 1_000_000_000_000_000_000;
        let (_, rest) = take_digits(digits);
        if digits.is_empty() || !rest.is_empty() {
            return Err(self.unexpected(rest, "a whole number"));
        }
        let number = digits.parse().ok().filter(|&number| number <= LARGEST);
        number.ok_or_else(|| {
            self.refuse(digits, format!("{} is past the limit on numbers.", self.quote(digits)))
        })
    }

    /// The value of a run of digits that may follow a sign.
    pub(crate) fn integer(&self, text: &str) -> Result<i64, Refusal> {
        let magnitude =
            self.number(text.strip_prefix(['-', '+']).unwrap_or(text).trim_ascii())? as i64;
        Ok(if text.starts_with('-') { -magnitude } else { magnitude })
    }
}

pub(crate) fn first_character(text: &str) -> &str {
    &text[..text.chars().next().map_or(0, char::len_utf8)]
}

/// The longest start of `text` whose characters pass `test`, and the rest.
pub(crate) fn take_while(text: &str, test: fn(char) -> bool) -> (&str, &str) {
    text.split_at(text.find(|c| !test(c)).unwrap_or(text.len()))
}

pub(crate) fn take_digits(text: &str) -> (&str, &str) {
    take_while(text, |c| c.is_ascii_digit())
}

/// The name that `text` starts with, such as `x_1`, and the rest. The name may be empty.
pub(crate) fn take_name(text: &str) -> (&str, &str) {
    if !text.starts_with(is_letter) {
        return text.split_at(0);
    }
    take_while(text, |c| is_letter(c) || c.is_ascii_digit() || c == '_')
}

pub(crate) fn is_number(text: &str) -> bool {
    !text.is_empty() && take_digits(text).1.is_empty()
}

/// Whether `word` is in a list with spaces between its entries, in either case.
pub(crate) fn is_among(word: &str, list: &str) -> bool {
    list.split(' ').any(|entry| entry.eq_ignore_ascii_case(word))
}

/// The non-empty pieces of `text` between any of `separators`, whatever the brackets.
pub(crate) fn pieces<'t>(text: &'t str, separators: &str) -> Vec<&'t str> {
    text.split(|c| separators.contains(c)).filter(|piece| !piece.is_empty()).collect()
}

/// What all spellings of `text` have in common.
pub(crate) fn skeleton(text: &str) -> String {
    Source::new(text).text().chars().filter(|c| !matches!(c, ' ' | '\n' | '_')).collect()
}
