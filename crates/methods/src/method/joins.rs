//! `joins`: find the cyclic subgroups, then join every two known subgroups until nothing is new.
//!
//! Every subgroup is the join of its cyclic subgroups, and each round doubles the number of them
//! that a join can hold. This is the method of ToshioCP's program for the symmetric groups, except
//! that two subgroups joined in one round are not joined again in the next.

use crate::Attempt;
use crate::bench::Bench;

pub(super) async fn search(bench: &mut Bench) {
    bench.round = 1;
    for x in 0..bench.table.order() {
        let outcome = bench.generate(&[x]);
        bench.report(|table| Attempt::Cyclic(table.element(x)), outcome).await;
    }
    let mut latest = 0..bench.known();
    while !latest.is_empty() {
        bench.round += 1;
        for k in latest.clone() {
            for h in 0..k {
                if bench.can_grow(h) && bench.can_grow(k) {
                    let outcome = bench.join(h, k);
                    bench.report(|_| Attempt::Join(h, k), outcome).await;
                }
            }
        }
        latest = latest.end..bench.known();
    }
}
