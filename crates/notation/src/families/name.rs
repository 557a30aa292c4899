//! A name taken apart: `S_4`, `Z/12Z`, `GL(2, F_4)`, `dihedral group of order 8`.

use super::parts::{Part, PartKind, parts};
use super::vocabulary::Family;
use crate::refusal::Refusal;
use crate::syntax::{Kind, Node, Source};
use crate::text::is_among;

/// Words that any name may have. A few of them tell what a number counts.
#[rustfmt::skip]
const FILLERS: &[&str] = &[
    "the", "of", "on", "an", "group", "groups", "with", "under", "regular", "full", "degree",
    "letters", "points", "symbols", "objects", "elements", "generalised", "generalized", "sides",
    "vertices", "over", "type", "qubit", "qubits", "composition",
    "IsPermGroup", "IsPcGroup",
];
const INTEGERS: &[&str] = &["Z", "mod", "modulo", "Integers", "Zmod", "ZmodnZ"];

#[derive(Default)]
pub(super) struct Name {
    /// All but the fillers.
    pub words: Vec<String>,
    /// How many of those come before the first number.
    pub early_words: usize,
    fillers: Vec<String>,
    pub numbers: Vec<u64>,
    /// The order, if it is given as such.
    pub order: Option<u64>,
    /// Whether the scalars are named as integers modulo n, or as a field.
    pub is_over_integers: bool,
    pub is_over_field: bool,
    /// Whether a star or a word marks the units.
    pub has_star: bool,
    has_slash: bool,
    /// What the operation is said to be.
    pub is_multiplicative: bool,
    pub is_additive: bool,
    /// Whether it has a plus or a minus.
    pub sign: Option<bool>,
    /// Whether the first number is outside brackets, as in the ATLAS's `U3(3)`.
    pub has_subscript: bool,
    /// Whether the last number is in brackets.
    pub has_arguments: bool,
    /// Whether it is written as a function of GAP's, such as `DihedralGroup`.
    pub is_function: bool,
}

impl Name {
    pub(super) fn new(source: Source, node: &Node) -> Result<Self, Refusal> {
        if matches!(node.leftmost().kind, Kind::Sign(_) | Kind::Prefix(..)) {
            return Err(source.unexpected(node.leftmost(), "the name of a group"));
        }
        let parts = parts(source, node)?;
        let mut name = Self::default();
        let mut rest = &parts[..];
        while let [part, after @ ..] = rest {
            rest = name.add(part, after).ok_or_else(|| source.misplaced_in_name(&part.span))?;
        }
        Ok(name)
    }

    /// Returns what is left of `after`, or `None` if `part` has no place here.
    fn add<'p>(&mut self, part: &Part, after: &'p [Part]) -> Option<&'p [Part]> {
        let next = after.first().map(|next| &next.kind);
        match (&part.kind, next) {
            (PartKind::Word(word), Some(&PartKind::Number(order)))
                if word.eq_ignore_ascii_case("order") && self.order.is_none() =>
            {
                self.order = Some(order);
                return Some(&after[1..]);
            }
            (PartKind::Word(word), _) => self.add_word(word, part, after.first())?,
            (&PartKind::Number(number), _) => {
                self.has_subscript |= self.numbers.is_empty() && !part.is_in_brackets;
                self.has_arguments = part.is_in_brackets;
                self.numbers.push(number);
            }
            (PartKind::Star, _) if !self.has_star => self.has_star = true,
            (PartKind::Slash, _) if !self.has_slash => self.has_slash = true,
            (&PartKind::Sign(sign), _) if self.sign.is_none() => self.sign = Some(sign),
            _ => return None,
        }
        Some(after)
    }

    fn add_word(&mut self, word: &str, part: &Part, next: Option<&Part>) -> Option<()> {
        let is_article = word == "a"
            && next.is_some_and(|next| match next.kind {
                _ if next.span == part.span || next.is_in_brackets && !part.is_in_brackets => false,
                PartKind::Number(_) => !self.words.is_empty(),
                _ => true,
            });
        let is_integers = is_among(word, INTEGERS);
        let is_late =
            !self.numbers.is_empty() || is_among(self.first(), &["U", "Units", "Integers", "Aff"]);
        if is_article || is_among(word, FILLERS) {
            self.fillers.push(word.into());
        } else if is_among(word, &["addition", "additive"]) {
            self.is_additive = true;
        } else if is_among(word, &["multiplication"]) {
            self.is_multiplicative = true;
        } else if is_among(word, &["multiplicative"]) {
            self.has_star = true;
        } else if is_integers && is_late && next.is_none() && !self.has_slash {
            // A last Z belongs only to a name such as Z/12Z.
            return None;
        } else if is_integers && (is_late || word.len() > 1 && !self.words.is_empty()) {
            self.is_over_integers = true;
        } else if is_among(word, &["F", "GF"]) && is_late {
            self.is_over_field = true;
        } else {
            let stem = word.strip_suffix("Group").or(word.strip_suffix("group"));
            self.is_function |= word.ends_with("Group");
            self.words.push(stem.unwrap_or(word).into());
            self.early_words += usize::from(self.numbers.is_empty());
        }
        Some(())
    }

    pub(super) fn first(&self) -> &str {
        self.words.first().map_or("", String::as_str)
    }

    /// Whether one of `list` is among the words or the fillers.
    pub(super) fn has(&self, list: &[&str]) -> bool {
        self.words.iter().chain(&self.fillers).any(|word| is_among(word, list))
    }

    /// Whether it is only words and numbers, and names no operation or scalars.
    pub(super) fn is_plain(&self) -> bool {
        !(self.has_star || self.is_over_integers || self.is_over_field || self.sign.is_some())
    }

    /// "Klein four-group V4" names its family twice.
    pub(super) fn family(&self) -> Option<Family> {
        let twice = || {
            let (last, others) = self.words.split_last()?;
            Family::called(&others.concat()).filter(|&family| Family::called(last) == Some(family))
        };
        // Spaces may fall within a name, but `Di C12` has a cyclic group and is not Dic12.
        let has_late_c = self.words.iter().skip(1).any(|word| word == "C");
        let family = Family::called(&self.words.concat()).filter(|_| !has_late_c).or_else(twice)?;
        let is_in_order = self.early_words == self.words.len() || family == Family::Klein;
        (is_in_order && self.early_words > 0).then_some(family)
    }
}
