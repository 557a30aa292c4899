//! A diagram in which everything has its place. Lengths are CSS pixels, and y runs down.

use serde::{Deserialize, Serialize};

use crate::{FONT_SIZE, Vertex, text_width};

/// The font size of captions, badges and the labels of links.
pub const SMALL_FONT_SIZE: f32 = 12.0;
/// All nodes are equally tall, which keeps the space between two rows free for links.
pub(crate) const NODE_HEIGHT: f32 = 28.0;
const LEAST_WIDTH: f32 = 36.0;
const PADDING: f32 = 8.0;
const BADGE_HEIGHT: f32 = 16.0;

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Point {
    pub x: f32,
    pub y: f32,
}

impl Point {
    pub(crate) fn towards(self, other: Point, share: f32) -> Point {
        Point { x: self.x + (other.x - self.x) * share, y: self.y + (other.y - self.y) * share }
    }

    pub(crate) fn distance(self, other: Point) -> f32 {
        let (dx, dy) = (other.x - self.x, other.y - self.y);
        (dx * dx + dy * dy).sqrt()
    }
}

/// A rectangle with rounded corners. `x` and `y` are its top left, as in an SVG `<rect>`.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Rect {
    pub x: f32,
    pub y: f32,
    pub width: f32,
    pub height: f32,
    pub radius: f32,
}

impl Rect {
    pub(crate) fn around(centre: Point, width: f32, height: f32, radius: f32) -> Rect {
        Rect { x: centre.x - width / 2.0, y: centre.y - height / 2.0, width, height, radius }
    }

    /// The blank that interrupts a link where its label is written.
    pub fn behind_label(label: &str, centre: Point) -> Rect {
        Rect::around(centre, text_width(label) * SMALL_FONT_SIZE + 5.0, SMALL_FONT_SIZE + 1.0, 4.0)
    }

    pub fn centre(&self) -> Point {
        Point { x: self.x + self.width / 2.0, y: self.y + self.height / 2.0 }
    }
}

/// How a node or link stands out. The page sets these before an export.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Mark {
    #[default]
    Plain,
    Selected,
    Conjugate,
    /// Above or below the selection.
    Related,
    Highlighted,
    Faded,
}

/// A placed [`Vertex`]. Its box holds the label and, to the right of that, the badge.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Node {
    pub centre: Point,
    pub width: f32,
    pub height: f32,
    pub label: String,
    pub normal: bool,
    pub count: u32,
    pub class: u32,
    pub mark: Mark,
}

impl Node {
    pub(crate) fn new(vertex: &Vertex) -> Node {
        let Vertex { normal, count, class, .. } = *vertex;
        let width = text_width(&vertex.label) * FONT_SIZE + 2.0 * PADDING + badge_width(count);
        // Even widths put the sides on whole pixels.
        let width = ((width / 2.0).ceil() * 2.0).max(LEAST_WIDTH);
        let (centre, label) = (Point::default(), vertex.label.clone());
        Node { centre, width, height: NODE_HEIGHT, label, normal, count, class, mark: Mark::Plain }
    }

    /// A capsule for a normal subgroup, and a box for any other.
    pub fn outline(&self) -> Rect {
        Rect::around(
            self.centre,
            self.width,
            self.height,
            if self.normal { self.height / 2.0 } else { 5.0 },
        )
    }

    /// The middle of the label, which makes way for a badge.
    pub fn label_centre(&self) -> Point {
        Point { x: self.centre.x - badge_width(self.count) / 2.0, ..self.centre }
    }

    /// Where the count is written, if it is more than 1.
    pub fn badge(&self) -> Option<Rect> {
        let width = badge_width(self.count);
        let centre = Point { x: self.centre.x + (self.width - width) / 2.0 - 5.0, ..self.centre };
        (self.count > 1).then(|| Rect::around(centre, width, BADGE_HEIGHT, BADGE_HEIGHT / 2.0))
    }
}

fn badge_width(count: u32) -> f32 {
    // Digits are half an em wide.
    if count > 1 { BADGE_HEIGHT + count.ilog10() as f32 * SMALL_FONT_SIZE / 2.0 } else { 0.0 }
}

/// A routed [`Cover`](crate::Cover).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Link {
    pub lower: u32,
    pub upper: u32,
    /// The corners of the route, from the lower end.
    pub bends: Vec<Point>,
    /// `None` too where the diagram is so crowded that the label would cover another.
    pub label: Option<String>,
    /// How far along the route the label sits, from 0 to 1.
    pub label_at: f32,
    pub mark: Mark,
}

/// Nodes and links have the indices of the vertices and covers they draw.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Figure {
    pub width: f32,
    pub height: f32,
    pub nodes: Vec<Node>,
    pub links: Vec<Link>,
    /// Each caption starts at its point, which is level with the middle of its layer.
    pub captions: Vec<(Point, String)>,
}

impl Figure {
    /// Moves a node and straightens its links. The layout's guarantees are then up to the user.
    pub fn move_node(&mut self, node: usize, to: Point) {
        self.nodes[node].centre = to;
        for link in &mut self.links {
            if link.lower as usize == node || link.upper as usize == node {
                link.bends.clear();
            }
        }
    }
}
