//! From a tree to one element: a word, a permutation, a matrix or a number.

mod cycles;
mod definitions;
mod exact;
mod generators;
mod matrix;
mod permutation;
mod points;
mod scalar;
mod word;

pub(crate) use cycles::Cycles;
pub(crate) use definitions::{Definitions, definition_key};
pub(crate) use exact::{Exact, write_complex, write_quaternion};
pub(crate) use generators::{Generators, read_word};
pub(crate) use matrix::{is_matrix, read_matrix, scaled_matrix};
pub(crate) use permutation::{mentioned_points, read_permutation, renumber};
pub(crate) use points::{cycle_entries, is_spaced_one_line};
pub(crate) use scalar::{Finite, read_scalar, read_size};
pub(crate) use word::WordReader;
