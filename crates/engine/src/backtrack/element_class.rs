//! One conjugacy class of elements, known by a representative r and its centraliser.
//!
//! If g r g⁻¹ = x, then g carries each cycle of r onto a cycle of x, so the image of one point
//! decides its whole cycle. The levels of the tree therefore follow the cycles of r.

use std::cell::RefCell;
use std::cmp::Reverse;

use rustc_hash::FxHashMap;

use super::tree::{Constraint, Solutions, Tree};
use crate::arithmetic::{Arithmetic, Conjugator, SubgroupChain};
use crate::{Budget, Element};

const MAX_REMEMBERED: usize = 1500;

/// The cycles of an element, with its fixed points.
struct Cycles {
    /// Cycle after cycle.
    points: Vec<u32>,
    /// For each point.
    positions: Vec<Position>,
}

/// Where a point is in `Cycles::points`.
#[derive(Clone, Copy, Default)]
struct Position {
    cycle_start: u32,
    cycle_len: u32,
    offset: u32,
}

impl Cycles {
    fn new(arithmetic: &dyn Arithmetic, x: Element) -> Self {
        let images = arithmetic.images(x);
        let mut points = Vec::with_capacity(images.len());
        let mut positions = vec![Position::default(); images.len()];
        for first in 0..images.len() as u32 {
            if positions[first as usize].cycle_len > 0 {
                continue;
            }
            let start = points.len();
            let next = |&point: &u32| Some(images[point as usize]).filter(|&next| next != first);
            points.extend(std::iter::successors(Some(first), next));
            let cycle_len = (points.len() - start) as u32;
            for (offset, &point) in (0..).zip(&points[start..]) {
                positions[point as usize] =
                    Position { cycle_start: start as u32, cycle_len, offset };
            }
        }
        Self { points, positions }
    }

    fn position(&self, point: u32) -> Position {
        self.positions[point as usize]
    }

    /// The image of `point` under this power of the element.
    fn step(&self, point: u32, steps: u32) -> u32 {
        let Position { cycle_start, cycle_len, offset } = self.position(point);
        self.points[(cycle_start + (offset + steps) % cycle_len) as usize]
    }

    /// The sum of the lengths of each point's cycle, which conjugate elements share.
    fn invariant(&self) -> u64 {
        self.positions.iter().map(|position| u64::from(position.cycle_len)).sum()
    }
}

/// What a level of the tree asks of its image.
enum Rule {
    /// It starts an unused cycle of this length.
    NewCycle { len: u32 },
    /// It is so many steps on from the image at an earlier level.
    Follows { level: usize, steps: u32 },
}

/// The g with g r g⁻¹ = x.
struct Conjugates<'a> {
    arithmetic: &'a dyn Arithmetic,
    rules: &'a [Rule],
    r: Element,
    x: Element,
    cycles_of_x: &'a Cycles,
}

impl Constraint for Conjugates<'_> {
    fn forced_image(&self, images: &[u32]) -> Option<u32> {
        match self.rules[images.len()] {
            Rule::NewCycle { .. } => None,
            Rule::Follows { level, steps } => Some(self.cycles_of_x.step(images[level], steps)),
        }
    }

    fn allows(&self, images: &[u32], image: u32) -> bool {
        let Position { cycle_start, cycle_len, .. } = self.cycles_of_x.position(image);
        matches!(self.rules[images.len()], Rule::NewCycle { len } if len == cycle_len)
            && images.iter().all(|&used| self.cycles_of_x.position(used).cycle_start != cycle_start)
    }

    fn is_solution(&self, g: Element) -> bool {
        self.arithmetic.mul(g, self.r) == self.arithmetic.mul(self.x, g)
    }
}

pub(crate) struct ElementClass {
    pub representative: Element,
    invariant: u64,
    group: Tree,
    rules: Vec<Rule>,
    centraliser: Solutions,
    pub(super) centraliser_tree: Tree,
    /// The latest results of `conjugator`, since subgroups found together share many elements.
    remembered: RefCell<FxHashMap<Element, Option<Conjugator>>>,
}

