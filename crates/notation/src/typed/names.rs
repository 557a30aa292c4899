//! Reads the name of a member of a family: `S_4`, `Z/12Z`, `GL(2, F_4)`, `dihedral group of order 8`.

use super::Reader;
use super::matrix::{read_size, take_size};
use super::products::direct_power;
use crate::Refusal;
use crate::families::{self, Family, Linear, Scalars};
use crate::model::Model;
use crate::text::{first_character, is_among, is_letter, take_digits, take_while, top_level};

const FILLERS: &str = "the of on an group groups with under regular full degree letters points symbols objects \
    addition additive generalised generalized IsPermGroup IsPcGroup sides vertices over";

/// No name has more words and numbers.
const MAX_PARTS: usize = 12;

/// A name taken apart.
#[derive(Default)]
pub(super) struct Name<'a> {
    /// The words before the first number.
    words: Vec<&'a str>,
    numbers: Vec<u64>,
    /// The order, if it is given as such.
    order: Option<u64>,
    /// Whether the scalars are named as integers modulo n, or as a field.
    is_over_integers: bool,
    is_over_field: bool,
    /// Whether a star or a word marks the units.
    has_star: bool,
    has_stroke: bool,
    /// Whether the operation is said to be multiplication.
    is_multiplicative: bool,
}

impl<'a> Name<'a> {
    fn add_word(&mut self, word: &'a str, rest: &str) -> Option<()> {
        let stem = word
            .strip_suffix("Group")
            .or(word.strip_suffix("group"))
            .filter(|stem| !stem.is_empty())
            .unwrap_or(word);
        let is_article = word == "a"
            && rest.strip_prefix(' ').is_some_and(|next| {
                next.starts_with(|c: char| {
                    is_letter(c) || c.is_ascii_digit() && !self.words.is_empty()
                })
            });
        let is_integers = is_among(word, "Z mod modulo Integers Zmod ZmodnZ");
        let is_late = !self.numbers.is_empty()
            || self.words.first().is_some_and(|first| is_among(first, "U Units Integers"));
        match word {
            _ if is_article || is_among(word, FILLERS) => {}
            _ if is_among(word, "multiplication") => self.is_multiplicative = true,
            _ if is_among(word, "multiplicative") => self.has_star = true,
            _ if is_among(word, "elements") => {
                if !self.words.iter().any(|word| {
                    matches!(families::find(word), Some(Family::Symmetric | Family::Alternating))
                }) {
                    self.order = self.numbers.pop();
                }
            }
            // A last Z belongs only to a name such as Z/12Z.
            _ if is_integers && is_late && rest.is_empty() && !self.has_stroke => return None,
            _ if is_integers && (is_late || word.len() > 1 && !self.words.is_empty()) => {
                self.is_over_integers = true
            }
            _ if is_among(word, "F GF") && is_late => self.is_over_field = true,
            _ if self.numbers.is_empty() || is_among(word, "gon rotations symmetries V K") => {
                self.words.push(stem)
            }
            _ => return None,
        }
        Some(())
    }

    /// "Klein four-group V4" names its family twice.
    fn family(&self) -> Option<Family> {
        let twice = || {
            let (last, others) = self.words.split_last()?;
            families::find(&others.concat()).filter(|&family| families::find(last) == Some(family))
        };
        families::find(&self.words.concat()).or_else(twice)
    }
}

impl<'a> Reader<'a> {
    pub(super) fn named(&mut self, text: &'a str) -> Result<Model, Refusal> {
        if text == "1" {
            return Ok(families::trivial());
        }
        let name = match self.take_apart(text) {
            Ok(name) => name,
            Err(refusal) => {
                return {
                    self.catalogued(text).ok_or_else(|| self.product_hint(text).unwrap_or(refusal))
                };
            }
        };
        if let Some(model) = self.symmetries(text, &name.words, &name.numbers) {
            return self.of_stated_order(text, &name, model?);
        }
        let Some(family) = name.family() else {
            return self.catalogued(text).ok_or_else(|| self.unknown(text, &name));
        };
        match self.member(text, family, &name) {
            Ok(model) => self.of_stated_order(text, &name, model),
            Err(refusal) => self.catalogued(text).ok_or(refusal),
        }
    }

