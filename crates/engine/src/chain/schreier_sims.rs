//! Builds a stabiliser chain from random elements, then proves it complete.
//!
//! See Seress, *Permutation Group Algorithms*, chapter 4.

use super::{Level, StabiliserChain};
use crate::budget::count_work;
use crate::limits::MAX_LISTED_ORDER;
use crate::numbers::Random;
use crate::permutation::{compose, move_points};
use crate::{Element, MAX_ORDER, Permutation, TooLarge};

/// Up to this degree the exact order is cheap and fits `u128`, so a refusal can state it.
const EXACT_DEGREE: u32 = 34;
/// Random elements that must sift in a row before the proof is attempted.
const STREAK: u32 = 8;

impl StabiliserChain {
    /// Only the identity may fix every point of `known_base`. All the points will always do.
    pub(crate) fn new(
        generators: &[Permutation],
        degree: u32,
        known_base: &[u32],
    ) -> Result<Self, TooLarge> {
        let mut chain = Self { degree, levels: Vec::new(), generators: Vec::new() };
        for generator in generators {
            let images = generator.images(degree);
            if chain.insert(images.clone())? {
                chain.generators.push(images);
                chain.insert_random_elements()?;
            }
        }
        while let Some(missing) = chain.missing_element(known_base) {
            chain.insert(missing)?;
        }
        let order = chain.order_within_limit().ok_or(TooLarge::Order(chain.order()))?;
        // Whole transversals are faster, but may not outgrow the search's other tables. A search
        // that does not list the group has none, and gets 16 MB for each level.
        let mut room = 4 * u64::from(order);
        if order > MAX_LISTED_ORDER || chain.is_abelian() {
            room = room.min(1 << 21);
        }
        for level in &mut chain.levels {
            if u64::from(level.len()) * u64::from(degree) <= room.max(1 << 14) {
                level.flatten();
            }
        }
        Ok(chain)
    }

    fn order_within_limit(&self) -> Option<u32> {
        self.order().filter(|&order| order <= MAX_ORDER.into()).map(|order| order as u32)
    }

    /// Divides `images` by transversal elements. Returns the level that it drops out at and a
    /// point that it still moves, or `None` if it is in the chain.
    pub(super) fn sift(&self, images: &mut [u32]) -> Option<(usize, u32)> {
        self.count_whole_permutation();
        for (depth, level) in self.levels.iter().enumerate() {
            match level.position(images[level.base as usize]) {
                Some(digit) => level.unapply(digit, images),
                None => return Some((depth, level.base)),
            }
        }
        (0..self.degree).find(|&p| images[p as usize] != p).map(|moved| (self.levels.len(), moved))
    }

    /// Returns whether the chain grew.
    pub(super) fn insert(&mut self, mut images: Vec<u32>) -> Result<bool, TooLarge> {
        let Some((depth, moved)) = self.sift(&mut images) else { return Ok(false) };
        if depth == self.levels.len() {
            self.levels.push(Level::new(moved, self.degree));
        }
        self.levels[depth].add_generator(images);
        // An incomplete chain undercounts, so passing the limit is already certain.
        if self.degree > EXACT_DEGREE && self.order_within_limit().is_none() {
            return Err(TooLarge::Order(None));
        }
        Ok(true)
    }

    /// Sifts elements from the product replacement walk until they stop being new.
    fn insert_random_elements(&mut self) -> Result<(), TooLarge> {
        let count = self.generators.len() + 2;
        let mut slots: Vec<_> = self.generators.iter().cycle().take(count).cloned().collect();
        let mut walker = slots[0].clone();
        let mut random = Random::default();
        let mut streak = 0;
        while streak < STREAK {
            for _ in 0..3 {
                let i = random.below(count as u32) as usize;
                let j = (i + 1 + random.below(count as u32 - 1) as usize) % count;
                slots[i] = compose(&slots[i], &slots[j]);
                walker = compose(&slots[i], &walker);
            }
            if self.insert(walker.clone())? {
                streak = 0;
            } else {
                streak += 1;
            }
        }
        Ok(())
    }

    /// An element of the group that the chain lacks, by the cheaper of two complete tests.
    fn missing_element(&self, known_base: &[u32]) -> Option<Vec<u32>> {
        if self.is_abelian_and_complete() {
            return None;
        }
        let schreier_cost: u64 = (0..self.levels.len())
            .map(|depth| {
                self.strong_generators(depth).len() as u64 * u64::from(self.levels[depth].len())
            })
            .sum::<u64>()
            * known_base.len() as u64;
        if let Some(order) = self.order_within_limit() {
            let points = self.test_points();
            if u64::from(order) * (self.generators.len() * (points.len() + 4)) as u64
                <= schreier_cost
            {
                return self.missing_product(order, &points);
            }
        }
        self.missing_schreier_generator(known_base)
    }

