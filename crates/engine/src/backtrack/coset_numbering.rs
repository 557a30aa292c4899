//! Numbers the cosets of a subgroup N without listing them.
//!
//! Let G₁ be the stabiliser of the first base point b. The right cosets N x fall into one run for
//! each orbit of N, the orbit that contains x(b). If u carries b into that orbit, its run is the
//! N u y for y in G₁, and these are numbered as the cosets of u⁻¹ N u ∩ G₁ in G₁.

use std::sync::Arc;

use super::partition::Partition;
use crate::Element;
use crate::arithmetic::{Arithmetic, Branch, SubgroupChain};

pub(crate) struct CosetNumbering {
    arithmetic: Arc<dyn Arithmetic>,
    branches: Vec<Branch>,
}

/// The cosets of N, in the stabiliser of the base points so far.
struct Remaining {
    generators: Vec<Element>,
    order: u32,
    cosets: u32,
}

/// The cosets that belong to one orbit of N.
struct Run {
    /// Carries the base point into the orbit.
    u: Element,
    first: u32,
    len: u32,
}

impl CosetNumbering {
    pub(crate) fn new(group: &SubgroupChain) -> Self {
        Self { arithmetic: group.arithmetic.clone(), branches: group.branches() }
    }

    /// An element g of the left coset g N with this number. N itself is 0.
    pub(crate) fn representative(&self, n: &[Element], order: u32, mut number: u32) -> Element {
        let mut remaining = self.all_cosets(n, order);
        assert!(number < remaining.cosets, "there is no member with this index");
        let mut x = Element::IDENTITY;
        for branch in &self.branches {
            if number == 0 {
                break;
            }
            let run = self.find_run(branch, &remaining, |_, _, end| number < end);
            number -= run.first;
            x = self.arithmetic.mul(x, run.u);
            self.enter(branch, &run, &mut remaining);
        }
        self.arithmetic.inverse(x)
    }

    /// The number of the left coset g N.
    pub(crate) fn number(&self, n: &[Element], order: u32, g: Element) -> u32 {
        let arithmetic = &*self.arithmetic;
        let mut remaining = self.all_cosets(n, order);
        let mut x = arithmetic.inverse(g);
        let mut number = 0;
        for branch in &self.branches {
            if remaining.cosets == 1 {
                break;
            }
            let base = branch.orbit[0];
            let image = arithmetic.image(x, base);
            let is_its_run = |orbits: &Partition, point, _| orbits.are_together(point, image);
            let run = self.find_run(branch, &remaining, is_its_run);
            number += run.first;
            x = arithmetic.mul(arithmetic.inverse(run.u), x);
            // Change x within its coset, so that it fixes the base point.
            let Branch { orbit, transversal } = self.enter(branch, &run, &mut remaining);
            let image = arithmetic.image(x, base);
            let position = orbit.iter().position(|&p| p == image).expect("it is in the orbit");
            x = arithmetic.mul(arithmetic.inverse(transversal[position]), x);
        }
        number
    }

    fn all_cosets(&self, n: &[Element], order: u32) -> Remaining {
        Remaining { generators: n.to_vec(), order, cosets: self.arithmetic.order() / order }
    }

    /// The first run that is wanted, given the orbits, a point of its own, and where it ends.
    fn find_run(
        &self,
        branch: &Branch,
        remaining: &Remaining,
        is_wanted: impl Fn(&Partition, u32, u32) -> bool,
    ) -> Run {
        let orbits = Partition::orbits(&*self.arithmetic, &remaining.generators);
        let mut is_counted = vec![false; self.arithmetic.point_count() as usize];
        let mut first = 0;
        for (&point, &u) in branch.orbit.iter().zip(&branch.transversal) {
            if std::mem::replace(&mut is_counted[orbits.root(point) as usize], true) {
                continue;
            }
            let share = u64::from(remaining.cosets) * u64::from(orbits.size_of_part(point));
            let len = (share / branch.orbit.len() as u64) as u32;
            if is_wanted(&orbits, point, first + len) {
                return Run { u, first, len };
            }
            first += len;
        }
        unreachable!("the runs cover the cosets")
    }

    /// Replaces N by u⁻¹ N u ∩ G₁. Returns the orbit of the base point under u⁻¹ N u.
    fn enter(&self, branch: &Branch, run: &Run, remaining: &mut Remaining) -> Branch {
        let arithmetic = &self.arithmetic;
        let by_inverse = arithmetic.conjugator(run.u).inverted();
        let generators = arithmetic.conjugates(&remaining.generators, by_inverse);
        let (orbit, generators) =
            SubgroupChain::stabilise(arithmetic, &generators, remaining.order, branch.orbit[0]);
        let order = remaining.order / orbit.orbit.len() as u32;
        *remaining = Remaining { generators, order, cosets: run.len };
        orbit
    }
}
