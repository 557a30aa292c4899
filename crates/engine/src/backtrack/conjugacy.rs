//! Prepares a subgroup for a conjugacy test.
//!
//! Either it has few elements or it has few cosets. Its elements are listed only in the first case.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::element_class::ElementClass;
use super::partition::Partition;
use super::pivot::Target;
use crate::arithmetic::{Conjugator, SubgroupChain};
use crate::budget::batches;
use crate::numbers::scramble;
use crate::{Budget, Element};

/// Where one method takes over from another. They affect only the time.
#[derive(Clone, Copy)]
pub(crate) struct Thresholds {
    /// A subgroup is listed if it has at most this many elements for each coset.
    pub elements_per_coset: u64,
    /// A section with more cosets is searched by linear algebra, if it is abelian.
    pub small_section: u32,
    /// A section with more cosets is searched one Sylow subgroup at a time.
    pub large_section: u32,
}

impl Default for Thresholds {
    fn default() -> Self {
        Self { elements_per_coset: 2, small_section: 16, large_section: 1500 }
    }
}

/// Conjugacy in one group.
pub(crate) struct Conjugacy {
    pub group: SubgroupChain,
    pub thresholds: Thresholds,
    conjugators: Vec<Conjugator>,
    /// Whether the group has so many quotients that normal closures tell small subgroups apart.
    has_many_quotients: bool,
    /// One for each orbit of the group.
    colours: Vec<u8>,
    /// The classes of elements that have been needed so far, by kind.
    pub(super) classes: FxHashMap<u32, Vec<Rc<ElementClass>>>,
    /// The memory that those classes take.
    pub bytes: usize,
}

/// A subgroup, ready to be tested.
pub(crate) struct Candidate {
    pub chain: SubgroupChain,
    /// Conjugate subgroups have equal fingerprints, but so may others.
    pub fingerprint: u64,
    pub is_normal: bool,
    /// These two are empty unless it is listed and not normal.
    orbits: Partition,
    pub listing: Listing,
}

/// The elements of a subgroup, the identity first, with their kinds (see `Arithmetic::push_kinds`).
#[derive(Clone, Default)]
pub(crate) struct Listing {
    pub elements: Vec<Element>,
    pub kinds: Vec<u32>,
}

impl Conjugacy {
    pub(crate) fn new(group: SubgroupChain) -> Self {
        let arithmetic = &*group.arithmetic;
        let orbits = Partition::orbits(arithmetic, &group.generators);
        // Odd, so that a sum of up to 256 equal colours tells how many there are.
        let colour = |point| scramble(orbits.root(point).into()) as u8 | 1;
        let mut colours: Vec<u8> = (0..arithmetic.point_count()).map(colour).collect();
        colours.resize(colours.len().max(64), 0);
        Self {
            thresholds: Thresholds::default(),
            conjugators: arithmetic.conjugators(&group.generators),
            has_many_quotients: group.order()
                / group.commutator_subgroup(&group.generators).order()
                > 4,
            colours,
            classes: FxHashMap::default(),
            bytes: 0,
            group,
        }
    }

    /// Whether a subgroup of this order is listed, rather than its cosets.
    pub(crate) fn lists(&self, order: u32) -> bool {
        let index = self.group.order() / order;
        u64::from(order) <= self.thresholds.elements_per_coset * u64::from(index)
    }

    pub(crate) async fn list(&self, k: &SubgroupChain, budget: &Budget) -> Listing {
        let mut listing = Listing { elements: k.elements(budget).await, kinds: Vec::new() };
        self.add_kinds(&mut listing, budget).await;
        listing
    }

    /// Lists ⟨H, z⟩, where z normalises H and has order `p` modulo H.
    pub(crate) async fn list_above(
        &self,
        h: &Listing,
        z: Element,
        p: u32,
        budget: &Budget,
    ) -> Listing {
        let size = h.elements.len();
        let mut listing = h.clone();
        for coset in 1..p as usize {
            for batch in batches((coset - 1) * size..coset * size) {
                let start = listing.elements.len();
                listing.elements.extend_from_within(batch);
                self.group.arithmetic.translate(z, &mut listing.elements[start..]);
                budget.checkpoint().await;
            }
        }
        self.add_kinds(&mut listing, budget).await;
        listing
    }

    async fn add_kinds(&self, listing: &mut Listing, budget: &Budget) {
        for batch in listing.elements[listing.kinds.len()..].chunks(32) {
            self.group.arithmetic.push_kinds(batch, &self.colours, &mut listing.kinds);
            budget.checkpoint().await;
        }
    }

    pub(crate) async fn candidate(&self, chain: SubgroupChain, budget: &Budget) -> Candidate {
        self.candidate_listed_by(chain, async |k| self.list(k, budget).await).await
    }

    /// The same, for a caller that has a quicker way to `list` the subgroup, if that is needed.
    pub(crate) async fn candidate_listed_by(
        &self,
        chain: SubgroupChain,
        list: impl AsyncFnOnce(&SubgroupChain) -> Listing,
    ) -> Candidate {
        let mut k = Candidate {
            fingerprint: 0,
            is_normal: chain.is_normalised_by(&self.conjugators),
            orbits: Partition::default(),
            listing: Listing::default(),
            chain,
        };
        if k.is_normal {
            k.fingerprint = k.chain.hash();
            return k;
        }
        let orbits = Partition::orbits(&*k.chain.arithmetic, &k.chain.generators);
        for root in orbits.roots() {
            let colour = u64::from(self.colours[root as usize]);
            k.mix_in(u64::from(orbits.size_of_part(root)) << 32 | colour);
        }
        if self.lists(k.chain.order()) {
            k.orbits = orbits;
            k.listing = list(&k.chain).await;
            k.mix_in(k.listing.kinds.iter().map(|&kind| u64::from(kind)).sum());
        }
        if self.has_many_quotients || !self.lists(k.chain.order()) {
            let closure = k.chain.clone().normal_closure(&self.conjugators, self.group.order());
            k.mix_in(closure.hash() ^ u64::from(k.chain.order()));
        }
        k
    }

    /// Whether the group normalises `h`.
    pub(super) fn is_normal(&self, h: &SubgroupChain) -> bool {
        h.is_normalised_by(&self.conjugators)
    }
}

impl Candidate {
    fn mix_in(&mut self, invariant: u64) {
        self.fingerprint = self.fingerprint.wrapping_add(scramble(invariant));
    }

    pub(super) fn target(&self, to_target: Conjugator) -> Target<'_> {
        Target { subgroup: &self.chain, orbits: &self.orbits, to_target }
    }
}

impl Listing {
    pub(super) fn elements_of_kind(&self, kind: u32) -> impl Iterator<Item = Element> {
        let pairs = self.elements.iter().zip(&self.kinds);
        pairs.filter(move |&(_, &other)| other == kind).map(|(&x, _)| x)
    }
}
