//! Runs the long parts, with a progress bar if they take a while and there is a terminal.

use std::pin::pin;
use std::task::Poll;
use std::time::Duration;

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};
use subgroup_engine::Budget;
use subgroup_text::counted;
use subgroup_workbench::{Interim, Query, QueryOutcome, Workbench};

/// The products between two updates of the bar.
const ALLOWANCE: u64 = 1_000_000;
/// Quicker work shows no bar.
const DELAY: Duration = Duration::from_millis(300);

fn with_progress<T>(work: impl AsyncFnOnce(&Budget) -> T, update: impl Fn(&ProgressBar)) -> T {
    let style = ProgressStyle::with_template("{bar:30} {msg}").expect("the template is valid");
    let bar = ProgressBar::with_draw_target(None, ProgressDrawTarget::stderr()).with_style(style);
    let budget = Budget::default();
    let mut work = pin!(work(&budget));
    loop {
        if let Poll::Ready(result) = budget.resume(work.as_mut(), ALLOWANCE) {
            bar.finish_and_clear();
            return result;
        }
        if !bar.is_hidden() && bar.elapsed() > DELAY {
            update(&bar);
        }
    }
}

/// Runs the fast search to its end.
pub(crate) fn search(workbench: &Workbench) {
    let order = workbench.summary().order;
    let update = |bar: &ProgressBar| {
        let counts = workbench.counts();
        let (done, total, message) = if counts.elements < order {
            (counts.elements, order, "sorting the elements into classes".to_owned())
        } else {
            let found = counted(counts.subgroups, "subgroup");
            (counts.extended, counts.classes, format!("{found} so far"))
        };
        bar.set_length(total.into());
        bar.set_position(done.into());
        bar.set_message(message);
    };
    with_progress(async |budget| workbench.run_search(budget).await, update);
}

pub(crate) fn ask<Q: Query>(workbench: &Workbench, query: &Q) -> QueryOutcome<Q::Reply> {
    let update = |bar: &ProgressBar| {
        if let Interim::Message(message) = query.interim(workbench) {
            bar.set_message(message);
        }
    };
    with_progress(async |budget| query.answer(workbench, budget).await, update)
}
