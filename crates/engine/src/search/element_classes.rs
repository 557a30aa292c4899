//! The conjugacy classes of elements, with a conjugator for every element.

use std::collections::VecDeque;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use crate::arithmetic::{Arithmetic, Conjugator};
use crate::numbers::{Random, scramble};
use crate::{Element, Subgroup, gcd};

const UNCLASSIFIED: u32 = u32::MAX;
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
pub(super) type Centraliser<V> = Rc<[(Element, Conjugator<V>)]>;

pub(super) struct ElementClasses<A: Arithmetic> {
    pub classes: Vec<ElementClass>,
    class_of: Vec<u32>,
    /// For each x, a g that conjugates the representative of its class to x.
    conjugator_of: Vec<Element>,
    /// The generators of the group that are not central.
    pub movers: Vec<Conjugator<A::Value>>,
    pub centre: Subgroup,
    centralisers: FxHashMap<u32, Centraliser<A::Value>>,
    centraliser_elements: usize,
    /// Members of the newest class whose conjugates are still to be taken, with their conjugators.
    frontier: VecDeque<(A::Value, A::Value)>,
    /// Every element before this one has a class.
    cursor: u32,
    classified: u32,
    /// Every class before this one knows its order.
    ordered: usize,
}

impl<A: Arithmetic> ElementClasses<A> {
    pub(super) fn new(a: &A, generators: &[Element]) -> Self {
        let mut movers = a.conjugators(generators);
        movers.retain(|g| a.conjugate_all(generators, g) != generators);
        Self {
            classes: Vec::new(),
            class_of: vec![UNCLASSIFIED; a.order() as usize],
            conjugator_of: vec![Element::IDENTITY; a.order() as usize],
            movers,
            centre: Subgroup::trivial_in(a.order()),
            centralisers: FxHashMap::default(),
            centraliser_elements: 0,
            frontier: VecDeque::new(),
            cursor: 0,
            classified: 0,
            ordered: 0,
        }
    }

    pub(super) fn classified(&self) -> u32 {
        self.classified
    }

    pub(super) fn is_complete(&self) -> bool {
        self.cursor as usize == self.class_of.len() && self.ordered == self.classes.len()
    }

    /// Classifies about `budget` more elements.
    pub(super) fn advance(&mut self, a: &A, budget: u32) {
        for _ in 0..budget {
            if let Some((x, conjugator)) = self.frontier.pop_front() {
                self.add_conjugates(a, x, conjugator);
            } else if self.classified < a.order() {
                self.open_class(a);
            } else if self.ordered < self.classes.len() {
                self.find_order(a);
            } else {
                self.cursor = a.order();
                self.frontier = VecDeque::new();
                return;
            }
        }
    }

    fn open_class(&mut self, a: &A) {
        while self.class_of[self.cursor as usize] != UNCLASSIFIED {
            self.cursor += 1;
        }
        let representative = Element(self.cursor);
        self.class_of[representative.index()] = self.classes.len() as u32;
        self.classes.push(ElementClass { representative, size: 1, order: 0 });
        self.classified += 1;
        self.frontier.push_back((a.value(representative), a.identity()));
    }

    #[inline]
    fn add_conjugates(&mut self, a: &A, x: A::Value, conjugator: A::Value) {
        let class = self.classes.len() - 1;
        for s in &self.movers {
            let y = a.conjugate(x, s);
            let index = a.element(y).index();
            if self.class_of[index] == UNCLASSIFIED {
                let conjugator = a.mul(s.g, conjugator);
                self.class_of[index] = class as u32;
                self.conjugator_of[index] = a.element(conjugator);
                self.classes[class].size += 1;
                self.classified += 1;
                self.frontier.push_back((y, conjugator));
            }
        }
    }

    /// One walk through the powers of a representative gives the orders of all their classes.
    fn find_order(&mut self, a: &A) {
        let ElementClass { representative, size, order } = self.classes[self.ordered];
        self.ordered += 1;
        if size == 1 {
            self.centre.adjoin_in(a, representative);
        }
        if order != 0 {
            return;
        }
        let x = a.value(representative);
        let (mut power, mut classes) = (x, vec![self.class(representative)]);
        while classes.last() != Some(&0) {
            power = a.mul(power, x);
            classes.push(self.class(a.element(power)));
        }
        let order = classes.len() as u32;
        for (exponent, class) in (1..).zip(classes) {
            self.classes[class as usize].order = order / gcd(order, exponent);
        }
    }

    #[inline]
    pub(super) fn class(&self, x: Element) -> u32 {
        self.class_of[x.index()]
    }

    #[inline]
    pub(super) fn of(&self, x: Element) -> &ElementClass {
        &self.classes[self.class(x) as usize]
    }

    /// Equal for conjugate sets. It only ever rules conjugacy out.
    #[inline]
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
        elements.iter().fold(0, |bits, &x| bits | 1 << ((self.class(x) ^ (self.class(x) / 64 * 23)) % 64))
    }

    /// Carries the representative of the class of `x` to `x`.
    pub(super) fn conjugator(&self, a: &A, x: Element) -> Conjugator<A::Value> {
        a.conjugator(a.value(self.conjugator_of[x.index()]))
    }

    /// The elements that commute with `x` and pass `keep`, one from each coset of the centre.
    pub(super) fn centraliser_of(
        &mut self,
        a: &A,
        x: Element,
        keep: impl Fn(Element) -> bool,
    ) -> Vec<Conjugator<A::Value>> {
        let to_x = self.conjugator(a, x);
        let moved = |(_, c): &(Element, Conjugator<A::Value>)| Conjugator {
            g: a.conjugate(c.g, &to_x),
            inverse: a.conjugate(c.inverse, &to_x),
        };
        self.centraliser(a, self.class(x)).iter().map(moved).filter(|c| keep(a.element(c.g))).collect()
    }

    pub(super) fn centraliser(&mut self, a: &A, class: u32) -> Centraliser<A::Value> {
        if let Some(known) = self.centralisers.get(&class) {
            return known.clone();
        }
        let ElementClass { representative, size, .. } = self.classes[class as usize];
        let mut centraliser = self.centre.clone();
        let mut random = Random::new(class.into());
        while centraliser.order() < a.order() / size {
            // A random element, corrected by the conjugator that does the same, is uniform in the centraliser.
            let g = a.conjugator(a.value(Element(random.below(a.order()))));
            let same = self.conjugator(a, a.element(a.conjugate(a.value(representative), &g)));
            centraliser.adjoin_in(a, a.element(a.mul(same.inverse, g.g)));
        }
        // Grown from the centre, the list runs through its cosets one after another.
        let modulo_centre = centraliser.elements().iter().step_by(self.centre.order() as usize);
        let list: Centraliser<_> = modulo_centre.map(|&c| (c, a.conjugator(a.value(c)))).collect();
        self.centraliser_elements += list.len();
        if self.centraliser_elements > CENTRALISER_BUDGET {
            self.centralisers.clear();
            self.centraliser_elements = list.len();
        }
        self.centralisers.insert(class, list.clone());
        list
    }
}
