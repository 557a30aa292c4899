//! How symmetric a draft is, in a mirror or under a half turn.

use super::draft::Draft;
use super::graph::BlockGraph;

const NO_IMAGE: usize = usize::MAX;

/// Working space, kept between calls.
pub(super) struct Symmetry {
    /// The vertices, row by row and from left to right.
    in_order: Vec<usize>,
    image: Vec<usize>,
}

impl Symmetry {
    pub(super) fn new(graph: &BlockGraph) -> Symmetry {
        Symmetry { in_order: Vec::new(), image: vec![NO_IMAGE; graph.vertices.len()] }
    }

    /// The share of edges that land on an edge, under whichever of the two motions does better.
    pub(super) fn share(&mut self, graph: &BlockGraph, draft: &Draft, axis: f32) -> f32 {
        self.in_order.clear();
        for &block in &draft.order {
            self.in_order.extend_from_slice(draft.members(graph, block));
        }
        let [mirrored, turned] =
            [false, true].map(|turned| self.edges_kept(graph, &draft.x, axis, turned) as f32);
        // The eye finds a mirror more readily.
        mirrored.max(0.97 * turned) / graph.edges.len() as f32
    }

    fn edges_kept(&mut self, graph: &BlockGraph, x: &[f32], axis: f32, turned: bool) -> usize {
        for (number, row) in graph.rows.iter().enumerate() {
            let opposite = if turned { &graph.rows[graph.rows.len() - 1 - number] } else { row };
            if opposite.vertices.len() != row.vertices.len() {
                return 0;
            }
            for (index, opposite_index) in row.vertices.clone().zip(opposite.vertices.clone().rev())
            {
                let (vertex, image) = (self.in_order[index], self.in_order[opposite_index]);
                self.image[vertex] =
                    if (x[vertex] + x[image] - 2.0 * axis).abs() < 1.0 { image } else { NO_IMAGE };
            }
        }
        let lands =
            |a: usize, b: usize| a != NO_IMAGE && b != NO_IMAGE && graph.neighbours[a].contains(&b);
        graph
            .edges
            .iter()
            .filter(|edge| lands(self.image[edge.lower], self.image[edge.upper]))
            .count()
    }
}
