//! The small groups past order 100, and the transitive groups.

mod common;

use common::{affine, disguised, parse, product, regular, symmetric};
use subgroup_catalogue::{
    Entry, MAX_ORDER, MAX_SMALL_ORDER, MAX_TRANSITIVE_DEGREE, TransitiveEntry, browse,
    identify_small, identify_transitive, small_group, small_group_count, transitive_group,
    transitive_group_count,
};
use subgroup_engine::{Budget, Group, Random, Subgroup};

/// The data has no fingerprint for a larger transitive group.
const MAX_IDENTIFIED: u64 = 12_000_000;

fn larger_entries() -> impl Iterator<Item = Entry> {
    (MAX_ORDER + 1..=MAX_SMALL_ORDER)
        .flat_map(|order| (1..).map_while(move |number| small_group(order, number).unwrap()))
}

fn transitive_entries() -> impl Iterator<Item = TransitiveEntry> {
    (1..=MAX_TRANSITIVE_DEGREE)
        .flat_map(|degree| (1..).map_while(move |number| transitive_group(degree, number).unwrap()))
}

fn small_id(group: &Group) -> Option<(u32, u32)> {
    let whole = Subgroup::whole(group);
    Budget::finish(async |budget| identify_small(group, &whole, budget).await.unwrap())
        .map(|entry| entry.id())
}

fn transitive_id(group: &Group) -> Option<(u32, u32)> {
    let whole = Subgroup::whole(group);
    Budget::finish(async |budget| identify_transitive(group, &whole, budget).await.unwrap())
        .map(|entry| entry.id())
}

fn labels(text: &str) -> Vec<String> {
    let listings = Budget::finish(async |budget| browse(text, false, budget).await.unwrap());
    listings.iter().map(|listing| listing.label()).collect()
}

/// The counts are GAP's `NrSmallGroups` and `NrTransitiveGroups`.
#[test]
fn the_libraries_are_complete() {
    assert_eq!(larger_entries().count(), 5964);
    assert_eq!(
        [0, 101, 128, 192, 243, 255, 256].map(|order| small_group_count(order).unwrap()),
        [None, Some(1), Some(2328), Some(1543), Some(67), Some(1), None]
    );
    let counts: Vec<_> = (0..=16).filter_map(|n| transitive_group_count(n).unwrap()).collect();
    assert_eq!(counts, [1, 1, 2, 5, 5, 16, 7, 50, 34, 45, 8, 301, 9, 63, 104]);
    assert_eq!([small_group(128, 0), small_group(128, 2329), small_group(256, 1)], [Ok(None); 3]);
}

/// The numbers are GAP's `IdGroup` and `TransitiveIdentification`.
#[test]
fn groups_from_elsewhere_get_the_numbers_that_gap_gives() {
    assert_eq!(small_id(&symmetric(5)), Some((120, 34)));
    assert_eq!(small_id(&regular(&symmetric(5))), Some((120, 34)));
    assert_eq!(small_id(&product(&[symmetric(4), symmetric(3)])), Some((144, 183)));
    assert_eq!(small_id(&parse("(1,2), (1,3)(2,4), (1,5)(2,6)(3,7)(4,8)")), Some((128, 928)));
    assert_eq!(small_id(&symmetric(6)), None);
    assert_eq!(transitive_id(&affine(7, 3)), Some((7, 4)));
    assert_eq!(transitive_id(&parse("(3,5,7,9), (3,7)")), Some((4, 3)));
    assert_eq!(transitive_id(&parse("(1,2), (3,4)")), None);
    assert_eq!(transitive_id(&affine(17, 3)), None);
}

fn check_identification(step: usize) {
    let random = &mut Random::new(1);
    for entry in larger_entries().step_by(step) {
        let group = disguised(&Group::new(&entry.generators()).unwrap(), random);
        assert_eq!(small_id(&group), Some(entry.id()));
    }
    let identified = transitive_entries().filter(|entry| entry.order() <= MAX_IDENTIFIED);
    for entry in identified.step_by(step) {
        let group = disguised(&Group::new(&entry.generators()).unwrap(), random);
        assert_eq!(u64::from(group.order()), entry.order());
        assert_eq!(transitive_id(&group), Some(entry.id()));
        assert_eq!(small_id(&group), entry.small_id(), "{}", entry.label());
    }
}

#[test]
fn a_sample_of_groups_is_identified_from_random_generators() {
    check_identification(13);
}

#[test]
#[ignore = "covers all 6,600 groups"]
fn every_group_is_identified_from_random_generators() {
    check_identification(1);
}

#[test]
fn browsing_reaches_both_libraries() {
    for (text, first) in [
        ("32.45", "32.45"),
        ("SmallGroup(128, 928)", "128.928"),
        ("S5", "120.34"),
        ("SL(2,5)", "120.5"),
        ("2.A5", "120.5"),
        ("C4○D4", "16.13"),
        ("C2 x S5", "240.189"),
        ("8T3", "8T3"),
        ("TransitiveGroup(12, 295)", "12T295"),
        ("degree 11 M11", "11T6"),
    ] {
        assert_eq!(labels(text).first().map(String::as_str), Some(first), "{text}");
    }
    for (text, count) in [
        ("128", 2328),
        ("not solvable", 14),
        ("degree 8", 50),
        ("degree 8 primitive", 7),
        ("transitive", 651),
        ("256", 0),
        ("16T1", 0),
    ] {
        assert_eq!(labels(text).len(), count, "{text}");
    }
}

/// Links name subgroups of these groups by their permutations.
#[test]
fn the_stored_permutations_never_change() {
    let small = larger_entries().flat_map(|entry| entry.generators());
    let permutations = small.chain(transitive_entries().flat_map(|entry| entry.generators()));
    let images = permutations.flat_map(|s| (0..s.degree()).map(move |point| s.image(point)));
    assert_eq!(images.fold(0u32, |sum, image| sum.wrapping_mul(31).wrapping_add(image)), 71425735);
}
