//! Counts of elements, double cosets and shortest words.

mod class_sizes;
mod double_cosets;
mod orders;
mod words;

pub(crate) use words::WordTree;
