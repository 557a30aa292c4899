//! `subsets`: for each divisor k of the order, test every k-element subset that holds the identity.
//!
//! In a finite group a non-empty subset that is closed under the product is a subgroup, and by
//! Lagrange's theorem its size divides the order n. That leaves C(n − 1, k − 1) subsets of size k,
//! which is already 1,352,078 for the subgroups of order 12 in S₄.

use crate::bench::Bench;
use crate::subset::Subset;
use crate::table::{Place, Table};
use crate::{Attempt, Outcome};

pub(super) async fn search(bench: &mut Bench) {
    let n = bench.table.order();
    for k in 1..=n {
        if !bench.restriction.allows(k.into(), n.into()) {
            continue;
        }
        let mut subset = Subset::first(k, n);
        loop {
            let outcome = match product_outside(&bench.table, &subset) {
                Some((x, y)) => {
                    Outcome::NotClosed { x: bench.table.element(x), y: bench.table.element(y) }
                }
                None => bench.keep_closed(subset.places()),
            };
            bench.report(|table| Attempt::Subset(table.elements(subset.places())), outcome).await;
            // The subsets that hold the identity come first.
            if !subset.advance() || !subset.contains(0) {
                break;
            }
        }
    }
}

/// Two elements of `subset` whose product is not in it. The identity, which is first, is never one.
fn product_outside(table: &Table, subset: &Subset) -> Option<(Place, Place)> {
    let others = &subset.places()[1..];
    for &x in others {
        for &y in others {
            if !subset.contains(table.mul(x, y)) {
                return Some((x, y));
            }
        }
    }
    None
}
