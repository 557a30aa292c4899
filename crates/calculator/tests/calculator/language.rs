//! What can be written, in every kind of group, and what is refused.

use subgroup_calculator::Context;
use subgroup_notation::{Conventions, Style};

use crate::{Fixture, evaluate};

const STYLES: [Style; 4] = [Style::Own, Style::OneLine, Style::Index, Style::Letter];

/// The table of a cyclic group with these names for its elements.
fn table(labels: &[&str]) -> String {
    let row = |i| {
        labels.iter().cycle().skip(i).take(labels.len()).copied().collect::<Vec<_>>().join("\t")
    };
    (0..labels.len()).map(row).collect::<Vec<_>>().join("\n")
}

pub(crate) fn groups_of_every_kind() -> Vec<String> {
    let mut groups: Vec<_> = "S1; S4; A4; (0 1), (1 3 2); (10 11 12), (10 11); (1 2 3 4 5 6 7 8 9 10 11); Z12; C6; U(15); \
        V4; D4; Q8; Dic3; Z2 x Z6; S3 x Z4; Q8 x D3; C3 wr C2; SL(2,3); GL(2,4); PSL(2,5); AGL(1,8); SmallGroup(16,6); \
        cube rotations; Aut(Z2 x Z4); Out(Q8); <a,b | a^8 = b^2 = 1, bab = a^3>"
        .split("; ")
        .map(String::from)
        .collect();
    for (group, normal) in [
        ("S4", "⟨(1 2)(3 4), (1 3)(2 4)⟩"),
        ("Z12", "⟨4⟩"),
        ("Q8", "centre(G)"),
        ("D4", "centre(G)"),
    ] {
        let fixture = Fixture::new(group).select(normal);
        groups.push(fixture.reading.notation.quotient_text(fixture.h.as_ref().unwrap()));
        groups.push(fixture.reading.notation.subgroup_text(fixture.h.as_ref().unwrap()));
    }
    groups.push(table(&[
        "e",
        "G",
        "H",
        "K",
        "order",
        "a+b",
        "x^2",
        "x",
        "*",
        "{1}",
        "turn left",
        "90°",
        "a/b",
        "-",
        ">",
    ]));
    groups
}

#[test]
fn every_label_can_be_read_inside_an_expression() {
    for group in groups_of_every_kind() {
        for style in STYLES {
            let fixture = Fixture::new(&group).in_style(style).select("elements(G)");
            let Context { group, notation, .. } = fixture.context();
            let labels: Vec<_> =
                notation.elements().iter().map(|&x| notation.label(x, style)).collect();
            assert_eq!(
                fixture.answer(&format!("{{{}}}", labels.join(", "))).elements,
                notation.elements(),
                "{labels:?}"
            );
            for (&x, label) in notation.elements().iter().zip(&labels) {
                let (y, other) = (*notation.elements().last().unwrap(), labels.last().unwrap());
                assert_eq!(fixture.answer(&format!("{{{label}}}")).elements, [x], "{label}");
                assert_eq!(
                    fixture.answer(&format!("{label} ∘ {other}")).elements,
                    [group.mul(x, y)],
                    "{label} ∘ {other}"
                );
                assert_eq!(
                    fixture.answer(&format!("{{{label}}}^-1")).elements,
                    [group.inverse(x)],
                    "{label}"
                );
                assert_eq!(
                    fixture.answer(&format!("inverse({label})")).elements,
                    [group.inverse(x)],
                    "{label}"
                );
                assert_eq!(
                    fixture.answer(&format!("⟨{label}⟩")).elements.len() as u32,
                    group.order_of(x),
                    "{label}"
                );
            }
        }
    }
}

#[test]
fn a_coset_reads_back_as_it_is_written() {
    for group in ["D4", "Dic3", "S4", "U(15)", "Z12", "SmallGroup(16,6)", "<a,b | a^5, b^2, abab>"]
    {
        let fixture = Fixture::new(group).select("⟨element(1)⟩");
        for line in
            ["cosets(H)", "right cosets(H)"].iter().flat_map(|text| fixture.answer(text).steps)
        {
            fixture.check(&[(&line, "yes")]);
        }
    }
    assert_eq!(Fixture::new("D4").select("<s>").answer("cosets(H)").steps[2], "r²H = {r², r²s}");
}

