//! Refines a draft by threshold accepting (Dueck and Scheuer): random changes, of which ever fewer
//! bad ones are kept. This is where a long edge finds room to run straight.

use super::cost::Scorer;
use super::draft::Draft;
use super::graph::BlockGraph;
use super::work::WorkLimit;
use crate::random::Xorshift;

/// `threshold` is the most that the first changes may cost.
pub(super) fn refine(
    graph: &BlockGraph,
    best: &mut Draft,
    threshold: f32,
    scorer: &mut Scorer,
    random: &mut Xorshift,
    work: &mut WorkLimit,
) {
    let mut current = best.clone();
    let mut trial = best.clone();
    let mut balance_cost = scorer.balance_cost(&current, work);
    let allowance = work.left() as f32;
    while !work.is_spent() {
        trial.copy_from(&current);
        change_at_random(graph, &mut trial, random);
        let new_balance_cost = scorer.balance_cost(&trial, work);
        let rise = new_balance_cost - balance_cost
            + scorer.change_in_edge_cost(&current.x, &trial.x, work);
        if rise <= threshold * (work.left() as f32 / allowance).powi(2) {
            trial.cost += rise;
            current.copy_from(&trial);
            balance_cost = new_balance_cost;
            if current.cost < best.cost - 0.01 {
                best.copy_from(&current);
            }
        }
    }
}

/// Swaps two conjugates or two blocks, or shifts rows or blocks sideways.
fn change_at_random(graph: &BlockGraph, draft: &mut Draft, random: &mut Xorshift) {
    let index = random.below(draft.order.len());
    let block = draft.order[index];
    let row = graph.rows[graph.blocks[block].row].blocks.clone();
    let vertices = graph.blocks[block].vertices.clone();
    let shift = [-1, 1, -1, 1, -1, 1, -2, 2][random.below(8)];
    let slide = |draft: &mut Draft, index: usize, shift: i32| {
        draft.column[draft.order[index]] += shift;
        draft.make_room(graph, index);
    };
    match random.below(10) {
        0 | 1 if vertices.len() > 1 => {
            draft.vertices.swap(
                vertices.start + random.below(vertices.len()),
                vertices.start + random.below(vertices.len()),
            );
            draft.make_room(graph, index);
        }
        2 | 3 if row.len() > 1 => {
            swap_blocks(graph, draft, index, row.start + random.below(row.len()))
        }
        4 => {
            // This row alone, or with all those above it.
            let end = if random.below(2) == 0 { row.end } else { draft.order.len() };
            for block in row.start..end {
                draft.column[block] += shift;
                draft.position_members(graph, block, draft.column[block] as f32);
            }
        }
        5 if row.len() > 1 => {
            // A block and its mirror image together, so that symmetry survives the change.
            slide(draft, index, shift);
            slide(draft, row.start + row.end - 1 - index, -shift);
        }
        _ => slide(draft, index, shift),
    }
}

fn swap_blocks(graph: &BlockGraph, draft: &mut Draft, index: usize, other: usize) {
    draft.column.swap(draft.order[index], draft.order[other]);
    draft.order.swap(index, other);
    draft.make_room(graph, other);
}
