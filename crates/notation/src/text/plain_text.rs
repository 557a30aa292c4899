//! Rewrites Unicode and LaTeX as plain characters: `ℤ₁₂` and `\mathbb{Z}_{12}` as `Z_12`.

use std::ops::Range;

use subgroup_text::Script;

use super::latex::{self, Command};
use super::look_alikes::unadorned;

/// A plain character, and the bytes of the original text that it stands for.
#[derive(Clone, Debug)]
pub(crate) struct Character {
    pub value: char,
    pub origin: Range<usize>,
}

/// What a text may contain besides Unicode.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Markup {
    None,
    Latex,
    /// A `#` that no digit follows starts a comment.
    LatexAndComments,
}

/// A brace of LaTeX's that is still open.
struct OpenBrace {
    /// What to write when it closes.
    close: &'static str,
    /// How many characters stood before it.
    index: usize,
    origin: Range<usize>,
}

/// What the last thing written makes of the next.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Last {
    #[default]
    Ordinary,
    Script(Script),
    /// A group in braces that ended with a digit.
    BracedNumber,
    /// A command whose argument, if it has one, is written as it is.
    Word,
    Root,
    Fraction,
    Numerator,
}

const NUMERATOR_END: &str = ")/";

#[derive(Default)]
struct Writer {
    characters: Vec<Character>,
    /// The original bytes being rewritten.
    origin: Range<usize>,
    /// Where the decorations start that belong to the next character.
    decorated_from: Option<usize>,
    braces: Vec<OpenBrace>,
    open_matrices: usize,
    last: Last,
}

/// The plain characters of a part of `text`. A run of white space becomes one space or new line.
pub(crate) fn plain_text(text: &str, part: Range<usize>, markup: Markup) -> Vec<Character> {
    let mut writer = Writer::default();
    let mut at = part.start;
    while let Some(c) = text[at..part.end].chars().next() {
        writer.origin = at..at + c.len_utf8();
        let after = &text[writer.origin.end..part.end];
        match markup {
            Markup::None => writer.write_code(c, after),
            _ => writer.write_latex(c, after, markup),
        }
        at = writer.origin.end;
    }
    // A brace that only groups leaves no mark, so one left open is shown, to be refused.
    if let Some(brace) = writer.braces.into_iter().find(|brace| brace.close.is_empty()) {
        let index = brace.index.min(writer.characters.len());
        writer.characters.insert(index, Character { value: '{', origin: brace.origin });
    }
    writer.characters
}

/// All of `text` in plain characters, with no space at either end.
pub(crate) fn plain(text: &str) -> String {
    let characters = plain_text(text, 0..text.len(), Markup::Latex);
    let plain: String = characters.iter().map(|character| character.value).collect();
    plain.trim_ascii().into()
}

impl Writer {
    fn write_code(&mut self, c: char, after: &str) {
        match (c, after.as_bytes()) {
            // GAP ends a line with a backslash when it wraps a name or a number.
            ('\\', [b'\n', ..]) => self.origin.end += 1,
            ('\\', [b'\r', b'\n', ..]) => self.origin.end += 2,
            _ => self.write_unicode(c),
        }
    }

    fn write_latex(&mut self, c: char, after: &str, markup: Markup) {
        let is_before_digit = after.starts_with(|next: char| next.is_ascii_digit());
        match c {
            '$' | '`' => {}
            '~' => self.push(' '),
            '&' if self.open_matrices > 0 => self.push(','),
            '#' if markup == Markup::LatexAndComments && !is_before_digit => {
                self.origin.end += after.find('\n').unwrap_or(after.len());
            }
            '\\' => self.write_command(after),
            '{' => self.open_brace(after),
            '}' => self.close_brace(),
            // The arguments of `\frac12` are one character each.
            _ if c != ' ' && matches!(self.last, Last::Fraction | Last::Numerator) => {
                self.open_brace(after);
                self.write_unicode(c);
                self.close_brace();
            }
            // Wikipedia writes S₄ as `\mathrm {S} _{4}`.
            ' ' if self.last == Last::Numerator || after.starts_with('_') => {}
            _ => self.write_unicode(c),
        }
    }

