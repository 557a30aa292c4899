//! The whole Cayley table at once, for a file or a handout.

use subgroup_diagram::LabelledTable;
use subgroup_engine::Budget;

use crate::choices::{Handout, TableOrder};
use crate::diagnostic::Diagnostic;
use crate::query::QueryOutcome;
use crate::table_layout::{TableLayout, TableOptions};
use crate::workbench::Workbench;

/// Refuses a table of more than `max_rows`, as past the limit for `purpose`.
pub(crate) async fn whole_table(
    workbench: &Workbench,
    options: &TableOptions,
    handout: Handout,
    (max_rows, purpose): (usize, &str),
    budget: &Budget,
) -> QueryOutcome<LabelledTable> {
    let layout = TableLayout::get(workbench, options, budget).await?;
    let size = layout.rows.len();
    if size > max_rows {
        return Err(Diagnostic::new(format!(
            "A table of order {size} is past the limit of {max_rows} for {purpose}."
        )));
    }
    let mut cells = Vec::new();
    for row in 0..size {
        cells.extend((0..size).map(|column| u32::from(layout.product(workbench, row, column))));
        budget.checkpoint().await;
    }
    // Only cosets make blocks of one size.
    let block = match options.ordering {
        TableOrder::ElementOrder => 0,
        _ => layout.gaps.first().copied().unwrap_or(0),
    };
    let table = LabelledTable {
        labels: (0..size).map(|row| layout.label(workbench, row)).collect(),
        column_order: (0..size as u32).collect(),
        row_order: (0..size as u32).collect(),
        cells,
        block,
        colours: Some(layout.colours.clone()),
        cell_styles: Vec::new(),
    };
    Ok(match handout {
        Handout::Off => table,
        Handout::Blank => table.as_quiz(),
        Handout::Key => table.as_answer_key(),
    })
}
