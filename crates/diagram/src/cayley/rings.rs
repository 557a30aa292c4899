//! Drawings in which multiplying on the left by one element is a rotation. Its cosets are then
//! concentric rings, and only the radius and the phase of each are left to choose.

use std::f32::consts::TAU;

use super::graph::CayleyGraph;
use crate::geometry::Point;
use crate::plane::{angle_of, crosses, distance_to, length, polar, shifted, unit_polygon_radius};

const RELAXING_ROUNDS: i32 = 36;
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

    /// Moves the rings that are not `is_fixed` downhill, to even out the spacing. A crossing costs
    /// `crossing_cost`, and if that is finite the rings may jump over each other.
    pub(super) fn relax(&mut self, is_fixed: impl Fn(usize) -> bool, crossing_cost: f32) {
        let radius = self.points.iter().copied().map(length).fold(0.0, f32::max);
        let spacing = 1.7 * radius / (self.graph.order as f32).sqrt();
        for round in 0..RELAXING_ROUNDS {
            let step = spacing * 0.6 * 0.9_f32.powi(round);
            for ring in 0..self.cosets.len() {
                let v = self.cosets[ring][0];
                if is_fixed(v) {
                    continue;
                }
                let start = self.points[v];
                let nudge = |quarter| polar(step, angle_of(start) + quarter as f32 * TAU / 4.0);
                let mut moves: Vec<Point> = (0..4).map(|q| shifted(start, nudge(q), 1.0)).collect();
                if crossing_cost.is_finite() && round < ROUNDS_WITH_JUMPS {
                    let phase = |i| TAU * i as f32 / PHASES_TRIED as f32;
                    moves.extend((0..PHASES_TRIED).map(|i| polar(length(start), phase(i))));
                }
                let mut best = (self.energy(v, spacing, crossing_cost), start);
                for to in moves.into_iter().filter(|&to| length(to) <= radius * 1.001) {
                    self.put(ring, to);
                    let energy = self.energy(v, spacing, crossing_cost);
                    if energy < best.0 {
                        best = (energy, to);
                    }
                }
                self.put(ring, best.1);
            }
        }
    }

    /// The part of the drawing's energy that involves `v`. By symmetry it stands for its ring.
    fn energy(&self, v: usize, spacing: f32, crossing_cost: f32) -> f32 {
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
            for &(x, y) in &self.graph.edges {
                if crosses(edge, [points[x], points[y]]) {
                    energy += crossing_cost;
                }
            }
        }
        energy
    }
}
