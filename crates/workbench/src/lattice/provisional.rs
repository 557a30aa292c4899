//! What can be shown at once, while the search runs or the inclusions are being found.

use subgroup_engine::is_prime;
use subgroup_text::{counted, with_commas};

use super::diagram::{Arrangement, Diagram};
use super::labels::unlabelled;
use super::node::{Conjugates, Node};
use super::options::LatticeQuery;
use super::overview::chart_of_orders;
use crate::choices::View;
use crate::inclusions::classes_with_inclusions;
use crate::workbench::Workbench;

const MAX_NODES: usize = 600;

pub(crate) fn provisional(workbench: &Workbench, query: &LatticeQuery) -> Diagram {
    let diagram = match (query.view, query.pane) {
        (View::Classes | View::All, _) | (View::Auto, None) => classes_so_far(workbench, query),
        _ => orders_so_far(workbench, query),
    };
    Diagram { is_partial: true, is_provisional: true, ..diagram }
}

fn orders_so_far(workbench: &Workbench, query: &LatticeQuery) -> Diagram {
    let classes = counted(workbench.class_count(), "class");
    let notice = if workbench.is_complete() {
        "Finding which subgroups lie in which…".to_owned()
    } else {
        format!("Partial: {classes} found so far. The lattice needs the whole search.")
    };
    let chart = Some(chart_of_orders(workbench, query.room()));
    Diagram { view: View::Overview, chart, notices: vec![notice], ..Diagram::default() }
}

/// The classes in order of discovery, each joined to the one it extends if that is maximal.
fn classes_so_far(workbench: &Workbench, query: &LatticeQuery) -> Diagram {
    let mut nodes = Vec::new();
    let mut covers = Vec::new();
    for id in workbench.class_ids().take(MAX_NODES) {
        nodes.push(Node::class(Conjugates::all(workbench, id)));
        if let Some(parent) = workbench.class(id).parent
            && is_prime(workbench.order(id) / workbench.order(parent))
        {
            covers.push((parent.0, id.0));
        }
    }
    let mut hasse = unlabelled(workbench, query, &nodes, &covers);
    for vertex in &mut hasse.vertices {
        vertex.label = format!("order {}", vertex.order);
    }
    let classes = workbench.class_count() as usize;
    let mut shown = counted(classes, "class");
    if classes > MAX_NODES {
        shown = format!("the first {MAX_NODES} of {shown}");
    }
    let with_inclusions = classes_with_inclusions(workbench);
    let notice = if !workbench.is_complete() {
        format!("Partial: {shown} found so far, with only some inclusions.")
    } else if with_inclusions < classes {
        format!("Partial: {shown}. Inclusions found for {}…", with_commas(with_inclusions))
    } else {
        format!("Partial: {shown}. Naming them…")
    };
    let (view, arrangement) = (View::Classes, Arrangement::Arrival);
    Diagram { view, nodes, hasse, arrangement, notices: vec![notice], ..Diagram::default() }
}
