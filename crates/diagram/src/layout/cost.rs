//! How bad a draft looks with every edge drawn straight. The unit is one crossing.

use std::ops::Range;

use super::draft::Draft;
use super::effort::Effort;
use super::plan::{Edge, Plan};
use super::route::CLEARANCE;
use super::symmetry::Symmetry;
use crate::figure::NODE_HEIGHT;

/// For an edge that runs as far across as it rises, per row.
const SLANT: f32 = 0.5;
/// A crossing counts double among this many edges: it mars a simple picture more than a busy one.
const FEW_EDGES: f32 = 25.0;
/// For an edge that would have to bend round a node.
const COLLISION: f32 = 5.0;
/// For an edge that just touches a node. It falls to nothing at `BERTH` pixels away.
const GRAZE: f32 = 0.7;
const BERTH: f32 = 18.0;
/// A drawn link ends at ports and not at centres, so it may pass about this much closer.
const PORT_PLAY: f32 = 3.0;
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
    /// What a crossing with a moved line counts. Two moved lines are met twice, once from each.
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

pub(super) struct Judge<'a> {
    plan: &'a Plan,
    lines: Vec<Line>,
    /// For each row, the edges among which are all those between it and the next.
    rising: Vec<Range<usize>>,
    moved: Vec<bool>,
    symmetry: Symmetry,
}

impl Judge<'_> {
    pub(super) fn new(plan: &Plan) -> Judge<'_> {
        let mut rising = vec![0..0; plan.rows.len()];
        for (at, edge) in plan.edges.iter().enumerate() {
            for edges in &mut rising[plan.row_of(edge.lower)..plan.row_of(edge.upper)] {
                *edges = if edges.end == 0 { at } else { edges.start }..at + 1;
            }
        }
        let moved = vec![true; plan.seats.len()];
        Judge { plan, lines: Vec::new(), rising, moved, symmetry: Symmetry::new(plan) }
    }

    /// Whether an edge would have to bend.
    pub(super) fn finds_collision(&mut self, draft: &Draft, effort: &mut Effort) -> bool {
        self.total(draft, effort);
        self.lines.iter().any(|line| self.collisions(line, &draft.x, effort) >= COLLISION)
    }

    pub(super) fn total(&mut self, draft: &Draft, effort: &mut Effort) -> f32 {
        self.moved.fill(true);
        self.tangle(&draft.x, effort) + self.poise(draft, effort)
    }

    /// How much worse the edges are at `after` than at `before`. Only those that move are examined.
    pub(super) fn change_in_tangle(
        &mut self,
        before: &[f32],
        after: &[f32],
        effort: &mut Effort,
    ) -> f32 {
        for (vertex, moved) in self.moved.iter_mut().enumerate() {
            *moved = before[vertex] != after[vertex];
        }
        self.tangle(after, effort) - self.tangle(before, effort)
    }

    /// The part of the cost that belongs to the picture as a whole.
    pub(super) fn poise(&mut self, draft: &Draft, effort: &mut Effort) -> f32 {
        let plan = self.plan;
        effort.spend(3 * plan.seats.len() + plan.edges.len());
        let (axis, width) = draft.axis_and_width();
        let symmetry = self.symmetry.share(plan, draft, axis).powi(3);
        let [bottom, top] = [0, plan.rows.len() - 1].map(|row| {
            let vertices = &plan.seats[plan.rows[row].seats.clone()];
            let sum: f32 = vertices.iter().map(|&vertex| draft.x[vertex]).sum();
            (sum / vertices.len() as f32 - axis) / plan.row_gap.max(width / 4.0)
        });
        let lean = bottom * bottom + top * top + (top - bottom).abs();
        // A picture that a half turn preserves is in balance even if it leans.
        (LEAN * lean / (1.0 + lean) * (1.0 - symmetry) - SYMMETRY * symmetry)
            * plan.edges.len() as f32
    }

    /// The slants, crossings and collisions in which a moved vertex has a part.
    fn tangle(&mut self, x: &[f32], effort: &mut Effort) -> f32 {
        let plan = self.plan;
        self.lines.clear();
        self.lines.extend(plan.edges.iter().map(|&Edge { lower, upper }| {
            let (bottom, top) =
                (plan.row_of(lower) as u32 as f32, plan.row_of(upper) as u32 as f32);
            let slope = (x[upper] - x[lower]) / (top - bottom);
            let halves = 2 - u32::from(self.moved[lower] | self.moved[upper]);
            Line { bottom, top, x: x[lower] - slope * bottom, slope, halves }
        }));
        effort.spend(2 * self.lines.len());
        let mut cost = 0.0;
        for line in &self.lines {
            if line.is_moved() {
                cost += SLANT * (line.slope / plan.row_gap).powi(2) * (line.top - line.bottom);
                cost += self.crossings(line, effort);
            }
            if line.top - line.bottom > 1.0 {
                cost += self.collisions(line, x, effort);
            }
        }
        cost
    }

    fn crossings(&self, line: &Line, effort: &mut Effort) -> f32 {
        let others = &self.lines
            [self.rising[line.bottom as usize].start..self.rising[line.top as usize - 1].end];
        effort.spend(others.len());
        let halves: u32 =
            others.iter().map(|other| u32::from(line.crosses(other)) * other.halves).sum();
        halves as f32 / 2.0 * (1.0 + FEW_EDGES / self.lines.len() as f32)
    }

    fn collisions(&self, line: &Line, x: &[f32], effort: &mut Effort) -> f32 {
        // A slanting line sweeps sideways while it passes a row.
        let sweep = line.slope.abs() / self.plan.row_gap * (NODE_HEIGHT / 2.0 + CLEARANCE);
        let mut cost = 0.0;
        for row in line.bottom as usize + 1..line.top as usize {
            let vertices = &self.plan.seats[self.plan.rows[row].seats.clone()];
            effort.spend(vertices.len() + 2);
            let passes = line.x + line.slope * row as f32;
            for &vertex in vertices {
                let room = (x[vertex] - passes).abs() - self.plan.nodes[vertex].width / 2.0 - sweep;
                if room < BERTH && (line.is_moved() || self.moved[vertex]) {
                    // The depth counts a little, to show the way out.
                    cost += GRAZE * (BERTH - room).min(2.0 * BERTH) / BERTH;
                    cost += if room < CLEARANCE + PORT_PLAY { COLLISION } else { 0.0 };
                }
            }
        }
        cost
    }
}
