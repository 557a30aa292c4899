//! The classes of a complete search by order, with what rules out an inclusion quickly.

use std::rc::Rc;

use super::classes::{Class, ClassId};
use crate::factorise;

/// The classes of one order, each with its signature (see `Backend::signature`).
#[derive(Clone)]
pub(super) struct Layer {
    pub order: u32,
    pub classes: Vec<(ClassId, u64)>,
    pub non_normal: Vec<(ClassId, u64)>,
}

/// Filled one class at a time, so that no work is lost if the query that needs it is dropped.
#[derive(Default)]
pub(super) struct Layers {
    pub largest_first: Rc<Vec<Layer>>,
    /// The signature of each class added so far.
    pub signatures: Vec<u64>,
}

impl Layers {
    /// Adds the next class.
    pub(super) fn push(&mut self, class: Class, signature: u64) {
        let entry = (ClassId(self.signatures.len() as u32), signature);
        self.signatures.push(signature);
        let layers = Rc::make_mut(&mut self.largest_first);
        let position = layers.partition_point(|layer| layer.order > class.order);
        if layers.get(position).is_none_or(|layer| layer.order != class.order) {
            let layer = Layer { order: class.order, classes: Vec::new(), non_normal: Vec::new() };
            layers.insert(position, layer);
        }
        layers[position].classes.push(entry);
        if class.length > 1 {
            layers[position].non_normal.push(entry);
        }
    }
}

/// Whether a subgroup with signature `smaller` could be conjugate into one with signature `larger`.
pub(super) fn could_lie_in(smaller: u64, larger: u64) -> bool {
    smaller & !larger == 0
}

/// Whether a maximal subgroup of a group of `order` could have order `smaller`.
pub(super) fn could_be_maximal(smaller: u32, order: u32, solvable: bool) -> bool {
    // In a solvable group the index is a prime power (Galois).
    smaller < order
        && order.is_multiple_of(smaller)
        && (!solvable || factorise(order / smaller).len() == 1)
}
