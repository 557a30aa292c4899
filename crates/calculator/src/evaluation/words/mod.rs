//! Decides what each word of a line is, before the line is parsed.
//!
//! An element becomes a label, and an operation of several words becomes one name. A word that is a
//! product, such as `sH` or the `rs` of `rs²`, is cut into its factors. Any other name is left for
//! the evaluator: G, H and K, a variable, or the name of a group.

mod operations;

use std::collections::VecDeque;

use subgroup_notation::Style;
use subgroup_notation::syntax::{Bracket, Gap, Operator, Span, Token, TokenKind};

use super::evaluator::{COST_OF_READING, Evaluator};
use super::labels::is_inside_a_number;
use crate::calculation::Result;
use crate::operations::SYMBOLS;

/// A longer word is not cut into factors.
const MAX_CUT: usize = 200;
const OPEN: TokenKind = TokenKind::Open(Bracket::Round);

struct Words<'e, 'a> {
    evaluator: &'e Evaluator<'a>,
    rest: VecDeque<Token>,
    done: Vec<Token>,
    variables: Vec<String>,
}

impl Evaluator<'_> {
    pub(super) async fn tokens(&self, span: &Span) -> Result<Vec<Token>> {
        let tokens = self.tokens_with_labels(span)?;
        let variables = variables(&tokens);
        let mut words = Words { evaluator: self, rest: tokens.into(), done: Vec::new(), variables };
        while let Some(token) = words.rest.pop_front() {
            match token.kind.clone() {
                TokenKind::Name(name) => words.push_word(token, &name),
                TokenKind::Label => words.push_element(token),
                _ => words.done.push(token),
            }
            self.calculation.budget.spend(COST_OF_READING.into()).await;
        }
        Ok(words.done)
    }
}

/// The names that are given values after `where`.
fn variables(tokens: &[Token]) -> Vec<String> {
    let start = tokens.iter().position(|token| token.name() == Some("where"));
    let definitions = tokens[start.unwrap_or(tokens.len())..].windows(2).filter(|pair| {
        matches!(pair[1].kind, TokenKind::Operator(Operator::Equals | Operator::Assign))
    });
    definitions.filter_map(|pair| pair[0].name()).map(String::from).collect()
}

pub(super) fn is_subgroup_letter(name: &str) -> bool {
    matches!(name, "G" | "H" | "K")
}

impl Words<'_, '_> {
    fn is_element(&self, span: &Span) -> bool {
        self.evaluator.parse_element(span).is_ok()
    }

    fn is_letter_or_variable(&self, name: &str) -> bool {
        is_subgroup_letter(name) || self.variables.iter().any(|variable| variable == name)
    }

    fn is_at(&self, index: usize, kind: &TokenKind) -> bool {
        self.rest.get(index).is_some_and(|token| token.kind == *kind)
    }

    fn set_next_gap(&mut self, gap: Gap) {
        if let Some(next) = self.rest.front_mut() {
            next.before = gap;
        }
    }

    fn push_word(&mut self, token: Token, name: &str) {
        if let Some(kind) = self.keyword(name) {
            self.done.push(Token { kind, ..token });
        } else if self.is_letter_or_variable(name) {
            // `H(1 2)` is a product, so an exponent after it belongs to the cycle alone.
            if matches!(self.rest.front(), Some(Token { kind: TokenKind::Open(_), .. })) {
                self.set_next_gap(Gap::Space);
            }
            self.done.push(token);
        } else if let Some((operation, prime, more)) = self.sylow(&token, name) {
            self.push_sylow(&token, operation, prime, more);
        } else if let Some(found) = self.operation(&token, name) {
            self.push_operation(&token, found);
        } else if self.is_element(&token.span) {
            self.push_element(token);
        } else if let Some(factors) = self.factors(&token) {
            for factor in factors.into_iter().rev() {
                self.rest.push_front(factor);
            }
        } else {
            // `A4(1 2 3)` is a coset, and `U(8)` and `SL(2, 3)` are names.
            if self.is_at_spaced_cycle() {
                self.set_next_gap(Gap::Space);
            }
            self.done.push(token);
        }
    }

