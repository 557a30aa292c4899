//! A list of elements after a definition of G, as in `G = D4; H = ⟨r⟩`.

use super::presentation::presentation_parts;
use crate::model::Model;
use crate::reader::Reader;
use crate::refusal::Refusal;
use crate::syntax::{Node, Operator, Token};

impl Reader<'_> {
    /// `list` is in angle brackets or braces. Its entries are elements of G if they can be, so that
    /// (1, 2) is a pair in ℤ₄ × ℤ₄. Permutations mean the same without G.
    pub(super) fn listed(&mut self, list: &Node, content: &Node) -> Result<Model, Refusal> {
        let is_presentation =
            content.operator() == Some(Operator::Bar) || presentation_parts(content).is_some();
        let g = self.definitions.group_before("G", &list.span).filter(|_| !is_presentation);
        let Some(g) = g else { return self.term(list) };

        self.steps.spend(self.tokens.len())?;
        let before = self.told();
        let alone = self.term(list);
        if alone.is_ok() && self.refers_to_g() {
            return alone;
        }
        let told_alone = self.told();
        self.restore(before);
        let within = match self.parent(&g) {
            Ok(parent) if alone.is_err() || parent.notation.points().is_none() => {
                let generators = self.elements(&parent.notation, list);
                Some(generators.and_then(|x| self.subgroup_of(&parent, &list.span, &x)))
            }
            _ => None,
        };
        match within {
            Some(within) if within.is_ok() || alone.is_err() => {
                self.definitions.value_of("G", &list.span);
                within
            }
            _ => {
                self.restore(told_alone);
                alone
            }
        }
    }

    /// Whether the text has a use of its own for G, as in `G × H`.
    fn refers_to_g(&self) -> bool {
        let is_assigned = |next: &Token| next.is(Operator::Equals) || next.is(Operator::Assign);
        self.tokens.iter().enumerate().any(|(index, token)| {
            token.name() == Some("G") && !self.tokens.get(index + 1).is_some_and(is_assigned)
        })
    }
}
