//! Tables in HTML. A cell ends where the next begins, whether or not it was closed.

use super::markup::{Tag, cell_text, tags};
use super::merged::{Cell, MergedRows};
use crate::refusal::Refusal;
use crate::table::grid::Grid;

/// No page with a Cayley table has more tables than this.
const MAX_TABLES: usize = 200;

struct OpenTable<'a> {
    rows: MergedRows,
    row: Vec<Cell<'a>>,
    /// The tag of the cell or caption being read.
    cell: Option<Tag<'a>>,
}

impl<'a> OpenTable<'a> {
    fn new() -> Self {
        Self { rows: MergedRows::new(cell_text), row: Vec::new(), cell: None }
    }

    fn end_cell(&mut self, html: &'a str, end: usize) {
        let Some(tag) = self.cell.take() else { return };
        let markup = &html[tag.span.end..end];
        if tag.is("caption") {
            self.rows.grid.caption = cell_text(markup);
            return;
        }
        let count = |name| tag.attribute(name).and_then(|count| count.parse().ok()).unwrap_or(1);
        self.row.push(Cell { markup, columns: count("colspan"), rows: count("rowspan") });
    }

    fn end_row(&mut self) -> Result<(), Refusal> {
        if !self.row.is_empty() {
            self.rows.push(&self.row)?;
            self.row.clear();
        }
        Ok(())
    }
}

/// Every table on the page. `None` if the text is not HTML with cells.
pub(super) fn grids(html: &str) -> Option<Result<Vec<Grid>, Refusal>> {
    let starts_line = |tag: &Tag| html[..tag.span.start].trim_end_matches(' ').ends_with('\n');
    let is_html =
        html.starts_with('<') || tags(html).any(|tag| tag.is("table") && starts_line(&tag));
    if !is_html || html.contains("<multtable") || !tags(html).any(|tag| tag.is("tr")) {
        return None;
    }
    Some(read_tables(html))
}

fn read_tables(html: &str) -> Result<Vec<Grid>, Refusal> {
    let mut grids = Vec::new();
    let mut outer_tables = Vec::new();
    // Rows may have been copied without their table.
    let mut table = OpenTable::new();
    for tag in tags(html) {
        if tag.is("table") && !tag.is_closing {
            // A cell with a table in it only lays out the page.
            table.cell = None;
            outer_tables.push(std::mem::replace(&mut table, OpenTable::new()));
        } else if tag.is_any(&["td", "th", "caption"]) {
            table.end_cell(html, tag.span.start);
            if !tag.is_closing {
                table.cell = Some(tag);
            }
        } else if tag.is_any(&["tr", "thead", "tbody", "tfoot", "table"]) {
            table.end_cell(html, tag.span.start);
            table.end_row()?;
            if tag.is("table") {
                let outer = outer_tables.pop().unwrap_or_else(OpenTable::new);
                grids.push(std::mem::replace(&mut table, outer).rows.grid);
            }
        }
        if grids.len() + outer_tables.len() > MAX_TABLES {
            return Err(Refusal::new("This page has too many tables. Paste the one table alone."));
        }
    }
    table.end_cell(html, html.len());
    table.end_row()?;
    grids.push(table.rows.grid);
    grids.retain(|grid| !grid.rows.is_empty());
    Ok(grids)
}
