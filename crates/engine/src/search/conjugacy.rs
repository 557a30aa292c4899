//! Decides whether two subgroups are conjugate, and finds normalisers.
//!
//! An element that conjugates H into K carries a chosen h ∈ H to some k ∈ K of its class. The
//! elements that do so form one coset of a centraliser, so only those are tried.

use std::rc::Rc;
use std::sync::Arc;

use fixedbitset::FixedBitSet;

use super::classes::{ClassId, Classes, Normaliser, Pivot, Record};
use super::crowds::{CROWD, Crowds};
use super::element_classes::{Centraliser, ElementClasses};
use super::section::{CosetUnion, Section};
use crate::arithmetic::{Conjugator, Ops};
use crate::{Element, Subgroup};

/// A subgroup that can be tested against the known classes.
#[derive(Clone, Copy)]
pub(super) enum Candidate<'a> {
    Cosets(&'a Section, &'a CosetUnion),
    Listed(&'a Subgroup),
}

impl<'a> Candidate<'a> {
    #[inline]
    pub(super) fn contains(self, x: Element) -> bool {
        match self {
            Self::Cosets(section, union) => {
                section.coset(x).is_some_and(|coset| union.holds(coset))
            }
            Self::Listed(subgroup) => subgroup.contains(x),
        }
    }

    /// The elements, in slices.
    pub(super) fn parts(self) -> impl DoubleEndedIterator<Item = &'a [Element]> {
        let count = if let Self::Cosets(_, union) = self { union.cosets().len() } else { 1 };
        (0..count).map(move |i| match self {
            Self::Cosets(section, union) => section.elements(union.cosets()[i]),
            Self::Listed(subgroup) => subgroup.elements(),
        })
    }
}

/// The conjugates g H g⁻¹ for the g that carry a chosen h ∈ H to a given element.
pub(super) struct Scan {
    /// Carries the representative of the class of h to h.
    to_pivot: Conjugator,
    /// The generators of H, conjugated back by `to_pivot`.
    generators: Vec<Element>,
    centraliser: Rc<Centraliser>,
    /// This many places in a row give the same conjugate.
    pub stride: usize,
}

impl Scan {
    #[inline(never)]
    pub(super) fn new(
        a: &Ops,
        elements: &mut ElementClasses,
        generators: &[Element],
        pivot: Pivot,
    ) -> Self {
        let to_pivot = elements.conjugator(pivot.element);
        let mut generators = a.conjugates(generators, to_pivot.inverted());
        // The newest generator is the likeliest to fall outside.
        generators.reverse();
        Self {
            to_pivot,
            generators,
            centraliser: elements.centraliser(elements.class(pivot.element)),
            stride: pivot.stride as usize,
        }
    }

    /// The first place from `from` on whose conjugate lies inside. `to_target` carries the class
    /// representative to the target.
    pub(super) fn find(
        &self,
        from: usize,
        to_target: Conjugator,
        is_inside: &dyn Fn(Element) -> bool,
    ) -> Option<usize> {
        self.centraliser.conjugators.find(from, self.stride, to_target, &self.generators, is_inside)
    }

    /// The g of a place.
    pub(super) fn conjugator(&self, a: &Ops, to_target: Conjugator, place: usize) -> Element {
        let mut g = [self.centraliser.elements[place]];
        a.sandwich(to_target.g, &mut g, self.to_pivot.inverse);
        g[0]
    }

    /// Sets the stride from how many of the centraliser's first generators normalise H, and returns that many.
    fn widen_stride(&mut self, h: Candidate) -> usize {
        let mut normalising = 0;
        // A generator comes first in the first new coset.
        while let Some(&(_, length)) = self.centraliser.steps.get(normalising)
            && self
                .centraliser
                .conjugators
                .find(self.stride, usize::MAX, self.to_pivot, &self.generators, &|x| h.contains(x))
                .is_some()
        {
            (self.stride, normalising) = (length as usize, normalising + 1);
        }
        normalising
    }
}

