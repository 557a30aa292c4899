//! Builds direct and wreath products of entries, and finds them in the catalogue.

use subgroup_engine::{Budget, Group, Permutation, Subgroup};

use crate::entry::Entry;
use crate::extensions::{Unresolved, small_order};
use crate::identify::{identify_small, regular};

pub(crate) async fn direct_product(
    left: Entry,
    right: Entry,
    budget: &Budget,
) -> Result<Entry, Unresolved> {
    small_order((left.id().0 * right.id().0).into())?;
    let mut generators = left.generators();
    let start = degree(&generators);
    for s in right.generators() {
        let images = (0..start).chain((0..s.degree()).map(|p| start + s.image(p)));
        generators.extend(Permutation::from_images(images.collect()));
    }
    entry_generated(&generators, budget).await
}

/// `top` acts on as few points as it can if that action is transitive, and otherwise on itself.
pub(crate) async fn wreath_product(
    base: Entry,
    top: Entry,
    budget: &Budget,
) -> Result<Entry, Unresolved> {
    let mut action = top.group();
    if !(0..action.degree()).all(|p| action.elements().any(|x| action.image(x, 0) == p)) {
        action = regular(&action, &Subgroup::whole(&action));
    }
    let base_order = u64::from(base.id().0).saturating_pow(action.degree());
    small_order(base_order.saturating_mul(action.order().into()))?;
    let mut generators = base.generators();
    let block = degree(&generators);
    for &s in action.generators() {
        let image = |p| action.image(s, p / block) * block + p % block;
        let images = (0..action.degree() * block).map(image);
        generators.extend(Permutation::from_images(images.collect()));
    }
    entry_generated(&generators, budget).await
}

fn degree(generators: &[Permutation]) -> u32 {
    generators.iter().map(Permutation::degree).max().unwrap_or(0)
}

async fn entry_generated(generators: &[Permutation], budget: &Budget) -> Result<Entry, Unresolved> {
    let group = Group::new(generators).expect("a small group is within the engine's limits");
    let entry = identify_small(&group, &Subgroup::whole(&group), budget).await?;
    Ok(entry.expect("the catalogue contains every small group"))
}
