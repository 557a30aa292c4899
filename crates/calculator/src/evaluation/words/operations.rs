//! Finds the names of operations, with their subscripts and the brackets of their arguments.

use subgroup_notation::syntax::{Bracket, Gap, Operator, Token, TokenKind};

use super::{OPEN, Words, is_subgroup_letter};
use crate::operations::{Operation, SYMBOLS};

/// Enough for "image of a point" and "one-line form".
const MAX_TOKENS_IN_A_NAME: usize = 4;
const MAX_TOKENS_IN_A_SUBSCRIPT: usize = 64;
const CLOSE: TokenKind = TokenKind::Close(Bracket::Round);

pub(super) struct OperationName {
    name: String,
    /// How many tokens it has after its first, those of its subscript included.
    more: usize,
    /// The H of `C_H(x)`, if it has one.
    subscript: Vec<Token>,
}

/// Round brackets with only numbers in them.
struct Cycle {
    /// In tokens.
    length: usize,
    numbers: usize,
    has_comma: bool,
}

/// The name of the operation that a letter such as C stands for.
fn symbol_name(letter: &str) -> Option<&'static str> {
    SYMBOLS.iter().find(|&&(symbol, _)| symbol == letter).map(|&(_, name)| name)
}

impl Words<'_, '_> {
    /// `Syl_2`, `Syl2` or `Sylow 2-subgroups`: the operation, its prime, and how many more tokens
    /// it takes.
    pub(super) fn sylow(&self, token: &Token, name: &str) -> Option<(&'static str, String, usize)> {
        let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
        let operation = match Operation::named(stem)? {
            Operation::SylowSubgroup => "Sylow",
            Operation::SylowSubgroups => "Syl",
            _ => return None,
        };
        if stem.len() < name.len() {
            return (!self.is_element(&token.span))
                .then(|| (operation, name[stem.len()..].into(), 0));
        }
        let TokenKind::Number(prime) = &self.rest.front()?.kind else { return None };
        let last = 1 + usize::from(self.is_at(1, &TokenKind::Operator(Operator::Minus)));
        match self.rest.get(last)?.name()? {
            "subgroup" => Some(("Sylow", prime.clone(), last + 1)),
            "subgroups" => Some(("Syl", prime.clone(), last + 1)),
            _ => None,
        }
    }

    /// Writes it as a call with the prime first.
    pub(super) fn push_sylow(
        &mut self,
        token: &Token,
        operation: &str,
        prime: String,
        more: usize,
    ) {
        let end = self.rest.drain(..more).next_back().map_or(token.span.end, |last| last.span.end);
        let name = Token {
            kind: TokenKind::Name(operation.into()),
            span: token.span.start..end,
            ..*token
        };
        self.done.push(name.clone());
        if self.is_at(0, &OPEN) {
            let prime = Token { kind: TokenKind::Number(prime), before: Gap::None, ..name };
            return self.push_brackets(vec![prime], false);
        }
        let made = |kind| Token { kind, span: end..end, before: Gap::None };
        self.done.extend([OPEN, TokenKind::Number(prime), CLOSE].map(made));
    }

    /// The operation that starts with `token`.
    pub(super) fn operation(&self, token: &Token, name: &str) -> Option<OperationName> {
        if let Some(stem) = name.strip_suffix('_')
            && let Some(more) = self.length_of_bracketed_subscript()
        {
            let name = symbol_name(stem).or(Operation::named(stem).map(|_| stem))?.into();
            let subscript = self.rest.range(..more).cloned().collect();
            return Some(OperationName { name, more, subscript });
        }
        let subscripted = name
            .split_once('_')
            .and_then(|(stem, subscript)| Some((stem, self.subscript(token, subscript)?)));
        let (stem, subscript) = subscripted.map_or((name, None), |(stem, s)| (stem, Some(s)));
        let (name, more) = match symbol_name(stem) {
            Some(name) if self.is_symbol(token, stem, subscript.as_ref()) => (name.to_owned(), 0),
            Some(_) => return None,
            None => self.longest_operation(stem)?,
        };
        if more == 0 && !self.is_at(0, &OPEN) && self.is_element(&token.span) {
            return None;
        }
        Some(OperationName { name, more, subscript: Vec::from_iter(subscript) })
    }

    /// The part of `token` after its underscore, if that is a number or a group and brackets follow.
    fn subscript(&self, token: &Token, text: &str) -> Option<Token> {
        let is_group = text.starts_with(char::is_uppercase) && text.contains(char::is_numeric);
        let kind = match text.parse::<u32>() {
            Ok(_) => TokenKind::Number(text.into()),
            Err(_) if is_group || self.is_letter_or_variable(text) => TokenKind::Name(text.into()),
            Err(_) => return None,
        };
        let stem = self.evaluator.source.slice(&token.span).find('_').map_or(0, |at| at + 1);
        let span = token.span.start + stem..token.span.end;
        self.is_at(0, &OPEN).then_some(Token { kind, span, before: Gap::None })
    }

