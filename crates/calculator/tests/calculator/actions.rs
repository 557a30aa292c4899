//! Actions on points, on cosets and by conjugation. Those on a shape are tested with the command.

use subgroup_notation::Conventions;

use crate::{Fixture, fact};

#[test]
fn stabilisers_in_the_spellings_that_people_use() {
    let s4 = Fixture::new("S4").select("<(1 2 3 4), (1 3)>");
    for (stabiliser, same) in [
        ("stabiliser(1)", "<(2 3), (3 4)>"),
        ("stabilizer(G, 1)", "<(2 3), (3 4)>"),
        ("Stab_G(1)", "<(2 3), (3 4)>"),
        ("Stab_H(1)", "<(2 4)>"),
        ("Stab(1, H)", "<(2 4)>"),
        ("Stab({1, 2})", "<(1 2), (3 4)>"),
        ("Stab(1, 2)", "<(3 4)>"),
        ("Stab([1, 2])", "<(3 4)>"),
        ("Stab(1 2 3)", "C(1 2 3)"),
        ("Stab(<(1 2 3)>)", "N(<(1 2 3)>)"),
        ("Stab((1 2)H)", "conjugate(H, (1 2))"),
        ("ker(cosets(H))", "core(H)"),
        ("kernel(H, pairs)", "Z(G)"),
    ] {
        s4.check(&[(&format!("{stabiliser} = {same}"), "yes")]);
    }
}

#[test]
fn orbits_and_fixed_points() {
    Fixture::new("S4").select("<(1 2 3)>").check(&[
        ("Orb(H, 1)", "{1, 2, 3}"),
        ("orbits(H)", "2 orbits"),
        ("|orbits(H, pairs)|", "2"),
        ("|orbits(H, orbit({1, 2}))|", "2"),
        ("|orbits(H, conjugates(H))|", "2"),
        ("|orbits(H, subgroups)|", "14"),
        ("|orbits(elements)|", "5"),
        ("|orbits(subgroups)|", "11"),
        ("Fix(1 2)", "{3, 4}"),
        ("Fix(12)(34)", "{}"),
        ("fixed points((1 2), subsets(2))", "{{1, 2}, {3, 4}}"),
        ("|Fix(H, cosets(H))|", "2"),
        ("transitive?(H)", "no"),
        ("faithful?(cosets(A4))", "no"),
    ]);
    Fixture::new("(a b c), (a b)").check(&[("Stab(a)", "{(), (b c)}"), ("|Orb({a, b})|", "3")]);
    Fixture::new("(10 11 12), (20 21)").check(&[("orbit(11)", "{10, 11, 12}")]);
}

#[test]
fn products_from_left_to_right_act_on_right_cosets() {
    let conventions = Conventions { left_to_right: true, ..Conventions::default() };
    let s4 = Fixture::with("S4", conventions).select("<(1 2 3)>");
    s4.check(&[("Stab(H(1 4)) = H^(1 4)", "yes")]);
    assert!(s4.refusal("orbits(left cosets(H))").message.contains("other side"));
}

#[test]
fn burnsides_count_has_its_working() {
    let answer = Fixture::new("(1 2 3 4)").answer("colorings(points, 2 colors)");
    assert_eq!(answer.value, "6");
    assert!(answer.steps.last().unwrap().ends_with("(2⁴ + 2² + 2·2¹) / 4 = 6."));
    assert_eq!(fact(&answer.facts, "Cycle index"), "(x₁⁴ + x₂² + 2x₄) / 4");
    assert_eq!(fact(&answer.facts, "One of each kind"), "aaaa, baaa, bbaa, baba, bbba, bbbb");
    // The graphs on five vertices.
    Fixture::new("S5").check(&[("colourings(pairs, 2)", "34"), ("colourings(0)", "0")]);
}

#[test]
fn what_cannot_be_acted_on_is_refused() {
    for (group, text, message) in [
        ("S4", "stabiliser(5)", "not one of the points"),
        ("S4", "orbit({(1 2), (1 3), (1 4)})", "subgroups and on their cosets"),
        ("S4", "colourings(points)", "number of colours"),
        ("S4", "orbits(subsets(5))", "only 4 points"),
        ("Q8", "orbits(G)", "no points"),
        ("Q8", "colourings(faces, 2)", "no shape"),
        ("S9", "orbits(elements)", "at most 100,000"),
    ] {
        let refusal = Fixture::new(group).refusal(text);
        assert!(refusal.message.contains(message), "{text}: {refusal}");
    }
}
