//! Runs a plan's search, and says how it can be replayed.

use serde::{Deserialize, Serialize};
use subgroup_engine::Budget;
use subgroup_text::{counted, with_commas};

use crate::choices::Choice;
use crate::ids::SubgroupId;
use crate::lattice::MAX_NODES;
use crate::plan::SearchPlan;
use crate::query::{Dependency, Interim, Query, QueryOutcome};
use crate::replay::{Replay, fast_steps, make_replay, replay_progress};
use crate::workbench::Workbench;

const FAST_CONCLUSION: &str = "Nothing was missed: every subgroup but the trivial one extends a \
    smaller one that is normal in it, with a simple quotient, and no such extension of a known \
    class is new.";

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct TimelineQuery {
    pub plan: SearchPlan,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Timeline {
    /// Steps count from 1. There are none if the search is too long to replay.
    pub steps: u32,
    /// The step that finds each subgroup. For the fast search that brings its whole class.
    pub arrivals: Vec<(SubgroupId, u32)>,
    pub rounds: Vec<Round>,
    /// How the search ended.
    pub ending: String,
    /// Why nothing was missed. Empty for a partial result.
    pub conclusion: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Round {
    /// New subgroups in this round.
    pub found: u32,
    pub first_step: u32,
}

impl Query for TimelineQuery {
    type Reply = Timeline;
    const DEPENDS_ON: Dependency = Dependency::SearchState;

    async fn answer(&self, workbench: &Workbench, budget: &Budget) -> QueryOutcome<Self::Reply> {
        Ok(match make_replay(workbench, self.plan, budget).await? {
            Some(replay) => classic_timeline(&replay, self.plan),
            None => fast_timeline(workbench, self.plan),
        })
    }

    fn interim(&self, workbench: &Workbench) -> Interim<Self::Reply> {
        let progress = replay_progress(workbench);
        let method = self.plan.method.key();
        let attempts = with_commas(progress.attempts);
        let found = counted(progress.found, "subgroup");
        Interim::Message(format!("Running {method}: {attempts} attempts and {found} so far."))
    }
}

fn fast_timeline(workbench: &Workbench, plan: SearchPlan) -> Timeline {
    let subgroups = counted(workbench.subgroup_count(plan.restriction), "subgroup");
    let classes = counted(fast_steps(workbench, plan.restriction).count(), "class");
    let ending = format!("Found {subgroups} in {classes}.");
    let conclusion = if workbench.is_complete() { FAST_CONCLUSION } else { "" }.to_owned();
    if workbench.class_count() as usize > MAX_NODES {
        return Timeline { ending, conclusion, ..Timeline::default() };
    }
    let found = fast_steps(workbench, plan.restriction).map(SubgroupId::from);
    let arrivals: Vec<_> = found.zip(1..).collect();
    Timeline { steps: arrivals.len() as u32, arrivals, rounds: Vec::new(), ending, conclusion }
}

fn classic_timeline(replay: &Replay, plan: SearchPlan) -> Timeline {
    let trace = &replay.trace;
    let mut rounds = Vec::new();
    for (found, round) in trace.rounds().into_iter().zip(1..) {
        let earlier = replay.steps(plan).position(|entry| entry.round >= round).unwrap_or(0);
        rounds.push(Round { found, first_step: earlier as u32 + 1 });
    }
    let wanted = counted(trace.found().iter().filter(|found| found.wanted).count(), "subgroup");
    let attempts = counted(trace.attempts(), "attempt");
    let work = format!("{attempts} and {}", counted(trace.multiplications(), "multiplication"));
    let mut ending = if trace.is_complete() {
        format!("Found {wanted} in {work}.")
    } else {
        format!("Gave up after {work}. The {wanted} found are only a partial result.")
    };
    if plan.failures && trace.entries_omitted() > 0 {
        let omitted = counted(trace.entries_omitted(), "later failure");
        ending += &format!(" The replay leaves out {omitted}.");
    }
    let arrivals = replay.discoveries(plan).map(|(member, step)| (member.into(), step)).collect();
    let conclusion = trace.conclusion().unwrap_or_default();
    Timeline { steps: replay.steps(plan).count() as u32, arrivals, rounds, ending, conclusion }
}
