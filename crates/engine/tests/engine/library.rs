//! The small conveniences of the library.

use std::collections::BTreeSet;

use subgroup_engine::{ClassId, Element, Permutation, Search, Subgroup, lcm};

use crate::support;

#[test]
fn cycles_go_in_and_out() {
    let p = Permutation::from_cycles(&[vec![4, 3], vec![1, 2, 0]]).unwrap();
    assert_eq!(p.cycles(), [vec![0, 1, 2], vec![3, 4]]);
    assert_eq!(p.to_string(), "(1,2,3)(4,5)");
    assert_eq!(" (5 4) (2, 3, 1)".parse(), Ok(p));
    assert_eq!("()".parse::<Permutation>().unwrap().to_string(), "()");
    assert_eq!(Permutation::from_cycles(&[[0, 1], [1, 2]]), None);
}

#[test]
fn doubtful_cycles_are_refused_with_the_cause() {
    for (text, cause) in [
        ("", "expected a cycle"),
        ("(1,2", "expected a cycle"),
        ("(123)", "needs two points"),
        ("(1,2)(2,3)", "repeated"),
        ("(0,1)", "\"0\" is not a point"),
        ("(1,100001)", "is not a point"),
        ("(1,,2)", "is not a point"),
    ] {
        let message = text.parse::<Permutation>().unwrap_err().to_string();
        assert!(message.contains(cause), "{text}: {message}");
    }
}

#[test]
fn a_cayley_table_has_every_product() {
    let s4 = support::group("(1,2,3,4), (1,2)");
    for group in [s4.clone(), s4.left_to_right()] {
        let elements: Vec<Element> = group.elements().rev().collect();
        let table = group.cayley_table(&elements).unwrap();
        for (i, &position) in table.iter().enumerate() {
            assert_eq!(elements[position as usize], group.mul(elements[i / 24], elements[i % 24]));
        }
        assert_eq!(table.len(), 24 * 24);
        assert_eq!(group.cayley_table(&elements[1..]), None);
        assert_eq!(group.cayley_table(&[Element::IDENTITY; 2]), None);
    }
}

#[test]
fn few_generators_generate() {
    let group = support::group("(1,2), (2,3), (3,4), (4,5)");
    let whole = Subgroup::whole(&group);
    let generators = group.few_generators(&whole, whole.elements());
    assert_eq!(generators.len(), 2);
    assert_eq!(Subgroup::generated(&group, generators), whole);
    assert_eq!(group.few_generators(&whole, &[]), whole.generators());
}

#[test]
fn the_iterator_gives_each_subgroup_once() {
    let mut search = Search::complete(&support::group("(1,2,3,4,5), (1,2)"));
    let as_set = |h: Subgroup| h.elements().iter().copied().collect::<BTreeSet<Element>>();
    let subgroups: Vec<_> = search.subgroups().map(as_set).collect();
    assert_eq!(subgroups.len(), 156);
    assert_eq!(BTreeSet::from_iter(subgroups).len(), 156);
}

#[test]
fn a_least_common_multiple_may_pass_u32() {
    assert_eq!([lcm(4, 6), lcm(0, 5), lcm(5, 0), lcm(1 << 31, 3)], [12, 0, 0, 3 << 31]);
}

#[test]
fn thousands_of_minimal_overgroups_come_once_each() {
    let mut search = Search::complete(&support::group("(1,2,3,4,5,6,7,8), (1,2)"));
    let overgroups = search.minimal_overgroups(ClassId::TRIVIAL.into(), usize::MAX).unwrap();
    // The subgroups of orders 2, 3, 5 and 7.
    assert_eq!(overgroups.len(), 763 + 616 + 336 + 960);
    assert_eq!(BTreeSet::from_iter(&overgroups).len(), overgroups.len());
}
