//! Rows of cells, before anything is known of headers or titles.

use std::ops::Range;

use rustc_hash::FxHashMap;
use subgroup_text::with_commas;

use super::cell::tidy;
use crate::limits::MAX_TABLE_ORDER;
use crate::refusal::Refusal;
use crate::text::is_number;

/// The number of a cell's text. Cells with the same text have the same symbol.
pub(super) type Symbol = u32;

/// The symbol of an empty cell.
pub(super) const EMPTY: Symbol = 0;
/// Leaves room for headers, titles and margins.
pub(super) const MAX_SIDE: usize = MAX_TABLE_ORDER + 32;
/// A group's table has few different cells, so this many is something else.
const MAX_SYMBOLS: usize = 16 * MAX_TABLE_ORDER;

#[derive(Clone)]
pub(super) struct Row {
    /// The last is not empty.
    pub cells: Vec<Symbol>,
    /// Where the row is in the text.
    pub span: Option<Range<usize>>,
}

pub(super) struct Grid {
    /// The text of each symbol.
    pub names: Vec<String>,
    pub rows: Vec<Row>,
    /// In a nested list of numbers there are no headers, and each entry is the number of a row.
    pub is_indexed: bool,
    /// A title that the format gives apart from the rows.
    pub caption: String,
    /// Takes a format's markup off a cell.
    clean: fn(&str) -> String,
    by_name: FxHashMap<String, Symbol>,
    /// The symbol for each cell as it is written, so that each is cleaned once.
    by_markup: FxHashMap<String, Symbol>,
}

impl Grid {
    pub(super) fn new(clean: fn(&str) -> String) -> Self {
        Self {
            names: vec![String::new()],
            rows: Vec::new(),
            is_indexed: false,
            caption: String::new(),
            clean,
            by_name: FxHashMap::from_iter([(String::new(), EMPTY)]),
            by_markup: FxHashMap::default(),
        }
    }

    pub(super) fn name(&self, symbol: Symbol) -> &str {
        &self.names[symbol as usize]
    }

    pub(super) fn has_only_numbers(&self) -> bool {
        self.names[1..].iter().all(|name| is_number(name))
    }

    /// Whether a nested list has only numbers, and no empty corner between headers.
    pub(super) fn could_be_indexed(&self) -> bool {
        self.has_only_numbers() && self.rows.first().is_none_or(|row| row.cells[0] != EMPTY)
    }

    pub(super) fn is_blank(&mut self, markup: &str) -> bool {
        self.symbol(markup) == EMPTY
    }

    /// Adds a row, without the empty cells at its end. An empty row is left out.
    pub(super) fn push(
        &mut self,
        texts: impl IntoIterator<Item = impl AsRef<str>>,
        span: Option<Range<usize>>,
    ) -> Result<(), Refusal> {
        let mut cells = Vec::new();
        for (column, text) in texts.into_iter().enumerate() {
            let symbol = self.symbol(text.as_ref());
            if self.by_markup.len() > MAX_SYMBOLS {
                return Err(too_large());
            }
            if symbol == EMPTY {
                continue;
            }
            if column > MAX_SIDE || self.rows.len() > MAX_SIDE {
                return Err(too_large());
            }
            cells.resize(column, EMPTY);
            cells.push(symbol);
        }
        if !cells.is_empty() {
            self.rows.push(Row { cells, span });
        }
        Ok(())
    }

    fn symbol(&mut self, markup: &str) -> Symbol {
        if let Some(&symbol) = self.by_markup.get(markup) {
            return symbol;
        }
        let name = tidy(&(self.clean)(markup));
        let next = self.names.len() as Symbol;
        let symbol = *self.by_name.entry(name.clone()).or_insert(next);
        if symbol == next {
            self.names.push(name);
        }
        self.by_markup.insert(markup.into(), symbol);
        symbol
    }
}

/// The different symbols, ascending.
pub(super) fn distinct(symbols: &[Symbol]) -> Vec<Symbol> {
    let mut sorted = symbols.to_vec();
    sorted.sort_unstable();
    sorted.dedup();
    sorted
}

pub(super) fn are_distinct(symbols: &[Symbol]) -> bool {
    distinct(symbols).len() == symbols.len()
}

pub(super) fn too_large() -> Refusal {
    let limit = with_commas(MAX_TABLE_ORDER);
    Refusal::new(format!(
        "This table is past the limit of {limit} rows. Give the group by generators instead."
    ))
}
