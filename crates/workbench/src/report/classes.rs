//! The classes that a report lists.

use rustc_hash::FxHashMap;
use serde::Serialize;
use subgroup_engine::{Budget, ClassId};
use subgroup_text::{Script, with_commas};

use crate::counts::SearchState;
use crate::elements::{LABEL_COST, labels};
use crate::generators::few_generators_of;
use crate::inclusions::maximal_classes;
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
}

/// Why the plan's result is partial, if it is.
pub(super) fn partial_warning(workbench: &Workbench, plan: SearchPlan) -> Option<String> {
    let gave_up = finished_replay(workbench, plan).is_some_and(|r| !r.trace.is_complete());
    let reason = match workbench.state() {
        SearchState::Complete if gave_up => "the method reached its limit on work".to_owned(),
        SearchState::Complete => return None,
        SearchState::ClassLimit => {
            let limit = with_commas(workbench.class_count());
            format!("the search stopped at the limit of {limit} classes")
        }
        SearchState::Running | SearchState::Stopped => "the search has not finished".to_owned(),
    };
    Some(format!("Partial result: {reason}."))
}

/// The wanted classes that the plan's search found, by ascending order, and how many subgroups it
/// found in them.
pub(super) fn found_classes(workbench: &Workbench, plan: SearchPlan) -> (Vec<ClassId>, u64) {
    let mut classes = workbench.classes(plan.restriction);
    let Some(replay) = finished_replay(workbench, plan) else {
        return (classes, workbench.subgroup_count(plan.restriction));
    };
    let mut found: FxHashMap<ClassId, u64> = FxHashMap::default();
    for member in &replay.members {
        *found.entry(member.class).or_default() += 1;
    }
    classes.retain(|class| found.contains_key(class));
    let subgroups = classes.iter().map(|class| found[class]).sum();
    (classes, subgroups)
}

/// Names and generators are not cached here, since there may be a million classes.
pub(super) async fn class_entries(
    workbench: &Workbench,
    classes: &[ClassId],
    with_maximal: bool,
    budget: &Budget,
) -> Vec<ClassEntry> {
    let positions: FxHashMap<ClassId, usize> = classes.iter().copied().zip(0..).collect();
    let mut entries = Vec::new();
    for &class in classes {
        let h = workbench.subgroup(class.into(), budget).await;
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
