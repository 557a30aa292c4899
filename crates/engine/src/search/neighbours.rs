//! The subgroups directly below and above one subgroup.

use rustc_hash::FxHashSet;

use super::classes::{ClassId, Maximal};
use super::layers::{could_be_maximal, could_lie_in};
use super::members::Member;
use super::state::{Search, Status};
use crate::arithmetic::SubgroupChain;
use crate::backtrack::CosetSpace;
use crate::{Budget, Element, factorise, is_prime};

impl Search {
    /// How many maximal subgroups the representative K has in each class, ascending by class.
    /// `None` unless the search is complete.
    ///
    /// It costs a conjugacy test for each class of them under K. Unless K is nilpotent it may also
    /// test every class that might lie in K, and the result is remembered.
    ///
    /// # Panics
    ///
    /// If `id` is not among the [`class_ids`](Self::class_ids).
    pub fn maximal_classes(&mut self, id: ClassId) -> Option<Vec<(ClassId, u32)>> {
        Budget::finish(async |budget| self.maximal_classes_async(id, budget).await)
    }

    /// [`maximal_classes`](Self::maximal_classes), with pauses.
    pub async fn maximal_classes_async(
        &mut self,
        id: ClassId,
        budget: &Budget,
    ) -> Option<Vec<(ClassId, u32)>> {
        if self.status != Status::Complete {
            return None;
        }
        let maximals = self.maximals(id, budget).await;
        let mut counts: Vec<(ClassId, u32)> = maximals.iter().map(|m| (m.class, m.count)).collect();
        counts.sort_unstable();
        let total = |run: &[(ClassId, u32)]| (run[0].0, run.iter().map(|&(_, n)| n).sum());
        Some(counts.chunk_by(|a, b| a.0 == b.0).map(total).collect())
    }

    /// Every maximal subgroup of one subgroup, or the first `limit` of them. `None` unless the
    /// search is complete.
    ///
    /// It costs [`maximal_classes`](Self::maximal_classes), and for each subgroup in the result as
    /// much as a [`conjugator`](Self::conjugator).
    ///
    /// # Panics
    ///
    /// If `member` is not among the [`members`](Self::members).
    pub fn maximal_subgroups(&mut self, member: Member, limit: usize) -> Option<Vec<Member>> {
        Budget::finish(async |budget| self.maximal_subgroups_async(member, limit, budget).await)
    }

    /// [`maximal_subgroups`](Self::maximal_subgroups), with pauses.
    pub async fn maximal_subgroups_async(
        &mut self,
        member: Member,
        limit: usize,
        budget: &Budget,
    ) -> Option<Vec<Member>> {
        if self.status != Status::Complete {
            return None;
        }
        let maximals = self.maximals(member.class, budget).await;
        let g = self.member_conjugator(member, budget).await;
        let mut subgroups = Vec::new();
        for maximal in maximals.iter() {
            let wanted = (maximal.count as usize).min(limit - subgroups.len()) as u32;
            for t in self.conjugators_within(member.class, maximal, wanted, budget).await {
                let conjugator = self.arithmetic.mul(self.arithmetic.mul(g, t), maximal.embedding);
                subgroups.push(self.member_at(maximal.class, conjugator, budget).await);
                budget.checkpoint().await;
            }
        }
        Some(subgroups)
    }

    /// Elements of the representative of `id` that conjugate `maximal` to `count` distinct subgroups.
    async fn conjugators_within(
        &self,
        id: ClassId,
        maximal: &Maximal,
        count: u32,
        budget: &Budget,
    ) -> Vec<Element> {
        if count <= 1 {
            return vec![Element::IDENTITY; count as usize];
        }
        // It is maximal and not normal, so it is its own normaliser: one conjugate for each coset.
        let class = self.class(maximal.class);
        let embedding = self.arithmetic.conjugator(maximal.embedding);
        let generators = self.arithmetic.conjugates(class.generators, embedding);
        let m = SubgroupChain::of_order(&self.arithmetic, &generators, class.order);
        CosetSpace::new(m, self.classes.generators(id), count, budget).await.representatives
    }

    /// Every subgroup in which this one is maximal, or the first `limit` of them, smallest first.
    /// `None` unless the search is complete.
    ///
    /// It costs [`maximal_classes`](Self::maximal_classes) for each class that might contain this
    /// subgroup, and for each subgroup in the result a few [`conjugator`](Self::conjugator)s.
    ///
    /// # Panics
    ///
    /// If `member` is not among the [`members`](Self::members).
    pub fn minimal_overgroups(&mut self, member: Member, limit: usize) -> Option<Vec<Member>> {
        Budget::finish(async |budget| self.minimal_overgroups_async(member, limit, budget).await)
    }

    /// [`minimal_overgroups`](Self::minimal_overgroups), with pauses.
    pub async fn minimal_overgroups_async(
        &mut self,
        member: Member,
        limit: usize,
        budget: &Budget,
    ) -> Option<Vec<Member>> {
        if self.status != Status::Complete {
            return None;
        }
        let g = self.member_conjugator(member, budget).await;
        let normaliser = self.normaliser_async(member, budget).await;
        let mut overgroups = Vec::new();
        let mut seen = FxHashSet::default();
        for class in self.classes_that_may_cover(member.class, budget).await {
            let mut next = overgroups.len();
            // One overgroup for each way in which the member's class is maximal in this class.
            let maximals = self.maximals(class, budget).await;
            for maximal in maximals.iter().filter(|m| m.class == member.class) {
                let conjugator = self.arithmetic.mul(g, self.arithmetic.inverse(maximal.embedding));
                let overgroup = self.member_at(class, conjugator, budget).await;
                if seen.insert(overgroup) {
                    overgroups.push(overgroup);
                }
            }
            // The rest are their conjugates under the member's normaliser.
            while next < overgroups.len() && overgroups.len() < limit {
                let conjugator = self.member_conjugator(overgroups[next], budget).await;
                for &n in &normaliser {
                    let conjugator = self.arithmetic.mul(n, conjugator);
                    let overgroup = self.member_at(class, conjugator, budget).await;
                    if seen.insert(overgroup) {
                        overgroups.push(overgroup);
                    }
                    budget.checkpoint().await;
                }
                next += 1;
            }
            if overgroups.len() >= limit {
                break;
            }
        }
        overgroups.truncate(limit);
        Some(overgroups)
    }

    /// The classes that order and signature allow to have this one as maximal, smallest first.
    async fn classes_that_may_cover(&mut self, id: ClassId, budget: &Budget) -> Vec<ClassId> {
        let layers = self.layers(budget).await;
        let order = self.class(id).order;
        let signature = self.layers.signatures[id.index()];
        // A group with an abelian maximal subgroup is solvable (Herstein, 1958).
        let generators = self.class(id).generators;
        let is_abelian = self.arithmetic.commutators(generators, generators).is_empty();
        let mut classes = Vec::new();
        for layer in layers.iter().rev() {
            if !could_be_maximal(order, layer.order, false) {
                continue;
            }
            let is_p_group = factorise(layer.order).len() == 1;
            let may_be_solvable = could_be_maximal(order, layer.order, true)
                && (!is_p_group || is_prime(layer.order / order));
            for &(class, larger) in &layer.classes {
                let solvable = self.classes.record(class).solvable;
                let may_cover = if solvable { may_be_solvable } else { !is_abelian };
                if may_cover && could_lie_in(signature, larger) {
                    classes.push(class);
                }
            }
            budget.spend(layer.classes.len() as u64).await;
        }
        classes
    }
}
