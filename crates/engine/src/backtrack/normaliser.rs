//! N(K), by the orbit and stabiliser of one element of K, or from its cosets if those are fewer.

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::conjugacy::{Candidate, Conjugacy};
use super::cosets::{CosetSpace, normaliser_by_cosets};
use super::element_class::ElementClass;
use super::pivot::Pivot;
use super::recogniser::{Method, Recogniser};
use crate::arithmetic::{Conjugator, SubgroupChain};
use crate::{Budget, Element};

/// Further classes of one kind are made afresh when they are needed, rather than tested in turn.
const MAX_CLASSES_OF_A_KIND: usize = 16;
/// A smaller centraliser is searched faster than a stabiliser in it is found.
const MIN_ORDER_FOR_SYMMETRY: u32 = 32;

pub(crate) struct Normaliser {
    /// With K, these generate N(K).
    pub generators: Vec<Element>,
    pub order: u32,
    pub recogniser: Recogniser,
}

impl Conjugacy {
    /// The normaliser of any subgroup.
    pub(crate) async fn normaliser_chain(
        &mut self,
        k: &SubgroupChain,
        budget: &Budget,
    ) -> SubgroupChain {
        if self.is_normal(k) {
            return self.group.clone();
        }
        if !self.lists(k.order()) {
            return normaliser_by_cosets(&self.group, k, budget).await;
        }
        let k = self.candidate(k.clone(), budget).await;
        let Normaliser { generators, order, .. } = self.normaliser_by_pivots(&k, budget).await;
        k.chain.extended(&generators, order)
    }

    /// The normaliser of `k`, which is not normal.
    pub(crate) async fn normaliser(&mut self, k: &Candidate, budget: &Budget) -> Normaliser {
        if self.lists(k.chain.order()) {
            return self.normaliser_by_pivots(k, budget).await;
        }
        let n = normaliser_by_cosets(&self.group, &k.chain, budget).await;
        let generators = n.generators[k.chain.generators.len()..].to_vec();
        let order = n.order();
        let length = self.group.order() / order;
        let cosets = CosetSpace::new(n, &self.group.generators, length, budget).await;
        let conjugators = self.group.arithmetic.conjugators(&cosets.representatives);
        Normaliser { generators, order, recogniser: Recogniser(Method::Conjugates(conjugators)) }
    }

    async fn normaliser_by_pivots(&mut self, k: &Candidate, budget: &Budget) -> Normaliser {
        let arithmetic = &*k.chain.arithmetic;
        let (first, kind) = self.cheapest_pivot(k, budget).await;
        let (class, to_pivot) = self.class_of(first, kind, budget).await;
        let mut pivot = Pivot::new(&class, k.target(to_pivot));
        let (mut generators, stabiliser_order) =
            pivot.find_stabiliser(&class, k.target(to_pivot), budget).await;
        generators.retain(|&g| !k.chain.contains(g));
        let mut pivots = vec![pivot];

        let mut seen = FxHashSet::from_iter([first]);
        let mut conjugators =
            arithmetic.conjugators(&[&k.chain.generators[..], &generators].concat());
        let mut orbit = vec![first];
        arithmetic.close_orbit(&mut orbit, &conjugators, |x| seen.insert(x), budget).await;
        for x in k.listing.elements_of_kind(kind) {
            if seen.contains(&x) {
                continue;
            }
            if let Some(to_target) = class.conjugator(x, budget).await {
                let target = k.target(to_target);
                if let Some(g) = pivots[0].conjugator_onto(&class, target, budget).await {
                    // x is in the first pivot's orbit, by a new generator of N(K).
                    generators.push(g);
                    conjugators.push(arithmetic.conjugator(g));
                    arithmetic
                        .close_orbit(&mut orbit, &conjugators, |x| seen.insert(x), budget)
                        .await;
                    continue;
                }
                let mut pivot = Pivot::new(&class, target);
                if class.centraliser_order() >= MIN_ORDER_FOR_SYMMETRY {
                    pivot.find_stabiliser(&class, target, budget).await;
                }
                pivots.push(pivot);
            }
            seen.insert(x);
            arithmetic.close_orbit(&mut vec![x], &conjugators, |x| seen.insert(x), budget).await;
        }
        // The later generators move more points, and so make more of the others redundant.
        generators.reverse();
        let order = orbit.len() as u32 * stabiliser_order;
        let recogniser = Recogniser(Method::Pivots { kind, class, pivots });
        Normaliser { generators, order, recogniser }
    }

    /// An element of `k`, with its kind, of the kind that leaves the fewest conjugators to try.
    async fn cheapest_pivot(&mut self, k: &Candidate, budget: &Budget) -> (Element, u32) {
        let mut positions = FxHashMap::default();
        let mut counts: Vec<(Element, u32, u64)> = Vec::new();
        for (&x, &kind) in k.listing.elements.iter().zip(&k.listing.kinds).skip(1) {
            let position = *positions.entry(kind).or_insert(counts.len());
            if position == counts.len() {
                counts.push((x, kind, 0));
            }
            counts[position].2 += 1;
        }
        budget.spend(k.listing.elements.len() as u64).await;
        let mut cheapest = (u64::MAX, Element::IDENTITY, 0);
        for (x, kind, count) in counts {
            // Classes of one kind mostly have one size, so the first that was met is a fair guide.
            if !self.classes.contains_key(&kind) {
                self.class_of(x, kind, budget).await;
            }
            let cost = count * u64::from(self.classes[&kind][0].centraliser_order());
            cheapest = cheapest.min((cost, x, kind));
        }
        (cheapest.1, cheapest.2)
    }

    /// The class of `x`, with a conjugator that carries its representative to `x`.
    async fn class_of(
        &mut self,
        x: Element,
        kind: u32,
        budget: &Budget,
    ) -> (Rc<ElementClass>, Conjugator) {
        for class in self.classes.get(&kind).into_iter().flatten() {
            if let Some(conjugator) = class.conjugator(x, budget).await {
                return (class.clone(), conjugator);
            }
        }
        let class = Rc::new(ElementClass::new(&self.group, x, budget).await);
        // Searched for, so that a step that is dropped and repeated gets the same conjugator.
        let conjugator = class.conjugator(x, budget).await.expect("x is the representative");
        self.bytes += class.bytes();
        let known = self.classes.entry(kind).or_default();
        if known.len() < MAX_CLASSES_OF_A_KIND {
            known.push(class.clone());
        }
        (class, conjugator)
    }
}
