//! The catalogue as cards to browse.

use serde::{Deserialize, Serialize};
use subgroup_catalogue::{Entry, Property, favourites, search};
use subgroup_engine::Budget;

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
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Card {
    pub id: (u32, u32),
    pub name: String,
    /// What to type to open it.
    pub text: String,
    pub property: String,
}

impl Query for GalleryQuery {
    type Reply = Gallery;
    const DEPENDS_ON: Dependency = Dependency::Nothing;

    async fn answer(&self, _: &Workbench, _: &Budget) -> QueryOutcome<Self::Reply> {
        let dihedral_by_order = self.conventions.dihedral_by_order;
        let mut entries = if self.search.trim().is_empty() { favourites() } else { Vec::new() };
        let mut others = search(&self.search, dihedral_by_order);
        others.retain(|other| entries.iter().all(|entry| entry.id() != other.id()));
        entries.extend(others);
        let card = |entry: &Entry| Card {
            id: entry.id(),
            name: entry.name(dihedral_by_order),
            text: entry.text(dihedral_by_order),
            property: entry.headline_property().map_or("", Property::name).to_owned(),
        };
        let cards = entries.iter().take(self.limit as usize).map(card).collect();
        Ok(Gallery { total: entries.len() as u32, cards })
    }
}
