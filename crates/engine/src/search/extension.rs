//! The search itself: extension by simple sections.
//!
//! Every subgroup K ≠ 1 has a normal subgroup H with K/H simple, so K lies in N(H). Starting from
//! the trivial subgroup, each class representative H is extended within N(H)/H:
//!
//! 1. by each subgroup of prime order, which finds every K that is not perfect;
//! 2. by each pair of an involution and an element of odd prime order, which finds the perfect
//!    ones. That part is in `perfect`.

use super::classes::{ClassId, ClassRecord};
use super::perfect::could_be_non_solvable;
use super::series::Series;
use super::state::{Search, Status, Task};
use crate::budget::count_work;
use crate::{Budget, Element, Group, is_prime};

/// What the bookkeeping of one step counts as, in products.
const STEP_WORK: usize = 16;

impl Search {
    /// A search run until it is complete or meets the class limit.
    ///
    /// It costs a few products for each element of the group, and then for each class about as
    /// many as its normaliser has elements, besides the conjugacy tests.
    pub fn complete(group: &Group) -> Self {
        let mut search = Self::new(group);
        search.run(u64::MAX);
        search
    }

    /// Takes steps until it has done `budget` products or the search has ended. It stops only
    /// between steps, and one step can cost a few products for each element of the group.
    pub fn run(&mut self, budget: u64) -> Status {
        Budget::finish(async |unlimited| self.run_async(budget, unlimited).await)
    }

    /// [`run(work)`](Self::run), with pauses, even within a step. If the future is dropped in the
    /// middle of a step, the next run starts that step again.
    pub async fn run_async(&mut self, work: u64, budget: &Budget) -> Status {
        let end = Budget::work_done().saturating_add(work);
        while Budget::work_done() < end && self.status == Status::Running {
            count_work(STEP_WORK);
            self.step(budget).await;
            budget.checkpoint().await;
        }
        self.status
    }

    async fn step(&mut self, budget: &Budget) {
        if !self.conjugacy.elements.is_complete() {
            self.conjugacy.elements.advance(budget).await;
        } else if let Some(task) = self.tasks.last() {
            match task.clone() {
                Task::Cyclic { z } => self.extend_cyclically(z, budget).await,
                Task::Pair { a, b, bound } => {
                    self.extend_perfectly(&self.generators_with(&[a, b]), bound, budget).await;
                }
                Task::Residual { generators } => {
                    self.extend_perfectly(&generators, u32::MAX, budget).await;
                }
            }
            self.tasks.pop();
            self.attempts += 1;
        } else if (self.opened as usize) < self.classes.len() {
            self.h = ClassId(self.opened);
            self.plan_extensions(budget).await;
            self.opened += 1;
        } else {
            self.status = Status::Complete;
        }
    }

    /// The generators of H, and then `more`.
    fn generators_with(&self, more: &[Element]) -> Vec<Element> {
        [self.classes.generators(self.h), more].concat()
    }

    /// Lists the extensions of H to try.
    async fn plan_extensions(&mut self, budget: &Budget) {
        let elements = &self.conjugacy.elements;
        if self.h == ClassId::TRIVIAL {
            let generators = self.group.generators();
            self.series = Series::new(&self.arithmetic, generators, elements, budget).await;
        }
        let &ClassRecord { order, length, solvable, .. } = self.classes.record(self.h);
        let generators = self.classes.generators(self.h);
        let normaliser = self.classes.normaliser(self.h);
        let normaliser_order = self.group.order() / length;
        let height = self.series.height_of(elements, generators);
        let least_height = self.series.least_extending_height(height);
        if normaliser_order == order || self.series.height_of(elements, normaliser) < least_height {
            return;
        }
        if length == 1 && is_prime(self.group.order() / order) {
            self.attempts += 1;
            self.record_whole_group(solvable);
            return;
        }
        self.scratch.regenerate(&*self.arithmetic, generators, budget).await;
        let h = self.scratch.elements();
        self.section.open(elements, h, normaliser, normaliser_order, budget).await;
        let is_high_enough = |coset: &[Element]| {
            least_height == 0
                || coset.iter().all(|&x| self.series.height(elements, x) >= least_height)
        };
        let prime_cosets = &mut self.prime_cosets;
        self.section.find_prime_cosets(elements, is_high_enough, prime_cosets, budget).await;
        if height == 0 && could_be_non_solvable(self.section.len()) {
            self.tasks = self.perfect_extensions(budget).await;
        }
        let representatives = self.prime_cosets.representatives.iter();
        self.tasks.extend(representatives.rev().map(|&(z, _)| Task::Cyclic { z }));
    }

    async fn extend_cyclically(&mut self, z: Element, budget: &Budget) {
        self.k.reset(&self.section);
        for power in self.section.powers(z) {
            self.k.insert(self.section.coset_of(power));
        }
        let solvable = self.classes.record(self.h).solvable;
        self.record_if_new(&self.generators_with(&[z]), solvable, budget).await;
    }
}
