//! Finds a small group in the catalogue.
//!
//! Isomorphic groups have the same fingerprint, the catalogue holds every group of each order, and a
//! test shows that no two of one order share a fingerprint. So a match is a proof.

use std::sync::OnceLock;

use subgroup_engine::{Element, Group, Subgroup};

use crate::abelian::Abelian;
use crate::colouring::{Colouring, Multiplication, mix};
use crate::{Entry, MAX_ORDER, entry};

/// A line for each order, and three characters for each group.
const FINGERPRINTS: &str = include_str!("../data/fingerprints.txt");

/// The entry that `h` is isomorphic to, unless its order is past the catalogue.
pub(crate) fn identify(group: &Group, h: &Subgroup) -> Option<Entry> {
    static LINES: OnceLock<Vec<&str>> = OnceLock::new();
    let line =
        LINES.get_or_init(|| FINGERPRINTS.split('\n').collect()).get(h.order() as usize - 1)?;
    let fingerprint = fingerprint(group, h)?;
    let position =
        line.as_bytes().as_chunks().0.iter().position(|stored| *stored == fingerprint)?;
    entry(h.order(), position as u32 + 1)
}

/// Eighteen bits of a hash of the invariants of `h`, in ASCII. Public only for writing the data.
#[doc(hidden)]
pub fn fingerprint(group: &Group, h: &Subgroup) -> Option<[u8; 3]> {
    if h.order() > MAX_ORDER {
        return None;
    }
    let hash = if group.is_abelian(h) {
        Abelian::of(group, h).factors().iter().map(|&n| n.into()).fold(0, mix)
    } else {
        Colouring::new(&Table::new(group, h)).total()
    };
    Some([58, 52, 46].map(|shift| b'0' + (hash >> shift & 63) as u8))
}

/// The Cayley table of a subgroup, whose cost does not depend on the group around it.
struct Table {
    products: Vec<u8>,
    inverses: Vec<u8>,
    generators: Vec<usize>,
}

impl Table {
    fn new(group: &Group, h: &Subgroup) -> Self {
        let n = h.elements().len();
        let positions = Positions::new(h.elements());
        let row =
            |&s: &Element| h.elements().iter().map(|&x| positions.of(group.mul(s, x))).collect();
        let rows: Vec<Vec<u8>> = h.generators().iter().map(row).collect();
        let mut products: Vec<u8> = (0..n as u8).collect();
        products.resize(n * n, 0);
        let mut inverses = vec![0; n];
        // Since (sx)y = s(xy), each row follows from an earlier one. A filled row starts with its number.
        let mut waiting = vec![0];
        while let Some(x) = waiting.pop() {
            for s in &rows {
                let sx = usize::from(s[x]);
                if products[sx * n] == s[x] {
                    continue;
                }
                for y in 0..n {
                    let product = s[usize::from(products[x * n + y])];
                    products[sx * n + y] = product;
                    if product == 0 {
                        inverses[sx] = y as u8;
                    }
                }
                waiting.push(sx);
            }
        }
        Self { products, inverses, generators: rows.iter().map(|row| row[0].into()).collect() }
    }
}

impl Multiplication for Table {
    fn order(&self) -> usize {
        self.inverses.len()
    }

    fn generators(&self) -> Vec<usize> {
        self.generators.clone()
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

/// Where each of a few elements stands in their list: a hash table with linear probing.
struct Positions([Option<(Element, u8)>; 256]);

impl Positions {
    fn new(elements: &[Element]) -> Self {
        let mut positions = Self([None; 256]);
        for (&x, position) in elements.iter().zip(0..) {
            positions.0[positions.slot(x)] = Some((x, position));
        }
        positions
    }

    fn of(&self, x: Element) -> u8 {
        self.0[self.slot(x)].map_or(0, |(_, position)| position)
    }

    fn slot(&self, x: Element) -> usize {
        let mut slot = (mix(0, x.index() as u64) >> 56) as u8;
        while self.0[usize::from(slot)].is_some_and(|(other, _)| other != x) {
            slot = slot.wrapping_add(1);
        }
        slot.into()
    }
}
