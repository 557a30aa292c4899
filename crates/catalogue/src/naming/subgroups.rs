//! Small steps that several ways of naming share.

use subgroup_engine::{Budget, Element, Group, Random, Subgroup};

/// In a larger subgroup, only this many elements are tried in the search for one.
const MAX_ELEMENTS_TRIED: u32 = 4096;

/// The first of `elements` that passes `test`.
pub(super) async fn first(
    elements: &[Element],
    budget: &Budget,
    test: impl Fn(Element) -> bool,
) -> Option<Element> {
    for &x in elements {
        if test(x) {
            return Some(x);
        }
        budget.checkpoint().await;
    }
    None
}

/// An element of `h` that passes `test`. In a large `h` random ones are tried, so `None` proves
/// nothing there, and costs only a better name.
pub(super) async fn some_element(
    group: &Group,
    h: &Subgroup,
    budget: &Budget,
    test: impl Fn(Element) -> bool,
) -> Option<Element> {
    if h.order() <= MAX_ELEMENTS_TRIED {
        return first(h.elements_async(budget).await, budget, test).await;
    }
    let mut random = Random::default();
    for _ in 0..MAX_ELEMENTS_TRIED {
        let x = group.random_element(h, &mut random);
        if test(x) {
            return Some(x);
        }
        budget.checkpoint().await;
    }
    None
}

pub(super) async fn commutes_with_all(
    group: &Group,
    x: Element,
    others: &[Element],
    budget: &Budget,
) -> bool {
    first(others, budget, |y| group.mul(x, y) != group.mul(y, x)).await.is_none()
}

/// `⟨h, elements⟩`.
pub(super) async fn extended(
    group: &Group,
    mut h: Subgroup,
    elements: &[Element],
    budget: &Budget,
) -> Subgroup {
    for &x in elements {
        h.adjoin(group, x);
        budget.checkpoint().await;
    }
    h
}
