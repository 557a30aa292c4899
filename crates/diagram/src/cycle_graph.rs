//! Lays out a cycle graph: loops through the identity, some of which share elements.
//!
//! Loops that share elements form one petal. A petal is drawn upright, loop by loop, and then the
//! petals are set round the identity.

use std::f32::consts::TAU;

use crate::geometry::Point;
use crate::plane::{
    Segment, angle_of, arc, crosses, distance_to, length, polar, shifted, unit_polygon_radius,
};

/// The least distance between elements, where a loop's sides are 1.
const SPACING: f32 = 0.8;
/// A petal with more elements tries only the plainest arcs, to save time.
const MAX_SEARCHED_ELEMENTS: usize = 150;

/// The position of each of `count` elements, of which 0 is the identity. Each loop lists the
/// powers of one element, from the identity.
pub fn cycle_layout(count: usize, loops: &[Vec<usize>]) -> Vec<Point> {
    let petals: Vec<Petal> =
        sharing_loops(loops).iter().map(|loops| Petal::new(count, loops)).collect();
    let total_angle = |lift| petals.iter().map(|petal| petal.angle(lift)).sum::<f32>();
    let mut lift = 0.0;
    while petals.len() > 1 && total_angle(lift) > TAU {
        lift = lift * 1.03 + 0.05;
    }
    let stretch = TAU / total_angle(lift);
    let mut points = vec![Point::default(); count];
    let mut direction = 0.0;
    for (i, petal) in petals.iter().enumerate() {
        let half = petal.angle(lift) * stretch / 2.0;
        if i > 0 {
            direction += half;
        }
        for &element in &petal.elements {
            let point = petal.lifted(element, lift);
            points[element] = polar(length(point), angle_of(point) + direction);
        }
        direction += half;
    }
    points
}

/// The loops in sets that share elements, the longest loops first.
fn sharing_loops(loops: &[Vec<usize>]) -> Vec<Vec<&[usize]>> {
    let mut unused: Vec<&[usize]> = loops.iter().map(Vec::as_slice).collect();
    unused.sort_by_key(|cycle| std::cmp::Reverse(cycle.len()));
    let mut sets = Vec::new();
    while !unused.is_empty() {
        let mut set = vec![unused.remove(0)];
        let mut next = 0;
        while let Some(&cycle) = set.get(next) {
            set.extend(unused.extract_if(.., |other| other[1..].iter().any(|x| cycle.contains(x))));
            next += 1;
        }
        sets.push(set);
    }
    sets
}

/// Drawn above the identity, which is at the origin.
struct Petal {
    /// Without the identity.
    elements: Vec<usize>,
    points: Vec<Option<Point>>,
    sides: Vec<Segment>,
}

impl Petal {
    fn new(count: usize, loops: &[&[usize]]) -> Self {
        let mut petal = Self { elements: Vec::new(), points: vec![None; count], sides: Vec::new() };
        petal.points[0] = Some(Point::default());
        // Where every loop meets the others at one element, they look best nested about that axis.
        let first = loops[0];
        let half = first.len() / 2;
        if loops.len() > 1 && first.len().is_multiple_of(2) && !shares_more_than(loops, first[half])
        {
            let height = (half as f32).max(1.1 * loops.len() as f32);
            petal.add(&[first[half]], vec![Point { x: 0.0, y: -height }]);
            petal.add_nested(loops, height);
            return petal;
        }
        let radius = unit_polygon_radius(first.len()) * (loops.len() as f32).sqrt();
        let centre = Point { x: 0.0, y: -radius };
        let corner =
            |i| shifted(centre, polar(radius, TAU * (0.5 + i as f32 / first.len() as f32)), 1.0);
        petal.add(&first[1..], (1..first.len()).map(corner).collect());
        for cycle in loops {
            petal.add_loop(cycle);
        }
        petal
    }

    fn add(&mut self, elements: &[usize], points: Vec<Point>) {
        for (&element, point) in elements.iter().zip(points) {
            self.points[element] = Some(point);
            self.elements.push(element);
        }
    }

