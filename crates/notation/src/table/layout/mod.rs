//! Finds the operation in a grid, and judges whether a grid that has no group was meant as a table.

mod blanks;
mod block;
mod headerless;
mod headers;
mod rows;

pub(super) use rows::indexed;

use self::block::Block;
use super::axioms;
use super::cell::is_integer;
use super::grid::{Grid, Row, are_distinct};
use super::verdict::Verdict;
use crate::refusal::{Refusal, Suggestion};

pub(super) fn judge(grid: &Grid) -> Verdict {
    let block = Block::new(grid);
    if block.rows.is_empty() {
        return Verdict::NotATable;
    }
    let operation = headers::operation(&block).unwrap_or_else(|| headerless::operation(&block));
    let refusal = match operation.and_then(|operation| axioms::check(&operation, &block.title)) {
        Ok(table) => return Verdict::Group(table),
        Err(refusal) => refusal,
    };
    if let Some(refusal) = blanks::refusal(grid) {
        return Verdict::Flawed(refusal);
    }
    verdict_on_failure(&block, with_other_readings(&block, refusal))
}

fn verdict_on_failure(block: &Block, refusal: Refusal) -> Verdict {
    let names: Vec<&str> = block.symbols().iter().map(|&symbol| block.grid.name(symbol)).collect();
    let height = block.rows.len();
    let has_witness = refusal.table.is_some();
    if block.grid.is_indexed {
        return Verdict::Flawed(refusal);
    }

    // A table repeats its few symbols, and a list of generators or a program does not.
    let cells: usize = block.rows.iter().map(|row| row.cells.len()).sum();
    let is_repetitive = 2 * names.len() <= cells + 2;
    let is_part_of_formula = |name: &&str| {
        name.ends_with('=')
            || name.contains("Group")
            || name.starts_with(['⟨', '<']) && !name.contains(['⟩', '>'])
    };
    if !is_repetitive || names.iter().any(is_part_of_formula) {
        if has_witness && height > 2 {
            return Verdict::Doubtful(refusal);
        }
        return Verdict::NotATable;
    }

    let is_nearly_square = height.abs_diff(block.width()) <= 1 && (height > 2 || has_witness);
    let has_brackets = names.iter().any(|name| {
        name.starts_with(['(', '[', '{', '<']) || name.starts_with("p[") || name.contains('=')
    });
    // A flawed table of permutations must not pass as a list of generators.
    let is_of_cycles = has_witness
        && height > 2
        && names.iter().any(|name| name.starts_with('(') && name.ends_with(')'));
    if is_nearly_square && (!has_brackets || is_of_cycles) {
        return Verdict::Flawed(refusal);
    }
    Verdict::Doubtful(refusal)
}

/// Rows of numbers may have been meant as permutations, or as a matrix.
fn with_other_readings(block: &Block, mut refusal: Refusal) -> Refusal {
    let symbols = block.symbols();
    if block.rows.len() > 32 || !symbols.iter().all(|&symbol| is_integer(block.grid.name(symbol))) {
        return refusal;
    }
    let bracketed = |row: &Row| format!("[{}]", block.names(row).join(","));
    let list = block.rows.iter().map(bracketed).collect::<Vec<_>>().join(", ");
    let is_permutation = |row: &Row| are_distinct(&row.cells) && row.cells.len() == symbols.len();
    if block.rows.iter().all(is_permutation) {
        refusal.suggestions.push(Suggestion {
            label: "Read the rows as permutations".into(),
            text: format!("⟨{list}⟩"),
        });
    }
    if block.grid.is_indexed && block.rows.len() <= 4 {
        refusal.suggestions.push(Suggestion {
            label: "Read it as a matrix mod 5".into(),
            text: format!("[{list}] mod 5"),
        });
    }
    refusal
}
