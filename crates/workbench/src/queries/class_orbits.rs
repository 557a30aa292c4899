//! The classes of subgroups up to automorphism, and the characteristic subgroups.

use serde::{Deserialize, Serialize};
use subgroup_engine::Budget;

use crate::automorphisms::class_orbits;
use crate::ids::SubgroupId;
use crate::query::{Dependency, Query, QueryOutcome};
use crate::workbench::Workbench;

/// The reply is `None` unless the search is complete.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ClassOrbitsQuery;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct OrbitsOfClasses {
    pub count: u32,
    /// The number of each class's orbit, indexed by [`SubgroupId::class`].
    pub numbers: Vec<u32>,
    pub characteristic: Vec<SubgroupId>,
}

impl Query for ClassOrbitsQuery {
    type Reply = Option<OrbitsOfClasses>;
    const DEPENDS_ON: Dependency = Dependency::SearchState;

    async fn answer(&self, workbench: &Workbench, budget: &Budget) -> QueryOutcome<Self::Reply> {
        if !workbench.is_complete() {
            return Ok(None);
        }
        let orbits = class_orbits(workbench, budget).await?;
        let characteristic = workbench.class_ids().filter(|&id| orbits.is_characteristic(id));
        Ok(Some(OrbitsOfClasses {
            count: orbits.count(),
            numbers: workbench.class_ids().map(|id| orbits.number(id)).collect(),
            characteristic: characteristic.map(SubgroupId::from).collect(),
        }))
    }
}
