//! Takes links round the nodes in their way.
//!
//! A link that skips rows is given a gap in each, and is then pulled taut through those gaps. One
//! that already misses every node stays straight.

use super::frame::Layers;
use crate::curve::{ROUNDING, corners, x_at};
use crate::figure::NODE_HEIGHT;
use crate::sort::{indices, sort_by_key};
use crate::{Figure, Node, Point};

/// The least distance from a route to a node: room to round a bend, and a little air.
pub(super) const CLEARANCE: f32 = ROUNDING + 2.0;
/// Links that bend round the same node take lanes this far apart, as far as there is room.
const LANE_WIDTH: f32 = 4.0;
const LANES: u32 = 5;

/// The free space between two neighbours in a row, or beyond its end.
struct Gap {
    left: f32,
    right: f32,
    /// Links that have bent here.
    traffic: u32,
}

struct Row {
    y: f32,
    gaps: Vec<Gap>,
}

/// The top or bottom of a gap, through which a link must pass.
struct Gate {
    row: usize,
    gap: usize,
    y: f32,
    /// Where the link bends, if it does.
    bend: Option<f32>,
}

pub(super) fn route(figure: &mut Figure, layers: &Layers) {
    let mut rows = find_gaps(&figure.nodes, layers);
    for link in &mut figure.links {
        let (lower, upper) = (link.lower as usize, link.upper as usize);
        let between = layers.row_of[lower] + 1..layers.row_of[upper];
        if between.is_empty() {
            continue;
        }
        let (lower, upper) = (&figure.nodes[lower], &figure.nodes[upper]);
        let ends = corners(lower, &[], upper);
        let mut gates = choose_gates(&rows, between, ends[0], ends[1]);
        // A new bend moves the link's ends a little, so go on until a pass adds none.
        while add_bends(&rows, &mut gates, &corners(lower, &link.bends, upper)) {
            link.bends.clear();
            link.bends
                .extend(gates.iter().filter_map(|gate| Some(Point { x: gate.bend?, y: gate.y })));
        }
        for pair in gates.chunks(2) {
            rows[pair[0].row].gaps[pair[0].gap].traffic +=
                u32::from(pair[0].bend.or(pair[1].bend).is_some());
        }
    }
}

fn find_gaps(nodes: &[Node], layers: &Layers) -> Vec<Row> {
    let open = |left: f32| Gap { left, right: f32::INFINITY, traffic: 0 };
    let mut rows: Vec<Row> = layers
        .layer_of_row
        .iter()
        .map(|_| Row { y: 0.0, gaps: vec![open(f32::NEG_INFINITY)] })
        .collect();
    let mut from_left = indices(nodes.len());
    sort_by_key(&mut from_left, &|node| nodes[node].centre.x as u32);
    for index in from_left {
        let (node, row) = (&nodes[index], &mut rows[layers.row_of[index]]);
        let reach = node.width / 2.0 + CLEARANCE;
        let last = row.gaps.len() - 1;
        row.gaps[last].right = node.centre.x - reach;
        row.gaps.push(open(node.centre.x + reach));
        row.y = node.centre.y;
    }
    rows
}

/// In each row, the gap nearest to the line that heads for the upper end.
fn choose_gates(
    rows: &[Row],
    between: std::ops::Range<usize>,
    mut from: Point,
    to: Point,
) -> Vec<Gate> {
    let mut gates = Vec::with_capacity(2 * between.len());
    for row in between {
        let Row { y, ref gaps } = rows[row];
        let x = x_at(from, to, y);
        let next = gaps.partition_point(|gap| gap.right < x);
        let gap = if next > 0 && x - gaps[next - 1].right < gaps[next].left - x {
            next - 1
        } else {
            next
        };
        from = Point { x: x.max(gaps[gap].left).min(gaps[gap].right), y };
        for side in [1.0, -1.0] {
            gates.push(Gate {
                row,
                gap,
                y: y + side * (NODE_HEIGHT / 2.0 + CLEARANCE),
                bend: None,
            });
        }
    }
    gates
}

/// Bends each leg of the route at the gate that it misses by most. Returns whether any did.
fn add_bends(rows: &[Row], gates: &mut [Gate], corners: &[Point]) -> bool {
    let mut added = false;
    for (leg, gates) in corners.windows(2).zip(gates.split_mut(|gate| gate.bend.is_some())) {
        let (mut worst, mut miss) = (None, 0.1);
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
