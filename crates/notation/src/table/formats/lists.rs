//! Nested lists as GAP, Python, NumPy, Mathematica and JSON write them, and MATLAB's `[1 2; 2 1]`.

use crate::refusal::Refusal;
use crate::table::cell::is_integer;
use crate::table::grid::{Grid, are_distinct};
use crate::table::layout::judge;
use crate::table::verdict::Verdict;

const SEPARATORS: [char; 5] = [',', ' ', '\t', '\r', '\n'];

/// A square list of lists, alone or as in `M := [[1,2],[2,1]];` or `GroupByMultiplicationTable(…)`.
/// `None` if the text is not one.
pub(super) fn read(text: &str) -> Option<Verdict> {
    let (before, rest) = text.split_at(text.find(['[', '{'])?);
    let list = rest.trim_end_matches([')', ';', '.', ' ', '\t', '\r', '\n']);
    let before = before.trim_ascii_end();
    let is_named_table = before.ends_with("Table(") || before.ends_with("array(");
    let is_assigned = before.ends_with('=') && before.matches('=').count() == 1;
    if !(before.is_empty() || is_named_table || is_assigned) || entry_length(list) < list.len() {
        return None;
    }
    let content = inside(list)?;
    let is_nested = content.trim_ascii_start().starts_with(['[', '{']);
    let rows: Vec<&str> = if is_nested {
        entries(content).map(inside).collect::<Option<_>>()?
    } else {
        content.split([';', '\n']).filter(|row| !row.trim_ascii().is_empty()).collect()
    };
    // Two rows between semicolons are a permutation in two-line form.
    let is_matlab = list.starts_with('[') && content.contains(';') && rows.len() > 2;
    if !(is_nested || is_matlab) || !(is_named_table || has_shape_of_table(&rows)) {
        return None;
    }
    let grid = match grid(&rows) {
        Ok(grid) => grid,
        Err(refusal) => return Some(Verdict::Flawed(refusal)),
    };
    Some(match judge(&grid) {
        Verdict::Flawed(refusal) | Verdict::Doubtful(refusal) if could_be_matrix(&grid) => {
            let has_negative = grid.names.iter().any(|name| name.starts_with('-'));
            if !is_named_table && (grid.rows.len() == 2 || has_negative) {
                Verdict::NotATable
            } else {
                Verdict::Doubtful(refusal)
            }
        }
        verdict => verdict,
    })
}

/// Lists of numbers that are not square are permutations.
fn has_shape_of_table(rows: &[&str]) -> bool {
    let height = rows.len();
    let Some(first) = rows.first() else { return false };
    let first: Vec<&str> = entries(first).take(height + 2).collect();
    let is_numbers = first.iter().all(|entry| is_integer(entry));
    // A large table with a short row is still a table.
    let is_square = first.len() == height
        && (!is_numbers || height > 3 || rows.iter().all(|row| entries(row).count() == height));
    if is_square && first.contains(&"()") {
        return true;
    }
    // Sage writes a permutation as a list of cycles, and GAP a matrix with entries Z(q) or E(n).
    let is_generators = first.iter().any(|entry| {
        entry.starts_with(['(', '[', '{']) || entry.contains("Z(") || entry.contains("E(")
    });
    !is_generators && (is_square || !is_numbers)
}

fn could_be_matrix(grid: &Grid) -> bool {
    let has_repeats = grid.rows.iter().any(|row| !are_distinct(&row.cells));
    has_repeats && grid.is_indexed || grid.names.iter().any(|name| name.starts_with('-'))
}

fn grid(rows: &[&str]) -> Result<Grid, Refusal> {
    let mut grid = Grid::new(unquote);
    for row in rows {
        grid.push(entries(row), None)?;
    }
    grid.is_indexed = grid.could_be_indexed();
    Ok(grid)
}

fn inside(list: &str) -> Option<&str> {
    list.strip_prefix(['[', '{'])?.strip_suffix([']', '}'])
}

fn entries(mut rest: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        let start = rest.trim_start_matches(SEPARATORS);
        let (entry, after) = start.split_at(entry_length(start));
        rest = after;
        (!entry.is_empty()).then_some(entry)
    })
}

/// An entry ends at a separator that is in no brackets or quotes.
fn entry_length(text: &str) -> usize {
    let mut depth = 0_usize;
    let mut quote = None;
    let mut previous = ' ';
    let mut characters = text.char_indices();
    while let Some((index, c)) = characters.next() {
        match c {
            '\\' if quote.is_some() => {
                characters.next();
            }
            _ if quote == Some(c) => quote = None,
            _ if quote.is_some() => {}
            // After a letter an apostrophe is a prime.
            '"' | '\'' if "[{".contains(previous) || SEPARATORS.contains(&previous) => {
                quote = Some(c);
            }
            '[' | '{' | '(' => depth += 1,
            ']' | '}' | ')' => depth = depth.saturating_sub(1),
            _ if depth == 0 && SEPARATORS.contains(&c) => return index,
            _ => {}
        }
        previous = c;
    }
    text.len()
}

fn unquote(entry: &str) -> String {
    let quotes = ['"', '\''];
    let Some(content) = entry.strip_prefix(quotes).and_then(|rest| rest.strip_suffix(quotes))
    else {
        return if entry == "null" { String::new() } else { entry.into() };
    };
    // Python's escapes are JSON's, but for the apostrophe.
    let content = content.replace("\\'", "'");
    serde_json::from_str(&format!("\"{content}\"")).unwrap_or(content)
}
