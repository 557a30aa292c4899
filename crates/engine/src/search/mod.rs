//! The fast search for all subgroups, up to conjugacy. `extension` has the algorithm.

mod classes;
mod conjugacy;
mod element_classes;
mod extension;
mod maximal;
mod members;
mod section;
mod subgroup_chain;

use std::rc::Rc;
use std::sync::Arc;

pub use classes::{Class, ClassId};
pub use members::Member;

use self::classes::Classes;
use self::extension::Searcher;
use self::maximal::{Layer, Maximal, could_be_maximal};
use crate::arithmetic::{Arithmetic, Words, with_arithmetic};
use crate::{Element, Group};

/// A search stops, and keeps what it has, rather than pass this many classes.
pub const MAX_CLASSES: usize = 1_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    Running,
    Complete,
    /// Stopped at the class limit: the result is partial.
    ClassLimit,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Progress {
    pub status: Status,
    /// Elements sorted into conjugacy classes, which comes first.
    pub elements: u32,
    /// Classes of subgroups extended. The search ends when this catches up with the classes found.
    pub extended: u32,
    /// Extensions tried, new or not.
    pub attempts: u64,
}

/// What the search needs from a [`Searcher`], whatever its arithmetic.
trait AnySearcher {
    fn run(&mut self, budget: u64) -> Status;
    fn progress(&self) -> Progress;
    fn classes(&self) -> &Classes;
    fn member_conjugator(&mut self, member: Member) -> Element;
    fn member_at(&mut self, class: ClassId, g: Element) -> Member;
    fn identify(&mut self, generators: &[Element]) -> Option<(ClassId, Element)>;
    fn layers(&mut self) -> Rc<[Layer]>;
    fn maximal_subgroups(&mut self, id: ClassId) -> Rc<[Maximal]>;
}

impl<A: Arithmetic> AnySearcher for Searcher<A> {
    fn run(&mut self, budget: u64) -> Status {
        self.run(budget)
    }
    fn progress(&self) -> Progress {
        self.progress()
    }
    fn classes(&self) -> &Classes {
        &self.classes
    }
    fn member_conjugator(&mut self, member: Member) -> Element {
        self.member_conjugator(member)
    }
    fn member_at(&mut self, class: ClassId, g: Element) -> Member {
        self.member_at(class, g)
    }
    fn identify(&mut self, generators: &[Element]) -> Option<(ClassId, Element)> {
        self.identify(generators)
    }
    fn layers(&mut self) -> Rc<[Layer]> {
        self.layers()
    }
    fn maximal_subgroups(&mut self, id: ClassId) -> Rc<[Maximal]> {
        self.maximal_subgroups(id)
    }
}

/// A resumable search for every subgroup of a group. What it finds, and in which order, does not
/// depend on how the work is sliced.
///
/// ```
/// use subgroup_engine::{Group, Permutation, Search};
///
/// let generators = [vec![1, 2, 3, 0], vec![1, 0]].map(|images| Permutation::from_images(images).unwrap());
/// let search = Search::complete(&Group::new(&generators).unwrap());
/// assert_eq!((search.subgroup_count(), search.class_count()), (30, 11));
/// ```
pub struct Search {
    /// Always right to left, as the searcher's conjugators are.
    group: Group,
    searcher: Box<dyn AnySearcher>,
    counter: Option<Arc<Words>>,
}

impl Search {
    pub fn new(group: &Group) -> Self {
        Self::with_class_limit(group, MAX_CLASSES)
    }

    pub fn with_class_limit(group: &Group, limit: usize) -> Self {
        let group = group.right_to_left();
        let generators = group.generators().to_vec();
        let searcher: Box<dyn AnySearcher> =
            with_arithmetic!(&group.arithmetic, a => Box::new(Searcher::new(a.clone(), generators, limit)));
        Self { group, searcher, counter: None }
    }

    /// The same search, slower, counting its [`multiplications`](Self::multiplications).
    pub fn counting(group: &Group) -> Self {
        let words = Arc::new(Words::new(group.chain.clone(), group.order()));
        let searcher = Box::new(Searcher::new(words.clone(), group.generators().to_vec(), MAX_CLASSES));
        Self { group: group.right_to_left(), searcher, counter: Some(words) }
    }

    pub fn multiplications(&self) -> Option<u64> {
        self.counter.as_ref().map(|words| words.products())
    }

    /// A search run until it is complete or meets the class limit.
    pub fn complete(group: &Group) -> Self {
        let mut search = Self::new(group);
        search.run(u64::MAX);
        search
    }

    /// Works for about `budget` products.
    pub fn run(&mut self, budget: u64) -> Status {
        self.searcher.run(budget)
    }

    pub fn progress(&self) -> Progress {
        self.searcher.progress()
    }

    pub fn class_count(&self) -> usize {
        self.searcher.classes().len()
    }

    pub fn subgroup_count(&self) -> u64 {
        self.searcher.classes().subgroups()
    }

    /// The classes found so far, in order of discovery.
    pub fn class_ids(&self) -> impl DoubleEndedIterator<Item = ClassId> + ExactSizeIterator + Clone + use<> {
        (0..self.class_count() as u32).map(ClassId)
    }

