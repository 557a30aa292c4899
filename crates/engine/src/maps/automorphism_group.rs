//! Aut(G) as a group of its own.

use rustc_hash::FxHashMap;

use super::automorphisms::Automorphisms;
use crate::{Budget, Element, Group, MAX_DEGREE, MAX_ORDER, Permutation, Subgroup, TooLarge};

/// Aut(G), permuting the elements that it sends the generators of G to. Those generators are its
/// first points. Out(G) is its [quotient](Group::quotient) by [`inner`](Self::inner).
#[derive(Clone, Debug)]
pub struct AutomorphismGroup {
    group: Group,
    inner: Subgroup,
    points: Vec<Element>,
    positions: FxHashMap<Element, u32>,
    generator_count: usize,
}

impl Automorphisms {
    /// Aut(G) as a permutation group. Linear in the number of its points, and then one
    /// [`Group::new`], which does not pause.
    ///
    /// # Errors
    ///
    /// If it has more than [`MAX_ORDER`] elements or [`MAX_DEGREE`] points.
    pub async fn to_group(&self, budget: &Budget) -> Result<AutomorphismGroup, TooLarge> {
        if self.order() > MAX_ORDER.into() {
            return Err(TooLarge::Order(self.order().try_into().ok()));
        }
        let mut points = self.group.generators().to_vec();
        let mut positions: FxHashMap<Element, u32> = points.iter().copied().zip(0..).collect();
        let mut images = vec![Vec::new(); self.generators().len()];
        let mut next = 0;
        while let Some(&x) = points.get(next) {
            for (automorphism, images) in self.generators().iter().zip(&mut images) {
                let image = automorphism.apply(x);
                let position = *positions.entry(image).or_insert(points.len() as u32);
                if position as usize == points.len() {
                    points.push(image);
                }
                images.push(position);
            }
            next += 1;
            budget.checkpoint().await;
        }
        if points.len() > MAX_DEGREE as usize {
            return Err(TooLarge::Degree(points.len() as u32));
        }
        let generators: Vec<Permutation> = images.into_iter().map(Permutation::trimmed).collect();
        let group = Group::new(&generators)?;
        let conjugations = generators[..self.inner_count].iter().filter_map(|x| group.element(x));
        let inner = Subgroup::generated(&group, conjugations);
        let generator_count = self.group.generators().len();
        Ok(AutomorphismGroup { group, inner, points, positions, generator_count })
    }
}

impl AutomorphismGroup {
    /// Aut(G), in which `ab` means "b, then a".
    pub fn group(&self) -> &Group {
        &self.group
    }

    /// Inn(G).
    pub fn inner(&self) -> &Subgroup {
        &self.inner
    }

    /// Where the automorphism `a` sends each of the [generators](Group::generators) of G.
    pub fn images(&self, a: Element) -> Vec<Element> {
        let image = |point| self.points[self.group.image(a, point) as usize];
        (0..self.generator_count as u32).map(image).collect()
    }

    /// The automorphism with these [`images`](Self::images), if there is one.
    pub fn element(&self, images: &[Element]) -> Option<Element> {
        if images.len() != self.generator_count {
            return None;
        }
        let positions = images.iter().map(|x| self.positions.get(x).copied());
        // Each base point is the first that some element moves, so it is one of the generators.
        let a = self.group.chain.element_like(&positions.collect::<Option<Vec<u32>>>()?)?;
        (self.images(a) == images).then_some(a)
    }
}
