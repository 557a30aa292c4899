//! The conjugacy classes of subgroups found so far, stored flat: there can be a million.

use rustc_hash::FxHashMap;

use crate::Element;
use crate::backtrack::Recogniser;

/// A conjugacy class of subgroups, numbered in order of discovery. The trivial subgroup is 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct ClassId(pub u32);

impl ClassId {
    /// The class of the trivial subgroup, which every search starts with.
    pub const TRIVIAL: Self = Self(0);

    /// Its number, for indexing tables.
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// A conjugacy class of subgroups.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Class<'a> {
    /// The order of each subgroup in it.
    pub order: u32,
    /// The number of subgroups in the class.
    pub length: u32,
    /// Generators of the representative.
    pub generators: &'a [Element],
    /// The class whose representative was extended to find this one.
    /// That representative is a normal subgroup of this class's. `None` for the trivial class.
    pub parent: Option<ClassId>,
}

#[derive(Clone, Copy)]
pub(super) struct ClassRecord {
    pub order: u32,
    pub length: u32,
    pub parent: ClassId,
    pub solvable: bool,
    /// The previous class with the same fingerprint, or the trivial class if there is none.
    previous: ClassId,
    /// Where its generators start in the arena. The further generators of its normaliser follow.
    start: u32,
    generator_count: u8,
    normaliser_generator_count: u8,
    /// Its pivots end here, and start where the previous class's end.
    pivots_end: u32,
}

/// The normaliser of a subgroup K that is not normal.
#[derive(Default)]
pub(super) struct Normaliser {
    pub order: u32,
    /// With K, these generate N(K).
    pub generators: Vec<Element>,
    /// One element from each orbit of N(K) on the elements of K in one class of the group. Only
    /// the tables keep their pivots here.
    pub pivots: Vec<Pivot>,
}

/// An extension of H that belongs to no known class.
pub(super) struct NewClass {
    pub order: u32,
    pub fingerprint: u64,
    /// `None` if it is normal.
    pub normaliser: Option<Normaliser>,
    /// From the chains, unless it is normal.
    pub recogniser: Option<Box<Recogniser>>,
}

/// An element of K through which conjugates of K are found. `tables::conjugacy` has an example.
#[derive(Clone, Copy)]
pub(super) struct Pivot {
    pub element: Element,
    /// This many of the first elements of its centraliser normalise K.
    pub stride: u32,
}

/// A class of maximal subgroups of a representative K, under conjugacy in K.
pub(super) struct Maximal {
    pub class: ClassId,
    /// Conjugates the representative of `class` to one of them, M.
    pub embedding: Element,
    /// How many they are: 1 if M is normal in K, and otherwise its index.
    pub count: u32,
}

#[derive(Default)]
pub(super) struct Classes {
    group_order: u32,
    group_generators: Vec<Element>,
    records: Vec<ClassRecord>,
    /// The generators of every class, end to end.
    arena: Vec<Element>,
    pivots: Vec<Pivot>,
    /// The last class with each fingerprint.
    newest: FxHashMap<u64, ClassId>,
    subgroups: u64,
    whole_group: Option<ClassId>,
}

impl Classes {
    /// The trivial subgroup alone.
    pub(super) fn new(group_order: u32, group_generators: Vec<Element>) -> Self {
        let mut classes = Self { group_order, group_generators, ..Self::default() };
        classes.push(ClassRecord::new(1, ClassId::TRIVIAL, true), &[], None);
        classes
    }

    pub(super) fn len(&self) -> usize {
        self.records.len()
    }

    pub(super) fn subgroups(&self) -> u64 {
        self.subgroups
    }

    /// About how much memory they take.
    pub(super) fn bytes(&self) -> usize {
        size_of::<ClassRecord>() * self.records.capacity()
            + size_of::<Element>() * self.arena.capacity()
            + size_of::<Pivot>() * self.pivots.capacity()
            + size_of::<(u64, ClassId)>() * self.newest.capacity()
    }

    /// `None` until it has been found.
    pub(super) fn whole_group(&self) -> Option<ClassId> {
        self.whole_group
    }

    /// Lets [`with_fingerprint`](Self::with_fingerprint) find a class.
    pub(super) fn file(&mut self, id: ClassId, fingerprint: u64) {
        let previous = self.newest.insert(fingerprint, id);
        self.records[id.index()].previous = previous.unwrap_or(ClassId::TRIVIAL);
    }

    /// Adds a class, without filing it. A normal subgroup comes with no normaliser.
    pub(super) fn push(
        &mut self,
        mut record: ClassRecord,
        generators: &[Element],
        normaliser: Option<Normaliser>,
    ) -> ClassId {
        let id = ClassId(self.records.len() as u32);
        if record.order == self.group_order {
            self.whole_group = Some(id);
        }
        record.start = self.arena.len() as u32;
        record.generator_count = generators.len() as u8;
        self.arena.extend_from_slice(generators);
        if let Some(normaliser) = normaliser {
            record.length = self.group_order / normaliser.order;
            record.normaliser_generator_count = normaliser.generators.len() as u8;
            self.arena.extend_from_slice(&normaliser.generators);
            self.pivots.extend_from_slice(&normaliser.pivots);
        }
        record.pivots_end = self.pivots.len() as u32;
        self.subgroups += u64::from(record.length);
        self.records.push(record);
        id
    }

    #[inline]
    pub(super) fn record(&self, id: ClassId) -> &ClassRecord {
        &self.records[id.index()]
    }

    pub(super) fn class(&self, id: ClassId) -> Class<'_> {
        let &ClassRecord { order, length, parent, .. } = self.record(id);
        Class {
            order,
            length,
            generators: self.generators(id),
            parent: (id != ClassId::TRIVIAL).then_some(parent),
        }
    }

    #[inline]
    pub(super) fn generators(&self, id: ClassId) -> &[Element] {
        let record = self.record(id);
        &self.arena[record.start as usize..][..record.generator_count.into()]
    }

    pub(super) fn normaliser(&self, id: ClassId) -> &[Element] {
        match self.record(id) {
            ClassRecord { length: 1, .. } => &self.group_generators,
            record => {
                &self.arena[record.start as usize..]
                    [..usize::from(record.generator_count + record.normaliser_generator_count)]
            }
        }
    }

    pub(super) fn normaliser_order(&self, id: ClassId) -> u32 {
        self.group_order / self.record(id).length
    }

    pub(super) fn pivots(&self, id: ClassId) -> &[Pivot] {
        let start =
            id.index().checked_sub(1).map_or(0, |previous| self.records[previous].pivots_end);
        &self.pivots[start as usize..self.record(id).pivots_end as usize]
    }

    /// Newest first.
    #[inline]
    pub(super) fn with_fingerprint(&self, fingerprint: u64) -> impl Iterator<Item = ClassId> {
        let previous =
            |&id: &ClassId| Some(self.record(id).previous).filter(|&id| id != ClassId::TRIVIAL);
        std::iter::successors(self.newest.get(&fingerprint).copied(), previous)
    }
}

impl NewClass {
    pub(super) fn normal(order: u32, fingerprint: u64) -> Self {
        Self { order, fingerprint, normaliser: None, recogniser: None }
    }
}

impl ClassRecord {
    pub(super) fn new(order: u32, parent: ClassId, solvable: bool) -> Self {
        Self {
            order,
            length: 1,
            parent,
            solvable,
            previous: ClassId::TRIVIAL,
            start: 0,
            generator_count: 0,
            normaliser_generator_count: 0,
            pivots_end: 0,
        }
    }
}
