//! Gives a meaning to the parts of a search that name a group or an element.

use std::ops::Range;

use subgroup_engine::Budget;
use subgroup_notation::{Conventions, Notation, Refusal, Style, Suggestion};

use super::condition::Condition;
use super::containment::WantedElement;
use super::isomorphism_type::IsomorphismType;

pub(super) struct OperandReader<'a> {
    /// The whole search.
    pub text: &'a str,
    pub notation: &'a Notation,
    pub style: Style,
    pub conventions: Conventions,
}

impl OperandReader<'_> {
    pub(super) fn element(&self, span: Range<usize>) -> Result<Condition, Refusal> {
        let text = &self.text[span.clone()];
        let refusal = match self.notation.element(text, self.style) {
            Ok(x) => {
                let label = self.notation.label(x, self.style);
                return Ok(Condition::Contains(WantedElement::new(x, label)));
            }
            Err(refusal) => refusal,
        };
        if !looks_like_group(text) || subgroup_notation::read(text, self.conventions).is_err() {
            return Err(at(span, refusal.message));
        }
        let message = format!("“contains” takes an element, and “{text}” is a group.");
        let label = format!("Subgroups isomorphic to {text}");
        let suggestions = vec![Suggestion { label, text: text.into() }];
        Err(Refusal { suggestions, ..at(span, message) })
    }

    /// Where the text could be either, `s3` is a group and `i` is an element.
    pub(super) async fn group_or_element(
        &self,
        span: Range<usize>,
        budget: &Budget,
    ) -> Result<Condition, Refusal> {
        let text = &self.text[span.clone()];
        let element = self.element(span.clone());
        // The reader would take a permutation outside the group for the cyclic group it generates.
        let is_literal = text.starts_with(['(', '['])
            && text.chars().all(|c| c.is_ascii_digit() || "()[],; -−".contains(c));
        if is_literal || element.is_ok() && !looks_like_group(text) {
            return element;
        }
        let refusal = match IsomorphismType::new(text, self.conventions, budget).await {
            Ok(isomorphism_type) => return Ok(Condition::Type(isomorphism_type)),
            Err(_) if element.is_ok() => return element,
            Err(refusal) => refusal,
        };
        if looks_like_group(text) {
            return Err(at(span, format!("“{text}” could not be read as a group. {refusal}")));
        }
        let message = format!(
            "“{text}” is not a property that can be searched for, a group, or an element of this \
             group. Try Q8, maximal, Sylow 2, order 4 abelian, or “contains” and an element."
        );
        Err(at(span, message))
    }
}

/// Whether the text has a letter with a number, as `Q8`, `Z_3` and `PSL(2,7)` do, or starts with a
/// digit, as `8T3` and `2^4:5` do.
fn looks_like_group(text: &str) -> bool {
    let is_numbered = |(letter, next): (char, char)| {
        letter.is_alphabetic() && (next.is_ascii_digit() || matches!(next, '_' | '(' | '₀'..='₉'))
    };
    text.starts_with(|c: char| c.is_ascii_digit())
        || text.chars().zip(text.chars().skip(1)).any(is_numbered)
}

fn at(span: Range<usize>, message: String) -> Refusal {
    Refusal { message, span: Some(span), ..Refusal::default() }
}
