//! The conjugacy classes of elements, with conjugators and centralisers on request.
//!
//! Unlike `Group::conjugacy_classes`, this keeps no lists: only each element's class, and how it
//! was reached from the representative.

use std::rc::Rc;
use std::sync::Arc;

use fixedbitset::FixedBitSet;
use rustc_hash::FxHashMap;

use crate::arithmetic::{Arithmetic, Conjugator, ConjugatorList};
use crate::budget::{BATCH, Budget, count_work};
use crate::listed::ListedSubgroup;
use crate::numbers::{Random, scramble};
use crate::{Element, gcd};

/// An entry has an element's class in this many bits. Above them is the number, from 1, of the
/// generator that first reached it, or 0 for a representative.
const CLASS_BITS: u32 = 24;
/// Elements conjugated in one step. The conjugators that are found depend on it.
const ELEMENTS_PER_STEP: usize = 1024;
/// The most centraliser elements kept at once.
const MAX_CENTRALISER_ELEMENTS: usize = 1 << 20;

/// What an element of this class adds to a fingerprint.
#[inline(always)]
fn weight(class: u32) -> u64 {
    scramble(u64::from(class) + 1)
}

pub(super) struct ElementClass {
    pub representative: Element,
    pub size: u32,
    /// The order of its elements, or 0 until that is known.
    pub order: u32,
}

/// The centraliser of a class's representative, one element from each coset of the centre.
pub(super) struct Centraliser {
    pub elements: Vec<Element>,
    /// The same elements.
    pub list: Box<dyn ConjugatorList>,
    /// Each generator, with the order n, modulo the centre, of the subgroup generated so far. That
    /// subgroup is the first n elements, and each later run of n is a left coset of it.
    pub generators: Vec<(Element, u32)>,
}

pub(super) struct ElementClasses {
    arithmetic: Arc<dyn Arithmetic>,
    pub classes: Vec<ElementClass>,
    entries: Vec<u32>,
    /// The elements that have a class. Unlike the entries, this fits in cache.
    seen: FixedBitSet,
    /// The conjugators worked out so far. Most are never needed.
    conjugators: FxHashMap<Element, Conjugator>,
    pub non_central_generators: Vec<Conjugator>,
    pub centre: ListedSubgroup,
    pub fingerprint_of_group: u64,
    centralisers: FxHashMap<u32, Rc<Centraliser>>,
    centraliser_elements: usize,
    /// The elements of the newest class, and how many of them have been conjugated.
    newest: Vec<Element>,
    conjugated: usize,
    /// Every element before this one has a class.
    cursor: u32,
    classified: u32,
    /// Every class before this one knows its order.
    ordered: usize,
}

impl ElementClasses {
    pub(super) fn new(arithmetic: &Arc<dyn Arithmetic>, generators: &[Element]) -> Self {
        let mut non_central_generators = arithmetic.conjugators(generators);
        non_central_generators.retain(|&g| arithmetic.conjugates(generators, g) != generators);
        Self {
            arithmetic: arithmetic.clone(),
            classes: Vec::new(),
            entries: vec![0; arithmetic.order() as usize],
            seen: FixedBitSet::with_capacity(arithmetic.order() as usize),
            conjugators: FxHashMap::default(),
            non_central_generators,
            centre: ListedSubgroup::trivial(arithmetic.order()),
            fingerprint_of_group: 0,
            centralisers: FxHashMap::default(),
            centraliser_elements: 0,
            newest: Vec::new(),
            conjugated: 0,
            cursor: 0,
            classified: 0,
            ordered: 0,
        }
    }

    pub(super) fn classified(&self) -> u32 {
        self.classified
    }

    pub(super) fn is_complete(&self) -> bool {
        self.classified as usize == self.entries.len() && self.ordered == self.classes.len()
    }

    /// Does one step of the work: first the classes, then their orders and the centre.
    pub(super) async fn advance(&mut self, budget: &Budget) {
        if (self.classified as usize) < self.entries.len() {
            self.classify_more();
            return;
        }
        self.newest = Vec::new();
        let ElementClass { representative, size, order } = self.classes[self.ordered];
        if size == 1 && !self.centre.contains(representative) {
            let mut centre = self.centre.clone();
            centre.adjoin(&*self.arithmetic, representative, budget).await;
            self.centre = centre;
        }
        if order == 0 {
            self.find_orders_of_powers(self.ordered, budget).await;
        }
        self.ordered += 1;
    }

    fn classify_more(&mut self) {
        let classified_before = self.classified;
        if self.conjugated == self.newest.len() {
            self.open_class();
        }
        let batch = self.conjugated..self.newest.len().min(self.conjugated + ELEMENTS_PER_STEP);
        self.conjugated = batch.end;
        let class = self.classes.len() as u32 - 1;
        for (number, &g) in (1..).zip(&self.non_central_generators) {
            let start = self.newest.len();
            let is_new = |x: Element| !self.seen.put(x.index());
            self.arithmetic.push_conjugates(&mut self.newest, batch.clone(), g, is_new);
            for x in &self.newest[start..] {
                self.entries[x.index()] = class | number << CLASS_BITS;
            }
            self.classified += (self.newest.len() - start) as u32;
        }
        self.classes[class as usize].size = self.newest.len() as u32;
        let added = weight(class).wrapping_mul((self.classified - classified_before).into());
        self.fingerprint_of_group = self.fingerprint_of_group.wrapping_add(added);
    }

