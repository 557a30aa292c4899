//! The parts of a split extension N ⋊ K: likely normal subgroups, and a complement for one.

use std::cmp::Reverse;

use subgroup_engine::{Budget, Element, Group, Subgroup, factorise};

use super::subgroups::{commutes_with_all, extended, order_modulo};

/// Normal closures are formed until their orders add up to this many times the group's.
const CLOSURE_WORK: u32 = 8;
/// Normal subgroups tried.
const MAX_ATTEMPTS: usize = 8;
/// The search for one complement tries about this many candidates for each element of the group.
const COMPLEMENT_WORK: u32 = 4;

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

/// A subgroup K with NK = H and N ∩ K = 1, if one turns up within the bound.
pub(super) async fn complement(
    group: &Group,
    h: &Subgroup,
    n: &Subgroup,
    budget: &Budget,
) -> Option<Subgroup> {
    let mut span = n.clone();
    let mut generators = Vec::new();
    // Elements from the far end of the list involve every generator, so fewer of them are needed.
    for &g in h.elements_async(budget).await.iter().rev().take(2).chain(h.generators()) {
        if span.adjoin(group, g) {
            generators.push((g, span.order() / n.order()));
        }
    }
    let mut work_left = COMPLEMENT_WORK * h.order();
    lift(group, n, &generators, Subgroup::trivial(group), &mut work_left, budget).await
}

/// Extends `k` by an element of gN for each (g, order) of `generators`, reaching that order each time.
async fn lift(
    group: &Group,
    n: &Subgroup,
    generators: &[(Element, u32)],
    k: Subgroup,
    work_left: &mut u32,
    budget: &Budget,
) -> Option<Subgroup> {
    let Some((&(g, order), later)) = generators.split_first() else { return Some(k) };
    // In a complement, every element has the order that it has modulo N.
    let multipliers = [Element::IDENTITY].into_iter().chain(k.generators().iter().copied());
    let orders: Vec<_> =
        multipliers.map(|x| (x, order_modulo(group, group.mul(x, g), n))).collect();
    for &m in n.elements_async(budget).await {
        budget.checkpoint().await;
        *work_left = work_left.checked_sub(1)?;
        let y = group.mul(g, m);
        let has_order = |&(x, order): &(Element, u32)| {
            group.power(group.mul(x, y), order.into()) == Element::IDENTITY
        };
        if !orders.iter().all(has_order) {
            continue;
        }
        let mut larger = k.clone();
        larger.adjoin(group, y);
        *work_left = work_left.saturating_sub(larger.order() / 4);
        if larger.order() == order
            && let Some(found) = Box::pin(lift(group, n, later, larger, work_left, budget)).await
        {
            return Some(found);
        }
    }
    None
}
