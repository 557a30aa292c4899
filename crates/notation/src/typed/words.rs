//! Reads products, powers, conjugates and commutators, in any alphabet.

use subgroup_engine::Permutation;

use super::script::Script;
use crate::Refusal;
use crate::algebra::{Moves, Word, multiply_out};
use crate::limits::{Budget, MAX_NESTING, too_deep};
use crate::spelling::is_identity_name;
use crate::text::{
    Source, bracketed, first_character, is_letter, join, split, take_digits, take_name,
};

/// The most exponents in a row, and entries in a commutator. Each makes the word a level deeper.
const MAX_CHAIN: usize = 8;

/// What was read from the start of a text, and the rest of that text.
pub(super) type Step<'a> = (Word, &'a str);

pub(super) trait Alphabet<'a> {
    /// Reads a letter, if `text` starts with one.
    fn letter(&mut self, text: &'a str) -> Result<Option<Step<'a>>, Refusal>;

    /// Says why no word starts like `text`.
    fn refuse(&self, text: &'a str) -> Refusal;

    /// Whether `a4` is a⁴, as it is when a presentation is copied from a printed page.
    fn has_bare_exponents(&self) -> bool;
}

pub(super) struct WordReader<'a, 'b> {
    source: &'a Source<'a>,
    script: &'b Script<'a>,
    alphabet: &'b mut dyn Alphabet<'a>,
    budget: &'b mut Budget,
    depth: usize,
}

impl<'a, 'b> WordReader<'a, 'b> {
    pub(super) fn new(
        source: &'a Source<'a>,
        script: &'b Script<'a>,
        alphabet: &'b mut dyn Alphabet<'a>,
        budget: &'b mut Budget,
    ) -> Self {
        Self { source, script, alphabet, budget, depth: 0 }
    }

    pub(super) fn word(&mut self, text: &'a str) -> Result<Word, Refusal> {
        if self.depth > MAX_NESTING {
            return Err(self.source.refuse(text, too_deep()));
        }
        self.budget.spend(20 * text.len() + 20)?;
        self.depth += 1;
        let (first, mut rest) = self.power(text.trim_ascii())?;
        let mut factors = vec![first];
        while !rest.is_empty() {
            let next = rest.trim_ascii_start();
            let factor;
            (factor, rest) =
                self.power(next.strip_prefix(['*', '.', '/']).unwrap_or(next).trim_ascii_start())?;
            factors.push(if next.starts_with('/') { factor.inverse() } else { factor });
        }
        self.depth -= 1;
        Ok(Word::Product(factors))
    }

    fn power(&mut self, text: &'a str) -> Result<Step<'a>, Refusal> {
        let (mut word, mut rest) = self.base(text)?;
        if let Some((digits, after)) =
            take_integer(rest).filter(|_| self.alphabet.has_bare_exponents())
        {
            (word, rest) = (Word::Power(word.into(), self.source.integer(digits)?), after);
        }
        for _ in 0..MAX_CHAIN {
            let Some(exponent) =
                rest.trim_ascii_start().strip_prefix('^').map(str::trim_ascii_start)
            else {
                break;
            };
            let in_brackets = || {
                bracketed(exponent, "(").filter(|(digits, _)| {
                    take_integer(digits).is_some_and(|found| found.1.is_empty())
                })
            };
            (word, rest) =
                if let Some((digits, after)) = take_integer(exponent).or_else(in_brackets) {
                    (Word::Power(word.into(), self.source.integer(digits)?), after)
                } else {
                    let (conjugator, after) = self.base(exponent)?;
                    (Word::Conjugate([word, conjugator].into()), after)
                };
        }
        Ok((word, rest))
    }

    fn base(&mut self, text: &'a str) -> Result<Step<'a>, Refusal> {
        let (name, after_name) = self.name(text);
        if let Some(value) = self.script.value_of(name).filter(|_| !after_name.starts_with('.')) {
            return Ok((self.word(value)?, after_name));
        }
        if let Some(step) = self.alphabet.letter(text)? {
            return Ok(step);
        }
        let (name, rest) = if name.is_empty() { take_digits(text) } else { (name, after_name) };
        if is_identity_name(name) {
            return Ok((Word::IDENTITY, rest));
        }
        if let Some((_, rest)) = bracketed(rest, "(").filter(|_| matches!(name, "One" | "Identity"))
        {
            return Ok((Word::IDENTITY, rest));
        }
        let brackets = if name == "Comm" { rest } else { text };
        let Some((content, rest)) = bracketed(brackets, "([{") else {
            return Err(self.alphabet.refuse(text));
        };
        Ok((self.commutator(content)?, rest))
    }

    /// The name that `text` starts with, or just its first letter if only that is defined, as in στ.
    fn name(&mut self, text: &'a str) -> (&'a str, &'a str) {
        // No name is longer, and a word with no spaces is not to be scanned again for each letter.
        let end = (0..=text.len().min(32)).rfind(|&end| text.is_char_boundary(end)).unwrap_or(0);
        let (name, first) = (take_name(&text[..end]).0, first_character(text));
        self.budget.spend(2 * self.script.definitions.len()).ok();
        let is_first_alone = self.script.value_of(name).is_none()
            && self.script.value_of(first).is_some()
            && name.chars().all(|c| {
                self.script.definitions.iter().any(|(defined, _)| defined.chars().eq([c]))
            });
        text.split_at(if is_first_alone { first.len() } else { name.len() })
    }

    /// [x, y, z] is [[x, y], z], and (x) is x.
    fn commutator(&mut self, content: &'a str) -> Result<Word, Refusal> {
        let entries = split(content, ",");
        if entries.len() > MAX_CHAIN {
            return Err(self
                .source
                .refuse(content, format!("A commutator may have up to {MAX_CHAIN} entries.")));
        }
        let Some((first, others)) = entries.split_first() else { return Ok(Word::IDENTITY) };
        others.iter().try_fold(self.word(first)?, |word, entry| {
            Ok(Word::Commutator([word, self.word(entry)?].into()))
        })
    }
}

fn take_integer(text: &str) -> Option<(&str, &str)> {
    let (digits, rest) = take_digits(text.strip_prefix('-').unwrap_or(text));
    (!digits.is_empty()).then(|| text.split_at(text.len() - rest.len()))
}

/// Generators with names.
pub(super) struct Names<'a, 'b> {
    source: &'a Source<'a>,
    names: &'b [&'b str],
    /// The free group F, if GAP's `F.1` names its first generator.
    pub free_group: Option<&'a str>,
    is_used: Vec<bool>,
}

impl<'a, 'b> Names<'a, 'b> {
    pub(super) fn new(source: &'a Source<'a>, names: &'b [&'b str]) -> Self {
        Self { source, names, free_group: None, is_used: vec![false; names.len()] }
    }

    fn numbered(&self, text: &'a str) -> Option<(usize, &'a str)> {
        let (digits, rest) = take_digits(text.strip_prefix(self.free_group?)?.strip_prefix('.')?);
        let index = digits.parse::<u64>().ok()?.checked_sub(1)?;
        (index < self.names.len() as u64).then_some((index as usize, rest))
    }
}

/// What follows `name` at the start of `text`. Underscores do not count: x_1 is x1.
fn after_name<'t>(text: &'t str, name: &str) -> Option<&'t str> {
    let mut letters = name.chars().filter(|&c| c != '_');
    let rest =
        letters.try_fold(text, |rest, c| rest.strip_prefix('_').unwrap_or(rest).strip_prefix(c))?;
    let is_digit = |c: char| c.is_ascii_digit();
    (!(name.ends_with(is_digit) && rest.starts_with(is_digit) || rest.starts_with('_')))
        .then_some(rest)
}

