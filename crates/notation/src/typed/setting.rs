//! What is said of listed elements: "mod 3", "over GF(4)", "under addition".

use subgroup_engine::is_prime;

use super::outline::PHRASE_WORDS;
use crate::families::{Part, PartKind, parts};
use crate::reader::Reader;
use crate::refusal::Refusal;
use crate::syntax::{Bracket, Kind, Node, Operator, Span};
use crate::text::{is_among, is_letter};

const INTEGERS: &[&str] = &["mod", "modulo", "Z", "Zmod", "ZmodnZ", "Integers", "IntegerModRing"];
const FIELDS: &[&str] = &["F", "GF", "FiniteField", "GaloisField", "field"];
const INFINITE_RINGS: &[&str] =
    &["C", "R", "Q", "complex", "real", "reals", "rational", "rationals"];
/// These say nothing themselves, and cannot end a phrase.
const LEADING_WORDS: &[&str] = &["over", "under", "with", "the", "of", "order", "matrix"];
const FILLERS: &[&str] = &["entries", "operation", "numbers"];

/// What the phrases say.
#[derive(Default)]
pub(super) struct Setting {
    pub ring: Option<NamedRing>,
    /// `None` if no operation is named.
    pub is_additive: Option<bool>,
    pub is_set: bool,
}

#[derive(Clone)]
pub(super) struct NamedRing {
    pub size: u64,
    pub is_field: bool,
    pub span: Span,
}

/// The letters that `node` starts with, if it starts with a name.
pub(super) fn first_word(node: &Node) -> &str {
    let name = match &node.leftmost().kind {
        Kind::Call(function, _) => function.name(),
        _ => node.leftmost().name(),
    };
    let name = name.unwrap_or_default();
    &name[..name.find(|c| !is_letter(c)).unwrap_or(name.len())]
}

/// Whether this is like `GF(4)` or `Z/5Z`.
pub(super) fn names_ring(node: &Node) -> bool {
    let word = first_word(node);
    is_among(word, INTEGERS)
        || is_among(word, FIELDS)
        || is_among(word, &["Q", "R"]) && node.name() == Some(word)
}

pub(super) fn starts_phrase(node: &Node) -> bool {
    match &node.leftmost().kind {
        Kind::Sign(_) => true,
        Kind::Prefix(Operator::Plus, operand) => {
            matches!(operand.kind, Kind::Prefix(Operator::Underscore, _)) || starts_phrase(operand)
        }
        Kind::Bracketed(Bracket::Round, content) => starts_phrase(content),
        // Z(3) is an element, as in GAP.
        _ if first_word(node) == "Z" && node.leftmost().call().is_some() => false,
        _ => is_among(first_word(node), PHRASE_WORDS) || names_ring(node),
    }
}

impl Reader<'_> {
    pub(super) fn setting(&self, phrases: &[Node]) -> Result<Setting, Refusal> {
        let mut setting = Setting::default();
        // Whether a number that comes next is the order of a field. `None` if none may come.
        let mut awaited: Option<bool> = None;
        let mut word_without_number = None;
        let mut word_without_sequel = None;
        let mut infinite_ring = None;
        for phrase in phrases {
            for Part { kind, span, .. } in parts(self.source, phrase)? {
                word_without_sequel = None;
                match (kind, awaited) {
                    (PartKind::Number(size), Some(is_field)) => {
                        self.set_ring(&mut setting, NamedRing { size, is_field, span })?;
                        awaited = None;
                        word_without_number = None;
                    }
                    (PartKind::Word(word), _) if is_among(&word, INTEGERS) => {
                        awaited = Some(false);
                        if word.starts_with("mod") {
                            word_without_number = Some(span);
                        }
                    }
                    (PartKind::Word(word), _) if is_among(&word, FIELDS) => {
                        awaited = Some(true);
                        word_without_number = Some(span);
                    }
                    (PartKind::Word(word), _)
                        if is_among(&word, &["addition", "multiplication"]) =>
                    {
                        let is_additive = word.eq_ignore_ascii_case("addition");
                        self.set_operation(&mut setting, is_additive, &span)?;
                        awaited = Some(false);
                    }
                    (PartKind::Star, _) => {
                        self.set_operation(&mut setting, false, &span)?;
                        awaited = Some(false);
                    }
                    (PartKind::Word(word), _) if is_among(&word, INFINITE_RINGS) => {
                        infinite_ring = Some(span);
                    }
                    (PartKind::Word(word), _) if is_among(&word, LEADING_WORDS) => {
                        word_without_sequel = Some(span);
                    }
                    (PartKind::Word(word), _) if is_among(&word, FILLERS) => {}
                    (PartKind::Slash, _) => word_without_number = Some(span),
                    _ => {
                        let found = self.source.quote(&span);
                        let message = format!(
                            "Expected a modulus, a field or an operation, but found “{found}”."
                        );
                        return Err(self.source.refuse(&span, message));
                    }
                }
            }
        }
        if let Some(span) = word_without_number {
            return Err(self.source.refuse(&span, "A number is missing after this."));
        }
        if let Some(span) = word_without_sequel {
            return Err(self.source.refuse(&span, "Something is missing after this."));
        }
        if let (Some(span), Some(_)) = (infinite_ring, &setting.ring) {
            let message = "This names an infinite field, and the text has a modulus or a finite \
                           field too. Give one of them.";
            return Err(self.source.refuse(&span, message));
        }
        Ok(setting)
    }

    fn set_ring(&self, setting: &mut Setting, ring: NamedRing) -> Result<(), Refusal> {
        let first = setting.ring.get_or_insert(ring.clone());
        if first.size != ring.size {
            let message = "All the elements must have the same modulus.";
            return Err(self.source.refuse(&ring.span, message));
        }
        if first.is_field != ring.is_field && !u32::try_from(ring.size).is_ok_and(is_prime) {
            let size = ring.size;
            let message = format!("The integers mod {size} are not GF({size}). Give one of them.");
            return Err(self.source.refuse(&ring.span, message));
        }
        Ok(())
    }

    fn set_operation(
        &self,
        setting: &mut Setting,
        is_additive: bool,
        span: &Span,
    ) -> Result<(), Refusal> {
        if *setting.is_additive.get_or_insert(is_additive) != is_additive {
            let message = "Both addition and multiplication are named. A group has one operation.";
            return Err(self.source.refuse(span, message));
        }
        Ok(())
    }
}
