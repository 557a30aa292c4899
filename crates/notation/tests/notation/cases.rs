//! Texts and the groups that they must give.

use subgroup_engine::Subgroup;
use subgroup_notation::{Conventions, read};

use crate::{cases, counts, documented, expected_counts, open, open_with, spellings};

#[test]
fn typed_cases_hold() {
    for case in cases("typed.jsonl") {
        let text = case["input"].as_str().unwrap();
        match case["refused"].as_str() {
            None => assert_eq!(counts(&open(text).group), expected_counts(&case), "{text}"),
            Some(reason) => {
                let message =
                    read(text, Conventions::default()).expect_err(text).message.to_lowercase();
                let mut words = reason.split([' ', ';', ':', ',']).filter(|word| word.len() > 4);
                assert!(words.any(|word| message.contains(word)), "{text}: {message}");
            }
        }
    }
}

#[test]
fn spellings_give_their_order_or_refusal() {
    let mut wrong = Vec::new();
    for (expected, text) in spellings() {
        let found = read(&text, Conventions::default()).map(|reading| reading.group.order());
        let is_right = match &found {
            Ok(order) => order.to_string() == expected,
            Err(refusal) => {
                expected.contains(char::is_alphabetic) && refusal.message.contains(expected)
            }
        };
        if !is_right {
            wrong.push(format!("{text} gives {:?}", found.map_err(|refusal| refusal.message)));
        }
    }
    assert_eq!(wrong, [""; 0]);
}

#[test]
fn well_known_groups_open_by_name_and_by_generators() {
    for case in cases("groups.jsonl") {
        for text in ["name", "generators"].map(|key| case[key].as_str().unwrap()) {
            let group = open(text).group;
            assert_eq!(group.order(), case["order"], "{text}");
            if case["subgroups"].as_u64() < Some(10_000) {
                assert_eq!(counts(&group), expected_counts(&case), "{text}");
            }
        }
    }
}

#[test]
fn documented_examples_open() {
    let examples = documented();
    assert!(examples.len() > 60);
    examples.iter().for_each(|text| assert!(!open(text).title.is_empty()));
}

/// A name that stands for several products may be answered with a choice.
#[test]
fn catalogue_names_give_their_own_groups() {
    let mut wrong = Vec::new();
    for dihedral_by_order in [false, true] {
        let entries = (1..=100).flat_map(|order| {
            (1..).map_while(move |number| subgroup_catalogue::entry(order, number))
        });
        for entry in entries.step_by(if dihedral_by_order { 7 } else { 1 }) {
            let conventions = Conventions { dihedral_by_order, left_to_right: false };
            let is_it = |text: &str| {
                let group = open_with(text, conventions).group;
                subgroup_catalogue::name(&group, &Subgroup::whole(&group), false).id
                    == Some(entry.id())
            };
            let name = entry.name(dihedral_by_order);
            let is_right = read(&name, conventions).map_or_else(
                |refusal| refusal.suggestions.iter().any(|choice| is_it(&choice.text)),
                |_| is_it(&name),
            );
            wrong.extend(
                (!is_right || !is_it(&entry.text(dihedral_by_order))).then_some((entry.id(), name)),
            );
        }
    }
    assert_eq!(wrong, []);
}

#[test]
fn other_readings_are_offered() {
    let by_order = Conventions { dihedral_by_order: true, left_to_right: false };
    for (text, conventions, order, other) in [
        ("DihedralGroup(8)", Conventions::default(), 8, 16),
        ("DihedralGroup(8)", by_order, 8, 16),
        ("D8 x C3", Conventions::default(), 48, 24),
        ("D8", by_order, 8, 16),
        ("(2,1,3,4)", Conventions::default(), 4, 2),
        ("(1 2 3) (1 2)", Conventions::default(), 2, 6),
    ] {
        let reading = open_with(text, conventions);
        let alternative = open_with(&reading.alternatives[0].text, conventions);
        assert_eq!((reading.group.order(), alternative.group.order()), (order, other), "{text}");
    }
}

