//! The levels of a subgroup's stabiliser chain, in one representation.
//!
//! This is Knuth's incremental Schreier–Sims ("Efficient representation of perm groups", 1991) on
//! the whole group's base, so an element that sifts through every level is the identity.

use std::sync::Arc;

use super::interface::Levels;
use super::representation::Representation;
use crate::Element;
use crate::budget::count_work;

const ABSENT: u32 = u32::MAX;

#[derive(Clone)]
struct SubgroupLevel<V> {
    base: u32,
    /// Each element with its inverse, since a product costs far less than an inversion.
    generators: Vec<[V; 2]>,
    /// Likewise, except that the last level has no use for inverses and leaves them wrong.
    transversal: Vec<[V; 2]>,
    /// For each point, the position in `transversal` of the element that carries `base` there.
    position: Vec<u32>,
}

pub(super) struct SubgroupLevels<R: Representation> {
    representation: Arc<R>,
    levels: Vec<SubgroupLevel<R::Value>>,
    order: u32,
}

impl<R: Representation> SubgroupLevels<R> {
    pub(super) fn new(representation: Arc<R>) -> Self {
        let identity = representation.value(Element::IDENTITY);
        let mut levels = Vec::new();
        for base in representation.base() {
            let mut position = vec![ABSENT; representation.degree() as usize];
            position[base as usize] = 0;
            let transversal = vec![[identity; 2]];
            levels.push(SubgroupLevel { base, generators: Vec::new(), transversal, position });
        }
        Self { representation, levels, order: 1 }
    }

    /// Whether `x` is in the subgroup that the levels from `depth` on describe.
    fn sifts(&self, depth: usize, mut x: R::Value) -> bool {
        let Some((last, earlier)) = self.levels[depth..].split_last() else { return true };
        count_work(earlier.len() + 1);
        let group = &*self.representation;
        for level in earlier {
            match level.position[group.image(x, level.base) as usize] {
                ABSENT => return false,
                0 => {}
                i => x = group.product(level.transversal[i as usize][1], x),
            }
        }
        last.position[group.image(x, last.base) as usize] != ABSENT
    }

    fn add_at(&mut self, depth: usize, g: R::Value, bound: u32) {
        if self.order > bound || self.sifts(depth, g) {
            return;
        }
        let group = &*self.representation;
        let is_last = depth + 1 == self.levels.len();
        let level = &mut self.levels[depth];
        level.generators.push([g, group.invert(g)]);
        let old_len = level.transversal.len();
        let mut schreier_generators = Vec::new();
        let mut next = 0;
        while let Some(&[u, u_inverse]) = level.transversal.get(next) {
            // The old points have met every generator but the new one.
            let first = if next < old_len { level.generators.len() - 1 } else { 0 };
            count_work(2 * (level.generators.len() - first));
            for &[s, s_inverse] in &level.generators[first..] {
                let su = group.product(s, u);
                let position = &mut level.position[group.image(su, level.base) as usize];
                if *position == ABSENT {
                    *position = level.transversal.len() as u32;
                    let inverse = if is_last { su } else { group.product(u_inverse, s_inverse) };
                    level.transversal.push([su, inverse]);
                } else if !is_last {
                    let [_, back_to_base] = level.transversal[*position as usize];
                    schreier_generators.push(group.product(back_to_base, su));
                }
            }
            next += 1;
        }
        self.order = self.order / old_len as u32 * level.transversal.len() as u32;
        for x in schreier_generators {
            self.add_at(depth + 1, x, bound);
        }
    }
}

impl<R: Representation> Levels for SubgroupLevels<R> {
    fn order(&self) -> u32 {
        self.order
    }

    fn contains(&self, x: Element) -> bool {
        self.sifts(0, self.representation.value(x))
    }

    fn add(&mut self, x: Element, bound: u32) {
        self.add_at(0, self.representation.value(x), bound);
    }

    fn transversals(&self) -> Vec<Vec<Element>> {
        let elements = |level: &SubgroupLevel<R::Value>| {
            level.transversal.iter().map(|&[u, _]| self.representation.element(u)).collect()
        };
        self.levels.iter().map(elements).collect()
    }

    fn boxed_clone(&self) -> Box<dyn Levels> {
        let representation = self.representation.clone();
        Box::new(Self { representation, levels: self.levels.clone(), order: self.order })
    }
}
