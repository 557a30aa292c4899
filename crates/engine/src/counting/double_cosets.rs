//! Double cosets.

use fixedbitset::FixedBitSet;

use crate::limit_error::check_order;
use crate::{Budget, Element, Group, LimitError, Side, Subgroup};

impl Group {
    /// The double cosets `HgK`, each as its first element in `elements` and its size. `elements`
    /// lists the whole group, or some other union of double cosets. Linear in its length.
    ///
    /// # Errors
    ///
    /// If the group has more than 12,000,000 elements.
    ///
    /// # Panics
    ///
    /// If `elements` meets a double coset but misses one of the cosets `gK` in it.
    pub async fn double_cosets(
        &self,
        h: &Subgroup,
        k: &Subgroup,
        elements: &[Element],
        budget: &Budget,
    ) -> Result<Vec<(Element, u32)>, LimitError> {
        check_order(self)?;
        // A double coset is an orbit of H on the cosets gK.
        let cosets = self.cosets_async(k, Side::Left, elements, budget).await;
        let mut seen = FixedBitSet::with_capacity(cosets.representatives().len());
        let mut double_cosets = Vec::new();
        for (number, &first) in cosets.representatives().iter().enumerate() {
            budget.spend(1).await;
            if seen.put(number) {
                continue;
            }
            let mut pending = vec![first];
            let mut size = 0;
            while let Some(g) = pending.pop() {
                size += k.order();
                for &s in h.generators() {
                    let product = self.mul(s, g);
                    if !seen.put(cosets.number(product)) {
                        pending.push(product);
                    }
                }
                budget.checkpoint().await;
            }
            double_cosets.push((first, size));
        }
        Ok(double_cosets)
    }
}
