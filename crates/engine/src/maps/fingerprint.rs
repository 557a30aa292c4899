//! A hash that isomorphic small groups share.

use super::colouring::{Colouring, Multiplication};
use crate::{Budget, Element, Group, Subgroup};

impl Group {
    /// A hash of invariants of `h`, or `None` if it has more than 255 elements. Subgroups with
    /// different fingerprints are not isomorphic, and those with the same one usually are. The
    /// values may change from one version to the next. It costs a few times |H|² look-ups.
    pub async fn fingerprint(&self, h: &Subgroup, budget: &Budget) -> Option<u64> {
        if h.order() > u8::MAX.into() {
            return None;
        }
        let table = CayleyTable::new(self, h);
        Some(Colouring::new(&table, self.conjugacy_classes(h), budget).await.total())
    }
}

/// The products of a small subgroup, so that colouring it costs the same in any group around it.
///
/// A caller may ask about every subgroup, so unlike [`Group::cayley_table`] this multiplies in the group
/// only for the rows of the generators.
struct CayleyTable {
    /// Sorted, which puts the identity first.
    elements: Vec<Element>,
    products: Vec<u8>,
    inverses: Vec<u8>,
}

impl CayleyTable {
    fn new(group: &Group, h: &Subgroup) -> Self {
        let mut elements = h.elements().to_vec();
        elements.sort_unstable();
        let n = elements.len();
        let mut table = Self { elements, products: (0..n as u8).collect(), inverses: vec![0; n] };
        table.products.resize(n * n, 0);
        let row = |&s| table.elements.iter().map(|&x| table.number(group.mul(s, x))).collect();
        let generator_rows: Vec<Vec<usize>> = h.generators().iter().map(row).collect();
        // Since (sx)y = s(xy), the row of sx follows from those of s and x.
        let mut waiting = vec![0];
        while let Some(x) = waiting.pop() {
            for s in &generator_rows {
                let sx = s[x];
                let is_filled = table.mul(sx, 0) == sx;
                if is_filled {
                    continue;
                }
                for y in 0..n {
                    let product = s[table.mul(x, y)];
                    table.products[sx * n + y] = product as u8;
                    if product == 0 {
                        table.inverses[sx] = y as u8;
                    }
                }
                waiting.push(sx);
            }
        }
        table
    }
}

impl Multiplication for CayleyTable {
    #[inline]
    fn order(&self) -> usize {
        self.elements.len()
    }

    fn number(&self, x: Element) -> usize {
        self.elements.partition_point(|&other| other < x)
    }

    #[inline]
    fn mul(&self, x: usize, y: usize) -> usize {
        self.products[x * self.order() + y].into()
    }

    #[inline]
    fn inverse(&self, x: usize) -> usize {
        self.inverses[x].into()
    }
}
