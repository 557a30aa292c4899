//! The lattice as a picture: which view fits, and what its nodes say.

use serde::{Deserialize, Serialize};
use subgroup_diagram::{Cover, Hasse, Scene, Screen, Vertex, layout_for, layout_in_arrival_order};
use subgroup_engine::{Budget, Member, factorise, is_prime};
use subgroup_text::{counted, shortened, with_commas};

use crate::choices::{Labels, Layering, View};
use crate::elements::{read_selection, set_text, span_text};
use crate::generators::few_generators;
use crate::ids::{GeneratorLabels, SubgroupId};
use crate::inclusions::classes_with_inclusions;
use crate::names::class_name;
use crate::poset::{self, MAX_NODES, Poset};
use crate::query::{Dependency, Interim, Query, QueryOutcome};
use crate::workbench::Workbench;

/// Unasked, every subgroup is shown only if no layer is longer than this.
const MAX_READABLE_LAYER: u64 = 24;
/// The most classes shown while the inclusions are not yet known.
const MAX_PROVISIONAL_NODES: usize = 600;
const LABEL_WIDTH: usize = 48;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct LatticeQuery {
    pub view: View,
    pub layering: Layering,
    pub labels: Labels,
    pub indices: bool,
    pub screen: Screen,
    /// The ends of an interval, or the subgroup whose neighbours are shown.
    pub focus: Vec<GeneratorLabels>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Lattice {
    /// The view drawn, which may not be the one asked for.
    pub view: View,
    /// Says so if it is not, or if the picture is partial.
    pub notice: String,
    pub scene: Scene,
    /// One for each shape of the scene.
    pub nodes: Vec<LatticeNode>,
    /// Whether some subgroups that were asked for are in no node.
    pub partial: bool,
    /// Whether this is only the classes found so far, with the inclusions that the search used.
    pub provisional: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct LatticeNode {
    /// In the view of classes, the representative.
    pub id: SubgroupId,
    pub order: u32,
    pub is_normal: bool,
}

impl Lattice {
    /// The scene with the notice under it, so that a file never passes for the whole lattice.
    pub fn captioned_scene(&self) -> Scene {
        let mut scene = self.scene.clone();
        scene.add_footnote(&self.notice);
        scene
    }
}

impl Query for LatticeQuery {
    type Reply = Lattice;
    const DEPENDS_ON: Dependency = Dependency::SearchProgress;

    async fn answer(&self, workbench: &Workbench, budget: &Budget) -> QueryOutcome<Self::Reply> {
        if !workbench.is_complete() {
            return Ok(self.provisional(workbench));
        }
        let focus = read_selection(workbench, &self.focus)?;
        let (mut view, mut substitution) = view_that_fits(workbench, self.view);
        let poset = match view {
            View::Auto | View::All => poset::all_subgroups(workbench, budget).await,
            View::Classes => poset::classes(workbench, budget).await,
            View::Normal => poset::normal_subgroups(workbench, budget).await,
            View::Neighbours => poset::neighbours(workbench, focus.first(), budget).await,
            View::Interval => match poset::interval(workbench, &focus, budget).await {
                Some(interval) => interval,
                None => {
                    view = View::Neighbours;
                    substitution = Some(format!(
                        "This interval is too large to draw, so these are {NEIGHBOURS}."
                    ));
                    poset::neighbours(workbench, focus.first(), budget).await
                }
            },
        };
        let mut labels = Vec::new();
        for &member in &poset.nodes {
            labels.push(self.node_label(workbench, member, budget).await);
        }
        let hasse = self.hasse(workbench, &poset, labels, view);
        let sentences: Vec<String> = substitution.iter().chain(&poset.omissions).cloned().collect();
        Ok(Lattice {
            view,
            notice: sentences.join(" "),
            scene: layout_for(&hasse, self.screen),
            nodes: nodes(workbench, &poset),
            partial: view == View::Neighbours && !sentences.is_empty(),
            provisional: false,
        })
    }

    fn interim(&self, workbench: &Workbench) -> Interim<Self::Reply> {
        Interim::Reply(self.provisional(workbench))
    }
}

impl LatticeQuery {
    /// The classes in order of discovery, each joined to the one it extends if that is maximal.
    fn provisional(&self, workbench: &Workbench) -> Lattice {
        let mut poset = Poset::default();
        let mut labels = Vec::new();
        for id in workbench.class_ids().take(MAX_PROVISIONAL_NODES) {
            let class = workbench.class(id);
            poset.nodes.push(id.into());
            labels.push(format!("order {}", class.order));
            if let Some(parent) = class.parent
                && is_prime(class.order / workbench.order(parent))
            {
                poset.covers.push((parent.0, id.0));
            }
        }
        let classes = workbench.class_count() as usize;
        let mut shown = counted(classes, "class");
        if classes > MAX_PROVISIONAL_NODES {
            shown = format!("the first {MAX_PROVISIONAL_NODES} of {shown}");
        }
        let with_inclusions = classes_with_inclusions(workbench);
        let notice = if !workbench.is_complete() {
            format!("Partial: {shown} found so far, with only some inclusions.")
        } else if with_inclusions < classes {
            format!("Partial: {shown}. Inclusions found for {}…", with_commas(with_inclusions))
        } else {
            format!("Partial: {shown}. Naming them…")
        };
        Lattice {
            view: View::Classes,
            notice,
            scene: layout_in_arrival_order(&self.hasse(workbench, &poset, labels, View::Classes)),
            nodes: nodes(workbench, &poset),
            partial: true,
            provisional: true,
        }
    }

    async fn node_label(&self, workbench: &Workbench, member: Member, budget: &Budget) -> String {
        if self.labels == Labels::Structure {
            return class_name(workbench, member.class, budget).await.text;
        }
        let generators = few_generators(workbench, member, budget).await;
        match self.labels {
            Labels::Elements => set_text(workbench, &generators, LABEL_WIDTH, budget).await,
            _ => shortened(&span_text(workbench, &generators), LABEL_WIDTH),
        }
    }

    fn hasse(
        &self,
        workbench: &Workbench,
        poset: &Poset,
        labels: Vec<String>,
        view: View,
    ) -> Hasse {
        let order_of = |node: u32| workbench.order(poset.nodes[node as usize].class);
        let mut orders: Vec<u32> = (0..poset.nodes.len() as u32).map(order_of).collect();
        orders.sort_unstable();
        orders.dedup();
        let mut hasse = Hasse::default();
        for (member, label) in poset.nodes.iter().zip(labels) {
            let class = workbench.class(member.class);
            let layer = match self.layering {
                Layering::PrimeFactors => prime_factors(class.order),
                Layering::Order => orders.partition_point(|&order| order < class.order) as u32,
            };
            hasse.vertices.push(Vertex {
                label,
                order: class.order,
                layer,
                class: member.class.0,
                normal: class.length == 1,
                count: if view == View::Classes { class.length } else { 1 },
            });
        }
        for &(lower, upper) in &poset.covers {
            let label = self.indices.then(|| (order_of(upper) / order_of(lower)).to_string());
            hasse.covers.push(Cover { lower, upper, label });
        }
        if self.layering == Layering::Order {
            hasse.captions = (0..).zip(orders.iter().map(|n| format!("order {n}"))).collect();
        }
        hasse
    }
}

const NEIGHBOURS: &str = "one subgroup’s neighbours";

/// The view to draw and, if it replaces the one wanted, a sentence that says why.
fn view_that_fits(workbench: &Workbench, wanted: View) -> (View, Option<String>) {
    let counts = workbench.counts();
    let (subgroups, classes) = (counts.subgroups, u64::from(counts.classes));
    let mut normal = 0;
    let mut layers = [0; u32::BITS as usize];
    for count in counts.orders {
        normal += u64::from(count.normal);
        layers[prime_factors(count.order) as usize] += count.subgroups;
    }
    let is_readable = layers.iter().all(|&length| length <= MAX_READABLE_LAYER);
    let fits = |nodes: u64| nodes <= MAX_NODES as u64;
    let too_many = |nodes, noun, instead| {
        Some(format!("{} are too many to draw, so these are {instead}.", counted(nodes, noun)))
    };
    match wanted {
        View::Auto if is_readable || (subgroups == classes && fits(classes)) => (View::All, None),
        View::Auto | View::Classes if fits(classes) => (View::Classes, None),
        View::All if !fits(subgroups) && fits(classes) => {
            (View::Classes, too_many(subgroups, "subgroup", "their classes"))
        }
        View::Auto | View::All | View::Classes if !fits(classes) => {
            (View::Neighbours, too_many(classes, "class", NEIGHBOURS))
        }
        View::Normal if !fits(normal) => {
            (View::Neighbours, too_many(normal, "normal subgroup", NEIGHBOURS))
        }
        view => (view, None),
    }
}

fn nodes(workbench: &Workbench, poset: &Poset) -> Vec<LatticeNode> {
    let node = |&member: &Member| {
        let class = workbench.class(member.class);
        LatticeNode { id: member.into(), order: class.order, is_normal: class.length == 1 }
    };
    poset.nodes.iter().map(node).collect()
}

/// With multiplicity.
fn prime_factors(n: u32) -> u32 {
    factorise(n).iter().map(|&(_, exponent)| exponent).sum()
}
