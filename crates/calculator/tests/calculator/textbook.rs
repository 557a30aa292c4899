//! The notation of a first course.

use subgroup_calculator::read_group;
use subgroup_notation::{Conventions, Style};

use crate::Fixture;
use crate::language::groups_of_every_kind;

#[test]
fn bars_and_brackets_count() {
    Fixture::new("S4").select("⟨(1 2 3)⟩").check(&[
        ("|(1 2)(3 4)|", "2"),
        ("|G''|", "4"),
        ("|Z(S_4)|", "1"),
        ("|N_G(H)|", "6"),
        ("|C(H)|", "3"),
        ("|C_H(1 2)|", "1"),
        ("|C_G(12)|", "4"),
        ("|C_G(1,2,3)|", "3"),
        ("|C_A4(12)(34)|", "4"),
        ("|C_{A_4}((1 2))|", "2"),
        ("|N_{A4}(H)|", "3"),
        (r"|C_{\langle (1 2), (3 4) \rangle}(1 2)|", "4"),
        ("|Stab_{A4}(1)|", "3"),
        ("o(1 2 3)", "3"),
        ("o(G) / o(H)", "8"),
        ("|[G, H]|", "12"),
        ("[G : H]", "8"),
        ("(G : H)", "8"),
        ("|N(H) : H|", "2"),
        ("[S4 : A4]", "2"),
        ("[G : C2]", "12"),
        ("|cosets(H)|", "8"),
        ("|G| / |H|", "8"),
        ("|H||G'| / |H ∩ G'|", "12"),
        ("|G| = |H| [G : H]", "yes"),
        ("|G| = 2^3 * 3", "yes"),
        ("(1 2 3 4)^|H|", "(1 4 3 2)"),
        ("|gh| where g = (1 2), h = (2 3)", "3"),
        ("|HK| where K = <(1 2)>", "6"),
        ("order of (1 2)(3 4)", "2"),
    ]);
}

#[test]
fn statements_are_checked() {
    Fixture::new("D4").select("⟨s⟩").check(&[
        ("rs = sr^-1", "yes"),
        ("rs ≠ sr", "yes"),
        ("r^4 = s^2 = e", "yes"),
        ("r^4 = e = r^2", "no"),
        ("r^s = r^3", "yes"),
        ("rH = Hr", "no"),
        ("rHr^-1 = <r^2 s>", "yes"),
        ("sZ(G) = Z(G)s", "yes"),
        ("Z(D4) = G'", "yes"),
        ("r^2 ∈ Z(G)", "yes"),
        ("r in H", "no"),
        ("r ∉ H", "yes"),
        ("{e, r} ⊆ <r>", "yes"),
        ("<r> ⊂ <r^3>", "no"),
        ("{e, r} ≤ <r>", "no"),
        ("H ◁ G", "no"),
        ("H ◁ N(H)", "yes"),
        ("G/Z(G) ≅ Z2 x Z2", "yes"),
        ("G/Z(G) = Z4", "no"),
        ("G ≅ Q8", "no"),
        ("conjugate?(s, r^2 s)", "yes"),
        ("conjugate?(H, <rs>)", "no"),
    ]);
    let steps = Fixture::new("D4").answer("rs = sr").steps;
    assert_eq!(steps, ["The left side is rs, but the right side is r³s."]);
}

#[test]
fn a_coset_is_an_element_of_its_quotient() {
    Fixture::new("D4/<r>").check(&[
        ("<r>s", "sN"),
        ("s<r> rs<r>", "N"),
        ("|s<r^3>|", "2"),
        ("|{s, rs, r^2 s, r^3 s}|", "2"),
        ("(sN)(sN)", "N"),
    ]);
    Fixture::new("Z12/<4>").check(&[("(3 + <4>) + (2 + <4>)", "1 + N")]);
    Fixture::new("S4/V4").check(&[("|(1 2 3 4)V4|", "2"), ("|N(<(1 2)>)|", "2")]);
    assert!(Fixture::new("D4/<r>").refusal("|s<r^2>|").message.contains("only a part"));

    let z12 = Fixture::new("Z12");
    assert!(z12.answer("|3 + <4>|").steps[0].ends_with("it has order 4."));
    z12.check(&[("(1 + <4>)^3", "{3, 7, 11}")]);
}

