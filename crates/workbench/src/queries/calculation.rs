//! A line typed into the calculator.

use serde::{Deserialize, Serialize};
use subgroup_engine::Budget;

use crate::diagnostic::Diagnostic;
use crate::elements::{MAX_SORTED_ORDER, read_selection, write_generators};
use crate::facts::{Fact, calculator_context, selectable};
use crate::ids::{GeneratorLabels, Marks};
use crate::query::{Dependency, Query, QueryOutcome};
use crate::workbench::Workbench;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct CalculationQuery {
    pub text: String,
    /// The subgroups H and K.
    pub selection: Vec<GeneratorLabels>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Calculation {
    pub value: String,
    pub facts: Vec<Fact>,
    pub steps: Vec<String>,
    pub marks: Marks,
    /// Set if the value is a subgroup.
    pub subgroup: Option<GeneratorLabels>,
}

impl Query for CalculationQuery {
    type Reply = Calculation;
    const DEPENDS_ON: Dependency = Dependency::Group;

    async fn answer(&self, workbench: &Workbench, budget: &Budget) -> QueryOutcome<Self::Reply> {
        let selection = read_selection(workbench, &self.selection)?;
        let context = calculator_context(workbench, &selection);
        let answer = subgroup_calculator::evaluate(&self.text, &context, budget)
            .await
            .map_err(|refusal| Diagnostic::from_refusal(refusal, &self.text))?;
        let has_table = workbench.group().order() <= MAX_SORTED_ORDER;
        let has_marks = has_table && !answer.elements.is_empty();
        Ok(Calculation {
            value: answer.value,
            facts: selectable(workbench, answer.facts),
            steps: answer.steps,
            marks: if has_marks { Marks::of(&answer.elements) } else { Marks::Nothing },
            subgroup: answer.subgroup.map(|generators| write_generators(workbench, &generators)),
        })
    }
}
