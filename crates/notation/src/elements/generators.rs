//! Generators with names, as the letters of a word.

use subgroup_constructions::{Moves, Steps, Word, multiply_out};
use subgroup_engine::Permutation;

use super::definitions::Definitions;
use super::word::{Alphabet, WordReader};
use crate::refusal::Refusal;
use crate::syntax::{Node, Source};
use crate::text::{elide, join};

pub(crate) struct Generators<'a> {
    source: Source<'a>,
    names: &'a [&'a str],
    is_used: Vec<bool>,
}

impl<'a> Generators<'a> {
    pub(crate) fn new(source: Source<'a>, names: &'a [&'a str]) -> Self {
        Self { source, names, is_used: vec![false; names.len()] }
    }
}

/// What follows `name` at the start of `text`. Underscores do not count: x_1 is x1.
fn after_name<'t>(text: &'t str, name: &str) -> Option<&'t str> {
    let mut rest = text;
    for letter in name.chars().filter(|&c| c != '_') {
        rest = rest.strip_prefix('_').unwrap_or(rest).strip_prefix(letter)?;
    }
    let is_digit = |c: char| c.is_ascii_digit();
    let goes_on = name.ends_with(is_digit) && rest.starts_with(is_digit) || rest.starts_with('_');
    (!goes_on).then_some(rest)
}

impl Alphabet for Generators<'_> {
    const HAS_NAMES: bool = true;

    fn take_name<'n>(&mut self, text: &'n str) -> Option<(Word, &'n str)> {
        // With a generator i, the word id is still the identity unless d is one too.
        let spells_id = |name: &&str| name.starts_with('d') || name.starts_with("id");
        if text.starts_with("id") && !self.names.iter().any(spells_id) {
            return None;
        }
        let names = self.names.iter().enumerate();
        let matches = names.filter_map(|(index, name)| Some((index, after_name(text, name)?)));
        let (index, rest) = matches.min_by_key(|(_, rest)| rest.len())?;
        self.is_used[index] = true;
        Some((Word::Letter(index), rest))
    }

    fn resembles(&self, name: &str) -> bool {
        self.names.iter().any(|known| known.eq_ignore_ascii_case(name))
    }

    fn refuse(&self, node: &Node, unread: Option<&str>) -> Refusal {
        let Some((unread, letter)) = unread.and_then(|rest| Some((rest, rest.chars().next()?)))
        else {
            return self.source.unexpected(node, "a generator");
        };
        let known = elide(&join(self.names, ", "), 60);
        let message = format!("{letter} is not a generator. The generators are: {known}.");
        if !self.source.slice(&node.span).ends_with(unread) {
            return self.source.refuse(&node.span, message);
        }
        let start = node.span.end - unread.len();
        let span = start..start + letter.len_utf8();
        let refusal = self.source.refuse(&span, message);
        match self.names.iter().find(|name| name.eq_ignore_ascii_case(&letter.to_string())) {
            Some(name) => refusal
                .suggest(self.source.offer(&span, name, ""))
                .suggest(self.source.offer(&span, &format!("({name}^-1)"), "")),
            None => refusal,
        }
    }
}

/// Reads an element that is written as a word in named generators.
pub(crate) fn read_word(
    source: Source,
    node: &Node,
    names: &[&str],
    generator: &dyn Fn(usize) -> Permutation,
) -> Result<Permutation, Refusal> {
    let mut alphabet = Generators::new(source, names);
    let steps = &mut Steps::default();
    steps.spend(node.span.len() * names.len())?;
    let word = WordReader::new(source, &Definitions::default(), &mut alphabet, steps).word(node)?;
    let moves = |index: usize| {
        let x = if alphabet.is_used[index] { generator(index) } else { Permutation::default() };
        (0..x.degree()).map(|p| (p, x.image(p))).collect()
    };
    let letters: Vec<Moves> = (0..names.len()).map(moves).collect();
    let degree = letters.iter().map(Vec::len).max().unwrap_or(0);
    Ok(multiply_out(&word, &letters, degree as u32, false, steps)?)
}
