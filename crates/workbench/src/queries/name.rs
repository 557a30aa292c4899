//! The group's structure, if it is known and the title does not already say it.

use serde::{Deserialize, Serialize};
use subgroup_engine::Budget;

use crate::names::subgroup_name;
use crate::query::{Dependency, Query, QueryOutcome};
use crate::workbench::Workbench;

/// Proving the name of a larger group would take time from its search.
const MAX_NAMED_ORDER: u32 = 100_000;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct NameQuery;

impl Query for NameQuery {
    type Reply = Option<String>;
    const DEPENDS_ON: Dependency = Dependency::Group;

    async fn answer(&self, workbench: &Workbench, budget: &Budget) -> QueryOutcome<Self::Reply> {
        if workbench.group().order() > MAX_NAMED_ORDER {
            return Ok(None);
        }
        let name = subgroup_name(workbench, &workbench.whole(), budget).await;
        let title = workbench.reading().title.replace(['ℤ', 'Z'], "C");
        Ok((name.is_structure && name.text != title).then_some(name.text))
    }
}
