//! How bad a draft looks with every edge drawn straight. The unit is one crossing.

use std::ops::Range;

use super::draft::Draft;
use super::graph::{BlockGraph, Edge};
use super::node::NODE_HEIGHT;
use super::route::CLEARANCE;
use super::symmetry::Symmetry;
use super::work::WorkLimit;

/// For an edge that runs as far across as it rises, per row.
const SLANT: f32 = 0.5;
/// A crossing counts double among this many edges: it mars a simple picture more than a busy one.
const FEW_EDGES: f32 = 25.0;
/// For an edge that would have to bend round a node.
const COLLISION: f32 = 5.0;
/// For an edge that just touches a node. It falls to nothing at `GRAZING_DISTANCE` pixels away.
const GRAZE: f32 = 0.7;
const GRAZING_DISTANCE: f32 = 18.0;
/// A drawn edge ends at ports and not at centres, so it may pass about this much closer.
const PORT_ALLOWANCE: f32 = 3.0;
/// Taken off for each edge of a symmetric picture.
const SYMMETRY: f32 = 0.2;
/// At most, for each edge of a picture whose top and bottom are off centre or out of line.
const LEAN: f32 = 0.12;

/// An edge as a straight line, with heights in rows.
struct Line {
    bottom: f32,
    top: f32,
    /// Where it would meet row 0.
    x: f32,
    slope: f32,
    /// What a crossing of this line by a moved one counts, in halves: 1 if this one moved too,
    /// since that crossing is then met from both, and otherwise 2.
    halves: u32,
}

impl Line {
    fn is_moved(&self) -> bool {
        self.halves == 1
    }

    /// Free of branches, since this is the innermost loop and its outcome is hard to predict.
    fn crosses(&self, other: &Line) -> bool {
        let bottom = if self.bottom > other.bottom { self.bottom } else { other.bottom };
        let top = if self.top < other.top { self.top } else { other.top };
        let (x, slope) = (self.x - other.x, self.slope - other.slope);
        let (below, above) = (x + slope * bottom, x + slope * top);
        // The margins absorb rounding where two lines share an end.
        (bottom < top) & (below * above < 0.0) & (below.abs() > 0.5) & (above.abs() > 0.5)
    }
}

pub(super) struct Scorer<'a> {
    graph: &'a BlockGraph,
    lines: Vec<Line>,
    /// For each row, a range of edges that contains all those between it and the next row.
    rising: Vec<Range<usize>>,
    moved: Vec<bool>,
    symmetry: Symmetry,
}

