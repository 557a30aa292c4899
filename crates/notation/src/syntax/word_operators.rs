//! Letters that are operators in one place and names in another: the x of `Z2xZ3` and of `yxy`.

use super::token::{Bracket, Gap, Mode, Operator, Token, TokenKind};
use crate::text::{Character, is_letter};

pub(super) fn continues_name(c: char) -> bool {
    is_letter(c) || c.is_ascii_digit() || c == '_'
}

pub(super) fn starts_with(characters: &[Character], word: &str) -> bool {
    let mut values = characters.iter().map(|character| character.value);
    word.chars().all(|c| values.next() == Some(c))
}

/// Follows the tokens of a text, to know where a word can be an operator.
pub(super) struct WordOperators {
    mode: Mode,
    /// Whether the text defines a name that starts with x.
    defines_x: bool,
    /// For the text and then each open bracket, whether it lists elements and not groups.
    lists_elements: Vec<bool>,
}

impl WordOperators {
    pub(super) fn new(characters: &[Character], mode: Mode) -> Self {
        Self { mode, defines_x: defines_x(characters), lists_elements: vec![false] }
    }

    fn is_among_elements(&self) -> bool {
        self.lists_elements.last() == Some(&true)
    }

    pub(super) fn follow(&mut self, token: &TokenKind) {
        match token {
            TokenKind::Open(bracket) => {
                self.lists_elements.push(self.is_among_elements() || *bracket != Bracket::Round);
            }
            TokenKind::Close(_) if self.lists_elements.len() > 1 => {
                self.lists_elements.pop();
            }
            TokenKind::Operator(Operator::Bar) => {
                self.lists_elements.pop();
                self.lists_elements.push(true);
            }
            _ => {}
        }
    }

    /// The operator that `rest` starts with, and its length, at the start of a token.
    pub(super) fn at_start(
        &self,
        previous: Option<&Token>,
        gap: Gap,
        rest: &[Character],
    ) -> Option<(TokenKind, usize)> {
        let previous = &previous?.kind;
        if let Some(word) = self.keyword(previous, rest).or_else(|| self.operation(previous, rest))
        {
            return Some(word);
        }
        let ends_units = matches!(previous, TokenKind::Operator(Operator::Star | Operator::Times));
        let follows_group = previous.ends_operand() || ends_units && gap != Gap::None;
        if !follows_group {
            return None;
        }
        let (operator, length) = self.product(rest)?;
        // In `(x1 x2)` both are points.
        let follows_x = matches!(previous, TokenKind::Name(name) if name.starts_with('x'));
        if follows_x && rest[length].value.is_ascii_digit() {
            return None;
        }
        if gap == Gap::Line && continues_name(rest[length].value) {
            return None;
        }
        Some((TokenKind::Operator(operator), length))
    }

    /// Whether the `-` that starts `rest` joins words, as in `12-gon` and `Klein-4`.
    pub(super) fn is_hyphen(&self, previous: Option<&Token>, gap: Gap, rest: &[Character]) -> bool {
        const FUNCTIONS: [&str; 6] = ["sqrt", "cos", "sin", "exp", "zeta", "omega"];
        if self.mode != Mode::Group || gap != Gap::None || self.is_among_elements() {
            return false;
        }
        let after = &rest[1..];
        let is_before_word = after.len() >= 3
            && after[..3].iter().all(|next| next.value.is_ascii_alphabetic())
            && !FUNCTIONS.iter().any(|function| starts_with(after, function));
        match previous.map(|token| &token.kind) {
            Some(TokenKind::Name(name)) => is_before_word || name.eq_ignore_ascii_case("Klein"),
            Some(TokenKind::Number(_)) => is_before_word,
            _ => false,
        }
    }

    /// After "under", a sign names an operation and does not apply it.
    fn operation(&self, previous: &TokenKind, rest: &[Character]) -> Option<(TokenKind, usize)> {
        if self.mode != Mode::Group || !matches!(previous, TokenKind::Name(word) if word == "under")
        {
            return None;
        }
        match rest[0].value {
            '+' => Some((TokenKind::Name("addition".into()), 1)),
            '×' | '*' | '·' => Some((TokenKind::Name("multiplication".into()), 1)),
            _ => None,
        }
    }

    /// Whether a name ends with `last`, because an operator starts `rest`.
    pub(super) fn ends_name(&self, last: char, rest: &[Character]) -> bool {
        (last.is_ascii_digit() || last == 'Z') && self.product(rest).is_some()
    }

