//! `joins`: find the cyclic subgroups, then join every two known subgroups until nothing is new.
//!
//! Every subgroup is the join of its cyclic subgroups, and each round doubles the number of them
//! that a join can contain. This is the method of ToshioCP's program for the symmetric groups,
//! except that two subgroups joined in one round are not joined again in the next.

use crate::state::{GaveUp, SearchState};
use crate::trace::Attempt;

pub(crate) async fn search(state: &mut SearchState<'_>) -> Result<(), GaveUp> {
    state.round = 1;
    for x in 0..state.table.order() {
        let outcome = state.generate(&[x]);
        state.report(|table| Attempt::Cyclic(table.element(x)), outcome).await?;
    }
    let mut latest = 0..state.known();
    while !latest.is_empty() {
        state.round += 1;
        for k in latest.clone() {
            if !state.can_grow(k) {
                continue;
            }
            for h in 0..k {
                if state.can_grow(h) {
                    let outcome = state.join(h, k);
                    state.report(|_| Attempt::Join(h, k), outcome).await?;
                }
            }
        }
        latest = latest.end..state.known();
    }
    Ok(())
}
