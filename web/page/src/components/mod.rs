//! Each component draws one thing, from the store's state and the worker's replies.

mod app;
mod calculator;
mod comparison;
mod diagnostic;
mod dialogs;
mod divider;
mod elements;
mod facts;
mod group_box;
mod header;
mod inspector;
mod lattice;
mod list;
mod maximise;
mod notices;
mod player;
mod reading;
mod table;
mod text;
mod viewer;
mod widgets;
mod workspace;

pub(crate) use app::App;
