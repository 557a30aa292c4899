//! The normal subgroups of prime index p in K: the hyperplanes of the vector space K/K′Kᵖ.

use crate::arithmetic::{Arithmetic, SubgroupChain};
use crate::listed::ListedSubgroup;
use crate::{Budget, Element};

/// Generators for each of them.
pub(super) fn hyperplanes_by_chains(
    p: u32,
    derived: &SubgroupChain,
    k: &[Element],
) -> Vec<Vec<Element>> {
    let arithmetic = &*derived.arithmetic;
    let mut span = derived.clone();
    for &x in k {
        span.adjoin(arithmetic.power(x, p));
    }
    let kernel = span.generators.clone();
    let mut basis = Vec::new();
    for &x in k {
        if !span.contains(x) {
            let order = span.order() * p;
            span = span.extended(&[x], order);
            basis.push(x);
        }
    }
    hyperplanes(arithmetic, p, &kernel, &basis)
}

/// The same, and quicker where K is small. `span` is scratch space.
pub(super) async fn hyperplanes_by_listing(
    arithmetic: &dyn Arithmetic,
    p: u32,
    k: &ListedSubgroup,
    span: &mut ListedSubgroup,
    budget: &Budget,
) -> Vec<Vec<Element>> {
    // K′Kᵖ is the normal closure of the commutators and p-th powers of the generators.
    let mut relators = arithmetic.commutators(k.generators(), k.generators());
    relators.extend(k.generators().iter().map(|&x| arithmetic.power(x, p)));
    span.regenerate(arithmetic, &relators, budget).await;
    let conjugators = arithmetic.conjugators(k.generators());
    let mut next = 0;
    while let Some(&x) = span.generators().get(next) {
        for &g in &conjugators {
            span.adjoin(arithmetic, arithmetic.conjugate(x, g), budget).await;
        }
        next += 1;
    }

    let kernel = span.generators().to_vec();
    let mut basis = Vec::new();
    let mut index = k.order() / span.order();
    for &x in k.generators() {
        if index > 1 && !span.contains(x) {
            basis.push(x);
            index /= p;
            // Adjoining the last basis vector would list all of K for nothing.
            if index > 1 {
                span.adjoin(arithmetic, x, budget).await;
            }
        }
    }
    hyperplanes(arithmetic, p, &kernel, &basis)
}

/// Each hyperplane lacks some first basis vector v. It is spanned by the vectors before v, and by
/// each later one plus some multiple of v. Those multiples are the digits of a number in base p.
fn hyperplanes(
    arithmetic: &dyn Arithmetic,
    p: u32,
    kernel: &[Element],
    basis: &[Element],
) -> Vec<Vec<Element>> {
    let mut hyperplanes = Vec::new();
    for (i, &v) in basis.iter().enumerate() {
        let later = &basis[i + 1..];
        for mut digits in 0..p.pow(later.len() as u32) {
            let mut hyperplane = Vec::with_capacity(kernel.len() + basis.len());
            hyperplane.extend_from_slice(kernel);
            hyperplane.extend_from_slice(&basis[..i]);
            for &x in later {
                hyperplane.push(match digits % p {
                    0 => x,
                    multiple => arithmetic.mul(x, arithmetic.power(v, multiple)),
                });
                digits /= p;
            }
            hyperplanes.push(hyperplane);
        }
    }
    hyperplanes
}
