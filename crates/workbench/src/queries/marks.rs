//! The table of marks and the Möbius function, for the screen.

use serde::{Deserialize, Serialize};
use subgroup_engine::Budget;
use subgroup_text::counted;

use crate::diagnostic::Diagnostic;
use crate::marks::{MarksRow, marks_rows};
use crate::plan::Restriction;
use crate::query::{Dependency, Query, QueryOutcome};
use crate::workbench::Workbench;

/// S₈ fits.
const MAX_ROWS: usize = 300;

/// The rows come by ascending order. The reply is `None` unless the search is complete.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct MarksQuery;

impl Query for MarksQuery {
    type Reply = Option<Vec<MarksRow>>;
    const DEPENDS_ON: Dependency = Dependency::SearchState;

    async fn answer(&self, workbench: &Workbench, budget: &Budget) -> QueryOutcome<Self::Reply> {
        if !workbench.is_complete() {
            return Ok(None);
        }
        let classes = workbench.classes(Restriction::default());
        if classes.len() > MAX_ROWS {
            return Err(Diagnostic::new(format!(
                "A table of marks with {} is past the limit of {MAX_ROWS} for the screen.",
                counted(classes.len(), "class")
            )));
        }
        marks_rows(workbench, &classes, budget).await.map(Some)
    }
}