    /// How many tokens the brackets have that come next, if further brackets follow them, as in
    /// `C_{A_4}(x)`.
    fn length_of_bracketed_subscript(&self) -> Option<usize> {
        let mut depth = 0;
        let last = self.rest.iter().take(MAX_TOKENS_IN_A_SUBSCRIPT).position(|token| {
            depth += i32::from(token.kind == OPEN) - i32::from(token.kind == CLOSE);
            depth <= 0
        })?;
        (last > 0 && self.is_at(last + 1, &OPEN)).then_some(last + 1)
    }

    pub(super) fn push_operation(&mut self, token: &Token, found: OperationName) {
        let OperationName { name, more, subscript } = found;
        let end = self.rest.drain(..more).next_back().map_or(token.span.end, |last| last.span.end);
        let takes_one = Operation::named(&name).is_some_and(|operation| operation.can_take(1));
        let span = token.span.start..end;
        self.done.push(Token { kind: TokenKind::Name(name), span, before: token.before });
        if self.is_at(0, &OPEN) {
            self.push_brackets(subscript, takes_one);
        } else if self.rest.front().and_then(Token::name) == Some("of") {
            self.rest.pop_front();
            self.set_next_gap(Gap::Space);
        }
    }

    /// Whether a letter such as the C of `C(x)` is an operation. If it is an element too, as N is
    /// in a quotient, it is the operation only before a subgroup or a set.
    fn is_symbol(&self, token: &Token, letter: &str, subscript: Option<&Token>) -> bool {
        if !self.is_at(0, &OPEN) || subscript.is_some_and(|token| token.name().is_none()) {
            return false;
        }
        // After a number or before a space, o is more likely to stand for ∘.
        let follows_number =
            matches!(self.done.last(), Some(Token { kind: TokenKind::Number(_), .. }));
        if letter == "o" && (follows_number || self.rest[0].before != Gap::None) {
            return false;
        }
        let starts_a_set = match self.rest.get(1).map(|token| &token.kind) {
            Some(TokenKind::Open(Bracket::Angle | Bracket::Curly)) => true,
            Some(TokenKind::Name(_)) => !self.is_element(&self.rest[1].span),
            _ => false,
        };
        starts_a_set || !self.is_element(&token.span)
    }

    /// The longest name of an operation that starts with `first`, and how many more tokens it
    /// takes.
    fn longest_operation(&self, first: &str) -> Option<(String, usize)> {
        let mut name = first.to_owned();
        let mut longest = Operation::named(&name).map(|_| (name.clone(), 0));
        for (i, token) in self.rest.iter().take(MAX_TOKENS_IN_A_NAME).enumerate() {
            match &token.kind {
                TokenKind::Name(word) if !is_subgroup_letter(word) => {
                    name = format!("{name} {word}")
                }
                TokenKind::Other('?') => name.push('?'),
                TokenKind::Operator(Operator::Minus) if token.before == Gap::None => continue,
                _ => break,
            }
            if Operation::named(&name).is_some() {
                longest = Some((name.clone(), i + 1));
            }
        }
        longest
    }

    /// Opens the brackets of a call. A subscript, as in `C_H(x)`, becomes its first argument.
    fn push_brackets(&mut self, subscript: Vec<Token>, takes_one: bool) {
        let shared = self.shared_brackets(takes_one);
        let start = self.rest[0].span.start;
        let made = |kind, at: usize| Token { kind, span: at..at, before: Gap::None };
        self.set_next_gap(Gap::None);
        if shared == 0 {
            self.done.extend(self.rest.pop_front());
        } else {
            self.done.push(made(OPEN, start));
            self.rest.insert(shared, made(CLOSE, self.rest[shared - 1].span.end));
        }
        if !subscript.is_empty() {
            self.rest.push_front(made(TokenKind::Comma, start));
        }
        for token in subscript.into_iter().rev() {
            self.rest.push_front(token);
        }
    }

    /// In `order(1 2 3)` and `order(12)(345)` the brackets are the cycles' own. Returns how many
    /// tokens those cycles have, or 0.
    fn shared_brackets(&self, takes_one: bool) -> usize {
        let Some(first) = self.cycle_at(0) else { return 0 };
        let mut length = first.length;
        while let Some(next) = self.cycle_at(length)
            && self.rest[length].before == Gap::None
        {
            length += next.length;
        }
        let is_run = length > first.length && !self.evaluator.calculation.is_additive;
        if self.is_at_spaced_cycle() || (is_run && takes_one) { length } else { 0 }
    }

    pub(super) fn is_at_spaced_cycle(&self) -> bool {
        self.cycle_at(0).is_some_and(|cycle| cycle.numbers > 1 && !cycle.has_comma)
    }

    fn cycle_at(&self, start: usize) -> Option<Cycle> {
        if !self.is_at(start, &OPEN) {
            return None;
        }
        let mut cycle = Cycle { length: 2, numbers: 0, has_comma: false };
        for token in self.rest.range(start + 1..) {
            match token.kind {
                TokenKind::Number(_) | TokenKind::Ellipsis => cycle.numbers += 1,
                TokenKind::Comma => cycle.has_comma = true,
                CLOSE if cycle.numbers > 0 => return Some(cycle),
                _ => break,
            }
            cycle.length += 1;
        }
        None
    }
}
