//! One arrangement of a plan.

use super::plan::Plan;
use crate::sort::indices;

#[derive(Clone)]
pub(super) struct Draft {
    /// The blocks, row by row and from left to right.
    pub order: Vec<usize>,
    /// The vertices, block by block as in the plan, and from left to right within a block.
    pub seats: Vec<usize>,
    /// The centre of each block, in steps.
    pub column: Vec<i32>,
    /// The centre of each vertex, in pixels. It follows from the fields above.
    pub x: Vec<f32>,
    pub cost: f32,
}

impl Draft {
    pub(super) fn new(plan: &Plan) -> Draft {
        Draft {
            order: indices(plan.blocks.len()),
            seats: plan.seats.clone(),
            column: vec![0; plan.blocks.len()],
            x: vec![0.0; plan.seats.len()],
            cost: 0.0,
        }
    }

    /// Like `clone_from`, without allocating.
    pub(super) fn copy(&mut self, other: &Draft) {
        self.order.copy_from_slice(&other.order);
        self.seats.copy_from_slice(&other.seats);
        self.column.copy_from_slice(&other.column);
        self.x.copy_from_slice(&other.x);
        self.cost = other.cost;
    }

    /// The line midway between the outermost vertices, and the distance between them.
    pub(super) fn axis_and_width(&self) -> (f32, f32) {
        let (left, right) = self
            .x
            .iter()
            .fold((f32::MAX, f32::MIN), |(left, right), &x| (left.min(x), right.max(x)));
        ((left + right) / 2.0, right - left)
    }

    pub(super) fn members(&self, plan: &Plan, block: usize) -> &[usize] {
        &self.seats[plan.blocks[block].seats.clone()]
    }

    /// Spaces the members of a block about a centre given in steps.
    pub(super) fn seat(&mut self, plan: &Plan, block: usize, centre: f32) {
        let block = &plan.blocks[block];
        let first = centre * plan.step - block.pitch * (block.seats.len() - 1) as f32 / 2.0;
        for (seat, &vertex) in self.seats[block.seats.clone()].iter().enumerate() {
            self.x[vertex] = first + block.pitch * seat as f32;
        }
    }

    /// Pushes the rest of the row clear of the block at `place` in the order, and seats them all.
    pub(super) fn make_room(&mut self, plan: &Plan, place: usize) {
        let row = plan.rows[plan.blocks[self.order[place]].row].blocks.clone();
        for at in place + 1..row.end {
            let (left, right) = (self.order[at - 1], self.order[at]);
            self.column[right] =
                self.column[right].max(self.column[left] + plan.separation(left, right));
        }
        for at in (row.start..place).rev() {
            let (left, right) = (self.order[at], self.order[at + 1]);
            self.column[left] =
                self.column[left].min(self.column[right] - plan.separation(left, right));
        }
        for block in row {
            self.seat(plan, block, self.column[block] as f32);
        }
    }
}
