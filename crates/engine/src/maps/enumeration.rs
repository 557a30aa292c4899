//! All the homomorphisms from one group to another.
//!
//! Images are tried for one generator after another. The centraliser of the images so far permutes
//! the choices for the next, so one is tried from each of its orbits. That finds one homomorphism
//! from each conjugacy class, and the index of the last centraliser is the size of the class.

use fixedbitset::FixedBitSet;
use num_bigint::BigUint;
use rustc_hash::FxHashSet;

use super::partial_map::{PartialMap, short_generating_list};
use crate::limit_error::check_order;
use crate::{Budget, Element, Group, LimitError, Subgroup, factorise};

/// The result of [`Group::homomorphisms`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Homomorphisms {
    /// How many there are in all.
    pub count: BigUint,
    /// The first few, each as the images of the [generators](Group::generators) of the source. The
    /// trivial one comes first, and conjugate ones come together.
    pub images: Vec<Vec<Element>>,
}

impl Group {
    /// Counts the homomorphisms to `target`, and lists at most `limit` of them.
    ///
    /// If `target` is abelian the count is cheap. Otherwise each conjugacy class of homomorphisms
    /// costs at least two products for each element of this group.
    ///
    /// # Errors
    ///
    /// If an order is past 12,000,000, or the search takes 100,000,000 products.
    pub async fn homomorphisms(
        &self,
        target: &Self,
        limit: usize,
        budget: &Budget,
    ) -> Result<Homomorphisms, LimitError> {
        let whole = Subgroup::whole(target);
        let known_count = target.is_abelian(&whole).then(|| count_into_abelian(self, target));
        if let Some(count) = known_count.clone().filter(|_| limit == 0) {
            return Ok(Homomorphisms { count, images: Vec::new() });
        }
        check_order(self)?;
        check_order(target)?;
        let mut walk = Walk {
            source: self,
            target,
            whole_target: &whole,
            generators: short_generating_list(self),
            source_orders: &self.element_orders(budget).await,
            target_orders: &target.element_orders(budget).await,
            map: PartialMap::new(self, target),
            count: 0,
            images: Vec::new(),
            limit,
            stops_at_limit: known_count.is_some(),
        };
        walk.extend(&whole, budget).await?;
        Ok(Homomorphisms { count: known_count.unwrap_or(walk.count.into()), images: walk.images })
    }
}

struct Walk<'a> {
    source: &'a Group,
    target: &'a Group,
    whole_target: &'a Subgroup,
    generators: Vec<Element>,
    source_orders: &'a [u32],
    target_orders: &'a [u32],
    map: PartialMap<'a>,
    count: u64,
    images: Vec<Vec<Element>>,
    limit: usize,
    stops_at_limit: bool,
}

impl Walk<'_> {
    /// Finds the extensions of the map, up to conjugacy under the centraliser of its image.
    async fn extend(&mut self, centraliser: &Subgroup, budget: &Budget) -> Result<(), LimitError> {
        let Self { target, source_orders, target_orders, .. } = *self;
        let Some(&x) = self.generators.get(self.map.depth()) else {
            self.count += u64::from(target.order() / centraliser.order());
            self.list_conjugates(budget).await;
            return Ok(());
        };
        let is_allowed = |x: Element, y: Element| {
            source_orders[x.index()].is_multiple_of(target_orders[y.index()])
        };
        let conjugators = target.non_central_generators(centraliser, self.whole_target);
        let conjugators = target.arithmetic.conjugators(&conjugators);
        let mut seen = FixedBitSet::with_capacity(target.order() as usize);
        self.map.work.add(target.order().into())?;
        for y in target.elements() {
            budget.spend(1).await;
            if self.stops_at_limit && self.images.len() == self.limit {
                break;
            }
            if !is_allowed(x, y) || seen.put(y.index()) {
                continue;
            }
            let mut orbit = vec![y];
            let is_new = |z: Element| !seen.put(z.index());
            target.arithmetic.close_orbit(&mut orbit, &conjugators, is_new, budget).await;
            self.map.work.add((2 * orbit.len() * conjugators.len()) as u64)?;
            if !self.map.push(x, y, is_allowed, budget).await? {
                continue;
            }
            if orbit.len() > 1 {
                self.map.work.add(2 * u64::from(centraliser.order()))?;
            }
            let smaller = target.centraliser_async(&[y], centraliser, budget).await;
            Box::pin(self.extend(&smaller, budget)).await?;
            self.map.pop();
        }
        Ok(())
    }

    /// Lists the conjugates of the map, which is complete, as far as the limit allows.
    async fn list_conjugates(&mut self, budget: &Budget) {
        let mut next = self.images.len();
        if next == self.limit {
            return;
        }
        let first: Vec<_> = self.source.generators().iter().map(|&x| self.map.image(x)).collect();
        let mut seen = FxHashSet::from_iter([first.clone()]);
        self.images.push(first);
        while next < self.images.len() {
            for &g in self.target.generators() {
                let conjugate: Vec<_> =
                    self.images[next].iter().map(|&y| self.target.conjugate(y, g)).collect();
                if self.images.len() < self.limit && seen.insert(conjugate.clone()) {
                    self.images.push(conjugate);
                }
            }
            next += 1;
            budget.checkpoint().await;
        }
    }
}

/// Such a map factors through the abelianisation, and there are p^min(a, b) maps from a cyclic
/// group of order pᵃ to one of order pᵇ.
fn count_into_abelian(source: &Group, target: &Group) -> BigUint {
    let mut count = BigUint::from(1u32);
    for (p, _) in factorise(target.order()) {
        let ranks = abelian_ranks(source, p).into_iter().zip(abelian_ranks(target, p));
        count *= BigUint::from(p).pow(ranks.map(|(r, s)| r * s).sum());
    }
    count
}

/// How many cyclic factors of G/G′ have an order that is a multiple of p, of p², and so on.
fn abelian_ranks(group: &Group, p: u32) -> Vec<u32> {
    let derived = group.derived_subgroup(&Subgroup::whole(group));
    let mut powers = group.generators().to_vec();
    let mut order = group.order();
    let mut ranks = Vec::new();
    loop {
        for x in &mut powers {
            *x = group.power(*x, p.into());
        }
        let generators = derived.generators().iter().chain(&powers).copied();
        let smaller = Subgroup::generated(group, generators).order();
        if smaller == order {
            return ranks;
        }
        ranks.push((order / smaller).ilog(p));
        order = smaller;
    }
}
