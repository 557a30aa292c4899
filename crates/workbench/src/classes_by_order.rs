//! The classes found, grouped by order, with running totals so that a million of them are
//! counted quickly.

use std::collections::BTreeMap;

use subgroup_engine::{ClassId, Search};

use crate::counts::OrderCount;
use crate::plan::Restriction;

/// What can be asked about a class without waiting for the search, which may be in use.
#[derive(Clone, Copy)]
pub(crate) struct ClassInfo {
    pub order: u32,
    pub length: u32,
    /// The class that the search extended to find this one.
    pub parent: Option<ClassId>,
}

/// Classes in order of discovery, each with the number of subgroups up to and including it.
type RunningTotals = [(ClassId, u64)];

#[derive(Default)]
struct ClassesOfOrder {
    all: Vec<(ClassId, u64)>,
    normal: Vec<(ClassId, u64)>,
}

#[derive(Default)]
pub(crate) struct ClassesByOrder {
    classes: Vec<ClassInfo>,
    orders: BTreeMap<u32, ClassesOfOrder>,
}

fn total(classes: &RunningTotals) -> u64 {
    classes.last().map_or(0, |&(_, total)| total)
}

fn found_before(classes: &RunningTotals, limit: u32) -> &RunningTotals {
    &classes[..classes.partition_point(|(id, _)| id.0 < limit)]
}

impl ClassesByOrder {
    /// Adds the classes that `search` has found since the last call.
    pub(crate) fn update(&mut self, search: &Search) {
        for id in (self.len()..search.class_count() as u32).map(ClassId) {
            let class = search.class(id);
            let (order, length) = (class.order, class.length);
            self.classes.push(ClassInfo { order, length, parent: class.parent });
            let ClassesOfOrder { all, normal } = self.orders.entry(order).or_default();
            all.push((id, total(all) + u64::from(length)));
            if length == 1 {
                normal.push((id, total(normal) + 1));
            }
        }
    }

    pub(crate) fn len(&self) -> u32 {
        self.classes.len() as u32
    }

    pub(crate) fn get(&self, class: ClassId) -> ClassInfo {
        self.classes[class.index()]
    }

    /// The counts among the first `limit` classes found.
    pub(crate) fn counts(&self, limit: u32) -> Vec<OrderCount> {
        let count = |(&order, classes): (&u32, &ClassesOfOrder)| {
            let all = found_before(&classes.all, limit);
            let normal = found_before(&classes.normal, limit).len() as u32;
            OrderCount { order, subgroups: total(all), classes: all.len() as u32, normal }
        };
        self.orders.iter().map(count).filter(|count| count.classes > 0).collect()
    }

    /// The subgroups that `restriction` allows, among the first `limit` classes found.
    pub(crate) fn subgroups(&self, restriction: Restriction, limit: u32) -> SubgroupsByOrder<'_> {
        let mut orders = Vec::new();
        for (&order, classes) in &self.orders {
            if restriction.allows(order, true) {
                let classes = if restriction.normal_only { &classes.normal } else { &classes.all };
                orders.push(found_before(classes, limit));
            }
        }
        SubgroupsByOrder(orders)
    }
}

/// Subgroups by ascending order, conjugates together.
pub(crate) struct SubgroupsByOrder<'a>(Vec<&'a RunningTotals>);

impl SubgroupsByOrder<'_> {
    pub(crate) fn len(&self) -> u64 {
        self.0.iter().map(|classes| total(classes)).sum()
    }

    pub(crate) fn classes(&self) -> Vec<ClassId> {
        self.0.iter().flat_map(|classes| classes.iter().map(|&(id, _)| id)).collect()
    }
}
