//! Elements written as matrices.

use std::sync::Arc;

use super::{Images, Read, Spelling};
use crate::Notation;
use crate::algebra::{Matrix, Orbit, Ring};
use crate::limits::{Budget, Limit};
use crate::text::{Source, join, power};
use crate::typed::read_matrix;

pub(crate) struct Matrices(Orbit);

impl Matrices {
    /// The group that some invertible matrices generate.
    pub(crate) fn group(
        ring: Ring,
        dimension: usize,
        generators: &[Matrix],
        budget: &mut Budget,
    ) -> Result<Notation, Limit> {
        let orbit = Orbit::new(ring, dimension, generators, false, budget)?;
        let generators: Vec<_> =
            generators.iter().filter_map(|matrix| orbit.permutation(matrix)).collect();
        Notation::new(&generators, Arc::new(Self(orbit)))
    }
}

impl Spelling for Matrices {
    fn write(&self, x: Images) -> String {
        let Orbit { ring, dimension, vectors, .. } = &self.0;
        let columns: Vec<_> =
            (0..*dimension as u32).map(|basis| &vectors[x(basis) as usize]).collect();
        let rows =
            (0..*dimension).map(|i| columns.iter().map(|column| column[i]).collect()).collect();
        write_matrix(ring, &Matrix { rows })
    }

    fn ring_name(&self) -> Option<String> {
        Some(crate::families::ring_description(&self.0.ring))
    }

    fn read(&self, source: &Source, text: &str) -> Read {
        let matrix = read_matrix(source, text, &self.0.ring)?;
        Ok((matrix.rows.len() == self.0.dimension).then(|| self.0.permutation(&matrix)).flatten())
    }
}

pub(crate) fn write_matrix(ring: &Ring, matrix: &Matrix) -> String {
    let row = |row: &Vec<u32>| join(row.iter().map(|&entry| write_entry(ring, entry)), " ");
    format!("[{}]", join(matrix.rows.iter().map(row), "; "))
}

/// An integer, or a polynomial in α.
pub(crate) fn write_entry(ring: &Ring, entry: u32) -> String {
    let mut terms = Vec::new();
    for (degree, place) in ring.basis().into_iter().enumerate().rev() {
        match entry / place % ring.characteristic {
            0 if entry != 0 || degree != 0 => {}
            1 if degree != 0 => terms.push(power("α", degree as u64)),
            coefficient => terms.push(coefficient.to_string() + &power("α", degree as u64)),
        }
    }
    terms.join("+")
}
