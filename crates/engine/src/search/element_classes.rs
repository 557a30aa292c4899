//! The conjugacy classes of elements, with conjugators and centralisers on request.

use std::rc::Rc;
use std::sync::Arc;

use fixedbitset::FixedBitSet;
use rustc_hash::FxHashMap;

use crate::arithmetic::{Conjugator, Conjugators, Ops};
use crate::numbers::{Random, scramble};
use crate::{Element, Subgroup, gcd};

/// An entry holds an element's class in this many bits, and above them the mover that first reached it.
const CLASS_BITS: u32 = 24;
/// Elements conjugated at a time.
const BATCH: usize = 1024;
/// The most centraliser elements kept at once.
const CENTRALISER_BUDGET: usize = 1 << 20;

/// What an element of this class adds to a fingerprint.
#[inline(always)]
pub(super) fn weight(class: u32) -> u64 {
    scramble(u64::from(class) + 1)
}

pub(super) struct ElementClass {
    pub representative: Element,
    pub size: u32,
    /// The order of its elements.
    pub order: u32,
}

/// The centraliser of a class's representative, one element from each coset of the centre.
pub(super) struct Centraliser {
    pub elements: Vec<Element>,
    pub conjugators: Rc<dyn Conjugators>,
    /// Generators, each with the length of the list up to it. The list runs through the left
    /// cosets of every such part one after another.
    pub steps: Vec<(Element, u32)>,
}

pub(super) struct ElementClasses {
    a: Arc<Ops>,
    pub classes: Vec<ElementClass>,
    entries: Vec<u32>,
    /// The elements that have a class. Unlike the entries, this fits in cache.
    seen: FixedBitSet,
    /// The conjugators worked out so far. Most are never needed.
    conjugators: FxHashMap<Element, Conjugator>,
    /// The generators of the group that are not central.
    pub movers: Vec<Conjugator>,
    pub centre: Subgroup,
    centralisers: FxHashMap<u32, Rc<Centraliser>>,
    centraliser_elements: usize,
    /// The members of the newest class, and how many of them have been conjugated.
    members: Vec<Element>,
    conjugated: usize,
    /// Every element before this one has a class.
    cursor: u32,
    classified: u32,
    /// Every class before this one knows its order.
    ordered: usize,
}

