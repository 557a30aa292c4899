//! The subgroups that a node stands for.

use std::rc::Rc;

use serde::{Deserialize, Serialize};
use subgroup_engine::{Budget, ClassId, Member};

use crate::names::class_name;
use crate::workbench::Workbench;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Extent {
    Subgroup,
    /// A conjugacy class, or those of its members that are neighbours or matches.
    Class,
    /// Several classes of one name.
    Name,
    /// The classes that automorphisms exchange.
    Orbit,
}

/// Some or all of the members of a class.
#[derive(Clone)]
pub(crate) struct Conjugates {
    pub class: ClassId,
    /// `None` for the whole class, which can have millions of members.
    indices: Option<Rc<[u32]>>,
    pub count: u32,
}

impl Conjugates {
    pub(super) fn all(workbench: &Workbench, class: ClassId) -> Self {
        Self { class, indices: None, count: workbench.length(class) }
    }

    pub(super) fn some(class: ClassId, indices: Rc<[u32]>) -> Self {
        Self { class, count: indices.len() as u32, indices: Some(indices) }
    }

    /// Sorts subgroups into their classes.
    pub(super) fn of(mut members: Vec<Member>) -> Vec<Self> {
        members.sort_unstable_by_key(|member| (member.class, member.index));
        let classes = members.chunk_by(|a, b| a.class == b.class);
        classes.map(|run| Self::some(run[0].class, run.iter().map(|m| m.index).collect())).collect()
    }

    pub(super) fn member(&self, position: u32) -> Member {
        let index = self.indices.as_ref().map_or(position, |indices| indices[position as usize]);
        Member { class: self.class, index }
    }

    pub(super) fn members(&self) -> impl Iterator<Item = Member> {
        (0..self.count).map(|position| self.member(position))
    }
}

#[derive(Clone)]
pub(crate) struct Node {
    /// Never empty.
    pub subgroups: Vec<Conjugates>,
    pub stands_for: Extent,
}

impl Node {
    pub(super) fn subgroup(member: Member) -> Self {
        let subgroups = vec![Conjugates::some(member.class, Rc::new([member.index]))];
        Self { subgroups, stands_for: Extent::Subgroup }
    }

    pub(super) fn class(conjugates: Conjugates) -> Self {
        Self { subgroups: vec![conjugates], stands_for: Extent::Class }
    }

    pub(crate) fn member(&self) -> Member {
        self.subgroups[0].member(0)
    }

    pub(super) fn count(&self) -> u32 {
        self.subgroups.iter().fold(0, |sum, conjugates| sum.saturating_add(conjugates.count))
    }
}

/// One node for each name, in order of appearance. Normal subgroups are kept apart from the others.
pub(super) async fn nodes_by_name(
    workbench: &Workbench,
    classes: &[Conjugates],
    budget: &Budget,
) -> Vec<Node> {
    let mut kinds = Vec::new();
    let mut nodes: Vec<Node> = Vec::new();
    for conjugates in classes {
        let class = workbench.class(conjugates.class);
        let name = class_name(workbench, conjugates.class, budget).await.text;
        let kind = (class.order, class.length == 1, name);
        match kinds.iter().position(|known| *known == kind) {
            Some(index) => {
                nodes[index].subgroups.push(conjugates.clone());
                nodes[index].stands_for = Extent::Name;
            }
            None => {
                kinds.push(kind);
                nodes.push(Node::class(conjugates.clone()));
            }
        }
    }
    nodes
}