    fn keyword(&self, previous: &TokenKind, rest: &[Character]) -> Option<(TokenKind, usize)> {
        let keywords: &[(&str, TokenKind)] = match self.mode {
            Mode::Group => &[
                ("and", TokenKind::And),
                ("where", TokenKind::Operator(Operator::Where)),
                ("in", TokenKind::Operator(Operator::In)),
            ],
            Mode::Calculator => &[
                ("in", TokenKind::Operator(Operator::In)),
                ("union", TokenKind::Operator(Operator::Union)),
                ("intersect", TokenKind::Operator(Operator::Intersection)),
            ],
            Mode::Code if *previous == TokenKind::Label => {
                &[("in", TokenKind::Operator(Operator::In))]
            }
            Mode::Code => &[],
        };
        let ends_set = matches!(previous, TokenKind::Close(Bracket::Angle | Bracket::Curly));
        for (word, kind) in keywords {
            if !starts_with(rest, word) {
                continue;
            }
            let after = &rest[word.len()..];
            let is_before_sign = ["#", "-", "+", "±", "√"]
                .iter()
                .any(|sign| starts_with(after, " ") && starts_with(&after[1..], sign));
            if !starts_operand(after) && !is_before_sign {
                continue;
            }
            let next = rest[word.len()].value;
            // `<r>inD4` needs no spaces.
            let is_whole =
                !continues_name(next) || ends_set && *word == "in" && !next.is_lowercase();
            let may_follow_comma =
                matches!(*word, "and" | "where") && *previous == TokenKind::Comma;
            if is_whole && (previous.ends_operand() || may_follow_comma) {
                return Some((kind.clone(), word.len()));
            }
        }
        None
    }

    /// The `x` or `wr` that `rest` starts with, if a group can follow it.
    fn product(&self, rest: &[Character]) -> Option<(Operator, usize)> {
        const WORDS: [(&str, Operator); 9] = [
            ("times", Operator::Times),
            ("cross", Operator::Times),
            ("semidirect", Operator::RightSemidirect),
            ("x", Operator::Times),
            ("X", Operator::Times),
            ("wreath", Operator::Wreath),
            ("wr", Operator::Wreath),
            ("Wr", Operator::Wreath),
            ("WR", Operator::Wreath),
        ];
        let &(word, operator) = WORDS.iter().find(|entry| starts_with(rest, entry.0))?;
        let after = &rest[word.len()..];
        let is_operator = match self.mode {
            Mode::Group if operator == Operator::Times && self.defines_x => {
                !self.is_among_elements() && starts_like_a_group(after)
            }
            Mode::Group => !self.is_among_elements() && starts_operand(after),
            Mode::Calculator => starts_like_a_group(after),
            Mode::Code => false,
        };
        is_operator.then_some((operator, word.len()))
    }
}

fn after_space(characters: &[Character]) -> impl Iterator<Item = char> {
    characters.iter().map(|character| character.value).skip_while(|c| matches!(c, ' ' | '\n'))
}

fn starts_operand(characters: &[Character]) -> bool {
    let starts = |c| is_letter(c) || c.is_ascii_digit() || "([{<\"'".contains(c);
    after_space(characters).find(|c| !matches!(c, ';' | ' ' | '\n')).is_some_and(starts)
}

/// Whether a name such as `Z2`, `Dic_3` or `SL(2,3)` is next.
fn starts_like_a_group(characters: &[Character]) -> bool {
    const LONGEST_STEM: usize = 6;
    let mut values = after_space(characters).take(LONGEST_STEM + 2);
    values.next().is_some_and(|c| c.is_ascii_uppercase())
        && values
            .find(|&c| !c.is_ascii_alphabetic() && c != '_' && c != '(')
            .is_some_and(|c| c.is_ascii_digit())
}

/// Whether a name that starts with x is given a value. Round brackets may enclose definitions, but
/// after a bar, or in other brackets, an equation is a relation.
fn defines_x(characters: &[Character]) -> bool {
    // For each open bracket, whether its equations are relations.
    let mut has_relations: Vec<bool> = Vec::new();
    let mut initial = ' ';
    let mut previous = ' ';
    for c in characters.iter().map(|character| character.value) {
        let is_among_relations = has_relations.last() == Some(&true);
        match c {
            '=' if !is_among_relations && initial == 'x' => return true,
            ' ' | ':' => {}
            _ if continues_name(c) && continues_name(previous) => {}
            _ => initial = c,
        }
        match c {
            '(' | '[' | '{' | '<' => has_relations.push(is_among_relations || c != '('),
            ')' | ']' | '}' | '>' => {
                has_relations.pop();
            }
            '|' => {
                if let Some(innermost) = has_relations.last_mut() {
                    *innermost = true;
                }
            }
            _ => {}
        }
        previous = c;
    }
    false
}
