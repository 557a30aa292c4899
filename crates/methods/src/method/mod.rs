//! The methods, and what they can be asked to look for.
//!
//! A method is an `async fn` only so that it can be written as plain loops and still be paused:
//! each `.await` is a point at which [`Run::run`](crate::Run::run) may hand back control.

mod adjoin;
mod elements;
mod joins;
mod spans;
mod subsets;

use crate::bench::Bench;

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

    pub(crate) async fn search(self, mut bench: Bench) {
        match self {
            Self::Subsets => subsets::search(&mut bench).await,
            Self::Spans => spans::search(&mut bench).await,
            Self::Elements => elements::search(&mut bench).await,
            Self::Adjoin => adjoin::search(&mut bench).await,
            Self::Joins => joins::search(&mut bench).await,
        }
    }
}

/// Which subgroups are wanted. The default is all of them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Restriction {
    /// `subsets` tries this size only. The others drop a subgroup whose order does not divide it.
    pub order: Option<u32>,
    /// `subsets` tests what it finds. The others put in the conjugates of each generator too.
    pub normal_only: bool,
}

impl Restriction {
    /// Whether a search that generates subgroups keeps such a one, as a result or as a stepping stone.
    pub fn keeps(self, order: u32, normal: bool) -> bool {
        self.order.is_none_or(|wanted| wanted.is_multiple_of(order))
            && (normal || !self.normal_only)
    }

    /// The order of the largest subgroup wanted, unless Lagrange's theorem rules out every one.
    pub(crate) fn ceiling(self, group_order: u32) -> Option<u32> {
        Some(self.order.unwrap_or(group_order)).filter(|&order| group_order.is_multiple_of(order))
    }

    /// Whether a subgroup of order `k` could be wanted.
    pub(crate) fn allows(self, k: u32, group_order: u32) -> bool {
        self.order.is_none_or(|wanted| wanted == k) && group_order.is_multiple_of(k)
    }
}
