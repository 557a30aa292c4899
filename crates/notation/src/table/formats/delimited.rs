//! Tables with a row on each line: CSV, TSV, Markdown, spaced text and rows of letters.

use std::cmp::Ordering;

use csv_core::{ReadFieldResult, Reader, ReaderBuilder};

use crate::refusal::Refusal;
use crate::table::grid::Grid;
use crate::table::layout::judge;
use crate::table::verdict::Verdict;
use crate::text::prettify;

/// A space stands for any run of spaces and ruling, and is tried last.
const DELIMITERS: [char; 7] = ['\t', '|', '│', ';', ',', '，', ' '];
const LINE_ENDS: [char; 2] = ['\n', '\r'];

pub(super) fn read(text: &str) -> Verdict {
    match best_verdict(text) {
        Verdict::Flawed(refusal) if is_enclosed(text) => Verdict::Doubtful(refusal),
        verdict => verdict,
    }
}

/// Whether a bracket opens on one line and closes on another, as around a list of generators.
fn is_enclosed(text: &str) -> bool {
    let excess =
        |line: &str| line.matches(['(', '⟨']).count().cmp(&line.matches([')', '⟩']).count());
    let mut unbalanced = lines(text).map(excess).filter(|excess| excess.is_ne());
    unbalanced.next() == Some(Ordering::Greater) && unbalanced.last() == Some(Ordering::Less)
}

/// Tries each delimiter that most lines have, and keeps the most telling verdict.
fn best_verdict(text: &str) -> Verdict {
    let sample: Vec<&str> = lines(text).take(100).collect();
    if let Some(verdict) = rows_of_letters(&sample) {
        return verdict;
    }
    let mut best = Verdict::NotATable;
    for delimiter in DELIMITERS.into_iter().filter(|&delimiter| is_common(delimiter, &sample)) {
        let verdict = grid(text, delimiter).map_or_else(Verdict::Doubtful, |grid| judge(&grid));
        match (&verdict, &best) {
            (Verdict::Group(_), _) => return verdict,
            (Verdict::Flawed(refusal), _) if refusal.table.is_some() => return verdict,
            (_, Verdict::NotATable) | (Verdict::Flawed(_), Verdict::Doubtful(_)) => best = verdict,
            _ => {}
        }
    }
    best
}

fn is_blank(c: char) -> bool {
    matches!(c, ' ' | '\t' | '|' | '\u{a0}' | '\u{3000}' | '\u{feff}' | '\u{2500}'..='\u{257f}')
}

/// Rules, Markdown's fences and Excel's `sep=;` have no cells.
fn has_cells(line: &str) -> bool {
    let is_ruling = line.chars().all(|c| is_blank(c) || "-=+:_".contains(c));
    let has_run = ["---", "===", "___", "-+-"].iter().any(|run| line.contains(run));
    // The elements may be + and −.
    let is_rule = is_ruling && (has_run || !line.contains(['+', '=', '_']));
    !is_rule && !line.starts_with("```") && !line.trim_start_matches('\u{feff}').starts_with("sep=")
}

fn lines(text: &str) -> impl Iterator<Item = &str> {
    text.split(LINE_ENDS).filter(|line| has_cells(line))
}

fn is_common(delimiter: char, lines: &[&str]) -> bool {
    let has_delimiter = |line: &&&str| match delimiter {
        ' ' => line.trim_matches(is_blank).contains(is_blank),
        _ => line.contains(delimiter),
    };
    let count = lines.iter().filter(has_delimiter).count();
    count >= 2 && 3 * count >= lines.len()
}

/// A square of letters with nothing between them. A square of digits is a list of permutations.
fn rows_of_letters(lines: &[&str]) -> Option<Verdict> {
    let rows = || lines.iter().map(|line| line.trim_matches(is_blank));
    let is_row =
        |row: &str| row.chars().count() == lines.len() && row.chars().all(char::is_alphabetic);
    if lines.len() < 2 || !rows().all(is_row) {
        return None;
    }
    let mut grid = Grid::new(str::to_owned);
    for row in rows() {
        grid.push(row.chars().map(String::from), None).ok()?;
    }
    Some(judge(&grid))
}

