//! Theorems, and a slow independent search, on seeded random groups.

use std::collections::BTreeSet;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use subgroup_engine::{
    ClassId, Element, Group, Member, Permutation, Random, Search, Status, Subgroup, factorise,
    is_prime,
};

use crate::support;

fn permutation(degree: u32) -> impl Strategy<Value = Permutation> {
    Just((0..degree).collect::<Vec<_>>())
        .prop_shuffle()
        .prop_map(|images| Permutation::from_images(images).unwrap())
}

/// Random subgroups of groups of several kinds. Random permutations alone give little but Sₙ and Aₙ.
fn generators(max_order: u32) -> impl Strategy<Value = Vec<Permutation>> {
    const PARENTS: [&str; 6] = [
        "(1,2,3,4,5,6,7), (1,2)",
        "(1,2,3,4), (1,2), (1,5)(2,6)(3,7)(4,8)",
        "(1,2), (1,3,5,7,9)(2,4,6,8,10), (1,3)(2,4)",
        "(1,2,3), (1,2), (1,4,7)(2,5,8)(3,6,9), (1,4)(2,5)(3,6)",
        "(1,2,3,4,5), (1,2), (6,7,8,9), (6,7), (10,11,12,13,14,15)",
        "(6,11,16,21)(7,12,17,22)(8,13,18,23)(9,14,19,24)(10,15,20,25), (2,16,9)(3,21,15)(4,6,17)(5,11,23)(7,22,10)(8,12,13)(14,18,19)(20,24,25)",
    ];
    (0..PARENTS.len(), any::<u64>()).prop_map(move |(parent, seed)| {
        let (parent, mut random) = (support::group(PARENTS[parent]), Random::new(seed));
        let mut h = Subgroup::trivial(&parent);
        for _ in 0..8 {
            let x = parent.power(
                Element::from_index(random.below(parent.order()) as usize),
                (1 + random.below(3)).into(),
            );
            let larger = parent.join(&h, &Subgroup::generated(&parent, [x]));
            h = if larger.order() <= max_order { larger } else { h };
        }
        h.generators().iter().map(|&x| parent.permutation(x)).collect()
    })
}

type Set = BTreeSet<Permutation>;

/// Uses nothing of the engine but the product of two permutations.
fn span(generators: &[Permutation]) -> Set {
    let (mut set, mut queue) = (Set::new(), vec![Permutation::default()]);
    while let Some(x) = queue.pop() {
        if set.insert(x.clone()) {
            queue.extend(generators.iter().map(|s| s.after(&x)));
        }
    }
    set
}

fn slow_search(generators: &[Permutation]) -> BTreeSet<Set> {
    let (whole, mut found, mut queue) =
        (span(generators), BTreeSet::from([span(&[])]), vec![Vec::new()]);
    while let Some(known) = queue.pop() {
        let h = span(&known);
        let mut tried = h.clone();
        for x in &whole {
            if !tried.contains(x) {
                tried.extend(h.iter().map(|y| x.after(y)));
                let larger = [&known[..], std::slice::from_ref(x)].concat();
                queue.extend(found.insert(span(&larger)).then_some(larger));
            }
        }
    }
    found
}

