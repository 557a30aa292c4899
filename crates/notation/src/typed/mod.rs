//! Reads the app's own notation: everything that is neither a table nor pasted code.
//!
//! `script` finds the definitions and the expression for the group, as trees. `expression` walks
//! the tree and hands its parts to the other modules, and to `families` for names. `offers` then
//! checks each other reading and each suggestion by opening it.

mod after_definition;
mod automorphisms;
mod doubtful_operators;
mod expression;
mod extensions;
mod functions;
mod latex_cycles;
mod library_id;
mod listed_elements;
mod listing;
mod matrices;
mod number_layout;
mod numbers;
mod offers;
mod outline;
mod permutation_list;
mod permutations;
mod presentation;
mod rewording;
mod script;
mod sections;
mod semidirect;
mod setting;
mod subgroups;
mod whole;

use subgroup_constructions::Steps;

use crate::reading::{Conventions, Reading};
use crate::refusal::Refusal;

pub(crate) fn read(text: &str, conventions: Conventions) -> Result<Reading, Refusal> {
    let mut result = whole::read(text, conventions, &mut Steps::default(), whole::Offers::All);
    match &mut result {
        Ok(reading) => reading.alternatives.extend(latex_cycles::suggestion(text)),
        Err(refusal) => {
            refusal.suggestions.extend(latex_cycles::suggestion(text));
            refusal.suggestions.extend(rewording::suggestion(text));
        }
    }
    offers::keep_those_that_open(&mut result, text, conventions);
    result
}
