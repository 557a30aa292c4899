//! The selected subgroups at a glance.

use serde::{Deserialize, Serialize};
use subgroup_engine::{Budget, Element};
use subgroup_text::{counted, shortened, with_commas};

use crate::elements::{read_selection, span_text, write_generators};
use crate::generators::few_generators_of;
use crate::ids::{GeneratorLabels, SubgroupId};
use crate::names::{class_name, subgroup_name};
use crate::query::{Dependency, Query, QueryOutcome};
use crate::workbench::Workbench;

const SPAN_WIDTH: usize = 160;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct SelectionQuery {
    pub selection: Vec<GeneratorLabels>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Selection {
    pub selected: Vec<Selected>,
    /// The meet and the join, if two are selected.
    pub bounds: Vec<Selected>,
}

/// A subgroup that is selected, or is the meet or join of two that are.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Selected {
    /// `None` if a partial search has not reached it.
    pub id: Option<SubgroupId>,
    pub labels: GeneratorLabels,
    pub name: String,
    pub generators: String,
    /// "order 4 · index 6 · normal".
    pub summary: String,
    /// Texts that open it, and the quotient by it, as groups of their own.
    pub as_group: String,
    pub quotient: Option<String>,
}

impl Query for SelectionQuery {
    type Reply = Selection;
    const DEPENDS_ON: Dependency = Dependency::SearchState;

    async fn answer(&self, workbench: &Workbench, budget: &Budget) -> QueryOutcome<Self::Reply> {
        let generators = read_selection(workbench, &self.selection)?;
        let mut selection = Selection::default();
        for generators in &generators {
            selection.selected.push(describe(workbench, generators, budget).await);
        }
        if let [h, k] = &generators[..] {
            let (h, k) = (workbench.generated(h), workbench.generated(k));
            let group = workbench.group();
            for bound in [group.meet_async(&h, &k, budget).await, group.join(&h, &k)] {
                let generators = few_generators_of(workbench, &bound, budget).await;
                selection.bounds.push(describe(workbench, &generators, budget).await);
            }
        }
        Ok(selection)
    }
}

async fn describe(workbench: &Workbench, generators: &[Element], budget: &Budget) -> Selected {
    let h = workbench.generated(generators);
    let member = workbench.locate(generators, budget).await;
    let is_normal = workbench.group().is_normal(&h, &workbench.whole());
    let conjugates = match member {
        _ if is_normal => "normal".to_owned(),
        Some(member) => format!("one of {}", counted(workbench.length(member.class), "conjugate")),
        None => "not normal".to_owned(),
    };
    let name = match member {
        Some(member) => class_name(workbench, member.class, budget).await,
        None => subgroup_name(workbench, &h, budget).await,
    };
    let order = with_commas(h.order());
    let index = with_commas(workbench.group().order() / h.order());
    Selected {
        id: member.map(SubgroupId::from),
        labels: write_generators(workbench, generators),
        name: name.text,
        generators: shortened(&span_text(workbench, generators), SPAN_WIDTH),
        summary: format!("order {order} · index {index} · {conjugates}"),
        as_group: workbench.notation().subgroup_text(generators),
        quotient: is_normal.then(|| workbench.notation().quotient_text(generators)),
    }
}
