//! Cuts a text into tokens, in one pass.

use super::source::Source;
use super::token::{Bracket, Gap, Mode, Operator, Span, Token, TokenKind};
use super::word_operators::{WordOperators, continues_name, starts_with};
use crate::text::{Character, Markup, is_letter, plain_text};

/// The longer spellings come first.
#[rustfmt::skip]
const OPERATORS: &[(&str, Operator)] = &[
    (":=", Operator::Assign), ("==", Operator::Equals), ("!=", Operator::NotEquals),
    ("<=", Operator::Subgroup), ("->", Operator::Arrow), ("**", Operator::Caret),
    ("|", Operator::Bar), ("≔", Operator::Assign), ("=", Operator::Equals),
    ("≠", Operator::NotEquals), ("→", Operator::Arrow), ("↦", Operator::Arrow), ("∈", Operator::In),
    ("∉", Operator::NotIn), ("≤", Operator::Subgroup), ("⩽", Operator::Subgroup),
    ("⊆", Operator::Subset), ("⊂", Operator::ProperSubset), ("◁", Operator::Normal),
    ("⊲", Operator::Normal), ("⊴", Operator::Normal), ("≅", Operator::Isomorphic),
    ("∪", Operator::Union), ("∩", Operator::Intersection), ("&", Operator::Intersection),
    ("/", Operator::Slash), ("+", Operator::Plus), ("-", Operator::Minus), ("×", Operator::Times),
    (":", Operator::Colon), ("⋊", Operator::RightSemidirect), ("⋉", Operator::LeftSemidirect),
    ("≀", Operator::Wreath), ("*", Operator::Star), ("·", Operator::Dot), ("∘", Operator::Compose),
    (".", Operator::Period), ("⊗", Operator::Tensor), ("!", Operator::Bang),
    ("±", Operator::PlusMinus), ("~", Operator::Tilde), ("√", Operator::Root),
    ("_", Operator::Underscore), ("^", Operator::Caret), ("'", Operator::Prime),
];

/// The names of the orthogonal groups, which end with a sign in `O+(4,2)` and `O^-_4(2)`.
const SIGNED_NAMES: [&str; 9] = ["O", "GO", "SO", "PGO", "PSO", "Ω", "PΩ", "Omega", "POmega"];

/// The tokens of a part of the text. A character with no meaning is a token too.
pub fn tokenize(source: Source, span: Span, mode: Mode) -> Vec<Token> {
    let markup = match mode {
        Mode::Group => Markup::LatexAndComments,
        Mode::Calculator => Markup::Latex,
        Mode::Code => Markup::None,
    };
    let characters = plain_text(source.text(), span, markup);
    let words = WordOperators::new(&characters, mode);
    let mut lexer = Lexer { source, mode, words, tokens: Vec::new(), gap: Gap::None };
    let mut rest = &characters[..];
    while !rest.is_empty() {
        rest = &rest[lexer.step(rest)..];
    }
    lexer.tokens
}

struct Lexer<'a> {
    source: Source<'a>,
    mode: Mode,
    words: WordOperators,
    tokens: Vec<Token>,
    /// What has passed since the last token.
    gap: Gap,
}

/// How many of the first characters pass `test`.
fn count_while(characters: &[Character], test: impl Fn(char) -> bool) -> usize {
    characters.iter().take_while(|character| test(character.value)).count()
}

fn count_digits(characters: &[Character]) -> usize {
    count_while(characters, |c| c.is_ascii_digit())
}

fn string_of(characters: &[Character]) -> String {
    characters.iter().map(|character| character.value).collect()
}

