//! The distance between rows, which gives a diagram its proportions.

use std::ops::Range;

use serde::{Deserialize, Serialize};

/// All nodes are equally tall, which keeps the space between two rows free for edges.
pub(super) const NODE_HEIGHT: f32 = 28.0;
const ASPECT: f32 = 4.0 / 3.0;
/// The least distance between rows, from that for many rows to that for few.
const LEAST_ROW_GAP: Range<f32> = 56.0..72.0;

/// The shape of the space that a scene is to fill.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Screen {
    /// About 4:3.
    #[default]
    Pane,
    /// A projector's, where closer rows leave the labels larger.
    Wide,
    /// A phone's.
    Tall,
}

/// The distance between rows that gives a diagram of this width the proportions of a pane.
pub(super) fn row_gap(width: f32, rows: usize) -> f32 {
    let least = (400.0 / rows as f32).clamp(LEAST_ROW_GAP.start, LEAST_ROW_GAP.end);
    // Two or three rows would be pulled too far apart.
    (width / ASPECT / (rows.max(4) as f32 - 0.5)).max(least).ceil()
}

pub(super) fn row_gap_on(screen: Screen, row_gap: f32) -> f32 {
    // A small diagram has room either way, and keeps its shape.
    let slack = (row_gap - LEAST_ROW_GAP.end).max(0.0);
    match screen {
        Screen::Pane => row_gap,
        Screen::Wide => row_gap - (0.6 * row_gap).min(0.85 * slack).floor(),
        Screen::Tall => row_gap + (0.5 * row_gap).min(slack).floor(),
    }
}

pub(super) fn ideal_width(row_gap: f32, rows: usize) -> f32 {
    row_gap * (rows as f32 - 0.5) * ASPECT
}
