//! A LaTeX matrix of one row is read as a list of images. In round brackets it is printed just as a
//! cycle is, so that is offered too.

use super::script::tokens_of;
use crate::refusal::Suggestion;
use crate::syntax::{Bracket, Source, Span, Token, TokenKind};
use crate::text::join;

/// The text with each such matrix written as a cycle, if it has any.
pub(super) fn suggestion(text: &str) -> Option<Suggestion> {
    if !text.contains("\\begin") {
        return None;
    }
    let source = Source::new(text);
    let tokens = tokens_of(source).ok()?;
    let edits: Vec<_> = (0..tokens.len()).filter_map(|i| cycle(source, &tokens[i..])).collect();
    if edits.is_empty() {
        return None;
    }
    Some(source.offer_edited(&source.span(), &edits, "as cycles"))
}

/// The span and the cycle of the matrix that `tokens` start with.
fn cycle(source: Source, tokens: &[Token]) -> Option<(Span, String)> {
    let first = tokens.first()?;
    let has_own_brackets = source.slice(&first.span).contains("{pmatrix}");
    let (bracket, rest) = match &tokens[1..] {
        rest if has_own_brackets => (Bracket::Square, rest),
        [begin, rest @ ..]
            if first.kind == TokenKind::Open(Bracket::Round)
                && source.slice(&begin.span).contains("\\begin") =>
        {
            (Bracket::Round, rest)
        }
        _ => return None,
    };
    let is_point = |token: &&Token| matches!(token.kind, TokenKind::Number(_) | TokenKind::Name(_));
    let length =
        rest.iter().position(|token| !is_point(&token) && token.kind != TokenKind::Comma)?;
    let points: Vec<&Token> = rest[..length].iter().filter(is_point).collect();
    let last = rest.get(length + usize::from(bracket == Bracket::Round))?;
    let is_one_row = rest[length].kind == TokenKind::Close(Bracket::Square)
        && last.kind == TokenKind::Close(bracket)
        && points.len() > 1;
    let points = join(points.iter().map(|point| source.slice(&point.span)), ",");
    is_one_row.then(|| (first.span.start..last.span.end, format!("({points})")))
}