impl Lexer<'_> {
    /// Takes a token, a space or a comment from the start of `rest`, and returns its length.
    fn step(&mut self, rest: &[Character]) -> usize {
        match rest[0].value {
            ' ' => self.gap = self.gap.max(Gap::Space),
            '\n' => self.gap = Gap::Line,
            '-' if self.words.is_hyphen(self.tokens.last(), self.gap, rest) => {
                self.gap = Gap::Space;
            }
            _ => return self.comment(rest).unwrap_or_else(|| self.push_token(rest)),
        }
        1
    }

    fn comment(&mut self, rest: &[Character]) -> Option<usize> {
        if self.mode != Mode::Code {
            return None;
        }
        let length = if starts_with(rest, "#") || starts_with(rest, "//") {
            count_while(rest, |c| c != '\n')
        } else if starts_with(rest, "/*") {
            let end = (2..rest.len()).find(|&i| starts_with(&rest[i..], "*/"));
            end.map_or(rest.len(), |end| end + 2)
        } else {
            return None;
        };
        self.gap = self.gap.max(Gap::Space);
        Some(length)
    }

    fn push_token(&mut self, rest: &[Character]) -> usize {
        let (kind, length) = self.token(rest);
        self.words.follow(&kind);
        let span = rest[0].origin.start..rest[length - 1].origin.end;
        self.tokens.push(Token { kind, span, before: self.gap });
        self.gap = Gap::None;
        length
    }

    fn token(&self, rest: &[Character]) -> (TokenKind, usize) {
        let first = rest[0].value;
        if let Some(length) = table_link_length(rest) {
            return (TokenKind::TableLink, length);
        }
        if let Some(length) = self.embedded_subgroup_length(rest) {
            return (TokenKind::Label, length);
        }
        if let Some(operator) = self.words.at_start(self.tokens.last(), self.gap, rest) {
            return operator;
        }
        if is_letter(first) || first == '_' && self.mode == Mode::Code {
            return self.name(rest);
        }
        if first.is_ascii_digit() {
            let length = count_digits(rest);
            return (TokenKind::Number(string_of(&rest[..length])), length);
        }
        if first == '#' && count_digits(&rest[1..]) > 0 {
            let length = 1 + count_digits(&rest[1..]);
            return (TokenKind::Index(string_of(&rest[1..length])), length);
        }
        self.quoted(rest).unwrap_or_else(|| self.punctuation(rest))
    }

    /// Links may have `⟨r², s⟩` within code. It is the app's notation, so code takes it whole.
    fn embedded_subgroup_length(&self, rest: &[Character]) -> Option<usize> {
        let is = |character: &Character, text| self.source.slice(&character.origin) == text;
        if self.mode != Mode::Code || !is(&rest[0], "⟨") {
            return None;
        }
        let end = 1 + rest[1..].iter().position(|next| is(next, "⟨") || is(next, "⟩"))?;
        is(&rest[end], "⟩").then_some(end + 1)
    }

    fn name(&self, rest: &[Character]) -> (TokenKind, usize) {
        let mut length = 1;
        while length < rest.len()
            && continues_name(rest[length].value)
            && !self.words.ends_name(rest[length - 1].value, &rest[length..])
        {
            length += 1;
        }
        if starts_with(&rest[length..], "?") {
            length += 1;
        }
        let mut name = string_of(&rest[..length]);
        if self.mode == Mode::Group && SIGNED_NAMES.contains(&name.as_str()) {
            let at = length + usize::from(starts_with(&rest[length..], "^"));
            if let [sign, next, ..] = &rest[at..]
                && matches!(sign.value, '+' | '-')
                && (matches!(next.value, '(' | '_') || next.value.is_ascii_digit())
            {
                length = at + 1 + count_while(&rest[at + 1..], |c| c == '_' || c.is_ascii_digit());
                name += &string_of(&rest[at..length]);
            }
        }
        (TokenKind::Name(name), length)
    }

    /// A string, if a quotation mark starts `rest` and is closed on the same line.
    fn quoted(&self, rest: &[Character]) -> Option<(TokenKind, usize)> {
        let quote = rest[0].value;
        let touches_operand = self.gap == Gap::None
            && self.tokens.last().is_some_and(|token| token.kind.ends_operand());
        let is_prime = touches_operand && self.mode != Mode::Code;
        if quote != '"' && (quote != '\'' || is_prime) {
            return None;
        }
        // A mark that is not closed is the last of its kind on its line, so no search is repeated.
        let end = 1 + count_while(&rest[1..], |c| c != quote && c != '\n');
        let close = rest.get(end).filter(|close| close.value == quote)?;
        let start = rest[0].origin.end.min(close.origin.start);
        let content = self.source.slice(&(start..close.origin.start));
        Some((TokenKind::Text(content.into()), end + 1))
    }

    fn punctuation(&self, rest: &[Character]) -> (TokenKind, usize) {
        if starts_with(rest, "..") {
            let kind = match self.mode {
                Mode::Code => TokenKind::Operator(Operator::Range),
                _ => TokenKind::Ellipsis,
            };
            return (kind, count_while(rest, |c| c == '.'));
        }
        if starts_with(rest, "&") && self.mode == Mode::Group {
            return (TokenKind::Comma, 1);
        }
        if let Some(&(text, operator)) = OPERATORS.iter().find(|entry| starts_with(rest, entry.0)) {
            return (TokenKind::Operator(operator), text.chars().count());
        }
        let kind = match rest[0].value {
            '(' => TokenKind::Open(Bracket::Round),
            '[' => TokenKind::Open(Bracket::Square),
            '{' => TokenKind::Open(Bracket::Curly),
            '<' => TokenKind::Open(Bracket::Angle),
            ')' => TokenKind::Close(Bracket::Round),
            ']' => TokenKind::Close(Bracket::Square),
            '}' => TokenKind::Close(Bracket::Curly),
            '>' => TokenKind::Close(Bracket::Angle),
            ',' => TokenKind::Comma,
            ';' => TokenKind::Semicolon,
            '∅' => TokenKind::Name("∅".into()),
            other => TokenKind::Other(other),
        };
        (kind, 1)
    }
}

/// The length of the `table1.…` that `rest` starts with, whole or not.
fn table_link_length(rest: &[Character]) -> Option<usize> {
    const PREFIX: &str = "table";
    if !starts_with(rest, PREFIX) || count_digits(&rest[PREFIX.len()..]) == 0 {
        return None;
    }
    let mut length = PREFIX.len() + count_digits(&rest[PREFIX.len()..]);
    length += usize::from(starts_with(&rest[length..], "."));
    Some(length + count_while(&rest[length..], |c| c.is_ascii_alphanumeric()))
}
