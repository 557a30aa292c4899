//! Every query pauses soon after its budget runs out. Work is counted, and never timed.

use std::pin::pin;

use subgroup_engine::Budget;
use subgroup_workbench::{
    Conventions, GeneratorsQuery, ListOptions, Query, RowsQuery, SubgroupId, Workbench,
};

use crate::samples;

const ALLOWANCE: u64 = 50_000;
/// The most products between two pauses: a few hundredths of a second.
const MAX_STRETCH: u64 = 1_000_000;
/// In the quick tier a query is dropped after this much work, as the page would cancel it.
const QUICK_TIER_WORK: u64 = 10_000_000;

/// The most work that `future` does between two pauses, among its first `total` products.
fn longest_stretch(future: impl Future, budget: &Budget, total: u64) -> u64 {
    let mut future = pin!(future);
    let end = Budget::work_done().saturating_add(total);
    let mut longest = 0;
    loop {
        let start = Budget::work_done();
        let has_ended = budget.resume(future.as_mut(), ALLOWANCE).is_ready();
        longest = longest.max(Budget::work_done() - start);
        if has_ended || Budget::work_done() > end {
            return longest;
        }
    }
}

/// The subgroup that is `from_end` rows before the last of the list.
fn large_subgroup(workbench: &Workbench, from_end: u64) -> SubgroupId {
    let first = workbench.counts().subgroups - 1 - from_end;
    let list = ListOptions { numbered: true, ..ListOptions::default() };
    let rows = RowsQuery { list, first, count: 1, ..RowsQuery::default() }.ask(workbench).unwrap();
    rows.rows[0].subgroup().unwrap().id
}

fn check_every_query(text: &str, work_per_query: u64) {
    let workbench = &Workbench::open(text, Conventions::default()).unwrap();
    let budget = &Budget::default();
    let search = longest_stretch(workbench.run_search(budget), budget, u64::MAX);
    assert!(search <= MAX_STRETCH, "the search of {text} did {search} products without a pause");

    let ids = [2, 40].map(|from_end| large_subgroup(workbench, from_end));
    let [h, k] = ids.map(|id| GeneratorsQuery { id }.ask(workbench).unwrap().unwrap());
    let queries = [
        samples::about_a_selection(&h, &k),
        samples::about_a_search(&ListOptions::default(), ids[0]),
        samples::about_the_group(ids[1]),
        samples::about_a_map(workbench),
    ];
    let mut too_long = Vec::new();
    for query in queries.iter().flatten() {
        let stretch = longest_stretch(query.answer(workbench, budget), budget, work_per_query);
        if stretch > MAX_STRETCH {
            too_long.push(format!("{stretch} products in {query:?}"));
        }
    }
    assert!(too_long.is_empty(), "{text}:\n{}", too_long.join("\n"));
}

#[test]
fn every_query_pauses_on_s7() {
    check_every_query("S7", QUICK_TIER_WORK);
}

#[test]
fn every_query_pauses_on_s10() {
    check_every_query("S10", QUICK_TIER_WORK);
}

#[test]
fn every_query_pauses_on_m23() {
    check_every_query("M23", QUICK_TIER_WORK);
}

#[test]
fn every_query_pauses_on_an_elementary_abelian_group() {
    check_every_query("C2^8", QUICK_TIER_WORK);
}

#[test]
#[ignore = "takes minutes"]
fn every_query_pauses_all_the_way_to_its_end() {
    for text in ["S10", "M23", "C2^8"] {
        check_every_query(text, u64::MAX);
    }
}
