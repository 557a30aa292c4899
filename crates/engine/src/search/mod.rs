//! The fast search for all subgroups, up to conjugacy. `extension` has the algorithm.

mod classes;
mod conjugacy;
mod crowds;
mod element_classes;
mod extension;
mod maximal;
mod members;
mod neighbours;
mod section;
mod series;

use std::sync::Arc;

pub use classes::{Class, ClassId};
pub use members::Member;

use self::classes::{Classes, Record};
use self::conjugacy::Conjugacy;
use self::element_classes::weight;
use self::extension::Task;
use self::maximal::Maximals;
use self::members::Transversals;
use self::section::{CosetUnion, PrimeCosets, Section};
use self::series::Series;
use crate::arithmetic::{Ops, Words};
use crate::{Element, Group, Subgroup};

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
    a: Arc<Ops>,
    conjugacy: Conjugacy,
    series: Series,
    classes: Classes,
    class_limit: usize,
    status: Status,
    /// The number of classes opened. The last of them is H, the one being extended.
    opened: u32,
    attempts: u64,
    tasks: Vec<Task>,
    section: Section,
    prime_cosets: PrimeCosets,
    /// The extension of H that is being tried.
    k: CosetUnion,
    perfect: Vec<ClassId>,
    /// For listing one subgroup at a time.
    scratch: Subgroup,
    maximals: Maximals,
    transversals: Transversals,
    counter: Option<Arc<Words>>,
}

impl Search {
    pub fn new(group: &Group) -> Self {
        Self::with_class_limit(group, MAX_CLASSES)
    }

    pub fn with_class_limit(group: &Group, limit: usize) -> Self {
        Self::using(group.arithmetic.clone(), group.generators(), limit)
    }

    /// The same search, slower, counting its [`multiplications`](Self::multiplications).
    pub fn counting(group: &Group) -> Self {
        let words = Arc::new(Words::new(group.chain.clone(), group.order()));
        Self { counter: Some(words.clone()), ..Self::using(words, group.generators(), MAX_CLASSES) }
    }

    #[inline(never)]
    fn using(a: Arc<Ops>, generators: &[Element], class_limit: usize) -> Self {
        let mut classes = Classes::new(a.order(), generators.to_vec());
        classes.push(Record::new(1, weight(0), ClassId::TRIVIAL, true), &[], None, false);
        Self {
            conjugacy: Conjugacy::new(&a, generators),
            series: Series::default(),
            classes,
            class_limit,
            status: Status::Running,
            opened: 0,
            attempts: 0,
            tasks: Vec::new(),
            section: Section::new(&a),
            prime_cosets: PrimeCosets::default(),
            k: CosetUnion::default(),
            perfect: Vec::new(),
            scratch: Subgroup::trivial_in(a.order()),
            maximals: Maximals::default(),
            transversals: Transversals::default(),
            counter: None,
            a,
        }
    }

    /// A search run until it is complete or meets the class limit.
    pub fn complete(group: &Group) -> Self {
        let mut search = Self::new(group);
        search.run(u64::MAX);
        search
    }

    /// Works for about `budget` products.
    pub fn run(&mut self, budget: u64) -> Status {
        let mut work = 0;
        while work < budget && self.status == Status::Running {
            work += 16 + u64::from(self.step());
        }
        self.status
    }

    pub fn progress(&self) -> Progress {
        let elements = self.conjugacy.elements.classified();
        Progress { status: self.status, elements, extended: self.opened, attempts: self.attempts }
    }

    pub fn multiplications(&self) -> Option<u64> {
        self.counter.as_ref().map(|words| words.products())
    }

    pub fn class_count(&self) -> usize {
        self.classes.len()
    }

    pub fn subgroup_count(&self) -> u64 {
        self.classes.subgroups()
    }

    /// The classes found so far, in order of discovery.
    pub fn class_ids(
        &self,
    ) -> impl DoubleEndedIterator<Item = ClassId> + ExactSizeIterator + Clone + use<> {
        (0..self.class_count() as u32).map(ClassId)
    }

    pub fn class(&self, id: ClassId) -> Class<'_> {
        self.classes.class(id)
    }

    /// Generators of one subgroup. The first use of a class costs one pass over the group.
    pub fn generators(&mut self, member: Member) -> Vec<Element> {
        let g = self.member_conjugator(member);
        self.a.conjugates(self.classes.generators(member.class), self.a.conjugator(g))
    }

    /// Generators of the normaliser of one subgroup.
    pub fn normaliser(&mut self, member: Member) -> Vec<Element> {
        let g = self.member_conjugator(member);
        self.a.conjugates(self.classes.normaliser(member.class), self.a.conjugator(g))
    }

    /// Which subgroup `generators` generate, if its class has been found.
    pub fn locate(&mut self, generators: &[Element]) -> Option<Member> {
        let (class, g) = self.identify(generators)?;
        Some(self.member_at(class, g))
    }
}
