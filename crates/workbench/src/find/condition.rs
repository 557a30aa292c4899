//! What a search can ask of a subgroup.

use std::ops::RangeInclusive;
use std::rc::Rc;

use subgroup_engine::{Automorphisms, is_prime};

use super::containment::WantedElement;
use super::isomorphism_type::IsomorphismType;
use super::property::Property;

pub(super) enum Condition {
    Property(Property),
    Characteristic(Rc<Automorphisms>),
    Order(Numbers),
    Index(Numbers),
    /// A Sylow subgroup for one of these primes.
    Sylow(Vec<u32>),
    /// The order is a power of this prime.
    PrimePower(u32),
    Type(IsomorphismType),
    Contains(WantedElement),
}

impl Condition {
    /// A phrase that can follow "subgroups that are".
    pub(super) fn description(&self) -> String {
        match self {
            Self::Property(property) => property.description().into(),
            Self::Characteristic(_) => "characteristic".into(),
            Self::Order(numbers) => numbers.description("order"),
            Self::Index(numbers) => numbers.description("index"),
            Self::Sylow(primes) => {
                let primes: Vec<_> = primes.iter().map(u32::to_string).collect();
                format!("Sylow for p = {}", primes.join(" or "))
            }
            Self::PrimePower(p) => format!("of order a power of {p}"),
            Self::Type(isomorphism_type) => isomorphism_type.description.clone(),
            Self::Contains(element) => format!("containing {}", element.label),
        }
    }

    /// Conditions of lower cost are tested first, since they may settle the answer.
    pub(super) fn cost(&self) -> u32 {
        match self {
            Self::Order(_) | Self::Index(_) | Self::Sylow(_) | Self::PrimePower(_) => 0,
            Self::Property(Property::Normal) => 0,
            Self::Type(_) => 1,
            Self::Property(_) | Self::Characteristic(_) => 2,
            Self::Contains(_) => 3,
        }
    }
}

/// A set of orders or of indices.
pub(super) enum Numbers {
    Ranges(Vec<RangeInclusive<u64>>),
    Even,
    Odd,
    Prime,
}

impl Numbers {
    pub(super) fn contains(&self, n: u32) -> bool {
        match self {
            Self::Ranges(ranges) => ranges.iter().any(|range| range.contains(&n.into())),
            Self::Even => n.is_multiple_of(2),
            Self::Odd => !n.is_multiple_of(2),
            Self::Prime => is_prime(n),
        }
    }

    fn description(&self, noun: &str) -> String {
        let describe = |range: &RangeInclusive<u64>| match (*range.start(), *range.end()) {
            (first, last) if first == last => first.to_string(),
            (first, u64::MAX) => format!("at least {first}"),
            (0, last) => format!("at most {last}"),
            (first, last) => format!("{first} to {last}"),
        };
        match self {
            Self::Ranges(ranges) => {
                let ranges: Vec<_> = ranges.iter().map(describe).collect();
                format!("of {noun} {}", ranges.join(" or "))
            }
            Self::Even => format!("of even {noun}"),
            Self::Odd => format!("of odd {noun}"),
            Self::Prime => format!("of prime {noun}"),
        }
    }
}
