//! A homomorphism φ from the group into a second one, and its pictures.

mod arrows;
mod figure;
mod halves;
mod open_map;
mod options;
mod placing;
mod table_placing;
mod trace;

pub(crate) use figure::Figure;
pub(crate) use open_map::{OpenMap, map_text, rule_text};
pub use options::{MapOptions, MapSide, MapSubgroup};
pub(crate) use table_placing::place_table;
pub(crate) use trace::Trace;
