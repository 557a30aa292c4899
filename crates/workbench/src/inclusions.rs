//! The classes of maximal subgroups of each class, worked out once.

use std::rc::Rc;

use rustc_hash::FxHashMap;
use subgroup_engine::{Budget, ClassId, Member};

use crate::workbench::Workbench;

/// Each class, with how many of its members are maximal in one subgroup.
pub(crate) type MaximalClasses = Rc<[(ClassId, u32)]>;

#[derive(Default)]
struct KnownInclusions(FxHashMap<ClassId, MaximalClasses>);

/// `None` if the search is too far from complete to tell.
pub(crate) async fn maximal_classes(
    workbench: &Workbench,
    class: ClassId,
    budget: &Budget,
) -> Option<MaximalClasses> {
    let cache = workbench.cache::<KnownInclusions>();
    if let Some(known) = cache.borrow().0.get(&class) {
        return Some(known.clone());
    }
    let maximal = workbench.search().await.maximal_classes_async(class, budget).await;
    let maximal = MaximalClasses::from(maximal?);
    cache.borrow_mut().0.insert(class, maximal.clone());
    budget.spend(maximal.len() as u64).await;
    Some(maximal)
}

/// For how many classes they have been worked out.
pub(crate) fn classes_with_inclusions(workbench: &Workbench) -> usize {
    workbench.cache::<KnownInclusions>().borrow().0.len()
}

/// At most `limit` of them, conjugates together. Empty unless the search is complete.
pub(crate) async fn maximal_subgroups(
    workbench: &Workbench,
    member: Member,
    limit: usize,
    budget: &Budget,
) -> Vec<Member> {
    let maximal = workbench.search().await.maximal_subgroups_async(member, limit, budget).await;
    budget.checkpoint().await;
    maximal.unwrap_or_default()
}
