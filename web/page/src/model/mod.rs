//! The page's state and the geometry of its views. Nothing here touches the browser.

pub(crate) mod action;
pub(crate) mod camera;
pub(crate) mod failure;
mod fields;
pub(crate) mod formula;
pub(crate) mod lattice_marking;
pub(crate) mod link;
pub(crate) mod list;
pub(crate) mod marking;
pub(crate) mod navigation;
pub(crate) mod pointers;
mod reducer;
pub(crate) mod saved;
pub(crate) mod state;
pub(crate) mod table_frame;
#[cfg(test)]
mod testing;
