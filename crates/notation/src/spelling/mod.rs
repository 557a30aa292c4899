//! The ways of writing elements. Each reads a label off the permutation that stands for the
//! element.

mod automorphisms;
mod cosets;
mod exact;
mod labels;
mod matrices;
mod permutations;
mod residues;
mod tuples;
mod words;

pub(crate) use automorphisms::by_images;
pub(crate) use cosets::quotient;
pub(crate) use exact::{
    exact_matrices, exact_numbers, read_exact_matrix, read_exact_number, write_exact_matrix,
};
pub(crate) use labels::labelled;
pub(crate) use matrices::{matrix_group, ring_description, write_matrix};
pub(crate) use permutations::{Permutations, permutation_group};
pub(crate) use residues::{residues, unit_group};
pub(crate) use tuples::tuples;
pub(crate) use words::{metacyclic_words, shortest_words};
