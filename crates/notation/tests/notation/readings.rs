//! Texts with several meanings, and what is offered for them.

use subgroup_engine::{Group, Subgroup};
use subgroup_notation::{Conventions, Suggestion, read};

use crate::elements::labels;
use crate::{cases, counts, expected_counts, open, spellings};

/// The group that opens, if one does, and what is offered beside it or in its place.
fn outcome(text: &str) -> (Option<Group>, Vec<Suggestion>) {
    match read(text, Conventions::default()) {
        Ok(reading) => (Some(reading.group), reading.alternatives),
        Err(refusal) => (None, refusal.suggestions),
    }
}

fn opens_or_offers(text: &str, is_meant: impl Fn(&Group) -> bool) -> bool {
    let (opened, offers) = outcome(text);
    opened.as_ref().is_some_and(&is_meant)
        || offers.iter().any(|offer| is_meant(&open(&offer.text).group))
}

#[test]
fn reading_cases_hold() {
    let mut wrong = Vec::new();
    for case in cases("readings.jsonl") {
        let text = case["input"].as_str().unwrap();
        let is_meant = |group: &Group| {
            group.order() == case["order"] && counts(group) == expected_counts(&case)
        };
        let result = read(text, Conventions::default());
        let is_right = match case["need"].as_str().unwrap() {
            "open" => result.is_ok_and(|reading| is_meant(&reading.group)),
            "offer" => opens_or_offers(text, is_meant),
            "safe" => result.is_err() || opens_or_offers(text, is_meant),
            _ => result.is_err_and(|refusal| {
                let because = case["because"].as_str().unwrap();
                because
                    .split([' ', ';'])
                    .filter(|word| word.len() > 4)
                    .all(|word| refusal.message.to_lowercase().contains(word))
            }),
        };
        if !is_right {
            wrong.push(text.to_owned());
        }
    }
    assert_eq!(wrong, [""; 0]);
}

#[test]
fn every_offer_opens() {
    let inputs = ["readings.jsonl", "typed.jsonl"].into_iter().flat_map(cases);
    let inputs = inputs.map(|case| case["input"].as_str().unwrap().to_owned());
    let mut count = 0;
    for text in inputs.chain(spellings().into_iter().map(|(_, text)| text)) {
        for offer in outcome(&text).1 {
            assert!(read(&offer.text, Conventions::default()).is_ok(), "{text}: {offer:?}");
            count += 1;
        }
    }
    assert!(count > 100);
}

/// What the writer of each text means is model-labelled.
#[test]
fn what_was_meant_is_offered() {
    for (text, meant) in [
        ("S4^{(2)}", "S4''"),
        ("1 2; 3 4 mod 5", "[[1, 2], [3, 4]] mod 5"),
        ("1 2\n0 3\nmod 5", "[[1, 2], [0, 3]] mod 5"),
        ("1 5; 7 11 mod 12", "⟨1, 5, 7, 11⟩ mod 12"),
        (r"\begin{pmatrix} 1 & 3 & 2 \end{pmatrix}", "(1,3,2)"),
        (r"\left(\begin{array}{ccc} 1 & 3 & 2 \end{array}\right), (1 2)", "(1,3,2), (1 2)"),
        (r"\begin{pmatrix}1&2\end{pmatrix}\begin{pmatrix}3&4\end{pmatrix}", "(1,2)(3,4)"),
        ("3^1+2", "3^(1+2)"),
        ("2^1+4_-", "2^(1+4)_-"),
        ("D2·4", "D_{2·4}"),
        ("<123> in S3", "<(123)> in S3"),
        ("2+ 1+4", "2^(1+4)_+"),
        ("3- 1+2", "3^(1+2)_-"),
        ("T'", "2T"),
        ("S4/V4 x Z2", "(S4/V4) x Z2"),
        ("Z3 x Z12/<4>", "Z3 x (Z12/<4>)"),
        ("(1,0), (0,1) mod 2", "⟨(1, 0), (0, 1)⟩ in Z2^2"),
        ("(1,2) mod 3", "⟨(1, 2)⟩ in Z3^2"),
        ("((0,-1),(1,0))", "([[0, -1], [1, 0]])"),
        ("[[1,2,3],[1,2]]", "[(1,2,3),(1,2)]"),
        ("[[0,1j],[1j,0]]", "[[0,1i],[1i,0]] over C"),
        ("D_4 = <r,s | r^8, s^2, (rs)^2>", "D_4"),
        ("Z4 = {0,1,2,3}", "Z4"),
        ("dihedral group on 6 elements", "Dih(6)"),
        ("2. S3", "S3"),
        ("2. S3", "2.S3"),
        ("<8, 3>", "SmallGroup(8,3)"),
        ("I2(5)", "W(I2(5))"),
        ("Inn(S10)", "S10"),
        ("Inn(C2^6)", "(C2^6) / Z(G)"),
        ("Find all subgroups of D4.", "D4"),
        ("the automorphism group of Z2 x Z2", "Aut(Z2 x Z2)"),
    ] {
        let offers = outcome(text).1;
        assert!(offers.iter().any(|offer| offer.text == meant), "{text}: {offers:?}");
    }
}

