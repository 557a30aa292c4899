//! A second group beside the first, and whether the two are isomorphic.

use serde::{Deserialize, Serialize};
use subgroup_catalogue::{Comparison as Verdict, compare};
use subgroup_diagram::layout_alike;
use subgroup_engine::{Budget, Element};
use subgroup_text::with_commas;

use crate::compared::compared;
use crate::lattice::diagram;
use crate::maps::{map_text, rule_text};
use crate::queries::lattice::{Lattice, LatticeQuery};
use crate::query::{Dependency, Query, QueryOutcome};
use crate::workbench::Workbench;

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
    /// The first group's, to be drawn beside it.
    pub own_lattice: Lattice,
    /// Whether the two diagrams were found to be isomorphic, and so are drawn alike.
    pub is_same_shape: bool,
    pub verdict: String,
    /// The isomorphism, or the invariant that differs.
    pub reason: String,
    /// That isomorphism, as the text of a map.
    pub isomorphism: Option<String>,
}

impl Query for ComparisonQuery {
    type Reply = Comparison;
    const DEPENDS_ON: Dependency = Dependency::SearchState;

    async fn answer(&self, workbench: &Workbench, budget: &Budget) -> QueryOutcome<Self::Reply> {
        let compared = compared(workbench, &self.text)?;
        compared.run_search(budget).await;
        let ([own_lattice, lattice], is_same_shape) =
            self.lattices(workbench, &compared, budget).await?;
        let found = compare(workbench.group(), compared.group(), budget).await;
        let isomorphism = match &found {
            Verdict::Isomorphic(pairs) => Some(map_text(workbench, &compared, &images(pairs))),
            _ => None,
        };
        let (verdict, reason) = verdict(workbench, &compared, found);
        let order = with_commas(compared.group().order());
        Ok(Comparison {
            title: compared.reading().title.clone(),
            counts: format!("order {order} · {}", compared.counts().qualified_text()),
            lattice,
            own_lattice,
            is_same_shape,
            verdict: verdict.to_owned(),
            reason,
            isomorphism,
        })
    }
}

impl ComparisonQuery {
    /// Both lattices, and whether they are drawn alike.
    async fn lattices(
        &self,
        left: &Workbench,
        right: &Workbench,
        budget: &Budget,
    ) -> QueryOutcome<([Lattice; 2], bool)> {
        // The focus is written in the first group's elements.
        let unfocused = LatticeQuery { focus: Vec::new(), ..self.lattice.clone() };
        let own = diagram(left, &self.lattice, budget).await?;
        let other = diagram(right, &unfocused, budget).await?;
        let pane = self.lattice.pane;
        let alike = pane
            .filter(|_| own.is_plain() && other.is_plain() && own.view == other.view)
            .and_then(|pane| layout_alike(&own.hasse, &other.hasse, pane));
        let is_same_shape = alike.is_some();
        let [own_scene, other_scene] =
            alike.unwrap_or_else(|| [own.scene(pane), other.scene(pane)]);
        let lattices =
            [Lattice::new(left, own, own_scene), Lattice::new(right, other, other_scene)];
        Ok((lattices, is_same_shape))
    }
}

fn images(pairs: &[(Element, Element)]) -> Vec<Element> {
    pairs.iter().map(|&(_, image)| image).collect()
}

fn verdict(left: &Workbench, right: &Workbench, found: Verdict) -> (&'static str, String) {
    let different = |invariant: &str, in_left: &str, in_right: &str| {
        let (left, right) = (&left.reading().title, &right.reading().title);
        ("Not isomorphic", format!("{invariant}: {in_left} in {left}, but {in_right} in {right}."))
    };
    match found {
        Verdict::Isomorphic(pairs) if pairs.is_empty() => {
            ("Isomorphic", "Both groups are trivial.".to_owned())
        }
        Verdict::Isomorphic(pairs) => {
            let rule = rule_text(left, right, &images(&pairs));
            ("Isomorphic", format!("One isomorphism sends {rule}."))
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