    /// Loops from the identity to the element at `height` and back, each round the one before.
    fn add_nested(&mut self, loops: &[&[usize]], height: f32) {
        for (level, cycle) in loops.iter().rev().enumerate() {
            let width = SPACING * (level as f32 + 0.5);
            let half = cycle.len() / 2;
            // Every side is furthest out at the middle, and no element is near the two ends.
            let point = |i: usize, side: f32| {
                let share = i as f32 / half as f32;
                let bulge = (share * TAU / 2.0).sin() / (TAU / 2.0 / half as f32).sin();
                Point { x: side * width * bulge.min(1.3), y: -height * share }
            };
            self.add(&cycle[1..half], (1..half).map(|i| point(i, -1.0)).collect());
            self.add(&cycle[half + 1..], (1..half).rev().map(|i| point(i, 1.0)).collect());
        }
    }

    /// Draws each stretch of new elements as an arc between two that are drawn already.
    fn add_loop(&mut self, cycle: &[usize]) {
        let closed = [cycle, &[0]].concat();
        let known: Vec<usize> =
            (0..closed.len()).filter(|&i| self.points[closed[i]].is_some()).collect();
        for pair in known.windows(2) {
            let ends = [pair[0], pair[1]].map(|i| self.points[closed[i]].unwrap_or_default());
            let new = &closed[pair[0] + 1..pair[1]];
            let points = self.best_arc(ends, new.len());
            let line = [&ends[..1], &points, &ends[1..]].concat();
            self.sides.extend(line.windows(2).map(|side| [side[0], side[1]]));
            self.add(new, points);
        }
    }

    fn best_arc(&self, ends: Segment, count: usize) -> Vec<Point> {
        let step = if self.elements.len() > MAX_SEARCHED_ELEMENTS { 3 } else { 1 };
        let turns = (0..56).step_by(step).flat_map(|i| [0.1 * i as f32, -0.1 * i as f32]);
        let drawn: Vec<Point> = self.points.iter().flatten().copied().collect();
        let costed = turns
            .map(|turn| arc(ends, turn, count))
            .map(|arc| (self.cost(&drawn, ends, &arc), arc));
        costed.min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, arc)| arc).unwrap_or_default()
    }

    fn cost(&self, drawn: &[Point], ends: Segment, points: &[Point]) -> f32 {
        let crowding =
            |distance: f32, wanted: f32| (wanted / distance.max(1e-3)).max(1.0).powi(3) - 1.0;
        let line = [&ends[..1], points, &ends[1..]].concat();
        let mut cost = 0.0;
        for side in line.windows(2).map(|side| [side[0], side[1]]) {
            let side_length = side[0].distance(side[1]);
            cost += 0.3 * side_length
                + 0.04 * side_length.powi(2)
                + 4.0 * crowding(side_length, SPACING);
            cost += self.sides.iter().filter(|&&other| crosses(side, other)).count() as f32;
            let others = drawn.iter().filter(|point| !side.contains(point));
            cost +=
                others.map(|&point| crowding(distance_to(point, side), 0.3).min(3.0)).sum::<f32>();
        }
        for &point in points {
            cost += drawn.iter().map(|&p| 4.0 * crowding(point.distance(p), SPACING)).sum::<f32>();
            let near_sides =
                self.sides.iter().map(|&side| crowding(distance_to(point, side), 0.3).min(3.0));
            cost += near_sides.sum::<f32>();
        }
        cost
    }

    /// An element's position when the petal is moved `lift` further from the identity.
    fn lifted(&self, element: usize, lift: f32) -> Point {
        shifted(self.points[element].unwrap_or_default(), Point { x: 0.0, y: -1.0 }, lift)
    }

    /// The angle at the identity that the lifted petal needs.
    fn angle(&self, lift: f32) -> f32 {
        let half_angle = |&element: &usize| {
            let point = self.lifted(element, lift);
            angle_of(point).abs() + SPACING / 2.0 / length(point)
        };
        2.0 * self.elements.iter().map(half_angle).fold(0.0, f32::max)
    }
}

/// Whether two of the loops share anything but the identity and `element`.
fn shares_more_than(loops: &[&[usize]], element: usize) -> bool {
    let mut others: Vec<usize> = loops.concat();
    others.retain(|&x| x != 0 && x != element);
    let listed = others.len();
    others.sort_unstable();
    others.dedup();
    others.len() < listed
}
