//! What each way of storing an element must provide. `loops` builds the arithmetic from it.

use std::panic::RefUnwindSafe;

use crate::Element;

pub(super) trait Representation: Send + Sync + RefUnwindSafe + 'static {
    /// An element in the form that multiplies fastest.
    type Value: Copy + Send + Sync + RefUnwindSafe;

    /// The order of the group.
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

    /// Replaces each `x` by `left x right`.
    #[inline(always)]
    fn sandwich_each(&self, left: Element, elements: &mut [Element], right: Element) {
        let left = self.value(left);
        let right = self.value(right);
        for x in elements {
            *x = self.element(self.product(left, self.product(self.value(*x), right)));
        }
    }
}
