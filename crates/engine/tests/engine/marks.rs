//! Tables of marks and the Möbius function, against their definitions and GAP's counts.

use subgroup_engine::*;

use crate::maps::{elementary, symmetric};
use crate::support::group;

fn marks(group: &Group, search: &mut Search) -> Result<Marks, LimitError> {
    Budget::finish(async |budget| Marks::new(group, search, budget).await)
}

#[test]
fn a_mark_counts_the_cosets_that_a_subgroup_fixes() {
    for group in [group("()"), symmetric(5), group("(1,2,3,4), (1,3), (5,6,7)").left_to_right()] {
        let mut search = Search::complete(&group);
        let marks = marks(&group, &mut search).unwrap();
        for k in search.class_ids() {
            let subgroup = Subgroup::generated(&group, search.class(k).generators.iter().copied());
            for h in search.class_ids() {
                let generators = search.class(h).generators;
                let fixes =
                    |&g: &_| generators.iter().all(|&x| subgroup.contains(group.conjugate(x, g)));
                let fixed = group.elements().filter(fixes).count() as u32 / subgroup.order();
                assert_eq!(marks.mark(k, h), fixed);
            }
        }
    }
}

#[test]
fn the_moebius_function_counts_generating_pairs() {
    // Hall: Σ μ(H, G)|H|² pairs generate G.
    let a5 = group("(1,2,3), (1,2,3,4,5)");
    for (group, pairs, moebius) in
        [(a5, 2280, -60), (symmetric(4), 216, -12), (elementary(4), 0, 64)]
    {
        let mut search = Search::complete(&group);
        let marks = marks(&group, &mut search).unwrap();
        let mut sum = 0;
        for id in search.class_ids() {
            let Class { order, length, .. } = search.class(id);
            sum += marks.moebius_to_group(id) * i64::from(length * order * order);
            if order == group.order() {
                assert_eq!(marks.moebius_from_trivial(id), moebius);
            }
        }
        assert_eq!((sum, marks.moebius_to_group(ClassId::TRIVIAL)), (pairs, moebius));
    }
}

#[test]
fn the_marks_of_s9_count_the_subgroups_of_s8() {
    let s9 = symmetric(9);
    let mut search = Search::complete(&s9);
    let marks = marks(&s9, &mut search).unwrap();
    let whole = search.class_ids().find(|&id| search.class(id).order == s9.order()).unwrap();
    assert!(
        search.class_ids().all(|h| marks.conjugates_inside(h, whole) == search.class(h).length)
    );
    assert_eq!(marks.moebius_to_group(ClassId::TRIVIAL), marks.moebius_from_trivial(whole));
    let s8 = search.class_ids().find(|&id| search.class(id).order == 40_320).unwrap();
    let inside: u32 = search.class_ids().map(|h| marks.conjugates_inside(h, s8)).sum();
    assert_eq!(inside, 151_221);
}

#[test]
fn marks_need_a_complete_search_with_few_enough_classes() {
    let group = elementary(7);
    assert_eq!(marks(&group, &mut Search::new(&group)).err(), Some(LimitError::IncompleteSearch));
    assert_eq!(marks(&group, &mut Search::complete(&group)).err(), Some(LimitError::Classes(4000)));
}
