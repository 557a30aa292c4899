//! The values published with the original programs.

use subgroup_engine::{Element, Group, Permutation, Subgroup};
use subgroup_methods::{Method, Restriction, attempts_needed};

use crate::{ALL, finish, group, of_order, one_line, orders, run, symmetric};

const NORMAL: Restriction = Restriction { order: None, normal_only: true };

#[test]
fn subsets_finishes_s4() {
    let s4 = symmetric(4);
    let trace = finish(Method::Subsets, &s4, ALL);
    assert_eq!((trace.found().len(), trace.attempts()), (30, 1_632_933));
    assert_eq!(attempts_needed(Method::Subsets, &s4, ALL).unwrap(), "1,632,933");
    let trace = finish(Method::Subsets, &s4, of_order(12));
    assert_eq!((orders(&trace), trace.attempts()), (vec![12], 1_352_078));
    assert_eq!(attempts_needed(Method::Subsets, &s4, of_order(12)).unwrap(), "1,352,078");
}

#[test]
fn spans_finishes_s3_and_s4() {
    let trace = finish(Method::Spans, &symmetric(3), ALL);
    assert_eq!((trace.found().len(), trace.attempts()), (6, 63));
    let trace = finish(Method::Spans, &symmetric(4), ALL);
    assert_eq!((trace.found().len(), trace.attempts()), (30, 16_777_216 - 1));
    assert_eq!(attempts_needed(Method::Spans, &symmetric(4), ALL).unwrap(), "16,777,215");
}

#[test]
fn elements_finishes_s4_without_rounds() {
    let trace = finish(Method::Elements, &symmetric(4), ALL);
    assert_eq!((trace.found().len(), trace.rounds()), (30, vec![]));
}

#[test]
fn joins_has_the_published_rounds() {
    assert_eq!(finish(Method::Joins, &group("()"), ALL).rounds(), [1]);
    assert_eq!(finish(Method::Joins, &symmetric(4), ALL).rounds(), [17, 13]);
    assert_eq!(finish(Method::Joins, &symmetric(5), ALL).rounds(), [67, 89]);
}

#[test]
fn joins_finishes_s6() {
    let trace = finish(Method::Joins, &symmetric(6), ALL);
    assert_eq!(trace.rounds(), [362, 1008, 85]);
    assert_eq!(trace.attempts(), 720 + 1455 * 1454 / 2);
}

#[test]
fn s6_needs_two_generators_and_85_of_its_subgroups_need_three() {
    let trace = finish(Method::Adjoin, &symmetric(6), ALL);
    assert_eq!(trace.rounds(), [362, 1008, 85]);
    assert_eq!(trace.found().iter().find(|h| h.order == 720).unwrap().generators.len(), 2);
    assert_eq!(trace.found().iter().filter(|h| h.generators.len() == 3).count(), 85);
}

#[test]
fn every_method_finds_the_subgroups_of_small_examples() {
    let (a4, hexagon) = (group("(1,2,3), (2,3,4)"), group("(1,2,3,4,5,6), (1,3)(4,6)"));
    for method in Method::ALL {
        let count = |group, restriction| orders(&finish(method, group, restriction)).len();
        assert_eq!(orders(&finish(method, &group("(1,2,3,4,5,6,7)"), ALL)), [1, 7]);
        assert_eq!(count(&hexagon, ALL), 16);
        assert_eq!([3, 4, 6].map(|k| count(&a4, of_order(k))), [4, 1, 0]);
        assert_eq!(
            [2, 3, 4, 6].map(|k| count(&a4, Restriction { order: Some(k), ..NORMAL })),
            [0, 0, 1, 0]
        );
        assert_eq!(Method::from_name(method.name()), Some(method));
    }
    for method in [Method::Subsets, Method::Elements, Method::Adjoin, Method::Joins] {
        assert_eq!(orders(&finish(method, &symmetric(4), NORMAL)), [1, 4, 12, 24]);
    }
}

#[test]
fn adjoin_gives_the_listing_of_groups32() {
    let rows = ["ABCDEF", "BCAEFD", "CABFDE", "DFEACB", "EDFBAC", "FEDCBA"].map(|row| {
        Permutation::from_images(row.bytes().map(|b| u32::from(b - b'A')).collect()).unwrap()
    });
    let s3 = Group::new(&rows).unwrap();
    let trace = run(Method::Adjoin, &s3, &rows.map(|row| s3.element(&row).unwrap()), ALL).unwrap();
    let letter = |&x: &Element| char::from(b'A' + s3.image(x, 0) as u8);
    let mut listing: Vec<_> = (trace.found().iter())
        .map(|found| {
            let h = Subgroup::generated(&s3, found.generators.iter().copied());
            let mut elements: Vec<_> = h.elements().iter().map(letter).collect();
            elements.sort_unstable();
            let star = if s3.is_normal(&h, &Subgroup::whole(&s3)) { "*" } else { "" };
            let generators: String = found.generators.iter().map(letter).collect();
            (found.order, format!("{}{star} <{generators}>", String::from_iter(elements)))
        })
        .collect();
    listing.sort();
    let listing: Vec<_> = listing.iter().map(|(_, line)| line).collect();
    assert_eq!(listing, ["A* <>", "AD <D>", "AE <E>", "AF <F>", "ABC* <B>", "ABCDEF* <BD>"]);
}

#[test]
fn captions_say_what_was_tried_and_what_came_of_it() {
    let s3 = symmetric(3);
    let (label, name) = (|x| one_line(&s3, x), |x: &[Element]| format!("C{}", s3.order_of(x[0])));
    for (method, restriction, step, caption) in [
        (Method::Subsets, ALL, 1, "{123, 132} is closed, so it is a new C2."),
        (
            Method::Subsets,
            NORMAL,
            1,
            "{123, 132} is closed, so it is a new C2, but not a normal one.",
        ),
        (
            Method::Subsets,
            ALL,
            3,
            "{123, 231} is not closed: 231 and 231 give 312, which is outside.",
        ),
        (Method::Spans, ALL, 4, "{312} generates ⟨231⟩ again."),
        (Method::Elements, ALL, 0, "Start from the trivial subgroup {123}."),
        (Method::Elements, ALL, 1, "123 is already in {123}."),
        (Method::Adjoin, ALL, 1, "Adjoining 132 to {123} gives a new C2."),
        (
            Method::Adjoin,
            NORMAL,
            1,
            "Adjoining 132, with its conjugates, to {123} gives the whole group.",
        ),
        (Method::Joins, ALL, 8, "Joining ⟨132⟩ and ⟨213⟩ gives the whole group."),
        (Method::Joins, of_order(6), 1, "132 generates a new C2, a stepping stone to order 6."),
        (
            Method::Joins,
            of_order(3),
            1,
            "132 generates a subgroup whose order does not divide 3, so it is dropped.",
        ),
    ] {
        let trace = finish(method, &s3, restriction);
        assert_eq!(trace.caption(&trace.entries()[step], &label, &name), caption);
    }
}

#[test]
fn a_search_ends_by_saying_why_nothing_was_missed() {
    let conclusion = |method, restriction| finish(method, &symmetric(3), restriction).conclusion();
    assert!(conclusion(Method::Joins, ALL).unwrap().contains("join of its cyclic subgroups"));
    assert!(conclusion(Method::Adjoin, of_order(3)).unwrap().ends_with("a subgroup of order 3."));
    assert!(conclusion(Method::Subsets, of_order(4)).unwrap().ends_with("6, and 4 does not."));
}
