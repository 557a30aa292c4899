//! A search as a sequence of steps to watch. The order is always the one in which things were found.

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};
use subgroup_engine::{ClassId, Element, Member, is_prime};
use subgroup_methods::{Attempt, OutOfReach, Outcome, Run, Status, forecast};

use crate::summary::{count, grouped, shortened};
use crate::{Choice, Key, MAX_NODES, Marks, Method, Problem, Restriction, Suggestion, Workbench};

/// Multiplications in one piece of a classic search.
pub(crate) const PIECE: u64 = 1_000_000;
const CAPTION_WIDTH: usize = 60;

/// Which search to run.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Plan {
    pub method: Method,
    pub restriction: Restriction,
    /// Whether failed and repeated attempts are steps too.
    pub failures: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Round {
    /// New subgroups in this round.
    pub found: u32,
    pub first_step: u32,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Timeline {
    /// Steps count from 1. There are none if the search is too long to replay.
    pub steps: u32,
    /// The step that finds each subgroup. For the fast search that brings its whole class.
    pub arrivals: Vec<(Key, u32)>,
    pub rounds: Vec<Round>,
    /// How the search ended.
    pub ending: String,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Step {
    pub caption: String,
    /// The subgroups that the step starts from.
    pub sources: Vec<Key>,
    pub result: Option<Key>,
    pub marks: Marks,
    /// The row and column, by element, of a product that leaves the subset.
    pub witness: Option<(u32, u32)>,
}

/// A classic search, under way or finished.
pub(crate) struct Replay {
    plan: Plan,
    pub run: Run,
    pub status: Status,
    /// Each of the run's subgroups, once it has ended.
    members: Vec<Member>,
    number_of: FxHashMap<Member, usize>,
}

impl Replay {
    /// The steps that the plan shows.
    fn steps(&self) -> impl Iterator<Item = &subgroup_methods::Step> {
        self.run
            .steps()
            .iter()
            .filter(|step| self.plan.failures || matches!(step.outcome, Outcome::New(_)))
    }

    fn discoveries(&self) -> impl Iterator<Item = (Member, u32)> {
        self.steps().zip(1..).filter_map(|(step, number)| match step.outcome {
            Outcome::New(found) => Some((self.members[found], number)),
            _ => None,
        })
    }

    pub(crate) fn arrivals(&self) -> FxHashMap<Member, u32> {
        self.discoveries().collect()
    }

    pub(crate) fn first_generators(&self, member: Member) -> Option<Vec<Element>> {
        Some(self.run.found()[*self.number_of.get(&member)?].generators.clone())
    }

    fn timeline(&self) -> Timeline {
        let first_step =
            |round| self.steps().position(|step| step.round >= round).unwrap_or(0) as u32 + 1;
        let rounds = self
            .run
            .rounds()
            .into_iter()
            .zip(1..)
            .map(|(found, n)| Round { found, first_step: first_step(n) });
        let wanted =
            count(self.run.found().iter().filter(|found| found.wanted).count() as u64, "subgroup");
        let work = format!(
            "{} and {}",
            count(self.run.attempts(), "attempt"),
            count(self.run.multiplications(), "multiplication")
        );
        let mut ending = match self.status {
            Status::Complete => format!("Found {wanted} in {work}."),
            _ => format!("Gave up after {work}. The {wanted} found are only a partial result."),
        };
        if self.plan.failures && self.run.steps_omitted() > 0 {
            ending += &format!(
                " The replay leaves out {}.",
                count(self.run.steps_omitted(), "later failure")
            );
        }
        let arrivals = self.discoveries().map(|(member, step)| (member.into(), step)).collect();
        Timeline { steps: self.steps().count() as u32, arrivals, rounds: rounds.collect(), ending }
    }
}

fn out_of_reach(refusal: OutOfReach) -> Box<Problem> {
    let better = refusal.better.map_or(Method::Fast.key(), subgroup_methods::Method::name);
    let mut problem = Problem::saying(refusal.message);
    problem
        .suggestions
        .push(Suggestion { label: format!("Use the {better} method"), text: better.to_owned() });
    problem
}

impl Workbench {
    /// Refuses a plan that is out of reach whatever subgroups the group turns out to have.
    pub fn forecast(&self, plan: &Plan) -> Result<(), Box<Problem>> {
        let check = |method| {
            forecast(method, &self.group, None, plan.restriction.into()).map_err(out_of_reach)
        };
        plan.method.classic().map_or(Ok(()), check)
    }

    /// A classic search, unless it would take too long. The fast search has told how many subgroups await it.
    pub(crate) fn start(
        &self,
        method: subgroup_methods::Method,
        restriction: Restriction,
    ) -> Result<Run, Box<Problem>> {
        let restriction = subgroup_methods::Restriction::from(restriction);
        let classes = self.search.class_ids().map(|id| self.search.class(id));
        let kept = classes
            .filter(|c| restriction.keeps(c.order, c.length == 1))
            .map(|c| u64::from(c.length))
            .sum();
        forecast(method, &self.group, Some(kept), restriction).map_err(out_of_reach)?;
        if !self.is_complete() {
            return Err(Problem::saying(
                "A classic method runs only once the fast search is complete.",
            ));
        }
        Run::new(method, &self.group, self.reading.notation.elements(), restriction)
            .map_err(out_of_reach)
    }

    /// The classic search of this plan, if it has ended.
    pub(crate) fn replayed(&self, plan: &Plan) -> Option<&Replay> {
        self.replay
            .as_ref()
            .filter(|replay| replay.plan == *plan && replay.status != Status::Running)
    }

    /// Does a piece of the plan's search, and returns whether it has ended.
    pub fn follow(&mut self, plan: &Plan) -> Result<bool, Box<Problem>> {
        plan.method.classic().map_or(Ok(true), |method| self.follow_classic(method, plan))
    }

    fn follow_classic(
        &mut self,
        method: subgroup_methods::Method,
        plan: &Plan,
    ) -> Result<bool, Box<Problem>> {
        let mut replay = match self.replay.take() {
            Some(replay) if Plan { failures: plan.failures, ..replay.plan } == *plan => {
                Replay { plan: *plan, ..replay }
            }
            _ => {
                let run = self.start(method, plan.restriction)?;
                Replay {
                    plan: *plan,
                    run,
                    status: Status::Running,
                    members: Vec::new(),
                    number_of: FxHashMap::default(),
                }
            }
        };
        if replay.status == Status::Running {
            replay.status = replay.run.run(PIECE);
        }
        let has_ended = replay.status != Status::Running;
        if has_ended && replay.members.is_empty() {
            let locate = |found: &subgroup_methods::Found| self.search.locate(&found.generators);
            replay.members = replay
                .run
                .found()
                .iter()
                .map(locate)
                .collect::<Option<_>>()
                .expect("the search is complete");
            replay.number_of = replay.members.iter().copied().zip(0..).collect();
        }
        self.replay = Some(replay);
        Ok(has_ended)
    }

    /// "Trying joins: 1,204,001 attempts, 1,370 subgroups so far."
    pub fn following(&self) -> String {
        self.replay.as_ref().map_or_else(String::new, |Replay { run, plan, .. }| {
            let found = count(run.found().len() as u64, "subgroup");
            format!(
                "Running {}: {} attempts and {found} so far.",
                plan.method.key(),
                grouped(run.attempts())
            )
        })
    }

    /// The steps of the fast search: the wanted classes in order of discovery.
    fn discovered(&self, restriction: Restriction) -> impl Iterator<Item = ClassId> {
        (0..self.class_count())
            .map(ClassId)
            .filter(move |&id| restriction.allows(self.order(id), self.length(id) == 1))
    }

    /// How many classes the fast search had found at the end of a step.
    pub(crate) fn classes_after(&self, restriction: Restriction, steps: u32) -> u32 {
        let next =
            (steps < self.class_count()).then(|| self.discovered(restriction).nth(steps as usize));
        next.flatten().map_or(self.class_count(), |id| id.0)
    }

    /// The plan must have been [followed](Self::follow) to its end.
    pub(crate) fn timeline(&self, plan: &Plan) -> Timeline {
        if let Some(replay) = self.replayed(plan) {
            return replay.timeline();
        }
        let subgroups =
            count(self.shelves.wanted(plan.restriction, self.class_count()).len(), "subgroup");
        let classes = count(self.discovered(plan.restriction).count() as u64, "class");
        let ending = format!("Found {subgroups} in {classes}.");
        if self.class_count() as usize > MAX_NODES {
            return Timeline { ending, ..Timeline::default() };
        }
        let arrivals: Vec<_> =
            self.discovered(plan.restriction).map(|id| Member::from(id).into()).zip(1..).collect();
        Timeline { steps: arrivals.len() as u32, arrivals, rounds: Vec::new(), ending }
    }

    pub(crate) fn step(&mut self, plan: &Plan, number: u32) -> Option<Step> {
        let skipped = number.checked_sub(1)? as usize;
        if plan.method == Method::Fast {
            let class = self.discovered(plan.restriction).nth(skipped)?;
            return Some(self.fast_step(class));
        }
        self.classic_step(plan, skipped)
    }

    fn classic_step(&self, plan: &Plan, skipped: usize) -> Option<Step> {
        let replay = self.replayed(plan)?;
        let step = replay.steps().nth(skipped)?;
        let label = |x| shortened(&self.label(x), CAPTION_WIDTH);
        let caption = replay
            .run
            .caption(step, &label, &|generators| self.name_of(&self.generated(generators)).text);
        let key = |found: usize| Key::from(replay.members[found]);
        let sources = match step.attempt {
            Attempt::Adjoin { subgroup, .. } => vec![key(subgroup)],
            Attempt::Join(h, k) => vec![key(h), key(k)],
            _ => Vec::new(),
        };
        let (result, witness) = match step.outcome {
            Outcome::New(found) | Outcome::Repeat(found) => (Some(key(found)), None),
            Outcome::NotClosed { x, y } => (None, Some((x.index() as u32, y.index() as u32))),
            Outcome::Pruned => (None, None),
        };
        let marks = match (&step.attempt, result) {
            (_, Some(result)) => Marks::Subgroup(result),
            (Attempt::Subset(subset) | Attempt::Span(subset), None) => Marks::of(subset),
            _ => Marks::Nothing,
        };
        Some(Step { caption, sources, result, marks, witness })
    }

    fn fast_step(&mut self, id: ClassId) -> Step {
        let (name, result) = (self.name(id), Key::from(Member::from(id)));
        let parent = self.search.class(id).parent;
        let caption = match parent {
            None => "Start from the trivial subgroup.".to_owned(),
            Some(parent) => {
                let (h, known) = (self.subgroup(parent.into()), self.few_generators(parent.into()));
                let mut new = self.search.class(id).generators.to_vec();
                new.retain(|&x| !h.contains(x));
                // At prime index any one new element does the same.
                new.truncate(if is_prime(self.order(id) / h.order()) { 1 } else { usize::MAX });
                let [from, by] = [self.span(&known), self.labels(&new).join(" and ")]
                    .map(|text| shortened(&text, CAPTION_WIDTH));
                let tried = if h.order() == 1 {
                    format!("Generating from {by}")
                } else {
                    format!("Extending {from} by {by}")
                };
                let fate = match self.length(id) {
                    1 => "which is normal".to_owned(),
                    length => format!("one of {} conjugates", grouped(length.into())),
                };
                let name = if name.contains("order") { format!("subgroup ({name})") } else { name };
                format!("{tried} gives a new {name}, {fate}.")
            }
        };
        let sources = parent.map(|id| Member::from(id).into()).into_iter().collect();
        Step {
            caption,
            sources,
            result: Some(result),
            marks: Marks::Subgroup(result),
            witness: None,
        }
    }
}
