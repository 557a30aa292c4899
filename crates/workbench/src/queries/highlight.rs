//! The subgroups and series that the lattice can pick out.

use serde::{Deserialize, Serialize};
use subgroup_engine::{Budget, ClassId, Subgroup, factorise};
use subgroup_text::{counted, with_commas};

use crate::automorphisms::class_orbits;
use crate::choices::Highlight;
use crate::ids::SubgroupId;
use crate::inclusions::maximal_classes;
use crate::names::class_name;
use crate::plan::Restriction;
use crate::query::{Dependency, Query, QueryOutcome};
use crate::workbench::Workbench;

/// A caption names at most this many classes.
const MAX_NAMED_CLASSES: usize = 6;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct HighlightQuery {
    pub highlight: Highlight,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Highlighted {
    pub caption: String,
    pub subgroups: Vec<SubgroupId>,
    /// Whether every conjugate of those is meant too.
    pub whole_classes: bool,
}

impl Query for HighlightQuery {
    type Reply = Highlighted;
    const DEPENDS_ON: Dependency = Dependency::SearchState;

    async fn answer(&self, workbench: &Workbench, budget: &Budget) -> QueryOutcome<Self::Reply> {
        if !workbench.is_complete() {
            let caption = "Highlights need the complete search.".to_owned();
            return Ok(Highlighted { caption, ..Highlighted::default() });
        }
        let (group, whole) = (workbench.group(), workbench.whole());
        let (title, terms) = match self.highlight {
            Highlight::Nothing => return Ok(Highlighted::default()),
            Highlight::Sylow => {
                let classes = sylow_classes(workbench);
                return Ok(whole_classes(workbench, "Sylow subgroups", classes, budget).await);
            }
            Highlight::Maximal => {
                let classes = maximal_in_group(workbench, budget).await;
                return Ok(whole_classes(workbench, "Maximal subgroups", classes, budget).await);
            }
            Highlight::Characteristic => {
                let orbits = class_orbits(workbench, budget).await?;
                let mut classes = workbench.classes(Restriction::default());
                classes.retain(|&class| orbits.is_characteristic(class));
                let title = "Characteristic subgroups";
                return Ok(whole_classes(workbench, title, classes, budget).await);
            }
            Highlight::Centre => {
                ("Centre: Z(G) ≅ ", vec![group.centre_async(&whole, budget).await])
            }
            Highlight::Derived => ("Derived subgroup: G′ ≅ ", vec![group.derived_subgroup(&whole)]),
            Highlight::Frattini => {
                ("Frattini subgroup: Φ(G) ≅ ", vec![frattini(workbench, budget).await])
            }
            Highlight::DerivedSeries => ("Derived series: ", group.derived_series(&whole)),
            Highlight::CompositionSeries => {
                ("A composition series: ", group.composition_series_async(&whole, budget).await)
            }
        };
        Ok(series(workbench, title, &terms, budget).await)
    }
}

fn sylow_classes(workbench: &Workbench) -> Vec<ClassId> {
    let factors = factorise(workbench.group().order());
    let orders: Vec<u32> = factors.iter().map(|&(prime, exponent)| prime.pow(exponent)).collect();
    workbench.class_ids().filter(|&class| orders.contains(&workbench.order(class))).collect()
}

async fn maximal_in_group(workbench: &Workbench, budget: &Budget) -> Vec<ClassId> {
    let order = workbench.group().order();
    let top = workbench.class_ids().find(|&class| workbench.order(class) == order);
    let Some(top) = top else { return Vec::new() };
    let maximal = maximal_classes(workbench, top, budget).await.unwrap_or_default();
    maximal.iter().map(|&(class, _)| class).collect()
}

async fn frattini(workbench: &Workbench, budget: &Budget) -> Subgroup {
    let (group, whole) = (workbench.group(), workbench.whole());
    let mut frattini = whole.clone();
    for class in maximal_in_group(workbench, budget).await {
        let maximal = workbench.subgroup(class.into(), budget).await;
        let meet = group.meet_async(&maximal, &frattini, budget).await;
        frattini = group.core_async(&meet, &whole, budget).await;
    }
    frattini
}

async fn series(
    workbench: &Workbench,
    title: &str,
    terms: &[Subgroup],
    budget: &Budget,
) -> Highlighted {
    let mut subgroups = Vec::new();
    let mut names = Vec::new();
    for term in terms {
        if let Some(member) = workbench.locate(term.generators(), budget).await {
            subgroups.push(member.into());
            names.push(class_name(workbench, member.class, budget).await.text);
        }
    }
    let caption = format!("{title}{}", names.join(" ⊳ "));
    Highlighted { caption, subgroups, whole_classes: false }
}

async fn whole_classes(
    workbench: &Workbench,
    title: &str,
    classes: Vec<ClassId>,
    budget: &Budget,
) -> Highlighted {
    let are_normal = classes.iter().all(|&class| workbench.length(class) == 1);
    let caption = if (1..=MAX_NAMED_CLASSES).contains(&classes.len()) {
        let mut kinds = Vec::new();
        for &class in &classes {
            let name = class_name(workbench, class, budget).await.text;
            let length = workbench.length(class);
            kinds.push(if are_normal { name } else { format!("{name}\u{a0}({length})") });
        }
        let and_counts = if are_normal { "" } else { ", and how many" };
        format!("{title}{and_counts}: {}", kinds.join(", "))
    } else if are_normal {
        format!("{title}: {}", with_commas(classes.len() as u64))
    } else {
        let subgroups: u64 = classes.iter().map(|&class| u64::from(workbench.length(class))).sum();
        format!("{title}: {} in {}", with_commas(subgroups), counted(classes.len(), "class"))
    };
    let subgroups = classes.into_iter().map(SubgroupId::from).collect();
    Highlighted { caption, subgroups, whole_classes: true }
}
