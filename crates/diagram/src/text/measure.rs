//! Where the runs of a label go, by the metrics of the shipped font.

use serde::{Deserialize, Serialize};

use super::widths::{BEYOND_ASCII, ITALIC, REGULAR, UNITS_PER_EM};
use super::{Level, Run, typeset};

/// The size of a node's label, in CSS pixels.
pub const FONT_SIZE: f32 = 17.0;

/// How far below the middle of a line its baseline lies, in em.
const BASELINE: f32 = 0.28;
const SCRIPT_SCALE: f32 = 0.7;
/// An italic letter leans into the place of its superscript.
const ITALIC_CORRECTION: f32 = 0.07;

/// A run ready to be an SVG `<tspan>`, in pixels. Each starts from the end of the one before, and
/// the first from the vertical middle of the line.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Span {
    pub text: String,
    pub italic: bool,
    pub size: f32,
    pub dx: f32,
    pub dy: f32,
}

/// Sets a label at a font size, with a superscript stacked on the subscript it follows.
pub fn spans(label: &str, size: f32) -> Vec<Span> {
    set(label, size).0
}

/// The width of a typeset label, in em.
pub fn text_width(label: &str) -> f32 {
    set(label, 1.0).1
}

fn set(label: &str, size: f32) -> (Vec<Span>, f32) {
    let mut spans = Vec::new();
    let (mut pen, mut end, mut depth) = (0.0, 0.0, 0.0);
    let (mut previous, mut superscript_at) = (Level::Base, 0.0);
    for run in typeset(label) {
        let (scale, drop) = match run.level {
            Level::Base => (1.0, BASELINE),
            Level::Sub => (SCRIPT_SCALE, BASELINE + 0.2),
            Level::Sup => (SCRIPT_SCALE, BASELINE - 0.38),
        };
        let start = match run.level {
            level if level == previous => pen,
            Level::Sup => superscript_at,
            _ => end,
        };
        let (dx, dy) = ((start - pen) * size, (drop - depth) * size);
        pen = start + scale * advance(&run);
        end = pen.max(end);
        if run.level != Level::Sub {
            superscript_at = pen + if run.italic { ITALIC_CORRECTION } else { 0.0 };
        }
        (previous, depth) = (run.level, drop);
        spans.push(Span { text: run.text, italic: run.italic, size: scale * size, dx, dy });
    }
    (spans, end)
}

fn advance(run: &Run) -> f32 {
    let widths: &[u8] = if run.italic { &ITALIC } else { &REGULAR };
    let width = |c: char| {
        let index = match c {
            ' '..='~' => Some(c as usize - 32),
            _ => BEYOND_ASCII.chars().position(|known| known == c).map(|at| at + 95),
        };
        // Another font will draw the rest, so guess generously: ideographs and emoji are square.
        let guess = if c < '\u{2600}' { 0.8 } else { 1.25 };
        index.and_then(|at| widths.get(at)).map_or(guess, |&units| f32::from(units) / UNITS_PER_EM)
    };
    run.text.chars().map(width).sum()
}
