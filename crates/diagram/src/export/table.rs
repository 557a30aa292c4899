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
}

impl LabelledTable {
    pub(super) fn row(&self, row: usize) -> &[u32] {
        &self.cells[row * self.column_order.len()..][..self.column_order.len()]
    }
}
