//! Pictures of groups: Hasse diagrams, the colours of a Cayley table, mathematical type, and their
//! exports.
//!
//! Everything here is a pure function of labels and numbers. The crate knows nothing of groups or
//! of the browser. `docs/pictures.md` describes the layout and its guarantees.
//!
//! Internal to the app: see "What stays stable" in `docs/architecture.md`.

mod colour;
mod curve;
mod export;
mod figure;
mod hasse;
mod layout;
mod look;
mod number;
mod sort;
mod text;

pub use colour::{Rgb, colour};
pub use export::{Table, csv, csv_row, dot, latex, svg, svg_with_fonts, tikz};
pub use figure::{Figure, Link, Mark, Node, Point, Rect, SMALL_FONT_SIZE};
pub use hasse::{Cover, Hasse, Vertex};
pub use layout::{Screen, layout, layout_for, layout_in_arrival_order};
pub use text::{FONT_SIZE, Level, Run, Span, spans, text_width, typeset, typeset_prose};
