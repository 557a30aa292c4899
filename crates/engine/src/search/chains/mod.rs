//! The backend that does not list the group. Its memory follows the classes found.

mod complements;
mod fixed_cosets;
mod recognition;

use std::sync::Arc;

use rustc_hash::FxHashMap;

pub(super) use self::complements::non_normal_maximals_above;
pub(super) use self::fixed_cosets::other_maximals;
use super::classes::{ClassId, ClassRecord, Classes, NewClass, Normaliser};
use super::profiles::Profiles;
use super::series::Series;
use crate::arithmetic::{Arithmetic, SubgroupChain};
use crate::backtrack::{
    Candidate, Conjugacy, CosetNumbering, Listing, PrimeCosets, Recogniser, Section,
};
use crate::{Budget, Element};

/// What a listed coset takes, with its entry in a hash table and the task that it may become.
const BYTES_PER_COSET: usize = 80;

pub(super) struct Chains {
    pub conjugacy: Conjugacy,
    /// For each class that is not one normal subgroup.
    recognisers: FxHashMap<ClassId, Box<Recogniser>>,
    recogniser_bytes: usize,
    pub profiles: Profiles,
    pub numbering: CosetNumbering,
    section: Section,
    /// The elements of H, once an extension has needed them.
    h_listing: Option<Listing>,
    prime_cosets: PrimeCosets,
    /// In an abelian group the series builds each subgroup once, so the search tests nothing. Its
    /// classes are filed only when one is looked for.
    is_abelian: bool,
    filed: usize,
}

impl Chains {
    pub(super) fn new(arithmetic: &Arc<dyn Arithmetic>, generators: &[Element]) -> Self {
        let group = SubgroupChain::of_order(arithmetic, generators, arithmetic.order());
        Self {
            recognisers: FxHashMap::default(),
            recogniser_bytes: 0,
            profiles: Profiles::new(),
            h_listing: None,
            numbering: CosetNumbering::new(&group),
            section: Section::new(SubgroupChain::trivial(arithmetic), &[], 1),
            prime_cosets: PrimeCosets::default(),
            is_abelian: arithmetic.commutators(generators, generators).is_empty(),
            filed: 1,
            conjugacy: Conjugacy::new(group),
        }
    }

    pub(super) fn arithmetic(&self) -> &Arc<dyn Arithmetic> {
        &self.conjugacy.group.arithmetic
    }

    pub(super) fn bytes(&self) -> usize {
        self.conjugacy.bytes + self.recogniser_bytes + self.profiles.bytes()
    }

    pub(super) fn representative(&self, classes: &Classes, id: ClassId) -> SubgroupChain {
        SubgroupChain::of_order(self.arithmetic(), classes.generators(id), classes.record(id).order)
    }

    pub(super) async fn open_section(
        &mut self,
        classes: &Classes,
        h: ClassId,
        series: &Series,
        least_height: u8,
        memory: usize,
        budget: &Budget,
    ) -> bool {
        let order = classes.normaliser_order(h);
        self.section = Section::new(self.representative(classes, h), classes.normaliser(h), order);
        self.h_listing = None;
        // The cosets of H that reach into the term below are not needed.
        let mut too_low = None;
        if let Some(below) = usize::from(least_height).checked_sub(1) {
            let chain = too_low.insert(series.terms[below].clone());
            for &x in classes.generators(h) {
                chain.adjoin(x);
            }
        }
        let room = memory / BYTES_PER_COSET;
        self.prime_cosets =
            self.section.prime_cosets(&mut self.conjugacy, too_low.as_ref(), room, budget).await;
        !self.prime_cosets.is_partial
    }

    pub(super) fn prime_cosets(&self) -> &[(Element, u32)] {
        &self.prime_cosets.representatives
    }

    pub(super) async fn involutions_in(
        &self,
        d: &SubgroupChain,
        memory: usize,
        budget: &Budget,
    ) -> Option<Vec<Element>> {
        self.section.involutions_in(d, &self.prime_cosets, memory / BYTES_PER_COSET, budget).await
    }

