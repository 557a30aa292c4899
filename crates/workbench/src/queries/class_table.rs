//! The classes in columns, as the command prints them.

use serde::{Deserialize, Serialize};
use subgroup_engine::Budget;

use crate::listing::ListOptions;
use crate::query::{Dependency, Query, QueryOutcome};
use crate::report::{Report, classes_text};
use crate::workbench::Workbench;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ClassTableQuery {
    pub list: ListOptions,
    pub with_maximal: bool,
}

impl Query for ClassTableQuery {
    type Reply = Report;
    const DEPENDS_ON: Dependency = Dependency::SearchState;

    async fn answer(&self, workbench: &Workbench, budget: &Budget) -> QueryOutcome<Self::Reply> {
        classes_text(workbench, &self.list, self.with_maximal, budget).await
    }
}
