//! A second group beside the first, and whether the two are isomorphic.

use serde::{Deserialize, Serialize};
use subgroup_catalogue::{Comparison as Verdict, compare};
use subgroup_engine::Budget;
use subgroup_text::shortened;

use crate::diagnostic::Diagnostic;
use crate::elements::label;
use crate::queries::lattice::{Lattice, LatticeQuery};
use crate::query::{Dependency, Query, QueryOutcome};
use crate::workbench::Workbench;

const LABEL_WIDTH: usize = 80;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ComparisonQuery {
    /// The second group.
    pub text: String,
    pub lattice: LatticeQuery,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Comparison {
    pub title: String,
    pub counts: String,
    pub lattice: Lattice,
    pub verdict: String,
    /// The isomorphism, or the invariant that differs.
    pub reason: String,
}

/// The last group compared, with its text.
#[derive(Default)]
struct LastCompared(Option<(String, Workbench)>);

impl Query for ComparisonQuery {
    type Reply = Comparison;
    const DEPENDS_ON: Dependency = Dependency::SearchState;

    async fn answer(&self, workbench: &Workbench, budget: &Budget) -> QueryOutcome<Self::Reply> {
        let compared = self.open(workbench)?.with_style_of(workbench);
        compared.run_search(budget).await;
        let lattice = self.lattice.answer(&compared, budget).await?;
        let (verdict, reason) = verdict(workbench, &compared, budget).await;
        let order = compared.group().order();
        Ok(Comparison {
            title: compared.reading().title.clone(),
            counts: format!("order {order} · {}", compared.counts().qualified_text()),
            lattice,
            verdict: verdict.to_owned(),
            reason,
        })
    }
}

impl ComparisonQuery {
    fn open(&self, workbench: &Workbench) -> Result<Workbench, Box<Diagnostic>> {
        let cache = workbench.cache::<LastCompared>();
        let last = &mut cache.borrow_mut().0;
        let compared = match last.take() {
            Some((text, compared)) if text == self.text => compared,
            _ => Workbench::open(&self.text, workbench.conventions())?,
        };
        *last = Some((self.text.clone(), compared.clone()));
        Ok(compared)
    }
}

async fn verdict(left: &Workbench, right: &Workbench, budget: &Budget) -> (&'static str, String) {
    let different = |invariant: &str, in_left: &str, in_right: &str| {
        let (left, right) = (&left.reading().title, &right.reading().title);
        ("Not isomorphic", format!("{invariant}: {in_left} in {left}, but {in_right} in {right}."))
    };
    match compare(left.group(), right.group(), budget).await {
        Verdict::Isomorphic(images) if images.is_empty() => {
            ("Isomorphic", "Both groups are trivial.".to_owned())
        }
        Verdict::Isomorphic(images) => {
            let short = |workbench, x| shortened(&label(workbench, x), LABEL_WIDTH);
            let arrow = |&(x, y): &_| format!("{} ↦ {}", short(left, x), short(right, y));
            let arrows: Vec<String> = images.iter().map(arrow).collect();
            ("Isomorphic", format!("One isomorphism sends {}.", arrows.join(",  ")))
        }
        Verdict::Different { invariant, left, right } => different(&invariant, &left, &right),
        Verdict::Undecided(why) => {
            let [in_left, in_right] = [left, right].map(|workbench| workbench.counts().text());
            if left.is_complete() && right.is_complete() && in_left != in_right {
                different("Subgroups", &in_left, &in_right)
            } else {
                ("Undecided", why)
            }
        }
    }
}
