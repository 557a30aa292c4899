//! Homomorphisms, isomorphisms and automorphisms. The counts are GAP's, or are found by brute force.

use std::pin::pin;

use num_bigint::BigUint;
use subgroup_engine::*;

use crate::support::{self, cycle, group};

const D4: &str = "(1,2,3,4), (1,3)";
const Q8: &str = "(1,2,3,4)(5,6,7,8), (1,5,3,7)(2,8,4,6)";

pub(crate) fn symmetric(n: u32) -> Group {
    group(&format!("{}, (1,2)", cycle(1..=n)))
}

pub(crate) fn elementary(rank: u32) -> Group {
    group(&(0..rank).map(|i| cycle(2 * i + 1..=2 * i + 2)).collect::<Vec<_>>().join(", "))
}

pub(crate) fn element(group: &Group, cycles: &str) -> Element {
    group.element(&cycles.parse().unwrap()).unwrap()
}

fn value(group: &Group, word: &[(usize, u32)], letter: impl Fn(usize) -> Element) -> Element {
    let powers = word.iter().map(|&(i, exponent)| group.power(letter(i), exponent.into()));
    powers.fold(Element::IDENTITY, |product, power| group.mul(product, power))
}

fn map(source: &Group, target: &Group, images: &[Element]) -> Result<Homomorphism, MapError> {
    let pairs: Vec<_> = source.generators().iter().copied().zip(images.iter().copied()).collect();
    Budget::finish(async |budget| Homomorphism::new(source, target, &pairs, budget).await)
}

fn automorphisms(group: &Group) -> Automorphisms {
    Budget::finish(async |budget| Automorphisms::new(group, budget).await).unwrap()
}

fn homomorphisms(source: &Group, target: &Group, limit: usize) -> Homomorphisms {
    Budget::finish(async |budget| source.homomorphisms(target, limit, budget).await).unwrap()
}

#[test]
fn every_choice_of_images_is_a_listed_homomorphism_or_has_a_witness() {
    let sources =
        [symmetric(4), symmetric(4).left_to_right(), group(Q8), group("(1,2,3,4), (5,6)")];
    for source in &sources {
        for target in [symmetric(3), group(D4), symmetric(4), group("(1,2,3,4,5,6), (7,8)")] {
            let mut found = Vec::new();
            for images in target.elements().flat_map(|x| target.elements().map(move |y| [x, y])) {
                match map(source, &target, &images) {
                    Ok(f) => {
                        assert_is_homomorphism(&f);
                        found.push(images.to_vec());
                    }
                    Err(MapError::BrokenRelation { left, right }) => {
                        let in_source = |word| value(source, word, |i| source.generators()[i]);
                        let in_target = |word| value(&target, word, |i| images[i]);
                        assert_eq!(in_source(&left), in_source(&right));
                        assert_ne!(in_target(&left), in_target(&right));
                    }
                    Err(other) => panic!("{other}"),
                }
            }
            let mut all = homomorphisms(source, &target, usize::MAX);
            assert_eq!(homomorphisms(source, &target, 2).images, all.images[..2]);
            assert_eq!(homomorphisms(source, &target, 0).count, found.len().into());
            all.images.sort();
            assert_eq!(all.images, found);
        }
    }
}

fn assert_is_homomorphism(f: &Homomorphism) {
    let (source, target) = (f.source(), f.target());
    for x in source.elements() {
        for &y in source.generators() {
            assert_eq!(f.apply(source.mul(x, y)), target.mul(f.apply(x), f.apply(y)));
        }
    }
}

#[test]
fn kernels_and_preimages_have_exactly_the_right_elements() {
    let (source, target) = (symmetric(4), symmetric(4));
    let subgroups: Vec<Subgroup> = Search::complete(&target).subgroups().collect();
    for images in homomorphisms(&source, &target, usize::MAX).images {
        let f = map(&source, &target, &images).unwrap();
        let kernel = Budget::finish(async |budget| f.kernel(budget).await);
        assert_eq!(kernel.order() * f.image(&Subgroup::whole(&source)).order(), 24);
        assert_eq!([f.is_injective(), f.is_surjective()], [kernel.order() == 1; 2]);
        for k in &subgroups {
            let preimage = Budget::finish(async |budget| f.preimage(k, budget).await);
            assert!(source.elements().all(|x| preimage.contains(x) == k.contains(f.apply(x))));
        }
    }
}

