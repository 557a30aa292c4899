//! Generators of a subgroup, by which it can be selected and linked to.

use serde::{Deserialize, Serialize};
use subgroup_engine::Budget;

use crate::elements::write_generators;
use crate::generators::few_generators;
use crate::ids::{GeneratorLabels, SubgroupId};
use crate::query::{Dependency, Query, QueryOutcome};
use crate::workbench::Workbench;

/// The reply is `None` if the search has found no such subgroup.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct GeneratorsQuery {
    pub id: SubgroupId,
}

impl Query for GeneratorsQuery {
    type Reply = Option<GeneratorLabels>;
    const DEPENDS_ON: Dependency = Dependency::Group;

    async fn answer(&self, workbench: &Workbench, budget: &Budget) -> QueryOutcome<Self::Reply> {
        let Some(member) = workbench.member(self.id) else { return Ok(None) };
        let generators = few_generators(workbench, member, budget).await;
        Ok(Some(write_generators(workbench, &generators)))
    }
}
