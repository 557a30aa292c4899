//! A generating set that is proved to be smallest.

use subgroup_engine::{Element, Random, Subgroup, factorise};

use crate::answer::{Answer, Fact};
use crate::calculation::{Calculation, Result};

/// Random sets that are tried before every set is. They affect speed, and never the size found.
const GUESSES: u32 = 30;

impl Calculation<'_> {
    /// Exact unless the limit on work is reached, and then the answer says so.
    pub(crate) async fn fewest_generators(&self, h: &Subgroup) -> Answer {
        let mut best = h.generators().to_vec();
        let is_proved = self.shorten(h, &mut best).await.is_ok();
        let mut value = self.set_text(&best);
        let mut name = "Generators needed";
        if !is_proved {
            value += " (the smallest found: there may be a smaller one)";
            name = "Generators needed, at most";
        }
        let facts = vec![Fact::new(name, best.len().to_string())];
        Answer { value, facts, elements: best, ..Answer::default() }
    }

    async fn shorten(&self, h: &Subgroup, best: &mut Vec<Element>) -> Result<()> {
        let mut lower_bound = if self.group.is_cyclic(h) { 1 } else { 2 };
        if best.len() > lower_bound {
            lower_bound = lower_bound.max(self.abelian_rank(h).await?);
        }
        while best.len() > lower_bound {
            let size = best.len() - 1;
            let mut found = self.guess(h, size).await?;
            if found.is_none() {
                found = self.try_every_set(h, size).await?;
            }
            let Some(smaller) = found else { break };
            *best = smaller;
        }
        Ok(())
    }

    /// The number of generators that H/H′ needs: the largest dimension of H/H′Hᵖ over the field of
    /// p elements.
    async fn abelian_rank(&self, h: &Subgroup) -> Result<usize> {
        let mut rank = 0;
        for (p, _) in factorise(h.order() / self.derived(h).await?.order()) {
            let index = h.order() / self.powers_and_commutators(h, p).await?.order();
            rank = rank.max(index.ilog(p));
        }
        Ok(rank as usize)
    }

    async fn guess(&self, h: &Subgroup, size: usize) -> Result<Option<Vec<Element>>> {
        let mut random = Random::default();
        for _ in 0..GUESSES {
            let guess: Vec<_> =
                (0..size).map(|_| self.group.random_element(h, &mut random)).collect();
            let span = self.generated(&guess).await?;
            if span == *h {
                return Ok(Some(span.generators().to_vec()));
            }
        }
        Ok(None)
    }

    /// A generating set of at most `size` elements, if there is one. A conjugate of such a set is
    /// another, so one first element from each conjugacy class is enough.
    async fn try_every_set(&self, h: &Subgroup, size: usize) -> Result<Option<Vec<Element>>> {
        self.reserve(h.order(), 2 * h.generators().len() as u32)?;
        for class in &self.group.conjugacy_classes_async(h, self.budget).await[1..] {
            let cyclic = self.generated(&class[..1]).await?;
            if let Some(generators) = self.extend(&cyclic, h, size - 1).await? {
                return Ok(Some(generators));
            }
        }
        Ok(None)
    }

    /// Adds at most `more` generators to `k` so as to reach `h`. One element of each coset xK is
    /// enough.
    async fn extend(
        &self,
        k: &Subgroup,
        h: &Subgroup,
        more: usize,
    ) -> Result<Option<Vec<Element>>> {
        if k == h {
            return Ok(Some(k.generators().to_vec()));
        }
        if more == 0 {
            return Ok(None);
        }
        let elements = k.elements_async(self.budget).await;
        let mut tried = self.element_set(elements)?;
        for &x in h.elements_async(self.budget).await {
            if tried.contains(x) {
                continue;
            }
            self.insert_coset(&mut tried, x, elements).await;
            let mut larger = k.clone();
            larger.adjoin(self.group, x);
            let larger = self.count_subgroup(larger).await?;
            if let Some(generators) = Box::pin(self.extend(&larger, h, more - 1)).await? {
                return Ok(Some(generators));
            }
        }
        Ok(None)
    }
}
