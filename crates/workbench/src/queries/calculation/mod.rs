//! A line typed into the calculator.

mod shapes;

use serde::{Deserialize, Serialize};
use subgroup_diagram::Figure;
use subgroup_engine::Budget;

use self::shapes::figures;
pub(super) use self::shapes::shapes;
use crate::diagnostic::{Diagnostic, Suggestion};
use crate::elements::{MAX_SORTED_ORDER, read_selection, write_generators};
use crate::facts::calculator_context;
use crate::ids::{GeneratorLabels, Marks};
use crate::query::{Dependency, Query, QueryOutcome};
use crate::workbench::Workbench;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct CalculationQuery {
    pub text: String,
    /// The subgroups H and K.
    pub selection: Vec<GeneratorLabels>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Calculation {
    pub value: String,
    pub facts: Vec<CalculatedFact>,
    pub steps: Vec<String>,
    pub marks: Marks,
    /// Set if the value is a subgroup.
    pub subgroup: Option<GeneratorLabels>,
    /// Opens the value, if it is a group of any kind.
    pub group: Option<String>,
    /// The line, rewritten to mean the other things that it could mean.
    pub readings: Vec<Suggestion>,
    /// Orbits, fixed parts or colourings on the shape.
    pub figures: Vec<Figure>,
    /// The line asks for the table of marks, which is another query's.
    pub shows_marks: bool,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct CalculatedFact {
    pub name: String,
    pub value: String,
    /// Set if the value is a subgroup, which can then be selected.
    pub subgroup: Option<GeneratorLabels>,
    /// Set if it is a homomorphism that Compare can show: the target, and the images of generators.
    pub map: Option<(String, String)>,
}

impl Query for CalculationQuery {
    type Reply = Calculation;
    const DEPENDS_ON: Dependency = Dependency::Group;

    async fn answer(&self, workbench: &Workbench, budget: &Budget) -> QueryOutcome<Self::Reply> {
        let selection = read_selection(workbench, &self.selection)?;
        let context = calculator_context(workbench, &selection);
        let shapes = shapes(workbench, budget).await;
        let answer = subgroup_calculator::evaluate(&self.text, &context, &shapes, budget)
            .await
            .map_err(|refusal| Diagnostic::from_refusal(refusal, &self.text))?;
        let has_table = workbench.group().order() <= MAX_SORTED_ORDER;
        let has_marks = has_table && !answer.elements.is_empty();
        let labels = |generators: Vec<_>| write_generators(workbench, &generators);
        let fact = |fact: subgroup_calculator::Fact| CalculatedFact {
            name: fact.name,
            value: fact.value,
            subgroup: fact.subgroup.map(labels),
            map: fact.map.map(|map| (map.target, map.images)),
        };
        Ok(Calculation {
            value: answer.value,
            facts: answer.facts.into_iter().map(fact).collect(),
            steps: answer.steps,
            marks: if has_marks { Marks::of(&answer.elements) } else { Marks::Nothing },
            subgroup: answer.subgroup.map(labels),
            group: answer.group,
            readings: answer.readings.iter().map(Suggestion::from).collect(),
            figures: match &answer.drawing {
                Some(drawing) => figures(workbench, drawing, budget).await,
                None => Vec::new(),
            },
            shows_marks: answer.shows_marks,
        })
    }
}
