//! The order within each row: a shuffle, then barycentres (Sugiyama, Tagawa and Toda), then sifting
//! (Matuszewski, Schönfeld and Molitor).
//!
//! Unlike in those methods, conjugates move as a block and then among themselves, and a long edge
//! gets no dummy vertices, since it is to be drawn straight.

use super::draft::Draft;
use super::effort::Effort;
use super::plan::Plan;
use crate::sort::sort_by_key;

const BARYCENTRE_SWEEPS: usize = 6;
const MOST_SIFTING_SWEEPS: usize = 24;

pub(super) fn reduce_crossings(plan: &Plan, draft: &mut Draft, effort: &mut Effort) {
    let scale = 2 * plan.rows.iter().fold(0, |most, row| row.seats.len().max(most));
    let mut sorter = Sorter { plan, draft, effort, scale, spot: vec![0; plan.seats.len()] };
    plan.sweep(0).for_each(|row| sorter.shuffle(row));
    let first = sorter.effort.roll(2);
    for pass in first..BARYCENTRE_SWEEPS {
        plan.sweep(pass).for_each(|row| sorter.sort_by_barycentre(row, pass % 2 == 1));
    }
    for pass in 0..MOST_SIFTING_SWEEPS {
        if plan.sweep(pass).map(|row| sorter.sift_row(row)).sum::<i64>() == 0 {
            break;
        }
    }
}

struct Sorter<'a> {
    plan: &'a Plan,
    draft: &'a mut Draft,
    effort: &'a mut Effort,
    /// Every row is spread over `0..scale`, so that spots in different rows can be compared.
    scale: usize,
    spot: Vec<usize>,
}

impl Sorter<'_> {
    fn update_spots(&mut self, row: usize) {
        let row = &self.plan.rows[row];
        let mut rank = 0;
        for &block in &self.draft.order[row.blocks.clone()] {
            for &vertex in self.draft.members(self.plan, block) {
                self.spot[vertex] =
                    ((2 * rank + 1) * (self.scale as u64 / 2) / row.seats.len() as u64) as usize;
                rank += 1;
            }
        }
    }

    fn shuffle(&mut self, row: usize) {
        let blocks = self.plan.rows[row].blocks.clone();
        shuffle(&mut self.draft.order[blocks.clone()], self.effort);
        for block in &self.plan.blocks[blocks] {
            shuffle(&mut self.draft.seats[block.seats.clone()], self.effort);
        }
        self.update_spots(row);
    }

    /// Sorts a row by the mean spot of its neighbours on one side.
    fn sort_by_barycentre(&mut self, row: usize, from_above: bool) {
        let (plan, spot) = (self.plan, &self.spot);
        let barycentre = |vertices: &[usize]| {
            // A trace of the present spot settles ties, and places a vertex with no neighbours.
            let (mut sum, mut weight) = (spot[vertices[0]] as f32 / 64.0, 1.0 / 64.0);
            for &other in vertices.iter().flat_map(|&vertex| &plan.neighbours[vertex]) {
                if (plan.row_of(other) > row) == from_above {
                    sum += spot[other] as f32;
                    weight += 1.0;
                }
            }
            // Floats that are not negative sort as their bits do.
            (sum / weight).to_bits()
        };
        let blocks = plan.rows[row].blocks.clone();
        let Draft { order, seats, .. } = self.draft;
        sort_by_key(&mut order[blocks.clone()], &|block| {
            barycentre(&seats[plan.blocks[block].seats.clone()])
        });
        for block in plan.blocks[blocks].iter().filter(|block| block.seats.len() > 1) {
            sort_by_key(&mut seats[block.seats.clone()], &|vertex| barycentre(&[vertex]));
        }
        self.effort.spend(40 * plan.rows[row].seats.len());
        self.update_spots(row);
    }

    /// Sifts the blocks of a row, then the members of each. Returns the crossings saved.
    fn sift_row(&mut self, row: usize) -> i64 {
        let plan = self.plan;
        let blocks = plan.rows[row].blocks.clone();
        let ends = self
            .far_ends(&self.draft.order[blocks.clone()], &|block| self.draft.members(plan, *block));
        let mut saved = sift(&mut self.draft.order[blocks.clone()], ends, self.scale, self.effort);
        for block in plan.blocks[blocks].iter().filter(|block| block.seats.len() > 1) {
            let ends = self.far_ends(&self.draft.seats[block.seats.clone()], &std::slice::from_ref);
            saved +=
                sift(&mut self.draft.seats[block.seats.clone()], ends, self.scale, self.effort);
        }
        self.update_spots(row);
        saved
    }

    /// For each item, the spots where its edges end. Those above are offset by the scale.
    fn far_ends<'a>(
        &self,
        items: &'a [usize],
        vertices: &dyn Fn(&'a usize) -> &'a [usize],
    ) -> Vec<Vec<usize>> {
        let mut all = Vec::with_capacity(items.len());
        for item in items {
            let mut ends = Vec::with_capacity(16);
            for &vertex in vertices(item) {
                for &other in &self.plan.neighbours[vertex] {
                    let above = self.plan.row_of(other) > self.plan.row_of(vertex);
                    ends.push(self.spot[other] + if above { self.scale } else { 0 });
                }
            }
            all.push(ends);
        }
        all
    }
}

fn shuffle(items: &mut [usize], effort: &mut Effort) {
    for at in 1..items.len() {
        items.swap(at, effort.roll(at + 1));
    }
}

/// Moves each item in turn to the place where its edges cross fewest. Returns the crossings saved.
fn sift(items: &mut [usize], mut ends: Vec<Vec<usize>>, scale: usize, effort: &mut Effort) -> i64 {
    let mut saved = 0;
    let mut toll = vec![0; 2 * scale];
    let work = 3 * scale + ends.iter().map(|ends| ends.len() + 2).sum::<usize>();
    let queue = items.to_vec();
    for item in queue {
        if effort.is_spent() {
            break;
        }
        effort.spend(work);
        let from = items.iter().position(|&other| other == item).unwrap_or(0);
        fill_tolls(&mut toll, &ends[from]);
        let (mut crossings, mut present, mut best) = (0, 0, (0, 0));
        for (passed, other) in (0..items.len()).filter(|&other| other != from).enumerate() {
            crossings += ends[other].iter().map(|&end| i64::from(toll[end])).sum::<i64>();
            if passed + 1 == from {
                present = crossings;
            }
            // Ties move the item too, which lets the order drift off a plateau.
            if crossings < best.0 || crossings == best.0 && best.1 == from {
                best = (crossings, passed + 1);
            }
        }
        saved += present - best.0;
        let mut at = from;
        while at != best.1 {
            let next = if at < best.1 { at + 1 } else { at - 1 };
            items.swap(at, next);
            ends.swap(at, next);
            at = next;
        }
    }
    saved
}

/// For each spot, the crossings that an item with these `ends` gains when it passes, from left to
/// right, an edge to that spot.
fn fill_tolls(toll: &mut [i32], ends: &[usize]) {
    toll.fill(0);
    ends.iter().for_each(|&end| toll[end] += 1);
    let (below, above) = toll.split_at_mut(toll.len() / 2);
    for side in [below, above] {
        let mut balance = -side.iter().sum::<i32>();
        for spot in side {
            let here = *spot;
            *spot = balance + here;
            balance += 2 * here;
        }
    }
}
