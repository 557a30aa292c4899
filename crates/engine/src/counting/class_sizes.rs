//! Sorts the elements of a subgroup into sets that have one cycle type in every action.

use crate::backtrack::ElementClass;
use crate::element_set::ElementSet;
use crate::limits::MAX_LISTED_ORDER;
use crate::{Budget, Element, Group, LimitError, Random, Subgroup, factorise, gcd};

/// In a subgroup that is too large to list.
const MAX_CLASSES: usize = 500;
const MAX_RANDOM_ELEMENTS: u32 = 5000;

impl Group {
    /// An element of each set, and the size of the set. The identity comes first.
    pub(crate) async fn class_sizes(
        &self,
        h: &Subgroup,
        budget: &Budget,
    ) -> Result<Vec<(Element, u32)>, LimitError> {
        if h.order() > MAX_LISTED_ORDER {
            let sizes = self.class_sizes_by_centralisers(h, budget).await;
            return sizes.ok_or(LimitError::Order(MAX_LISTED_ORDER));
        }
        let mut sizes = Vec::new();
        let record = |class: &[Element], _| sizes.push((class[0], class.len() as u32));
        self.for_each_rational_class(h, record, budget).await;
        Ok(sizes)
    }

    /// Random elements meet the large conjugacy classes, and their powers meet the small ones. The
    /// list is proved complete when the sizes add up to the order.
    async fn class_sizes_by_centralisers(
        &self,
        h: &Subgroup,
        budget: &Budget,
    ) -> Option<Vec<(Element, u32)>> {
        let chain = h.chain(self);
        let mut random = Random::default();
        let mut classes: Vec<(u32, ElementClass)> = Vec::new();
        let mut sizes = vec![(Element::IDENTITY, 1)];
        let mut missing = h.order() - 1;
        for _ in 0..MAX_RANDOM_ELEMENTS {
            let mut pending = vec![h.random_element(&mut random)];
            while let Some(x) = pending.pop() {
                let order = self.order_of(x);
                if order == 1 || is_in_any(&classes, x, order, budget).await {
                    continue;
                }
                if classes.len() == MAX_CLASSES {
                    return None;
                }
                let class = ElementClass::new(&chain, x, budget).await;
                let size = h.order() / class.centraliser_order();
                sizes.push((x, size));
                classes.push((order, class));
                missing -= size;
                if missing == 0 {
                    return Some(sizes);
                }
                pending.extend(factorise(order).iter().map(|&(p, _)| self.power(x, p.into())));
            }
            budget.checkpoint().await;
        }
        None
    }

    /// Visits each set of elements that generate conjugate cyclic subgroups of `h`, with their
    /// order. They have one cycle type in every action. The identity comes first.
    pub(super) async fn for_each_rational_class(
        &self,
        h: &Subgroup,
        mut visit: impl FnMut(&[Element], u32),
        budget: &Budget,
    ) {
        let conjugators = self.arithmetic.conjugators(&self.non_central_generators(h, h));
        let mut seen = ElementSet::new(self.order());
        for &x in h.elements_async(budget).await {
            budget.spend(1).await;
            if seen.contains(x) {
                continue;
            }
            let order = self.order_of(x);
            let mut class = Vec::new();
            let mut power = x;
            for exponent in 1..=order {
                if gcd(exponent, order) == 1 {
                    seen.insert(power);
                    class.push(power);
                }
                power = self.mul(power, x);
                budget.checkpoint().await;
            }
            let is_new = |y| seen.insert(y);
            self.arithmetic.close_orbit(&mut class, &conjugators, is_new, budget).await;
            visit(&class, order);
        }
    }

    /// The generators of `h` that do not commute with all of `k`.
    pub(crate) fn non_central_generators(&self, h: &Subgroup, k: &Subgroup) -> Vec<Element> {
        let moves = |&g: &Element| k.generators().iter().any(|&x| self.mul(g, x) != self.mul(x, g));
        h.generators().iter().copied().filter(moves).collect()
    }
}

/// Each class comes with the order of its elements.
async fn is_in_any(
    classes: &[(u32, ElementClass)],
    x: Element,
    order: u32,
    budget: &Budget,
) -> bool {
    for (class_order, class) in classes {
        if *class_order == order && class.conjugator(x, budget).await.is_some() {
            return true;
        }
    }
    false
}
