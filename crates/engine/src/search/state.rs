//! What a search has found, and what it has left to do.

use std::rc::Rc;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::candidate::CosetUnion;
use super::classes::{Class, ClassId, ClassRecord, Classes, Maximal};
use super::conjugacy::Conjugacy;
use super::element_classes::weight;
use super::layers::Layers;
use super::section::{PrimeCosets, Section};
use super::series::Series;
use super::transversal::Transversals;
use crate::arithmetic::{Arithmetic, Words};
use crate::listed::ListedSubgroup;
use crate::{Element, Group};

/// A search stops, and keeps what it has, rather than pass this many classes.
pub const MAX_CLASSES: usize = 1_000_000;

/// Whether a search has ended, and how.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    /// There may be more classes to find.
    Running,
    /// Every class has been found.
    Complete,
    /// Stopped at the class limit: the result is partial.
    ClassLimit,
}

/// How far a search has got.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Progress {
    /// Whether it has ended.
    pub status: Status,
    /// Elements sorted into conjugacy classes, which comes first.
    pub elements: u32,
    /// Classes of subgroups extended. The search ends when this catches up with the classes found.
    pub extended: u32,
    /// Extensions tried, new or not.
    pub attempts: u64,
}

/// An extension of the current H that is still to be tried.
#[derive(Clone)]
pub(super) enum Task {
    /// ⟨H, z⟩, where zH has prime order.
    Cyclic { z: Element },
    /// ⟨H, a, b⟩, if it is perfect and its order is at most `bound`.
    Pair { a: Element, b: Element, bound: u32 },
    /// The perfect residual of N(H).
    Residual { generators: Vec<Element> },
}

/// A resumable search for every subgroup of a group. What it finds, and in which order, does not
/// depend on how the work is sliced.
///
/// A future from one of its `_async` methods may be dropped at any pause. The search stays usable,
/// and only the unfinished work is lost.
///
/// ```
/// use subgroup_engine::{Group, Search, Status};
///
/// let a5 = Group::new(&["(1,2,3,4,5)".parse()?, "(1,2,3)".parse()?])?;
/// let mut search = Search::new(&a5);
/// while search.run(1000) == Status::Running {
///     println!("{} classes so far", search.class_count());
/// }
/// assert_eq!((search.subgroup_count(), search.class_count()), (59, 9));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Search {
    pub(super) group: Group,
    pub(super) arithmetic: Arc<dyn Arithmetic>,
    /// The same as `arithmetic`, if multiplications are counted.
    counter: Option<Arc<Words>>,
    pub(super) conjugacy: Conjugacy,
    pub(super) series: Series,
    pub(super) classes: Classes,
    pub(super) class_limit: usize,
    /// The classes of perfect subgroups.
    pub(super) perfect: Vec<ClassId>,
    pub(super) status: Status,
    pub(super) attempts: u64,
    /// The number of classes whose extensions have been planned.
    pub(super) opened: u32,
    /// The class of H, the subgroup being extended.
    pub(super) h: ClassId,
    pub(super) tasks: Vec<Task>,
    pub(super) section: Section,
    pub(super) prime_cosets: PrimeCosets,
    /// The extension of H that is being tried.
    pub(super) k: CosetUnion,
    /// For listing one subgroup at a time.
    pub(super) scratch: ListedSubgroup,
    pub(super) layers: Layers,
    /// Kept only for classes that are not nilpotent. The others are quick, and can be very many.
    pub(super) known_maximals: FxHashMap<ClassId, Rc<[Maximal]>>,
    pub(super) transversals: Transversals,
}

impl Search {
    /// A search that has found only the trivial subgroup. It reserves about nine bytes for each
    /// element, and leaves all the work to [`run`](Self::run).
    pub fn new(group: &Group) -> Self {
        Self::with_class_limit(group, MAX_CLASSES)
    }

    /// Like [`new`](Self::new), with `limit` instead of [`MAX_CLASSES`].
    pub fn with_class_limit(group: &Group, limit: usize) -> Self {
        Self::using(group, group.arithmetic.clone(), limit)
    }

    /// The same search, slower, counting its [`multiplications`](Self::multiplications).
    /// Making it may cost a product for each element.
    pub fn counting(group: &Group) -> Self {
        let words = Arc::new(Words::new(group.chain.clone(), group.order()));
        Self { counter: Some(words.clone()), ..Self::using(group, words, MAX_CLASSES) }
    }

    fn using(group: &Group, arithmetic: Arc<dyn Arithmetic>, class_limit: usize) -> Self {
        let mut classes = Classes::new(group.order(), group.generators().to_vec());
        classes.push(ClassRecord::new(1, weight(0), ClassId::TRIVIAL, true), &[], None, false);
        Self {
            group: group.clone(),
            counter: None,
            conjugacy: Conjugacy::new(&arithmetic, group.generators()),
            series: Series::default(),
            classes,
            class_limit,
            perfect: Vec::new(),
            status: Status::Running,
            attempts: 0,
            opened: 0,
            h: ClassId::TRIVIAL,
            tasks: Vec::new(),
            section: Section::new(&arithmetic),
            prime_cosets: PrimeCosets::default(),
            k: CosetUnion::default(),
            scratch: ListedSubgroup::trivial(group.order()),
            layers: Layers::default(),
            known_maximals: FxHashMap::default(),
            transversals: Transversals::default(),
            arithmetic,
        }
    }

    /// How far it has got.
    pub fn progress(&self) -> Progress {
        let elements = self.conjugacy.elements.classified();
        Progress { status: self.status, elements, extended: self.opened, attempts: self.attempts }
    }

    /// The exact number of products so far. `None` unless the search is [counting](Self::counting).
    pub fn multiplications(&self) -> Option<u64> {
        self.counter.as_ref().map(|words| words.products())
    }

    /// The number of conjugacy classes of subgroups found so far.
    pub fn class_count(&self) -> usize {
        self.classes.len()
    }

    /// The number of subgroups in the classes found so far.
    pub fn subgroup_count(&self) -> u64 {
        self.classes.subgroups()
    }

    /// The classes found so far, in order of discovery.
    pub fn class_ids(
        &self,
    ) -> impl DoubleEndedIterator<Item = ClassId> + ExactSizeIterator + Clone + use<> {
        (0..self.class_count() as u32).map(ClassId)
    }

    /// What is known of one class.
    ///
    /// # Panics
    ///
    /// If `id` is not among [`class_ids`](Self::class_ids).
    pub fn class(&self, id: ClassId) -> Class<'_> {
        self.classes.class(id)
    }
}