impl ElementClasses {
    pub(super) fn new(a: &Arc<Ops>, generators: &[Element]) -> Self {
        let mut movers = a.movers(generators);
        movers.retain(|&g| a.conjugates(generators, g) != generators);
        Self {
            a: a.clone(),
            classes: Vec::new(),
            entries: vec![0; a.order() as usize],
            seen: FixedBitSet::with_capacity(a.order() as usize),
            conjugators: FxHashMap::default(),
            movers,
            centre: Subgroup::trivial_in(a.order()),
            centralisers: FxHashMap::default(),
            centraliser_elements: 0,
            members: Vec::new(),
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

    /// Does a little of the work, and returns about how many elements it touched.
    pub(super) fn advance(&mut self) -> u32 {
        if self.classified as usize == self.entries.len() {
            self.members = Vec::new();
            return self.find_order();
        }
        if self.conjugated == self.members.len() {
            self.open_class();
        }
        let batch = self.conjugated..self.members.len().min(self.conjugated + BATCH);
        self.conjugated = batch.end;
        let (class, known) = (self.classes.len() - 1, self.members.len());
        for (i, mover) in (1..).zip(&self.movers) {
            let start = self.members.len();
            self.a.push_conjugates(&mut self.members, batch.clone(), *mover, |x| {
                !self.seen.put(x.index())
            });
            self.members[start..]
                .iter()
                .for_each(|x| self.entries[x.index()] = class as u32 | i << CLASS_BITS);
        }
        self.classes[class].size = self.members.len() as u32;
        self.classified += (self.members.len() - known) as u32;
        (batch.len() * self.movers.len()) as u32
    }

    fn open_class(&mut self) {
        while self.seen.put(self.cursor as usize) {
            self.cursor += 1;
        }
        let representative = Element(self.cursor);
        self.entries[representative.index()] = self.classes.len() as u32;
        self.classes.push(ElementClass { representative, size: 1, order: 0 });
        self.classified += 1;
        self.members.clear();
        self.members.push(representative);
        self.conjugated = 0;
    }

    /// One walk through the powers of a representative gives the orders of all their classes.
    fn find_order(&mut self) -> u32 {
        let ElementClass { representative, size, order } = self.classes[self.ordered];
        self.ordered += 1;
        if size == 1 {
            self.centre.adjoin_in(&*self.a, representative);
        }
        if order != 0 {
            return 0;
        }
        let classes = self.classes_of_powers(representative);
        let order = classes.len() as u32;
        for (exponent, class) in (1..).zip(classes) {
            self.classes[class as usize].order = order / gcd(order, exponent);
        }
        order
    }

    /// The classes of x, x², … up to the identity.
    pub(super) fn classes_of_powers(&self, x: Element) -> Vec<u32> {
        let next = |&power: &Element| (power != Element::IDENTITY).then(|| self.a.mul(power, x));
        std::iter::successors(Some(x), next).map(|power| self.class(power)).collect()
    }

    #[inline]
    pub(super) fn class(&self, x: Element) -> u32 {
        self.entries[x.index()] & ((1 << CLASS_BITS) - 1)
    }

    #[inline]
    pub(super) fn of(&self, x: Element) -> &ElementClass {
        &self.classes[self.class(x) as usize]
    }

    /// Equal for conjugate sets. It only ever rules conjugacy out.
    pub(super) fn fingerprint(&self, elements: &[Element]) -> u64 {
        elements.iter().fold(0, |sum, &x| sum.wrapping_add(weight(self.class(x))))
    }

    pub(super) fn fingerprint_of_group(&self) -> u64 {
        (0..)
            .zip(&self.classes)
            .fold(0, |sum, (i, class)| sum.wrapping_add(weight(i).wrapping_mul(class.size.into())))
    }

    /// The classes that `elements` meet, folded into 64 bits. A subset has no further bit.
    pub(super) fn signature(&self, elements: &[Element]) -> u64 {
        elements
            .iter()
            .fold(0, |bits, &x| bits | 1 << ((self.class(x) ^ (self.class(x) / 64 * 23)) % 64))
    }

    /// Carries the representative of the class of `x` to `x`, by retracing how `x` was reached.
    #[inline(never)]
    pub(super) fn conjugator(&mut self, mut x: Element) -> Conjugator {
        let mut path = Vec::new();
        let mut conjugator = loop {
            let Some(i) = (self.entries[x.index()] >> CLASS_BITS).checked_sub(1) else {
                break Conjugator { g: Element::IDENTITY, inverse: Element::IDENTITY };
            };
            if let Some(&known) = self.conjugators.get(&x) {
                break known;
            }
            path.push((x, self.movers[i as usize]));
            x = self.a.conjugate(x, self.movers[i as usize].inverted());
        };
        for (x, mover) in path.into_iter().rev() {
            conjugator = Conjugator {
                g: self.a.mul(mover.g, conjugator.g),
                inverse: self.a.mul(conjugator.inverse, mover.inverse),
            };
            self.conjugators.insert(x, conjugator);
        }
        conjugator
    }

    #[inline(never)]
    pub(super) fn centraliser(&mut self, class: u32) -> Rc<Centraliser> {
        if let Some(known) = self.centralisers.get(&class) {
            return known.clone();
        }
        let ElementClass { representative, size, .. } = self.classes[class as usize];
        let (a, mut random) = (self.a.clone(), Random::new(class.into()));
        let (mut centraliser, mut steps) = (self.centre.clone(), Vec::new());
        // The representative comes first, as it normalises every subgroup that is scanned with it.
        let mut c = representative;
        loop {
            if centraliser.adjoin_in(&*a, c) {
                steps.push((c, centraliser.order() / self.centre.order()));
            }
            if centraliser.order() == a.order() / size {
                break;
            }
            // A random element, corrected by the conjugator that does the same, is uniform in the centraliser.
            let g = a.conjugator(Element(random.below(a.order())));
            c = a.mul(self.conjugator(a.conjugate(representative, g)).inverse, g.g);
        }
        let elements: Vec<Element> =
            centraliser.elements().iter().copied().step_by(self.centre.order() as usize).collect();
        self.centraliser_elements += elements.len();
        if self.centraliser_elements > CENTRALISER_BUDGET {
            self.centralisers.clear();
            self.centraliser_elements = elements.len();
        }
        let centraliser =
            Rc::new(Centraliser { conjugators: a.conjugators(&elements), elements, steps });
        self.centralisers.insert(class, centraliser.clone());
        centraliser
    }
}
