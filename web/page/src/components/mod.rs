//! Each component draws one thing, from the store's state and the worker's replies.

mod app;
mod calculator;
mod comparison;
mod dialogs;
mod facts;
mod gestures;
mod header;
mod hooks;
mod icons;
mod inspector;
mod lattice;
mod list;
mod notices;
mod player;
mod reply;
mod store;
mod table;
mod text;
mod widgets;
mod workspace;

pub(crate) use app::App;
