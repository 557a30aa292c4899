//! Slides the labels of edges along them until none covers a node or another label.

use rustc_hash::FxHashMap;

use crate::geometry::{Point, Rect, along, x_at};
use crate::scene::Scene;

/// Positions tried on each edge, from the middle outwards.
const TRIES: usize = 25;
/// Up to this many edges, a label also avoids other edges if it can, to show whose it is.
const MOST_AVOIDED_EDGES: usize = 200;

pub(super) fn place(scene: &mut Scene) {
    if scene.paths.iter().all(|path| path.label.is_none()) {
        return;
    }
    let mut taken = RectGrid::default();
    for shape in &scene.shapes {
        taken.insert(shape.outline());
    }
    let routes: Vec<Vec<Point>> = scene.paths.iter().map(|path| scene.corners(path)).collect();
    let avoided = if routes.len() <= MOST_AVOIDED_EDGES { &routes[..] } else { &[] };
    for (path, route) in scene.paths.iter_mut().zip(&routes) {
        let Some(label) = &path.label else { continue };
        match find_room(label, route, avoided, &taken) {
            Some((share, rect)) => {
                path.label_at = share;
                taken.insert(rect);
            }
            None => path.label = None,
        }
    }
}

/// How far along its route a label is best put, and the room that it takes there.
fn find_room(
    label: &str,
    route: &[Point],
    avoided: &[Vec<Point>],
    taken: &RectGrid,
) -> Option<(f32, Rect)> {
    let blank = Rect::behind_label(label, Point::default());
    let mut best = None;
    let mut fewest = usize::MAX;
    for attempt in 0..TRIES {
        let step = if attempt % 2 == 0 { 0.035 } else { -0.035 };
        let share = 0.5 + attempt.div_ceil(2) as f32 * step;
        let rect = Rect::around(along(route, share), blank.width, blank.height, 0.0);
        if taken.overlaps(rect) {
            continue;
        }
        let covered = avoided.iter().filter(|route| passes_through(route, rect)).count();
        if covered < fewest {
            best = Some((share, rect));
            fewest = covered;
        }
        // Its own edge is always covered.
        if covered <= 1 {
            break;
        }
    }
    best
}

fn passes_through(route: &[Point], rect: Rect) -> bool {
    route.windows(2).any(|leg| {
        let top = leg[1].y.max(rect.y);
        let bottom = leg[0].y.min(rect.y + rect.height);
        if top >= bottom {
            return false;
        }
        let (a, b) = (x_at(leg[0], leg[1], top), x_at(leg[0], leg[1], bottom));
        a.max(b) > rect.x && a.min(b) < rect.x + rect.width
    })
}

/// Rectangles, filed by the squares of a coarse grid that they touch.
#[derive(Default)]
struct RectGrid {
    squares: FxHashMap<(u32, u32), Vec<Rect>>,
}

impl RectGrid {
    fn insert(&mut self, rect: Rect) {
        for square in squares_under(rect) {
            self.squares.entry(square).or_default().push(rect);
        }
    }

    fn overlaps(&self, a: Rect) -> bool {
        let mut nearby = squares_under(a).filter_map(|square| self.squares.get(&square)).flatten();
        nearby.any(|b| {
            a.x < b.x + b.width
                && b.x < a.x + a.width
                && a.y < b.y + b.height
                && b.y < a.y + a.height
        })
    }
}

fn squares_under(rect: Rect) -> impl Iterator<Item = (u32, u32)> {
    const SIDE: f32 = 48.0;
    let range = |from: f32, length: f32| (from / SIDE) as u32..=((from + length) / SIDE) as u32;
    range(rect.y, rect.height)
        .flat_map(move |row| range(rect.x, rect.width).map(move |column| (row, column)))
}
