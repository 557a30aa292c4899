//! The whole Cayley table, as a file.

use serde::{Deserialize, Serialize};
use subgroup_diagram::{LabelledTable, csv, latex};
use subgroup_engine::Budget;

use crate::choices::TableOrder;
use crate::diagnostic::Diagnostic;
use crate::query::{Dependency, Query, QueryOutcome};
use crate::table_layout::{TableLayout, TableOptions};
use crate::workbench::Workbench;

const MAX_ROWS: usize = 720;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct TableFileQuery {
    pub table: TableOptions,
    /// LaTeX rather than CSV.
    pub latex: bool,
}

impl Query for TableFileQuery {
    type Reply = String;
    const DEPENDS_ON: Dependency = Dependency::Group;

    async fn answer(&self, workbench: &Workbench, budget: &Budget) -> QueryOutcome<Self::Reply> {
        let layout = TableLayout::get(workbench, &self.table, budget).await?;
        let size = layout.rows.len();
        if size > MAX_ROWS {
            return Err(Diagnostic::new(format!(
                "A table of order {size} is past the limit of {MAX_ROWS} for a file."
            )));
        }
        let mut cells = Vec::new();
        for row in 0..size {
            cells.extend((0..size).map(|column| u32::from(layout.product(workbench, row, column))));
            budget.checkpoint().await;
        }
        // Only cosets make blocks of one size.
        let block = match self.table.ordering {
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
        };
        Ok(if self.latex { latex(&table, &workbench.reading().title) } else { csv(&table) })
    }
}
