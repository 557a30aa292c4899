//! The maximal subgroups of a class representative K, once every class is known.
//!
//! The normal ones are the kernels of the maps onto groups of prime order. For the others, each
//! smaller class is conjugated into K in every way, largest first, and a copy is maximal if no
//! maximal subgroup found earlier contains it.

use std::rc::Rc;

use fixedbitset::FixedBitSet;
use rustc_hash::FxHashMap;

use super::Search;
use super::classes::ClassId;
use super::conjugacy::{Scan, close_orbit};
use super::members::left_transversal;
use crate::arithmetic::{Conjugator, Ops};
use crate::{Element, Subgroup, factorise};

/// A class of maximal subgroups of K under conjugacy in K.
pub(super) struct Maximal {
    pub class: ClassId,
    /// Conjugates the representative of `class` to one of them, M.
    pub embedding: Element,
    /// These conjugate M to each of them.
    pub transversal: Vec<Element>,
}

/// The classes of one order.
pub(super) struct Layer {
    pub order: u32,
    /// Each with the signature of the element classes that it meets.
    pub classes: Vec<(ClassId, u64)>,
    non_normal: Vec<(ClassId, u64)>,
}

#[derive(Default)]
pub(super) struct Maximals {
    layers: Option<Rc<[Layer]>>,
    /// Results for the classes that are not nilpotent. The others are quick, and can be very many.
    known: FxHashMap<ClassId, Rc<[Maximal]>>,
}

/// Whether a maximal subgroup of a group of `order` could have order `smaller`.
pub(super) fn could_be_maximal(smaller: u32, order: u32, solvable: bool) -> bool {
    // In a solvable group the index is a prime power (Galois).
    smaller < order
        && order.is_multiple_of(smaller)
        && (!solvable || factorise(order / smaller).len() == 1)
}

/// The maximal subgroups of K found so far, in a form for testing containment.
struct Found {
    maximals: Vec<Maximal>,
    /// For each, the elements of M and the inverses of its transversal.
    listed: Vec<(Subgroup, Vec<Conjugator>)>,
}

impl Found {
    fn list(&mut self, a: &Ops, m: Subgroup, transversal: &[Element]) {
        self.listed
            .push((m, a.movers(transversal).into_iter().map(Conjugator::inverted).collect()));
    }

    /// The maximal subgroups from class `first` on that hold `x`, as places in `listed`.
    fn holding(&self, a: &Ops, x: Element, first: usize) -> Vec<(usize, usize)> {
        let all = (first..self.listed.len())
            .flat_map(|i| (0..self.listed[i].1.len()).map(move |t| (i, t)));
        all.filter(|&place| self.holds(a, place, &[x])).collect()
    }

    fn holds(&self, a: &Ops, (i, t): (usize, usize), elements: &[Element]) -> bool {
        let (m, back) = &self.listed[i];
        elements.iter().rev().all(|&x| m.contains(a.conjugate(x, back[t])))
    }
}

/// A representative of a class of K's elements, with the known maximal subgroups that hold it.
struct Target {
    element: Element,
    holders: Vec<(usize, usize)>,
    /// How many classes of maximal subgroups `holders` covers.
    checked: usize,
}

impl Search {
    /// The classes by order, largest first.
    pub(super) fn layers(&mut self) -> Rc<[Layer]> {
        if let Some(layers) = &self.maximals.layers {
            return layers.clone();
        }
        let mut layers: Vec<Layer> = Vec::new();
        for id in (0..self.classes.len() as u32).map(ClassId) {
            let class = self.classes.class(id);
            let signature = if class.order == self.a.order() {
                u64::MAX
            } else {
                self.scratch.regenerate(&*self.a, class.generators);
                self.conjugacy.elements.signature(self.scratch.elements())
            };
            let place = layers.partition_point(|layer| layer.order > class.order);
            if layers.get(place).is_none_or(|layer| layer.order != class.order) {
                layers.insert(
                    place,
                    Layer { order: class.order, classes: Vec::new(), non_normal: Vec::new() },
                );
            }
            layers[place].classes.push((id, signature));
            layers[place].non_normal.extend((class.length > 1).then_some((id, signature)));
        }
        self.maximals.layers.insert(layers.into()).clone()
    }

    pub(super) fn maximals_of(&mut self, id: ClassId) -> Rc<[Maximal]> {
        if let Some(known) = self.maximals.known.get(&id) {
            return known.clone();
        }
        let a = self.a.clone();
        let mut k = Subgroup::trivial_in(a.order());
        k.regenerate(&*a, self.classes.generators(id));
        let nilpotent = self.is_nilpotent(&k);
        let mut found = Found { maximals: Vec::new(), listed: Vec::new() };
        for (p, _) in factorise(k.order()) {
            for generators in normal_subgroups_of_index(&*a, p, &k, &mut self.scratch) {
                let (class, embedding) =
                    self.identify(&generators).expect("the search is complete");
                found.maximals.push(Maximal {
                    class,
                    embedding,
                    transversal: vec![Element::IDENTITY],
                });
                if !nilpotent {
                    self.scratch.regenerate(&*a, &generators);
                    found.list(&*a, self.scratch.clone(), &[Element::IDENTITY]);
                }
            }
        }
        if nilpotent {
            return found.maximals.into();
        }
        self.find_non_normal(&k, self.classes.record(id).solvable, &mut found);
        self.maximals.known.entry(id).or_insert(found.maximals.into()).clone()
    }

