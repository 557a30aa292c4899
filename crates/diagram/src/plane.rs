//! Points and segments in the plane, for the layouts of graphs.

use std::f32::consts::TAU;

use crate::geometry::Point;

pub(crate) type Segment = [Point; 2];

/// `angle` is clockwise from straight up.
pub(crate) fn polar(radius: f32, angle: f32) -> Point {
    Point { x: radius * angle.sin(), y: -radius * angle.cos() }
}

pub(crate) fn angle_of(point: Point) -> f32 {
    point.x.atan2(-point.y)
}

pub(crate) fn length(point: Point) -> f32 {
    point.distance(Point::default())
}

pub(crate) fn shifted(point: Point, by: Point, times: f32) -> Point {
    Point { x: point.x + by.x * times, y: point.y + by.y * times }
}

/// Positive if `c` is to the right of the line from `a` to `b`.
fn side(a: Point, b: Point, c: Point) -> f32 {
    (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x)
}

/// Segments that only share an end do not cross.
pub(crate) fn crosses([a, b]: Segment, [c, d]: Segment) -> bool {
    side(a, b, c) * side(a, b, d) < 0.0 && side(c, d, a) * side(c, d, b) < 0.0
}

pub(crate) fn distance_to(point: Point, [a, b]: Segment) -> f32 {
    let (dx, dy) = (b.x - a.x, b.y - a.y);
    let along = ((point.x - a.x) * dx + (point.y - a.y) * dy) / (dx * dx + dy * dy).max(1e-12);
    point.distance(a.towards(b, along.clamp(0.0, 1.0)))
}

pub(crate) fn distance_between(first: Segment, second: Segment) -> f32 {
    if crosses(first, second) {
        return 0.0;
    }
    let one_way =
        |ends: Segment, other| distance_to(ends[0], other).min(distance_to(ends[1], other));
    one_way(first, second).min(one_way(second, first))
}

/// `count` points spread along a circular arc between two ends, which are left out. The arc turns
/// through `turn` radians, and lies to the left of the chord if that is positive.
pub(crate) fn arc([from, to]: Segment, turn: f32, count: usize) -> Vec<Point> {
    let shares = (1..=count).map(|i| i as f32 / (count + 1) as f32);
    if turn == 0.0 {
        return shares.map(|share| from.towards(to, share)).collect();
    }
    let chord = shifted(to, from, -1.0);
    let point = |share: f32| {
        let reach = length(chord) * (share * turn / 2.0).sin() / (turn / 2.0).sin();
        shifted(from, polar(reach, angle_of(chord) - (1.0 - share) * turn / 2.0), 1.0)
    };
    shares.map(point).collect()
}

/// The top left and the bottom right.
pub(crate) fn bounds(points: impl IntoIterator<Item = Point>) -> [Point; 2] {
    let mut points = points.into_iter();
    let first = points.next().unwrap_or_default();
    points.fold([first, first], |[low, high], p| {
        [
            Point { x: low.x.min(p.x), y: low.y.min(p.y) },
            Point { x: high.x.max(p.x), y: high.y.max(p.y) },
        ]
    })
}

pub(crate) fn least_distance(points: &[Point]) -> f32 {
    let pairs =
        points.iter().enumerate().flat_map(|(i, a)| points[..i].iter().map(|b| a.distance(*b)));
    pairs.reduce(f32::min).unwrap_or(1.0)
}

/// The same figure about the origin, with its closest points 1 apart.
pub(crate) fn normalised(points: &[Point]) -> Vec<Point> {
    let [low, high] = bounds(points.iter().copied());
    let centre = low.towards(high, 0.5);
    let scale = 1.0 / least_distance(points).max(1e-6);
    points.iter().map(|&p| shifted(Point::default(), shifted(p, centre, -1.0), scale)).collect()
}

/// The radius of a regular polygon with sides of 1.
pub(crate) fn unit_polygon_radius(sides: usize) -> f32 {
    0.5 / (TAU / 2.0 / sides.max(2) as f32).sin()
}

/// A regular polygon with sides of 1, clockwise from the top. Two points lie side by side.
pub fn ring_layout(count: usize) -> Vec<Point> {
    let start = if count == 2 { -TAU / 4.0 } else { 0.0 };
    let corner = |i| polar(unit_polygon_radius(count), start + TAU * i as f32 / count as f32);
    (0..count).map(corner).collect()
}

/// Rows of points 1 apart, in a block that is a little wider than it is high.
pub fn grid_layout(count: usize) -> Vec<Point> {
    let columns = (count as f32).sqrt().ceil() as usize;
    (0..count).map(|i| Point { x: (i % columns) as f32, y: (i / columns) as f32 }).collect()
}

/// A copy of `inner` at each point of `outer`, one copy after another, with clear space between.
pub fn cluster_layout(outer: &[Point], inner: &[Point]) -> Vec<Point> {
    let inner = normalised(inner);
    let radius = inner.iter().copied().map(length).fold(0.0, f32::max);
    let copy = |centre| inner.iter().map(move |&point| shifted(point, centre, 2.0 * radius + 1.5));
    normalised(outer).into_iter().flat_map(copy).collect()
}
