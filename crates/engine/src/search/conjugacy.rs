//! Decides whether two subgroups are conjugate, and finds normalisers.
//!
//! An element that conjugates H into K carries a chosen h ∈ H to some k ∈ K of its class. The
//! elements that do so form one coset of a centraliser, so only those are tried.

use fixedbitset::FixedBitSet;

use super::classes::{ClassId, Classes, Normaliser};
use super::element_classes::{Centraliser, ElementClasses};
use super::section::{CosetUnion, Section};
use crate::arithmetic::{Arithmetic, Conjugator};
use crate::{Element, Subgroup};

/// A subgroup that can be tested against the known classes.
#[derive(Clone, Copy)]
pub(super) enum Candidate<'a, A: Arithmetic> {
    Cosets(&'a Section<A>, &'a CosetUnion),
    Listed(&'a Subgroup),
}

impl<A: Arithmetic> Candidate<'_, A> {
    #[inline]
    pub(super) fn contains(&self, x: Element) -> bool {
        match self {
            Self::Cosets(section, union) => section.coset(x).is_some_and(|coset| union.holds(coset)),
            Self::Listed(subgroup) => subgroup.contains(x),
        }
    }

    /// The elements, in slices.
    fn parts(&self) -> impl DoubleEndedIterator<Item = &[Element]> {
        let count = if let Self::Cosets(_, union) = self { union.cosets().len() } else { 1 };
        (0..count).map(move |i| match self {
            Self::Cosets(section, union) => section.elements(union.cosets()[i]),
            Self::Listed(subgroup) => subgroup.elements(),
        })
    }
}

/// The conjugates g H g⁻¹ for the g that carry a chosen h ∈ H to a given element.
pub(super) struct Scan<A: Arithmetic> {
    /// Carries the representative of the class of h to h.
    to_pivot: Conjugator<A::Value>,
    /// The generators of H, conjugated back by `to_pivot`.
    generators: Vec<A::Value>,
    pub centraliser: Centraliser<A::Value>,
}

impl<A: Arithmetic> Scan<A> {
    pub(super) fn new(
        a: &A,
        elements: &mut ElementClasses<A>,
        generators: &[Element],
        pivot: Element,
    ) -> Self {
        let to_pivot = elements.conjugator(a, pivot);
        // The newest generator is the likeliest to fall outside.
        let generators =
            generators.iter().rev().map(|&x| a.conjugate(a.value(x), &to_pivot.inverted())).collect();
        Self { to_pivot, generators, centraliser: elements.centraliser(a, elements.class(pivot)) }
    }

    /// The generators of one conjugate. `to_target` carries the class representative to the target.
    #[inline(always)]
    pub(super) fn conjugate(
        &self,
        a: &A,
        to_target: &Conjugator<A::Value>,
        c: &Conjugator<A::Value>,
    ) -> impl Iterator<Item = Element> {
        self.generators.iter().map(move |&x| a.element(a.conjugate(a.conjugate(x, c), to_target)))
    }

    /// The g that gives that conjugate.
    pub(super) fn conjugator(
        &self,
        a: &A,
        to_target: &Conjugator<A::Value>,
        c: &Conjugator<A::Value>,
    ) -> Element {
        a.element(a.mul(a.mul(to_target.g, c.g), self.to_pivot.inverse))
    }

    /// Some g that conjugates H into the subgroup tested by `contains`.
    #[inline]
    fn find(
        &self,
        a: &A,
        to_target: &Conjugator<A::Value>,
        contains: impl Fn(Element) -> bool,
    ) -> Option<Element> {
        let (_, c) = self.centraliser.iter().find(|(_, c)| self.conjugate(a, to_target, c).all(&contains))?;
        Some(self.conjugator(a, to_target, c))
    }
}

/// The element classes, with scratch space that is empty between calls.
pub(super) struct Conjugacy<A: Arithmetic> {
    pub elements: ElementClasses<A>,
    counts: Vec<u32>,
    seen: FixedBitSet,
    stabiliser: Subgroup,
}

impl<A: Arithmetic> Conjugacy<A> {
    pub(super) fn new(a: &A, generators: &[Element]) -> Self {
        Self {
            elements: ElementClasses::new(a, generators),
            counts: Vec::new(),
            seen: FixedBitSet::with_capacity(a.order() as usize),
            stabiliser: Subgroup::trivial_in(a.order()),
        }
    }

