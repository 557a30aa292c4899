//! Groups given by generators and relations, or by their multiplication.

mod presented;
mod regular;
mod todd_coxeter;
mod word;

pub use presented::Presented;
pub use regular::Regular;
pub use word::{Moves, Word, multiply_out};
