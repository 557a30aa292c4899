//! The whole Cayley table, as a file.

use serde::{Deserialize, Serialize};
use subgroup_diagram::{csv, latex};
use subgroup_engine::Budget;

use crate::choices::Handout;
use crate::query::{Dependency, Query, QueryOutcome};
use crate::table_layout::TableOptions;
use crate::whole_table::whole_table;
use crate::workbench::Workbench;

const MAX_ROWS: usize = 720;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct TableFileQuery {
    pub table: TableOptions,
    /// LaTeX rather than CSV.
    pub latex: bool,
    pub handout: Handout,
}

impl Query for TableFileQuery {
    type Reply = String;
    const DEPENDS_ON: Dependency = Dependency::Group;

    async fn answer(&self, workbench: &Workbench, budget: &Budget) -> QueryOutcome<Self::Reply> {
        let limit = (MAX_ROWS, "a file");
        let table = whole_table(workbench, &self.table, self.handout, limit, budget).await?;
        Ok(if self.latex { latex(&table, &workbench.reading().title) } else { csv(&table) })
    }
}