impl Scorer<'_> {
    pub(super) fn new(graph: &BlockGraph) -> Scorer<'_> {
        let mut rising = vec![0..0; graph.rows.len()];
        for (at, edge) in graph.edges.iter().enumerate() {
            for edges in &mut rising[graph.row_of(edge.lower)..graph.row_of(edge.upper)] {
                if edges.end == 0 {
                    edges.start = at;
                }
                edges.end = at + 1;
            }
        }
        let moved = vec![true; graph.vertices.len()];
        Scorer { graph, lines: Vec::new(), rising, moved, symmetry: Symmetry::new(graph) }
    }

    /// Whether an edge would have to bend.
    pub(super) fn finds_collision(&mut self, draft: &Draft) -> bool {
        let work = &mut WorkLimit::unlimited();
        self.total_cost(draft, work);
        self.lines.iter().any(|line| self.collisions(line, &draft.x, work) >= COLLISION)
    }

    pub(super) fn total_cost(&mut self, draft: &Draft, work: &mut WorkLimit) -> f32 {
        self.moved.fill(true);
        self.edge_cost(&draft.x, work) + self.balance_cost(draft, work)
    }

    /// How much worse the edges are at `after` than at `before`. Only those that move are examined.
    pub(super) fn change_in_edge_cost(
        &mut self,
        before: &[f32],
        after: &[f32],
        work: &mut WorkLimit,
    ) -> f32 {
        for (vertex, moved) in self.moved.iter_mut().enumerate() {
            *moved = before[vertex] != after[vertex];
        }
        self.edge_cost(after, work) - self.edge_cost(before, work)
    }

    /// The part of the cost that belongs to the picture as a whole.
    pub(super) fn balance_cost(&mut self, draft: &Draft, work: &mut WorkLimit) -> f32 {
        let graph = self.graph;
        work.spend(3 * graph.vertices.len() + graph.edges.len());
        let (axis, width) = draft.axis_and_width();
        let symmetry = self.symmetry.share(graph, draft, axis).powi(3);
        let [bottom, top] = [0, graph.rows.len() - 1].map(|row| {
            let vertices = &graph.vertices[graph.rows[row].vertices.clone()];
            let sum: f32 = vertices.iter().map(|&vertex| draft.x[vertex]).sum();
            (sum / vertices.len() as f32 - axis) / graph.row_gap.max(width / 4.0)
        });
        let lean = bottom * bottom + top * top + (top - bottom).abs();
        // A picture that a half turn preserves is in balance even if it leans.
        (LEAN * lean / (1.0 + lean) * (1.0 - symmetry) - SYMMETRY * symmetry)
            * graph.edges.len() as f32
    }

    /// The slants, crossings and collisions in which a moved vertex has a part.
    fn edge_cost(&mut self, x: &[f32], work: &mut WorkLimit) -> f32 {
        let graph = self.graph;
        self.lines.clear();
        self.lines.extend(graph.edges.iter().map(|&Edge { lower, upper }| {
            // A `u32` converts to a float faster than a `usize`.
            let (bottom, top) =
                (graph.row_of(lower) as u32 as f32, graph.row_of(upper) as u32 as f32);
            let slope = (x[upper] - x[lower]) / (top - bottom);
            let halves = 2 - u32::from(self.moved[lower] | self.moved[upper]);
            Line { bottom, top, x: x[lower] - slope * bottom, slope, halves }
        }));
        work.spend(2 * self.lines.len());
        let mut cost = 0.0;
        for line in &self.lines {
            if line.is_moved() {
                cost += SLANT * (line.slope / graph.row_gap).powi(2) * (line.top - line.bottom);
                cost += self.crossings(line, work);
            }
            if line.top - line.bottom > 1.0 {
                cost += self.collisions(line, x, work);
            }
        }
        cost
    }

    fn crossings(&self, line: &Line, work: &mut WorkLimit) -> f32 {
        let others = &self.lines
            [self.rising[line.bottom as usize].start..self.rising[line.top as usize - 1].end];
        work.spend(others.len());
        let halves: u32 =
            others.iter().map(|other| u32::from(line.crosses(other)) * other.halves).sum();
        halves as f32 / 2.0 * (1.0 + FEW_EDGES / self.lines.len() as f32)
    }

    fn collisions(&self, line: &Line, x: &[f32], work: &mut WorkLimit) -> f32 {
        // A slanting line sweeps sideways while it passes a row.
        let sweep = line.slope.abs() / self.graph.row_gap * (NODE_HEIGHT / 2.0 + CLEARANCE);
        let mut cost = 0.0;
        for row in line.bottom as usize + 1..line.top as usize {
            let vertices = &self.graph.vertices[self.graph.rows[row].vertices.clone()];
            work.spend(vertices.len() + 2);
            let passes = line.x + line.slope * row as f32;
            for &vertex in vertices {
                let room =
                    (x[vertex] - passes).abs() - self.graph.shapes[vertex].width / 2.0 - sweep;
                if room < GRAZING_DISTANCE && (line.is_moved() || self.moved[vertex]) {
                    // A deeper overlap costs more, so that a move that reduces it is a gain.
                    cost += GRAZE * (GRAZING_DISTANCE - room).min(2.0 * GRAZING_DISTANCE)
                        / GRAZING_DISTANCE;
                    if room < CLEARANCE + PORT_ALLOWANCE {
                        cost += COLLISION;
                    }
                }
            }
        }
        cost
    }
}
