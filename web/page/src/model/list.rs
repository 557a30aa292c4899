//! Scrolling and moving through the list of subgroups, of which only a few rows are ever fetched.

use subgroup_workbench::{Row, Rows, SubgroupId};

/// Browsers cap the height of an element at a little more than this.
const MAX_HEIGHT: f64 = 8e6;
/// Rows are fetched in blocks of this many, with a block to spare on each side.
const BLOCK: u32 = 6;

/// The heights of a row and of the part of the list that is in view, in pixels.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Viewport {
    pub row_height: f64,
    pub height: f64,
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

/// Where a key moves the selection: to this row or, if it has no subgroup, the next that has.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Move {
    pub index: u64,
    pub is_downwards: bool,
}

impl Viewport {
    /// The first row to fetch and how many, when the view starts `offset` pixels into the list.
    pub(crate) fn rows_to_fetch(self, offset: f64) -> (u64, u32) {
        let block = (offset / self.row_height) as u64 / u64::from(BLOCK);
        let count = (self.height / self.row_height) as u32 + 3 * BLOCK;
        (block.saturating_sub(1) * u64::from(BLOCK), count)
    }

    pub(crate) fn scale(self, rows: u64) -> ScrollScale {
        let height = rows as f64 * self.row_height;
        let max_offset = (height - self.height).max(0.0);
        let ratio = (max_offset / (MAX_HEIGHT - self.height)).max(1.0);
        ScrollScale { content_height: height.min(MAX_HEIGHT), max_offset, ratio }
    }

    pub(crate) fn move_for_key(
        self,
        key: &str,
        selected: Option<u64>,
        total: u64,
        offset: f64,
    ) -> Option<Move> {
        let last = total.saturating_sub(1);
        let page = (self.height / self.row_height) as i64;
        let by = match key {
            "Home" => return Some(Move { index: 0, is_downwards: true }),
            "End" => return Some(Move { index: last, is_downwards: false }),
            "ArrowDown" => 1,
            "ArrowUp" => -1,
            "PageDown" => page,
            "PageUp" => -page,
            _ => return None,
        };
        let first_in_view = (offset / self.row_height).ceil() as u64;
        let index = selected.map_or(first_in_view, |index| index.saturating_add_signed(by));
        Some(Move { index: index.min(last), is_downwards: by > 0 || selected.is_none() })
    }
}

impl Move {
    /// At most two rows in a run are skipped: an order's heading, and an open class.
    const REACH: u64 = 2;

    /// The first row and the number of rows that are enough to find its target.
    pub(crate) fn rows_needed(self) -> (u64, u32) {
        (self.index.saturating_sub(Self::REACH), 2 * Self::REACH as u32 + 1)
    }

    /// `None` if the rows do not reach it.
    pub(crate) fn target(self, rows: &Rows) -> Option<SubgroupId> {
        let row_at =
            |index: u64| rows.rows.get(usize::try_from(index.checked_sub(rows.first)?).ok()?);
        let below = self.index..=self.index + Self::REACH;
        let above = (self.index.saturating_sub(Self::REACH)..=self.index).rev();
        // Above the first subgroup there is only its heading, and the search turns round.
        let indices: Vec<u64> =
            if self.is_downwards { below.collect() } else { above.chain(below).collect() };
        for index in indices {
            if let Some(id) = own_subgroup(row_at(index)?) {
                return Some(id);
            }
        }
        None
    }
}

/// The subgroup that no other row shows. An open class leaves its first member to the next row.
fn own_subgroup(row: &Row) -> Option<SubgroupId> {
    match row {
        Row::Class { is_expanded: true, .. } => None,
        _ => row.subgroup().map(|subgroup| subgroup.id),
    }
}

/// The index in the whole list of a subgroup's row, or its closed class's, if that has been fetched.
pub(crate) fn index_of(rows: &Rows, id: SubgroupId) -> Option<u64> {
    let position = rows.rows.iter().position(|row| stands_for(row, id))?;
    Some(rows.first + position as u64)
}

pub(crate) fn stands_for(row: &Row, id: SubgroupId) -> bool {
    match row {
        Row::Class { subgroup, is_expanded: false, .. } => subgroup.id.class == id.class,
        _ => own_subgroup(row) == Some(id),
    }
}

#[cfg(test)]
mod tests {
    use subgroup_workbench::{Query, RowsQuery};

    use super::*;
    use crate::model::testing::searched;

    const VIEWPORT: Viewport = Viewport { row_height: 48.0, height: 480.0 };

    #[test]
    fn a_long_list_reaches_its_end_within_the_browsers_limit() {
        let scale = VIEWPORT.scale(29_594_446);
        let (first, count) = VIEWPORT.rows_to_fetch((scale.content_height - 480.0) * scale.ratio);
        assert!((first..first + u64::from(count)).contains(&29_594_445));
        assert_eq!(VIEWPORT.scale(30).ratio, 1.0);
    }

    #[test]
    fn keys_stay_inside_the_list() {
        let after = |key, selected| Some(VIEWPORT.move_for_key(key, selected, 30, 100.0)?.index);
        assert_eq!(after("ArrowDown", None), Some(3));
        assert_eq!(after("ArrowUp", Some(0)), Some(0));
        assert_eq!(after("PageDown", Some(5)), Some(15));
        assert_eq!(after("PageDown", Some(25)), Some(29));
        assert_eq!(after("x", Some(5)), None);
    }

    #[test]
    fn arrows_visit_every_subgroup_once_when_every_class_is_open() {
        let (workbench, _) = searched("S4");
        let query = RowsQuery { expanded: (0..11).collect(), count: 100, ..RowsQuery::default() };
        let rows = query.ask(&workbench).unwrap();
        let press = |key, from: Option<SubgroupId>| {
            let index = from.and_then(|id| index_of(&rows, id));
            VIEWPORT.move_for_key(key, index, rows.total, 0.0)?.target(&rows)
        };
        for (start, key) in [("Home", "ArrowDown"), ("End", "ArrowUp")] {
            let next = |&id: &SubgroupId| press(key, Some(id)).filter(|&next| next != id);
            assert_eq!(std::iter::successors(press(start, None), next).take(99).count(), 30);
        }
    }
}
