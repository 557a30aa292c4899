//! The whole Cayley table as a scene, to print or to write as a picture.

use serde::{Deserialize, Serialize};
use subgroup_diagram::{Scene, table_scene};
use subgroup_engine::Budget;

use crate::choices::Handout;
use crate::query::{Dependency, Query, QueryOutcome};
use crate::table_layout::TableOptions;
use crate::whole_table::whole_table;
use crate::workbench::Workbench;

/// A larger table cannot be read on one sheet.
const MAX_ROWS: usize = 64;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct TableSceneQuery {
    pub table: TableOptions,
    pub handout: Handout,
}

impl Query for TableSceneQuery {
    type Reply = Scene;
    const DEPENDS_ON: Dependency = Dependency::Group;

    async fn answer(&self, workbench: &Workbench, budget: &Budget) -> QueryOutcome<Self::Reply> {
        let limit = (MAX_ROWS, "a picture");
        let table = whole_table(workbench, &self.table, self.handout, limit, budget).await?;
        Ok(table_scene(&table))
    }
}
