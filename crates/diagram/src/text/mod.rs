//! Mathematical type from plain Unicode labels such as "C₂⁴ ⋊ A₅".

mod measure;
mod runs;
mod widths;

pub use measure::{FONT_SIZE, Span, spans, text_width};
pub use runs::{Level, Run, typeset, typeset_prose};
