//! The line that draws a link: where it meets its nodes, and how its bends are rounded.

use std::fmt::Write;

use crate::number::Decimal;
use crate::{Figure, Link, Node, Point};

/// A rounded bend strays no further than this from its corner.
pub(crate) const ROUNDING: f32 = 3.5;

/// A piece of a link's line.
pub(crate) enum Stroke {
    Start(Point),
    Line(Point),
    /// A parabola from the current point, by way of a control point.
    Bend {
        control: Point,
        to: Point,
    },
}

impl Figure {
    /// SVG path data for a link, from the outline of one node to the outline of the other.
    pub fn path(&self, link: &Link) -> String {
        let mut data = String::new();
        let mut add = |command: char, at: Point| {
            let _ = write!(data, "{command}{} {}", Decimal(at.x), Decimal(at.y));
        };
        for stroke in self.strokes(link) {
            match stroke {
                Stroke::Start(at) => add('M', at),
                Stroke::Line(to) => add('L', to),
                Stroke::Bend { control, to } => {
                    add('Q', control);
                    add(' ', to);
                }
            }
        }
        data
    }

    /// The middle of a link's label.
    pub fn label_point(&self, link: &Link) -> Point {
        along(&self.corners(link), link.label_at)
    }

    /// The ends of a link, and its bends between them.
    pub(crate) fn corners(&self, link: &Link) -> Vec<Point> {
        corners(&self.nodes[link.lower as usize], &link.bends, &self.nodes[link.upper as usize])
    }

    pub(crate) fn strokes(&self, link: &Link) -> Vec<Stroke> {
        let corners = self.corners(link);
        let mut strokes = vec![Stroke::Start(corners[0])];
        for bend in corners.windows(3) {
            let (before, control, after) = (bend[0], bend[1], bend[2]);
            let (back, ahead) =
                (control.distance(before).max(1.0), control.distance(after).max(1.0));
            let middle = control
                .towards(before, 1.0 / back)
                .towards(control.towards(after, 1.0 / ahead), 0.5);
            // The slighter the bend, the longer the curve can be and still keep to the route.
            let reach = 2.0 * ROUNDING / control.distance(middle).max(0.01);
            strokes.push(Stroke::Line(control.towards(before, (reach / back).min(0.5))));
            strokes.push(Stroke::Bend {
                control,
                to: control.towards(after, (reach / ahead).min(0.5)),
            });
        }
        strokes.push(Stroke::Line(corners[corners.len() - 1]));
        strokes
    }
}

pub(crate) fn corners(lower: &Node, bends: &[Point], upper: &Node) -> Vec<Point> {
    let mut corners = Vec::with_capacity(bends.len() + 2);
    corners.push(port(lower, *bends.first().unwrap_or(&upper.centre)));
    corners.extend_from_slice(bends);
    corners.push(port(upper, *bends.last().unwrap_or(&lower.centre)));
    corners
}

/// Where a line towards `target` leaves a node. It is on the flat of the top or bottom, so that
/// even a shallow line misses the node's neighbours. Lines fan out by slope, and so do not cross.
fn port(node: &Node, target: Point) -> Point {
    let Point { x, y } = node.centre;
    let (dx, dy) = (target.x - x, target.y - y);
    if dy.abs() <= node.height {
        // Only dragging puts the two side by side.
        return Point { x: x + (node.width / 2.0).copysign(dx), y };
    }
    let flat = node.width / 2.0 - node.outline().radius;
    let aim = dx / dy.abs() * node.height / 2.0;
    Point {
        x: x + aim * flat / (flat * flat + aim * aim).sqrt().max(1.0),
        y: y + (node.height / 2.0).copysign(dy),
    }
}

/// The point at a share of the length of a polyline.
pub(crate) fn along(corners: &[Point], share: f32) -> Point {
    let mut left = share * corners.windows(2).map(|leg| leg[0].distance(leg[1])).sum::<f32>();
    for leg in corners.windows(2) {
        let length = leg[0].distance(leg[1]);
        if left < length {
            return leg[0].towards(leg[1], left / length);
        }
        left -= length;
    }
    corners[corners.len() - 1]
}

/// Where the line through two points at different heights reaches the height `y`.
pub(crate) fn x_at(from: Point, to: Point, y: f32) -> f32 {
    from.x + (to.x - from.x) * (y - from.y) / (to.y - from.y)
}
