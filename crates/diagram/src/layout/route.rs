//! Takes edges round the nodes in their way.
//!
//! An edge that skips rows is given a gap in each, and is then pulled taut through those gaps. One
//! that already misses every node stays straight.

use std::ops::Range;

use super::layers::Layers;
use crate::curve::ROUNDING;
use crate::geometry::{Point, x_at};
use crate::scene::{Scene, Shape};

/// The least distance from a route to a node: room to round a bend, and a little air.
pub(super) const CLEARANCE: f32 = ROUNDING + 2.0;
/// Edges that bend round the same node take lanes this far apart, as far as there is room.
const LANE_WIDTH: f32 = 4.0;
const LANES: u32 = 5;

/// The free space between two neighbours in a row, or beyond its end.
struct Gap {
    left: f32,
    right: f32,
    /// Edges that have bent here.
    traffic: u32,
}

struct RowGaps {
    y: f32,
    height: f32,
    gaps: Vec<Gap>,
}

/// The top or bottom of a gap, through which an edge must pass.
struct Gate {
    row: usize,
    gap: usize,
    y: f32,
    /// Where the edge bends, if it does.
    bend: Option<f32>,
}

pub(super) fn route(scene: &mut Scene, layers: &Layers) {
    let mut rows = find_gaps(&scene.shapes, layers);
    for index in 0..scene.paths.len() {
        let Some((lower, upper)) = scene.paths[index].ends else { continue };
        let between = layers.row_of[lower] + 1..layers.row_of[upper];
        if between.is_empty() {
            continue;
        }
        let ends = scene.corners(&scene.paths[index]);
        let mut gates = choose_gates(&rows, between, ends[0], ends[1]);
        // A new bend moves the edge's ends a little, so go on until a pass adds none.
        while add_bends(&rows, &mut gates, &scene.corners(&scene.paths[index])) {
            // The outer lanes may not fit in a narrow margin.
            let inside = |x: f32| x.min(scene.width - 2.0).max(2.0);
            let bend = |gate: &Gate| Some(Point { x: inside(gate.bend?), y: gate.y });
            scene.paths[index].points = gates.iter().filter_map(bend).collect();
        }
        for pair in gates.chunks(2) {
            if pair.iter().any(|gate| gate.bend.is_some()) {
                rows[pair[0].row].gaps[pair[0].gap].traffic += 1;
            }
        }
    }
}

fn find_gaps(shapes: &[Shape], layers: &Layers) -> Vec<RowGaps> {
    let open = |left: f32| Gap { left, right: f32::INFINITY, traffic: 0 };
    let empty_row = |_| RowGaps { y: 0.0, height: 0.0, gaps: vec![open(f32::NEG_INFINITY)] };
    let mut rows: Vec<RowGaps> = layers.layer_of_row.iter().map(empty_row).collect();
    let mut from_left: Vec<(&Shape, &usize)> = shapes.iter().zip(&layers.row_of).collect();
    from_left.sort_by(|(a, _), (b, _)| a.centre.x.total_cmp(&b.centre.x));
    for (shape, &row) in from_left {
        let row = &mut rows[row];
        let reach = shape.width / 2.0 + CLEARANCE;
        let last = row.gaps.len() - 1;
        row.gaps[last].right = shape.centre.x - reach;
        row.gaps.push(open(shape.centre.x + reach));
        row.y = shape.centre.y;
        row.height = shape.height;
    }
    rows
}

/// In each row, the gap nearest to the line that heads for the upper end.
fn choose_gates(rows: &[RowGaps], between: Range<usize>, mut from: Point, to: Point) -> Vec<Gate> {
    let mut gates = Vec::with_capacity(2 * between.len());
    for row in between {
        let RowGaps { y, height, ref gaps } = rows[row];
        let x = x_at(from, to, y);
        let next = gaps.partition_point(|gap| gap.right < x);
        let gap = if next > 0 && x - gaps[next - 1].right < gaps[next].left - x {
            next - 1
        } else {
            next
        };
        from = Point { x: x.max(gaps[gap].left).min(gaps[gap].right), y };
        for side in [1.0, -1.0] {
            gates.push(Gate { row, gap, y: y + side * (height / 2.0 + CLEARANCE), bend: None });
        }
    }
    gates
}

/// Bends each leg of the route at the gate that it misses by most. Returns whether any did.
fn add_bends(rows: &[RowGaps], gates: &mut [Gate], corners: &[Point]) -> bool {
    let mut added = false;
    for (leg, gates) in corners.windows(2).zip(gates.split_mut(|gate| gate.bend.is_some())) {
        let mut worst = None;
        let mut miss = 0.1;
        for gate in gates {
            let (gap, x) = (&rows[gate.row].gaps[gate.gap], x_at(leg[0], leg[1], gate.y));
            if (gap.left - x).max(x - gap.right) > miss {
                miss = (gap.left - x).max(x - gap.right);
                let lane = (LANE_WIDTH * (1 + gap.traffic % LANES) as f32)
                    .min((gap.right - gap.left) / 2.0);
                worst = Some((gate, if x < gap.left { gap.left + lane } else { gap.right - lane }));
            }
        }
        if let Some((gate, x)) = worst {
            gate.bend = Some(x);
            added = true;
        }
    }
    added
}
