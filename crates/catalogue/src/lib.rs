//! The groups of order at most 100, names for groups, and whether two groups are isomorphic.
#![allow(dead_code)]
mod entry;
mod formula;

pub use entry::{Entry, MAX_ORDER, count, entry};
use subgroup_engine::{Element, Group, Subgroup};

pub fn search(query: &str, dihedral_by_order: bool) -> Vec<Entry> {
    entry::entries().filter(|e| e.text(dihedral_by_order).contains(query)).collect()
}

pub fn favourites() -> Vec<Entry> {
    [(4, 1), (4, 2), (6, 2), (6, 1), (8, 3), (8, 4), (12, 3), (24, 12), (60, 5)].iter().filter_map(|&(n, k)| entry(n, k)).collect()
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Name {
    pub text: String,
    pub id: Option<(u32, u32)>,
    pub is_structure: bool,
}

pub fn name(_group: &Group, h: &Subgroup, _dihedral_by_order: bool) -> Name {
    Name { text: format!("order {}", h.order()), id: None, is_structure: false }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Verdict {
    Isomorphic(Vec<(Element, Element)>),
    Different { invariant: String, left: String, right: String },
    Undecided(String),
}

pub fn compare(_left: &Group, _right: &Group) -> Verdict {
    Verdict::Undecided("Not compared.".into())
}
