//! Runs the long parts, with a progress bar if they take a while and there is a terminal to draw on.

use std::time::Duration;

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};
use subgroup_workbench::{Plan, Problem, State, Workbench, count};

const PIECE: u64 = 1_000_000;
const PATIENCE: Duration = Duration::from_millis(300);

struct Progress(ProgressBar);

impl Progress {
    fn new() -> Self {
        let style = ProgressStyle::with_template("{bar:30} {msg}").expect("the template is valid");
        Self(ProgressBar::with_draw_target(None, ProgressDrawTarget::stderr()).with_style(style))
    }

    fn show(&self, done: u32, total: u32, message: impl FnOnce() -> String) {
        if !self.0.is_hidden() && self.0.elapsed() > PATIENCE {
            self.0.update(|state| {
                state.set_len(total.into());
                state.set_pos(done.into());
            });
            self.0.set_message(message());
        }
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        self.0.finish_and_clear();
    }
}

/// Runs the fast search, then the plan's method if it is another, then finds the inclusions if asked.
pub(crate) fn search(
    bench: &mut Workbench,
    plan: &Plan,
    inclusions: bool,
) -> Result<(), Box<Problem>> {
    let (progress, order) = (Progress::new(), bench.summary().order);
    bench.forecast(plan)?;
    while bench.run(PIECE) == State::Running {
        let tally = bench.tally();
        if tally.elements < order {
            progress.show(tally.elements, order, || "sorting the elements into classes".to_owned());
        } else {
            progress.show(tally.extended, tally.classes, || {
                format!("{} so far", count(tally.subgroups, "subgroup"))
            });
        }
    }
    let tally = bench.tally();
    while !bench.follow(plan)? {
        progress.show(0, 1, || bench.following());
    }
    let mut done = 0;
    while inclusions && !bench.find_next_inclusions() {
        done += 1;
        progress.show(done, tally.classes, || "finding the maximal subgroups".to_owned());
    }
    Ok(())
}