    pub fn class(&self, id: ClassId) -> Class<'_> {
        self.searcher.classes().class(id)
    }

    /// Generators of one subgroup. The first use of a class costs one pass over the group.
    pub fn generators(&mut self, member: Member) -> Vec<Element> {
        let g = self.searcher.member_conjugator(member);
        self.conjugates(self.class(member.class).generators, g)
    }

    /// Generators of the normaliser of one subgroup.
    pub fn normaliser(&mut self, member: Member) -> Vec<Element> {
        let g = self.searcher.member_conjugator(member);
        self.conjugates(self.searcher.classes().normaliser(member.class), g)
    }

    /// Which subgroup `generators` generate, if its class has been found.
    pub fn locate(&mut self, generators: &[Element]) -> Option<Member> {
        let (class, g) = self.searcher.identify(generators)?;
        Some(self.searcher.member_at(class, g))
    }

    /// How many maximal subgroups the representative has in each class, ascending by class.
    /// `None` unless the search is complete.
    pub fn maximal_classes(&mut self, id: ClassId) -> Option<Vec<(ClassId, u32)>> {
        let mut counts: Vec<(ClassId, u32)> = Vec::new();
        for maximal in self.maximals(id)?.iter() {
            let place = counts.partition_point(|&(class, _)| class < maximal.class);
            if counts.get(place).is_none_or(|&(class, _)| class != maximal.class) {
                counts.insert(place, (maximal.class, 0));
            }
            counts[place].1 += maximal.transversal.len() as u32;
        }
        Some(counts)
    }

    /// Every maximal subgroup of one subgroup, or the first `limit` of them. `None` unless the search is complete.
    pub fn maximal_subgroups(&mut self, member: Member, limit: usize) -> Option<Vec<Member>> {
        let maximals = self.maximals(member.class)?;
        let g = self.searcher.member_conjugator(member);
        let copies = maximals.iter().flat_map(|m| m.transversal.iter().map(move |&t| (m, t)));
        let locate = |(m, t): (&Maximal, Element)| {
            self.searcher.member_at(m.class, self.group.mul(self.group.mul(g, t), m.embedding))
        };
        Some(copies.take(limit).map(locate).collect())
    }

    /// Every subgroup in which this one is maximal, or the first `limit` of them. `None` unless the search is complete.
    pub fn minimal_overgroups(&mut self, member: Member, limit: usize) -> Option<Vec<Member>> {
        let (g, normaliser) = (self.searcher.member_conjugator(member), self.normaliser(member));
        let mut overgroups = Vec::new();
        for class in self.classes_that_may_cover(member.class)? {
            let mut next = overgroups.len();
            for maximal in self.maximals(class)?.iter().filter(|m| m.class == member.class) {
                let moved = self.group.mul(g, self.group.inverse(maximal.embedding));
                self.push_new(class, moved, &mut overgroups);
            }
            // The rest are their conjugates under the normaliser.
            while next < overgroups.len() && overgroups.len() < limit {
                let conjugator = self.searcher.member_conjugator(overgroups[next]);
                normaliser
                    .iter()
                    .for_each(|&n| self.push_new(class, self.group.mul(n, conjugator), &mut overgroups));
                next += 1;
            }
            if overgroups.len() >= limit {
                break;
            }
        }
        overgroups.truncate(limit);
        Some(overgroups)
    }

    fn push_new(&mut self, class: ClassId, g: Element, members: &mut Vec<Member>) {
        let member = self.searcher.member_at(class, g);
        if !members.contains(&member) {
            members.push(member);
        }
    }

    /// Smallest first.
    fn classes_that_may_cover(&mut self, id: ClassId) -> Option<Vec<ClassId>> {
        let layers = self.is_complete().then(|| self.searcher.layers())?;
        let order = self.class(id).order;
        let &(_, signature) =
            layers.iter().find(|l| l.order == order)?.classes.iter().find(|(c, _)| *c == id)?;
        let mut classes = Vec::new();
        for layer in layers.iter().rev().filter(|layer| could_be_maximal(order, layer.order, false)) {
            let nilpotent = crate::factorise(layer.order).len() == 1;
            let if_solvable = could_be_maximal(order, layer.order, true)
                && (!nilpotent || crate::is_prime(layer.order / order));
            let fits = |&&(class, larger): &&(ClassId, u64)| {
                signature & !larger == 0 && (if_solvable || !self.searcher.classes().record(class).solvable)
            };
            classes.extend(layer.classes.iter().filter(fits).map(|&(class, _)| class));
        }
        Some(classes)
    }

    fn is_complete(&self) -> bool {
        self.progress().status == Status::Complete
    }

    fn maximals(&mut self, id: ClassId) -> Option<Rc<[Maximal]>> {
        self.is_complete().then(|| self.searcher.maximal_subgroups(id))
    }

    fn conjugates(&self, elements: &[Element], g: Element) -> Vec<Element> {
        elements.iter().map(|&x| self.group.conjugate(x, g)).collect()
    }
}
