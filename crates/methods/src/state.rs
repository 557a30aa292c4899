//! What every method works with: the table, the subgroups known so far, and the trace.

use std::cell::Cell;

use fixedbitset::FixedBitSet;
use rustc_hash::FxHashMap;
use subgroup_engine::Budget;

use crate::span::{Overflow, Span};
use crate::table::{CountingTable, Index};
use crate::trace::{Attempt, Found, Outcome, Trace, TraceEntry};

/// A search gives up once it has found more subgroups than this.
pub const MAX_SUBGROUPS: usize = 50_000;
/// A search gives up once its multiplications and attempts together reach this.
pub const MAX_MULTIPLICATIONS: u64 = 20_000_000_000;
/// An attempt can take only nanoseconds, so the budget is told of work in batches of this much.
const BATCH: u64 = 1_000;

/// The counts of a search that is under way.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct MethodProgress {
    pub attempts: u64,
    pub multiplications: u64,
    pub found: usize,
}

/// The search reached [`MAX_SUBGROUPS`] or [`MAX_MULTIPLICATIONS`].
pub(crate) struct GaveUp;

/// Known subgroups are named by their numbers, in order of discovery.
pub(crate) struct SearchState<'a> {
    pub(crate) table: CountingTable,
    pub(crate) trace: Trace,
    /// The order of the largest subgroup wanted.
    pub(crate) ceiling: Index,
    pub(crate) round: u32,
    known: Vec<Span>,
    numbers: FxHashMap<FixedBitSet, usize>,
    /// The number of the whole group, which most attempts end in.
    whole: Option<usize>,
    trivial: Span,
    /// The subgroup being generated.
    span: Span,
    budget: &'a Budget,
    progress: &'a Cell<MethodProgress>,
    /// The work that the budget has been told of.
    spent: u64,
}

impl<'a> SearchState<'a> {
    pub(crate) fn new(
        table: CountingTable,
        ceiling: Index,
        trace: Trace,
        budget: &'a Budget,
        progress: &'a Cell<MethodProgress>,
    ) -> Self {
        Self {
            trivial: Span::trivial(&table),
            span: Span::trivial(&table),
            table,
            trace,
            ceiling,
            round: 0,
            known: Vec::new(),
            numbers: FxHashMap::default(),
            whole: None,
            budget,
            progress,
            spent: 0,
        }
    }

    /// How many subgroups are known.
    pub(crate) fn known(&self) -> usize {
        self.known.len()
    }

    pub(crate) fn contains(&self, h: usize, x: Index) -> bool {
        self.known[h].contains(x)
    }

    /// False for a subgroup that has the one order asked for: nothing above it is wanted.
    pub(crate) fn can_grow(&self, h: usize) -> bool {
        self.trace.restriction.order != Some(self.known[h].order().into())
    }

    /// Finds and reports {1}.
    pub(crate) async fn start(&mut self) -> Result<(), GaveUp> {
        let outcome = self.generate(&[]);
        self.report(|_| Attempt::Start, outcome).await
    }

    /// Finds and reports ⟨H, x⟩.
    pub(crate) async fn adjoin(&mut self, h: usize, x: Index) -> Result<(), GaveUp> {
        let outcome = if self.contains(h, x) {
            Outcome::Repeat(h)
        } else {
            self.span.copy_from(&self.known[h]);
            let growth = self.span.adjoin(&self.table, x, self.ceiling);
            self.classify(growth)
        };
        self.report(|table| Attempt::Adjoin { subgroup: h, element: table.element(x) }, outcome)
            .await
    }

    /// ⟨H, K⟩. It starts from the larger, which has the fewer cosets.
    pub(crate) fn join(&mut self, h: usize, k: usize) -> Outcome {
        let (large, small) =
            if self.known[h].order() < self.known[k].order() { (k, h) } else { (h, k) };
        let generators = &self.known[small].generators;
        if generators.iter().all(|&x| self.contains(large, x)) {
            return Outcome::Repeat(large);
        }
        self.span.copy_from(&self.known[large]);
        let growth = self.span.adjoin_all(&self.table, generators, self.ceiling);
        self.classify(growth)
    }

