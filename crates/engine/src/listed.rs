//! A subgroup with its elements listed.

use std::ops::Range;

use crate::Element;
use crate::arithmetic::Arithmetic;
use crate::budget::{Budget, batches};
use crate::element_set::ElementSet;

/// If growing it is abandoned at a pause, it is fit only to be [regenerated](Self::regenerate).
#[derive(Clone)]
pub(crate) struct ListedSubgroup {
    generators: Vec<Element>,
    elements: Vec<Element>,
    element_set: ElementSet,
}

impl ListedSubgroup {
    pub(crate) fn trivial(group_order: u32) -> Self {
        Self::trivial_in(ElementSet::new(group_order))
    }

    /// The trivial subgroup, which will grow once, to about this order.
    pub(crate) fn expecting(group_order: u32, order: u32) -> Self {
        Self::trivial_in(ElementSet::expecting(group_order, order))
    }

    fn trivial_in(mut element_set: ElementSet) -> Self {
        element_set.insert(Element::IDENTITY);
        Self { generators: Vec::new(), elements: vec![Element::IDENTITY], element_set }
    }

    /// The whole group, by ascending index.
    pub(crate) async fn whole(order: u32, generators: &[Element], budget: &Budget) -> Self {
        let element_set = ElementSet::full(order);
        let mut elements = Vec::with_capacity(order as usize);
        for batch in batches(0..order as usize) {
            budget.spend(batch.len() as u64).await;
            elements.extend(batch.map(Element::from_index));
        }
        Self { generators: generators.to_vec(), elements, element_set }
    }

    /// Grows to `⟨self, x⟩`, and returns whether that is larger.
    ///
    /// This is Dimino's algorithm: the larger group is listed as left cosets of this one.
    #[inline]
    pub(crate) async fn adjoin(
        &mut self,
        arithmetic: &dyn Arithmetic,
        x: Element,
        budget: &Budget,
    ) -> bool {
        if self.contains(x) {
            return false;
        }
        self.generators.push(x);
        let size = self.elements.len();
        let mut next = NextProduct::default();
        while let Some(t) = self.start_new_coset(arithmetic, size, &mut next) {
            for batch in batches(1..size) {
                self.push_translates(arithmetic, t, batch);
                budget.checkpoint().await;
            }
            budget.checkpoint().await;
        }
        true
    }

    /// Multiplies generators by the first elements of cosets, and appends the first new product.
    #[inline]
    fn start_new_coset(
        &mut self,
        arithmetic: &dyn Arithmetic,
        size: usize,
        next: &mut NextProduct,
    ) -> Option<Element> {
        while let Some(&representative) = self.elements.get(next.coset_start) {
            for (i, &s) in self.generators.iter().enumerate().skip(next.generator) {
                let t = arithmetic.mul(s, representative);
                if self.element_set.insert(t) {
                    self.elements.push(t);
                    next.generator = i + 1;
                    return Some(t);
                }
            }
            next.coset_start += size;
            next.generator = 0;
        }
        None
    }

    fn push_translates(&mut self, arithmetic: &dyn Arithmetic, t: Element, part: Range<usize>) {
        let start = self.elements.len();
        self.elements.extend_from_within(part);
        arithmetic.translate(t, &mut self.elements[start..]);
        self.element_set.extend(&self.elements[start..]);
    }

    /// Becomes `⟨generators⟩`, reusing the memory: the search does this for every class.
    pub(crate) async fn regenerate(
        &mut self,
        arithmetic: &dyn Arithmetic,
        generators: &[Element],
        budget: &Budget,
    ) {
        self.clear();
        for &x in generators {
            self.adjoin(arithmetic, x, budget).await;
        }
    }

    /// Becomes the trivial subgroup.
    pub(crate) fn clear(&mut self) {
        self.element_set.clear(&self.elements);
        self.element_set.insert(Element::IDENTITY);
        self.elements.truncate(1);
        self.generators.clear();
    }

    pub(crate) fn order(&self) -> u32 {
        self.elements.len() as u32
    }

    pub(crate) fn generators(&self) -> &[Element] {
        &self.generators
    }

    pub(crate) fn elements(&self) -> &[Element] {
        &self.elements
    }

    #[inline]
    pub(crate) fn contains(&self, x: Element) -> bool {
        self.element_set.contains(x)
    }
}

/// How far Dimino's algorithm has got: the next generator to multiply the next coset by.
#[derive(Default)]
struct NextProduct {
    coset_start: usize,
    generator: usize,
}
