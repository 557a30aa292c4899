//! A Cayley table as it is shown.

use serde::{Deserialize, Serialize};

use crate::colour::Rgb;

/// Every number but `block` is an index into `labels`.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct LabelledTable {
    pub labels: Vec<String>,
    pub column_order: Vec<u32>,
    pub row_order: Vec<u32>,
    /// Row by row as shown: the first is the product of `row_order[0]` and `column_order[0]`.
    pub cells: Vec<u32>,
    /// A rule follows every `block` rows and columns. 0 for none.
    pub block: u32,
    /// A colour for each label.
    pub colours: Option<Vec<Rgb>>,
    /// One for each of `cells`, or none if all are plain.
    pub cell_styles: Vec<CellStyle>,
}

/// How a cell of a handout is shown.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum CellStyle {
    #[default]
    Plain,
    /// Left for the reader to fill in, with no label and no colour.
    Blank,
    /// What a quiz left blank, picked out in its answer key.
    Answer,
}

impl LabelledTable {
    /// The label and the style of the cell at a position as shown.
    pub(super) fn cell(&self, row: usize, column: usize) -> (usize, CellStyle) {
        let index = row * self.column_order.len() + column;
        (self.cells[index] as usize, self.cell_styles.get(index).copied().unwrap_or_default())
    }
}