fn profile(search: &Search) -> Vec<(u32, u32)> {
    let mut profile: Vec<_> =
        search.class_ids().map(|id| (search.class(id).order, search.class(id).length)).collect();
    profile.sort_unstable();
    profile
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 40, rng_seed: RngSeed::Fixed(7), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn the_subgroups_and_their_covers_equal_a_slow_search(generators in generators(130)) {
        let group = Group::new(&generators).unwrap();
        let mut search = Search::complete(&group);
        let members: Vec<Member> = search.members().collect();
        let as_set = |&member: &Member| span(&search.generators(member).iter().map(|&x| group.permutation(x)).collect::<Vec<_>>());
        let sets: Vec<Set> = members.iter().map(as_set).collect();
        let slow = slow_search(&generators);
        prop_assert_eq!(sets.len(), slow.len());
        prop_assert_eq!(sets.iter().cloned().collect::<BTreeSet<_>>(), slow);

        let below: Vec<Vec<usize>> = sets.iter().map(|k| (0..sets.len()).filter(|&h| sets[h].len() < k.len() && sets[h].is_subset(k)).collect()).collect();
        let covers = |h: usize, k: usize| below[k].contains(&h) && !below[k].iter().any(|&between| below[between].contains(&h));
        for (i, &member) in members.iter().enumerate() {
            let those = |test: &dyn Fn(usize) -> bool| (0..sets.len()).filter(|&j| test(j)).map(|j| members[j]).collect::<Vec<_>>();
            let (mut maximal, mut minimal) = (search.maximal_subgroups(member, usize::MAX).unwrap(), search.minimal_overgroups(member, usize::MAX).unwrap());
            maximal.sort_unstable();
            minimal.sort_unstable();
            prop_assert_eq!(maximal, those(&|j| covers(j, i)));
            prop_assert_eq!(minimal, those(&|j| covers(i, j)));
        }
    }

    /// Acting on pairs of points changes the way of multiplying too.
    #[test]
    fn neither_points_nor_generators_matter(generators in generators(6000), renaming in permutation(90), seed: u64) {
        let group = Group::new(&generators).unwrap();
        let expected = profile(&Search::complete(&group));
        let (mut random, mut span) = (Random::new(seed), Subgroup::trivial(&group));
        let mut others = Vec::new();
        while span.order() < group.order() || others.len() < 3 {
            let x = Element::from_index(random.below(group.order()) as usize);
            span.adjoin(&group, x);
            others.push(renaming.after(&group.permutation(x)).after(&renaming.inverse()));
        }
        prop_assert_eq!(&profile(&Search::complete(&Group::new(&others).unwrap())), &expected);

        let n = group.degree();
        let on_pairs = |s: &Permutation| Permutation::from_images((0..n * n).rev().map(|p| n * n - 1 - (s.image(p / n) * n + s.image(p % n))).collect()).unwrap();
        let group = Group::new(&generators.iter().map(on_pairs).collect::<Vec<_>>()).unwrap();
        prop_assert_eq!(&profile(&Search::complete(&group)), &expected);
        let mut counting = Search::counting(&group);
        counting.run(u64::MAX);
        prop_assert_eq!(profile(&counting), expected);
    }

    #[test]
    fn the_size_of_the_slices_does_not_matter(generators in generators(6000), budget in 1..3000u64) {
        let group = Group::new(&generators).unwrap();
        let (whole, mut sliced) = (Search::complete(&group), Search::new(&group));
        while sliced.run(budget) == Status::Running {
            // Nor do questions asked on the way.
            let newest = sliced.class_ids().next_back().unwrap();
            let last = Member { class: newest, index: sliced.class(newest).length - 1 };
            let generators = sliced.generators(last);
            prop_assert_eq!(sliced.locate(&generators), Some(last));
        }
        prop_assert_eq!(whole.class_count(), sliced.class_count());
        prop_assert!(whole.class_ids().all(|id| whole.class(id) == sliced.class(id)));
    }

    #[test]
    fn a_class_is_as_long_as_the_index_of_its_normaliser(generators in generators(1500)) {
        let group = Group::new(&generators).unwrap();
        let (mut search, whole) = (Search::complete(&group), Subgroup::whole(&group));
        for class in search.class_ids() {
            let member = Member { class, index: search.class(class).length / 2 };
            let normaliser = group.normaliser(&Subgroup::generated(&group, search.generators(member)), &whole);
            prop_assert_eq!(search.class(class).length * normaliser.order(), group.order());
            prop_assert_eq!(Subgroup::generated(&group, search.normaliser(member)), normaliser);
        }
    }

    #[test]
    fn sylow_and_frobenius_count_rightly(generators in generators(6000)) {
        let group = Group::new(&generators).unwrap();
        let search = Search::complete(&group);
        let of_order = |order| search.class_ids().filter(|&id| search.class(id).order == order).collect::<Vec<ClassId>>();
        for (p, exponent) in factorise(group.order()) {
            prop_assert_eq!(of_order(p.pow(exponent)).len(), 1);
            for k in 1..=exponent {
                prop_assert_eq!(of_order(p.pow(k)).iter().map(|&id| search.class(id).length).sum::<u32>() % p, 1);
            }
        }
    }

    #[test]
    fn a_composition_series_has_simple_factors(generators in generators(3000)) {
        let group = Group::new(&generators).unwrap();
        let series = group.composition_series(&Subgroup::whole(&group));
        prop_assert_eq!(series.last().unwrap().order(), 1);
        for pair in series.windows(2) {
            prop_assert!(group.is_normal(&pair[1], &pair[0]));
            let factor = group.quotient(&pair[0], &pair[1]).unwrap().group;
            prop_assert!(is_prime(factor.order()) || factor.is_simple(&Subgroup::whole(&factor)));
        }
    }
}
