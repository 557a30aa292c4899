//! From a Hasse diagram to a figure.
//!
//! Many drafts are ordered ([`order`]), placed ([`place`]) and judged ([`cost`]), and the best are
//! refined ([`anneal`]). These steps only seek beauty. The guarantees come from the spacing in
//! [`plan`] and from [`route`], whatever the size of the diagram.

mod anneal;
mod arrival;
mod cost;
mod draft;
mod effort;
mod frame;
mod labels;
mod order;
mod place;
mod plan;
mod route;
mod symmetry;

use crate::{Figure, Hasse};
pub use arrival::layout_in_arrival_order;
use cost::Judge;
use draft::Draft;
use effort::Effort;
use frame::Layers;
use plan::Plan;

/// Drafts that reach the refining step.
const FINALISTS: usize = 3;
/// Small diagrams have shown all their good orders by then.
const MOST_DRAFTS: usize = 60;
/// Judging compares edges in pairs, so a larger diagram takes its first draft.
const MOST_JUDGED_EDGES: usize = 2_500;

/// Lays out a diagram, the same way every time.
///
/// Conjugates sit side by side, no two nodes or labels overlap, and no link passes through a node.
pub fn layout(hasse: &Hasse) -> Figure {
    let mut plan = Plan::new(hasse, Layers::new(hasse));
    // With a layer for each order, most edges skip rows and a row's order says little. Drafts are
    // then made in as few rows as possible, where the diagram's shape shows, and pulled apart.
    let mut model = Plan::new(hasse, Layers::collapsed(hasse.vertices.len(), &plan.edges));
    let model = (model.rows.len() < plan.rows.len() && !plan.edges.is_empty()).then(|| {
        model.spread();
        &model
    });
    match model {
        Some(model) => plan.spread_like(model),
        None => plan.spread(),
    }
    let x = best_draft(&plan, model).x;
    let mut nodes = plan.nodes;
    let axis = frame::axis(&nodes, &x);
    for (node, x) in nodes.iter_mut().zip(x) {
        node.centre.x = x - axis;
    }
    frame::frame(hasse, &plan.layers, nodes, plan.row_gap)
}

fn best_draft(plan: &Plan, model: Option<&Plan>) -> Draft {
    let mut effort = Effort::new();
    effort.allow(effort::for_drafts(plan));
    if plan.edges.is_empty() || plan.edges.len() > MOST_JUDGED_EDGES {
        return new_draft(plan, model, &mut effort);
    }
    let mut judge = Judge::new(plan);
    let mut finalists = finalists(plan, model, &mut judge, &mut effort);
    let mut best = 0;
    for at in 0..finalists.len() {
        effort.allow(effort::for_refining(plan));
        anneal::refine(plan, &mut finalists[at], &mut judge, &mut effort);
        if finalists[at].cost < finalists[best].cost {
            best = at;
        }
    }
    finalists.swap_remove(best)
}

fn new_draft(plan: &Plan, model: Option<&Plan>, effort: &mut Effort) -> Draft {
    if let Some(model) = model {
        return place::follow(plan, &new_draft(model, None, effort).x);
    }
    let mut draft = Draft::new(plan);
    order::reduce_crossings(plan, &mut draft, effort);
    place::balance(plan, &mut draft, effort);
    draft
}

/// The best few drafts that the effort allows, and at least one.
fn finalists(plan: &Plan, model: Option<&Plan>, judge: &mut Judge, effort: &mut Effort) -> Vec<Draft> {
    let mut finalists: Vec<Draft> = Vec::new();
    for _ in 0..MOST_DRAFTS {
        let mut draft = new_draft(plan, model, effort);
        draft.cost = judge.total(&draft, effort);
        // Mirror images and relabellings cost the same, and one of them is enough.
        if finalists.iter().all(|other| (other.cost - draft.cost).abs() > 0.01) {
            finalists.insert(finalists.iter().take_while(|other| other.cost < draft.cost).count(), draft);
            finalists.truncate(FINALISTS);
        }
        if effort.is_spent() {
            break;
        }
    }
    finalists
}
