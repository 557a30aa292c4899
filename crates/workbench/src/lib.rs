//! One group under study, and everything that can be asked about it.
//!
//! The worker and the command are both thin over [`Workbench`]. It knows no browser, no file and no
//! clock: long work is done in bounded pieces, and the caller decides when to go on.
//!
//! Internal to the app: see "What stays stable" in `docs/architecture.md`.

mod bench;
mod choices;
mod comparison;
mod effort;
mod facts;
mod gallery;
mod generators;
mod highlight;
mod lattice;
mod list;
mod query;
mod replay;
mod report;
mod shelves;
mod summary;
mod table;

pub use bench::{Address, Key, Workbench};
pub use choices::{
    Choice, Colouring, ElementStyle, Export, Highlight, Labels, Layering, Method, Ordering, View,
};
pub use comparison::Comparison;
pub use effort::Effort;
pub use facts::{Answer, Details, Fact, Selected};
pub use gallery::{Card, Thumbnail};
pub use highlight::Highlighted;
pub use lattice::{Lattice, LatticeRequest, MAX_NODES};
pub use list::{ListRequest, Row, Rows};
pub use query::{Query, Reply};
pub use replay::{Plan, Round, Step, Timeline};
pub use shelves::{OrderCount, Restriction};
pub use summary::{Conventions, Problem, State, Suggestion, Summary, Tally, count, grouped};
pub use table::{Cell, Header, Marks, TableInfo, TableRequest, Tile, TileRequest};