impl<'a> Alphabet<'a> for Names<'a, '_> {
    fn letter(&mut self, text: &'a str) -> Result<Option<Step<'a>>, Refusal> {
        if ["Comm(", "One("].iter().any(|function| text.starts_with(function)) {
            return Ok(None);
        }
        let named = self
            .names
            .iter()
            .enumerate()
            .filter_map(|(i, name)| Some((i, after_name(text, name)?)));
        let longest = self.numbered(text).or_else(|| named.min_by_key(|(_, rest)| rest.len()));
        // With a generator i, the word id is still the identity unless d is one too.
        let is_id = text.starts_with("id")
            && !self.names.iter().any(|name| name.starts_with('d') || name.starts_with("id"));
        Ok(longest.filter(|_| !is_id).map(|(i, rest)| {
            self.is_used[i] = true;
            (Word::Letter(i), rest)
        }))
    }

    fn refuse(&self, text: &'a str) -> Refusal {
        if !text.starts_with(is_letter) {
            return self.source.unexpected(text, "a generator");
        }
        let letter = first_character(text);
        let known = crate::text::elide(&join(self.names, ", "), 60);
        let refusal = self
            .source
            .refuse(letter, format!("{letter} is not a generator. The generators are: {known}."));
        match self.names.iter().find(|name| name.eq_ignore_ascii_case(letter)) {
            Some(name) => refusal
                .suggest(self.source.offer(letter, name, ""))
                .suggest(self.source.offer(letter, &format!("({name}^-1)"), "")),
            None => refusal,
        }
    }

    fn has_bare_exponents(&self) -> bool {
        true
    }
}

/// Reads an element that is written as a word in named generators.
pub(crate) fn read_word(
    source: &Source,
    text: &str,
    names: &[&str],
    generator: &dyn Fn(usize) -> Permutation,
) -> Result<Permutation, Refusal> {
    let (mut alphabet, mut budget) = (Names::new(source, names), Budget::default());
    budget.spend(text.len() * names.len())?;
    let word =
        WordReader::new(source, &Script::default(), &mut alphabet, &mut budget).word(text)?;
    let moves = |i| {
        let x = if alphabet.is_used[i] { generator(i) } else { Permutation::default() };
        (0..x.degree()).map(|p| (p, x.image(p))).collect()
    };
    let letters: Vec<Moves> = (0..names.len()).map(moves).collect();
    let degree = letters.iter().map(Vec::len).max().unwrap_or(0);
    Ok(multiply_out(&word, &letters, degree as u32, false, &mut budget)?)
}
