//! The engine's constructions, each paid for in products.

use subgroup_engine::{Element, Subgroup};

use crate::calculation::{Calculation, Result};

impl Calculation<'_> {
    pub(crate) fn normaliser(&self, h: &Subgroup) -> Result<Subgroup> {
        if self.group.is_normal(h, self.whole()) {
            return self.copy(self.whole());
        }
        self.spend(self.group.order(), 3)?;
        Ok(self.group.normaliser(h, self.whole()))
    }

    pub(crate) fn centraliser(&self, elements: &[Element]) -> Result<Subgroup> {
        // A few generators stand for a large set.
        let span = (elements.len() > 8).then(|| self.generated(elements)).transpose()?;
        self.spend(self.group.order(), 3)?;
        Ok(self
            .group
            .centraliser(span.as_ref().map_or(elements, Subgroup::generators), self.whole()))
    }

    pub(crate) fn centre(&self, h: &Subgroup) -> Result<Subgroup> {
        if self.group.is_abelian(h) {
            return self.copy(h);
        }
        self.spend(h.order(), 3)?;
        self.paid(self.group.centre(h))
    }

    pub(crate) fn core(&self, h: &Subgroup) -> Result<Subgroup> {
        if self.group.is_normal(h, self.whole()) {
            return self.copy(h);
        }
        self.spend(h.order(), 6)?;
        self.paid(self.group.core(h, self.whole()))
    }

    pub(crate) fn normal_closure(&self, elements: &[Element]) -> Result<Subgroup> {
        self.afford_subgroup_of(self.whole())?;
        self.paid(self.group.normal_closure(elements, self.whole()))
    }

    pub(crate) fn derived(&self, h: &Subgroup) -> Result<Subgroup> {
        self.afford_subgroup_of(h)?;
        self.paid(self.group.derived_subgroup(h))
    }

    /// Refuses at once what would probably be refused only after the work.
    fn afford_subgroup_of(&self, h: &Subgroup) -> Result<()> {
        self.spend(h.order() / 2, 1)
    }

    fn copy(&self, h: &Subgroup) -> Result<Subgroup> {
        self.spend(self.group.order() / 64, 1)?;
        Ok(h.clone())
    }
}
