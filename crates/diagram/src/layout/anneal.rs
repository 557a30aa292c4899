//! Refines a draft by threshold accepting (Dueck and Scheuer): random changes, of which ever fewer
//! bad ones are kept. This is where a long edge finds room to run straight.

use super::cost::Judge;
use super::draft::Draft;
use super::effort::Effort;
use super::plan::Plan;

/// `threshold` is the most that the first changes may cost.
pub(super) fn refine(
    plan: &Plan,
    best: &mut Draft,
    threshold: f32,
    judge: &mut Judge,
    effort: &mut Effort,
) {
    let (mut current, mut trial) = (best.clone(), best.clone());
    let mut poise = judge.poise(&current, effort);
    let budget = effort.left() as f32;
    while !effort.is_spent() {
        trial.copy(&current);
        change(plan, &mut trial, effort);
        let new_poise = judge.poise(&trial, effort);
        let rise = new_poise - poise + judge.change_in_tangle(&current.x, &trial.x, effort);
        if rise <= threshold * (effort.left() as f32 / budget).powi(2) {
            trial.cost += rise;
            current.copy(&trial);
            poise = new_poise;
            if current.cost < best.cost - 0.01 {
                best.copy(&current);
            }
        }
    }
}

fn change(plan: &Plan, draft: &mut Draft, effort: &mut Effort) {
    let place = effort.roll(draft.order.len());
    let block = draft.order[place];
    let row = plan.rows[plan.blocks[block].row].blocks.clone();
    let seats = plan.blocks[block].seats.clone();
    let shift = [-1, 1, -1, 1, -1, 1, -2, 2][effort.roll(8)];
    let slide = |draft: &mut Draft, place: usize, shift: i32| {
        draft.column[draft.order[place]] += shift;
        draft.make_room(plan, place);
    };
    match effort.roll(10) {
        0 | 1 if seats.len() > 1 => {
            draft.seats.swap(
                seats.start + effort.roll(seats.len()),
                seats.start + effort.roll(seats.len()),
            );
            draft.make_room(plan, place);
        }
        2 | 3 if row.len() > 1 => {
            trade_places(plan, draft, place, row.start + effort.roll(row.len()))
        }
        4 => {
            // This row alone, or with all those above it.
            let end = if effort.roll(2) == 0 { row.end } else { draft.order.len() };
            for block in row.start..end {
                draft.column[block] += shift;
                draft.seat(plan, block, draft.column[block] as f32);
            }
        }
        5 if row.len() > 1 => {
            // A block and its mirror image together, so that symmetry survives the change.
            slide(draft, place, shift);
            slide(draft, row.start + row.end - 1 - place, -shift);
        }
        _ => slide(draft, place, shift),
    }
}

fn trade_places(plan: &Plan, draft: &mut Draft, place: usize, other: usize) {
    draft.column.swap(draft.order[place], draft.order[other]);
    draft.order.swap(place, other);
    draft.make_room(plan, other);
}
