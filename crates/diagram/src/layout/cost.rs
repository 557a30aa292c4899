//! How bad a draft looks with every edge drawn straight. The unit is one crossing.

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
const COLLISION: f32 = 4.0;
/// For an edge that just touches a node. It falls to nothing at `BERTH` pixels away.
const GRAZE: f32 = 0.7;
const BERTH: f32 = 18.0;
/// Taken off for each edge of a symmetric picture.
const SYMMETRY: f32 = 0.2;
/// At most, for each edge of a picture whose top and bottom are off centre or out of line.
const LEAN: f32 = 0.12;

/// An edge as a straight line, with heights in rows.
#[derive(Clone, Copy)]
struct Line {
    bottom: usize,
    top: usize,
    x: f32,
    slope: f32,
    moved: bool,
}

impl Line {
    fn at(&self, row: usize) -> f32 {
        self.x + self.slope * (row - self.bottom) as f32
    }

    fn crosses(&self, other: &Line) -> bool {
        let (bottom, top) = (self.bottom.max(other.bottom), self.top.min(other.top));
        bottom < top && {
            let (below, above) = (self.at(bottom) - other.at(bottom), self.at(top) - other.at(top));
            // The margin absorbs rounding where two lines share an end.
            (below * above < 0.0) & (above.abs() > 0.1)
        }
    }
}

pub(super) struct Judge<'a> {
    plan: &'a Plan,
    lines: Vec<Line>,
    /// For each row, the first edge that rises above it.
    first_edge: Vec<usize>,
    moved: Vec<bool>,
    symmetry: Symmetry,
}

impl Judge<'_> {
    pub(super) fn new(plan: &Plan) -> Judge<'_> {
        let mut first_edge = vec![0; plan.rows.len()];
        for (at, edge) in plan.edges.iter().enumerate().rev() {
            first_edge[plan.row_of(edge.lower)..plan.row_of(edge.upper)].fill(at);
        }
        let moved = vec![true; plan.seats.len()];
        Judge { plan, lines: Vec::new(), first_edge, moved, symmetry: Symmetry::new(plan) }
    }

    pub(super) fn total(&mut self, draft: &Draft, effort: &mut Effort) -> f32 {
        self.moved.fill(true);
        self.tangle(&draft.x, effort) + self.poise(draft, effort)
    }

    /// How much worse the edges are at `after` than at `before`. Only those that move are examined.
    pub(super) fn change_in_tangle(&mut self, before: &[f32], after: &[f32], effort: &mut Effort) -> f32 {
        for (vertex, moved) in self.moved.iter_mut().enumerate() {
            *moved = before[vertex] != after[vertex];
        }
        self.tangle(after, effort) - self.tangle(before, effort)
    }

    /// The part of the cost that belongs to the picture as a whole.
    pub(super) fn poise(&mut self, draft: &Draft, effort: &mut Effort) -> f32 {
        let plan = self.plan;
        effort.spend(3 * plan.seats.len() + plan.edges.len());
        let (left, right) = draft.x.iter().fold((f32::MAX, f32::MIN), |(l, r), &x| (l.min(x), r.max(x)));
        let axis = (left + right) / 2.0;
        let symmetry = self.symmetry.share(plan, draft, axis).powi(3);
        let [bottom, top] = [0, plan.rows.len() - 1].map(|row| {
            let vertices = &plan.seats[plan.rows[row].seats.clone()];
            let sum: f32 = vertices.iter().map(|&vertex| draft.x[vertex]).sum();
            (sum / vertices.len() as f32 - axis) / plan.row_gap
        });
        let lean = bottom * bottom + top * top + (top - bottom).abs();
        // A picture that a half turn preserves is in balance even if it leans.
        (LEAN * lean / (1.0 + lean) * (1.0 - symmetry) - SYMMETRY * symmetry) * plan.edges.len() as f32
    }

    /// The slants, crossings and collisions in which a moved vertex has a part.
    fn tangle(&mut self, x: &[f32], effort: &mut Effort) -> f32 {
        let plan = self.plan;
        self.lines.clear();
        for &Edge { lower, upper } in &plan.edges {
            let (bottom, top) = (plan.row_of(lower), plan.row_of(upper));
            let slope = (x[upper] - x[lower]) / (top - bottom) as f32;
            self.lines.push(Line {
                bottom,
                top,
                x: x[lower],
                slope,
                moved: self.moved[lower] | self.moved[upper],
            });
        }
        effort.spend(2 * self.lines.len());
        let mut cost = 0.0;
        for line in &self.lines {
            if line.moved {
                cost += SLANT * (line.slope / plan.row_gap).powi(2) * (line.top - line.bottom) as f32;
                cost += self.crossings(line, effort);
            }
            for row in line.bottom + 1..line.top {
                cost += self.collisions(line, row, x, effort);
            }
        }
        cost
    }

    fn crossings(&self, line: &Line, effort: &mut Effort) -> f32 {
        let (mut halves, mut work) = (0, 0);
        for other in
            self.lines[self.first_edge[line.bottom]..].iter().take_while(|other| other.bottom < line.top)
        {
            // Two moved lines are met twice, once from each.
            halves += u32::from(line.crosses(other)) * (2 - u32::from(other.moved));
            work += 1;
        }
        effort.spend(work);
        halves as f32 / 2.0 * (1.0 + FEW_EDGES / self.lines.len() as f32)
    }

    fn collisions(&self, line: &Line, row: usize, x: &[f32], effort: &mut Effort) -> f32 {
        let vertices = &self.plan.seats[self.plan.rows[row].seats.clone()];
        effort.spend(vertices.len());
        // A slanting line sweeps sideways while it passes the row.
        let sweep = line.slope.abs() / self.plan.row_gap * (NODE_HEIGHT / 2.0 + CLEARANCE);
        let mut cost = 0.0;
        for &vertex in vertices.iter().filter(|&&vertex| line.moved | self.moved[vertex]) {
            let room = (x[vertex] - line.at(row)).abs() - self.plan.nodes[vertex].width / 2.0 - sweep;
            if room < BERTH {
                // The depth counts a little, to show the way out.
                cost += GRAZE * (BERTH - room).min(2.0 * BERTH) / BERTH
                    + if room < CLEARANCE { COLLISION } else { 0.0 };
            }
        }
        cost
    }
}
