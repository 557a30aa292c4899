//! The colours and weights of marked shapes and paths in a file. The page has its own, in CSS.
//!
//! Marks differ in weight or dashes as well as in colour.

use crate::colour::Rgb;
use crate::style::{Colour, LineStyle, Mark, PathStyle, Pen, ShapeStyle};

/// Captions, the legend and the labels of paths.
pub(super) const QUIET: Rgb = Rgb(0x5b, 0x63, 0x76);
pub(super) const BADGE: Rgb = Rgb(0xe2, 0xe5, 0xec);
const ACCENT: Rgb = Rgb(0x2f, 0x5b, 0xd3);
const ACCENT_TINT: Rgb = Rgb(0xe4, 0xeb, 0xfc);
const AMBER: Rgb = Rgb(0xa8, 0x66, 0x00);
const AMBER_TINT: Rgb = Rgb(0xff, 0xe9, 0xb0);
const VIOLET: Rgb = Rgb(0x7a, 0x3f, 0xc4);
const VIOLET_TINT: Rgb = Rgb(0xf1, 0xe8, 0xfd);
const GREEN: Rgb = Rgb(0x17, 0x75, 0x4a);
const GREEN_TINT: Rgb = Rgb(0xdd, 0xf3, 0xe6);
const FADED_INK: Rgb = Rgb(0xa9, 0xaf, 0xbd);
const FADED_LINE: Rgb = Rgb(0xdd, 0xe0, 0xe7);

pub(super) struct ShapePaint {
    pub pen: Pen,
    pub fill: Rgb,
    pub ink: Rgb,
}

pub(super) fn shape_paint(style: &ShapeStyle, mark: Mark) -> ShapePaint {
    let (colour, width, fill, ink) = match mark {
        Mark::Plain => {
            let (fill, ink) = (style.fill.on_white(), style.fill.ink().on_white());
            return ShapePaint { pen: style.pen, fill, ink };
        }
        Mark::Selected => (ACCENT, 2.0, ACCENT, Rgb::WHITE),
        Mark::Conjugate | Mark::Related => (ACCENT, 1.8, ACCENT_TINT, Rgb::INK),
        Mark::Highlighted => (AMBER, 2.6, AMBER_TINT, Rgb::INK),
        Mark::Matched => (VIOLET, 2.2, VIOLET_TINT, Rgb::INK),
        Mark::Tried => (GREEN, 2.2, GREEN_TINT, Rgb::INK),
        Mark::Found => (GREEN, 2.2, GREEN, Rgb::WHITE),
        Mark::Faded => (FADED_LINE, 1.0, Rgb::WHITE, FADED_INK),
    };
    ShapePaint { pen: marked_pen(style.pen, mark, colour, width), fill, ink }
}

pub(super) fn path_pen(style: &PathStyle, mark: Mark) -> Pen {
    let (colour, width) = match mark {
        Mark::Plain => return style.pen,
        Mark::Selected | Mark::Conjugate | Mark::Related => (ACCENT, 2.0),
        Mark::Highlighted => (AMBER, 2.8),
        Mark::Matched => (VIOLET, 1.6),
        Mark::Tried | Mark::Found => (GREEN, 2.4),
        Mark::Faded => (FADED_LINE, 1.0),
    };
    marked_pen(style.pen, mark, colour, width)
}

fn marked_pen(plain: Pen, mark: Mark, colour: Rgb, width: f32) -> Pen {
    let is_dashed = matches!(mark, Mark::Conjugate | Mark::Tried);
    let line = if is_dashed { LineStyle::Dashed } else { plain.line };
    Pen { colour: Colour::Fixed(colour), width, line }
}
