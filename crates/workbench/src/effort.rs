//! What each method costs on this group, found by running it.

use serde::{Deserialize, Serialize};
use subgroup_engine::Search;
use subgroup_methods::{Run, attempts_needed};

use crate::replay::PIECE;
use crate::summary::grouped;
use crate::{Method, Restriction, Workbench};

/// Counting makes the fast search several times slower, so it is done only up to this order.
const COUNTED_ORDER: u32 = 500_000;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Effort {
    pub attempts: String,
    pub multiplications: Option<u64>,
    /// Why the counts are missing or partial.
    pub note: String,
    pub has_ended: bool,
}

enum Runner {
    Fast(Box<Search>),
    Classic(Box<Run>),
    Ended,
}

pub(crate) struct Trial {
    method: Method,
    restriction: Restriction,
    runner: Runner,
    effort: Effort,
}

impl Trial {
    fn advance(&mut self) {
        let (attempts, multiplications, has_ended) = match &mut self.runner {
            Runner::Ended => return,
            Runner::Fast(search) => {
                let has_ended = search.run(PIECE / 8) != subgroup_engine::Status::Running;
                (search.progress().attempts, search.multiplications(), has_ended)
            }
            Runner::Classic(run) => {
                let status = run.run(PIECE);
                if status == subgroup_methods::Status::GaveUp {
                    self.effort.note = "It gave up here, with a partial result.".to_owned();
                }
                (
                    run.attempts(),
                    Some(run.multiplications()),
                    status != subgroup_methods::Status::Running,
                )
            }
        };
        self.effort = Effort {
            attempts: grouped(attempts),
            multiplications,
            has_ended,
            note: self.effort.note.clone(),
        };
        if has_ended {
            self.runner = Runner::Ended;
        }
    }
}

impl Workbench {
    /// Runs a piece more of `method`, and returns its counts so far.
    pub(crate) fn effort(&mut self, method: Method, restriction: Restriction) -> Effort {
        self.trials.retain(|trial| trial.restriction == restriction);
        let place =
            self.trials.iter().position(|trial| trial.method == method).unwrap_or_else(|| {
                self.trials.push(self.trial(method, restriction));
                self.trials.len() - 1
            });
        self.trials[place].advance();
        self.trials[place].effort.clone()
    }

    fn trial(&self, method: Method, restriction: Restriction) -> Trial {
        let started = match method.classic() {
            None if self.group.order() <= COUNTED_ORDER => {
                Ok(Runner::Fast(Search::counting(&self.group).into()))
            }
            None => Err((
                grouped(self.search.progress().attempts),
                "Its multiplications are not counted in so large a group.".to_owned(),
            )),
            Some(classic) => self
                .start(classic, restriction)
                .map(|run| Runner::Classic(run.into()))
                .map_err(|problem| {
                    (
                        attempts_needed(classic, &self.group, restriction.into())
                            .unwrap_or_default(),
                        problem.message,
                    )
                }),
        };
        let (runner, effort) = match started {
            Ok(runner) => (runner, Effort::default()),
            Err((attempts, note)) => {
                (Runner::Ended, Effort { attempts, multiplications: None, note, has_ended: true })
            }
        };
        Trial { method, restriction, runner, effort }
    }
}