#[test]
fn every_example_has_an_answer() {
    for group in groups_of_every_kind() {
        for style in STYLES {
            let fixture = || Fixture::new(&group).in_style(style);
            for fixture in
                [fixture(), fixture().select("⟨element(0)⟩"), fixture().select("centre(G)")]
            {
                let examples = fixture.examples();
                assert!(examples.len() >= 37);
                for (_, text) in examples {
                    assert!(!fixture.answer(&text).value.is_empty());
                }
            }
        }
    }
}

fn check_equal(fixture: &Fixture, pairs: &[(&str, &str)]) {
    for (left, right) in pairs {
        assert_eq!(fixture.answer(left).value, fixture.answer(right).value, "{left} and {right}");
    }
}

#[test]
fn spellings_agree() {
    check_equal(
        &Fixture::new("S4").select("<(1 2)>"),
        &[
            ("(1 2)(2 3)", "(1,2) * (2,3)"),
            ("(12)(23)", "(1 2 3)"),
            ("(1 2 3 4)^{-1}", "(1 2 3 4)³"),
            ("(1 2 3 4)^(-1)", "inverse(1 2 3 4)"),
            ("(1 2)(3 4)^2", "(1 2)"),
            ("((1 2)(3 4))^2", "()"),
            ("(2 3)H", "{(2 3), (1 3 2)}"),
            ("H(2 3)", "{(2 3), (1 2 3)}"),
            ("(2 3) H (2 3)^-1", "conjugate(H, (2 3))"),
            ("H | {(3 4)} & G", "H union {(3 4)}"),
            ("⟨H, (3 4)⟩", "Normalizer(H)"),
            ("is_normal(H)", "normal?(H)"),
            ("H ∩ {(3 4)}", "∅"),
        ],
    );
    check_equal(
        &Fixture::new("D4"),
        &[("r^2 s", "r r s"), ("rs^2", "r"), ("s r s", "r⁻¹"), ("[r, s]", "r²"), ("r²³", "r^3")],
    );
    check_equal(&Fixture::new("Q8"), &[("j i", "−k"), ("i * -k", "j"), ("(-i)^2", "-1")]);
    check_equal(
        &Fixture::new("Z12"),
        &[("3 + 5", "8"), ("3 - 5", "10"), ("-(3 + 4)", "5"), ("[3, 5]", "0")],
    );
    check_equal(
        &Fixture::new("Z2 x Z6"),
        &[("(1, 3) + (1,4)", "(0, 1)"), ("order(1, 2)", "order((0, 1))")],
    );
    check_equal(&Fixture::new("U(15)"), &[("7 * 13", "1")]);
}

#[test]
fn the_other_order_of_composition_is_followed() {
    let s3 = Fixture::with("S3", Conventions { left_to_right: true, ..Conventions::default() });
    s3.check(&[
        ("(1 2)(2 3)", "(1 3 2)"),
        ("(1 2) * (2 3)", "(1 3 2)"),
        ("transpositions(1 2 3)", "(1 2)(1 3)"),
    ]);
}

#[test]
fn a_circle_is_always_composition() {
    let conventions = Conventions { left_to_right: true, ..Conventions::default() };
    let s3 = Fixture::with("S3", conventions);
    s3.check(&[("(1 2) ∘ (2 3)", "(1 2 3)"), ("(1 2) ∘ {(2 3)}", "{(1 2 3)}")]);
    assert_eq!(s3.answer("(1 2) * (2 3)").steps[0], "(1 2) · (2 3) = (1 3 2)");
    for group in ["S4", "S3 x Q8", "S4 / <(1 2)(3 4), (1 3)(2 4)>"] {
        for style in STYLES {
            let fixture = Fixture::with(group, conventions).in_style(style);
            let facts = fixture.subgroup_facts(&fixture.reading.group.generators()[..1]);
            assert!(!format!("{facts:?}").contains('∘'), "{facts:?}");
            for (_, text) in fixture.examples() {
                let written = format!("{text} {:?}", fixture.answer(&text));
                assert!(!written.contains('∘'), "{written}");
            }
        }
    }
}