impl ElementClass {
    /// The conjugates of `r` under `group`, which need not contain it.
    pub(crate) async fn new(group: &SubgroupChain, r: Element, budget: &Budget) -> Self {
        let arithmetic = &group.arithmetic;
        let cycles = Cycles::new(&**arithmetic, r);
        // Long cycles first, since they decide the most.
        let mut points = cycles.points.clone();
        points.sort_by_key(|&point| Reverse(cycles.position(point).cycle_len));
        let all = points.iter().copied();
        let tree = Tree::new(arithmetic, &group.generators, group.order(), all, budget).await;
        let rules = rules(&cycles, &tree.points());
        let commutes =
            Conjugates { arithmetic: &**arithmetic, rules: &rules, r, x: r, cycles_of_x: &cycles };
        let centraliser = tree.subgroup(&commutes, budget).await;
        let firsts = points.iter().copied().filter(|&point| cycles.position(point).offset == 0);
        let centraliser_tree =
            Tree::new(arithmetic, &centraliser.generators, centraliser.order, firsts, budget).await;
        Self {
            representative: r,
            invariant: cycles.invariant(),
            group: tree,
            rules,
            centraliser,
            centraliser_tree,
            remembered: RefCell::default(),
        }
    }

    pub(crate) fn centraliser_generators(&self) -> &[Element] {
        &self.centraliser.generators
    }

    pub(crate) fn centraliser_order(&self) -> u32 {
        self.centraliser.order
    }

    pub(crate) fn centraliser_chain(&self) -> SubgroupChain {
        let Solutions { generators, order, .. } = &self.centraliser;
        // The later generators move more points, and so make more of the others redundant.
        let generators: Vec<Element> = generators.iter().rev().copied().collect();
        SubgroupChain::of_order(&self.group.arithmetic, &generators, *order)
    }

    pub(super) fn bytes(&self) -> usize {
        self.group.bytes() + self.centraliser_tree.bytes() + 16 * MAX_REMEMBERED
    }

    /// Carries the representative to `x`, if that is in the class.
    pub(crate) async fn conjugator(&self, x: Element, budget: &Budget) -> Option<Conjugator> {
        if let Some(&known) = self.remembered.borrow().get(&x) {
            return known;
        }
        let conjugator = self.find_conjugator(x, budget).await;
        let mut remembered = self.remembered.borrow_mut();
        if remembered.len() >= MAX_REMEMBERED {
            remembered.clear();
        }
        remembered.insert(x, conjugator);
        conjugator
    }

    async fn find_conjugator(&self, x: Element, budget: &Budget) -> Option<Conjugator> {
        let arithmetic = &*self.group.arithmetic;
        let cycles = Cycles::new(arithmetic, x);
        budget.checkpoint().await;
        if cycles.invariant() != self.invariant {
            return None;
        }
        let r = self.representative;
        let constraint = Conjugates { arithmetic, rules: &self.rules, r, x, cycles_of_x: &cycles };
        let g = self.group.find(&constraint, &self.centraliser.symmetry, budget).await?;
        Some(arithmetic.conjugator(g))
    }
}

/// The rule for each of the levels' points, which come in the order of their cycles.
fn rules(cycles: &Cycles, points: &[u32]) -> Vec<Rule> {
    let mut rules = Vec::new();
    for (depth, &point) in points.iter().enumerate() {
        let position = cycles.position(point);
        let previous = depth.checked_sub(1).map(|level| (level, cycles.position(points[level])));
        rules.push(match previous {
            Some((level, previous)) if previous.cycle_start == position.cycle_start => {
                Rule::Follows { level, steps: position.offset - previous.offset }
            }
            _ => Rule::NewCycle { len: position.cycle_len },
        });
    }
    rules
}
