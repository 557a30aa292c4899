//! The subgroups directly below and above one subgroup.

use std::rc::Rc;

use super::maximal::{Maximal, could_be_maximal};
use super::{ClassId, Member, Search, Status};
use crate::{Element, factorise, is_prime};

impl Search {
    /// How many maximal subgroups the representative has in each class, ascending by class.
    /// `None` unless the search is complete.
    pub fn maximal_classes(&mut self, id: ClassId) -> Option<Vec<(ClassId, u32)>> {
        let mut counts: Vec<(ClassId, u32)> = Vec::new();
        for maximal in self.maximals(id)?.iter() {
            let place = counts.partition_point(|&(class, _)| class < maximal.class);
            if counts.get(place).is_none_or(|&(class, _)| class != maximal.class) {
                counts.insert(place, (maximal.class, 0));
            }
            counts[place].1 += maximal.transversal.len() as u32;
        }
        Some(counts)
    }

    /// Every maximal subgroup of one subgroup, or the first `limit` of them. `None` unless the search is complete.
    pub fn maximal_subgroups(&mut self, member: Member, limit: usize) -> Option<Vec<Member>> {
        let maximals = self.maximals(member.class)?;
        let g = self.member_conjugator(member);
        let copies = maximals.iter().flat_map(|m| m.transversal.iter().map(move |&t| (m, t)));
        let locate = |(m, t): (&Maximal, Element)| {
            self.member_at(m.class, self.a.mul(self.a.mul(g, t), m.embedding))
        };
        Some(copies.take(limit).map(locate).collect())
    }

    /// Every subgroup in which this one is maximal, or the first `limit` of them. `None` unless the search is complete.
    pub fn minimal_overgroups(&mut self, member: Member, limit: usize) -> Option<Vec<Member>> {
        let (g, normaliser) = (self.member_conjugator(member), self.normaliser(member));
        let mut overgroups = Vec::new();
        for class in self.classes_that_may_cover(member.class)? {
            let mut next = overgroups.len();
            for maximal in self.maximals(class)?.iter().filter(|m| m.class == member.class) {
                let moved = self.a.mul(g, self.a.inverse(maximal.embedding));
                self.push_new(class, moved, &mut overgroups);
            }
            // The rest are their conjugates under the normaliser.
            while next < overgroups.len() && overgroups.len() < limit {
                let conjugator = self.member_conjugator(overgroups[next]);
                normaliser.iter().for_each(|&n| {
                    self.push_new(class, self.a.mul(n, conjugator), &mut overgroups)
                });
                next += 1;
            }
            if overgroups.len() >= limit {
                break;
            }
        }
        overgroups.truncate(limit);
        Some(overgroups)
    }

    fn push_new(&mut self, class: ClassId, g: Element, members: &mut Vec<Member>) {
        let member = self.member_at(class, g);
        if !members.contains(&member) {
            members.push(member);
        }
    }

    /// Smallest first.
    fn classes_that_may_cover(&mut self, id: ClassId) -> Option<Vec<ClassId>> {
        let layers = self.is_complete().then(|| self.layers())?;
        let order = self.class(id).order;
        let &(_, signature) =
            layers.iter().find(|l| l.order == order)?.classes.iter().find(|(c, _)| *c == id)?;
        let mut classes = Vec::new();
        for layer in layers.iter().rev().filter(|layer| could_be_maximal(order, layer.order, false))
        {
            let nilpotent = factorise(layer.order).len() == 1;
            let if_solvable = could_be_maximal(order, layer.order, true)
                && (!nilpotent || is_prime(layer.order / order));
            let fits = |&&(class, larger): &&(ClassId, u64)| {
                signature & !larger == 0 && (if_solvable || !self.classes.record(class).solvable)
            };
            classes.extend(layer.classes.iter().filter(fits).map(|&(class, _)| class));
        }
        Some(classes)
    }

    fn is_complete(&self) -> bool {
        self.status == Status::Complete
    }

    fn maximals(&mut self, id: ClassId) -> Option<Rc<[Maximal]>> {
        self.is_complete().then(|| self.maximals_of(id))
    }
}