    /// Whether each Sylow subgroup holds all the elements of its kind.
    fn is_nilpotent(&self, k: &Subgroup) -> bool {
        let factors = factorise(k.order());
        factors.len() < 2
            || factors.iter().all(|&(p, exponent)| {
                let sylow = p.pow(exponent);
                let p_elements = k
                    .elements()
                    .iter()
                    .filter(|&&x| sylow.is_multiple_of(self.conjugacy.elements.of(x).order));
                p_elements.take(sylow as usize + 1).count() == sylow as usize
            })
    }

    fn find_non_normal(&mut self, k: &Subgroup, solvable: bool, found: &mut Found) {
        let signature = self.conjugacy.elements.signature(k.elements());
        let mut targets: FxHashMap<u32, Vec<Target>> = FxHashMap::default();
        let height = self.series.height_of(&self.conjugacy.elements, k.generators());
        let fits = |order| could_be_maximal(order, k.order(), solvable) && k.order() / order > 2;
        for layer in self.layers().iter().filter(|layer| fits(layer.order)) {
            for &(m, _) in layer.non_normal.iter().filter(|(_, smaller)| smaller & !signature == 0)
            {
                // One that lay lower in the series would lie in a proper normal subgroup of K.
                if self.series.height_of(&self.conjugacy.elements, self.classes.generators(m))
                    != height
                {
                    continue;
                }
                let class = self.conjugacy.elements.class(self.classes.pivots(m)[0].element);
                let targets = targets.entry(class).or_insert_with(|| self.targets(k, class));
                self.embed(m, k, targets, found);
            }
        }
    }

    /// The elements of K in one class of the group, up to conjugacy in K.
    fn targets(&self, k: &Subgroup, class: u32) -> Vec<Target> {
        let a = &*self.a;
        let movers = a.movers(k.generators());
        let mut seen = FixedBitSet::with_capacity(a.order() as usize);
        let mut targets = Vec::new();
        for &element in k.elements().iter().filter(|&&x| self.conjugacy.elements.class(x) == class)
        {
            if !seen.contains(element.index()) {
                close_orbit(a, &mut vec![element], &movers, &mut seen);
                targets.push(Target { element, holders: Vec::new(), checked: 0 });
            }
        }
        targets
    }

    /// Records the conjugates of the representative of `class` that are maximal in K.
    fn embed(&mut self, class: ClassId, k: &Subgroup, targets: &mut [Target], found: &mut Found) {
        let (a, elements, generators) =
            (&*self.a, &mut self.conjugacy.elements, self.classes.generators(class));
        let scan = Scan::new(a, elements, generators, self.classes.pivots(class)[0]);
        for target in targets {
            let to_target = elements.conjugator(target.element);
            let mut from = 0;
            while let Some(place) = scan.find(from, to_target, &|x| k.contains(x)) {
                from = place + scan.stride;
                let embedding = scan.conjugator(a, to_target, place);
                let copy = a.conjugates(generators, a.conjugator(embedding));
                target.holders.extend(found.holding(a, target.element, target.checked));
                target.checked = found.listed.len();
                if target.holders.iter().any(|&place| found.holds(a, place, &copy)) {
                    continue;
                }
                // Maximal and not normal, so its own normaliser in K: one conjugate for each coset.
                self.scratch.regenerate(a, &copy);
                let transversal =
                    left_transversal(a, &self.scratch, &mut k.elements().iter().copied());
                found.list(a, self.scratch.clone(), &transversal);
                found.maximals.push(Maximal { class, embedding, transversal });
            }
        }
    }
}

/// Generators for each normal subgroup of prime index `p` in `k`: the hyperplanes of K/K′Kᵖ.
fn normal_subgroups_of_index(
    a: &Ops,
    p: u32,
    k: &Subgroup,
    span: &mut Subgroup,
) -> Vec<Vec<Element>> {
    let mut relators = a.commutators(k.generators(), k.generators());
    relators.extend(k.generators().iter().map(|&x| a.power(x, p)));
    span.regenerate(a, &relators);
    let movers = a.movers(k.generators());
    let mut next = 0;
    while let Some(&x) = span.generators().get(next) {
        movers.iter().for_each(|&g| _ = span.adjoin_in(a, a.conjugate(x, g)));
        next += 1;
    }
    // The last basis vector is not adjoined: that would list all of K for nothing.
    let mut fixed = span.generators().to_vec();
    let mut basis = Vec::new();
    let mut index = k.order() / span.order();
    for &x in k.generators() {
        if index > 1 && !span.contains(x) {
            basis.push(x);
            index /= p;
            _ = index > 1 && span.adjoin_in(a, x);
        }
    }
    // A hyperplane holds the vectors before its pivot, and each later one shifted by a multiple of the pivot.
    let mut hyperplanes = Vec::new();
    for (i, &pivot) in basis.iter().enumerate() {
        let later = &basis[i + 1..];
        for mut digits in 0..p.pow(later.len() as u32) {
            let mut hyperplane = fixed.clone();
            for &x in later {
                hyperplane.push(match digits % p {
                    0 => x,
                    multiple => a.mul(x, a.power(pivot, multiple)),
                });
                digits /= p;
            }
            hyperplanes.push(hyperplane);
        }
        fixed.push(pivot);
    }
    hyperplanes
}
