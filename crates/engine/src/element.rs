//! The number that stands for an element.

/// An element of one particular [`Group`](crate::Group). The numbering is deterministic, but has
/// no meaning for people.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Element(pub(crate) u32);

impl Element {
    /// The identity of every group, which has index 0.
    pub const IDENTITY: Self = Self(0);

    /// A number below the group's order, for indexing tables.
    #[inline(always)]
    pub fn index(self) -> usize {
        self.0 as usize
    }

    /// The element with this [`index`](Self::index). That it is below the order is not checked.
    pub fn from_index(index: usize) -> Self {
        Self(index as u32)
    }
}
