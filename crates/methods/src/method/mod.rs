//! The methods.
//!
//! Each is an `async fn` only so that it can be written as plain loops and still be paused.

pub(crate) mod adjoin;
pub(crate) mod elements;
pub(crate) mod joins;
pub(crate) mod spans;
pub(crate) mod subsets;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    Subsets,
    Spans,
    Elements,
    Adjoin,
    Joins,
}

impl Method {
    pub const ALL: [Self; 5] =
        [Self::Subsets, Self::Spans, Self::Elements, Self::Adjoin, Self::Joins];

    pub fn name(self) -> &'static str {
        match self {
            Self::Subsets => "subsets",
            Self::Spans => "spans",
            Self::Elements => "elements",
            Self::Adjoin => "adjoin",
            Self::Joins => "joins",
        }
    }

    pub fn from_name(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|method| method.name() == name)
    }

    pub fn summary(self) -> &'static str {
        match self {
            Self::Subsets => {
                "Test for closure every subset that holds the identity and whose size divides the order."
            }
            Self::Spans => "Generate a subgroup from every non-empty subset, and drop the repeats.",
            Self::Elements => {
                "Take each element in turn, and adjoin it to every subgroup known so far."
            }
            Self::Adjoin => {
                "In each round, adjoin each outside element to each subgroup from the round before."
            }
            Self::Joins => {
                "Find the cyclic subgroups, then join every two known subgroups until nothing is new."
            }
        }
    }
}
