//! The subgroups, or the group as code, in a file.

use serde::{Deserialize, Serialize};
use subgroup_engine::Budget;

use crate::choices::ExportFormat;
use crate::listing::ListOptions;
use crate::query::{Dependency, Query, QueryOutcome};
use crate::report::{Report, ReportExtras, classes_json, listing_csv, listing_text};
use crate::workbench::Workbench;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ExportQuery {
    pub format: ExportFormat,
    pub list: ListOptions,
    /// Whether text and JSON also give the maximal subgroups of each entry.
    pub with_maximal: bool,
}

impl Query for ExportQuery {
    type Reply = Report;
    const DEPENDS_ON: Dependency = Dependency::SearchState;

    async fn answer(&self, workbench: &Workbench, budget: &Budget) -> QueryOutcome<Self::Reply> {
        let (list, with_maximal) = (&self.list, self.with_maximal);
        match self.format {
            ExportFormat::Text => listing_text(workbench, list, with_maximal, budget).await,
            ExportFormat::Csv => listing_csv(workbench, list, budget).await,
            ExportFormat::Json => {
                classes_json(workbench, list, with_maximal, ReportExtras::default(), budget).await
            }
            ExportFormat::Gap => Ok(Report::complete(workbench.notation().gap_code())),
            ExportFormat::Sage => Ok(Report::complete(workbench.notation().sage_code())),
        }
    }
}
