//! Multiplication at any degree, by following the base points through the stabiliser chain.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use super::Arithmetic;
use crate::Element;
use crate::chain::StabiliserChain;

pub(crate) struct Words {
    chain: Arc<StabiliserChain>,
    order: u32,
    /// Products are slow enough here that counting them costs nothing.
    products: AtomicU64,
}

impl Words {
    pub(crate) fn new(chain: Arc<StabiliserChain>, order: u32) -> Self {
        Self { chain, order, products: AtomicU64::new(0) }
    }

    pub(crate) fn products(&self) -> u64 {
        self.products.load(Relaxed)
    }

    pub(super) fn generators(&self) -> impl Iterator<Item = Element> {
        self.chain.generators.iter().filter_map(|images| self.chain.element_like(images))
    }
}

impl Arithmetic for Words {
    type Value = Element;

    fn order(&self) -> u32 {
        self.order
    }

    fn value(&self, x: Element) -> Element {
        x
    }

    fn element(&self, x: Element) -> Element {
        x
    }

    #[inline(never)]
    fn mul(&self, x: Element, y: Element) -> Element {
        self.products.store(self.products() + 1, Relaxed);
        let product = self.chain.element_by(|base| {
            self.chain.apply(y, base);
            self.chain.apply(x, base);
        });
        product.expect("a group is closed under products")
    }

    #[inline(never)]
    fn inverse(&self, x: Element) -> Element {
        self.chain.element_by(|base| self.chain.unapply(x, base)).expect("a group is closed under inverses")
    }

    fn degree(&self) -> u32 {
        self.chain.degree
    }

    fn base(&self) -> Vec<u32> {
        self.chain.levels.iter().map(|level| level.base).collect()
    }

    fn image(&self, x: Element, point: u32) -> u32 {
        let mut points = [point];
        self.chain.apply(x, &mut points);
        points[0]
    }
}
