//! The formats that tables come in, and the choice between them.

mod delimited;
mod explorer;
mod html;
mod json;
mod latex;
mod lists;
mod markup;
mod merged;
mod wikitext;

use super::grid::Grid;
use super::layout::judge;
use super::verdict::Verdict;
use crate::refusal::Refusal;

pub(crate) fn read(text: &str) -> Verdict {
    let trimmed = without_preamble(text);
    if let Some(grids) = html::grids(trimmed).or_else(|| wikitext::grids(trimmed)) {
        return match only_table(grids) {
            Verdict::Doubtful(refusal) => Verdict::Flawed(refusal),
            Verdict::NotATable => Verdict::Flawed(Refusal::new(
                "No Cayley table was found in this markup. It needs a row and a column for each \
                 element.",
            )),
            verdict => verdict,
        };
    }
    if let Some(table) = explorer::from_xml(trimmed).or_else(|| json::read(trimmed)) {
        return table.into();
    }
    if let Some(verdict) = lists::read(trimmed) {
        return verdict;
    }
    if let Some(grids) = latex::grids(text) {
        return only_table(grids);
    }
    delimited::read(text)
}

/// The text without a Markdown fence around it, or lines of comment before it.
fn without_preamble(text: &str) -> &str {
    let mut text = text.trim_start_matches('\u{feff}').trim_ascii();
    while ["```", "//", "#"].iter().any(|start| text.starts_with(start)) {
        text = text.split_once(['\n', '\r']).map_or("", |(_, rest)| rest.trim_ascii_start());
    }
    text.strip_suffix("```").unwrap_or(text).trim_ascii_end()
}

/// A page or a document may have other tables beside the group's.
fn only_table(grids: Result<Vec<Grid>, Refusal>) -> Verdict {
    let grids = match grids {
        Ok(grids) => grids,
        Err(refusal) => return Verdict::Flawed(refusal),
    };
    let mut tables = Vec::new();
    let mut fallback = Verdict::NotATable;
    for grid in &grids {
        // One cell alone is the trivial group's table, but among other tables it is only a box.
        if grids.len() > 1 && grid.rows.len() < 2 {
            continue;
        }
        match judge(grid) {
            Verdict::NotATable => {}
            doubtful @ Verdict::Doubtful(_) => fallback = doubtful,
            table => tables.push(table),
        }
    }
    if tables.len() > 1 {
        let message = format!("There are {} tables here. Paste one at a time.", tables.len());
        return Verdict::Flawed(Refusal::new(message));
    }
    tables.pop().unwrap_or(fallback)
}
