//! Measures scenes from the paths that are drawn.

use subgroup_diagram::{Rect, Scene};

pub type Xy = (f64, f64);

/// A path as a polyline, with the nodes that it joins.
pub struct Polyline {
    pub ends: [usize; 2],
    pub points: Vec<Xy>,
}

/// Points along a Bézier curve, without its start.
pub fn flatten(controls: &[Xy]) -> impl Iterator<Item = Xy> {
    const PIECES: u32 = 6;
    (1..=PIECES).map(move |piece| {
        let (mut points, t) = (controls.to_vec(), f64::from(piece) / f64::from(PIECES));
        while points.len() > 1 {
            points = points
                .windows(2)
                .map(|p| (p[0].0 + t * (p[1].0 - p[0].0), p[0].1 + t * (p[1].1 - p[0].1)))
                .collect();
        }
        points[0]
    })
}

pub fn polylines(scene: &Scene) -> Vec<Polyline> {
    scene
        .paths
        .iter()
        .map(|path| Polyline {
            ends: path.ends.unwrap().into(),
            points: follow(&scene.path_data(path)),
        })
        .collect()
}

fn follow(path: &str) -> Vec<Xy> {
    let mut points: Vec<Xy> = Vec::new();
    for command in path.split(['M', 'L', 'Q']).skip(1) {
        let numbers: Vec<f64> = command.split(' ').map(|number| number.parse().unwrap()).collect();
        match numbers[..] {
            [x, y] => points.push((x, y)),
            [a, b, x, y] => points.extend(flatten(&[points[points.len() - 1], (a, b), (x, y)])),
            _ => panic!("unexpected path {path}"),
        }
    }
    points
}

/// The pairs of edges that have no node in common and yet meet.
pub fn crossings(polylines: &[Polyline]) -> usize {
    let meet = |a: &Polyline, b: &Polyline| {
        !a.ends.iter().any(|end| b.ends.contains(end))
            && a.points
                .windows(2)
                .any(|p| b.points.windows(2).any(|q| segments_meet([p[0], p[1]], [q[0], q[1]])))
    };
    polylines
        .iter()
        .enumerate()
        .map(|(at, a)| polylines[..at].iter().filter(|b| meet(a, b)).count())
        .sum()
}

fn segments_meet(p: [Xy; 2], q: [Xy; 2]) -> bool {
    let near = |of: fn(Xy) -> f64| {
        of(p[0]).min(of(p[1])) <= of(q[0]).max(of(q[1]))
            && of(q[0]).min(of(q[1])) <= of(p[0]).max(of(p[1]))
    };
    let side = |[a, b]: [Xy; 2], c: Xy| (b.0 - a.0) * (c.1 - a.1) - (b.1 - a.1) * (c.0 - a.0);
    near(|at| at.1)
        && near(|at| at.0)
        && side(p, q[0]) * side(p, q[1]) <= 0.0
        && side(q, p[0]) * side(q, p[1]) <= 0.0
}

/// Whether a segment has a point in a rectangle, corners included.
pub fn enters(segment: [Xy; 2], rect: &Rect) -> bool {
    let [left, top, right, bottom] =
        [rect.x, rect.y, rect.x + rect.width, rect.y + rect.height].map(f64::from);
    let corners = [(left, top), (right, top), (right, bottom), (left, bottom), (left, top)];
    (left..right).contains(&segment[0].0) && (top..bottom).contains(&segment[0].1)
        || corners.windows(2).any(|side| segments_meet(segment, [side[0], side[1]]))
}

pub fn overlap(a: &Rect, b: &Rect) -> bool {
    a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height
}
