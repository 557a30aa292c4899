//! The group of a table, kept as its labels and a few of its rows.

use rustc_hash::FxHashSet;
use subgroup_engine::{Group, Permutation};

use super::cell::printable;
use crate::limits::MAX_LABEL_BYTES;
use crate::text::elide;

/// A group with labelled elements, the identity first.
pub(crate) struct Table {
    /// May be empty.
    pub title: String,
    pub labels: Vec<String>,
    /// The rows of some generators, from which the rest follows.
    pub generators: Vec<Permutation>,
}

impl Table {
    /// `None` if `generators` are not the rows of a group's table.
    pub(super) fn new(
        title: &str,
        labels: &[String],
        generators: Vec<Permutation>,
    ) -> Option<Self> {
        if !acts_regularly(&generators, labels.len()) {
            return None;
        }
        Some(Self {
            title: elide(&printable(title), 60),
            labels: distinct_labels(labels),
            generators,
        })
    }
}

fn acts_regularly(generators: &[Permutation], degree: usize) -> bool {
    let mut orbit = FxHashSet::from_iter([0]);
    let mut pending = vec![0];
    while let Some(point) = pending.pop() {
        for generator in generators {
            if orbit.insert(generator.image(point)) {
                pending.push(generator.image(point));
            }
        }
    }
    orbit.len() == degree
        && Group::new(generators).is_ok_and(|group| group.order() as usize == degree)
}

/// Numbers the labels that are missing or too long, and marks those that repeat.
fn distinct_labels(labels: &[String]) -> Vec<String> {
    let mut taken = FxHashSet::default();
    let mut distinct = Vec::new();
    for (index, label) in labels.iter().enumerate() {
        let mut stem = printable(label);
        if stem.is_empty() || stem.len() > MAX_LABEL_BYTES {
            stem = format!("g{index}");
        }
        let mut label = stem.clone();
        let mut copy = 1;
        while !taken.insert(label.clone()) {
            copy += 1;
            label = format!("{stem} ({copy})");
        }
        distinct.push(label);
    }
    distinct
}
