//! Mathematical type from plain Unicode labels such as "C₂⁴ ⋊ A₅".

mod measure;
mod runs;
mod widths;

pub use measure::{FONT_SIZE, PlacedRun, SMALL_FONT_SIZE, placed_runs, text_width};
pub use runs::{TextRun, typeset, typeset_prose};
