//! Lays out a Cayley graph as a textbook would. `docs/elements.md` describes the choices.

mod graph;
mod planar;
mod polygons;
mod rings;
mod score;

pub use graph::CayleyGraph;
use planar::planar_layout;
use polygons::Polygons;
use rings::Rings;
use score::{Score, best};

use crate::geometry::Point;
use crate::plane::{normalised, polar, ring_layout, shifted};

/// Larger graphs get one draft, with no search for anything better.
const MAX_SEARCHED_ORDER: usize = 128;
const MAX_SEARCHED_EDGES: usize = 400;
/// A group with a normal cyclic subgroup of up to this index is drawn as its even rings.
const MAX_EVEN_RINGS: usize = 6;
/// How many rotations are tried for a graph that is neither planar, a product nor even rings.
const ROTATIONS_TRIED: usize = 3;

impl CayleyGraph {
    /// The position of each vertex, with the closest two 1 apart.
    pub fn layout(&self) -> Vec<Point> {
        normalised(&self.draft())
    }

    fn draft(&self) -> Vec<Point> {
        if self.order <= 2 {
            return ring_layout(self.order);
        }
        let rotations = self.rotations();
        if self.order > MAX_SEARCHED_ORDER || self.edges.len() > MAX_SEARCHED_EDGES {
            let has_few_rings = self.cosets(rotations[0]).len() <= MAX_EVEN_RINGS;
            let polygons = if has_few_rings { None } else { self.polygons().into_iter().next() };
            return match polygons {
                Some(polygons) => polygons.layout(),
                None => Rings::even(self, rotations[0], 0).points,
            };
        }
        let even: Vec<Vec<Point>> = self.generators().flat_map(|a| self.even_rings(a)).collect();
        let planar = even.iter().filter(|draft| Score::of(self, draft).is_planar());
        best(self, planar.cloned())
            .or_else(|| planar_layout(self))
            .or_else(|| self.product())
            .or_else(|| best(self, even))
            .or_else(|| best(self, self.polygons().into_iter().map(Polygons::layout)))
            .or_else(|| best(self, rotations.into_iter().map(|c| self.untangled(c))))
            .expect("a group of order 3 or more has a rotation")
    }

    /// The cosets of a generator as rings, at a few twists, if each is one of its own cycles.
    fn even_rings(&self, a: usize) -> Vec<Vec<Point>> {
        let cosets = self.cosets(a);
        let Some(times_a) = self.products.iter().find(|generator| generator[0] == a) else {
            return Vec::new();
        };
        let is_normal = cosets.iter().all(|coset| coset.contains(&times_a[coset[0]]));
        // Many triangles or squares, one inside another, leave no room between their sides.
        let most_rings = if cosets[0].len() <= 4 { 2 } else { MAX_EVEN_RINGS };
        if !is_normal || cosets[0].len() < 3 || cosets.len() > most_rings {
            return Vec::new();
        }
        // Two rings may turn freely. More than two stay in line, so that the spokes show.
        let most = if cosets.len() == 2 { cosets[0].len().min(12) as i32 } else { 0 };
        let twists = (0..=most).flat_map(|twist| [twist, -twist]).skip(1);
        twists.map(|twist| Rings::even(self, a, twist).points).collect()
    }

    /// A direct product with a cyclic group, as copies of the other factor in a row: a grid or
    /// a prism.
    fn product(&self) -> Option<Vec<Point>> {
        let (times_z, vertices, factor) = (0..self.products.len()).rev().find_map(|g| {
            let times_z = &self.products[g];
            let (vertices, factor) = self.without(g);
            let is_central = self.left_multiples(times_z[0]) == *times_z;
            let is_direct = is_central && factor.order == self.cosets(times_z[0]).len();
            (is_direct && factor.order > 1).then_some((times_z, vertices, factor))
        })?;
        let copies = |base: &[Point], offset: Point| {
            let mut points = vec![Point::default(); self.order];
            for (&start, &point) in vertices.iter().zip(base) {
                let mut v = start;
                for copy in 0..self.order / factor.order {
                    points[v] = shifted(point, offset, copy as f32);
                    v = times_z[v];
                }
            }
            points
        };
        if factor.products.len() == 1 {
            let row: Vec<Point> =
                (0..factor.order).map(|i| Point { x: i as f32, y: 0.0 }).collect();
            return Some(copies(&row, Point { x: 0.0, y: 1.0 }));
        }
        // Each copy stands a little behind the last, as in a prism seen at a slant.
        let base = normalised(&factor.product().unwrap_or_else(|| factor.draft()));
        let lengths = [0.3, 0.4, 0.5, 0.6, 0.75].into_iter();
        let offsets = lengths.flat_map(|length| [0.5, 0.8, 1.0, 1.2].map(|at| polar(length, at)));
        best(self, offsets.map(|offset| copies(&base, offset)))
    }

    /// Each generator of order 3 or more as polygons, with the rotations of the highest orders.
    fn polygons(&self) -> Vec<Polygons<'_>> {
        let mut rotations: Vec<_> = self.rotation_candidates().collect();
        rotations.sort_by_key(|&(index, _)| index);
        // With less symmetry than a square's a drawing looks lopsided, so that is a last resort.
        let least_order = (self.order / rotations[0].0).min(4);
        rotations.retain(|&(index, _)| self.order / index >= least_order);
        let mut drafts = Vec::new();
        for times_a in self.products.iter().filter(|times_a| times_a[times_a[0]] != 0) {
            let mut indices = Vec::new();
            for &(index, c) in &rotations {
                if indices.len() < ROTATIONS_TRIED
                    && !indices.contains(&index)
                    && let Some(polygons) = Polygons::new(self, times_a, c)
                {
                    indices.push(index);
                    drafts.push(polygons);
                }
            }
        }
        drafts
    }

    /// The generators and then other elements, each after the index of its cyclic subgroup.
    fn rotation_candidates(&self) -> impl Iterator<Item = (usize, usize)> {
        let others = 1..self.order.min(MAX_SEARCHED_ORDER);
        self.generators().chain(others).map(|c| (self.cosets(c).len(), c))
    }

    fn untangled(&self, c: usize) -> Vec<Point> {
        let mut rings = Rings::even(self, c, 0);
        rings.untangle();
        rings.points
    }

    /// Elements to draw as a rotation: one each of the largest orders, and a generator if possible.
    fn rotations(&self) -> Vec<usize> {
        let mut candidates: Vec<_> = self.rotation_candidates().collect();
        candidates.sort_by_key(|&(index, _)| index);
        candidates.dedup_by_key(|&mut (index, _)| index);
        candidates.into_iter().take(ROTATIONS_TRIED).map(|(_, c)| c).collect()
    }
}
