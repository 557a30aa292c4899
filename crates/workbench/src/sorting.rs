//! The subgroups of a small group sorted by their elements, as Groups32 lists them.

use std::rc::Rc;

use rustc_hash::FxHashMap;
use subgroup_engine::{Budget, Member};

use crate::elements::{MAX_SORTED_ORDER, sorted_elements};
use crate::plan::Restriction;
use crate::workbench::Workbench;

/// Up to this many subgroups can be sorted.
pub(crate) const MAX_NUMBERED: u64 = 20_000;
/// Up to this many, that is quick enough to do unasked.
const MAX_SORTED_UNASKED: u64 = 2_000;

#[derive(Clone)]
struct SortedSubgroups {
    /// By order, and then by elements.
    numbered: Rc<[Member]>,
    /// The same, but with conjugates together.
    by_class: Rc<[Member]>,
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
