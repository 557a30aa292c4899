//! Lines that could mean two things, and slips.

use subgroup_notation::Suggestion;

use crate::Fixture;

/// What each suggestion comes to.
fn values(fixture: &Fixture, suggestions: &[Suggestion]) -> Vec<String> {
    suggestions.iter().map(|suggestion| fixture.answer(&suggestion.text).value).collect()
}

#[test]
fn the_other_reading_is_offered() {
    for (group, text, value, other) in [
        ("S3", "order(123)", "1", "3"),
        ("S5", "order(213)", "3", "2"),
        ("S4", "|<123>|", "1", "3"),
        ("S4", "(12)^(23)", "(1 2)", "(1 3)"),
        ("D4", "r^2^3", "r²", "e"),
        ("D4", "|<<s>>|", "2", "4"),
        ("Q8", "-k^2", "1", "−1"),
        ("S3", "(1 2), (1 2)", "{(), (1 2)}", "{(1 2)}"),
    ] {
        let fixture = Fixture::new(group);
        let answer = fixture.answer(text);
        assert_eq!(answer.value, value, "{text}");
        assert_eq!(values(&fixture, &answer.readings), [other], "{text}");
    }
    // The cycle is not in the group, so it is not offered.
    assert_eq!(Fixture::new("A4").answer("parity(2143)").readings, []);
}

#[test]
fn a_subscript_is_no_part_of_a_tuple() {
    Fixture::new("S3 x Z2").select("<((123), 0)>").check(&[("|C_H((12), 1)|", "1")]);
    Fixture::new("Z3 x Z2").select("<(1, 0)>").check(&[("|C_H(1, 1)|", "3")]);
    assert!(Fixture::new("Z12").refusal("ord_5(2)").message.contains("takes"));
}

#[test]
fn a_permutation_is_applied_to_a_point() {
    Fixture::new("S4").check(&[
        ("σ(2) where σ = (123)", "3"),
        ("g^-1(2) where g = (123)", "1"),
        ("gh(1) where g = (123), h = (12)", "3"),
        ("1^(1 2 3)", "2"),
        ("(123)(4)", "(1 2 3)"),
    ]);
}

#[test]
fn what_is_meant_as_an_element_is_not_read_as_a_group() {
    let z12 = Fixture::new("Z12");
    for text in ["5 + 9 mod 12", "5 + 9 (mod 12)", "|9 mod 12|"] {
        assert!(z12.refusal(text).message.contains("no modulus"), "{text}");
    }
    z12.check(&[("|{1, 5} mod 12|", "2"), ("G' = 1", "yes"), ("<4> = 1", "no")]);
    z12.refusal("5o(3)");
    Fixture::new("S4").refusal("|(12)x(23)|");
    Fixture::new("D4").refusal("s_3");
    Fixture::new("S4").refusal("a2 where a = (123)");
}

#[test]
fn a_statement_about_a_direct_product_is_about_no_other_product() {
    Fixture::new("Z6").check(&[("G ≅ Z2 + Z6", "no"), ("G ≅ Z2 + Z3", "yes"), ("|1 + Z3|", "3")]);
    let d6 = Fixture::new("D6");
    d6.check(&[("G = <r^3> × <r^2, s>", "yes"), ("G = <r> ∘ <s>", "yes")]);
    for text in ["G ≅ <r> × <s>", "G = <r> × <s>", "<r> × <r^2> ≅ Z6"] {
        assert!(d6.refusal(text).message.contains("no direct product"), "{text}");
    }
}

#[test]
fn a_cycle_outside_the_group_is_never_the_identity() {
    for group in ["A4", "A4/V4", "A5"] {
        for text in ["(1234)", "((1234))", "|(1234)|", "<(1234)>", "(1234)(123)", "(1234)^-1"] {
            assert!(Fixture::new(group).refusal(text).message.contains("not in this group"));
        }
    }
    for text in ["parity(1234)", "parity((1234))", "even?(1234)"] {
        assert!(Fixture::new("A4").refusal(text).message.contains("not in this group"));
    }
    Fixture::new("A4").check(&[("(1 2)(2 3)", "(1 2 3)"), ("(1 2) * (2 3)", "(1 2 3)")]);
}

#[test]
fn a_subgroup_named_by_type_is_found_or_the_choices_are_offered() {
    let d4 = Fixture::new("D4");
    d4.check(&[("D4/C4", "C₂"), ("D4/Z2", "C₂²"), ("C4", "C₄"), ("C4 ∩ G", "{e, r, r², r³}")]);
    assert_eq!(
        d4.answer("G/C4").steps[0],
        "C4 is read as ⟨r⟩, the only normal subgroup of that type."
    );
    assert_eq!(values(&d4, &d4.refusal("G/V4").suggestions), ["C₂", "C₂"]);
    assert_eq!(values(&d4, &d4.refusal("|N(C2)|").suggestions), ["8", "4", "4", "4", "4"]);
    assert!(d4.refusal("G/C3").message.starts_with("No normal subgroup"));
    assert!(d4.refusal("N(Q8)").message.starts_with("No subgroup"));
    // These generators are named as those of D4 are, but they make Q8.
    let q8 = Fixture::new("<r, s | r^4, s^2 = r^2, s r s^-1 = r^-1>");
    q8.check(&[("G = D4", "no")]);
}

#[test]
fn suggestions_are_close_and_work() {
    let s4 = Fixture::new("S4");
    for (text, suggested) in [
        ("ordre((1 2))", &["order((1 2))"][..]),
        ("|centr(G)|", &["|centre(G)|"]),
        ("normalisor(<(1 2)>)", &["normaliser(<(1 2)>)"]),
        ("N((1 2))", &["N(⟨(1 2)⟩)"]),
        ("|<(1 2)|", &[]),
        ("ordre((1 7))", &[]),
        ("frobnicate(G)", &[]),
        ("order(1 2 3)^2", &["order((1 2 3)^2)", "(order(1 2 3))^2"]),
    ] {
        let suggestions = s4.refusal(text).suggestions;
        let texts: Vec<_> = suggestions.iter().map(|suggestion| &suggestion.text).collect();
        assert_eq!(texts, suggested, "{text}");
    }
    assert!(Fixture::new("Q8").refusal("jinx(i)").message.contains("“jinx”"));
}

#[test]
fn what_is_unclear_is_refused() {
    let s4 = Fixture::new("S4");
    for (text, cause) in [
        ("|G|/2 + 1", "brackets"),
        ("|G| / |G'| * 2", "brackets"),
        ("|G|/5", "remainder"),
        ("|G|/0", "by 0"),
        ("|G|^99999", "digits"),
        (r"|G \ <(1 2)>|", "between sets"),
        (r"S4\A4", "between sets"),
        ("ord_5((1 2))", "takes"),
        ("G x Z2", "direct product"),
        ("(1 2)'", "derived"),
        ("cosets(A4) = right cosets(A4)", "stand alone"),
        ("order(G) @", "@"),
        ("order((1 2), (3 4))", "takes"),
        ("|g|", "where g ="),
    ] {
        let message = s4.refusal(text).message;
        assert!(message.contains(cause), "{text}: {message}");
    }
}
