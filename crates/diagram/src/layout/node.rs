//! The shape of a vertex: a capsule for a normal subgroup, and a box for any other.

use crate::hasse::Vertex;
use crate::label::least_size;
use crate::scene::{Shape, TWO_LINE_HEIGHT, badge_width};
use crate::text::{FONT_SIZE, text_width};

/// The [style](Shape::style) of the normal subgroups in the scene of a Hasse diagram.
pub const NORMAL_STYLE: usize = 0;
const NOT_NORMAL_STYLE: usize = 1;
pub(super) const NODE_HEIGHT: f32 = 28.0;

/// All the nodes of a diagram are equally tall, which keeps the space between rows free for edges.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum NodeSize {
    /// With room for the detail under the label.
    TwoLines,
    Roomy,
    Tight,
    /// Narrower still, with the badge under the label.
    Stacked,
}

impl NodeSize {
    /// The least scale at which a diagram is given nodes of this size. All their text is readable.
    pub(super) fn least_scale(self) -> f32 {
        match self {
            NodeSize::TwoLines => 0.85,
            NodeSize::Roomy => 0.8,
            NodeSize::Tight | NodeSize::Stacked => 0.69,
        }
    }

    pub(super) fn height(self) -> f32 {
        match self {
            NodeSize::TwoLines | NodeSize::Stacked => TWO_LINE_HEIGHT,
            NodeSize::Roomy | NodeSize::Tight => NODE_HEIGHT,
        }
    }

    pub(super) fn shape(self, vertex: &Vertex) -> Shape {
        let badge = (vertex.count > 1).then_some(vertex.count);
        let name = text_width(&vertex.label) * FONT_SIZE;
        let width = match self {
            NodeSize::TwoLines => {
                let detail = text_width(&vertex.detail) * least_size(0.95 * self.least_scale());
                let padding = if vertex.normal { 20.0 } else { 10.0 };
                (name + 20.0 + badge_width(badge)).max(detail + padding).max(TWO_LINE_HEIGHT)
            }
            NodeSize::Roomy => (name + 16.0 + badge_width(badge)).max(36.0),
            // A badge grows as the scale falls, to stay readable.
            NodeSize::Tight => (name + 8.0 + 1.35 * badge_width(badge)).max(NODE_HEIGHT),
            NodeSize::Stacked if vertex.normal => {
                (name + 12.0).max(1.35 * badge_width(badge) + 12.0).max(TWO_LINE_HEIGHT)
            }
            NodeSize::Stacked => (name + 8.0).max(1.35 * badge_width(badge) + 6.0).max(NODE_HEIGHT),
        };
        Shape {
            // Even widths put the sides on whole pixels.
            width: (width / 2.0).ceil() * 2.0,
            height: self.height(),
            radius: if vertex.normal { self.height() / 2.0 } else { 5.0 },
            label: vertex.label.clone(),
            detail: vertex.detail.clone(),
            badge,
            priority: vertex.priority,
            style: if vertex.normal { NORMAL_STYLE } else { NOT_NORMAL_STYLE },
            ..Shape::default()
        }
    }
}
