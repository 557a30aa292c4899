//! Small steps that several ways of naming share.

use subgroup_engine::{Budget, Element, Group, Subgroup};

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
