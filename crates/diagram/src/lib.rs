//! Pictures of groups: scenes, their layouts and exports, the colours of a Cayley table, and
//! mathematical type.
//!
//! A layout gives a [`Scene`], and the writers draw any scene. Everything here is a pure function
//! of labels and numbers, and knows nothing of groups. `docs/pictures.md` has the guarantees.
//!
//! Internal to the app: see "What stays stable" in `docs/architecture.md`.

mod colour;
mod curve;
mod export;
mod geometry;
mod hasse;
mod layout;
mod scene;
mod style;
mod text;

pub use colour::{Rgb, colour};
pub use export::{LabelledTable, csv, csv_row, dot, latex, svg, svg_with_fonts, tikz};
pub use geometry::{Point, Rect, rounded};
pub use hasse::{Cover, Hasse, Vertex};
pub use layout::{NORMAL_STYLE, Screen, layout, layout_for, layout_in_arrival_order};
pub use scene::{Caption, Path, Scene, Shape};
pub use style::{Colour, LineStyle, Mark, PathStyle, Pen, ShapeStyle};
pub use subgroup_text::Script;
pub use text::{
    FONT_SIZE, PlacedRun, SMALL_FONT_SIZE, TextRun, placed_runs, text_width, typeset, typeset_prose,
};
