//! Tables with a row on each line: CSV, TSV, Markdown and spaced text.

use super::grid::Grid;
use crate::Refusal;
use crate::text::prettify;

/// A space stands for any run of spaces and ruling, and is tried last.
const DELIMITERS: [char; 7] = ['\t', '|', '│', ';', ',', '，', ' '];

fn is_blank(c: char) -> bool {
    matches!(c, ' ' | '\t' | '|' | '\u{a0}' | '\u{3000}' | '\u{feff}' | '\u{2500}'..='\u{257f}')
}

/// The lines that may hold cells. Left out are rules, fences and Excel's `sep=;`.
fn lines(text: &str) -> impl Iterator<Item = &str> {
    let is_rule = |line: &str| {
        line.chars().all(|c| is_blank(c) || "-=+:_".contains(c))
            && (["---", "===", "___", "-+-"].iter().any(|run| line.contains(run))
                || !line.contains(['+', '=', '_']))
    };
    text.split(['\n', '\r']).filter(move |line| {
        !is_rule(line)
            && !line.starts_with("```")
            && !line.trim_start_matches('\u{feff}').starts_with("sep=")
    })
}

/// The delimiters that most lines have.
pub(super) fn candidates(text: &str) -> Vec<char> {
    let sample: Vec<&str> = lines(text).take(100).collect();
    let is_common = |&delimiter: &char| {
        let has_it = |line: &&&str| {
            if delimiter == ' ' {
                line.trim_matches(is_blank).contains(is_blank)
            } else {
                line.contains(delimiter)
            }
        };
        let count = sample.iter().filter(has_it).count();
        count >= 2 && 3 * count >= sample.len()
    };
    DELIMITERS.into_iter().filter(is_common).collect()
}

pub(super) fn grid(text: &str, delimiter: char) -> Result<Grid, Refusal> {
    let mut grid = Grid::new(if delimiter == '|' { unmark } else { unquote });
    for line in lines(text) {
        let start = line.as_ptr().addr() - text.as_ptr().addr();
        let is_balanced =
            line.matches(['(', '[', '{']).count() == line.matches([')', ']', '}']).count();
        let mut rest = Some(line.trim_start_matches('\u{feff}'));
        let mut cells = std::iter::from_fn(|| {
            let cell;
            (cell, rest) =
                take_cell(rest?, delimiter, is_balanced && matches!(delimiter, ',' | ';' | ' '));
            Some(cell)
        });
        grid.push(&mut cells, Some(start..start + line.len()))?;
    }
    Ok(grid)
}

/// The first cell of `line`, and what follows its delimiter. Quotes protect a delimiter, and so do
/// the brackets of a cell such as (1, 2) if `minds_brackets`.
fn take_cell(line: &str, delimiter: char, minds_brackets: bool) -> (&str, Option<&str>) {
    let line = if delimiter == ' ' {
        line.trim_start_matches(is_blank)
    } else {
        line.trim_start_matches(' ')
    };
    let (mut depth, mut is_quoted) = (0_usize, false);
    for (at, c) in line.char_indices() {
        match c {
            '"' if line.starts_with('"') => is_quoted = !is_quoted,
            _ if is_quoted => {}
            '(' | '[' | '{' if minds_brackets => depth += 1,
            ')' | ']' | '}' => depth = depth.saturating_sub(1),
            '|' if line[..at].ends_with('\\') => {}
            _ if depth == 0 && (c == delimiter || delimiter == ' ' && is_blank(c)) => {
                return (&line[..at], Some(&line[at + c.len_utf8()..]));
            }
            _ => {}
        }
    }
    (line, None)
}

fn between<'t>(cell: &'t str, mark: &str) -> Option<&'t str> {
    cell.strip_prefix(mark)?.strip_suffix(mark)
}

fn unquote(cell: &str) -> String {
    let cell = cell.trim_ascii();
    match between(cell, "\"") {
        Some(quoted) => quoted.replace("\"\"", "\""),
        None => between(cell, "'").filter(|quoted| !quoted.is_empty()).unwrap_or(cell).into(),
    }
}

/// Takes off Markdown's emphasis, and sets its mathematics.
fn unmark(cell: &str) -> String {
    let marks = ["**", "__", "*", "`"];
    let cell = marks.iter().fold(cell.trim_ascii(), |cell, mark| {
        between(cell, mark).filter(|text| !text.is_empty()).unwrap_or(cell)
    });
    between(cell, "$").map_or_else(|| unquote(&cell.replace("\\|", "|")), prettify)
}
