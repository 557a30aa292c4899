//! Elements with labels of their own, as in a Cayley table.

use std::sync::Arc;

use subgroup_engine::Permutation;

use super::{Images, Read, Regular, Spelling};
use crate::Notation;
use crate::limits::Limit;
use crate::text::{Source, is_letter, pieces, skeleton, take_name};
use crate::typed::read_word;

pub(crate) struct Labels {
    labels: Vec<String>,
    skeletons: Vec<String>,
    /// Multiplication on the right, from which each element's action on the left can be had.
    right: Regular,
}

impl Labels {
    /// `generators` multiply the elements on the left, and the first label is the identity's.
    /// `None` if they do not come from a group with that many elements.
    pub(crate) fn group(
        labels: Vec<String>,
        generators: &[Permutation],
    ) -> Option<Result<Notation, Limit>> {
        let left = Regular::new(generators.to_vec(), labels.len());
        let is_regular = left.order.len() == labels.len()
            && subgroup_engine::Group::new(generators).ok()?.order() as usize == labels.len();
        is_regular.then(|| {
            let skeletons = labels.iter().map(|label| skeleton(label)).collect();
            Notation::new(generators, Arc::new(Self { labels, skeletons, right: left.mirrored() }))
        })
    }

    /// The one element whose label is some spelling of `text`.
    fn spelt(&self, text: &str) -> Option<usize> {
        let wanted = pieces(text, " \n_").concat();
        let mut matches = (0..self.labels.len()).filter(|&i| self.skeletons[i] == wanted);
        matches.next().filter(|_| matches.next().is_none())
    }
}

impl Spelling for Labels {
    fn write(&self, x: Images) -> String {
        self.labels[x(0) as usize].clone()
    }

    fn read(&self, source: &Source, text: &str) -> Read {
        let spelt = || self.spelt(text).map(|x| self.right.opposite(x as u32));
        if let Some(x) = self.look_up(source.original(text)).or_else(spelt) {
            return Ok(Some(x));
        }
        // Otherwise it may be a product of elements whose labels are names.
        let is_name = |&i: &usize| {
            take_name(&self.skeletons[i]).1.is_empty() && self.spelt(&self.skeletons[i]) == Some(i)
        };
        let named: Vec<usize> = (0..self.labels.len())
            .filter(is_name)
            .filter(|&i| !self.skeletons[i].is_empty())
            .collect();
        let names: Vec<&str> = named.iter().map(|&i| self.skeletons[i].as_str()).collect();
        let product =
            || read_word(source, text, &names, &|i| self.right.opposite(named[i] as u32)).ok();
        let product = text.contains(is_letter).then(product).flatten();
        let unknown =
            || source.refuse(text, format!("No element is labelled {}.", source.quote(text)));
        product.map(Some).ok_or_else(unknown)
    }

    fn has_free_labels(&self) -> bool {
        true
    }

    fn look_up(&self, label: &str) -> Option<Permutation> {
        self.labels.iter().position(|known| known == label).map(|x| self.right.opposite(x as u32))
    }
}