#[test]
fn round_brackets_around_a_group_change_nothing() {
    for (text, order) in [
        ("2 3 1\n2 1 /d 3", 1),
        ("2 3 1\n2 1 / alternating group of degree 3", 2),
        ("2 3 1\n2 1 x z 2 x s 3", 72),
        ("a 1in (1 2); b = (1 3); b", 1),
        ("a 3 in (1 2); (1 2 3)", 3),
        ("(1 2); (1 2 3) x C4 / C2", 12),
        ("1/2 +i/2 +j/2 +k/2; i; j", 24),
        ("2\n+^{1+4}", 32),
        ("(A E I O U)", 5),
        ("e\ne\nx e\ne e", 1),
    ] {
        let (bare, enclosed) = (open(text), open(&format!("({text})")));
        assert_eq!((&enclosed.title, labels(&enclosed)), (&bare.title, labels(&bare)), "{text}");
        assert_eq!(bare.group.order(), order, "{text}");
        assert_eq!(open(&bare.notation.quotient_text(&[])).group.order(), order, "{text}");
    }
}

#[test]
fn a_square_of_exact_numbers_in_round_brackets_is_a_matrix() {
    for text in ["(0 i; i 0)", "(0, i\ni, 0)"] {
        assert_eq!(open(text).title, "⟨[0 i; i 0]⟩");
    }
    let numbers = open("-1, i,\n-i, 1");
    assert_eq!(open(&numbers.notation.quotient_text(&[])).group.order(), 4);
}

#[test]
fn only_close_names_are_suggested() {
    for (text, expected) in [
        ("Sim(4)", &["Sym(4)"][..]),
        ("dihedrl(4)", &["Dihedral(4)"]),
        ("E8", &["C2^3"]),
        ("GLL(2,3)", &[]),
        ("M(3,3,3)", &[]),
        ("Q5", &[]),
        ("Z", &[]),
        ("G = CyclicPermutationGroup(8//2)", &[]),
        ("Q12 x Q20", &[]),
    ] {
        let refusal = read(text, Conventions::default()).unwrap_err();
        let texts: Vec<_> = refusal.suggestions.iter().map(|offer| offer.text.as_str()).collect();
        assert_eq!(texts, expected, "{text}");
    }
}

#[test]
fn what_is_not_used_or_not_closed_is_said() {
    for (text, words, is_said) in [
        ("{(12), (13)}", "not closed", true),
        ("{e, (12)}", "not closed", false),
        ("{1, 2, 3} mod 5", "not closed", true),
        ("{1, -1, i}", "not closed", true),
        ("{r, s} in D4", "not closed", true),
        ("{[0 1; 1 1]} mod 2", "not closed", true),
        ("{2, 3, 1}", "not closed", false),
        ("D4 = <r,s | r^8, s^2, (rs)^2>", "usually called D4", true),
        ("D8 = <r,s | r^4, s^2, (rs)^2>", "usually called", false),
        ("Q8 = <r,s | r^4, s^2, (rs)^2>", "usually called Q8", true),
        ("Dihedral group of order 8 as a permutation group", "read as", false),
        ("G = S4; H = D4", "not used: G", true),
        ("a = (1 2); b = (1 3)", "not used", false),
    ] {
        let remarks = open(text).conventions;
        assert_eq!(remarks.iter().any(|remark| remark.contains(words)), is_said, "{text}");
    }
}

/// The descriptions are GAP's, as the catalogue stores them.
fn assert_descriptions_open_or_offer_their_groups(step: usize) {
    let entries = (1..=100)
        .flat_map(|order| (1..).map_while(move |number| subgroup_catalogue::entry(order, number)));
    let mut wrong = Vec::new();
    for entry in entries.step_by(step) {
        let is_meant = |group: &Group| {
            group.order() == entry.id().0
                && subgroup_catalogue::name(group, &Subgroup::whole(group), false).id
                    == Some(entry.id())
        };
        let description = entry.gap_name().unwrap();
        for text in [description.to_owned(), format!("\"{description}\"")] {
            if !opens_or_offers(&text, is_meant) {
                wrong.push((entry.id(), text));
            }
        }
    }
    assert_eq!(wrong, []);
}

#[test]
fn some_structure_descriptions_open_or_offer_their_groups() {
    assert_descriptions_open_or_offer_their_groups(29);
}

#[test]
#[ignore = "slow"]
fn all_structure_descriptions_open_or_offer_their_groups() {
    assert_descriptions_open_or_offer_their_groups(1);
}
