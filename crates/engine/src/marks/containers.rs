//! Which representatives contain each element, and so each subgroup.

use fixedbitset::FixedBitSet;
use rustc_hash::FxHashMap;

use super::conjugates::generators_of_conjugates;
use crate::budget::BATCH;
use crate::{Budget, ClassId, Element, Group, Search, Subgroup};

/// For each element, the classes whose representatives contain it. Elements with the same classes
/// form a cell, and share one set.
pub(super) struct Containers {
    cell_of: Vec<u32>,
    cells: Vec<Cell>,
}

struct Cell {
    size: u32,
    classes: FixedBitSet,
}

impl Containers {
    pub(super) async fn new(group: &Group, search: &Search, budget: &Budget) -> Self {
        let classes = FixedBitSet::with_capacity(search.class_count());
        let cells = vec![Cell { size: group.order(), classes }];
        let mut containers = Self { cell_of: vec![0; group.order() as usize], cells };
        for id in search.class_ids() {
            let k = Subgroup::generated(group, search.class(id).generators.iter().copied());
            containers.add(id, k.elements_async(budget).await, budget).await;
        }
        containers
    }

    /// Splits each cell that lies partly in a representative.
    async fn add(&mut self, id: ClassId, elements: &[Element], budget: &Budget) {
        let mut counts: FxHashMap<u32, u32> = FxHashMap::default();
        for batch in elements.chunks(BATCH) {
            for x in batch {
                *counts.entry(self.cell_of[x.index()]).or_default() += 1;
            }
            budget.spend(batch.len() as u64).await;
        }
        let mut new_cells: FxHashMap<u32, u32> = FxHashMap::default();
        for batch in elements.chunks(BATCH) {
            for x in batch {
                let old = self.cell_of[x.index()];
                self.cell_of[x.index()] =
                    *new_cells.entry(old).or_insert_with(|| self.split(old, counts[&old], id));
            }
            budget.spend(batch.len() as u64).await;
        }
    }

    /// The cell for `count` elements of the cell `old` that have one more class.
    fn split(&mut self, old: u32, count: u32, id: ClassId) -> u32 {
        let cell = &mut self.cells[old as usize];
        if count == cell.size {
            cell.classes.insert(id.index());
            return old;
        }
        cell.size -= count;
        let mut classes = cell.classes.clone();
        classes.insert(id.index());
        self.cells.push(Cell { size: count, classes });
        self.cells.len() as u32 - 1
    }

    fn of(&self, x: Element) -> &FixedBitSet {
        &self.cells[self.cell_of[x.index()] as usize].classes
    }

    /// How many subgroups in `class` each representative contains, where that is not 0.
    pub(super) async fn count_conjugates(
        &self,
        group: &Group,
        class: ClassId,
        search: &mut Search,
        budget: &Budget,
    ) -> Vec<(ClassId, u32)> {
        let mut counts = vec![0; search.class_count()];
        let mut common = FixedBitSet::new();
        let length = search.class(class).length as usize;
        let generators = generators_of_conjugates(group, search, class, budget).await;
        let rank = generators.len() / length;
        for index in 0..length {
            common.clone_from(self.of(Element::IDENTITY));
            for &x in &generators[index * rank..][..rank] {
                common.intersect_with(self.of(x));
            }
            for k in common.ones() {
                counts[k] += 1;
            }
            budget.spend(1 + counts.len() as u64 / 64).await;
        }
        budget.spend(counts.len() as u64 / 8).await;
        search.class_ids().zip(counts).filter(|&(_, count)| count > 0).collect()
    }
}
