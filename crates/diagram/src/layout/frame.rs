//! Rows, margins and captions: all that the two layouts have in common.

use std::ops::Range;

use super::plan::Edge;
use super::{Screen, labels, route};
use crate::figure::NODE_HEIGHT;
use crate::sort::{indices, sort_by_key};
use crate::{Figure, Hasse, Link, Mark, Node, Point, SMALL_FONT_SIZE, text_width};

const ASPECT: f32 = 4.0 / 3.0;
/// Rows are at least this far apart, and closer to the lesser figure the more there are.
const LEAST_ROW_GAP: Range<f32> = 56.0..72.0;
/// Wide enough for the links that go round the end of a row.
const MARGIN: f32 = 28.0;

/// The layers that are in use, numbered as rows from the bottom.
pub(super) struct Layers {
    pub row_of: Vec<usize>,
    pub layer_of_row: Vec<u32>,
}

impl Layers {
    pub(super) fn new(hasse: &Hasse) -> Layers {
        Layers::by(hasse.vertices.len(), &|vertex| hasse.vertices[vertex].layer)
    }

    fn by(count: usize, layer_of: &dyn Fn(usize) -> u32) -> Layers {
        let mut layers = Layers { row_of: vec![0; count], layer_of_row: Vec::new() };
        let mut vertices = indices(count);
        sort_by_key(&mut vertices, layer_of);
        for vertex in vertices {
            if layers.layer_of_row.last() != Some(&layer_of(vertex)) {
                layers.layer_of_row.push(layer_of(vertex));
            }
            layers.row_of[vertex] = layers.layer_of_row.len() - 1;
        }
        layers
    }

    /// The same diagram with every vertex as low as it can lie. The edges must be in rising order.
    pub(super) fn collapsed(count: usize, edges: &[Edge]) -> Layers {
        let mut height = vec![0; count];
        for edge in edges {
            height[edge.upper] = height[edge.upper].max(height[edge.lower] + 1);
        }
        Layers::by(count, &|vertex| height[vertex])
    }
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

/// Completes a figure from nodes whose `x` is an offset from the centre line.
pub(super) fn frame(hasse: &Hasse, layers: &Layers, mut nodes: Vec<Node>, row_gap: f32) -> Figure {
    let rows = layers.layer_of_row.len();
    let y = |row: usize| MARGIN + NODE_HEIGHT / 2.0 + row_gap * (rows - 1 - row) as f32;
    let (mut captions, mut gutter) = (Vec::new(), 0.0);
    for (layer, caption) in &hasse.captions {
        if let Some(row) = layers.layer_of_row.iter().position(|used| used == layer) {
            captions.push((Point { x: MARGIN / 2.0, y: y(row) }, caption.clone()));
            gutter = (text_width(caption) * SMALL_FONT_SIZE + MARGIN / 2.0).max(gutter);
        }
    }
    let reach =
        nodes.iter().fold(0.0, |reach, node| (node.centre.x.abs() + node.width / 2.0).max(reach));
    let centre_line = (MARGIN + gutter + reach).ceil();
    for (node, &row) in nodes.iter_mut().zip(&layers.row_of) {
        node.centre = Point { x: centre_line + node.centre.x, y: y(row) };
    }
    let links = hasse.covers.iter().map(|cover| Link {
        lower: cover.lower,
        upper: cover.upper,
        bends: Vec::new(),
        label: cover.label.clone(),
        label_at: 0.5,
        mark: Mark::Plain,
    });
    let height = 2.0 * MARGIN + NODE_HEIGHT + row_gap * rows.saturating_sub(1) as f32;
    let mut figure =
        Figure { width: 2.0 * centre_line, height, nodes, links: links.collect(), captions };
    route::route(&mut figure, layers);
    labels::place(&mut figure);
    figure
}
