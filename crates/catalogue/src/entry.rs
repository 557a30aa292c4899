//! The stored groups.
//!
//! `data/groups.tsv` has a paragraph for each order and a line for each group: its formula, a letter
//! for each property, its generators and its other names.

use std::sync::LazyLock;

use subgroup_engine::Permutation;

use crate::formula;
use crate::property::Property;

/// The catalogue contains every group up to this order.
pub const MAX_ORDER: u32 = 100;

const GROUPS: &str = include_str!("../data/groups.tsv");

/// One of the 1,048 groups of order at most [`MAX_ORDER`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Entry {
    order: u32,
    number: u32,
    line: &'static str,
}

/// The lines for one order.
fn lines(order: u32) -> Option<&'static [&'static str]> {
    static LINES: LazyLock<Vec<Vec<&str>>> = LazyLock::new(|| {
        GROUPS.split("\n\n").map(|paragraph| paragraph.lines().collect()).collect()
    });
    Some(LINES.get(order.checked_sub(1)? as usize)?)
}

/// How many groups have this order, if the catalogue covers it.
pub fn count(order: u32) -> Option<u32> {
    Some(lines(order)?.len() as u32)
}

/// `SmallGroup(order, number)`, numbered from 1.
pub fn entry(order: u32, number: u32) -> Option<Entry> {
    Some(Entry { order, number, line: lines(order)?.get(number.checked_sub(1)? as usize)? })
}

/// Every entry, by order and then by number.
pub(crate) fn entries() -> impl Iterator<Item = Entry> {
    (1..=MAX_ORDER).flat_map(|order| (1..).map_while(move |number| entry(order, number)))
}

impl Entry {
    /// The order, and the number among the groups of that order in the small groups library.
    pub fn id(&self) -> (u32, u32) {
        (self.order, self.number)
    }

    /// The name as a textbook prints it. No two entries share one.
    pub fn name(&self, dihedral_by_order: bool) -> String {
        formula::typeset(self.formula(), dihedral_by_order)
    }

    /// As few permutations as generate the group, on few points.
    pub fn generators(&self) -> Vec<Permutation> {
        self.field(2).split_whitespace().filter_map(decode).collect()
    }

    pub fn has(&self, property: Property) -> bool {
        self.field(1).contains(property.letter())
    }

    /// The property that says most about the group, to show on its card.
    pub fn headline_property(&self) -> Option<Property> {
        Property::HEADLINES.into_iter().find(|&property| self.has(property))
    }

    /// What to type to open the group in its nicest notation.
    pub fn text(&self, dihedral_by_order: bool) -> String {
        formula::typed(self.formula(), dihedral_by_order)
            .unwrap_or_else(|| format!("SmallGroup({},{})", self.order, self.number))
    }

    pub(crate) fn formula(&self) -> &'static str {
        self.field(0)
    }

    pub(crate) fn aliases(self) -> impl Iterator<Item = &'static str> {
        self.field(3).split_whitespace()
    }

    fn field(&self, index: usize) -> &'static str {
        self.line.split('\t').nth(index).unwrap_or_default()
    }
}

/// Character `i` of the word is `'0'` plus the distance from point `i` forward to its image, modulo
/// the degree. A cycle of consecutive points is then mostly `1`s, which compresses well.
fn decode(word: &str) -> Option<Permutation> {
    let degree = word.chars().count() as u32;
    let image = |(step, point)| (point + u32::from(step) - u32::from('0')) % degree;
    Permutation::from_images(word.chars().zip(0..).map(image).collect())
}
