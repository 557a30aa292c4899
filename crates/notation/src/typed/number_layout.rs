//! Refuses numbers that are laid out as something other than one list: as several sets, as vectors,
//! or as the rows of a matrix or a table.

use rustc_hash::FxHashSet;

use super::listed_elements::ListedElements;
use super::setting::Setting;
use crate::reader::Reader;
use crate::refusal::Refusal;
use crate::syntax::Node;
use crate::text::join;

impl Reader<'_> {
    pub(super) fn check_is_one_list(
        &mut self,
        node: &Node,
        listing: &ListedElements,
        setting: &Setting,
    ) -> Result<(), Refusal> {
        if let Some((span, count)) = &listing.enclosure
            && *count < listing.entries.len()
        {
            let message = "Some of the numbers are outside these brackets. Give one list.";
            return Err(self.source.refuse(span, message));
        }
        self.check_no_vectors(node, listing, setting)?;
        self.check_no_rows(node, listing)
    }

    /// The brackets of `(1,0), (0,1) mod 2` make vectors, and are not just around numbers.
    fn check_no_vectors(
        &mut self,
        node: &Node,
        listing: &ListedElements,
        setting: &Setting,
    ) -> Result<(), Refusal> {
        let Some(first) = listing.tuples.first() else { return Ok(()) };
        let contents = || listing.tuples.iter().map(|tuple| tuple.children()[0]);
        let rows = || {
            contents()
                .map(|content| join(content.entries().map(|x| self.source.slice(&x.span)), ", "))
        };
        let length = first.children()[0].entries().count();
        let vectors = setting.ring.as_ref().filter(|ring| !ring.is_field).map(|ring| {
            let text = format!("⟨({})⟩ in Z{}^{length}", join(rows(), "), ("), ring.size);
            self.source.offer(&node.span, &text, "as vectors under addition")
        });
        if listing.tuples.len() == 1 && listing.entries.len() == length {
            self.alternatives.extend(vectors);
            return Ok(());
        }
        let matrix = format!("[[{}]]", join(rows(), "], ["));
        let offer =
            vectors.unwrap_or_else(|| self.source.offer(&node.span, &matrix, "as a matrix"));
        let message = "Tuples need a group to lie in, as in <(1, 0), (0, 1)> in Z2 x Z4. \
                       The rows of a matrix go in square brackets.";
        Err(self.refuse(first, message).suggest(offer))
    }

    /// A long list may be wrapped after a comma or within its brackets. It does not repeat its
    /// numbers, as a table does.
    fn check_no_rows(&self, node: &Node, listing: &ListedElements) -> Result<(), Refusal> {
        let text = |node: &Node| self.source.slice(&node.span);
        let entries = &listing.entries;
        let are_distinct =
            entries.iter().map(text).collect::<FxHashSet<_>>().len() == entries.len();
        let continues_row = |entry: &Node, next: &Node| {
            let gap = self.source.between(entry, next);
            let is_wrapped = are_distinct && (gap.contains(',') || listing.enclosure.is_some());
            !gap.contains(';') && (is_wrapped || !self.source.has_line_between(entry, next))
        };
        let rows: Vec<&[Node]> = entries.chunk_by(continues_row).collect();
        if rows.len() == 1 || rows.len() == entries.len() {
            return Ok(());
        }

        let phrases = join(listing.phrases.iter().map(text), " ");
        let offer = |numbers: String, remark| {
            self.source.offer(&node.span, format!("{numbers} {phrases}").trim_end(), remark)
        };
        let list = |numbers: &[Node]| join(numbers.iter().map(text), ", ");
        let matrix = format!("[[{}]]", join(rows.into_iter().map(list), "], ["));
        let message = "These numbers are in rows. Put a matrix in square brackets, or a list of \
                       numbers on one line.";
        let mut refusal = self.refuse(node, message).suggest(offer(matrix, "as a matrix"));
        if are_distinct {
            refusal = refusal.suggest(offer(format!("⟨{}⟩", list(entries)), "as a list"));
        }
        Err(refusal)
    }
}
