//! The parts of the lattice that can be drawn, each as nodes and covering pairs.
//!
//! All of these need a complete search.

use fixedbitset::FixedBitSet;
use rustc_hash::FxHashMap;
use subgroup_engine::{Budget, Element, Member};

use super::node::{Conjugates, Extent, Node};
use crate::automorphisms::class_orbits;
use crate::inclusions::{maximal_classes, maximal_subgroups};
use crate::plan::Restriction;
use crate::query::QueryOutcome;
use crate::sorting::{all_members, sorted_subgroups};
use crate::workbench::Workbench;

/// The most nodes in a picture: all the subgroups of S₆, or the classes of S₁₀.
pub const MAX_NODES: usize = 1600;
/// An interval is abandoned once about this many maximal subgroups have been looked at.
const MAX_INTERVAL_WORK: usize = 60_000;

pub(super) struct Poset {
    pub nodes: Vec<Node>,
    /// (lower, upper), as indices into `nodes`.
    pub covers: Vec<(u32, u32)>,
}

impl Poset {
    fn without_covers(nodes: impl IntoIterator<Item = Node>) -> Self {
        Self { nodes: nodes.into_iter().collect(), covers: Vec::new() }
    }

    fn node_indices(&self) -> FxHashMap<Member, u32> {
        self.nodes.iter().map(Node::member).zip(0..).collect()
    }
}

pub(super) async fn all_subgroups(workbench: &Workbench, budget: &Budget) -> Poset {
    let members = match sorted_subgroups(workbench, false, budget).await {
        Some(sorted) => sorted.to_vec(),
        None => all_members(workbench, Restriction::default()),
    };
    let mut poset = Poset::without_covers(members.iter().copied().map(Node::subgroup));
    let index = poset.node_indices();
    for (upper, member) in (0..).zip(members) {
        for lower in maximal_subgroups(workbench, member, usize::MAX, budget).await {
            poset.covers.push((index[&lower], upper));
        }
    }
    poset
}

/// One class is joined to another if a member of it is maximal in a member of the other.
pub(super) async fn classes(workbench: &Workbench, budget: &Budget) -> Poset {
    let classes = workbench.classes(Restriction::default());
    let node = |&class| Node::class(Conjugates::all(workbench, class));
    let mut poset = Poset::without_covers(classes.iter().map(node));
    let index = poset.node_indices();
    for (upper, class) in (0..).zip(classes) {
        let maximal = maximal_classes(workbench, class, budget).await.unwrap_or_default();
        poset.covers.extend(maximal.iter().map(|&(lower, _)| (index[&lower.into()], upper)));
    }
    poset
}

/// One orbit is joined to another if a member of it is maximal in a member of the other.
pub(super) async fn orbits(workbench: &Workbench, budget: &Budget) -> QueryOutcome<Poset> {
    let orbits = class_orbits(workbench, budget).await?;
    let empty = Node { subgroups: Vec::new(), stands_for: Extent::Orbit };
    let mut nodes = vec![empty; orbits.count() as usize];
    for class in workbench.classes(Restriction::default()) {
        nodes[orbits.number(class) as usize].subgroups.push(Conjugates::all(workbench, class));
        budget.spend(1).await;
    }
    let mut covers = Vec::new();
    for (upper, node) in (0..).zip(&nodes) {
        // An automorphism takes maximal subgroups to maximal subgroups, so one class will do.
        let maximal = maximal_classes(workbench, node.member().class, budget).await;
        let maximal = maximal.unwrap_or_default();
        covers.extend(maximal.iter().map(|&(lower, _)| (orbits.number(lower), upper)));
    }
    covers.sort_unstable();
    covers.dedup();
    Ok(Poset { nodes, covers })
}

/// A normal subgroup covers another if no normal subgroup lies between them.
pub(super) async fn normal_subgroups(workbench: &Workbench, budget: &Budget) -> Poset {
    let normal = Restriction { order: None, normal_only: true };
    let mut poset =
        Poset::without_covers(all_members(workbench, normal).into_iter().map(Node::subgroup));
    let mut generators: Vec<Vec<Element>> = Vec::new();
    let mut nodes_below: Vec<FixedBitSet> = Vec::new();
    for (upper, node) in poset.nodes.iter().enumerate() {
        generators.push(workbench.search_generators(node.member(), budget).await);
        let k = workbench.generated(&generators[upper]);
        let mut below = FixedBitSet::with_capacity(poset.nodes.len());
        // Largest first, so a subgroup of K that is not yet below another is maximal.
        for lower in (0..upper).rev() {
            if !below.contains(lower) && generators[lower].iter().all(|&x| k.contains(x)) {
                below.insert(lower);
                below.union_with(&nodes_below[lower]);
                poset.covers.push((lower as u32, upper as u32));
            }
        }
        nodes_below.push(below);
        budget.spend(upper as u64).await;
    }
    poset
}

/// From the meet of two subgroups up to their join, or from one up to the group. `None` if that
/// is too large.
pub(super) async fn interval(
    workbench: &Workbench,
    ends: &[Vec<Element>],
    budget: &Budget,
) -> Option<Poset> {
    let h = workbench.generated(ends.first().map_or(&[], Vec::as_slice));
    let k = ends.get(1).map_or_else(|| workbench.whole(), |end| workbench.generated(end));
    let bottom = workbench.group().meet_async(&h, &k, budget).await;
    let top = workbench.locate(&[h.generators(), k.generators()].concat(), budget).await?;
    let mut poset = Poset::without_covers([Node::subgroup(top)]);
    // Each subgroup looked at, with its node if it contains the bottom.
    let mut seen: FxHashMap<Member, Option<u32>> = FxHashMap::default();
    let mut work = 0;
    let mut upper = 0;
    while let Some(member) = poset.nodes.get(upper).map(Node::member) {
        for lower in maximal_subgroups(workbench, member, MAX_INTERVAL_WORK, budget).await {
            let order = workbench.order(lower.class);
            let node = match seen.get(&lower) {
                Some(&node) => node,
                None => {
                    work += 1 + order as usize / 500;
                    let is_inside = order.is_multiple_of(bottom.order())
                        && (bottom.order() == 1
                            || bottom.is_subgroup_of(&workbench.subgroup(lower, budget).await));
                    let node = is_inside.then_some(poset.nodes.len() as u32);
                    if is_inside {
                        poset.nodes.push(Node::subgroup(lower));
                    }
                    seen.insert(lower, node);
                    node
                }
            };
            if let Some(node) = node {
                poset.covers.push((node, upper as u32));
            }
            if poset.nodes.len() > MAX_NODES || work >= MAX_INTERVAL_WORK {
                return None;
            }
        }
        upper += 1;
    }
    Some(poset)
}
