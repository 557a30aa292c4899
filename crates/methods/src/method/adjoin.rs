//! `adjoin`: in each round, adjoin each outside element to each subgroup from the round before.
//!
//! Round r finds exactly the subgroups that need r generators, so the generators that first give a
//! subgroup are as few as it can have. This is the method of John Wavrik's Groups32.

use crate::state::{GaveUp, SearchState};

pub(crate) async fn search(state: &mut SearchState<'_>) -> Result<(), GaveUp> {
    state.round = 1;
    state.start().await?;
    let mut latest = 0..1;
    while !latest.is_empty() {
        for h in latest.clone() {
            for x in 0..state.table.order() {
                if state.can_grow(h) && !state.contains(h, x) {
                    state.adjoin(h, x).await?;
                }
            }
        }
        latest = latest.end..state.known();
        state.round += 1;
    }
    Ok(())
}
