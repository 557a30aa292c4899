//! The limits on input. They count bytes and steps, never time, so that a text is taken or refused
//! alike on every device.

use subgroup_engine::{MAX_DEGREE, MAX_ORDER, TooLarge};

use crate::Refusal;
use crate::text::with_commas;

/// The largest file or pasted table.
pub const MAX_FILE_BYTES: usize = 16_000_000;
/// The longest text that is not a table.
pub(crate) const MAX_TEXT_BYTES: usize = 2_000_000;
/// How deep brackets, definitions, subgroups and quotients may lie within each other.
pub(crate) const MAX_NESTING: usize = 40;
pub(crate) const MAX_TABLE_ORDER: usize = 1024;
/// The longest label in a table, in bytes.
pub(crate) const MAX_LABEL_BYTES: usize = 400;
pub(crate) const MAX_COSETS: usize = 2_000_000;
/// The most generators of a presentation, and the most rows of a matrix.
pub(crate) const MAX_RANK: usize = 64;
/// The elementary steps that one reading may take.
const MAX_STEPS: u64 = 80_000_000;

/// Why a group that was understood could not be built.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Limit {
    /// With the order, where it is known.
    Order(Option<u128>),
    Points,
    Cosets,
    Steps,
}

impl Limit {
    /// Passes a group before it is built. An `order` of `None` has overflowed.
    pub(crate) fn check(order: Option<u128>, degree: u64) -> Result<(), Self> {
        match order {
            Some(order) if order <= MAX_ORDER.into() && degree <= MAX_DEGREE.into() => Ok(()),
            Some(order) if order <= MAX_ORDER.into() => Err(Self::Points),
            _ => Err(Self::Order(order)),
        }
    }
}

impl From<TooLarge> for Limit {
    fn from(reason: TooLarge) -> Self {
        match reason {
            TooLarge::Order(order) => Self::Order(order),
            TooLarge::Degree(_) => Self::Points,
        }
    }
}

impl From<Limit> for Refusal {
    fn from(limit: Limit) -> Self {
        let (orders, points) = (with_commas(MAX_ORDER as usize), with_commas(MAX_DEGREE as usize));
        Self::new(match limit {
            Limit::Order(Some(order)) => {
                format!("The order {order} is past the limit of {orders}.")
            }
            Limit::Order(None) => format!("The order is past the limit of {orders}."),
            Limit::Points => {
                format!("As permutations, this group is past the limit of {points} points.")
            }
            Limit::Cosets => format!(
                "This group is infinite, or larger than the limit for presentations: its cosets could not be \
                 enumerated. The limit is order {points}, and less when the relations are hard."
            ),
            Limit::Steps => {
                "Working this out is past the limit on steps. Try fewer or shorter generators."
                    .into()
            }
        })
    }
}

/// The steps that a reading has left.
pub(crate) struct Budget(u64);

impl Default for Budget {
    fn default() -> Self {
        Self(MAX_STEPS)
    }
}

impl Budget {
    pub(crate) fn spend(&mut self, steps: usize) -> Result<(), Limit> {
        self.0 = self.0.saturating_sub(steps as u64);
        if self.0 == 0 { Err(Limit::Steps) } else { Ok(()) }
    }
}

pub(crate) fn check_file_size(bytes: usize) -> Result<(), Refusal> {
    check_size("file or text", bytes, MAX_FILE_BYTES)
}

pub(crate) fn check_size(what: &str, bytes: usize, limit: usize) -> Result<(), Refusal> {
    if bytes <= limit {
        return Ok(());
    }
    Err(Refusal::new(format!("This {what} is past the limit of {} bytes.", with_commas(limit))))
}

pub(crate) fn too_deep() -> String {
    format!("This is nested past the limit of {MAX_NESTING} levels.")
}
