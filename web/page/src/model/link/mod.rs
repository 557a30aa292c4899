//! The part of the page's state that a link carries.

mod fragment;
mod values;

pub(crate) use fragment::Damage;
pub(crate) use values::{ElementPicture, Link, Pane, Panel};