    /// The known class of `k`, with an element that conjugates its representative to `k`.
    #[inline]
    pub(super) fn recognise(
        &mut self,
        a: &A,
        classes: &Classes,
        k: &Candidate<A>,
        order: u32,
        fingerprint: u64,
    ) -> Option<(ClassId, Element)> {
        classes.with_fingerprint(fingerprint).filter(|&id| classes.record(id).order == order).find_map(|id| {
            let Some(&pivot) = classes.pivots(id).first() else {
                return classes
                    .generators(id)
                    .iter()
                    .all(|&x| k.contains(x))
                    .then_some((id, Element::IDENTITY));
            };
            let class = self.elements.class(pivot);
            let &target = k.parts().rev().flatten().find(|&&x| self.elements.class(x) == class)?;
            Some((id, self.conjugator_onto(a, classes, id, target, |x| k.contains(x))?))
        })
    }

    /// Conjugates the representative of `id` onto a subgroup of its order that holds `target`,
    /// an element in the class of its pivots. Any such element carries a pivot to `target`, once
    /// it is adjusted by the normaliser.
    #[inline(never)]
    pub(super) fn conjugator_onto(
        &mut self,
        a: &A,
        classes: &Classes,
        id: ClassId,
        target: Element,
        contains: impl Fn(Element) -> bool,
    ) -> Option<Element> {
        let to_target = self.elements.conjugator(a, target);
        classes.pivots(id).iter().find_map(|&pivot| {
            Scan::new(a, &mut self.elements, classes.generators(id), pivot).find(a, &to_target, &contains)
        })
    }

    /// N(K) by orbit and stabiliser of one element of K. `None` if K is normal.
    #[inline(never)]
    pub(super) fn normaliser(
        &mut self,
        a: &A,
        k: &Candidate<A>,
        generators: &[Element],
    ) -> Option<Normaliser> {
        let is_fixed_by = |g| generators.iter().all(|&x| k.contains(a.element(a.conjugate(a.value(x), g))));
        if self.elements.movers.iter().all(is_fixed_by) {
            return None;
        }
        let targets = self.cheapest_class(k);
        let pivot = targets[0];
        let scan = Scan::new(a, &mut self.elements, generators, pivot);

        self.stabiliser.regenerate(a, self.elements.centre.generators());
        for (element, c) in scan.centraliser.iter() {
            if !self.stabiliser.contains(*element)
                && scan.conjugate(a, &scan.to_pivot, c).all(|x| k.contains(x))
            {
                self.stabiliser.adjoin_in(a, *element);
            }
        }
        let mut found = a.conjugate_all(self.stabiliser.generators(), &scan.to_pivot);
        found.retain(|&g| !k.contains(g));

        let mut movers = a.conjugators(&[generators, &found].concat());
        let (mut orbit, mut pivots) = (vec![pivot], vec![pivot]);
        close_orbit(a, &mut orbit, &movers, &mut self.seen);
        for &target in &targets {
            if self.seen.contains(target.index()) {
                continue;
            }
            if let Some(g) = scan.find(a, &self.elements.conjugator(a, target), |x| k.contains(x)) {
                found.push(g);
                movers.push(a.conjugator(a.value(g)));
                close_orbit(a, &mut orbit, &movers, &mut self.seen);
            } else {
                pivots.push(target);
                close_orbit(a, &mut vec![target], &movers, &mut self.seen);
            }
        }
        targets.iter().for_each(|x| self.seen.remove(x.index()));
        Some(Normaliser { order: orbit.len() as u32 * self.stabiliser.order(), generators: found, pivots })
    }

    /// The elements of `k` in the class that leaves the fewest conjugators to try.
    fn cheapest_class(&mut self, k: &Candidate<A>) -> Vec<Element> {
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
        let cost =
            |&class: &usize| (u64::from(counts[class]) << 32) / u64::from(elements.classes[class].size);
        let cheapest = met.iter().copied().min_by_key(cost).unwrap_or(0) as u32;
        met.iter().for_each(|&class| counts[class] = 0);
        let mut targets = Vec::new();
        k.parts().for_each(|part| targets.extend(part.iter().filter(|&&x| elements.class(x) == cheapest)));
        targets
    }
}

/// Extends `orbit` by its conjugates under `movers`, marking all of it in `seen`.
#[inline(never)]
pub(super) fn close_orbit<A: Arithmetic>(
    a: &A,
    orbit: &mut Vec<Element>,
    movers: &[Conjugator<A::Value>],
    seen: &mut FixedBitSet,
) {
    seen.insert(orbit[0].index());
    let mut next = 0;
    while let Some(&x) = orbit.get(next) {
        let x = a.value(x);
        orbit.extend(movers.iter().map(|g| a.element(a.conjugate(x, g))).filter(|y| !seen.put(y.index())));
        next += 1;
    }
}
