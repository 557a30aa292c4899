//! A place in the line, and the signs and numbers that can be read there.

use std::ops::Range;

use crate::calculation::{Result, refusal};

pub(super) const MINUS: &[&str] = &["-", "−"];
const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

/// Always rests on a character that is not a space, or at the end.
#[derive(Clone, Copy)]
pub(super) struct Cursor<'a> {
    text: &'a str,
    pub(super) at: usize,
}

pub(super) fn superscript(c: char) -> Option<usize> {
    SUPERSCRIPTS.iter().position(|&digit| digit == c)
}

pub(super) fn starts_with_exponent(text: &str) -> bool {
    text.trim_start().starts_with(|c| c == '^' || c == '⁻' || superscript(c).is_some())
}

/// The longest start of `text` whose characters all pass `test`.
pub(super) fn run_of<'a>(text: &'a str, test: &dyn Fn(char) -> bool) -> &'a str {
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

    pub(super) fn sees(mut self, signs: &[&str]) -> bool {
        self.eat(signs)
    }

    pub(super) fn eat(&mut self, signs: &[&str]) -> bool {
        let sign = signs.iter().find(|&sign| self.rest().starts_with(sign));
        sign.inspect(|sign| self.advance(sign.len())).is_some()
    }

    pub(super) fn expect(&mut self, signs: &[&str]) -> Result<()> {
        if self.eat(signs) {
            Ok(())
        } else {
            self.refuse_here(&format!("A “{}” is needed here.", signs[0]))
        }
    }

    pub(super) fn refuse_here<T>(&self, message: &str) -> Result<T> {
        let length = self.rest().chars().next().map_or(0, char::len_utf8);
        Err(refusal(message.into(), Some(self.at..self.at + length)))
    }

    pub(super) fn is_between_digits(&self) -> bool {
        let is_digit = |c: char| c.is_ascii_digit();
        self.rest().starts_with(is_digit) && self.text[..self.at].trim_end().ends_with(is_digit)
    }

    pub(super) fn digits(&mut self) -> Result<&'a str> {
        let digits = run_of(self.rest(), &|c| c.is_ascii_digit());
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
            let raised = run_of(self.rest(), &|c| superscript(c).is_some());
            let digits: String = raised
                .chars()
                .filter_map(superscript)
                .map(|d| char::from(b'0' + d as u8))
                .collect();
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
        let digits = run_of(self.rest(), &|c| c.is_ascii_digit());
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
