//! Long work pauses often, however large the group is.

use std::pin::pin;

use subgroup_calculator::{evaluate, examples, group_facts, subgroup_facts};
use subgroup_engine::Budget;

use crate::Fixture;

const ALLOWANCE: u64 = 100_000;
const MAX_BETWEEN_PAUSES: u64 = 1_000_000;

/// Runs `computation` to its end, and returns how often it paused.
fn count_pauses<T>(what: &str, computation: impl AsyncFnOnce(&Budget) -> T) -> u32 {
    let budget = Budget::default();
    let mut future = pin!(computation(&budget));
    let mut pauses = 0;
    loop {
        let before = Budget::work_done();
        let is_done = budget.resume(future.as_mut(), ALLOWANCE).is_ready();
        let work = Budget::work_done() - before;
        assert!(work <= MAX_BETWEEN_PAUSES, "{what}: {work} products without a pause");
        if is_done {
            return pauses;
        }
        pauses += 1;
    }
}

fn count_pauses_in_everything(group: &str, subgroup: &str) -> u32 {
    let fixture = Fixture::new(group).select(subgroup);
    let context = fixture.context();
    let h = context.h.unwrap();
    let mut pauses = count_pauses("group", async |budget| group_facts(&context, budget).await);
    pauses += count_pauses("subgroup", async |budget| subgroup_facts(h, &context, budget).await);
    pauses += count_pauses("examples", async |budget| examples(&context, &[], budget).await);
    for (_, text) in fixture.examples() {
        pauses += count_pauses(&text, async |budget| evaluate(&text, &context, &[], budget).await);
    }
    pauses
}

#[test]
fn work_pauses_in_s9_and_in_a_group_with_many_subgroups() {
    assert!(count_pauses_in_everything("S9", "⟨(1 2 3 4 5 6 7 8), (1 2)⟩") > 20);
    assert!(count_pauses_in_everything("C2^8", "⟨element(1), element(2)⟩") > 0);
}

#[test]
#[ignore = "takes a minute"]
fn work_pauses_in_the_largest_groups() {
    for subgroup in ["⟨(1 2 3 4 5)⟩", "⟨(1 2 3 4 5 6 7 8 9), (1 2)⟩", "derived(G)"] {
        assert!(count_pauses_in_everything("S10", subgroup) > 20);
    }
    let m23 = Fixture::new("M23");
    let generator = m23.reading.notation.label(m23.reading.group.generators()[0], m23.style);
    for subgroup in [&format!("⟨{generator}⟩"), "G"] {
        assert!(count_pauses_in_everything("M23", subgroup) > 20);
    }
}
