//! Cutting text at the places that lie outside every bracket.

use super::Source;
use crate::Refusal;
use crate::limits::{MAX_NESTING, too_deep};

fn partner(open: char) -> Option<char> {
    match open {
        '(' => Some(')'),
        '[' => Some(']'),
        '{' => Some('}'),
        '<' => Some('>'),
        _ => None,
    }
}

fn is_closing(c: char) -> bool {
    matches!(c, ')' | ']' | '}' | '>')
}

/// Refuses brackets that do not match, or that lie too deep.
pub(super) fn check(source: &Source) -> Result<(), Refusal> {
    let text = source.text();
    let mut open = Vec::new();
    for (at, c) in text.char_indices() {
        if let Some(close) = partner(c) {
            open.push((&text[at..=at], close));
            if open.len() > MAX_NESTING {
                return Err(source.refuse(&text[at..=at], too_deep()));
            }
        } else if is_closing(c) {
            let bracket = &text[at..=at];
            let message = match open.pop() {
                Some((_, close)) if close == c => continue,
                Some((first, _)) => {
                    format!("The bracket {} is not closed before this", source.quote(first))
                }
                None => "No bracket is open to be closed by this".into(),
            };
            return Err(source.refuse(bracket, format!("{message} {}.", source.quote(bracket))));
        }
    }
    let Some(&(bracket, _)) = open.last() else { return Ok(()) };
    let closed: String =
        source.original(text).chars().chain(open.iter().rev().map(|pair| pair.1)).collect();
    let refusal =
        source.refuse(bracket, format!("The bracket {} is not closed.", source.quote(bracket)));
    Err(refusal.suggest(source.offer(text, &closed, "")))
}

/// The characters outside every bracket, and the outermost brackets themselves, with their places.
pub(crate) fn top_level(text: &str) -> impl Iterator<Item = (usize, char)> {
    let mut depth = 0_usize;
    text.char_indices().filter(move |&(_, c)| {
        depth = depth.saturating_sub(is_closing(c).into());
        let is_outside = depth == 0;
        depth += usize::from(partner(c).is_some());
        is_outside
    })
}

/// The non-empty pieces between those of `separators` that lie outside every bracket, trimmed.
pub(crate) fn split<'t>(text: &'t str, separators: &str) -> Vec<&'t str> {
    let mut pieces = Vec::new();
    let mut start = 0;
    for (at, c) in
        top_level(text).filter(|&(_, c)| separators.contains(c)).chain([(text.len(), ' ')])
    {
        pieces.extend(Some(text[start..at].trim_ascii()).filter(|piece| !piece.is_empty()));
        start = at + c.len_utf8();
    }
    pieces
}

/// If `text` starts with one of `brackets`: what that encloses, trimmed, and what follows it.
pub(crate) fn bracketed<'t>(text: &'t str, brackets: &str) -> Option<(&'t str, &'t str)> {
    text.chars().next().filter(|&c| brackets.contains(c))?;
    let (end, _) = top_level(text).nth(1)?;
    Some((text[1..end].trim_ascii(), &text[end + 1..]))
}

/// What the brackets enclose, if all of `text` is in one pair of `brackets`.
pub(crate) fn inside<'t>(text: &'t str, brackets: &str) -> Option<&'t str> {
    bracketed(text, brackets).filter(|(_, rest)| rest.is_empty()).map(|(content, _)| content)
}
