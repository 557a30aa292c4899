//! A search as a sequence of steps to watch, in the order in which things were found.

use std::cell::Cell;
use std::rc::Rc;

use rustc_hash::FxHashMap;
use subgroup_engine::{Budget, ClassId, Element, Member};
use subgroup_methods::{MethodProgress, OutOfReach, Outcome, Trace, TraceEntry, forecast};

use crate::choices::{Choice, Method};
use crate::diagnostic::{Diagnostic, Suggestion};
use crate::plan::{Restriction, SearchPlan};
use crate::workbench::Workbench;

/// A classic search that has ended.
pub(crate) struct Replay {
    method: Method,
    restriction: Restriction,
    pub trace: Trace,
    /// Each subgroup of [`Trace::found`], as the fast search knows it.
    pub members: Vec<Member>,
    /// The inverse of `members`.
    indices: FxHashMap<Member, usize>,
}

#[derive(Default)]
struct LastReplay {
    finished: Option<Rc<Replay>>,
    progress: Rc<Cell<MethodProgress>>,
}

impl Replay {
    /// The attempts that `plan` shows as steps.
    pub(crate) fn steps(&self, plan: SearchPlan) -> impl Iterator<Item = &TraceEntry> {
        let entries = self.trace.entries().iter();
        entries.filter(move |entry| plan.failures || matches!(entry.outcome, Outcome::New(_)))
    }

    /// Each subgroup, with the step that finds it.
    pub(crate) fn discoveries(&self, plan: SearchPlan) -> impl Iterator<Item = (Member, u32)> {
        self.steps(plan).zip(1..).filter_map(|(entry, step)| match entry.outcome {
            Outcome::New(found) => Some((self.members[found], step)),
            _ => None,
        })
    }

    /// The generators that first gave the subgroup.
    pub(crate) fn first_generators(&self, member: Member) -> Option<Vec<Element>> {
        Some(self.trace.found()[*self.indices.get(&member)?].generators.clone())
    }
}

fn out_of_reach(refusal: OutOfReach) -> Box<Diagnostic> {
    let better = refusal.better.map_or(Method::Fast.key(), subgroup_methods::Method::name);
    let mut diagnostic = Diagnostic::new(refusal.message);
    let label = format!("Use the {better} method");
    diagnostic.suggestions.push(Suggestion { label, text: better.to_owned() });
    diagnostic
}

/// Refuses a plan that is out of reach whatever subgroups the group turns out to have.
pub fn check_plan(workbench: &Workbench, plan: SearchPlan) -> Result<(), Box<Diagnostic>> {
    let Some(method) = plan.method.classic() else { return Ok(()) };
    forecast(method, workbench.group(), None, plan.restriction.into()).map_err(out_of_reach)
}

/// Runs a classic search, unless the fast search has found too many subgroups for it.
pub(crate) async fn run_classic(
    workbench: &Workbench,
    method: subgroup_methods::Method,
    restriction: Restriction,
    budget: &Budget,
    progress: &Cell<MethodProgress>,
) -> Result<Trace, Box<Diagnostic>> {
    let restriction = subgroup_methods::Restriction::from(restriction);
    let classes = workbench.class_ids().map(|id| workbench.class(id));
    let kept = classes.filter(|class| restriction.keeps(class.order, class.length == 1));
    let subgroups = kept.map(|class| u64::from(class.length)).sum();
    forecast(method, workbench.group(), Some(subgroups), restriction).map_err(out_of_reach)?;
    if !workbench.is_complete() {
        return Err(Diagnostic::new(
            "A classic method runs only once the fast search is complete.",
        ));
    }
    let elements = workbench.notation().elements();
    subgroup_methods::search(method, workbench.group(), elements, restriction, budget, progress)
        .await
        .map_err(out_of_reach)
}

/// Runs the plan's classic search, unless that was the last one run. `None` for the fast search.
pub(crate) async fn make_replay(
    workbench: &Workbench,
    plan: SearchPlan,
    budget: &Budget,
) -> Result<Option<Rc<Replay>>, Box<Diagnostic>> {
    let Some(classic) = plan.method.classic() else { return Ok(None) };
    if let Some(replay) = finished_replay(workbench, plan) {
        return Ok(Some(replay));
    }
    let cache = workbench.cache::<LastReplay>();
    let progress = cache.borrow().progress.clone();
    let trace = run_classic(workbench, classic, plan.restriction, budget, &progress).await?;
    let mut members = Vec::new();
    for found in trace.found() {
        let member = workbench.locate(&found.generators, budget).await;
        members.push(member.ok_or_else(|| Diagnostic::new("The search was stopped."))?);
    }
    let indices = members.iter().copied().zip(0..).collect();
    let SearchPlan { method, restriction, .. } = plan;
    let replay = Rc::new(Replay { method, restriction, trace, members, indices });
    cache.borrow_mut().finished = Some(replay.clone());
    Ok(Some(replay))
}

/// The plan's classic search, if [`make_replay`] has finished it.
pub(crate) fn finished_replay(workbench: &Workbench, plan: SearchPlan) -> Option<Rc<Replay>> {
    let last = workbench.cache::<LastReplay>().borrow().finished.clone();
    last.filter(|replay| replay.method == plan.method && replay.restriction == plan.restriction)
}

/// How far [`make_replay`] has got.
pub(crate) fn replay_progress(workbench: &Workbench) -> MethodProgress {
    workbench.cache::<LastReplay>().borrow().progress.get()
}

/// The steps of the fast search: the wanted classes in order of discovery.
pub(crate) fn fast_steps(
    workbench: &Workbench,
    restriction: Restriction,
) -> impl Iterator<Item = ClassId> {
    workbench.class_ids().filter(move |&class| workbench.is_allowed(restriction, class))
}

/// How many classes the fast search had found after `steps` of its steps.
pub(crate) fn classes_after(workbench: &Workbench, restriction: Restriction, steps: u32) -> u32 {
    let all = workbench.class_count();
    if steps >= all {
        return all;
    }
    fast_steps(workbench, restriction).nth(steps as usize).map_or(all, |next| next.0)
}
