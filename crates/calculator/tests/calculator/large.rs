//! Groups that are too large to list.

use subgroup_engine::Budget;

use crate::{Fixture, fact};

#[test]
fn s12_is_never_listed() {
    let s12 = Fixture::new("S12").select("stabiliser(1)");
    let before = Budget::work_done();
    s12.check(&[
        ("|H|", "39916800"),
        ("|G'|", "239500800"),
        ("|H ∩ G'|", "19958400"),
        ("|N(<(1 2 3)>)|", "2177280"),
        ("|class(1 2 3 4 5 6 7 8 9 10 11 12)|", "39916800"),
        ("|Stab({1, 2, 3})|", "2177280"),
        ("|Inn(G)|", "479001600"),
        ("|Hom(G, Z6)|", "2"),
        ("|sylow(3)|", "243"),
        ("|composition series(G)|", "1"),
        ("maximal?(H)", "yes"),
        ("characteristic?(G')", "yes"),
        ("cosets(H)", "12 left cosets"),
        ("G/G'", "C₂"),
    ]);
    assert!(s12.answer("H").value.ends_with("… and 39,916,776 more}"));
    assert_eq!(fact(&s12.subgroup_facts(s12.h.as_ref().unwrap()), "Core"), "{()}");
    assert!(Budget::work_done() - before < 39_916_800);
}

#[test]
fn what_needs_a_list_of_s12_is_refused_at_once() {
    let s12 = Fixture::new("S12").select("stabiliser(1)");
    for text in
        ["Aut(G)", "classes(G)", "H ∪ G'", "double cosets(H)", "word(1 3)", "action(elements)"]
    {
        let before = Budget::work_done();
        let refusal = s12.refusal(text);
        assert!(Budget::work_done() - before < 1_000_000, "{text}: {refusal}");
        assert!(["too many", "at most", "up to"].iter().any(|word| refusal.message.contains(word)));
    }
}

#[test]
fn a_large_cyclic_group_is_counted() {
    let group = Fixture::new("C720720");
    group.check(&[("|all generators(G)|", "138240"), ("|classes(G)|", "720720")]);
    assert!(!format!("{:?}", group.group_facts()).contains("left out"));
}
