//! The stored groups.
//!
//! `data/groups.tsv` has a paragraph for each order and a line for each group: its formula, a letter
//! for each property, its generators and its other names.

use std::sync::OnceLock;

use subgroup_engine::Permutation;

use crate::formula;

/// The catalogue holds every group up to this order.
pub const MAX_ORDER: u32 = 100;

const GROUPS: &str = include_str!("../data/groups.tsv");

/// Each property, after the letter that stands for it in the data.
pub(crate) const PROPERTIES: [(u8, &str); 15] = [
    (b'c', "cyclic"),
    (b'e', "elementary abelian"),
    (b'a', "abelian"),
    (b'p', "p-group"),
    (b'n', "nilpotent"),
    (b'u', "supersolvable"),
    (b's', "solvable"),
    (b'i', "simple"),
    (b'f', "perfect"),
    (b'D', "dihedral"),
    (b'C', "dicyclic"),
    (b'Q', "quaternion"),
    (b'H', "semidihedral"),
    (b'S', "symmetric"),
    (b'A', "alternating"),
];

/// One of the 1,048 groups of order at most [`MAX_ORDER`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Entry {
    order: u32,
    number: u32,
    line: &'static str,
}

/// The lines for one order, split when first asked for.
fn lines(order: u32) -> Option<&'static [&'static str]> {
    static LINES: [OnceLock<Vec<&str>>; MAX_ORDER as usize] =
        [const { OnceLock::new() }; MAX_ORDER as usize];
    let index = order.checked_sub(1)? as usize;
    let split = || {
        let mut lines = GROUPS.split('\n');
        lines.by_ref().filter(|line| line.is_empty()).take(index).for_each(drop);
        lines.take_while(|line| !line.is_empty()).collect()
    };
    Some(LINES.get(index)?.get_or_init(split))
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
        self.field(2).split(' ').filter(|word| !word.is_empty()).filter_map(decode).collect()
    }

    /// Which of "cyclic", "abelian", "nilpotent", "solvable", "simple", "dihedral" and so on hold.
    pub fn properties(&self) -> Vec<&'static str> {
        PROPERTIES
            .iter()
            .filter(|(letter, _)| self.has(*letter))
            .map(|&(_, property)| property)
            .collect()
    }

    /// What to type to open the group in its nicest notation.
    pub fn text(&self, dihedral_by_order: bool) -> String {
        formula::typed(self.formula(), dihedral_by_order)
            .unwrap_or_else(|| format!("SmallGroup({},{})", self.order, self.number))
    }

    pub(crate) fn formula(&self) -> &'static str {
        self.field(0)
    }

    pub(crate) fn has(&self, property: u8) -> bool {
        self.field(1).bytes().any(|letter| letter == property)
    }

    pub(crate) fn aliases(self) -> impl Iterator<Item = &'static str> {
        self.field(3).split(' ').filter(|alias| !alias.is_empty())
    }

    fn field(&self, index: usize) -> &'static str {
        self.line.split('\t').nth(index).unwrap_or_default()
    }
}

/// Each character says how far its point moves, round the circle of points and counted from `0`.
/// A cycle is then a run of `1`s wherever it lies, which compresses well.
fn decode(word: &str) -> Option<Permutation> {
    let degree = word.chars().count() as u32;
    let image = |(step, point)| (point + u32::from(step) - u32::from('0')) % degree;
    Permutation::from_images(word.chars().zip(0..).map(image).collect())
}
