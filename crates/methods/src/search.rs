//! Running a method to its end.

use std::cell::Cell;

use subgroup_engine::{Budget, Element, Group};

use crate::forecast::{OutOfReach, forecast};
use crate::method::{Method, adjoin, elements, joins, spans, subsets};
use crate::restriction::Restriction;
use crate::state::{MethodProgress, SearchState};
use crate::table::{CountingTable, Index};
use crate::trace::Trace;

/// Runs `method`, which takes the elements in the order of `listing`.
///
/// Each attempt, each multiplication and each entry of the Cayley table is spent from `budget`.
/// `progress` is up to date at every pause, and at the end.
///
/// # Errors
/// Before any work, if the group's order alone puts the method [out of reach](forecast).
///
/// # Panics
/// Unless `listing` has each element of the group once, the identity first.
pub async fn search(
    method: Method,
    group: &Group,
    listing: &[Element],
    restriction: Restriction,
    budget: &Budget,
    progress: &Cell<MethodProgress>,
) -> Result<Trace, OutOfReach> {
    forecast(method, group, None, restriction)?;
    progress.set(MethodProgress::default());
    let trace = Trace::new(group, method, restriction);
    let Some(ceiling) = restriction.ceiling(group.order()) else { return Ok(trace) };
    let table = CountingTable::new(group, listing, budget).await;
    let mut state = SearchState::new(table, ceiling as Index, trace, budget, progress);
    let ending = match method {
        Method::Subsets => subsets::search(&mut state).await,
        Method::Spans => spans::search(&mut state).await,
        Method::Elements => elements::search(&mut state).await,
        Method::Adjoin => adjoin::search(&mut state).await,
        Method::Joins => joins::search(&mut state).await,
    };
    state.spend().await;
    Ok(Trace { is_complete: ending.is_ok(), ..state.trace })
}
