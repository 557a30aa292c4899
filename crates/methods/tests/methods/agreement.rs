//! Every method finds the same subgroups, and as many of each order as GAP does.

use serde_json::Value;
use subgroup_engine::{Element, Group, Subgroup};
use subgroup_methods::{Method, Restriction, attempts_needed, forecast};

use crate::{ALL, finish, group, orders};

const SMALL_GROUPS: &str = include_str!("../../../../tests/cases/small-groups.jsonl");
const KNOWN_GROUPS: &str = include_str!("../../../../tests/cases/groups.jsonl");

fn cases(text: &str, max_order: u64) -> impl Iterator<Item = (Group, Value)> {
    let cases = text.lines().map(|line| serde_json::from_str::<Value>(line).unwrap());
    (cases.filter(move |case| case["order"].as_u64().unwrap() <= max_order))
        .map(|case| (group(case["generators"].as_str().unwrap()), case))
}

/// The wanted subgroups as the engine generates them, each with whether it is normal.
fn subgroups(method: Method, group: &Group, restriction: Restriction) -> Vec<(Vec<Element>, bool)> {
    let trace = finish(method, group, restriction);
    if let Some(needed) = attempts_needed(method, group, restriction) {
        assert_eq!(needed.replace(',', ""), trace.attempts().to_string());
    }
    let whole = Subgroup::whole(group);
    let mut subgroups = Vec::new();
    for found in trace.found().iter().filter(|found| found.wanted) {
        let h = Subgroup::generated(group, found.generators.iter().copied());
        assert_eq!((h.order(), h.generators()), (found.order, &found.generators[..]));
        let mut elements = h.elements().to_vec();
        elements.sort_unstable();
        subgroups.push((elements, group.is_normal(&h, &whole)));
    }
    subgroups.sort();
    subgroups
}

fn check(group: &Group, case: &Value, chosen: impl Fn(Method) -> bool) {
    let within_reach =
        |&method: &Method| forecast(method, group, case["subgroups"].as_u64(), ALL).is_ok();
    if !within_reach(&Method::Adjoin) {
        return;
    }
    let profile: Vec<[u32; 3]> = serde_json::from_value(case["profile"].clone()).unwrap();
    let expected = profile
        .iter()
        .flat_map(|&[order, length, classes]| vec![order; (length * classes) as usize]);
    assert_eq!(
        orders(&finish(Method::Adjoin, group, ALL)),
        expected.collect::<Vec<_>>(),
        "{}",
        case["name"]
    );
    let reference = subgroups(Method::Adjoin, group, ALL);
    assert!(reference.windows(2).all(|pair| pair[0] != pair[1]));
    for method in
        Method::ALL.into_iter().filter(within_reach).filter(|&m| m != Method::Adjoin && chosen(m))
    {
        assert!(subgroups(method, group, ALL) == reference, "{method:?} on {}", case["name"]);
    }
}

fn is_quick(method: Method, group: &Group) -> bool {
    group.order() <= 16 || !matches!(method, Method::Subsets | Method::Spans)
}

#[test]
fn methods_agree_up_to_order_63() {
    for (group, case) in cases(SMALL_GROUPS, 63) {
        check(&group, &case, |method| is_quick(method, &group));
    }
}

#[test]
#[ignore = "takes minutes"]
fn methods_agree_on_every_small_group_within_their_reach() {
    for (group, case) in cases(SMALL_GROUPS, 100) {
        check(&group, &case, |method| method != Method::Subsets || group.order() != 32);
    }
}

#[test]
#[ignore = "tests 15 billion subsets"]
fn subsets_agrees_on_the_groups_of_order_32() {
    for (group, case) in cases(SMALL_GROUPS, 32).filter(|(group, _)| group.order() == 32) {
        check(&group, &case, |method| method == Method::Subsets);
        println!("{} agrees", case["name"]);
    }
}

#[test]
#[ignore = "takes minutes"]
fn methods_agree_on_every_well_known_group_within_their_reach() {
    for (group, case) in cases(KNOWN_GROUPS, 5040) {
        check(&group, &case, |method| is_quick(method, &group));
    }
}

#[test]
fn a_restricted_search_finds_just_the_subgroups_asked_for() {
    for (group, case) in cases(SMALL_GROUPS, 24) {
        let all = subgroups(Method::Adjoin, &group, ALL);
        let orders = (0..=group.order() + 1).map(Some).chain([None]);
        for (order, normal_only) in orders.flat_map(|order| [(order, false), (order, true)]) {
            let mut expected = all.clone();
            expected.retain(|(h, normal)| {
                order.is_none_or(|k| k as usize == h.len()) && (*normal || !normal_only)
            });
            for method in Method::ALL.into_iter().filter(|&method| is_quick(method, &group)) {
                let restriction = Restriction { order, normal_only };
                let found = subgroups(method, &group, restriction);
                assert!(found == expected, "{method:?} on {} with {restriction:?}", case["name"]);
            }
        }
    }
}
