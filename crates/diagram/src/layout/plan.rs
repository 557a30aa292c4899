//! What every draft of a diagram shares: its rows, its blocks of conjugates, and their spacing.

use std::ops::Range;

use super::frame::{self, Layers};
use super::route::CLEARANCE;
use crate::sort::{indices, sort_by_key};
use crate::{Hasse, Node};

/// Between conjugates: just enough for a link to pass.
pub(super) const NARROW_GAP: f32 = 2.0 * CLEARANCE + 1.0;
/// Beside a block of several conjugates, so that the eye sees the block.
pub(super) const WIDE_GAP: f32 = 30.0;
/// Between two nodes that each stand alone.
const PLAIN_GAP: f32 = 16.0;
/// Bounds on the grid's step, which is half the usual distance between neighbours.
const STEPS: Range<f32> = 26.0..42.0;
/// Half the width over which the nodes of a small diagram's longest row are spread.
const ROOMY_ROW: f32 = 210.0;
/// Rows slide past each other, so a diagram ends up this much wider than its longest row.
const LOOSENESS: f32 = 1.1;
const MOST_STRETCH: f32 = 5.0;

/// The conjugates in one row. They move as one, evenly spaced.
pub(super) struct Block {
    pub row: usize,
    /// Its part of [`Draft::seats`](super::draft::Draft::seats).
    pub seats: Range<usize>,
    /// From one member to the next.
    pub pitch: f32,
    pub width: f32,
    /// The space it keeps from its neighbours.
    gap: f32,
    stretch: f32,
}

pub(super) struct Row {
    pub blocks: Range<usize>,
    pub seats: Range<usize>,
}

/// A cover, with its lower end in a lower row.
#[derive(Clone, Copy)]
pub(super) struct Edge {
    pub lower: usize,
    pub upper: usize,
}

/// It is ready for use after [`Plan::spread`] or [`Plan::spread_like`].
pub(super) struct Plan {
    pub nodes: Vec<Node>,
    pub layers: Layers,
    pub rows: Vec<Row>,
    pub blocks: Vec<Block>,
    /// The vertices, by row and then by block.
    pub seats: Vec<usize>,
    /// By the row of the lower end.
    pub edges: Vec<Edge>,
    pub neighbours: Vec<Vec<usize>>,
    /// Blocks are centred on multiples of this, which makes lines parallel and columns straight.
    pub step: f32,
    pub row_gap: f32,
    /// Of the longest row, packed tight.
    width: f32,
    /// How much wider than its model's a draft is made, to keep in proportion with more rows.
    pub widening: f32,
}

impl Plan {
    pub(super) fn new(hasse: &Hasse, layers: Layers) -> Plan {
        let mut plan = Plan {
            nodes: hasse.vertices.iter().map(Node::new).collect(),
            layers,
            rows: Vec::new(),
            blocks: Vec::new(),
            seats: indices(hasse.vertices.len()),
            edges: Vec::new(),
            neighbours: vec![Vec::new(); hasse.vertices.len()],
            step: 1.0,
            row_gap: 0.0,
            width: 0.0,
            widening: 1.0,
        };
        plan.gather_blocks();
        plan.gather_edges(hasse);
        plan
    }

    pub(super) fn row_of(&self, vertex: usize) -> usize {
        self.layers.row_of[vertex]
    }

    /// The rows, upwards on an even pass and downwards on an odd one.
    pub(super) fn sweep(&self, pass: usize) -> impl Iterator<Item = usize> {
        let rows = self.rows.len();
        (0..rows).map(move |row| if pass.is_multiple_of(2) { row } else { rows - 1 - row })
    }

    /// The least number of steps between the centres of two neighbouring blocks.
    pub(super) fn separation(&self, left: usize, right: usize) -> i32 {
        let (left, right) = (&self.blocks[left], &self.blocks[right]);
        (((left.width + right.width) / 2.0 + left.gap.max(right.gap)) / self.step).ceil().max(2.0)
            as i32
    }

