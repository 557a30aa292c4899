//! `subsets`: for each divisor k of the order, test every k-element subset that contains the
//! identity.
//!
//! In a finite group a non-empty subset that is closed under the product is a subgroup, and by
//! Lagrange's theorem its size divides the order n. That leaves C(n − 1, k − 1) subsets of size k,
//! which is already 1,352,078 for the subgroups of order 12 in S₄.

use crate::state::{GaveUp, SearchState};
use crate::subset::Subset;
use crate::table::Index;
use crate::trace::{Attempt, Outcome};

pub(crate) async fn search(state: &mut SearchState<'_>) -> Result<(), GaveUp> {
    let n = state.table.order();
    for k in 1..=n {
        if !state.trace.restriction.allows(k.into(), n.into()) {
            continue;
        }
        let mut subset = Subset::first(k, n);
        loop {
            let outcome = match product_outside(state, &subset).await {
                Some((x, y)) => {
                    Outcome::NotClosed { x: state.table.element(x), y: state.table.element(y) }
                }
                None => state.keep_closed(subset.indices()),
            };
            state
                .report(|table| Attempt::Subset(table.elements(subset.indices())), outcome)
                .await?;
            // The subsets that contain the identity come first.
            if !subset.advance() || !subset.contains(0) {
                break;
            }
        }
    }
    Ok(())
}

/// Two elements of `subset` whose product is not in it. Neither can be the identity.
async fn product_outside(state: &mut SearchState<'_>, subset: &Subset) -> Option<(Index, Index)> {
    let others = &subset.indices()[1..];
    for &x in others {
        for &y in others {
            if !subset.contains(state.table.mul(x, y)) {
                return Some((x, y));
            }
        }
        // A large subgroup takes millions of multiplications to test.
        if state.is_due_to_spend() {
            state.spend().await;
        }
    }
    None
}
