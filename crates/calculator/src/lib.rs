//! A calculator for the elements, sets and subgroups of a finite group: one line in, an answer out.
//!
//! `evaluation/` turns the line into calls on `operations/`. Work is limited by counting products,
//! so the same question is always answered or always refused. Long work pauses when its
//! [`Budget`](subgroup_engine::Budget) says so. This crate knows no clock and no browser.
//!
//! Internal to the app: see "What stays stable" in `docs/architecture.md`.

mod answer;
mod calculation;
mod element_set;
mod evaluation;
mod examples;
mod facts;
mod operations;
mod shape;
mod value;
mod writing;

pub use crate::answer::{Answer, Fact, MapText};
pub use crate::calculation::Context;
pub use crate::evaluation::{evaluate, read_group, read_homomorphism};
pub use crate::examples::{Topic, examples};
pub use crate::facts::{element_facts, group_facts, subgroup_facts};
pub use crate::operations::homomorphism_text;
pub use crate::shape::{Drawing, Shape, ShapePart};
