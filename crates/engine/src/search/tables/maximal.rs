//! The maximal subgroups of a class representative K, once every class is known.
//!
//! The normal ones are the kernels of the maps onto groups of prime order. For the others, each
//! smaller class is conjugated into K in every way, largest first, and a copy is maximal if no
//! maximal subgroup found earlier contains it.

use std::collections::hash_map::Entry;

use fixedbitset::FixedBitSet;
use rustc_hash::FxHashMap;

use super::Tables;
use super::scan::Scan;
use super::transversal::left_transversal;
use crate::arithmetic::{Arithmetic, Conjugator};
use crate::budget::BATCH;
use crate::listed::ListedSubgroup;
use crate::search::classes::{ClassId, Classes, Maximal};
use crate::search::hyperplanes::hyperplanes_by_listing;
use crate::search::layers::{Layer, could_be_maximal, could_lie_in};
use crate::{Budget, Element, factorise};

/// The maximal subgroups of K found so far, in a form for testing containment.
#[derive(Default)]
struct KnownMaximals {
    /// One subgroup M from each class under conjugacy in K.
    listed: Vec<ListedSubgroup>,
    /// Every maximal subgroup, as the position of its M and an element that conjugates it to M.
    conjugates: Vec<(usize, Conjugator)>,
}

impl KnownMaximals {
    fn push(&mut self, arithmetic: &dyn Arithmetic, m: &ListedSubgroup, transversal: &[Element]) {
        let back_to_m = |&t| (self.listed.len(), arithmetic.conjugator(t).inverted());
        self.conjugates.extend(transversal.iter().map(back_to_m));
        self.listed.push(m.clone());
    }

    fn contains(&self, arithmetic: &dyn Arithmetic, conjugate: usize, xs: &[Element]) -> bool {
        let (m, back_to_m) = self.conjugates[conjugate];
        xs.iter().rev().all(|&x| self.listed[m].contains(arithmetic.conjugate(x, back_to_m)))
    }
}

/// An element of K to carry pivots to, with the known maximal subgroups that contain it.
struct Target {
    element: Element,
    /// Positions in `KnownMaximals::conjugates`.
    containing: Vec<usize>,
    /// How many of those conjugates have been tested.
    tested: usize,
}

impl Tables {
    /// Those of the representative of `id`. `layers` are needed unless that is nilpotent, so
    /// without them the result is then `None`.
    pub(in crate::search) async fn maximals(
        &mut self,
        classes: &Classes,
        layers: Option<&[Layer]>,
        id: ClassId,
        budget: &Budget,
    ) -> Option<Vec<Maximal>> {
        let arithmetic = &*self.arithmetic.clone();
        let mut k = ListedSubgroup::trivial(arithmetic.order());
        k.regenerate(arithmetic, classes.generators(id), budget).await;
        let primes = factorise(k.order());
        let is_nilpotent = self.is_nilpotent(&k, &primes, budget).await;
        let layers = if is_nilpotent { &[] } else { layers? };
        let mut maximals = Vec::new();
        let mut known = KnownMaximals::default();
        for (p, _) in primes {
            let scratch = &mut self.scratch;
            for generators in hyperplanes_by_listing(arithmetic, p, &k, scratch, budget).await {
                let found = self.identify(classes, &generators, budget).await;
                let (class, embedding) = found.expect("the search is complete");
                maximals.push(Maximal { class, embedding, count: 1 });
                if !is_nilpotent {
                    known.push(arithmetic, &self.scratch, &[Element::IDENTITY]);
                }
            }
        }
        // In a nilpotent group every maximal subgroup is normal.
        if !is_nilpotent {
            let solvable = classes.record(id).solvable;
            let others =
                self.non_normal_maximals(classes, layers, &k, solvable, &mut known, budget);
            maximals.extend(others.await);
        }
        Some(maximals)
    }

    /// K is nilpotent if, for each p, it has no more p-elements than fit in one Sylow p-subgroup.
    async fn is_nilpotent(
        &self,
        k: &ListedSubgroup,
        primes: &[(u32, u32)],
        budget: &Budget,
    ) -> bool {
        if primes.len() < 2 {
            return true;
        }
        for &(p, exponent) in primes {
            let sylow_order = p.pow(exponent);
            let mut p_elements = 0;
            for &x in k.elements() {
                if sylow_order.is_multiple_of(self.conjugacy.elements.of(x).order) {
                    p_elements += 1;
                }
                if p_elements > sylow_order {
                    return false;
                }
                budget.spend(1).await;
            }
        }
        true
    }