    /// ⟨subset⟩.
    pub(crate) fn generate(&mut self, subset: &[Index]) -> Outcome {
        let growth = self.span_of(subset);
        self.classify(growth)
    }

    /// Keeps a subset that has proved to be a subgroup, normal or not.
    pub(crate) fn keep_closed(&mut self, subset: &[Index]) -> Outcome {
        if self.span_of(subset).is_err() {
            self.span.fill(&self.table);
        }
        let unwanted = self.trace.restriction.normal_only
            && self.span.conjugate_outside(&self.table).is_some();
        self.keep(!unwanted)
    }

    fn span_of(&mut self, subset: &[Index]) -> Result<(), Overflow> {
        self.span.copy_from(&self.trivial);
        self.span.adjoin_all(&self.table, subset, self.ceiling)
    }

    /// Applies the restriction to the span, and looks it up.
    fn classify(&mut self, mut growth: Result<(), Overflow>) -> Outcome {
        while self.trace.restriction.normal_only
            && growth.is_ok()
            && let Some(conjugate) = self.span.conjugate_outside(&self.table)
        {
            growth = self.span.adjoin(&self.table, conjugate, self.ceiling);
        }
        match (growth, self.whole) {
            (Ok(()), _) if self.ceiling.is_multiple_of(self.span.order()) => {}
            (Err(Overflow), Some(whole)) => return Outcome::Repeat(whole),
            (Err(Overflow), None) if self.ceiling == self.table.order() => {
                self.span.fill(&self.table);
                self.whole = Some(self.known());
            }
            _ => return Outcome::Pruned,
        }
        match self.numbers.get(&self.span.members) {
            Some(&number) => Outcome::Repeat(number),
            None => self.keep(
                self.trace.restriction.allows(self.span.order().into(), self.table.order().into()),
            ),
        }
    }

    fn keep(&mut self, wanted: bool) -> Outcome {
        let number = self.known();
        let generators = self.table.elements(&self.span.generators);
        self.trace.found.push(Found { generators, order: self.span.order().into(), wanted });
        self.numbers.insert(self.span.members.clone(), number);
        self.known.push(self.span.clone());
        Outcome::New(number)
    }

    /// Counts an attempt, and may pause. `attempt` is called only if the trace has room for it.
    #[inline]
    pub(crate) async fn report(
        &mut self,
        attempt: impl FnOnce(&CountingTable) -> Attempt,
        outcome: Outcome,
    ) -> Result<(), GaveUp> {
        self.trace.attempts += 1;
        if self.trace.has_room_for(outcome) {
            let (number, attempt) = (self.trace.attempts, attempt(&self.table));
            self.trace.entries.push(TraceEntry { number, round: self.round, attempt, outcome });
        }
        if self.is_due_to_spend() {
            self.spend().await;
        }
        if self.known() > MAX_SUBGROUPS || self.work() >= MAX_MULTIPLICATIONS {
            return Err(GaveUp);
        }
        Ok(())
    }

    /// Attempts count too, since some need no multiplication.
    #[inline]
    fn work(&self) -> u64 {
        self.trace.attempts + self.table.multiplications()
    }

    #[inline]
    pub(crate) fn is_due_to_spend(&self) -> bool {
        self.work() >= self.spent + BATCH
    }

    /// Brings the counts up to date and tells the budget of the new work, which may pause.
    pub(crate) async fn spend(&mut self) {
        self.trace.multiplications = self.table.multiplications();
        let Trace { attempts, multiplications, .. } = self.trace;
        self.progress.set(MethodProgress { attempts, multiplications, found: self.known() });
        let work = self.work() - self.spent;
        self.spent += work;
        self.budget.spend(work).await;
    }
}
