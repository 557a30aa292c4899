//! Why an input was refused, ready to show.

use serde::{Deserialize, Serialize};
use subgroup_notation::{FlawedTable, Refusal};
use subgroup_text::shortened;

/// Characters of the input shown on each side of a fault.
const CONTEXT: usize = 30;
/// A flawed table is cut down to this many rows and columns, and those of its witness.
const TABLE_SIZE: usize = 16;
const WITNESS_CELLS: usize = 8;
const CELL_WIDTH: usize = 24;

/// Another text that the user may have meant.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Suggestion {
    pub label: String,
    pub text: String,
}

impl From<&subgroup_notation::Suggestion> for Suggestion {
    fn from(suggestion: &subgroup_notation::Suggestion) -> Self {
        Self { label: suggestion.label.clone(), text: suggestion.text.clone() }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Diagnostic {
    pub message: String,
    /// The text just before the fault, the fault, and the text just after it.
    pub excerpt: Option<[String; 3]>,
    pub suggestions: Vec<Suggestion>,
    pub gap_code: Option<String>,
    /// A table that is not a group's, with its headers. `true` marks a cell of the witness.
    pub table: Vec<Vec<(String, bool)>>,
}

impl Diagnostic {
    pub fn new(message: impl Into<String>) -> Box<Self> {
        Box::new(Self { message: message.into(), ..Self::default() })
    }

    /// `text` is the input that was refused.
    pub(crate) fn from_refusal(refusal: Refusal, text: &str) -> Box<Self> {
        let excerpt = refusal.span.and_then(|span| {
            Some(excerpt(text.get(..span.start)?, text.get(span.clone())?, text.get(span.end..)?))
        });
        Box::new(Self {
            message: refusal.message,
            excerpt,
            suggestions: refusal.suggestions.iter().map(Suggestion::from).collect(),
            gap_code: refusal.gap_code,
            table: refusal.table.as_deref().map(table_excerpt).unwrap_or_default(),
        })
    }
}

fn excerpt(before: &str, fault: &str, after: &str) -> [String; 3] {
    let before = before.rsplit('\n').next().unwrap_or_default();
    let before = match before.char_indices().nth_back(CONTEXT) {
        Some((cut, _)) if cut > 0 => format!("…{}", &before[cut..]),
        _ => before.to_owned(),
    };
    let first_line = |text: &str| shortened(text.lines().next().unwrap_or_default(), CONTEXT);
    let after = if fault.contains('\n') { String::new() } else { first_line(after) };
    [before, first_line(fault), after]
}

fn table_excerpt(table: &FlawedTable) -> Vec<Vec<(String, bool)>> {
    let has_witness = |line: usize| {
        table.marked.iter().take(WITNESS_CELLS).any(|&(row, column)| line == row || line == column)
    };
    let lines: Vec<usize> =
        (0..table.labels.len()).filter(|&line| line < TABLE_SIZE || has_witness(line)).collect();
    let header = |line: usize| (shortened(&table.labels[line], CELL_WIDTH), false);
    let mut top = vec![(String::new(), false)];
    top.extend(lines.iter().map(|&column| header(column)));
    let mut rows = vec![top];
    for &row in &lines {
        let mut cells = vec![header(row)];
        for &column in &lines {
            let text = table.cells.get(row).and_then(|cells| cells.get(column));
            let text = shortened(text.map_or("", String::as_str), CELL_WIDTH);
            cells.push((text, table.marked.contains(&(row, column))));
        }
        rows.push(cells);
    }
    rows
}
