//! What every method works with: the table, the subgroups known so far, and the log.

use std::cell::RefCell;
use std::rc::Rc;
use std::task::Poll;

use fixedbitset::FixedBitSet;
use rustc_hash::FxHashMap;

use crate::log::Log;
use crate::span::{Overflow, Span};
use crate::table::{Place, Table};
use crate::{Attempt, Found, Outcome, Restriction};

/// Known subgroups are named by their numbers, in order of discovery.
pub(crate) struct Bench {
    pub(crate) table: Table,
    pub(crate) restriction: Restriction,
    /// The order of the largest subgroup wanted.
    pub(crate) ceiling: Place,
    pub(crate) round: u32,
    known: Vec<Span>,
    numbers: FxHashMap<FixedBitSet, usize>,
    /// The number of the whole group, which most attempts end in.
    whole: Option<usize>,
    trivial: Span,
    /// The subgroup being generated.
    span: Span,
    log: Rc<RefCell<Log>>,
}

impl Bench {
    pub(crate) fn new(
        table: Table,
        restriction: Restriction,
        ceiling: Place,
        log: Rc<RefCell<Log>>,
    ) -> Self {
        let trivial = Span::trivial(&table);
        let (span, known, numbers) = (trivial.clone(), Vec::new(), FxHashMap::default());
        Self {
            table,
            restriction,
            ceiling,
            round: 0,
            known,
            numbers,
            whole: None,
            trivial,
            span,
            log,
        }
    }

    /// How many subgroups are known.
    pub(crate) fn known(&self) -> usize {
        self.known.len()
    }

    pub(crate) fn contains(&self, h: usize, x: Place) -> bool {
        self.known[h].contains(x)
    }

    /// False for a subgroup that has the one order asked for: nothing above it is wanted.
    pub(crate) fn can_grow(&self, h: usize) -> bool {
        self.restriction.order != Some(self.known[h].order().into())
    }

    /// Finds and reports {1}.
    pub(crate) async fn start(&mut self) {
        let outcome = self.generate(&[]);
        self.report(|_| Attempt::Start, outcome).await;
    }

    /// Finds and reports ⟨H, x⟩.
    pub(crate) async fn adjoin(&mut self, h: usize, x: Place) {
        let outcome = if self.contains(h, x) {
            Outcome::Repeat(h)
        } else {
            self.span.copy(&self.known[h]);
            let growth = self.span.adjoin(&self.table, x, self.ceiling);
            self.settle(growth)
        };
        self.report(|table| Attempt::Adjoin { subgroup: h, element: table.element(x) }, outcome)
            .await;
    }

    /// ⟨H, K⟩. It starts from the larger, which has the fewer cosets.
    pub(crate) fn join(&mut self, h: usize, k: usize) -> Outcome {
        let (large, small) =
            if self.known[h].order() < self.known[k].order() { (k, h) } else { (h, k) };
        let generators = &self.known[small].generators;
        if generators.iter().all(|&x| self.contains(large, x)) {
            return Outcome::Repeat(large);
        }
        self.span.copy(&self.known[large]);
        let growth =
            generators.iter().try_for_each(|&x| self.span.adjoin(&self.table, x, self.ceiling));
        self.settle(growth)
    }

    /// ⟨subset⟩.
    pub(crate) fn generate(&mut self, subset: &[Place]) -> Outcome {
        let growth = self.span_of(subset);
        self.settle(growth)
    }

    /// Keeps a subset that has proved to be a subgroup, normal or not.
    pub(crate) fn keep_closed(&mut self, subset: &[Place]) -> Outcome {
        if self.span_of(subset).is_err() {
            self.span.fill(&self.table);
        }
        let unwanted =
            self.restriction.normal_only && self.span.conjugate_outside(&self.table).is_some();
        self.keep(!unwanted)
    }

    fn span_of(&mut self, subset: &[Place]) -> Result<(), Overflow> {
        self.span.copy(&self.trivial);
        subset.iter().try_for_each(|&x| self.span.adjoin(&self.table, x, self.ceiling))
    }

    /// Applies the restriction to the span, and looks it up.
    fn settle(&mut self, mut growth: Result<(), Overflow>) -> Outcome {
        while self.restriction.normal_only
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
            None => self
                .keep(self.restriction.allows(self.span.order().into(), self.table.order().into())),
        }
    }

    fn keep(&mut self, wanted: bool) -> Outcome {
        let number = self.known();
        let generators = self.table.elements(&self.span.generators);
        self.log.borrow_mut().found.push(Found {
            generators,
            order: self.span.order().into(),
            wanted,
        });
        self.numbers.insert(self.span.members.clone(), number);
        self.known.push(self.span.clone());
        Outcome::New(number)
    }

    /// Logs an attempt, which is only spelt out if the log has room. Pauses if the budget is spent.
    #[inline(always)]
    pub(crate) fn report(
        &self,
        attempt: impl FnOnce(&Table) -> Attempt,
        outcome: Outcome,
    ) -> Pause {
        let mut log = self.log.borrow_mut();
        if log.count(outcome, self.table.multiplications()) {
            log.record(self.round, attempt(&self.table), outcome);
        }
        Pause(log.is_due_to_pause())
    }
}

/// Awaiting it hands control back to the caller once, or not at all.
pub(crate) struct Pause(bool);

impl Future for Pause {
    type Output = ();

    #[inline(always)]
    fn poll(mut self: std::pin::Pin<&mut Self>, _: &mut std::task::Context) -> Poll<()> {
        if std::mem::take(&mut self.0) { Poll::Pending } else { Poll::Ready(()) }
    }
}
