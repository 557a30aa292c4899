//! The parts of the lattice that can be drawn, each as nodes and covering pairs. The search is complete.

use fixedbitset::FixedBitSet;
use rustc_hash::FxHashMap;
use subgroup_engine::{Element, Member};

use super::MAX_NODES;
use crate::{Restriction, Workbench};

/// The most neighbours drawn on each side of a subgroup.
const NEIGHBOURS: usize = 12;
/// An interval is abandoned once this many maximal subgroups have been looked at.
const INTERVAL_WORK: usize = 60_000;

#[derive(Default)]
pub(super) struct Poset {
    pub nodes: Vec<Member>,
    /// (lower, upper), as places in `nodes`.
    pub covers: Vec<(u32, u32)>,
}

fn numbering(nodes: &[Member]) -> FxHashMap<Member, u32> {
    nodes.iter().copied().zip(0..).collect()
}

impl Workbench {
    fn maximal_subgroups(&mut self, member: Member, limit: usize) -> Vec<Member> {
        self.search.maximal_subgroups(member, limit).unwrap_or_default()
    }

    fn located(&mut self, generators: &[Element]) -> Member {
        self.locate(generators).expect("the search is complete")
    }

    pub(super) fn all_subgroups(&mut self) -> Poset {
        let nodes = match self.listing(false) {
            Some(listing) => listing.to_vec(),
            None => self.members(&self.classes(Restriction::default())),
        };
        let number = numbering(&nodes);
        let mut covers = Vec::new();
        for (upper, &member) in (0..).zip(&nodes) {
            covers.extend(
                self.maximal_subgroups(member, usize::MAX)
                    .iter()
                    .map(|lower| (number[lower], upper)),
            );
        }
        Poset { nodes, covers }
    }

    /// One class is joined to another if a member of it is maximal in a member of the other.
    pub(super) fn classes_poset(&self) -> Poset {
        let nodes: Vec<Member> =
            self.classes(Restriction::default()).into_iter().map(Member::from).collect();
        let number = numbering(&nodes);
        let mut covers = Vec::new();
        for (upper, member) in (0..).zip(&nodes) {
            covers.extend(
                self.inclusions[member.class.index()]
                    .iter()
                    .map(|&(lower, _)| (number[&lower.into()], upper)),
            );
        }
        Poset { nodes, covers }
    }

    /// A normal subgroup covers another if no normal subgroup lies between them.
    pub(super) fn normal_subgroups(&mut self) -> Poset {
        let nodes = self.members(&self.classes(Restriction { order: None, normal_only: true }));
        let mut below: Vec<FixedBitSet> = Vec::new();
        let mut covers = Vec::new();
        for (upper, &member) in nodes.iter().enumerate() {
            let k = self.subgroup(member);
            let mut inside = FixedBitSet::with_capacity(nodes.len());
            // Largest first, so whatever is not yet under another is maximal.
            for lower in (0..upper).rev() {
                if !inside.contains(lower)
                    && self
                        .search
                        .class(nodes[lower].class)
                        .generators
                        .iter()
                        .all(|&x| k.contains(x))
                {
                    inside.insert(lower);
                    inside.union_with(&below[lower]);
                    covers.push((lower as u32, upper as u32));
                }
            }
            below.push(inside);
        }
        Poset { nodes, covers }
    }

    /// From the meet of two subgroups up to their join, or from one up to the group. `None` if too large.
    pub(super) fn interval(&mut self, ends: &[Vec<Element>]) -> Option<Poset> {
        let h = self.generated(ends.first().map_or(&[], Vec::as_slice));
        let k = self.generated(ends.get(1).map_or(self.group.generators(), Vec::as_slice));
        let bottom = self.group.meet(&h, &k);
        let top = self.located(&[h.generators(), k.generators()].concat());
        let mut poset = Poset { nodes: vec![top], covers: Vec::new() };
        // `None` for a subgroup that does not hold the bottom.
        let mut number: FxHashMap<Member, Option<u32>> = FxHashMap::default();
        let (mut upper, mut work) = (0, 0);
        while let Some(&member) = poset.nodes.get(upper) {
            for lower in self.maximal_subgroups(member, INTERVAL_WORK) {
                let node = *number.entry(lower).or_insert_with(|| {
                    work += 1 + self.order(lower.class) as usize / 500;
                    let is_inside = self.order(lower.class).is_multiple_of(bottom.order())
                        && (bottom.order() == 1 || bottom.is_subgroup_of(&self.subgroup(lower)));
                    poset.nodes.extend(is_inside.then_some(lower));
                    is_inside.then_some(poset.nodes.len() as u32 - 1)
                });
                poset.covers.extend(node.map(|lower| (lower, upper as u32)));
                if poset.nodes.len() > MAX_NODES || work >= INTERVAL_WORK {
                    return None;
                }
            }
            upper += 1;
        }
        Some(poset)
    }

    /// A subgroup, or else the group, with its maximal subgroups and minimal overgroups.
    pub(super) fn neighbours(
        &mut self,
        centre: Option<&Vec<Element>>,
        notice: &mut String,
    ) -> Poset {
        const LOOKED_AT: usize = 2000;
        let generators = centre.cloned().unwrap_or_else(|| self.group.generators().to_vec());
        let centre = self.located(&generators);
        let mut below = self.maximal_subgroups(centre, LOOKED_AT);
        let mut above = self.search.minimal_overgroups(centre, LOOKED_AT).unwrap_or_default();
        for (members, side) in [(&mut below, "below"), (&mut above, "above")] {
            if members.len() > NEIGHBOURS {
                let total = if members.len() == LOOKED_AT {
                    "many".to_owned()
                } else {
                    format!("the {}", members.len())
                };
                *notice = format!("{notice} Only {NEIGHBOURS} of {total} {side} are shown.")
                    .trim_start()
                    .to_owned();
                *members = a_few_of_each_class(members);
            }
        }
        let covers = (1..).zip(below.iter().map(|_| true).chain(above.iter().map(|_| false)));
        let covers =
            covers.map(|(node, is_below)| if is_below { (node, 0) } else { (0, node) }).collect();
        Poset { nodes: [vec![centre], below, above].concat(), covers }
    }
}

/// Takes from the classes in turn, so that a large one does not crowd out the rest.
fn a_few_of_each_class(members: &[Member]) -> Vec<Member> {
    let classes: Vec<&[Member]> = members.chunk_by(|a, b| a.class == b.class).collect();
    let turns =
        (0..NEIGHBOURS).flat_map(|turn| classes.iter().filter_map(move |class| class.get(turn)));
    turns.take(NEIGHBOURS).copied().collect()
}
