//! The catalogue as cards to browse.

use serde::{Deserialize, Serialize};
use subgroup_catalogue::{Listing, Property, browse, favourites};
use subgroup_engine::Budget;

use crate::diagnostic::Diagnostic;
use crate::query::{Dependency, Query, QueryOutcome};
use crate::summary::Conventions;
use crate::workbench::Workbench;

/// An empty search gives the favourites first.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct GalleryQuery {
    pub search: String,
    pub limit: u32,
    pub conventions: Conventions,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Gallery {
    /// How many groups match.
    pub total: u32,
    /// The first of them.
    pub cards: Vec<Card>,
    /// Whether they are from the transitive groups library.
    pub is_transitive: bool,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Card {
    /// The order and the number in the small groups library, if the group is in it.
    pub id: Option<(u32, u32)>,
    /// Its number in the library that lists it, such as "(8, 3)" or "4T3".
    pub label: String,
    pub order: u64,
    pub name: String,
    /// What to type to open it.
    pub text: String,
    pub property: String,
}

impl Query for GalleryQuery {
    type Reply = Gallery;
    const DEPENDS_ON: Dependency = Dependency::Nothing;

    async fn answer(&self, _: &Workbench, budget: &Budget) -> QueryOutcome<Self::Reply> {
        let dihedral_by_order = self.conventions.dihedral_by_order;
        let first = if self.search.trim().is_empty() { favourites() } else { Vec::new() };
        let mut listings: Vec<_> = first.into_iter().map(Listing::Small).collect();
        let found = browse(&self.search, dihedral_by_order, budget).await;
        let mut others = found.map_err(|missing| Diagnostic::new(missing.to_string()))?;
        others.retain(|other| !listings.contains(other));
        listings.extend(others);
        let card = |listing: &Listing| Card {
            id: listing.small_id(),
            label: match listing {
                Listing::Small(entry) => format!("({}, {})", entry.id().0, entry.id().1),
                Listing::Transitive(entry) => entry.label(),
            },
            order: listing.order(),
            name: listing.name(dihedral_by_order),
            text: listing.text(dihedral_by_order),
            property: listing.headline_property().map_or("", Property::name).to_owned(),
        };
        let cards = listings.iter().take(self.limit as usize).map(card).collect();
        let is_transitive = matches!(listings.first(), Some(Listing::Transitive(_)));
        Ok(Gallery { total: listings.len() as u32, cards, is_transitive })
    }
}
