//! The search itself: extension by simple sections.
//!
//! Every subgroup K ≠ 1 has a normal subgroup H with K/H simple, so K lies in N(H). Starting from
//! the trivial subgroup, each class representative H is extended within N(H)/H:
//!
//! 1. by each subgroup of prime order, which finds every K that is not perfect;
//! 2. by each pair of an involution and an element of odd prime order, which finds the perfect
//!    ones, since such a pair generates every non-abelian simple group (King, arXiv:1603.04717).

use std::sync::Arc;

use super::classes::{ClassId, Classes, Normaliser, Record};
use super::conjugacy::{Candidate, Conjugacy};
use super::element_classes::weight;
use super::maximal::Maximals;
use super::members::Transversals;
use super::section::{CosetUnion, PrimeCosets, Section};
use super::subgroup_chain::SubgroupChain;
use super::{Progress, Status};
use crate::arithmetic::Arithmetic;
use crate::{Element, Random, Subgroup, factorise, is_prime};

/// Elements classified in one step.
const CLASSIFYING_STEP: u32 = 4096;

/// What is left to try for the current H.
enum Task {
    /// ⟨H, z⟩, where zH has prime order.
    Cyclic { z: Element },
    /// ⟨H, a, b⟩, if it is perfect and its order is at most `bound`.
    Pair { a: Element, b: Element, bound: u32 },
    /// A subgroup known to be perfect.
    Perfect { generators: Vec<Element> },
}

pub(super) struct Searcher<A: Arithmetic> {
    pub a: Arc<A>,
    pub conjugacy: Conjugacy<A>,
    pub classes: Classes,
    class_limit: usize,
    status: Status,
    /// The number of classes opened; the last of them is H.
    opened: u32,
    attempts: u64,
    tasks: Vec<Task>,
    section: Section<A>,
    prime_cosets: PrimeCosets,
    k: CosetUnion,
    perfect: Vec<ClassId>,
    /// For listing one subgroup at a time.
    pub scratch: Subgroup,
    pub maximals: Maximals,
    pub transversals: Transversals,
}

impl<A: Arithmetic> Searcher<A> {
    pub(super) fn new(a: Arc<A>, generators: Vec<Element>, class_limit: usize) -> Self {
        let conjugacy = Conjugacy::new(&*a, &generators);
        let mut classes = Classes::new(a.order(), generators);
        classes.push(Record::new(1, weight(0), ClassId::TRIVIAL, true), &[], None);
        Self {
            conjugacy,
            classes,
            class_limit,
            status: Status::Running,
            opened: 0,
            attempts: 0,
            tasks: Vec::new(),
            section: Section::new(&*a),
            prime_cosets: PrimeCosets::default(),
            k: CosetUnion::default(),
            perfect: Vec::new(),
            scratch: Subgroup::trivial_in(a.order()),
            maximals: Maximals::default(),
            transversals: Transversals::default(),
            a,
        }
    }

    pub(super) fn run(&mut self, budget: u64) -> Status {
        let mut work = 0;
        while work < budget && self.status == Status::Running {
            work += 16 + u64::from(self.step());
        }
        self.status
    }

    pub(super) fn progress(&self) -> Progress {
        Progress {
            status: self.status,
            elements: self.conjugacy.elements.classified(),
            extended: self.opened, attempts: self.attempts,
        }
    }

    /// Does one small piece of work, and returns about how many elements it touched.
    fn step(&mut self) -> u32 {
        if !self.conjugacy.elements.is_complete() {
            self.conjugacy.elements.advance(&self.a, CLASSIFYING_STEP);
            return 3 * CLASSIFYING_STEP;
        }
        self.attempts += u64::from(!self.tasks.is_empty());
        match self.tasks.pop() {
            Some(Task::Cyclic { z }) => self.extend_cyclically(z),
            Some(Task::Pair { a, b, bound }) => self.extend_perfectly(&self.generators_with(&[a, b]), bound),
            Some(Task::Perfect { generators }) => self.extend_perfectly(&generators, u32::MAX),
            None if (self.opened as usize) < self.classes.len() => self.open_next_class(),
            None => {
                self.status = Status::Complete;
                0
            }
        }
    }

    fn h(&self) -> ClassId {
        ClassId(self.opened - 1)
    }

    fn generators_with(&self, more: &[Element]) -> Vec<Element> {
        [self.classes.generators(self.h()), more].concat()
    }

    /// Takes the next class as H, and lists the extensions to try.
    fn open_next_class(&mut self) -> u32 {
        self.opened += 1;
        let (a, h) = (&*self.a, self.h());
        let &Record { order, length, solvable, .. } = self.classes.record(h);
        let normaliser_order = a.order() / length;
        if normaliser_order == order {
            return 0;
        }
        if length == 1 && is_prime(a.order() / order) {
            self.attempts += 1;
            return self.record_whole_group(solvable);
        }
        self.scratch.regenerate(a, self.classes.generators(h));
        let elements = &self.conjugacy.elements;
        self.section.open(a, elements, self.scratch.elements(), self.classes.normaliser(h), normaliser_order);
        self.section.find_prime_cosets(a, elements, &mut self.prime_cosets);
        if could_be_non_solvable(self.section.len()) {
            self.plan_perfect_extensions();
        }
        self.tasks.extend(self.prime_cosets.representatives.iter().rev().map(|&(z, _)| Task::Cyclic { z }));
        2 * normaliser_order
    }

    fn extend_cyclically(&mut self, z: Element) -> u32 {
        self.k.refill(self.section.len(), |cosets| self.section.push_powers(&self.a, z, cosets));
        self.record_if_new(|searcher| searcher.generators_with(&[z]), self.classes.record(self.h()).solvable)
    }

