//! The subgroups of order p in an abelian section N/H: the lines of one vector space.

use crate::Element;
use crate::arithmetic::{Arithmetic, SubgroupChain};
use crate::budget::{Budget, batches};
use crate::numbers::without_prime;

/// A basis of the cosets whose p-th power is H. With H, `generators` generate N.
///
/// This is the kernel of x ↦ xᵖ. The Sylow subgroup is built up by steps of index p, and each step
/// enlarges either the image or the kernel.
pub(super) fn basis_of_order_p(
    h: &SubgroupChain,
    generators: &[Element],
    index: u32,
    p: u32,
) -> Vec<Element> {
    let arithmetic = &*h.arithmetic;
    let mut span = h.clone();
    let mut image = h.clone();
    // For each step of the image, the image before it and the element whose power was added.
    let mut steps: Vec<(SubgroupChain, Element)> = Vec::new();
    let mut basis = Vec::new();
    for &g in generators {
        let p_part = arithmetic.power(g, without_prime(index, p));
        let powers = std::iter::successors(Some(p_part), |&y| Some(arithmetic.power(y, p)));
        let powers: Vec<Element> = powers.take_while(|&y| !span.contains(y)).collect();
        for mut y in powers.into_iter().rev() {
            let order = span.order() * p;
            span = span.extended(&[y], order);
            let power = arithmetic.power(y, p);
            if !image.contains(power) {
                let order = image.order() * p;
                steps.push((image.clone(), y));
                image = image.extended(&[power], order);
                continue;
            }
            for (before, root) in steps.iter().rev() {
                while !before.contains(arithmetic.power(y, p)) {
                    y = arithmetic.mul(y, *root);
                }
            }
            basis.push(y);
        }
    }
    basis
}

/// How many of the first basis vectors span no more than `limit` lines.
pub(super) fn dimension_within(limit: usize, p: u32) -> usize {
    let line_counts =
        std::iter::successors(Some(1usize), |lines| lines.checked_mul(p as usize)?.checked_add(1));
    line_counts.take_while(|&lines| lines <= limit).count()
}

/// One vector from each line: those whose last coordinate that is not 0 is 1.
pub(super) async fn lines(
    arithmetic: &dyn Arithmetic,
    basis: &[Element],
    p: u32,
    budget: &Budget,
) -> Vec<Element> {
    let mut lines = Vec::new();
    let mut span = vec![Element::IDENTITY];
    for (i, &v) in basis.iter().enumerate() {
        let size = span.len();
        // Nothing comes after the last vector, so its other multiples are not needed.
        let multiples = if i + 1 < basis.len() { p as usize - 1 } else { 1 };
        for multiple in 0..multiples {
            for batch in batches(multiple * size..(multiple + 1) * size) {
                let start = span.len();
                span.extend_from_within(batch);
                arithmetic.translate(v, &mut span[start..]);
                budget.checkpoint().await;
            }
        }
        lines.extend_from_slice(&span[size..2 * size]);
    }
    lines
}
