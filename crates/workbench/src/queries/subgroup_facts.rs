//! Facts about one subgroup, beyond those of the selection.

use serde::{Deserialize, Serialize};
use subgroup_engine::Budget;

use crate::elements::read_generators;
use crate::facts::{Fact, calculator_context, catalogue_fact, selectable};
use crate::ids::GeneratorLabels;
use crate::query::{Dependency, Query, QueryOutcome};
use crate::workbench::Workbench;

/// These come first, in this order, so that they are seen without scrolling.
const MAIN_FACTS: [&str; 5] = ["Quotient", "Cosets", "Normaliser", "Left cosets", "Right cosets"];

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct SubgroupFactsQuery {
    pub subgroup: GeneratorLabels,
}

impl Query for SubgroupFactsQuery {
    type Reply = Vec<Fact>;
    const DEPENDS_ON: Dependency = Dependency::Group;

    async fn answer(&self, workbench: &Workbench, budget: &Budget) -> QueryOutcome<Self::Reply> {
        let selection = [read_generators(workbench, &self.subgroup)?];
        let context = calculator_context(workbench, &selection);
        let facts = subgroup_calculator::subgroup_facts(&selection[0], &context, budget).await;
        let mut facts = selectable(workbench, facts);
        facts.extend(catalogue_fact(workbench, &workbench.generated(&selection[0]), budget).await);
        let rank = |fact: &Fact| MAIN_FACTS.iter().position(|&name| name == fact.name);
        facts.sort_by_key(|fact| rank(fact).unwrap_or(MAIN_FACTS.len()));
        Ok(facts)
    }
}
