//! The limits on input. They count bytes and steps, never time, so that a text is taken or refused
//! alike on every device.

use subgroup_constructions::Limit;
use subgroup_engine::{MAX_DEGREE, MAX_ORDER};
use subgroup_text::with_commas;

use crate::refusal::Refusal;

/// The largest file or pasted table.
pub const MAX_FILE_BYTES: usize = 16_000_000;
/// The longest text that is not a table.
pub(crate) const MAX_TEXT_BYTES: usize = 2_000_000;
/// How deep brackets, definitions, subgroups and quotients may lie within each other.
pub(crate) const MAX_NESTING: usize = 40;
/// The largest group whose elements are listed, to number them or to find cosets.
pub(crate) const MAX_LISTED: u32 = 12_000_000;
pub(crate) const MAX_TABLE_ORDER: usize = 1024;
/// The longest label in a table, in bytes.
pub(crate) const MAX_LABEL_BYTES: usize = 400;

impl From<Limit> for Refusal {
    fn from(limit: Limit) -> Self {
        let orders = with_commas(MAX_ORDER);
        let points = with_commas(MAX_DEGREE);
        Self::new(match limit {
            Limit::Order(Some(order)) => {
                format!("The order {order} is past the limit of {orders}.")
            }
            Limit::Order(None) => format!("The order is past the limit of {orders}."),
            Limit::Points => {
                format!("As permutations, this group is past the limit of {points} points.")
            }
            Limit::Cosets => format!(
                "This group is infinite, or larger than the limit for presentations: its cosets \
                 could not be enumerated. The limit is order {points}, and less when the relations \
                 are hard."
            ),
            Limit::Steps => {
                "Working this out is past the limit on steps. Try fewer or shorter generators."
                    .into()
            }
        })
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
