//! The classes found, shelved by order, so that the nth of 29 million subgroups is a binary search away.

use serde::{Deserialize, Serialize};
use subgroup_engine::{ClassId, Member, Search};

/// Which subgroups are wanted.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Restriction {
    pub order: Option<u32>,
    pub normal_only: bool,
}

impl Restriction {
    pub fn allows(self, order: u32, normal: bool) -> bool {
        self.order.is_none_or(|wanted| wanted == order) && (normal || !self.normal_only)
    }
}

impl From<Restriction> for subgroup_methods::Restriction {
    fn from(Restriction { order, normal_only }: Restriction) -> Self {
        Self { order, normal_only }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct OrderCount {
    pub order: u32,
    pub subgroups: u64,
    pub classes: u32,
    pub normal: u32,
}

/// Classes of one order as they were found, each with the number of subgroups up to and including it.
type Shelf = [(ClassId, u64)];

struct OrderShelves {
    order: u32,
    all: Vec<(ClassId, u64)>,
    normal: Vec<(ClassId, u64)>,
}

#[derive(Default)]
pub(crate) struct Shelves {
    orders: Vec<OrderShelves>,
    shelved: usize,
}

fn total(shelf: &Shelf) -> u64 {
    shelf.last().map_or(0, |&(_, end)| end)
}

fn before(shelf: &Shelf, limit: u32) -> &Shelf {
    &shelf[..shelf.partition_point(|(id, _)| id.0 < limit)]
}

impl Shelves {
    pub(crate) fn catch_up(&mut self, search: &Search) {
        for id in search.class_ids().skip(self.shelved) {
            let class = search.class(id);
            let place = self.orders.partition_point(|shelves| shelves.order < class.order);
            if self.orders.get(place).is_none_or(|shelves| shelves.order != class.order) {
                self.orders.insert(
                    place,
                    OrderShelves { order: class.order, all: Vec::new(), normal: Vec::new() },
                );
            }
            let OrderShelves { all, normal, .. } = &mut self.orders[place];
            all.push((id, total(all) + u64::from(class.length)));
            if class.length == 1 {
                normal.push((id, total(normal) + 1));
            }
        }
        self.shelved = search.class_count();
    }

    /// The counts among the first `limit` classes found.
    pub(crate) fn counts(&self, limit: u32) -> Vec<OrderCount> {
        let count = |shelves: &OrderShelves| {
            let (all, normal) = (before(&shelves.all, limit), before(&shelves.normal, limit));
            OrderCount {
                order: shelves.order,
                subgroups: total(all),
                classes: all.len() as u32,
                normal: normal.len() as u32,
            }
        };
        self.orders.iter().map(count).filter(|count| count.classes > 0).collect()
    }

    /// The wanted subgroups among the first `limit` classes found.
    pub(crate) fn wanted(&self, restriction: Restriction, limit: u32) -> Wanted<'_> {
        let orders = self.orders.iter().filter(|shelves| restriction.allows(shelves.order, true));
        Wanted(
            orders
                .map(|s| before(if restriction.normal_only { &s.normal } else { &s.all }, limit))
                .collect(),
        )
    }
}

/// Subgroups by ascending order, conjugates together.
pub(crate) struct Wanted<'a>(Vec<&'a Shelf>);

impl Wanted<'_> {
    pub(crate) fn len(&self) -> u64 {
        self.0.iter().map(|shelf| total(shelf)).sum()
    }

    pub(crate) fn classes(&self) -> Vec<ClassId> {
        self.0.iter().flat_map(|shelf| shelf.iter().map(|&(id, _)| id)).collect()
    }

    pub(crate) fn get(&self, mut place: u64) -> Option<Member> {
        for shelf in &self.0 {
            if place < total(shelf) {
                let i = shelf.partition_point(|&(_, end)| end <= place);
                return Some(Member {
                    class: shelf[i].0,
                    index: (place - total(&shelf[..i])) as u32,
                });
            }
            place -= total(shelf);
        }
        None
    }

    pub(crate) fn place(&self, member: Member) -> Option<u64> {
        let mut start = 0;
        for shelf in &self.0 {
            if let Ok(i) = shelf.binary_search_by_key(&member.class, |&(id, _)| id) {
                return Some(start + total(&shelf[..i]) + u64::from(member.index));
            }
            start += total(shelf);
        }
        None
    }
}
