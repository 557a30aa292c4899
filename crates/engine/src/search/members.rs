//! The members of a class: one conjugate of the representative for each coset of its normaliser.

use std::rc::Rc;

use super::candidate::Candidate;
use super::classes::ClassId;
use super::state::Search;
use super::transversal::Transversal;
use crate::budget::BATCH;
use crate::{Budget, Element, Subgroup};

/// One subgroup, known by its conjugacy class and its position there.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Member {
    /// Its conjugacy class.
    pub class: ClassId,
    /// A number below the length of the class. The representative is 0.
    pub index: u32,
}

/// The representative of the class.
impl From<ClassId> for Member {
    fn from(class: ClassId) -> Self {
        Self { class, index: 0 }
    }
}

impl Search {
    /// Every subgroup in the classes found so far, class by class. Making the iterator is linear
    /// in the number of classes, and it does not borrow the search.
    pub fn members(&self) -> impl Iterator<Item = Member> + use<> {
        let lengths: Vec<u32> = self.class_ids().map(|id| self.class(id).length).collect();
        self.class_ids()
            .zip(lengths)
            .flat_map(|(class, length)| (0..length).map(move |index| Member { class, index }))
    }

    /// The [`members`](Self::members) as subgroups, each at the cost of its
    /// [`generators`](Self::generators). They are all the subgroups once the search is complete.
    pub fn subgroups(&mut self) -> impl Iterator<Item = Subgroup> {
        self.members().map(|member| {
            let generators = self.generators(member);
            Subgroup::generated(&self.group, generators)
        })
    }

    /// Generators of one subgroup. A representative costs a few products. Any other member first
    /// costs one pass over the group, which is remembered for the classes used lately.
    ///
    /// # Panics
    ///
    /// If `member` is not among the [`members`](Self::members).
    pub fn generators(&mut self, member: Member) -> Vec<Element> {
        Budget::finish(async |budget| self.generators_async(member, budget).await)
    }

    /// [`generators`](Self::generators), with pauses.
    pub async fn generators_async(&mut self, member: Member, budget: &Budget) -> Vec<Element> {
        let g = self.member_conjugator(member, budget).await;
        let generators = self.classes.generators(member.class);
        self.arithmetic.conjugates(generators, self.arithmetic.conjugator(g))
    }

    /// Generators of the normaliser of one subgroup, at the cost of its own
    /// [`generators`](Self::generators).
    ///
    /// # Panics
    ///
    /// If `member` is not among the [`members`](Self::members).
    pub fn normaliser(&mut self, member: Member) -> Vec<Element> {
        Budget::finish(async |budget| self.normaliser_async(member, budget).await)
    }

    /// [`normaliser`](Self::normaliser), with pauses.
    pub async fn normaliser_async(&mut self, member: Member, budget: &Budget) -> Vec<Element> {
        let g = self.member_conjugator(member, budget).await;
        let generators = self.classes.normaliser(member.class);
        self.arithmetic.conjugates(generators, self.arithmetic.conjugator(g))
    }

    /// Which subgroup `generators` generate, or `None` if its class has not been found yet.
    /// It lists that subgroup, and may make the same pass as [`generators`](Self::generators).
    pub fn locate(&mut self, generators: &[Element]) -> Option<Member> {
        Budget::finish(async |budget| self.locate_async(generators, budget).await)
    }

    /// [`locate`](Self::locate), with pauses.
    pub async fn locate_async(
        &mut self,
        generators: &[Element],
        budget: &Budget,
    ) -> Option<Member> {
        if self.group.order() > 1 && generators == self.group.generators() {
            return self.class_of_whole_group().map(Member::from);
        }
        let (class, g) = self.identify(generators, budget).await?;
        Some(self.member_at(class, g, budget).await)
    }

    async fn transversal(&mut self, id: ClassId, budget: &Budget) -> Rc<Transversal> {
        if let Some(known) = self.transversals.get(id) {
            return known;
        }
        let normaliser = self.classes.normaliser(id);
        let transversal = Rc::new(Transversal::new(&self.arithmetic, normaliser, budget).await);
        self.transversals.insert(id, transversal.clone());
        transversal
    }

    /// Conjugates the class's representative to `member`.
    pub(super) async fn member_conjugator(&mut self, member: Member, budget: &Budget) -> Element {
        if member.index == 0 {
            return Element::IDENTITY;
        }
        self.transversal(member.class, budget).await.least_elements[member.index as usize]
    }

    /// The member g K g⁻¹, for the representative K of `class`.
    pub(super) async fn member_at(
        &mut self,
        class: ClassId,
        g: Element,
        budget: &Budget,
    ) -> Member {
        if g == Element::IDENTITY || self.classes.record(class).length == 1 {
            return class.into();
        }
        let transversal = self.transversal(class, budget).await;
        Member { class, index: transversal.position(&*self.arithmetic, g) }
    }

    /// The class of `⟨generators⟩`, with an element that conjugates its representative there.
    pub(super) async fn identify(
        &mut self,
        generators: &[Element],
        budget: &Budget,
    ) -> Option<(ClassId, Element)> {
        if generators.iter().all(|&x| x == Element::IDENTITY) {
            return Some((ClassId::TRIVIAL, Element::IDENTITY));
        }
        if !self.conjugacy.elements.is_complete() {
            return None;
        }
        self.scratch.regenerate(&*self.arithmetic, generators, budget).await;
        let mut fingerprint = 0u64;
        for batch in self.scratch.elements().chunks(BATCH) {
            fingerprint = fingerprint.wrapping_add(self.conjugacy.elements.fingerprint(batch));
            budget.checkpoint().await;
        }
        let k = Candidate::Listed(&self.scratch);
        self.conjugacy.recognise(&self.classes, k, self.scratch.order(), fingerprint, budget).await
    }
}