#[test]
fn k_is_the_second_selection() {
    let s4 = Fixture::new("S4").select("⟨(1 2 3)⟩");
    let k = s4.answer("⟨(1 2)⟩").subgroup;
    let context = Context { k: k.as_deref(), ..s4.context() };
    let answer = evaluate("HK", &context).unwrap();
    assert!(answer.elements.len() == 6 && answer.subgroup.is_some());
    assert_eq!(evaluate("HK/H", &context).unwrap().value, "C₂");
}

#[test]
fn a_letter_can_be_both_an_element_and_a_subgroup() {
    let fixture = Fixture::new("S4").in_style(Style::Letter).select("⟨B⟩");
    fixture.check(&[
        ("cosets(H)", "12 left cosets"),
        ("{G, H}", "{G, H}"),
        ("A H", "H"),
        ("A elements(H)", "{A, B}"),
    ]);
    assert!(fixture.answer("A H").steps[0].contains("elements(H)"));
    assert!(fixture.answer("index(elements(H))").steps.is_empty());
}

#[test]
fn digits_are_a_cycle_only_in_brackets_of_their_own() {
    let s3 = Fixture::new("S3");
    s3.check(&[("order(123)", "1"), ("order((123))", "3"), ("order(1 2 3)", "3")]);
    assert!(s3.answer("order(123)").steps[0].contains("one-line form"));
}

#[test]
fn a_no_comes_with_its_witness() {
    let s3 = Fixture::new("S3");
    for (question, witness) in [
        ("subgroup?({123, 231})", "It is not closed: 231 ∘ 231 = 312, which is outside it."),
        ("subgroup?({})", "It is empty, and a subgroup contains the identity."),
        ("abelian?(⟨213, 132⟩)", "213 ∘ 132 = 231, but 132 ∘ 213 = 312."),
    ] {
        let answer = s3.answer(question);
        assert_eq!((&*answer.value, &answer.steps[..]), ("no", &[witness.to_string()][..]));
    }
    let (answer, h) = (s3.answer("normal?(⟨(1 2)⟩)"), s3.answer("⟨(1 2)⟩").elements);
    let [x, g, y] = answer.elements[..] else { panic!("{answer:?}") };
    assert!(h.contains(&x) && !h.contains(&y) && s3.reading.group.conjugate(x, g) == y);
}

#[test]
fn a_subgroup_grows_step_by_step() {
    let steps = [
        "Start from {123}.",
        "Multiply by 213, 132: new 132, 213. That makes 3.",
        "Multiply by 213, 132: new 231, 312. That makes 5.",
        "Multiply by 213, 132: new 321. That makes 6.",
        "Nothing more is new: the subgroup has order 6.",
    ];
    assert_eq!(Fixture::new("S3").answer("⟨213, 132⟩").steps, steps);
}

#[test]
fn a_refusal_points_at_the_fault() {
    for (group, text, fault, message) in [
        ("S4", "(1 2) * (1 7)", "(1 7)", ""),
        ("A4", "{(1 2 3), (1 2)}", "(1 2)", ""),
        ("S4", "ordre((1 2))", "ordre", "no operation"),
        ("S4", "{(1 2), (3 4)", "{", "not closed"),
        ("S4", "{2134 1243}", "1", "comma"),
        ("S4", "cosets(H)", "H", "none is selected"),
        ("S4", "cosets({(1 2)})", "{(1 2)}", "not a subgroup"),
        ("S4", "G/<(1 2)>", "G/<(1 2)>", "not normal"),
        ("S4", "order(G) * (1 2)", "(1 2)", "number cannot be combined"),
        ("S4", "classes(G) * (1 2)", "classes(G)", "stand alone"),
        ("S4", "(1 2)^G", "G", "An element"),
        ("S4", "permutation(24)", "permutation(24)", "4! − 1"),
        ("A4", "permutation(1)", "permutation(1)", "[1, 2, 4, 3]"),
        ("S4", "image((1 2), 5)", "image((1 2), 5)", "points"),
        ("S4", "(1 2) + (3 4)", "+", "multiplicatively"),
        ("Z12", "2 * 3", "*", "additively"),
        ("Z12", "parity(3)", "parity(3)", "not permutations"),
    ] {
        let refusal = Fixture::new(group).refusal(text);
        assert_eq!(&text[refusal.span.clone().unwrap()], fault, "{text}: {refusal}");
        assert!(refusal.message.contains(message), "{text}: {refusal}");
    }
}
