//! The search itself: extension by simple sections.
//!
//! Every subgroup K ≠ 1 has a normal subgroup H with K/H simple, so K lies in N(H). Starting from
//! the trivial subgroup, each class representative H is extended within N(H)/H:
//!
//! 1. by each subgroup of prime order, which finds every K that is not perfect;
//! 2. by each pair of an involution and an element of odd prime order, which finds the perfect
//!    ones, since such a pair generates every non-abelian simple group (King, arXiv:1603.04717).

use super::classes::{ClassId, Normaliser, Record};
use super::conjugacy::Candidate;
use super::series::Series;
use super::{Search, Status};
use crate::arithmetic::SubgroupChain;
use crate::{Element, Random, factorise, is_prime};

/// What building a stabiliser chain counts as, in products.
const CHAIN_WORK: u32 = 1024;

/// What is left to try for the current H.
pub(super) enum Task {
    /// ⟨H, z⟩, where zH has prime order.
    Cyclic { z: Element },
    /// ⟨H, a, b⟩, if it is perfect and its order is at most `bound`.
    Pair { a: Element, b: Element, bound: u32 },
    /// The perfect residual of N(H).
    Residual { generators: Vec<Element> },
}

impl Search {
    /// Does one small piece of work, and returns about how many elements it touched.
    pub(super) fn step(&mut self) -> u32 {
        if !self.conjugacy.elements.is_complete() {
            return self.conjugacy.elements.advance();
        }
        self.attempts += u64::from(!self.tasks.is_empty());
        match self.tasks.pop() {
            Some(Task::Cyclic { z }) => self.extend_cyclically(z),
            Some(Task::Pair { a, b, bound }) => {
                self.extend_perfectly(&self.generators_with(&[a, b]), bound)
            }
            Some(Task::Residual { generators }) => self.extend_perfectly(&generators, u32::MAX),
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
        let (h, elements) = (self.h(), &self.conjugacy.elements);
        if h == ClassId::TRIVIAL {
            self.series = Series::new(&self.a, self.classes.group_generators(), elements);
        }
        let &Record { order, length, solvable, .. } = self.classes.record(h);
        let normaliser_order = self.a.order() / length;
        let height = self.series.height_of(elements, self.classes.generators(h));
        let ceiling = self.series.height_of(elements, self.classes.normaliser(h));
        let Some(floor) =
            self.series.floor(height).filter(|&floor| floor <= ceiling && normaliser_order > order)
        else {
            return 0;
        };
        if length == 1 && is_prime(self.a.order() / order) {
            self.attempts += 1;
            return self.record_whole_group(solvable);
        }
        self.scratch.regenerate(&*self.a, self.classes.generators(h));
        self.section.open(
            elements,
            self.scratch.elements(),
            self.classes.normaliser(h),
            normaliser_order,
        );
        let is_high_enough = |coset: &[Element]| {
            floor == 0 || coset.iter().all(|&x| self.series.height(elements, x) >= floor)
        };
        self.section.find_prime_cosets(elements, is_high_enough, &mut self.prime_cosets);
        if height == 0 && could_be_non_solvable(self.section.len()) {
            self.plan_perfect_extensions();
        }
        self.tasks.extend(
            self.prime_cosets.representatives.iter().rev().map(|&(z, _)| Task::Cyclic { z }),
        );
        2 * normaliser_order
    }

    fn extend_cyclically(&mut self, z: Element) -> u32 {
        let section = &self.section;
        self.k.refill(section.len(), |cosets| {
            cosets.extend(section.powers(z).map(|x| section.coset_of(x)))
        });
        self.record_if_new(&self.generators_with(&[z]), self.classes.record(self.h()).solvable)
    }

    /// A perfect K lies in D, the perfect residual of N(H), so H must too.
    fn plan_perfect_extensions(&mut self) {
        let h = self.h();
        let d = SubgroupChain::new(&self.a, self.classes.normaliser(h)).perfect_residual();
        if d.order() <= self.classes.record(h).order
            || !self.classes.generators(h).iter().all(|&x| d.contains(x))
        {
            return;
        }
        self.tasks.push(Task::Residual { generators: d.generators.clone() });
        // A perfect group has no proper subgroup of index below 5.
        let bound = d.order() / 5;
        let mut involutions = self.prime_cosets.involutions.clone();
        involutions.retain(|&a| d.contains(a));
        for &(b, _) in
            self.prime_cosets.representatives.iter().filter(|&&(b, p)| p > 2 && d.contains(b))
        {
            // What centralises b and normalises H moves a without changing the class of ⟨H, a, b⟩.
            let elements = &mut self.conjugacy.elements;
            let centraliser = self.a.conjugates(
                &elements.centraliser(elements.class(b)).elements,
                elements.conjugator(b),
            );
            self.scratch.regenerate(&*self.a, &[]);
            for &c in centraliser.iter().filter(|&&c| self.section.coset(c).is_some()) {
                self.scratch.adjoin_in(&*self.a, c);
            }
            let representatives = self
                .section
                .orbit_representatives(&involutions, &self.a.movers(self.scratch.generators()));
            self.tasks.extend(representatives.into_iter().map(|a| Task::Pair { a, b, bound }));
        }
    }

    #[inline(never)]
    fn extend_perfectly(&mut self, generators: &[Element], bound: u32) -> u32 {
        let Some(k) = SubgroupChain::bounded(&self.a, generators, bound) else { return CHAIN_WORK };
        if !could_be_non_solvable(k.order() / self.classes.record(self.h()).order)
            || self.is_surely_known(&k)
            || k.proper_derived_subgroup().is_some()
        {
            return CHAIN_WORK;
        }
        let known = self.classes.len();
        let work = if k.order() == self.a.order() {
            self.record_whole_group(false)
        } else {
            let section = &self.section;
            self.k.refill(section.len(), |cosets| {
                cosets.extend(k.elements().into_iter().map(|x| section.coset_of(x)))
            });
            self.record_if_new(&k.generators, false)
        };
        self.perfect.extend((known..self.classes.len()).map(|i| ClassId(i as u32)));
        CHAIN_WORK + 2 * work
    }

    /// Many pairs generate the same large group, so first try to recognise it without listing it.
    fn is_surely_known(&mut self, k: &SubgroupChain) -> bool {
        const SAMPLES: u32 = 400;
        let Self { a, classes, conjugacy, .. } = self;
        let (mut random, mut walker) = (Random::default(), Element::IDENTITY);
        self.perfect.iter().filter(|&&id| classes.record(id).order == k.order()).any(|&id| {
            let Some(pivot) = classes.pivots(id).first() else {
                return classes.generators(id).iter().all(|&x| k.contains(x));
            };
            let walk = (0..SAMPLES.min(k.order() / 4)).map(|_| {
                walker =
                    a.mul(walker, k.generators[random.below(k.generators.len() as u32) as usize]);
                walker
            });
            let target = walk
                .into_iter()
                .find(|&x| conjugacy.elements.class(x) == conjugacy.elements.class(pivot.element));
            target.is_some_and(|target| {
                conjugacy.conjugator_onto(classes, id, target, &|x| k.contains(x)).is_some()
            })
        })
    }

    /// Records the union of cosets `self.k` unless it is conjugate to a known subgroup.
    #[inline(never)]
    fn record_if_new(&mut self, generators: &[Element], solvable: bool) -> u32 {
        let h = self.classes.record(self.h());
        let order = h.order * self.k.cosets().len() as u32;
        if order == self.a.order() {
            return self.record_whole_group(solvable);
        }
        let fingerprint = self.k.cosets()[1..].iter().fold(h.fingerprint, |sum, &coset| {
            sum.wrapping_add(self.conjugacy.elements.fingerprint(self.section.elements(coset)))
        });
        let k = Candidate::Cosets(&self.section, &self.k);
        if self.conjugacy.recognise(&self.classes, k, order, fingerprint).is_none() {
            let record = Record::new(order, fingerprint, self.h(), solvable);
            let normaliser = self.conjugacy.normaliser(k, generators);
            let is_indexed = self.classes.len() < self.class_limit
                && normaliser
                    .as_ref()
                    .is_some_and(|n| self.conjugacy.index_if_crowded(&self.classes, k, &record, n));
            self.record(record, generators, normaliser, is_indexed);
        }
        order
    }

    /// The whole group needs no listing and no test.
    #[inline(never)]
    fn record_whole_group(&mut self, solvable: bool) -> u32 {
        let (order, fingerprint) = (self.a.order(), self.conjugacy.elements.fingerprint_of_group());
        if !self
            .classes
            .with_fingerprint(fingerprint)
            .any(|id| self.classes.record(id).order == order)
        {
            let generators = self.classes.group_generators().to_vec();
            self.record(
                Record::new(order, fingerprint, self.h(), solvable),
                &generators,
                None,
                false,
            );
        }
        0
    }

    fn record(
        &mut self,
        record: Record,
        generators: &[Element],
        normaliser: Option<Normaliser>,
        is_indexed: bool,
    ) {
        if self.classes.len() < self.class_limit {
            self.classes.push(record, generators, normaliser, is_indexed);
        } else {
            self.status = Status::ClassLimit;
        }
    }
}

/// By Burnside's pᵃqᵇ theorem, Feit–Thompson, and Burnside's theorem on cyclic Sylow 2-subgroups.
fn could_be_non_solvable(order: u32) -> bool {
    order >= 60
        && order.is_multiple_of(4)
        && !order.is_power_of_two()
        && factorise(order).len() >= 3
}
