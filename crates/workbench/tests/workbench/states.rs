//! A panic would end the worker, whatever state the search is in and whatever a link asks.

use std::pin::pin;

use subgroup_engine::Budget;
use subgroup_workbench::{
    AnyQuery, Choice, Conventions, ListOptions, Method, Restriction, SearchPlan, SearchState,
    SubgroupId, Workbench,
};

use crate::{labels, samples, searched};

const MISSING: SubgroupId = SubgroupId { class: 900, index: 9 };

/// S6, with its search paused after about `work` products.
fn partly_searched(work: u64) -> Workbench {
    let workbench = Workbench::open("S6", Conventions::default()).unwrap();
    let budget = Budget::default();
    let _ = budget.resume(pin!(workbench.run_search(&budget)), work);
    assert_eq!(workbench.state(), SearchState::Running);
    workbench
}

fn stopped(workbench: Workbench) -> Workbench {
    workbench.stop(2);
    workbench
}

fn refusal(workbench: &Workbench, query: &AnyQuery) -> Option<String> {
    let result = Budget::finish(async |budget| query.answer(workbench, budget).await);
    result.err().map(|diagnostic| diagnostic.message)
}

/// Whether the refusal is of a picture that this group does not have.
fn is_out_of_reach(workbench: &Workbench, query: &AnyQuery, message: &str) -> bool {
    match query {
        AnyQuery::ShapeQuery(_) => message.contains("no shape"),
        _ => workbench.summary().order > 64 && message.contains("limit"),
    }
}

fn check_selections(workbench: &Workbench) {
    let has_second_element = workbench.summary().order > 1;
    for (h, is_readable) in
        [(labels(&[]), true), (labels(&["#1"]), has_second_element), (labels(&["nonsense"]), false)]
    {
        for query in samples::about_a_selection(&h, &h) {
            let reads_it = match &query {
                // A provisional lattice does not look at its focus.
                AnyQuery::LatticeQuery(lattice) => {
                    !lattice.focus.is_empty() && workbench.state() == SearchState::Complete
                }
                _ => true,
            };
            match refusal(workbench, &query) {
                Some(message) if is_out_of_reach(workbench, &query, &message) => {}
                Some(message) => {
                    assert!(
                        !is_readable && message.contains("cannot be read"),
                        "{query:?}: {message}"
                    );
                }
                None => assert!(is_readable || !reads_it, "{query:?}"),
            }
        }
    }
}

fn check_searches(workbench: &Workbench) {
    for &(method, ..) in Method::ALL {
        for order in [None, Some(2), Some(7)] {
            let restriction = Restriction { order, normal_only: order.is_none() };
            let plan = SearchPlan { method, restriction, failures: true };
            let list = ListOptions { plan, steps: Some(2), numbered: true, find: String::new() };
            for query in samples::about_a_search(&list, MISSING) {
                let needs_complete_search =
                    method != Method::Fast && query.name() == "TimelineQuery";
                let is_refused =
                    needs_complete_search && workbench.state() != SearchState::Complete;
                let message = refusal(workbench, &query);
                assert_eq!(message.is_some(), is_refused, "{query:?}: {message:?}");
            }
        }
    }
}

#[test]
fn every_query_is_answered_in_every_state_unless_it_has_a_reason() {
    let workbenches = [
        searched("1"),
        searched("C2"),
        stopped(searched("Q8")),
        partly_searched(1),
        stopped(partly_searched(1)),
        partly_searched(9000),
    ];
    for workbench in &workbenches {
        check_selections(workbench);
        check_searches(workbench);
        let queries = [samples::about_the_group(MISSING), samples::about_a_map(workbench)];
        for query in queries.into_iter().flatten() {
            assert_eq!(refusal(workbench, &query), None, "{query:?}");
        }
    }
}
