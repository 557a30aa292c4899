//! The engine's constructions, each counted against the limit on work.

use subgroup_engine::{Element, Subgroup};

use crate::calculation::{Calculation, Result, cost_of_subgroup};

/// A larger set is replaced by generators of its span before its centraliser is sought.
const MAX_CENTRALISED: usize = 8;

impl Calculation<'_> {
    pub(crate) async fn normaliser(&self, h: &Subgroup, within: &Subgroup) -> Result<Subgroup> {
        if self.group.is_normal(h, within) {
            return Ok(within.clone());
        }
        // In a large group the engine lists H or its cosets, whichever are fewer.
        self.reserve(cost_of_subgroup(within) + h.order().min(self.index(h)), 3)?;
        Ok(self.group.normaliser_async(h, within, self.budget).await)
    }

    pub(crate) async fn centraliser(
        &self,
        elements: &[Element],
        within: &Subgroup,
    ) -> Result<Subgroup> {
        let mut generators = elements.to_vec();
        if elements.len() > MAX_CENTRALISED {
            generators = self.generated(elements).await?.generators().to_vec();
        }
        self.reserve(cost_of_subgroup(within), 3)?;
        Ok(self.group.centraliser_async(&generators, within, self.budget).await)
    }

    pub(crate) async fn centre(&self, h: &Subgroup) -> Result<Subgroup> {
        if self.group.is_abelian(h) {
            return Ok(h.clone());
        }
        self.reserve(cost_of_subgroup(h), 3)?;
        self.count_subgroup(self.group.centre_async(h, self.budget).await).await
    }

    pub(crate) async fn core(&self, h: &Subgroup) -> Result<Subgroup> {
        if self.group.is_normal(h, &self.whole) {
            return Ok(h.clone());
        }
        self.reserve(cost_of_subgroup(h), 6)?;
        self.count_subgroup(self.group.core_async(h, &self.whole, self.budget).await).await
    }

    pub(crate) async fn normal_closure(&self, elements: &[Element]) -> Result<Subgroup> {
        self.reserve(cost_of_subgroup(&self.whole), 1)?;
        let mut span = Subgroup::trivial(self.group);
        for &x in elements {
            span.adjoin(self.group, x);
            self.budget.checkpoint().await;
        }
        self.count_subgroup(self.group.normal_closure(span.generators(), &self.whole)).await
    }

    pub(crate) async fn derived(&self, h: &Subgroup) -> Result<Subgroup> {
        self.reserve(cost_of_subgroup(h), 1)?;
        self.count_subgroup(self.group.derived_subgroup(h)).await
    }
}
