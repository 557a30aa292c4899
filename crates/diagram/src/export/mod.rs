//! Scenes and tables as files. In every format, a label stays text whatever it contains.

/// Appends formatted text to a `String`, which cannot fail.
macro_rules! put {
    ($out:expr, $($format:tt)*) => {{
        let _ = std::fmt::Write::write_fmt(&mut *$out, format_args!($($format)*));
    }};
}

mod csv;
mod dot;
mod latex;
mod legend;
mod number_table;
mod paint;
mod quiz;
mod svg;
mod table;
mod table_scene;
mod tex;
mod tikz;

pub use csv::{csv, csv_row};
pub use dot::dot;
pub use latex::latex;
pub use number_table::{NumberTable, number_table_latex};
pub use svg::{svg, svg_with_fonts};
pub use table::{CellStyle, LabelledTable};
pub use table_scene::table_scene;
pub use tikz::tikz;
