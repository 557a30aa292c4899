//! How the page names a homomorphism, and a subgroup at either end of it.

use serde::{Deserialize, Serialize};

use crate::ids::GeneratorLabels;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct MapOptions {
    /// The second group.
    pub target: String,
    /// The images of generators, as "r ↦ (1 2), s ↦ e", in the groups' own notations.
    pub text: String,
    pub selected: Option<MapSubgroup>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum MapSide {
    Source,
    Target,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct MapSubgroup {
    pub side: MapSide,
    pub generators: GeneratorLabels,
}
