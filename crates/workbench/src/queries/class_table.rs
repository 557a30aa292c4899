//! The classes in columns or in JSON, as the command prints them.

use serde::{Deserialize, Serialize};
use subgroup_engine::Budget;

use crate::listing::ListOptions;
use crate::query::{Dependency, Query, QueryOutcome};
use crate::report::{Report, ReportExtras, classes_json, classes_text};
use crate::workbench::Workbench;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ClassTableQuery {
    pub list: ListOptions,
    pub with_maximal: bool,
    pub extras: ReportExtras,
    pub json: bool,
}

impl Query for ClassTableQuery {
    type Reply = Report;
    const DEPENDS_ON: Dependency = Dependency::SearchState;

    async fn answer(&self, workbench: &Workbench, budget: &Budget) -> QueryOutcome<Self::Reply> {
        if self.json {
            classes_json(workbench, &self.list, self.with_maximal, self.extras, budget).await
        } else {
            classes_text(workbench, &self.list, self.with_maximal, self.extras, budget).await
        }
    }
}
