//! Drawings in which multiplying on the left by one element is a rotation. Its cosets are then
//! concentric rings, and only the radius and the phase of each are left to choose.

use std::f32::consts::TAU;

use super::graph::CayleyGraph;
use crate::geometry::Point;
use crate::plane::{
    angle_of, crosses, distance_to, least_distance, length, polar, shifted, unit_polygon_radius,
};

const EVENING_ROUNDS: usize = 120;
const UNTANGLING_ROUNDS: i32 = 36;
const CROSSING_COST: f32 = 1.5;
/// In the first rounds of untangling, a ring may also jump to any of this many phases.
const PHASES_TRIED: usize = 24;
const ROUNDS_WITH_JUMPS: i32 = 4;

pub(super) struct Rings<'a> {
    graph: &'a CayleyGraph,
    pub cosets: Vec<Vec<usize>>,
    pub points: Vec<Point>,
}

impl<'a> Rings<'a> {
    /// Evenly spaced rings with the identity's outermost. Each is turned from the last by `twist`
    /// half steps.
    pub(super) fn even(graph: &'a CayleyGraph, c: usize, twist: i32) -> Self {
        let cosets = graph.cosets(c);
        let (count, size) = (cosets.len(), cosets[0].len());
        let mut rings = Self { graph, cosets, points: vec![Point::default(); graph.order] };
        let half_step = TAU / 2.0 / size as f32;
        let mut radius = unit_polygon_radius(size);
        for ring in (0..count).rev() {
            rings.put(ring, polar(radius, half_step * (twist * ring as i32) as f32));
            // A ring that is turned must fit inside the sides of the next, not just its corners.
            radius = if twist % 2 == 0 {
                radius + 1.0
            } else {
                (radius + 0.6) / half_step.cos().max(0.5)
            };
        }
        rings
    }

    /// `points` must already have the symmetry of `c`.
    pub(super) fn from_points(graph: &'a CayleyGraph, c: usize, points: Vec<Point>) -> Self {
        Self { graph, cosets: graph.cosets(c), points }
    }

    /// Puts the first vertex of a ring at `first`, and the rest round from it.
    pub(super) fn put(&mut self, ring: usize, first: Point) {
        let coset = &self.cosets[ring];
        for (i, &v) in coset.iter().enumerate() {
            let turn = TAU * i as f32 / coset.len() as f32;
            self.points[v] = polar(length(first), angle_of(first) + turn);
        }
    }

    fn radius_and_spacing(&self) -> (f32, f32) {
        let radius = self.points.iter().copied().map(length).fold(0.0, f32::max);
        (radius, 1.7 * radius / (self.graph.order as f32).sqrt())
    }

    /// Evens out a drawing that has no crossing, and adds none. If its left half mirrors its
    /// right, it still will.
    pub(super) fn even_out(&mut self, fixed: &[usize]) {
        let (_, spacing) = self.radius_and_spacing();
        let mirror = self.mirror();
        let mut step = 0.15 * spacing;
        for _ in 0..EVENING_ROUNDS {
            let before = self.points.clone();
            let firsts: Vec<usize> = self.cosets.iter().map(|coset| coset[0]).collect();
            let downhill: Vec<Point> = firsts.iter().map(|&v| self.downhill(v, spacing)).collect();
            for (ring, &v) in firsts.iter().enumerate().filter(|(_, v)| !fixed.contains(v)) {
                let slope = length(downhill[ring]) * spacing;
                self.put(ring, shifted(before[v], downhill[ring], step * spacing / slope.max(2.0)));
            }
            if let Some(mirror) = &mirror {
                let mean = |(point, &other): (&Point, &usize)| {
                    point.towards(reflected(self.points[other]), 0.5)
                };
                self.points = self.points.iter().zip(mirror).map(mean).collect();
            }
            step *= 0.98;
            if firsts.iter().any(|&v| self.crossings_at(v) > 0) {
                self.points = before;
                step /= 2.0;
            }
        }
    }

