//! The rows of a grid that belong to the table, without titles, notes and margins.

use crate::table::grid::{EMPTY, Grid, Row, Symbol, distinct};

pub(super) struct Block<'a> {
    pub grid: &'a Grid,
    pub rows: Vec<Row>,
    /// How many rows of the grid each symbol is in.
    pub row_counts: Vec<usize>,
    pub title: String,
}

impl<'a> Block<'a> {
    pub(super) fn new(grid: &'a Grid) -> Self {
        let mut row_counts = vec![0; grid.names.len()];
        for symbol in grid.rows.iter().flat_map(|row| distinct(&row.cells)) {
            row_counts[symbol as usize] += 1;
        }
        let mut block =
            Self { grid, rows: grid.rows.clone(), row_counts, title: grid.caption.clone() };
        if !grid.is_indexed {
            block.drop_prose();
            block.drop_empty_columns();
        }
        block
    }

    /// A title or a note is short, or shares little with the other rows.
    fn is_prose(&self, row: &Row, width: usize) -> bool {
        let filled = || row.cells.iter().filter(|&&cell| cell != EMPTY);
        let length = filled().count();
        let shared = filled().filter(|&&cell| self.row_counts[cell as usize] > 1).count();
        let height = self.rows.len();
        let is_short = 2 * length < width.min(height) || length == 1 && height > 3;
        let shares_enough = 2 * shared > length || shared > 0 && height == 2;
        is_short || !shares_enough
    }

    fn drop_prose(&mut self) {
        let width = self.width();
        let is_table = |row: &Row| !self.is_prose(row, width);
        let start = self.rows.iter().position(is_table).unwrap_or(0);
        let mut end = self.rows.iter().rposition(is_table).map_or(self.rows.len(), |last| last + 1);
        // A full last row is kept whatever it contains, unless the table is whole without it.
        let is_full = |row: &Row| row.cells.len() == width && !row.cells.contains(&EMPTY);
        if end - start < width && self.rows.get(end).is_some_and(is_full) {
            end += 1;
        }
        if start > 0 && self.title.is_empty() {
            self.title = self.names(&self.rows[0]).join(" ").trim_matches([' ', '#']).into();
        }
        self.rows.truncate(end);
        self.rows.drain(..start);
    }

    fn drop_empty_columns(&mut self) {
        let longest = self.rows.iter().map(|row| row.cells.len()).max().unwrap_or(0);
        let is_used = |&column: &usize| {
            self.rows.iter().any(|row| row.cells.get(column).is_some_and(|&cell| cell != EMPTY))
        };
        let used: Vec<usize> = (0..longest).filter(is_used).collect();
        for row in &mut self.rows {
            row.cells = used.iter().filter_map(|&column| row.cells.get(column).copied()).collect();
        }
    }

    pub(super) fn names(&self, row: &Row) -> Vec<&str> {
        row.cells.iter().map(|&cell| self.grid.name(cell)).collect()
    }

    /// The median length of the rows.
    pub(super) fn width(&self) -> usize {
        let mut lengths: Vec<usize> = self.rows.iter().map(|row| row.cells.len()).collect();
        lengths.sort_unstable();
        lengths.get(lengths.len() / 2).copied().unwrap_or(0)
    }

    /// The symbols in the order of their first appearance.
    pub(super) fn symbols(&self) -> Vec<Symbol> {
        let mut is_met = vec![false; self.grid.names.len()];
        let mut symbols = Vec::new();
        for &cell in self.rows.iter().flat_map(|row| &row.cells) {
            if cell != EMPTY && !is_met[cell as usize] {
                is_met[cell as usize] = true;
                symbols.push(cell);
            }
        }
        symbols
    }
}
