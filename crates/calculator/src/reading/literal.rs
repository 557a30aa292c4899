//! Finding where an element's name ends.
//!
//! A label can contain anything, brackets, commas and symbols included, so there is no lexer for it. The
//! notation is asked about each start of the text, longest first. A start counts if it is exactly a
//! label, or if it is one word or one run of brackets that the notation understands, such as `(2,1)`.

use subgroup_engine::Element;
use subgroup_notation::Style;

use super::Reader;
use super::cursor::{refusal, run_of, starts_with_exponent, superscript};
use crate::calculation::Result;

/// Past this many bytes a label is looked for only where a bracket closes or an item of a list ends.
const MAX_FREE_LENGTH: usize = 64;
/// Asking the notation about a text takes about as long as this many products, and more for a long one.
const COST_OF_READING: u32 = 50;

pub(super) struct Literal {
    pub(super) element: Element,
    pub(super) length: usize,
    pub(super) is_one_line: bool,
    /// Why an exponent that follows may not apply as the writer meant.
    pub(super) note: Option<String>,
}

/// The shape of the text at which an element may start.
struct Shape {
    /// The length of the first word or run of brackets.
    token: usize,
    /// The lengths worth trying, ascending.
    ends: Vec<usize>,
}

impl Reader<'_> {
    /// The element whose name starts here, if there is one.
    pub(super) fn literal(&self) -> Result<Option<Literal>> {
        let text = self.cursor.rest();
        let Shape { token, ends } = Shape::of(text);
        // A set that was clicked together is a list of labels, and each is found at the first try.
        let item = ends
            .iter()
            .find(|&&end| [", ", "}", "⟩"].iter().any(|symbol| text[end..].starts_with(symbol)));
        if let Some(&end) = item
            && let Some(literal) = self.element_named(&text[..end], false)?
        {
            return Ok(Some(literal));
        }
        for (i, &end) in ends.iter().enumerate().rev() {
            let Some(literal) = self.element_named(&text[..end], end <= token)? else { continue };
            if !starts_with_exponent(&text[end..]) {
                return Ok(Some(literal));
            }
            return self.before_last_factor(literal, &ends[..i]).map(Some);
        }
        Ok(None)
    }

    /// In `rs²` the exponent belongs to s alone, even when `rs` is a label.
    fn before_last_factor(&self, whole: Literal, ends: &[usize]) -> Result<Literal> {
        let text = &self.cursor.rest()[..whole.length];
        for &end in ends.iter().rev().filter(|_| !self.calculation.is_additive) {
            if let Some(first) = self.element_named(&text[..end], true)?
                && let Some(last) = self.element_named(text[end..].trim_start(), true)?
                && self.calculation.group.mul(first.element, last.element) == whole.element
            {
                return Ok(first);
            }
        }
        let is_compound = text.contains(")(") || text.starts_with(['-', '−']);
        Ok(Literal {
            note: is_compound.then(|| format!("The exponent applies to the whole of {text}.")),
            ..whole
        })
    }

    fn element_named(&self, text: &str, leniently: bool) -> Result<Option<Literal>> {
        let (notation, style) = (self.calculation.notation, self.calculation.context.style);
        self.calculation.reserve(COST_OF_READING + 2 * text.len() as u32, 1)?;
        // With elements written as numbers, [1, 2] is a commutator.
        let leniently = leniently && !(style == Style::Index && text.starts_with('['));
        let Ok(element) = notation.element(text, style) else { return Ok(None) };
        self.calculation.reserve(self.calculation.group.degree(), 1)?;
        let is_label = |style| notation.label(element, style) == text;
        let is_exact = is_label(style);
        let is_one_line =
            !is_exact && text.len() > 1 && notation.points().is_some() && is_label(Style::OneLine);
        Ok((is_exact || leniently).then_some(Literal {
            element,
            length: text.len(),
            is_one_line,
            note: None,
        }))
    }

    /// Why the word or brackets that start here are not an element, in the notation's words.
    pub(super) fn refuse_literal<T>(&self) -> Result<T> {
        let (start, length) = (self.cursor.at, Shape::of(self.cursor.rest()).token);
        match self
            .calculation
            .notation
            .element(&self.cursor.rest()[..length], self.calculation.context.style)
        {
            Err(reason) if length > 0 => Err(refusal(reason.message, start..start + length)),
            _ => self.cursor.refuse_here("An element or a set is needed here."),
        }
    }

    /// Whether a bracket that contains only several numbers starts here: a cycle, a tuple or a matrix.
    pub(super) fn sees_list_of_numbers(&self) -> bool {
        let inside = self.cursor.rest().get(1..).unwrap_or("");
        let numbers = run_of(inside, |c| c.is_ascii_digit() || " ,;".contains(c));
        numbers.trim().contains([' ', ',', ';'])
    }
}

impl Shape {
    fn of(text: &str) -> Self {
        let mut shape = Self { token: 0, ends: Vec::new() };
        let (mut depth, mut in_token, mut in_item) = (0_u32, true, true);
        let mut characters = text.char_indices().peekable();
        while let Some((i, c)) = characters.next().filter(|&(i, _)| in_item || i < MAX_FREE_LENGTH)
        {
            let (end, next) = (i + c.len_utf8(), characters.peek().map(|&(_, next)| next));
            in_token &= depth > 0 || continues_token(&text[..i], c);
            match c {
                '(' | '[' | '{' => depth += 1,
                ')' | ']' | '}' => depth = depth.saturating_sub(1),
                _ => {}
            }
            let ends_item = depth == 0 && next.is_none_or(|next| ",)]}⟩>∘*^∪∩".contains(next));
            if in_token && (depth == 0 || next.is_none()) {
                shape.token = end;
            }
            let is_likely =
                ends_item || (depth == 0 && in_token) || (!in_token && end <= MAX_FREE_LENGTH);
            if is_likely && !c.is_whitespace() && !next.is_some_and(|next| are_one_number(c, next))
            {
                shape.ends.push(end);
            }
            in_item &= !ends_item && (in_token || end < 16 * MAX_FREE_LENGTH);
        }
        shape
    }
}

/// Whether `c`, outside any bracket, belongs to the same word or run of brackets as `before`.
fn continues_token(before: &str, c: char) -> bool {
    match c {
        '(' => before.is_empty() || before.ends_with(')'),
        '[' => before.is_empty() || before == "p",
        '-' | '−' => before.is_empty(),
        _ => (c.is_alphanumeric() && superscript(c).is_none()) || c == '_',
    }
}

/// A name never ends in the middle of a number, be it plain, raised or lowered.
fn are_one_number(c: char, next: char) -> bool {
    let kind = |c: char| c.is_numeric().then(|| (c.is_ascii(), superscript(c).is_some()));
    kind(c).is_some() && kind(c) == kind(next)
}
