//! A walk through one coset of a centraliser, in search of a conjugating element.

use std::rc::Rc;

use super::candidate::Candidate;
use super::element_classes::{Centraliser, ElementClasses};
use crate::Element;
use crate::arithmetic::{Arithmetic, Conjugator};
use crate::budget::{BATCH, Budget};
use crate::search::classes::Pivot;

/// A scan looks first at positions this many strides apart. They are primes, so that each pass is
/// spread over the cosets of every subgroup.
const PASSES: [usize; 5] = [4099, 509, 67, 11, 1];

/// The conjugates g H g⁻¹ for the g that carry a pivot of H to a given target.
///
/// Only the centraliser of the representative r of the pivot's class is stored. So each g is
/// `to_target · c · to_pivot⁻¹` for a c in that, and is known by the position of c.
pub(super) struct Scan {
    /// Carries r to the pivot.
    pub to_pivot: Conjugator,
    /// The generators of H, conjugated by the inverse of `to_pivot`.
    generators: Vec<Element>,
    pub centraliser: Rc<Centraliser>,
    /// This many positions in a row give the same conjugate.
    pub stride: usize,
}

impl Scan {
    pub(super) async fn new(
        arithmetic: &dyn Arithmetic,
        elements: &mut ElementClasses,
        generators: &[Element],
        pivot: Pivot,
        budget: &Budget,
    ) -> Self {
        let to_pivot = elements.conjugator(pivot.element);
        let mut generators = arithmetic.conjugates(generators, to_pivot.inverted());
        // The newest generator is the likeliest to fall outside.
        generators.reverse();
        let centraliser = elements.centraliser(elements.class(pivot.element), budget).await;
        Self { to_pivot, generators, centraliser, stride: pivot.stride as usize }
    }

    /// Any position whose conjugate lies inside. `to_target` carries r to the target.
    ///
    /// If there is one there are usually many, but bunched together. A coarse pass then meets one
    /// long before a fine pass would reach them.
    pub(super) async fn find_any(
        &self,
        to_target: Conjugator,
        is_inside: impl Fn(Element) -> bool,
        budget: &Budget,
    ) -> Option<usize> {
        let count = self.centraliser.elements.len() / self.stride;
        for strides in PASSES.into_iter().filter(|&strides| strides == 1 || 2 * strides < count) {
            let step = strides * self.stride;
            let found = self.find_by_steps(0, step, to_target, &is_inside, budget).await;
            if found.is_some() {
                return found;
            }
        }
        None
    }

    /// The first position from `from` on whose conjugate lies inside.
    pub(super) async fn find(
        &self,
        from: usize,
        to_target: Conjugator,
        is_inside: impl Fn(Element) -> bool,
        budget: &Budget,
    ) -> Option<usize> {
        self.find_by_steps(from, self.stride, to_target, &is_inside, budget).await
    }

    async fn find_by_steps(
        &self,
        mut from: usize,
        step: usize,
        to_target: Conjugator,
        is_inside: &dyn Fn(Element) -> bool,
        budget: &Budget,
    ) -> Option<usize> {
        let Centraliser { elements, list, .. } = &*self.centraliser;
        while from < elements.len() {
            let end = elements.len().min(from.saturating_add(step.saturating_mul(BATCH)));
            let found = list.find(from..end, step, to_target, &self.generators, is_inside);
            budget.checkpoint().await;
            if found.is_some() {
                return found;
            }
            from = end;
        }
        None
    }

    /// The g at a position.
    pub(super) fn conjugator(
        &self,
        arithmetic: &dyn Arithmetic,
        to_target: Conjugator,
        position: usize,
    ) -> Element {
        let mut g = [self.centraliser.elements[position]];
        arithmetic.sandwich(to_target.g, &mut g, self.to_pivot.inverse);
        g[0]
    }

    /// Widens the stride over each of the centraliser's generators in turn, for as long as they
    /// normalise H. Returns how many did.
    pub(super) fn widen_stride(&mut self, h: Candidate) -> usize {
        let Centraliser { list, generators, .. } = &*self.centraliser;
        for (count, &(_, length)) in generators.iter().enumerate() {
            // Each generator is listed straight after the subgroup that the earlier ones generate.
            let position = self.stride..self.stride + 1;
            if list.find(position, 1, self.to_pivot, &self.generators, &|x| h.contains(x)).is_none()
            {
                return count;
            }
            self.stride = length as usize;
        }
        generators.len()
    }
}
