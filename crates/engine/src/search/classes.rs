//! The conjugacy classes of subgroups found so far, stored flat: there can be a million.

use rustc_hash::FxHashMap;

use crate::Element;

/// A conjugacy class of subgroups, numbered in order of discovery. The trivial subgroup is 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct ClassId(pub u32);

impl ClassId {
    pub const TRIVIAL: Self = Self(0);

    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// A conjugacy class of subgroups.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Class<'a> {
    pub order: u32,
    /// The number of subgroups in the class.
    pub length: u32,
    /// Generators of the representative.
    pub generators: &'a [Element],
    /// The class whose representative was extended to find this one. It is normal in this one's.
    pub parent: Option<ClassId>,
}

#[derive(Clone, Copy)]
pub(super) struct Record {
    pub order: u32,
    pub length: u32,
    pub fingerprint: u64,
    pub parent: ClassId,
    pub solvable: bool,
    /// The previous class with this fingerprint, or the trivial class if there is none.
    previous: ClassId,
    /// Where its generators start in the arena. Then come the normaliser's further ones.
    start: u32,
    generators: u8,
    normaliser: u8,
    /// Its pivots end here, and start where the previous class's end.
    pivots_end: u32,
}

/// What a non-normal subgroup K brings to the conjugacy test.
#[derive(Default)]
pub(super) struct Normaliser {
    pub order: u32,
    /// With K, these generate N(K).
    pub generators: Vec<Element>,
    /// One element from each orbit of N(K) on the elements of K in one class of the group.
    pub pivots: Vec<Pivot>,
}

#[derive(Clone, Copy)]
pub(super) struct Pivot {
    pub element: Element,
    /// This many of the first elements of its centraliser normalise K.
    pub stride: u32,
}

pub(super) struct Classes {
    group_order: u32,
    group_generators: Vec<Element>,
    records: Vec<Record>,
    arena: Vec<Element>,
    pivots: Vec<Pivot>,
    newest: FxHashMap<u64, ClassId>,
    subgroups: u64,
}

impl Classes {
    pub(super) fn new(group_order: u32, group_generators: Vec<Element>) -> Self {
        let (records, arena, pivots, newest) = Default::default();
        Self { group_order, group_generators, records, arena, pivots, newest, subgroups: 0 }
    }

    pub(super) fn len(&self) -> usize {
        self.records.len()
    }

    pub(super) fn subgroups(&self) -> u64 {
        self.subgroups
    }

    pub(super) fn group_generators(&self) -> &[Element] {
        &self.group_generators
    }

    /// Adds a class. A normal subgroup comes with no normaliser. One that is indexed elsewhere is
    /// not filed under its fingerprint.
    pub(super) fn push(
        &mut self,
        mut record: Record,
        generators: &[Element],
        normaliser: Option<Normaliser>,
        is_indexed: bool,
    ) {
        let id = ClassId(self.records.len() as u32);
        if !is_indexed {
            record.previous =
                self.newest.insert(record.fingerprint, id).unwrap_or(ClassId::TRIVIAL);
        }
        record.start = self.arena.len() as u32;
        record.generators = generators.len() as u8;
        self.arena.extend_from_slice(generators);
        if let Some(normaliser) = normaliser {
            record.length = self.group_order / normaliser.order;
            record.normaliser = normaliser.generators.len() as u8;
            self.arena.extend_from_slice(&normaliser.generators);
            self.pivots.extend_from_slice(&normaliser.pivots);
        }
        record.pivots_end = self.pivots.len() as u32;
        self.subgroups += u64::from(record.length);
        self.records.push(record);
    }

    #[inline]
    pub(super) fn record(&self, id: ClassId) -> &Record {
        &self.records[id.index()]
    }

    pub(super) fn class(&self, id: ClassId) -> Class<'_> {
        let &Record { order, length, parent, .. } = self.record(id);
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
        &self.arena[record.start as usize..][..record.generators.into()]
    }

    pub(super) fn normaliser(&self, id: ClassId) -> &[Element] {
        match self.record(id) {
            Record { length: 1, .. } => &self.group_generators,
            record => {
                &self.arena[record.start as usize..]
                    [..usize::from(record.generators + record.normaliser)]
            }
        }
    }

    pub(super) fn pivots(&self, id: ClassId) -> &[Pivot] {
        let start =
            id.index().checked_sub(1).map_or(0, |previous| self.records[previous].pivots_end);
        &self.pivots[start as usize..self.record(id).pivots_end as usize]
    }

    #[inline]
    pub(super) fn with_fingerprint(&self, fingerprint: u64) -> impl Iterator<Item = ClassId> {
        let previous =
            |&id: &ClassId| Some(self.record(id).previous).filter(|&id| id != ClassId::TRIVIAL);
        std::iter::successors(self.newest.get(&fingerprint).copied(), previous)
    }
}

impl Record {
    pub(super) fn new(order: u32, fingerprint: u64, parent: ClassId, solvable: bool) -> Self {
        let previous = ClassId::TRIVIAL;
        Self {
            order,
            length: 1,
            fingerprint,
            parent,
            solvable,
            previous,
            start: 0,
            generators: 0,
            normaliser: 0,
            pivots_end: 0,
        }
    }
}
