//! Multiplication by Cayley table, for small groups.

use super::representation::Representation;
use super::{Arithmetic, Words};
use crate::Element;

pub(crate) struct Table {
    order: u32,
    products: Vec<u16>,
    inverses: Vec<u16>,
}

impl Table {
    pub(super) fn new(group: &Words) -> Self {
        let n = group.order() as usize;
        let elements = (0..group.order()).map(Element);
        let generator_rows: Vec<Vec<u16>> = group
            .generators()
            .map(|s| elements.clone().map(|x| group.mul(s, x).0 as u16).collect())
            .collect();
        let mut products = vec![0; n * n];
        let mut row: Vec<u16> = (0..n as u16).collect();
        products[..n].copy_from_slice(&row);
        // The row of sx is the row of x seen through the row of s. A filled row starts with its own index.
        let mut reached = vec![0];
        while let Some(x) = reached.pop() {
            row.copy_from_slice(&products[x * n..][..n]);
            for s in &generator_rows {
                let sx = usize::from(s[x]);
                if usize::from(products[sx * n]) != sx {
                    products[sx * n..][..n]
                        .iter_mut()
                        .zip(&row)
                        .for_each(|(to, &xy)| *to = s[usize::from(xy)]);
                    reached.push(sx);
                }
            }
        }
        Self {
            order: n as u32,
            products,
            inverses: elements.map(|x| group.inverse(x).0 as u16).collect(),
        }
    }
}

impl Representation for Table {
    type Value = Element;

    fn size(&self) -> u32 {
        self.order
    }

    #[inline(always)]
    fn value(&self, x: Element) -> Element {
        x
    }

    #[inline(always)]
    fn element(&self, x: Element) -> Element {
        x
    }

    #[inline(always)]
    fn product(&self, x: Element, y: Element) -> Element {
        Element(self.products[(x.0 * self.order + y.0) as usize].into())
    }

    #[inline(always)]
    fn invert(&self, x: Element) -> Element {
        Element(self.inverses[x.index()].into())
    }

    // The group acts on itself.
    fn degree(&self) -> u32 {
        self.order
    }

    fn base(&self) -> Vec<u32> {
        vec![0]
    }

    #[inline(always)]
    fn image(&self, x: Element, point: u32) -> u32 {
        self.product(x, Element(point)).0
    }

    fn sandwich_each(&self, left: Element, elements: &mut [Element], right: Element) {
        if right != Element::IDENTITY {
            elements.iter_mut().for_each(|x| *x = self.product(*x, right));
        }
        let row = &self.products[(left.0 * self.order) as usize..][..self.order as usize];
        elements.iter_mut().for_each(|x| *x = Element(row[x.index()].into()));
    }
}
