//! How large a group may be.

use std::fmt;

/// The largest order of a group.
pub const MAX_ORDER: u32 = 500_000_000;
/// Past this order the engine makes no array as long as the group, unless it is asked for one.
pub(crate) const MAX_LISTED_ORDER: u32 = 12_000_000;
/// The most points that a group may act on.
pub const MAX_DEGREE: u32 = 100_000;

/// Why generators were refused.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TooLarge {
    /// Past [`MAX_ORDER`], with the exact order where that was cheap to find.
    Order(Option<u128>),
    /// Past [`MAX_DEGREE`].
    Degree(u32),
}

impl fmt::Display for TooLarge {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Order(Some(order)) => write!(f, "order {order} is past the limit of {MAX_ORDER}"),
            Self::Order(None) => write!(f, "the order is past the limit of {MAX_ORDER}"),
            Self::Degree(degree) => write!(f, "{degree} points are past the limit of {MAX_DEGREE}"),
        }
    }
}

impl std::error::Error for TooLarge {}