    async fn non_normal_maximals(
        &mut self,
        classes: &Classes,
        layers: &[Layer],
        k: &ListedSubgroup,
        solvable: bool,
        known: &mut KnownMaximals,
        budget: &Budget,
    ) -> Vec<Maximal> {
        let signature = self.conjugacy.elements.signature(k.elements(), budget).await;
        let height = self.height_of(k.generators());
        let mut targets_by_class: FxHashMap<u32, Vec<Target>> = FxHashMap::default();
        let mut maximals = Vec::new();
        for layer in layers {
            if !could_be_maximal(layer.order, k.order(), solvable) || k.order() / layer.order == 2 {
                continue;
            }
            budget.spend(layer.non_normal.len() as u64).await;
            for &(m, _) in layer.non_normal.iter().filter(|&&(_, m)| could_lie_in(m, signature)) {
                let elements = &self.conjugacy.elements;
                // One that lay lower in the series would lie in a proper normal subgroup of K.
                if self.height_of(classes.generators(m)) != height {
                    continue;
                }
                let class = elements.class(classes.pivots(m)[0].element);
                let targets = match targets_by_class.entry(class) {
                    Entry::Occupied(entry) => entry.into_mut(),
                    Entry::Vacant(entry) => entry.insert(self.targets(k, class, budget).await),
                };
                maximals.extend(self.maximal_copies(classes, m, k, targets, known, budget).await);
            }
        }
        maximals
    }

    /// The elements of K in one class of the group, up to conjugacy in K.
    async fn targets(&self, k: &ListedSubgroup, class: u32, budget: &Budget) -> Vec<Target> {
        let conjugators = self.arithmetic.conjugators(k.generators());
        let mut seen = FixedBitSet::with_capacity(self.arithmetic.order() as usize);
        let mut is_new = |x: Element| !seen.put(x.index());
        let mut targets = Vec::new();
        for batch in k.elements().chunks(BATCH) {
            for &element in batch.iter().filter(|&&x| self.conjugacy.elements.class(x) == class) {
                if is_new(element) {
                    let orbit = &mut vec![element];
                    self.arithmetic.close_orbit(orbit, &conjugators, &mut is_new, budget).await;
                    targets.push(Target { element, containing: Vec::new(), tested: 0 });
                }
            }
            budget.spend(batch.len() as u64).await;
        }
        targets
    }

    /// The conjugates of the representative of `class` that are maximal in K, up to conjugacy in K.
    async fn maximal_copies(
        &mut self,
        classes: &Classes,
        class: ClassId,
        k: &ListedSubgroup,
        targets: &mut [Target],
        known: &mut KnownMaximals,
        budget: &Budget,
    ) -> Vec<Maximal> {
        let arithmetic = &*self.arithmetic;
        let elements = &mut self.conjugacy.elements;
        let generators = classes.generators(class);
        let pivot = classes.pivots(class)[0];
        let scan = Scan::new(arithmetic, elements, generators, pivot, budget).await;
        let mut maximals = Vec::new();
        for target in targets {
            let to_target = elements.conjugator(target.element);
            let mut from = 0;
            while let Some(position) = scan.find(from, to_target, |x| k.contains(x), budget).await {
                from = position + scan.stride;
                let embedding = scan.conjugator(arithmetic, to_target, position);
                let copy = arithmetic.conjugates(generators, arithmetic.conjugator(embedding));
                while target.tested < known.conjugates.len() {
                    if known.contains(arithmetic, target.tested, &[target.element]) {
                        target.containing.push(target.tested);
                    }
                    target.tested += 1;
                    budget.checkpoint().await;
                }
                if target.containing.iter().any(|&m| known.contains(arithmetic, m, &copy)) {
                    continue;
                }
                // Maximal and not normal, so its own normaliser in K: one conjugate for each coset.
                self.scratch.regenerate(arithmetic, &copy, budget).await;
                let m = self.scratch.elements();
                let order = k.order() as usize;
                let transversal =
                    left_transversal(arithmetic, m, order, |i| k.elements()[i], budget).await;
                known.push(arithmetic, &self.scratch, &transversal);
                maximals.push(Maximal { class, embedding, count: transversal.len() as u32 });
            }
        }
        maximals
    }
}
