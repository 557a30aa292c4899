//! The list of subgroups, a window at a time.

use std::rc::Rc;

use serde::{Deserialize, Serialize};
use subgroup_engine::{Element, Member};

use crate::generators::NATURAL_ORDER_LIMIT;
use crate::summary::shortened;
use crate::{Key, Method, Plan, Restriction, State, Workbench};

/// Up to this many subgroups can be sorted by their elements, as Groups32 lists them.
pub(crate) const NUMBERED_LIMIT: u64 = 20_000;
/// Up to this many, that is quick enough to do unasked.
const TIDY_LIMIT: u64 = 2_000;
const LINE_WIDTH: usize = 120;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct ListRequest {
    pub plan: Plan,
    /// Only what the first steps of the replay have found.
    pub steps: Option<u32>,
    /// By size and then by elements, rather than with conjugates together.
    pub numbered: bool,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Row {
    pub key: Key,
    pub order: u32,
    pub normal: bool,
    /// Empty while the search runs: naming never delays it.
    pub name: String,
    pub generators: String,
    pub elements: String,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Rows {
    pub total: u64,
    pub first: u64,
    pub rows: Vec<Row>,
}

/// Every subgroup, in the two orders that depend on their elements.
pub(crate) struct Listing {
    numbered: Rc<[Member]>,
    by_class: Rc<[Member]>,
}

/// The subgroups that a request asks for, in order.
pub(crate) enum Sequence {
    Listed(Vec<Member>),
    /// Too many to list: these are read off the shelves, up to a number of classes.
    Shelved(Restriction, u32),
}

impl Workbench {
    /// `None` if the search is unfinished or found too many.
    pub(crate) fn listing(&mut self, numbered: bool) -> Option<Rc<[Member]>> {
        let limit = if numbered { NUMBERED_LIMIT } else { TIDY_LIMIT };
        if !self.is_complete()
            || self.search.subgroup_count() > limit
            || self.group.order() > NATURAL_ORDER_LIMIT
        {
            return None;
        }
        if self.listing.is_none() {
            self.listing = Some(self.sort_by_elements());
        }
        self.listing
            .as_ref()
            .map(|listing| if numbered { &listing.numbered } else { &listing.by_class }.clone())
    }

    fn sort_by_elements(&mut self) -> Listing {
        let mut keyed = Vec::new();
        for class in self.search.class_ids() {
            for member in (0..self.length(class)).map(|index| Member { class, index }) {
                let h = self.subgroup(member);
                keyed.push((h.order(), self.places(&h), member));
            }
        }
        keyed.sort_unstable();
        let numbered: Rc<[Member]> = keyed.into_iter().map(|(_, _, member)| member).collect();
        let mut groups: Vec<Vec<Member>> = Vec::new();
        let mut group_of = vec![None; self.search.class_count()];
        for &member in numbered.iter() {
            let group = *group_of[member.class.index()].get_or_insert(groups.len());
            groups.resize(groups.len().max(group + 1), Vec::new());
            groups[group].push(member);
        }
        Listing { numbered, by_class: groups.concat().into() }
    }

    pub(crate) fn sequence(&mut self, request: &ListRequest) -> Sequence {
        let restriction = request.plan.restriction;
        let steps = request.steps.unwrap_or(u32::MAX);
        let arrivals = self.replayed(&request.plan).map(|replay| replay.arrivals());
        let classes = match request.plan.method {
            Method::Fast => self.classes_after(restriction, steps),
            _ => self.class_count(),
        };
        let all = match (self.listing(request.numbered), &arrivals) {
            (Some(listing), _) => listing.to_vec(),
            (None, Some(_)) => self.members(&self.classes(restriction)),
            (None, None) => return Sequence::Shelved(restriction, classes),
        };
        let is_shown = |member: &Member| {
            member.class.0 < classes
                && restriction.allows(self.order(member.class), self.length(member.class) == 1)
                && arrivals
                    .as_ref()
                    .is_none_or(|at| at.get(member).is_some_and(|&step| step <= steps))
        };
        Sequence::Listed(all.into_iter().filter(is_shown).collect())
    }

    pub(crate) fn members(&self, classes: &[subgroup_engine::ClassId]) -> Vec<Member> {
        classes
            .iter()
            .flat_map(|&class| (0..self.length(class)).map(move |index| Member { class, index }))
            .collect()
    }

    /// The number of subgroups in `sequence`, and up to `count` of them from place `first`.
    pub(crate) fn window(
        &self,
        sequence: &Sequence,
        first: u64,
        count: usize,
    ) -> (u64, Vec<Member>) {
        match sequence {
            Sequence::Listed(members) => (
                members.len() as u64,
                members.iter().skip(first as usize).take(count).copied().collect(),
            ),
            &Sequence::Shelved(restriction, classes) => {
                let wanted = self.shelves.wanted(restriction, classes);
                (wanted.len(), (first..).take(count).map_while(|place| wanted.get(place)).collect())
            }
        }
    }

    /// Those that first gave the subgroup, if a classic method found it.
    pub(crate) fn shown_generators(&mut self, plan: &Plan, member: Member) -> Vec<Element> {
        let first = self.replayed(plan).and_then(|replay| replay.first_generators(member));
        first.unwrap_or_else(|| self.few_generators(member))
    }

    pub(crate) fn rows(&mut self, request: &ListRequest, first: u64, count: u32) -> Rows {
        let sequence = self.sequence(request);
        let (total, members) = self.window(&sequence, first, count as usize);
        Rows {
            total,
            first,
            rows: members.into_iter().map(|member| self.row(&request.plan, member)).collect(),
        }
    }

    fn row(&mut self, plan: &Plan, member: Member) -> Row {
        let generators = self.shown_generators(plan, member);
        Row {
            key: member.into(),
            order: self.order(member.class),
            normal: self.length(member.class) == 1,
            name: if self.state() == State::Running {
                String::new()
            } else {
                self.name(member.class)
            },
            generators: if generators.is_empty() {
                String::new()
            } else {
                shortened(&self.span(&generators), LINE_WIDTH)
            },
            elements: self.set_text(&self.generated(&generators), LINE_WIDTH),
        }
    }

    pub(crate) fn place_in_list(&mut self, request: &ListRequest, key: Key) -> Option<u64> {
        let member = self.member(key)?;
        match self.sequence(request) {
            Sequence::Listed(members) => {
                members.iter().position(|&m| m == member).map(|place| place as u64)
            }
            Sequence::Shelved(restriction, classes) => {
                self.shelves.wanted(restriction, classes).place(member)
            }
        }
    }
}
