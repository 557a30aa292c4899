//! Direct factors.

use subgroup_engine::{Budget, Element, Group, Subgroup, factorise};

use super::subgroups::{commutes_with_all, extended};
use crate::abelian::Abelian;

/// Ways tried of sorting the commuting parts of a group into two factors.
const MAX_PARTITIONS: u32 = 64;

/// Moves the abelian direct factors of `h` into `abelian` and returns the rest, if there are any.
///
/// A central z of order q = pᵏ generates a direct factor exactly when it still has order q modulo
/// the commutators and q-th powers.
pub(super) async fn remove_abelian_factors(
    group: &Group,
    h: &Subgroup,
    derived: &Subgroup,
    centre: &Subgroup,
    abelian: &mut Abelian,
    budget: &Budget,
) -> Option<Subgroup> {
    let mut rest: Option<Subgroup> = None;
    for (p, exponent) in factorise(centre.order()) {
        for q in (1..=exponent).map(|k| p.pow(k)) {
            // Removing a factor of order q loses no q-th power, so one kernel serves throughout.
            let mut kernel = None;
            for &z in centre.elements_async(budget).await {
                budget.checkpoint().await;
                if group.power(z, q.into()) != Element::IDENTITY {
                    continue;
                }
                let socle = group.power(z, (q / p).into());
                if derived.contains(socle) {
                    continue;
                }
                let current = rest.as_ref().unwrap_or(h);
                let kernel = kernel.get_or_insert_with(|| {
                    let mut kernel = derived.clone();
                    for &x in current.generators() {
                        kernel.adjoin(group, group.power(x, q.into()));
                    }
                    kernel
                });
                if current.contains(z) && !kernel.contains(socle) {
                    let factor = CyclicFactor { generator: z, order: q, socle };
                    rest = Some(factor.complement(group, current, kernel.clone(), budget).await);
                    abelian.include(q);
                }
            }
        }
    }
    rest
}

/// A central direct factor of prime-power order.
struct CyclicFactor {
    generator: Element,
    order: u32,
    /// A power of the generator that has prime order.
    socle: Element,
}

impl CyclicFactor {
    /// Grows `k` to a complement in `h`, by adjoining for each generator g of `h` an element of
    /// g⟨generator⟩ that keeps the socle out. There is one, as h/k is abelian of exponent `order`.
    async fn complement(
        &self,
        group: &Group,
        h: &Subgroup,
        mut k: Subgroup,
        budget: &Budget,
    ) -> Subgroup {
        for &g in h.generators() {
            let mut y = g;
            while self.is_met_by(group, &k, y, budget).await {
                y = group.mul(y, self.generator);
            }
            k.adjoin(group, y);
        }
        k
    }

    /// Whether ⟨k, y⟩ contains the socle.
    async fn is_met_by(&self, group: &Group, k: &Subgroup, y: Element, budget: &Budget) -> bool {
        let mut x = self.socle;
        for _ in 0..self.order {
            budget.checkpoint().await;
            if k.contains(x) {
                return true;
            }
            x = group.mul(x, y);
        }
        false
    }
}

/// Splits `h`, which has no abelian direct factor, in two.
///
/// In A × B, the class of (a, b) is larger than those of a and b unless one is central. So
/// generating the group from its centre by the smallest classes uses only classes in A·Z or in B·Z.
pub(super) async fn non_abelian_factors(
    group: &Group,
    h: &Subgroup,
    centre: &Subgroup,
    classes: &[Vec<Element>],
    budget: &Budget,
) -> Option<[Subgroup; 2]> {
    let parts = commuting_parts(group, centre, classes, budget).await;
    // Bit i of a partition says which factor gets part i.
    let factor = async |partition: u32, bit: u32| {
        let mut k = centre.clone();
        for (i, part) in parts.iter().enumerate() {
            if partition >> i & 1 == bit {
                k = extended(group, k, part, budget).await;
            }
        }
        let derived = group.derived_subgroup(&k);
        let discarded = &mut Abelian::default();
        remove_abelian_factors(group, &k, &derived, centre, discarded, budget).await.unwrap_or(k)
    };
    let partitions = 1u32 << parts.len().checked_sub(1)?;
    for partition in 1..partitions.min(MAX_PARTITIONS) {
        let a = factor(partition, 0).await;
        let b = factor(partition, 1).await;
        if a.order().checked_mul(b.order()) == Some(h.order())
            && group.meet_async(&a, &b, budget).await.order() == 1
        {
            return Some([a, b]);
        }
    }
    None
}

/// The smallest classes that generate the group with its centre, gathered into as many sets as can
/// commute with one another.
async fn commuting_parts(
    group: &Group,
    centre: &Subgroup,
    classes: &[Vec<Element>],
    budget: &Budget,
) -> Vec<Vec<Element>> {
    let mut by_size: Vec<_> = classes.iter().collect();
    by_size.sort_by_key(|class| class.len());
    let mut parts: Vec<Vec<Element>> = Vec::new();
    let mut span = centre.clone();
    for class in by_size {
        budget.checkpoint().await;
        if span.contains(class[0]) {
            continue;
        }
        let mut merged = class.clone();
        for part in std::mem::take(&mut parts) {
            if commutes_with_all(group, class[0], &part, budget).await {
                parts.push(part);
            } else {
                merged.extend(part);
            }
        }
        parts.push(merged);
        span = extended(group, span, class, budget).await;
    }
    parts
}