    fn write_command(&mut self, after: &str) {
        let (length, command) = latex::command(after);
        self.origin.end = self.origin.start + length;
        match command {
            Command::Symbol(text) => self.push_all(text),
            Command::Word(word) => {
                self.push_all(word);
                self.last = Last::Word;
            }
            Command::Decoration => {
                self.decorated_from.get_or_insert(self.origin.start);
            }
            Command::Fraction => {
                self.push('(');
                self.last = Last::Fraction;
            }
            Command::Root => {
                self.push('√');
                self.last = Last::Root;
            }
            Command::BeginMatrix => {
                self.open_matrices += 1;
                self.push('[');
            }
            Command::EndMatrix => {
                self.open_matrices = self.open_matrices.saturating_sub(1);
                self.push(']');
            }
        }
    }

    /// What to write for a brace and for its partner: a set's are kept, and LaTeX's are not.
    fn brace_marks(&self, after: &str) -> (&'static str, &'static str) {
        match self.last {
            Last::Fraction => return ("(", NUMERATOR_END),
            Last::Numerator => return ("(", "))"),
            Last::Root => return ("(", ")"),
            _ => {}
        }
        if latex::starts_with_decoration(after) {
            return ("", "");
        }
        if matches!(self.last_character(), Some('_' | '^')) {
            let script = &after[..after.find(['{', '}']).unwrap_or(after.len())];
            // Without its braces this would pass for the end of the sentence.
            if !script.is_empty() && script.chars().all(|c| c.is_whitespace() || ".,;~".contains(c))
            {
                return ("(", ")");
            }
            let is_number = script.trim_matches(['-', ' ']).bytes().all(|b| b.is_ascii_digit());
            let is_command = script.starts_with('\\') && !script.contains(' ');
            return if script.len() < 2 || is_number || is_command { ("", "") } else { ("(", ")") };
        }
        if self.decorated_from.is_some() || self.last == Last::Word { ("", "") } else { ("{", "}") }
    }

    fn open_brace(&mut self, after: &str) {
        let (open, close) = self.brace_marks(after);
        self.decorated_from.get_or_insert(self.origin.start);
        self.push_all(open);
        let index = self.characters.len();
        self.braces.push(OpenBrace { close, index, origin: self.origin.clone() });
    }

    fn close_brace(&mut self) {
        let close = self.braces.pop().map_or("}", |brace| brace.close);
        self.push_all(close);
        if close == NUMERATOR_END {
            self.last = Last::Numerator;
        } else if close.is_empty() {
            // A span must not end within the braces, even if a space does.
            for character in self.characters.iter_mut().rev() {
                character.origin.end = self.origin.end;
                if !character.value.is_whitespace() {
                    break;
                }
            }
            let is_after_digit = self.last_character().is_some_and(|c| c.is_ascii_digit());
            self.last = if is_after_digit { Last::BracedNumber } else { Last::Ordinary };
        }
    }

    fn write_unicode(&mut self, c: char) {
        let scripted = Script::of(c).filter(|(_, c)| c.is_ascii_digit() || "+-".contains(*c));
        if let Some((script, ordinary)) = scripted {
            if self.last != Last::Script(script) {
                self.push(if script == Script::Sub { '_' } else { '^' });
            }
            self.push(ordinary);
            self.last = Last::Script(script);
            return;
        }
        match (c, Script::of(c)) {
            ('…' | '⋯', _) => self.push_all("..."),
            ('″', _) => self.push_all("''"),
            (_, Some((script, letter))) if letter.is_ascii_alphabetic() => {
                // The letters of C₃ᵥ continue its subscript, and those of aᵇ start an exponent.
                if script == Script::Super {
                    self.push('^');
                }
                self.push(letter);
            }
            ('ᵥ', _) => self.push('v'),
            _ => self.write_ordinary(c),
        }
    }

    fn write_ordinary(&mut self, c: char) {
        let Some(c) = unadorned(c) else { return };
        // In a²3 the digits are two numbers.
        if c.is_ascii_digit() && self.last != Last::Ordinary && self.last != Last::Root {
            self.push(' ');
        }
        self.push(c);
    }

    fn last_character(&self) -> Option<char> {
        self.characters.last().map(|character| character.value)
    }

    fn push_all(&mut self, text: &str) {
        for c in text.chars() {
            self.push(c);
        }
    }

    fn push(&mut self, value: char) {
        let decorated_from = self.decorated_from.take_if(|_| !value.is_whitespace());
        let start = decorated_from.unwrap_or(self.origin.start);
        self.last = Last::Ordinary;
        match (self.characters.last_mut(), value) {
            (Some(last), ' ' | '\n') if matches!(last.value, ' ' | '\n') => {
                last.origin.end = self.origin.end;
                if value == '\n' {
                    last.value = value;
                }
            }
            _ => self.characters.push(Character { value, origin: start..self.origin.end }),
        }
    }
}
