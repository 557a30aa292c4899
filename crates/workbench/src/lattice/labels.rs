//! What the nodes and edges say, and which layer each node is in.

use rustc_hash::{FxHashMap, FxHashSet};
use subgroup_diagram::{Cover, Hasse, Vertex};
use subgroup_engine::{Budget, Member, factorise};
use subgroup_text::{shortened, with_commas};

use super::node::{Extent, Node};
use super::options::LatticeQuery;
use crate::choices::{Labels, Layering};
use crate::elements::{set_text, span_text};
use crate::generators::few_generators;
use crate::names::class_name;
use crate::workbench::Workbench;

const LABEL_WIDTH: usize = 48;
/// Generators are not worked out for more nodes than this, nor for a larger subgroup.
const MAX_NODES_WITH_GENERATORS: usize = 400;
const MAX_ORDER_WITH_GENERATORS: u32 = 50_000;

/// Which nodes are labelled first when there is no room for all. The rest have 0.
pub(super) mod priority {
    pub(crate) const GROUP: u8 = 4;
    pub(crate) const MATCH: u8 = 3;
    pub(crate) const MAXIMAL: u8 = 2;
    pub(crate) const NORMAL: u8 = 1;
}

/// The diagram of these nodes. `covers` are (lower, upper), as indices into `nodes`.
pub(super) async fn labelled(
    workbench: &Workbench,
    query: &LatticeQuery,
    nodes: &[Node],
    covers: &[(u32, u32)],
    budget: &Budget,
) -> Hasse {
    let mut hasse = unlabelled(workbench, query, nodes, covers);
    for (vertex, node) in hasse.vertices.iter_mut().zip(nodes) {
        let labels = if node.stands_for == Extent::Name { Labels::Structure } else { query.labels };
        vertex.label = label(workbench, labels, node.member(), budget).await;
    }
    hasse
}

pub(super) fn unlabelled(
    workbench: &Workbench,
    query: &LatticeQuery,
    nodes: &[Node],
    covers: &[(u32, u32)],
) -> Hasse {
    let mut orders: Vec<u32> = nodes.iter().map(|n| workbench.order(n.member().class)).collect();
    orders.sort_unstable();
    orders.dedup();
    let is_whole = |order: u32| order == workbench.group().order();
    let mut hasse = Hasse::default();
    for node in nodes {
        let id = node.member().class;
        let class = workbench.class(id);
        let layer = match query.layering {
            Layering::PrimeFactors => prime_factors(class.order),
            Layering::Order => orders.partition_point(|&order| order < class.order) as u32,
        };
        let priority = match class.length {
            _ if is_whole(class.order) => priority::GROUP,
            1 => priority::NORMAL,
            _ => 0,
        };
        hasse.vertices.push(Vertex {
            order: class.order,
            layer,
            class: id.0,
            normal: class.length == 1,
            count: node.count(),
            priority,
            ..Vertex::default()
        });
    }
    for &(lower, upper) in covers {
        let upper_order = hasse.vertices[upper as usize].order;
        let vertex = &mut hasse.vertices[lower as usize];
        if is_whole(upper_order) {
            vertex.priority = priority::MAXIMAL;
        }
        let label = query.indices.then(|| (upper_order / vertex.order).to_string());
        hasse.covers.push(Cover { lower, upper, label });
    }
    if query.layering == Layering::Order {
        hasse.captions = (0..).zip(orders.iter().map(|n| format!("order {n}"))).collect();
    }
    hasse
}

/// Conjugates sit together and share a name, so only the first of them keeps its priority.
pub(super) fn prefer_one_conjugate(hasse: &mut Hasse) {
    let mut seen = FxHashSet::default();
    for vertex in &mut hasse.vertices {
        if !seen.insert((vertex.class, vertex.priority)) {
            vertex.priority = 0;
        }
    }
}

/// Tells the nodes of one name apart by their generators. A file keeps to names.
pub(super) async fn add_generators(
    workbench: &Workbench,
    query: &LatticeQuery,
    nodes: &[Node],
    hasse: &mut Hasse,
    budget: &Budget,
) {
    let is_wanted = query.labels == Labels::Structure && query.pane.is_some();
    if !is_wanted || nodes.len() > MAX_NODES_WITH_GENERATORS {
        return;
    }
    let mut uses: FxHashMap<String, usize> = FxHashMap::default();
    for vertex in &hasse.vertices {
        *uses.entry(vertex.label.clone()).or_default() += 1;
    }
    for (vertex, node) in hasse.vertices.iter_mut().zip(nodes) {
        let is_ambiguous = uses[&vertex.label] > 1 && node.stands_for != Extent::Name;
        if is_ambiguous && vertex.detail.is_empty() && vertex.order <= MAX_ORDER_WITH_GENERATORS {
            vertex.detail = label(workbench, Labels::Generators, node.member(), budget).await;
        }
    }
}

/// Gives the order under the name of each node that stands for a class, where no layer shows it.
pub(super) fn add_orders(nodes: &[Node], hasse: &mut Hasse) {
    for (vertex, node) in hasse.vertices.iter_mut().zip(nodes) {
        if node.stands_for != Extent::Subgroup {
            vertex.detail = format!("order {}", with_commas(vertex.order));
        }
    }
}

async fn label(workbench: &Workbench, labels: Labels, member: Member, budget: &Budget) -> String {
    if labels == Labels::Structure {
        return class_name(workbench, member.class, budget).await.text;
    }
    let generators = few_generators(workbench, member, budget).await;
    match labels {
        Labels::Elements => set_text(workbench, &generators, LABEL_WIDTH, budget).await,
        _ => shortened(&span_text(workbench, &generators), LABEL_WIDTH),
    }
}

/// With multiplicity.
pub(super) fn prime_factors(n: u32) -> u32 {
    factorise(n).iter().map(|&(_, exponent)| exponent).sum()
}
