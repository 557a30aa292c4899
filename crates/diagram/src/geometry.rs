//! Points and rectangles. Lengths are CSS pixels, and y runs down.

use serde::{Deserialize, Serialize};

use crate::text::{SMALL_FONT_SIZE, text_width};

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
#[derive(Clone, Copy, Debug, PartialEq)]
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

    /// The blank that interrupts a path where its label is written.
    pub fn behind_label(label: &str, centre: Point) -> Rect {
        Rect::behind_text(label, centre, SMALL_FONT_SIZE)
    }

    pub(crate) fn behind_text(text: &str, centre: Point, size: f32) -> Rect {
        Rect::around(centre, text_width(text) * size + 5.0, size + 1.0, 4.0)
    }

    pub(crate) fn overlaps(&self, other: &Rect) -> bool {
        self.x < other.x + other.width
            && other.x < self.x + self.width
            && self.y < other.y + other.height
            && other.y < self.y + self.height
    }

    pub fn centre(&self) -> Point {
        Point { x: self.x + self.width / 2.0, y: self.y + self.height / 2.0 }
    }
}

/// A length to two decimal places, ready to be written with `{}`.
pub fn rounded(length: f32) -> f64 {
    // Adding zero turns −0 into 0.
    (f64::from(length) * 100.0).round() / 100.0 + 0.0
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
    corners.last().copied().unwrap_or_default()
}

/// Where the line through two points at different heights reaches the height `y`.
pub(crate) fn x_at(from: Point, to: Point, y: f32) -> f32 {
    from.x + (to.x - from.x) * (y - from.y) / (to.y - from.y)
}

#[test]
fn lengths_are_written_short() {
    let written = [0.0, -0.001, 12.0, -3.5, 0.125, 1.999, 70000.25].map(|x| rounded(x).to_string());
    assert_eq!(written, ["0", "0", "12", "-3.5", "0.13", "2", "70000.25"]);
}