    /// Each vertex's image in the upright axis, if every one has an image.
    fn mirror(&self) -> Option<Vec<usize>> {
        let tolerance = least_distance(&self.points) / 4.0;
        let image = |&point: &Point| {
            self.points.iter().position(|other| other.distance(reflected(point)) < tolerance)
        };
        self.points.iter().map(image).collect()
    }

    /// Minus the gradient of the energy at `v`.
    fn downhill(&mut self, v: usize, spacing: f32) -> Point {
        let (start, nudge) = (self.points[v], 0.02 * spacing);
        let mut downhill = Point::default();
        for quarter in 0..4 {
            let direction = polar(1.0, angle_of(start) + quarter as f32 * TAU / 4.0);
            self.points[v] = shifted(start, direction, nudge);
            downhill = shifted(downhill, direction, -self.energy(v, spacing) / (2.0 * nudge));
        }
        self.points[v] = start;
        downhill
    }

    /// Moves every ring but the identity's to where it is least crowded and crossed.
    pub(super) fn untangle(&mut self) {
        let (radius, spacing) = self.radius_and_spacing();
        let cost = |rings: &Self, v| {
            rings.energy(v, spacing) + CROSSING_COST * rings.crossings_at(v) as f32
        };
        for round in 0..UNTANGLING_ROUNDS {
            let step = spacing * 0.6 * 0.9_f32.powi(round);
            for ring in 1..self.cosets.len() {
                let v = self.cosets[ring][0];
                let start = self.points[v];
                let nudge = |quarter| polar(step, angle_of(start) + quarter as f32 * TAU / 4.0);
                let mut moves: Vec<Point> = (0..4).map(|q| shifted(start, nudge(q), 1.0)).collect();
                if round < ROUNDS_WITH_JUMPS {
                    let phase = |i| TAU * i as f32 / PHASES_TRIED as f32;
                    moves.extend((0..PHASES_TRIED).map(|i| polar(length(start), phase(i))));
                }
                let mut best = (cost(self, v), start);
                for to in moves.into_iter().filter(|&to| length(to) <= radius * 1.001) {
                    self.put(ring, to);
                    let energy = cost(self, v);
                    if energy < best.0 {
                        best = (energy, to);
                    }
                }
                self.put(ring, best.1);
            }
        }
    }

    /// The part of the drawing's energy that involves `v`. By symmetry it stands for its ring.
    fn energy(&self, v: usize, spacing: f32) -> f32 {
        let points = &self.points;
        let repulsion = |distance: f32, wanted: f32| (wanted / distance.max(1e-6)).powi(4);
        let mut energy = 0.0;
        for u in (0..points.len()).filter(|&u| u != v) {
            energy += repulsion(points[u].distance(points[v]), spacing);
        }
        for &(x, y) in self.graph.edges.iter().filter(|&&(x, y)| x != v && y != v) {
            energy += repulsion(distance_to(points[v], [points[x], points[y]]), 0.4 * spacing);
        }
        for &u in &self.graph.neighbours[v] {
            let edge = [points[v], points[u]];
            energy += 0.3 * (points[v].distance(points[u]) / spacing).powi(2);
            for w in (0..points.len()).filter(|&w| w != u && w != v) {
                energy += repulsion(distance_to(points[w], edge), 0.4 * spacing);
            }
        }
        energy
    }

    fn crossings_at(&self, v: usize) -> usize {
        let points = &self.points;
        let on_edge = |&u: &usize| {
            let edges = self.graph.edges.iter();
            edges.filter(|&&(x, y)| crosses([points[v], points[u]], [points[x], points[y]])).count()
        };
        self.graph.neighbours[v].iter().map(on_edge).sum()
    }
}

fn reflected(point: Point) -> Point {
    Point { x: -point.x, ..point }
}
