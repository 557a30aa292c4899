//! The parser's position among the tokens, and what it can see from there.

use super::brackets::Pair;
use super::scope::{Level, Scope};
use super::source::Source;
use super::token::{Bracket, Gap, Mode, Operator, Span, Token, TokenKind};
use super::tree::{Kind, Node};
use crate::refusal::Refusal;

pub(super) fn is_prefix(operator: Operator) -> bool {
    use Operator::*;
    matches!(operator, Minus | Plus | PlusMinus | Tilde | Root | Underscore)
}

/// Whether `operator` can stand with no operand after it, as in `Z8*`.
pub(super) fn can_stand_alone(operator: Operator) -> bool {
    use Operator::*;
    matches!(operator, Star | Dot | Compose | Times | Plus | Minus)
}

/// Some tokens, and how far they have been read.
pub(super) struct Parser<'a> {
    pub source: Source<'a>,
    pub tokens: &'a [Token],
    pub pairs: Vec<Pair>,
    /// The index of the first token that is not yet in a node.
    pub next: usize,
    pub scope: Scope,
    /// How many operands are being read, one within another.
    pub depth: usize,
}

impl<'a> Parser<'a> {
    pub(super) fn kind_at(&self, index: usize) -> Option<&'a TokenKind> {
        self.tokens.get(index).map(|token| &token.kind)
    }

    pub(super) fn operator_at(&self, index: usize) -> Option<Operator> {
        match self.kind_at(index) {
            Some(&TokenKind::Operator(operator)) => Some(operator),
            _ => None,
        }
    }

    pub(super) fn gap_at(&self, index: usize) -> Gap {
        match self.tokens.get(index).map_or(Gap::None, |token| token.before) {
            Gap::Line if self.scope.joins_lines() && !self.scope.spaces_separate => Gap::Space,
            gap => gap,
        }
    }

    /// The empty span after the last token that was taken.
    pub(super) fn here(&self) -> Span {
        let end = match self.next.checked_sub(1) {
            Some(last) => self.tokens[last].span.end,
            None => self.tokens.first().map_or(0, |token| token.span.start),
        };
        end..end
    }

    /// A node for the tokens from `start` up to the next one.
    pub(super) fn node_since(&self, start: usize, kind: Kind) -> Node {
        Node {
            kind,
            span: self.tokens[start].span.start..self.here().end,
            before: self.gap_at(start),
        }
    }

    /// Refuses the next token.
    pub(super) fn stray(&self) -> Refusal {
        let Some(token) = self.tokens.get(self.next) else {
            return self.source.refuse(&self.here(), "Something is missing at the end.");
        };
        let found = self.source.quote(&token.span);
        let message = match token.kind {
            TokenKind::Close(_) | TokenKind::Comma | TokenKind::Semicolon => {
                format!("Something is missing before this “{found}”.")
            }
            TokenKind::Other('"') => "This quotation mark is not closed.".into(),
            _ => format!("“{found}” has no meaning here."),
        };
        self.source.refuse(&token.span, message)
    }

    pub(super) fn starts_operand(&self, index: usize) -> bool {
        match self.kind_at(index) {
            Some(TokenKind::Open(_)) => true,
            Some(&TokenKind::Operator(Operator::Bar)) => self.opens_bars(index),
            Some(&TokenKind::Operator(operator)) => is_prefix(operator),
            Some(kind) => kind.is_atom(),
            None => false,
        }
    }

    /// Whether a bar where an operand is expected starts `|G|`. That of `< | >` does not.
    pub(super) fn opens_bars(&self, index: usize) -> bool {
        let is_presentation = self.scope.bracket == Some(Bracket::Angle);
        let is_last = !matches!(self.kind_at(index + 1), Some(kind) if kind.is_atom()
            || matches!(kind, TokenKind::Open(_) | TokenKind::Operator(Operator::Minus)));
        self.scope.mode != Mode::Code && !is_presentation && !is_last
    }

    /// Whether the next token starts a new item though no comma comes first.
    pub(super) fn is_at_new_item(&self) -> bool {
        let gap = self.gap_at(self.next);
        gap == Gap::Line || gap == Gap::Space && self.scope.spaces_separate
    }

    /// The level of the next token, if it is an operator between two operands.
    pub(super) fn binary_level(&self) -> Option<Level> {
        let operator = self.operator_at(self.next)?;
        if can_stand_alone(operator) && !self.starts_operand(self.next + 1) {
            return None;
        }
        // The minus of `[0 -1]` belongs to the entry after it.
        let is_sign = is_prefix(operator) && self.gap_at(self.next + 1) == Gap::None;
        if is_sign && self.scope.has_fractions && self.is_at_new_item() {
            return None;
        }
        self.scope.level(operator)
    }
}
