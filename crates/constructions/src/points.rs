//! Numbers the things that a group acts on, so that it becomes a group of permutations.

use std::hash::Hash;

use rustc_hash::FxHashMap;
use subgroup_engine::Permutation;

use crate::limits::Limit;
use crate::permutations::permutation;

/// Different values, numbered in the order in which they were met.
pub(crate) struct Points<V> {
    values: Vec<V>,
    indices: FxHashMap<V, u32>,
}

impl<V: Clone + Eq + Hash> Points<V> {
    pub(crate) fn new(values: impl IntoIterator<Item = V>) -> Self {
        let mut points = Self { values: Vec::new(), indices: FxHashMap::default() };
        for value in values {
            points.insert(value);
        }
        points
    }

    pub(crate) fn values(&self) -> &[V] {
        &self.values
    }

    pub(crate) fn degree(&self) -> u32 {
        self.values.len() as u32
    }

    pub(crate) fn index(&self, value: &V) -> Option<u32> {
        self.indices.get(value).copied()
    }

    fn insert(&mut self, value: V) -> u32 {
        if let Some(index) = self.index(&value) {
            return index;
        }
        let index = self.degree();
        self.indices.insert(value.clone(), index);
        self.values.push(value);
        index
    }

    /// Adds images until the points are a union of orbits, and returns how each generator permutes
    /// them. Each generator must be one-to-one.
    pub(crate) fn close<G>(
        &mut self,
        generators: &[G],
        mut image: impl FnMut(&G, &V) -> Result<V, Limit>,
    ) -> Result<Vec<Permutation>, Limit> {
        let mut images = vec![Vec::new(); generators.len()];
        let mut next = 0;
        while next < self.values.len() {
            for (generator, images) in generators.iter().zip(&mut images) {
                let value = image(generator, &self.values[next])?;
                images.push(self.insert(value));
            }
            Limit::check_degree(self.degree().into())?;
            next += 1;
        }
        Ok(images.iter().map(|images| permutation(self.degree(), |p| images[p as usize])).collect())
    }

    /// How `image` permutes the points, if it does.
    pub(crate) fn permutation(
        &self,
        mut image: impl FnMut(&V) -> Option<V>,
    ) -> Option<Permutation> {
        let images = self.values.iter().map(|value| self.index(&image(value)?));
        Permutation::from_images(images.collect::<Option<_>>()?)
    }
}
