//! Brings one row within a given width, and keeps its order.

use super::graph::{NARROW_GAP, WIDE_GAP};
use super::isotonic::nearest_increasing;
use crate::hasse::Hasse;
use crate::scene::Shape;

/// The least width of a row of shapes with these widths.
pub(super) fn packed_width(widths: impl Iterator<Item = f32>) -> f32 {
    widths.map(|width| width + NARROW_GAP).sum::<f32>() - NARROW_GAP
}

/// Moves the shapes of `row`, which is in order from the left, as little as keeps them apart and
/// within `room` about the centre line.
pub(super) fn squeeze(hasse: &Hasse, shapes: &mut [Shape], row: &[usize], room: f32) {
    let are_conjugate = |at: usize| {
        let class = |at: usize| row.get(at).map(|&vertex| hasse.vertices[vertex].class);
        class(at) == class(at + 1)
    };
    // Beyond the least gap: conjugates keep their spacing, and blocks stand apart.
    let wanted_extra = |at: usize| {
        let (left, right) = (&shapes[row[at]], &shapes[row[at + 1]]);
        if are_conjugate(at) {
            let gap = right.centre.x - left.centre.x - (left.width + right.width) / 2.0;
            (gap - NARROW_GAP).max(0.0)
        } else if are_conjugate(at + 1) || at > 0 && are_conjugate(at - 1) {
            WIDE_GAP - NARROW_GAP
        } else {
            4.0
        }
    };
    let extras: Vec<f32> = (0..row.len() - 1).map(wanted_extra).collect();
    let spare = room - packed_width(row.iter().map(|&vertex| shapes[vertex].width));
    let share = (spare / extras.iter().sum::<f32>().max(1.0)).clamp(0.0, 1.0);

    // Each centre, when the row is as tight as it may be and starts at 0.
    let mut offsets = Vec::with_capacity(row.len());
    let mut end = 0.0;
    for (at, &vertex) in row.iter().enumerate() {
        if at > 0 {
            end += NARROW_GAP + share * extras[at - 1];
        }
        offsets.push(end + shapes[vertex].width / 2.0);
        end += shapes[vertex].width;
    }
    let start_wanted = |(&vertex, offset): (&usize, &f32)| (shapes[vertex].centre.x - offset, 1.0);
    let starts =
        nearest_increasing(&row.iter().zip(&offsets).map(start_wanted).collect::<Vec<_>>());
    for ((&vertex, offset), start) in row.iter().zip(offsets).zip(starts) {
        shapes[vertex].centre.x = offset + start.min(room / 2.0 - end).max(-room / 2.0);
    }
}

/// Deals a row into two of nearly equal width, each still in order.
pub(super) fn stagger(shapes: &[Shape], row: &[usize]) -> [Vec<usize>; 2] {
    let mut halves = [Vec::new(), Vec::new()];
    let mut widths = [0.0, 0.0];
    for &vertex in row {
        let shorter = usize::from(widths[1] < widths[0]);
        halves[shorter].push(vertex);
        widths[shorter] += shapes[vertex].width + NARROW_GAP;
    }
    halves
}
