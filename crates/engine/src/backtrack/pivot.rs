//! The search for a g with g H g⁻¹ = K that carries one element of H, the *pivot*, to one element
//! of K, the *target*.
//!
//! Let r represent their class. Then g = `to_target` · c · `to_pivot`⁻¹ for some c that centralises
//! r. So only the centraliser's tree is searched, and g must carry orbits of H onto orbits of K.

use super::element_class::ElementClass;
use super::partition::Partition;
use super::tree::{Constraint, Solutions, Symmetry};
use crate::arithmetic::{Conjugator, SubgroupChain};
use crate::{Budget, Element};

/// H, conjugated so that its pivot is r.
pub(crate) struct Pivot {
    pub to_pivot: Conjugator,
    generators: Vec<Element>,
    /// The orbit of each level's point.
    orbits: Vec<LevelOrbit>,
    /// That of the c which normalise it.
    symmetry: Symmetry,
}

struct LevelOrbit {
    /// The first level whose point is in it.
    first_level: u32,
    size: u32,
}

/// K, with its orbits and a conjugator that carries r into it.
#[derive(Clone, Copy)]
pub(super) struct Target<'a> {
    pub subgroup: &'a SubgroupChain,
    pub orbits: &'a Partition,
    pub to_target: Conjugator,
}

struct Onto<'a> {
    pivot: &'a Pivot,
    target: Target<'a>,
    /// For each point, the root of the orbit of K that `to_target` carries it into.
    roots: Vec<u32>,
}

impl Target<'_> {
    fn roots(self) -> Vec<u32> {
        let mut roots = self.subgroup.arithmetic.images(self.to_target.g);
        for point in &mut roots {
            *point = self.orbits.root(*point);
        }
        roots
    }
}

impl Constraint for Onto<'_> {
    fn allows(&self, images: &[u32], image: u32) -> bool {
        let LevelOrbit { first_level, size } = self.pivot.orbits[images.len()];
        let root = self.roots[image as usize];
        match images.get(first_level as usize) {
            Some(&earlier) => self.roots[earlier as usize] == root,
            None => {
                self.target.orbits.size_of_part(root) == size
                    && images.iter().all(|&earlier| self.roots[earlier as usize] != root)
            }
        }
    }

    fn is_solution(&self, c: Element) -> bool {
        let Target { subgroup, to_target, .. } = self.target;
        let g = subgroup.arithmetic.conjugator(subgroup.arithmetic.mul(to_target.g, c));
        subgroup.contains_conjugates(&self.pivot.generators, g)
    }
}

impl Pivot {
    /// The target of `h` becomes its pivot.
    pub(super) fn new(class: &ElementClass, h: Target) -> Self {
        let roots = h.roots();
        let points = class.centraliser_tree.points();
        let orbit = |&point: &u32| {
            let root = roots[point as usize];
            let earlier = points.iter().take_while(|&&other| roots[other as usize] != root);
            LevelOrbit { first_level: earlier.count() as u32, size: h.orbits.size_of_part(root) }
        };
        let SubgroupChain { arithmetic, generators, .. } = h.subgroup;
        Self {
            to_pivot: h.to_target,
            generators: arithmetic.conjugates(generators, h.to_target.inverted()),
            orbits: points.iter().map(orbit).collect(),
            symmetry: class.centraliser_tree.no_symmetry(),
        }
    }

    pub(super) fn bytes(&self) -> usize {
        150 + 4 * self.generators.len() + 16 * self.orbits.len()
    }

    /// Generators and order of the subgroup that centralises the pivot and normalises H. Knowing
    /// it shortens every later search.
    pub(super) async fn find_stabiliser(
        &mut self,
        class: &ElementClass,
        h: Target<'_>,
        budget: &Budget,
    ) -> (Vec<Element>, u32) {
        let constraint = Onto { pivot: self, target: h, roots: h.roots() };
        let Solutions { generators, order, symmetry } =
            class.centraliser_tree.subgroup(&constraint, budget).await;
        self.symmetry = symmetry;
        (h.subgroup.arithmetic.conjugates(&generators, self.to_pivot), order)
    }

    /// Conjugates H onto `k`, which has the same order, and the pivot to the target.
    pub(super) async fn conjugator_onto(
        &self,
        class: &ElementClass,
        k: Target<'_>,
        budget: &Budget,
    ) -> Option<Element> {
        let constraint = Onto { pivot: self, target: k, roots: k.roots() };
        let mut g = [class.centraliser_tree.find(&constraint, &self.symmetry, budget).await?];
        k.subgroup.arithmetic.sandwich(k.to_target.g, &mut g, self.to_pivot.inverse);
        Some(g[0])
    }
}