    pub(super) async fn involutions_to_pair_with(
        &mut self,
        b: Element,
        involutions: &[Element],
        budget: &Budget,
    ) -> Vec<Element> {
        self.section.involutions_to_pair_with(&mut self.conjugacy, b, involutions, budget).await
    }

    pub(super) async fn try_cyclic(
        &mut self,
        classes: &Classes,
        generators: &[Element],
        p: u32,
        budget: &Budget,
    ) -> Option<NewClass> {
        let order = self.section.h.order() * p;
        if self.is_abelian {
            return Some(NewClass::normal(order, 0));
        }
        let Self { conjugacy, section, h_listing, .. } = self;
        let z = generators[generators.len() - 1];
        let list = async |_: &SubgroupChain| {
            let h = match h_listing {
                Some(known) => known,
                None => h_listing.insert(conjugacy.list(&section.h, budget).await),
            };
            conjugacy.list_above(h, z, p, budget).await
        };
        let k = conjugacy.candidate_listed_by(section.h.clone().extended(&[z], order), list).await;
        let new = self.try_candidate(classes, &k, budget).await;
        if new.is_none() && order == p {
            // N(H) is the whole group, so z repeats another representative and need not be paired.
            self.prime_cosets.representatives.retain(|&(other, _)| other != z);
        }
        new
    }

    pub(super) async fn try_perfect(
        &mut self,
        classes: &Classes,
        k: SubgroupChain,
        budget: &Budget,
    ) -> Option<NewClass> {
        let k = self.conjugacy.candidate(k, budget).await;
        self.try_candidate(classes, &k, budget).await
    }

    async fn try_candidate(
        &mut self,
        classes: &Classes,
        k: &Candidate,
        budget: &Budget,
    ) -> Option<NewClass> {
        if self.recognise(classes, k, budget).await.is_some() {
            return None;
        }
        let mut new = NewClass::normal(k.chain.order(), k.fingerprint);
        if !k.is_normal {
            let n = self.conjugacy.normaliser(k, budget).await;
            new.normaliser =
                Some(Normaliser { order: n.order, generators: n.generators, pivots: Vec::new() });
            new.recogniser = Some(Box::new(n.recogniser));
        }
        Some(new)
    }

    pub(super) fn add_class(
        &mut self,
        classes: &mut Classes,
        record: ClassRecord,
        generators: &[Element],
        new: NewClass,
    ) {
        let id = classes.push(record, generators, new.normaliser);
        if !self.is_abelian {
            classes.file(id, new.fingerprint);
            self.filed += 1;
        }
        if let Some(recogniser) = new.recogniser {
            self.recogniser_bytes += recogniser.bytes();
            self.recognisers.insert(id, recogniser);
        }
    }

    pub(super) async fn identify(
        &mut self,
        classes: &mut Classes,
        k: SubgroupChain,
        budget: &Budget,
    ) -> Option<(ClassId, Element)> {
        if k.order() == 1 {
            return Some((ClassId::TRIVIAL, Element::IDENTITY));
        }
        while self.filed < classes.len() {
            let id = ClassId(self.filed as u32);
            classes.file(id, self.representative(classes, id).hash());
            self.filed += 1;
            budget.checkpoint().await;
        }
        let k = self.conjugacy.candidate(k, budget).await;
        self.recognise(classes, &k, budget).await
    }

    /// One bit for each kind of element that the class has. A large subgroup has them all.
    pub(super) async fn signature(&self, classes: &Classes, id: ClassId, budget: &Budget) -> u64 {
        if self.is_abelian || !self.conjugacy.lists(classes.record(id).order) {
            return u64::MAX;
        }
        let kinds = self.conjugacy.list(&self.representative(classes, id), budget).await.kinds;
        kinds.into_iter().fold(0, |signature, kind| signature | 1 << (kind % 64))
    }
}