    fn keyword(&self, name: &str) -> Option<TokenKind> {
        let follows_operand = match &self.done.last()?.kind {
            TokenKind::Operator(operator) => matches!(operator, Operator::Prime | Operator::Bar),
            TokenKind::Open(_) | TokenKind::Comma | TokenKind::Semicolon => false,
            _ => true,
        };
        let is_last = matches!(
            self.rest.front().map(|token| &token.kind),
            None | Some(TokenKind::Close(_) | TokenKind::Comma)
        );
        let follows_bar = self.done.last()?.is(Operator::Bar);
        match name {
            _ if !follows_operand || is_last => None,
            "where" => Some(TokenKind::Operator(Operator::Where)),
            "and" => Some(TokenKind::And),
            "in" => Some(TokenKind::Operator(Operator::In)),
            "union" if !follows_bar => Some(TokenKind::Operator(Operator::Union)),
            "intersect" => Some(TokenKind::Operator(Operator::Intersection)),
            _ => None,
        }
    }

    /// In `rs²` the exponent belongs to s alone, even when `rs` is a label.
    fn push_element(&mut self, token: Token) {
        let Token { span, mut before, .. } = token;
        let mut start = span.start;
        if self.is_at(0, &TokenKind::Operator(Operator::Caret))
            && let Some(cut) = self.start_of_last_factor(&span)
        {
            self.done.push(Token { kind: TokenKind::Label, span: start..cut, before });
            (start, before) = (cut, Gap::None);
        }
        self.done.push(Token { kind: TokenKind::Label, span: start..span.end, before });
    }

    fn start_of_last_factor(&self, span: &Span) -> Option<usize> {
        let (evaluator, c) = (self.evaluator, &self.evaluator.calculation);
        let text = evaluator.source.slice(span);
        let whole = evaluator.parse_element(span).ok()?;
        if c.is_additive || (c.context.style == Style::Letter && c.label(whole) == text) {
            return None;
        }
        text.char_indices().rev().take(MAX_CUT).find_map(|(i, next)| {
            if i == 0 || next.is_numeric() || is_inside_a_number(&text[..i], &text[i..]) {
                return None;
            }
            let cut = span.start + i;
            let last = evaluator.parse_element(&(cut..span.end)).ok()?;
            let first = evaluator.parse_element(&(span.start..cut)).ok()?;
            (c.group.mul(first, last) == whole).then_some(cut)
        })
    }

    /// The factors of a word such as `sH`, `HK` or the `sZ` of `sZ(G)`.
    fn factors(&self, token: &Token) -> Option<Vec<Token>> {
        let text = self.evaluator.source.slice(&token.span);
        if text.len() > MAX_CUT || text.chars().count() == 1 {
            return None;
        }
        let mut factors: Vec<Token> = Vec::new();
        for (i, c) in text.char_indices() {
            let letter = c.to_string();
            let span = token.span.start + i..token.span.start + i + c.len_utf8();
            let is_call = span.end == token.span.end && self.is_at(0, &OPEN);
            let is_symbol = is_call && SYMBOLS.iter().any(|&(symbol, _)| symbol == letter);
            // With nothing selected as K, K4 is a group.
            let is_unselected = is_subgroup_letter(&letter)
                && self.evaluator.calculation.named(&letter).is_none()
                && text.contains(char::is_numeric);
            if is_symbol || (self.is_letter_or_variable(&letter) && !is_unselected) {
                factors.push(Token { kind: TokenKind::Name(letter), span, before: Gap::None });
            } else if let Some(last) = factors.last_mut().filter(|last| last.name().is_none()) {
                last.span.end = span.end;
            } else {
                factors.push(Token { kind: TokenKind::Label, span, before: Gap::None });
            }
        }
        factors[0].before = token.before;
        let is_known = |factor: &Token| factor.name().is_some() || self.is_element(&factor.span);
        (factors.len() > 1 && factors.iter().all(is_known)).then_some(factors)
    }
}
