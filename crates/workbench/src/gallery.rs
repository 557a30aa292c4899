//! The catalogue as cards to browse.

use serde::{Deserialize, Serialize};
use subgroup_diagram::Figure;

use crate::{Conventions, LatticeRequest, Problem, View, Workbench};

/// A thumbnail with more nodes than this is only a blot.
const THUMBNAIL_NODES: u32 = 130;

/// A card shows the first of these that holds.
const TELLING: [&str; 5] = ["cyclic", "abelian", "nilpotent", "simple", "solvable"];

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Card {
    pub id: (u32, u32),
    pub name: String,
    /// What to type to open it.
    pub text: String,
    pub property: String,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Thumbnail {
    pub counts: String,
    pub figure: Option<Figure>,
}

/// How many groups match, and the first `limit` of them. An empty search gives the favourites first.
pub(crate) fn cards(
    search: &str,
    limit: u32,
    Conventions { dihedral_by_order, .. }: Conventions,
) -> (u32, Vec<Card>) {
    let mut entries =
        if search.trim().is_empty() { subgroup_catalogue::favourites() } else { Vec::new() };
    let favourites: Vec<_> = entries.iter().map(|entry| entry.id()).collect();
    entries.extend(
        subgroup_catalogue::search(search, dihedral_by_order)
            .into_iter()
            .filter(|e| !favourites.contains(&e.id())),
    );
    let card = |entry: &subgroup_catalogue::Entry| Card {
        id: entry.id(),
        name: entry.name(dihedral_by_order),
        text: entry.text(dihedral_by_order),
        property: TELLING
            .into_iter()
            .find(|p| entry.properties().contains(p))
            .unwrap_or_default()
            .to_owned(),
    };
    (entries.len() as u32, entries.iter().take(limit as usize).map(card).collect())
}

pub(crate) fn thumbnail((order, number): (u32, u32)) -> Result<Thumbnail, Box<Problem>> {
    let mut bench =
        Workbench::open(&format!("SmallGroup({order},{number})"), Conventions::default())?;
    bench.run(u64::MAX);
    let mut lattice = None;
    while lattice.is_none() && bench.class_count() <= THUMBNAIL_NODES {
        lattice = bench.lattice(&LatticeRequest::default())?;
    }
    let mut counts = crate::count(bench.search.subgroup_count(), "subgroup");
    if lattice.as_ref().is_some_and(|lattice| lattice.view == View::Classes) {
        counts += ", by class";
    }
    Ok(Thumbnail { counts, figure: lattice.map(|lattice| lattice.figure) })
}
