//! Decides whether a subgroup K is conjugate to a known one, H.
//!
//! If their elements are listed, one element of K is the target of a search from each `pivot` of H.
//! Otherwise they have few conjugates, and each is tried.

use std::rc::Rc;

use super::conjugacy::Candidate;
use super::element_class::ElementClass;
use super::pivot::Pivot;
use crate::arithmetic::Conjugator;
use crate::{Budget, Element};

/// What a subgroup H that is not normal keeps, so that its conjugates can be recognised.
pub(crate) struct Recogniser(pub(super) Method);

pub(super) enum Method {
    /// These conjugate H to each member of its class.
    Conjugates(Vec<Conjugator>),
    /// One pivot from each orbit of N(H) on the elements of H in one class.
    Pivots { kind: u32, class: Rc<ElementClass>, pivots: Vec<Pivot> },
}

impl Recogniser {
    /// Conjugates H, which `generators` generate, onto `k`, which has the same order.
    pub(crate) async fn conjugator_onto(
        &self,
        generators: &[Element],
        k: &Candidate,
        budget: &Budget,
    ) -> Option<Element> {
        if let Method::Conjugates(conjugators) = &self.0 {
            for &g in conjugators {
                if k.chain.contains_conjugates(generators, g) {
                    return Some(g.g);
                }
                budget.checkpoint().await;
            }
            return None;
        }
        // If K is a conjugate, then any one target is the image of some pivot.
        let to_target = self.find_target(k, budget).await?;
        for position in 0..self.pivots().len() {
            if let Some(g) = self.conjugator_by_pivot(position, k, to_target, budget).await {
                return Some(g);
            }
        }
        None
    }

    /// The class of its pivots, if it has any.
    pub(crate) fn pivot_class(&self) -> Option<&ElementClass> {
        match &self.0 {
            Method::Conjugates(_) => None,
            Method::Pivots { class, .. } => Some(class),
        }
    }

    pub(crate) fn pivots(&self) -> &[Pivot] {
        match &self.0 {
            Method::Conjugates(_) => &[],
            Method::Pivots { pivots, .. } => pivots,
        }
    }

    /// Carries the representative of the pivots' class into `k`.
    pub(crate) async fn find_target(&self, k: &Candidate, budget: &Budget) -> Option<Conjugator> {
        let Method::Pivots { kind, class, .. } = &self.0 else { return None };
        for x in k.listing.elements_of_kind(*kind) {
            if let Some(to_target) = class.conjugator(x, budget).await {
                return Some(to_target);
            }
        }
        None
    }

    /// Conjugates H onto `k`, and one pivot to the target.
    pub(crate) async fn conjugator_by_pivot(
        &self,
        position: usize,
        k: &Candidate,
        to_target: Conjugator,
        budget: &Budget,
    ) -> Option<Element> {
        let pivot = &self.pivots()[position];
        pivot.conjugator_onto(self.pivot_class()?, k.target(to_target), budget).await
    }

    pub(crate) fn bytes(&self) -> usize {
        match &self.0 {
            Method::Conjugates(conjugators) => size_of_val(&conjugators[..]),
            Method::Pivots { pivots, .. } => pivots.iter().map(Pivot::bytes).sum(),
        }
    }
}
