//! Generating a subgroup, a coset at a time.

use fixedbitset::FixedBitSet;

use crate::table::{CountingTable, Index};

/// The subgroup that some elements generate.
#[derive(Clone)]
pub(crate) struct Span {
    pub(crate) generators: Vec<Index>,
    elements: Vec<Index>,
    pub(crate) members: FixedBitSet,
}

/// The span was left unfinished, since it is the whole group or is larger than the ceiling.
pub(crate) struct Overflow;

impl Span {
    pub(crate) fn trivial(table: &CountingTable) -> Self {
        let mut members = FixedBitSet::with_capacity(table.order().into());
        members.insert(0);
        Self { generators: Vec::new(), elements: vec![0], members }
    }

    pub(crate) fn order(&self) -> Index {
        self.elements.len() as Index
    }

    #[inline]
    pub(crate) fn contains(&self, x: Index) -> bool {
        self.members.contains(x.into())
    }

    /// Becomes `other`, without allocating.
    pub(crate) fn copy_from(&mut self, other: &Self) {
        self.generators.clone_from(&other.generators);
        self.elements.clone_from(&other.elements);
        self.members.as_mut_slice().copy_from_slice(other.members.as_slice());
    }

    /// Finishes a span that overflowed into the whole group.
    pub(crate) fn fill(&mut self, table: &CountingTable) {
        self.elements.clear();
        self.elements.extend(0..table.order());
        self.members.insert_range(..);
    }

    pub(crate) fn adjoin_all(
        &mut self,
        table: &CountingTable,
        elements: &[Index],
        ceiling: Index,
    ) -> Result<(), Overflow> {
        for &x in elements {
            self.adjoin(table, x, ceiling)?;
        }
        Ok(())
    }

    /// Grows from H to ⟨H, x⟩, which is the union of the cosets tH that the generators lead to.
    pub(crate) fn adjoin(
        &mut self,
        table: &CountingTable,
        x: Index,
        ceiling: Index,
    ) -> Result<(), Overflow> {
        if self.contains(x) {
            return Ok(());
        }
        self.generators.push(x);
        let size = self.elements.len();
        let limit = usize::from(ceiling.min(largest_proper_order(table.order(), self.order())));
        let mut done = 0;
        while let Some(&representative) = self.elements.get(done) {
            for i in 0..self.generators.len() {
                let t = table.mul(self.generators[i], representative);
                if self.contains(t) {
                    continue;
                }
                if self.elements.len() + size > limit {
                    return Err(Overflow);
                }
                self.add_coset(table.row(t, size), size);
            }
            done += size;
        }
        Ok(())
    }

    #[inline]
    fn add_coset(&mut self, row: &[Index], size: usize) {
        for i in 0..size {
            let product = row[usize::from(self.elements[i])];
            self.elements.push(product);
            self.members.insert(product.into());
        }
    }

    /// A conjugate of a generator that is outside the span. There is none just when the span is
    /// normal.
    pub(crate) fn conjugate_outside(&self, table: &CountingTable) -> Option<Index> {
        self.generators.iter().find_map(|&x| {
            table.conjugators.iter().map(|&g| table.conjugate(x, g)).find(|&y| !self.contains(y))
        })
    }
}

/// By Lagrange's theorem, no proper subgroup that contains one of order `order` is larger than
/// this.
fn largest_proper_order(group_order: Index, order: Index) -> Index {
    let index = group_order / order;
    group_order / (2..=index.isqrt()).find(|&p| index.is_multiple_of(p)).unwrap_or(index)
}
