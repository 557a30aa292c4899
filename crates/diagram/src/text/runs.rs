//! Which characters are italic, and which are raised or lowered.

use serde::{Deserialize, Serialize};

/// Where a run sits on the line.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Level {
    Base,
    Sub,
    Sup,
}

/// A stretch of text in one style. Scripts are spelt with ordinary characters: "⁻¹" becomes "−1".
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Run {
    pub text: String,
    pub italic: bool,
    pub level: Level,
}

const SCRIPTS: [(Level, &str, &str); 2] = [
    (Level::Sub, "₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜₓ", "0123456789+−=()aehijklmnoprstx"),
    (Level::Sup, "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ᵃᵇᵈᵍʰⁱʲᵏᵐⁿᵖʳˢᵗˣ", "0123456789+−=()abdghijkmnprstx"),
];

/// Sets a label: letters that stand for something are italic, and words and names such as "order",
/// "SL" and "Dic" are upright.
pub fn typeset(label: &str) -> Vec<Run> {
    runs(label, |word| word.letters.len() == 1 || is_product(word))
}

/// Sets an English sentence: only lone letters, and letters that carry a script, are italic.
pub fn typeset_prose(sentence: &str) -> Vec<Run> {
    runs(sentence, |word| match word.letters {
        [_] if word.is_scripted() => true,
        // The tail of "Lagrange's" or "don't".
        ['s' | 't'] if matches!(word.before, [.., c, '\'' | '’'] if is_letter(*c)) => false,
        ['a' | 'A' | 'I'] => !word.stands_as_a_word(),
        [_] => !matches!(
            (word.before, word.after),
            (_, ['.', 'a'..='z', '.', ..]) | ([.., 'a'..='z', '.'], _)
        ),
        _ => word.is_scripted() && is_product(word),
    })
}

/// A longest stretch of letters, and the text on either side.
struct Word<'a> {
    before: &'a [char],
    letters: &'a [char],
    after: &'a [char],
}

impl Word<'_> {
    fn is_scripted(&self) -> bool {
        [self.before.last(), self.after.first()].into_iter().flatten().any(|&c| script(c).is_some())
    }

    /// Tells "a group" and "a 2-group" from "⟨a⟩" and "a · b".
    fn stands_as_a_word(&self) -> bool {
        match self.after {
            [' ', next, ..] => !"=·∘×∈∉≤≅⊴*+".contains(*next),
            [] | [' ' | '\'' | '’', ..] => true,
            _ => false,
        }
    }
}

/// Tells "rs" and "abc" from "order". Generators are named by neighbours in the alphabet, and
/// English words rarely keep to so few letters.
fn is_product(word: &Word) -> bool {
    const NEIGHBOURHOOD: u32 = 4;
    let codes = || word.letters.iter().map(|&c| u32::from(c));
    match word.letters {
        letters if !letters.iter().all(|&c| c.is_ascii_lowercase() || is_small_greek(c)) => false,
        ['i', 'd' | 'n' | 's'] | ['o', 'f' | 'n' | 'r'] | ['b', 'y'] | ['t', 'o'] => false,
        [_, _] => true,
        letters if letters.iter().all(|&c| c <= 'h') => true,
        _ => codes().max().unwrap_or(0) - codes().min().unwrap_or(0) <= NEIGHBOURHOOD,
    }
}

fn is_small_greek(c: char) -> bool {
    ('α'..='ω').contains(&c)
}

fn is_variable(c: char) -> bool {
    c.is_ascii_alphabetic() || is_small_greek(c)
}

/// Accented letters and Greek capitals count too, so that "Gödel" and "PΓL" are each one word.
fn is_letter(c: char) -> bool {
    is_variable(c) || ('Α'..='Ω').contains(&c) || ('À'..='ɏ').contains(&c) && c != '×' && c != '÷'
}

fn script(c: char) -> Option<(Level, char)> {
    if c.is_ascii() {
        return None;
    }
    SCRIPTS.iter().find_map(|(level, scripts, plain)| {
        scripts.chars().zip(plain.chars()).find(|pair| pair.0 == c).map(|pair| (*level, pair.1))
    })
}

fn runs(text: &str, is_italic: fn(&Word) -> bool) -> Vec<Run> {
    let chars: Vec<char> = text.chars().collect();
    let mut runs = Vec::new();
    let mut at = 0;
    while at < chars.len() {
        let (before, rest) = chars.split_at(at);
        let (letters, after) = rest.split_at(rest.iter().take_while(|&&c| is_letter(c)).count());
        if letters.is_empty() {
            let (level, c) = script(rest[0]).unwrap_or((Level::Base, rest[0]));
            push(&mut runs, c, is_variable(c), level);
        } else {
            let italic = is_italic(&Word { before, letters, after });
            letters.iter().for_each(|&c| push(&mut runs, c, italic && is_variable(c), Level::Base));
        }
        at += letters.len().max(1);
    }
    runs
}

fn push(runs: &mut Vec<Run>, c: char, italic: bool, level: Level) {
    match runs.last_mut() {
        Some(last) if last.italic == italic && last.level == level => last.text.push(c),
        _ => runs.push(Run { text: c.into(), italic, level }),
    }
}
