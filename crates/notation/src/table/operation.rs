//! A binary operation on labelled elements, not yet known to be a group's.

use subgroup_text::shortened;

use super::cell::printable;
use crate::refusal::FlawedTable;

pub(super) struct Operation {
    pub order: usize,
    /// Of the elements, and then of any other entries.
    pub labels: Vec<String>,
    /// Row by row, as indices into the labels.
    pub products: Vec<u32>,
}

impl Operation {
    pub(super) fn mul(&self, x: usize, y: usize) -> usize {
        self.products[x * self.order + y] as usize
    }

    pub(super) fn is_element(&self, x: usize) -> bool {
        x < self.order
    }

    pub(super) fn label(&self, x: usize) -> String {
        shortened(&printable(&self.labels[x]), 24)
    }

    /// Letters are written side by side, and anything else with a dot.
    pub(super) fn dot(&self) -> &'static str {
        let is_letter = |label: &String| {
            label.len() == 1 && label.starts_with(|c: char| c.is_ascii_alphabetic())
        };
        if self.labels[..self.order].iter().all(is_letter) { "" } else { "·" }
    }

    /// "ab = c".
    pub(super) fn equation(&self, x: usize, y: usize) -> String {
        format!("{}{}{} = {}", self.label(x), self.dot(), self.label(y), self.label(self.mul(x, y)))
    }

    /// The table as it is shown beside a refusal.
    pub(super) fn with_marks(&self, marked: Vec<(usize, usize)>) -> FlawedTable {
        let labels: Vec<String> =
            self.labels.iter().map(|label| shortened(&printable(label), 40)).collect();
        let row = |row: &[u32]| row.iter().map(|&x| labels[x as usize].clone()).collect();
        let cells = self.products.chunks(self.order).map(row).collect();
        FlawedTable { labels: labels[..self.order].to_vec(), cells, marked }
    }
}
