//! Where the runs of a label go, by the metrics of the shipped font.

use subgroup_text::Script;

use super::runs::{TextRun, typeset};
use super::widths::{BEYOND_ASCII, ITALIC, REGULAR, UNITS_PER_EM};

/// The size of a shape's label, in CSS pixels.
pub const FONT_SIZE: f32 = 17.0;
/// The size of captions, badges and the labels of paths.
pub const SMALL_FONT_SIZE: f32 = 12.0;

/// How far below the middle of a line its baseline lies, in em.
const BASELINE: f32 = 0.28;
const SCRIPT_SCALE: f32 = 0.7;
/// An italic letter leans into the space for its superscript.
const ITALIC_CORRECTION: f32 = 0.07;

/// A run ready to be an SVG `<tspan>`, in pixels. Each starts from the end of the one before, and
/// the first from the vertical middle of the line.
#[derive(Clone, Debug, PartialEq)]
pub struct PlacedRun {
    pub text: String,
    pub italic: bool,
    pub size: f32,
    pub dx: f32,
    pub dy: f32,
}

/// Sets a label at a font size, with a superscript stacked on the subscript it follows.
pub fn placed_runs(label: &str, size: f32) -> Vec<PlacedRun> {
    place_and_measure(label, size).0
}

/// The width of a typeset label, in em.
pub fn text_width(label: &str) -> f32 {
    place_and_measure(label, 1.0).1
}

fn place_and_measure(label: &str, size: f32) -> (Vec<PlacedRun>, f32) {
    let mut placed = Vec::new();
    // In em: the end of the last run, and of the run that reaches furthest.
    let mut cursor = 0.0;
    let mut end = 0.0;
    let mut superscript_start = 0.0;
    let mut previous_script = None;
    let mut previous_drop = 0.0;
    for run in typeset(label) {
        let (scale, drop) = match run.script {
            None => (1.0, BASELINE),
            Some(Script::Sub) => (SCRIPT_SCALE, BASELINE + 0.2),
            Some(Script::Super) => (SCRIPT_SCALE, BASELINE - 0.38),
        };
        let start = match run.script {
            script if script == previous_script => cursor,
            Some(Script::Super) => superscript_start,
            _ => end,
        };
        let (dx, dy) = ((start - cursor) * size, (drop - previous_drop) * size);
        cursor = start + scale * advance(&run);
        end = cursor.max(end);
        if run.script != Some(Script::Sub) {
            superscript_start = cursor + if run.italic { ITALIC_CORRECTION } else { 0.0 };
        }
        previous_script = run.script;
        previous_drop = drop;
        placed.push(PlacedRun { text: run.text, italic: run.italic, size: scale * size, dx, dy });
    }
    (placed, end)
}

fn advance(run: &TextRun) -> f32 {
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
