//! Adds an extension of H to the classes, unless it is conjugate to one of them.

use super::candidate::Candidate;
use super::classes::{ClassId, ClassRecord};
use super::state::{Search, Status};
use crate::{Budget, Element};

impl Search {
    /// Records the union of cosets `self.k`, which `generators` generate, if its class is new.
    #[inline]
    pub(super) async fn record_if_new(
        &mut self,
        generators: &[Element],
        solvable: bool,
        budget: &Budget,
    ) {
        let h = self.classes.record(self.h);
        let order = h.order * self.k.cosets().len() as u32;
        if order == self.group.order() {
            self.record_whole_group(solvable);
            return;
        }
        let mut fingerprint = h.fingerprint;
        for &coset in &self.k.cosets()[1..] {
            let of_coset = self.conjugacy.elements.fingerprint(self.section.elements(coset));
            fingerprint = fingerprint.wrapping_add(of_coset);
            budget.checkpoint().await;
        }
        let k = Candidate::Cosets(&self.section, &self.k);
        if self.conjugacy.recognise(&self.classes, k, order, fingerprint, budget).await.is_some() {
            return;
        }
        let mut normaliser = None;
        if !self.conjugacy.is_normal(k, generators) {
            normaliser = Some(self.conjugacy.normaliser(k, generators, budget).await);
        }
        if self.classes.len() >= self.class_limit {
            self.status = Status::ClassLimit;
            return;
        }
        let record = ClassRecord::new(order, fingerprint, self.h, solvable);
        let is_indexed = match &normaliser {
            Some(n) => self.conjugacy.index_if_worthwhile(&self.classes, k, &record, n),
            None => false,
        };
        self.classes.push(record, generators, normaliser, is_indexed);
    }

    /// The whole group needs no listing and no conjugacy test.
    pub(super) fn record_whole_group(&mut self, solvable: bool) {
        if self.class_of_whole_group().is_some() {
            return;
        }
        if self.classes.len() >= self.class_limit {
            self.status = Status::ClassLimit;
            return;
        }
        let fingerprint = self.conjugacy.elements.fingerprint_of_group;
        let record = ClassRecord::new(self.group.order(), fingerprint, self.h, solvable);
        self.classes.push(record, self.group.generators(), None, false);
    }

    /// `None` until it has been found.
    pub(super) fn class_of_whole_group(&self) -> Option<ClassId> {
        let mut ids = self.classes.with_fingerprint(self.conjugacy.elements.fingerprint_of_group);
        ids.find(|&id| self.classes.record(id).order == self.group.order())
    }
}
