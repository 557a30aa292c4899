//! Lines to try in the calculator.

use serde::{Deserialize, Serialize};
use subgroup_engine::Budget;

use super::calculation::shapes;
use crate::elements::read_selection;
use crate::facts::calculator_context;
use crate::ids::GeneratorLabels;
use crate::query::{Dependency, Query, QueryOutcome};
use crate::workbench::Workbench;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ExamplesQuery {
    pub selection: Vec<GeneratorLabels>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ExampleTopic {
    pub heading: String,
    /// Pairs of a short name and an expression.
    pub examples: Vec<(String, String)>,
}

impl Query for ExamplesQuery {
    type Reply = Vec<ExampleTopic>;
    const DEPENDS_ON: Dependency = Dependency::Group;

    async fn answer(&self, workbench: &Workbench, budget: &Budget) -> QueryOutcome<Self::Reply> {
        let selection = read_selection(workbench, &self.selection)?;
        let (context, shapes) =
            (calculator_context(workbench, &selection), shapes(workbench, budget).await);
        let topics = subgroup_calculator::examples(&context, &shapes, budget).await.into_iter();
        Ok(topics
            .map(|topic| ExampleTopic { heading: topic.heading.into(), examples: topic.examples })
            .collect())
    }
}
