//! Columns for a given order: each block as near the mean of its neighbours as its row allows.
//!
//! Nothing here favours left or right, so a symmetric order gives a symmetric picture.

use super::draft::Draft;
use super::graph::BlockGraph;
use super::isotonic::nearest_increasing;
use super::work::WorkLimit;

const SWEEPS: usize = 8;

pub(super) fn balance(graph: &BlockGraph, draft: &mut Draft, work: &mut WorkLimit) {
    let mut centre = vec![0.0; graph.blocks.len()];
    for sweep in 0..SWEEPS {
        for row in graph.sweep(sweep) {
            place_row(graph, draft, row, sweep == 0, &mut centre);
        }
    }
    work.spend(SWEEPS * (4 * graph.edges.len() + 20 * graph.blocks.len()));
    let (axis, _) = draft.axis_and_width();
    for (column, centre) in draft.column.iter_mut().zip(centre) {
        *column = (centre - axis / graph.step).round_ties_even() as i32;
    }
    for row in &graph.rows {
        draft.make_room(graph, (row.blocks.start + row.blocks.end) / 2);
    }
}

/// The draft that comes closest to putting each vertex at `x`, its position in the compact copy.
pub(super) fn follow(graph: &BlockGraph, x: &[f32]) -> Draft {
    let mut draft = Draft::new(graph);
    for (block, column) in graph.blocks.iter().zip(&mut draft.column) {
        let members = &mut draft.vertices[block.vertices.clone()];
        members.sort_by_key(|&vertex| x[vertex] as i32);
        let centre = graph.widening * (x[members[0]] + x[members[members.len() - 1]]) / 2.0;
        *column = (centre / graph.step).round_ties_even() as i32;
    }
    for row in &graph.rows {
        draft.order[row.blocks.clone()].sort_by_key(|&block| draft.column[block]);
        draft.make_room(graph, (row.blocks.start + row.blocks.end) / 2);
    }
    draft
}

/// Minimises the squared slant of a row's edges. With `centred`, the edges are ignored and the row
/// is packed about the axis.
fn place_row(graph: &BlockGraph, draft: &mut Draft, row: usize, centred: bool, centre: &mut [f32]) {
    let indices = graph.rows[row].blocks.clone();
    let mut pulls = Vec::with_capacity(indices.len());
    let mut offset = 0.0;
    for index in indices.clone() {
        let block = draft.order[index];
        if index > indices.start {
            offset += graph.separation(draft.order[index - 1], block) as f32;
        }
        let (target, weight) =
            if centred { (0.0, 1.0) } else { target(graph, draft, block, centre[block]) };
        centre[block] = offset;
        pulls.push((target - offset, weight));
    }
    for (index, shift) in indices.zip(nearest_increasing(&pulls)) {
        let block = draft.order[index];
        centre[block] += shift;
        draft.position_members(graph, block, centre[block]);
    }
}

/// Where its edges pull a block that is now at `centre`, in steps, and how strongly.
fn target(graph: &BlockGraph, draft: &Draft, block: usize, centre: f32) -> (f32, f32) {
    // A slight pull to the axis gathers the parts of a diagram that is not connected.
    let (mut pull, mut weight) = (0.0, 0.01);
    for &vertex in draft.members(graph, block) {
        for &other in &graph.neighbours[vertex] {
            let strength = 1.0 / graph.row_of(vertex).abs_diff(graph.row_of(other)) as f32;
            pull += strength * (centre + (draft.x[other] - draft.x[vertex]) / graph.step);
            weight += strength;
        }
    }
    (pull / weight, weight)
}
