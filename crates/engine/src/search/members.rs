//! The members of a class: one conjugate of the representative for each coset of its normaliser.

use std::collections::VecDeque;
use std::rc::Rc;

use fixedbitset::FixedBitSet;

use super::Search;
use super::classes::ClassId;
use super::conjugacy::Candidate;
use crate::arithmetic::Ops;
use crate::{Element, Subgroup};

/// One subgroup: a place in a conjugacy class. Place 0 is the representative.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Member {
    pub class: ClassId,
    pub index: u32,
}

impl From<ClassId> for Member {
    fn from(class: ClassId) -> Self {
        Self { class, index: 0 }
    }
}

/// The least element of each left coset of a normaliser, ascending, and the normaliser.
struct Transversal {
    conjugators: Vec<Element>,
    normaliser: Vec<Element>,
}

/// The transversals used lately.
#[derive(Default)]
pub(super) struct Transversals {
    recent: VecDeque<(ClassId, Rc<Transversal>)>,
    elements: usize,
}

impl Transversals {
    const MAX_CLASSES: usize = 512;
    const MAX_ELEMENTS: usize = 1 << 23;

    fn keep(&mut self, id: ClassId, transversal: Rc<Transversal>) {
        let size = |t: &Transversal| t.conjugators.len() + t.normaliser.len();
        while self.recent.len() >= Self::MAX_CLASSES || self.elements > Self::MAX_ELEMENTS {
            self.elements -= self.recent.pop_back().map_or(0, |(_, old)| size(&old));
        }
        self.elements += size(&transversal);
        self.recent.push_front((id, transversal));
    }
}

/// The first of `elements` in each left coset of `h` that they meet.
#[inline(never)]
pub(super) fn left_transversal(
    a: &Ops,
    h: &Subgroup,
    elements: &mut dyn Iterator<Item = Element>,
) -> Vec<Element> {
    let mut coset = Vec::new();
    let mut seen = FixedBitSet::with_capacity(a.order() as usize);
    let mut transversal = Vec::new();
    for g in elements {
        if !seen.contains(g.index()) {
            transversal.push(g);
            h.elements().clone_into(&mut coset);
            a.translate(g, &mut coset);
            coset.iter().for_each(|x| seen.insert(x.index()));
        }
    }
    transversal
}

impl Search {
    fn transversal(&mut self, id: ClassId) -> Rc<Transversal> {
        if let Some((_, known)) = self.transversals.recent.iter().find(|(known, _)| *known == id) {
            return known.clone();
        }
        let a = &*self.a;
        self.scratch.regenerate(a, self.classes.normaliser(id));
        let conjugators = left_transversal(a, &self.scratch, &mut (0..a.order()).map(Element));
        let transversal =
            Rc::new(Transversal { conjugators, normaliser: self.scratch.elements().to_vec() });
        self.transversals.keep(id, transversal.clone());
        transversal
    }

    /// Conjugates the class's representative to `member`.
    pub(super) fn member_conjugator(&mut self, member: Member) -> Element {
        match member.index {
            0 => Element::IDENTITY,
            index => self.transversal(member.class).conjugators[index as usize],
        }
    }

    /// The member g K g⁻¹, for the representative K of `class`.
    pub(super) fn member_at(&mut self, class: ClassId, g: Element) -> Member {
        if g == Element::IDENTITY || self.classes.record(class).length == 1 {
            return class.into();
        }
        let transversal = self.transversal(class);
        let mut coset = transversal.normaliser.clone();
        self.a.translate(g, &mut coset);
        let least = coset.into_iter().min();
        Member {
            class,
            index: transversal.conjugators.partition_point(|&t| Some(t) < least) as u32,
        }
    }

    /// The class of `⟨generators⟩`, with an element that conjugates its representative there.
    #[inline(never)]
    pub(super) fn identify(&mut self, generators: &[Element]) -> Option<(ClassId, Element)> {
        self.scratch.regenerate(&*self.a, generators);
        if self.scratch.order() == 1 {
            return Some((ClassId::TRIVIAL, Element::IDENTITY));
        }
        if !self.conjugacy.elements.is_complete() {
            return None;
        }
        let fingerprint = self.conjugacy.elements.fingerprint(self.scratch.elements());
        let k = Candidate::Listed(&self.scratch);
        self.conjugacy.recognise(&self.classes, k, self.scratch.order(), fingerprint)
    }
}
