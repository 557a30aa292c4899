//! The table and the Möbius function, from the numbers of inclusions between classes.

use super::containers::Containers;
use crate::limit_error::check_order;
use crate::{Budget, ClassId, Group, LimitError, Search, Status};

const MAX_MARK_CLASSES: u32 = 4000;
const MAX_MARK_SUBGROUPS: u64 = 50_000_000;

/// The table of marks of a group. Its methods panic if a class is not from the same search.
///
/// ```
/// use subgroup_engine::{Budget, ClassId, Group, Marks, Search};
///
/// let s3 = Group::new(&["(1,2,3)".parse()?, "(1,2)".parse()?])?;
/// let mut search = Search::complete(&s3);
/// let marks = Budget::finish(async |budget| Marks::new(&s3, &mut search, budget).await)?;
/// let c2 = search.class_ids().find(|&id| search.class(id).order == 2).unwrap();
/// assert_eq!((marks.mark(c2, ClassId::TRIVIAL), marks.mark(c2, c2)), (3, 1));
/// assert_eq!(marks.moebius_to_group(ClassId::TRIVIAL), 3);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Marks {
    group_order: u32,
    columns: Vec<Column>,
}

/// What is known of one class, with representative H.
#[derive(Clone, Debug)]
struct Column {
    order: u32,
    length: u32,
    /// Ascending, each class whose representative contains conjugates of H, with their number.
    inside: Vec<(ClassId, u32)>,
    moebius_to_group: i64,
    moebius_from_trivial: i64,
}

impl Marks {
    /// It lists each representative, and then takes some dozens of products for each subgroup.
    /// `search` is a search of `group`.
    ///
    /// # Errors
    ///
    /// If the search is not complete, or there are more than 4,000 classes, 50,000,000 subgroups or
    /// 12,000,000 elements.
    pub async fn new(
        group: &Group,
        search: &mut Search,
        budget: &Budget,
    ) -> Result<Self, LimitError> {
        check_order(group)?;
        if search.class_count() > MAX_MARK_CLASSES as usize {
            return Err(LimitError::Classes(MAX_MARK_CLASSES));
        }
        if search.subgroup_count() > MAX_MARK_SUBGROUPS {
            return Err(LimitError::Subgroups(MAX_MARK_SUBGROUPS));
        }
        if search.progress().status != Status::Complete {
            return Err(LimitError::IncompleteSearch);
        }
        let containers = Containers::new(group, search, budget).await;
        let mut columns = Vec::new();
        for class in search.class_ids() {
            columns.push(Column {
                order: search.class(class).order,
                length: search.class(class).length,
                inside: containers.count_conjugates(group, class, search, budget).await,
                moebius_to_group: 0,
                moebius_from_trivial: 0,
            });
        }
        let mut marks = Self { group_order: group.order(), columns };
        marks.find_moebius_values(budget).await;
        Ok(marks)
    }

    /// The values of μ add up to 0 over each interval of more than one subgroup.
    async fn find_moebius_values(&mut self, budget: &Budget) {
        let mut ascending: Vec<usize> = (0..self.columns.len()).collect();
        ascending.sort_by_key(|&h| self.columns[h].order);
        self.columns[0].moebius_from_trivial = 1;
        for &h in &ascending {
            let Column { inside, moebius_from_trivial, .. } = self.columns[h].clone();
            for &(k, count) in inside.iter().filter(|(k, _)| k.index() != h) {
                self.columns[k.index()].moebius_from_trivial -=
                    i64::from(count) * moebius_from_trivial;
            }
            budget.spend(inside.len() as u64).await;
        }
        for &h in ascending.iter().rev() {
            let column = &self.columns[h];
            let mut value = i64::from(column.order == self.group_order);
            for &(k, count) in column.inside.iter().filter(|(k, _)| k.index() != h) {
                let above = &self.columns[k.index()];
                // The pairs H < K, counted from either end, give the number of K above one H.
                let overgroups =
                    i64::from(count) * i64::from(above.length) / i64::from(column.length);
                value -= overgroups * above.moebius_to_group;
            }
            budget.spend(column.inside.len() as u64).await;
            self.columns[h].moebius_to_group = value;
        }
    }

    /// The number of cosets of K that H fixes: the entry in row `k` and column `h`.
    pub fn mark(&self, k: ClassId, h: ClassId) -> u32 {
        let normaliser_order = self.group_order / self.columns[h.index()].length;
        // This many g have g⁻¹ H g ≤ K, and they form whole cosets gK.
        self.conjugates_inside(h, k) * normaliser_order / self.columns[k.index()].order
    }

    /// The number of subgroups in class `h` that lie in one subgroup in class `k`.
    pub fn conjugates_inside(&self, h: ClassId, k: ClassId) -> u32 {
        let inside = &self.columns[h.index()].inside;
        inside.binary_search_by_key(&k, |&(class, _)| class).map_or(0, |index| inside[index].1)
    }

    /// μ(H, G), in the lattice of all subgroups.
    pub fn moebius_to_group(&self, h: ClassId) -> i64 {
        self.columns[h.index()].moebius_to_group
    }

    /// μ(1, H).
    pub fn moebius_from_trivial(&self, h: ClassId) -> i64 {
        self.columns[h.index()].moebius_from_trivial
    }
}
