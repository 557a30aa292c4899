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
/// Refining is gentle at first. It goes again, longer and bolder, if an edge still has to bend.
const THRESHOLDS: [f32; 2] = [2.0, 7.0];
/// Small diagrams have shown all their good orders by then.
const MOST_DRAFTS: usize = 48;
/// Judging compares edges in pairs, so a larger diagram takes its first draft.
const MOST_JUDGED_EDGES: usize = 2_500;

/// Lays out a diagram, the same way every time.
///
/// Conjugates sit side by side, no two nodes or labels overlap, and no link passes through a node.
pub fn layout(hasse: &Hasse) -> Figure {
    layout_for(hasse, Screen::Pane)
}

/// The shape of the space that a figure is to fill.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub enum Screen {
    /// About 4:3.
    #[default]
    Pane,
    /// A projector's, where closer rows leave the labels larger.
    Wide,
    /// A phone's.
    Tall,
}

/// Like [`layout`]. Only the distance between rows depends on the screen, so nodes keep their order.
pub fn layout_for(hasse: &Hasse, screen: Screen) -> Figure {
    let (plan, model) = plans(hasse);
    let draft = best_draft(&plan, model.as_ref());
    let (axis, _) = draft.axis_and_width();
    let mut nodes = plan.nodes;
    for (node, x) in nodes.iter_mut().zip(draft.x) {
        node.centre.x = x - axis;
    }
    frame::frame(hasse, &plan.layers, nodes, frame::row_gap_on(screen, plan.row_gap))
}

/// The diagram's plan, and a model of it in fewer rows if there is one.
///
/// With a layer for each order, most edges skip rows and the order within a row says little. Drafts
/// are then made of the model, where the diagram's shape shows, and pulled apart afterwards.
fn plans(hasse: &Hasse) -> (Plan, Option<Plan>) {
    let mut plan = Plan::new(hasse, Layers::new(hasse));
    let collapsed = Layers::collapsed(hasse.vertices.len(), &plan.edges);
    if plan.edges.is_empty() || collapsed.layer_of_row.len() == plan.rows.len() {
        plan.spread();
        return (plan, None);
    }
    let mut model = Plan::new(hasse, collapsed);
    model.spread();
    plan.spread_like(&model);
    (plan, Some(model))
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
    for (work, threshold) in effort::for_refining(plan).into_iter().zip(THRESHOLDS) {
        for at in 0..finalists.len() {
            effort.allow(work);
            anneal::refine(plan, &mut finalists[at], threshold, &mut judge, &mut effort);
            if finalists[at].cost < finalists[best].cost {
                best = at;
            }
        }
        if !judge.finds_collision(&finalists[best], &mut effort) {
            break;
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
fn finalists(
    plan: &Plan,
    model: Option<&Plan>,
    judge: &mut Judge,
    effort: &mut Effort,
) -> Vec<Draft> {
    let mut finalists: Vec<Draft> = Vec::new();
    for _ in 0..MOST_DRAFTS {
        let mut draft = new_draft(plan, model, effort);
        draft.cost = judge.total(&draft, effort);
        // Mirror images and relabellings cost the same, and one of them is enough.
        if finalists.iter().all(|other| (other.cost - draft.cost).abs() > 0.01) {
            finalists.insert(
                finalists.iter().take_while(|other| other.cost < draft.cost).count(),
                draft,
            );
            finalists.truncate(FINALISTS);
        }
        if effort.is_spent() {
            break;
        }
    }
    finalists
}
