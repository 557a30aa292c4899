//! Generators of a subgroup, as few as a person would give, though not always the fewest.

use rustc_hash::FxHashMap;
use subgroup_engine::{Budget, Element, Member, Random, Subgroup};

use crate::elements::sorted_elements;
use crate::workbench::Workbench;

/// In a subgroup up to this order every element is tried as a generator.
const MAX_ORDER_TO_TRY_ALL: u32 = 64;
const RANDOM_CANDIDATES: usize = 8;
const CACHE_SIZE: usize = 4096;

#[derive(Default)]
struct KnownGenerators(FxHashMap<Member, Vec<Element>>);

pub(crate) async fn few_generators(
    workbench: &Workbench,
    member: Member,
    budget: &Budget,
) -> Vec<Element> {
    let cache = workbench.cache::<KnownGenerators>();
    if let Some(known) = cache.borrow().0.get(&member) {
        return known.clone();
    }
    let h = workbench.subgroup(member, budget).await;
    let generators = few_generators_of(workbench, &h, budget).await;
    let known = &mut cache.borrow_mut().0;
    if known.len() >= CACHE_SIZE {
        known.clear();
    }
    known.insert(member, generators.clone());
    generators
}

pub(crate) async fn few_generators_of(
    workbench: &Workbench,
    h: &Subgroup,
    budget: &Budget,
) -> Vec<Element> {
    let group = workbench.group();
    let given = h.generators();
    let candidates = if h.order() <= MAX_ORDER_TO_TRY_ALL {
        sorted_elements(workbench, h, budget).await
    } else if given.len() < 2 || (given.len() == 2 && h.order() == group.order()) {
        return given.to_vec();
    } else {
        let mut random = Random::default();
        let mut candidates = vec![given[given.len() - 1]];
        for _ in 0..RANDOM_CANDIDATES {
            candidates.push(group.random_element(h, &mut random));
        }
        candidates.extend(given);
        candidates
    };
    let generators = group.few_generators(h, &candidates);
    budget.checkpoint().await;
    generators
}