    /// A perfect K lies in D, the perfect residual of N(H), so H must too.
    fn plan_perfect_extensions(&mut self) {
        let (a, h, section) = (&*self.a, self.h(), &self.section);
        let d = SubgroupChain::new(a, &a.values(self.classes.normaliser(h))).perfect_residual();
        let in_d = |x: Element| d.contains(a.value(x));
        if d.order() <= self.classes.record(h).order || !self.classes.generators(h).iter().all(|&x| in_d(x)) {
            return;
        }
        self.tasks.push(Task::Perfect { generators: d.generators().iter().map(|&g| a.element(g)).collect() });
        // A perfect group has no proper subgroup of index below 5.
        let bound = d.order() / 5;
        let mut involutions = self.prime_cosets.involutions.clone();
        involutions.retain(|&coset| in_d(section.representative(coset)));
        for &(b, _) in self.prime_cosets.representatives.iter().filter(|&&(b, p)| p > 2 && in_d(b)) {
            let centraliser = self.conjugacy.elements.centraliser_of(a, b, |c| section.coset(c).is_some());
            let representatives = section.orbit_representatives(a, &involutions, &centraliser);
            self.tasks.extend(representatives.into_iter().map(|a| Task::Pair { a, b, bound }));
        }
    }

    fn extend_perfectly(&mut self, generators: &[Element], bound: u32) -> u32 {
        const CHAIN_WORK: u32 = 1024;
        let a = self.a.clone();
        let Some(k) = SubgroupChain::bounded(&*a, &a.values(generators), bound) else { return CHAIN_WORK };
        if !could_be_non_solvable(k.order() / self.classes.record(self.h()).order)
            || self.is_surely_known(&k)
            || k.derived_subgroup().order() < k.order()
        {
            return CHAIN_WORK;
        }
        let known = self.classes.len();
        let work = if k.order() == a.order() {
            self.record_whole_group(false)
        } else {
            let section = &self.section;
            self.k
                .refill(section.len(), |cosets| k.for_each_element(|x| cosets.push(section.coset_of(&a, x))));
            self.record_if_new(|_| k.generators().iter().map(|&g| a.element(g)).collect(), false)
        };
        self.perfect.extend((known..self.classes.len()).map(|i| ClassId(i as u32)));
        CHAIN_WORK + 2 * work
    }

    /// Many pairs generate the same large group, so first try to recognise it without listing it.
    fn is_surely_known(&mut self, k: &SubgroupChain<A>) -> bool {
        const SAMPLES: usize = 200;
        let (a, classes, conjugacy) = (&*self.a, &self.classes, &mut self.conjugacy);
        let mut random = Random::default();
        self.perfect.iter().filter(|&&id| classes.record(id).order == k.order()).any(|&id| {
            let contains = |x: Element| k.contains(a.value(x));
            let Some(&pivot) = classes.pivots(id).first() else {
                return classes.generators(id).iter().all(|&x| contains(x));
            };
            let samples = std::iter::repeat_with(|| a.element(k.random_element(&mut random)));
            let mut samples = samples.take(SAMPLES.min(k.order() as usize / 16));
            let target = samples.find(|&x| conjugacy.elements.class(x) == conjugacy.elements.class(pivot));
            target.is_some_and(|target| conjugacy.conjugator_onto(a, classes, id, target, contains).is_some())
        })
    }

    /// Records the union of cosets `self.k` unless it is conjugate to a known subgroup.
    #[inline]
    fn record_if_new(&mut self, generators: impl FnOnce(&Self) -> Vec<Element>, solvable: bool) -> u32 {
        let (a, h) = (&*self.a, self.classes.record(self.h()));
        let order = h.order * self.k.cosets().len() as u32;
        if order == a.order() {
            return self.record_whole_group(solvable);
        }
        let fingerprint = self.k.cosets()[1..].iter().fold(h.fingerprint, |sum, &coset| {
            sum.wrapping_add(self.conjugacy.elements.fingerprint(self.section.elements(coset)))
        });
        let k = Candidate::Cosets(&self.section, &self.k);
        if self.conjugacy.recognise(a, &self.classes, &k, order, fingerprint).is_none() {
            let generators = generators(self);
            let normaliser = self.conjugacy.normaliser(a, &k, &generators);
            self.record(Record::new(order, fingerprint, self.h(), solvable), &generators, normaliser);
        }
        order
    }

    /// The whole group needs no listing and no test.
    fn record_whole_group(&mut self, solvable: bool) -> u32 {
        let fingerprint = self.conjugacy.elements.fingerprint_of_group();
        let order = self.a.order();
        if !self.classes.with_fingerprint(fingerprint).any(|id| self.classes.record(id).order == order) {
            let generators = self.classes.group_generators().to_vec();
            self.record(Record::new(order, fingerprint, self.h(), solvable), &generators, None);
        }
        0
    }

    fn record(&mut self, record: Record, generators: &[Element], normaliser: Option<Normaliser>) {
        if self.classes.len() < self.class_limit {
            self.classes.push(record, generators, normaliser);
        } else {
            self.status = Status::ClassLimit;
        }
    }
}

/// By Burnside's pᵃqᵇ theorem, Feit–Thompson, and Burnside's theorem on cyclic Sylow 2-subgroups.
fn could_be_non_solvable(order: u32) -> bool {
    order >= 60 && order.is_multiple_of(4) && !order.is_power_of_two() && factorise(order).len() >= 3
}
