//! What a method costs on this group, found by running it.

use std::cell::Cell;
use std::rc::Rc;

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};
use subgroup_engine::{Budget, Search, Status};
use subgroup_methods::{MethodProgress, attempts_needed};
use subgroup_text::with_commas;

use crate::choices::Method;
use crate::plan::Restriction;
use crate::query::{Dependency, Interim, Query, QueryOutcome};
use crate::replay::run_classic;
use crate::workbench::Workbench;

/// Counting makes the fast search several times slower, so it is done only up to this order.
const MAX_COUNTED_ORDER: u32 = 500_000;
/// The products between two updates of the fast search's counts.
const UPDATE_INTERVAL: u64 = 100_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct MethodCostQuery {
    pub method: Method,
    pub restriction: Restriction,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct MethodCost {
    pub attempts: String,
    pub multiplications: Option<u64>,
    /// Why the counts are missing or partial.
    pub note: String,
    pub has_ended: bool,
}

#[derive(Default)]
struct Trials {
    progress: FxHashMap<MethodCostQuery, Rc<Cell<MethodProgress>>>,
    results: FxHashMap<MethodCostQuery, MethodCost>,
}

impl MethodCost {
    fn counted(progress: MethodProgress, has_ended: bool) -> Self {
        Self {
            attempts: with_commas(progress.attempts),
            multiplications: Some(progress.multiplications),
            note: String::new(),
            has_ended,
        }
    }

    fn not_counted(attempts: String, note: String) -> Self {
        Self { attempts, multiplications: None, note, has_ended: true }
    }
}

impl Query for MethodCostQuery {
    type Reply = MethodCost;
    const DEPENDS_ON: Dependency = Dependency::SearchState;

    async fn answer(&self, workbench: &Workbench, budget: &Budget) -> QueryOutcome<Self::Reply> {
        let trials = workbench.cache::<Trials>();
        if let Some(known) = trials.borrow().results.get(self) {
            return Ok(known.clone());
        }
        let progress = trials.borrow_mut().progress.entry(*self).or_default().clone();
        let cost = match self.method.classic() {
            None => fast_cost(workbench, &progress, budget).await,
            Some(method) => {
                classic_cost(workbench, method, self.restriction, &progress, budget).await
            }
        };
        if cost.multiplications.is_some() {
            trials.borrow_mut().results.insert(*self, cost.clone());
        }
        Ok(cost)
    }

    fn interim(&self, workbench: &Workbench) -> Interim<Self::Reply> {
        let trials = workbench.cache::<Trials>();
        let progress = trials.borrow().progress.get(self).map(|progress| progress.get());
        Interim::Reply(MethodCost::counted(progress.unwrap_or_default(), false))
    }
}

async fn fast_cost(
    workbench: &Workbench,
    progress: &Cell<MethodProgress>,
    budget: &Budget,
) -> MethodCost {
    if workbench.group().order() > MAX_COUNTED_ORDER {
        let note = "Its multiplications are not counted in so large a group.".to_owned();
        return MethodCost::not_counted(with_commas(workbench.progress().attempts), note);
    }
    let mut search = Search::counting(workbench.group());
    loop {
        let status = search.run_async(UPDATE_INTERVAL, budget).await;
        progress.set(MethodProgress {
            attempts: search.progress().attempts,
            multiplications: search.multiplications().unwrap_or(0),
            found: search.class_count(),
        });
        if status != Status::Running {
            return MethodCost::counted(progress.get(), true);
        }
        budget.checkpoint().await;
    }
}

async fn classic_cost(
    workbench: &Workbench,
    method: subgroup_methods::Method,
    restriction: Restriction,
    progress: &Cell<MethodProgress>,
    budget: &Budget,
) -> MethodCost {
    match run_classic(workbench, method, restriction, budget, progress).await {
        Ok(trace) => {
            let mut cost = MethodCost::counted(progress.get(), true);
            if !trace.is_complete() {
                cost.note = "It gave up here, with a partial result.".to_owned();
            }
            cost
        }
        Err(diagnostic) => {
            let attempts = attempts_needed(method, workbench.group(), restriction.into());
            MethodCost::not_counted(attempts.unwrap_or_default(), diagnostic.message)
        }
    }
}
