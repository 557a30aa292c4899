//! The classes that a report lists.

use rustc_hash::FxHashMap;
use serde::Serialize;
use subgroup_engine::{Budget, ClassId};
use subgroup_text::Script;

use super::extras::Extras;
use crate::counts::SearchState;
use crate::diagnostic::Diagnostic;
use crate::elements::{LABEL_COST, labels};
use crate::generators::few_generators_of;
use crate::inclusions::maximal_classes;
use crate::listing::{ListOptions, Listing};
use crate::names::subgroup_name;
use crate::plan::SearchPlan;
use crate::replay::finished_replay;
use crate::workbench::Workbench;

/// With more classes than this the subgroups are small, and the search's own generators will do.
const MAX_CLASSES_FOR_FEW_GENERATORS: u32 = 20_000;

/// These fields are those of a class in the JSON.
#[derive(Serialize)]
pub(super) struct ClassEntry {
    pub order: u32,
    pub length: u32,
    pub name: String,
    pub generators: Vec<String>,
    /// Pairs of a class's position in the report and its number of maximal subgroups of this one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub maximal: Option<Vec<(usize, u32)>>,
    /// Shared by the classes that automorphisms exchange.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub orbit: Option<u32>,
}

/// Why the listing is partial, if it is.
pub(super) fn partial_warning(
    workbench: &Workbench,
    plan: SearchPlan,
    listing: &Listing,
) -> Option<String> {
    let gave_up = finished_replay(workbench, plan).is_some_and(|r| !r.trace.is_complete());
    let reason = match workbench.state() {
        SearchState::Complete if gave_up => "the method reached its limit on work".to_owned(),
        SearchState::Complete => listing.undecided_text()?,
        SearchState::ClassLimit => {
            format!("the search stopped {}", workbench.counts().limit_text())
        }
        SearchState::Running | SearchState::Stopped => "the search has not finished".to_owned(),
    };
    Some(format!("Partial result: {reason}."))
}

/// The classes of a report are all those that the search found, whatever step is on screen.
pub(super) async fn class_listing(
    workbench: &Workbench,
    options: &ListOptions,
    budget: &Budget,
) -> Result<Listing, Box<Diagnostic>> {
    Listing::unsorted(workbench, &ListOptions { steps: None, ..options.clone() }, budget).await
}

/// Names and generators are not cached here, since there may be a million classes.
pub(super) async fn class_entries(
    workbench: &Workbench,
    listing: &Listing,
    with_maximal: bool,
    extras: &Extras,
    budget: &Budget,
) -> Vec<ClassEntry> {
    let positions: FxHashMap<ClassId, usize> =
        listing.classes.iter().map(|class| class.id).zip(0..).collect();
    let mut entries = Vec::new();
    for listed in &listing.classes {
        let class = listed.id;
        let h = workbench.subgroup(listed.member(0), budget).await;
        let generators = if workbench.class_count() > MAX_CLASSES_FOR_FEW_GENERATORS {
            h.generators().to_vec()
        } else {
            few_generators_of(workbench, &h, budget).await
        };
        let mut maximal = None;
        if with_maximal && let Some(below) = maximal_classes(workbench, class, budget).await {
            let listed = below.iter().filter_map(|(id, count)| Some((*positions.get(id)?, *count)));
            maximal = Some(listed.collect());
        }
        entries.push(ClassEntry {
            order: h.order(),
            length: workbench.length(class),
            name: typed_name(&subgroup_name(workbench, &h, budget).await.text),
            generators: labels(workbench, &generators),
            maximal,
            orbit: extras.orbits.as_ref().map(|orbits| orbits[entries.len()]),
        });
        budget.spend(LABEL_COST * generators.len() as u64).await;
    }
    entries
}

/// A name as it is typed: "C2⁴ ⋊ A5" for "C₂⁴ ⋊ A₅".
pub(super) fn typed_name(name: &str) -> String {
    let mut typed = String::new();
    // A subscript on ⋊ tells two groups apart. It stays, or it would run into the next factor.
    let mut after_letter = false;
    for c in name.chars() {
        match Script::Sub.read(c) {
            Some(digit) if after_letter && digit.is_ascii_digit() => typed.push(digit),
            _ => {
                typed.push(c);
                after_letter = c.is_ascii_alphabetic();
            }
        }
    }
    typed
}
