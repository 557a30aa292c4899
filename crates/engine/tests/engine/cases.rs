//! The search against the counts that GAP gave.

use std::collections::BTreeMap;

use serde_json::{Value, json};
use subgroup_engine::{Group, Member, Permutation, Search, Status, TooLarge};

use crate::support::{self, cycle};

fn assert_matches(case: &Value, group: &Group) {
    let name = &case["name"];
    let mut search = Search::complete(group);
    let mut profile = BTreeMap::new();
    for class in search.class_ids().map(|id| search.class(id)) {
        *profile.entry((class.order, class.length)).or_insert(0) += 1;
    }
    let profile: Vec<_> =
        profile.into_iter().map(|((order, length), count)| [order, length, count]).collect();
    assert_eq!(json!(group.order()), case["order"], "{name}");
    assert_eq!(json!(profile), case["profile"], "{name}");
    assert_eq!(json!(search.subgroup_count()), case["subgroups"], "{name}");
    if let Some(expected) = case["edges"].as_u64() {
        assert_eq!(support::edges(&mut search), expected, "edges of {name}");
    }
}

#[test]
fn well_known_groups() {
    support::cases("groups.jsonl").for_each(|(case, group)| assert_matches(&case, &group));
}

#[test]
fn large_groups() {
    assert_eq!(support::cases("hard.jsonl").map(|(case, g)| assert_matches(&case, &g)).count(), 7);
}

#[test]
fn groups_of_order_up_to_100() {
    assert_eq!(
        support::cases("small-groups.jsonl")
            .map(|(case, group)| assert_matches(&case, &group))
            .count(),
        1048
    );
}

#[test]
fn huge_groups_are_refused_before_listing() {
    let symmetric = |n| {
        Group::new(&[cycle(1..=n), cycle(1..=2)].map(|text| text.parse().unwrap())).unwrap_err()
    };
    assert_eq!(symmetric(20), TooLarge::Order(Some(2_432_902_008_176_640_000)));
    assert_eq!(symmetric(5000), TooLarge::Order(None));
}

#[test]
fn long_cycles_and_large_polygons() {
    assert_eq!(Search::complete(&support::group(&cycle(1..=10_000))).subgroup_count(), 25);
    assert_eq!(Search::complete(&support::group(&cycle(1..=9973))).subgroup_count(), 2);
    let reflection: String = (1..=2500).map(|i| format!("({i},{})", 5001 - i)).collect();
    // The number of divisors of 5000, plus their sum.
    assert_eq!(
        Search::complete(&support::group(&format!("{}, {reflection}", cycle(1..=5000))))
            .subgroup_count(),
        20 + 11_715
    );
}

/// In AGL(1, 64) all the subgroups of translations of one order share a fingerprint.
#[test]
fn classes_with_one_fingerprint_are_told_apart_and_found_again() {
    let times_x = |p: u32| if p < 32 { p << 1 } else { p << 1 ^ 0b100_0011 };
    let maps = [(0..64).map(times_x).collect(), (0..64).map(|p| p ^ 1).collect()];
    let mut search = Search::complete(
        &Group::new(&maps.map(|images| Permutation::from_images(images).unwrap())).unwrap(),
    );
    // The subspaces of GF(2)⁶; then for each multiplier order 3, 7, 9, 21 and 63, the cosets
    // of those it keeps.
    assert_eq!(search.subgroup_count(), 2825 + 485 + 137 + 3 * 65);
    for class in search.class_ids() {
        for member in (0..search.class(class).length).map(|index| Member { class, index }) {
            let generators = search.generators(member);
            assert_eq!(search.locate(&generators), Some(member));
        }
    }
}

#[test]
fn a_cycle_of_any_length_gets_a_shallow_transversal() {
    for n in [28_556, 65_536, 100_000] {
        assert_eq!(support::group(&cycle(1..=n)).order(), n);
    }
}

#[test]
fn the_class_limit_keeps_a_partial_result() {
    let group = support::group("(1,2), (3,4), (5,6), (7,8)");
    let mut search = Search::with_class_limit(&group, 66);
    assert_eq!((search.run(u64::MAX), search.class_count()), (Status::ClassLimit, 66));
    assert_eq!(search.maximal_classes(search.class_ids().next_back().unwrap()), None);
    assert_eq!(Search::with_class_limit(&group, 67).run(u64::MAX), Status::Complete);
}
