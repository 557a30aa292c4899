//! Finds the labels of a table in a line. They may contain any character, as `a+b`, `{1}` and
//! `turn left` do, so they are set aside before the rest is cut into tokens.

use std::cmp::Reverse;

use subgroup_notation::Style;
use subgroup_notation::syntax::{Gap, Mode, Source, Span, Token, TokenKind, tokenize};

use super::evaluator::Evaluator;
use crate::calculation::Result;

/// What can come just before an operand.
const BEFORE_OPERAND: &str = "([{⟨<,;∘◦*·×=≠|/∪∩&:∈↦";

/// Where the backslash of `G \ H` or `G\H` is. LaTeX would drop it, and leave a product.
fn backslash_between_sets(text: &str) -> Option<usize> {
    text.match_indices('\\').map(|(at, _)| at).find(|&at| {
        let before = text[..at].trim_end();
        let stem = before.trim_end_matches(|c: char| c.is_numeric() || c == '_');
        let ends_set = stem.ends_with(|c: char| c.is_uppercase() || ">⟩})'′".contains(c));
        // Not the start of a command such as `\Aut`, or of a set in `\{`.
        let after = &text[at + 1..];
        let is_command = after.starts_with('{')
            || after.chars().take(2).filter(char::is_ascii_alphabetic).count() == 2;
        let starts_set =
            after.trim_start().starts_with(|c: char| c.is_uppercase() || "<⟨{".contains(c));
        ends_set && starts_set && !is_command
    })
}

impl Evaluator<'_> {
    /// The tokens of a part of the line, with each label of a table as one.
    pub(super) fn tokens_with_labels(&self, span: &Span) -> Result<Vec<Token>> {
        self.calculation.reserve(span.len() as u32, 4)?;
        let mut tokens = Vec::new();
        let mut start = span.start;
        for label in self.label_spans(span)? {
            tokens.extend(self.tokens_between_labels(start..label.start)?);
            let is_spaced = self.source.text()[..label.start].ends_with(char::is_whitespace);
            let before = if is_spaced { Gap::Space } else { Gap::None };
            start = label.end;
            tokens.push(Token { kind: TokenKind::Label, span: label, before });
        }
        tokens.extend(self.tokens_between_labels(start..span.end)?);
        Ok(tokens)
    }

    fn tokens_between_labels(&self, span: Span) -> Result<Vec<Token>> {
        if let Some(at) = backslash_between_sets(self.source.slice(&span)) {
            let message = "“\\” has no meaning between sets. For cosets, write cosets(H) or \
                           right cosets(H).";
            return Err(self.source.refuse(&(span.start + at..span.start + at + 1), message));
        }
        Ok(tokenize(self.source, span, Mode::Calculator))
    }

    /// Where the labels are that are not single tokens. The longest that fits is taken.
    fn label_spans(&self, span: &Span) -> Result<Vec<Span>> {
        let c = &self.calculation;
        if !c.notation.has_free_labels() || matches!(c.context.style, Style::Index | Style::Letter)
        {
            return Ok(Vec::new());
        }
        let text = self.source.slice(span);
        c.reserve(c.group.order(), 1 + text.len() as u32 / 16)?;
        let mut labels: Vec<_> = c.group.elements().map(|x| c.label(x)).collect();
        labels.retain(|label| !label.is_empty() && text.contains(label) && !is_one_word(label));
        labels.sort_by_key(|label| Reverse(label.len()));

        let mut spans = Vec::new();
        // Where the last label ended.
        let mut end = 0;
        for (at, _) in text.char_indices() {
            if at < end {
                continue;
            }
            let fits = |label: &&String| {
                text[at..].starts_with(*label)
                    && can_start(label, &text[end..at], end > 0)
                    && !is_inside_a_number(label, &text[at + label.len()..])
            };
            if let Some(label) = labels.iter().find(fits) {
                end = at + label.len();
                spans.push(span.start + at..span.start + end);
            }
        }
        Ok(spans)
    }
}

fn is_one_word(label: &str) -> bool {
    let source = Source::new(label);
    match &tokenize(source, source.span(), Mode::Calculator)[..] {
        [Token { kind: TokenKind::Name(_) | TokenKind::Number(_), span, .. }] => {
            *span == source.span()
        }
        _ => false,
    }
}

/// Whether `label` can come after `before`, which is the text since the last label or the start.
fn can_start(label: &str, before: &str, follows_a_label: bool) -> bool {
    if before.trim_end_matches([' ', '-', '−', '(', '{']).ends_with('^') {
        return false;
    }
    if label.starts_with(char::is_alphanumeric) {
        return !before.ends_with(char::is_alphanumeric);
    }
    if label.starts_with(['(', '[', '{']) {
        return true;
    }
    // It starts like an operator, so it is a label only where no operator can be.
    match before.trim_end().chars().last() {
        Some(last) => BEFORE_OPERAND.contains(last) || before.trim_end().ends_with("->"),
        None => !follows_a_label,
    }
}

/// Whether one number, be it plain or raised, runs on from `before` into `after`.
pub(super) fn is_inside_a_number(before: &str, after: &str) -> bool {
    match (before.chars().last(), after.chars().next()) {
        (Some(a), Some(b)) => a.is_numeric() && b.is_numeric() && a.is_ascii() == b.is_ascii(),
        _ => false,
    }
}
