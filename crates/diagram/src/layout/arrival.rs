//! A layout for a diagram that is still growing.

use super::frame::{self, Layers};
use super::plan::{NARROW_GAP, WIDE_GAP};
use crate::{Figure, Hasse, Node};

/// Fills each row from the middle outwards, with no search.
///
/// A vertex keeps its offset from the centre line, `width / 2`, as more are appended. Conjugates
/// that arrive together sit together, and as in [`layout`](super::layout) nothing overlaps and no
/// link passes through a node.
pub fn layout_in_arrival_order(hasse: &Hasse) -> Figure {
    let layers = Layers::new(hasse);
    let mut rows = vec![Row::default(); layers.layer_of_row.len()];
    let mut nodes: Vec<Node> = hasse.vertices.iter().map(Node::new).collect();
    for (node, &row) in nodes.iter_mut().zip(&layers.row_of) {
        node.centre.x = rows[row].append(node);
    }
    let widest = rows.iter().fold(0.0, |widest, row| (row.reach[0] + row.reach[1]).max(widest));
    frame::frame(hasse, &layers, nodes, frame::row_gap(widest, rows.len()))
}

#[derive(Clone, Default)]
struct Row {
    /// How far the row extends to the left and to the right.
    reach: [f32; 2],
    /// The class that came last, and the side it took.
    last: Option<(u32, usize)>,
}

impl Row {
    fn append(&mut self, node: &Node) -> f32 {
        let (side, gap) = match self.last {
            None => {
                *self = Row { reach: [node.width / 2.0; 2], last: Some((node.class, 1)) };
                return 0.0;
            }
            Some((class, side)) if class == node.class => (side, NARROW_GAP),
            Some(_) => (usize::from(self.reach[1] < self.reach[0]), WIDE_GAP),
        };
        self.last = Some((node.class, side));
        self.reach[side] += gap + node.width;
        (self.reach[side] - node.width / 2.0) * [-1.0, 1.0][side]
    }
}
