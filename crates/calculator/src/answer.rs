//! What the calculator hands back.

use subgroup_engine::Element;
use subgroup_notation::Suggestion;

use crate::shape::Drawing;

/// The answer to one line.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Answer {
    pub value: String,
    pub facts: Vec<Fact>,
    /// The working: a subgroup growing, the cosets, or a witness.
    pub steps: Vec<String>,
    /// The elements to mark in the table, in no particular order. Empty if there are more than
    /// 100,000.
    pub elements: Vec<Element>,
    /// Generators, when the value is a subgroup.
    pub subgroup: Option<Vec<Element>>,
    /// Text that opens the value, when it is a group of any kind.
    pub group: Option<String>,
    /// The line, rewritten to mean the other things that it could mean.
    pub readings: Vec<Suggestion>,
    pub drawing: Option<Drawing>,
    /// The line asks for the table of marks, which the caller shows from its own search.
    pub shows_marks: bool,
}

/// One row of a table of facts.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fact {
    pub name: String,
    pub value: String,
    /// Generators, when the value is a subgroup.
    pub subgroup: Option<Vec<Element>>,
    /// Set when the value is a homomorphism from G.
    pub map: Option<MapText>,
}

/// A homomorphism from G, as a link holds it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct MapText {
    /// Opens the group that it maps into.
    pub target: String,
    /// For [`read_homomorphism`](crate::read_homomorphism).
    pub images: String,
}

impl Fact {
    pub(crate) fn new(name: &str, value: impl Into<String>) -> Self {
        Self { name: name.into(), value: value.into(), subgroup: None, map: None }
    }
}
