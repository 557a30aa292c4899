//! Generators and elements of a subgroup, as a person would list them.

use std::collections::BinaryHeap;

use subgroup_engine::{Element, Member, Random, Subgroup};

use crate::Workbench;
use crate::summary::shortened;

/// Above this group order, putting the elements in their natural order is not worth the wait.
pub(crate) const NATURAL_ORDER_LIMIT: u32 = 50_000;
/// In a subgroup up to this order every element is considered as a generator.
const TRY_ALL_LIMIT: u32 = 64;
const RANDOM_CANDIDATES: usize = 8;
const REMEMBERED: usize = 4096;

impl Workbench {
    /// The elements of `h` in their natural order, where the group is small enough to have one at hand.
    pub(crate) fn sorted_elements(&self, h: &Subgroup) -> Vec<Element> {
        if self.group.order() > NATURAL_ORDER_LIMIT {
            return h.elements().to_vec();
        }
        let natural = self.reading.notation.elements();
        self.places(h).into_iter().map(|place| natural[place as usize]).collect()
    }

    /// The places of the elements of `h` in the natural order, ascending.
    pub(crate) fn places(&self, h: &Subgroup) -> Vec<u32> {
        // A heap, since another copy of the standard sort would add kilobytes to the download.
        let places: BinaryHeap<u32> =
            h.elements().iter().map(|&x| self.reading.notation.place(x) as u32).collect();
        places.into_sorted_vec()
    }

    /// The elements in braces, cut with an ellipsis at about `width` characters.
    pub(crate) fn set_text(&self, h: &Subgroup, width: usize) -> String {
        let mut text = String::new();
        for (i, x) in self.sorted_elements(h).into_iter().enumerate() {
            let label = shortened(&self.label(x), width);
            if i > 1 && text.chars().count() + label.chars().count() > width {
                return format!("{{{text}, …}}");
            }
            text += if i == 0 { "" } else { ", " };
            text += &label;
        }
        format!("{{{text}}}")
    }

    /// Few generators, though not always the fewest. The search's own are one for each prime factor.
    pub(crate) fn few_generators(&mut self, member: Member) -> Vec<Element> {
        if let Some(known) = self.generators.get(&member) {
            return known.clone();
        }
        let h = self.subgroup(member);
        let generators = self.few_generators_of(&h);
        if self.generators.len() >= REMEMBERED {
            self.generators.clear();
        }
        self.generators.insert(member, generators.clone());
        generators
    }

    /// Repeatedly takes the first candidate that adds the most.
    pub(crate) fn few_generators_of(&self, h: &Subgroup) -> Vec<Element> {
        let is_small = h.order() <= TRY_ALL_LIMIT;
        if !is_small
            && (h.generators().len() <= 2 && h.order() == self.group.order()
                || h.generators().len() < 2)
        {
            return h.generators().to_vec();
        }
        let candidates = if is_small {
            self.sorted_elements(h)
        } else {
            let mut random = Random::default();
            let samples =
                (0..RANDOM_CANDIDATES).map(|_| h.elements()[random.below(h.order()) as usize]);
            h.generators()
                .iter()
                .copied()
                .rev()
                .take(1)
                .chain(samples)
                .chain(h.generators().iter().copied())
                .collect()
        };
        let mut span = Subgroup::trivial(&self.group);
        while span.order() < h.order() {
            let mut best = span.clone();
            for &x in &candidates {
                if best.order() < h.order() && !best.contains(x) {
                    let mut larger = span.clone();
                    larger.adjoin(&self.group, x);
                    best = if larger.order() > best.order() { larger } else { best };
                }
            }
            span = best;
        }
        if span.generators().len() <= h.generators().len() {
            span.generators()
        } else {
            h.generators()
        }
        .to_vec()
    }
}
