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
use crate::text::is_identity_name;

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

    if let Some(permutations) = repeated_permutations(block, &names) {
        let label = "The group that the cells generate".into();
        let text = format!("⟨{}⟩", permutations.join(", "));
        return Verdict::Flawed(refusal.suggest(Suggestion { label, text }));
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
    // Two lines of cycles that share a bullet are a list, and its own refusal says more.
    if has_brackets && height <= 2 && !has_witness {
        return Verdict::NotATable;
    }
    Verdict::Doubtful(refusal)
}

/// The permutations in the cells, if each of several rows has nearly all of them. Those are the
/// rows of a table, however damaged, and no list of generators.
fn repeated_permutations<'n>(block: &Block, names: &[&'n str]) -> Option<Vec<&'n str>> {
    let is_permutation = |name: &&str| {
        let is_cycles = name.starts_with('(') && name.ends_with(')');
        is_cycles || name.len() > 2 && is_integer(name)
    };
    let permutations: Vec<&str> = names.iter().copied().filter(is_permutation).collect();
    // The others may be the identity's letter and the corner.
    let are_all = names.len() <= permutations.len() + 2;
    let is_repeated = block.rows.len() > 2 && block.width() > 3 && names.len() <= block.width() + 2;
    // Products of disjoint cycles may repeat them too, but have no identity, or many 1-cycles.
    let is_identity = |name: &&&str| {
        let is_one_cycle = name.len() == 3 && name.starts_with('(');
        is_identity_name(name) || is_one_cycle || is_integer(name) && name.as_bytes().is_sorted()
    };
    let has_one_identity = names.iter().filter(is_identity).count() == 1;
    (are_all && is_repeated && has_one_identity).then_some(permutations)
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