#[test]
fn a_quotient_map_has_the_normal_subgroup_as_its_kernel() {
    for s4 in [symmetric(4), symmetric(4).left_to_right()] {
        let v4 = s4.normal_closure(&[element(&s4, "(1,2)(3,4)")], &Subgroup::whole(&s4));
        Budget::finish(async |budget| {
            let f = Homomorphism::quotient(&s4, &v4, budget).await.unwrap();
            assert_is_homomorphism(&f);
            assert_eq!(f.kernel(budget).await, v4);
            let isomorphism = f.target().isomorphism(&symmetric(3), budget).await.unwrap().unwrap();
            assert_is_homomorphism(&isomorphism);
            assert!(isomorphism.is_injective());
        });
    }
}

#[test]
fn images_of_too_few_elements_are_refused() {
    let s3 = symmetric(3);
    assert_eq!(map(&s3, &s3, &s3.generators()[..1]), Err(MapError::NotGenerating));
}

#[test]
fn groups_of_order_32_are_isomorphic_only_to_themselves() {
    let groups = support::cases("small-groups.jsonl").map(|(_, group)| group);
    let groups: Vec<Group> = groups.filter(|group| group.order() == 32).collect();
    assert_eq!(groups.len(), 51);
    for (i, left) in groups.iter().enumerate() {
        for (j, right) in groups.iter().enumerate() {
            let right = right.clone().left_to_right();
            let found = Budget::finish(async |budget| left.isomorphism(&right, budget).await);
            assert_eq!(found.unwrap().inspect(assert_is_homomorphism).is_some(), i == j);
        }
    }
}

#[test]
fn homomorphisms_are_counted_without_listing() {
    let count = |source: &Group, target: &Group| homomorphisms(source, target, 0).count;
    assert_eq!(count(&group(&cycle(1..=24)), &group(&cycle(1..=18))), 6u32.into());
    assert_eq!(count(&group(Q8), &group(D4)), 28u32.into());
    assert_eq!(count(&elementary(12), &elementary(12)), BigUint::from(2u32).pow(144));
    // The automorphisms, and a map onto each subgroup of order at most 2.
    assert_eq!(count(&symmetric(7), &symmetric(7)), (5040u32 + 232).into());
    assert_eq!(count(&group("()"), &symmetric(3)), 1u32.into());
}

#[test]
fn automorphism_groups_have_their_orders() {
    let cases: [(Group, u64, u32); 10] = [
        (group("()"), 1, 1),
        (group(&cycle(1..=360)), 96, 1),
        (group(D4), 8, 4),
        (group(Q8).left_to_right(), 24, 4),
        (elementary(6), 20_158_709_760, 1),
        (symmetric(6), 1440, 720),
        (symmetric(8), 40_320, 40_320),
        (group("(1,2,3,4,5,6,7), (2,3)(4,7)"), 336, 168),
        (group("(1,2,3), (2,3,4,5,6)"), 1440, 360),
        (group("(1,2,3), (1,2,3,4,5), (6,7,8), (6,7,8,9,10)"), 28_800, 3600),
    ];
    for (group, order, inner_order) in cases {
        let aut = automorphisms(&group);
        assert_eq!((aut.order(), aut.inner_order()), (order.into(), inner_order));
        aut.generators().iter().for_each(assert_is_homomorphism);
        match Budget::finish(async |budget| aut.to_group(budget).await) {
            Ok(all) => {
                assert_eq!((all.group().order().into(), all.inner().order()), (order, inner_order));
                for a in all.group().elements().step_by(7).take(20) {
                    assert!(map(&group, &group, &all.images(a)).unwrap().is_injective());
                    assert_eq!(all.element(&all.images(a)), Some(a));
                }
            }
            Err(refusal) => assert_eq!(refusal, TooLarge::Order(Some(order.into()))),
        }
    }
}

#[test]
fn the_automorphisms_of_small_groups_take_little_work() {
    for (case, group) in support::cases("small-groups.jsonl") {
        let before = Budget::work_done();
        automorphisms(&group);
        let work = Budget::work_done() - before;
        assert!(work < 1_000_000, "{} took {work} products", case["name"]);
    }
}

#[test]
fn a_subgroup_that_is_not_characteristic_has_a_witness() {
    let d4 = group(D4);
    let aut = automorphisms(&d4);
    let mut characteristic = 0;
    for h in Search::complete(&d4).subgroups() {
        match aut.witness_of_non_invariance(&h) {
            Some((f, x)) => assert!(h.contains(x) && !h.contains(f.apply(x))),
            None => characteristic += 1,
        }
    }
    assert_eq!(characteristic, 4);
}

