//! Rows of cells, before anything is known of headers or titles.

use std::ops::Range;

use rustc_hash::FxHashMap;

use crate::Refusal;
use crate::limits::MAX_TABLE_ORDER;
use crate::text::{is_number, plain, with_commas};

/// The symbol of an empty cell.
pub(super) const EMPTY: u32 = 0;
/// Leaves room for headers, titles and margins.
const MAX_SIDE: usize = MAX_TABLE_ORDER + 32;
/// A group's table has few different cells, so this many is something else.
const MAX_SYMBOLS: usize = 16 * MAX_TABLE_ORDER;

/// The different texts met, each with a number.
pub(super) struct Symbols {
    pub names: Vec<String>,
    numbers: FxHashMap<String, u32>,
}

impl Default for Symbols {
    fn default() -> Self {
        Self { names: vec![String::new()], numbers: FxHashMap::default() }
    }
}

impl Symbols {
    pub(super) fn number(&mut self, name: &str) -> u32 {
        if name.is_empty() {
            return EMPTY;
        }
        self.numbers.get(name).copied().unwrap_or_else(|| {
            let number = self.names.len() as u32;
            self.names.push(name.into());
            self.numbers.insert(name.into(), number);
            number
        })
    }
}

#[derive(Clone)]
pub(super) struct Row {
    pub cells: Vec<u32>,
    /// Where the row is in the text.
    pub span: Option<Range<usize>>,
}

pub(super) struct Grid {
    pub symbols: Symbols,
    pub rows: Vec<Row>,
    /// In a nested list of numbers there are no headers, and each entry is the number of a row.
    pub is_indexed: bool,
    /// Takes a format's markup off a cell.
    clean: fn(&str) -> String,
    /// The symbol for each cell as it is written, so that each is cleaned once.
    written: FxHashMap<String, u32>,
}

impl Grid {
    pub(super) fn new(clean: fn(&str) -> String) -> Self {
        Self {
            symbols: Symbols::default(),
            rows: Vec::new(),
            is_indexed: false,
            clean,
            written: FxHashMap::default(),
        }
    }

    pub(super) fn name(&self, symbol: u32) -> &str {
        &self.symbols.names[symbol as usize]
    }

    /// Adds a row, without the empty cells at its end. An empty row is left out.
    pub(super) fn push(
        &mut self,
        texts: &mut dyn Iterator<Item = &str>,
        span: Option<Range<usize>>,
    ) -> Result<(), Refusal> {
        let mut cells = Vec::new();
        for (column, text) in texts.enumerate() {
            let symbol = self.symbol(text);
            if symbol != EMPTY && (column > MAX_SIDE || self.rows.len() > MAX_SIDE)
                || self.written.len() > MAX_SYMBOLS
            {
                return Err(too_large());
            }
            if symbol != EMPTY {
                cells.resize(column, EMPTY);
                cells.push(symbol);
            }
        }
        if !cells.is_empty() {
            self.rows.push(Row { cells, span });
        }
        Ok(())
    }

    fn symbol(&mut self, text: &str) -> u32 {
        self.written.get(text).copied().unwrap_or_else(|| {
            let symbol = self.symbols.number(&tidy(&(self.clean)(text)));
            self.written.insert(text.into(), symbol);
            symbol
        })
    }
}

pub(super) fn too_large() -> Refusal {
    let limit = with_commas(MAX_TABLE_ORDER);
    Refusal::new(format!(
        "This table is past the limit of {limit} rows. Give the group by generators instead."
    ))
}

fn narrow(c: char) -> char {
    match c {
        '−' | '–' => '-',
        '！'..='～' => plain(c).unwrap_or(c),
        _ => c,
    }
}

/// Undoes what spreadsheets and word processors do to a cell: odd spaces and minus signs, 1.0 for 1,
/// and `'-i` or `="-i"` for text that would be taken as a formula.
fn tidy(cell: &str) -> String {
    let words =
        cell.split([' ', '\t', '\u{a0}', '\u{202f}', '\u{3000}']).filter(|word| !word.is_empty());
    let cell = words.collect::<Vec<_>>().join(" ").replace(['\u{200b}', '\u{feff}'], "");
    let guarded = cell
        .strip_prefix('\'')
        .filter(|text| text.starts_with(['-', '−', '+', '=', '@']) || is_number(text));
    let cell = guarded.or_else(|| cell.strip_prefix("=\"")?.strip_suffix('"')).unwrap_or(&cell);
    whole_number(cell).as_deref().unwrap_or(cell).chars().map(narrow).collect()
}

/// "13" for 13.0 or 1.30E+01.
fn whole_number(cell: &str) -> Option<String> {
    // Nearly every cell of a large table is plain already.
    let cell = Some(cell).filter(|cell| cell.contains(['.', '+']))?;
    let (mantissa, exponent) =
        cell.split_once("E+").or(cell.split_once("e+")).unwrap_or((cell, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, "0"));
    let places = exponent.parse::<usize>().ok().filter(|&places| places < 10)?;
    let fraction_digits = fraction.trim_end_matches('0');
    (is_number(whole.trim_start_matches('-'))
        && is_number(fraction)
        && fraction_digits.len() <= places)
        .then(|| format!("{whole}{fraction_digits}{}", "0".repeat(places - fraction_digits.len())))
}