/// The element classes, with scratch space that is empty between calls.
pub(super) struct Conjugacy {
    a: Arc<Ops>,
    pub elements: ElementClasses,
    crowds: Crowds,
    counts: Vec<u32>,
    seen: FixedBitSet,
    stabiliser: Subgroup,
}

impl Conjugacy {
    pub(super) fn new(a: &Arc<Ops>, generators: &[Element]) -> Self {
        Self {
            a: a.clone(),
            elements: ElementClasses::new(a, generators),
            crowds: Crowds::default(),
            counts: Vec::new(),
            seen: FixedBitSet::with_capacity(a.order() as usize),
            stabiliser: Subgroup::trivial_in(a.order()),
        }
    }

    /// The known class of `k`, with an element that conjugates its representative to `k`.
    #[inline(never)]
    pub(super) fn recognise(
        &mut self,
        classes: &Classes,
        k: Candidate,
        order: u32,
        fingerprint: u64,
    ) -> Option<(ClassId, Element)> {
        let is_crowded = classes.with_fingerprint(fingerprint).nth(CROWD - 1).is_some();
        let suspect = is_crowded.then(|| self.crowds.suspect(k)).flatten();
        let suspects = suspect.into_iter().chain(classes.with_fingerprint(fingerprint));
        suspects.filter(|&id| classes.record(id).order == order).find_map(|id| {
            let Some(pivot) = classes.pivots(id).first() else {
                return classes
                    .generators(id)
                    .iter()
                    .all(|&x| k.contains(x))
                    .then_some((id, Element::IDENTITY));
            };
            let class = self.elements.class(pivot.element);
            let &target = k.parts().rev().flatten().find(|&&x| self.elements.class(x) == class)?;
            Some((id, self.conjugator_onto(classes, id, target, &|x| k.contains(x))?))
        })
    }

    /// Indexes the members of the next class if that pays. Returns whether it can now be found without its fingerprint.
    pub(super) fn index_if_crowded(
        &mut self,
        classes: &Classes,
        k: Candidate,
        record: &Record,
        normaliser: &Normaliser,
    ) -> bool {
        let (length, movers) = (self.a.order() / normaliser.order, &self.elements.movers);
        let crowd = classes.with_fingerprint(record.fingerprint).count();
        self.crowds.is_worth_it(
            crowd,
            normaliser.pivots.len(),
            length,
            u64::from(record.order) * movers.len() as u64,
        ) && self.crowds.index(&*self.a, ClassId(classes.len() as u32), k, movers) == length
    }

    /// Conjugates the representative of `id` onto a subgroup of its order that holds `target`,
    /// an element in the class of its pivots. Any such element carries a pivot to `target`, once
    /// it is adjusted by the normaliser.
    #[inline(never)]
    pub(super) fn conjugator_onto(
        &mut self,
        classes: &Classes,
        id: ClassId,
        target: Element,
        contains: &dyn Fn(Element) -> bool,
    ) -> Option<Element> {
        let to_target = self.elements.conjugator(target);
        classes.pivots(id).iter().find_map(|&pivot| {
            let scan = Scan::new(&*self.a, &mut self.elements, classes.generators(id), pivot);
            Some(scan.conjugator(&*self.a, to_target, scan.find(0, to_target, contains)?))
        })
    }

