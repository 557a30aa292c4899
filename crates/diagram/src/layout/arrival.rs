//! A layout for a diagram that is still growing.

use super::assemble::{Frame, assemble};
use super::graph::{NARROW_GAP, WIDE_GAP};
use super::layers::Layers;
use super::node::NodeSize;
use super::spacing::row_gap;
use crate::hasse::Hasse;
use crate::scene::Scene;

/// Fills each row from the middle outwards, with no search.
///
/// A vertex keeps its offset from the centre line, `width / 2`, as more are appended. Conjugates
/// that arrive together sit together, and as in [`layout`](crate::layout) nothing overlaps and no
/// edge passes through a node.
pub fn layout_in_arrival_order(hasse: &Hasse) -> Scene {
    let layers = Layers::of(hasse);
    let mut rows = vec![GrowingRow::default(); layers.layer_of_row.len()];
    let mut shapes = Vec::new();
    for (vertex, &row) in hasse.vertices.iter().zip(&layers.row_of) {
        let mut shape = NodeSize::Roomy.shape(vertex);
        shape.centre.x = rows[row].append(vertex.class, shape.width);
        shapes.push(shape);
    }
    let widest = rows.iter().map(|row| row.left + row.right).fold(0.0, f32::max);
    let frame = Frame::for_file(hasse, &shapes, rows.len(), row_gap(widest, rows.len()));
    assemble(hasse, &layers, shapes, &frame)
}

#[derive(Clone, Default)]
struct GrowingRow {
    /// How far the row extends on each side of the centre line.
    left: f32,
    right: f32,
    last_class: Option<u32>,
    grows_left: bool,
}

impl GrowingRow {
    /// Adds a node, and returns its offset from the centre line.
    fn append(&mut self, class: u32, width: f32) -> f32 {
        let Some(last_class) = self.last_class.replace(class) else {
            self.left = width / 2.0;
            self.right = width / 2.0;
            return 0.0;
        };
        let mut gap = NARROW_GAP;
        if class != last_class {
            gap = WIDE_GAP;
            self.grows_left = self.left <= self.right;
        }
        if self.grows_left {
            self.left += gap + width;
            width / 2.0 - self.left
        } else {
            self.right += gap + width;
            self.right - width / 2.0
        }
    }
}
