//! A search that can be stopped, asked for its results so far, and resumed.

use std::cell::RefCell;
use std::pin::Pin;
use std::rc::Rc;
use std::task::{Context, Waker};

use subgroup_engine::{Element, Group};

use crate::bench::Bench;
use crate::caption::Captioner;
use crate::log::Log;
use crate::table::{Place, Table};
use crate::{Found, Method, OutOfReach, Outcome, Restriction, Step, forecast};

/// A run gives up once it has found more subgroups than this.
pub const MAX_SUBGROUPS: usize = 50_000;
/// A run gives up once its multiplications and attempts together reach this.
pub const MAX_MULTIPLICATIONS: u64 = 20_000_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    Running,
    Complete,
    /// Stopped at [`MAX_SUBGROUPS`] or [`MAX_MULTIPLICATIONS`]. What was found may not be everything.
    GaveUp,
}

pub struct Run {
    group: Group,
    method: Method,
    restriction: Restriction,
    status: Status,
    search: Option<Pin<Box<dyn Future<Output = ()>>>>,
    log: Log,
    /// Where the search finds the log, which is lent to it for each slice.
    lent: Rc<RefCell<Log>>,
}

impl Run {
    /// Sets up a search, which takes the elements in the order of `elements`.
    ///
    /// # Panics
    /// Unless `elements` lists each element of the group once, the identity first.
    pub fn new(
        method: Method,
        group: &Group,
        elements: &[Element],
        restriction: Restriction,
    ) -> Result<Self, OutOfReach> {
        forecast(method, group, None, restriction)?;
        let lent = Rc::default();
        let search = restriction.ceiling(group.order()).map(|ceiling| {
            let bench = Bench::new(
                Table::new(group, elements),
                restriction,
                ceiling as Place,
                Rc::clone(&lent),
            );
            Box::pin(method.search(bench)) as _
        });
        let status = if search.is_some() { Status::Running } else { Status::Complete };
        Ok(Self {
            group: group.clone(),
            method,
            restriction,
            status,
            search,
            log: Log::default(),
            lent,
        })
    }

    /// Makes attempts, at least one, until about `budget` more multiplications are done.
    pub fn run(&mut self, budget: u64) -> Status {
        let Some(search) = &mut self.search else { return self.status };
        self.log.pause_at = self.log.work().saturating_add(budget).min(MAX_MULTIPLICATIONS);
        self.lent.replace(std::mem::take(&mut self.log));
        let finished = search.as_mut().poll(&mut Context::from_waker(Waker::noop())).is_ready();
        self.log = self.lent.take();
        if finished
            || self.log.work() >= MAX_MULTIPLICATIONS
            || self.log.found.len() > MAX_SUBGROUPS
        {
            self.status = if finished { Status::Complete } else { Status::GaveUp };
            self.search = None;
        }
        self.status
    }

    /// Every attempt that found a new subgroup, and the first 30,000 of the others, in order.
    pub fn steps(&self) -> &[Step] {
        &self.log.steps
    }

    pub fn steps_omitted(&self) -> u64 {
        self.log.attempts - self.log.steps.len() as u64
    }

    /// The subgroups in order of discovery, stepping stones included.
    pub fn found(&self) -> &[Found] {
        &self.log.found
    }

    /// How many of [`found`](Self::found) came in each round that found any. Empty for a method without rounds.
    pub fn rounds(&self) -> Vec<u32> {
        let mut rounds = Vec::new();
        for step in self
            .steps()
            .iter()
            .filter(|step| step.round > 0 && matches!(step.outcome, Outcome::New(_)))
        {
            rounds.resize(step.round as usize, 0);
            rounds[step.round as usize - 1] += 1;
        }
        rounds
    }

    pub fn attempts(&self) -> u64 {
        self.log.attempts
    }

    /// How many products were read from the Cayley table. Making the table is not counted.
    pub fn multiplications(&self) -> u64 {
        self.log.multiplications
    }

    /// One of this run's steps in words. `name` gives the structure of the subgroup that some elements generate.
    pub fn caption(
        &self,
        step: &Step,
        label: &dyn Fn(Element) -> String,
        name: &dyn Fn(&[Element]) -> String,
    ) -> String {
        let Self { group, method, restriction, .. } = self;
        Captioner {
            group,
            method: *method,
            restriction: *restriction,
            found: self.found(),
            label,
            name,
        }
        .caption(step)
    }
}
