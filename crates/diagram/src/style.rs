//! How the parts of a scene are drawn, and how they can stand out.

use serde::{Deserialize, Serialize};

use crate::colour::Rgb;

/// A colour of the page's theme, or one that is the same in every theme.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Colour {
    /// That of text.
    Ink,
    /// That of the background.
    Paper,
    /// A faint fill.
    Mist,
    /// A faint outline.
    Hairline,
    /// An ordinary line.
    Line,
    Fixed(Rgb),
}

impl Colour {
    /// The colour in the page's CSS, where it follows the theme.
    pub fn css(self) -> String {
        let variable = match self {
            Colour::Ink => "ink",
            Colour::Paper => "paper",
            Colour::Mist => "mist",
            Colour::Hairline => "hairline",
            Colour::Line => "line",
            Colour::Fixed(rgb) => return rgb.to_string(),
        };
        format!("var(--{variable})")
    }

    /// The colour in a file, which is always dark on white.
    pub(crate) fn on_white(self) -> Rgb {
        match self {
            Colour::Ink => Rgb::INK,
            Colour::Paper => Rgb::WHITE,
            Colour::Mist => Rgb(0xf3, 0xf4, 0xf7),
            Colour::Hairline => Rgb(0xc3, 0xc8, 0xd4),
            Colour::Line => Rgb(0x7c, 0x85, 0x99),
            Colour::Fixed(rgb) => rgb,
        }
    }

    /// A colour for text on this one.
    pub fn ink(self) -> Colour {
        match self {
            Colour::Fixed(rgb) => Colour::Fixed(rgb.ink()),
            Colour::Ink => Colour::Paper,
            _ => Colour::Ink,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum LineStyle {
    Solid,
    Dashed,
    Dotted,
}

impl LineStyle {
    /// The value of SVG's `stroke-dasharray`.
    pub fn dash_array(self) -> Option<&'static str> {
        match self {
            LineStyle::Solid => None,
            LineStyle::Dashed => Some("4 3"),
            LineStyle::Dotted => Some("1 4"),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Pen {
    pub colour: Colour,
    pub width: f32,
    pub line: LineStyle,
}

impl Pen {
    pub const fn solid(colour: Colour, width: f32) -> Pen {
        Pen { colour, width, line: LineStyle::Solid }
    }
}

/// What the shapes of one kind have in common.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ShapeStyle {
    /// Names a CSS class and a TikZ style. It is letters and digits, chosen by the layout and not
    /// by the user, and no other style of the scene has it.
    pub name: String,
    /// What the legend says of it. Empty to leave it out.
    pub meaning: String,
    pub fill: Colour,
    pub pen: Pen,
}

/// What the paths of one kind have in common. `name` and `meaning` are as in [`ShapeStyle`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct PathStyle {
    pub name: String,
    pub meaning: String,
    pub pen: Pen,
    pub has_arrowhead: bool,
    /// For free paths that close up, such as the faces of a solid.
    pub fill: Option<Colour>,
}

/// How a shape or path stands out. Any mark but `Plain` overrides the colours of its style.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Mark {
    #[default]
    Plain,
    Selected,
    Conjugate,
    /// Connected with the selection: in a lattice, above or below it.
    Related,
    Highlighted,
    /// What a search asked for.
    Matched,
    /// What a step of the replay starts from.
    Tried,
    /// What a step of the replay arrives at.
    Found,
    Faded,
}

impl Mark {
    /// Paths are drawn in this order, so that those that matter lie on top.
    pub const ALL: [Mark; 9] = [
        Mark::Faded,
        Mark::Plain,
        Mark::Conjugate,
        Mark::Related,
        Mark::Matched,
        Mark::Highlighted,
        Mark::Selected,
        Mark::Tried,
        Mark::Found,
    ];

    /// Names a CSS class and a TikZ style.
    pub fn name(self) -> &'static str {
        match self {
            Mark::Plain => "plain",
            Mark::Selected => "selected",
            Mark::Conjugate => "conjugate",
            Mark::Related => "related",
            Mark::Highlighted => "highlighted",
            Mark::Matched => "matched",
            Mark::Tried => "tried",
            Mark::Found => "found",
            Mark::Faded => "faded",
        }
    }
}
