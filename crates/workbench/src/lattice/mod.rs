//! The lattice as a picture: which view fits, and what its nodes say.

mod views;

use serde::{Deserialize, Serialize};
use subgroup_diagram::{
    Cover, Figure, Hasse, Point, SMALL_FONT_SIZE, Screen, Vertex, layout_for,
    layout_in_arrival_order, text_width,
};
use subgroup_engine::{ClassId, Member, factorise, is_prime};

use self::views::Poset;
use crate::summary::{count, grouped, shortened};
use crate::{Address, Key, Labels, Layering, Problem, State, View, Workbench};

/// The most nodes in a picture: all the subgroups of S₆, or the classes of S₁₀.
pub const MAX_NODES: usize = 1600;
/// Unasked, every subgroup is shown only if no layer is longer than this.
const READABLE_LAYER: u64 = 24;
/// The most classes shown while the inclusions are not yet known.
const GROWING_NODES: u32 = 600;
const LABEL_WIDTH: usize = 48;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct LatticeRequest {
    pub view: View,
    pub layering: Layering,
    pub labels: Labels,
    pub indices: bool,
    pub screen: Screen,
    /// The ends of an interval, or the subgroup whose neighbours are shown.
    pub focus: Vec<Address>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Lattice {
    /// The view drawn, which may not be the one asked for.
    pub view: View,
    /// Says so if it is not, or if the picture is partial.
    pub notice: String,
    pub figure: Figure,
    /// The subgroup and the order of each node. In the view of classes it is the representative.
    pub nodes: Vec<(Key, u32)>,
    /// Whether this is only the classes found so far, with the inclusions that the search went by.
    pub provisional: bool,
}

fn prime_factors(n: u32) -> u32 {
    factorise(n).iter().map(|&(_, exponent)| exponent).sum()
}

impl Lattice {
    /// The figure with the notice written under it, so that a file never passes for the whole lattice.
    pub fn captioned_figure(&self) -> Figure {
        let mut figure = self.figure.clone();
        if !self.notice.is_empty() {
            let margin = SMALL_FONT_SIZE;
            figure.captions.push((Point { x: margin, y: figure.height }, self.notice.clone()));
            figure.height += 2.0 * margin;
            figure.width =
                figure.width.max(text_width(&self.notice) * SMALL_FONT_SIZE + 2.0 * margin);
        }
        figure
    }
}

impl Workbench {
    /// Does a piece of the work, and returns the picture once it is ready.
    pub fn lattice(&mut self, request: &LatticeRequest) -> Result<Option<Lattice>, Box<Problem>> {
        if !self.is_complete() {
            return Ok(Some(self.provisional_lattice(request)));
        }
        let (view, mut notice) = self.view_that_fits(request.view);
        if view == View::Classes && !self.prepare_next_class(request.labels) {
            return Ok(None);
        }
        let focus = request
            .focus
            .iter()
            .map(|address| self.resolve(address))
            .collect::<Result<Vec<_>, _>>()?;
        let (view, poset) = match view {
            View::Auto | View::All => (view, self.all_subgroups()),
            View::Classes => (view, self.classes_poset()),
            View::Normal => (view, self.normal_subgroups()),
            View::Neighbours => (view, self.neighbours(focus.first(), &mut notice)),
            View::Interval => match self.interval(&focus) {
                Some(interval) => (view, interval),
                None => {
                    notice = "This interval is too large to draw, so these are one subgroup’s neighbours."
                        .to_owned();
                    (View::Neighbours, self.neighbours(focus.first(), &mut notice))
                }
            },
        };
        let labels =
            poset.nodes.iter().map(|&member| self.node_label(member, request.labels)).collect();
        let figure =
            layout_for(&self.hasse(&poset, labels, view == View::Classes, request), request.screen);
        Ok(Some(Lattice { view, notice, figure, nodes: self.keys(&poset), provisional: false }))
    }

    fn view_that_fits(&self, wanted: View) -> (View, String) {
        let (subgroups, classes) = (self.search.subgroup_count(), u64::from(self.class_count()));
        let (mut normal, mut layers) = (0, [0; u32::BITS as usize]);
        for count in self.tally().orders {
            normal += u64::from(count.normal);
            layers[prime_factors(count.order) as usize] += count.subgroups;
        }
        let is_readable = layers.iter().all(|&length| length <= READABLE_LAYER);
        let fits = |nodes: u64| nodes <= MAX_NODES as u64;
        let too_many = |nodes, noun, instead| {
            format!("{} are too many to draw, so these are {instead}.", count(nodes, noun))
        };
        let neighbours =
            |nodes, noun| (View::Neighbours, too_many(nodes, noun, "one subgroup’s neighbours"));
        match wanted {
            View::Auto if is_readable || subgroups == classes && fits(classes) => {
                (View::All, String::new())
            }
            View::Auto | View::Classes if fits(classes) => (View::Classes, String::new()),
            View::All if !fits(subgroups) && fits(classes) => {
                (View::Classes, too_many(subgroups, "subgroup", "their classes"))
            }
            View::Auto | View::All | View::Classes if !fits(classes) => {
                neighbours(classes, "class")
            }
            View::Normal if !fits(normal) => neighbours(normal, "normal subgroup"),
            view => (view, String::new()),
        }
    }

    /// Finds one more class's inclusions or name. Returns whether all are known.
    fn prepare_next_class(&mut self, labels: Labels) -> bool {
        if !self.find_next_inclusions() {
            return false;
        }
        let unnamed =
            self.search.class_ids().find(|&id| labels == Labels::Structure && !self.is_named(id));
        unnamed.map(|id| self.name(id)).is_none()
    }

    /// Finds the maximal subgroups of one more class. Returns whether all are known, or never will be.
    pub fn find_next_inclusions(&mut self) -> bool {
        let next = ClassId(self.inclusions.len() as u32);
        let found =
            (next.0 < self.class_count()).then(|| self.search.maximal_classes(next)).flatten();
        found.map(|maximal| self.inclusions.push(maximal)).is_none()
    }

    /// The classes in order of discovery, each joined to the one it extends where that is maximal in it.
    pub(crate) fn provisional_lattice(&self, request: &LatticeRequest) -> Lattice {
        let classes = self.class_count();
        let mut poset = Poset::default();
        for id in (0..classes.min(GROWING_NODES)).map(ClassId) {
            poset.nodes.push(id.into());
            let parent =
                self.search.class(id).parent.filter(|&h| is_prime(self.order(id) / self.order(h)));
            poset.covers.extend(parent.map(|parent| (parent.0, id.0)));
        }
        let labels = poset
            .nodes
            .iter()
            .map(|member| format!("order {}", self.order(member.class)))
            .collect();
        let figure = layout_in_arrival_order(&self.hasse(&poset, labels, true, request));
        let shown = match classes > GROWING_NODES {
            true => format!("the first {GROWING_NODES} of {}", count(classes.into(), "class")),
            false => count(classes.into(), "class"),
        };
        let notice = match self.state() {
            State::Complete if self.inclusions.len() < classes as usize => {
                format!(
                    "Partial: {shown}. Inclusions found for {}…",
                    grouped(self.inclusions.len() as u64)
                )
            }
            State::Complete => format!("Partial: {shown}. Naming them…"),
            _ => format!("Partial: {shown} found so far, with only some inclusions."),
        };
        Lattice { view: View::Classes, notice, figure, nodes: self.keys(&poset), provisional: true }
    }

    fn keys(&self, poset: &Poset) -> Vec<(Key, u32)> {
        poset.nodes.iter().map(|&member| (member.into(), self.order(member.class))).collect()
    }

    fn node_label(&mut self, member: Member, labels: Labels) -> String {
        if labels == Labels::Structure {
            return self.name(member.class);
        }
        let generators = self.few_generators(member);
        match labels {
            Labels::Elements => self.set_text(&self.generated(&generators), LABEL_WIDTH),
            _ => shortened(&self.span(&generators), LABEL_WIDTH),
        }
    }

    fn hasse(
        &self,
        poset: &Poset,
        labels: Vec<String>,
        by_class: bool,
        request: &LatticeRequest,
    ) -> Hasse {
        let order = |node: u32| self.order(poset.nodes[node as usize].class);
        let mut orders: Vec<u32> = self.tally().orders.iter().map(|count| count.order).collect();
        orders.retain(|&n| (0..poset.nodes.len() as u32).any(|node| order(node) == n));
        let vertex = |(member, label): (&Member, String)| {
            let (order, length) = (self.order(member.class), self.length(member.class));
            let layer = match request.layering {
                Layering::PrimeFactors => prime_factors(order),
                Layering::Order => orders.partition_point(|&smaller| smaller < order) as u32,
            };
            Vertex {
                label,
                order,
                layer,
                class: member.class.0,
                normal: length == 1,
                count: if by_class { length } else { 1 },
            }
        };
        let cover = |&(lower, upper): &(u32, u32)| Cover {
            lower,
            upper,
            label: request.indices.then(|| (order(upper) / order(lower)).to_string()),
        };
        let captions = (0..).zip(&orders).map(|(layer, order)| (layer, format!("order {order}")));
        Hasse {
            vertices: poset.nodes.iter().zip(labels).map(vertex).collect(),
            covers: poset.covers.iter().map(cover).collect(),
            captions: captions.filter(|_| request.layering == Layering::Order).collect(),
        }
    }
}
