//! One arrangement of a graph.

use super::graph::BlockGraph;

#[derive(Clone)]
pub(super) struct Draft {
    /// The blocks, row by row and from left to right.
    pub order: Vec<usize>,
    /// The vertices, block by block as in the graph, and from left to right within a block.
    pub vertices: Vec<usize>,
    /// The centre of each block, in steps.
    pub column: Vec<i32>,
    /// The centre of each vertex, in pixels. It follows from the fields above.
    pub x: Vec<f32>,
    pub cost: f32,
}

impl Draft {
    pub(super) fn new(graph: &BlockGraph) -> Draft {
        Draft {
            order: (0..graph.blocks.len()).collect(),
            vertices: graph.vertices.clone(),
            column: vec![0; graph.blocks.len()],
            x: vec![0.0; graph.vertices.len()],
            cost: 0.0,
        }
    }

    /// Becomes `other`, without allocating.
    pub(super) fn copy_from(&mut self, other: &Draft) {
        self.order.copy_from_slice(&other.order);
        self.vertices.copy_from_slice(&other.vertices);
        self.column.copy_from_slice(&other.column);
        self.x.copy_from_slice(&other.x);
        self.cost = other.cost;
    }

    /// The line midway between the outermost vertices, and the distance between them.
    pub(super) fn axis_and_width(&self) -> (f32, f32) {
        let (left, right) = self
            .x
            .iter()
            .fold((f32::MAX, f32::MIN), |(left, right), &x| (left.min(x), right.max(x)));
        ((left + right) / 2.0, right - left)
    }

    pub(super) fn members(&self, graph: &BlockGraph, block: usize) -> &[usize] {
        &self.vertices[graph.blocks[block].vertices.clone()]
    }

    /// Spaces the members of a block about a centre given in steps.
    pub(super) fn position_members(&mut self, graph: &BlockGraph, block: usize, centre: f32) {
        let block = &graph.blocks[block];
        let first = centre * graph.step - block.pitch * (block.vertices.len() - 1) as f32 / 2.0;
        for (index, &vertex) in self.vertices[block.vertices.clone()].iter().enumerate() {
            self.x[vertex] = first + block.pitch * index as f32;
        }
    }

    /// Pushes the rest of the row clear of the block at `index` in the order, and updates `x`.
    pub(super) fn make_room(&mut self, graph: &BlockGraph, index: usize) {
        let row = graph.rows[graph.blocks[self.order[index]].row].blocks.clone();
        for at in index + 1..row.end {
            let (left, right) = (self.order[at - 1], self.order[at]);
            self.column[right] =
                self.column[right].max(self.column[left] + graph.separation(left, right));
        }
        for at in (row.start..index).rev() {
            let (left, right) = (self.order[at], self.order[at + 1]);
            self.column[left] =
                self.column[left].min(self.column[right] - graph.separation(left, right));
        }
        for block in row {
            self.position_members(graph, block, self.column[block] as f32);
        }
    }
}