    /// N(K) by orbit and stabiliser of one element of K. `None` if K is normal.
    #[inline(never)]
    pub(super) fn normaliser(
        &mut self,
        k: Candidate,
        generators: &[Element],
    ) -> Option<Normaliser> {
        let a = self.a.clone();
        if self
            .elements
            .movers
            .iter()
            .all(|&g| generators.iter().rev().all(|&x| k.contains(a.conjugate(x, g))))
        {
            return None;
        }
        let targets = self.cheapest_class(k);
        let mut scan = Scan::new(
            &*a,
            &mut self.elements,
            generators,
            Pivot { element: targets[0], stride: 1 },
        );
        let (mut found, stabiliser_order) = self.stabiliser(&mut scan, k);
        let mut pivots = vec![Pivot { element: targets[0], stride: scan.stride as u32 }];
        let mut movers = a.movers(&[generators, &found].concat());
        let mut orbit = vec![targets[0]];
        close_orbit(&*a, &mut orbit, &movers, &mut self.seen);
        for &target in &targets {
            if self.seen.contains(target.index()) {
                continue;
            }
            let to_target = self.elements.conjugator(target);
            if let Some(place) = scan.find(0, to_target, &|x| k.contains(x)) {
                let g = scan.conjugator(&*a, to_target, place);
                found.push(g);
                movers.push(a.conjugator(g));
                close_orbit(&*a, &mut orbit, &movers, &mut self.seen);
            } else {
                let mut other = Scan::new(
                    &*a,
                    &mut self.elements,
                    generators,
                    Pivot { element: target, stride: 1 },
                );
                other.widen_stride(k);
                pivots.push(Pivot { element: target, stride: other.stride as u32 });
                close_orbit(&*a, &mut vec![target], &movers, &mut self.seen);
            }
        }
        targets.iter().for_each(|x| self.seen.remove(x.index()));
        Some(Normaliser { order: orbit.len() as u32 * stabiliser_order, generators: found, pivots })
    }

    /// The elements that centralise the scan's pivot and normalise K: generators outside K, and the order.
    fn stabiliser(&mut self, scan: &mut Scan, k: Candidate) -> (Vec<Element>, u32) {
        let (a, centre) = (&*self.a, &self.elements.centre);
        let normalising = scan.widen_stride(k);
        let mut generators = centre.generators().to_vec();
        generators.extend(scan.centraliser.steps[..normalising].iter().map(|&(c, _)| c));
        let mut order = centre.order() * scan.stride as u32;
        let next = |from| scan.find(from, scan.to_pivot, &|x| k.contains(x));
        if let Some(mut place) = next(scan.stride) {
            self.stabiliser.regenerate(a, &generators);
            loop {
                self.stabiliser.adjoin_in(a, scan.centraliser.elements[place]);
                let is_known = |&place: &usize| {
                    scan.centraliser
                        .elements
                        .get(place)
                        .is_some_and(|&c| self.stabiliser.contains(c))
                };
                let Some(later) =
                    (place..).step_by(scan.stride).find(|place| !is_known(place)).and_then(next)
                else {
                    break;
                };
                place = later;
            }
            (generators, order) = (self.stabiliser.generators().to_vec(), self.stabiliser.order());
        }
        let mut generators = a.conjugates(&generators, scan.to_pivot);
        generators.retain(|&g| !k.contains(g));
        (generators, order)
    }

    /// The elements of `k` in the class that leaves the fewest conjugators to try.
    fn cheapest_class(&mut self, k: Candidate) -> Vec<Element> {
        let Self { elements, counts, .. } = self;
        counts.resize(elements.classes.len(), 0);
        let mut met = Vec::new();
        for part in k.parts() {
            for class in part.iter().map(|&x| elements.class(x) as usize) {
                if counts[class] == 0 {
                    met.push(class);
                }
                counts[class] += 1;
            }
        }
        // The count times the centraliser's order, as a share of the group.
        let cost = |&class: &usize| {
            (u64::from(counts[class]) << 32) / u64::from(elements.classes[class].size)
        };
        let cheapest = met.iter().copied().min_by_key(cost).unwrap_or(0) as u32;
        met.iter().for_each(|&class| counts[class] = 0);
        let mut targets = Vec::new();
        k.parts().for_each(|part| {
            targets.extend(part.iter().filter(|&&x| elements.class(x) == cheapest))
        });
        targets
    }
}

/// Extends `orbit` by its conjugates under `movers`, marking all of it in `seen`.
#[inline(never)]
pub(super) fn close_orbit(
    a: &Ops,
    orbit: &mut Vec<Element>,
    movers: &[Conjugator],
    seen: &mut FixedBitSet,
) {
    seen.insert(orbit[0].index());
    a.close_orbit(orbit, movers, |x| !seen.put(x.index()));
}
