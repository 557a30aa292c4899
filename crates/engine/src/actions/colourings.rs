//! Colourings of the objects of an action, up to symmetry.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use fixedbitset::FixedBitSet;
use num_bigint::BigUint;

use super::action::Action;
use crate::limit_error::WorkMeter;
use crate::{Budget, Element, LimitError};

const MAX_COLOURINGS: u32 = 1 << 20;

/// The cycle types in an action. The cycle index is the mean, over the elements, of the product of
/// one variable xₗ for each cycle of length l.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CycleIndex {
    terms: Vec<CycleTerm>,
}

/// The elements with one cycle type.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct CycleTerm {
    /// Each length of a cycle, ascending, with the number of such cycles. Fixed objects count.
    pub cycles: Vec<(u32, u32)>,
    /// How many elements have this type.
    pub elements: u32,
    /// One of them.
    pub example: Element,
}

impl CycleTerm {
    fn cycle_count(&self) -> u32 {
        self.cycles.iter().map(|&(_, count)| count).sum()
    }
}

impl CycleIndex {
    /// The terms, those with the most cycles first.
    pub fn terms(&self) -> &[CycleTerm] {
        &self.terms
    }

    /// The number of ways to give each object one of `colours` colours, up to symmetry. By
    /// Burnside's lemma it is the mean of `colours` to the power of the number of cycles. It costs
    /// one such power for each term.
    pub fn count_colourings(&self, colours: u32) -> BigUint {
        let fixed =
            |term: &CycleTerm| BigUint::from(colours).pow(term.cycle_count()) * term.elements;
        let order: u32 = self.terms.iter().map(|term| term.elements).sum();
        self.terms.iter().map(fixed).sum::<BigUint>() / order
    }
}

impl Action {
    /// It costs as much as [`Group::order_counts`](crate::Group::order_counts) does when the group
    /// is not abelian, and at most one [`permutation`](Self::permutation) for each conjugacy class.
    ///
    /// # Errors
    ///
    /// As for that count, or if the permutations would take 100,000,000 products.
    pub async fn cycle_index(&self, budget: &Budget) -> Result<CycleIndex, LimitError> {
        let classes = self.group.class_sizes(&self.acting, budget).await?;
        WorkMeter::default().add(self.total_cost * classes.len() as u64)?;

        let mut by_type = BTreeMap::new();
        for (example, size) in classes {
            let mut counts = BTreeMap::from([(1, self.objects().len() as u32)]);
            for cycle in self.permutation(example, budget).await.cycles() {
                *counts.entry(cycle.len() as u32).or_default() += 1;
                *counts.entry(1).or_default() -= cycle.len() as u32;
            }
            let cycles: Vec<_> = counts.into_iter().filter(|&(_, count)| count > 0).collect();
            let term = CycleTerm { cycles: cycles.clone(), elements: 0, example };
            by_type.entry(cycles).or_insert(term).elements += size;
        }
        let mut terms: Vec<CycleTerm> = by_type.into_values().collect();
        terms.sort_by_key(|term| Reverse(term.cycle_count()));
        Ok(CycleIndex { terms })
    }

    /// One colouring from each orbit, as the colour of each object, counted from 0. It costs one
    /// look-up for each colouring, object and generator.
    ///
    /// # Errors
    ///
    /// If there are more than 2²⁰ colourings before symmetry is taken into account.
    pub async fn colourings(
        &self,
        colours: u32,
        budget: &Budget,
    ) -> Result<Vec<Vec<u32>>, LimitError> {
        let degree = self.objects().len() as u32;
        let total = colours.checked_pow(degree).filter(|&total| total <= MAX_COLOURINGS);
        let total = total.ok_or(LimitError::Colourings(MAX_COLOURINGS))?;
        // A colouring is a number whose digits are the colours.
        let weights: Vec<u32> = (0..degree).map(|position| colours.pow(position)).collect();
        let digits = |n: u32| -> Vec<u32> { weights.iter().map(|w| n / w % colours).collect() };
        let mut seen = FixedBitSet::with_capacity(total as usize);
        let mut representatives = Vec::new();
        for first in 0..total {
            if seen.put(first as usize) {
                continue;
            }
            representatives.push(digits(first));
            let mut pending = vec![first];
            while let Some(colouring) = pending.pop().map(digits) {
                for images in &self.generator_images {
                    let moved =
                        colouring.iter().zip(images).map(|(c, &to)| c * weights[to as usize]);
                    let moved: u32 = moved.sum();
                    if !seen.put(moved as usize) {
                        pending.push(moved);
                    }
                }
                budget.spend(u64::from(degree) * (self.generator_images.len() as u64 + 1)).await;
            }
        }
        Ok(representatives)
    }
}