    fn open_class(&mut self) {
        while self.seen.put(self.cursor as usize) {
            self.cursor += 1;
        }
        let representative = Element(self.cursor);
        self.entries[representative.index()] = self.classes.len() as u32;
        self.classes.push(ElementClass { representative, size: 1, order: 0 });
        self.classified += 1;
        self.newest.clear();
        self.newest.push(representative);
        self.conjugated = 0;
    }

    /// One walk through the powers of a representative gives the orders of all their classes.
    async fn find_orders_of_powers(&mut self, class: usize, budget: &Budget) {
        let powers = self.classes_of_powers(self.classes[class].representative, budget).await;
        let order = powers.len() as u32;
        for (exponent, power) in (1..).zip(powers) {
            if power as usize != class && self.classes[power as usize].order == 0 {
                self.classes[power as usize].order = order / gcd(order, exponent);
            }
            budget.spend(1).await;
        }
        // Set last, so that a walk that is dropped at a pause is made again.
        self.classes[class].order = order;
    }

    /// The classes of x, x², … up to the identity.
    pub(super) async fn classes_of_powers(&self, x: Element, budget: &Budget) -> Vec<u32> {
        let mut classes = vec![self.class(x)];
        let mut power = x;
        while power != Element::IDENTITY {
            power = self.arithmetic.mul(power, x);
            classes.push(self.class(power));
            budget.checkpoint().await;
        }
        classes
    }

    #[inline]
    pub(super) fn class(&self, x: Element) -> u32 {
        self.entries[x.index()] & ((1 << CLASS_BITS) - 1)
    }

    #[inline]
    pub(super) fn of(&self, x: Element) -> &ElementClass {
        &self.classes[self.class(x) as usize]
    }

    /// The sum of the elements' weights. Conjugate sets have equal fingerprints, but so may others.
    #[inline]
    pub(super) fn fingerprint(&self, elements: &[Element]) -> u64 {
        count_work(elements.len());
        elements.iter().map(|&x| weight(self.class(x))).fold(0, u64::wrapping_add)
    }

    /// Gives each class one of 64 bits, and sets the bits of the classes that `elements` meet. If H
    /// is conjugate to a subgroup of K, every bit in the signature of H is in that of K.
    pub(super) async fn signature(&self, elements: &[Element], budget: &Budget) -> u64 {
        let mut signature = 0;
        for batch in elements.chunks(BATCH) {
            for &x in batch {
                let class = self.class(x);
                signature |= 1 << ((class ^ (class / 64 * 23)) % 64);
            }
            budget.spend(batch.len() as u64).await;
        }
        signature
    }

    /// Carries the representative of the class of `x` to `x`, by retracing how `x` was reached.
    pub(super) fn conjugator(&mut self, mut x: Element) -> Conjugator {
        let mut path = Vec::new();
        let mut conjugator = Conjugator::IDENTITY;
        while let Some(i) = (self.entries[x.index()] >> CLASS_BITS).checked_sub(1) {
            if let Some(&known) = self.conjugators.get(&x) {
                conjugator = known;
                break;
            }
            let generator = self.non_central_generators[i as usize];
            path.push((x, generator));
            x = self.arithmetic.conjugate(x, generator.inverted());
        }
        for (x, generator) in path.into_iter().rev() {
            conjugator = Conjugator {
                g: self.arithmetic.mul(generator.g, conjugator.g),
                inverse: self.arithmetic.mul(conjugator.inverse, generator.inverse),
            };
            self.conjugators.insert(x, conjugator);
        }
        conjugator
    }

    #[inline]
    pub(super) async fn centraliser(&mut self, class: u32, budget: &Budget) -> Rc<Centraliser> {
        if let Some(known) = self.centralisers.get(&class) {
            return known.clone();
        }
        let centraliser = Rc::new(self.find_centraliser(class, budget).await);
        self.centraliser_elements += centraliser.elements.len();
        if self.centraliser_elements > MAX_CENTRALISER_ELEMENTS {
            self.centralisers.clear();
            self.centraliser_elements = centraliser.elements.len();
        }
        self.centralisers.insert(class, centraliser.clone());
        centraliser
    }

    async fn find_centraliser(&mut self, class: u32, budget: &Budget) -> Centraliser {
        let ElementClass { representative, size, .. } = self.classes[class as usize];
        let arithmetic = self.arithmetic.clone();
        let mut random = Random::new(class.into());
        let mut centraliser = self.centre.clone();
        let mut generators = Vec::new();
        // The representative comes first, as it normalises every subgroup that is scanned with it.
        let mut c = representative;
        loop {
            if centraliser.adjoin(&*arithmetic, c, budget).await {
                generators.push((c, centraliser.order() / self.centre.order()));
            }
            if centraliser.order() == arithmetic.order() / size {
                break;
            }
            // If g is random, and t carries the representative to where g does, then t⁻¹g is a
            // random element of the centraliser.
            let g = arithmetic.conjugator(Element(random.below(arithmetic.order())));
            let t = self.conjugator(arithmetic.conjugate(representative, g));
            c = arithmetic.mul(t.inverse, g.g);
        }
        let elements: Vec<Element> =
            centraliser.elements().iter().copied().step_by(self.centre.order() as usize).collect();
        let mut list = arithmetic.conjugator_list();
        for batch in elements.chunks(BATCH) {
            list.extend(batch);
            budget.checkpoint().await;
        }
        Centraliser { elements, list, generators }
    }
}
