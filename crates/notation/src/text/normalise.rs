//! Rewrites Unicode, LaTeX and console transcripts as plain text: `ℤ₁₂` and `\mathbb{Z}_{12}` as `Z_12`.

use std::ops::Range;

use super::characters::{SCRIPTED, SUBSCRIPTS, SUPERSCRIPTS, plain, translate};
use super::{is_among, is_number, take_while};
use crate::table::link_length;

/// Stands for the compact form of a table, whose letters and digits mean nothing to the parsers.
pub(crate) const TABLE_MARK: char = '▦';

/// Commands that change only the look of what follows.
const DECORATIONS: &str = "mathbb Bbb mathbf mathrm mathit mathsf mathtt mathcal mathfrak mathscr boldsymbol bm \
    text textrm textbf textit texttt mbox operatorname rm bf it cal left right big bigl bigr middle displaystyle \
    ensuremath";
/// Commands and what they stand for. Any other stands for its own name, as `\GL` does.
const COMMANDS: &str = "times=× oplus=× otimes=⊗ rtimes=⋊ ltimes=⋉ wr=≀ langle=< rangle=> lt=< gt=> lbrace={ \
    rbrace=} mid=| vert=| colon=: cdot=* circ=* ast=* star=* le=≤ leq=≤ dots=... ldots=... cdots=... alpha=α beta=β \
    gamma=γ delta=δ epsilon=ε varepsilon=ε zeta=ζ theta=θ iota=ι lambda=λ mu=μ pi=π rho=ρ sigma=σ tau=τ phi=φ \
    varphi=φ psi=ψ omega=ω";
const PROMPTS: [&str; 4] = ["gap>", "sage:", ">>>", "....:"];

struct OpenBrace {
    /// What to write when it closes.
    close: &'static str,
    at: usize,
    origin: Range<u32>,
}

#[derive(Default)]
struct Writer {
    text: String,
    origins: Vec<Range<u32>>,
    /// The original bytes being rewritten.
    origin: Range<u32>,
    /// Where the decorations start that belong to the next character.
    decorated_from: Option<u32>,
    braces: Vec<OpenBrace>,
    /// `_` or `^`, just after a subscript or a superscript.
    script: Option<char>,
}

/// The plain text, and the original bytes behind each of its bytes.
pub(super) fn normalise(original: &str) -> (String, Vec<Range<u32>>) {
    let mut writer = Writer::default();
    let is_transcript =
        PROMPTS.iter().any(|prompt| original.trim_ascii_start().starts_with(prompt));
    let mut at = 0;
    while at < original.len() {
        if is_transcript && (at == 0 || original.as_bytes()[at - 1] == b'\n') {
            at += prompt_or_output(&original[at..]);
        }
        let rest = &original[at..];
        let (length, token) = next_token(rest);
        writer.origin = at as u32..(at + length) as u32;
        writer.write(token, &rest[length..]);
        at += length;
    }
    // A brace that only groups leaves no mark, so one left open is shown for the check of brackets.
    if let Some(brace) = writer.braces.into_iter().find(|brace| brace.close.is_empty()) {
        writer.text.insert(brace.at, '{');
        writer.origins.insert(brace.at, brace.origin);
    }
    (writer.text, writer.origins)
}

/// The length of a line's prompt, or of the whole line if the program printed it.
fn prompt_or_output(rest: &str) -> usize {
    let (line, _) = take_while(rest, |c| c != '\n');
    let command = PROMPTS
        .iter()
        .chain(&[">"])
        .find_map(|prompt| line.trim_ascii_start().strip_prefix(prompt));
    line.len() - command.map_or(0, str::len)
}

