//! Elements with labels of their own, as in a Cayley table.

use std::collections::BTreeMap;
use std::sync::Arc;

use subgroup_constructions::Regular;
use subgroup_engine::Permutation;

use crate::elements::read_word;
use crate::notation::{Images, Notation, Read, Spelling};
use crate::syntax::{Node, Source};
use crate::text::{is_letter, skeleton};

struct Labels {
    labels: Vec<String>,
    /// The element with each skeleton, or `None` if several share it.
    by_skeleton: BTreeMap<String, Option<u32>>,
    regular: Regular,
}

/// `generators` multiply the elements on the left, and the first label is the identity's.
/// `None` if they do not come from a group with that many elements.
pub(crate) fn labelled(labels: Vec<String>, generators: &[Permutation]) -> Option<Notation> {
    let regular = Regular::from_left(generators, labels.len())?;
    let mut by_skeleton = BTreeMap::new();
    for (label, index) in labels.iter().zip(0..) {
        by_skeleton.entry(skeleton(label)).and_modify(|known| *known = None).or_insert(Some(index));
    }
    Notation::new(generators, Arc::new(Labels { labels, by_skeleton, regular })).ok()
}

fn is_name(text: &str) -> bool {
    text.starts_with(is_letter) && text.chars().all(|c| is_letter(c) || c.is_ascii_digit())
}

impl Labels {
    /// Reads a product of the elements whose labels are names.
    fn product(&self, source: Source, node: &Node) -> Option<Permutation> {
        let named = self.by_skeleton.iter().filter(|entry| is_name(entry.0));
        let (names, indices): (Vec<&str>, Vec<u32>) =
            named.filter_map(|(name, index)| Some((name.as_str(), (*index)?))).unzip();
        read_word(source, node, &names, &|i| self.regular.element(indices[i])).ok()
    }
}

impl Spelling for Labels {
    fn write(&self, x: Images) -> String {
        self.labels[x(0) as usize].clone()
    }

    fn read(&self, source: Source, node: &Node) -> Read {
        let text = source.slice(&node.span);
        let spelt = || Some(self.regular.element((*self.by_skeleton.get(&skeleton(text))?)?));
        let product = || self.product(source, node).filter(|_| text.contains(is_letter));
        let found = self.look_up(text).or_else(spelt).or_else(product);
        found.map(Some).ok_or_else(|| {
            let message = format!("No element is labelled {}.", source.quote(&node.span));
            source.refuse(&node.span, message)
        })
    }

    fn look_up(&self, label: &str) -> Option<Permutation> {
        let index = self.labels.iter().position(|known| known == label)?;
        Some(self.regular.element(index as u32))
    }

    fn has_free_labels(&self) -> bool {
        true
    }
}
