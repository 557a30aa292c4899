//! Columns for a given order: each block as near the mean of its neighbours as its row allows.
//!
//! Nothing here favours left or right, so a symmetric order gives a symmetric picture.

use super::draft::Draft;
use super::effort::Effort;
use super::plan::Plan;
use crate::sort::sort_by_key;

const SWEEPS: usize = 8;

pub(super) fn balance(plan: &Plan, draft: &mut Draft, effort: &mut Effort) {
    let mut centre = vec![0.0; plan.blocks.len()];
    for sweep in 0..SWEEPS {
        plan.sweep(sweep).for_each(|row| settle(plan, draft, row, sweep == 0, &mut centre));
    }
    effort.spend(SWEEPS * (4 * plan.edges.len() + 20 * plan.blocks.len()));
    let (axis, _) = draft.axis_and_width();
    for (column, centre) in draft.column.iter_mut().zip(centre) {
        *column = (centre - axis / plan.step).round_ties_even() as i32;
    }
    for row in &plan.rows {
        draft.make_room(plan, (row.blocks.start + row.blocks.end) / 2);
    }
}

/// The draft that comes closest to putting each vertex at `x`, its place in the plan's model.
pub(super) fn follow(plan: &Plan, x: &[f32]) -> Draft {
    let mut draft = Draft::new(plan);
    let rank = |position: i32| position as u32 ^ 1 << 31;
    for (block, column) in plan.blocks.iter().zip(&mut draft.column) {
        let members = &mut draft.seats[block.seats.clone()];
        sort_by_key(members, &|vertex| rank(x[vertex] as i32));
        *column =
            (plan.widening * (x[members[0]] + x[members[members.len() - 1]]) / 2.0 / plan.step)
                .round_ties_even() as i32;
    }
    for row in &plan.rows {
        sort_by_key(&mut draft.order[row.blocks.clone()], &|block| rank(draft.column[block]));
        draft.make_room(plan, (row.blocks.start + row.blocks.end) / 2);
    }
    draft
}

/// Blocks that press against each other, and so move as one.
struct Pool {
    /// Where the members want the row to start, summed by weight.
    pull: f32,
    weight: f32,
    blocks: usize,
}

/// Minimises the squared slant of a row's edges by pooling adjacent violators. With `centred`, the
/// edges are ignored and the row is packed about the axis.
fn settle(plan: &Plan, draft: &mut Draft, row: usize, centred: bool, centre: &mut [f32]) {
    let places = plan.rows[row].blocks.clone();
    let mut pools: Vec<Pool> = Vec::with_capacity(places.len());
    let mut offset = 0.0;
    for place in places.clone() {
        let block = draft.order[place];
        if place > places.start {
            offset += plan.separation(draft.order[place - 1], block) as f32;
        }
        let (wish, weight) =
            if centred { (0.0, 1.0) } else { wish(plan, draft, block, centre[block]) };
        centre[block] = offset;
        let mut pool = Pool { pull: (wish - offset) * weight, weight, blocks: 1 };
        while let Some(last) =
            pools.pop_if(|last| last.pull / last.weight > pool.pull / pool.weight)
        {
            pool = Pool {
                pull: pool.pull + last.pull,
                weight: pool.weight + last.weight,
                blocks: pool.blocks + last.blocks,
            };
        }
        pools.push(pool);
    }
    let mut place = places.start;
    for pool in pools {
        for _ in 0..pool.blocks {
            let block = draft.order[place];
            centre[block] += pool.pull / pool.weight;
            draft.seat(plan, block, centre[block]);
            place += 1;
        }
    }
}

/// Where a block now at `centre` would rather be, in steps, and how strongly.
fn wish(plan: &Plan, draft: &Draft, block: usize, centre: f32) -> (f32, f32) {
    // A slight pull to the axis gathers the parts of a diagram that is not connected.
    let (mut pull, mut weight) = (0.0, 0.01);
    for &vertex in draft.members(plan, block) {
        for &other in &plan.neighbours[vertex] {
            let strength = 1.0 / plan.row_of(vertex).abs_diff(plan.row_of(other)) as f32;
            pull += strength * (centre + (draft.x[other] - draft.x[vertex]) / plan.step);
            weight += strength;
        }
    }
    (pull / weight, weight)
}