#[test]
fn whatever_the_box_opens_is_a_group_here() {
    Fixture::new("S4").check(&[
        ("|Z(Q8)|", "2"),
        ("|Z2 x Z6|", "12"),
        ("|SL(2,3)'|", "8"),
        ("|cube rotations|", "24"),
        ("|Z/12Z|", "12"),
        ("|D4/<r>|", "2"),
        ("|<r> in D4|", "4"),
        ("[D4 : <s>]", "4"),
        ("|<a, b | a^2, b^3, (ab)^2>|", "6"),
        ("abelian?(G/V4)", "no"),
        ("|classes(G/V4)|", "3"),
        ("|(1 2)A4|", "12"),
    ]);
}

#[test]
fn points_keep_their_names() {
    Fixture::new("(a b c), (a b)")
        .check(&[("transpositions((a b c))", "(a c)(a b)"), ("image((a b c), c)", "a")]);
    Fixture::new("(0 20 30), (0 20)").check(&[("transpositions((0 20 30))", "(0 30)(0 20)")]);
}

#[test]
fn whatever_is_a_group_here_opens_in_the_box() {
    for (text, order) in [
        ("core(<r^2, s>) in D4", 4),
        ("normal closure((1 2 3)) in S4", 12),
        ("C(r) in D4", 4),
        ("G/Z(G) in Q8", 4),
        ("<(1 2)> <(3 4)> in S4", 4),
    ] {
        let reading = read_group(text, Conventions::default());
        assert_eq!(reading.map(|reading| reading.group.order()), Ok(order), "{text}");
    }
    let refusal = read_group("order(r) in D4", Conventions::default()).unwrap_err();
    assert!(refusal.message.contains("4"), "{refusal}");
    for group in ["S4", "D4", "Z2 x Z6", "SL(2,3)"] {
        let fixture = Fixture::new(group);
        for question in ["G'", "G/G'", "G'/G''", "Z(G/Z(G))"] {
            let opened = Fixture::new(&fixture.answer(question).group.unwrap()).answer("|G|");
            assert_eq!(opened.value, fixture.answer(&format!("|{question}|")).value);
        }
    }
}

#[test]
fn the_label_of_each_button_is_an_operation() {
    for group in ["S4", "D4", "Z12"] {
        let fixture = Fixture::new(group);
        for (label, example) in fixture.examples() {
            // Alone, it is about G or it offers the example.
            match crate::evaluate(&label, &fixture.context()) {
                Ok(answer) => assert!(!answer.value.is_empty()),
                Err(refusal) => assert_eq!(refusal.suggestions.len(), 1, "{label}: {refusal}"),
            }
            let call = example.split_once('(').filter(|(name, _)| {
                name.len() > 2 && name.chars().all(|c| c.is_alphabetic() || " ?".contains(c))
            });
            if let Some((_, arguments)) = call {
                let relabelled = fixture.answer(&format!("{label}({arguments}"));
                assert_eq!(relabelled.value, fixture.answer(&example).value, "{label}");
            }
        }
    }
    Fixture::new("D4").select("⟨s⟩").check(&[
        ("product(s, r)", "r³s"),
        ("power(r, -1)", "r³"),
        ("union({r}, {s})", "{r, s}"),
        ("intersection(H, <r>)", "{e}"),
        ("product of sets({e, r}, H)", "{e, r, s, rs}"),
        ("left coset(r, H)", "{r, rs}"),
        ("right coset(r, H)", "{r, r³s}"),
        ("quotient(G, <r>)", "C₂"),
    ]);
}

#[test]
fn bars_give_the_order_of_every_label() {
    for group in groups_of_every_kind() {
        let fixture = Fixture::new(&group);
        for x in fixture.reading.group.elements() {
            let label = fixture.reading.notation.label(x, Style::Own);
            let order = fixture.reading.group.order_of(x).to_string();
            fixture.check(&[(&format!("|{label}|"), &order)]);
        }
    }
}
