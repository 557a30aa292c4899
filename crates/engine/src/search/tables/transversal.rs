//! Left transversals of normalisers, which number the subgroups in a class.

use std::collections::VecDeque;
use std::sync::Arc;

use fixedbitset::FixedBitSet;

use crate::Element;
use crate::arithmetic::{Arithmetic, SubgroupChain};
use crate::budget::{BATCH, Budget, batches};
use crate::search::classes::{ClassId, Classes};

const MAX_KEPT_TRANSVERSALS: usize = 512;
const MAX_KEPT_ELEMENTS: usize = 1 << 23;

/// The left cosets of a normaliser N.
struct Transversal {
    /// The least element of each, ascending.
    least_elements: Vec<Element>,
    /// The transversals of the levels of N's stabiliser chain.
    levels: Vec<Vec<Element>>,
}

impl Transversal {
    async fn new(
        arithmetic: &Arc<dyn Arithmetic>,
        normaliser: &[Element],
        budget: &Budget,
    ) -> Self {
        let chain = SubgroupChain::new(arithmetic, normaliser);
        let elements = chain.elements(budget).await;
        let order = arithmetic.order() as usize;
        let least_elements =
            left_transversal(&**arithmetic, &elements, order, Element::from_index, budget).await;
        let levels = chain.branches().into_iter().map(|branch| branch.transversal).collect();
        Self { least_elements, levels }
    }

    /// The position of the coset gN.
    fn position(&self, arithmetic: &dyn Arithmetic, mut g: Element) -> u32 {
        // Each level decides one digit of an element's index, and leaves the higher digits alone.
        // So the least element of gN is found by taking the least product at each level in turn.
        let mut products = Vec::new();
        for level in self.levels.iter().filter(|level| level.len() > 1) {
            level.clone_into(&mut products);
            arithmetic.translate(g, &mut products);
            g = products.iter().copied().fold(g, Element::min);
        }
        self.least_elements.partition_point(|&t| t < g) as u32
    }

    fn stored_elements(&self) -> usize {
        self.least_elements.len() + self.levels.iter().map(Vec::len).sum::<usize>()
    }
}

/// The transversals made lately, newest first.
#[derive(Default)]
pub(in crate::search) struct Transversals {
    recent: VecDeque<(ClassId, Transversal)>,
    stored_elements: usize,
}

impl Transversals {
    /// Conjugates the representative of a class to the member with this index.
    pub(in crate::search) async fn conjugator(
        &mut self,
        arithmetic: &Arc<dyn Arithmetic>,
        classes: &Classes,
        id: ClassId,
        index: u32,
        budget: &Budget,
    ) -> Element {
        self.get(arithmetic, classes, id, budget).await.least_elements[index as usize]
    }

    /// The index of the member that `g` conjugates the representative to.
    pub(in crate::search) async fn index(
        &mut self,
        arithmetic: &Arc<dyn Arithmetic>,
        classes: &Classes,
        id: ClassId,
        g: Element,
        budget: &Budget,
    ) -> u32 {
        self.get(arithmetic, classes, id, budget).await.position(&**arithmetic, g)
    }

    async fn get(
        &mut self,
        arithmetic: &Arc<dyn Arithmetic>,
        classes: &Classes,
        id: ClassId,
        budget: &Budget,
    ) -> &Transversal {
        if let Some(position) = self.recent.iter().position(|(known, _)| *known == id) {
            return &self.recent[position].1;
        }
        let transversal = Transversal::new(arithmetic, classes.normaliser(id), budget).await;
        while self.recent.len() >= MAX_KEPT_TRANSVERSALS || self.stored_elements > MAX_KEPT_ELEMENTS
        {
            let Some((_, oldest)) = self.recent.pop_back() else { break };
            self.stored_elements -= oldest.stored_elements();
        }
        self.stored_elements += transversal.stored_elements();
        self.recent.push_front((id, transversal));
        &self.recent[0].1
    }
}

/// The first element of each left coset of H in K, where `element_of_k` lists K by position.
pub(super) async fn left_transversal(
    arithmetic: &dyn Arithmetic,
    h: &[Element],
    order_of_k: usize,
    element_of_k: impl Fn(usize) -> Element,
    budget: &Budget,
) -> Vec<Element> {
    let index = order_of_k / h.len();
    let mut seen = FixedBitSet::with_capacity(arithmetic.order() as usize);
    let mut transversal = Vec::with_capacity(index);
    let mut products = Vec::new();
    for positions in batches(0..order_of_k) {
        budget.spend(positions.len() as u64).await;
        let mut elements = positions.map(&element_of_k);
        while let Some(g) = elements.find(|g| !seen.contains(g.index())) {
            transversal.push(g);
            if transversal.len() == index {
                return transversal;
            }
            for batch in h.chunks(BATCH) {
                batch.clone_into(&mut products);
                arithmetic.translate(g, &mut products);
                for x in &products {
                    seen.insert(x.index());
                }
                budget.checkpoint().await;
            }
        }
    }
    transversal
}
