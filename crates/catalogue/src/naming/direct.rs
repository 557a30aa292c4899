//! Direct factors.

use subgroup_engine::{Element, Group, Subgroup, factorise};

use super::{commutes_with_all, extended};
use crate::abelian::Abelian;

/// Ways tried of sorting the commuting parts of a group into two factors.
const MAX_PARTITIONS: u32 = 64;

/// Moves the abelian direct factors of `h` into `abelian` and returns the rest, if there are any.
///
/// A central z of order q = pᵏ generates a direct factor exactly when it still has order q modulo
/// the commutators and q-th powers.
pub(super) fn without_abelian_factors(
    group: &Group,
    h: &Subgroup,
    derived: &Subgroup,
    centre: &Subgroup,
    abelian: &mut Abelian,
) -> Option<Subgroup> {
    let mut rest: Option<Subgroup> = None;
    for (p, exponent) in factorise(centre.order()) {
        for q in (1..=exponent).map(|k| p.pow(k)) {
            let has_order_q = |&z: &Element| {
                group.power(z, q.into()) == Element::IDENTITY
                    && !derived.contains(group.power(z, (q / p).into()))
            };
            let mut kernel = None;
            for z in centre.elements().iter().copied().filter(has_order_q) {
                let current = rest.as_ref().unwrap_or(h);
                // Removing a factor of order q loses no q-th power, so one kernel serves throughout.
                let kernel = kernel.get_or_insert_with(|| {
                    let powers: Vec<_> =
                        current.generators().iter().map(|&x| group.power(x, q.into())).collect();
                    extended(group, derived, &powers)
                });
                let socle = group.power(z, (q / p).into());
                if current.contains(z) && !kernel.contains(socle) {
                    rest = Some(avoiding(group, current, kernel.clone(), z, socle, q)?);
                    abelian.include(q);
                }
            }
        }
    }
    rest
}

/// Grows `k` to a complement of ⟨z⟩ in `h`, by keeping out `socle`, the power of z of prime order.
/// This always succeeds, as h/k is abelian of exponent q.
fn avoiding(
    group: &Group,
    h: &Subgroup,
    mut k: Subgroup,
    z: Element,
    socle: Element,
    q: u32,
) -> Option<Subgroup> {
    let coset = |start, step| {
        std::iter::successors(Some(start), move |&x| Some(group.mul(x, step))).take(q as usize)
    };
    for &g in h.generators() {
        let y = coset(g, z).find(|&y| !coset(socle, y).any(|x| k.contains(x)))?;
        k.adjoin(group, y);
    }
    Some(k)
}

/// Splits `h`, which has no abelian direct factor, in two.
///
/// In A × B, the class of (a, b) is larger than those of a and b unless one is central. So generating
/// the group from its centre by the smallest classes uses only classes that lie in A·Z or in B·Z.
pub(super) fn non_abelian_factors(
    group: &Group,
    h: &Subgroup,
    centre: &Subgroup,
    classes: &[Vec<Element>],
) -> Option<[Subgroup; 2]> {
    let parts = commuting_parts(group, centre, classes);
    let partitions = 1u32 << parts.len().checked_sub(1)?;
    (1..partitions.min(MAX_PARTITIONS)).find_map(|partition| {
        let [a, b] = [0, 1].map(|side| {
            let chosen = parts.iter().zip(0..).filter(|(_, i)| partition >> i & 1 == side);
            let elements: Vec<_> = chosen.flat_map(|(part, _)| part).copied().collect();
            let k = extended(group, centre, &elements);
            let derived = group.derived_subgroup(&k);
            without_abelian_factors(group, &k, &derived, centre, &mut Abelian::default())
                .unwrap_or(k)
        });
        let fills = u64::from(a.order()) * u64::from(b.order()) == h.order().into();
        (fills && group.meet(&a, &b).order() == 1).then_some([a, b])
    })
}

/// The smallest classes that generate the group with its centre, gathered into as many sets as can
/// commute with one another.
fn commuting_parts(
    group: &Group,
    centre: &Subgroup,
    classes: &[Vec<Element>],
) -> Vec<Vec<Element>> {
    let mut parts: Vec<Vec<Element>> = Vec::new();
    let mut span = centre.clone();
    while let Some(class) =
        classes.iter().filter(|class| !span.contains(class[0])).min_by_key(|class| class.len())
    {
        let mut part = class.clone();
        parts.retain(|other| {
            let is_apart = commutes_with_all(group, class[0], other);
            part.extend_from_slice(if is_apart { &[] } else { other });
            is_apart
        });
        parts.push(part);
        span = extended(group, &span, class);
    }
    parts
}
