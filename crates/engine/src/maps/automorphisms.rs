//! Generators of Aut(G), found along a stabiliser chain.
//!
//! An automorphism is known by the images of generators g₁, …, gₖ. Let Aᵢ be the automorphisms that
//! fix the generators before gᵢ. Then |Aᵢ| is |Aᵢ₊₁| times the length of the orbit of gᵢ under Aᵢ. So
//! Aₖ is found first, then Aₖ₋₁, and so on. At each stage one image is tried from each orbit of the
//! automorphisms already known, which include the inner ones in Aᵢ.
//!
//! See Holt, Eick and O'Brien, *Handbook of Computational Group Theory*, section 4.6.

use fixedbitset::FixedBitSet;
use num_bigint::BigUint;
use rustc_hash::FxHashMap;

use super::homomorphism::Homomorphism;
use super::isomorphism::{Backtrack, ColouredGroup};
use super::partial_map::short_generating_list;
use crate::limit_error::{WorkMeter, check_order};
use crate::{Budget, ClassId, Element, Group, LimitError, Search, Status, Subgroup};

/// The automorphisms of a group, known by generators. They are never listed.
///
/// ```
/// use subgroup_engine::{Automorphisms, Budget, Group, Subgroup};
///
/// let d4 = Group::new(&["(1,2,3,4)".parse()?, "(1,3)".parse()?])?;
/// let aut = Budget::finish(async |budget| Automorphisms::new(&d4, budget).await)?;
/// assert_eq!((aut.order(), aut.inner_order()), (8u32.into(), 4));
/// assert!(aut.is_characteristic(&Subgroup::generated(&d4, [d4.generators()[0]])));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Automorphisms {
    pub(super) group: Group,
    generators: Vec<Homomorphism>,
    /// This many of the first generators generate the inner automorphisms.
    pub(super) inner_count: usize,
    order: BigUint,
    inner_order: u32,
}

impl Automorphisms {
    /// It costs the conjugacy classes of `group`, and then about two products and four bytes for
    /// each pair of an element and an outer generator. In some p-groups the search takes longer.
    ///
    /// # Errors
    ///
    /// At once, if the order is past 12,000,000, or if its product with the square of the number of
    /// generators needed is past 100,000,000. Later, if the search takes that many products.
    pub async fn new(group: &Group, budget: &Budget) -> Result<Self, LimitError> {
        check_order(group)?;
        let base = short_generating_list(group);
        WorkMeter::default().add(u64::from(group.order()) * base.len().pow(2) as u64)?;
        let coloured = ColouredGroup::new(group, budget).await?;
        let mut backtrack = Backtrack::new(&coloured, &coloured, &base, budget).await;
        for &g in &base[..base.len().saturating_sub(1)] {
            backtrack.push(g, budget).await?;
        }

        // The centraliser of the generators before each level, and then the centre.
        let whole = Subgroup::whole(group);
        let mut centralisers = vec![whole.clone()];
        for (level, &g) in base.iter().enumerate() {
            centralisers.push(group.centraliser_async(&[g], &centralisers[level], budget).await);
        }
        let conjugations = |h: &Subgroup| -> Vec<Homomorphism> {
            let generators = group.non_central_generators(h, &whole);
            generators.iter().map(|&g| Homomorphism::conjugation(group, g)).collect()
        };

        let mut outer = Vec::new();
        let mut order = BigUint::from(1u32);
        for (level, &g) in base.iter().enumerate().rev() {
            let mut known = conjugations(&centralisers[level]);
            let inner_count = known.len();
            known.append(&mut outer);
            order *= complete_orbit(group, g, &mut known, &mut backtrack, budget).await?;
            outer = known.split_off(inner_count);
            backtrack.map.pop();
        }
        let mut generators = conjugations(&whole);
        let inner_count = generators.len();
        generators.append(&mut outer);
        let inner_order = group.order() / centralisers[base.len()].order();
        Ok(Self { group: group.clone(), generators, inner_count, order, inner_order })
    }

    /// |Aut(G)|.
    pub fn order(&self) -> BigUint {
        self.order.clone()
    }

    /// |Inn(G)|, which is the index of the centre.
    pub fn inner_order(&self) -> u32 {
        self.inner_order
    }

    /// |Out(G)|.
    pub fn outer_order(&self) -> BigUint {
        &self.order / self.inner_order
    }

    /// Generators of Aut(G). The first few generate Inn(G).
    pub fn generators(&self) -> &[Homomorphism] {
        &self.generators
    }

