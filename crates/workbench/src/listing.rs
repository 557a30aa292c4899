//! The subgroups in the order in which they are listed.

use std::rc::Rc;

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};
use subgroup_engine::{Budget, Element, Member};

use crate::choices::Method;
use crate::elements::{MAX_SORTED_ORDER, sorted_elements};
use crate::generators::few_generators;
use crate::plan::{Restriction, SearchPlan};
use crate::replay::{classes_after, finished_replay};
use crate::workbench::Workbench;

/// Up to this many subgroups can be sorted by their elements, as Groups32 lists them.
pub(crate) const MAX_NUMBERED: u64 = 20_000;
/// Up to this many, that is quick enough to do unasked.
const MAX_SORTED_UNASKED: u64 = 2_000;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct ListOptions {
    pub plan: SearchPlan,
    /// Only what the first steps of the replay have found.
    pub steps: Option<u32>,
    /// By size and then by elements, rather than with conjugates together.
    pub numbered: bool,
}

/// Every subgroup, in the two orders that depend on their elements.
#[derive(Clone)]
struct SortedSubgroups {
    numbered: Rc<[Member]>,
    by_class: Rc<[Member]>,
}

/// The subgroups that some options ask for, in order.
pub(crate) enum Listing {
    Explicit(Vec<Member>),
    /// Too many to store: those that the restriction allows among the first `classes` found.
    Implicit {
        restriction: Restriction,
        classes: u32,
    },
}

impl Listing {
    pub(crate) async fn new(workbench: &Workbench, options: ListOptions, budget: &Budget) -> Self {
        let plan = options.plan;
        let restriction = plan.restriction;
        let steps = options.steps.unwrap_or(u32::MAX);
        let classes = match plan.method {
            Method::Fast => classes_after(workbench, restriction, steps),
            _ => workbench.class_count(),
        };
        let replay = finished_replay(workbench, plan);
        let mut members = match sorted_subgroups(workbench, options.numbered, budget).await {
            Some(sorted) => sorted.to_vec(),
            None if replay.is_some() => all_members(workbench, restriction),
            None => return Self::Implicit { restriction, classes },
        };
        members.retain(|m| m.class.0 < classes && workbench.is_allowed(restriction, m.class));
        if let Some(replay) = replay {
            let step_of: FxHashMap<Member, u32> = replay.discoveries(plan).collect();
            members.retain(|member| step_of.get(member).is_some_and(|&step| step <= steps));
        }
        Self::Explicit(members)
    }

    pub(crate) fn len(&self, workbench: &Workbench) -> u64 {
        match *self {
            Self::Explicit(ref members) => members.len() as u64,
            Self::Implicit { restriction, classes } => {
                workbench.classes_by_order().subgroups(restriction, classes).len()
            }
        }
    }

    /// Up to `count` subgroups, from the position `first`.
    pub(crate) fn range(&self, workbench: &Workbench, first: u64, count: usize) -> Vec<Member> {
        match *self {
            Self::Explicit(ref members) => {
                let first = usize::try_from(first).unwrap_or(usize::MAX);
                members.iter().skip(first).take(count).copied().collect()
            }
            Self::Implicit { restriction, classes } => {
                let by_order = workbench.classes_by_order();
                let subgroups = by_order.subgroups(restriction, classes);
                (first..).take(count).map_while(|position| subgroups.get(position)).collect()
            }
        }
    }

    pub(crate) fn position(&self, workbench: &Workbench, member: Member) -> Option<u64> {
        match *self {
            Self::Explicit(ref members) => Some(members.iter().position(|&m| m == member)? as u64),
            Self::Implicit { restriction, classes } => {
                workbench.classes_by_order().subgroups(restriction, classes).position(member)
            }
        }
    }
}

/// The subgroups that `restriction` allows, by ascending order.
pub(crate) fn all_members(workbench: &Workbench, restriction: Restriction) -> Vec<Member> {
    workbench.classes(restriction).into_iter().flat_map(|class| workbench.members(class)).collect()
}

/// Every subgroup, sorted by elements. `None` if the search is unfinished or found too many.
pub(crate) async fn sorted_subgroups(
    workbench: &Workbench,
    numbered: bool,
    budget: &Budget,
) -> Option<Rc<[Member]>> {
    let limit = if numbered { MAX_NUMBERED } else { MAX_SORTED_UNASKED };
    if !workbench.is_complete()
        || workbench.subgroup_count(Restriction::default()) > limit
        || workbench.group().order() > MAX_SORTED_ORDER
    {
        return None;
    }
    let cache = workbench.cache::<Option<SortedSubgroups>>();
    let known = cache.borrow().clone();
    let sorted = match known {
        Some(sorted) => sorted,
        None => sort_by_elements(workbench, budget).await,
    };
    cache.replace(Some(sorted.clone()));
    Some(if numbered { sorted.numbered } else { sorted.by_class })
}

async fn sort_by_elements(workbench: &Workbench, budget: &Budget) -> SortedSubgroups {
    let mut keyed = Vec::new();
    for member in all_members(workbench, Restriction::default()) {
        let h = workbench.subgroup(member, budget).await;
        let elements = sorted_elements(workbench, &h, budget).await;
        let positions: Vec<u32> =
            elements.into_iter().map(|x| workbench.notation().place(x) as u32).collect();
        keyed.push((h.order(), positions, member));
    }
    keyed.sort_unstable();
    let numbered: Vec<Member> = keyed.into_iter().map(|(_, _, member)| member).collect();
    // Each class goes where its first member is.
    let mut first_of_class = FxHashMap::default();
    for (position, member) in numbered.iter().enumerate() {
        first_of_class.entry(member.class).or_insert(position);
    }
    let mut by_class = numbered.clone();
    by_class.sort_by_key(|member| first_of_class[&member.class]);
    SortedSubgroups { numbered: numbered.into(), by_class: by_class.into() }
}

/// The generators that first gave the subgroup if a classic method found it, and otherwise few.
pub(crate) async fn listed_generators(
    workbench: &Workbench,
    plan: SearchPlan,
    member: Member,
    budget: &Budget,
) -> Vec<Element> {
    match finished_replay(workbench, plan).and_then(|replay| replay.first_generators(member)) {
        Some(generators) => generators,
        None => few_generators(workbench, member, budget).await,
    }
}
