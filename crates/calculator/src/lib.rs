//! A calculator for the elements, sets and subgroups of a finite group: one line in, an answer out.
//!
//! `reading/` turns the line into calls on `operations/`. Work is bounded by counting products, so
//! the same question is always answered or always refused. This crate knows no clock and no browser.
//!
//! Internal to the app: see "What stays stable" in `docs/architecture.md`.

mod calculation;
mod examples;
mod facts;
mod natural;
mod operations;
mod reading;
mod value;
mod writing;

use subgroup_engine::{Element, Group};
use subgroup_notation::{Notation, Refusal, Style};

use crate::calculation::Calculation;
pub use crate::examples::examples;
pub use crate::facts::{element_facts, group_facts, subgroup_facts};

/// What the letters G, H and K mean, and how elements are written.
#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub group: &'a Group,
    pub notation: &'a Notation,
    pub style: Style,
    pub dihedral_by_order: bool,
    /// Generators of the first selected subgroup.
    pub h: Option<&'a [Element]>,
    /// Generators of the second.
    pub k: Option<&'a [Element]>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Answer {
    pub value: String,
    pub facts: Vec<Fact>,
    /// The working: a subgroup growing, the cosets, or a witness.
    pub steps: Vec<String>,
    /// The elements to mark in the table, in no particular order. Empty if there are more than 100,000.
    pub elements: Vec<Element>,
    /// Generators, when the value is a subgroup.
    pub subgroup: Option<Vec<Element>>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fact {
    pub name: String,
    pub value: String,
    /// Generators, when the value is a subgroup.
    pub subgroup: Option<Vec<Element>>,
}

/// Works out one line. A refusal's span is in bytes of `text`.
///
/// A question that writes a permutation in one-line form is answered in one-line form.
pub fn evaluate(text: &str, context: &Context) -> Result<Answer, Refusal> {
    reading::evaluate(text, Calculation::new(context)).map_err(|refusal| *refusal)
}
