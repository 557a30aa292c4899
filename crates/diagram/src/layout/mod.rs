//! From a Hasse diagram to a scene.
//!
//! Many drafts are ordered ([`order`]), placed ([`place`]) and scored ([`cost`]), and the best are
//! refined ([`anneal`]). These steps only improve the picture. The guarantees come from the spacing
//! in [`graph`] and from [`route`], whatever the size of the diagram.

mod anneal;
mod arrival;
mod assemble;
mod cost;
mod draft;
mod graph;
mod labels;
mod layers;
mod optimise;
mod order;
mod place;
mod random;
mod route;
mod spacing;
mod symmetry;
mod work;

pub use arrival::layout_in_arrival_order;
pub use assemble::NORMAL_STYLE;
pub use optimise::{layout, layout_for};
pub use spacing::Screen;
