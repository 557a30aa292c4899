//! A picture of any kind, in which everything has its position.

use serde::{Deserialize, Serialize};

use crate::geometry::{Point, Rect};
use crate::style::{Mark, PathStyle, ShapeStyle};
use crate::text::{SMALL_FONT_SIZE, text_width};

const BADGE_HEIGHT: f32 = 16.0;

/// What a layout gives, and what the page and the writers draw.
///
/// A shape, path or caption is identified by its index. The caller of the layout knows what each
/// stands for.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Scene {
    /// The kind of picture, such as "lattice". It names a TikZ style.
    pub kind: String,
    pub width: f32,
    pub height: f32,
    /// Drawn over the paths.
    pub shapes: Vec<Shape>,
    pub paths: Vec<Path>,
    pub captions: Vec<Caption>,
    pub shape_styles: Vec<ShapeStyle>,
    pub path_styles: Vec<PathStyle>,
    /// What the badges count, in the plural.
    pub badge_noun: String,
    /// Whether the shapes stand in rows. Paths then meet a shape at its top or bottom, and DOT
    /// keeps the rows.
    pub is_layered: bool,
}

/// A rounded rectangle, capsule or disc. It contains a label and, to the right of that, a badge.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Shape {
    pub centre: Point,
    pub width: f32,
    pub height: f32,
    /// Of the corners.
    pub radius: f32,
    pub label: String,
    pub badge: Option<u32>,
    /// An index into [`Scene::shape_styles`].
    pub style: usize,
    pub mark: Mark,
}

/// A line, which either joins two shapes or is free.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Path {
    /// The shapes that it runs from and to.
    pub ends: Option<(usize, usize)>,
    /// Its bends between those shapes, which are rounded, or all the sharp corners of a free line.
    pub points: Vec<Point>,
    pub label: Option<String>,
    /// How far along the path the label sits, from 0 to 1.
    pub label_at: f32,
    /// An index into [`Scene::path_styles`].
    pub style: usize,
    pub mark: Mark,
}

/// Small text that belongs to no shape or path.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Caption {
    /// The left end of the text, halfway up.
    pub start: Point,
    pub text: String,
}

impl Shape {
    pub fn outline(&self) -> Rect {
        Rect::around(self.centre, self.width, self.height, self.radius)
    }

    /// The middle of the label, which makes way for a badge.
    pub fn label_centre(&self) -> Point {
        Point { x: self.centre.x - badge_width(self.badge) / 2.0, ..self.centre }
    }

    pub fn badge_outline(&self) -> Option<Rect> {
        let width = badge_width(self.badge);
        let centre = Point { x: self.centre.x + (self.width - width) / 2.0 - 5.0, ..self.centre };
        self.badge.map(|_| Rect::around(centre, width, BADGE_HEIGHT, BADGE_HEIGHT / 2.0))
    }
}

pub(crate) fn badge_width(badge: Option<u32>) -> f32 {
    // Digits are half an em wide.
    badge.map_or(0.0, |count| BADGE_HEIGHT + count.max(1).ilog10() as f32 * SMALL_FONT_SIZE / 2.0)
}

impl Scene {
    /// Whether every path joins two shapes.
    pub fn is_graph(&self) -> bool {
        self.paths.iter().all(|path| path.ends.is_some())
    }

    /// Moves a shape and straightens its paths. The layout's guarantees are then up to the user.
    pub fn move_shape(&mut self, shape: usize, centre: Point) {
        self.shapes[shape].centre = centre;
        for path in &mut self.paths {
            if path.ends.is_some_and(|(from, to)| from == shape || to == shape) {
                path.points.clear();
            }
        }
    }

    /// Makes room for a line of text under the picture, unless the text is empty.
    pub fn add_footnote(&mut self, text: &str) {
        if text.is_empty() {
            return;
        }
        let margin = SMALL_FONT_SIZE;
        let start = Point { x: margin, y: self.height };
        self.captions.push(Caption { start, text: text.to_owned() });
        self.height += 2.0 * margin;
        self.width = self.width.max(text_width(text) * SMALL_FONT_SIZE + 2.0 * margin);
    }

    /// A copy with a mark on each shape and path, for export. `None` leaves one out, and a shape
    /// takes its paths with it.
    pub fn marked(&self, shape_marks: &[Option<Mark>], path_marks: &[Option<Mark>]) -> Scene {
        let mut shapes = Vec::new();
        let mut new_index = vec![None; self.shapes.len()];
        for (index, (shape, &mark)) in self.shapes.iter().zip(shape_marks).enumerate() {
            if let Some(mark) = mark {
                new_index[index] = Some(shapes.len());
                shapes.push(Shape { mark, ..shape.clone() });
            }
        }
        let paths = self.paths.iter().zip(path_marks).filter_map(|(path, &mark)| {
            let ends = match path.ends {
                Some((from, to)) => Some((new_index[from]?, new_index[to]?)),
                None => None,
            };
            Some(Path { ends, mark: mark?, ..path.clone() })
        });
        Scene { shapes, paths: paths.collect(), ..self.clone() }
    }
}
