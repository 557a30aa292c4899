//! Lines to try in the calculator.

use serde::{Deserialize, Serialize};
use subgroup_engine::Budget;

use crate::elements::read_selection;
use crate::facts::calculator_context;
use crate::ids::GeneratorLabels;
use crate::query::{Dependency, Query, QueryOutcome};
use crate::workbench::Workbench;

/// The reply has pairs of a short name and an expression.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ExamplesQuery {
    pub selection: Vec<GeneratorLabels>,
}

impl Query for ExamplesQuery {
    type Reply = Vec<(String, String)>;
    const DEPENDS_ON: Dependency = Dependency::Group;

    async fn answer(&self, workbench: &Workbench, budget: &Budget) -> QueryOutcome<Self::Reply> {
        let selection = read_selection(workbench, &self.selection)?;
        Ok(subgroup_calculator::examples(&calculator_context(workbench, &selection), budget).await)
    }
}
