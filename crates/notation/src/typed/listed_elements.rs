//! Sorts the parts of a list into entries and phrases, whatever brackets surround them.

use super::setting::{names_ring, starts_phrase};
use crate::elements::is_matrix;
use crate::limits::{MAX_NESTING, too_deep};
use crate::reader::Reader;
use crate::refusal::Refusal;
use crate::syntax::{Bracket, Kind, Node, Operator, Span};

/// The elements, and the phrases around them.
#[derive(Default)]
pub(super) struct ListedElements {
    pub entries: Vec<Node>,
    pub phrases: Vec<Node>,
    /// Whether they are in braces, and so are claimed to be the whole group.
    pub is_set: bool,
    /// The round or square brackets that have several of the entries directly within them.
    pub tuples: Vec<Node>,
    /// The last outermost braces or angle brackets that have entries in them, and how many.
    pub enclosure: Option<(Span, usize)>,
}

impl Reader<'_> {
    pub(super) fn listed_elements(&mut self, node: &Node) -> Result<ListedElements, Refusal> {
        let mut listing = ListedElements::default();
        self.gather(node, &mut listing, 0)?;
        Ok(listing)
    }

    fn gather(
        &mut self,
        node: &Node,
        listing: &mut ListedElements,
        depth: usize,
    ) -> Result<(), Refusal> {
        if depth > 4 * MAX_NESTING {
            return Err(self.refuse(node, too_deep()));
        }
        self.steps.spend(10 * node.span.len() + 20)?;
        if let Some(value) = self.definitions.resolve(node) {
            return self.gather(&value, listing, depth + 1);
        }
        if node.assignment().is_some() {
            let value = self.without_name(node);
            return self.gather(&value, listing, depth + 1);
        }
        if let Some((list, ring)) = node.binary(Operator::In).filter(|(_, ring)| names_ring(ring)) {
            listing.phrases.push(ring.clone());
            return self.gather(list, listing, depth + 1);
        }
        match &node.kind {
            Kind::Empty => {}
            Kind::List(items) => {
                // In square brackets and braces, spaces have already separated the items.
                for group in items.chunk_by(|item, next| {
                    starts_phrase(item) && next.leftmost().digits().is_some()
                }) {
                    self.gather(
                        &Node::joining(group.to_vec(), Kind::Sequence),
                        listing,
                        depth + 1,
                    )?;
                }
            }
            Kind::Sequence(terms) => self.gather_terms(terms, listing, depth + 1)?,
            _ if starts_phrase(node) => listing.phrases.push(node.clone()),
            Kind::Bracketed(bracket, content) if !is_matrix(self.source, node) => {
                listing.is_set |= *bracket == Bracket::Curly;
                let is_number = |entry: &Node| self.source.integer(entry).is_ok();
                if matches!(bracket, Bracket::Round | Bracket::Square)
                    && content.entries().count() > 1
                    && content.entries().all(is_number)
                {
                    listing.tuples.push(node.clone());
                }
                let earlier = listing.entries.len();
                self.gather(content, listing, depth + 1)?;
                let count = listing.entries.len() - earlier;
                if matches!(bracket, Bracket::Curly | Bracket::Angle) && count > 0 {
                    listing.enclosure = Some((node.span.clone(), count));
                }
            }
            _ => listing.entries.push(node.clone()),
        }
        Ok(())
    }

    fn gather_terms(
        &mut self,
        mut terms: &[Node],
        listing: &mut ListedElements,
        depth: usize,
    ) -> Result<(), Refusal> {
        while !terms.is_empty() {
            let is_defined = |term: &Node| {
                term.name().is_some_and(|name| self.definitions.spells(name, &term.span))
            };
            let is_listed = |term: &Node| is_matrix(self.source, term) || is_defined(term);
            let is_phrase = starts_phrase(&terms[0]) && !is_defined(&terms[0]);
            let ends_run = |term: &Node| {
                if is_phrase { is_listed(term) } else { starts_phrase(term) && !is_defined(term) }
            };
            let length = 1 + terms[1..].iter().take_while(|term| !ends_run(term)).count();
            let (run, rest) = terms.split_at(length);
            terms = rest;
            if is_phrase {
                listing.phrases.extend_from_slice(run);
            } else if length == 1
                || run.iter().all(is_listed)
                || run.iter().all(|term| term.digits().is_some())
            {
                run.iter().try_for_each(|term| self.gather(term, listing, depth))?;
            } else {
                listing.entries.push(Node::joining(run.to_vec(), Kind::Sequence));
            }
        }
        Ok(())
    }
}
