//! The inner loops, compiled once for each way of holding an element. They are kept few and short,
//! since every copy is part of the download.

use std::rc::Rc;
use std::sync::Arc;

use super::subgroup_chain::{Levels, LevelsIn};
use super::{Arithmetic, Conjugator, Conjugators};
use crate::Element;

pub(super) trait Representation: Send + Sync + 'static {
    /// An element in the form that multiplies fastest.
    type Value: Copy;

    fn size(&self) -> u32;
    fn value(&self, x: Element) -> Self::Value;
    fn element(&self, x: Self::Value) -> Element;
    fn product(&self, x: Self::Value, y: Self::Value) -> Self::Value;
    fn invert(&self, x: Self::Value) -> Self::Value;

    /// The number of points in some faithful action, for the stabiliser chains of subgroups.
    fn degree(&self) -> u32;
    /// Points that only the identity fixes.
    fn base(&self) -> Vec<u32>;
    fn image(&self, x: Self::Value, point: u32) -> u32;

    #[inline(always)]
    fn sandwich_each(&self, left: Element, elements: &mut [Element], right: Element) {
        let (left, right) = (self.value(left), self.value(right));
        for x in elements {
            *x = self.element(self.product(left, self.product(self.value(*x), right)));
        }
    }
}

// The rare operations call these, so that only the loops carry their own copies.
#[inline(never)]
pub(super) fn value<R: Representation>(r: &R, x: Element) -> R::Value {
    r.value(x)
}

#[inline(never)]
pub(super) fn element<R: Representation>(r: &R, x: R::Value) -> Element {
    r.element(x)
}

#[inline(never)]
pub(super) fn product<R: Representation>(r: &R, x: R::Value, y: R::Value) -> R::Value {
    r.product(x, y)
}

impl<R: Representation> Arithmetic for R {
    fn order(&self) -> u32 {
        self.size()
    }

    fn mul(&self, x: Element, y: Element) -> Element {
        self.element(self.product(self.value(x), self.value(y)))
    }

    fn inverse(&self, x: Element) -> Element {
        element(self, self.invert(value(self, x)))
    }

    fn power(&self, x: Element, n: u32) -> Element {
        let x = value(self, x);
        let power = (0..n.ilog2()).rev().fold(x, |power, bit| {
            let square = product(self, power, power);
            if n >> bit & 1 == 1 { product(self, square, x) } else { square }
        });
        element(self, power)
    }

    fn sandwich(&self, left: Element, elements: &mut [Element], right: Element) {
        self.sandwich_each(left, elements, right);
    }

    fn conjugators(self: Arc<Self>, elements: &[Element]) -> Rc<dyn Conjugators> {
        let pairs =
            elements.iter().map(|&c| value(&*self, c)).map(|c| [c, self.invert(c)]).collect();
        Rc::new(ConjugatorsIn { r: self, pairs })
    }

    fn levels(self: Arc<Self>) -> Box<dyn Levels> {
        Box::new(LevelsIn::new(self))
    }
}

struct ConjugatorsIn<R: Representation> {
    r: Arc<R>,
    /// Each element and its inverse.
    pairs: Vec<[R::Value; 2]>,
}

impl<R: Representation> Conjugators for ConjugatorsIn<R> {
    fn find(
        &self,
        from: usize,
        stride: usize,
        g: Conjugator,
        xs: &[Element],
        is_inside: &dyn Fn(Element) -> bool,
    ) -> Option<usize> {
        let r = &*self.r;
        let (left, right) = (value(r, g.g), value(r, g.inverse));
        let first = value(r, xs[0]);
        'places: for place in (from..self.pairs.len()).step_by(stride) {
            let [c, inverse] = self.pairs[place];
            let (left, right) = (r.product(left, c), r.product(inverse, right));
            // Most places fail on the first.
            for (i, &x) in xs.iter().enumerate() {
                let x = if i == 0 { first } else { value(r, x) };
                if !is_inside(r.element(r.product(r.product(left, x), right))) {
                    continue 'places;
                }
            }
            return Some(place);
        }
        None
    }
}