enum Token<'a> {
    Character(char),
    Text(&'a str),
    /// A LaTeX command that stands for its name.
    Word(&'a str),
    Decoration,
    /// A brace that only groups, and what to write for it and for its partner.
    Group(&'static str, &'static str),
}

fn next_token(rest: &str) -> (usize, Token<'_>) {
    let Some(c) = rest.chars().next() else { return (0, Token::Text("")) };
    let after = &rest[c.len_utf8()..];
    if let Some(length) = link_length(rest) {
        return (length, Token::Character(TABLE_MARK));
    }
    match c {
        '\\' => command(after),
        '#' if !after.starts_with(|c: char| c.is_ascii_digit()) => {
            (take_while(rest, |c| c != '\n').0.len(), Token::Text(""))
        }
        '{' if after
            .strip_prefix('\\')
            .is_some_and(|name| is_among(command_name(name), DECORATIONS)) =>
        {
            (1, Token::Group("", ""))
        }
        '…' | '⋯' => (3, Token::Text("...")),
        'ˣ' => (2, Token::Text("*")),
        '<' if after.starts_with('=') => (2, Token::Text("≤")),
        _ => (c.len_utf8(), Token::Character(c)),
    }
}

fn command_name(text: &str) -> &str {
    take_while(text, |c| c.is_ascii_alphabetic()).0
}

/// Reads what follows a backslash.
fn command(text: &str) -> (usize, Token<'_>) {
    let name = command_name(text);
    let (length, after) = (1 + name.len(), &text[name.len()..]);
    let meaning = COMMANDS.split(' ').find_map(|entry| entry.strip_prefix(name)?.strip_prefix('='));
    match name {
        "" => match text.as_bytes() {
            [b'\\', ..] => (2, Token::Text(";")),
            [b'{' | b'}' | b'|' | b'_', ..] => (2, Token::Text(&text[..1])),
            [b',' | b';' | b':' | b' ', ..] => (2, Token::Text(" ")),
            [b'!' | b'(' | b')' | b'[' | b']' | b'\n', ..] => (2, Token::Text("")),
            [b'\r', b'\n', ..] => (3, Token::Text("")),
            _ => (1, Token::Text("\\")),
        },
        "begin" | "end" => {
            let is_array = after.starts_with("{array}");
            // An array has a second argument, for its columns.
            let count = 1 + usize::from(is_array && name == "begin");
            let arguments: usize = after.split_inclusive('}').take(count).map(str::len).sum();
            if !after[..arguments].ends_with('}') {
                return (length, Token::Text(""));
            }
            let bracket = if name == "begin" { "[" } else { "]" };
            let is_matrix = is_array || after[..arguments].contains("matrix");
            (length + arguments, Token::Text(if is_matrix { bracket } else { "" }))
        }
        "quad" | "qquad" => (length, Token::Text(" ")),
        "pmod" | "bmod" | "mod" => (length, Token::Word(" mod ")),
        _ if is_among(name, DECORATIONS) => (length, Token::Decoration),
        _ => (length, meaning.map_or(Token::Word(name), Token::Text)),
    }
}

impl Writer {
    fn write(&mut self, token: Token, after: &str) {
        match token {
            Token::Text(text) => self.push_all(text),
            Token::Word(word) => {
                self.push_all(word);
                self.script = Some('\\');
            }
            Token::Decoration => {
                self.decorated_from.get_or_insert(self.origin.start);
            }
            Token::Group(open, close) => {
                self.decorated_from.get_or_insert(self.origin.start);
                self.push_all(open);
                self.braces.push(OpenBrace {
                    close,
                    at: self.text.len(),
                    origin: self.origin.clone(),
                });
            }
            Token::Character('{') => self.write(self.brace(after), after),
            Token::Character('}') => self.close_brace(),
            Token::Character(c) => self.character(c),
        }
    }

    /// Tells the braces of a set from those that LaTeX needs.
    fn brace(&self, after: &str) -> Token<'static> {
        if self.text.ends_with(['_', '^']) {
            let (digits, _) = take_while(after, |c| !matches!(c, '{' | '}'));
            let is_one_piece = digits.len() < 2
                || digits.starts_with('\\')
                || is_number(digits.trim_matches(['-', ' ']));
            return if is_one_piece { Token::Group("", "") } else { Token::Group("(", ")") };
        }
        let is_argument = self.decorated_from.is_some() || self.script == Some('\\');
        if is_argument { Token::Group("", "") } else { Token::Group("{", "}") }
    }

    fn close_brace(&mut self) {
        let close = self.braces.pop().map_or("}", |brace| brace.close);
        if !close.is_empty() {
            return self.push_all(close);
        }
        let last = self.text.chars().next_back().map_or(0, char::len_utf8);
        self.origins.iter_mut().rev().take(last).for_each(|origin| origin.end = self.origin.end);
        self.script = self.text.ends_with(|c: char| c.is_ascii_digit()).then_some('}');
    }

    fn character(&mut self, c: char) {
        for (sign, scripts) in [('_', SUBSCRIPTS), ('^', SUPERSCRIPTS)] {
            if let Some(plain) = (!c.is_ascii()).then(|| translate(c, scripts, SCRIPTED)).flatten()
            {
                if self.script != Some(sign) {
                    self.push(sign);
                }
                self.push(plain);
                self.script = Some(sign);
                return;
            }
        }
        let Some(c) = plain(c) else { return };
        // In a²3 the digits are two numbers.
        if c.is_ascii_digit() && self.script.is_some() {
            self.push(' ');
        }
        self.push(c);
    }

    fn push_all(&mut self, text: &str) {
        text.chars().for_each(|c| self.push(c));
    }

    fn push(&mut self, c: char) {
        let merged = match (self.text.as_bytes().last(), c) {
            (Some(&last @ (b' ' | b'\n')), ' ') => Some(last.into()),
            (Some(b' ' | b'\n'), '\n') => Some('\n'),
            (Some(b'^'), '*' | '×') => Some('*'),
            (Some(b'*'), '*') => Some('^'),
            _ => None,
        };
        let mut start = self.decorated_from.take().unwrap_or(self.origin.start);
        if merged.is_some() {
            self.text.pop();
            start = self.origins.pop().map_or(start, |origin| origin.start);
        }
        self.text.push(merged.unwrap_or(c));
        self.origins.resize(self.text.len(), start..self.origin.end);
        self.script = None;
    }
}