#[test]
fn classes_fall_into_orbits_under_automorphisms() {
    for (group, expected) in
        [(symmetric(4), 11), (group(Q8), 4), (symmetric(6), 37), (elementary(4), 5)]
    {
        let aut = automorphisms(&group);
        let orbits = |mut search| Budget::finish(async |b| aut.class_orbits(&mut search, b).await);
        assert_eq!(orbits(Search::new(&group)), Err(LimitError::IncompleteSearch));
        let firsts = orbits(Search::complete(&group)).unwrap();
        assert_eq!(firsts.iter().enumerate().filter(|(i, id)| id.index() == *i).count(), expected);
    }
}

#[test]
fn a_group_with_many_generators_is_refused_before_any_search() {
    let group = elementary(22);
    let before = Budget::work_done();
    let refusal = Budget::finish(async |budget| Automorphisms::new(&group, budget).await);
    assert!(matches!(refusal, Err(LimitError::Work(_))));
    assert!(Budget::work_done() - before < u64::from(group.order()));
}

#[test]
fn maps_actions_and_marks_pause_often() {
    let s8 = symmetric(8);
    let whole = Subgroup::whole(&s8);
    let mut search = Search::complete(&s8);
    let budget = &Budget::default();
    let mut work = pin!(async {
        let aut = Automorphisms::new(&s8, budget).await.unwrap();
        aut.class_orbits(&mut search, budget).await.unwrap();
        Marks::new(&s8, &mut search, budget).await.unwrap();
        s8.isomorphism(&s8, budget).await.unwrap().unwrap().kernel(budget).await;
        assert_eq!(s8.homomorphisms(&s8, 10, budget).await.unwrap().count, 41_084u32.into());
        let seeds = [Object::Element(s8.generators()[0])];
        let action = Action::new(&s8, &whole, &seeds, budget).await.unwrap();
        action.cycle_index(budget).await.unwrap();
        action.kernel(budget).await.order()
    });
    loop {
        let before = Budget::work_done();
        let result = budget.resume(work.as_mut(), 10_000);
        assert!(Budget::work_done() - before < 100_000);
        if result.is_ready() {
            assert_eq!(result, 1.into());
            return;
        }
    }
}

#[test]
fn a_shortest_word_in_adjacent_transpositions_counts_inversions() {
    for s4 in [symmetric(4), symmetric(4).left_to_right()] {
        let letters = ["(1,2)", "(2,3)", "(3,4)"].map(|cycles| element(&s4, cycles));
        let word = |x, letters| Budget::finish(async |b| s4.shortest_word(x, letters, b).await);
        for x in s4.elements() {
            let word = word(x, &letters[..]).unwrap().unwrap();
            let pairs = (0..4).flat_map(|j| (0..j).map(move |i| (i, j)));
            assert_eq!(word.len(), pairs.filter(|&(i, j)| s4.image(x, i) > s4.image(x, j)).count());
            assert_eq!(value(&s4, &word, |i| letters[i]), x);
        }
        assert_eq!(word(letters[2], &letters[..2]), Ok(None));
    }
}

#[test]
fn double_cosets_have_their_sizes() {
    let s4 = symmetric(4);
    let subgroups: Vec<Subgroup> = Search::complete(&s4).subgroups().collect();
    let elements: Vec<Element> = s4.elements().collect();
    for h in &subgroups {
        for k in &subgroups {
            let cosets =
                Budget::finish(async |b| s4.double_cosets(h, k, &elements, b).await).unwrap();
            assert_eq!(cosets.iter().map(|&(_, size)| size).sum::<u32>(), 24);
            for (g, size) in cosets {
                let common = s4.meet(h, &s4.conjugate_subgroup(k, g));
                assert_eq!(size * common.order(), h.order() * k.order());
            }
        }
    }
}

#[test]
fn elements_are_counted_by_order() {
    let counts = |group: Group| {
        Budget::finish(async |budget| group.order_counts(&Subgroup::whole(&group), budget).await)
    };
    assert_eq!(counts(symmetric(5)), Ok(vec![(1, 1), (2, 25), (3, 20), (4, 30), (5, 24), (6, 20)]));
    let large_abelian = format!("{}, {}", cycle(1..=10_007), cycle(10_008..=20_016));
    let expected = vec![(1, 1), (10_007, 10_006), (10_009, 10_008), (100_160_063, 100_140_048)];
    assert_eq!(counts(group(&large_abelian)), Ok(expected));
    assert_eq!(counts(group("(1,2,3,4), (5,6)")), Ok(vec![(1, 1), (2, 3), (4, 4)]));
    // S₁₂ is not listed. It has 140,151 involutions, and 12!/60 elements of order 60.
    let s12 = counts(symmetric(12)).unwrap();
    assert_eq!((s12[1], s12[s12.len() - 1]), ((2, 140_151), (60, 7_983_360)));
    assert_eq!(counts(group(&cycle(1..=9))), Ok(vec![(1, 1), (3, 2), (9, 6)]));
}
