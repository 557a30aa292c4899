//! `adjoin`: in each round, adjoin each outside element to each subgroup from the round before.
//!
//! Round r finds exactly the subgroups that need r generators, so the generators that first give a
//! subgroup are as few as it can have. This is the method of John Wavrik's Groups32.

use crate::bench::Bench;

pub(super) async fn search(bench: &mut Bench) {
    bench.round = 1;
    bench.start().await;
    let mut latest = 0..1;
    while !latest.is_empty() {
        for h in latest.clone() {
            for x in 0..bench.table.order() {
                if bench.can_grow(h) && !bench.contains(h, x) {
                    bench.adjoin(h, x).await;
                }
            }
        }
        latest = latest.end..bench.known();
        bench.round += 1;
    }
}
