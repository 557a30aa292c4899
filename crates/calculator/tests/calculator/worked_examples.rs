//! The values published with the original programs, and those in the reference.

use subgroup_calculator::element_facts;
use subgroup_engine::Search;
use subgroup_notation::Style;

use crate::{Fixture, fact};

#[test]
fn permutations_in_one_line_form() {
    Fixture::new("S5").check(&[
        ("23451 ∘ 52314", "13425"),
        ("inverse(52314)", "42351"),
        ("52314⁻¹", "42351"),
        ("one line(p[5,2,3,1,4])", "52314"),
        ("image(52314, 1)", "5"),
        ("image(52314, 4)", "1"),
    ]);
    Fixture::new("S7").check(&[("order(⟨2345671⟩)", "7")]);
    let s3 = Fixture::new("S3").in_style(Style::OneLine);
    s3.check(&[("transpositions(231)", "(1 3)(1 2)"), ("parity(231)", "even")]);
    for (index, permutation) in [("0", "123"), ("3", "231"), ("5", "321")] {
        s3.check(&[
            (&format!("index({permutation})"), index),
            (&format!("permutation({index})"), permutation),
        ]);
    }
    let facts = element_facts(s3.answer("231").elements[0], &s3.context());
    let values: Vec<_> = facts.iter().map(|fact| &fact.value).collect();
    assert_eq!(values, ["3", "312", "(1 2 3)", "231", "even", "(1 3)(1 2)", "3"]);
}

#[test]
fn products_of_sets() {
    let s4 = Fixture::new("S4");
    s4.check(&[("{4231, 2341} ∘ 3412", "{3142, 4123}")]);
    for (text, value) in [
        ("{4312, 2341, 2314} ∘ {1234, 3124}", "{1234, 1432, 2314, 2341, 4231, 4312}"),
        ("{1234, 3124} ∘ {4312, 2341, 2314}", "{1234, 1243, 2314, 2341, 4231, 4312}"),
    ] {
        let answer = s4.answer(text);
        assert_eq!(
            (&*answer.value, fact(&answer.facts, "Subgroup"), answer.subgroup),
            (value, "no", None)
        );
    }
}

#[test]
fn the_hexagon_modulo_its_rotations_of_order_three() {
    let g = Fixture::new("234561, 321654").in_style(Style::OneLine).select("⟨561234⟩");
    g.check(&[
        ("order(⟨234561, 321654⟩)", "12"),
        ("G/{123456}", "D₆"),
        ("H", "{123456, 345612, 561234}"),
        ("normal?(H)", "yes"),
        ("G/H", "C₂²"),
        ("{654321, 216543, 432165} ∘ {612345, 456123, 234561}", "{165432, 321654, 543216}"),
    ]);
    let cosets = [
        "H = {123456, 345612, 561234}",
        "165432 ∘ H = {165432, 321654, 543216}",
        "216543 ∘ H = {216543, 432165, 654321}",
        "234561 ∘ H = {234561, 456123, 612345}",
    ];
    assert_eq!(g.answer("cosets(H)").steps, cosets);
    assert_eq!(g.answer("G/H").steps, cosets);
    assert_eq!(subgroups_of_orders(&g, &[1, 2, 3, 4, 6, 12]).iter().sum::<u32>(), 16);
}

fn subgroups_of_orders(fixture: &Fixture, orders: &[u32]) -> Vec<u32> {
    let count = |k| {
        fact(&fixture.answer(&format!("subsets(G, {k})")).facts, "Subgroups among them")
            .parse()
            .unwrap()
    };
    orders.iter().map(count).collect()
}

#[test]
fn subsets_and_the_subgroups_among_them() {
    let (s3, s4, a4) = (Fixture::new("S3"), Fixture::new("S4"), Fixture::new("A4"));
    let answer = s3.answer("subsets(G, 3)");
    assert_eq!((&*answer.value, answer.steps.len()), ("20", 20));
    assert_eq!(answer.steps.iter().filter(|line| line.ends_with("a subgroup")).count(), 1);
    assert_eq!(subgroups_of_orders(&s3, &[0, 3, 4, 7]), [0, 1, 0, 0]);
    assert_eq!(subgroups_of_orders(&a4, &[3, 4, 6]), [4, 1, 0]);
    assert_eq!(subgroups_of_orders(&s4, &[1, 2, 3, 4, 6, 8, 12, 24]), [1, 9, 4, 7, 4, 3, 1, 1]);
    assert_eq!(subgroups_of_orders(&Fixture::new("2345671"), &[1, 7]), [1, 1]);
    assert_eq!(subgroups_of_orders(&Fixture::new("S5"), &[4]), [35]);
    assert_eq!(
        fact(&Fixture::new("S5").answer("subsets(derived(G), 4)").facts, "Subgroups among them"),
        "5"
    );
    s4.check(&[("subsets(G, 12)", "2,704,156")]);
    a4.check(&[
        ("normal?({1234, 2143, 3412, 4321})", "yes"),
        ("cosets({1234, 2143, 3412, 4321})", "3 left cosets"),
    ]);
}

#[test]
fn s6_needs_two_generators_and_85_of_its_subgroups_need_three() {
    let mut s6 = Fixture::new("S6");
    let search = Search::complete(&s6.reading.group);
    let mut needing = [0; 4];
    for class in search.class_ids().map(|id| search.class(id)) {
        s6.h = Some(class.generators.to_vec());
        needing[fact(&s6.answer("generators(H)").facts, "Generators needed")
            .parse::<usize>()
            .unwrap()] += class.length;
    }
    assert_eq!(needing, [1, 361, 1008, 85]);
    assert_eq!(s6.answer("generators(⟨(1 2), (2 3), (3 4), (4 5), (5 6)⟩)").elements.len(), 2);
}

#[test]
fn facts_about_s4() {
    let s4 = Fixture::new("S4").select("⟨(1 2 3 4), (1 3)⟩");
    let facts = s4.group_facts();
    assert_eq!(fact(&facts, "Class equation"), "24 = 1 + 3 + 6 + 6 + 8");
    assert_eq!(
        fact(&facts, "Element orders"),
        "1 of order 1, 9 of order 2, 8 of order 3, 6 of order 4"
    );
    let facts = s4.subgroup_facts(s4.h.as_ref().unwrap());
    let values = ["Nilpotent", "Maximal", "Sylow", "Normal closure"].map(|name| fact(&facts, name));
    assert_eq!(values, ["yes", "yes", "yes", "G ≅ S₄"]);
    let cosets: Vec<_> = fact(&facts, "Left cosets").lines().collect();
    assert!(cosets.len() == 3 && cosets[1].starts_with("(3 4)H = {(3 4), "), "{cosets:?}");
    assert!(fact(&facts, "Conjugates").starts_with("3: "));
    assert!(fact(&facts, "Core").ends_with("≅ C₂²"));
}

#[test]
fn the_reference_is_right() {
    let s4 = Fixture::new("S4").select("⟨(1 2)(3 4), (1 3)(2 4)⟩");
    let mut checked = 0;
    for line in include_str!("../../../../docs/calculator.md").lines() {
        let line = line.replace("\\|", "¦");
        if let [_, _, example, answer, _] = line.split('|').map(str::trim).collect::<Vec<_>>()[..]
            && example.starts_with('`')
        {
            s4.check(&[(&example.trim_matches('`').replace('¦', "|"), answer)]);
            checked += 1;
        }
    }
    assert!(checked >= 39, "{checked}");
    Fixture::new("Z12").select("⟨4⟩").check(&[("9 + 5", "2"), ("1 + H", "{1, 5, 9}")]);
}
