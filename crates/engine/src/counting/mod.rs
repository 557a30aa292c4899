//! Questions that are answered by one pass over the elements.

mod double_cosets;
mod orders;
mod words;

pub(crate) use words::WordTree;
