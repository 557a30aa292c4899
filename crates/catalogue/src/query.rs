//! What a search of the catalogue asks for.

use std::ops::RangeInclusive;

use crate::formula::leading_number;
use crate::listing::Listing;
use crate::property::Property;
use crate::spelling::{plain, words};

pub(crate) struct Query {
    /// Each with whether it must be met, rather than fail.
    conditions: Vec<(Condition, bool)>,
    /// The words that are no condition, run together.
    pub name: String,
}

enum Condition {
    Order(RangeInclusive<u64>),
    SmallGroup(u32, u32),
    /// A p-group for this prime.
    PrimePower(u32),
    Property(Property),
    Transitive,
    Degree(RangeInclusive<u64>),
    TransitiveGroup(u32, u32),
}

impl Query {
    pub(crate) fn new(text: &str) -> Self {
        let mut query = Self { conditions: Vec::new(), name: String::new() };
        let mut is_wanted = true;
        for word in words(text) {
            if matches!(&*word, "not" | "non") {
                is_wanted = !is_wanted;
                continue;
            }
            match Condition::new(&word) {
                Some(condition) => query.conditions.push((condition, is_wanted)),
                None => query.name += &word,
            }
            is_wanted = true;
        }
        query
    }

    /// Whether the group meets the conditions. The name is not looked at.
    pub(crate) fn admits(&self, listing: &Listing) -> bool {
        self.conditions.iter().all(|(condition, is_wanted)| condition.is_met(listing) == *is_wanted)
    }

    pub(crate) fn is_about_actions(&self) -> bool {
        self.conditions.iter().any(|(condition, _)| {
            matches!(
                condition,
                Condition::Transitive
                    | Condition::Degree(_)
                    | Condition::TransitiveGroup(..)
                    | Condition::Property(Property::Primitive)
            )
        })
    }

    /// False only if no group of this order meets the conditions.
    pub(crate) fn admits_order(&self, order: u32) -> bool {
        self.conditions.iter().all(|condition| match condition {
            (Condition::Order(orders), is_wanted) => orders.contains(&order.into()) == *is_wanted,
            (Condition::SmallGroup(own, _), true) => *own == order,
            _ => true,
        })
    }
}

impl Condition {
    fn new(word: &str) -> Option<Self> {
        if let Some(orders) = range(word) {
            return Some(Self::Order(orders));
        }
        if let Some((order, number)) = pair(word, &[',', '#', '.']) {
            return Some(Self::SmallGroup(order, number));
        }
        if let Some(degrees) = word.strip_prefix("degree").and_then(range) {
            return Some(Self::Degree(degrees));
        }
        let call = word.strip_prefix("transitive").and_then(|numbers| pair(numbers, &[',']));
        if let Some((degree, number)) = call.or_else(|| pair(word, &['t'])) {
            return Some(Self::TransitiveGroup(degree, number));
        }
        match leading_number(word) {
            Some((p, "pgroup")) => return Some(Self::PrimePower(p)),
            // 2T is the binary tetrahedral group.
            Some((degree @ 3.., "t")) => return Some(Self::Degree(degree.into()..=degree.into())),
            _ => {}
        }
        // Three letters could still be a name: Dic3, Sym(4).
        if word.len() <= 3 {
            return None;
        }
        if "transitive".starts_with(word) {
            return Some(Self::Transitive);
        }
        Property::all()
            .find(|property| plain(property.name()).starts_with(word))
            .map(Self::Property)
    }

    fn is_met(&self, listing: &Listing) -> bool {
        match (self, listing) {
            (Self::Order(orders), _) => orders.contains(&listing.order()),
            (Self::Property(property), _) => listing.record().has(*property),
            (&Self::PrimePower(p), _) => {
                listing.record().has(Property::PGroup) && listing.order().is_multiple_of(p.into())
            }
            (&Self::SmallGroup(order, number), _) => listing.small_id() == Some((order, number)),
            (_, Listing::Small(_)) => false,
            (Self::Transitive, _) => true,
            (Self::Degree(degrees), Listing::Transitive(entry)) => {
                degrees.contains(&entry.id().0.into())
            }
            (&Self::TransitiveGroup(degree, number), Listing::Transitive(entry)) => {
                entry.id() == (degree, number)
            }
        }
    }
}

/// Such as "8", "8-12" and "8-".
fn range(word: &str) -> Option<RangeInclusive<u64>> {
    match word.split_once('-') {
        None => word.parse().ok().map(|only| only..=only),
        Some((first, "")) => Some(first.parse().ok()?..=u64::MAX),
        Some((first, last)) => Some(first.parse().ok()?..=last.parse().ok()?),
    }
}

fn pair(word: &str, separators: &[char]) -> Option<(u32, u32)> {
    let (first, second) = word.split_once(separators)?;
    Some((first.parse().ok()?, second.parse().ok()?))
}
