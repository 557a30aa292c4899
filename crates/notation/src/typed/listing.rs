//! Reads a list of elements with whatever is said of them, such as "mod 3", as the group they
//! generate.

use super::presentation::presentation_parts;
use super::setting::{NamedRing, Setting, first_word};
use crate::elements::{is_matrix, scaled_matrix};
use crate::families::{is_infinite_matrix_group, matrix_group_arguments};
use crate::limits::{MAX_NESTING, too_deep};
use crate::model::Model;
use crate::reader::Reader;
use crate::refusal::Refusal;
use crate::syntax::{Bracket, Kind, Node, Operator};

impl Reader<'_> {
    /// The group that a presentation or a list of elements gives.
    pub(super) fn generated(&mut self, node: &Node) -> Result<Model, Refusal> {
        let content = match &node.kind {
            Kind::Bracketed(Bracket::Angle | Bracket::Curly | Bracket::Square, content) => content,
            _ => node,
        };
        if let Some(refusal) = self.index_asked(node) {
            return Err(refusal);
        }
        let is_defined =
            |name: &Node| name.name().is_some_and(|text| self.definitions.spells(text, &name.span));
        let is_presentation = content.operator() == Some(Operator::Bar)
            || presentation_parts(content).is_some_and(|(generators, _)| {
                content.operator().is_some()
                    || !is_defined(generators[0].leftmost()) && !self.is_two_rows(node)
            });
        if is_presentation {
            return self.presentation(node, content);
        }
        let permutations = self.permutations(node);
        if permutations.is_ok() && !self.has_matrices(node) {
            return permutations;
        }
        let listing = self.listed_elements(node)?;
        let is_matrix = |entry| scaled_matrix(self.source, entry).is_some();
        let are_matrices = listing.entries.iter().any(is_matrix);
        let are_square = are_matrices && listing.entries.iter().all(|entry| self.is_square(entry));
        let refusal = match permutations {
            Ok(model) => {
                // Rows of 0s and 1s are as likely to be a matrix's as lists of images.
                let has_two = |entry: &Node| self.source.slice(&entry.span).contains('2');
                if are_square && !listing.entries.iter().any(has_two) {
                    let text = format!("{} over C", self.source.slice(&node.span));
                    self.alternative(&node.span, &text, "as matrices");
                }
                return Ok(model);
            }
            Err(refusal) => refusal,
        };
        let is_natural = |entry: &Node| entry.digits().is_some() || entry.kind == Kind::Ellipsis;
        let is_plain = listing.phrases.is_empty();
        if is_plain && !are_square && (are_matrices || listing.entries.iter().all(is_natural)) {
            return Err(self.with_library_number(node, refusal));
        }
        let setting = Setting { is_set: listing.is_set, ..self.setting(&listing.phrases)? };
        let mut entries = self.expanded(&listing.entries)?;
        let is_omega = |part: &Node| matches!(part.name(), Some("ω" | "omega"));
        if setting.ring.is_none() && entries.iter().any(|entry| entry.contains(&is_omega)) {
            self.remark("ω is a cube root of unity");
        }
        // In a set, [5] is a residue.
        let residue = |entry: &Node| {
            entry.inside(Bracket::Square).filter(|content| content.digits().is_some()).cloned()
        };
        match entries.iter().map(residue).collect::<Option<Vec<_>>>() {
            Some(residues) if setting.is_set && residues.len() > 1 => entries = residues,
            _ if are_matrices => return self.matrices(node, &entries, setting),
            _ => {}
        }
        if is_plain && !self.are_exact_numbers(&entries) {
            return Err(refusal);
        }
        self.check_is_one_list(node, &listing, &setting)?;
        self.numbers(node, &entries, &setting)
    }

    /// Reads `list` on its own, where the group that it is said to be in is infinite or too large.
    pub(super) fn matrices_within(
        &mut self,
        list: &Node,
        group: &Node,
    ) -> Option<Result<Model, Refusal>> {
        let (dimension, scalars) = matrix_group_arguments(group)?;
        let is_projective = first_word(group).starts_with('P');
        let ring = match scalars.filter(|_| !is_infinite_matrix_group(group)) {
            Some(ring) if ring.digits().is_some() => Some(NamedRing {
                size: self.source.number(ring).ok()?,
                is_field: true,
                span: ring.span.clone(),
            }),
            Some(ring) => Some(self.setting(std::slice::from_ref(ring)).ok()?.ring?),
            None => None,
        };
        let listing = self.listed_elements(list).ok()?;
        let has_dimension = |entry| {
            scaled_matrix(self.source, entry).is_some_and(|matrix| matrix.rows.len() == dimension)
        };
        if is_projective
            || listing.entries.is_empty()
            || !listing.phrases.is_empty()
            || !listing.entries.iter().all(has_dimension)
        {
            return None;
        }
        self.remark(&format!(
            "that the matrices lie in {} is not checked",
            self.source.quote(&group.span)
        ));
        let setting = Setting { ring, is_additive: None, is_set: listing.is_set };
        Some(
            self.expanded(&listing.entries)
                .and_then(|entries| self.matrices(list, &entries, setting)),
        )
    }

    /// The entries with the values of any names that the text defines, as in `where ω = E(5)`.
    fn expanded(&mut self, entries: &[Node]) -> Result<Vec<Node>, Refusal> {
        let mut entries = entries.to_vec();
        for entry in &mut entries {
            self.expand(entry, 0)?;
        }
        Ok(entries)
    }

    fn expand(&mut self, node: &mut Node, depth: usize) -> Result<(), Refusal> {
        if depth > 2 * MAX_NESTING {
            return Err(self.refuse(node, too_deep()));
        }
        if let Some(value) = self.definitions.resolve(node) {
            self.steps.spend(200 * value.span.len())?;
            node.kind = Kind::Bracketed(Bracket::Round, (*value).clone().into());
        }
        if let Some(name) = node.name().filter(|name| name.chars().count() == 2)
            && name.chars().any(|letter| self.definitions.spells(&letter.to_string(), &node.span))
        {
            return Err(self.refuse(node, "Put a * between these letters."));
        }
        node.children_mut().into_iter().try_for_each(|child| self.expand(child, depth + 1))
    }

    /// Whether `[a b c; b c a]` is a permutation of letters, and not a presentation.
    fn is_two_rows(&self, node: &Node) -> bool {
        node.inside(Bracket::Square).is_some_and(|content| {
            is_matrix(self.source, node)
                && !content.contains(&|node| matches!(node.kind, Kind::Power(..) | Kind::Chain(..)))
        })
    }

    pub(super) fn is_square(&self, entry: &Node) -> bool {
        scaled_matrix(self.source, entry).is_some_and(|matrix| {
            let size = matrix.rows.len();
            size > 1 && matrix.rows.iter().all(|row| row.len() == size)
        })
    }

    /// Whether it has square or curly brackets in the shape of a matrix.
    pub(super) fn has_matrices(&self, node: &Node) -> bool {
        node.contains(&|part| {
            part.inside(Bracket::Round).is_none()
                && is_matrix(self.source, part)
                && self.is_square(part)
        })
    }

    /// `[16, 6]` is how GAP prints a group's number and `<16, 6>` how Magma does, and `6` is a
    /// cyclic group in the ATLAS.
    fn with_library_number(&self, node: &Node, refusal: Refusal) -> Refusal {
        let pair = node.inside(Bracket::Square).or(node.inside(Bracket::Angle));
        let numbers = pair.map(Node::items).unwrap_or_default();
        match (node.digits(), numbers) {
            (Some(digits), _) if digits.len() <= 2 => self.refuse_for(
                node,
                "A number alone does not name one group.",
                &format!("C{digits}"),
            ),
            (_, [order, number]) if order.digits().and(number.digits()).is_some() => {
                let [order, number] = [order, number].map(|part| self.source.slice(&part.span));
                let text = format!("SmallGroup({order},{number})");
                let offer = self.source.offer(&node.span, &text, "by its number in the library");
                self.refuse(node, "This pair of numbers is not a permutation.").suggest(offer)
            }
            _ => refusal,
        }
    }

    /// The calculator takes `[S4 : A4]`, so this says what it is.
    fn index_asked(&mut self, node: &Node) -> Option<Refusal> {
        let (group, subgroup) = node.inside(Bracket::Square)?.binary(Operator::Colon)?;
        let is_capital = first_word(group).starts_with(char::is_uppercase);
        if !is_capital || group.items().len() > 1 {
            return None;
        }
        let parent = self.parent(group).ok()?;
        let index = match self.subgroup_in(&parent, subgroup, false) {
            Ok(generators) => {
                parent.notation.group.order()
                    / parent.notation.subgroup(&generators).ok()?.group.order()
            }
            Err(refusal) => return Some(Refusal { suggestions: Vec::new(), ..refusal }),
        };
        let message =
            format!("{} is a number, {index}, and not a group.", self.source.quote(&node.span));
        let [group, subgroup] = [group, subgroup].map(|part| self.source.slice(&part.span));
        let refusal = self.refuse_for(node, message, &format!("{group} / {subgroup}"));
        Some(refusal.suggest(self.source.offer(&node.span, &format!("{subgroup} in {group}"), "")))
    }
}
