//! The page's state and the arithmetic of its pictures. Nothing here touches the browser.

pub(crate) mod camera;
pub(crate) mod fields;
pub(crate) mod link;
pub(crate) mod marking;
pub(crate) mod saved;
pub(crate) mod state;
pub(crate) mod table_frame;