#[test]
fn small_semidirect_products_are_found_in_the_catalogue() {
    let id = |text: &str| {
        let group = open(text).group;
        subgroup_catalogue::name(&group, &Subgroup::whole(&group), false).id.unwrap()
    };
    assert_eq!(["C2^2 : C3", "Q8 ⋊ C3", "C3 ⋉ V4"].map(id), [(12, 3), (24, 3), (12, 3)]);
    // S₃ acts on the Klein four-group through itself, or through its quotient C₂.
    let choices = read("V4 : S3", Conventions::default()).unwrap_err().suggestions;
    assert_eq!(
        choices.iter().map(|choice| id(&choice.text)).collect::<Vec<_>>(),
        [(24, 8), (24, 12)]
    );
    assert!(
        read("V4 : C5", Conventions::default()).unwrap_err().message.contains("only trivially")
    );
}

#[test]
fn refusals_point_into_the_original_text() {
    for (text, place, fixed) in [
        ("ℤ₂ × Q₁₂", "Q₁₂", "ℤ₂ × Dic3"),
        ("$\\mathrm{Sim}_{4}$", "\\mathrm{Sim}_{4}", "$\\mathrm{Sym}_{4}$"),
    ] {
        let refusal = read(text, Conventions::default()).unwrap_err();
        assert_eq!((&text[refusal.span.unwrap()], &*refusal.suggestions[0].text), (place, fixed));
    }
}

#[test]
fn extreme_input_is_refused_on_a_small_stack() {
    let doubling: String = (1..60).map(|i| format!("a{i} := a{0}*a{0};", i - 1)).collect();
    let texts = [
        "(".repeat(100_000),
        format!("{}S4{}", "(".repeat(50), ")".repeat(50)),
        "S4".to_string() + &"/<>".repeat(10_000),
        "<> in ".repeat(10_000) + "S4",
        "C2 wr ".repeat(10_000) + "C2",
        "C2".to_string() + &"^2".repeat(10_000),
        "a := b; b := a; G := Group(a)".into(),
        "A = Z(Z(B)); B = Z(Z(A)); S4/A".into(),
        format!("F := FreeGroup(1); a0 := F.1; {doubling} G := F / [a59]"),
        "(1 ... 99999), ".repeat(1000),
        "1,2\n".repeat(1_000_000),
        "x".repeat(3_000_000),
        "[".repeat(500_000) + &"]".repeat(500_000),
    ];
    let check = move || {
        texts.iter().for_each(|text| {
            assert!(read(text, Conventions::default()).is_err(), "{}", &text[..20])
        })
    };
    std::thread::Builder::new().stack_size(512 << 10).spawn(check).unwrap().join().unwrap();
}

/// Work that grew with the square of the length would not end on the longer text.
#[test]
fn a_long_product_is_refused_for_its_factors() {
    for factors in [40_000, 300_000] {
        let refusal = read(&("C2x".repeat(factors) + "C2"), Conventions::default()).unwrap_err();
        assert_eq!(refusal.message, "This is past the limit of 64 factors.");
    }
}

/// Each is near the limit on size, where work that grew with the square of the length would not
/// end.
#[test]
fn long_texts_are_read_or_refused() {
    let defined: String = (0..100_000).map(|i| format!("g{i} = (1 2)\n")).collect();
    let letters: String = (0..200_000).map(|i| format!("x{i} ")).collect();
    for (text, order) in [
        ("(1 2), ".repeat(100_000) + "(1 3)", Some(6)),
        ("(1 2)".repeat(200_001), Some(2)),
        (format!("[{}]", "(1,2),\n (3,4)\n ".repeat(50_000)), Some(4)),
        (format!("<a | a^2, {}>", "a".repeat(1_000_000)), Some(2)),
        (format!("<a | a^2, {}>", "a*a*".repeat(200_000) + "a"), Some(1)),
        (format!("{{{}}} mod 8", "1, 3, ".repeat(100_000)), Some(2)),
        (defined, Some(2)),
        (format!("({letters})"), None),
        ("[[0,1],[1,0]], ".repeat(130_000) + "mod 2", None),
        ("S4 ".repeat(600_000), None),
        ("a = S4; ".repeat(200_000) + "b", None),
        ("\\frac".repeat(300_000), None),
        ("'\"".repeat(900_000), None),
    ] {
        let found = read(&text, Conventions::default()).ok().map(|reading| reading.group.order());
        assert_eq!(found, order, "{}", &text[..20]);
    }
}
