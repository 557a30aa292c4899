//! A Cayley table that counts how often it is read.

use std::cell::Cell;

use subgroup_engine::{Budget, Element, Group};

/// The largest order taken, that of S₇. Its table fills 51 MB.
pub(crate) const MAX_ORDER: u32 = 5040;

/// An element, by its index in the listing. The identity is 0.
pub(crate) type Index = u16;

pub(crate) struct CountingTable {
    listing: Vec<Element>,
    products: Vec<Index>,
    /// The group's generators, each with its inverse.
    pub(crate) conjugators: Vec<(Index, Index)>,
    multiplications: Cell<u64>,
}

impl CountingTable {
    pub(crate) async fn new(group: &Group, listing: &[Element], budget: &Budget) -> Self {
        let n = group.order() as usize;
        let mut indices = vec![Index::MAX; n];
        for (x, index) in listing.iter().zip(0..) {
            indices[x.index()] = index;
        }
        let is_listing = listing.len() == n && indices[0] == 0 && !indices.contains(&Index::MAX);
        assert!(is_listing, "the elements must be listed once each, the identity first");
        let index_of = |x: Element| indices[x.index()];
        let mut generator_rows = Vec::new();
        let mut conjugators = Vec::new();
        for &s in group.generators() {
            generator_rows.push(listing.iter().map(|&x| index_of(group.mul(s, x))).collect());
            conjugators.push((index_of(s), index_of(group.inverse(s))));
            budget.spend(n as u64).await;
        }
        let products = all_rows(n, &generator_rows, budget).await;
        Self { listing: listing.to_vec(), products, conjugators, multiplications: Cell::new(0) }
    }

    pub(crate) fn order(&self) -> Index {
        self.listing.len() as Index
    }

    pub(crate) fn element(&self, x: Index) -> Element {
        self.listing[usize::from(x)]
    }

    pub(crate) fn elements(&self, indices: &[Index]) -> Vec<Element> {
        indices.iter().map(|&x| self.element(x)).collect()
    }

    #[inline]
    pub(crate) fn mul(&self, x: Index, y: Index) -> Index {
        self.row(x, 1)[usize::from(y)]
    }

    /// `g x g⁻¹`.
    pub(crate) fn conjugate(&self, x: Index, (g, inverse): (Index, Index)) -> Index {
        self.mul(self.mul(g, x), inverse)
    }

    /// The products `xy` for every `y`, of which the caller will read `reads`.
    #[inline]
    pub(crate) fn row(&self, x: Index, reads: usize) -> &[Index] {
        self.multiplications.set(self.multiplications.get() + reads as u64);
        let n = self.listing.len();
        &self.products[usize::from(x) * n..][..n]
    }

    pub(crate) fn multiplications(&self) -> u64 {
        self.multiplications.get()
    }
}

/// The whole table from the generators' rows, by (sx)y = s(xy). Each entry costs one look-up, where
/// the engine's table would multiply two permutations.
async fn all_rows(n: usize, generator_rows: &[Vec<Index>], budget: &Budget) -> Vec<Index> {
    let mut products = vec![0; n * n];
    for (product, y) in products[..n].iter_mut().zip(0..) {
        *product = y;
    }
    let mut is_filled = vec![false; n];
    is_filled[0] = true;
    let mut pending = vec![0];
    while let Some(x) = pending.pop() {
        for s in generator_rows {
            let sx = usize::from(s[x]);
            if is_filled[sx] {
                continue;
            }
            for y in 0..n {
                products[sx * n + y] = s[usize::from(products[x * n + y])];
            }
            is_filled[sx] = true;
            pending.push(sx);
            budget.spend(n as u64).await;
        }
    }
    products
}
