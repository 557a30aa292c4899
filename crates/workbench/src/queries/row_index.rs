//! Where a subgroup is in the list.

use serde::{Deserialize, Serialize};
use subgroup_engine::Budget;

use crate::ids::SubgroupId;
use crate::listing::{ListOptions, Listing};
use crate::outline::Outline;
use crate::query::{Dependency, Query, QueryOutcome};
use crate::workbench::Workbench;

/// A member of a class that is not expanded has its class's row. The reply is `None` if the list
/// leaves the subgroup out.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct RowIndexQuery {
    pub list: ListOptions,
    pub expanded: Vec<u32>,
    pub id: SubgroupId,
}

impl Query for RowIndexQuery {
    type Reply = Option<u64>;
    const DEPENDS_ON: Dependency = Dependency::SearchProgress;

    async fn answer(&self, workbench: &Workbench, budget: &Budget) -> QueryOutcome<Self::Reply> {
        let Some(member) = workbench.member(self.id) else { return Ok(None) };
        let listing = Listing::get(workbench, &self.list, budget).await?;
        if self.list.numbered {
            return Ok(listing.position(member));
        }
        Ok(Outline { listing: &listing, expanded: &self.expanded }.row_of(member))
    }
}
