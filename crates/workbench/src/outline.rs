//! The list grouped by order and then by class, as rows.

use subgroup_engine::Member;

use crate::listing::{ListedClass, Listing};

pub(crate) enum OutlineRow<'a> {
    /// The heading over these classes, which have one order.
    Order(&'a [ListedClass]),
    Class(&'a ListedClass),
    Member(Member),
}

pub(crate) struct Outline<'a> {
    pub listing: &'a Listing,
    /// The numbers of the classes whose members have rows.
    pub expanded: &'a [u32],
}

impl<'a> Outline<'a> {
    /// A class of one subgroup has nothing more to show.
    pub(crate) fn is_expanded(&self, class: &ListedClass) -> bool {
        class.count > 1 && self.expanded.contains(&class.id.0)
    }

    fn member_rows(&self, class: &ListedClass) -> u32 {
        if self.is_expanded(class) { class.count } else { 0 }
    }

    /// Every heading and class, with the number of its row. Members may be millions, so they are
    /// only counted.
    fn headings_and_classes(&self) -> impl Iterator<Item = (u64, OutlineRow<'a>)> {
        let orders = self.listing.classes.chunk_by(|a, b| a.order == b.order);
        let rows = orders.flat_map(|classes| {
            std::iter::once(OutlineRow::Order(classes)).chain(classes.iter().map(OutlineRow::Class))
        });
        let mut next = 0;
        rows.map(move |row| {
            let number = next;
            next += 1;
            if let OutlineRow::Class(class) = row {
                next += u64::from(self.member_rows(class));
            }
            (number, row)
        })
    }

    pub(crate) fn row_count(&self) -> u64 {
        match self.headings_and_classes().last() {
            Some((number, OutlineRow::Class(class))) => {
                number + 1 + u64::from(self.member_rows(class))
            }
            _ => 0,
        }
    }

    /// Up to `count` rows, from the row `first`.
    pub(crate) fn rows(&self, first: u64, count: usize) -> Vec<OutlineRow<'a>> {
        let mut rows = Vec::new();
        for (number, row) in self.headings_and_classes() {
            if rows.len() >= count {
                break;
            }
            let class = if let OutlineRow::Class(class) = row { Some(class) } else { None };
            if number >= first {
                rows.push(row);
            }
            if let Some(class) = class {
                let members = self.member_rows(class);
                let skipped = first.saturating_sub(number + 1).min(members.into()) as u32;
                let positions = (skipped..members).take(count - rows.len());
                rows.extend(positions.map(|position| OutlineRow::Member(class.member(position))));
            }
        }
        rows
    }

    /// The row of `member` if its class is expanded, and otherwise the row of its class.
    pub(crate) fn row_of(&self, member: Member) -> Option<u64> {
        let (number, class) = self.headings_and_classes().find_map(|(number, row)| match row {
            OutlineRow::Class(class) if class.id == member.class => Some((number, class)),
            _ => None,
        })?;
        let position = class.position(member.index)?;
        Some(if self.is_expanded(class) { number + 1 + u64::from(position) } else { number })
    }
}
