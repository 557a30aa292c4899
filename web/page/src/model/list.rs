//! Scrolling and moving through the list of subgroups, of which only a few rows are ever fetched.

use subgroup_workbench::{Row, Rows, SubgroupId};

/// In pixels. The style sheet has it too.
pub(crate) const ROW_HEIGHT: f64 = 48.0;
/// Browsers cap the height of an element at a little more than this.
const MAX_HEIGHT: f64 = 8e6;
/// Rows are fetched in blocks of this many, with a block to spare on each side.
const BLOCK: u32 = 6;

/// The first row to fetch and how many, for a view that starts `offset` pixels into the list.
pub(crate) fn rows_to_fetch(offset: f64, height: f64) -> (u64, u32) {
    let block = (offset / ROW_HEIGHT) as u64 / u64::from(BLOCK);
    (block.saturating_sub(1) * u64::from(BLOCK), (height / ROW_HEIGHT) as u32 + 3 * BLOCK)
}

/// How a scroll bar of capped length maps onto the rows.
#[derive(Clone, Copy)]
pub(crate) struct ScrollScale {
    /// The height of the element that scrolls.
    pub content_height: f64,
    /// The greatest offset into the rows, in pixels.
    pub max_offset: f64,
    /// Pixels of rows for each pixel of scrolling.
    pub ratio: f64,
}

impl ScrollScale {
    pub(crate) fn new(rows: u64, view_height: f64) -> Self {
        let height = rows as f64 * ROW_HEIGHT;
        let max_offset = (height - view_height).max(0.0);
        let ratio = (max_offset / (MAX_HEIGHT - view_height)).max(1.0);
        Self { content_height: height.min(MAX_HEIGHT), max_offset, ratio }
    }
}

/// The row at an index of the whole list, if it has been fetched.
pub(crate) fn row_at(rows: &Rows, index: u64) -> Option<&Row> {
    rows.rows.get(usize::try_from(index.checked_sub(rows.first)?).ok()?)
}

/// A subgroup's index in the whole list, if its row has been fetched.
pub(crate) fn index_of(rows: &Rows, subgroup: SubgroupId) -> Option<u64> {
    let position = rows.rows.iter().position(|row| row.id == subgroup)?;
    Some(rows.first + position as u64)
}

/// The index that a key moves the selection to, in a view of `height` pixels at `offset`.
pub(crate) fn index_after_key(
    key: &str,
    selected: Option<u64>,
    total: u64,
    offset: f64,
    height: f64,
) -> Option<u64> {
    let last = total.saturating_sub(1);
    let page = (height / ROW_HEIGHT) as i64;
    let by = match key {
        "Home" => return Some(0),
        "End" => return Some(last),
        "ArrowDown" => 1,
        "ArrowUp" => -1,
        "PageDown" => page,
        "PageUp" => -page,
        _ => return None,
    };
    let first_in_view = (offset / ROW_HEIGHT).ceil() as u64;
    Some(selected.map_or(first_in_view, |index| index.saturating_add_signed(by)).min(last))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_long_list_reaches_its_end_within_the_browsers_limit() {
        let scale = ScrollScale::new(29_594_446, 480.0);
        let offset = (scale.content_height - 480.0) * scale.ratio;
        let (first, count) = rows_to_fetch(offset, 480.0);
        assert!((first..first + u64::from(count)).contains(&29_594_445));
        assert_eq!(ScrollScale::new(30, 480.0).ratio, 1.0);
    }

    #[test]
    fn keys_stay_inside_the_list() {
        let after = |key, selected| index_after_key(key, selected, 30, 100.0, 480.0);
        assert_eq!(after("ArrowDown", None), Some(3));
        assert_eq!(after("ArrowUp", Some(0)), Some(0));
        assert_eq!(after("PageDown", Some(5)), Some(15));
        assert_eq!(after("PageDown", Some(25)), Some(29));
        assert_eq!(after("x", Some(5)), None);
    }
}
