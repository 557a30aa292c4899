//! The colours and weights of a figure on white, shared by every export.

use crate::{Mark, Rgb};

pub(crate) const INK: Rgb = Rgb(0x1c, 0x21, 0x30);
pub(crate) const WHITE: Rgb = Rgb(0xff, 0xff, 0xff);
/// Captions, the legend and the labels of links.
pub(crate) const QUIET: Rgb = Rgb(0x5b, 0x63, 0x76);
pub(crate) const BADGE: Rgb = Rgb(0xe2, 0xe5, 0xec);
const ACCENT: Rgb = Rgb(0x2f, 0x5b, 0xd3);
const ACCENT_TINT: Rgb = Rgb(0xe4, 0xeb, 0xfc);
const MIST: Rgb = Rgb(0xf3, 0xf4, 0xf7);
const HAIRLINE: Rgb = Rgb(0xc3, 0xc8, 0xd4);
const LINE: Rgb = Rgb(0x7c, 0x85, 0x99);
const AMBER: Rgb = Rgb(0xa8, 0x66, 0x00);
const AMBER_TINT: Rgb = Rgb(0xff, 0xe9, 0xb0);
const FADED_INK: Rgb = Rgb(0xa9, 0xaf, 0xbd);
const FADED_LINE: Rgb = Rgb(0xdd, 0xe0, 0xe7);

/// Marks differ in weight or dashes as well as in colour.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Pen {
    pub colour: Rgb,
    pub width: f32,
    pub dashed: bool,
}

#[derive(Clone, Copy)]
pub(crate) struct NodeLook {
    pub pen: Pen,
    pub fill: Rgb,
    pub ink: Rgb,
}

/// Links are drawn in this order, so that those that matter lie on top.
pub(crate) const MARKS: [Mark; 6] =
    [Mark::Faded, Mark::Plain, Mark::Conjugate, Mark::Related, Mark::Highlighted, Mark::Selected];

pub(crate) fn node_look(mark: Mark, normal: bool) -> NodeLook {
    let (colour, width, fill, ink) = match mark {
        Mark::Plain if normal => (INK, 1.4, WHITE, INK),
        Mark::Plain => (HAIRLINE, 1.0, MIST, INK),
        Mark::Selected => (ACCENT, 2.0, ACCENT, WHITE),
        Mark::Conjugate | Mark::Related => (ACCENT, 1.8, ACCENT_TINT, INK),
        Mark::Highlighted => (AMBER, 2.6, AMBER_TINT, INK),
        Mark::Faded => (FADED_LINE, 1.0, WHITE, FADED_INK),
    };
    NodeLook { pen: Pen { colour, width, dashed: mark == Mark::Conjugate }, fill, ink }
}

pub(crate) fn link_pen(mark: Mark) -> Pen {
    let (colour, width) = match mark {
        Mark::Plain => (LINE, 1.1),
        Mark::Selected | Mark::Conjugate | Mark::Related => (ACCENT, 2.0),
        Mark::Highlighted => (AMBER, 2.8),
        Mark::Faded => (FADED_LINE, 1.0),
    };
    Pen { colour, width, dashed: mark == Mark::Conjugate }
}