    fn strong_generators(&self, depth: usize) -> Vec<&Vec<u32>> {
        match depth {
            0 => self.generators.iter().collect(),
            _ => self.levels[depth..].iter().flat_map(|level| &level.generators).collect(),
        }
    }

    /// Schreier's lemma: the chain is complete if each level is closed under its generators. Only
    /// the chain's own base and `known_base` are followed through each product.
    pub(super) fn missing_schreier_generator(&self, known_base: &[u32]) -> Option<Vec<u32>> {
        let own_base = self.levels.iter().map(|level| level.base);
        let points: Vec<u32> = own_base.chain(known_base.iter().copied()).collect();
        let mut moved = points.clone();
        for (depth, level) in self.levels.iter().enumerate().rev() {
            let generators = self.strong_generators(depth);
            for i in 0..level.len() {
                let mut images = points.clone();
                level.apply(i, &mut images);
                for s in &generators {
                    moved.copy_from_slice(&images);
                    move_points(s, &mut moved);
                    self.divide_by_transversals(&mut moved);
                    if moved != points {
                        return Some(compose(s, &level.transversal(i)));
                    }
                }
            }
        }
        None
    }

    /// [`Self::sift`], for the images of a list of points that starts with the chain's base.
    fn divide_by_transversals(&self, images: &mut [u32]) {
        count_work(1 + self.levels.len() * images.len() / 16);
        for (depth, level) in self.levels.iter().enumerate() {
            let Some(digit) = level.position(images[depth]) else { return };
            level.unapply(digit, images);
        }
    }

    /// Points on which it is enough to compare products: one from each orbit, and the images of
    /// the base under the generators. If the stabiliser of the base fixes those images it is
    /// normal, and a normal subgroup that fixes a point of each orbit is trivial.
    fn test_points(&self) -> Vec<u32> {
        let mut points: Vec<u32> =
            self.orbits(0..self.degree).iter().filter(|o| o.len() > 1).map(|o| o[0]).collect();
        points.extend(
            self.generators.iter().flat_map(|s| self.levels.iter().map(|l| s[l.base as usize])),
        );
        points
    }

    /// Checks every product of a generator and an element, on the test points alone. This is
    /// linear in the order where Schreier's test is quadratic in the degree.
    fn missing_product(&self, order: u32, points: &[u32]) -> Option<Vec<u32>> {
        let mut moved = points.to_vec();
        let mut expected = points.to_vec();
        for x in (0..order).map(Element) {
            count_work(self.generators.len());
            moved.copy_from_slice(points);
            self.apply(x, &mut moved);
            for s in &self.generators {
                let product = self.element_by(|base| {
                    self.apply(x, base);
                    move_points(s, base);
                });
                if let Some(product) = product {
                    expected.copy_from_slice(points);
                    self.apply(product, &mut expected);
                    if moved.iter().zip(&expected).all(|(&p, &q)| s[p as usize] == q) {
                        continue;
                    }
                }
                return Some(compose(s, &self.images(x)));
            }
        }
        None
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::gcd;

    #[test]
    fn a_known_base_shows_what_all_the_points_do_on_whole_and_partial_chains() {
        let random = &mut Random::new(1);
        let mut verdicts = [0, 0];
        for _ in 0..2000 {
            // The maps x ↦ ax + b are told apart by the images of any two neighbours.
            let degree = 3 + random.below(40);
            let mut chain = StabiliserChain { degree, levels: Vec::new(), generators: Vec::new() };
            for _ in 0..=random.below(4) {
                let [a, b] = [(); 2].map(|()| random.below(degree));
                let a = if gcd(a, degree) == 1 { a } else { 1 };
                let images: Vec<u32> = (0..degree).map(|x| (a * x + b) % degree).collect();
                chain.insert(images.clone()).unwrap();
                chain.generators.push(images);
            }
            let missing = chain.missing_schreier_generator(&[degree - 2, degree - 1]);
            assert_eq!(missing, chain.missing_schreier_generator(&Vec::from_iter(0..degree)));
            verdicts[usize::from(missing.is_some())] += 1;
            assert!(missing.is_none_or(|mut images| chain.sift(&mut images).is_some()));
        }
        assert!(verdicts.iter().all(|&count| count > 100), "{verdicts:?}");
    }
}
