//! The grammar of groups made from other groups.

use super::Reader;
use super::permutations::starts_like_permutations;
use super::script::assignment;
use crate::Refusal;
use crate::limits::{MAX_NESTING, too_deep};
use crate::model::Model;
use crate::table::Table;
use crate::text::{
    TABLE_MARK, bracketed, inside, is_letter, is_number, pieces, take_name, top_level,
};

/// From the loosest to the tightest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Sign {
    Quotient,
    Direct,
    Semidirect,
    Wreath,
}

/// The sign that starts at `at`, and its length.
fn sign_at(text: &str, at: usize, c: char) -> Option<(Sign, usize)> {
    let (before, rest) = text.split_at(at);
    let after = rest[c.len_utf8()..].trim_ascii_start();
    let starts_word = at > 0 && (!before.ends_with(is_letter) || before.ends_with('Z'));
    let sign = match c {
        '/' if !ends_with_integers(before) => Sign::Quotient,
        '×' | '+' if !after.is_empty() => Sign::Direct,
        'x' | 'X'
            if starts_word
                && !before.ends_with('^')
                && !after.is_empty()
                && !starts_assignment(rest) =>
        {
            Sign::Direct
        }
        '⋊' | '⋉' | ':' if !after.starts_with('=') => Sign::Semidirect,
        '≀' => Sign::Wreath,
        'w' | 'W' if starts_word => {
            let is_here = |word: &&str| {
                rest.get(..word.len()).is_some_and(|start| start.eq_ignore_ascii_case(word))
            };
            return ["wreath", "wr"]
                .into_iter()
                .find(is_here)
                .map(|word| (Sign::Wreath, word.len()));
        }
        _ => return None,
    };
    Some((sign, c.len_utf8()))
}

/// Looks only a short way ahead, since all of `C2xC2x…` is one name and is asked about at each x.
fn starts_assignment(text: &str) -> bool {
    const LOOKAHEAD: usize = 64;
    let end = text.char_indices().nth(LOOKAHEAD).map_or(text.len(), |(at, _)| at);
    assignment(&text[..end]).is_some()
}

/// Whether a stroke after this belongs to a name such as Z/12Z.
fn ends_with_integers(text: &str) -> bool {
    let before = text.trim_ascii_end().strip_suffix(['Z', 'z']);
    before.is_some_and(|before| !before.trim_ascii_end().ends_with(|c: char| c.is_ascii_digit()))
}

/// The loosest sign in `text`, and the operands with the signs between them.
fn loosest(text: &str) -> Option<(Sign, Vec<&str>)> {
    let signs = || {
        top_level(text)
            .filter_map(|(at, c)| sign_at(text, at, c).map(|(sign, length)| (sign, at, length)))
    };
    let loosest = signs().map(|found| found.0).min()?;
    let mut cuts: Vec<_> = signs().filter(|found| found.0 == loosest).collect();
    if loosest != Sign::Direct {
        cuts.drain(..cuts.len() - 1);
    }
    let (mut parts, mut start) = (Vec::new(), 0);
    for (_, at, length) in cuts {
        parts.extend([text[start..at].trim_ascii(), &text[at..at + length]]);
        start = at + length;
    }
    parts.push(text[start..].trim_ascii());
    Some((loosest, parts))
}

/// Whether `text` may be 2O, a central product or an extension that does not split, which only the
/// catalogue knows. An exponent at its end is then not a power of the whole.
fn has_other_sign(text: &str) -> bool {
    let is_sign =
        |(at, c): (usize, char)| matches!(c, '*' | '.') && text[at + 1..].starts_with(|c| c != '^');
    text == "2O" || top_level(text).any(is_sign)
}

/// The generators and the group of `⟨x, y⟩ in G`.
fn subgroup_parts(text: &str) -> Option<(&str, &str)> {
    let (generators, rest) = bracketed(text, "<{")?;
    let rest = rest.trim_ascii_start();
    let group = rest.strip_prefix('≤').or(rest
        .strip_prefix("in")
        .filter(|group| !group.starts_with(|c: char| c.is_ascii_lowercase())))?;
    Some((generators, group.trim_ascii()))
}