fn grid(text: &str, delimiter: char) -> Result<Grid, Refusal> {
    let mut grid = Grid::new(if delimiter == '|' { without_markdown } else { unquote });
    let mut csv = ReaderBuilder::new().delimiter(delimiter as u8).build();
    let mut rest = text;
    while !rest.is_empty() {
        rest = rest.trim_start_matches(['\n', '\r', '\u{feff}']);
        let start = text.len() - rest.len();
        let mut record = rest.split(LINE_ENDS).next().unwrap_or(rest);
        if has_cells(record) {
            let cells = if matches!(delimiter, '\t' | ';' | ',') {
                let mut ends = field_ends(&mut csv, rest);
                // A quotation mark that is never closed does not reach past its line.
                if ends.last() == Some(&rest.len()) && rest.matches('"').count() % 2 == 1 {
                    ends = field_ends(&mut csv, record);
                }
                record = &rest[..ends.last().copied().unwrap_or(0)];
                csv_cells(record, &ends, delimiter)
            } else {
                ruled_cells(record, delimiter)
            };
            grid.push(cells, Some(start..start + record.len()))?;
        }
        rest = &rest[record.len()..];
    }
    Ok(grid)
}

/// Where each field of the first record ends. A quoted field may contain delimiters and new lines.
fn field_ends(reader: &mut Reader, text: &str) -> Vec<usize> {
    reader.reset();
    let mut ends = Vec::new();
    let mut position = 0;
    // Cells are unquoted later, with those of the other formats.
    let mut unused = [0; 256];
    while position < text.len() {
        let (result, length, _) = reader.read_field(&text.as_bytes()[position..], &mut unused);
        position += length;
        if let ReadFieldResult::Field { record_end } = result {
            ends.push(position - 1);
            if record_end {
                return ends;
            }
        }
    }
    ends.push(text.len());
    ends
}

/// People also write `(1,2)` without quotes, and a space before a quote, so such fields are joined.
fn csv_cells<'a>(record: &'a str, ends: &[usize], delimiter: char) -> Vec<&'a str> {
    let respects_brackets = delimiter != '\t' && has_balanced_brackets(record);
    let mut cells = Vec::new();
    let mut cell = OpenCell::default();
    let mut cell_start = 0;
    let mut field_start = 0;
    for &end in ends {
        for c in record[field_start..end].chars() {
            cell.add(c, respects_brackets);
        }
        field_start = end + 1;
        if cell.can_end() || end == record.len() {
            cells.push(&record[cell_start..end]);
            cell = OpenCell::default();
            cell_start = field_start;
        }
    }
    cells
}

fn ruled_cells(line: &str, delimiter: char) -> Vec<&str> {
    let respects_brackets = delimiter == ' ' && has_balanced_brackets(line);
    let mut cells = Vec::new();
    let mut cell = OpenCell::default();
    let mut start = 0;
    for (index, c) in line.char_indices() {
        let is_delimiter = c == delimiter || delimiter == ' ' && is_blank(c);
        let is_escaped = c == '|' && line[..index].ends_with('\\');
        if is_delimiter && !is_escaped && cell.can_end() {
            if delimiter != ' ' || start < index {
                cells.push(&line[start..index]);
            }
            cell = OpenCell::default();
            start = index + c.len_utf8();
        } else {
            cell.add(c, respects_brackets);
        }
    }
    cells.push(&line[start..]);
    cells
}

fn has_balanced_brackets(line: &str) -> bool {
    line.matches(['(', '[', '{']).count() == line.matches([')', ']', '}']).count()
}

/// The quotes and brackets that are open in a cell, and so protect a delimiter.
#[derive(Default)]
struct OpenCell {
    first: Option<char>,
    is_in_quotes: bool,
    depth: usize,
}

impl OpenCell {
    fn add(&mut self, c: char, respects_brackets: bool) {
        if self.first.is_none() && c != ' ' {
            self.first = Some(c);
        }
        match c {
            '"' if self.first == Some('"') => self.is_in_quotes = !self.is_in_quotes,
            _ if self.is_in_quotes => {}
            '(' | '[' | '{' if respects_brackets => self.depth += 1,
            ')' | ']' | '}' => self.depth = self.depth.saturating_sub(1),
            _ => {}
        }
    }

    fn can_end(&self) -> bool {
        !self.is_in_quotes && self.depth == 0
    }
}

fn between<'a>(cell: &'a str, mark: &str) -> Option<&'a str> {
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
fn without_markdown(cell: &str) -> String {
    let mut cell = cell.trim_ascii();
    for mark in ["**", "__", "*", "`"] {
        cell = between(cell, mark).filter(|text| !text.is_empty()).unwrap_or(cell);
    }
    match between(cell, "$") {
        Some(formula) => prettify(formula),
        None => unquote(&cell.replace("\\|", "|")),
    }
}