    fn take_apart(&self, text: &'a str) -> Result<Name<'a>, Refusal> {
        let mut name = Name::default();
        let mut rest = text.strip_prefix("groups.permutation.").unwrap_or(text);
        while !rest.is_empty() {
            let (word, after_word) = take_while(rest, is_letter);
            let next = if word.is_empty() { first_character(rest) } else { word };
            let unexpected = || {
                self.source.refuse(
                    next,
                    format!("“{}” has no place in the name of a group.", self.source.quote(next)),
                )
            };
            rest = if word.eq_ignore_ascii_case("order") {
                let (digits, after) = take_size(after_word.trim_start_matches([' ', '=']));
                name.order = Some(read_size(self.source, digits)?);
                after
            } else if !word.is_empty() {
                name.add_word(word, after_word).ok_or_else(unexpected)?;
                after_word
            } else if rest.starts_with(|c: char| c.is_ascii_digit()) {
                // Outside brackets an exponent belongs to the group, and was taken off before.
                let (digits, after) =
                    if text.ends_with(')') { take_size(rest) } else { take_digits(rest) };
                name.numbers.push(read_size(self.source, digits)?);
                after
            } else {
                take_punctuation(&mut name, rest).ok_or_else(unexpected)?
            };
            if name.words.len() + name.numbers.len() > MAX_PARTS {
                return Err(unexpected());
            }
        }
        Ok(name)
    }

    fn of_stated_order(&self, text: &str, name: &Name, model: Model) -> Result<Model, Refusal> {
        match (name.order, model.order()) {
            (Some(stated), Some(order)) if order != stated.into() => Err(self
                .source
                .refuse(text, format!("{} has order {order}, not {stated}.", model.title))),
            _ => Ok(model),
        }
    }

    fn member(&mut self, text: &'a str, family: Family, name: &Name) -> Result<Model, Refusal> {
        let source = self.source;
        let refuse = |message: String| source.refuse(text, message);
        let is_cyclic = matches!(family, Family::Cyclic | Family::Field);
        if name.has_star && !is_cyclic && family != Family::Units
            || name.is_over_field && !matches!(family, Family::Linear(_))
        {
            return Err(self.unknown(text, name));
        }
        let is_gap = text.contains("Group") && !text.contains(" Group");
        let first = name.words.first().copied().unwrap_or_default();
        let n = name.numbers.first().copied();
        let model = match (family, &name.numbers[..], n.or(name.order)) {
            (Family::Trivial, [], _) => Ok(families::trivial()),
            (Family::Klein, [] | [4] | [4, 4], _) if first != "K" || n.is_some() => {
                Ok(families::klein())
            }
            (Family::Small, &[order, number], _) => {
                return self.small_group(text, order, number);
            }
            (Family::Linear(kind), &[dimension, size], _) => {
                return self.linear_member(text, kind, dimension, size, name);
            }
            (Family::Quaternion, [], None) if first.len() > 1 => {
                return self.quaternion(text, 8, false);
            }
            (_, [_, _, ..], _) | (_, _, None) => return Err(self.incomplete(text, family, first)),
            (Family::Units, [n], _) => families::units(*n),
            (Family::Cyclic, [n], _) if name.has_star => families::units(*n),
            (Family::Cyclic, [n], _) if name.is_multiplicative => {
                let refusal = refuse(format!(
                    "The integers mod {n} are not a group under multiplication, but their units are."
                ));
                return Err(refusal.suggest(source.offer(text, &format!("U({n})"), "")));
            }
            (Family::Cyclic, _, Some(n)) => families::cyclic(
                if is_among(first, "Z Integers Zmod ZmodnZ") { "ℤ" } else { "C" },
                n,
            ),
            (Family::Field, &[q], _) if name.has_star => {
                return self.linear_member(text, Linear::General, 1, q, &Name::default());
            }
            (Family::Field, &[order], _) if first.len() == 1 => families::frobenius(order),
            (Family::Frobenius, _, Some(order)) => families::frobenius(order),
            (Family::Elementary, _, Some(order)) => {
                families::elementary_abelian(order).map(|(base, rank)| direct_power(&base, rank))
            }
            (Family::Symmetric | Family::Alternating, _, _) => {
                self.symmetric(family == Family::Alternating, n, name.order)
            }
            (Family::Mathieu, &[n], _) => self.mathieu_or_modular(n),
            (Family::Dihedral, _, Some(_)) => {
                return self.dihedral(text, first, n, name.order, is_gap);
            }
            (Family::Quaternion, _, Some(order)) => return self.quaternion(text, order, is_gap),
            (Family::Dicyclic, _, Some(size)) => {
                return self.dicyclic(text, size, n.is_none() || is_gap && first != "DiCyclic");
            }
            (Family::Semidihedral, _, Some(size)) => self.semidihedral(text, size, is_gap),
            _ => return Err(self.incomplete(text, family, first)),
        };
        model.map_err(refuse)
    }

    fn linear_member(
        &mut self,
        text: &str,
        kind: Linear,
        dimension: u64,
        size: u64,
        name: &Name,
    ) -> Result<Model, Refusal> {
        let scalars = Scalars::new(size, !name.is_over_integers).map_err(|message| {
            let refusal = self.source.refuse(text, message);
            if size < 2 || size >> 32 != 0 || kind.is_projective() {
                return refusal;
            }
            refusal.suggest(self.source.offer(
                text,
                &format!("{}({dimension}, Z/{size}Z)", kind.name()),
                "over the integers mod n",
            ))
        })?;
        self.linear(kind, dimension, scalars).map_err(|message| self.source.refuse(text, message))
    }

    /// Refuses a family with the wrong numbers after it.
    fn incomplete(&self, text: &str, family: Family, word: &str) -> Refusal {
        let example = family.example();
        let is_bare = !text.contains(|c: char| c.is_ascii_digit());
        let message = match word {
            "Z" | "Q" | "C" | "Integers" | "integers" if is_bare => {
                format!("{word} is infinite, and only finite groups can be opened.")
            }
            _ => format!(
                "{} does not name one finite group. Write it like {example}.",
                self.source.quote(text)
            ),
        };
        self.source.refuse(text, message).suggest(self.source.offer(text, example, ""))
    }

    fn unknown(&self, text: &str, name: &Name) -> Refusal {
        if is_among(text, "R N") {
            return self.source.refuse(
                text,
                format!("{text} is infinite, and only finite groups can be opened."),
            );
        }
        let mut refusal =
            self.source.refuse(text, format!("Unknown name: {}.", self.source.quote(text)));
        let mut words = name
            .words
            .iter()
            .filter(|word| families::find(word).is_none())
            .filter_map(|word| Some((*word, families::nearest(word)?)));
        if let Some((word, near)) = words.next() {
            let [before, _, _] = self.source.around(text);
            let fixed = self.source.replacing(word, near);
            let label =
                fixed[before.len()..fixed.len() - self.source.around(text)[2].len()].to_string();
            refusal.message += &format!(" Did you mean {label}?");
            refusal = refusal.suggest(crate::Suggestion { label, text: fixed });
        }
        refusal
    }

    /// `Z2 * Z2` and `Z2 ⊗ Z2` mean other things, but a direct product is usually wanted.
    fn product_hint(&self, text: &str) -> Option<Refusal> {
        let is_sign = |&(at, c): &(usize, char)| {
            "*⊗".contains(c) && text[at + c.len_utf8()..].trim_ascii_start().starts_with(is_letter)
        };
        let (at, _) = top_level(text).find(is_sign)?;
        let refusal =
            self.source.refuse(first_character(&text[at..]), "For a direct product, write x or ×.");
        Some(refusal.suggest(self.source.offer(text, &text.replace(['*', '⊗'], "×"), "")))
    }
}

/// Passes over one sign, if it is one that names have.
fn take_punctuation<'t>(name: &mut Name, text: &'t str) -> Option<&'t str> {
    let is_end = |rest: &&str| rest.is_empty() || rest.starts_with([')', ',']);
    if let Some(rest) = text
        .strip_prefix(',')
        .and_then(|rest| rest.trim_ascii_start().strip_prefix(['*', '×']))
        .filter(is_end)
    {
        name.is_multiplicative = true;
        return Some(rest);
    }
    let star = text.strip_prefix(['*', '×']).or(text.strip_prefix("^x"));
    if let Some(rest) = star.filter(|rest| !rest.trim_ascii_start().starts_with(is_letter)) {
        name.has_star = true;
        return Some(rest);
    }
    name.has_stroke |= text.starts_with('/');
    // GAP prints S₄ as Sym( [ 1 .. 4 ] ).
    let range = || {
        text.strip_prefix('[')?
            .trim_ascii_start()
            .strip_prefix('1')?
            .trim_ascii_start()
            .strip_prefix("..")
    };
    let id = || text.strip_prefix('[').filter(|_| name.words == ["Small"]);
    let hyphen = || {
        text.strip_prefix('-').filter(|rest| {
            rest.starts_with(is_letter) || name.words == ["Klein"] || name.words == ["klein"]
        })
    };
    let stroke = || {
        text.strip_prefix(['/', '<', '>'])
            .filter(|_| name.is_over_integers || name.words == ["Z"] || name.words == ["z"])
    };
    text.strip_prefix([' ', '\n', '_', '(', ')', ']', ','])
        .or_else(range)
        .or_else(id)
        .or_else(hyphen)
        .or_else(stroke)
}
