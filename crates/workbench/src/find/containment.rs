//! Which members of a class contain an element.

use std::cell::OnceCell;

use rustc_hash::FxHashSet;
use subgroup_engine::{Budget, ClassId, Element, Group, Member, Search, Subgroup};

use super::class_match::ClassMatch;
use super::property::Representative;

pub(super) struct WantedElement {
    element: Element,
    pub label: String,
    conjugates: OnceCell<Vec<Element>>,
}

impl WantedElement {
    pub(super) fn new(element: Element, label: String) -> Self {
        Self { element, label, conjugates: OnceCell::new() }
    }

    pub(super) async fn members(
        &self,
        search: &mut Search,
        class: ClassId,
        h: &Representative<'_>,
        budget: &Budget,
    ) -> ClassMatch {
        let group = h.group;
        if !h.order.is_multiple_of(group.order_of(self.element)) {
            return ClassMatch::None;
        }
        if h.class_length == 1 {
            return h.subgroup().contains(self.element).into();
        }
        // Numbering the members costs a pass over the group, which this mostly saves.
        if !self.has_conjugate_in(h, budget).await {
            return ClassMatch::None;
        }
        let mut members = Vec::new();
        for index in 0..h.class_length {
            let generators = search.generators_async(Member { class, index }, budget).await;
            if Subgroup::generated(group, generators).contains(self.element) {
                members.push(index);
            }
            budget.checkpoint().await;
        }
        ClassMatch::of_members(members, h.class_length)
    }

    async fn has_conjugate_in(&self, h: &Representative<'_>, budget: &Budget) -> bool {
        let conjugates = match self.conjugates.get() {
            Some(conjugates) => conjugates,
            None => {
                let conjugates = sorted_conjugates(h.group, self.element, budget).await;
                self.conjugates.get_or_init(|| conjugates)
            }
        };
        let h = h.subgroup();
        let is_smaller = (h.order() as usize) < conjugates.len();
        let candidates = if is_smaller { h.elements_async(budget).await } else { conjugates };
        for &x in candidates {
            if conjugates.binary_search(&x).is_ok() && h.contains(x) {
                return true;
            }
            budget.spend(1).await;
        }
        false
    }
}

async fn sorted_conjugates(group: &Group, x: Element, budget: &Budget) -> Vec<Element> {
    let mut conjugates = vec![x];
    let mut seen = FxHashSet::from_iter([x]);
    let mut next = 0;
    while let Some(&y) = conjugates.get(next) {
        let images = group.generators().iter().map(|&g| group.conjugate(y, g));
        conjugates.extend(images.filter(|&image| seen.insert(image)));
        next += 1;
        budget.checkpoint().await;
    }
    conjugates.sort_unstable();
    conjugates
}
