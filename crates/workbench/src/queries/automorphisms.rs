//! The orders of Aut(G), Inn(G) and Out(G), and generators of Aut(G).

use serde::{Deserialize, Serialize};
use subgroup_engine::{Budget, Homomorphism};

use crate::automorphisms::automorphisms;
use crate::elements::labels;
use crate::query::{Dependency, Query, QueryOutcome};
use crate::workbench::Workbench;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct AutomorphismsQuery;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct AutomorphismSummary {
    /// In decimal digits, since it may have hundreds.
    pub order: String,
    pub inner_order: u32,
    /// Likewise.
    pub outer_order: String,
    /// The generators of G.
    pub generators: Vec<String>,
    /// For each generator of Aut(G), where it sends those.
    pub images: Vec<Vec<String>>,
}

impl Query for AutomorphismsQuery {
    type Reply = AutomorphismSummary;
    const DEPENDS_ON: Dependency = Dependency::Group;

    async fn answer(&self, workbench: &Workbench, budget: &Budget) -> QueryOutcome<Self::Reply> {
        let aut = automorphisms(workbench, budget).await?;
        let generators = workbench.group().generators();
        let images = |map: &Homomorphism| {
            labels(workbench, &generators.iter().map(|&x| map.apply(x)).collect::<Vec<_>>())
        };
        Ok(AutomorphismSummary {
            order: aut.order().to_string(),
            inner_order: aut.inner_order(),
            outer_order: aut.outer_order().to_string(),
            generators: labels(workbench, generators),
            images: aut.generators().iter().map(images).collect(),
        })
    }
}
