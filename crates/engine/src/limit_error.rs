//! The limits on maps, actions and marks, which keep a table with an entry for each element.

use std::fmt;

use crate::Group;
use crate::limits::MAX_LISTED_ORDER;

const MAX_WORK: u64 = 100_000_000;

/// Why a question was not answered. Each number is the limit that was passed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum LimitError {
    /// A group or subgroup has more elements than this.
    Order(u32),
    /// An action would have more objects than this.
    Points(u32),
    /// There are more classes of subgroups than this.
    Classes(u32),
    /// There are more subgroups than this.
    Subgroups(u64),
    /// There are more colourings than this to sort into orbits.
    Colourings(u32),
    /// The answer needs more products than this.
    Work(u64),
    /// It needs every class of subgroups, and the search is not complete.
    IncompleteSearch,
}

impl fmt::Display for LimitError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Order(limit) => write!(f, "the order is past the limit of {limit}"),
            Self::Points(limit) => write!(f, "the action is past the limit of {limit} objects"),
            Self::Classes(limit) => write!(f, "the group is past the limit of {limit} classes"),
            Self::Subgroups(limit) => write!(f, "the group is past the limit of {limit} subgroups"),
            Self::Colourings(limit) => write!(f, "this is past the limit of {limit} colourings"),
            Self::Work(limit) => write!(f, "the work is past the limit of {limit} products"),
            Self::IncompleteSearch => write!(f, "the search for subgroups is not complete"),
        }
    }
}

impl std::error::Error for LimitError {}

/// Passes a group that is small enough for a table of its elements.
pub(crate) fn check_order(group: &Group) -> Result<(), LimitError> {
    if group.order() > MAX_LISTED_ORDER {
        return Err(LimitError::Order(MAX_LISTED_ORDER));
    }
    Ok(())
}

/// The products that one computation has used. `Budget::work_done` would also count whatever else
/// ran while it was paused.
#[derive(Default)]
pub(crate) struct WorkMeter(u64);

impl WorkMeter {
    pub(crate) fn add(&mut self, products: u64) -> Result<(), LimitError> {
        self.0 = self.0.saturating_add(products);
        if self.0 > MAX_WORK {
            return Err(LimitError::Work(MAX_WORK));
        }
        Ok(())
    }
}