/// The base and the exponent of `G^3`. A power of a permutation is not one.
fn power_parts(text: &str) -> Option<(&str, &str)> {
    let (at, _) = top_level(text).filter(|&(_, c)| c == '^').last()?;
    let (base, exponent) = (text[..at].trim_ascii(), text[at + 1..].trim_ascii());
    let exponent = inside(exponent, "(").unwrap_or(exponent).trim_start_matches('×');
    let is_group = inside(base, "<{").is_some()
        || !starts_like_permutations(base) && !base.ends_with(']') && !base.contains('=');
    (is_group && is_number(exponent)).then_some((base, exponent))
}

/// Whether round brackets with this inside are a cycle, if only one of letters.
fn is_cycle(content: &str) -> bool {
    let points = pieces(content, " ,;\n");
    let is_letter_alone =
        |point: &&str| point.len() == 1 && point.starts_with(|c: char| c.is_ascii_lowercase());
    points.iter().all(|point| point.bytes().all(|b| b.is_ascii_digit() || b == b'.' || b == b'-'))
        || points.len() > 1 && points.iter().all(is_letter_alone)
}

impl<'a> Reader<'a> {
    pub(super) fn expression(&mut self, text: &'a str) -> Result<Model, Refusal> {
        // A subgroup of a quotient takes a level for its brackets and one for its sign.
        if self.depth > 3 * MAX_NESTING {
            return Err(self.source.refuse(text, too_deep()));
        }
        self.budget.spend(8 * text.len() + 1000)?;
        self.depth += 1;
        let model = self.operation(text)?;
        self.depth -= 1;
        if let Ok(notation) = &model.notation {
            // What it cost to build. It may be the last step, so running out is not yet a refusal.
            let (order, degree) =
                (notation.group.order() as usize, notation.group.degree() as usize);
            self.budget.spend(order.min(2048).pow(2) / 2 + 100 * degree + order).ok();
        }
        Ok(model)
    }

    fn operation(&mut self, text: &'a str) -> Result<Model, Refusal> {
        // (ℤ₈, +) names its operation.
        let text = text
            .strip_suffix('+')
            .and_then(|rest| rest.trim_ascii_end().strip_suffix(','))
            .unwrap_or(text);
        if text.is_empty() {
            return Err(self.source.unexpected(text, "a group"));
        }
        if let Some((generators, group)) = subgroup_parts(text) {
            return self.subgroup(text, generators, group);
        }
        if top_level(text).any(|(_, c)| c == '|') {
            return self.generated(text, text, false);
        }
        let sign = loosest(text);
        if sign.is_none() && has_other_sign(text) {
            return self.catalogued(text).map_or_else(|| self.operand(text), Ok);
        }
        match sign {
            Some((Sign::Quotient, parts)) => self.quotient(text, parts[0], parts[2]),
            Some((Sign::Direct, parts)) => {
                self.direct_product_of(&parts.into_iter().step_by(2).collect::<Vec<_>>())
            }
            Some((Sign::Semidirect, parts)) => {
                self.semidirect_product(text, parts[0], parts[1], parts[2])
            }
            Some((Sign::Wreath, parts)) => self.wreath_product(parts[0], parts[2]),
            None => match power_parts(text) {
                Some((base, exponent)) => self.direct_power(base, exponent),
                None => self.operand(text),
            },
        }
    }

    fn operand(&mut self, text: &'a str) -> Result<Model, Refusal> {
        if let Some(rest) = text.strip_prefix(TABLE_MARK) {
            let link = &text[..TABLE_MARK.len_utf8()];
            let model = Table::from_link(self.source.original(link))
                .map(|table| table.model())
                .map_err(|message| self.source.refuse(link, message))?;
            return if rest.is_empty() {
                Ok(model)
            } else {
                Err(self.source.unexpected(rest, "the end of the table"))
            };
        }
        if let Some(value) = self.script.value_of(text) {
            return self.expression(value);
        }
        if let Some(content) = inside(text, "(").filter(|content| !is_cycle(content)) {
            return self.expression(content);
        }
        let (name, rest) = take_name(text);
        if let Some(model) = inside(rest.trim_ascii_start(), "(<")
            .and_then(|arguments| self.function(text, name, arguments))
        {
            return model;
        }
        let is_name = text.trim_start_matches(['(', ' ']).starts_with(is_letter)
            && !bracketed(text, "(").is_some_and(|(content, _)| is_cycle(content))
            && !starts_like_permutations(text)
            && assignment(text).is_none()
            && !name.eq_ignore_ascii_case("matrix");
        if is_name || text == "1" { self.named(text) } else { self.generated(text, text, false) }
    }
}
