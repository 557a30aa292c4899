//! Tables written as a LaTeX `array` or `tabular`.

use super::grid::Grid;
use crate::Refusal;
use crate::text::{bracketed, prettify};

/// Commands that draw rules or colour cells, and how many arguments they take.
const RULES: [(&str, usize); 9] = [
    ("\\hline", 0),
    ("\\toprule", 0),
    ("\\midrule", 0),
    ("\\bottomrule", 0),
    ("\\cline", 1),
    ("\\hhline", 1),
    ("\\rowcolor", 1),
    ("\\cellcolor", 1),
    ("\\multicolumn", 2),
];

/// `None` if the text is not one such environment, or its bare rows.
pub(super) fn grid(text: &str) -> Option<Result<Grid, Refusal>> {
    if !text.contains('&') || !text.contains("\\\\") || text.contains("matrix}") {
        return None;
    }
    let text = text.lines().map(without_comment).collect::<Vec<_>>().join(" ");
    let body =
        match text.split_once("\\begin{array}").or_else(|| text.split_once("\\begin{tabular}")) {
            Some((_, rest)) => {
                let (body, after) = rest.split_once("\\end").unwrap_or((rest, ""));
                // Several arrays, or one with a modulus, are matrices.
                let is_matrices = after.contains("\\begin{array}")
                    || after.contains("mod")
                        && !rest.contains("\\hline")
                        && !after.contains("\\caption");
                skip_argument(skip_option(body)).filter(|_| !is_matrices)?
            }
            None => &text,
        };
    let mut grid = Grid::new(clean);
    let rows =
        body.split("\\\\").try_for_each(|row| grid.push(&mut skip_option(row).split('&'), None));
    Some(rows.map(|()| grid))
}

fn without_comment(line: &str) -> &str {
    let start = line.match_indices('%').find(|(at, _)| !line[..*at].ends_with('\\'));
    start.map_or(line, |(at, _)| &line[..at])
}

/// Passes over `[2pt]` or `[t]`, but not a residue class such as `[2]`.
fn skip_option(text: &str) -> &str {
    let option =
        bracketed(text, "[").filter(|(content, _)| content.ends_with(['t', 'x', 'm', 'b', 'c']));
    option.map_or(text, |(_, rest)| rest)
}

/// Passes over one argument in braces, in which other brackets need not match.
fn skip_argument(text: &str) -> Option<&str> {
    let text = text.trim_ascii_start().strip_prefix('{')?;
    let mut depth = 1_usize;
    let end = text.find(|c| {
        depth = depth + usize::from(c == '{') - usize::from(c == '}');
        depth == 0
    })?;
    Some(&text[end + 1..])
}

fn clean(cell: &str) -> String {
    let mut cell = cell.trim_ascii();
    while let Some((rest, arguments)) =
        RULES.iter().find_map(|&(rule, count)| Some((cell.strip_prefix(rule)?, count)))
    {
        cell =
            (0..arguments).fold(rest, |rest, _| skip_argument(rest).unwrap_or(rest)).trim_ascii();
    }
    let content = bracketed(cell, "{").filter(|(_, rest)| rest.is_empty());
    // Spaces mean nothing in mathematics, unless they part two numbers.
    let set = prettify(
        &content
            .map_or(cell, |(content, _)| content)
            .replace("\\overline", "\\text")
            .replace("\\bar", "\\text"),
    );
    let is_digit = |c: char| c.is_ascii_digit();
    let matters = |&(at, c): &(usize, char)| {
        c != ' ' || set[..at].ends_with(is_digit) && set[at + 1..].starts_with(is_digit)
    };
    set.char_indices().filter(matters).map(|(_, c)| if c == '*' { '·' } else { c }).collect()
}
