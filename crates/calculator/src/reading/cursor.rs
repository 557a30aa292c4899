//! A position in the line, and the symbols and numbers that can be read there.

use std::ops::Range;

use subgroup_notation::Refusal;
use subgroup_text::Script;

use crate::calculation::Result;

pub(super) const MINUS: &[&str] = &["-", "−"];

/// Always rests on a character that is not a space, or at the end.
#[derive(Clone, Copy)]
pub(super) struct Cursor<'a> {
    text: &'a str,
    pub(super) at: usize,
}

pub(super) fn refusal(message: String, span: Range<usize>) -> Refusal {
    Refusal { message, span: Some(span), ..Refusal::default() }
}

/// The digit that `c` is, if it is a raised one.
pub(super) fn superscript(c: char) -> Option<char> {
    Script::Super.read(c).filter(char::is_ascii_digit)
}

pub(super) fn starts_with_exponent(text: &str) -> bool {
    text.trim_start().starts_with(|c| c == '^' || c == '⁻' || superscript(c).is_some())
}

/// The longest start of `text` whose characters all pass `test`.
pub(super) fn run_of(text: &str, test: impl Fn(char) -> bool) -> &str {
    &text[..text.find(|c| !test(c)).unwrap_or(text.len())]
}

impl<'a> Cursor<'a> {
    pub(super) fn new(text: &'a str) -> Self {
        let mut cursor = Self { text, at: 0 };
        cursor.advance(0);
        cursor
    }

    pub(super) fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    pub(super) fn slice(&self, span: &Range<usize>) -> &'a str {
        &self.text[span.clone()]
    }

    pub(super) fn advance(&mut self, bytes: usize) {
        self.at = self.text.len() - self.text[self.at + bytes..].trim_start().len();
    }

    pub(super) fn end_of_last(&self) -> usize {
        self.text[..self.at].trim_end().len()
    }

    pub(super) fn sees(mut self, symbols: &[&str]) -> bool {
        self.eat(symbols)
    }

    pub(super) fn eat(&mut self, symbols: &[&str]) -> bool {
        let Some(symbol) = symbols.iter().find(|&symbol| self.rest().starts_with(symbol)) else {
            return false;
        };
        self.advance(symbol.len());
        true
    }

    pub(super) fn expect(&mut self, symbols: &[&str]) -> Result<()> {
        if self.eat(symbols) {
            Ok(())
        } else {
            self.refuse_here(&format!("A “{}” is needed here.", symbols[0]))
        }
    }

    pub(super) fn refuse_here<T>(&self, message: &str) -> Result<T> {
        let length = self.rest().chars().next().map_or(0, char::len_utf8);
        Err(refusal(message.into(), self.at..self.at + length))
    }

    pub(super) fn is_between_digits(&self) -> bool {
        let is_digit = |c: char| c.is_ascii_digit();
        self.rest().starts_with(is_digit) && self.text[..self.at].trim_end().ends_with(is_digit)
    }

    pub(super) fn digits(&mut self) -> Result<&'a str> {
        let digits = run_of(self.rest(), |c| c.is_ascii_digit());
        if digits.is_empty() {
            return self.refuse_here("A whole number is needed here.");
        }
        self.advance(digits.len());
        Ok(digits)
    }

    /// `^3`, `^-1`, `^{-1}`, `^(-1)` or `⁻¹`, if one is next.
    pub(super) fn exponent(&mut self) -> Result<Option<i64>> {
        if !starts_with_exponent(self.rest()) {
            return Ok(None);
        }
        if !self.eat(&["^"]) {
            let negative = self.eat(&["⁻"]);
            let raised = run_of(self.rest(), |c| superscript(c).is_some());
            let digits: String = raised.chars().filter_map(superscript).collect();
            let exponent = self.signed(negative, &digits)?;
            self.advance(raised.len());
            return Ok(Some(exponent));
        }
        let closer = [("{", "}"), ("(", ")")].into_iter().find(|(opener, _)| self.eat(&[opener]));
        let exponent = self.integer()?;
        closer.map_or(Ok(()), |(_, closer)| self.expect(&[closer]))?;
        Ok(Some(exponent))
    }

    pub(super) fn integer(&mut self) -> Result<i64> {
        let negative = self.eat(MINUS);
        let digits = run_of(self.rest(), |c| c.is_ascii_digit());
        let integer = self.signed(negative, digits)?;
        self.advance(digits.len());
        Ok(integer)
    }

    fn signed(&self, negative: bool, digits: &str) -> Result<i64> {
        if !(1..=18).contains(&digits.len()) {
            return self.refuse_here(
                "An exponent is a whole number of at most 18 digits. To conjugate, write conjugate(x, g).",
            );
        }
        let magnitude = digits.bytes().fold(0, |n, digit| 10 * n + i64::from(digit - b'0'));
        Ok(if negative { -magnitude } else { magnitude })
    }
}
