//! The names of subgroups, worked out once for each class.

use rustc_hash::FxHashMap;
use subgroup_catalogue::{Name, identify_small, identify_transitive};
use subgroup_engine::{Budget, ClassId, Subgroup};

use crate::workbench::Workbench;

#[derive(Default)]
struct KnownNames(FxHashMap<ClassId, Name>);

pub(crate) async fn subgroup_name(workbench: &Workbench, h: &Subgroup, budget: &Budget) -> Name {
    let dihedral_by_order = workbench.conventions().dihedral_by_order;
    let name = subgroup_catalogue::name_within(workbench.group(), h, dihedral_by_order, budget);
    let name = name.await;
    budget.checkpoint().await;
    name
}

pub(crate) async fn class_name(workbench: &Workbench, class: ClassId, budget: &Budget) -> Name {
    let cache = workbench.cache::<KnownNames>();
    if let Some(known) = cache.borrow().0.get(&class) {
        return known.clone();
    }
    let h = workbench.subgroup(class.into(), budget).await;
    let name = subgroup_name(workbench, &h, budget).await;
    cache.borrow_mut().0.insert(class, name.clone());
    name
}

/// The order of `h` and its number in the small groups library, if the catalogue covers it.
pub(crate) async fn catalogue_id(
    workbench: &Workbench,
    h: &Subgroup,
    budget: &Budget,
) -> Option<(u32, u32)> {
    let entry = identify_small(workbench.group(), h, budget).await.ok()??;
    budget.checkpoint().await;
    Some(entry.id())
}

/// The group's degree and its number in the transitive groups library, if its elements are written
/// as permutations and the catalogue covers it.
pub(crate) async fn transitive_id(workbench: &Workbench, budget: &Budget) -> Option<(u32, u32)> {
    workbench.notation().points()?;
    let entry = identify_transitive(workbench.group(), &workbench.whole(), budget).await.ok()??;
    Some(entry.id())
}
