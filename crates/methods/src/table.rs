//! A Cayley table that counts how often it is read.

use std::cell::Cell;

use subgroup_engine::{Element, Group};

/// The largest order taken, that of S₇. Its table fills 51 MB.
pub(crate) const MAX_ORDER: u32 = 5040;

/// An element, by its place in the listing. The identity is 0.
pub(crate) type Place = u16;

pub(crate) struct Table {
    listing: Vec<Element>,
    products: Vec<Place>,
    /// The group's generators, each with its inverse.
    pub(crate) conjugators: Vec<(Place, Place)>,
    multiplications: Cell<u64>,
}

impl Table {
    pub(crate) fn new(group: &Group, listing: &[Element]) -> Self {
        let n = group.order() as usize;
        let mut places = vec![Place::MAX; n];
        listing.iter().zip(0..).for_each(|(x, place)| places[x.index()] = place);
        assert!(
            listing.len() == n && places[0] == 0 && !places.contains(&Place::MAX),
            "not a listing"
        );
        let place = |x: Element| places[x.index()];
        let row = |&s: &Element| listing.iter().map(|&x| place(group.mul(s, x))).collect();
        Self {
            listing: listing.to_vec(),
            products: all_rows(n, &group.generators().iter().map(row).collect::<Vec<_>>()),
            conjugators: group
                .generators()
                .iter()
                .map(|&g| (place(g), place(group.inverse(g))))
                .collect(),
            multiplications: Cell::new(0),
        }
    }

    pub(crate) fn order(&self) -> Place {
        self.listing.len() as Place
    }

    pub(crate) fn element(&self, x: Place) -> Element {
        self.listing[usize::from(x)]
    }

    pub(crate) fn elements(&self, places: &[Place]) -> Vec<Element> {
        places.iter().map(|&x| self.element(x)).collect()
    }

    #[inline(always)]
    pub(crate) fn mul(&self, x: Place, y: Place) -> Place {
        self.row(x, 1)[usize::from(y)]
    }

    /// `g x g⁻¹`.
    pub(crate) fn conjugate(&self, x: Place, (g, inverse): (Place, Place)) -> Place {
        self.mul(self.mul(g, x), inverse)
    }

    /// The products `xy` for every `y`, of which the caller will read `reads`.
    #[inline(always)]
    pub(crate) fn row(&self, x: Place, reads: usize) -> &[Place] {
        self.multiplications.set(self.multiplications.get() + reads as u64);
        let n = self.listing.len();
        &self.products[usize::from(x) * n..][..n]
    }

    pub(crate) fn multiplications(&self) -> u64 {
        self.multiplications.get()
    }
}

/// The whole table from the generators' rows, by (sx)y = s(xy).
fn all_rows(n: usize, generator_rows: &[Vec<Place>]) -> Vec<Place> {
    let mut products: Vec<Place> = (0..n as Place).collect();
    products.resize(n * n, 0);
    let mut filled = vec![false; n];
    filled[0] = true;
    let mut pending = vec![0];
    while let Some(x) = pending.pop() {
        for s in generator_rows {
            let sx = usize::from(s[x]);
            if !std::mem::replace(&mut filled[sx], true) {
                (0..n).for_each(|y| products[sx * n + y] = s[usize::from(products[x * n + y])]);
                pending.push(sx);
            }
        }
    }
    products
}
