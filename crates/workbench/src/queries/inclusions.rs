//! The number of pairs H < K with H maximal in K.

use serde::{Deserialize, Serialize};
use subgroup_engine::Budget;
use subgroup_text::{counted, with_commas};

use crate::inclusions::{classes_with_inclusions, maximal_classes};
use crate::query::{Dependency, Interim, Query, QueryOutcome};
use crate::workbench::Workbench;

/// Finishes the search first. The reply is `None` if it is stopped or reaches a limit.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct InclusionsQuery;

impl Query for InclusionsQuery {
    type Reply = Option<u64>;
    const DEPENDS_ON: Dependency = Dependency::SearchState;

    async fn answer(&self, workbench: &Workbench, budget: &Budget) -> QueryOutcome<Self::Reply> {
        workbench.run_search(budget).await;
        if !workbench.is_complete() {
            return Ok(None);
        }
        let mut pairs = 0;
        for class in workbench.class_ids() {
            let maximal = maximal_classes(workbench, class, budget).await.unwrap_or_default();
            let below_each: u64 = maximal.iter().map(|&(_, count)| u64::from(count)).sum();
            pairs += u64::from(workbench.length(class)) * below_each;
        }
        Ok(Some(pairs))
    }

    fn interim(&self, workbench: &Workbench) -> Interim<Self::Reply> {
        let done = with_commas(classes_with_inclusions(workbench));
        let classes = counted(workbench.class_count(), "class");
        Interim::Message(format!("Maximal subgroups found for {done} of {classes}."))
    }
}