    /// An automorphism, and an element of `h` that it sends outside `h`, if there are any. It is
    /// inner if `h` is not normal. One [test](Subgroup::contains) for each pair of generators.
    pub fn witness_of_non_invariance(&self, h: &Subgroup) -> Option<(&Homomorphism, Element)> {
        for automorphism in &self.generators {
            for &x in h.generators() {
                if !h.contains(automorphism.apply(x)) {
                    return Some((automorphism, x));
                }
            }
        }
        None
    }

    /// Whether every automorphism sends `h` to itself, at the cost of
    /// [looking for a witness](Self::witness_of_non_invariance).
    pub fn is_characteristic(&self, h: &Subgroup) -> bool {
        self.witness_of_non_invariance(h).is_none()
    }

    /// For each class of subgroups, by index, the first class that an automorphism sends it to. A
    /// class of length 1 that is alone in its orbit is a characteristic subgroup.
    /// At worst one [`Search::class_of`] for each pair of a class and an outer generator.
    ///
    /// # Errors
    ///
    /// If `search`, which is for the same group, is not complete.
    pub async fn class_orbits(
        &self,
        search: &mut Search,
        budget: &Budget,
    ) -> Result<Vec<ClassId>, LimitError> {
        if search.progress().status != Status::Complete {
            return Err(LimitError::IncompleteSearch);
        }
        // For each order and length, the number of classes that are in no orbit yet.
        let mut unplaced: FxHashMap<(u32, u32), u32> = FxHashMap::default();
        let kind = |search: &Search, id| (search.class(id).order, search.class(id).length);
        for id in search.class_ids() {
            *unplaced.entry(kind(search, id)).or_default() += 1;
            budget.spend(1).await;
        }
        let mut firsts = vec![None; search.class_count()];
        for first in search.class_ids() {
            budget.spend(1).await;
            if firsts[first.index()].is_some() {
                continue;
            }
            firsts[first.index()] = Some(first);
            let remaining = unplaced.entry(kind(search, first)).or_default();
            *remaining -= 1;
            let mut pending = vec![first];
            while *remaining > 0
                && let Some(id) = pending.pop()
            {
                for automorphism in &self.generators[self.inner_count..] {
                    let generators = search.class(id).generators;
                    let images: Vec<_> =
                        generators.iter().map(|&x| automorphism.apply(x)).collect();
                    let class = search.class_of_async(&images, budget).await;
                    let class = class.ok_or(LimitError::IncompleteSearch)?;
                    if firsts[class.index()].replace(first).is_none() {
                        *remaining -= 1;
                        pending.push(class);
                    }
                }
            }
        }
        Ok(firsts.into_iter().flatten().collect())
    }
}

/// Adds automorphisms to `known` until they send `g`, the next generator of `backtrack`, everywhere
/// that one which fixes the earlier generators can. Returns the length of that orbit.
async fn complete_orbit(
    group: &Group,
    g: Element,
    known: &mut Vec<Homomorphism>,
    backtrack: &mut Backtrack<'_>,
    budget: &Budget,
) -> Result<usize, LimitError> {
    let mut seen = FixedBitSet::with_capacity(group.order() as usize);
    seen.insert(g.index());
    let mut orbit = vec![g];
    close_orbit(&mut orbit, known, &mut seen, budget).await;
    for image in backtrack.candidates[backtrack.map.depth()].clone() {
        budget.spend(1).await;
        if seen.contains(image.index()) {
            continue;
        }
        if let Some(automorphism) = backtrack.complete_with(image, budget).await? {
            known.push(automorphism);
            close_orbit(&mut orbit, known, &mut seen, budget).await;
        } else {
            // Then nothing in its orbit is an image either.
            seen.insert(image.index());
            close_orbit(&mut vec![image], known, &mut seen, budget).await;
        }
    }
    Ok(orbit.len())
}

/// Appends the images that have not been `seen`, and theirs in turn.
async fn close_orbit(
    orbit: &mut Vec<Element>,
    automorphisms: &[Homomorphism],
    seen: &mut FixedBitSet,
    budget: &Budget,
) {
    let mut next = 0;
    while let Some(&x) = orbit.get(next) {
        for automorphism in automorphisms {
            let image = automorphism.apply(x);
            if !seen.put(image.index()) {
                orbit.push(image);
            }
        }
        next += 1;
        budget.checkpoint().await;
    }
}
