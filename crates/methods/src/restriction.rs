//! What a search can be asked to look for.

/// Which subgroups are wanted. The default is all of them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Restriction {
    /// `subsets` tries this size only. The others drop a subgroup whose order does not divide it.
    pub order: Option<u32>,
    /// `subsets` tests what it finds. The others put in the conjugates of each generator too.
    pub normal_only: bool,
}

impl Restriction {
    /// Whether a search that generates subgroups keeps such a one, as a result or as a stepping
    /// stone.
    pub fn keeps(self, order: u32, normal: bool) -> bool {
        self.order.is_none_or(|wanted| wanted.is_multiple_of(order))
            && (normal || !self.normal_only)
    }

    /// The order of the largest subgroup wanted, unless Lagrange's theorem rules out every one.
    pub(crate) fn ceiling(self, group_order: u32) -> Option<u32> {
        Some(self.order.unwrap_or(group_order)).filter(|&order| group_order.is_multiple_of(order))
    }

    /// Whether a subgroup of order `k` could be wanted.
    pub(crate) fn allows(self, k: u32, group_order: u32) -> bool {
        self.order.is_none_or(|wanted| wanted == k) && group_order.is_multiple_of(k)
    }
}
