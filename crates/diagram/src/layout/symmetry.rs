//! How symmetric a draft is, in a mirror or under a half turn.

use super::draft::Draft;
use super::plan::Plan;

const NO_IMAGE: usize = usize::MAX;

/// Working space, kept between calls.
pub(super) struct Symmetry {
    /// The vertices, row by row and from left to right.
    reading: Vec<usize>,
    image: Vec<usize>,
}

impl Symmetry {
    pub(super) fn new(plan: &Plan) -> Symmetry {
        Symmetry { reading: Vec::new(), image: vec![NO_IMAGE; plan.seats.len()] }
    }

    /// The share of edges that land on an edge, under whichever of the two motions does better.
    pub(super) fn share(&mut self, plan: &Plan, draft: &Draft, axis: f32) -> f32 {
        self.reading.clear();
        for &block in &draft.order {
            self.reading.extend_from_slice(draft.members(plan, block));
        }
        let [mirrored, turned] =
            [false, true].map(|turned| self.edges_kept(plan, &draft.x, axis, turned) as f32);
        // The eye finds a mirror more readily.
        mirrored.max(0.97 * turned) / plan.edges.len() as f32
    }

    fn edges_kept(&mut self, plan: &Plan, x: &[f32], axis: f32, turned: bool) -> usize {
        for (at, row) in plan.rows.iter().enumerate() {
            let opposite = if turned { &plan.rows[plan.rows.len() - 1 - at] } else { row };
            if opposite.seats.len() != row.seats.len() {
                return 0;
            }
            for (seat, opposite_seat) in row.seats.clone().zip(opposite.seats.clone().rev()) {
                let (vertex, image) = (self.reading[seat], self.reading[opposite_seat]);
                self.image[vertex] =
                    if (x[vertex] + x[image] - 2.0 * axis).abs() < 1.0 { image } else { NO_IMAGE };
            }
        }
        let lands =
            |a: usize, b: usize| a != NO_IMAGE && b != NO_IMAGE && plan.neighbours[a].contains(&b);
        plan.edges
            .iter()
            .filter(|edge| lands(self.image[edge.lower], self.image[edge.upper]))
            .count()
    }
}