    fn gather_blocks(&mut self) {
        let row_of = &self.layers.row_of;
        sort_by_key(&mut self.seats, &|vertex| self.nodes[vertex].class);
        sort_by_key(&mut self.seats, &|vertex| row_of[vertex] as u32);
        let mut start = 0;
        while let Some(&first) = self.seats.get(start) {
            let (row, class) = (row_of[first], self.nodes[first].class);
            let same =
                |&&vertex: &&usize| row_of[vertex] == row && self.nodes[vertex].class == class;
            let seats = start..start + self.seats[start..].iter().take_while(same).count();
            let members = &self.seats[seats.clone()];
            let width =
                members.iter().fold(0.0, |width, &vertex| self.nodes[vertex].width.max(width));
            members.iter().for_each(|&vertex| self.nodes[vertex].width = width);
            if row == self.rows.len() {
                self.rows.push(Row { blocks: self.blocks.len()..0, seats: start..0 });
            }
            start = seats.end;
            self.blocks.push(Block {
                row,
                seats,
                pitch: width + NARROW_GAP,
                width,
                gap: 0.0,
                stretch: 1.0,
            });
            (self.rows[row].blocks.end, self.rows[row].seats.end) = (self.blocks.len(), start);
        }
    }

    fn gather_edges(&mut self, hasse: &Hasse) {
        let mut order = indices(hasse.covers.len());
        sort_by_key(&mut order, &|cover| self.row_of(hasse.covers[cover].lower as usize) as u32);
        for cover in order {
            let (lower, upper) =
                (hasse.covers[cover].lower as usize, hasse.covers[cover].upper as usize);
            if self.row_of(lower) < self.row_of(upper) {
                self.edges.push(Edge { lower, upper });
                self.neighbours[lower].push(upper);
                self.neighbours[upper].push(lower);
            }
        }
    }

    fn packed_width(&self, row: usize) -> f32 {
        let width = |block: &Block| match block.seats.len() {
            1 => block.pitch + PLAIN_GAP,
            members => block.pitch * members as f32 + WIDE_GAP,
        };
        self.blocks[self.rows[row].blocks.clone()].iter().map(width).sum()
    }

    /// Sets the spacing so that the diagram fills a pane.
    pub(super) fn spread(&mut self) {
        self.width =
            (0..self.rows.len()).fold(1.0, |widest, row| self.packed_width(row).max(widest));
        self.row_gap = frame::row_gap(LOOSENESS * self.width, self.rows.len());
        // Above 1 when the rows, as close as they may be, leave the diagram too tall.
        let slack = frame::ideal_width(self.row_gap, self.rows.len()) / (LOOSENESS * self.width);
        let most_nodes = self.rows.iter().fold(1, |most, row| row.seats.len().max(most));
        self.step = (STEPS.start * slack)
            .max(ROOMY_ROW / most_nodes as f32)
            .clamp(STEPS.start, STEPS.end)
            .floor();
        for row in 0..self.rows.len() {
            // A short row beside long ones is spread out, or it would be a knot of links.
            let stretch = 0.7 * (self.width * slack.max(1.0) / self.packed_width(row)).sqrt();
            let stretch = stretch.min(self.width / 500.0).clamp(1.0, MOST_STRETCH);
            for block in &mut self.blocks[self.rows[row].blocks.clone()] {
                block.spread(stretch, self.step);
            }
        }
    }

    /// Takes the spacing of the same diagram in fewer rows.
    pub(super) fn spread_like(&mut self, model: &Plan) {
        (self.width, self.step) = (model.width, model.step);
        self.row_gap = frame::row_gap(LOOSENESS * self.width, self.rows.len());
        self.widening =
            (frame::ideal_width(self.row_gap, self.rows.len()) / self.width).clamp(1.0, 1.5);
        let mut stretch = vec![1.0; self.seats.len()];
        for block in &model.blocks {
            model.seats[block.seats.clone()]
                .iter()
                .for_each(|&vertex| stretch[vertex] = block.stretch);
        }
        for block in &mut self.blocks {
            block.spread(stretch[self.seats[block.seats.start]], self.step);
        }
    }
}

impl Block {
    /// Called once, while `width` is still that of one member.
    fn spread(&mut self, stretch: f32, step: f32) {
        self.stretch = stretch;
        self.pitch = (self.pitch * stretch).max(1.4 * step).ceil();
        self.gap = match self.seats.len() {
            1 => PLAIN_GAP + (stretch - 1.0) * self.width,
            _ => self.pitch - self.width + (WIDE_GAP - NARROW_GAP).max(self.width / 3.0) * stretch,
        };
        self.width += self.pitch * (self.seats.len() - 1) as f32;
    }
}
