//! What is said when the input is not a group that can be opened.

use std::fmt;
use std::ops::Range;

/// Something to try in place of the input.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Suggestion {
    pub label: String,
    /// Replaces the whole input.
    pub text: String,
}

/// Why the input was refused, where, and what to do about it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Refusal {
    pub message: String,
    /// The bytes of the original text that are at fault.
    pub span: Option<Range<usize>>,
    pub suggestions: Vec<Suggestion>,
    /// For a group past a limit: the same group in GAP.
    pub gap_code: Option<String>,
    pub table: Option<Box<FlawedTable>>,
}

/// A table that fails one of the group axioms.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FlawedTable {
    /// The headers of the rows, and of the columns.
    pub labels: Vec<String>,
    pub cells: Vec<Vec<String>>,
    /// The row and column of each cell of the witness.
    pub marked: Vec<(usize, usize)>,
}

impl Refusal {
    pub(crate) fn new(message: impl Into<String>) -> Self {
        Self { message: message.into(), ..Self::default() }
    }

    pub(crate) fn suggest(mut self, suggestion: Suggestion) -> Self {
        self.suggestions.push(suggestion);
        self
    }
}

impl fmt::Display for Refusal {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for Refusal {}
