//! Normal subgroups that are likely to be the N of a split extension N ⋊ K.

use std::cmp::Reverse;

use subgroup_engine::{Budget, Element, Group, Subgroup, factorise};

use super::subgroups::{commutes_with_all, extended};

/// Normal closures are formed until their orders add up to this many times the group's.
const CLOSURE_WORK: u32 = 8;
/// Normal subgroups tried.
const MAX_ATTEMPTS: usize = 8;

/// A few proper normal subgroups: the abelian ones first, and within each kind the largest first.
pub(super) async fn normal_subgroups(
    group: &Group,
    h: &Subgroup,
    derived: &Subgroup,
    classes: &[Vec<Element>],
    budget: &Budget,
) -> Vec<Subgroup> {
    let mut candidates = abelian_normal_subgroups(group, h, derived, classes, budget).await;
    if !is_p_group(h) {
        candidates.extend(group.derived_series(derived));
        candidates.extend(class_closures(group, h, classes, budget).await);
    }
    let mut best: Vec<(bool, Subgroup)> = Vec::new();
    for n in candidates {
        if 1 < n.order() && n.order() < h.order() && best.iter().all(|(_, other)| *other != n) {
            best.push((group.is_abelian(&n), n));
            best.sort_by_key(|(is_abelian, n)| Reverse((*is_abelian, n.order())));
            best.truncate(MAX_ATTEMPTS);
        }
        budget.checkpoint().await;
    }
    best.into_iter().map(|(_, n)| n).collect()
}

/// The subgroups that commuting classes generate, and a maximal abelian normal subgroup above each.
async fn abelian_normal_subgroups(
    group: &Group,
    h: &Subgroup,
    derived: &Subgroup,
    classes: &[Vec<Element>],
    budget: &Budget,
) -> Vec<Subgroup> {
    let mut commuting = Vec::new();
    for class in classes {
        if commutes_with_all(group, class[0], class, budget).await {
            commuting.push(class);
        }
    }
    let is_p_group = is_p_group(h);
    let mut work_left = CLOSURE_WORK * h.order();
    let mut found = Vec::new();
    for class in &commuting {
        budget.checkpoint().await;
        // In a p-group, nothing inside the derived subgroup has a complement.
        if is_p_group && derived.contains(class[0]) {
            continue;
        }
        let mut n = extended(group, Subgroup::trivial(group), class, budget).await;
        found.push(n.clone());
        for other in &commuting {
            budget.checkpoint().await;
            if !n.contains(other[0])
                && commutes_with_all(group, other[0], n.generators(), budget).await
            {
                n = extended(group, n, other, budget).await;
            }
        }
        work_left = work_left.saturating_sub(n.order() + commuting.len() as u32);
        found.push(n);
        if work_left == 0 {
            break;
        }
    }
    found
}

/// The subgroups that classes of prime-power order generate, and the join of the p-groups among them.
async fn class_closures(
    group: &Group,
    h: &Subgroup,
    classes: &[Vec<Element>],
    budget: &Budget,
) -> Vec<Subgroup> {
    let mut work_left = CLOSURE_WORK * h.order();
    let mut found = Vec::new();
    let mut fitting = Subgroup::trivial(group);
    for class in classes {
        budget.checkpoint().await;
        if fitting.contains(class[0]) || factorise(group.order_of(class[0])).len() > 1 {
            continue;
        }
        let n = extended(group, Subgroup::trivial(group), class, budget).await;
        work_left = work_left.saturating_sub(n.order());
        if is_p_group(&n) {
            fitting = extended(group, fitting, n.generators(), budget).await;
        }
        found.push(n);
        if work_left == 0 {
            break;
        }
    }
    found.push(fitting);
    found
}

fn is_p_group(h: &Subgroup) -> bool {
    factorise(h.order()).len() == 1
}
