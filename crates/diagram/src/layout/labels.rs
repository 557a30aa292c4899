//! Slides the labels of links along them until none covers a node or another label.

use std::ops::RangeInclusive;

use crate::curve::{along, x_at};
use crate::{Figure, Point, Rect};

/// Places tried on each link, from the middle outwards.
const TRIES: usize = 25;
/// Up to this many links, a label also avoids other links if it can, to show whose it is.
const MOST_AVOIDED_LINKS: usize = 200;

pub(super) fn place(figure: &mut Figure) {
    if figure.links.iter().all(|link| link.label.is_none()) {
        return;
    }
    let mut taken =
        Taken { buckets: vec![Vec::new(); 2 * (figure.links.len() + figure.nodes.len()) + 1] };
    figure.nodes.iter().for_each(|node| taken.insert(node.outline()));
    let routes: Vec<Vec<Point>> = figure.links.iter().map(|link| figure.corners(link)).collect();
    for (index, link) in figure.links.iter_mut().enumerate() {
        let Some(label) = &link.label else { continue };
        let blank = Rect::behind_label(label, Point::default());
        match find_place(blank, index, &routes, &taken) {
            Some((share, rect)) => {
                link.label_at = share;
                taken.insert(rect);
            }
            None => link.label = None,
        }
    }
}

fn find_place(
    blank: Rect,
    link: usize,
    routes: &[Vec<Point>],
    taken: &Taken,
) -> Option<(f32, Rect)> {
    let mut best = None;
    let mut fewest = usize::MAX;
    for attempt in 0..TRIES {
        let share = 0.5 + attempt.div_ceil(2) as f32 * [0.035, -0.035][attempt % 2];
        let rect = Rect::around(along(&routes[link], share), blank.width, blank.height, 0.0);
        if taken.overlaps(rect) {
            continue;
        }
        let avoided = if routes.len() <= MOST_AVOIDED_LINKS { routes } else { &[] };
        let covered = avoided.iter().filter(|route| passes_through(route, rect)).count();
        if covered < fewest {
            (best, fewest) = (Some((share, rect)), covered);
        }
        // Its own link is always covered.
        if covered <= 1 {
            break;
        }
    }
    best
}

fn passes_through(route: &[Point], rect: Rect) -> bool {
    route.windows(2).any(|leg| {
        let (top, bottom) = (leg[1].y.max(rect.y), leg[0].y.min(rect.y + rect.height));
        top < bottom && {
            let (a, b) = (x_at(leg[0], leg[1], top), x_at(leg[0], leg[1], bottom));
            a.max(b) > rect.x && a.min(b) < rect.x + rect.width
        }
    })
}

/// Rectangles, filed by the squares of a coarse grid that they touch.
struct Taken {
    buckets: Vec<Vec<Rect>>,
}

impl Taken {
    fn buckets_of(&self, rect: Rect) -> Vec<usize> {
        const SQUARE: f32 = 48.0;
        let squares = |from: f32, length: f32| -> RangeInclusive<u32> {
            (from / SQUARE) as u32..=((from + length) / SQUARE) as u32
        };
        let mut buckets = Vec::new();
        for row in squares(rect.y, rect.height) {
            for column in squares(rect.x, rect.width) {
                buckets.push(
                    row.wrapping_mul(0x9e37_79b9).wrapping_add(column) as usize
                        % self.buckets.len(),
                );
            }
        }
        buckets
    }

    fn insert(&mut self, rect: Rect) {
        for bucket in self.buckets_of(rect) {
            self.buckets[bucket].push(rect);
        }
    }

    fn overlaps(&self, a: Rect) -> bool {
        let meets = |b: &Rect| {
            a.x < b.x + b.width
                && b.x < a.x + a.width
                && a.y < b.y + b.height
                && b.y < a.y + a.height
        };
        self.buckets_of(a).into_iter().any(|bucket| self.buckets[bucket].iter().any(meets))
    }
}
