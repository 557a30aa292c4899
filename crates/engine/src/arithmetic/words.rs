//! Multiplication at any degree, by following the base points through the stabiliser chain.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use super::representation::Representation;
use crate::Element;
use crate::chain::{MAX_LEVELS, StabiliserChain};

const MAX_BASE_IMAGES: usize = 1 << 21;

pub(crate) struct Words {
    chain: Arc<StabiliserChain>,
    order: u32,
    /// The images of the base under each element in turn. Empty in a very large group.
    base_images: Vec<u32>,
    /// Products are slow enough here that counting them costs nothing.
    products: AtomicU64,
}

impl Words {
    pub(crate) fn new(chain: Arc<StabiliserChain>, order: u32) -> Self {
        let mut base_images = Vec::new();
        if order as usize * chain.levels.len() <= MAX_BASE_IMAGES {
            let mut buffer = [0; MAX_LEVELS];
            for x in (0..order).map(Element) {
                let base = chain.base(&mut buffer);
                chain.apply(x, base);
                base_images.extend_from_slice(base);
            }
        }
        Self { chain, order, base_images, products: AtomicU64::new(0) }
    }

    /// Moves the base by `x`.
    #[inline]
    fn apply_to_base(&self, x: Element, base: &mut [u32]) {
        match self.base_images.get(x.index() * base.len()..(x.index() + 1) * base.len()) {
            Some(images) => base.iter_mut().zip(images).for_each(|(point, &image)| *point = image),
            None => self.chain.apply(x, base),
        }
    }

    pub(crate) fn products(&self) -> u64 {
        self.products.load(Relaxed)
    }

    pub(super) fn generators(&self) -> impl Iterator<Item = Element> {
        self.chain.generators.iter().filter_map(|images| self.chain.element_like(images))
    }
}

impl Representation for Words {
    type Value = Element;

    fn size(&self) -> u32 {
        self.order
    }

    fn value(&self, x: Element) -> Element {
        x
    }

    fn element(&self, x: Element) -> Element {
        x
    }

    #[inline(never)]
    fn product(&self, x: Element, y: Element) -> Element {
        self.products.store(self.products() + 1, Relaxed);
        let product = self.chain.element_by(|base| {
            self.apply_to_base(y, base);
            self.chain.apply(x, base);
        });
        product.expect("a group is closed under products")
    }

    #[inline(never)]
    fn invert(&self, x: Element) -> Element {
        self.chain
            .element_by(|base| self.chain.unapply(x, base))
            .expect("a group is closed under inverses")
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

    /// Follows the base through `right` once for all, and for a long list spells `left` out.
    fn sandwich_each(&self, left: Element, elements: &mut [Element], right: Element) {
        let factors = if right == Element::IDENTITY { 1 } else { 2 };
        self.products.store(self.products() + factors * elements.len() as u64, Relaxed);
        let chain = &*self.chain;
        let mut buffer = [0; MAX_LEVELS];
        let start = chain.base(&mut buffer);
        self.apply_to_base(right, start);
        let images =
            (elements.len() * start.len() > chain.degree as usize).then(|| chain.images(left));
        for x in elements {
            let product = chain.element_by(|base| {
                if right == Element::IDENTITY {
                    self.apply_to_base(*x, base);
                } else {
                    base.iter_mut().zip(&*start).for_each(|(point, &image)| *point = image);
                    chain.apply(*x, base);
                }
                match &images {
                    Some(images) => base.iter_mut().for_each(|p| *p = images[*p as usize]),
                    None => chain.apply(left, base),
                }
            });
            *x = product.expect("a group is closed under products");
        }
    }
}
