//! Which row each vertex is in.

use crate::hasse::Hasse;

/// The layers that are in use, numbered as rows from the bottom.
pub(super) struct Layers {
    pub row_of: Vec<usize>,
    /// A layer that is staggered has two rows.
    pub layer_of_row: Vec<u32>,
}

impl Layers {
    pub(super) fn of(hasse: &Hasse) -> Layers {
        Layers::new(hasse.vertices.iter().map(|vertex| vertex.layer).collect())
    }

    /// From the layer of each vertex.
    pub(super) fn new(layers: Vec<u32>) -> Layers {
        let mut layer_of_row = layers.clone();
        layer_of_row.sort_unstable();
        layer_of_row.dedup();
        let row = |layer: u32| layer_of_row.partition_point(|&lower| lower < layer);
        Layers { row_of: layers.into_iter().map(row).collect(), layer_of_row }
    }
}
