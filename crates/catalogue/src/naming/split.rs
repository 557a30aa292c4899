//! Split extensions N ⋊ K, each proved by finding the complement K.

use subgroup_engine::{Element, Group, Subgroup, factorise};

use super::{Effort, commutes_with_all, extended, order_modulo, structure};
use crate::formula::{bracketed, obscurity};

/// Normal closures formed, in elements listed for each element of the group.
const CLOSURE_WORK: u32 = 8;
/// Normal subgroups tried.
const MAX_ATTEMPTS: usize = 8;
/// Candidates and listed elements spent on one complement, for each element of the group.
const COMPLEMENT_WORK: u32 = 4;
/// A formula this plain ends the search.
const PLAIN: usize = 1;

/// The plainest `N:K` found within the bounds above.
pub(super) fn formula(
    group: &Group,
    h: &Subgroup,
    derived: &Subgroup,
    classes: &[Vec<Element>],
) -> Option<String> {
    let mut best: Option<(usize, String)> = None;
    for n in normal_subgroups(group, h, derived, classes).iter().take(MAX_ATTEMPTS) {
        let name = |k| structure(group, k, Effort::WithoutSplitting);
        let Some(k) = complement(group, h, n) else { continue };
        let Some((top, bottom)) = name(&k).and_then(|top| Some((top, name(n)?))) else { continue };
        let cost = obscurity(&bottom) + obscurity(&top);
        if best.as_ref().is_none_or(|best| cost < best.0) {
            best = Some((cost, format!("{}:{}", bracketed(&bottom), bracketed(&top))));
        }
        if cost <= PLAIN {
            break;
        }
    }
    Some(best?.1)
}

/// Some proper normal subgroups: the abelian ones first, and within each kind the largest first.
fn normal_subgroups(
    group: &Group,
    h: &Subgroup,
    derived: &Subgroup,
    classes: &[Vec<Element>],
) -> Vec<Subgroup> {
    let mut candidates = abelian_normal_subgroups(group, h, derived, classes);
    if !is_p_group(h) {
        candidates.extend(group.derived_series(derived));
        candidates.extend(class_closures(group, h, classes));
    }
    let rank = |n: &Subgroup| (group.is_abelian(n), n.order());
    let mut ranked: Vec<Subgroup> = Vec::new();
    for n in candidates {
        if 1 < n.order() && n.order() < h.order() && !ranked.contains(&n) {
            let own = rank(&n);
            ranked.insert(ranked.partition_point(|other| rank(other) >= own), n);
        }
    }
    ranked
}

/// The subgroups that commuting classes generate, and a maximal abelian normal subgroup above each.
fn abelian_normal_subgroups(
    group: &Group,
    h: &Subgroup,
    derived: &Subgroup,
    classes: &[Vec<Element>],
) -> Vec<Subgroup> {
    let commuting: Vec<_> =
        classes.iter().filter(|class| commutes_with_all(group, class[0], class)).collect();
    let mut work = CLOSURE_WORK * h.order();
    let mut found = Vec::new();
    // In a p-group, nothing inside the derived subgroup has a complement.
    let barren = is_p_group(h).then_some(derived);
    for class in commuting.iter().filter(|class| !barren.is_some_and(|d| d.contains(class[0]))) {
        let mut n = Subgroup::generated(group, class.iter().copied());
        found.push(n.clone());
        for other in &commuting {
            if !n.contains(other[0]) && commutes_with_all(group, other[0], n.generators()) {
                n = extended(group, &n, other);
            }
        }
        work = work.saturating_sub(n.order() + commuting.len() as u32);
        found.push(n);
        if work == 0 {
            break;
        }
    }
    found
}

/// The subgroups that classes of prime-power order generate, and the join of those that are p-groups.
fn class_closures(group: &Group, h: &Subgroup, classes: &[Vec<Element>]) -> Vec<Subgroup> {
    let mut work = CLOSURE_WORK * h.order();
    let mut found = Vec::new();
    let mut fitting = Subgroup::trivial(group);
    for class in classes {
        if work == 0 || fitting.contains(class[0]) || factorise(group.order_of(class[0])).len() > 1
        {
            continue;
        }
        let n = Subgroup::generated(group, class.iter().copied());
        work = work.saturating_sub(n.order());
        if is_p_group(&n) {
            fitting = extended(group, &fitting, n.generators());
        }
        found.push(n);
    }
    found.push(fitting);
    found
}

fn is_p_group(h: &Subgroup) -> bool {
    factorise(h.order()).len() == 1
}

/// A subgroup K with NK = H and N ∩ K = 1, if one turns up within the bound.
fn complement(group: &Group, h: &Subgroup, n: &Subgroup) -> Option<Subgroup> {
    let mut span = n.clone();
    let mut steps = Vec::new();
    // Elements from the far end of the list involve every generator, so fewer of them are needed.
    for &g in h.elements().iter().rev().take(2).chain(h.generators()) {
        if span.adjoin(group, g) {
            steps.push((g, span.order() / n.order()));
        }
    }
    let mut work = COMPLEMENT_WORK * h.order();
    lift(group, n, &steps, Subgroup::trivial(group), &mut work)
}

/// Extends `k` by an element from the coset of each step, so that it has the order given beside it.
fn lift(
    group: &Group,
    n: &Subgroup,
    steps: &[(Element, u32)],
    k: Subgroup,
    work: &mut u32,
) -> Option<Subgroup> {
    let Some((&(g, order), later)) = steps.split_first() else { return Some(k) };
    // In a complement, every element has the order that it has modulo N.
    let multipliers = [Element::IDENTITY].into_iter().chain(k.generators().iter().copied());
    let tests: Vec<_> = multipliers.map(|x| (x, order_modulo(group, group.mul(x, g), n))).collect();
    for &m in n.elements() {
        *work = work.checked_sub(1)?;
        let y = group.mul(g, m);
        if tests
            .iter()
            .all(|&(x, order)| group.power(group.mul(x, y), order.into()) == Element::IDENTITY)
        {
            let larger = extended(group, &k, &[y]);
            *work = work.saturating_sub(larger.order() / 4);
            if larger.order() == order
                && let Some(found) = lift(group, n, later, larger, work)
            {
                return Some(found);
            }
        }
    }
    None
}
