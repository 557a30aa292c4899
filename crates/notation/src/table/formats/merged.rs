//! Lays out rows in which a cell may span several rows or columns.

use crate::refusal::Refusal;
use crate::table::grid::{Grid, MAX_SIDE, too_large};

pub(super) struct Cell<'a> {
    pub markup: &'a str,
    pub columns: usize,
    pub rows: usize,
}

/// A grid that is being filled.
pub(super) struct MergedRows {
    pub grid: Grid,
    /// For each column, how many more rows a cell from above covers.
    covered: Vec<usize>,
    row_count: usize,
}

impl MergedRows {
    pub(super) fn new(clean: fn(&str) -> String) -> Self {
        Self { grid: Grid::new(clean), covered: Vec::new(), row_count: 0 }
    }

    /// A merged cell is never a product. Alone in its row it is a title, and otherwise it is a
    /// corner or a note in the margin, which is left out.
    pub(super) fn push(&mut self, cells: &[Cell]) -> Result<(), Refusal> {
        self.row_count += 1;
        if self.row_count > 4 * MAX_SIDE || cells.len() > 4 * MAX_SIDE {
            return Err(too_large());
        }
        let filled = cells.iter().filter(|cell| !self.grid.is_blank(cell.markup)).count();
        let mut texts: Vec<&str> = Vec::new();
        for cell in cells {
            while self.covered.get(texts.len()).is_some_and(|&rows| rows > 0) {
                texts.push("");
            }
            let start = texts.len();
            let end = start + cell.columns.clamp(1, MAX_SIDE);
            if end > 4 * MAX_SIDE {
                return Err(too_large());
            }
            texts.resize(end, "");
            if filled == 1 || cell.columns <= 1 && cell.rows <= 1 {
                texts[start] = cell.markup;
            }
            if cell.rows > 1 {
                self.covered.resize(self.covered.len().max(end), 0);
                self.covered[start..end].fill(cell.rows);
            }
        }
        for rows in &mut self.covered {
            *rows = rows.saturating_sub(1);
        }
        self.grid.push(texts, None)
    }
}
