//! Which parts of a scene are taken.

use rustc_hash::FxHashMap;

use crate::geometry::Rect;

/// About the width of a label on screen.
const SQUARE_PIXELS: f32 = 48.0;

/// Rectangles, filed by the squares of a coarse grid that they touch.
pub(crate) struct RectGrid {
    side: f32,
    squares: FxHashMap<(u32, u32), Vec<Rect>>,
}

impl RectGrid {
    /// A grid that suits labels drawn at this scale.
    pub(crate) fn new(scale: f32) -> RectGrid {
        RectGrid { side: SQUARE_PIXELS / scale.min(1.0), squares: FxHashMap::default() }
    }

    pub(crate) fn insert(&mut self, rect: Rect) {
        for square in squares_under(rect, self.side) {
            self.squares.entry(square).or_default().push(rect);
        }
    }

    pub(crate) fn overlaps(&self, rect: Rect) -> bool {
        self.overlapping(rect).next().is_some()
    }

    /// A rectangle may come more than once.
    pub(crate) fn overlapping(&self, rect: Rect) -> impl Iterator<Item = &Rect> {
        let squares = squares_under(rect, self.side).filter_map(|square| self.squares.get(&square));
        squares.flatten().filter(move |other| rect.overlaps(other))
    }
}

fn squares_under(rect: Rect, side: f32) -> impl Iterator<Item = (u32, u32)> {
    let range =
        move |from: f32, length: f32| (from / side) as u32..=((from + length) / side) as u32;
    range(rect.y, rect.height)
        .flat_map(move |row| range(rect.x, rect.width).map(move |column| (row, column)))
}
