//! How good a drawing with straight edges is.

use super::graph::CayleyGraph;
use crate::geometry::Point;
use crate::plane::{crosses, distance_to, length, normalised};

/// An edge nearer than this to a vertex, in least distances between vertices, must be bent.
const CLEARANCE: f32 = 0.3;

pub(super) struct Score {
    pub crossings: usize,
    /// How often an edge runs through a vertex.
    pub collisions: usize,
    /// In least distances between vertices. The larger it is, the smaller the labels will be.
    radius: f32,
}

impl Score {
    pub(super) fn of(graph: &CayleyGraph, points: &[Point]) -> Self {
        let points = normalised(points);
        let radius = points.iter().copied().map(length).fold(0.0, f32::max);
        let mut score = Self { crossings: 0, collisions: 0, radius };
        for (i, &(u, v)) in graph.edges.iter().enumerate() {
            let edge = [points[u], points[v]];
            let earlier = graph.edges[..i].iter();
            score.crossings +=
                earlier.filter(|&&(x, y)| crosses(edge, [points[x], points[y]])).count();
            let others = (0..graph.order).filter(|&w| w != u && w != v);
            score.collisions +=
                others.filter(|&w| distance_to(points[w], edge) < CLEARANCE).count();
        }
        score
    }

    pub(super) fn is_planar(&self) -> bool {
        self.crossings == 0 && self.collisions == 0
    }

    pub(super) fn cost(&self) -> f32 {
        (10 + self.crossings + 3 * self.collisions) as f32 * self.radius
    }
}

/// The draft that costs least, and the first of equals.
pub(super) fn best(
    graph: &CayleyGraph,
    drafts: impl IntoIterator<Item = Vec<Point>>,
) -> Option<Vec<Point>> {
    let mut best: Option<(f32, Vec<Point>)> = None;
    for draft in drafts {
        let cost = Score::of(graph, &draft).cost();
        // Rounding must not choose between drafts that are mirror images.
        if best.as_ref().is_none_or(|(least, _)| cost < 0.999 * least) {
            best = Some((cost, draft));
        }
    }
    best.map(|(_, draft)| draft)
}
